import type { Words } from '../../../common/native.js';
import type { Point, Stroke } from '../../../devices/frame.js';
import { roundedOut } from '../../../drawing/axes/ticks.js';
import { clipStroke } from '../../../drawing/clip.js';
import {
  flattened,
  graphThrough,
  ordinateOf,
  periodThrough,
  roughly,
  shapeThrough,
  type Arc,
} from '../../../drawing/curves/curves.js';
import { graphOf } from '../../../drawing/curves/function-graph.js';
import { surveyOf } from '../../../drawing/curves/function-range.js';
import {
  boundsOf,
  distance,
  FAR,
  intersection,
  isUsableSpan,
  rectangle,
  sum,
  upright,
  widthOf,
  withoutRepeats,
  type Rectangle,
} from '../../../drawing/geometry.js';
import { BadCall, mustBe, pointsOf, requirePositive, requireRange, shown } from '../../../drawing/library/bad-call.js';
import { POINTS, SPAN } from '../../parameters.js';
import { setCarriagesAt } from '../carriage.js';
import { CHARACTER_SETS, LAST_SERIAL_NUMBER } from '../character-sets.js';
import { routine, type Ghost1967 } from '../ghost.js';
import { closestView, drawPath } from '../pen.js';
import { axisOf } from '../scales.js';
import { awaitsCurve, requireMapping, selectedLimits, selectedRegion, setMathematicalRegion } from '../spaces.js';
import type { State1967 } from '../state.js';
import type { StoredValue } from '../tape/records.js';
import { type } from '../typewriter.js';

/** Any more are joined by straight lines. */
const MOST_SMOOTHED = 100;
/** Any more would only blacken the region. */
const MOST_PERIODIC_ARCS = 100_000;

function storedPoints(xs: Words, ys: Words, m: number, n: number, ...rest: number[]): StoredValue[] {
  return [Array.from(xs.subarray(m - 1, n)), Array.from(ys.subarray(m - 1, n)), 1, n - m + 1, ...rest];
}

/** If REGION left the y limits open, chooses them to hold the part of a curve between the x limits. */
function fitRegionTo(state: State1967, outline: () => Stroke): void {
  if (!awaitsCurve(state)) return;
  const { region, limits } = state.mathematical;
  const points = outline();
  const visible = clipStroke(points, { ...upright(region), bottom: -FAR, top: FAR }).flat();
  const { bottom, top } = boundsOf(visible.length > 0 ? visible : points);
  const isBounded = Math.max(Math.abs(bottom), Math.abs(top)) < FAR;
  const [from, to] = isBounded ? roundedOut(bottom, top, axisOf(state, 1).hasRoom) : [0, 0];
  if (!isUsableSpan(from, to)) throw new BadCall('the curve has no values from which to choose the y limits');
  setMathematicalRegion(state, rectangle(region.left, region.right, from, to), false);
  state.mathematical = { ...state.mathematical, limits };
}

function drawPolygon(ghost: Ghost1967, points: Stroke): void {
  fitRegionTo(ghost.state, () => points);
  drawPath(ghost, [withoutRepeats(points)]);
}

function drawArcs(ghost: Ghost1967, arcs: readonly Arc[]): void {
  fitRegionTo(ghost.state, () => roughly(arcs));
  drawPath(ghost, [flattened(arcs, closestView(ghost.state))]);
}

function drawShape(ghost: Ghost1967, given: Stroke, isClosed: boolean): void {
  // Points that differ only by rounding would give the curve a direction at random.
  const { left, right, bottom, top } = boundsOf(given);
  const nearness = 1e-6 * Math.min(right - left, top - bottom);
  const points: Point[] = [];
  for (const point of given)
    if (points.length === 0 || distance(point, points[points.length - 1]) > nearness) points.push(point);
  if (isClosed && points.length > 1 && distance(points[0], points[points.length - 1]) <= nearness) points.pop();
  if (given.length > MOST_SMOOTHED || points.length < 2) drawPolygon(ghost, given);
  else drawArcs(ghost, shapeThrough(points, isClosed));
}

/** The points without their repeats. */
export function requireIncreasing(points: Stroke, m: number): Stroke {
  points.forEach(([x, y], index) => {
    if (index === 0) return;
    const [lastX, lastY] = points[index - 1];
    if (x > lastX || (x === lastX && y === lastY)) return;
    const previous = `XV(${m + index - 1}), which is ${shown(lastX)}`;
    const message = `XV(${m + index}) is ${shown(x)}, but must be greater than ${previous}`;
    throw new BadCall(message, 'XV', 'CURVEO draws a curve that turns back');
  });
  return withoutRepeats(points);
}

/** The curve is made from the first period's points. Any after those must lie on it. */
function onePeriod(points: Stroke, period: number): Arc[] {
  const start = points[0][0];
  if (!isUsableSpan(start, start + period)) throw mustBe('of a size with the abscissae', 'PERIOD', period);
  const count = points.findLastIndex(([x]) => x - start < period * (1 - 1e-4)) + 1;
  const arcs = periodThrough(points.slice(0, count), period);
  const { bottom, top } = boundsOf(points);
  const stray = points
    .slice(count)
    .find(
      ([x, y]) =>
        Math.abs(ordinateOf(arcs, start + ((x - start) % period)) - y) > (top - bottom) / 100 + Math.abs(y) * 1e-9,
    );
  if (stray === undefined) return arcs;
  throw new BadCall(
    `PERIOD is ${shown(period)}, but the point at x = ${shown(stray[0])} does not repeat the period before it`,
    'PERIOD',
  );
}

/** As many periods as cover an upright region. */
export function lapsAcross(region: Rectangle, points: Stroke, period: number): Arc[][] {
  const arcs = onePeriod(points, period);
  const [first, last] = [region.left, region.right].map((x) => Math.floor((x - points[0][0]) / period));
  if (!((last - first + 1) * arcs.length <= MOST_PERIODIC_ARCS)) {
    throw mustBe(`larger to be seen in a region ${shown(widthOf(region))} wide`, 'PERIOD', period);
  }
  return Array.from({ length: last - first + 1 }, (_, lap): Point => [(first + lap) * period, 0]).map((shift) =>
    arcs.map(([a, b, c, d]): Arc => [sum(a, shift), sum(b, shift), sum(c, shift), sum(d, shift)]),
  );
}

function drawPeriodic(ghost: Ghost1967, points: Stroke, period: number): void {
  const region = upright(selectedRegion(ghost.state));
  const laps = lapsAcross(region, points, period);
  fitRegionTo(ghost.state, () => roughly(laps.slice(0, 3).flat()));
  const curve = flattened(laps.flat(), closestView(ghost.state));
  drawPath(ghost, clipStroke(curve, { ...region, bottom: -FAR, top: FAR }));
}

export const CURVE_ROUTINES = [
  routine({
    name: 'CURVEO',
    parameters: POINTS,
    section: '4',
    summary: 'Draws a smooth open curve through points M to N. Its shape does not depend on the direction of the axes.',
    stored: storedPoints,
    body: (ghost, ...points) => drawShape(ghost, pointsOf(...points), false),
  }),
  routine({
    name: 'CURVEC',
    parameters: POINTS,
    section: '4',
    summary:
      'Draws a smooth closed curve through points M to N. Its shape does not depend on the direction of the axes.',
    stored: storedPoints,
    body: (ghost, ...points) => drawShape(ghost, pointsOf(...points), true),
  }),
  routine({
    name: 'GRAPHN',
    parameters: POINTS,
    section: '4',
    summary: 'Draws a smooth single-valued graph through points M to N, whose abscissae must increase.',
    stored: storedPoints,
    body(ghost, xs, ys, m, n) {
      const given = pointsOf(xs, ys, m, n);
      const points = given.length > MOST_SMOOTHED ? [] : requireIncreasing(given, m);
      if (points.length < 2) drawPolygon(ghost, given);
      else drawArcs(ghost, graphThrough(points));
    },
  }),
  routine({
    name: 'GRAPHP',
    parameters: [...POINTS, ['PERIOD', 'real']],
    section: '4',
    summary: 'As GRAPHN, but the graph repeats every PERIOD and runs right across the region.',
    stored: storedPoints,
    body(ghost, xs, ys, m, n, period) {
      const given = pointsOf(xs, ys, m, n);
      requirePositive('PERIOD', period);
      if (given.length > MOST_SMOOTHED) drawPolygon(ghost, given);
      else drawPeriodic(ghost, requireIncreasing(given, m), period);
    },
  }),
  routine({
    name: 'GRAPHF',
    parameters: [['FUNXN', 'function']],
    section: '4',
    summary: 'Draws the graph of an EXTERNAL function of one REAL argument, broken at each pole or jump.',
    body(ghost, f) {
      const { state } = ghost;
      const limits = selectedLimits(state);
      const { left, right } =
        state.selected === 'mathematical' ? intersection(limits, upright(selectedRegion(state))) : limits;
      if (left >= right) throw new BadCall('no part of the region lies between the x limits');
      fitRegionTo(state, () => surveyOf(f, left, right));
      const pieces = graphOf(f, left, right, closestView(state));
      if (pieces.length === 0)
        throw new BadCall(`FUNXN has no finite value from ${shown(left)} to ${shown(right)}`, 'FUNXN');
      drawPath(ghost, pieces);
    },
  }),
  routine({
    name: 'PTPLOT',
    parameters: [['X', 'reals'], ['Y', 'reals'], ...SPAN, ['NC', 'integer']],
    section: '7',
    summary: 'Plots character NC of the current set at points M to N. With NC = -1, joins them by straight lines.',
    stored: storedPoints,
    body(ghost, xs, ys, m, n, serialNumber) {
      const points = pointsOf(xs, ys, m, n, ['X', 'Y']);
      requireRange('NC', serialNumber, -1, LAST_SERIAL_NUMBER);
      requireMapping(ghost.state);
      if (serialNumber === -1) return drawPolygon(ghost, points);
      for (const point of points) {
        setCarriagesAt(ghost.state, point);
        type(ghost, (set) => CHARACTER_SETS[set][serialNumber], 'still');
      }
    },
  }),
];
