import { expect, test } from 'vitest';
import { setText } from '../../../src/libraries/ncar/function-codes.js';
import { expectNear, extentOf } from '../../ghost/support.js';
import { ask } from '../gks/support.js';
import { ncar } from './support.js';

const runsOf = (text: string, font = 0) => setText(text, { signal: ':', font, measure: () => 1 }).runs;

// Every character is as wide as it is high: 21, 13 or 9.
test.each([
  [
    'AB:L:CD:U1:EF',
    [
      ['AB', 0, 0, 21],
      ['cd', 42, 0, 21],
      ['Ef', 84, 0, 21],
    ],
  ],
  [
    'X:S1:2+:GL:P',
    [
      ['X', 0, 0, 21],
      ['2', 21, 10, 13],
      ['+', 34, 0, 21],
      ['π', 55, 0, 21],
    ],
  ],
  [
    'X:B:IJ:ES:2:N:Y',
    [
      ['X', 0, 0, 21],
      ['IJ', 21, -10, 13],
      ['2', 21, 10, 13],
      ['Y', 47, 0, 21],
    ],
  ],
  [
    'A:C:B:H-1QV3K:C',
    [
      ['A', 0, 0, 21],
      ['B', 0, -32, 21],
      ['C', 5, -29, 9],
    ],
  ],
  [
    ':Z200Q:A:ZD:BC',
    [
      ['A', 0, 10.5, 42],
      ['B', 31.5, -5.5, 21],
      ['C', 31.5, -37.5, 21],
    ],
  ],
])('the function codes in %s', (text, runs) => {
  expect(runsOf(text).map(({ text, start, height }) => [text, ...start, height])).toEqual(runs);
});

test.each([
  ['2.5:L1:410:S:14:N:', 0, '2.5×1014'],
  ['2.5:L1:410:S:14:N:', 25, '2.5×1014'],
  [':GL:ABCLX:U:CHX', 0, 'αβγμωΓΘΩ'],
  [':G:l:R:m:L:0.,:KL:.', 0, 'μm:%∞°'],
  [':GL:,$0:U:=.', 0, '±≠→∈∼'],
  ['12::30:F34:0 4GHr', 21, '12:30° ×∩∪∫'],
  [':F33:mC', 0, 'μΧ'],
  ['A:137,714:B', 0, 'A×μB'],
])('%s in font %d is %s', (text, font, characters) => {
  expect(runsOf(text, font).reduce((all, run) => all + run.text, '')).toBe(characters);
});

test.each([
  [1, 0.021],
  [2, 0.018],
])('quality %d obeys the codes, at a fixed pitch, and can measure without drawing', (quality, height) => {
  const { texts } = ncar((g) => {
    g.PCSETI('QU', quality);
    g.PCSETI('TE', 1);
    g.PLCHHQ(0.5, 0.5, 'HI:B:H:N:', 0.018, 360, -1);
    expectNear(
      ['XE', 'DT'].flatMap((name) => ask(g.PCGETR, [name], 1)),
      [0.5 + 0.018 * (2 + 12 / 16), height / 2],
    );
    g.PLCHHQ(0.5, 0.5, 'H:B:H:E:', 0.018, 0, -1);
  });
  const [capital, subscript] = texts.map(({ strokes }) => extentOf(strokes));
  expect(texts.map(({ text }) => text)).toEqual(['H', 'H']);
  expectNear([capital.top - capital.bottom, subscript.top - subscript.bottom], [200 * height, 150 * height]);
});

test.each([
  ['CS', 1.25, 20],
  ['CS', -13, 13],
  ['AS', 0.5, 24 + 8],
  ['SS', -3, 24 - 3],
  ['ZX', 1.5, 36],
])('with %s at %d, an H of 24 units takes %d', (name, value, units) => {
  ncar((g) => {
    g.PCSETR('SA', 1);
    g.PCSETR(name, value);
    g.PLCHHQ(0.1, 0.5, 'HHH', 0.016, 0, -1);
    expectNear(ask(g.PCGETR, ['XE'], 1), [0.1 + (3 * units) / 1000]);
  });
});

test('the medium quality has a pitch of its own, so leading blanks need no remark', () => {
  const { texts, remarks } = ncar((g) => g.PLCHMQ(0.1, 0.5, '   H', 0.02, 0, -1));
  const { left, right } = extentOf(texts[0].strokes);
  expectNear([(left + right) / 2, remarks], [200 * (0.1 + 3.5 * 0.02), []]);
});

test('a control character for the signal turns the codes off', () => {
  const { texts, messages } = ncar((g) => {
    g.PCSETC('FC', '\0');
    g.PLCHHQ(0.5, 0.5, 'AT 12:30 A B', 0.016, 0, 0);
  });
  expect([texts.map(({ text }) => text), messages]).toEqual([['AT 12:30 A B'], []]);
});

test.each(['PLCHHQ', 'PCHIQU', 'PLCHMQ', 'PCMEQU'])(
  '%s centres capitals 7/6 as high as SIZE, in the colour of lines',
  (name) => {
    const { texts } = ncar((g) => {
      g.SET(0, 1, 0, 1, 10, 1000, 0, 1, 3);
      [0.03, 0.03 * 1023, (-0.03 * 1023) / 16].forEach((size) => g[name](100, 0.25, 'HH', size, 0, 0));
      g.SETUSV('II', 2);
      g[name](100, 0.25, 'HH', 0.03, 90, -1);
    });
    const boxes = texts.map(({ strokes }) => extentOf(strokes));
    for (const { left, right, bottom, top } of boxes.slice(0, 3))
      expectNear([left + right, bottom, top], [200, 46.5, 53.5]);
    expectNear([boxes[3].left, boxes[3].right, boxes[3].bottom > 50, texts[3].colour], [96.5, 103.5, true, '#d90d0d']);
  },
);

test.each(['PLCHLQ', 'PCLOQU'])('%s is as high as SIZE, and knows no codes', (name) => {
  const [mark] = ncar((g) => g[name](0.5, 0.5, 'H:H', 0.035, 0, 1)).texts;
  expectNear([mark.text, mark.x, extentOf(mark.strokes).top], ['H:H', 85, 103.5]);
});

test('parameters choose the font and the signal, and measure a text without drawing it', () => {
  let font = '';
  const { texts, messages, remarks } = ncar((g) => {
    g.PCSETC('FN', 'TRIPLEX_ROMAN');
    g.PCGETC('FN', { length: 20, write: (text: string) => (font = text) });
    g.PCSETC('FC - SIGNAL', '%');
    g.PCSETI('TE', 1);
    g.PCSETR('SA', 1);
    g.PCSETI('BF', 1);
    g.PLCHHQ(0.5, 0.5, 'H', 0.016, 360, -1);
    expectNear(
      ['DL', 'DT', 'XB'].flatMap((name) => ask(g.PCGETR, [name], 1)),
      [0, 0.0105, 0.5],
    );
    g.PLCHHQ(0.5, 0.5, 'A:B%F37%C%F,1245,19%D', 0.016, 0, 0);
    g.PCRSET();
    expect(ask(g.PCGETI, ['FN'], 1)).toEqual([0]);
  });
  expect([font, ...texts.map(({ text }) => text)]).toEqual(['TRIPLEX_ROMAN', 'A:B', 'D']);
  expect(messages).toEqual(['a symbol is not', 'code 19', 'font 37'].map((words) => expect.stringContaining(words)));
  expect(remarks).toEqual([expect.stringContaining('such as BF')]);
});
