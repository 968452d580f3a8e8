// A small picture of every frame. Only those in sight have a canvas, so a long film costs no more than a short one.
import type { Look } from '../../devices/hardware.js';
import { byId, make, makeButton } from './dom.js';
import { drawMarks, drawPaper, fittedView, portionsOf } from './picture.js';
import { frameOn, type Projector } from './projector.js';

/** In pixels of the page: the side of a thumbnail, at about its largest. */
const THUMBNAIL = 200;

export class ContactSheet {
  private readonly element = byId('sheet');
  private readonly buttons = new Map<number, HTMLButtonElement>();
  private readonly waiting = new Set<HTMLButtonElement>();
  private readonly observer = new IntersectionObserver((changes) => this.notice(changes), {
    root: this.element,
    rootMargin: '100px',
  });
  private shown?: { projector: Projector; look: Look };
  private current?: HTMLButtonElement;
  private isDrawing = false;

  constructor(private readonly choose: (number: number) => void) {}

  /** Given the same reel again, it adds the frames that are new, and redraws the last, which may have grown. */
  fill(projector: Projector, look: Look): void {
    if (this.shown?.projector !== projector || this.shown.look !== look) {
      this.observer.disconnect();
      this.waiting.clear();
      this.buttons.clear();
      this.element.replaceChildren();
    }
    this.shown = { projector, look };
    const last = this.element.lastElementChild as HTMLButtonElement | null;
    if (last !== null && Number(last.value) === projector.numbers[this.buttons.size - 1]) {
      this.observer.unobserve(last);
      this.observer.observe(last);
    } else if (last !== null) {
      // It was open and blank, and the deck has moved on.
      this.buttons.delete(Number(last.value));
      last.remove();
    }
    for (const number of projector.numbers.slice(this.buttons.size)) {
      const button = makeButton(String(number), () => this.choose(number));
      button.prepend(make('span'));
      // The arrow keys move through the frames, so Tab need stop at only the current one.
      Object.assign(button, { value: String(number), tabIndex: -1, ariaLabel: `Frame ${number}` });
      this.buttons.set(number, button);
      this.element.append(button);
      this.observer.observe(button);
    }
  }

  mark(number: number, bringsIntoSight: boolean): void {
    const hadFocus = this.element.contains(document.activeElement);
    if (this.current) Object.assign(this.current, { tabIndex: -1, ariaCurrent: 'false' });
    this.current = this.buttons.get(number);
    if (this.current === undefined) return;
    Object.assign(this.current, { tabIndex: 0, ariaCurrent: 'true' });
    if (hadFocus) this.current.focus({ preventScroll: true });
    if (bringsIntoSight) this.current.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  private notice(changes: readonly IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of changes) {
      const button = target as HTMLButtonElement;
      if (isIntersecting) this.waiting.add(button);
      else if (!this.waiting.delete(button)) button.firstElementChild!.replaceChildren();
    }
    if (!this.isDrawing) void this.drawWaiting();
  }

  /** One at a time, so that thumbnails never hold up the film, and one that has gone out of sight is never drawn. */
  private async drawWaiting(): Promise<void> {
    this.isDrawing = true;
    for (const button of this.waiting) {
      const { projector, look } = this.shown!;
      const [frame, sheet] = await frameOn(projector, Number(button.value));
      if (!this.waiting.delete(button)) continue;
      const canvas = make('canvas');
      canvas.width = canvas.height = Math.round(THUMBNAIL * devicePixelRatio);
      const view = fittedView(sheet, canvas, 1);
      drawPaper(canvas, frame, look, sheet, view);
      button.firstElementChild!.replaceChildren(canvas);
      for (const marks of portionsOf(frame.marks, look, view)) {
        drawMarks(canvas, { ...frame, marks }, look, view);
        await new Promise(requestAnimationFrame);
        if (!canvas.isConnected) break;
      }
    }
    this.isDrawing = false;
  }
}
