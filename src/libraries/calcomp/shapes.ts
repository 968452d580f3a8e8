// The curves of the functional software, as points in the program's units.
import type { Point, Stroke } from '../../devices/frame.js';
import {
  clamped,
  difference,
  DIRECTIONS,
  distance,
  pointAlong,
  sum,
  turned,
  withoutRepeats,
  type Direction,
} from '../../drawing/geometry.js';

/** In inches. */
const CHORD = 0.015;
export const CIRCLE_DASH = 7 * CHORD;
const PIECES_AN_INCH = 10;
const MOST_PIECES = 100_000;

/** The points of a curve for a parameter from 0 to 1, in about so many pieces. */
export function sampled(pieces: number, pointAt: (fraction: number) => Point): Point[] {
  const count = clamped(Math.ceil(pieces - 1e-9) || 1, 1, MOST_PIECES);
  return Array.from({ length: count + 1 }, (_, index) => pointAt(index / count));
}

/** An arc from `start`, whose distance from its centre is given for each angle on the way. Angles are radians. */
export function arcFrom(
  start: Point,
  from: number,
  to: number,
  radiusAt: (angle: number, fraction: number) => number,
  longestRadius: number,
): Point[] {
  const centre = difference(start, turned([radiusAt(from, 0), 0], from));
  // However small the arc, it keeps its shape under a large FACTOR.
  return sampled(Math.abs(to - from) * Math.max(longestRadius / CHORD, 8), (fraction) => {
    const angle = from + (to - from) * fraction;
    return sum(centre, turned([radiusAt(angle, fraction), 0], angle));
  });
}

/** Sides of one length from `start`, turning left by each of `turns` in rotation. Angles are radians. */
export function polygonFrom(
  start: Point,
  side: number,
  count: number,
  heading: number,
  turns: readonly number[],
): Point[] {
  const corners = [start];
  for (let index = 0; index < count; heading += turns[index++ % turns.length])
    corners.push(sum(corners[index], turned([side, 0], heading)));
  return corners;
}

/** The direction at a point between two chords: their sum, each weighted by the squared length of the other. */
function directionBetween(before: Point, after: Point): Point {
  const [lengthBefore, lengthAfter] = [Math.hypot(...before), Math.hypot(...after)];
  const direction = sum(turned(before, 0, lengthAfter ** 2), turned(after, 0, lengthBefore ** 2));
  return turned(direction, 0, 1 / (Math.hypot(...direction) || 1));
}

function mirroredIn(chord: Point, direction: Point): Point {
  return turned(direction, 2 * (Math.atan2(chord[1], chord[0]) - Math.atan2(direction[1], direction[0])));
}

/**
 * A smooth curve, as a cubic for each span between two points. Each end's tangent is as long as the span's shadow on
 * the direction there. A free end mirrors the other end of its span. No two neighbours may be the same.
 */
export function smoothSpans(points: Stroke, isClosed: boolean): Point[][] {
  const count = isClosed ? points.length : points.length - 1;
  const chords = Array.from({ length: count }, (_, index) =>
    difference(points[(index + 1) % points.length], points[index]),
  );
  return chords.map((chord, index) => {
    const atStart = isClosed || index > 0 ? directionBetween(chords[(index + count - 1) % count], chord) : undefined;
    const atEnd = isClosed || index < count - 1 ? directionBetween(chord, chords[(index + 1) % count]) : undefined;
    const straight = directionBetween(chord, chord);
    const [leaving, arriving] = [
      atStart ?? mirroredIn(chord, atEnd ?? straight),
      atEnd ?? mirroredIn(chord, atStart ?? straight),
    ].map((direction) => turned(direction, 0, Math.abs(direction[0] * chord[0] + direction[1] * chord[1])));
    const start = points[index];
    return sampled(Math.max(4, PIECES_AN_INCH * (Math.hypot(...leaving) + Math.hypot(...arriving))), (t) => {
      const along = (axis: Direction): number =>
        start[axis] + t * t * (3 - 2 * t) * chord[axis] + t * (1 - t) * ((1 - t) * leaving[axis] - t * arriving[axis]);
      return t === 1 ? points[(index + 1) % points.length] : [along(0), along(1)];
    });
  });
}

export function smoothThrough(points: Stroke): Stroke {
  const distinct = withoutRepeats(points);
  return [distinct[0], ...smoothSpans(distinct, false).flatMap((span) => span.slice(1))];
}

/**
 * The rectangular hyperbola through three points that rise or fall in both x and y, which keeps to their box. Where
 * only one coordinate does, the parabola in that one. Undefined if neither does.
 */
export function conicThrough(points: readonly [Point, Point, Point]): Stroke | undefined {
  const [first, middle, last] = points;
  const shares = DIRECTIONS.map((axis) => (middle[axis] - first[axis]) / (last[axis] - first[axis]));
  const steady = DIRECTIONS.filter((axis) => shares[axis] > 0 && shares[axis] < 1);
  if (steady.length === 0) return undefined;
  const [axis, other] = steady[0] === 0 ? [0, 1] : [1, 0];
  const share = shares[axis];
  const [rise, bulge] = [last[other] - first[other], middle[other] - first[other]];
  const bend = ((1 - shares[other]) * share) / (shares[other] * (1 - share));
  const riseAt = (t: number): number =>
    steady.length === 2
      ? (rise * t) / (t + bend * (1 - t))
      : rise * t + ((bulge - rise * share) * t * (1 - t)) / (share * (1 - share));
  const part = (from: number, to: number, length: number): Point[] =>
    sampled(Math.max(16, 2 * PIECES_AN_INCH * length), (fraction) => {
      const t = from + (to - from) * fraction;
      return pointAlong(steady[0], first[axis] + (last[axis] - first[axis]) * t, first[other] + riseAt(t));
    });
  return [...part(0, share, distance(first, middle)), ...part(share, 1, distance(middle, last)).slice(1)];
}
