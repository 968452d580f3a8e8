import { expect, test } from 'vitest';
import { limitsWith } from '../../src/common/limits.js';
import { readJobs } from '../../src/deck/read-deck.js';
import { MemoryHost } from '../../src/run/memory-host.js';
import { DATA, read, SOURCE } from './support.js';

const SUBROUTINE = ['C     DOUBLES X', '      SUBROUTINE TWICE(X)', '      X = 2*X', '      RETURN', '      END'];
const SECOND = ['      INTEGER N', '      READ (5,1) N', '    1 FORMAT (I6)', '      STOP', '      END'];
const PROSE = [
  '   Notes on installing the package',
  '',
  'Read these notes before you call any of the routines, for',
  '      example with a statement such as',
  '      CALL TWICE(Y)',
  'which doubles its argument. The first program needs three cards,',
  'and the second needs only one. Write to the author for more.',
  '------------------------------',
];
const SKIPPED = /^\d+: skipped \d+ cards? from here, outside any program unit/;

test('data between units is kept with the END before it', () => {
  const deck = [...SOURCE, 'C     TEST DATA', ...DATA, ...SUBROUTINE, ...SECOND, 'C', '     7'];
  expect(read(deck)).toMatchObject({
    source: [...SOURCE, 'C     TEST DATA', ...SUBROUTINE, ...SECOND],
    data: [...DATA, '     7'],
    dataStretches: [
      [14, DATA],
      [25, ['     7']],
    ],
    messages: ['17: took 3 cards from here as data, outside any program unit'],
  });
});

test.each([
  ['only column 6', ['     5', '     7']],
  ['a title that begins with C', ['COPPER', '   1.0']],
  ['a title that reads as a statement', ['      ALPHA = 0.5 RUN', '  1.0', '  2.0', '  3.0']],
  ['a blank card last', ['    1', '']],
])('data between units may have %s', (_, data) => {
  expect(read([...SOURCE, ...data, ...SUBROUTINE])).toMatchObject({ source: [...SOURCE, ...SUBROUTINE], data });
});

test('a main program with no heading is found after data', () => {
  expect(read([...SOURCE, ...DATA, ...SECOND])).toMatchObject({ source: [...SOURCE, ...SECOND], data: DATA });
});

test('data in front of the program is used only if there is no other', () => {
  expect(read([...DATA, ...SOURCE])).toMatchObject({ source: SOURCE, data: DATA });
  expect(read([...DATA, ...SOURCE, '  9.00'])).toMatchObject({ source: SOURCE, data: ['  9.00'] });
});

test.each([
  ['prose', PROSE],
  ['a rule', ['==========']],
  ['output under a comment that says so', ['C     SAMPLE OUTPUT', ...DATA]],
  [
    'output that repeats the formats',
    [' QUICK ZEBRAS VEX 1.0 2.0 3.0 4.0', ' ITS CORNERS', ' CALL REGION 1 2', ...DATA],
  ],
  [
    'assembly language',
    ['TWICE    CSECT', '         USING *,15', 'LOOP     LE    0,0(1)', 'DONE     BR    14', '         END'],
  ],
])('%s is skipped', (_, cards) => {
  const { source, data, messages } = read([...SOURCE, ...cards, ...SUBROUTINE]);
  expect(source.filter((card) => card !== 'C     SAMPLE OUTPUT')).toEqual([...SOURCE, ...SUBROUTINE]);
  expect([data, messages]).toEqual([undefined, [expect.stringMatching(SKIPPED)]]);
});

test('part of a program that a manual quotes is not source', () => {
  const example = [...new Array(12).fill('      CALL TWICE(Y)'), '       .', '       .', '       .', '      END'];
  expect(read([...SOURCE, ...new Array(6).fill(PROSE).flat(), ...example]).source).toEqual(SOURCE);
});

test('prose may open the file', () => {
  expect(read([...PROSE, ...SOURCE, ...DATA])).toMatchObject({
    source: SOURCE,
    data: DATA,
    messages: [expect.stringMatching(SKIPPED)],
  });
});

test('data is parted from the output that follows it', () => {
  expect(read([...SOURCE, ...DATA, 'C     RESULTS', '  7.0  8.0', ...SUBROUTINE]).data).toEqual(DATA);
});

test.each([
  ['a misspelt heading', ['      SUBRUOTINE S(X)', '      X = 1', '      END']],
  ['a stray mark before a heading', [' X    SUBROUTINE S(X)', '      X = 1', '      END']],
  ['a heading with a point for its S', ['      .UBROUTINE S', '      X = 1', '      END']],
  ['a heading that lost a parenthesis', ['      SUBROUTINE STOREVALUE, ARRAY, LOC, NUM)', '      X = 1', '      END']],
  ['a heading in column 1', ['SUBROUTINE S(X)', '      X = 1', '      END']],
  ['a misspelt declaration', ['      DIMENSON A(3)', '      COMON B', '      A(1) = B', '      END']],
  ['a lost equals sign', ['      X + 1', '      Y = X', '      END']],
  ['a letter in a label', ['   1O FORMAT (I5)', '      PRINT 10, 1', '      END']],
  ['comments that lost their C', ['      SUBROUTINE S(X)', ...PROSE, '      X = 1', '      END']],
  ['such a comment after a declaration', ['      REAL K', PROSE[0], ...SECOND]],
  ['a unit that lost its END', [...SECOND.slice(0, -1), ...SUBROUTINE]],
])('%s is left in the source, to earn its error', (_, cards) => {
  expect(read([...SOURCE, ...cards, ...SUBROUTINE]).source).toEqual([...SOURCE, ...cards, ...SUBROUTINE]);
});

test('so is a misspelt first statement after data', () => {
  const second = ['      DIMENSON A(3)', ...SECOND];
  expect(read([...SOURCE, ...DATA, ...second])).toMatchObject({ source: [...SOURCE, ...second], data: DATA });
});

test('the listing has every card', () => {
  const deck = ['$JOB A', '$IBFTC M', ...PROSE, ...SOURCE, '$DATA', ...DATA];
  const files = [{ name: 'deck', bytes: Buffer.from(deck.join('\n')) }];
  const [{ listing }] = readJobs(files, { limits: limitsWith() }, new MemoryHost({ files: new Map(), units: {} }));
  expect(listing).toEqual(deck.map((text, at) => ({ text, file: 'deck', line: at + 1 })));
});
