import { counted } from '../../../common/diagnostic.js';
import type { Words } from '../../../common/native.js';
import type { Point } from '../../../devices/frame.js';
import { ARITHMETIC_MEAN } from '../../../drawing/curves/curves.js';
import { DIRECTIONS, rectangle, type Rectangle } from '../../../drawing/geometry.js';
import { BadCall, requireRange } from '../../../drawing/library/bad-call.js';
import { routine, type Ghost80, type Routine80 } from '../ghost.js';
import { LAST_PATTERN, patternNumbered } from '../hatching.js';
import { coordinateOfUser } from '../mapping.js';
import { THOUSANDTH, UNIT, type AxisRecord, type State80 } from '../state.js';

const MONTHS = 'JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC';

function clockRoutine(name: string, summary: string, write: (moment: Date) => string): Routine80 {
  return routine({
    name,
    parameters: [['TEXT', 'text']],
    summary,
    body: (ghost, text) => text.write(write(ghost.host.now())),
  });
}

function dateText(moment: Date): string {
  const [year, month, day] = moment.toISOString().split(/[-T]/).slice(-4);
  return `${day}/${MONTHS.slice(3 * Number(month) - 3, 3 * Number(month))}/${year.slice(-2)}`;
}

export function requireRoom(name: string, words: Words, count: number): void {
  if (words.length < count)
    throw new BadCall(`${name} has only ${counted(words.length, 'element')}, but needs ${count}`, name).dueOnlyTo(name);
}

const IP = ['IP', 'integers'] as const;
const RP = ['RP', 'reals'] as const;
type Answer = readonly (number | boolean)[];

/** Stores nothing unless there is room for all. */
function store(names: readonly string[], arrays: readonly Words[], answers: readonly Answer[]): void {
  arrays.forEach((words, index) => requireRoom(names[index], words, answers[index].length));
  arrays.forEach((words, index) => words.set(answers[index].map(Number)));
}

function enquiry(
  name: string,
  parameters: readonly (typeof IP | typeof RP)[],
  summary: string,
  answer: (ghost: Ghost80) => Answer[],
): Routine80 {
  const names = parameters.map(([title]) => title);
  return routine({ name, parameters, summary, body: (ghost, ...arrays) => store(names, arrays, answer(ghost)) });
}

function edgesOf({ left, right, bottom, top }: Rectangle): number[] {
  return [left, right, bottom, top];
}

function inUnits(lengths: readonly number[]): number[] {
  return lengths.map((length) => length / UNIT);
}

export function inUserTerms(state: State80, point: Point): number[] {
  return DIRECTIONS.map((direction) => coordinateOfUser(state, direction, point[direction]));
}

/** In the order of ENQCON's numbers, from 1. */
const ANGLE_UNITS = [1, Math.PI / 180, Math.PI / 200, Math.PI / 2];
const MASKS_REPORTED = 10;

export const ENQUIRY_ROUTINES = [
  clockRoutine('ENQTIM', 'Sets TEXT to the time in UTC, as `09:30:00`.', (moment) =>
    moment.toISOString().slice(-13, -5),
  ),
  clockRoutine('ENQDAT', 'Sets TEXT to the date in UTC, as `01/DEC/83`.', dateText),
  enquiry(
    'ENQCHR',
    [IP, RP],
    'Reports the style of text. IP(10) has the font at 1, size at 2, italic at 4, underlines at 5 and marker at 7. ' +
      "RP(9) has the page's edges at 1 to 4, the width at 6, and the radians of CTRORI and CTRANG at 7 and 8.",
    ({ state: { text, marker, page = rectangle(0, 0, 0, 0) } }) => [
      [text.font, Math.round(text.size), 0, text.isItalic, text.underlines, 0, marker, 0, 0, 0],
      [...inUnits(edgesOf(page)), 0, text.stretch, text.angle, text.tilt, 0],
    ],
  ),
  enquiry('ENQPOS', [RP], "Sets RP(2) to the pen's position.", ({ state }) => [inUserTerms(state, state.pen)]),
  enquiry(
    'ENQMAP',
    [IP, RP],
    'IP(3) has the kind of map (1 linear, 2 MAPYL, 3 MAPXL, 4 MAPXYL), and whether MAP and WINDOW have been called. ' +
      'RP(12) has the edges of the map, the window and the viewport.',
    ({ state: { ranges, hasOwnMap, window, viewport } }) => {
      const map = ranges.flatMap(({ from, to }) => [from, to]);
      return [
        [1 + 2 * Number(ranges[0].isLogarithmic) + Number(ranges[1].isLogarithmic), hasOwnMap, window !== undefined],
        [...map, ...(window === undefined ? map : edgesOf(window)), ...inUnits(edgesOf(viewport))],
      ];
    },
  ),
  enquiry(
    'ENQMSK',
    [IP, RP],
    `IP(1) has the number of masks, and RP the edges of each, for up to ${MASKS_REPORTED}.`,
    ({ state }) => [
      [state.masks.length],
      state.masks
        .slice(0, MASKS_REPORTED)
        .flatMap((mask) => edgesOf(mask).map((edge, index) => coordinateOfUser(state, index < 2 ? 0 : 1, edge))),
    ],
  ),
  enquiry(
    'ENQTRA',
    [IP, RP],
    'IP(3) has whether LOCATE is in force, and the values of TPICT and TCLIPA. RP(11) has the two scales, the angle ' +
      'in radians, the centre and where it is moved to, and those two points again in the unit square.',
    ({ state }) => {
      const { reference, target, scale, angle } = state.transformation;
      const points = [reference, target ?? reference];
      return [
        [
          target !== undefined,
          Number(state.transformsDrawing) + 2 * Number(state.transformsPictures),
          state.transformsClipping,
        ],
        [...scale, angle, ...points.flatMap((point) => inUserTerms(state, point)), ...inUnits(points.flat())],
      ];
    },
  ),
  enquiry(
    'ENQLIN',
    [IP],
    'IP(8) has the values of CURVEM, THICK, LINCOL and BROKEN, and then 0.',
    ({ state: { blend, thickness, lineColour, dashes = [0, 0, 0, 0] } }) => [
      [
        blend === ARITHMETIC_MEAN ? 1 : 2,
        thickness,
        lineColour,
        ...dashes.map((dash) => Math.round(dash / THOUSANDTH)),
        0,
      ],
    ],
  ),
  enquiry(
    'ENQAXI',
    [IP, RP],
    'Reports the last axes, in pairs for x and y. IP(6) has the kind (0 none, 1 linear, 2 logarithmic), the ' +
      'number of ' +
      'ticks, and the steps to a label or the decades touched. RP(8) has where the axis crosses the other direction, ' +
      'its first tick, its last, and the step.',
    ({ state: { lastAxes } }) => {
      const pairs = (...parts: ((axis: AxisRecord) => number | undefined)[]): number[] =>
        parts.flatMap((part) => DIRECTIONS.map((direction) => (lastAxes[direction] && part(lastAxes[direction])) ?? 0));
      return [
        pairs(
          (axis) => (axis.isLogarithmic ? 2 : 1),
          ({ values }) => values.length,
          ({ stride }) => stride,
        ).map((value, index) => (index < 4 ? value : value || 1)),
        pairs(
          ({ line }) => line,
          ({ values }) => values.at(0),
          ({ values }) => values.at(-1),
          ({ step }) => step,
        ),
      ];
    },
  ),
  routine({
    name: 'ENQHAT',
    parameters: [['K', 'integer'], IP, RP],
    summary:
      'Reports pattern K. IP(21) has the pattern that HATDEF chose, then for the two sets of lines their colours, ' +
      'dashes, shifts, phases, pitches and starts, and at 20 the value of HATYPE. RP(2) has their angles in radians.',
    body({ state }, number, ...arrays) {
      requireRange('K', number, 1, LAST_PATTERN);
      const { rulings, used } = patternNumbered(state, number);
      const parts = (['colour', 'dashes', 'shift', 'phase', 'pitch', 'start'] as const).flatMap((part) =>
        rulings.flatMap((ruling) => ruling[part]),
      );
      store(['IP', 'RP'], arrays, [[state.hatchingInHand, ...parts, used, 0], rulings.map(({ angle }) => angle)]);
    },
  }),
  enquiry(
    'ENQCON',
    [IP],
    "IP(11) has the frame's number from 1, GPSTOP's limit, the buffer in use, whether GARGS is on, the unit " +
      'of angles ' +
      '(1 radian, 2 degree, 3 grad, 4 right angle), and whether PAPER is on. The rest are 0, 0, 0, 0 and 3.',
    ({ state: { frameLimit, tracesCalls, radiansInUnit, isOn }, sheet }) => [
      [
        sheet.frameNumber + 1,
        frameLimit,
        sheet.bufferNumber,
        tracesCalls,
        ANGLE_UNITS.indexOf(radiansInUnit) + 1,
        isOn,
        0,
        0,
        0,
        0,
        3,
      ],
    ],
  ),
  enquiry('ENQIOC', [IP], 'IP(4) has the units of IOCHNL.', ({ state }) => [state.units]),
  enquiry('ENQRUN', [IP], 'Sets IP(2) to 0 and 0, as for a device that is not a terminal.', () => [[0, 0]]),
  enquiry(
    'ENQERR',
    [IP],
    "Sets IP(1) to 1 if a call has been refused since it last asked, and otherwise to 0. The library's own " +
      'numbers are not kept.',
    ({ state }) => {
      const { hasFailedCall } = state;
      state.hasFailedCall = false;
      return [[hasFailedCall]];
    },
  ),
  routine({
    name: 'ENQCRO',
    parameters: [IP, RP, ['KEY', 'text']],
    summary:
      "Reports the last use of the cursor: the key's code in IP(1), the place in the map and in the unit " +
      'square in RP(4), and the key.',
    isInferred: true,
    body({ state }, integers, reals, text) {
      const { place, key } = state.lastCursor;
      store(['IP', 'RP'], [integers, reals], [[key.charCodeAt(0)], [...inUserTerms(state, place), ...inUnits(place)]]);
      (text.elements?.()[0] ?? text).write(key);
    },
  }),
  routine({
    name: 'ENQINF',
    parameters: [IP, ['NOTES', 'text']],
    summary:
      'Sets NOTES(2) to the notes on the file and the picture that PICTUR last fetched, and IP(2) to their lengths.',
    isInferred: true,
    body({ metafiles: { fetchedNotes } }, lengths, notes) {
      store(['IP'], [lengths], [fetchedNotes.map(({ length }) => length)]);
      (notes.elements?.() ?? [notes]).slice(0, 2).forEach((element, index) => element.write(fetchedNotes[index]));
    },
  }),
];
