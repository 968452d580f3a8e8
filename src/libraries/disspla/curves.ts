// Curves, markers, lines and arrows, and the styles that they are drawn in.
import { counted } from '../../common/diagnostic.js';
import type { Words } from '../../common/native.js';
import type { Point, Stroke } from '../../devices/frame.js';
import { colourFrom } from '../../drawing/colours.js';
import { flattened, graphThrough, shapeThrough } from '../../drawing/curves/curves.js';
import { clamped, contains, difference, distance, sum, turned, withoutRepeats } from '../../drawing/geometry.js';
import { BadCall, elementsOf, pointsOf, requireRange } from '../../drawing/library/bad-call.js';
import type { Routine } from '../../drawing/library/routine.js';
import { DASHES, FROM_CALLERS, IMITATED, LONGEST, PEN_WIDTH, PLACE, RECALLED, switchOf } from './entries.js';
import { MARKER_COUNT, MARKER_SIZE, markerOf, MARKERS_IN_TURN } from './markers.js';
import { routine, type CurveStyle, type DissplaPage } from './page.js';
import { keywordOf } from './text.js';

/** By their first four letters. White was the ink of a dark screen, so on paper it is black. */
const COLOURS: Readonly<Record<string, string | undefined>> = {
  BLAC: undefined,
  WHIT: undefined,
  FORE: undefined,
  BACK: '#ffffff',
  RED: '#d01010',
  GREE: '#108030',
  BLUE: '#1040c0',
  CYAN: '#00a0b0',
  MAGE: '#c020b0',
  YELL: '#d8b000',
};
const ENDS = [
  ['X1', 'real'],
  ['Y1', 'real'],
  ['X2', 'real'],
  ['Y2', 'real'],
  ['IVEC', 'integer'],
] as const;

function curveStyle(page: DissplaPage): CurveStyle {
  return { ink: page.ink(page.options.curveWidth), dashes: page.options.dashes, isData: true };
}

export function drawMarker(page: DissplaPage, number: number, centre: Point, ink = page.ink()): void {
  const [marker, start] = markerOf(number, MARKER_SIZE * page.options.markerScale);
  page.write(marker, sum(centre, start), 0, { ...ink, width: undefined });
}

function smoothed(page: DissplaPage, given: Stroke): Stroke {
  const [points, { smoothing }] = [withoutRepeats(given), page.options];
  if (smoothing === 'none' || points.length < 3 || points.some(([x, y]) => Math.hypot(x, y) > 1e9)) return points;
  const isFunction = smoothing === 'function' && points.every(([x], index) => index === 0 || x > points[index - 1][0]);
  const arcs = isFunction ? graphThrough(points) : shapeThrough(points, false);
  return flattened(arcs, { toPaper: page.onPaper, window: page.window(true) });
}

function drawCurve(page: DissplaPage, xs: Words, ys: Words, count: number, every: number): void {
  const { area, options } = page;
  requireRange('N', count, 0);
  const places = (count === 0 ? [] : pointsOf(xs, ys, 1, count, ['X', 'Y'])).map((point) => page.placeOf(point));
  const runs: Point[][] = [[]];
  for (const place of places) {
    if (place === undefined) runs.push([]);
    else runs[runs.length - 1].push(place);
  }
  if (runs.length > 1) page.calls.warn(`the logarithmic scale has no place for ${counted(runs.length - 1, 'point')}`);
  const style = curveStyle(page);
  const marker = every === 0 ? undefined : (options.marker ?? area.curves.length % MARKERS_IN_TURN);
  area.curves.push({ style, marker, hasLine: every >= 0 });
  for (const run of every >= 0 ? runs : []) if (run.length > 1) page.draw(smoothed(page, run), style);
  if (marker === undefined) return;
  const window = page.window(true);
  places.forEach((place, index) => {
    if (place && index % every === 0 && contains(window, page.onPaper(place), 1e-3)) drawMarker(page, marker, place);
  });
}

/** The digits of `code` are the head's breadth, its length, its form, and the ends that have one. */
function drawArrow(page: DissplaPage, from: Point, to: Point, code: number): void {
  requireRange('IVEC', code, 0, 9999);
  const [breadth, size, form, ends] = [...String(code).padStart(4, '0')].map(Number);
  const [ink, whole] = [page.ink(), distance(from, to)];
  const length = Math.min(0.1 + 0.05 * size, whole / (ends > 1 ? 2 : 1));
  const [across, up] = difference(to, from);
  const angle = Math.atan2(up, across);
  const heads: [tip: Point, angle: number][] = ends === 0 || whole === 0 ? [] : [[to, angle]];
  if (heads.length > 0 && ends === 2) heads.push([from, angle + Math.PI]);
  if (heads.length > 0 && ends > 2) heads.push([sum(from, turned([length, 0], angle)), angle]);
  // The shaft stops short of a hollow head.
  const short = form === 1 ? turned([length, 0], angle) : ([0, 0] as const);
  page.draw([heads.length > 1 ? sum(from, short) : from, heads.length > 0 ? difference(to, short) : to], { ink });
  for (const [tip, heading] of heads) {
    const [left, right] = [1, -1].map((side) =>
      sum(tip, turned([-length, side * length * (0.2 + 0.07 * breadth)], heading)),
    );
    if (form === 0) page.fill([left, tip, right], ink);
    page.draw(form === 2 ? [left, tip, right] : [left, tip, right, left], { ink });
  }
}

export function curveRoutines(): Routine<DissplaPage>[] {
  return [
    routine({
      name: 'CURVE',
      parameters: [
        ['X', 'reals'],
        ['Y', 'reals'],
        ['N', 'integer'],
        ['MARK', 'integer'],
      ],
      ...RECALLED,
      summary:
        'Joins N points of data. With MARK above 0 it also marks every MARK-th, and below 0 it draws those markers ' +
        "alone. Each curve of an area has the next marker's number, from 0 to 14.",
      body: drawCurve,
    }),
    routine({
      name: 'MARKER',
      parameters: [['N', 'integer']],
      ...IMITATED,
      summary: `Gives later curves marker N, from 0 to ${MARKER_COUNT - 1}.`,
      body({ options }, number) {
        requireRange('N', number, 0, MARKER_COUNT - 1);
        options.marker = number;
      },
    }),
    routine({
      name: 'SCLPIC',
      parameters: [['FACTOR', 'real']],
      ...IMITATED,
      summary: `Makes markers FACTOR times ${MARKER_SIZE} inches across.`,
      body({ options }, factor) {
        requireRange('FACTOR', factor, 0, 1000);
        options.markerScale = factor;
      },
    }),
    routine({
      name: 'GRACE',
      parameters: [['MARGIN', 'real']],
      ...FROM_CALLERS,
      summary: 'Cuts curves off MARGIN inches beyond the plot area: 0.5 at first.',
      body: ({ options }, margin) => void (options.grace = clamped(margin, 0, LONGEST)),
    }),
    routine({
      name: 'STRTPT',
      parameters: PLACE,
      ...IMITATED,
      summary: 'Moves to (X, Y) inches.',
      body: ({ area }, x, y) => void Object.assign(area, { pen: [x, y], phase: 0 }),
    }),
    routine({
      name: 'CONNPT',
      parameters: PLACE,
      ...IMITATED,
      summary: 'Draws a line from there to (X, Y), in the style of curves.',
      body(page, x, y) {
        const { area } = page;
        area.phase = page.draw(withoutRepeats([area.pen, [x, y]]), { ...curveStyle(page), isData: false }, area.phase);
        area.pen = [x, y];
      },
    }),
    routine({
      name: 'VECTOR',
      parameters: ENDS,
      ...RECALLED,
      summary:
        "Draws an arrow, in inches. IVEC's four digits are the head's breadth, its length, its form (0 solid, 1 " +
        'hollow, 2 open, 3 closed) and its place (0 none, 1 at the end, 2 at both ends, 3 both pointing forwards).',
      body: (page, x1, y1, x2, y2, code) => drawArrow(page, [x1, y1], [x2, y2], code),
    }),
    routine({
      name: 'RLVEC',
      parameters: ENDS,
      ...RECALLED,
      summary: 'The same, between points of data.',
      body: (page, x1, y1, x2, y2, code) =>
        drawArrow(page, page.requirePlace([x1, y1]), page.requirePlace([x2, y2]), code),
    }),
  ];
}

function thickening(name: string, key: 'curveWidth' | 'frameWidth', summary: string): Routine<DissplaPage> {
  return routine({
    name,
    parameters: [['THICK', 'realOrText']],
    ...FROM_CALLERS,
    summary,
    body({ options }, given) {
      // Early versions took an INTEGER.
      const thickness = typeof given === 'number' ? given : (given.code?.().number ?? NaN);
      requireRange('THICK', thickness, 0, 100);
      options[key] = thickness < 1 ? thickness : thickness * PEN_WIDTH;
    },
  });
}

function colouring(name: string, summary: string): Routine<DissplaPage> {
  return routine({
    name,
    parameters: [['NAME', 'text']],
    ...FROM_CALLERS,
    summary,
    body({ options }, text) {
      const word = keywordOf(text);
      if (!(word.slice(0, 4) in COLOURS)) throw new BadCall(`'${word}' is not a colour`, 'NAME');
      options.colour = COLOURS[word.slice(0, 4)];
    },
  });
}

export function styleRoutines(): Routine<DissplaPage>[] {
  return [
    switchOf('DOT', IMITATED, 'Makes later curves and grids dotted.', { dashes: DASHES.DOT }),
    switchOf('DASH', IMITATED, 'Dashed.', { dashes: DASHES.DASH }),
    switchOf('CHNDOT', IMITATED, 'Dashes and dots by turns.', { dashes: DASHES.CHNDOT }),
    switchOf('CHNDSH', IMITATED, 'Long and short dashes by turns.', { dashes: DASHES.CHNDSH }),
    routine({
      name: 'MRSCOD',
      parameters: [
        ['PERIOD', 'real'],
        ['N', 'integer'],
        ['RATIOS', 'reals'],
      ],
      ...FROM_CALLERS,
      summary: 'A pattern PERIOD inches long, of N parts in these ratios, drawn and left blank by turns.',
      body({ options }, period, count, ratios) {
        requireRange('PERIOD', period, 0.01, LONGEST);
        requireRange('N', count, 2, 100);
        const parts = elementsOf('RATIOS', ratios, 1, count);
        const total = parts.reduce((whole, part) => whole + part);
        if (!(total > 0 && total < Infinity) || parts.some((part) => part < 0))
          throw new BadCall('RATIOS must not be below 0, nor all 0', 'RATIOS');
        options.dashes = [...parts, ...(count % 2 === 0 ? [] : [0])].map((part) => period * (part / total));
      },
    }),
    switchOf('SPLINE', IMITATED, 'Makes later curves cubic splines, where x rises.', { smoothing: 'function' }),
    switchOf('POLY3', RECALLED, 'The same.', { smoothing: 'function' }),
    switchOf('PSPLIN', RECALLED, 'Makes them smooth, whichever way they turn.', { smoothing: 'shape' }),
    switchOf('PARA3', RECALLED, 'The same.', { smoothing: 'shape' }),
    switchOf('LINEAR', RECALLED, 'Makes them straight from point to point again.', { smoothing: 'none' }),
    thickening('THKCRV', 'curveWidth', 'Makes curves THICK inches wide, or from 1 upwards, THICK hundredths.'),
    thickening('THKFRM', 'frameWidth', 'The same for FRAME.'),
    colouring(
      'SETCLR',
      "Colours all that follows: 'BLACK', 'RED', 'GREEN', 'BLUE', 'CYAN', 'MAGENTA' or 'YELLOW'. 'WHITE' is black.",
    ),
    colouring('NEWCLR', "The same. 'FORE' is black, and 'BACK' white."),
    routine({
      name: 'HWHSI',
      parameters: [
        ['HUE', 'real'],
        ['SAT', 'real'],
        ['BRIGHT', 'real'],
      ],
      ...FROM_CALLERS,
      summary: 'The same, by a hue (1 red, 2 green, 3 blue) and a saturation and brightness from 0 to 1.',
      body({ options }, hue, ...levels) {
        options.colour = colourFrom('HSV', [hue / 3, clamped(levels[0], 0, 1), clamped(levels[1], 0, 1)]);
      },
    }),
  ];
}
