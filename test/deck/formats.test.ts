import zlib from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { limitsWith } from '../../src/common/limits.js';
import { DECK_FORMATS, readData, type DeckFormat } from '../../src/deck/read-deck.js';
import { blocks, FORMS, holes, images, simhBinary, tape } from './forms.js';
import { DATA, read, SOURCE } from './support.js';

const DECK = [...SOURCE, ...DATA];
const write = (form: string, cards = DECK) => Buffer.from(FORMS[form][1](cards));
const statements = (cards: string[]) => cards.filter((card) => !card.startsWith('C'));

describe.each(Object.entries(FORMS))('%s', (form, [format]) => {
  test.each([undefined, format as DeckFormat])('gives the clean cards with the format %s', (deckFormat) => {
    const { jobs, diagnostics } = read(write(form), { deckFormat });
    expect(jobs.map(({ source, data }) => [statements(source), data])).toEqual([[statements(SOURCE), DATA]]);
    expect(diagnostics.filter(({ severity }) => severity !== 'note')).toEqual([]);
  });

  test('is recognised in the shortest of decks', () => {
    const cards = ['      STOP', '      END'];
    expect(read(write(form, cards)).source).toEqual(cards);
  });

  test('is recognised in a file of data alone', () => {
    const cards = readData({ name: 'data', bytes: write(form, DATA) }, { limits: limitsWith() }, () => undefined);
    expect(cards.map((card) => card.text.trimEnd())).toEqual(DATA);
  });
});

test('every format has a form that tests it', () => {
  expect([...new Set(Object.values(FORMS).map(([format]) => format))].sort()).toEqual(DECK_FORMATS);
});

describe('lines longer than a card', () => {
  test.each([
    ['two to a line', Buffer.from(blocks(DECK, 2).join('\n'))],
    [
      'ten to a line, without the last blanks',
      Buffer.from(
        blocks(DECK, 10)
          .map((it) => it.trimEnd())
          .join('\r\n'),
      ),
    ],
    ['all on one, after a byte-order mark', Buffer.from(`\ufeff${blocks(DECK, 100)[0]}`)],
    ['all on one, in UTF-16', Buffer.from(blocks(DECK, 100)[0], 'utf16le')],
  ])('are cut if they are cards, %s', (_, bytes) => {
    const { source, data, diagnostics } = read(bytes);
    expect([source, data]).toEqual([SOURCE, DATA]);
    expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining('cut every 80 columns')]);
  });

  test('stay whole if they are wide source or data', () => {
    const remarked = SOURCE.map((card, at) => card.padEnd(86) + (at === 1 ? 'X = DISTANCE' : 'VERSION 2'));
    expect(read(remarked).source).toEqual(remarked);
    const wide = ['       1.0'.repeat(16), `${' &IN A=1,'.padEnd(86)}B=2 &END`];
    const file = { name: 'data', bytes: Buffer.from(wide.join('\n')) };
    expect(readData(file, { limits: limitsWith() }, () => undefined).map(({ text }) => text)).toEqual(wide);
  });
});

test('cards from both keypunches may be mixed', () => {
  for (const isOlder of [(at: number) => at % 4 !== 0, (at: number) => at % 4 === 0]) {
    const deck = simhBinary(DECK.flatMap((card, at) => images([card], isOlder(at) ? '026' : '029')));
    expect(statements(read(deck).source)).toEqual(statements(SOURCE));
  }
});

test('Latin-1 letters are kept, with a note', () => {
  const { source, messages } = read(Buffer.from("      PRINT *, 'Ångström'\n      END\n", 'latin1'));
  expect(source[0]).toBe("      PRINT *, 'Ångström'");
  expect(messages).toEqual(['1: the file is read as Latin-1 (Windows-1252)']);
});

test('NULs are blank columns within a line, and nothing at its ends', () => {
  const deck = [...SOURCE.map((card) => `\0\0${card}`), '03\0\0\0\x0041\0\0'];
  expect(read(deck)).toMatchObject({ source: SOURCE, data: ['03    41'] });
});

test('an end-of-record card divides source from data', () => {
  const deck = simhBinary([...images(SOURCE), [holes('7-8-9'), ...new Array(79).fill(0)], ...images(['      X = 1'])]);
  expect(read(deck)).toMatchObject({ source: SOURCE, data: ['      X = 1'] });
});

describe('damage is named', () => {
  test('holes that are no character', () => {
    const cards = images(DECK);
    cards[1][9] = holes('12-1-2-3');
    expect(read(simhBinary(cards)).messages).toEqual(['2: column 10 is punched 12-1-2-3, which is no character']);
  });

  test('a parity error', () => {
    const bytes = write('bcd');
    bytes[80 + 6] ^= 0x40;
    expect(read(bytes).messages).toEqual(['2: column 7 has a parity error']);
  });

  test('a file that stops in the middle of a card', () => {
    expect(read(write('ebcdic').subarray(0, -30)).messages).toEqual(['18: the last card has only 50 of its 80 bytes']);
  });

  test('a broken tape record', () => {
    const bytes = tape(DECK.map((card) => Buffer.from(card.padEnd(80))));
    bytes[88 + 84] = 79;
    expect(() => read(bytes)).toThrow('the tape record at byte 88 does not end with its length');
  });
});

test.each([
  ['is empty', Buffer.alloc(0)],
  ['holds no FORTRAN statements', Buffer.from('\n\n   \n')],
  ['is a PDF document', Buffer.from('%PDF-1.4\n')],
  ['is compressed with gzip', zlib.gzipSync(DECK.join('\n'))],
  ['is in UTF-32', Buffer.from(new Uint32Array([0xfeff, 67, 10]).buffer)],
  ['is neither text nor a known card format', Uint8Array.from({ length: 4000 }, (_, at) => (at * at * 7 + at) % 251)],
  ['does not read as FORTRAN', Buffer.from('Dear Sir,\nThe tapes that you asked for are enclosed.\nYours truly\n')],
  ['does not read as FORTRAN', Buffer.from(DATA.join('\n'))],
  ['does not read as FORTRAN', Buffer.from('      BEGIN\n      REAL X;\n      X := 1;\n      END\n')],
])('a file that %s is refused', (cause, bytes) => {
  expect(() => read(bytes)).toThrow(cause);
});

test('free-form source is passed on, to be told what it is', () => {
  const cards = ['module m', 'use iso_c_binding', 'private', 'public :: f', 'contains', 'pure subroutine f(x)'];
  const deck = [
    ...cards,
    '  real, intent(out) :: x(:)',
    '  where (x > 0)',
    '  end where',
    'end subroutine f',
    'end module m',
  ];
  expect(read(deck).source).toEqual(expect.arrayContaining(cards));
});

test('a file or a program over its limit is refused', () => {
  expect(() => read(DECK, { limits: limitsWith({ 'file-size': 100 }) })).toThrow('over the limit of 100 bytes');
  expect(() => read(DECK, { limits: limitsWith({ cards: 14 }) })).toThrow('over the limit of 14 source cards');
  const blanks = Buffer.from('\n'.repeat(101));
  expect(() => read(blanks, { limits: limitsWith({ 'file-size': 1600 }) })).toThrow('over the limit of 100 cards');
  expect(read(DECK, { limits: limitsWith({ cards: 15 }) }).source).toEqual(SOURCE);
});
