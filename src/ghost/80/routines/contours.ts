import type { Words } from '../../../common/native.js';
import type { Point, Stroke } from '../../../devices/frame.js';
import { clipStroke } from '../../../drawing/clip.js';
import { flattened, shapeThrough } from '../../../drawing/curves/curves.js';
import { distance, isSamePoint, mappingBetween, rectangle, sum, type Mapping } from '../../../drawing/geometry.js';
import { BadCall, elementsOf } from '../../../drawing/library/bad-call.js';
import { contourLabels, type Branch } from '../../../drawing/surfaces/contour-labels.js';
import { contoursAt, type Grid } from '../../../drawing/surfaces/contours.js';
import { CONTOUR_PARAMETERS, gridOf, ON_OFF } from '../../parameters.js';
import { routine, type Ghost80, type Routine80 } from '../ghost.js';
import { fitRangesTo, onSheet, placed, requireMapping, viewOf, windowOnSheet } from '../mapping.js';
import { drawLines } from '../pen.js';
import { label, pitchOf } from '../typewriter.js';

/** In millimetres. Points closer than this would give a curve its direction at random. */
const NEARNESS = 0.05;
/** In lines of text. A shorter branch would be lost under its label. */
const SHORTEST_LABELLED = 2;

function smoothed(ghost: Ghost80, branch: Stroke): Stroke {
  const end = branch[branch.length - 1];
  const isClosed = isSamePoint(branch[0], end);
  const points = [branch[0]];
  for (const point of branch) {
    if (distance(point, points[points.length - 1]) > NEARNESS && distance(point, end) > NEARNESS) points.push(point);
  }
  if (!isClosed) points.push(end);
  return points.length < 3 ? branch : flattened(shapeThrough(points, isClosed), viewOf(ghost));
}

function lengthOf(points: Stroke): number {
  return points.reduce((total, point, index) => total + distance(point, points[Math.max(0, index - 1)]), 0);
}

interface Levels {
  readonly heights: readonly number[];
  readonly firstIndex: number;
}

function drawContours(
  ghost: Ghost80,
  grid: Grid,
  { heights, firstIndex }: Levels,
  toSheet: Mapping,
  isSmooth: boolean,
): void {
  if (ghost.sheet.open() === undefined) return;
  const { state } = ghost;
  const [window, pitch] = [windowOnSheet(ghost), pitchOf(state.text)];
  const branches: Branch[] = [];
  heights.forEach((height, index) => {
    const straight = contoursAt(grid, height).map((branch) => branch.map(toSheet));
    const lines = isSmooth ? straight.map((line) => smoothed(ghost, line)) : straight;
    drawLines(ghost, lines);
    if (!state.labelsContours) return;
    for (const points of lines.flatMap((line) => clipStroke(line, window))) {
      if (lengthOf(points) >= SHORTEST_LABELLED * pitch) branches.push({ points, label: String(firstIndex + index) });
    }
  });
  if (branches.length === 0) return;
  for (const { text, anchor, offset } of contourLabels(branches, window, pitch))
    label(ghost, text, sum(anchor, offset), state.text.size);
}

/** The grid's corners go to those of the window, the way that the map runs. */
function evenGrid({ state }: Ghost80, { columns, rows }: Grid): Mapping {
  const { viewport, window, ranges } = state;
  const cells = rectangle(0, columns - 1, 0, rows - 1);
  if (window === undefined) return mappingBetween(cells, viewport);
  requireMapping(state);
  const [left, right] = ranges[0].from < ranges[0].to ? [window.left, window.right] : [window.right, window.left];
  const [bottom, top] = ranges[1].from < ranges[1].to ? [window.bottom, window.top] : [window.top, window.bottom];
  const [first, last] = [onSheet(state, [left, bottom]), onSheet(state, [right, top])];
  return mappingBetween(cells, rectangle(first[0], last[0], first[1], last[1]));
}

function gridLines(name: string, words: Words, first: number, last: number): number[] {
  if (last > words.length) throw new BadCall(`${name} has no element ${last}`, name);
  const lines = elementsOf(name, words, first, last);
  const way = Math.sign(lines[1] - lines[0]);
  const bad = lines.findIndex((line, index) => index > 0 && (way === 0 || Math.sign(line - lines[index - 1]) !== way));
  if (bad < 0) return lines;
  throw new BadCall(
    `${name}(${first + bad}) is out of order`,
    name,
    'the lines of the grid must rise or fall throughout',
  );
}

function unevenGrid(ghost: Ghost80, xs: readonly number[], ys: readonly number[]): Mapping {
  const [across, up] = [xs.map((x): Point => [x, ys[0]]), ys.map((y): Point => [xs[0], y])];
  fitRangesTo(ghost.state, [...across, ...up]);
  const [columns, rows] = [placed(ghost, across).map(([x]) => x), placed(ghost, up).map(([, y]) => y)];
  const along = (lines: readonly number[], place: number): number => {
    const cell = Math.min(Math.floor(place), lines.length - 2);
    return lines[cell] + (lines[cell + 1] - lines[cell]) * (place - cell);
  };
  return ([column, row]) => [along(columns, column), along(rows, row)];
}

function evenRoutine(name: string, isSmooth: boolean, summary: string): Routine80 {
  return routine({
    name,
    parameters: CONTOUR_PARAMETERS,
    summary,
    body(ghost, array, jxs, jxf, nx, jys, jyf, ny, heights, m, n) {
      const grid = gridOf(array, jxs, jxf, nx, jys, jyf, ny);
      const levels = { heights: elementsOf('H', heights, m, n), firstIndex: m };
      drawContours(ghost, grid, levels, evenGrid(ghost, grid), isSmooth);
    },
  });
}

function unevenRoutine(name: string, isSmooth: boolean, summary: string): Routine80 {
  return routine({
    name,
    parameters: [...CONTOUR_PARAMETERS, ['XG', 'reals'], ['YG', 'reals']],
    summary,
    body(ghost, array, jxs, jxf, nx, jys, jyf, ny, heights, m, n, xs, ys) {
      const grid = gridOf(array, jxs, jxf, nx, jys, jyf, ny);
      const levels = { heights: elementsOf('H', heights, m, n), firstIndex: m };
      const toSheet = unevenGrid(ghost, gridLines('XG', xs, jxs, jxf), gridLines('YG', ys, jys, jyf));
      drawContours(ghost, grid, levels, toSheet, isSmooth);
    },
  });
}

export const CONTOUR_ROUTINES = [
  evenRoutine(
    'CONTRA',
    true,
    'Spreads A(JXS..JXF, JYS..JYF) of the array A(NX, NY) over the window, ' +
      'and draws smooth contours at heights H(M) to H(N).',
  ),
  evenRoutine('CONTRL', false, 'As CONTRA, with a straight line across each cell.'),
  unevenRoutine('CONTIA', true, 'As CONTRA, on an uneven grid: A(I, J) lies at (XG(I), YG(J)).'),
  unevenRoutine('CONTIL', false, 'As CONTIA, with a straight line across each cell.'),
  routine({
    name: 'CONOTA',
    parameters: ON_OFF,
    summary:
      'With ONOFF = 0, leaves contours unlabelled. Otherwise each branch carries its subscript in H, as a job starts.',
    body: ({ state }, onOff) => void (state.labelsContours = onOff !== 0),
  }),
];
