// A small picture of every frame. Only those in sight have a canvas, so a long film costs no more than a short one.
import type { Look } from '../../devices/hardware.js';
import { byId, make } from './dom.js';
import { drawPicture, fittedView } from './picture.js';
import type { Projector } from './projector.js';

/** In pixels of the page: the side of a thumbnail, at about its largest. */
const THUMBNAIL = 200;

export class ContactSheet {
  private readonly element = byId('sheet');
  private readonly buttons = new Map<number, HTMLButtonElement>();
  private current?: HTMLButtonElement;
  private observer?: IntersectionObserver;

  constructor(private readonly choose: (number: number) => void) {}

  fill(projector: Projector, look: Look): void {
    const waiting = new Set<HTMLButtonElement>();
    let isDrawing = false;

    // One at a time, so that thumbnails never hold up the film, and one that has gone out of sight is never drawn.
    async function drawWaiting(): Promise<void> {
      isDrawing = true;
      for (const button of waiting) {
        const frame = await projector.frame(Number(button.value));
        if (!waiting.delete(button)) continue;
        const canvas = make('canvas');
        canvas.width = canvas.height = Math.round(THUMBNAIL * devicePixelRatio);
        drawPicture(canvas, frame, look, projector.reel.sheet, fittedView(projector.reel.sheet, canvas, 1));
        button.firstElementChild!.replaceChildren(canvas);
      }
      isDrawing = false;
    }

    this.observer?.disconnect();
    this.observer = new IntersectionObserver(
      (changes) => {
        for (const { target, isIntersecting } of changes) {
          if (isIntersecting) waiting.add(target as HTMLButtonElement);
          else if (!waiting.delete(target as HTMLButtonElement)) target.firstElementChild!.replaceChildren();
        }
        if (!isDrawing) void drawWaiting();
      },
      { root: this.element, rootMargin: '100px' },
    );

    this.buttons.clear();
    this.element.replaceChildren();
    for (const [number] of projector.reel.frames) {
      const button = make('button', String(number));
      button.prepend(make('span'));
      // The arrow keys move through the frames, so Tab need stop at only the current one.
      Object.assign(button, { value: String(number), tabIndex: -1, ariaLabel: `Frame ${number}` });
      button.addEventListener('click', () => this.choose(number));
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
}
