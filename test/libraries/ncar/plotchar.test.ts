import { expect, test } from 'vitest';
import { setText } from '../../../src/libraries/ncar/function-codes.js';
import { expectNear, extentOf } from '../../ghost/support.js';
import { ask } from '../gks/support.js';
import { ncar } from './support.js';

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
  expect(setText(text, ':', 0, () => 1).runs.map(({ text, start, height }) => [text, ...start, height])).toEqual(runs);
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
    g.PLCHHQ(0.5, 0.5, 'A:B%F37%C%F,1245%D', 0.016, 0, 0);
    g.PCRSET();
    expect(ask(g.PCGETI, ['FN'], 1)).toEqual([0]);
  });
  expect([font, ...texts.map(({ text }) => text)]).toEqual(['TRIPLEX_ROMAN', 'A:B', 'D']);
  expect(messages).toEqual([expect.stringContaining('code 1245'), expect.stringContaining('font 37')]);
  expect(remarks).toEqual([expect.stringContaining('such as BF')]);
});
