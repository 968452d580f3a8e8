// Removes hidden lines by the method of the floating horizon.
//
// A surface has one height over each point of the ground, and is seen from far away. So a vertical line of the picture
// shows one vertical slice of it, which is an unbroken curve that runs away from the eye. Being unbroken, the nearer
// part of that curve covers every height in the picture between its lowest and its highest, and no other. A point is
// therefore seen just when it is above all that is nearer, or below it all. No face need be tested against another. It
// is enough to take the lines from near to far, and to remember the outline of those so far: the horizon. mesh.ts gives
// the lines in that order, and keeps a second horizon, upside down, for the underside.
//
// The horizon is often kept as a height for each column of a raster, which leaves gaps and whiskers when a picture is
// enlarged. Here it is kept as straight pieces, in order, that do not overlap. Over the span that a new segment shares
// with one piece, both are straight, so the difference of their heights is linear. Its signs at the two ends then tell
// whether the segment is above, is below or crosses once, and their ratio tells where. Over a gap, the segment shows.
// The parts that show replace what was under them, so the horizon is again the upper outline of all that it has seen.
//
// Edges that meet at a node, or that are seen in line, differ only by rounding. So a difference within the clearance is
// taken as none: it neither shows a segment that lies along the horizon, nor cuts one that starts from it.
import type { Point } from '../../devices/frame.js';
import { between } from '../geometry.js';

/** A straight piece, from left to right. */
type Piece = readonly [left: Point, right: Point];

/** Part of a segment, as fractions of the way along it. */
export type Share = [from: number, to: number];

/** A line must clear the horizon by this much to show. The surface is about one unit across. */
const CLEARANCE = 1e-12;

function heightAt([left, right]: Piece, x: number): number {
  return x === right[0] ? right[1] : between(left, right, (x - left[0]) / (right[0] - left[0]))[1];
}

function partOf(piece: Piece, from: number, to: number): Piece {
  return [
    [from, heightAt(piece, from)],
    [to, heightAt(piece, to)],
  ];
}

/** The upper outline of all the segments seen so far. It is kept exactly, so lines end just where they go behind. */
export class Horizon {
  /** In order, and with gaps where there has been nothing. */
  private readonly pieces: Piece[] = [];

  /** Takes in a segment that is not vertical, and returns the parts of it that were above the horizon, in order. */
  raise(start: Point, end: Point): Share[] {
    return this.compare(start, end, true);
  }

  /** As `raise`, for a line that hides nothing. */
  partsAbove(start: Point, end: Point): Share[] {
    return this.compare(start, end, false);
  }

  /** Minus infinity over a gap. */
  heightOver(x: number): number {
    const piece = this.pieces.at(this.firstBeyond(x));
    return piece !== undefined && piece[0][0] <= x ? heightAt(piece, x) : -Infinity;
  }

  private compare(start: Point, end: Point, hides: boolean): Share[] {
    const isBackwards = start[0] > end[0];
    const segment: Piece = isBackwards ? [end, start] : [start, end];
    const spans = this.spansAbove(segment);
    if (hides) for (const [from, to] of spans) this.insert(partOf(segment, from, to));
    const shares = spans.map((span) => span.map((x) => (x - start[0]) / (end[0] - start[0])) as Share);
    return isBackwards ? shares.map(([from, to]): Share => [to, from]).reverse() : shares;
  }

  private spansAbove(segment: Piece): [from: number, to: number][] {
    const spans: [number, number][] = [];
    const show = (from: number, to: number): void => {
      const last = spans.at(-1);
      if (last?.[1] === from) last[1] = to;
      else if (from < to) spans.push([from, to]);
    };
    const right = segment[1][0];
    let x = segment[0][0];
    for (let index = this.firstBeyond(x); index < this.pieces.length && this.pieces[index][0][0] < right; index++) {
      const piece = this.pieces[index];
      const [from, to] = [Math.max(x, piece[0][0]), Math.min(right, piece[1][0])];
      show(x, from);
      const [before, after] = [from, to].map((place) => heightAt(segment, place) - heightAt(piece, place));
      if (Math.max(before, after) > CLEARANCE) {
        const meeting = from + ((to - from) * before) / (before - after);
        show(before < -CLEARANCE ? meeting : from, after < -CLEARANCE ? meeting : to);
      }
      x = to;
    }
    show(x, right);
    return spans;
  }

  private insert(piece: Piece): void {
    const { pieces } = this;
    const [[from], [to]] = piece;
    const first = this.firstBeyond(from);
    let end = first;
    while (end < pieces.length && pieces[end][0][0] < to) end++;
    const replacement = [piece];
    if (end > first) {
      const [head, tail] = [pieces[first], pieces[end - 1]];
      if (head[0][0] < from) replacement.unshift(partOf(head, head[0][0], from));
      if (tail[1][0] > to) replacement.push(partOf(tail, to, tail[1][0]));
    }
    pieces.splice(first, end - first, ...replacement);
  }

  /** The index of the first piece that reaches beyond some x. */
  private firstBeyond(x: number): number {
    let [low, high] = [0, this.pieces.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.pieces[middle][1][0] > x) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
