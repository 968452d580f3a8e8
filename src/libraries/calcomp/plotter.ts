// The drum plotter as CalComp's routines see it. Places on the paper are millimetres from where the pen started.
import { placeText, type Place } from '../../common/card.js';
import type { DeviceName, Ink, Point, Stroke, TextMark } from '../../devices/frame.js';
import { INCH } from '../../devices/hardware.js';
import { clipPolygon, EDGE_SLACK } from '../../drawing/clip.js';
import { difference, distance, isSamePoint, sum, withoutRepeats } from '../../drawing/geometry.js';
import { Font } from '../../drawing/lettering/font.js';
import { textMark, type Lettering } from '../../drawing/lettering/lettering.js';
import { BadCall, shown } from '../../drawing/library/bad-call.js';
import type { Dispatcher } from '../../drawing/library/dispatcher.js';
import { PLOT_UNITS, type GraphicsEnvironment } from '../../drawing/library/library.js';
import { routineMaker } from '../../drawing/library/routine.js';
import { drawStroke, EVERYWHERE, type PenStyle } from '../../drawing/pen.js';
import type { OpenFrame } from '../../drawing/recorder.js';
import { smoothSpans } from './shapes.js';
import { CENTRED_SYMBOLS, SIGN_OUTLINES } from './symbols.js';

/** Pens 2 to 7. Pen 1 is black, and higher numbers go round again. */
const INKS: readonly Partial<Ink>[] = [
  {},
  { pen: 'red' },
  { colour: '#108030' },
  { colour: '#1040c0' },
  { colour: '#d07000' },
  { colour: '#8020a0' },
  { colour: '#008c9c' },
];
/**
 * In millimetres. The narrow drum was 11 inches across, and programs asked for about that much to be sure of the edge.
 */
const RUN_TO_EDGE = 10.5 * INCH;
const WIDEST_DRUM = 30 * INCH;
/** In the program's units. No picture goes so far, and a sheet that did would show nothing else. */
const FURTHEST = 100_000;
const LIKELY_CAUSE = 'look for a value that was never set, or a division by zero';

/** In millimetres: two steps of the drum. */
const FINEST_PATTERN = 0.02 * INCH;

export class Plotter {
  readonly font = new Font({ ...CENTRED_SYMBOLS, ...SIGN_OUTLINES });
  factor = 1;
  /** Millimetres in one of the program's units, before the factor. */
  unit: number;
  offset = { origin: [0, 0] as Point, divisors: [1, 1] as Point };
  /** Where the next character would go, in the program's units. */
  nextCharacter: Point = [0, 0];
  /** Where the last text began that did not go on from another, for a carriage return. */
  lineStart: Point = [0, 0];
  /** The first call for one of the symbols 15 to 31. */
  firstSign?: Place;
  ink: Partial<Ink> = {};
  /** What is drawn is clipped to this part of the paper. */
  window = EVERYWHERE;
  isPenDown = false;
  /** Set once the program has opened the plotter as Herrmann's CALPLOT does, whose routines take further values. */
  isCalplot = false;
  /** Set once the program has opened a Zeta plotter, whose PLOT takes further codes. */
  isZeta = false;
  /** The points that SMOOT has been given, each with whether the pen is to be down on the way to it. */
  smoothing?: { readonly isClosed: boolean; readonly points: [point: Point, isDrawn: boolean][] };
  private origin: Point = [0, 0];
  private pen: Point = [0, 0];
  /** The pen cannot have been below the paper's edge. */
  private lowest = 0;
  private edge?: number;
  private dashes = { pattern: '', phase: 0 };
  private inkSpan = { bottom: Infinity, top: -Infinity };
  private widestSheet = 0;
  /** Where the pen has met the edge on this sheet, and the first place where that moved some ink. */
  private stop?: Place;
  private firstStop?: Place;
  protected readonly frame: OpenFrame;

  constructor(
    readonly environment: GraphicsEnvironment,
    readonly calls: Dispatcher,
    device: DeviceName = 'plotter',
  ) {
    this.frame = environment.recorder.on(device);
    this.unit = PLOT_UNITS[environment.options.plotUnit ?? 'inch'];
  }

  /** Millimetres in one of the program's units. */
  get scale(): number {
    return this.unit * this.factor;
  }

  /** Where the pen is, in the program's units. */
  get position(): Point {
    const [x, y] = difference(this.pen, this.origin);
    return this.scale === 0 ? [0, 0] : [x / this.scale, y / this.scale];
  }

  /** Throws a BadCall for a point that no paper could hold. */
  onPaper([x, y]: Point): Point {
    if (Math.max(Math.abs(x), Math.abs(y)) * Math.abs(this.factor) <= FURTHEST)
      return sum(this.origin, [x * this.scale, y * this.scale]);
    throw new BadCall(`the point (${shown(x)}, ${shown(y)}) is far beyond any paper`, undefined, LIKELY_CAUSE);
  }

  moveTo(point: Point): void {
    this.pen = this.onPaper(point);
    this.lowest = Math.min(this.lowest, this.pen[1]);
    this.isPenDown = false;
  }

  /**
   * Draws from the pen through some points. `dashes` has the lengths drawn and left blank, in the program's units, and
   * goes on from where the last line with that pattern left off, unless `isFresh`.
   */
  drawThrough(points: Stroke, dashes?: readonly number[], isFresh = true): void {
    const stroke = [this.pen, ...points.map((point) => this.onPaper(point))];
    const lengths = dashes?.map((length) => Math.abs(length * this.scale));
    const pattern = String(lengths);
    const phase = !isFresh && pattern === this.dashes.pattern ? this.dashes.phase : 0;
    const [path, wasDown] = [withoutRepeats(stroke), this.isPenDown];
    [this.pen, this.isPenDown] = [stroke[stroke.length - 1], true];
    // A pen that is lowered and goes nowhere leaves a dot. One that was down already adds nothing.
    if (path.length === 1 && wasDown) return;
    // No pen can lift and fall within a step of the drum.
    const isBroken = lengths !== undefined && lengths.reduce((total, length) => total + length, 0) >= FINEST_PATTERN;
    this.noteInk(path);
    this.dashes = {
      pattern,
      phase: this.layLine(
        path,
        { ink: this.inkNow(), window: this.window, dashes: isBroken ? lengths : undefined },
        phase,
      ),
    };
  }

  /** Goes to the first point with the pen up, and draws through the rest. */
  drawLine([first, ...rest]: Stroke, dashes?: readonly number[]): void {
    this.moveTo(first);
    if (rest.length > 0) this.drawThrough(rest, dashes);
  }

  /** `lettering` is in millimetres on the paper. */
  write(lettering: Lettering, pitch: number): void {
    const mark = textMark(this.font, lettering, this.window, this.inkNow());
    if (mark === undefined) return;
    const isNear = (point: Point): boolean => distance(point, lettering.origin) <= 2 * FURTHEST * this.unit;
    if (!mark.strokes.every((stroke) => stroke.every(isNear)))
      throw new BadCall('the lettering is too large for any paper', undefined, LIKELY_CAUSE);
    for (const stroke of mark.strokes) this.noteInk(stroke);
    this.layText({ ...mark, pitch });
  }

  fillOnPaper(polygon: Stroke): void {
    const points = clipPolygon(polygon, this.window);
    if (points.length < 3) return;
    this.noteInk(points);
    this.frame.onRoll().add({ kind: 'fill', points, ...this.inkNow() });
  }

  setOrigin(): void {
    this.origin = this.pen;
  }

  /**
   * Moves with the pen up, and makes that the origin. The carriage of a real plotter ran against a stop at the edge of
   * the paper, and programs found that edge by asking for more than the paper's width downwards. So the first such
   * move to new ground is taken to have found it, and no later move of the origin goes lower.
   */
  moveOrigin(point: Point): void {
    const [from, lowest] = [this.pen[1], this.lowest];
    this.moveTo(point);
    const [x, y] = this.pen;
    if (this.edge !== undefined && y < this.edge - EDGE_SLACK) {
      this.pen = [x, this.edge];
      // Coming back to the edge is how such programs end, and changes nothing unless they then draw.
      this.stop ??= this.calls.caller.place();
    } else if (
      this.environment.options.penStop !== false &&
      y <= lowest &&
      Math.min(from, this.origin[1]) - y >= RUN_TO_EDGE
    ) {
      this.edge ??= y;
    }
    this.setOrigin();
  }

  choosePen(number: number): void {
    this.ink = { width: this.ink.width, ...INKS[Math.max(0, number - 1) % INKS.length] };
  }

  /** Draws the curve that SMOOT has gathered. */
  finishSmoothing(): void {
    if (this.smoothing === undefined) return;
    const { isClosed, points } = this.smoothing;
    this.smoothing = undefined;
    const places = points.map(([point]) => point);
    const returns = places.length > 1 && isSamePoint(places[0], places[places.length - 1]);
    const isLoop = isClosed && places.length > (returns ? 3 : 2);
    this.moveTo(places[0]);
    smoothSpans(isLoop && returns ? places.slice(0, -1) : places, isLoop).forEach((span, index) => {
      if (points[index + 1]?.[1] ?? true) this.drawThrough(span.slice(1));
      else this.moveTo(span[span.length - 1]);
    });
  }

  /** Cuts off the sheet, and starts the next with the origin at the pen. */
  endPicture(): void {
    this.finishSmoothing();
    this.frame.end();
    this.origin = this.pen = this.nextCharacter = this.lineStart = [0, 0];
    [this.lowest, this.edge, this.stop, this.isPenDown] = [0, undefined, undefined, false];
    this.window = EVERYWHERE;
    this.inkSpan = { bottom: Infinity, top: -Infinity };
  }

  /** For the summary of the run. */
  remarks(): string[] {
    const { firstStop, widestSheet, environment } = this;
    const remarks = firstStop
      ? [`the pen stopped at the paper's edge at ${placeText(firstStop)} (--no-pen-stop overrides this)`]
      : [];
    if (this.firstSign) {
      remarks.push(
        `symbols 15 to 31, as at ${placeText(this.firstSign)}, are drawn as Versatec's, though some sites had others ` +
          '(a SYMBOL of your own overrides this)',
      );
    }
    if (widestSheet > WIDEST_DRUM && environment.options.plotUnit === undefined) {
      const likelier = (widestSheet / INCH) * PLOT_UNITS.cm > WIDEST_DRUM ? 'mm' : 'cm';
      remarks.push(
        `the plot is ${Math.round(widestSheet / INCH)} inches across, wider than any drum: if its units are ` +
          `not inches, try --plot-unit ${likelier}`,
      );
    }
    return remarks;
  }

  /** Returns how far through the pattern of dashes the line ends. */
  protected layLine(path: Stroke, style: PenStyle, phase: number): number {
    return drawStroke(this.frame.onRoll(), path, style, phase);
  }

  protected layText(mark: TextMark): void {
    this.frame.onRoll().add(mark);
  }

  private inkNow(): Ink {
    const { pen = 'black', colour, width } = this.ink;
    return {
      pen,
      density: 1,
      ...(colour && { colour }),
      ...(width && { width: Math.min(width, WIDEST_DRUM) }),
      card: this.calls.card(),
    };
  }

  private noteInk(stroke: Stroke): void {
    const { inkSpan } = this;
    for (const point of stroke) {
      inkSpan.bottom = Math.min(inkSpan.bottom, point[1]);
      inkSpan.top = Math.max(inkSpan.top, point[1]);
    }
    this.lowest = Math.min(this.lowest, inkSpan.bottom);
    this.widestSheet = Math.max(this.widestSheet, inkSpan.top - inkSpan.bottom);
    this.firstStop ??= this.stop;
  }
}

export const routine = routineMaker<Plotter>();
