// Cuts lines to a window, and into dashes. Lengths are millimetres.
import type { Point, Stroke } from '../devices/frame.js';
import { between, clamped, contains, distance, isSamePoint, withoutRepeats, type Rectangle } from './geometry.js';

/** A line meant to lie along an edge can miss it by this much, through rounding in single precision. */
export const EDGE_SLACK = 1e-4;

/** A bit for each edge that a point lies beyond. */
function sidesBeyond({ left, right, bottom, top }: Rectangle, point: Point): number {
  const across = point[0] < left - EDGE_SLACK ? 1 : point[0] > right + EDGE_SLACK ? 2 : 0;
  return across | (point[1] < bottom - EDGE_SLACK ? 4 : point[1] > top + EDGE_SLACK ? 8 : 0);
}

/** Whether all the points lie beyond one edge, so that nothing between them can show. */
export function areOutOfSight(window: Rectangle, points: Stroke): boolean {
  return points.reduce((sides, point) => sides & sidesBeyond(window, point), 15) !== 0;
}

function heldWithin(window: Rectangle, point: Point): Point {
  if (contains(window, point)) return point;
  return [clamped(point[0], window.left, window.right), clamped(point[1], window.bottom, window.top)];
}

function crossing(one: Point, other: Point, { left, right, bottom, top }: Rectangle, sides: number): Point {
  const axis = sides & 3 ? 0 : 1;
  const edge = sides & 1 ? left : sides & 2 ? right : sides & 4 ? bottom : top;
  // Working from the nearer end keeps the precision when the other is very far away.
  const [near, far] = Math.abs(one[axis] - edge) <= Math.abs(other[axis] - edge) ? [one, other] : [other, one];
  const [x, y] = between(near, far, clamped((edge - near[axis]) / (far[axis] - near[axis]), 0, 1));
  return axis === 0 ? [edge, y] : [x, edge];
}

/** The part of a segment that shows, by Cohen and Sutherland's method. */
export function clipSegment(from: Point, to: Point, window: Rectangle): [Point, Point] | undefined {
  if (window.left > window.right || window.bottom > window.top) return undefined;
  for (let cuts = 0; cuts <= 4; cuts++) {
    const fromSides = sidesBeyond(window, from);
    const toSides = sidesBeyond(window, to);
    if ((fromSides | toSides) === 0) return [heldWithin(window, from), heldWithin(window, to)];
    if (fromSides & toSides) break;
    if (fromSides) from = crossing(from, to, window, fromSides);
    else to = crossing(from, to, window, toSides);
  }
  return undefined;
}

/** The pieces of a stroke that show. A stroke of one point is a dot. */
export function clipStroke(stroke: Stroke, window: Rectangle): Stroke[] {
  if (stroke.every((point) => contains(window, point))) return stroke.length === 0 ? [] : [stroke];
  if (stroke.length === 1) return clipSegment(stroke[0], stroke[0], window) ? [[heldWithin(window, stroke[0])]] : [];
  const pieces: Point[][] = [];
  for (let index = 1; index < stroke.length; index++) {
    const visible = clipSegment(stroke[index - 1], stroke[index], window);
    if (visible === undefined || isSamePoint(...visible)) continue;
    const piece = pieces.at(-1);
    if (piece !== undefined && isSamePoint(piece[piece.length - 1], visible[0])) piece.push(visible[1]);
    else pieces.push(visible);
  }
  return pieces;
}

/** The part of a polygon that shows, by Sutherland and Hodgman's method. It is empty if none does. */
export function clipPolygon(polygon: Stroke, window: Rectangle): Stroke {
  if (window.left >= window.right || window.bottom >= window.top) return [];
  let corners = polygon;
  for (const side of [1, 2, 4, 8]) {
    const isBeyond = (point: Point): boolean => (sidesBeyond(window, point) & side) !== 0;
    corners = corners.flatMap((corner, index, all) => {
      const previous = all[(index + all.length - 1) % all.length];
      const cut = isBeyond(previous) === isBeyond(corner) ? [] : [crossing(previous, corner, window, side)];
      return isBeyond(corner) ? cut : [...cut, corner];
    });
  }
  const visible = withoutRepeats(corners.map((corner) => heldWithin(window, corner)));
  return visible.length < 3 ? [] : visible;
}

/**
 * Hands on the dashes of a stroke that show. `pattern` has the lengths drawn and left blank, by turns, and `phase` is
 * how far into it the stroke starts. Returns the phase at the end. The part out of sight costs no time, however long.
 */
export function eachDash(
  stroke: Stroke,
  window: Rectangle,
  pattern: readonly number[],
  phase: number,
  take: (dash: Stroke) => void,
): number {
  const period = pattern.reduce((total, length) => total + length, 0);
  const crumb = Math.min(period, 1) * 1e-9;
  let dash: Point[] = [];

  function draw(from: Point, to: Point): void {
    if (dash.length > 0 && distance(dash[dash.length - 1], from) > crumb) {
      take(dash);
      dash = [];
    }
    if (dash.length === 0) dash.push(from);
    dash.push(to);
  }

  function drawAlong(from: Point, to: Point, startPhase: number): void {
    const length = distance(from, to);
    for (let start = -startPhase, part = 0; start < length; part = (part + 1) % pattern.length) {
      const [first, last] = [Math.max(start, 0), Math.min(start + pattern[part], length)];
      if (part % 2 === 0 && last - first > crumb) {
        draw(between(from, to, first / length), last === length ? to : between(from, to, last / length));
      }
      start += pattern[part];
    }
  }

  for (let index = 1; index < stroke.length; index++) {
    const from = stroke[index - 1];
    const visible = clipSegment(from, stroke[index], window);
    if (visible !== undefined) drawAlong(...visible, (phase + distance(from, visible[0])) % period);
    phase = (phase + distance(from, stroke[index])) % period;
  }
  if (dash.length > 0) take(dash);
  return phase;
}
