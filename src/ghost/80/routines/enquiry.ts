import { counted, Fault } from '../../../common/diagnostic.js';
import type { Words } from '../../../common/native.js';
import { BadCall } from '../../../drawing/library/bad-call.js';
import { routine, type Routine80 } from '../ghost.js';

const MONTHS = 'JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC';
const BLANK = 32;

function clockRoutine(name: string, summary: string, write: (moment: Date) => string): Routine80 {
  return routine({
    name,
    parameters: [['TEXT', 'text']],
    summary,
    body: (ghost, text) => text.write(write(ghost.now())),
  });
}

function dateText(moment: Date): string {
  const [year, month, day] = moment.toISOString().split(/[-T]/).slice(-4);
  return `${day}/${MONTHS.slice(3 * Number(month) - 3, 3 * Number(month))}/${year.slice(-2)}`;
}

function requireRoom(name: string, words: Words, count: number): void {
  if (words.length < count)
    throw new BadCall(`${name} has only ${counted(words.length, 'element')}, but needs ${count}`, name).dueOnlyTo(name);
}

/** Going on without an answer could leave the program asking for ever, so a bad card stops the run. */
function cursorOn(card: string): number[] {
  const [x, y, key, ...rest]: (string | undefined)[] = card.trim().split(/\s*,\s*|\s+/);
  const place = [x, y].map((field) => (field ? Number(field.replace(/d/i, 'e')) : NaN));
  if (place.every(Number.isFinite) && (key?.length ?? 0) <= 1 && rest.length === 0)
    return [...place, key ? key.charCodeAt(0) : BLANK];
  throw new Fault(
    `CURSOR cannot read a position from the data card "${card.trim()}"`,
    'give x, y and perhaps the key that was pressed, such as: 2.5 10 Q',
  );
}

export const ENQUIRY_ROUTINES = [
  clockRoutine('ENQTIM', 'Sets TEXT to the time in UTC, as `09:30:00`.', (moment) =>
    moment.toISOString().slice(-13, -5),
  ),
  clockRoutine('ENQDAT', 'Sets TEXT to the date in UTC, as `01/DEC/83`.', dateText),
  routine({
    name: 'ENQCHR',
    parameters: [
      ['IP', 'integers'],
      ['RP', 'reals'],
    ],
    summary:
      'Reports the style of text. IP(10) has the font at 1, size at 2, italic at 4, ' +
      'underlines at 5 and marker at 7. RP(9) has the width at 6 and the angle in radians at 7. The rest are 0.',
    body({ state: { text, marker } }, integers, reals) {
      const counts = [
        text.isGreek ? 2 : 1,
        Math.round(text.size),
        0,
        Number(text.isItalic),
        text.underlines,
        0,
        marker,
        0,
        0,
        0,
      ];
      const measures = [0, 0, 0, 0, 0, text.stretch, text.angle, 0, 0];
      requireRoom('IP', integers, counts.length);
      requireRoom('RP', reals, measures.length);
      integers.set(counts);
      reals.set(measures);
    },
  }),
  routine({
    name: 'CURSOR',
    parameters: [
      ['X', 'reals'],
      ['Y', 'reals'],
      ['KEY', 'integers'],
    ],
    summary:
      'There is no cursor to point with, so it reads X, Y and a key from the next data card, such as `2.5 10 Q`. ' +
      'KEY gets the ASCII code, or 32 if there is none.',
    body({ caller }, ...results) {
      results.forEach((words, index) => requireRoom(['X', 'Y', 'KEY'][index], words, 1));
      cursorOn(caller.readCard()).forEach((value, index) => (results[index][0] = value));
    },
  }),
];
