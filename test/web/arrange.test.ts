import { expect, it } from 'vitest';
import { runDeck } from '../../src/index.js';
import { arrange } from '../../src/web/playground/arrange.js';
import { deck } from './decks.js';

const MAIN = deck('READ (5,*) X', 'END');
const ROUTINE = deck('SUBROUTINE S', 'END');

it.each([
  ['a program in two files', { 'a.f': MAIN, 'b.f': ROUTINE }, ['a.f', 'b.f'], undefined, 0],
  ['data named after it', { 'A.FOR': MAIN, 'b.dat': '1', 'a.dat': '2' }, ['A.FOR'], '2', 1],
  ['the only data', { 'a.f': MAIN, 'case.txt': '1', README: 'Some words.', 'a.out': '3' }, ['a.f'], '1', 2],
  ['two that might be data', { 'a.f': MAIN, 'b.dat': '1', 'c.dat': '2' }, ['a.f'], undefined, 2],
  ['data of its own', { 'a.f': `${MAIN}  1.0\n`, 'a.dat': '2' }, ['a.f'], undefined, 1],
  ['a file that it opens', { 'a.f': deck("OPEN (3, FILE='T.DAT')", 'END'), 't.dat': '1' }, ['a.f'], undefined, 0],
  ['included source', { 'a.f': `${MAIN}      INCLUDE 'B.F'\n`, 'b.f': ROUTINE }, ['a.f'], undefined, 0],
  ['substituted source', { 'a.f': `*SUBSTITUTE B\n${MAIN}`, 'b.f': ROUTINE }, ['a.f'], undefined, 0],
])('the playground arranges %s, and names what it leaves out', (_, texts, sources, data, unread) => {
  const files = Object.entries(texts).map(([name, text]) => ({ name, text }));
  const { deck, options, remarks } = arrange({ files, settings: {} });
  const left = remarks.filter((remark) => remark.includes('neither'));
  expect([Object.keys(deck), options.data, left.length]).toEqual([sources, data, unread]);
});

it('lets a deck open a file whatever the case of its name', () => {
  const text = deck("OPEN (3, FILE='T(1).DAT')", 'READ (3,*) N', 'PRINT 1, N', '1 FORMAT (I3)', 'END');
  const files = [
    { name: 'a.f', text },
    { name: 't(1).dat', text: '17\n' },
  ];
  const arranged = arrange({ files, settings: { printer: 'raw' } });
  expect(runDeck(arranged.deck, arranged.options).printer).toBe(' 17\n');
});
