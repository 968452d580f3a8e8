// Attributes, bundles and colours, each with the enquiry that reads it back.
import type { Words } from '../../../common/native.js';
import { clamped } from '../../../drawing/geometry.js';
import { BadCall, mustBe, requirePositive, requireRange } from '../../../drawing/library/bad-call.js';
import type { Routine } from '../../../drawing/library/routine.js';
import { CELL_PART, cellsFrom, NCAR_GKS, numbers, requireRoom, XGKS } from '../arguments.js';
import { BUNDLED, bundleOf, FLAGGED, sourceFlags, type Aspect, type BundleKind } from '../attributes.js';
import { Fonts } from '../fonts.js';
import { routine, type Kernel } from '../kernel.js';
import { commandMaker } from './command.js';
import { enquiry } from './enquiry.js';

const section = NCAR_GKS;

type Check = (parameter: string, value: number) => void;

const within =
  (least: number, most?: number): Check =>
  (parameter, value) =>
    requireRange(parameter, value, least, most);
const anything: Check = () => undefined;
const notZero: Check = (parameter, value) => {
  if (value === 0) throw mustBe('other than 0', parameter, value).dueOnlyTo(parameter);
};

/** The name of each aspect as a parameter, and the values that it may take. */
const ASPECTS: Readonly<Record<Aspect, readonly [string, Check]>> = {
  lineType: ['LTYPE', notZero],
  lineWidth: ['WIDTH', within(0)],
  lineColour: ['ICOL', within(0)],
  markerType: ['MTYPE', notZero],
  markerSize: ['SIZE', within(0)],
  markerColour: ['ICOL', within(0)],
  font: ['IFONT', notZero],
  precision: ['IPREC', within(0, 2)],
  expansion: ['EXPAND', requirePositive],
  spacing: ['SPACE', anything],
  textColour: ['ICOL', within(0)],
  interior: ['INTER', within(0, 3)],
  style: ['ISTYLE', anything],
  fillColour: ['ICOL', within(0)],
};

/** The letters in the names of each kind's routines, and what the standard calls it. */
export const BUNDLE_NAMES: readonly (readonly [BundleKind, letters: string, title: string])[] = [
  ['line', 'PL', 'polyline'],
  ['marker', 'PM', 'polymarker'],
  ['text', 'TX', 'text'],
  ['fill', 'FA', 'fill area'],
];

export function namesOf(aspects: readonly Aspect[]): string {
  return aspects.map((aspect) => ASPECTS[aspect][0]).join(' ');
}

function checkAspects(kernel: Kernel, aspects: readonly Aspect[], values: readonly number[]): void {
  aspects.forEach((aspect, index) => ASPECTS[aspect][1](ASPECTS[aspect][0], values[index]));
  if (aspects[0] === 'font' && !Fonts.has(values[0]))
    kernel.note('font', (place) => `font 1 stands in for font ${values[0]}, which was asked for at ${place}`);
}

/** GSLN and GQLN, and their like. */
function aspectPair(letters: string, aspects: readonly Aspect[], summary: string): Routine<Kernel>[] {
  return [
    routine({
      name: `GS${letters}`,
      parameters: numbers(namesOf(aspects)),
      section,
      summary,
      body(kernel, ...values) {
        checkAspects(kernel, aspects, values);
        kernel.set(Object.fromEntries(aspects.map((aspect, index) => [aspect, values[index]])), aspects[0]);
      },
    }),
    enquiry(`GQ${letters}`, '', namesOf(aspects), `Gives what GS${letters} set.`, ({ attributes }) =>
      aspects.map((aspect) => attributes[aspect]),
    ),
  ];
}

export function aspectRoutines(): Routine<Kernel>[] {
  return [
    aspectPair('LN', ['lineType'], 'Lines are solid (1), dashed (2), dotted (3) or dashed and dotted (4).'),
    aspectPair('LWSC', ['lineWidth'], 'Multiplies the usual width of a line.'),
    aspectPair('PLCI', ['lineColour'], 'Chooses the colour of lines.'),
    aspectPair(
      'MK',
      ['markerType'],
      'Markers are a dot (1), plus (2), asterisk (3, at first), circle (4) or cross (5).',
    ),
    aspectPair('MKSC', ['markerSize'], 'Multiplies the usual size of a marker, but not of the dot.'),
    aspectPair('PMCI', ['markerColour'], 'Chooses the colour of markers.'),
    aspectPair(
      'TXFP',
      ['font', 'precision'],
      'Chooses the font, and string (0), character (1) or stroke (2) precision.',
    ),
    aspectPair('CHXP', ['expansion'], 'Multiplies the width of characters.'),
    aspectPair('CHSP', ['spacing'], 'Adds space between characters, as a fraction of their height.'),
    aspectPair('TXCI', ['textColour'], 'Chooses the colour of text.'),
    aspectPair('FAIS', ['interior'], 'Areas are hollow (0, at first), solid (1), patterned (2) or hatched (3).'),
    aspectPair('FASI', ['style'], 'Chooses the pattern or the hatch.'),
    aspectPair('FACI', ['fillColour'], 'Chooses the colour of areas.'),
  ].flat();
}

const setter = commandMaker(section);

export function geometryRoutines(): Routine<Kernel>[] {
  return [
    setter('GSCHH', 'HEIGHT', 'Sets the height of a capital, in world units: 0.01 at first.', (kernel, height) => {
      requirePositive('HEIGHT', height);
      kernel.set({ height });
    }),
    enquiry('GQCHH', '', 'HEIGHT', 'Gives what GSCHH set.', ({ attributes }) => [attributes.height]),
    enquiry('GQCHW', '', 'WIDTH', 'Gives the nominal width, which is the height.', ({ attributes }) => [
      attributes.height,
    ]),
    setter('GSCHUP', 'DX DY', 'Sets the direction of the stems of characters, in world units.', (kernel, x, y) => {
      if (x === 0 && y === 0) throw new BadCall('DX and DY are both 0 (GKS error 79)', 'DX').dueOnlyTo('DX', 'DY');
      kernel.set({ up: [x, y] });
    }),
    enquiry('GQCHUP', '', 'DX DY', 'Gives what GSCHUP set.', ({ attributes }) => attributes.up),
    enquiry('GQCHB', '', 'DX DY', 'Gives the direction of the base line.', ({ attributes: { up } }) => [
      up[1],
      0 - up[0],
    ]),
    setter('GSTXP', 'IPATH', 'Text runs right (0), left (1), up (2) or down (3).', (kernel, path) => {
      requireRange('IPATH', path, 0, 3);
      kernel.set({ path });
    }),
    enquiry('GQTXP', '', 'IPATH', 'Gives what GSTXP set.', ({ attributes }) => [attributes.path]),
    setter(
      'GSTXAL',
      'IHORIZ IVERT',
      'Aligns text by its left, centre or right (1 to 3), and its top, cap, half, base or bottom (1 to 5). 0 is the ' +
        'usual for the path.',
      (kernel, across, up) => {
        requireRange('IHORIZ', across, 0, 3);
        requireRange('IVERT', up, 0, 5);
        kernel.set({ alignment: [across, up] });
      },
    ),
    enquiry('GQTXAL', '', 'IHORIZ IVERT', 'Gives what GSTXAL set.', ({ attributes }) => attributes.alignment),
    setter('GSPA', 'WIDTH HEIGHT', 'Sets the size of one repeat of a pattern, in world units.', (kernel, x, y) => {
      requirePositive('WIDTH', x);
      requirePositive('HEIGHT', y);
      kernel.set({ patternSize: [x, y] });
    }),
    enquiry('GQPA', '', 'WX WY HX HY', 'Gives that size as two vectors.', ({ attributes: { patternSize } }) => [
      patternSize[0],
      0,
      0,
      patternSize[1],
    ]),
    setter('GSPARF', 'X Y', 'Sets a point where a repeat of a pattern has its lower left corner.', (kernel, x, y) =>
      kernel.set({ patternOrigin: [x, y] }),
    ),
    enquiry('GQPARF', '', 'X Y', 'Gives what GSPARF set.', ({ attributes }) => attributes.patternOrigin),
  ];
}

function bundleTrio([kind, letters, title]: (typeof BUNDLE_NAMES)[number]): Routine<Kernel>[] {
  return [
    routine({
      name: `GS${letters}R`,
      parameters: numbers(`IWK INDEX ${namesOf(BUNDLED[kind])}`),
      section: XGKS,
      summary: `Defines a ${title} bundle.`,
      body(kernel, id, index, ...values) {
        requireRange('INDEX', index, 1);
        checkAspects(kernel, BUNDLED[kind], values);
        kernel.station(id).bundles[kind].set(index, bundleOf(kind, values));
        kernel.set({}, kind);
      },
    }),
    setter(`GS${letters}I`, 'INDEX', `Chooses a ${title} bundle.`, (kernel, index) => {
      requireRange('INDEX', index, 1);
      kernel.set({ indices: { ...kernel.attributes.indices, [kind]: index } }, kind);
      const { bundled, used } = kernel.attributes;
      if (bundled !== undefined || !BUNDLED[kind].some((aspect) => used.has(aspect))) return;
      kernel.note(
        'flags',
        (place) => `the ${title} bundle at ${place} yields to attributes that were set singly (GSASF overrides this)`,
      );
    }),
    enquiry(`GQ${letters}I`, '', 'INDEX', `Gives what GS${letters}I set.`, ({ attributes }) => [
      attributes.indices[kind],
    ]),
  ];
}

/** A sum of fractions in single precision can come to a little more than 1. */
const INTENSITY_SLACK = 1e-3;

function setFlags(kernel: Kernel, words: Words): void {
  requireRoom('LASF', words, FLAGGED.length);
  const flags = Array.from(words.subarray(0, FLAGGED.length));
  const bad = flags.findIndex((flag) => flag !== 0 && flag !== 1);
  if (bad >= 0) throw new BadCall(`LASF(${bad + 1}) must be 0 or 1`, 'LASF');
  // Handing back our own guess says nothing of how the maker's flags started.
  if (kernel.hasGuessedFlags && !flags.includes(0)) return;
  kernel.hasGuessedFlags = false;
  kernel.set({ bundled: new Set(FLAGGED.filter((_, index) => flags[index] === 0)) });
}

export function tableRoutines(): Routine<Kernel>[] {
  return [
    setter(
      'GSCR',
      'IWK ICOL RED GREEN BLUE',
      'Defines a colour, from parts of 0 to 1, for what is drawn afterwards. Colour 0 is the ground.',
      (kernel, id, index, ...parts) => {
        requireRange('ICOL', index, 0);
        ['RED', 'GREEN', 'BLUE'].forEach((name, part) => {
          if (Math.abs(parts[part] - 0.5) > 0.5 + INTENSITY_SLACK) requireRange(name, parts[part], 0, 1);
        });
        const [red, green, blue] = parts.map((part) => clamped(part, 0, 1));
        kernel.station(id).colours.set(index, [red, green, blue]);
      },
    ),
    ...BUNDLE_NAMES.flatMap(bundleTrio),
    {
      name: 'GSPAR',
      parameters: [...numbers('IWK INDEX'), ...CELL_PART, ['ICOLS', 'integers']],
      section: XGKS,
      summary: 'Defines a pattern, from part of an array as for GCA. The first row is at the top.',
      body(kernel, ...values) {
        const [id, index, ...part] = values.slice(0, -1) as number[];
        requireRange('INDEX', index, 1);
        kernel.station(id).patterns.set(index, cellsFrom(part, values.at(-1) as Words));
      },
    },
    routine({
      name: 'GSASF',
      parameters: [['LASF', 'integers']],
      section,
      summary: 'Says for each of 13 aspects whether it comes from the bundle (0) or is set singly (1).',
      body: setFlags,
    }),
    enquiry('GQASF', '', 'LASF', 'Gives those flags.', (kernel) => {
      const flags = sourceFlags(kernel.attributes);
      kernel.hasGuessedFlags = kernel.attributes.bundled === undefined && !flags.includes(0);
      return [flags];
    }),
  ];
}
