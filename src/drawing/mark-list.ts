import { enforce, type Limits } from '../common/limits.js';
import type { Ink, Mark, Point, Stroke } from '../devices/frame.js';
import { strokesOf } from '../devices/strokes.js';
import { isSamePoint, upright, type Rectangle } from './geometry.js';

function isSameInk(one: Ink, other: Ink): boolean {
  return (
    one.card.line === other.card.line &&
    one.card.file === other.card.file &&
    one.pen === other.pen &&
    one.density === other.density &&
    one.colour === other.colour &&
    one.width === other.width
  );
}

/** Marks in the list, and those that replace them if the frame turns out to have a certain border. */
interface Alternative {
  readonly border: string;
  readonly start: number;
  readonly count: number;
  readonly marks: readonly Mark[];
}

function nameOfBorder(outline: Rectangle): string {
  const { left, right, bottom, top } = upright(outline);
  return [left, right, bottom, top].map((edge) => edge.toFixed(4)).join();
}

/** Collects the marks of one frame, within the limits on marks and points. */
export class MarkList {
  private marks: Mark[] = [];
  private pointCount = 0;
  /** The last mark, if it is a line that may grow. */
  private openLine?: { readonly points: Point[]; readonly ink: Ink };
  private alternatives: Alternative[] = [];
  private readonly borders = new Set<string>();

  constructor(private readonly limits: Limits) {}

  get isEmpty(): boolean {
    return this.marks.length === 0;
  }

  add(mark: Mark): void {
    enforce(this.limits, 'marks', this.marks.length + 1);
    this.count(strokesOf(mark).reduce((total, stroke) => total + stroke.length, 0));
    this.marks.push(mark);
    this.openLine = undefined;
  }

  addLine(points: Stroke, ink: Ink): void {
    this.add({ kind: 'line', points, ...ink });
  }

  /** Lengthens the last line if the same card drew it up to this point, so that a loop of JOINs makes one mark. */
  continueLine(stroke: Stroke, ink: Ink): void {
    const open = this.openLine;
    if (open !== undefined && isSamePoint(open.points[open.points.length - 1], stroke[0]) && isSameInk(open.ink, ink)) {
      this.count(stroke.length - 1);
      for (let index = 1; index < stroke.length; index++) open.points.push(stroke[index]);
      return;
    }
    const points = [...stroke];
    this.addLine(points, ink);
    this.openLine = { points, ink };
  }

  noteBorder(outline: Rectangle): void {
    this.borders.add(nameOfBorder(outline));
  }

  /** For labels that step aside for a border, which may be drawn before or after them. `draw` adds to this list. */
  addBesideBorder(outline: Rectangle, draw: (isBordered: boolean) => void): void {
    const border = nameOfBorder(outline);
    if (this.borders.has(border)) return draw(true);
    const [start, pointCount] = [this.marks.length, this.pointCount];
    draw(true);
    const marks = this.marks.splice(start);
    this.pointCount = pointCount;
    draw(false);
    const count = this.marks.length - start;
    if (count + marks.length > 0) this.alternatives.push({ border, start, count, marks });
  }

  /** The marks as they would be if the frame ended now. The last may yet grow. */
  soFar(): Mark[] {
    const marks = [...this.marks];
    for (const { border, start, count, marks: others } of this.alternatives.toReversed()) {
      if (this.borders.has(border)) marks.splice(start, count, ...others);
    }
    return marks;
  }

  /** Gives up the marks, and starts afresh. */
  take(): Mark[] {
    const marks = this.soFar();
    [this.marks, this.pointCount, this.openLine, this.alternatives] = [[], 0, undefined, []];
    this.borders.clear();
    return marks;
  }

  private count(points: number): void {
    enforce(this.limits, 'points', this.pointCount + points);
    this.pointCount += points;
  }
}
