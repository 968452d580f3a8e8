import { expect, test } from 'vitest';
import { distanceFrom, expectNear, extentOf, rounded } from '../../ghost/support.js';
import { drawn, lengthOf, penOf, plot, points } from './support.js';

const radians = (degrees: number) => (degrees * Math.PI) / 180;

test('CIRCL starts at its point, and its radius changes evenly', () => {
  const [line] = drawn((g) => g.CIRCL(2, 1, 210, -60, 0.7, 1.6, 0)).lines;
  const centre = [2 - 0.7 * Math.cos(radians(210)), 1 - 0.7 * Math.sin(radians(210))];
  expectNear(
    [line[0], line.at(-1)],
    [
      [2, 1],
      [centre[0] + 0.8, centre[1] - 0.8 * Math.sqrt(3)],
    ],
  );
  expect(distanceFrom(line, [centre[0], centre[1] + 1.1])).toBeLessThan(1e-4);
});

test('CIRCL is dashed by seven chords of 0.015', () => {
  const { lines } = drawn((g) => g.CIRCL(1, 0, 0, 360, 1, 1, 0.5));
  expectNear([lines.length, lengthOf([lines[7]])], [Math.ceil((2 * Math.PI) / 0.21), 0.105]);
});

test('ELIPS takes polar angles from its tilted axis, and may be reached with the pen down', () => {
  const [[first, ...line]] = drawn((g) => g.ELIPS(1, 1, 2, 0.5, 30, 90, 225, 2)).lines;
  const centre = [1 + 0.5 * Math.sin(radians(30)), 1 - 0.5 * Math.cos(radians(30))];
  const own = line.map(([x, y]) => [
    Math.hypot(x - centre[0], y - centre[1]),
    Math.atan2(y - centre[1], x - centre[0]) - radians(30),
  ]);
  for (const [r, angle] of own)
    expect(Math.hypot((r * Math.cos(angle)) / 2, (r * Math.sin(angle)) / 0.5)).toBeCloseTo(1, 9);
  expectNear([first, line[0], own.at(-1)![1]], [[0, 0], [1, 1], radians(-135)]);
});

test('RECT takes its height first, and turns about its corner', () => {
  const [c, s] = [0.8, 0.6];
  const { lines } = drawn((g) => g.RECT(1, 1, 0.5, 2, (Math.atan2(s, c) * 180) / Math.PI, 3));
  expectNear(lines, [points(1, 1, 0.7, 1.4, 2.3, 2.6, 2.6, 2.2, 1, 1)]);
});

test('POLY turns left, and makes a star of a negative count', () => {
  const [triangle, star] = drawn((g) => [3, -5].forEach((sides) => g.POLY(1, 0, 2, sides, 90))).lines;
  expectNear(triangle, points(1, 0, 1, 2, 1 - Math.sqrt(3), 1, 1, 0));
  expectNear(
    [star.length, star.at(-1), lengthOf([star]), star[2]],
    [11, [1, 0], 20, [1 - 2 * Math.sin(radians(72)), 2 + 2 * Math.cos(radians(72))]],
  );
});

test('GRID has a line at each side of every cell', () => {
  expectNear(drawn((g) => g.GRID(0.1, 0.2, 0.3, 0.7, 2, 1)).lines, [
    points(0.1, 0.2, 0.7, 0.2),
    points(0.7, 0.9, 0.1, 0.9),
    points(0.1, 0.2, 0.1, 0.9),
    points(0.4, 0.9, 0.4, 0.2),
    points(0.7, 0.2, 0.7, 0.9),
  ]);
});

test.each([
  [0.3, [points(0, 0, 0.3, 0), points(0.6, 0, 0.9, 0)]],
  [5, [points(0, 0, 0.55, 0)]],
])('DASHP with dashes of %d', (dash, lines) => {
  expectNear(drawn((g) => g.DASHP(1.1, 0, dash)).lines, lines);
});

test('DASHL has ink at both ends of each segment', () => {
  const { lines } = drawn((g) => g.DASHL([0, 0.5, 0.5, 0, 1], [0, 0, 0.15, 0, 1], 3, 1));
  expectNear(lines, [
    points(0, 0, 0.1, 0),
    points(0.2, 0, 0.3, 0),
    points(0.4, 0, 0.5, 0, 0.5, 0.05),
    points(0.5, 0.1, 0.5, 0.15),
  ]);
});

test('FIT is a hyperbola, a parabola or two lines', () => {
  const [hyperbola, parabola, corner] = drawn((g) => {
    g.FIT(0.5, 4, 1.6, 1.25, 4, 0.5);
    g.FIT(-1, 1, 0.5, 0.25, 2, 4);
    g.FIT(0, 0, 2, 3, 1, 1);
  }).lines;
  for (const [x, y] of hyperbola) expect(x * y).toBeCloseTo(2, 9);
  for (const [x, y] of parabola) expect(y).toBeCloseTo(x * x, 9);
  expectNear([hyperbola.at(-1), parabola.at(-1), corner], [[4, 0.5], [2, 4], points(0, 0, 2, 3, 1, 1)]);
});

test('CURVX and CURVY sum their terms at steps of 0.01', () => {
  const terms = [2, 0.5, -0.3, 2, 1, 0, 0, -1];
  const [across, up] = drawn((g) => [g.CURVX, g.CURVY].forEach((curve) => curve(0, 1.3, ...terms))).lines;
  expectNear(
    across,
    Array.from({ length: 131 }, (_, at) => [at / 100, 2 * Math.sqrt(at / 100) - 0.3 * (at / 100) ** 2 + 1]),
  );
  expectNear(
    up,
    across.map(([x, y]) => [y, x]),
  );
  expect(plot((g) => g.CURVX(-1, 1, ...terms)).messages).toEqual(['CURVX: the curve has no value at X = -1']);
});

const ON_A_CIRCLE = [0, 25, 70, 100, 160, 205, 250, 310].map((degrees) => [
  2 * Math.cos(radians(degrees)),
  2 * Math.sin(radians(degrees)),
]);
const expectRound = (line) => {
  for (const [x, y] of line) expect(Math.abs(Math.hypot(x, y) - 2)).toBeLessThan(0.07);
};

test('FLINE is smooth for a negative count, and otherwise LINE', () => {
  const [xs, ys] = [0, 1].map((axis) => [...ON_A_CIRCLE.map((point) => point[axis]), 0, 1]);
  const [[smooth], [plain]] = [-8, 8].map((n) => drawn((g) => g.FLINE(xs, ys, n, 1, 0, 0)).lines);
  expectRound(smooth);
  for (const point of ON_A_CIRCLE) expect(distanceFrom(smooth, point)).toBeLessThan(1e-9);
  expectNear([plain.toSorted(), smooth.length > 100], [ON_A_CIRCLE.toSorted(), true]);
});

test('SMOOT closes a curve, lifts the pen for -3, and is not disturbed by 2 and 3', () => {
  const around = (first: number, lifted = -1) =>
    drawn((g) =>
      ON_A_CIRCLE.forEach((point, at) => {
        g.SMOOT(...point, at === 0 ? first : at === 7 ? -24 : at === lifted ? -3 : -2);
        g.SMOOT(9, 9, 3);
      }),
    ).lines;
  const [[closed], [open], broken] = [around(-1), around(0), around(0, 3)];
  expectRound(closed);
  expectNear(
    [closed.at(-1), open.at(-1), broken[0].at(-1), broken[1][0]],
    [0, 7, 2, 3].map((at) => ON_A_CIRCLE[at]),
  );
});

test('SMOOT draws a curve that was never ended', () => {
  expectNear(drawn((g) => [0, -2].forEach((code, at) => g.SMOOT(at, 1, code))).lines[0].at(-1), [1, 1]);
});

test.each([
  [
    [0.03, 470],
    [0.01, 1.25],
  ],
  [
    [Math.fround(0.001), Math.fround(0.1)],
    [0.001, 0.5],
  ],
  [
    [10, 10],
    [10, 0.25],
  ],
])('SCALG of %j on 4 inches', (values, scale) => {
  const array = Float64Array.of(...values, 0, 0);
  plot((g) => g.SCALG(array, 4, 2, 1));
  expect([...array.slice(2)]).toEqual(scale);
});

test('LGAXS marks each digit, and labels them if there is room', () => {
  const { lines, texts } = drawn((g) => g.LGAXS(0, 0, 'HZ', -2, 2, 0, 0.5, 0.5));
  const ticks = [5, 4, 3, 2, 1, 0.9, 0.8, 0.7, 0.6, 0.5].map((value) => [
    2 * Math.log10(value / 0.5),
    value === 1 ? -0.14 : -0.07,
  ]);
  expectNear(
    lines.slice(1).map(([end]) => end),
    ticks,
  );
  expect(texts.map(({ text }) => text).join(' ')).toBe('5 6 7 8 9 10 0 2 3 4 5 HZ');
  expect(texts.at(-1)?.corner).toEqual([0.88, -0.48]);
  expect(
    drawn((g) => g.LGAXS(0, 0, 'Y', 1, 2, 90, 0.1, 1))
      .texts.map(({ text }) => text)
      .join(' '),
  ).toBe('10 -1 10 0 10 1 Y');
});

test.each([
  [-1, [2, 10, 6, 0]],
  [0, [2, 2, 6, 0]],
  [1, [1.8, 2, 199.8, 0]],
])('LGLIN with LOG = %d', (which, expected) => {
  const { lines } = drawn((g) => g.LGLIN([1, 100, 0.1, 0.5], [100, 1, 1, which < 0 ? 9.9 : 1], 2, 1, 0, 0, which));
  expectNear(
    lines[0].toSorted(([a], [b]) => a - b),
    points(...expected),
  );
});

test('POLAR finds a step that fits its radius, or takes the one given', () => {
  const step = new Float64Array(1);
  const { lines } = drawn((g) => {
    g.POLAR([7, -33], [Math.PI / 2, Math.PI], 2, 1, 0, 0, 4.5, step);
    expect(penOf(g)).toEqual([4.125, 0, 1]);
    g.POLAR([2, 6], [0, Math.PI], 2, 1, 0, 0, 0, [2]);
  });
  expectNear([step[0], lines], [8, [points(0, 0.875, 4.125, 0), points(1, 0, -3, 0)]]);
  expect(rounded(extentOf(lines).left)).toBe(-3);
});
