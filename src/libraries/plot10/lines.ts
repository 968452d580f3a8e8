// Moves, lines and dots, and the windows that the user's units are seen through.
import type { Words } from '../../common/native.js';
import type { Point } from '../../devices/frame.js';
import { mustBe, requireRange } from '../../drawing/library/bad-call.js';
import type { Routine } from '../../drawing/library/routine.js';
import { LINEAR, LOGARITHMIC, POLAR, STEP_MODE, type TcsStatus } from './status.js';
import { routine, type Tcs } from './tcs.js';

export const section = 'TCS';
export const SCREEN_PLACE = [
  ['IX', 'integer'],
  ['IY', 'integer'],
] as const;
const USER_PLACE = [
  ['X', 'real'],
  ['Y', 'real'],
] as const;
const DASH_CODE = ['L', 'integer'] as const;

/** In degrees on the screen: the pieces in which a polar line follows its curve. */
const POLAR_STEP = 5;
const MOST_PIECES = 100_000;
const MOST_DEGREES = 36_000;

type Motion = (tcs: Tcs, point: Point, code?: number) => void;

/** A routine that goes to a point, and its twin that takes a step. */
function pair(names: string, isInWindow: boolean, summary: string, go: Motion, isDashed = false): Routine<Tcs>[] {
  const place = isInWindow ? USER_PLACE : SCREEN_PLACE;
  const [absolute, relative] = names.split(' ');
  const step = `(${place[0][0]}, ${place[1][0]})`;
  const afterStep = (tcs: Tcs, x: number, y: number): Point =>
    isInWindow ? tcs.afterStep(x, y) : [tcs.beam[0] + x, tcs.beam[1] + y];
  return [absolute, relative].map((name) => ({
    name,
    parameters: isDashed ? [...place, DASH_CODE] : place,
    section,
    summary: name === absolute ? summary : `As ${absolute}, by a step of ${step}.`,
    body(tcs, ...values) {
      const [x, y, code] = values as readonly number[];
      go(tcs, name === absolute ? [x, y] : afterStep(tcs, x, y), code);
    },
  }));
}

const drawCurved: Motion = (tcs, to, code) => {
  const from = tcs.userPosition();
  const { round } = tcs.viewing;
  const [across, turn] = [0, 1].map((axis) => round(round(to[axis]) - from[axis]));
  const step = Math.sign(turn) * Math.abs(round(POLAR_STEP / tcs.status.scaleY));
  if (tcs.status.transformation === POLAR && turn !== 0 && Math.abs(round(turn * 0.75)) >= Math.abs(step)) {
    const pieces = Math.trunc(round(round(turn / step) + round(0.9999)));
    if (pieces > MOST_PIECES) throw mustBe('within a thousand turns of the last angle', 'Y', to[1]);
    for (let piece = 1, angle = from[1]; piece < pieces; piece++) {
      angle = round(angle + step);
      tcs.drawInWindow([round(from[0] + round(round(angle - from[1]) * round(across / turn))), angle], code);
    }
  }
  tcs.drawInWindow(to, code);
};

export function screenRoutines(): Routine<Tcs>[] {
  const draw: Motion = (tcs, point, code) => tcs.drawTo(point, code);
  return [
    ...pair('MOVABS MOVREL', false, 'Moves the beam to (IX, IY).', (tcs, point) => tcs.moveTo(point)),
    ...pair('DRWABS DRWREL', false, 'Draws a line to (IX, IY). No window cuts it.', draw),
    ...pair('PNTABS PNTREL', false, 'Draws a dot at (IX, IY).', (tcs, point) => tcs.dotAt(point)),
    ...pair(
      'DSHABS DSHREL',
      false,
      'Draws a broken line. L below 0 moves, 0 is solid, and 1 to 4 are dots, dots and dashes, short dashes and long ' +
        'ones. 9 draws every other line. Otherwise the digits 1, 3, 5 and 7 draw 5, 10, 25 and 50 units, and 2, 4, ' +
        '6 and 8 skip as many.',
      draw,
      true,
    ),
    routine({
      name: 'INCPLT',
      parameters: [
        ['LIT', 'integer'],
        ['IDIR', 'integer'],
        ['N', 'integer'],
      ],
      section,
      summary:
        'Takes N steps of the finest address, drawing if LIT is 1. IDIR is 0 for up, and counts eighths of a turn ' +
        'clockwise.',
      body({ status, terminal }, isLit, direction, count) {
        requireRange('IDIR', direction, 0);
        requireRange('N', count, 0, 4095);
        const [across, up] = [Math.sin, Math.cos].map((ratio) => count * Math.round(ratio((direction * Math.PI) / 4)));
        const end: Point = [terminal.beam[0] + across, terminal.beam[1] + up];
        if (isLit === 1) terminal.drawTo(end);
        else terminal.moveTo(end);
        Object.assign(status, { beamX: status.beamX + across, beamY: status.beamY + up });
        [status.mode, status.isTracking] = [STEP_MODE, 0];
      },
    }),
  ];
}

export function userRoutines(): Routine<Tcs>[] {
  const draw: Motion = (tcs, point, code) => tcs.drawInWindow(point, code);
  return [
    ...pair('MOVEA MOVER', true, 'Moves to (X, Y). The beam follows only if that is in the window.', (tcs, point) =>
      tcs.moveInWindow(point),
    ),
    ...pair('DRAWA DRAWR', true, 'Draws as much of a line to (X, Y) as is in the window.', draw),
    ...pair('POINTA POINTR', true, 'Draws a dot at (X, Y), if that is in the window.', (tcs, point) =>
      tcs.dotInWindow(point),
    ),
    ...pair('DASHA DASHR', true, 'As DRAWA, broken as for DSHABS.', draw, true),
    ...pair('DRAWSA DRAWSR', true, 'As DRAWA, but a polar line follows its curve, 5 degrees at a time.', drawCurved),
    ...pair('DASHSA DASHSR', true, 'As DRAWSA, broken as for DSHABS.', drawCurved, true),
    routine({
      name: 'RROTAT',
      parameters: [['DEG', 'real']],
      section,
      summary: "Turns later steps in the user's units anticlockwise by DEG degrees.",
      body({ status }, degrees) {
        const angle = Math.fround(Math.fround(degrees) / Math.fround(180 / Math.PI));
        [status.cosine, status.sine] = [Math.fround(Math.cos(angle)), Math.fround(Math.sin(angle))];
      },
    }),
    routine({
      name: 'RSCALE',
      parameters: [['FACTOR', 'real']],
      section,
      summary: 'Multiplies those steps by FACTOR.',
      body: ({ status, viewing }, factor) => void (status.magnification = viewing.round(factor)),
    }),
  ];
}

function view({ status, viewing }: Tcs, changes: Partial<TcsStatus>): void {
  Object.assign(status, changes);
  viewing.rescale();
}

function fourOf<Kind extends 'integer' | 'real'>(kind: Kind, names: string): (readonly [string, Kind])[] {
  return names.split(' ').map((name) => [name, kind]);
}

function give([x, y]: Point, first: Words, second: Words): void {
  [first[0], second[0]] = [x, y];
}

export function windowRoutines(): Routine<Tcs>[] {
  return [
    routine({
      name: 'DWINDO',
      parameters: fourOf('real', 'XMIN XMAX YMIN YMAX'),
      section,
      summary: "Sets the window in the user's units.",
      body: (tcs, leastX, mostX, leastY, mostY) => view(tcs, { leastX, mostX, leastY, mostY }),
    }),
    routine({
      name: 'VWINDO',
      parameters: fourOf('real', 'XMIN WIDTH YMIN HEIGHT'),
      section,
      summary: 'The same, by its corner and its size.',
      body: (tcs, leastX, width, leastY, height) =>
        view(tcs, { leastX, mostX: leastX + width, leastY, mostY: leastY + height }),
    }),
    routine({
      name: 'TWINDO',
      parameters: fourOf('integer', 'MINX MAXX MINY MAXY'),
      section,
      summary: 'Sets the part of the screen that the window fills.',
      body: (tcs, left, right, bottom, top) => view(tcs, { left, right, bottom, top }),
    }),
    routine({
      name: 'SWINDO',
      parameters: fourOf('integer', 'MINX LENX MINY LENY'),
      section,
      summary: 'The same, by its corner and its size.',
      body: (tcs, left, width, bottom, height) =>
        view(tcs, { left, right: left + width, bottom, top: bottom + height }),
    }),
    routine({
      name: 'LINTRN',
      parameters: [],
      section,
      summary: 'Makes both axes linear, as they are at first.',
      body: (tcs) => view(tcs, { transformation: LINEAR }),
    }),
    routine({
      name: 'LOGTRN',
      parameters: [['K', 'integer']],
      section,
      summary: 'Makes x logarithmic if K is 1, y if 2, and both if 3. An axis is linear while a limit is not above 0.',
      body(tcs, logarithmicAxes) {
        requireRange('K', logarithmicAxes, 0, 3);
        view(tcs, { transformation: LOGARITHMIC, logarithmicAxes });
      },
    }),
    routine({
      name: 'POLTRN',
      parameters: [
        ['ANGMIN', 'real'],
        ['ANGMAX', 'real'],
        ['RSUPRS', 'real'],
      ],
      section,
      summary:
        "Makes X a radius, less RSUPRS, and Y an angle. The window's range of Y is spread from ANGMIN to ANGMAX " +
        'degrees, and that sector is made as large as the screen window allows.',
      body(tcs, first, last, radius) {
        requireRange('ANGMIN', first, -MOST_DEGREES, MOST_DEGREES);
        requireRange('ANGMAX', last, -MOST_DEGREES, MOST_DEGREES);
        if (first === last) throw mustBe('other than ANGMIN', 'ANGMAX', last).dueOnlyTo('ANGMIN', 'ANGMAX');
        const [firstAngle, lastAngle, innerRadius] = [first, last, radius].map(tcs.viewing.round);
        view(tcs, { transformation: POLAR, firstAngle, lastAngle, innerRadius });
      },
    }),
    routine({
      name: 'RESCAL',
      parameters: [],
      section,
      summary: "Works out the scales again, and takes the position in the user's units from the beam.",
      body: (tcs) => view(tcs, {}),
    }),
    routine({
      name: 'WINCOT',
      parameters: [...USER_PLACE, ['IX', 'integers'], ['IY', 'integers']],
      section,
      summary: 'Gives the screen units of (X, Y), whether or not it is in the window.',
      body({ viewing }, x, y, across, up) {
        // Callers that want one coordinate give any value for the other, even one with no logarithm.
        const [column, row] = viewing
          .toScreen([viewing.round(x), viewing.round(y)])
          .map((units) => (Math.abs(units) < 2 ** 31 ? units : 1 - 2 ** 31));
        give([column, row], across, up);
      },
    }),
    routine({
      name: 'REVCOT',
      parameters: [...SCREEN_PLACE, ['X', 'reals'], ['Y', 'reals']],
      section,
      summary: "Gives the user's units of (IX, IY).",
      body: (tcs, column, row, x, y) => give(tcs.userPointAt([column, row]), x, y),
    }),
  ];
}
