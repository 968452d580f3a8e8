// What shows of lines and faces behind convex faces.
//
// A point is outside a convex face if it is beyond any one of its sides. So a figure is cut along each side in turn:
// what lies beyond shows, and the rest goes on to the next side. Whatever is left at the end is hidden.
import type { Point, Stroke } from '../../devices/frame.js';
import { between, boundsOf, distance, overlaps, withoutRepeats } from '../geometry.js';

/** Millimetres. Faces that touch do not hide each other's edges. */
const ALLOWANCE = 1e-6;

/** Twice the area, and positive if the corners go anticlockwise. */
function areaOf(polygon: Stroke): number {
  const [originX, originY] = polygon[0];
  return polygon.reduce((total, [x, y], index) => {
    const [nextX, nextY] = polygon[(index + 1) % polygon.length];
    return total + (x - originX) * (nextY - originY) - (nextX - originX) * (y - originY);
  }, 0);
}

/** The part of a figure where `depth` is positive. Two points are a line, and more are a polygon. */
function partWhere(figure: Stroke, depth: (point: Point) => number): Stroke {
  return figure.flatMap((point, index) => {
    const previous = figure[(index + figure.length - 1) % figure.length];
    const [before, now] = [depth(previous), depth(point)];
    const isCut = before > 0 !== now > 0 && (figure.length > 2 || index > 0);
    return [...(isCut ? [between(previous, point, before / (before - now))] : []), ...(now > 0 ? [point] : [])];
  });
}

function partsOutside(figure: Stroke, cover: Stroke): Stroke[] {
  const turn = Math.sign(areaOf(cover));
  if (turn === 0 || !overlaps(boundsOf(figure), boundsOf(cover))) return [figure];
  const shown: Stroke[] = [];
  let rest = figure;
  cover.forEach((from, index) => {
    const to = cover[(index + 1) % cover.length];
    const length = distance(from, to);
    if (length === 0) return;
    const depth = ([x, y]: Point): number =>
      (turn * ((to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]))) / length - ALLOWANCE;
    shown.push(withoutRepeats(partWhere(rest, (point) => -depth(point))));
    rest = partWhere(rest, depth);
  });
  if (rest.length === 0) return [figure];
  return shown.filter((part) =>
    figure.length > 2
      ? part.length > 2 && Math.abs(areaOf(part)) > 1e3 * ALLOWANCE
      : part.length === 2 && distance(part[0], part[1]) > 100 * ALLOWANCE,
  );
}

/** The pieces of a straight line, or of a convex polygon, that no cover hides. */
export function uncovered(figure: Stroke, covers: readonly Stroke[]): Stroke[] {
  return covers.reduce((pieces, cover) => pieces.flatMap((piece) => partsOutside(piece, cover)), [figure]);
}
