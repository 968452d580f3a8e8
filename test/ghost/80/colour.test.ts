import { expect, test } from 'vitest';
import type { LineMark } from '../../../src/devices/frame.js';
import { range, type Calls } from '../support.js';
import { paper } from './support.js';

function colours(program: (g: Calls) => void) {
  return paper(program).marks.map((mark) => (mark as LineMark).colour);
}

test('the eight standard colours, after the default', () => {
  expect(colours((g) => range(9).forEach((k) => (g.LINCOL(k), g.BORDER())))).toEqual([
    undefined,
    '#000000',
    '#ff0000',
    '#00ff00',
    '#0000ff',
    '#ffffff',
    '#00ffff',
    '#ff00ff',
    '#ffff00',
  ]);
});

test('the named pens', () => {
  const pens = ['REDPEN', 'BLKPEN', 'DEFPEN'];
  expect(colours((g) => pens.forEach((pen) => (g[pen](), g.BORDER())))).toEqual(['#ff0000', '#000000', undefined]);
});

test.each([
  ['RGB', [0.2, 0.4, 1], '#3366ff'],
  ['HSV', [0, 1, 1], '#0000ff'],
  ['HSV', [1 / 3, 1, 0.6], '#990000'],
  ['HSV', [-0.5, 0.8, 1], '#ffff33'],
  ['HLS', [2 / 3, 0.4, 0.5], '#339933'],
  ['HLS', [1 / 6, 0.8, 1], '#ff99ff'],
  ['HSI', [1 / 3, 0.5, 0.4], '#cc3333'],
  ['HSI', [0.5, 1, 0.4], '#999900'],
])('under %s, %j is %s', (system, parts, colour) => {
  expect(colours((g) => (g.RGB(), g[system](), g.COLSET(...parts, 9), g.LINCOL(9), g.BORDER()))).toEqual([colour]);
});

test('COLSET starts in HSV, and changes only what is drawn afterwards', () => {
  expect(colours((g) => (g.LINCOL(2), g.BORDER(), g.COLSET(2 / 3, 1, 1, 2), g.BORDER()))).toEqual([
    '#ff0000',
    '#00ff00',
  ]);
});

test('BACCOL before ERASE colours the next picture, where the default ink shows up', () => {
  const { frames } = paper((g) => [1, 8, 0].forEach((k) => (g.BACCOL(k), g.ERASE(), g.BORDER())));
  expect(frames.map(({ background, marks }) => [background, (marks[0] as LineMark).colour])).toEqual([
    ['#000000', '#ffffff'],
    ['#ffff00', undefined],
    [undefined, undefined],
  ]);
});
