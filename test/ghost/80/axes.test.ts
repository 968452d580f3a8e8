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
  [[-5, 99], 120, 20],
])('AXORIG%j moves the axes, but not off the map', (origin, y, x) => {
  const { alongX, alongY } = survey((g) => (g.MAP(0, 10, 0, 10), g.AXORIG(...origin), g.AXES()));
  expectNear([alongX, alongY], [[y], [x]]);
});

test('labels are centred on their ticks, below and to the left unless ANNOTP says otherwise', () => {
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
    expectNear([(x.left + x.right) / 2, (y.bottom + y.top) / 2], [107.5, 107.5]);
  }
});

test('labels follow CTRMAG only in the routines that take steps, and the text state is left alone', () => {
  const { texts } = survey(
    (g) => (g.CTRMAG(21), g.CTRORI(90), g.POSITN(50, 60), g.XAXIS(), g.XAXISI(0), g.TYPECS('A')),
  );
  expectNear([texts[0].height, texts[0].angle, texts.at(-2)!.height], [20 / 7, 0, 6]);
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
  [1, 100, '1 2 5 10 20 50 100'],
  [0.002, 5000, '0.01 0.1 1 10 100 1000'],
  [1e-30, 1e30, '1E-30 1E-20 1E-10 1E0 1E10 1E20 1E30'],
  [Math.fround(1e-7), 1e-3, '1E-7 1E-6 1E-5 1E-4 1E-3'],
  [20, 30, '20 21 22 23 24 25 26 27 28 29 30'],
])('a logarithmic scale from %d to %d is labelled %s', (from, to, labels) => {
  expect(survey((g) => (g.MAPXL(from, to, 0, 1), g.XAXISL())).labels).toBe(labels);
});

test('a step that is far too fine gives way to a standard one', () => {
  const { xTicks, messages } = survey((g) => g.XAXISI(1e-6));
  expect([xTicks.length, messages]).toEqual([11, ['XAXISI: DX is 0.000001, which would make more than 1000 marks']]);
});

test('AXES keeps its labels off a border that is drawn afterwards', () => {
  const struckBy = (finish: (g: Calls) => void) =>
    paper((g) => (g.MAP(-10, 10, -10, 10), g.AXES(), finish(g))).texts.filter(({ strokes }) => {
      const { left, right, bottom, top } = extentOf(strokes);
      return [20, 120].some((edge) => (left < edge && edge < right) || (bottom < edge && edge < top));
    });
  expect(struckBy(() => {})).toHaveLength(4);
  expect(struckBy((g) => g.BORDER())).toEqual([]);
});
