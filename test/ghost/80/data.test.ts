// Charts and contours.
import { expect, test } from 'vitest';
import { distanceFrom, expectNear, extentOf, range, type Calls } from '../support.js';
import { paper, path } from './support.js';

const [RED, GREEN] = ['#ff0000', '#00ff00'];

function chart(program: (g: Calls) => void) {
  const { fills, lines } = paper((g) => (g.LSTCOL([2, 3], 2), program(g)));
  return {
    bars: fills.map(({ points, colour }) => [...Object.values(extentOf([points])), colour]),
    baseline: lines.at(-1),
  };
}

test('HISTGM stands bars side by side, and fills them in turn', () => {
  expectNear(
    chart((g) => g.HISTGM(30, 50, 10, [0, 70, 40, 90], 2, 4)),
    {
      bars: [
        [30, 40, 50, 70, RED],
        [40, 50, 40, 50, GREEN],
        [50, 60, 50, 90, RED],
      ],
      baseline: path(30, 50, 60, 50),
    },
  );
});

test('BARCHT centres each bar on its place', () => {
  expectNear(
    chart((g) => g.BARCHT(50, 10, [40, 90], [70, 60], 1, 2)),
    {
      bars: [
        [35, 45, 50, 70, RED],
        [85, 95, 50, 60, GREEN],
      ],
      baseline: path(35, 50, 95, 50),
    },
  );
});

const OVERLAID = [
  [30, 40, 25, 30, GREEN],
  [30, 40, 30, 50, RED],
  [40, 50, 25, 40, RED],
  [40, 50, 22, 25, GREEN],
];
const STACKED = [
  [30, 40, 25, 75, RED],
  [30, 40, 75, 105, GREEN],
  [40, 50, 25, 65, RED],
  [40, 50, 65, 87, GREEN],
];

test.each([
  ['MULHIS', [30, 25, 10], OVERLAID],
  ['MULBAR', [25, 10, [35, 45]], OVERLAID],
  ['INCHIS', [30, 25, 10], STACKED],
  ['INCBAR', [25, 10, [35, 45]], STACKED],
])('%s gives each set its own colour', (name, layout, bars) => {
  expectNear(chart((g) => g[name](...layout, [50, 40, NaN, 30, 22, NaN], 1, 2, 3, 2)).bars, bars);
});

test('bars are empty without LSTCOL, whatever FILCOL says', () => {
  expect(chart((g) => (g.FILCOL(4), g.LSTCOL([2], 0), g.HISTGM(30, 50, 10, [70], 1, 1))).bars).toEqual([]);
});

/** The distance from the middle of an 11 by 11 grid. */
const CONE = range(121).map((n) => Math.hypot((n % 11) - 5, Math.floor(n / 11) - 5));

test('CONTRA rounds off the corners that CONTRL leaves', () => {
  const [smooth, straight] = ['CONTRA', 'CONTRL'].map(
    (name) => paper((g) => g[name](CONE, 1, 11, 11, 1, 11, 11, [4], 1, 1)).lines,
  );
  expect([smooth.length, straight.length]).toEqual([1, 1]);
  const farthest = Math.max(...smooth[0].map((point) => distanceFrom(straight[0], point)));
  expect([farthest > 0.02, farthest < 0.5]).toEqual([true, true]);
  expect(Math.max(...straight[0].map((point) => distanceFrom(smooth[0], point)))).toBeLessThan(1e-6);
});

test('the chosen part of the array is spread over the window, from XMIN to XMAX', () => {
  const ramp = range(12).map((n) => n % 4);
  const draw = (...edges: number[]) =>
    extentOf(
      paper((g) => (g.MAP(...edges), g.WINDOW(40, 80, 30, 50), g.CONTRA(ramp, 2, 4, 4, 1, 2, 3, [1.5], 1, 1))).lines,
    );
  expectNear(draw(20, 120, 20, 120), { left: 50, right: 50, bottom: 30, top: 50 });
  expectNear(draw(120, 20, 20, 120), { left: 90, right: 90, bottom: 30, top: 50 });
});

test.each(['CONTIL', 'CONTIA'])('%s draws a plane on an uneven grid as straight lines', (name) => {
  const [xs, ys] = [
    [0, 30, 35, 60, 110],
    [110, 100, 50, 25],
  ];
  const plane = ys.flatMap((y) => xs.map((x) => x + y));
  const { lines } = paper((g) => g[name](plane, 2, 5, 5, 1, 4, 4, [120], 1, 1, xs, ys));
  expectNear(extentOf(lines), { left: 30, right: 95, bottom: 25, top: 90 });
  expect(Math.max(...lines.flat().map(([x, y]) => Math.abs(x + y - 120)))).toBeLessThan(1e-6);
});

test('each branch carries its subscript in H, until CONOTA(0)', () => {
  const draw = (onOff: number) =>
    paper((g) => (g.CONOTA(onOff), g.CONTRA(CONE, 1, 11, 11, 1, 11, 11, [0, 2, 4], 2, 3)));
  const { texts, lines } = draw(1);
  expect(texts.map(({ text, x, y }, index) => [text, distanceFrom(lines[index], [x, y]) < 3])).toEqual([
    ['2', true],
    ['3', true],
  ]);
  expect(draw(0).texts).toEqual([]);
});
