import { codePointOf, counted } from '../../../common/diagnostic.js';
import type { Text } from '../../../common/native.js';
import type { Point } from '../../../devices/frame.js';
import type { Glyph } from '../../../drawing/lettering/font.js';
import { BadCall, elementsOf, requireCharacters, requireRange, shown } from '../../../drawing/library/bad-call.js';
import { PLACE } from '../../parameters.js';
import { characterIn, characterNumbered, spelled } from '../characters.js';
import { routine, switching, type Ghost80, type Routine80 } from '../ghost.js';
import { stepsOf, typeSteps } from '../inline-commands.js';
import { placedPoint, windowOnSheet } from '../mapping.js';
import { liftPenTo } from '../pen.js';
import type { State80 } from '../state.js';
import { GRID } from '../typefaces.js';
import { moveTyping, placeOnPage, returnCarriage, type, typeAligned, type Alignment } from '../typewriter.js';

const PHRASE = ['PHRASE', 'text'] as const;
const CODE = ['NC', 'integer'] as const;
/** Far more than the sheet can hold. Text in a numeric array runs on to the end of its storage. */
const LONGEST_PHRASE = 10_000;

/** The whole of a phrase, with a blank for any character that cannot be drawn. */
export function textOf(ghost: Ghost80, phrase: Text, length = phrase.length): string {
  if (length > LONGEST_PHRASE)
    throw new BadCall(`PHRASE has ${length} characters, but may have only ${LONGEST_PHRASE}`, 'PHRASE');
  const characters = [...phrase.read(length)];
  const isDrawn = (character: string): boolean => ghost.typefaces.shape(ghost.state.text.font, character) !== undefined;
  // A CHARACTER variable that was never set in full has zeros in it.
  const missing = characters.find((character) => character !== '\0' && !isDrawn(character));
  if (missing !== undefined) {
    ghost.warn(
      `PHRASE has a character, ${codePointOf(missing)}, that no font can draw`,
      'PHRASE',
      'a space is left for it',
    );
  }
  return characters.map((character) => (isDrawn(character) ? character : ' ')).join('');
}

export const LABELS = [
  ['LABELS', 'text'],
  ['N', 'integer'],
] as const;

/** The first elements of a CHARACTER array, in the present font. */
export function labelsOf(
  ghost: Ghost80,
  labels: Text,
  count: number,
  fewest = 1,
  [name, counter] = ['LABELS', 'N'],
): string[] {
  requireRange(counter, count, fewest);
  const elements = labels.elements?.() ?? [labels];
  if (count > elements.length)
    throw new BadCall(`${counter} is ${count}, but ${name} has only ${counted(elements.length, 'element')}`, counter);
  return elements.slice(0, count).map((label) => spelled(textOf(ghost, label), ghost.state.text));
}

/** The routines that plot a string at a point, and that type it where the last one ended. */
export const STRING_ROUTINES: readonly (readonly [plotting: string, typing: string, Alignment])[] = [
  ['PLOTCS', 'TYPECS', 'start'],
  ['PCSCEN', 'TCSCEN', 'middle'],
  ['PCSEND', 'TCSEND', 'end'],
];

const ALIGNED: Readonly<Record<Alignment, string>> = {
  start: 'with its first character on',
  middle: 'with its middle on',
  end: 'so that it ends one cell before',
};

function stringRoutines([plotting, typing, alignment]: (typeof STRING_ROUTINES)[number]): Routine80[] {
  return [
    routine({
      name: plotting,
      parameters: [...PLACE, PHRASE],
      summary: `Plots all of PHRASE, trailing blanks too, ${ALIGNED[alignment]} (X, Y).`,
      body(ghost, x, y, phrase) {
        const text = spelled(textOf(ghost, phrase), ghost.state.text);
        liftPenTo(ghost.state, placedPoint(ghost, x, y));
        typeAligned(ghost, text, alignment);
      },
    }),
    routine({
      name: typing,
      parameters: [PHRASE],
      summary: `Types PHRASE ${ALIGNED[alignment]} the typing position.`,
      body: (ghost, phrase) => typeAligned(ghost, spelled(textOf(ghost, phrase), ghost.state.text), alignment),
    }),
  ];
}

/** A deck of 1967 types on its limiting rectangle. */
function onPage(ghost: Ghost80): State80 {
  const { state } = ghost;
  if (state.isMixed) state.page ??= windowOnSheet(ghost);
  return state;
}

const GRID_POINTS = 8;

/** Each point is 10x + y on the grid of a cell, from its left edge and the baseline. */
function glyphThrough(points: readonly number[]): Glyph {
  const bad = points.findIndex(
    (point) => !Number.isInteger(point) || point < 0 || point >= 10 * GRID_POINTS || point % 10 >= GRID_POINTS,
  );
  if (bad >= 0)
    throw new BadCall(`LIST(${bad + 1}) is ${shown(points[bad])}, but must be two digits from 0 to 7`, 'LIST');
  return [points.map((point): Point => [(Math.floor(point / 10) - 3) * GRID, ((point % 10) - 2) * GRID])];
}

function moveRoutine(name: string, cells: number, lines: number, summary: string): Routine80 {
  return routine({
    name,
    parameters: [['N', 'integer']],
    summary: `Moves the typing position N ${summary}`,
    body: ({ state }, count) => moveTyping(state, count * cells, count * lines),
  });
}

export const TEXT_ROUTINES = [
  ...STRING_ROUTINES.flatMap(stringRoutines),
  routine({
    name: 'PLOTST',
    parameters: [...PLACE, PHRASE],
    summary: 'As PLOTCS, but obeys the commands between `!` signs and draws the character codes between `#` signs.',
    body(ghost, x, y, phrase) {
      const steps = stepsOf(textOf(ghost, phrase), ghost.state.escapes);
      liftPenTo(ghost.state, placedPoint(ghost, x, y));
      typeSteps(ghost, steps);
    },
  }),
  routine({
    name: 'TYPEST',
    parameters: [PHRASE],
    summary: 'As TYPECS, with the commands and codes of PLOTST.',
    body: (ghost, phrase) => typeSteps(ghost, stepsOf(textOf(ghost, phrase), ghost.state.escapes)),
  }),
  routine({
    name: 'PLOTNC',
    parameters: [...PLACE, CODE],
    summary: 'Plots character NC on (X, Y), and leaves the typing position on it. Codes up to 126 are ASCII.',
    body(ghost, x, y, code) {
      const { state } = ghost;
      const character = characterIn(state.text, code, 'NC');
      liftPenTo(state, placedPoint(ghost, x, y));
      type(ghost, character);
      moveTyping(state, -1);
    },
  }),
  routine({
    name: 'TYPENC',
    parameters: [CODE],
    summary: 'Types character NC.',
    body: (ghost, code) => type(ghost, characterIn(ghost.state.text, code, 'NC')),
  }),
  routine({
    name: 'READCS',
    isInferred: true,
    parameters: [PHRASE, ['N', 'integer']],
    summary: 'Reads the first N columns of the next data card into PHRASE.',
    body({ caller }, phrase, count) {
      requireRange('N', count, 0);
      requireCharacters('N', count, phrase);
      phrase.write(caller.readCard().padEnd(count).slice(0, count));
    },
  }),
  routine({
    name: 'PLACE',
    parameters: [
      ['NSPACE', 'integer'],
      ['NLINE', 'integer'],
    ],
    summary: 'Moves the typing position to a cell of the page that CSPACE has set. The top left cell is (1, 1).',
    body: (ghost, cell, line) => placeOnPage(onPage(ghost), cell, line),
  }),
  routine({
    name: 'CRLNFD',
    parameters: [],
    summary: 'Moves the typing position to the start of the next line of the page.',
    body(ghost) {
      returnCarriage(onPage(ghost));
      moveTyping(ghost.state, 0, -1);
    },
  }),
  routine({
    name: 'CRETRN',
    parameters: [],
    summary: 'Moves the typing position to the start of its line of the page.',
    body: (ghost) => returnCarriage(onPage(ghost)),
  }),
  moveRoutine('SPACE', 1, 0, 'cells on, or back if N is negative.'),
  moveRoutine('HSPACE', 0.5, 0, 'half cells on, or back if N is negative.'),
  moveRoutine('LINEFD', 0, -1, 'lines down, or up if N is negative.'),
  moveRoutine('HLINFD', 0, -0.5, 'half lines down, or up if N is negative.'),
  routine({
    name: 'SWICHR',
    parameters: [
      ['NCOMND', 'integer'],
      ['NCODE', 'integer'],
    ],
    summary:
      'Gives the ASCII codes of the signs that PLOTST takes for `!` and `#`. A negative one leaves its sign as it is.',
    body({ state }, ...codes) {
      const [command, code] = codes.map((each, index) => (each < 0 ? state.escapes[index] : String.fromCharCode(each)));
      if (command === code) throw new BadCall('the two signs must differ', 'NCODE');
      state.escapes = [command, code];
    },
  }),
  routine({
    name: 'CDEFIN',
    parameters: [CODE, ['LIST', 'integers'], ['N', 'integer']],
    summary:
      'Defines character NC of font 0 as a line through N points, or with N = 0 undefines it. ' +
      'A point is 10x + y, each from 0 to 7, where a cell is 6 wide and a capital 7 high.',
    body({ state }, code, list, count) {
      const character = characterNumbered(code, 'NC', 0);
      requireRange('N', count, 0);
      if (count === 0) state.ownGlyphs.delete(character);
      else state.ownGlyphs.set(character, glyphThrough(elementsOf('LIST', list, 1, count)));
    },
  }),
  switching('WINCHR', 'Unless ONOFF is 0, clips text to the window.', (state, isOn) => (state.textObeysWindow = isOn)),
  switching(
    'MSKCHR',
    'Unless ONOFF is 0, keeps text out of the masks.',
    (state, isOn) => (state.textObeysMasks = isOn),
  ),
];
