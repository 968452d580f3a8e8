// PLOT and CHAR, from the IBM 1620's program library, and the POINT that one site added to them.
import type { Point, Stroke } from '../../devices/frame.js';
import { radiansIn, sum, turned } from '../../drawing/geometry.js';
import { mustBe, requirePositive, requireRange } from '../../drawing/library/bad-call.js';
import { libraryOf } from '../../drawing/library/dispatcher.js';
import type { GraphicsLibrary } from '../../drawing/library/library.js';
import { routineMaker } from '../../drawing/library/routine.js';
import { PAGE_PLACE } from '../calcomp/parameters.js';
import { writeText } from '../calcomp/text.js';
import { GraphPlotter, type GraphAxis } from './graph-plotter.js';

const routine = routineMaker<GraphPlotter>();
const section = "the routines' own source, in the repository pkimpel/retro-1620";

const [WITH_TICKS, WITH_GRID, SCALES_ONLY] = [1, 101, 201];
const [CROSS_AND_LINE, FINISH, NEW_CORNER, CROSS_ALONE, LINE, MOVE, RAISE] = [0, 7, 8, 9, 90, 98, 99];

/** As a fraction of the height: the gap between the pen and the first character. */
const LEADING_GAP = 0.2;

/** From style 1 on, about their centres, in quarters of their size. */
const SYMBOLS: readonly (readonly Stroke[])[] = [
  '0,-2 0,2;-2,0 2,0',
  '-1,-2 2,0 -1,2 -1,-2',
  '-2,2 2,-2;-2,-2 2,2',
  '-2,-2 2,-2 2,2 -2,2 -2,-2',
  '-2,0 0,-2 2,0 0,2 -2,0',
  '1,-2 -2,0 1,2 1,-2',
  '-2,-1 0,2 2,-1 -2,-1',
  '-2,1 0,-2 2,1 -2,1',
  '-2,0 2,0;-2,-1 -2,1;2,-1 2,1',
  '0,-2 0,2;-1,-2 1,-2;-1,2 1,2',
].map((symbol) => symbol.split(';').map((stroke) => stroke.split(' ').map(pointIn)));
/** In inches. A symbol is a whole number of these across. */
const SYMBOL_STEP = 0.04;

function pointIn(text: string): Point {
  const [x, y] = text.split(',').map(Number);
  return [x, y];
}

function requireCode(code: number, codes: readonly number[]): void {
  if (!codes.includes(code)) throw mustBe(`one of ${codes.join(', ')}`, 'IC', code).dueOnlyTo('IC');
}

/** `letter` begins the names of the axis's parameters. */
function requireAxis(letter: string, { least, most, length, step }: GraphAxis, isDrawn: boolean): void {
  if (most === least) throw mustBe(`other than ${letter}MIN`, `${letter}MAX`, most);
  requirePositive(`${letter}L`, length);
  if (isDrawn && !(step / (most - least) > 0))
    throw mustBe(`of the same sign as ${letter}MAX - ${letter}MIN`, `${letter}D`, step);
}

const startGraph = routine({
  name: 'PLOT',
  parameters: [
    ['IC', 'integer'],
    ['XMIN', 'real'],
    ['XMAX', 'real'],
    ['XL', 'real'],
    ['XD', 'real'],
    ['YMIN', 'real'],
    ['YMAX', 'real'],
    ['YL', 'real'],
    ['YD', 'real'],
  ],
  section,
  summary:
    'Makes XMIN to XMAX span XL inches, and likewise for y. An IC of 1 draws the axes, with a tick every XD and YD ' +
    'back from XMAX and YMAX. 101 draws a grid there, and 201 nothing.',
  body(plotter, code, xMin, xMax, width, xStep, yMin, yMax, height, yStep) {
    const across = { least: xMin, most: xMax, length: width, step: xStep };
    const up = { least: yMin, most: yMax, length: height, step: yStep };
    requireCode(code, [WITH_TICKS, WITH_GRID, SCALES_ONLY]);
    requireAxis('X', across, code !== SCALES_ONLY);
    requireAxis('Y', up, code !== SCALES_ONLY);
    // It refuses a graph that no paper could hold.
    plotter.onPaper([width, height]);
    plotter.axes = [across, up];
    if (code === SCALES_ONLY) plotter.raisePen();
    else plotter.drawAxes(plotter.axes, code === WITH_GRID);
  },
});

const plotPoint = routine({
  name: 'PLOT',
  parameters: [['IC', 'integer'], ...PAGE_PLACE],
  section,
  summary:
    'Goes to (X, Y) with the pen as it is. An IC of 90 then lowers it, 0 also draws a small cross, and 9 draws the ' +
    'cross and raises it. 98 raises it before the move.',
  body(plotter, code, x, y) {
    requireCode(code, [CROSS_AND_LINE, CROSS_ALONE, LINE, MOVE]);
    const place = plotter.placeOf([x, y]);
    if (code === MOVE) return plotter.moveTo(place);
    plotter.arriveAt(place);
    if (code !== LINE) plotter.drawCross();
    if (code === CROSS_ALONE) plotter.raisePen();
  },
});

const controlPen = routine({
  name: 'PLOT',
  parameters: [['IC', 'integer']],
  section,
  summary: "Raises the pen. An IC of 99 does no more, 8 puts the graph's corner at the pen, and 7 ends the picture.",
  body(plotter, code) {
    requireCode(code, [FINISH, NEW_CORNER, RAISE]);
    plotter.raisePen();
    if (code === NEW_CORNER) plotter.setOrigin();
    if (code === FINISH) plotter.endPicture();
  },
});

const writeCharacters = routine({
  name: 'CHAR',
  parameters: [
    ['N', 'integer'],
    ['HEIGHT', 'real'],
    ['IDIR', 'integer'],
    ['TEXT', 'text'],
  ],
  takesFormattedList: true,
  section,
  summary:
    'In place of TEXT come N values. It draws them, as one line, under the FORMAT that follows the CALL: along x if ' +
    'IDIR is 0, and otherwise along y. HEIGHT is cut to tenths of an inch. The pen goes back to the start, raised.',
  body(plotter, _count, size, direction, text) {
    // The 1620's arithmetic was decimal, so 0.7 was not a little short of seven tenths.
    const height = Math.floor(size * 10 + 1e-5) / 10;
    if (height < 0.1 || height > 99.9) throw mustBe('from 0.1 to 99.9', 'HEIGHT', size).dueOnlyTo('HEIGHT');
    const [start, degrees] = [plotter.position, direction === 0 ? 0 : 90];
    const corner = sum(start, turned([LEADING_GAP * height, 0], radiansIn(degrees)));
    writeText(plotter, text.read(text.length).trimEnd(), { corner, height, degrees });
    plotter.moveTo(start);
  },
});

const drawSymbol = routine({
  name: 'POINT',
  parameters: [
    ['ISTYLE', 'integer'],
    ['SIZE', 'real'],
    ['NTIMES', 'integer'],
    ['NODOT', 'integer'],
  ],
  section,
  summary:
    'Draws a symbol about the pen NTIMES, and leaves the pen down. ISTYLE 1 to 10 are + ▷ × □ ◇ ◁ △ ▽ and ' +
    'bars across ' +
    'and up, and its hundreds add a second. SIZE is rounded to 0.04 in. If NODOT is 0, the centre gets a dot.',
  body(plotter, style, size, times, noDot) {
    const symbols = (style < 100 ? [style] : [style % 100, Math.floor(style / 100)]).map((one) => SYMBOLS[one - 1]);
    if (!symbols.every(Boolean)) throw mustBe('made of 1 to 10', 'ISTYLE', style).dueOnlyTo('ISTYLE');
    const steps = Math.round(size / SYMBOL_STEP + 1e-5);
    if (steps < 1 || steps > 30) throw mustBe('from 0.02 to 1.2', 'SIZE', size).dueOnlyTo('SIZE');
    requireRange('NTIMES', times, 1, 5);
    if (noDot === 0) {
      plotter.raisePen();
      plotter.arriveAt(plotter.position);
    }
    for (let time = 0; time < times; time++) plotter.drawAround(symbols.flat(), (steps * SYMBOL_STEP) / 4);
  },
});

export function createLibrary(): GraphicsLibrary {
  const library = libraryOf<GraphPlotter>({
    title: 'IBM 1620',
    isForgiving: false,
    chapters: [
      { title: "The IBM 1620's routines", routines: [startGraph, plotPoint, controlPen, writeCharacters, drawSymbol] },
    ],
    start: (environment, calls) => new GraphPlotter(environment, calls),
    finish: ({ axes }) => (axes ? ["PLOT was taken for the IBM 1620's, because of its nine arguments"] : []),
  });
  return { ...library, telltales: [startGraph] };
}
