import { CARD_COLUMNS } from '../../../common/card.js';
import { codePointOf } from '../../../common/diagnostic.js';
import type { Text } from '../../../common/native.js';
import { heightOf } from '../../../drawing/geometry.js';
import { BadCall, requireCharacters, requirePositive, requireRange, shown } from '../../../drawing/library/bad-call.js';
import { ON_OFF, PLACE } from '../../parameters.js';
import {
  afterLineFeeds,
  atCell,
  isUsableHeight,
  levelScale,
  moveCarriages,
  onNextLine,
  setCarriagesAt,
  shifted,
} from '../carriage.js';
import { CHANNEL_NAMES, forEachChannel } from '../channels.js';
import { CHARACTER_SETS, LAST_SERIAL_NUMBER, spelledIn } from '../character-sets.js';
import { routine, type Ghost1967, type Routine1967 } from '../ghost.js';
import { regionOn, requireMapping, selectedRegion } from '../spaces.js';
import { MOST_LEVELS } from '../state.js';
import { type, type Spelling } from '../typewriter.js';
import { requireOwnMode } from './hardware.js';

const PHRASE = [
  ['PHRASE', 'text'],
  ['NC', 'integer'],
] as const;

function numbered(serialNumber: number): Spelling {
  requireRange('NOCHAR', serialNumber, 0, LAST_SERIAL_NUMBER);
  return (set) => CHARACTER_SETS[set][serialNumber];
}

function requireCount(phrase: Text, count: number): void {
  requireRange('NC', count, 0, CARD_COLUMNS);
  requireCharacters('NC', count, phrase);
}

function spelling(ghost: Ghost1967, phrase: Text, count: number): Spelling {
  requireCount(phrase, count);
  const characters = [...phrase.read(count)];
  const missing = characters.find((character) => ghost.font.glyph(character) === undefined);
  if (missing !== undefined) {
    ghost.warn(
      `PHRASE has a character, ${codePointOf(missing)}, that no set can draw`,
      'PHRASE',
      'a space is left for it',
    );
  }
  const text = characters.map((character) => (ghost.font.glyph(character) === undefined ? ' ' : character)).join('');
  return (set) => spelledIn(set, text);
}

function setRoutine(name: string, summary: string): Routine1967 {
  return routine({
    name,
    parameters: [['NOSET', 'integer']],
    section: '5',
    summary,
    body({ state }, set) {
      requireRange('NOSET', set, 0, CHARACTER_SETS.length - 1);
      state.characterSet = set;
    },
  });
}

function levelRoutine(name: string, direction: 1 | -1, summary: string): Routine1967 {
  return routine({
    name,
    parameters: [],
    section: '5',
    summary,
    body({ state }) {
      if (state.levels.length === MOST_LEVELS) {
        throw new BadCall(
          `there are ${MOST_LEVELS} levels of suffix and superfix already`,
          undefined,
          'each NORMAL goes back one level',
        );
      }
      state.levels = [...state.levels, direction];
    },
  });
}

function recorderRoutine(name: string, summary: string, body: (ghost: Ghost1967) => void): Routine1967 {
  return routine({ name, parameters: [], section: '5', summary: `On film and hardcopy, ${summary}`, body });
}

export const CHARACTER_ROUTINES = [
  setRoutine('CTRSET', 'Selects character set NOSET, 0 to 6. A job starts with set 0, the hardware characters.'),
  setRoutine('CRSET', 'Another name for CTRSET.'),
  routine({
    name: 'CRSIZE',
    parameters: [['HEIGHT', 'real']],
    section: '5',
    summary:
      "Sets the height of a line of text, in the selected space's y units. For set 0 it changes only the spacing.",
    body({ state }, height) {
      requirePositive('HEIGHT', height);
      requireMapping(state);
      const fraction = height / heightOf(selectedRegion(state));
      const heights = forEachChannel((name) =>
        name === state.selected ? height * state.channels[name].unit : fraction * heightOf(regionOn(state, name)),
      );
      if (!Object.values(heights).every(isUsableHeight))
        throw new BadCall(`HEIGHT is ${shown(height)}, but must be a reasonable fraction of the region`, 'HEIGHT');
      for (const name of CHANNEL_NAMES) state.channels[name].characterHeight = heights[name];
    },
  }),
  routine({
    name: 'PLACE',
    parameters: [
      ['NSPACE', 'integer'],
      ['NLINE', 'integer'],
    ],
    section: '5',
    summary: 'Moves the typing position to a cell of the limiting rectangle. The top left cell is (1, 1).',
    isUntraced: true,
    body: ({ state }, space, line) => moveCarriages(state, (page) => atCell(page, space, line)),
  }),
  routine({
    name: 'SPACE',
    parameters: [['NSPACE', 'integer']],
    section: '5',
    summary: 'Moves the typing position NSPACE characters to the right, or to the left if it is negative.',
    isUntraced: true,
    body: ({ state }, spaces) =>
      moveCarriages(state, (page, carriage) =>
        shifted(carriage, [spaces * page.cellWidth * levelScale(state.levels), 0]),
      ),
  }),
  routine({
    name: 'LINEFD',
    parameters: [['NLINES', 'integer']],
    section: '5',
    summary:
      'Moves the typing position NLINES lines down, or up if it is negative. ' +
      'Off the page, it comes back at the far corner.',
    isUntraced: true,
    body: ({ state }, lines) => moveCarriages(state, (page, carriage) => afterLineFeeds(page, carriage, lines)),
  }),
  routine({
    name: 'CRLNFD',
    parameters: [],
    section: '5',
    summary: 'Moves the typing position to the start of the next line.',
    body: ({ state }) => moveCarriages(state, onNextLine),
  }),
  routine({
    name: 'PLOTNC',
    parameters: [...PLACE, ['NOCHAR', 'integer']],
    section: '5',
    summary:
      'Plots character NOCHAR of the current set, 0 to 63, centred on (X, Y), and leaves the typing position on it.',
    isUntraced: true,
    body(ghost, x, y, serialNumber) {
      const character = numbered(serialNumber);
      requireMapping(ghost.state);
      setCarriagesAt(ghost.state, [x, y]);
      type(ghost, character, 'still');
    },
  }),
  routine({
    name: 'TYPENC',
    parameters: [['NOCHAR', 'integer']],
    section: '5',
    summary: 'Types character NOCHAR of the current set.',
    isUntraced: true,
    body: (ghost, serialNumber) => type(ghost, numbered(serialNumber), 'flowing'),
  }),
  routine({
    name: 'PLOTCS',
    parameters: [...PLACE, ...PHRASE],
    section: '5',
    summary: 'Plots the first NC characters of PHRASE, at most 80, with the first centred on (X, Y).',
    isUntraced: true,
    stored: (x: number, y: number, phrase: Text, count: number) => [x, y, phrase.read(count), count],
    body(ghost, x, y, phrase, count) {
      requireMapping(ghost.state);
      const text = spelling(ghost, phrase, count);
      setCarriagesAt(ghost.state, [x, y]);
      type(ghost, text, 'flowing');
    },
  }),
  routine({
    name: 'TYPECS',
    parameters: PHRASE,
    section: '5',
    summary: 'Types the first NC characters of PHRASE, at most 80, going on to a new line at the edge of the page.',
    isUntraced: true,
    stored: (phrase: Text, count: number) => [phrase.read(count), count],
    body: (ghost, phrase, count) => type(ghost, spelling(ghost, phrase, count), 'flowing'),
  }),
  routine({
    name: 'READCS',
    parameters: PHRASE,
    section: '5',
    summary: 'Reads the first NC columns of the next data card into the array PHRASE.',
    isForJob: true,
    body({ caller }, phrase, count) {
      requireCount(phrase, count);
      phrase.write(caller.readCard().padEnd(count).slice(0, count));
    },
  }),
  routine({
    name: 'ITALIC',
    parameters: ON_OFF,
    section: '5',
    summary: 'Slants the characters of sets 1 to 6, or with ONOFF = 0 stands them upright.',
    body: ({ state }, onOff) => void (state.isItalic = onOff !== 0),
  }),
  levelRoutine('SUFFIX', -1, 'Goes down to smaller characters. Up to five levels of suffix and superfix may be mixed.'),
  levelRoutine('SUPFIX', 1, 'Goes up to smaller characters.'),
  routine({
    name: 'NORMAL',
    parameters: [],
    section: '5',
    summary: 'Goes back one level of suffix or superfix.',
    body: ({ state }) => void (state.levels = state.levels.slice(0, -1)),
  }),
  recorderRoutine('LARGEC', 'selects the large hardware characters, which a job starts with.', (ghost) => {
    requireOwnMode(ghost);
    ghost.state.isSmall = false;
  }),
  recorderRoutine(
    'SMALLC',
    'selects hardware characters of two thirds the size, with the same spacing.',
    ({ state }) => {
      state.isSmall = true;
    },
  ),
  recorderRoutine('LIGHT', 'draws characters with the ordinary beam, as a job starts.', ({ state }) => {
    state.isHeavy = false;
  }),
  recorderRoutine('HEAVY', 'draws characters with the heavy beam.', ({ state }) => {
    state.isHeavy = true;
  }),
  recorderRoutine('STNDRD', 'stands hardware characters upright, as a job starts.', ({ state }) => {
    state.isSideways = false;
  }),
  recorderRoutine('SIDWYS', 'turns each hardware character a right angle anticlockwise.', (ghost) => {
    requireOwnMode(ghost);
    ghost.state.isSideways = true;
  }),
];
