// The large picture: what part of it is in view, what is lit, and how far the pen has got.
import type { Frame, Mark, Point } from '../../devices/frame.js';
import type { Look } from '../../devices/hardware.js';
import type { Viewport } from '../../devices/raster/paint.js';
import type { Sheet } from '../../devices/sheet.js';
import { cardKey } from '../../devices/writers/html-contents.js';
import { byId, make, setState } from './dom.js';
import { followGestures } from './gestures.js';
import type { PenProgress } from './pen-path.js';
import { drawLit, drawMarks, drawPaper, drawSpot, fittedView, markAt, portionsOf } from './picture.js';

const FITTED = 0.96;
const GREATEST_ZOOM = 200;
/** In pixels of the page. */
const POINTER_REACH = 8;

export interface CardListener {
  /** The pointer is over that card or a stroke of it, or over none. */
  point(card: string | undefined): void;
  click(card: string | undefined): void;
}

export function cardOf(mark: Mark | undefined): string | undefined {
  return mark !== undefined && 'card' in mark ? cardKey(mark.card) : undefined;
}

export class PictureStage {
  private readonly canvas = byId<HTMLCanvasElement>('stage');
  /** The finished marks with nothing lit, so that moving the pointer or the pen does not draw them all again. */
  private readonly plain = make('canvas');
  /** How many marks are on `plain`, or in `portions` on their way there. It is infinite when they must start afresh. */
  private plainCount = Infinity;
  private portions: Mark[][] = [];
  private shown?: { frame: Frame; look: Look; sheet: Sheet };
  private litCard?: string;
  private progress?: PenProgress;
  private zoom = 1;
  /** From the middle of the sheet to the middle of the view, in the frame's millimetres. */
  private offset: Point = [0, 0];
  private isDrawDue = false;

  constructor(listener: CardListener) {
    new ResizeObserver(() => this.invalidate()).observe(this.canvas);
    followGestures(this.canvas, {
      hover: (place) => listener.point(place && this.cardAt(place)),
      tap: (place) => listener.click(this.cardAt(place)),
      pan: (right, down) => this.pan(right, down),
      zoom: (factor, about) => this.zoomBy(factor, about),
    });
  }

  get frame(): Frame | undefined {
    return this.shown?.frame;
  }

  show(frame: Frame, look: Look, sheet: Sheet): void {
    this.shown = { frame, look, sheet };
    this.canvas.ariaLabel = `${frame.device} frame ${frame.frame}`;
    this.pan(0, 0);
  }

  light(card: string | undefined): void {
    if (card !== this.litCard) this.drawSoon();
    this.litCard = card;
  }

  /** Shows the frame only as far as the pen has got, or with no progress, whole. */
  showPen(progress: PenProgress | undefined): void {
    this.progress = progress;
    this.drawSoon();
  }

  fit(): void {
    this.zoomBy(0);
  }

  /** Keeps still the point that is `from` pixels right of and below the middle. */
  zoomBy(factor: number, from: Point = [0, 0]): void {
    this.pan(from[0], from[1], false);
    this.zoom = Math.min(GREATEST_ZOOM, Math.max(1, this.zoom * factor));
    this.pan(-from[0], -from[1]);
    setState('zoomed', this.zoom > 1);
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

  /** The frame's millimetres at a place that is some pixels right of and below the middle. */
  pointAt([right, down]: Point): Point {
    const { left, top, scale } = this.view(this.shown!.sheet);
    const { width, height } = this.canvas;
    return [
      left + (width / 2 + right * devicePixelRatio) / scale,
      top - (height / 2 + down * devicePixelRatio) / scale,
    ];
  }

  private view(sheet: Sheet): Viewport {
    const { left, top, scale } = fittedView(sheet, this.canvas, FITTED * this.zoom);
    return { left: left + this.offset[0], top: top + this.offset[1], scale };
  }

  private cardAt(place: Point): string | undefined {
    if (this.shown === undefined) return undefined;
    const reach = (POINTER_REACH * devicePixelRatio) / this.view(this.shown.sheet).scale;
    return cardOf(markAt(this.shown.frame.marks, this.pointAt(place), reach));
  }

  private invalidate(): void {
    this.plainCount = Infinity;
    this.drawSoon();
  }

  private drawSoon(): void {
    if (!this.isDrawDue) requestAnimationFrame(() => this.draw());
    this.isDrawDue = true;
  }

  private draw(): void {
    this.isDrawDue = false;
    const { canvas, plain, shown, litCard, progress } = this;
    if (shown === undefined) return;
    const { frame, look, sheet } = shown;
    const width = Math.max(1, Math.round(canvas.clientWidth * devicePixelRatio));
    const height = Math.max(1, Math.round(canvas.clientHeight * devicePixelRatio));
    if (plain.width !== width || plain.height !== height) {
      for (const each of [canvas, plain]) Object.assign(each, { width, height });
      this.plainCount = Infinity;
    }
    const view = this.view(sheet);
    const only = (marks: readonly Mark[]): Frame => ({ ...frame, marks });
    const count = progress?.count ?? frame.marks.length;
    if (this.plainCount > count) {
      drawPaper(plain, frame, look, sheet, view);
      [this.plainCount, this.portions] = [0, []];
    }
    if (this.plainCount < count)
      this.portions.push(...portionsOf(frame.marks.slice(this.plainCount, count), look, view));
    this.plainCount = count;
    drawMarks(plain, only(this.portions.shift() ?? []), look, view);
    if (this.portions.length > 0) this.drawSoon();

    const context = canvas.getContext('2d')!;
    context.globalAlpha = 1;
    context.clearRect(0, 0, width, height);
    context.drawImage(plain, 0, 0);
    if (progress !== undefined) {
      drawMarks(canvas, only([progress.partial]), look, view);
      drawSpot(canvas, progress.pen, view);
    } else if (litCard !== undefined && this.portions.length === 0) {
      // The light must keep up with the pointer, so of a card that drew a vast amount it shows only the start.
      const [marks] = portionsOf(
        frame.marks.filter((mark) => cardOf(mark) === litCard),
        look,
        view,
      );
      if (marks.length > 0) drawLit(canvas, only(marks), look, sheet, view);
    }
  }
}
