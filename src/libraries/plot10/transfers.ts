// Input from the keyboard and the cross-hair, and codes sent straight to the terminal.
import type { Words } from '../../common/native.js';
import type { Point } from '../../devices/frame.js';
import { requireElements, requireRange } from '../../drawing/library/bad-call.js';
import type { Routine } from '../../drawing/library/routine.js';
import { section } from './lines.js';
import { routine, type Tcs } from './tcs.js';
import { charactersIn, codesIn, COUNT, storeCharacters, storeCodes } from './text.js';

const CODES = ['IADE', 'integers'] as const;
const TEXT = ['TEXT', 'text'] as const;
const LONGEST_LINE = 72;

function readCrossHair(tcs: Tcs, code: Words): Point {
  const { key, point } = tcs.keyboard.point(tcs.status.coarseness);
  tcs.recover();
  code[0] = key.charCodeAt(0);
  return point;
}

function typed({ keyboard }: Tcs, count: number): string {
  requireRange('N', count, 0, 10_000);
  return keyboard.characters(count);
}

export function inputRoutines(): Routine<Tcs>[] {
  const screenCursor = (name: string, summary: string): Routine<Tcs> =>
    routine({
      name,
      parameters: [
        ['ICHAR', 'words'],
        ['IX', 'integers'],
        ['IY', 'integers'],
      ],
      section,
      summary,
      body: (tcs, code, x, y) => void ([x[0], y[0]] = readCrossHair(tcs, code)),
    });
  const reading = (name: string, summary: string, isUnpacked: boolean): Routine<Tcs> =>
    routine({
      name,
      parameters: [COUNT, TEXT],
      section,
      summary,
      body: (tcs, count, text) => storeCharacters(typed(tcs, count), text, isUnpacked),
    });
  return [
    screenCursor('SCURSR', "Waits for a key, and gives its ASCII code and the cross-hair's place in screen units."),
    screenCursor('DCURSR', 'The same.'),
    routine({
      name: 'VCURSR',
      parameters: [
        ['ICHAR', 'words'],
        ['X', 'reals'],
        ['Y', 'reals'],
      ],
      section,
      summary: "The same, in the user's units.",
      body: (tcs, code, x, y) => void ([x[0], y[0]] = tcs.userPointAt(readCrossHair(tcs, code))),
    }),
    routine({
      name: 'TINPUT',
      parameters: [['ICHAR', 'words']],
      section,
      summary: 'Gives the ASCII code of the next character typed. An empty line gives a blank.',
      body: (tcs, code) => storeCodes(typed(tcs, 1), code),
    }),
    routine({
      name: 'TINSTR',
      parameters: [COUNT, CODES],
      section,
      summary: 'Gives the codes of the next N, with blanks after the end of the line.',
      body(tcs, count, codes) {
        requireElements('IADE', codes, count);
        storeCodes(typed(tcs, count), codes);
      },
    }),
    reading('A1IN', 'The same, as one character to each element.', true),
    reading('AINST', 'The same, as packed text.', false),
    routine({
      name: 'ADEIN',
      parameters: [['N', 'integers'], CODES],
      section,
      summary: 'Gives the length and the codes of the next line typed.',
      body({ keyboard }, count, codes) {
        const line = keyboard.characters(Math.min(LONGEST_LINE, codes.length)).trimEnd();
        storeCodes(line, codes);
        count[0] = line.length;
      },
    }),
  ];
}

export function codeRoutines(): Routine<Tcs>[] {
  const sending = (name: string, summary: string): Routine<Tcs> =>
    routine({
      name,
      parameters: [COUNT, CODES],
      section,
      summary,
      body: ({ terminal }, count, codes) => terminal.type(codesIn(codes, count)),
    });
  const conversions = (toCodes: string, toText: string, form: string, isUnpacked: boolean): Routine<Tcs>[] => [
    routine({
      name: toCodes,
      parameters: [COUNT, TEXT, CODES],
      section,
      summary: `Gives the ASCII codes of N characters, ${form}.`,
      body: (_, count, text, codes) => storeCodes(charactersIn(text, count, isUnpacked), codes),
    }),
    routine({
      name: toText,
      parameters: [COUNT, CODES, TEXT],
      section,
      summary: 'The reverse.',
      body: (_, count, codes, text) => storeCharacters(codesIn(codes, count), text, isUnpacked),
    }),
  ];
  return [
    routine({
      name: 'TOUTPT',
      parameters: [['ICHAR', 'integer']],
      section,
      summary: "Sends one code to the terminal. The library's reckoning of the beam does not follow it.",
      body: ({ terminal }, code) => terminal.send([code]),
    }),
    sending('TOUTST', 'Sends N codes.'),
    sending(
      'ADEOUT',
      'The same. A program that carries its own copy of the library sends all its output through this.',
    ),
    ...conversions('KA12AS', 'KAS2A1', 'one to each element', true),
    ...conversions('KAM2AS', 'KAS2AM', 'packed', false),
  ];
}
