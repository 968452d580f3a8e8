// Lines, points and text.
import type { Text, Words } from '../../../common/native.js';
import type { Point } from '../../../devices/frame.js';
import { clamped, lineAlong, radiansIn, sum, turned } from '../../../drawing/geometry.js';
import { pointsOf, requireRange } from '../../../drawing/library/bad-call.js';
import { lettersOf, numbers, WORLD_POINT } from '../../gks/arguments.js';
import { FIRST_ATTRIBUTES } from '../../gks/attributes.js';
import { AFTER_GKS, BEFORE_GKS, METACODE, routine, type NcarPlotter } from '../plotter.js';
import { addressed, type MixedForm } from './addressed.js';

const section = AFTER_GKS;
const AT_A_PLACE = { before: [], places: 'X Y', section } as const;
const TEXT = ['TEXT', 'text'] as const;
const COUNT = ['N', 'integer'] as const;
const LIE = [
  ['ISIZE', 'integer'],
  ['IANGLE', 'integer'],
  ['ICENT', 'integer'],
] as const;
const [PEN_UP, PEN_DOWN, FLUSH] = [0, 1, 2];
/** Any other word is taken for a Hollerith character. */
const CODES = 256;

function movePen(plotter: NcarPlotter, place: Point, pen: number): void {
  // Before GKS there was no flushing, and any positive value drew.
  const action = plotter.isBeforeGks && pen !== FLUSH ? clamped(pen, PEN_UP, PEN_DOWN) : pen;
  requireRange('IPEN', action, PEN_UP, FLUSH);
  if (action === PEN_UP) plotter.moveTo(place);
  else if (action === PEN_DOWN) plotter.drawTo(place);
}

function write(
  plotter: NcarPlotter,
  place: Point,
  text: string,
  size: number,
  degrees: number,
  centring: number,
): void {
  plotter.write({ text, place, size: plotter.sizeOf(size), degrees, centring });
  plotter.options.OR = degrees;
  plotter.moveTo(place);
}

function markPoints(plotter: NcarPlotter, places: Point[], symbol: Text, isJoined: boolean): void {
  const { number, character } = symbol.code?.() ?? { number: CODES };
  const isNumber = Number.isInteger(number) && Math.abs(number) < CODES;
  if (isNumber && number <= 0) plotter.drawMarkers(places, Math.max(1, -number));
  else {
    const text = isNumber ? (character ?? String.fromCharCode(number)) : lettersOf(symbol, 1);
    const { kernel } = plotter;
    const { height } = kernel.attributes;
    // The height is in world units, and the one that GKS starts with would seldom be of any use.
    const size = height === FIRST_ATTRIBUTES.height ? plotter.sizeOf(0) : Math.abs(kernel.scaled([0, height])[1]);
    for (const place of places) plotter.write({ text, place, size: Math.min(size, 1), degrees: 0, centring: 0 });
  }
  if (isJoined && places.length > 1) plotter.drawLine(places);
  plotter.moveTo(places[places.length - 1]);
}

/** CURVE and POINTS, for arrays in the user's units and for arrays of addresses. */
function arrayRoutines(kind: 'reals' | 'integers'): MixedForm[] {
  const placesOf = (plotter: NcarPlotter, xs: Words, ys: Words, count: number): Point[] =>
    pointsOf(xs, ys, 1, count, ['X', 'Y']).map(([x, y]) =>
      kind === 'reals' ? plotter.fromUser([x, y]) : [plotter.fromAddress(x, 0), plotter.fromAddress(y, 1)],
    );
  const arrays = [['X', kind], ['Y', kind], COUNT] as const;
  return [
    routine({
      name: 'CURVE',
      parameters: arrays,
      section,
      summary: 'Draws a line through N points, or a dot if N is 1.',
      body(plotter, xs, ys, count) {
        if (count > 0) plotter.drawLine(placesOf(plotter, xs, ys, count));
      },
    }),
    routine({
      name: 'POINTS',
      parameters: [...arrays, ['ICHAR', 'text'], ['JOIN', 'integer']],
      section,
      summary:
        'Marks N points: with dots if ICHAR is 0, with the GKS marker -ICHAR, or with a character, given as text or ' +
        'by its code. They are joined unless JOIN is 0.',
      body(plotter, xs, ys, count, symbol, join) {
        if (count > 0) markPoints(plotter, placesOf(plotter, xs, ys, count), symbol, join !== 0);
      },
    }),
  ].map((form) => ({ ...form, isVariant: kind === 'integers' }));
}

export function lineRoutines(): MixedForm[] {
  return [
    ...addressed({
      name: 'FRSTPT',
      ...AT_A_PLACE,
      after: [],
      summary: 'Moves the pen.',
      body: (plotter, [place]) => plotter.moveTo(place),
    }),
    ...addressed({
      name: 'VECTOR',
      ...AT_A_PLACE,
      after: [],
      summary: 'Draws from the pen to a point.',
      body: (plotter, [place]) => plotter.drawTo(place),
    }),
    ...addressed({
      name: 'LINE',
      ...AT_A_PLACE,
      places: 'X1 Y1 X2 Y2',
      after: [],
      summary: 'Draws from one point to another.',
      body(plotter, [from, to]) {
        plotter.moveTo(from);
        plotter.drawTo(to);
      },
    }),
    ...addressed({
      name: 'POINT',
      ...AT_A_PLACE,
      after: [],
      summary: 'Draws a dot.',
      body: (plotter, places) => plotter.drawLine(places),
    }),
    ...arrayRoutines('reals'),
    ...arrayRoutines('integers'),
    routine({
      name: 'PLOTIF',
      parameters: numbers('X Y IPEN'),
      section,
      summary: 'Moves (0) or draws (1) to a place in fractions of the frame. With 2 it does nothing.',
      body: (plotter, x, y, pen) => movePen(plotter, [x, y], pen),
    }),
    routine({
      name: 'PLOTIT',
      parameters: numbers('IX IY IPEN'),
      section,
      summary: `The same in the metacode's units, 0 to ${METACODE}.`,
      body: (plotter, x, y, pen) => movePen(plotter, [x / METACODE, y / METACODE], pen),
    }),
    ...addressed({
      name: 'AXES',
      ...AT_A_PLACE,
      after: [],
      section: BEFORE_GKS,
      summary: 'Draws lines across and up the viewport, through a point.',
      body(plotter, [place]) {
        const { viewport } = plotter.kernel.current;
        plotter.drawLine(lineAlong(1, viewport, place[0]));
        plotter.drawLine(lineAlong(0, viewport, place[1]));
      },
    }),
  ];
}

export function textRoutines(): MixedForm[] {
  return [
    ...addressed({
      name: 'PWRIT',
      ...AT_A_PLACE,
      after: [TEXT, COUNT, ...LIE],
      summary:
        'Writes N characters, each ISIZE addresses wide. Sizes 0 to 3 mean 8, 12, 16 and 24. IANGLE is in degrees. ' +
        'The point is the middle of the left end (ICENT below 0), of the text (0) or of the right end.',
      body: (plotter, [place], text, count, ...lie) => write(plotter, place, lettersOf(text, count), ...lie),
    }),
    routine({
      name: 'WTSTR',
      parameters: [...WORLD_POINT, TEXT, ...LIE],
      section,
      summary: 'The same, for the whole of a text.',
      body: (plotter, x, y, text, ...lie) => write(plotter, plotter.fromUser([x, y]), lettersOf(text), ...lie),
    }),
    ...addressed({
      name: 'PWRT',
      ...AT_A_PLACE,
      after: [TEXT, COUNT, LIE[0], ['IUP', 'integer']],
      section: BEFORE_GKS,
      summary: 'Writes N characters of size 0 to 3, across (0) or up (1). The point is the centre of the first.',
      body(plotter, [place], text, count, given, turns) {
        const [size, degrees] = [clamped(given, 0, 3), 90 * turns];
        const start = sum(place, turned([-plotter.sizeOf(size) / 2, 0], radiansIn(degrees % 360)));
        write(plotter, start, lettersOf(text, count), size, degrees, -1);
      },
    }),
    ...addressed({
      name: 'PSYM',
      ...AT_A_PLACE,
      after: [TEXT, LIE[0], ['ICASE', 'integer'], ['IPEN', 'integer']],
      section: BEFORE_GKS,
      summary: 'Centres one character on a point, in lower case if ICASE is 1. If IPEN is 2, draws to the point first.',
      body(plotter, [place], text, size, letterCase, pen) {
        if (pen > 1) plotter.drawTo(place);
        plotter.options.CA = letterCase;
        write(plotter, place, lettersOf(text, 1), size, plotter.options.OR, 0);
      },
    }),
  ];
}
