import fs from 'node:fs';
import { expect, test } from 'vitest';
import type { Stroke } from '../../../src/devices/frame.js';
import { labelFormat } from '../../../src/libraries/ncar/labels.js';
import { expectNear, extentOf, linesOf, rounded, textsOf, type Calls } from '../../ghost/support.js';
import { run } from '../../support/run.js';
import { ask, expectRobust, untested } from '../gks/support.js';
import { ADDRESS, NCAR, ncar } from './support.js';

/** The viewport is 40 to 160 mm each way. */
const framed = (program: (g: Calls) => void, window = [-0.3, 0.6, 10, 0, 1]) =>
  ncar((g) => (g.SET(0.2, 0.8, 0.2, 0.8, ...window), program(g)));

/** The upright lines that start at some height, as their place and their length in addresses. */
const rising = (lines: Stroke[], y: number) =>
  rounded(lines)
    .filter(([from, to]) => from[0] === to[0] && from[1] === y)
    .map(([from, to]) => [from[0], Math.round((to[1] - from[1]) / ADDRESS)])
    .sort(([one], [other]) => one - other);
const SIDE = Math.round(120 / ADDRESS);

test('PERIM has major and minor ticks that point inwards', () => {
  const { lines, texts } = framed((g) => g.PERIM(3, 2, 1, 1));
  expect(rising(lines, 40)).toEqual([
    [40, SIDE],
    [60, 8],
    [80, 12],
    [100, 8],
    [120, 12],
    [140, 8],
    [160, SIDE],
  ]);
  expect([rising(lines, 160)[0], texts]).toEqual([[60, -8], []]);
});

test('GRID and GRIDL rule the viewport', () => {
  const [bare, labelled] = ['GRID', 'GRIDL'].map((name) => framed((g) => g[name](1, 3, 1, 1)));
  expect(rising(bare.lines, 40)).toEqual([40, 80, 120, 160].map((x) => [x, SIDE]));
  expect([labelled.lines, bare.texts.length, labelled.texts.length]).toEqual([bare.lines, 0, 4]);
});

test('PERIML labels in E10.3, with a true zero, and outside a viewport that clips', () => {
  const { texts } = framed((g) => g.PERIML(3, 1, 1, 1));
  expect(texts.map(({ text }) => text)).toEqual([
    '-0.300E+00',
    '0.000E+00',
    '0.300E+00',
    '0.600E+00',
    '0.100E+02',
    '0.000E+00',
  ]);
  const size = (10 * 200) / 1024;
  expectNear([texts[1].x + 4 * size, texts[1].y], [80, 40 - 20 * ADDRESS - size]);
  expectNear([texts[4].x + 8.5 * size, texts[4].y], [40 - 20 * ADDRESS, 40]);
});

test('LABMOD chooses the form, the side and the turn', () => {
  const { texts, messages } = framed((g) => {
    g.LABMOD('(F4.1)', '(I3)', 4, 0, 2, 2, 1, 50, 1);
    g.LABMOD('(A4)', '(I3)', 0, 0, 0, 0, 0, 0, 0);
    g.PERIML(1, 1, 1, 1);
  });
  expect(texts.map(({ text, angle }) => [text, Math.round(angle * 2)])).toEqual([
    ['-0.3', 3],
    [' 0.6', 3],
    ['10', 0],
    ['0', 0],
  ]);
  expectNear(
    [texts[0].y + 3.5 * texts[0].pitch!, texts[2].x - texts[2].pitch! / 2],
    [40 - 50 * ADDRESS, 160 + 20 * ADDRESS],
  );
  expect(messages).toEqual(['LABMOD: FMTX is not a FORMAT of one I, F, E or G field']);
});

// These are what gfortran prints.
test.each([
  ['(F5.2)', -0.456, '-0.46'],
  ['(F3.2)', 0.5, '.50'],
  ['(F4.1)', 123.4, '****'],
  ['(f6.0)', 99.6, '  100.'],
  ['(E9.2)', -99.96, '-0.10E+03'],
  ['(1PE8.1)', 0.000996, ' 1.0E-03'],
  ['(1P,E7.0)', 0, ' 0.E+00'],
  ['(G10.3)', 12.345, '  12.3    '],
  ['(G10.3)', 1234.5, ' 0.123E+04'],
  ["(1X,F3.0,'%')", 25, ' 25.%'],
])('a label in %s', (format, value, text) => {
  expect(labelFormat(format)!(value)).toBe(text);
});

test('a logarithmic axis counts decades between major ticks, and has eight minor ones or none', () => {
  const backwards = rising(framed((g) => g.PERIM(1, 1, 1, 1), [100, 1, 0, 1, 3]).lines, 40);
  expect(backwards).toHaveLength(19);
  expectNear(
    [backwards[9], backwards[17]],
    [
      [100, 12],
      [160 - 60 * Math.log10(2), 8],
    ],
  );
  const { texts, lines } = framed((g) => g.GRIDAL(2, 11, 1, 1, 1, -1, 5, 1, 1), [0.01, 100, 0, 1, 3]);
  expect(texts.map(({ text }) => text)).toEqual(['0.100E-01', '0.100E+01', '0.100E+03']);
  expect(rising(lines, 40)).toEqual([40, 100, 160].map((x) => [x, 12]));
});

test('HALFAX crosses at a point, with the ticks that TICKS and TICK4 give', () => {
  const { lines } = framed((g) => (g.TICKS(-30, 5), g.HALFAX(1, 2, 1, 1, 0, 7.5, 0, 0)));
  expect([rising(lines, 70), rising(lines, 40)]).toEqual([
    [
      [40, -30],
      [100, 5],
      [160, -30],
    ],
    [[80, SIDE]],
  ]);
  const across = framed((g) => (g.TICK4(1, 1, 40, 1), g.GRIDAL(1, 1, 2, 1, -1, 0, 2, 0, 0))).lines;
  expectNear(extentOf(across), { left: 80, right: 80 + 40 * ADDRESS, bottom: 40, top: 160 });
});

test('the settings are known by name', () => {
  let format = '';
  const { marks } = framed((g) => {
    g.GACOLR(2, 4, -1, -1);
    g.GASETR('WAX - WIDTH OF AXES', 2.5);
    g.GASETI('xmj', 30);
    g.GASETC('XLF', '(F5.2)  ');
    g.GAGETC('XLF', { length: 9, write: (text: string) => (format = text) });
    expect([...ask(g.GAGETR, ['WAX'], 1), ...ask(g.GAGETI, ['WAX'], 1), ...ask(g.GAGETI, ['XMJ'], 1)]).toEqual([
      2.5, 2, 30,
    ]);
    g.GRIDAL(1, 1, 1, 1, 1, -1, 10, 0, 0);
  });
  expect([format, ...marks.slice(2, 4)]).toMatchObject([
    '(F5.2)',
    { colour: '#d90d0d', width: 0.625 },
    { text: '-0.30', colour: '#0d33d9' },
  ]);
});

test('lorenz.f winds round the two steady states without reaching them', () => {
  const { frames, messages } = run(fs.readFileSync(new URL('../../../programs/lorenz.f', import.meta.url), 'utf8'));
  const states = textsOf(frames[0]).filter(({ text }) => text === '+');
  const expected = [1, -1].map((sign) => [106 + sign * 4.1 * Math.sqrt(72), 88 + (92 * 27) / 50]);
  expectNear([messages, states.map(({ x, y }) => [x, y])], [[], expected]);
  const orbit = linesOf(frames[0]).find((line) => line.length === 8001)!;
  const nearest = states.map(({ x, y }) => Math.min(...orbit.map((point) => Math.hypot(point[0] - x, point[1] - y))));
  expect(nearest.map((gap) => gap > 2 && gap < 15)).toEqual([true, true]);
});

test('every routine is named in a test', () => {
  expect(untested(NCAR, new URL('.', import.meta.url))).toEqual([]);
});

test('random calls with extreme arguments', { timeout: 0 }, () => {
  const texts = [
    '(F5.1)',
    '(9PE9.0)',
    '(G9.0)',
    '(I2)',
    'LS',
    'MI',
    'LW',
    'IN',
    'DP',
    'XMJ',
    'XLS',
    'YLL',
    'CAX',
    'XLO',
    'SA',
    'FN',
    'A:S:B:Z999H9Q:C',
  ];
  expectRobust(NCAR, /^(SET|SETUSV|GASETR|LABMOD|GRIDAL|PERIML|LINE|PWRIT|POINTS|DASHLN|PLCHHQ|PCSETR)$/, texts);
});
