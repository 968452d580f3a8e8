import { codePointOf } from '../../../common/diagnostic.js';
import type { Text } from '../../../common/native.js';
import { BadCall, requireCharacters, requireRange } from '../../../drawing/library/bad-call.js';
import { PLACE } from '../../parameters.js';
import { characterNumbered, spelled } from '../characters.js';
import { routine, type Ghost80, type Routine80 } from '../ghost.js';
import { stepsOf, typeSteps } from '../inline-commands.js';
import { placedPoint } from '../mapping.js';
import { liftPenTo } from '../pen.js';
import { letter, moveTyping, placeOnPage, plotText, startNewLine, type } from '../typewriter.js';

const PHRASE = ['PHRASE', 'text'] as const;
const CODE = ['NC', 'integer'] as const;
/** Far more than the sheet can hold. Text in a numeric array runs on to the end of its storage. */
const LONGEST_PHRASE = 10_000;

/** The whole of a phrase, with a blank for any character that cannot be drawn. */
function textOf(ghost: Ghost80, phrase: Text): string {
  if (phrase.length > LONGEST_PHRASE)
    throw new BadCall(`PHRASE has ${phrase.length} characters, but may have only ${LONGEST_PHRASE}`, 'PHRASE');
  const characters = [...phrase.read(phrase.length)];
  const isDrawn = (character: string): boolean => ghost.font.glyph(character) !== undefined;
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

/** `lead` gives the number of cells from the first character to the point. */
function stringRoutine(name: string, summary: string, lead: (length: number) => number): Routine80 {
  return routine({
    name,
    parameters: [...PLACE, PHRASE],
    summary,
    body(ghost, x, y, phrase) {
      const text = spelled(textOf(ghost, phrase), ghost.state.text);
      plotText(ghost, placedPoint(ghost, x, y), text, lead(text.length));
    },
  });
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
  stringRoutine('PLOTCS', 'Plots all of PHRASE, trailing blanks too, with its first character on (X, Y).', () => 0),
  stringRoutine('PCSCEN', 'Plots PHRASE with its middle on (X, Y).', (length) => (length - 1) / 2),
  stringRoutine('PCSEND', 'Plots PHRASE so that it ends one cell before (X, Y).', (length) => length),
  routine({
    name: 'TYPECS',
    parameters: [PHRASE],
    summary: 'Types PHRASE at the typing position. On a typewriter page, it goes on to a new line at the edge.',
    body: (ghost, phrase) => type(ghost, spelled(textOf(ghost, phrase), ghost.state.text)),
  }),
  routine({
    name: 'PLOTST',
    parameters: [...PLACE, PHRASE],
    summary: 'As PLOTCS, but obeys the commands between `!` signs and draws the character codes between `#` signs.',
    body(ghost, x, y, phrase) {
      const steps = stepsOf(textOf(ghost, phrase));
      liftPenTo(ghost.state, placedPoint(ghost, x, y));
      typeSteps(ghost, steps);
    },
  }),
  routine({
    name: 'TYPEST',
    parameters: [PHRASE],
    summary: 'As TYPECS, with the commands and codes of PLOTST.',
    body: (ghost, phrase) => typeSteps(ghost, stepsOf(textOf(ghost, phrase))),
  }),
  routine({
    name: 'PLOTNC',
    parameters: [...PLACE, CODE],
    summary: 'Plots character NC on (X, Y), and leaves the typing position on it. Codes up to 126 are ASCII.',
    body(ghost, x, y, code) {
      const { state } = ghost;
      const character = spelled(characterNumbered(code, 'NC'), state.text);
      liftPenTo(state, placedPoint(ghost, x, y));
      letter(ghost, character, state.pen, state.text);
    },
  }),
  routine({
    name: 'TYPENC',
    parameters: [CODE],
    summary: 'Types character NC.',
    body: (ghost, code) => type(ghost, spelled(characterNumbered(code, 'NC'), ghost.state.text)),
  }),
  routine({
    name: 'READCS',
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
    body: ({ state }, cell, line) => placeOnPage(state, cell, line),
  }),
  routine({
    name: 'CRLNFD',
    parameters: [],
    summary: 'Moves the typing position to the start of the next line of the page.',
    body: ({ state }) => startNewLine(state),
  }),
  moveRoutine('SPACE', 1, 0, 'cells on, or back if N is negative.'),
  moveRoutine('LINEFD', 0, -1, 'lines down, or up if N is negative.'),
  moveRoutine('HLINFD', 0, -0.5, 'half lines down, or up if N is negative.'),
];
