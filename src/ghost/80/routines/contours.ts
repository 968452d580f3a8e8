import type { Words } from '../../../common/native.js';
import type { Point, Stroke } from '../../../devices/frame.js';
import { EDGE_SLACK } from '../../../drawing/clip.js';
import { flattened, uniformCurveThrough } from '../../../drawing/curves/curves.js';
import {
  contains,
  isSamePoint,
  mappingBetween,
  outlineOf,
  rectangle,
  withoutRepeats,
  type Mapping,
} from '../../../drawing/geometry.js';
import { BadCall, elementsOf } from '../../../drawing/library/bad-call.js';
import { groundAbove, polygonOfRings } from '../../../drawing/surfaces/bands.js';
import { contoursAt, type Grid } from '../../../drawing/surfaces/contours.js';
import { CONTOUR_PARAMETERS, gridOf } from '../../parameters.js';
import { routine, type Ghost80, type Routine80 } from '../ghost.js';
import { fitRangesTo, onSheet, placed, requireMapping, viewOf, windowOnSheet } from '../mapping.js';
import { drawLines, fill, inTurn } from '../pen.js';
import { inscribe, type Inscription } from '../typewriter.js';
import { LABELS, labelsOf } from './text.js';

/** The bits of CONOTA's argument, for the places where a contour may be labelled. */
const LABELLED = { everywhere: 1, ring: 2, left: 4, right: 8, top: 16, bottom: 32 } as const;
type Site = Exclude<keyof typeof LABELLED, 'everywhere'>;

/** Where a subscript stands, and where a name from CONLBL does. */
const LABEL_PLACES: Readonly<Record<Site, readonly Omit<Inscription, 'style'>[]>> = {
  ring: [{ alignment: 'end' }, { alignment: 'end' }],
  left: [{ alignment: 'end' }, { alignment: 'end' }],
  right: [{ cells: 1 }, { cells: 1 }],
  top: [{ lines: 1 }, { cells: 2 }],
  bottom: [{ lines: -1 }, { alignment: 'end', cells: -1 }],
};
/** Radians. */
const NAME_ANGLE = 0.5;

interface Levels {
  readonly heights: readonly number[];
  readonly firstIndex: number;
}

type ContourDrawing = (ghost: Ghost80, grid: Grid, levels: Levels, toSheet: Mapping) => void;

/**
 * A ring starts on the highest row of the grid that it crosses, at the first place there with high ground to its right.
 */
function startedAtLabel(ring: Stroke): Stroke {
  const corners = ring.slice(0, -1);
  let start: number | undefined;
  corners.forEach(([x, y], index) => {
    if (!Number.isInteger(y) || ring[index + 1][1] >= y) return;
    if (start === undefined || y > ring[start][1] || (y === ring[start][1] && x < ring[start][0])) start = index;
  });
  return start === undefined ? ring : [...corners.slice(start), ...ring.slice(0, start + 1)];
}

function siteOf({ columns, rows }: Grid, [x, y]: Point): Site {
  return x === 0 ? 'left' : x === columns - 1 ? 'right' : y === rows - 1 ? 'top' : 'bottom';
}

function labelContour(ghost: Ghost80, subscript: number, point: Point, site: Site): void {
  const { contourLabelling, contourNames, text: style } = ghost.state;
  if ((contourLabelling & (LABELLED.everywhere | LABELLED[site])) === 0) return;
  if (!contains(windowOnSheet(ghost), point, EDGE_SLACK)) return;
  const name = contourNames.at(subscript - 1);
  if (name === undefined) inscribe(ghost, String(subscript), point, { ...LABEL_PLACES[site][0], style });
  else inscribe(ghost, name.trimEnd(), point, { ...LABEL_PLACES[site][1], style: { ...style, angle: NAME_ANGLE } });
}

function contourLines(isSmooth: boolean): ContourDrawing {
  return (ghost, grid, { heights, firstIndex }, toSheet) =>
    heights.forEach((height, index) => {
      for (const found of contoursAt(grid, height, true)) {
        const isRing = isSamePoint(found[0], found[found.length - 1]);
        const branch = isRing ? startedAtLabel(found) : found;
        const points = withoutRepeats(branch.map(toSheet));
        const arcs = isSmooth && points.length > 2 ? uniformCurveThrough(points, false, ghost.state.blend) : undefined;
        drawLines(ghost, [arcs === undefined ? points : flattened(arcs, viewOf(ghost))]);
        for (const end of isRing ? [branch[0]] : [branch[0], branch[branch.length - 1]])
          labelContour(ghost, firstIndex + index, toSheet(end), isRing ? 'ring' : siteOf(grid, end));
      }
    });
}

export function requireFillings({ state }: Ghost80): void {
  if (state.chart.fillings.length === 0)
    throw new BadCall('there are no colours for the bands', undefined, 'give them with CALL LSTCOL(LIST, N)');
}

export function risingLevels(heights: readonly number[], firstIndex: number): readonly number[] {
  const bad = heights.findIndex((height, index) => index > 0 && height < heights[index - 1]);
  if (bad < 0) return heights;
  throw new BadCall(`H(${firstIndex + bad}) is out of order`, 'H', 'the heights must rise');
}

const contourBands: ContourDrawing = (ghost, grid, { heights, firstIndex }, toSheet) => {
  requireFillings(ghost);
  const { fillings } = ghost.state.chart;
  const grounds = [
    [outlineOf(rectangle(0, grid.columns - 1, 0, grid.rows - 1))],
    ...risingLevels(heights, firstIndex).map((height) => groundAbove(grid, height)),
  ];
  // Solid colours are laid one over another, which leaves no seams. Otherwise each band is cut out of the one below.
  const isSolid = fillings.every((filling) => filling > 0);
  grounds.forEach((rings, band) => {
    const outline = polygonOfRings(isSolid ? rings : [...rings, ...(grounds[band + 1] ?? [])]);
    fill(ghost, outline.map(toSheet), inTurn(fillings, band));
  });
};

/** The grid's corners go to those of the window, in the order in which they were given. */
function evenGrid({ state }: Ghost80, { columns, rows }: Grid): Mapping {
  const cells = rectangle(0, columns - 1, 0, rows - 1);
  if (state.window === undefined) return mappingBetween(cells, state.viewport);
  requireMapping(state);
  const { left, right, bottom, top } = state.window;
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

function evenRoutine(name: string, draw: ContourDrawing, summary: string): Routine80 {
  return routine({
    name,
    parameters: CONTOUR_PARAMETERS,
    summary,
    body(ghost, array, jxs, jxf, nx, jys, jyf, ny, heights, m, n) {
      const grid = gridOf(array, jxs, jxf, nx, jys, jyf, ny);
      const levels = { heights: elementsOf('H', heights, m, n), firstIndex: m };
      if (ghost.sheet.open() !== undefined) draw(ghost, grid, levels, evenGrid(ghost, grid));
    },
  });
}

function unevenRoutine(name: string, draw: ContourDrawing, summary: string): Routine80 {
  return routine({
    name,
    parameters: [...CONTOUR_PARAMETERS, ['XG', 'reals'], ['YG', 'reals']],
    summary,
    body(ghost, array, jxs, jxf, nx, jys, jyf, ny, heights, m, n, xs, ys) {
      const grid = gridOf(array, jxs, jxf, nx, jys, jyf, ny);
      const levels = { heights: elementsOf('H', heights, m, n), firstIndex: m };
      const toSheet = unevenGrid(ghost, gridLines('XG', xs, jxs, jxf), gridLines('YG', ys, jys, jyf));
      if (ghost.sheet.open() !== undefined) draw(ghost, grid, levels, toSheet);
    },
  });
}

export const CONTOUR_ROUTINES = [
  evenRoutine(
    'CONTRL',
    contourLines(false),
    'Spreads A(JXS..JXF, JYS..JYF) of the array A(NX, NY) over the window, and draws contours at heights ' +
      'H(M) to H(N). ' +
      'Each cell is four flat triangles, which meet at the mean of its corners.',
  ),
  evenRoutine('CONTRA', contourLines(true), 'As CONTRL, with the corners of each contour joined as by CURVEO.'),
  evenRoutine(
    'CONTRF',
    contourBands,
    'Fills the bands between the contours of CONTRL, from the lowest, with the fillings of LSTCOL in turn.',
  ),
  unevenRoutine('CONTIL', contourLines(false), 'As CONTRL, on an uneven grid: A(I, J) lies at (XG(I), YG(J)).'),
  unevenRoutine('CONTIA', contourLines(true), 'As CONTRA, on an uneven grid.'),
  unevenRoutine('CONTIF', contourBands, 'As CONTRF, on an uneven grid.'),
  routine({
    name: 'CONOTA',
    parameters: [['K', 'integer']],
    summary:
      'Chooses where contours carry their subscripts in H: 0 nowhere; 1 everywhere, as a job starts; ' +
      'or a sum of 2 for rings, and 4, 8, 16 and 32 for the left, right, top and bottom edges.',
    body: ({ state }, places) => void (state.contourLabelling = places),
  }),
  routine({
    name: 'CONLBL',
    parameters: LABELS,
    summary: 'Labels the contour at H(I) with LABELS(I), on a slant, for I up to N. N = 0 goes back to subscripts.',
    body: (ghost, labels, count) => void (ghost.state.contourNames = labelsOf(ghost, labels, count, 0)),
  }),
];
