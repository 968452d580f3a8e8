// The graphics that came with Lahey's compilers for the PC: CalComp's calls on a screen, and some for its pixels.
import { formsOf, type NativeParameter, type Text } from '../../common/native.js';
import type { Point } from '../../devices/frame.js';
import { INCH } from '../../devices/hardware.js';
import { sum, turned } from '../../drawing/geometry.js';
import { CAPITAL_HEIGHT, CELL_WIDTH } from '../../drawing/lettering/font.js';
import { BadCall, pointsOf, requireRange } from '../../drawing/library/bad-call.js';
import { libraryOf } from '../../drawing/library/dispatcher.js';
import type { GraphicsLibrary } from '../../drawing/library/library.js';
import { routineMaker, type Routine, type RoutineEntry } from '../../drawing/library/routine.js';
import { axis, basicRoutines, startPlotting, symbol } from '../calcomp/basic.js';
import { AXIS_CALL, PAGE_PLACE, TEXT_CALL, TEXT_START } from '../calcomp/parameters.js';
import { writeNumber } from '../calcomp/text.js';
import { HEIGHT_INCHES, PALETTE, Screen, VGA, WIDTH_INCHES, type VideoMode } from './screen.js';

/** The modes of 16 colours. */
const MODES: readonly VideoMode[] = [
  { number: 13, columns: 320, rows: 200, textColumns: 40, textRows: 25 },
  { number: 14, columns: 640, rows: 200, textColumns: 80, textRows: 25 },
  { number: 16, columns: 640, rows: 350, textColumns: 80, textRows: 25 },
  VGA,
];
/** As a fraction of the height. A caller's titles fit on the screen only if this is below 0.8. */
const PITCH = 0.75;
/** A capital's share of the height of a line of GTEXT. */
const CAPITAL_IN_LINE = 10 / 16;
const CIRCLE_CHORDS = 120;
const KNOWN_AS = { section: 'programs that call them', isInferred: true } as const;

function routine<const Parameters extends readonly NativeParameter[]>(
  entry: Omit<RoutineEntry<Screen, Parameters>, 'section'>,
): Routine<Screen> {
  return routineMaker<Screen>()({ ...entry, ...KNOWN_AS });
}

function startScreen(screen: Screen, number: number): void {
  const mode = number === 0 ? VGA : MODES.find((candidate) => candidate.number === number);
  if (mode === undefined) screen.calls.warn(`video mode ${number} is not supplied, and 18 stands in`, 'MODE');
  screen.setMode(mode ?? VGA);
  startPlotting(screen);
}

function writeInCells(screen: Screen, row: number, column: number, text: Text): void {
  const { textColumns, textRows } = screen.mode;
  requireRange('LINE', row, 0, textRows - 1);
  requireRange('ICOL', column, 0, textColumns - 1);
  const [width, height] = [(WIDTH_INCHES * INCH) / textColumns, (HEIGHT_INCHES * INCH) / textRows];
  const size = (height * CAPITAL_IN_LINE) / CAPITAL_HEIGHT;
  const lettering = {
    text: text.read(Math.min(text.length, textColumns - column)).trimEnd(),
    origin: [(column + 1 / 2) * width, (textRows - row - 1 / 2) * height] as Point,
    height: size,
    angle: 0,
    advance: [width, 0] as Point,
    stretch: width / (CELL_WIDTH * size),
  };
  screen.write(lettering, width);
}

function plotterRoutines(): Routine<Screen>[] {
  const unchanged = basicRoutines()
    .filter(({ name }) => ['PLOT', 'FACTOR', 'WHERE', 'SCALE', 'LINE', 'AXIS'].includes(name))
    .map((entry) => ({ ...entry, ...KNOWN_AS, summary: "As CalComp's." }));
  return [
    routine({
      name: 'PLOTS',
      parameters: [
        ['UNUSED', 'words'],
        ['DIRECT', 'words'],
        ['MODE', 'integer'],
      ],
      summary: 'Starts a picture in video mode 13, 14, 16 or 18. 0 gives 18, of 640 by 480 pixels.',
      body: (screen, _unused, _direct, mode) => startScreen(screen, mode),
    }),
    routine({
      name: 'NEWPEN',
      parameters: [['N', 'integer']],
      summary: 'Takes colour N, from 0 for black to 15 for white, which it is at first. Higher numbers go round again.',
      body: (screen, number) => screen.choosePen(number),
    }),
    routine({
      name: 'SYMBOL',
      parameters: TEXT_CALL,
      summary: "As CalComp's, with the characters 3/4 of HEIGHT apart.",
      body: (screen, x, y, height, text, degrees, count) =>
        symbol(screen, text, count, { corner: [x, y], height, degrees, pitch: PITCH }),
    }),
    routine({
      name: 'NUMBER',
      parameters: [...TEXT_START, ['VALUE', 'real'], ['ANGLE', 'real'], ['NDEC', 'integer']],
      summary: "As CalComp's, with the characters 3/4 of HEIGHT apart.",
      body: (screen, x, y, height, value, degrees, places) =>
        writeNumber(screen, value, places, { corner: [x, y], height, degrees, pitch: PITCH }),
    }),
    ...unchanged,
    routine({ name: 'AXISB', parameters: AXIS_CALL, summary: 'As AXIS.', body: axis }),
  ];
}

function screenRoutines(): Routine<Screen>[] {
  return [
    routine({
      name: 'SETPIX',
      parameters: [...PAGE_PLACE, ['ICOL', 'integer']],
      summary: 'Gives the pixel at (X, Y) the colour ICOL.',
      body: (screen, x, y, colour) => screen.setPixel([x, y], colour),
    }),
    routine({
      name: 'GETPIX',
      parameters: [...PAGE_PLACE, ['ICOL', 'integers']],
      summary: 'Gives the colour of the pixel at (X, Y), or 0 off the screen.',
      body: (screen, x, y, colour) => void (colour[0] = screen.pixelAt([x, y])),
    }),
    routine({
      name: 'FILL',
      parameters: [
        ['N', 'integer'],
        ['XA', 'reals'],
        ['YA', 'reals'],
      ],
      summary: 'Fills a polygon of N corners.',
      body(screen, count, xs, ys) {
        requireRange('N', count, 3);
        screen.fill(pointsOf(xs, ys, 1, count, ['XA', 'YA']));
      },
    }),
    routine({
      name: 'CIRCLE',
      parameters: [...PAGE_PLACE, ['RADIUS', 'real']],
      summary: 'Draws a circle about (X, Y).',
      body(screen, x, y, radius) {
        const at = (step: number): Point => sum([x, y], turned([radius, 0], (2 * Math.PI * step) / CIRCLE_CHORDS));
        screen.drawLine(Array.from({ length: CIRCLE_CHORDS + 1 }, (_, step) => at(step)));
      },
    }),
    routine({
      name: 'GTEXT',
      parameters: [
        ['LINE', 'integer'],
        ['ICOL', 'integer'],
        ['TEXT', 'text'],
      ],
      summary: 'Writes at a line and column, counted from 0 at the top left. Mode 18 has 30 lines of 80.',
      body: writeInCells,
    }),
    routine({
      name: 'GRINFO',
      parameters: [
        ['INFO', 'integers'],
        ['SIZES', 'reals'],
        ['TEXT', 'text'],
      ],
      summary:
        'Gives the pixels across and up in INFO(1) and (2), the colours in (4), the mode in (5), and the inches ' +
        'across and up in SIZES(2) and (3). The other elements are not known, and are left alone.',
      body({ mode }, info, sizes, text) {
        if (info.length < 5 || sizes.length < 3) throw new BadCall('INFO needs 5 elements, and SIZES 3');
        [info[0], info[1], info[3], info[4]] = [mode.columns, mode.rows, PALETTE.length, mode.number];
        [sizes[1], sizes[2]] = [WIDTH_INCHES, HEIGHT_INCHES];
        text.write(`${mode.columns} x ${mode.rows}, ${PALETTE.length} colors`);
      },
    }),
    routine({
      name: 'ISKEY',
      parameters: [],
      result: 'logical',
      summary: 'A function that asked whether a key had been pressed. It is always true, so that a wait ends.',
      body: () => 1,
    }),
    routine({ name: 'KBCLR', parameters: [], summary: 'Does nothing here. It forgot the key.', body: () => undefined }),
  ];
}

export function createLibrary(): GraphicsLibrary {
  const library = libraryOf<Screen>({
    title: 'Lahey',
    isForgiving: false,
    chapters: [
      { title: "Lahey's forms of CalComp's calls", routines: plotterRoutines() },
      { title: "Lahey's screen and keyboard", routines: screenRoutines() },
    ],
    start: (environment, calls) => new Screen(environment, calls),
    finish(screen) {
      screen.showSingles();
      return screen.remarks();
    },
  });
  return { ...library, telltales: ['SETPIX', 'GETPIX', 'GTEXT', 'GRINFO'].flatMap((name) => formsOf(library, name)) };
}
