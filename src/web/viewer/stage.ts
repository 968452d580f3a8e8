// The large picture: zooming, dragging and pointing.
import type { Frame, Mark, Point } from '../../devices/frame.js';
import type { Look } from '../../devices/hardware.js';
import type { Viewport } from '../../devices/raster/paint.js';
import type { Sheet } from '../../devices/sheet.js';
import { cardKey } from '../../devices/writers/html-contents.js';
import { byId, make } from './dom.js';
import { drawLit, drawPicture, fittedView, markAt } from './picture.js';

const FITTED = 0.96;
const GREATEST_ZOOM = 200;
/** In pixels of the page. */
const POINTER_REACH = 8;
const CLICK_SLACK = 3;
const WHEEL_TRAVEL_TO_DOUBLE = 250;

export interface StageListener {
  /** The pointer is over a stroke of that card's, or over none. */
  point(card: string | undefined): void;
  click(card: string | undefined): void;
}

export function cardOf(mark: Mark | undefined): string | undefined {
  return mark !== undefined && 'card' in mark ? cardKey(mark.card) : undefined;
}

export class Stage {
  private readonly canvas = byId<HTMLCanvasElement>('stage');
  /** The picture with nothing lit, so that moving the pointer does not draw it all again. */
  private readonly plain = make('canvas');
  private shown?: { frame: Frame; look: Look; sheet: Sheet };
  private litCard?: string;
  private zoom = 1;
  /** From the middle of the sheet to the middle of the view, in the frame's millimetres. */
  private offset: Point = [0, 0];
  private isPlainStale = true;
  private isDrawDue = false;

  constructor(private readonly listener: StageListener) {
    new ResizeObserver(() => this.invalidate()).observe(this.canvas);
    this.followPointer();
  }

  get frame(): Frame | undefined {
    return this.shown?.frame;
  }

  show(frame: Frame, look: Look, sheet: Sheet): void {
    this.shown = { frame, look, sheet };
    this.canvas.setAttribute('aria-label', `${frame.device} frame ${frame.frame}`);
    this.invalidate();
  }

  light(card: string | undefined): void {
    if (card !== this.litCard) this.drawSoon();
    this.litCard = card;
  }

  fit(): void {
    [this.zoom, this.offset] = [1, [0, 0]];
    this.invalidate();
  }

  /** Keeps still the point that is `from` pixels right of and below the middle. */
  zoomBy(factor: number, from: Point = [0, 0]): void {
    this.pan(from[0], from[1], false);
    this.zoom = Math.min(GREATEST_ZOOM, Math.max(1, this.zoom * factor));
    this.pan(-from[0], -from[1]);
  }

  /** Moves the view by some pixels of the page. */
  pan(right: number, down: number, staysOnSheet = true): void {
    if (this.shown === undefined) return;
    const { sheet } = this.shown;
    const perPixel = devicePixelRatio / this.view(sheet).scale;
    const room = staysOnSheet ? (1 - 1 / this.zoom) / 2 : Infinity;
    const within = (offset: number, side: number): number => Math.min(room * side, Math.max(-room * side, offset));
    const [x, y] = this.offset;
    this.offset = [within(x + right * perPixel, sheet.width), within(y - down * perPixel, sheet.height + sheet.strip)];
    this.invalidate();
  }

  private view(sheet: Sheet): Viewport {
    const { left, top, scale } = fittedView(sheet, this.canvas, FITTED * this.zoom);
    return { left: left + this.offset[0], top: top + this.offset[1], scale };
  }

  private cardUnder({ offsetX, offsetY }: MouseEvent): string | undefined {
    if (this.shown === undefined) return undefined;
    const { left, top, scale } = this.view(this.shown.sheet);
    const perPixel = devicePixelRatio / scale;
    const point: Point = [left + offsetX * perPixel, top - offsetY * perPixel];
    return cardOf(markAt(this.shown.frame.marks, point, POINTER_REACH * perPixel));
  }

  private followPointer(): void {
    const { canvas, listener } = this;
    let drag: { x: number; y: number; travel: number } | undefined;
    canvas.addEventListener('pointerdown', (event) => {
      drag = { x: event.clientX, y: event.clientY, travel: 0 };
      canvas.setPointerCapture(event.pointerId);
    });
    canvas.addEventListener('pointermove', (event) => {
      if (drag === undefined) return listener.point(this.cardUnder(event));
      const [right, down] = [drag.x - event.clientX, drag.y - event.clientY];
      drag = { x: event.clientX, y: event.clientY, travel: drag.travel + Math.hypot(right, down) };
      this.pan(right, down);
    });
    canvas.addEventListener('pointerup', (event) => {
      if (drag !== undefined && drag.travel <= CLICK_SLACK) listener.click(this.cardUnder(event));
    });
    canvas.addEventListener('lostpointercapture', () => (drag = undefined));
    canvas.addEventListener('pointerleave', () => listener.point(undefined));
    canvas.addEventListener('wheel', (event) => {
      event.preventDefault();
      const from: Point = [event.offsetX - canvas.clientWidth / 2, event.offsetY - canvas.clientHeight / 2];
      this.zoomBy(2 ** (-event.deltaY / WHEEL_TRAVEL_TO_DOUBLE), from);
    });
  }

  private invalidate(): void {
    this.isPlainStale = true;
    this.drawSoon();
  }

  private drawSoon(): void {
    if (!this.isDrawDue) requestAnimationFrame(() => this.draw());
    this.isDrawDue = true;
  }

  private draw(): void {
    this.isDrawDue = false;
    const { canvas, plain, shown, litCard } = this;
    if (shown === undefined) return;
    const { frame, look, sheet } = shown;
    const width = Math.max(1, Math.round(canvas.clientWidth * devicePixelRatio));
    const height = Math.max(1, Math.round(canvas.clientHeight * devicePixelRatio));
    if (plain.width !== width || plain.height !== height) {
      for (const each of [canvas, plain]) Object.assign(each, { width, height });
      this.isPlainStale = true;
    }
    const view = this.view(sheet);
    if (this.isPlainStale) drawPicture(plain, frame, look, sheet, view);
    this.isPlainStale = false;

    const context = canvas.getContext('2d')!;
    context.globalAlpha = 1;
    context.clearRect(0, 0, width, height);
    context.drawImage(plain, 0, 0);
    const marks = litCard === undefined ? [] : frame.marks.filter((mark) => cardOf(mark) === litCard);
    if (marks.length > 0) drawLit(canvas, { ...frame, marks }, look, sheet, view);
  }
}
