// Routines that ask the person at the terminal. Where the host shows no picture to point at, a data card answers.
import { Fault } from '../../../common/diagnostic.js';
import type { Point } from '../../../devices/frame.js';
import { contains, rectangle, turned, type Direction, type Rectangle } from '../../../drawing/geometry.js';
import { EDGES } from '../../parameters.js';
import { routine, type Ghost80, type Routine80 } from '../ghost.js';
import { onSheet } from '../mapping.js';
import { UNIT } from '../state.js';
import { inUserTerms, requireRoom } from './enquiry.js';
import { boxesOf, drawBoxes } from './pies.js';
import { LABELS, labelsOf } from './text.js';

const RESULTS = [
  ['X', 'reals'],
  ['Y', 'reals'],
  ['KEY', 'integers'],
] as const;

function fieldsOn(card: string): string[] {
  return card.trim().split(/\s*,\s*|\s+/);
}

/** Going on without an answer could leave the program asking for ever, so a bad card stops the run. */
function cursorOn(name: string, card: string, hint = ''): { place: Point; key: string } {
  const [first, second, key, ...rest]: (string | undefined)[] = fieldsOn(card);
  const [x, y] = [first, second].map((field) => (field ? Number(field.replace(/d/i, 'e')) : NaN));
  if (Number.isFinite(x) && Number.isFinite(y) && (key?.length ?? 0) <= 1 && rest.length === 0)
    return { place: [x, y], key: key || ' ' };
  throw new Fault(
    `${name} cannot read a position from the data card "${card.trim()}"`,
    `give ${hint}x, y and perhaps the key that was pressed, such as: 2.5 10 Q`,
  );
}

/** Whether someone has pointed at the picture. If so, that is the last cursor. */
function isPointedAt({ host, state }: Ghost80): boolean {
  const answer = host.readCursor?.('paper');
  if (answer !== undefined) state.lastCursor = { place: [answer.x, answer.y], key: answer.key || ' ' };
  return answer !== undefined;
}

function cursorRoutine(name: string, isMapped: boolean, summary: string): Routine80 {
  return routine({
    name,
    parameters: RESULTS,
    summary,
    body(ghost, ...results) {
      const { state } = ghost;
      results.forEach((words, index) => requireRoom(RESULTS[index][0], words, 1));
      let place: readonly number[];
      if (isPointedAt(ghost)) {
        const pointed = state.lastCursor.place;
        place = isMapped ? inUserTerms(state, pointed) : pointed.map((length) => length / UNIT);
      } else {
        const { place: given, key } = cursorOn(name, ghost.caller.readCard());
        state.lastCursor = { place: isMapped ? onSheet(state, given) : turned(given, 0, UNIT), key };
        place = given;
      }
      [...place, state.lastCursor.key.charCodeAt(0)].forEach((value, index) => (results[index][0] = value));
    },
  });
}

/** Counting from 1, or 0 for none. */
function chosenBox(ghost: Ghost80, name: string, boxes: readonly Rectangle[]): number {
  const { state } = ghost;
  if (!isPointedAt(ghost)) {
    const card = ghost.caller.readCard();
    if (/^\s*\d+\s*$/.test(card) && Number(card) <= boxes.length) return Number(card);
    const { place, key } = cursorOn(name, card, `the number of an item, up to ${boxes.length}, or `);
    state.lastCursor = { place: onSheet(state, place), key };
  }
  return 1 + boxes.findIndex((box) => contains(box, state.lastCursor.place));
}

function menuRoutine(name: string, direction: Direction, summary: string): Routine80 {
  return routine({
    name,
    parameters: [...EDGES, ...LABELS, ['IDRAW', 'integer'], ['ITEM', 'integers']],
    summary,
    body(ghost, left, right, bottom, top, given, count, isDrawn, item) {
      const labels = labelsOf(ghost, given, count);
      requireRoom('ITEM', item, 1);
      const boxes = boxesOf(ghost, direction, rectangle(left, right, bottom, top), count);
      if (isDrawn !== 0) drawBoxes(ghost, boxes, labels, ghost.state.chart.fillings);
      item[0] = chosenBox(ghost, name, boxes);
    },
  });
}

export const INTERACTION_ROUTINES = [
  cursorRoutine(
    'CURSOR',
    true,
    'Gives a place in the map and the ASCII code of a key, or 32 for none. ' +
      'Where there is no picture to point at, it reads them from the next data card, such as `2.5 10 Q`.',
  ),
  cursorRoutine('COORDS', false, 'As CURSOR, with the place in the unit square.'),
  cursorRoutine('TABLET', false, 'The same as COORDS.'),
  menuRoutine(
    'HMENU',
    0,
    'Draws boxes as HCHTKY does, unless IDRAW is 0, and sets ITEM to the one that is pointed at, or to 0. ' +
      "A data card gives the item's number, or a place as for CURSOR.",
  ),
  menuRoutine('VMENU', 1, 'As HMENU, with the boxes of VCHTKY.'),
  routine({
    name: 'PROMPT',
    parameters: [
      ['TEXT', 'text'],
      ['REPLY', 'text'],
    ],
    summary: 'Prints TEXT, and reads the next data card into REPLY.',
    isInferred: true,
    body({ host, caller }, text, reply) {
      host.print(`${text.read(text.length).trimEnd()}\n`, true);
      reply.write(caller.readCard().slice(0, reply.length));
    },
  }),
];
