// Messages, numbers, headings, fonts and alphabets.
import type { Text } from '../../common/native.js';
import type { Point } from '../../devices/frame.js';
import { clamped, sum } from '../../drawing/geometry.js';
import type { HersheyFace } from '../../drawing/lettering/hershey.js';
import { fixedText, integerText } from '../../drawing/lettering/number-text.js';
import { BadCall, requirePositive, requireRange } from '../../drawing/library/bad-call.js';
import type { Routine } from '../../drawing/library/routine.js';
import { FROM_CALLERS, IMITATED, numberUnless, PLACE, RECALLED, STRING, switchOf } from './entries.js';
import { routine, type DissplaPage } from './page.js';
import { alphabetNamed, keywordOf, stringOf, type SetString } from './text.js';

/** The shaded fonts are stood in for by the nearest stroked one. */
export const FACES: Readonly<Record<string, HersheyFace>> = {
  CARTOG: 'simplex',
  SIMPLX: 'simplex',
  DUPLX: 'duplex',
  SCMPLX: 'complex',
  COMPLX: 'complex',
  TRIPLX: 'triplex',
  GOTHIC: 'gothicEnglish',
  SWISSL: 'simplex',
  SWISSM: 'duplex',
  SWISSB: 'duplex',
  FUTURA: 'duplex',
  SERIF: 'triplex',
  FASHON: 'complex',
  LOGO1: 'duplex',
};
const ABUTTING_PLACE = [
  ['X', 'realOrText'],
  ['Y', 'realOrText'],
] as const;
const MOST_PLACES = 15;
const TALLEST = 100;
/** The library took four, but nothing is lost by taking more. */
const MOST_HEADINGS = 20;

/** A coordinate of 'ABUT' goes on from the last message. */
function writeAt(page: DissplaPage, line: SetString, x: number | Text, y: number | Text, isData: boolean): void {
  const { area, options } = page;
  const [across, up] = [numberUnless('ABUT', 'X', x), numberUnless('ABUT', 'Y', y)];
  const given: Point = [across ?? 1, up ?? 1];
  const place = sum(isData ? page.requirePlace(given) : given, options.messageShift);
  const start: Point = [
    across === undefined ? area.textEnd[0] : place[0],
    up === undefined ? area.textEnd[1] : place[1],
  ];
  area.textEnd = page.write(line, start, options.angle);
}

/** Callers end a message with "=" and go straight on, and turn off a leading space when they want none. */
function writeNumber(page: DissplaPage, line: SetString, x: number | Text, y: number | Text, isData: boolean): void {
  const { area, options } = page;
  if (options.hasSignSpace && typeof x !== 'number' && !line.text.startsWith('-')) {
    const [{ width }, turn] = [page.set(' '), (options.angle * Math.PI) / 180];
    area.textEnd = sum(area.textEnd, [width * Math.cos(turn), width * Math.sin(turn)]);
  }
  writeAt(page, line, x, y, isData);
}

function setReal({ typesetter, options: { face, height } }: DissplaPage, value: number, places: number): SetString {
  if (places >= 0 && places < 100)
    return typesetter.number(fixedText(value, Math.min(places, MOST_PLACES)).trim(), face, height);
  const figures = clamped(places < 0 ? 1 - places : places - 100, 1, MOST_PLACES);
  const [mantissa, power] = value.toExponential(figures - 1).split('e');
  const isPlain = places > 0 && Number(power) >= -3 && Number(power) < figures;
  if (isPlain) return typesetter.number(value.toPrecision(figures), face, height);
  return typesetter.number(`${mantissa}×10`, face, height, Number(power));
}

function messageRoutines(isData: boolean): Routine<DissplaPage>[] {
  const [text, real, integer] = isData ? ['RLMESS', 'RLREAL', 'RLINT'] : ['MESSAG', 'REALNO', 'INTNO'];
  const twin = (name: string, summary: string): string => (isData ? `As ${name}, at a point of data.` : summary);
  return [
    routine({
      name: text,
      parameters: [...STRING, ...ABUTTING_PLACE],
      ...IMITATED,
      summary: twin('MESSAG', "Writes N characters from (X, Y) inches. 'ABUT' for either goes on from the last."),
      body: (page, string, count, x, y) => writeAt(page, page.set(stringOf(string, count)), x, y, isData),
    }),
    routine({
      name: real,
      parameters: [['VALUE', 'real'], ['NDEC', 'integer'], ...ABUTTING_PLACE],
      ...FROM_CALLERS,
      summary: twin(
        'REALNO',
        'Writes VALUE with NDEC decimals. Below 0 it has a power of ten too, and above 100 it has NDEC - 100 figures.',
      ),
      body: (page, value, places, x, y) => writeNumber(page, setReal(page, value, places), x, y, isData),
    }),
    routine({
      name: integer,
      parameters: [['NUMBER', 'integer'], ...ABUTTING_PLACE],
      ...RECALLED,
      summary: twin('INTNO', 'Writes NUMBER.'),
      body(page, value, x, y) {
        const { face, height } = page.options;
        writeNumber(page, page.typesetter.number(integerText(value).trim(), face, height), x, y, isData);
      },
    }),
  ];
}

function addHeading(page: DissplaPage, text: Text, count: number, size: number): void {
  requireRange('SIZE', size, -TALLEST, TALLEST);
  const { heading } = page.area;
  if (heading.length >= MOST_HEADINGS) throw new BadCall(`the heading has ${MOST_HEADINGS} lines already`);
  const line = page.set(stringOf(text, count).trim(), Math.abs(size) * page.options.height);
  heading.push({ line, ink: page.ink(), isUnderlined: count < 0 });
}

export function textRoutines(): Routine<DissplaPage>[] {
  return [
    ...messageRoutines(false),
    ...messageRoutines(true),
    routine({
      name: 'NUMODE',
      parameters: [['MODE', 'text']],
      ...FROM_CALLERS,
      summary: "'NOLEADSPACE' drops the blank before a number that has no minus and goes on from a message.",
      body({ options }, mode) {
        const word = keywordOf(mode);
        if (!/^(NOLE|LEAD)/.test(word)) throw new BadCall(`the mode '${word}' is not supplied`, 'MODE');
        options.hasSignSpace = word.startsWith('LEAD');
      },
    }),
    routine({
      name: 'XMESS',
      parameters: STRING,
      result: 'real',
      ...IMITATED,
      summary: 'A function: the length of a message, in inches.',
      body: (page, text, count) => page.set(stringOf(text, count)).width,
    }),
    routine({
      name: 'WHATIS',
      parameters: [
        ['TOPIC', 'text'],
        ['TEXT', 'text'],
        ['INTS', 'words'],
        ['VALUES', 'reals'],
        ['N', 'words'],
      ],
      ...FROM_CALLERS,
      summary: "For a TOPIC of 'HEIGHT', gives the height of text in VALUES. Others get a warning.",
      body({ options }, topic, _text, _integers, values) {
        if (!keywordOf(topic).startsWith('HEIG')) throw new BadCall("only 'HEIGHT' can be asked about", 'TOPIC');
        values[0] = options.height;
      },
    }),
    routine({
      name: 'HEIGHT',
      parameters: [['SIZE', 'real']],
      ...IMITATED,
      summary: 'Sets the height of capitals: 0.14 inches at first. Labels, ticks and headings follow it.',
      body({ options }, height) {
        requirePositive('SIZE', height);
        requireRange('SIZE', height, 0, TALLEST);
        options.height = height;
      },
    }),
    routine({
      name: 'ANGLE',
      parameters: [['DEG', 'real']],
      ...IMITATED,
      summary: 'Turns later messages and numbers anticlockwise by DEG degrees.',
      body: ({ options }, degrees) => void (options.angle = degrees),
    }),
    routine({
      name: 'MSHIFT',
      parameters: PLACE,
      ...FROM_CALLERS,
      summary: 'Shifts them by (X, Y) inches.',
      body: ({ options }, x, y) => void (options.messageShift = [x, y]),
    }),
    routine({
      name: 'HEADIN',
      parameters: [...STRING, ['SIZE', 'real'], ['LINES', 'integer']],
      ...RECALLED,
      summary: 'Adds a line to the heading over the plot area, SIZE times the height of text. N below 0 underlines it.',
      body: addHeading,
    }),
    routine({
      name: 'HEADIN',
      parameters: [...STRING, ['ISIZE', 'integer'], ['LINES', 'integer']],
      ...RECALLED,
      summary: 'The same, with the size in halves of that height.',
      body: (page, text, count, halves) => addHeading(page, text, count, halves / 2),
    }),
  ];
}

function setShift(page: DissplaPage, index: number, name: Text, character: string): void {
  const word = keywordOf(name);
  const alphabet = alphabetNamed(word);
  if (alphabet === undefined)
    page.calls.warn(`the alphabet '${word}' is not supplied, so it is drawn as Roman`, 'NAME');
  const shifts = [...page.options.shifts];
  shifts[index] = { alphabet: alphabet ?? 'ST', character };
  page.options.shifts = shifts;
}

export function fontRoutines(): Routine<DissplaPage>[] {
  const name = ['NAME', 'text'] as const;
  const titleOf = (face: string): string => (face.startsWith('gothic') ? 'Gothic' : face);
  return [
    ...Object.entries(FACES).map(([font, face]) =>
      switchOf(font, FROM_CALLERS, `Letters in Hershey's ${titleOf(face)} font.`, { face }),
    ),
    routine({
      name: 'BASALF',
      parameters: [name],
      ...RECALLED,
      summary:
        "Sets the alphabet in which strings begin: 'STANDARD', 'ITALIC', 'SCRIPT' or 'GREEK', or for lower case " +
        "'L/CSTD', 'L/CITALIC', 'L/CSCRIPT' or 'L/CGREEK'.",
      body: (page, text) => setShift(page, 0, text, page.options.shifts[0]?.character ?? ''),
    }),
    routine({
      name: 'MIXALF',
      parameters: [name],
      ...RECALLED,
      summary: "Sets the alphabet of whatever is in parentheses. It may also be 'INSTRUCTION'.",
      body(page, text) {
        setShift(page, 1, text, '(');
        const { options } = page;
        options.shifts = options.shifts.with(0, { alphabet: options.shifts[0]?.alphabet ?? 'ST', character: ')' });
      },
    }),
    ...[1, 2, 3, 4, 5, 6].map((number) =>
      routine({
        name: `MX${number}ALF`,
        parameters: [name, ['SHIFT', 'text']],
        ...FROM_CALLERS,
        summary:
          number === 1
            ? 'As BASALF, and makes the character SHIFT go back to that alphabet.'
            : 'Makes the character SHIFT go into another alphabet.',
        body: (page, text, shift) => setShift(page, number - 1, text, shift.read(Math.min(1, shift.length))),
      }),
    ),
  ];
}
