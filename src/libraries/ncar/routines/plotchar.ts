// PLOTCHAR is one of the utilities, but its FORTRAN reads its fonts through routines in C, and so cannot be linked.
import type { Text } from '../../../common/native.js';
import type { Point } from '../../../devices/frame.js';
import { between, boundsOf, clamped, difference, radiansIn, sum, turned } from '../../../drawing/geometry.js';
import { BadCall } from '../../../drawing/library/bad-call.js';
import type { Routine } from '../../../drawing/library/routine.js';
import { lettersOf, WORLD_POINT } from '../../gks/arguments.js';
import { BUNDLED, STROKE_PRECISION } from '../../gks/attributes.js';
import { Fonts } from '../../gks/fonts.js';
import { CENTRE, HALF, LEFT } from '../../gks/text-layout.js';
import { LACKING } from '../character-sets.js';
import { PRINCIPAL_WIDTH, setText, type Composition, type TextRun } from '../function-codes.js';
import { routine, withOwn, type NcarPlotter } from '../plotter.js';

const section = 'PLOTCHAR';
const NAME = ['NAME', 'text'] as const;
const CALL = [...WORLD_POINT, ['TEXT', 'text'], ['SIZE', 'real'], ['ANGLE', 'real'], ['CENTRE', 'real']] as const;

/** The parameters that are followed, as they start. */
const FIRST: Readonly<Record<string, number>> = {
  ...{ FN: 0, CD: 0, QU: 0, CC: -1, CE: 0, TE: 0, SA: 8 / 9, FC: 58 },
  ...{ CS: 0, AS: 0, SS: 0, ZX: 1, ZY: 1, ZZ: 1 },
};
const [SIMPLEX, COMPLEX, DUPLEX, TRIPLEX] = [4, 7, 12, 13];
/** The Hershey font that stands for each Greek or filled one. Adding 100 gave a filled one in outline. */
const STAND_INS: Readonly<Record<number, number>> = {
  ...{ 3: SIMPLEX, 5: SIMPLEX, 8: COMPLEX, 33: COMPLEX, 34: COMPLEX },
  ...{ 1: SIMPLEX, 21: SIMPLEX, 22: DUPLEX, 25: COMPLEX, 26: TRIPLEX, 29: SIMPLEX, 30: DUPLEX },
};
const FONT_NAMES: Readonly<Record<string, number>> = {
  ...{ 'PWRITX DATABASE': 0, DEFAULT: 1, CARTOGRAPHIC_ROMAN: 2, CARTOGRAPHIC_GREEK: 3, SIMPLEX_ROMAN: 4 },
  ...{ SIMPLEX_GREEK: 5, SIMPLEX_SCRIPT: 6, COMPLEX_ROMAN: 7, COMPLEX_GREEK: 8, COMPLEX_SCRIPT: 9, COMPLEX_ITALIC: 10 },
  ...{ DUPLEX_ROMAN: 12, TRIPLEX_ROMAN: 13, TRIPLEX_ITALIC: 14, GOTHIC_GERMAN: 15, GOTHIC_ENGLISH: 16 },
  ...{ GOTHIC_ITALIAN: 17, HELVETICA: 21, 'HELVETICA-BOLD': 22, 'TIMES-ROMAN': 25, 'TIMES-BOLD': 26, COURIER: 29 },
  ...{ 'COURIER-BOLD': 30, GREEK: 33, 'MATH-SYMBOLS': 34 },
};
const FIRST_FILLED_FONT = 21;
/** The heights of the medium and the low quality, in widths of a character. */
const [MEDIUM_HEIGHT, LOW_HEIGHT] = [7 / 6, 1];

function parameter({ plotchar }: NcarPlotter, name: string): number {
  return plotchar.get(name) ?? FIRST[name] ?? 0;
}

/** As GKS numbers it. Undefined for a font of symbols, where a letter would mislead. */
function gksFont(plotter: NcarPlotter, font: number): number | undefined {
  if (parameter(plotter, 'QU') !== 0) return 1;
  if (font === 0) return -(parameter(plotter, 'CD') === 0 ? COMPLEX : DUPLEX);
  const number = -(STAND_INS[font % 100] ?? font);
  return Fonts.has(number) ? number : undefined;
}

/** Times and Helvetica are narrower than what stands in for them, and titles were sized to fit. */
function narrowingOf(font: number): number {
  return [21, 22, 25, 26].includes(font % 100) ? 0.76 : 1;
}

/** The width of a capital, as a fraction of the frame. */
function widthFor(plotter: NcarPlotter, size: number): number {
  if (size <= 0) return Math.min(1, (-size * PRINCIPAL_WIDTH) / 1023);
  return size < 1 ? size : Math.min(1, size / plotter.steps(0));
}

/** PLOTCHAR drew its characters as lines or as areas, and they took that colour. */
function colourFor(plotter: NcarPlotter, font: number): number {
  const [own, { lineColour, fillColour }] = [parameter(plotter, 'CC'), plotter.kernel.attributes];
  if (own >= 0) return Math.trunc(own);
  return font >= FIRST_FILLED_FONT && font < 100 ? fillColour : lineColour;
}

function writePlain(plotter: NcarPlotter, isMedium: boolean, ...[x, y, text, size, degrees, centre]: Call): void {
  const { kernel } = plotter;
  const [angle, width] = [radiansIn(degrees % 360), widthFor(plotter, size)];
  const [height, letters] = [(isMedium ? MEDIUM_HEIGHT : LOW_HEIGHT) * width, lettersOf(text)];
  // The medium quality may be placed anywhere along its length, and the low only by an end or the middle.
  const slide = isMedium ? (-centre * width * letters.length) / 2 : 0;
  const place = sum(plotter.fromUser([x, y]), turned([slide, 0], angle));
  const [base, up] = [turned([height, 0], angle), turned([0, height], angle)];
  const alignment = [CENTRE + (isMedium ? 0 : Math.sign(Math.round(centre))), HALF] as const;
  const own = isMedium && { font: 1, expansion: 1, spacing: 0, textColour: kernel.attributes.lineColour };
  const pitch = isMedium ? 1 / MEDIUM_HEIGHT : undefined;
  kernel.draw(
    { kind: 'text', text: letters, place, base, up, pitch },
    { ...kernel.attributes, ...own, path: 0, alignment },
  );
}

type Call = [x: number, y: number, text: Text, size: number, degrees: number, centre: number];

/** Keeps the distances to the sides of the text, for PCGETR. */
function noteExtent({ plotchar }: NcarPlotter, runs: readonly TextRun[], anchor: Point, unit: number): void {
  const corners = runs.flatMap(({ start: [x, y], width, height }): Point[] => [
    [x, y - height / 2],
    [x + width, y + height / 2],
  ]);
  const { left, right, bottom, top } = boundsOf([anchor, ...corners].map((corner) => difference(corner, anchor)));
  const distances = { DL: -left, DR: right, DB: -bottom, DT: top };
  for (const [name, length] of Object.entries(distances)) plotchar.set(name, length * unit);
}

/** A length of 0 or more counts blanks, and one below that counts the units of the font. */
function lengthIn(plotter: NcarPlotter, name: string, blank: number): number {
  const value = clamped(parameter(plotter, name), -1e3, 1e3);
  return value < 0 ? -value : value * blank;
}

function compositionOf(plotter: NcarPlotter): Composition {
  const quality = parameter(plotter, 'QU');
  const [across, up, both] = ['ZX', 'ZY', 'ZZ'].map((name) => clamped(parameter(plotter, name), 1e-3, 1e3));
  return {
    signal: String.fromCharCode(parameter(plotter, 'FC')),
    font: parameter(plotter, 'FN'),
    zoom: [across * both, up * both],
    plainHeight: quality === 0 ? undefined : quality === 1 ? MEDIUM_HEIGHT : LOW_HEIGHT,
    measure: (font, character) => {
      const typeface = plotter.kernel.display.fonts.typeface(gksFont(plotter, font) ?? 1);
      if (character === LACKING) plotter.calls.warn('a symbol is not supplied, so it is left blank', 'TEXT');
      const { before = 0, after = 0 } = typeface(character) ?? typeface(' ') ?? {};
      return (before + after) * narrowingOf(font);
    },
    spacing: (width, blank) =>
      (quality === 0 ? lengthIn(plotter, 'CS', blank) || width : blank) +
      lengthIn(plotter, 'AS', blank) -
      lengthIn(plotter, 'SS', blank),
  };
}

function writeFine(plotter: NcarPlotter, ...[x, y, text, size, degrees, centre]: Call): void {
  const { kernel } = plotter;
  const composition = compositionOf(plotter);
  const { runs, end, unknown } = setText(text.read(text.length), composition);
  if (unknown !== undefined) plotter.calls.warn(`the function code ${unknown} is passed over`, 'TEXT');

  const scale = composition.plainHeight === undefined ? clamped(parameter(plotter, 'SA'), 0, 100) : 1;
  const unit = (widthFor(plotter, size) * scale) / PRINCIPAL_WIDTH;
  const anchor = between([0, 0], end, parameter(plotter, 'CE') === 0 ? (clamped(centre, -1e6, 1e6) + 1) / 2 : 1 / 2);
  const [origin, angle] = [plotter.fromUser([x, y]), radiansIn(degrees % 360)];
  const inFrame = (point: Point): Point => sum(origin, turned(difference(point, anchor), angle, unit));
  noteExtent(plotter, runs, anchor, unit);
  for (const [letter, point] of Object.entries({ B: [0, 0] as Point, E: end })) {
    const [across, up] = inFrame(point);
    plotter.plotchar.set(`X${letter}`, across).set(`Y${letter}`, up);
  }
  if (degrees === 360 && parameter(plotter, 'TE') !== 0) return;
  for (const run of runs) {
    const font = gksFont(plotter, run.font);
    if (font === undefined) {
      plotter.calls.warn(`font ${run.font} is not supplied, so its characters are left blank`, 'TEXT');
      continue;
    }
    const own = {
      font,
      expansion: run.expansion * narrowingOf(run.font),
      spacing: 0,
      textColour: composition.plainHeight === LOW_HEIGHT ? kernel.attributes.textColour : colourFor(plotter, run.font),
    };
    const attributes = { ...kernel.attributes, ...own, precision: STROKE_PRECISION, path: 0 };
    const [base, up] = [turned([run.height, 0], angle, unit), turned([0, run.height], angle, unit)];
    kernel.draw(
      { kind: 'text', text: run.text.replaceAll(LACKING, ' '), place: inFrame(run.start), base, up },
      withOwn({ ...attributes, alignment: [LEFT, HALF] }, BUNDLED.text),
    );
  }
}

function setParameter(plotter: NcarPlotter, text: Text, value: number): void {
  const name = lettersOf(text, 2).toUpperCase();
  plotter.plotchar.set(name, value);
  if (name in FIRST || value === 0) return;
  plotter.kernel.note(
    'plotchar',
    (place) => `some of PLOTCHAR's parameters have no effect, such as ${name} at ${place}`,
  );
}

export function plotcharRoutines(): Routine<NcarPlotter>[] {
  const writers = (
    names: string[],
    summary: string,
    body: (plotter: NcarPlotter, ...call: Call) => void,
  ): Routine<NcarPlotter>[] =>
    names.map((name, index) =>
      routine({ name, parameters: CALL, section, summary: index === 0 ? summary : `As ${names[0]}.`, body }),
    );
  return [
    ...writers(
      ['PLCHHQ', 'PCHIQU'],
      'Writes [text with function codes](ncar.md#plotchar). SIZE is the width of a capital: a fraction of the frame, ' +
        'addresses from 1, or sixteens of them below 0. CENTRE runs from -1 at the left end to 1 at the right.',
      writeFine,
    ),
    ...writers(['PLCHMQ', 'PCMEQU'], 'The same, in plain characters of fixed pitch.', (plotter, ...call) =>
      writePlain(plotter, true, ...call),
    ),
    ...writers(['PLCHLQ', 'PCLOQU'], 'The same, as GKS text.', (plotter, ...call) =>
      writePlain(plotter, false, ...call),
    ),
    ...(['integer', 'real'] as const).flatMap((kind) => {
      const [letter, title] = kind === 'integer' ? ['I', 'IVALUE'] : ['R', 'VALUE'];
      return [
        routine({
          name: `PCSET${letter}`,
          parameters: [NAME, [title, kind]],
          section,
          summary: 'Sets a parameter by the first two letters of its name.',
          body: setParameter,
        }),
        routine({
          name: `PCGET${letter}`,
          parameters: [NAME, [title, `${kind}s`]],
          section,
          summary: 'Gives a parameter.',
          body(plotter, name, words) {
            const value = parameter(plotter, lettersOf(name, 2).toUpperCase());
            words[0] = kind === 'integer' ? Math.trunc(value) : value;
          },
        }),
      ];
    }),
    routine({
      name: 'PCSETC',
      parameters: [NAME, ['VALUE', 'text']],
      section,
      summary: 'Sets FC, the character that encloses function codes, or FN by the name of a font.',
      body(plotter, name, text) {
        // A program that wants no codes makes their signal a control character.
        if (lettersOf(name, 2).toUpperCase() !== 'FN')
          return setParameter(plotter, name, text.read(Math.min(1, text.length)).charCodeAt(0) || 0);
        const value = lettersOf(text);
        const font: number | undefined = FONT_NAMES[value.trim().toUpperCase()];
        if (font === undefined) throw new BadCall(`no font called ${value.trim()} is supplied`, 'VALUE');
        setParameter(plotter, name, font);
      },
    }),
    routine({
      name: 'PCGETC',
      parameters: [NAME, ['VALUE', 'text']],
      section,
      summary: 'Gives either of those.',
      body(plotter, text, value) {
        const name = lettersOf(text, 2).toUpperCase();
        const number = parameter(plotter, name);
        const font = Object.keys(FONT_NAMES).find((title) => FONT_NAMES[title] === number) ?? '';
        value.write(name === 'FN' ? font : String.fromCharCode(number));
      },
    }),
    routine({
      name: 'PCRSET',
      parameters: [],
      section,
      summary: 'Puts every parameter back as it starts.',
      body: ({ plotchar }) => plotchar.clear(),
    }),
  ];
}
