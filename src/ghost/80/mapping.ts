// From the user's coordinates to the sheet: first the map onto the viewport, then any transformation.
import type { Point, Stroke } from '../../devices/frame.js';
import {
  bounded,
  difference,
  DIRECTIONS,
  endsOf,
  intersection,
  isUsableSpan,
  mappedRectangle,
  rectangle,
  sum,
  turned,
  upright,
  type Direction,
  type Rectangle,
  type View,
} from '../../drawing/geometry.js';
import { BadCall, shown } from '../../drawing/library/bad-call.js';
import type { Ghost80 } from './ghost.js';
import type { MapRange, State80, PictureTransform } from './state.js';

const DIRECTION_NAMES = ['x', 'y'];
/** Stands for the logarithm of zero. A line to it leaves the window along the axis, as it would in the limit. */
const BOTTOMLESS = -1e9;

/** A value on the scale along which a range is even. */
export function evened({ isLogarithmic }: MapRange, value: number): number {
  if (!isLogarithmic) return value;
  return value > 0 ? Math.log10(value) : BOTTOMLESS;
}

export function unevened({ isLogarithmic }: MapRange, value: number): number {
  return bounded(isLogarithmic ? 10 ** value : value);
}

export function isUsableRange(range: MapRange): boolean {
  const { from, to, isLogarithmic } = range;
  if (isLogarithmic && !(from > 0 && to > 0)) return false;
  return isUsableSpan(from, to) && isUsableSpan(evened(range, from), evened(range, to));
}

export function isAutomatic({ from, to }: MapRange): boolean {
  return from === to;
}

export function requireMapping({ ranges }: State80, directions: readonly Direction[] = DIRECTIONS): void {
  const open = directions.find((direction) => isAutomatic(ranges[direction]));
  if (open === undefined) return;
  throw new BadCall(
    `the map has equal ${DIRECTION_NAMES[open]} limits, and no curve has yet settled them`,
    undefined,
    'draw the data first, or give MAP different limits',
  );
}

export function coordinateOnSheet({ ranges, viewport }: State80, direction: Direction, value: number): number {
  const range = ranges[direction];
  const [from, to] = [evened(range, range.from), evened(range, range.to)];
  const [start, end] = endsOf(viewport, direction);
  return bounded(start + ((evened(range, value) - from) / (to - from)) * (end - start));
}

export function coordinateOfUser({ ranges, viewport }: State80, direction: Direction, length: number): number {
  const range = ranges[direction];
  const [from, to] = [evened(range, range.from), evened(range, range.to)];
  const [start, end] = endsOf(viewport, direction);
  return unevened(range, from + ((length - start) / (end - start)) * (to - from));
}

export function onSheet(state: State80, [x, y]: Point): Point {
  return [coordinateOnSheet(state, 0, x), coordinateOnSheet(state, 1, y)];
}

/** Points that a call has given, on the sheet. Zero is in order on a logarithmic scale, as the foot of a stem. */
export function placed(ghost: Ghost80, points: Stroke): Point[] {
  const { state } = ghost;
  requireMapping(state);
  for (const direction of DIRECTIONS) {
    const negative = state.ranges[direction].isLogarithmic && points.find((point) => point[direction] < 0);
    if (!negative) continue;
    const message = `${DIRECTION_NAMES[direction]} is ${shown(negative[direction])} on a logarithmic scale`;
    ghost.warn(message, undefined, 'it is taken as 0, which lies beyond the end of the scale');
  }
  return points.map((point) => onSheet(state, point));
}

export function placedPoint(ghost: Ghost80, x: number, y: number): Point {
  return placed(ghost, [[x, y]])[0];
}

/** The point that is some way from another, where the way is given in the user's coordinates. */
export function displaced(state: State80, from: Point, by: Point): Point {
  requireMapping(state);
  const moved = (direction: Direction): number =>
    by[direction] === 0
      ? from[direction]
      : coordinateOnSheet(state, direction, coordinateOfUser(state, direction, from[direction]) + by[direction]);
  return [moved(0), moved(1)];
}

/** The data plus a tenth at each end. Data that are all alike are given some room. */
function rangeAround(range: MapRange, values: readonly number[], name: string): MapRange {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) {
    if (range.isLogarithmic && value <= 0) continue;
    [least, most] = [Math.min(least, evened(range, value)), Math.max(most, evened(range, value))];
  }
  const size = Math.max(-least, most);
  const margin = isUsableSpan(least, most) ? (most - least) / 10 : range.isLogarithmic || size < 1e-270 ? 1 : size / 10;
  const fitted = { ...range, from: unevened(range, least - margin), to: unevened(range, most + margin) };
  if (least <= most && isUsableRange(fitted)) return fitted;
  throw new BadCall(`there are no values from which to choose the ${name} limits`, undefined, 'give MAP the limits');
}

/** Settles any range that MAP left open, to hold some points. */
export function fitRangesTo(state: State80, points: Stroke): void {
  const fitted = (direction: Direction): MapRange => {
    const range = state.ranges[direction];
    if (!isAutomatic(range)) return range;
    return rangeAround(
      range,
      points.map((point) => point[direction]),
      DIRECTION_NAMES[direction],
    );
  };
  state.ranges = [fitted(0), fitted(1)];
}

/** The window in the user's coordinates, running the same way as the map. */
export function userWindow({ ranges, window }: State80): Rectangle {
  const [[left, right], [bottom, top]] = DIRECTIONS.map((direction) => {
    const { from, to } = ranges[direction];
    if (window === undefined) return [from, to];
    const ends = endsOf(upright(window), direction);
    return from <= to ? ends : ends.reverse();
  });
  return rectangle(left, right, bottom, top);
}

/** What lines are clipped to, upright. */
export function windowOnSheet({ state, sheet }: Ghost80): Rectangle {
  const { window, viewport, ranges } = state;
  const isOwn = window !== undefined && !ranges.some(isAutomatic);
  return intersection(
    sheet.area,
    isOwn ? mappedRectangle(window, (point) => onSheet(state, point)) : upright(viewport),
  );
}

/** The window, for a figure that is to fill it. */
export function roomOf(ghost: Ghost80): Rectangle {
  const window = windowOnSheet(ghost);
  if (window.left >= window.right || window.bottom >= window.top) throw new BadCall('the window lies off the sheet');
  return window;
}

export function applied({ reference, target = reference, scale, angle }: PictureTransform, point: Point): Point {
  const [across, up] = difference(point, reference);
  return sum(target, turned([bounded(across * scale[0]), bounded(up * scale[1])], angle));
}

export function isTransforming({ transformation: { target, scale, angle }, transformsDrawing }: State80): boolean {
  return transformsDrawing && (target !== undefined || angle !== 0 || scale[0] !== 1 || scale[1] !== 1);
}

export function transformed(state: State80, point: Point): Point {
  return isTransforming(state) ? applied(state.transformation, point) : point;
}

/** For what belongs to the window, such as its border and its axes. It is transformed only when the window is. */
export function withWindow(ghost: Ghost80): Ghost80 {
  const { state } = ghost;
  return state.transformsClipping ? ghost : { ...ghost, state: { ...state, transformsDrawing: false } };
}

export function viewOf(ghost: Ghost80): View {
  const { state, sheet } = ghost;
  const window = state.transformsClipping && isTransforming(state) ? sheet.area : windowOnSheet(ghost);
  return { toPaper: (point) => transformed(state, point), window };
}

/** An angle in the program's unit, as less than a full turn in radians. */
export function radiansOf({ radiansInUnit }: State80, angle: number): number {
  return (angle % ((2 * Math.PI) / radiansInUnit)) * radiansInUnit;
}
