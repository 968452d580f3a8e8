// Heights at scattered points, carried to a grid that can be contoured.
import type { Point } from '../../../devices/frame.js';
import { boundsOf, FAR, heightOf, mappingBetween, rectangle, widthOf } from '../../../drawing/geometry.js';
import {
  BadCall,
  elementsOf,
  pointsOf,
  requireElements,
  requireRange,
  shown,
} from '../../../drawing/library/bad-call.js';
import { fittedParaboloid, weightedMean, type Estimator, type Sample } from '../../../drawing/surfaces/gridding.js';
import { EDGES, PLACE } from '../../parameters.js';
import { routine, type Routine80 } from '../ghost.js';
import { requireRoom } from './enquiry.js';

const SCATTER = [
  ['XV', 'reals'],
  ['YV', 'reals'],
  ['ZV', 'reals'],
  ['N', 'integer'],
] as const;
/**
 * REGRID first looks as far as should take in so many points, and takes a point as it is within this share of the
 * whole.
 */
const POINTS_IN_REACH = 30;
const CAPTURE = 1e-3;
const FEWEST_POINTS = 6;

function interpolator(name: string, estimate: Estimator, summary: string): Routine80 {
  return routine({
    name,
    parameters: [...SCATTER, ...PLACE, ['RADIUS', 'real'], ['TOL', 'real'], ['Z', 'reals'], ['IFAIL', 'integers']],
    summary,
    body(_, xs, ys, zs, count, x, y, radius, tolerance, result, failure) {
      requireRange('N', count, 1);
      [xs, ys, zs].forEach((words, index) => requireElements(SCATTER[index][0], words, count));
      const samples: Sample[] = [];
      let height: number | undefined;
      for (let index = 0; index < count && height === undefined; index++) {
        const offset: Point = [xs[index] - x, ys[index] - y];
        const length = Math.sqrt(offset[0] ** 2 + offset[1] ** 2);
        if (length <= Math.max(tolerance, 0)) height = zs[index];
        else if (length < radius) samples.push({ offset, distance: length, height: zs[index] });
      }
      height ??= estimate(samples, radius);
      [result[0], failure[0]] = [height ?? 0, Number(height === undefined)];
    },
  });
}

export const GRIDDING_ROUTINES = [
  interpolator(
    'INTRP1',
    fittedParaboloid,
    'Sets Z to the height at (X, Y) of the paraboloid that best fits those of N scattered points that lie ' +
      'within RADIUS. ' +
      'A point within TOL gives its own height. IFAIL is 1 if there are too few, and otherwise 0.',
  ),
  interpolator('INTRP2', weightedMean, 'As INTRP1, by a mean whose weights fall as the fourth power of the distance.'),
  routine({
    name: 'REGRID',
    parameters: [...SCATTER, ...EDGES, ['A', 'reals'], ['NX', 'integer'], ['NY', 'integer'], ['INTERP', 'subroutine']],
    summary:
      'Fills A(NX, NY) with heights on an even grid over a rectangle, from N scattered points. ' +
      "INTERP is INTRP1, INTRP2 or the program's own routine with their arguments.",
    body(_, xs, ys, zs, count, left, right, bottom, top, grid, columns, rows, interpolate) {
      requireRange('N', count, FEWEST_POINTS);
      requireRange('NX', columns, 2);
      requireRange('NY', rows, 2);
      requireRoom('A', grid, columns * rows);
      elementsOf('ZV', zs, 1, count);
      const extent = boundsOf([...pointsOf(xs, ys, 1, count), [left, bottom], [right, top]]);
      const diagonal = Math.hypot(widthOf(extent), heightOf(extent));
      const reach = Math.sqrt((POINTS_IN_REACH * widthOf(extent) * heightOf(extent)) / (Math.PI * count));
      if (!(reach > 0 && diagonal < FAR))
        throw new BadCall('the points and the grid cover no area that can be measured');
      const toGrid = mappingBetween(rectangle(0, columns - 1, 0, rows - 1), rectangle(left, right, bottom, top));
      const heightAt = ([x, y]: Point): number => {
        for (let radius = reach; ; radius *= 2) {
          const given = [xs, ys, zs, { integer: count }, x, y, radius, CAPTURE * diagonal, 0, { integer: 0 }];
          const [height, failure] = interpolate(...given).slice(-2);
          if (failure === 0) return height;
          if (radius > diagonal) throw new BadCall(`INTERP finds no height at (${shown(x)}, ${shown(y)})`, 'INTERP');
        }
      };
      grid.set(
        Array.from({ length: columns * rows }, (_, node) =>
          heightAt(toGrid([node % columns, Math.floor(node / columns)])),
        ),
      );
    },
  }),
];
