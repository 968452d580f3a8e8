// Estimates the height of a surface from heights at scattered places.
import type { Point } from '../../devices/frame.js';

export interface Sample {
  /** From the place where the height is wanted. */
  readonly offset: Point;
  readonly distance: number;
  readonly height: number;
}

/** Undefined if the samples do not settle it. All of them lie within `radius`, and none at the place itself. */
export type Estimator = (samples: readonly Sample[], radius: number) => number | undefined;

/** Shepard's mean, with weights that fall as the fourth power of the distance. */
export const weightedMean: Estimator = (samples, radius) => {
  let [total, weights] = [0, 0];
  for (const { distance, height } of samples) {
    const weight = (radius / distance) ** 4;
    [total, weights] = [total + weight * height, weights + weight];
  }
  return weights > 0 ? total / weights : undefined;
};

const TERMS = 4;
/** A term whose column has so small a share of its length left is made up of the others. */
const LEAST_INDEPENDENCE = 1e-6;

/**
 * Falconer's method: the paraboloid a(u² + v²) + bu + cv + d that fits best, with weights that fall to nothing at the
 * radius, so that the estimate does not jump when a sample comes into range. The answer is d.
 *
 * Each column of the weighted equations is made square to those before it (Gram and Schmidt). d is the last unknown, so
 * it is then the projection of the heights on its own column.
 */
export const fittedParaboloid: Estimator = (samples, radius) => {
  if (samples.length < TERMS) return undefined;
  const rows = samples.map(({ offset: [u, v], distance, height }) =>
    [(distance / radius) ** 2, u / radius, v / radius, 1, height].map(
      (term) => (term * (radius - distance)) / distance,
    ),
  );
  const product = (one: number, other: number): number => rows.reduce((total, row) => total + row[one] * row[other], 0);
  const sizes = rows[0].map((_, column) => product(column, column));
  let share = 0;
  for (let column = 0; column < TERMS; column++) {
    const size = product(column, column);
    if (!(size > sizes[column] * LEAST_INDEPENDENCE ** 2)) return undefined;
    for (let later = column + 1; later <= TERMS; later++) {
      share = product(column, later) / size;
      for (const row of rows) row[later] -= share * row[column];
    }
  }
  return share;
};
