// The page, and the plot area on it. Places are inches from the area's lower left corner, unless said otherwise.
import type { Ink, Point, Stroke, TextMark } from '../../devices/frame.js';
import { INCH } from '../../devices/hardware.js';
import { clipPolygon, clipStroke } from '../../drawing/clip.js';
import {
  intersection,
  mappedRectangle,
  outlineOf,
  radiansIn,
  rectangle,
  sum,
  turned,
  type Rectangle,
} from '../../drawing/geometry.js';
import { CAPITAL_HEIGHT } from '../../drawing/lettering/font.js';
import { BadCall, shown } from '../../drawing/library/bad-call.js';
import type { Dispatcher } from '../../drawing/library/dispatcher.js';
import type { GraphicsEnvironment } from '../../drawing/library/library.js';
import { routineMaker } from '../../drawing/library/routine.js';
import type { MarkList } from '../../drawing/mark-list.js';
import { unmaskedPieces, unmaskedPolygon } from '../../drawing/masks.js';
import { drawStroke } from '../../drawing/pen.js';
import type { OpenFrame } from '../../drawing/recorder.js';
import { defaultOptions } from './options.js';
import { polarPlace, type PolarScale } from './polar.js';
import { inchesAlong, type AxisScale } from './scales.js';
import { Typesetter, type SetString } from './text.js';

/** Left at the side of the page for binding, when the area is centred. */
const BINDING = 0.5;
/** In millimetres. On the very edge, half of the border's line would be lost. */
const BORDER_INSET = 0.5;
/** Of the height of a line of heading: the space below it. */
const HEADING_GAP = 0.6;
/** Of the height of the plot area. Callers write a line of their own between a tall area and its heading. */
const HEADING_LIFT = 0.05;
const LEAST_HEADING_LIFT = 0.05;

export interface CurveStyle {
  readonly ink: Ink;
  readonly dashes?: readonly number[];
  /** Whether it is cut off at the grace margin, and not only at the edge of the page. */
  readonly isData?: boolean;
}

/** How a curve was drawn, for the legend. */
export interface CurveSample {
  readonly style: CurveStyle;
  readonly hasLine: boolean;
  readonly marker?: number;
}

export interface AxisName {
  readonly text: string;
  /** Set by a count below zero, which puts the ticks and lettering above or to the right. */
  readonly isOpposite: boolean;
}

export interface PlotArea {
  /** From the corner of the page. */
  readonly corner: Point;
  readonly size: Point;
  scales?: [x: AxisScale, y: AxisScale];
  /** Set by POLAR, until a scale is set again. */
  polar?: PolarScale;
  readonly curves: CurveSample[];
  /** Lines that wait for the rest of the heading, since the last is the lowest. */
  readonly heading: { readonly line: SetString; readonly ink: Ink; readonly isUnderlined: boolean }[];
  pen: Point;
  /** How far the pen is through its pattern of dashes. */
  phase: number;
  /** Where the last message ended. */
  textEnd: Point;
}

export interface ContourLevel {
  /** Of the step from one level to the next. */
  readonly multiple: number;
  readonly label: string;
  /** In fractions of the plot area. */
  readonly branches: readonly Stroke[];
}

export interface BlankArea {
  /** The routine that made it, which is what RESET knows it by. */
  readonly name: string;
  /** What BLKEY gives for it. */
  readonly key: number;
  /** On the page, in millimetres. */
  readonly region: Rectangle;
  isOn: boolean;
}

export class DissplaPage {
  options = defaultOptions();
  /** An axis with no name is not drawn. */
  names: [x?: AxisName, y?: AxisName] = [];
  blanks: BlankArea[] = [];
  /** What CONMAK found last. */
  contours?: readonly ContourLevel[];
  /** The lines of text that each of the program's arrays stands for. An array holds its place here, from 1. */
  readonly stories: string[][] = [];
  /** The corner of the last plot area, before any shift. */
  lastOrigin?: Point;
  readonly typesetter: Typesetter;
  private current?: PlotArea;
  private sheet?: { size: Point; readonly border?: Ink };
  private readonly frame: OpenFrame;

  constructor(
    { recorder }: GraphicsEnvironment,
    readonly calls: Dispatcher,
  ) {
    this.frame = recorder.on('paper');
    this.typesetter = new Typesetter((message) => calls.warn(message));
  }

  get area(): PlotArea {
    if (this.current !== undefined) return this.current;
    throw new BadCall('there is no plot area', undefined, 'call AREA2D or TITLE first');
  }

  get scales(): [x: AxisScale, y: AxisScale] {
    if (this.area.scales !== undefined) return this.area.scales;
    throw new BadCall('the plot area has no scales', undefined, 'call GRAF, GRAPH, XLOG, YLOG or LOGLOG first');
  }

  beginArea(size: Point, isSideways = false): void {
    const { names, options } = this;
    if (this.current !== undefined) this.endArea();
    const page = isSideways ? ([options.page[1], options.page[0]] as const) : options.page;
    this.sheet ??= { size: page, border: options.hasBorder ? this.ink() : undefined };
    this.sheet.size = [Math.max(page[0], this.sheet.size[0]), Math.max(page[1], this.sheet.size[1])];
    const binding = Math.max(0, Math.min(BINDING, page[0] - size[0]));
    this.lastOrigin = options.origin ?? [(page[0] - size[0] + binding) / 2, (page[1] - size[1]) / 2];
    const corner = sum(this.lastOrigin, options.shift);
    this.current = { corner, size, curves: [], heading: [], pen: [0, 0], phase: 0, textEnd: [0, 0] };
    this.names = names;
    if (size.some((side, axis) => corner[axis] < -1e-4 || corner[axis] + side > page[axis] + 1e-4)) {
      const message = `the plot area runs off the page, which is ${shown(page[0])} by ${shown(page[1])} inches`;
      this.calls.warn(message, undefined, 'see PAGE and PHYSOR');
    }
  }

  endArea(): void {
    if (this.current !== undefined) this.drawHeading();
    [this.current, this.names] = [undefined, []];
  }

  endPage(): void {
    this.endArea();
    if (this.sheet === undefined) return;
    [this.blanks, this.options.origin, this.lastOrigin] = [[], undefined, undefined];
    const { size, border } = this.sheet;
    const edges = rectangle(BORDER_INSET, size[0] * INCH - BORDER_INSET, BORDER_INSET, size[1] * INCH - BORDER_INSET);
    if (border !== undefined) this.marks().addLine(outlineOf(edges), border);
    this.sheet = undefined;
    this.frame.end();
  }

  private drawHeading(): void {
    const { heading, size, corner } = this.area;
    const depth = heading.reduce((total, { line }) => total + (1 + HEADING_GAP) * line.height, 0);
    const room = this.window().top / INCH - corner[1] - size[1] - depth;
    let base = size[1] + Math.max(LEAST_HEADING_LIFT, Math.min(HEADING_LIFT * size[1], room / 2));
    for (const { line, ink, isUnderlined } of heading.splice(0).reverse()) {
      base += HEADING_GAP * line.height;
      const [left, below] = [(size[0] - line.width) / 2, base - 0.3 * line.height];
      this.write(line, [left, base], 0, ink);
      if (isUnderlined)
        this.draw(
          [left, left + line.width].map((x) => [x, below]),
          { ink },
        );
      base += line.height;
    }
  }

  /** `width` is in inches. */
  ink(width?: number): Ink {
    const { colour } = this.options;
    const card = this.calls.card();
    return { pen: 'black', density: 1, ...(colour && { colour }), ...(width && { width: width * INCH }), card };
  }

  set(text: string, height = this.options.height): SetString {
    return this.typesetter.set(text, this.options, height);
  }

  /** Undefined for a point that a logarithmic scale cannot show. */
  placeOf([x, y]: Point): Point | undefined {
    const { polar } = this.area;
    const place: Point = polar
      ? polarPlace(polar, [x, y])
      : [inchesAlong(this.scales[0], x), inchesAlong(this.scales[1], y)];
    return Number.isFinite(place[0] + place[1]) ? place : undefined;
  }

  requirePlace(point: Point): Point {
    const place = this.placeOf(point);
    if (place !== undefined) return place;
    throw new BadCall(`(${shown(point[0])}, ${shown(point[1])}) has no place on a logarithmic scale`);
  }

  /** To millimetres on the page. */
  readonly onPaper = (point: Point): Point => {
    const [x, y] = sum(this.area.corner, point);
    return [x * INCH, y * INCH];
  };

  /** In millimetres on the page. */
  window(isData = false): Rectangle {
    const [width, height] = this.sheet?.size ?? this.options.page;
    const page = rectangle(0, width * INCH, 0, height * INCH);
    if (!isData) return page;
    const [{ size }, { grace }] = [this.area, this.options];
    return intersection(
      page,
      mappedRectangle(rectangle(-grace, size[0] + grace, -grace, size[1] + grace), this.onPaper),
    );
  }

  /** With a `phase` it goes on from the last line, as for `drawStroke`. */
  draw(stroke: Stroke, { ink, dashes, isData }: CurveStyle = { ink: this.ink() }, phase?: number): number {
    const style = { ink, window: this.window(isData), masks: this.masks() };
    const pattern = dashes?.map((length) => length * INCH);
    return drawStroke(this.marks(), stroke.map(this.onPaper), { ...style, dashes: pattern }, phase);
  }

  fill(polygon: Stroke, ink: Ink): void {
    const visible = clipPolygon(polygon.map(this.onPaper), this.window());
    if (visible.length === 0) return;
    this.marks().add({ kind: 'fill', points: unmaskedPolygon(visible, this.masks()), ...ink });
  }

  /** `start` is the left end of the baseline. Returns its other end. */
  write(line: SetString, start: Point, degrees = 0, ink = this.ink()): Point {
    const angle = radiansIn(degrees % 360);
    const place = (point: Point): Point => this.onPaper(sum(start, turned(point, angle)));
    const [window, masks] = [this.window(), this.masks()];
    const strokes = line.strokes
      .flatMap((stroke) => clipStroke(stroke.map(place), window))
      .flatMap((stroke) => unmaskedPieces(stroke, masks));
    const pitch = line.width / Math.max(1, line.text.length);
    const [x, y] = place([pitch / 2, line.height / 2]);
    const sizes = { height: (line.height * INCH) / CAPITAL_HEIGHT, angle, pitch: pitch * INCH };
    const mark: TextMark = { kind: 'text', text: line.text.trimEnd(), x, y, ...sizes, strokes, ...ink };
    if (strokes.length > 0) this.marks().add(mark);
    return sum(start, turned([line.width, 0], angle));
  }

  private masks(): Rectangle[] {
    return this.blanks.flatMap(({ region, isOn }) => (isOn ? region : []));
  }

  private marks(): MarkList {
    const { right: width, top: height } = this.window();
    return this.frame.onPage({ width, height });
  }
}

export const routine = routineMaker<DissplaPage>();
