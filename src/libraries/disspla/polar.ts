// Polar axes, on which the x of a point of data is its angle and the y its radius.
import type { Point } from '../../devices/frame.js';
import { clipStroke } from '../../drawing/clip.js';
import { clamped, difference, distance, outlineOf, radiansIn, rectangle, sum, turned } from '../../drawing/geometry.js';

export interface PolarScale {
  /** In inches from the corner of the plot area. */
  readonly pole: Point;
  /** Radians in one unit of angle. */
  readonly turn: number;
  /** The radius at the pole, and its units to the inch. */
  readonly first: number;
  readonly step: number;
}

const CIRCLE_CHORDS = 180;
/** In inches. A finer ruling would be solid ink. */
const FINEST_RULING = 0.01;

export function polarPlace({ pole, turn, first, step }: PolarScale, [angle, radius]: Point): Point {
  return sum(pole, turned([(radius - first) / step, 0], angle * turn));
}

/** The angle is from 0 up to a whole turn. */
export function polarValues({ pole, turn, first, step }: PolarScale, place: Point): Point {
  const [x, y] = difference(place, pole);
  return [((Math.atan2(y, x) + 2 * Math.PI) % (2 * Math.PI)) / turn, first + Math.hypot(x, y) * step];
}

/**
 * Rays and circles within an area. A count is lines to 30 degrees or an inch. -K puts them K degrees or inches apart.
 */
export function polarRuling({ pole }: PolarScale, size: Point, rays: number, circles: number): (readonly Point[])[] {
  const area = rectangle(0, size[0], 0, size[1]);
  const reach = Math.max(...outlineOf(area).map((corner) => distance(corner, pole)));
  const nearest = distance(pole, [clamped(pole[0], 0, size[0]), clamped(pole[1], 0, size[1])]);
  const spaced = (count: number, step: number, from: number, to: number): number[] => {
    const gap = Math.max(count > 0 ? step / count : -count, FINEST_RULING);
    const first = Math.floor(from / gap);
    const length = count === 0 ? 0 : Math.ceil(to / gap - 1e-9) - first;
    return Array.from({ length }, (_, index) => (first + index) * gap);
  };
  const at = (inches: number, degrees: number): Point => sum(pole, turned([inches, 0], radiansIn(degrees)));
  const circle = (inches: number): Point[] =>
    Array.from({ length: CIRCLE_CHORDS + 1 }, (_, index) => at(inches, (360 * index) / CIRCLE_CHORDS));
  const shown = (line: readonly Point[]): (readonly Point[])[] =>
    clipStroke(line, area).filter((piece) => piece.length > 1);
  return [
    ...spaced(rays, 30, 0, 360).flatMap((degrees) => shown([pole, at(reach, degrees)])),
    ...spaced(circles, 1, nearest, reach)
      .slice(1)
      .flatMap((inches) => shown(circle(inches))),
  ];
}
