import type { Point } from '../../../devices/frame.js';
import { between } from '../../../drawing/geometry.js';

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
    const isBackwards = start[0] > end[0];
    const segment: Piece = isBackwards ? [end, start] : [start, end];
    const spans = this.spansAbove(segment);
    for (const [from, to] of spans) this.insert(partOf(segment, from, to));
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
