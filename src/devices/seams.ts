// Hides the seams between fills that adjoin.
//
// Two fills that only touch each cover part of the pixels along their common edge, so the paper shows through as a pale
// line, in a PNG and in any viewer of SVG or PDF. The cure is to draw a fine line along that edge with the earlier
// fill. The later one covers its own half of the line, which leaves one smoothed edge on solid colour. No other edge
// gets a line, so an area keeps its size, and one that is painted over leaves no outline.
//
// Each polygon's edges are taken anticlockwise. Two fills then adjoin where their edges lie on one line and run in
// opposite directions. They need not share corners. A grid of squares finds the edges that are near each other.
import { addTo } from '../common/groups.js';
import type { FillMark, Mark, Point, Stroke } from './frame.js';

/** The lines to draw with a fill. Their round ends stay within the common edges. */
export interface Underlay {
  readonly strokes: readonly Stroke[];
  readonly width: number;
}

interface Edge {
  readonly from: Point;
  readonly to: Point;
  readonly length: number;
}

/** As a fraction of the width of the line: how far apart two edges may be, and still be one. */
const SLACK = 1 / 20;
/** These bound the time and memory. A picture with more edges is left as it is. */
const MOST_EDGES = 400_000;
const MOST_NEIGHBOURS = 48;
const MOST_SQUARES = 1024;

function lengthBetween(from: Point, to: Point): number {
  return Math.hypot(to[0] - from[0], to[1] - from[1]);
}

function edgesOf({ points }: FillMark): Edge[] {
  const next = (index: number): Point => points[(index + 1) % points.length];
  const area = points.reduce((total, [x, y], index) => total + x * next(index)[1] - y * next(index)[0], 0);
  const corners = area < 0 ? points.toReversed() : points;
  return corners
    .map((from, index) => {
      const to = corners[(index + 1) % corners.length];
      return { from, to, length: lengthBetween(from, to) };
    })
    .filter(({ length }) => length > 0 && Number.isFinite(length));
}

function pointOn({ from, to, length }: Edge, along: number): Point {
  return [from[0] + ((to[0] - from[0]) * along) / length, from[1] + ((to[1] - from[1]) * along) / length];
}

/** The stretch of an edge, measured from its start, along which another runs the opposite way. */
function commonStretch({ from, to, length }: Edge, other: Edge, slack: number): [number, number] | undefined {
  const [cosine, sine] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  const along = (point: Point): number => (point[0] - from[0]) * cosine + (point[1] - from[1]) * sine;
  const aside = (point: Point): number => (point[1] - from[1]) * cosine - (point[0] - from[0]) * sine;
  const [near, far] = [along(other.to), along(other.from)];
  const [start, end] = [Math.max(0, near), Math.min(length, far)];
  if (end <= start) return undefined;
  const slope = (aside(other.from) - aside(other.to)) / (far - near);
  const gapAt = (place: number): number => Math.abs(aside(other.to) + slope * (place - near));
  return gapAt(start) <= slack && gapAt(end) <= slack ? [start, end] : undefined;
}

class EdgeGrid {
  private readonly squares = new Map<number, Edge[]>();

  constructor(
    private readonly side: number,
    private readonly slack: number,
  ) {}

  add(edge: Edge): void {
    for (const key of this.keysOf(edge)) addTo(this.squares, key, edge);
  }

  /** The stretches of an edge that it has in common with those added, in order. */
  stretchesOf(edge: Edge): [number, number][] {
    const stretches: [number, number][] = [];
    for (const key of this.keysOf(edge)) {
      for (const other of this.squares.get(key)?.slice(-MOST_NEIGHBOURS) ?? []) {
        const stretch = commonStretch(edge, other, this.slack);
        if (stretch !== undefined) stretches.push(stretch);
      }
    }
    return stretches.sort((one, other) => one[0] - other[0]);
  }

  /** The squares that an edge passes through or close by, and a few more. */
  private keysOf(edge: Edge): Set<number> {
    const { side, slack } = this;
    const keys = new Set<number>();
    const steps = Math.min(Math.ceil(edge.length / side), MOST_SQUARES);
    const span = (one: number, other: number): [number, number] => {
      const first = Math.floor((Math.min(one, other) - slack) / side);
      return [first, Math.min(first + 2, Math.floor((Math.max(one, other) + slack) / side))];
    };
    for (let step = 0; step < steps; step++) {
      const [from, to] = [step, step + 1].map((count) => pointOn(edge, (edge.length * count) / steps));
      const [[left, right], [bottom, top]] = [span(from[0], to[0]), span(from[1], to[1])];
      for (let across = 0; across <= right - left; across++)
        for (let up = 0; up <= top - bottom; up++) keys.add((left + across) * 4 * MOST_SQUARES + bottom + up);
    }
    return keys;
  }
}

/** The parts of a fill's outline that are common to later fills, joined up where they meet. */
function commonParts(edges: readonly Edge[], later: EdgeGrid, slack: number): Point[][] {
  const parts: Point[][] = [];
  for (const edge of edges) {
    let reached = 0;
    for (const [start, end] of later.stretchesOf(edge)) {
      if (end <= reached) continue;
      const [from, to] = [pointOn(edge, Math.max(start, reached)), pointOn(edge, end)];
      const last = parts.at(-1);
      if (last !== undefined && lengthBetween(last[last.length - 1], from) <= slack) last.push(to);
      else parts.push([from, to]);
      reached = end;
    }
  }
  return parts;
}

function lengthOf(stroke: Stroke): number {
  return stroke.reduce((total, point, index) => total + (index && lengthBetween(stroke[index - 1], point)), 0);
}

function withoutStart(stroke: Stroke, cut: number): Stroke {
  for (let index = 1; index < stroke.length; index++) {
    const [from, to] = [stroke[index - 1], stroke[index]];
    const length = lengthBetween(from, to);
    if (length > cut) return [pointOn({ from, to, length }, cut), ...stroke.slice(index)];
    cut -= length;
  }
  return stroke.slice(-1);
}

/** A small fill gets a finer line. */
function underlayFor(parts: readonly Stroke[], widest: number): Underlay {
  const longest = parts.reduce((most, part) => Math.max(most, lengthOf(part)), 0);
  const width = Math.min(widest, longest / 2);
  const shortened = (part: Stroke): Stroke => withoutStart(withoutStart(part, width / 2).toReversed(), width / 2);
  return { strokes: parts.filter((part) => lengthOf(part) > width).map(shortened), width };
}

/** For each fill that a later one adjoins. `width` is that of an ordinary line, and `extent` that of the frame. */
export function underlaysOf(marks: readonly Mark[], width: number, extent: number): Map<Mark, Underlay> {
  const underlays = new Map<Mark, Underlay>();
  const fills = marks.filter((mark) => mark.kind === 'fill');
  const count = fills.reduce((total, { points }) => total + points.length, 0);
  if (fills.length < 2 || count > MOST_EDGES) return underlays;
  const outlines = fills.map(edgesOf);
  const meanLength = outlines.flat().reduce((total, { length }) => total + length, 0) / count;
  const slack = width * SLACK;
  const later = new EdgeGrid(Math.max(meanLength, extent / MOST_SQUARES), slack);
  for (let index = fills.length - 1; index >= 0; index--) {
    const parts = commonParts(outlines[index], later, slack).filter((part) => lengthOf(part) > 2 * slack);
    if (parts.length > 0) underlays.set(fills[index], underlayFor(parts, width));
    for (const edge of outlines[index]) later.add(edge);
  }
  return underlays;
}
