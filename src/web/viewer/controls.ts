// Joins the buttons and the keys to the viewer.
import { byId } from './dom.js';
import type { Viewer } from './viewer.js';

const ZOOM_STEP = 1.5;
/** In pixels of the page. */
const PAN_STEP = 80;

interface Control {
  readonly button?: string;
  readonly keys: readonly string[];
  readonly act: () => void;
}

function controlsOf(viewer: Viewer): Control[] {
  const { stage, panes } = viewer;
  return [
    { button: 'previous', keys: ['ArrowLeft'], act: () => viewer.step(-1) },
    { button: 'next', keys: ['ArrowRight'], act: () => viewer.step(1) },
    { button: 'play', keys: [' '], act: () => viewer.togglePlay() },
    { button: 'replay', keys: ['r'], act: () => viewer.toggleReplay() },
    { button: 'zoom-in', keys: ['+', '='], act: () => stage.zoomBy(ZOOM_STEP) },
    { button: 'zoom-out', keys: ['-'], act: () => stage.zoomBy(1 / ZOOM_STEP) },
    { button: 'fit', keys: ['0'], act: () => stage.fit() },
    { button: 'look', keys: ['l'], act: () => viewer.toggleLook() },
    { button: 'contact', keys: ['c'], act: () => viewer.toggleContactSheet() },
    { button: 'show-source', keys: ['s'], act: () => panes.show('source') },
    { button: 'show-printer', keys: ['p'], act: () => panes.show('printer') },
    { button: 'show-messages', keys: ['m'], act: () => panes.show('messages') },
    { button: 'verdict', keys: [], act: () => panes.show('messages') },
    { button: 'show-keys', keys: ['?'], act: () => panes.show('keys') },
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
function isTaken({ key, target, ctrlKey, metaKey, altKey, defaultPrevented }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey || altKey || defaultPrevented) return true;
  if (!(target instanceof Element)) return false;
  if (target.closest('select, dialog, [type=text], .cm-editor')) return true;
  if (key === ' ') return target.matches('button, summary');
  if (!/^(Page|Home|End|Arrow)/.test(key)) return false;
  if (document.body.matches('.bare')) return true;
  return target.matches(key.startsWith('Arrow') ? '#printer, #messages' : '.pane');
}

function nameOf({ key, shiftKey }: KeyboardEvent): string {
  if (key.length === 1) return key.toLowerCase();
  return shiftKey ? `Shift+${key}` : key;
}

export function joinControls(viewer: Viewer): void {
  const controls = controlsOf(viewer);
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
}
