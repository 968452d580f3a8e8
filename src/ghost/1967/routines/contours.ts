import { clipStroke } from '../../../drawing/clip.js';
import { mappingBetween, rectangle, sum } from '../../../drawing/geometry.js';
import { textMark } from '../../../drawing/lettering/lettering.js';
import { elementsOf } from '../../../drawing/library/bad-call.js';
import type { ValuesOf } from '../../../drawing/library/routine.js';
import { contourLabels, type Branch } from '../../../drawing/surfaces/contour-labels.js';
import { contoursAt, type Grid } from '../../../drawing/surfaces/contours.js';
import { CONTOUR_PARAMETERS, gridOf } from '../../parameters.js';
import { routine, type Ghost1967 } from '../ghost.js';
import { linesOn, trace } from '../pen.js';
import { labelHeightOn, offsetOfStart } from '../scales.js';
import { selectedRegion } from '../spaces.js';
import type { StoredValue } from '../tape/records.js';

/** Relative to the labels of an axis. */
const LABEL_SCALE = 0.75;

function stored(
  ...[array, jxs, jxf, nx, jys, jyf, ny, levels, m, n]: ValuesOf<typeof CONTOUR_PARAMETERS>
): StoredValue[] {
  const { columns, rows, heights } = gridOf(array, jxs, jxf, nx, jys, jyf, ny);
  const usedLevels = Array.from(levels.subarray(0, n)).fill(0, 0, m - 1);
  return [Array.from(heights), 1, columns, columns, 1, rows, rows, usedLevels, m, n];
}

function drawContours(ghost: Ghost1967, grid: Grid, levels: readonly number[], firstIndex: number): void {
  const { state, font } = ghost;
  const toRegion = mappingBetween(rectangle(0, grid.columns - 1, 0, grid.rows - 1), selectedRegion(state));
  const sheets = ghost.targets().map((target) => ({ target, branches: [] as Branch[] }));
  if (sheets.length === 0) return;

  levels.forEach((level, index) => {
    const lines = contoursAt(grid, level).map((branch) => branch.map(toRegion));
    for (const { target, branches } of sheets) {
      for (const line of linesOn(state, target.name, lines)) {
        trace(state, target, line);
        for (const points of clipStroke(line, target.window))
          branches.push({ points, label: String(firstIndex + index) });
      }
    }
  });

  for (const { target, branches } of sheets.filter((sheet) => sheet.branches.length > 0)) {
    const height = LABEL_SCALE * labelHeightOn(state, target.name);
    for (const label of contourLabels(branches, target.window, height)) {
      const origin = sum(label.anchor, offsetOfStart(label, height));
      const mark = textMark(font, { text: label.text, origin, height, angle: 0 }, target.window, target.ink);
      if (mark !== undefined) target.marks.add(mark);
    }
  }
}

export const CONTOUR_ROUTINES = [
  routine({
    name: 'CONTRA',
    parameters: CONTOUR_PARAMETERS,
    section: '7',
    summary:
      'Stretches A(JXS..JXF, JYS..JYF) of the array A(NX, NY) over the region, ' +
      'and draws its contours at heights H(M) to H(N). Each branch carries its subscript in H.',
    stored,
    body(ghost, array, jxs, jxf, nx, jys, jyf, ny, levels, m, n) {
      drawContours(ghost, gridOf(array, jxs, jxf, nx, jys, jyf, ny), elementsOf('H', levels, m, n), m);
    },
  }),
];
