// Bar charts in three dimensions. The fronts of the bars face the eye, and their sides run back at an angle.
import type { Point } from '../../../devices/frame.js';
import { clamped, FAR, heightOf, mappingBetween, radiansIn, rectangle, widthOf } from '../../../drawing/geometry.js';
import { BadCall, requirePositive, requireRange, requireSpan } from '../../../drawing/library/bad-call.js';
import type { Grid } from '../../../drawing/surfaces/contours.js';
import { heightRangeOf } from '../../../drawing/surfaces/scene.js';
import { GRID_PARAMETERS, gridOf } from '../../parameters.js';
import { routine, type Ghost80 } from '../ghost.js';
import { roomOf } from '../mapping.js';
import { drawFaces, inTurn, type Face } from '../pen.js';
import type { ChartStyle } from '../state.js';
import { inscribe, type Inscription } from '../typewriter.js';
import { labelsOf } from './text.js';

const [LEAST_ANGLE, MOST_ANGLE] = [15, 75].map(radiansIn);
/** Many rows would otherwise leave the bars no height. */
const MOST_RISE = 0.9;
/** Radians. */
const LABEL_ANGLE = 0.7;

/** The filling of each face: front, side and top. */
function fillingsOf({ fillings, matrix, blocks }: ChartStyle, x: number, y: number): number[] {
  const own = matrix !== undefined && x <= matrix.rows ? matrix.fillings.at((y - 1) * matrix.rows + x - 1) : 0;
  return [0, 1, 2].map(
    (face) => [0, inTurn(fillings, x - 1), inTurn(fillings, y - 1), inTurn(fillings, face), own ?? 0][blocks.colouring],
  );
}

function drawBlocks(ghost: Ghost80, { columns, rows, heights }: Grid, firsts: Point): void {
  const { chart } = ghost.state;
  const { angle, share, base = heightRangeOf({ columns, rows, heights })[0], ceiling = Infinity } = chart.blocks;
  const window = roomOf(ghost);
  const toSheet = mappingBetween(rectangle(0, 1, 0, 1), window);
  // All is worked out in a unit square, which is then stretched to the window.
  const slope = (Math.tan(angle) * widthOf(window)) / heightOf(window);
  const [across, back] = [columns - 1 + share, rows - 1 + share];
  const pitch = 1 / (across + back / (1 + slope ** 2));
  const run = pitch / (1 + slope ** 2);
  const rise = Math.min(run * slope, MOST_RISE / back);
  const lengths = Array.from(heights, (height) => Math.max(0, Math.min(height, ceiling) / 2 - base / 2));
  const headroomOf = (node: number): number => 1 - (Math.floor(node / columns) + share) * rise;
  const scale = lengths.reduce((least, length, node) => Math.min(least, headroomOf(node) / length), FAR);
  const at = (x: number, y: number, up = 0): Point => toSheet([x * pitch + y * run, y * rise + up]);

  const faces: Face[] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = columns - 1; column >= 0; column--) {
      const up = lengths[row * columns + column] * scale;
      const [right, rear] = [column + share, row + share];
      const outlines = [
        [at(column, row), at(right, row), at(right, row, up), at(column, row, up)],
        [at(right, row), at(right, rear), at(right, rear, up), at(right, row, up)],
        [at(column, row, up), at(right, row, up), at(right, rear, up), at(column, rear, up)],
      ];
      fillingsOf(chart, firsts[0] + column, firsts[1] + row).forEach((filling, face) => {
        if (up > 0 || face === 2) faces.push({ outline: [...outlines[face], outlines[face][0]], filling });
      });
    }
  }
  drawFaces(ghost, faces);
  chart.blockFeet = [
    Array.from({ length: columns }, (_, column) => at(column + share, 0)),
    Array.from({ length: rows }, (_, row) => at(across, row + share / 4)),
  ];
}

export const BLOCK_ROUTINES = [
  routine({
    name: 'BAR3D',
    parameters: GRID_PARAMETERS,
    summary:
      'Fills the window with a solid bar for each of A(JXS..JXF, JYS..JYF) in the array A(NX, NY), with y ' +
      'running back.',
    body: (ghost, ...block) => drawBlocks(ghost, gridOf(...block, 'A', 1), [block[1], block[4]]),
  }),
  routine({
    name: 'BR3ANG',
    parameters: [['ANGLE', 'real']],
    summary: 'Sets the angle at which the sides run back, held between 15 and 75 degrees. A job starts with 58.3.',
    body: ({ state }, angle) =>
      void (state.chart.blocks.angle = clamped(angle * state.radiansInUnit, LEAST_ANGLE, MOST_ANGLE)),
  }),
  routine({
    name: 'BR3RAT',
    parameters: [['SHARE', 'real']],
    summary: 'Sets the share of its place that a bar takes up, at most 1. A job starts with 0.75.',
    body({ state }, share) {
      requirePositive('SHARE', share);
      state.chart.blocks.share = Math.min(share, 1);
    },
  }),
  routine({
    name: 'BR3BAS',
    parameters: [
      ['KIND', 'integer'],
      ['BASE', 'real'],
      ['TOP', 'real'],
    ],
    summary:
      'With KIND = 0, bars rise from the least value. With 1 they rise from BASE, and are cut off at TOP if ' +
      'that is higher.',
    body({ state }, kind, base, top) {
      requireRange('KIND', kind, 0, 1);
      state.chart.blocks.base = kind === 1 ? base : undefined;
      state.chart.blocks.ceiling = kind === 1 && top > base ? top : undefined;
    },
  }),
  routine({
    name: 'BR3COL',
    parameters: [['METHOD', 'integer']],
    summary: 'Fills bars: 0 not at all; from LSTCOL, 1 by x, 2 by y, or 3 as front, side and top; 4 from MATCOL.',
    body({ state }, method) {
      requireRange('METHOD', method, 0, 4);
      state.chart.blocks.colouring = method;
    },
  }),
  routine({
    name: 'BR3LBL',
    parameters: [
      ['XNAMES', 'text'],
      ['JXS', 'integer'],
      ['JXF', 'integer'],
      ['NX', 'integer'],
      ['YNAMES', 'text'],
      ['JYS', 'integer'],
      ['JYF', 'integer'],
      ['NY', 'integer'],
    ],
    summary: 'Labels the last BAR3D with XNAMES(JXS..JXF) along its front, and YNAMES(JYS..JYF) along its side.',
    body(ghost, xNames, jxs, jxf, _nx, yNames, jys, jyf) {
      const { chart, text } = ghost.state;
      if (chart.blockFeet === undefined)
        throw new BadCall('there are no bars to label', undefined, 'CALL BAR3D comes first');
      requireSpan('JXS', jxs, 'JXF', jxf);
      requireSpan('JYS', jys, 'JYF', jyf);
      const names = [
        labelsOf(ghost, xNames, jxf, 1, ['XNAMES', 'JXF']).slice(jxs - 1),
        labelsOf(ghost, yNames, jyf, 1, ['YNAMES', 'JYF']).slice(jys - 1),
      ];
      const placings: Inscription[] = [
        { style: { ...text, angle: LABEL_ANGLE }, cells: -2, alignment: 'end' },
        { style: { ...text, angle: 0 }, cells: 3 },
      ];
      chart.blockFeet.forEach((feet, side) =>
        feet.forEach((foot, index) => inscribe(ghost, names[side][index] ?? '', foot, placings[side])),
      );
    },
  }),
];
