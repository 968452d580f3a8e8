// Samples a function for its graph: closely where it bends or climbs, and with a break at each pole, jump or hole.
import type { Point, Stroke } from '../../devices/frame.js';
import { areOutOfSight } from '../clip.js';
import { distance, distanceToSegment, type View } from '../geometry.js';
import { FLATNESS } from './curves.js';

/** A prime, so that the first samples do not fall in step with a round period. */
const FIRST_INTERVALS = 599;
/** An interval is halved at most this often, which leaves it far narrower than a line. */
const MOST_HALVINGS = 6;
/** A rise that survives this many more halvings is a jump. */
const JUMP_HALVINGS = 30;
/** In millimetres. A longer piece could hide a jump. */
const LONGEST_PIECE = 0.4;
const LONGEST_THINNED_RUN = 32;

interface Sample {
  readonly point: Point;
  /** Where it falls on the paper. Missing if the value is not finite. */
  readonly seen?: Point;
}

/** The evenly spaced abscissae that the sampling starts from. */
export function firstAbscissae(from: number, to: number): number[] {
  return Array.from({ length: FIRST_INTERVALS + 1 }, (_, index) =>
    index === FIRST_INTERVALS ? to : from + (to - from) * (index / FIRST_INTERVALS),
  );
}

/** The unbroken pieces of the graph of `f`, which is never called outside `from` to `to`. */
export function graphOf(f: (x: number) => number, from: number, to: number, { toPaper, window }: View): Stroke[] {
  const pieces: Required<Sample>[][] = [[]];

  function sampleAt(x: number): Sample {
    const point: Point = [x, f(x)];
    return Number.isFinite(point[1]) ? { point, seen: toPaper(point) } : { point };
  }

  const halfway = (one: Sample, other: Sample): Sample => sampleAt(one.point[0] / 2 + other.point[0] / 2);

  function drawTo({ point, seen }: Sample): void {
    if (seen === undefined) lift();
    else pieces[pieces.length - 1].push({ point, seen });
  }

  function lift(): void {
    if (pieces[pieces.length - 1].length > 0) pieces.push([]);
  }

  /** The visible length between two samples. It is infinite at the edge of a hole. */
  function gap({ seen: one }: Sample, { seen: other }: Sample): number {
    if (one === undefined || other === undefined) return one === other ? 0 : Infinity;
    return areOutOfSight(window, [one, other]) ? 0 : distance(one, other);
  }

  function refine(start: Sample, end: Sample, halvings: number): void {
    if (halvings === MOST_HALVINGS) return crossNarrow(start, end);
    const middle = halfway(start, end);
    const isBent =
      start.seen &&
      middle.seen &&
      end.seen &&
      distanceToSegment(middle.seen, start.seen, end.seen) > FLATNESS &&
      !areOutOfSight(window, [start.seen, middle.seen, end.seen]);
    if (isBent || Math.max(gap(start, middle), gap(middle, end)) > LONGEST_PIECE) {
      refine(start, middle, halvings + 1);
      refine(middle, end, halvings + 1);
    } else {
      drawTo(middle);
      drawTo(end);
    }
  }

  /** Follows the steeper half only, so that even noise takes a bounded time. */
  function crossNarrow(start: Sample, end: Sample): void {
    let [before, after] = [start, end];
    for (let halving = 0; halving < JUMP_HALVINGS && gap(before, after) > LONGEST_PIECE; halving++) {
      const middle = halfway(before, after);
      if (gap(before, middle) >= gap(middle, after)) after = middle;
      else before = middle;
    }
    if (gap(before, after) > LONGEST_PIECE && isJump(start, before, after, end)) {
      drawTo(before);
      lift();
      drawTo(after);
    }
    drawTo(end);
  }

  let previous: Sample | undefined;
  for (const x of firstAbscissae(from, to)) {
    const sample = sampleAt(x);
    if (previous === undefined) drawTo(sample);
    else refine(previous, sample, 0);
    previous = sample;
  }
  return pieces.filter((piece) => piece.length > 0).map(thinned);
}

/** On very long paper a piece is long even when it is level, so a jump must also keep its share of the rise. */
function isJump(start: Sample, before: Sample, after: Sample, end: Sample): boolean {
  if (!before.seen || !after.seen || !start.seen || !end.seen) return true;
  return Math.abs(after.point[1] - before.point[1]) > 1e-6 * Math.abs(end.point[1] - start.point[1]);
}

/** Drops the samples that the eye would not miss. */
function thinned(samples: readonly Required<Sample>[]): Stroke {
  const kept = [samples[0].point];
  let start = 0;
  for (let end = 2; end < samples.length; end++) {
    let isStraight = end - start <= LONGEST_THINNED_RUN;
    for (let index = start + 1; isStraight && index < end; index++) {
      isStraight = distanceToSegment(samples[index].seen, samples[start].seen, samples[end].seen) <= FLATNESS / 4;
    }
    if (isStraight) continue;
    start = end - 1;
    kept.push(samples[start].point);
  }
  if (samples.length > 1) kept.push(samples[samples.length - 1].point);
  return kept;
}
