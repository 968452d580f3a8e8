// Smooth curves through points, as chains of cubic Bezier arcs.
import type { Point, Stroke } from '../../devices/frame.js';
import { areOutOfSight } from '../clip.js';
import { between, clamped, difference, distance, distanceToSegment, sum, turned, type View } from '../geometry.js';

export type Arc = readonly [start: Point, startHandle: Point, endHandle: Point, end: Point];

/** How far, in millimetres, the straight pieces of a curve may stray from it. */
export const FLATNESS = 0.02;

/** The influence of a spline's end at least halves at each point, so none is left after this many. */
const RUN_UP = 40;
const MOST_HALVINGS = 40;
/** No arc that is in sight needs so many. It bounds the work where rounding has made nonsense of the geometry. */
const MOST_POINTS_IN_ARC = 4096;

function halvesOf([start, startHandle, endHandle, end]: Arc): [Arc, Arc] {
  const [first, middle, last] = [
    between(start, startHandle, 0.5),
    between(startHandle, endHandle, 0.5),
    between(endHandle, end, 0.5),
  ];
  const [before, after] = [between(first, middle, 0.5), between(middle, last, 0.5)];
  const centre = between(before, after, 0.5);
  return [
    [start, first, before, centre],
    [centre, after, last, end],
  ];
}

/** A chain of arcs as straight pieces, with more of them where it bends and none to spare out of sight. */
export function flattened(arcs: readonly Arc[], { toPaper, window }: View): Point[] {
  const points: Point[] = arcs.length === 0 ? [] : [arcs[0][0]];

  function divide(arc: Arc, halvings: number, mostPoints: number): void {
    const seen = arc.map(toPaper);
    const bulge = Math.max(distanceToSegment(seen[1], seen[0], seen[3]), distanceToSegment(seen[2], seen[0], seen[3]));
    if (bulge > FLATNESS && halvings < MOST_HALVINGS && points.length < mostPoints && !areOutOfSight(window, seen)) {
      for (const half of halvesOf(arc)) divide(half, halvings + 1, mostPoints);
    } else points.push(arc[3]);
  }

  for (const arc of arcs) divide(arc, 0, points.length + MOST_POINTS_IN_ARC);
  return points;
}

/** Points along a chain of arcs, close enough to show its extent when there is no view of it yet. */
export function roughly(arcs: readonly Arc[]): Point[] {
  let pieces = arcs;
  for (let halving = 0; halving < 6; halving++) pieces = pieces.flatMap(halvesOf);
  return pieces.flatMap(([start, , , end], index) => (index === 0 ? [start, end] : [end]));
}

/**
 * A curve that does not depend on the direction of the axes, through two or more points of which no two neighbours are
 * the same. At each point it has the tangent of the circle through that point and its neighbours, and the handles have
 * the length that best imitates a circle. They are cut short beside a much shorter chord, and never pass half their own
 * chord, which is what prevents loops.
 */
export function shapeThrough(points: Stroke, isClosed: boolean): Arc[] {
  const count = isClosed ? points.length : points.length - 1;
  const chords = Array.from({ length: count }, (_, index) => {
    const [start, end] = [points[index], points[(index + 1) % points.length]];
    const [across, up] = difference(end, start);
    return { start, end, length: distance(start, end), heading: Math.atan2(up, across) };
  });
  type Chord = (typeof chords)[number];

  /** The angle from a chord to the tangent where it meets a neighbour, and the length of the handle there. */
  function handleBeside(chord: Chord, neighbour: Chord, side: 1 | -1): [angle: number, length: number] {
    const turn = neighbour.heading - chord.heading;
    const ratio = neighbour.length / chord.length;
    const isReversal = Math.cos(turn) < -1 + 1e-12;
    const angle = isReversal ? (side * Math.PI) / 2 : Math.atan2(Math.sin(turn), ratio + Math.cos(turn));
    const circular = 1 / (3 * Math.cos(angle / 2) ** 2);
    return [angle, chord.length * Math.min(circular, 0.6 * Math.sqrt(ratio))];
  }

  return chords.map((chord, index): Arc => {
    const { start, end, heading, length } = chord;
    const atStart = isClosed || index > 0 ? handleBeside(chord, chords[(index + count - 1) % count], -1) : undefined;
    const atEnd = isClosed || index < count - 1 ? handleBeside(chord, chords[(index + 1) % count], 1) : undefined;
    // A free end mirrors the other end of its arc.
    const [startAngle, startLength] = atStart ?? (atEnd ? [-atEnd[0], atEnd[1]] : [0, length / 3]);
    const [endAngle, endLength] = atEnd ?? [-startAngle, startLength];
    // Long handles would blow a zigzag up into bulbs. Only an arc that could be part of a circle keeps them.
    const twist = atStart && atEnd ? (startAngle + endAngle) / 2 : startAngle;
    const longest = length * clamped(0.8 * Math.max(0, Math.cos(twist)) ** 2, 0.1, 0.5);
    return [
      start,
      sum(start, turned([Math.min(startLength, longest), 0], heading + startAngle)),
      sum(end, turned([-Math.min(endLength, longest), 0], heading + endAngle)),
      end,
    ];
  });
}

/** How a curve's tangent at a point follows, in each coordinate, from the chords before and after it. */
export type Blend = (before: number, after: number) => number;

/** Catmull and Rom's. */
export const ARITHMETIC_MEAN: Blend = (before, after) => (before + after) / 2;
/** It never overshoots: each coordinate turns back only at a point. */
export const HARMONIC_MEAN: Blend = (before, after) =>
  Math.sign(before) * Math.sign(after) > 0 ? 2 / (1 / before + 1 / after) : 0;

/** Cubics with a uniform parameter through two or more points. An open end has no second derivative. */
export function uniformCurveThrough(points: Stroke, isClosed: boolean, blend: Blend): Arc[] {
  const count = isClosed ? points.length : points.length - 1;
  const after = (index: number): Point => points[(index + 1) % points.length];
  const chords = points.slice(0, count).map((point, index) => difference(after(index), point));
  const tangentBetween = (before: Point, next: Point): Point => [blend(before[0], next[0]), blend(before[1], next[1])];
  const freeEnd = (chord: Point, other = chord): Point => between(other, chord, 1.5);

  return chords.map((chord, index): Arc => {
    const atStart = isClosed || index > 0 ? tangentBetween(chords[(index + count - 1) % count], chord) : undefined;
    const atEnd = isClosed || index < count - 1 ? tangentBetween(chord, chords[(index + 1) % count]) : undefined;
    const [leaving, arriving] = [atStart ?? freeEnd(chord, atEnd), atEnd ?? freeEnd(chord, atStart)];
    const [start, end] = [points[index], after(index)];
    return [start, sum(start, turned(leaving, 0, 1 / 3)), sum(end, turned(arriving, 0, -1 / 3)), end];
  });
}

/** An upright ellipse, anticlockwise from its right. Sixteen arcs keep within a ten-millionth of the radius. */
export function ellipseAbout(centre: Point, across: number, up: number): Arc[] {
  const step = Math.PI / 8;
  const handle = (4 / 3) * Math.tan(step / 4);
  const at = (index: number, ahead: number): Point => {
    const [x, y] = turned([1, ahead], (index % 16) * step);
    return sum(centre, [x * across, y * up]);
  };
  return Array.from({ length: 16 }, (_, index) => [
    at(index, 0),
    at(index, handle),
    at(index + 1, -handle),
    at(index + 1, 0),
  ]);
}

/** The slopes that make the curvature continuous, from the usual tridiagonal equations. Each end arc is a parabola. */
function splineSlopes(steps: Stroke): number[] {
  const secants = steps.map(([across, up]) => up / across);
  if (steps.length === 1) return [secants[0], secants[0]];
  // After elimination, each slope is its entry here less a multiple of the next.
  const slopes = [2 * secants[0]];
  const multiples = [1];
  for (let index = 1; index < steps.length; index++) {
    const share = steps[index][0] / (steps[index - 1][0] + steps[index][0]);
    const pivot = 2 - share * multiples[index - 1];
    slopes.push((3 * (share * secants[index - 1] + (1 - share) * secants[index]) - share * slopes[index - 1]) / pivot);
    multiples.push((1 - share) / pivot);
  }
  const last = steps.length - 1;
  slopes.push((2 * secants[last] - slopes[last]) / (1 - multiples[last]));
  for (let index = last; index >= 0; index--) slopes[index] -= multiples[index] * slopes[index + 1];
  return slopes;
}

/** The one nearer to zero, or zero if their signs differ. */
function milder(one: number, other: number): number {
  return clamped(one, Math.min(0, other), Math.max(0, other));
}

/**
 * A spline swings wildly beside a step or a sudden change of spacing. So each arc keeps its slopes from 0 to three
 * times its chord's, which makes it monotonic (Fritsch and Carlson), with more allowed only as far as the points on
 * both sides agree that it bends. The spline through smooth data is within these bounds already.
 */
function restrained(slopes: readonly number[], steps: Stroke): number[] {
  const secants = steps.map(([across, up]) => up / across);
  const bends = secants
    .slice(1)
    .map((next, index) => (next - secants[index]) / (steps[index][0] + steps[index + 1][0]));
  const bendAt = (index: number): number => bends[clamped(index, 0, bends.length - 1)] ?? 0;
  const kept = [...slopes];
  secants.forEach((secant, index) => {
    // An end arc has neighbours on one side only, and asks two of them.
    const first = Math.min(Math.max(index - 1, 0), bends.length - 2);
    const leeway = 2 * milder(bendAt(first), bendAt(first + 1)) * steps[index][0];
    [secant - leeway, secant + leeway].forEach((bent, end) => {
      const bounds = [0, 3 * secant, bent];
      kept[index + end] = clamped(kept[index + end], Math.min(...bounds), Math.max(...bounds));
    });
  });
  return kept;
}

/** A cubic spline, kept from overshooting, through two or more points with increasing abscissae. */
export function graphThrough(points: Stroke): Arc[] {
  const steps = points.slice(1).map((point, index) => difference(point, points[index]));
  const slopes = restrained(splineSlopes(steps), steps);
  return steps.map(([across], index): Arc => {
    const [start, end, third] = [points[index], points[index + 1], across / 3];
    return [start, sum(start, [third, third * slopes[index]]), sum(end, [-third, -third * slopes[index + 1]]), end];
  });
}

/** One period of a periodic graph, from the first point to its image. The points must span less than the period. */
export function periodThrough(points: Stroke, period: number): Arc[] {
  const imageOf = (index: number): Point => {
    const laps = Math.floor(index / points.length);
    return sum(points[index - laps * points.length], [laps * period, 0]);
  };
  const images = Array.from({ length: points.length + 1 + 2 * RUN_UP }, (_, index) => imageOf(index - RUN_UP));
  return graphThrough(images).slice(RUN_UP, -RUN_UP);
}

/** The ordinate of a graph made by `graphThrough`, at an abscissa within it. */
export function ordinateOf(arcs: readonly Arc[], x: number): number {
  const arc = arcs.find(([, , , end]) => x <= end[0]) ?? arcs[arcs.length - 1];
  const t = (x - arc[0][0]) / (arc[3][0] - arc[0][0]);
  const s = 1 - t;
  return s * s * (s * arc[0][1] + 3 * t * arc[1][1]) + t * t * (3 * s * arc[2][1] + t * arc[3][1]);
}
