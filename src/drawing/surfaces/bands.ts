// The areas between contours. Band 0 lies below the first level, band 1 between the first and the second, and so on.
import type { Point, Stroke } from '../../devices/frame.js';
import { between, clamped, FAR, withoutRepeats } from '../geometry.js';
import { contoursAt, type Grid } from './contours.js';

/** A corner of a flat piece of a surface, and the value there of what is being contoured. */
export interface Vertex {
  readonly point: Point;
  readonly value: number;
}

/**
 * The outlines of the ground that is at or above a level, in grid units, with each cell as four triangles. The grid is
 * set in a bottomless pit, so every contour closes, and one that would have left the grid follows its edge.
 */
export function groundAbove({ columns, rows, heights }: Grid, level: number): Stroke[] {
  const padded = new Float64Array((columns + 2) * (rows + 2)).fill(-FAR);
  for (let node = 0; node < heights.length; node++)
    padded[(Math.floor(node / columns) + 1) * (columns + 2) + (node % columns) + 1] = heights[node];
  return contoursAt({ columns: columns + 2, rows: rows + 2, heights: padded }, level, true).map((ring) =>
    withoutRepeats(ring.map(([x, y]) => [clamped(x - 1, 0, columns - 1), clamped(y - 1, 0, rows - 1)])),
  );
}

/**
 * Closed rings as one polygon for the even-odd rule. The way from ring to ring is gone over twice, which cancels it.
 */
export function polygonOfRings(rings: readonly Stroke[]): Point[] {
  const wayBack = rings.slice(0, -1).map(([start]) => start);
  return [...rings.flat(), ...wayBack.reverse()];
}

function crossing(one: Vertex, other: Vertex, level: number): Point {
  return between(one.point, other.point, (level / 2 - one.value / 2) / (other.value / 2 - one.value / 2));
}

/** The part of a polygon that is at or above a level (side 1), or below it (side -1). */
function partBeside(polygon: readonly Vertex[], level: number, side: 1 | -1): Vertex[] {
  const isKept = ({ value }: Vertex): boolean => value >= level === side > 0;
  return polygon.flatMap((vertex, index) => {
    const previous = polygon[(index + polygon.length - 1) % polygon.length];
    const cut = isKept(previous) === isKept(vertex) ? [] : [{ point: crossing(previous, vertex, level), value: level }];
    return isKept(vertex) ? [...cut, vertex] : cut;
  });
}

/** Cuts a polygon, along whose sides the value changes evenly, at some rising levels. */
export function bandsOf(polygon: readonly Vertex[], levels: readonly number[]): { band: number; outline: Stroke }[] {
  const values = polygon.map(({ value }) => value);
  const bandAt = (value: number): number => levels.filter((level) => level <= value).length;
  const [first, last] = [bandAt(Math.min(...values)), bandAt(Math.max(...values))];
  return Array.from({ length: last - first + 1 }, (_, index) => {
    const band = first + index;
    const above = band === first ? polygon : partBeside(polygon, levels[band - 1], 1);
    const within = band === last ? above : partBeside(above, levels[band], -1);
    return { band, outline: withoutRepeats(within.map(({ point }) => point)) };
  }).filter(({ outline }) => outline.length > 2);
}

/** The lines along which `bandsOf` cuts. */
export function cutsOf(polygon: readonly Vertex[], levels: readonly number[]): Stroke[] {
  return levels
    .map((level) =>
      polygon.flatMap((vertex, index) => {
        const next = polygon[(index + 1) % polygon.length];
        return vertex.value >= level === next.value >= level ? [] : [crossing(vertex, next, level)];
      }),
    )
    .filter((ends) => ends.length === 2);
}
