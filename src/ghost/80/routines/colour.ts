import { counted } from '../../../common/diagnostic.js';
import type { Words } from '../../../common/native.js';
import { colourFrom, type ColourSystem } from '../../../drawing/colours.js';
import { BadCall, mustBe, requireElements, requireRange } from '../../../drawing/library/bad-call.js';
import { routine, switching, type Routine80 } from '../ghost.js';
import { LAST_PATTERN } from '../hatching.js';
import { LAST_COLOUR } from '../state.js';

const COLOUR = [['K', 'integer']] as const;
const PARTS = [
  ['A', 'real'],
  ['B', 'real'],
  ['C', 'real'],
] as const;
/** Arithmetic that should give 0 or 1 may miss by this much. */
const ROUNDING = 1e-4;

const LIST = [
  ['LIST', 'integers'],
  ['N', 'integer'],
] as const;

function fillingsIn(list: Words, count: number, least: number): number[] {
  requireRange('N', count, 0);
  requireElements('LIST', list, count);
  const fillings = Array.from(list.subarray(0, count));
  const bad = fillings.findIndex((each) => !(Number.isInteger(each) && each >= least && each <= LAST_COLOUR));
  if (bad < 0) return fillings;
  throw new BadCall(mustBe(`from ${least} to ${LAST_COLOUR}`, `LIST(${bad + 1})`, fillings[bad]).message, 'LIST');
}

function systemRoutine(name: ColourSystem, parts: string): Routine80 {
  const summary = `Makes COLSET take ${parts}.`;
  return routine({ name, parameters: [], summary, body: ({ state }) => void (state.colourSystem = name) });
}

function penRoutine(name: string, colour: number): Routine80 {
  const summary = `The same as LINCOL(${colour}).`;
  return routine({
    name,
    parameters: [],
    summary,
    isInferred: colour > 0,
    body: ({ state }) => void (state.lineColour = colour),
  });
}

export const COLOUR_ROUTINES = [
  routine({
    name: 'LINCOL',
    parameters: COLOUR,
    summary:
      'Sets the colour of lines and text: 1 black, 2 red, 3 green, 4 blue, 5 white, 6 cyan, 7 magenta, 8 yellow. ' +
      '0 is black, or white on a dark background.',
    body({ state }, colour) {
      requireRange('K', colour, 0, LAST_COLOUR);
      state.lineColour = colour;
    },
  }),
  penRoutine('DEFPEN', 0),
  penRoutine('BLKPEN', 1),
  penRoutine('REDPEN', 2),
  routine({
    name: 'FILCOL',
    parameters: COLOUR,
    summary:
      'Fills later boxes, circles, ellipses, sectors and closed curves with colour K, ' +
      `or from -1 to -${LAST_PATTERN} hatches them. 0 ends it.`,
    body({ state }, filling) {
      requireRange('K', filling, -LAST_PATTERN, LAST_COLOUR);
      state.filling = filling;
    },
  }),
  routine({
    name: 'BACCOL',
    parameters: COLOUR,
    summary: 'Sets the background of every frame that is drawn on afterwards. 0 is white.',
    body({ state }, colour) {
      requireRange('K', colour, 0, LAST_COLOUR);
      state.backgroundColour = colour;
    },
  }),
  routine({
    name: 'COLSET',
    parameters: [...PARTS, ...COLOUR],
    summary:
      `Defines colour K, from 1 to ${LAST_COLOUR}, for later drawing. A, B and C run from 0 to 1. ` +
      'Hue 0 is blue, 1/3 red and 2/3 green.',
    body({ state }, a, b, c, colour) {
      [a, b, c].forEach((part, index) => {
        const isHue = index === 0 && state.colourSystem !== 'RGB';
        if (!isHue && (part < -ROUNDING || part > 1 + ROUNDING)) throw mustBe('from 0 to 1', PARTS[index][0], part);
      });
      requireRange('K', colour, 1, LAST_COLOUR);
      state.palette.set(colour, colourFrom(state.colourSystem, [a, b, c]));
    },
  }),
  systemRoutine('RGB', 'red, green and blue'),
  systemRoutine('HSV', 'hue, saturation and value, as a job starts'),
  systemRoutine('HLS', 'hue, lightness and saturation'),
  systemRoutine('HSI', 'hue, saturation and intensity'),
  routine({
    name: 'LSTCOL',
    parameters: LIST,
    summary:
      'Gives N fillings, as FILCOL takes them, for bars, sectors, keys and bands to use in turn. N = 0 ' +
      'leaves them empty.',
    body({ state }, list, count) {
      state.chart.fillings = fillingsIn(list, count, -LAST_PATTERN);
    },
  }),
  routine({
    name: 'LBCOLS',
    parameters: LIST,
    summary:
      'Gives N colours for the labels of pies and keys to use in turn. N = 0 leaves them in the colour of lines.',
    body: ({ state }, list, count) => void (state.chart.labelColours = fillingsIn(list, count, 0)),
  }),
  routine({
    name: 'MATCOL',
    parameters: [
      ['LIST', 'integers'],
      ['NX', 'integer'],
      ['NY', 'integer'],
    ],
    summary: 'Gives the array LIST(NX, NY) of fillings, for the cells of SURCL4 and the bars of BAR3D.',
    body({ state }, list, rows, columns) {
      requireRange('NX', rows, 0);
      requireRange('NY', columns, 0);
      if (rows * columns > list.length)
        throw new BadCall(
          `LIST has only ${counted(list.length, 'element')}, too few for NX = ${rows} and NY = ${columns}`,
          'LIST',
        );
      const fillings = fillingsIn(list, rows * columns, -LAST_PATTERN);
      state.chart.matrix = fillings.length === 0 ? undefined : { rows, fillings };
    },
  }),
  routine({
    name: 'INTENS',
    parameters: [['BRIGHT', 'real'], ...COLOUR],
    summary: 'Defines colour K as a grey, from black at BRIGHT = 0 to white at 1.',
    body({ state }, brightness, colour) {
      requireRange('BRIGHT', brightness, -ROUNDING, 1 + ROUNDING);
      requireRange('K', colour, 1, LAST_COLOUR);
      state.palette.set(colour, colourFrom('RGB', [brightness, brightness, brightness]));
    },
  }),
  switching(
    'FLLBND',
    'With ONOFF = 0, leaves out the line round a filled shape.',
    (state, isOn) => (state.outlinesFills = isOn),
  ),
];
