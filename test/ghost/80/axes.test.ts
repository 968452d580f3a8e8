import { expect, test } from 'vitest';
import type { Stroke } from '../../../src/devices/frame.js';
import { expectNear, extentOf, range, rounded, type Calls } from '../support.js';
import { paper, path } from './support.js';

/** Sorts what was drawn. Lines along x are given by their y, and ticks on them by their x, and likewise along y. */
function survey(program: (g: Calls) => void) {
  const result = paper(program);
  const lines = rounded(result.lines);
  const isLong = ([[x1, y1], [x2, y2]]: Stroke) => Math.hypot(x2 - x1, y2 - y1) > 5;
  const isLevel = ([start, end]: Stroke) => start[1] === end[1];
  const middleOf = ([[x1, y1], [x2, y2]]: Stroke) => [(x1 + x2) / 2, (y1 + y2) / 2];
  const pick = (long: boolean, level: boolean) =>
    lines.filter((line) => isLong(line) === long && isLevel(line) === level).map(middleOf);
  return {
    ...result,
    alongX: pick(true, true).map(([, y]) => y),
    alongY: pick(true, false).map(([x]) => x),
    xTicks: pick(false, false),
    yTicks: pick(false, true),
    labels: result.texts.map(({ text }) => text).join(' '),
  };
}

test('AXESSI marks the multiples of its steps, on axes through the origin', () => {
  const { alongX, alongY, xTicks, yTicks } = survey((g) => (g.MAP(-2, 8, -30, 70), g.AXESSI(4, 50)));
  expectNear([alongX, alongY, xTicks, yTicks], [[50], [40], path(40, 50, 80, 50, 120, 50), path(40, 50, 40, 100)]);
});

test.each([
  [[3, 4], 60, 50],
  [[-1, 13], 150, 10],
])('AXORIG%j moves the axes, even off the map', (origin, y, x) => {
  const { alongX, alongY } = survey((g) => (g.MAP(0, 10, 0, 10), g.AXORIG(...origin), g.AXES()));
  expectNear([alongX, alongY], [[y], [x]]);
});

test('labels are beside their ticks, below and to the left unless ANNOTP says otherwise', () => {
  for (const [kx, ky] of path(0, 0, 1, 0, 0, 1)) {
    const { texts } = survey((g) => (g.MAP(1, 9, 100, 900), g.AXORIG(2, 200), g.ANNOTP(kx, ky), g.AXESSI(8, 800)));
    const [x, y] = texts.map(({ strokes }) => extentOf(strokes));
    expect([texts.map(({ text }) => text), x.bottom > 33.5, x.top < 31.5, y.left > 33.5, y.right < 31.5]).toEqual([
      ['8', '800'],
      kx === 1,
      kx === 0,
      ky === 1,
      ky === 0,
    ]);
    // Half a cell to the right of the tick, and with the anchor level with it.
    expectNear([texts[0].x, texts[1].y], [107.5 + 6 / 7, 107.5]);
  }
});

test('labels follow CTRMAG only in the routines that take steps, and the text state is left alone', () => {
  const { texts } = survey(
    (g) => (g.CTRMAG(21), g.CTRORI(90), g.POSITN(50, 60), g.XSCALE(), g.XSCALI(0), g.TYPECS('A')),
  );
  expectNear([texts[0].height, texts[0].angle, texts.at(-2)!.height], [12 / 7, 0, 6]);
  expectNear(texts.map(({ x, y, angle }) => [x, y, angle]).at(-1), [50, 60, Math.PI / 2]);
});

test('SCALSI rules the bottom and left of the window, and marks all four edges', () => {
  const { alongX, alongY, xTicks, yTicks, labels } = survey((g) => (g.WINDOW(30, 90, 40, 70), g.SCALSI(40, 50)));
  expectNear(
    [alongX, alongY, xTicks, yTicks, labels],
    [[40], [30], path(40, 40, 80, 40, 40, 70, 80, 70), path(30, 50, 90, 50), '40 80 50'],
  );
});

const TENS = range(11).map((n) => 20 + 10 * n);
const HALVES = [20, 70, 120];
const DECADES = [...range(18).map((n) => 20 + 50 * (Math.floor(n / 9) + Math.log10(1 + (n % 9)))), 120];

test.each<[string, string, number[], number[], number[]]>([
  ['AXES SCALES GRATIC', 'MAP', [], TENS, TENS],
  ['AXESSI SCALSI GRATSI', 'MAP', [5, 0], HALVES, TENS],
  ['XAXIS XSCALE XGRAT', 'MAP', [], TENS, []],
  ['YAXIS YSCALE YGRAT', 'MAP', [], [], TENS],
  ['XAXISI XSCALI XGRATI', 'MAP', [5], HALVES, []],
  ['YAXISI YSCALI YGRATI', 'MAP', [5], [], HALVES],
  ['AXEXL SCAXL GRAXL', 'MAPXL', [], DECADES, TENS],
  ['AXEYL SCAYL GRAYL', 'MAPYL', [], TENS, DECADES],
  ['AXEXYL SCAXYL GRAXYL', 'MAPXYL', [], DECADES, DECADES],
  ['AXEXLI SCAXLI GRAXLI', 'MAPXL', [5], DECADES, HALVES],
  ['AXEYLI SCAYLI GRAYLI', 'MAPYL', [5], HALVES, DECADES],
  ['XAXISL XSCALL XGRATL', 'MAPXL', [], DECADES, []],
  ['YAXISL YSCALL YGRATL', 'MAPYL', [], [], DECADES],
])('%s mark the same values', (names, map, steps, xs, ys) => {
  const edges = ['X', 'Y'].flatMap((axis) => (map.includes(axis) ? [1, 100] : [0, 10]));
  const [axes, scales, grid] = names.split(' ').map((name) => survey((g) => (g[map](...edges), g[name](...steps))));
  const places = ({ xTicks, yTicks }: typeof axes) => [xTicks.map(([x]) => x), yTicks.map(([, y]) => y)];
  expectNear(places(axes), [xs, ys], 4);
  expectNear(
    places(scales),
    [
      [...xs, ...xs],
      [...ys, ...ys],
    ],
    4,
  );
  expectNear([grid.alongY, grid.alongX, grid.labels], [xs, ys, ''], 4);
});

test.each([
  [1, 20, '1 2 3 ×10 0 4 5 6 7 8 9 1 2'],
  [7e5, 2e6, '7 ×10 5 8 9 1 2'],
  [9, 110, '9 1 2 3 ×10 1 4 5 6 7 8 9 1'],
  [Math.fround(1e-7), 1, '1 ×10 -7 1 ×10 -6 1 ×10 -5 1 ×10 -4 1 ×10 -3 1 ×10 -2 1 ×10 -1 1'],
  [5, 30, '5 6 7 8 9 10 20 30'],
  [0.07, 0.2, '0.07 0.08 0.09 0.10 0.20'],
])('a logarithmic scale from %d to %d is labelled %s', (from, to, labels) => {
  expect(survey((g) => (g.MAPXL(from, to, 0, 1), g.XAXISL())).labels).toBe(labels);
});

// The library's own labels: the first, the second and the last, and the power of ten of any multiplier.
test.each([
  [0, 256, 0, '0 20 240'],
  [0, 31, 0, '0 2 30'],
  [0, 76, 0, '0 5 75'],
  [-0.5, 0.02, 0, '-0.50 -0.45 0.00'],
  [0, 9e4, 0, '0 10000 90000'],
  [0, 99999, 0, '0 1 10 ×4'],
  [1.23e6, 7.7e6, 0, '1.5 2.0 7.5 ×6'],
  [0, 1e-4, 0, '0.00000 0.00001 0.00010'],
  [0, 3e-12, 0, '0 2 30 ×-13'],
  [0, 1, 1 / 3, '0.0000 0.3333 1.0000'],
  [0, 1, 0.021, '0.000 0.105 0.945'],
  [0, 1, 0.001, '0.0 0.1 1.0'],
  [0, 1e6, 2.5e5, '0.0 2.5 10.0 ×5'],
])('a scale from %d to %d by %d is labelled %s', (from, to, step, expected) => {
  const [labels, power] = survey((g) => (g.MAP(from, to, 0, 1), g.XSCALI(step))).labels.split(' ×10 ');
  const words = labels.split(' ');
  expect([words[0], words[1], words.at(-1), ...(power ? [`×${power}`] : [])].join(' ')).toBe(expected);
});

test('labels differ however close their values are', () => {
  const labels = survey((g) => (g.MAP(1, 1.0001, 0, 1), g.XSCALE())).labels.split(' ');
  expect([labels[1], new Set(labels).size]).toEqual(['1.00001', 11]);
});

test('an axis that its origin takes off the sheet gets a warning', () => {
  expect(survey((g) => (g.MAP(0, 1, 1990, 2000), g.AXES())).messages).toEqual([
    'AXES: the x axis lies off the sheet, at y = 0',
  ]);
});

test('axes are not transformed until TCLIPA', () => {
  const levelLines = (onOff: number) => survey((g) => (g.TCLIPA(onOff), g.ROTATE(20), g.XSCALE())).alongX;
  expect([levelLines(0), levelLines(1)]).toEqual([[20], []]);
});
