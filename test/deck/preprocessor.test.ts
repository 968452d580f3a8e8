import { expect, test } from 'vitest';
import { read } from './support.js';

const END = '      END';
const chosen = (condition: string) =>
  read([
    '#define TWO 2',
    '#define TWICE(X) (2*(X))',
    `#if ${condition}`,
    '      I = 1',
    '#else',
    '      I = 0',
    '#endif',
    END,
  ]);

test.each([
  ['defined TWO && !defined(sun)', 1],
  ['defined titan || sgi || osf', 0],
  ['TWO + 3 * 2 == 8', 1],
  ['TWICE(TWO + 1) > 5 /* six */', 1],
  ['7 / TWO - 3', 0],
  ['010 == 8 && 0x10L == 1 << 4', 1],
  ['1 - 1 - 1 < 0 ? TWO % 2 : 1', 0],
])('#if %s is %d', (condition, value) => {
  expect(chosen(condition).source).toEqual([`      I = ${value}`, END]);
});

test('names that are not defined are reported once', () => {
  expect(chosen('defined titan || sgi || titan').messages).toEqual(['3: titan and sgi are taken as not defined']);
});

test('branches nest, and only one is taken', () => {
  const inner = ['#ifdef B', '      I = 1', '#else', '      I = 2', '#endif'];
  const deck = ['#ifndef A', ...inner, '#elif A == 3', '      I = 3', '# elif 1', '      I = 4', '#endif', END];
  expect(read(deck).source[0]).toBe('      I = 2');
  expect(read(deck, { defines: { A: '3' } }).source).toEqual(['      I = 3', END]);
});

test('macros are replaced in code, and not in text, comments, longer names or data', () => {
  const deck = ['#define N 10', '#define SQ(X) \\', '((X)*(X))', 'C     N', "      READ (5,'(N)') N1, A(SQ(F(N,1)))"];
  expect(read([...deck, '#undef N', '      I = N', '#define N 3', END, ' N'])).toMatchObject({
    source: ['C     N', "      READ (5,'(N)') N1, A(((F(10,1))*(F(10,1))))", '      I = N', END],
    data: [' N'],
  });
});

test('a card that grows past column 72 is continued', () => {
  const sum = new Array(20).fill('1.0').join('+');
  const { source } = read([`#define SUM ${sum}`, '      X = SUM'.padEnd(72) + 'MAIN0010', END]);
  expect([source[0].length, source[0].slice(6) + source[1].slice(6), source[1][5]]).toEqual([72, `X = ${sum}`, '+']);
});

test('#include brings in cards and macros, and a guard earns no note', () => {
  const header = ['/* Sizes', '   of arrays */', '#ifndef SIZES', '#define SIZES 4', '      COMMON A(SIZES)', '#endif'];
  expect(
    read(['#include "sizes.h"', '#include "sizes.h"', '      I = SIZES', END], {}, { 'sizes.h': header }),
  ).toMatchObject({
    source: ['      COMMON A(4)', '      I = 4', END],
    messages: [],
  });
});

test('a sign in column 6 is a continuation', () => {
  const source = ['      X = 1 +', '     #if', END];
  expect(read(['#define A', ...source]).source).toEqual(source);
});

test.each([
  [['#if 1'], 'this #if has no #endif', 2],
  [['#endif'], 'this #endif has no #if', 2],
  [['#if 1', '#else', '#else', '#endif'], 'follows an #else', 4],
  [['#if 1 +', '#endif'], 'cannot be read to its end', 2],
  [['#include "lost.h"'], 'there is no file lost.h', 2],
  [['#error no plotter'], 'no plotter', 2],
  [['#defne B'], '#defne is not a line', 2],
  [['#define F(X) X', '      I = F(1,2)'], 'the macro F has the parameters (X)', 3],
])('%j is an error at its card', (cards, message, line) => {
  const place = expect.objectContaining({ card: expect.objectContaining({ line }) });
  expect(() => read(['#define A', ...cards, '      I = 1', END])).toThrow(
    expect.objectContaining({ message: expect.stringContaining(message), place }),
  );
});

test('a file that includes itself is stopped', () => {
  expect(() => read(['#include "a.h"', '      I = 1', END], {}, { 'a.h': ['#include "a.h"'] })).toThrow('limit');
});

test('a file of C is no deck', () => {
  const c = ['#include "plot.h"', 'int main(void)', '{', '  return 0;', '}'];
  expect(() => read(c)).toThrow('does not read as FORTRAN');
});
