// The page's script: it joins the buttons and the keys to the viewer.
import { CONTENTS_ID, type Contents } from '../../devices/writers/html-contents.js';
import { byId } from './dom.js';
import { fillPrinter } from './listing.js';
import { Viewer } from './viewer.js';

const ZOOM_STEP = 1.5;
/** In pixels of the page. */
const PAN_STEP = 80;

interface Control {
  readonly button?: string;
  readonly keys: readonly string[];
  readonly act: () => void;
}

function controlsOf(viewer: Viewer): Control[] {
  const { stage } = viewer;
  return [
    { button: 'previous', keys: ['ArrowLeft'], act: () => viewer.step(-1) },
    { button: 'next', keys: ['ArrowRight'], act: () => viewer.step(1) },
    { button: 'play', keys: [' '], act: () => viewer.togglePlay() },
    { button: 'zoom-in', keys: ['+', '='], act: () => stage.zoomBy(ZOOM_STEP) },
    { button: 'zoom-out', keys: ['-'], act: () => stage.zoomBy(1 / ZOOM_STEP) },
    { button: 'fit', keys: ['0'], act: () => stage.fit() },
    { button: 'look', keys: ['l'], act: () => viewer.toggleLook() },
    { button: 'contact', keys: ['c'], act: () => viewer.toggleContactSheet() },
    { button: 'show-source', keys: ['s'], act: () => viewer.showPane('source') },
    { button: 'show-printer', keys: ['p'], act: () => viewer.showPane('printer') },
    { button: 'show-keys', keys: ['?'], act: () => viewer.showPane('keys') },
    { keys: ['d'], act: () => viewer.nextDevice() },
    { keys: ['PageUp'], act: () => viewer.step(-10) },
    { keys: ['PageDown'], act: () => viewer.step(10) },
    { keys: ['Home'], act: () => viewer.step(-Infinity) },
    { keys: ['End'], act: () => viewer.step(Infinity) },
    { keys: ['ArrowUp'], act: () => viewer.stepCard(-1) },
    { keys: ['ArrowDown'], act: () => viewer.stepCard(1) },
    { keys: ['Escape'], act: () => viewer.hold(undefined) },
    { keys: ['Shift+ArrowLeft'], act: () => stage.pan(-PAN_STEP, 0) },
    { keys: ['Shift+ArrowRight'], act: () => stage.pan(PAN_STEP, 0) },
    { keys: ['Shift+ArrowUp'], act: () => stage.pan(0, -PAN_STEP) },
    { keys: ['Shift+ArrowDown'], act: () => stage.pan(0, PAN_STEP) },
  ];
}

/** Whether the browser has a use of its own for a key: a shortcut, or working the element that has the focus. */
function isTaken({ key, target, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey || altKey || target instanceof HTMLSelectElement) return true;
  if (!(target instanceof Element)) return false;
  if (key === ' ') return target.matches('button');
  return /^(Page|Home|End)/.test(key) ? target.matches('.pane') : key.startsWith('Arrow') && target.id === 'printer';
}

function nameOf({ key, shiftKey }: KeyboardEvent): string {
  if (key.length === 1) return key.toLowerCase();
  return shiftKey ? `Shift+${key}` : key;
}

const contents = JSON.parse(byId(CONTENTS_ID).textContent) as Contents;
const controls = controlsOf(new Viewer(contents));
fillPrinter(contents.printer);
for (const { button, act } of controls) if (button !== undefined) byId(button).addEventListener('click', act);
// A button that was clicked must not keep the focus, or Space would press it again instead of playing.
document.addEventListener('click', ({ detail, target }) => {
  if (detail > 0 && target instanceof Element) target.closest('button')?.blur();
});
document.addEventListener('keydown', (event) => {
  const control = isTaken(event) ? undefined : controls.find(({ keys }) => keys.includes(nameOf(event)));
  if (control === undefined) return;
  event.preventDefault();
  control.act();
});
