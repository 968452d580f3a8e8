import type { Text } from '../../../common/native.js';
import { BadCall } from '../../../drawing/library/bad-call.js';
import type { Routine } from '../../../drawing/library/routine.js';
import { lettersOf, numbers } from '../../gks/arguments.js';
import type { SettingName } from '../background-settings.js';
import { AXIS, drawBackground, GRID, PERIMETER, type Ruling } from '../background.js';
import { labelFormat } from '../labels.js';
import { AFTER_GKS, routine, type Pair, type NcarPlotter } from '../plotter.js';
import { addressed, type MixedForm } from './addressed.js';

const section = AFTER_GKS;
const DIVISIONS = [
  ['MAJORX', 'integer'],
  ['MINORX', 'integer'],
  ['MAJORY', 'integer'],
  ['MINORY', 'integer'],
] as const;
const LABELLING = [
  ['LABELX', 'integer'],
  ['LABELY', 'integer'],
] as const;
const NAME = ['NAME', 'text'] as const;
/** The package kept no more of a FORMAT than 10 characters, and none that it could have meant is longer than this. */
const LONGEST_FORMAT = 30;

/** `values` are those of DIVISIONS and then of LABELLING. */
function rulingsOf(values: readonly number[], styles: Pair<number>): Pair<Ruling> {
  const [x, y] = [0, 1].map((axis) => ({
    majors: values[2 * axis],
    minors: values[2 * axis + 1],
    labelling: values[4 + axis],
    style: styles[axis],
  }));
  return [x, y];
}

function formatIn(parameter: string, text: Text): string {
  const format = lettersOf(text, LONGEST_FORMAT).trim();
  if (labelFormat(format) !== undefined) return format.slice(0, format.lastIndexOf(')') + 1);
  throw new BadCall(`${parameter} is not a FORMAT of one I, F, E or G field`, parameter, 'write it as (F6.2) is');
}

function settingNamed({ background }: NcarPlotter, text: Text): SettingName {
  const name = lettersOf(text, 3).toUpperCase();
  if (name in background.numbers) return name as SettingName;
  throw new BadCall(`a background has no number called ${name}`, 'NAME');
}

function axisOfFormat(text: Text): number {
  const axis = ['XLF', 'YLF'].indexOf(lettersOf(text, 3).toUpperCase());
  if (axis < 0) throw new BadCall('NAME must be XLF or YLF', 'NAME');
  return axis;
}

/** A routine that sets some of the numbers, each from the argument at the same place in a list. */
function setter(
  name: string,
  parameters: string,
  settings: readonly SettingName[][],
  summary: string,
): Routine<NcarPlotter> {
  return routine({
    name,
    parameters: numbers(parameters),
    section,
    summary,
    body({ background }, ...values) {
      settings.forEach((names, index) => names.forEach((setting) => (background.numbers[setting] = values[index])));
    },
  });
}

function numberPair(letter: 'I' | 'R'): Routine<NcarPlotter>[] {
  const [value, place] = letter === 'I' ? (['integer', 'integers'] as const) : (['real', 'reals'] as const);
  const title = letter === 'I' ? 'IVALUE' : 'VALUE';
  return [
    routine({
      name: `GASET${letter}`,
      parameters: [NAME, [title, value]],
      section,
      summary: 'Sets [a number of the backgrounds](ncar.md#backgrounds) by its name.',
      body(plotter, name, number) {
        plotter.background.numbers[settingNamed(plotter, name)] = number;
      },
    }),
    routine({
      name: `GAGET${letter}`,
      parameters: [NAME, [title, place]],
      section,
      summary: 'Gives such a number.',
      body(plotter, name, words) {
        const number = plotter.background.numbers[settingNamed(plotter, name)];
        words[0] = letter === 'I' ? Math.trunc(number) : number;
      },
    }),
  ];
}

export function backgroundRoutines(): MixedForm[] {
  const plain = (name: string, style: number, labelling: number, summary: string): Routine<NcarPlotter> =>
    routine({
      name,
      parameters: DIVISIONS,
      section,
      summary,
      body: (plotter, ...divisions) =>
        drawBackground(plotter, rulingsOf([...divisions, labelling, labelling], [style, style])),
    });
  return [
    plain(
      'PERIM',
      PERIMETER,
      0,
      'Draws a box round the viewport, with ticks. Each axis has so many major divisions, of so many minor ones.',
    ),
    plain('PERIML', PERIMETER, 1, 'The same, with labels.'),
    plain('GRID', GRID, 0, 'Draws a grid over the viewport.'),
    plain('GRIDL', GRID, 1, 'The same, with labels.'),
    ...addressed({
      name: 'HALFAX',
      before: DIVISIONS,
      places: 'X Y',
      after: LABELLING,
      section,
      summary: 'Draws axes through a point. Each is left out (-1), bare (0) or labelled (1).',
      body: (plotter, [crossing], ...values) => drawBackground(plotter, rulingsOf(values, [AXIS, AXIS]), crossing),
    }),
    ...addressed({
      name: 'GRIDAL',
      before: [...DIVISIONS, ...LABELLING, ['ISTYLE', 'integer']],
      places: 'X Y',
      after: [],
      section,
      summary: 'Any of those. ISTYLE is 4 times the style of x, plus that of y: 0 a grid, 1 a perimeter and 2 an axis.',
      body(plotter, [crossing], ...values) {
        const style = Math.max(0, values[6]);
        drawBackground(plotter, rulingsOf(values, [Math.floor(style / 4), style % 4]), crossing);
      },
    }),
    routine({
      name: 'LABMOD',
      parameters: [['FMTX', 'text'], ['FMTY', 'text'], ...numbers('NUMX NUMY ISIZEX ISIZEY IXDEC IYDEC IXTURN')],
      section,
      summary:
        "Sets the labels' FORMATs, lengths and sizes, how far those of y are to the left and those of x below, and " +
        'whether those of x are turned. A distance of 0 means 20 addresses, and 1 means the opposite side.',
      body({ background }, x, y, ...values) {
        background.formats.splice(0, 2, formatIn('FMTX', x), formatIn('FMTY', y));
        const names = ['XLL', 'YLL', 'XLS', 'YLS', 'YLO', 'XLO', 'XOR'] as const;
        names.forEach((name, index) => (background.numbers[name] = values[index]));
      },
    }),
    setter(
      'TICKS',
      'MAJOR MINOR',
      [
        ['XMJ', 'YMJ'],
        ['XMN', 'YMN'],
      ],
      'Sets the lengths of ticks, in addresses: 12 and 8 at first. Below 0 they point outwards.',
    ),
    setter('TICK4', 'MAJORX MINORX MAJORY MINORY', [['XMJ'], ['XMN'], ['YMJ'], ['YMN']], 'The same, for each axis.'),
    setter(
      'GACOLR',
      'KAXIS KLABEL KMAJOR KMINOR',
      [['CAX'], ['CLB'], ['CMJ'], ['CMN']],
      'Chooses the colours of the parts. One below 0 is left to GKS.',
    ),
    ...numberPair('I'),
    ...numberPair('R'),
    routine({
      name: 'GASETC',
      parameters: [NAME, ['FORMAT', 'text']],
      section,
      summary: 'Sets the FORMAT called XLF or YLF.',
      body({ background }, name, format) {
        background.formats[axisOfFormat(name)] = formatIn('FORMAT', format);
      },
    }),
    routine({
      name: 'GAGETC',
      parameters: [NAME, ['FORMAT', 'text']],
      section,
      summary: 'Gives that FORMAT.',
      body: ({ background }, name, format) => format.write(background.formats[axisOfFormat(name)]),
    }),
  ];
}
