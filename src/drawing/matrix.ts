// Transformations of the plane that keep straight lines straight.
import type { Point } from '../devices/frame.js';
import { bounded, difference } from './geometry.js';

/** Takes (x, y) to (a x + c y + e, b x + d y + f). This is the order of a FORTRAN array of 2 by 3. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function transformed([a, b, c, d, e, f]: Matrix, [x, y]: Point): Point {
  return [bounded(a * x + c * y + e), bounded(b * x + d * y + f)];
}

/** The matrix that takes the origin, and a step along each axis, to these. */
export function matrixOf(origin: Point, across: Point, up: Point): Matrix {
  return [...across, ...up, ...origin];
}

/** One transformation and then another. */
export function combined(first: Matrix, then: Matrix): Matrix {
  const linear: Matrix = [then[0], then[1], then[2], then[3], 0, 0];
  return matrixOf(
    transformed(then, [first[4], first[5]]),
    transformed(linear, [first[0], first[1]]),
    transformed(linear, [first[2], first[3]]),
  );
}

/** Scales and then turns about a fixed point, and then shifts. */
export function matrixAbout(fixed: Point, [across, up]: Point, angle: number, shift: Point): Matrix {
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  const linear = matrixOf([0, 0], [across * cosine, across * sine], [-up * sine, up * cosine]);
  const [x, y] = difference(fixed, transformed(linear, fixed));
  return combined(linear, [1, 0, 0, 1, x + shift[0], y + shift[1]]);
}
