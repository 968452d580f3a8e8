// The playground's script: it joins the heading's controls, the dialogues and dropped files to the playground.
import { diagnostic } from '../../common/diagnostic.js';
import { CONTENTS_ID } from '../../devices/writers/html-contents.js';
import { joinControls } from '../viewer/controls.js';
import { byId, setState, setText } from '../viewer/dom.js';
import type { Bench } from './bench.js';
import { Playground } from './playground.js';

const playground = new Playground(JSON.parse(byId(CONTENTS_ID).textContent) as Bench[]);
const examples = byId<HTMLSelectElement>('examples');
const picker = byId<HTMLInputElement>('picker');
const settings = byId('settings');

function openFiles(files: FileList | null | undefined): void {
  playground.openFiles([...(files ?? [])]).catch(({ message }: Error) => {
    playground.notify([
      diagnostic('error', undefined, `the files could not be read: ${message}`, 'choose files, not folders'),
    ]);
  });
}

function showSettings(): void {
  for (const select of settings.querySelectorAll('select')) {
    select.value = String(playground.bench.settings[select.name as 'machine' | 'columns'] ?? '');
  }
}

async function showLink(): Promise<void> {
  const [link, field] = [await playground.link(), byId<HTMLInputElement>('link-text')];
  Object.assign(field, { value: link ?? '', hidden: link === undefined });
  if (link === undefined) return setText('link-advice', 'This deck is too long for a link. Download it instead.');
  field.select();
  const advice = 'It holds the whole deck, and nothing is stored anywhere else.';
  // A browser offers its clipboard only to a page that came by HTTPS.
  const isCopied = await navigator.clipboard?.writeText(link).then(
    () => true,
    () => false,
  );
  setText('link-advice', `${isCopied ? 'The link has been copied.' : 'Copy this link.'} ${advice}`);
}

function joinDialogue(name: string, fill: () => unknown): void {
  const dialogue = byId<HTMLDialogElement>(`${name}-dialogue`);
  byId(name).addEventListener('click', () => {
    dialogue.showModal();
    fill();
  });
  dialogue.addEventListener('click', ({ target }) => {
    if (target === dialogue || (target as Element).closest('.close')) dialogue.close();
  });
}

function joinDropping(): void {
  const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;
  for (const kind of ['dragover', 'dragleave', 'drop'] as const) {
    const take = (event: DragEvent): void => {
      if (!hasFiles(event)) return;
      // The editor would paste the file's bytes in as text.
      event.preventDefault();
      event.stopPropagation();
      setState('dropping', kind === 'dragover');
      if (kind === 'drop') openFiles(event.dataTransfer?.files);
    };
    addEventListener(kind, take, { capture: true });
  }
}

joinControls(playground.viewer);
joinDropping();
joinDialogue('download', () => playground.listDownloads());
joinDialogue('options', showSettings);
joinDialogue('link', showLink);
examples.addEventListener('change', () => void playground.openExample(examples.value));
// On a phone the editor has the whole screen while it has the focus, and not every browser gives that to a button.
byId('run').addEventListener('click', () => document.querySelector<HTMLElement>('.cm-content')?.blur());
byId('open').addEventListener('click', () => picker.click());
byId('dismiss').addEventListener('click', () => playground.notify([]));
picker.addEventListener('change', () => {
  openFiles(picker.files);
  picker.value = '';
});
settings.addEventListener('change', ({ target }) => {
  const { name, value } = target as HTMLSelectElement;
  playground.changeSettings({ [name]: (name === 'columns' ? Number(value) : value) || undefined });
});
addEventListener('keydown', ({ key, ctrlKey, metaKey, defaultPrevented }) => {
  if (key === 'Enter' && (ctrlKey || metaKey) && !defaultPrevented) playground.run();
});
