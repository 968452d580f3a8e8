// A PC's screen, drawn on as if it were a plotter. Places on it are millimetres from its lower left corner.
//
// Lines, text and areas become marks, as elsewhere. They are also kept as pixels, for GETPIX to read. A program that
// animates may set and erase millions of single pixels, so those become marks only when the picture ends. By then a
// pixel that has been drawn over is no longer single, so the rest belong on top.
import { placeText } from '../../common/card.js';
import type { FillMark, Ink, Point, Stroke, TextMark } from '../../devices/frame.js';
import { INCH } from '../../devices/hardware.js';
import { eachStep, hatched } from '../../devices/strokes.js';
import { clipPolygon, clipStroke, EDGE_SLACK } from '../../drawing/clip.js';
import { clamped, contains, outlineOf, rectangle } from '../../drawing/geometry.js';
import type { Dispatcher } from '../../drawing/library/dispatcher.js';
import type { GraphicsEnvironment } from '../../drawing/library/library.js';
import type { MarkList } from '../../drawing/mark-list.js';
import { drawStroke, type PenStyle } from '../../drawing/pen.js';
import { Plotter } from '../calcomp/plotter.js';

export const [WIDTH_INCHES, HEIGHT_INCHES] = [11, 8.5];
const GLASS = rectangle(0, WIDTH_INCHES * INCH, 0, HEIGHT_INCHES * INCH);

/** The colours that an EGA or a VGA starts with. */
export const PALETTE: readonly string[] = [
  ...['#000000', '#0000aa', '#00aa00', '#00aaaa', '#aa0000', '#aa00aa', '#aa5500', '#aaaaaa'],
  ...['#555555', '#5555ff', '#55ff55', '#55ffff', '#ff5555', '#ff55ff', '#ffff55', '#ffffff'],
];
const PAGE = { width: GLASS.right, height: GLASS.top, background: PALETTE[0] };

export interface VideoMode {
  /** As the BIOS numbered it. */
  readonly number: number;
  readonly columns: number;
  readonly rows: number;
  readonly textColumns: number;
  readonly textRows: number;
}

export const VGA: VideoMode = { number: 18, columns: 640, rows: 480, textColumns: 80, textRows: 30 };

function fillOf(points: Stroke, colour: number, card: Ink['card']): FillMark {
  return { kind: 'fill', points, pen: 'black', density: 1, colour: PALETTE[colour], card };
}

export class Screen extends Plotter {
  mode = VGA;
  private colour = PALETTE.length - 1;
  /** Row by row, from the bottom. */
  private pixels = new Uint8Array(VGA.columns * VGA.rows);
  /** The pixels that SETPIX has changed from what the marks show, with the colour that those gave it. */
  private readonly singles = new Map<number, { readonly beneath: number; readonly card: Ink['card'] }>();
  private firstPlace?: string;

  constructor(environment: GraphicsEnvironment, calls: Dispatcher) {
    super(environment, calls, 'paper');
    this.choosePen(this.colour);
  }

  private get marks(): MarkList {
    this.firstPlace ??= placeText(this.calls.caller.place());
    return this.frame.onPage(PAGE);
  }

  setMode(mode: VideoMode): void {
    this.endPicture();
    this.mode = mode;
    this.pixels = new Uint8Array(mode.columns * mode.rows);
  }

  override choosePen(number: number): void {
    this.colour = number & (PALETTE.length - 1);
    this.ink = { colour: PALETTE[this.colour], width: GLASS.right / VGA.columns };
  }

  /** 0 for a point that is off the screen. */
  pixelAt(point: Point): number {
    const place = this.onPaper(point);
    return contains(GLASS, place, EDGE_SLACK) ? this.pixels[this.indexOf(...this.inPixels(place))] : 0;
  }

  setPixel(point: Point, number: number): void {
    const place = this.onPaper(point);
    if (!contains(GLASS, place, EDGE_SLACK)) return;
    const index = this.indexOf(...this.inPixels(place));
    const beneath = this.singles.get(index)?.beneath ?? this.pixels[index];
    this.pixels[index] = number & (PALETTE.length - 1);
    this.firstPlace ??= placeText(this.calls.caller.place());
    if (this.pixels[index] === beneath) this.singles.delete(index);
    else this.singles.set(index, { beneath, card: this.calls.card() });
  }

  fill(corners: Stroke): void {
    const places = corners.map((corner) => this.onPaper(corner));
    const points = clipPolygon(places, GLASS);
    if (points.length === 0) return;
    this.marks.add(fillOf(points, this.colour, this.calls.card()));
    const outline = points.map((point) => this.inPixels(point));
    for (const stroke of [[...outline, outline[0]], ...hatched(outline, 1)]) this.light(stroke);
  }

  override endPicture(): void {
    this.showSingles();
    this.pixels.fill(0);
    super.endPicture();
  }

  /** Makes marks of the single pixels, with neighbours of one colour in a row joined. */
  showSingles(): void {
    const { singles, pixels } = this;
    const { columns, rows } = this.mode;
    const [width, height] = [GLASS.right / columns, GLASS.top / rows];
    const isJoined = (index: number): boolean =>
      index % columns > 0 && singles.has(index - 1) && singles.has(index) && pixels[index - 1] === pixels[index];
    for (const [index, { card }] of [...singles].sort(([one], [other]) => one - other)) {
      if (isJoined(index)) continue;
      let count = 1;
      while (isJoined(index + count)) count++;
      const [column, row] = [index % columns, Math.floor(index / columns)];
      const points = outlineOf(rectangle(column * width, (column + count) * width, row * height, (row + 1) * height));
      this.marks.add(fillOf(points, pixels[index], card));
    }
    singles.clear();
  }

  override remarks(): string[] {
    const remark = `the drawing, as at ${this.firstPlace}, is taken to be for Lahey's screen`;
    return this.firstPlace === undefined ? [] : [`${remark} (routines of your own override this)`];
  }

  protected override layLine(path: Stroke, style: PenStyle, phase: number): number {
    this.lightStrokes(clipStroke(path, GLASS));
    return drawStroke(this.marks, path, { ...style, window: GLASS }, phase);
  }

  protected override layText(mark: TextMark): void {
    const strokes = mark.strokes.flatMap((stroke) => clipStroke(stroke, GLASS));
    this.lightStrokes(strokes);
    if (strokes.length > 0) this.marks.add({ ...mark, strokes });
  }

  /** With the middle of each pixel at whole numbers. */
  private inPixels([x, y]: Point): Point {
    return [(x * this.mode.columns) / GLASS.right - 1 / 2, (y * this.mode.rows) / GLASS.top - 1 / 2];
  }

  /** The screen's far edges belong to its last pixels. */
  private indexOf(column: number, row: number): number {
    const { columns, rows } = this.mode;
    return clamped(Math.round(row), 0, rows - 1) * columns + clamped(Math.round(column), 0, columns - 1);
  }

  private lightStrokes(strokes: readonly Stroke[]): void {
    for (const stroke of strokes) this.light(stroke.map((point) => this.inPixels(point)));
  }

  /** `stroke` is in pixels. */
  private light(stroke: Stroke): void {
    const visit = (column: number, row: number): void => {
      const index = this.indexOf(column, row);
      this.pixels[index] = this.colour;
      this.singles.delete(index);
    };
    visit(...stroke[0]);
    for (let index = 1; index < stroke.length; index++) eachStep(stroke[index - 1], stroke[index], 1, visit);
  }
}
