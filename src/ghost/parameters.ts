// Lists of parameters that routines of both libraries take.
import { counted } from '../common/diagnostic.js';
import type { Words } from '../common/native.js';
import { BadCall, mustBe, notFinite, requireRange } from '../drawing/library/bad-call.js';
import type { Grid } from '../drawing/surfaces/contours.js';

export const PLACE = [
  ['X', 'real'],
  ['Y', 'real'],
] as const;

export const EDGES = [
  ['XMIN', 'real'],
  ['XMAX', 'real'],
  ['YMIN', 'real'],
  ['YMAX', 'real'],
] as const;

export const DASHES = [
  ['N1', 'integer'],
  ['N2', 'integer'],
  ['N3', 'integer'],
  ['N4', 'integer'],
] as const;

export const SPAN = [
  ['M', 'integer'],
  ['N', 'integer'],
] as const;

export const POINTS = [['XV', 'reals'], ['YV', 'reals'], ...SPAN] as const;

export const ON_OFF = [['ONOFF', 'integer']] as const;

export const VALUE_AND_PLACES = [
  ['Z', 'real'],
  ['NDP', 'integer'],
] as const;

// The arguments that pick a block of heights out of a FORTRAN array, for contours and surfaces.

export const GRID_PARAMETERS = [
  ['A', 'reals'],
  ['JXS', 'integer'],
  ['JXF', 'integer'],
  ['NX', 'integer'],
  ['JYS', 'integer'],
  ['JYF', 'integer'],
  ['NY', 'integer'],
] as const;

export const CONTOUR_PARAMETERS = [...GRID_PARAMETERS, ['H', 'reals'], ['M', 'integer'], ['N', 'integer']] as const;

function requireSubscripts(axis: 'X' | 'Y', first: number, last: number, extent: number, fewest: number): void {
  const [start, finish, size] = [`J${axis}S`, `J${axis}F`, `N${axis}`];
  requireRange(start, first, 1);
  if (last - first + 1 < fewest)
    throw mustBe(`greater than ${start}, which is ${first}`, finish, last).dueOnlyTo(start, finish);
  if (last > extent) throw mustBe(`no greater than ${size}, which is ${extent}`, finish, last).dueOnlyTo(finish, size);
}

/** `fewest` is the number of nodes that there must be each way. */
export function gridOf(
  array: Words,
  jxs: number,
  jxf: number,
  nx: number,
  jys: number,
  jyf: number,
  ny: number,
  name = 'A',
  fewest = 2,
): Grid {
  requireSubscripts('X', jxs, jxf, nx, fewest);
  requireSubscripts('Y', jys, jyf, ny, fewest);
  if ((jyf - 1) * nx + jxf > array.length) {
    const message = `A has only ${counted(array.length, 'element')}, too few for NX = ${nx} and JYF = ${jyf}`;
    throw new BadCall(message, 'A').dueOnlyTo('A', 'JXF', 'NX', 'JYF');
  }
  const [columns, rows] = [jxf - jxs + 1, jyf - jys + 1];
  const heights = new Float64Array(columns * rows);
  for (let row = 0; row < rows; row++) {
    const start = (jys - 1 + row) * nx + jxs - 1;
    heights.set(array.subarray(start, start + columns), row * columns);
  }
  const bad = heights.findIndex((height) => !Number.isFinite(height));
  if (bad >= 0) throw notFinite(name, heights[bad], `${jxs + (bad % columns)},${jys + Math.floor(bad / columns)}`);
  return { columns, rows, heights };
}
