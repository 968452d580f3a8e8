import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Point, Stroke } from '../../src/devices/frame.js';
import { graphThrough, shapeThrough } from '../../src/drawing/curves/curves.js';
import { cross, distanceFrom, expectNear, extentOf, graph, range, segmentsOf, sheet } from './support.js';

const SEED = { seed: 1967, numRuns: 60 };
const arrays = (points: Stroke) => [points.map(([x]) => x), points.map(([, y]) => y), 1, points.length];
const coordinate = fc.integer({ min: 600, max: 1100 }).map((tenths) => tenths / 10);
const scattered = fc.uniqueArray(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 9, selector: String });
const curveOf = (name: string, points: Stroke) => sheet((g) => g[name](...arrays(points))).lines;
const furthest = (points: Stroke, line: Stroke) => Math.max(...points.map((point) => distanceFrom(line, point)));

describe.each(['CURVEO', 'CURVEC'])('%s', (name) => {
  test('passes through its points, from the first to the last or back again', () => {
    fc.assert(
      fc.property(scattered, (points) => {
        const [line, ...rest] = curveOf(name, points);
        expect(rest).toEqual([]);
        expect(furthest(points, line)).toBeLessThan(1e-9);
        expectNear([line[0], line.at(-1)], [points[0], points.at(name === 'CURVEO' ? -1 : 0)]);
      }),
      SEED,
    );
  });

  test('does not depend on the direction of the axes', () => {
    fc.assert(
      fc.property(scattered, fc.integer({ min: 1, max: 628 }), (points, hundredths) => {
        const [cos, sin] = [Math.cos(hundredths / 100), Math.sin(hundredths / 100)];
        const turn = ([x, y]: Point): Point => [
          85 + (x - 85) * cos - (y - 85) * sin,
          85 + (x - 85) * sin + (y - 85) * cos,
        ];
        expect(furthest(curveOf(name, points)[0].map(turn), curveOf(name, points.map(turn))[0])).toBeLessThan(0.05);
      }),
      SEED,
    );
  });

  test('has a continuous tangent', () => {
    fc.assert(
      fc.property(scattered, (points) => {
        const arcs = shapeThrough(points, name === 'CURVEC');
        const heading = ([x1, y1]: Point, [x2, y2]: Point) => Math.atan2(y2 - y1, x2 - x1);
        for (const index of range(arcs.length - (name === 'CURVEO' ? 1 : 0))) {
          const [before, after] = [arcs[index], arcs[(index + 1) % arcs.length]];
          expect(Math.cos(heading(before[2], before[3]) - heading(after[0], after[1]))).toBeCloseTo(1, 9);
        }
      }),
      SEED,
    );
  });

  test('follows a circle through unevenly spaced points of it', () => {
    const points = [0, 0.5, 1.5, 2, 3, 3.6, 4.6, 5.4].map((angle): Point => [
      85 + 50 * Math.cos(angle),
      85 + 50 * Math.sin(angle),
    ]);
    const [line] = curveOf(name, points);
    for (const [[x1, y1], [x2, y2]] of segmentsOf(line)) {
      expect(Math.abs(Math.hypot((x1 + x2) / 2 - 85, (y1 + y2) / 2 - 85) - 50)).toBeLessThan(0.05);
    }
  });

  test.each([4, 40])('keeps its shape in its own coordinates where one scale is %d times the other', (ratio) => {
    const points = range(8).map((n): Point => [Math.cos(0.8 * n), Math.sin(0.8 * n)]);
    const [line] = graph([-2 * ratio, 2 * ratio, -2, 2], (g) => g[name](...arrays(points))).lines;
    for (const [x, y] of line) expect(Math.abs(Math.hypot(ratio * (x - 70), y - 70) - 25)).toBeLessThan(0.05);
  });

  test('makes no loops where the spacing is very uneven', () => {
    const segments = segmentsOf(
      curveOf(name, [
        [20, 20],
        [99, 20],
        [100, 20.2],
        [100.1, 21],
        [100, 100],
        [99.5, 100],
        [20, 99],
      ])[0],
    );
    expect(segments.some((one) => segments.some((other) => cross(one, other)))).toBe(false);
  });

  test('skips repeated points', () => {
    const points: Point[] = [
      [30, 30],
      [90, 40],
      [60, 90],
    ];
    const repeated = [points[0], points[1], points[1], points[2], points[name === 'CURVEC' ? 0 : 2]];
    expect(curveOf(name, repeated)).toEqual(curveOf(name, points));
  });
});

test.each(['CURVEO', 'CURVEC', 'GRAPHN', 'GRAPHP'])('%s draws a polygon from N - M = 100', (name) => {
  const points = range(102).map((n): Point => [20 + n, 50 + (n % 2) * 9]);
  const [xs, ys] = arrays(points);
  const draw = (n: number) => sheet((g) => g[name](xs, ys, 2, n, ...(name === 'GRAPHP' ? [150] : []))).lines;
  expectNear(draw(102), [points.slice(1)]);
  expect(draw(101)[0].length).toBeGreaterThan(300);
});

test('CURVEO strays from a zigzag by less than the spacing of its points', () => {
  const points = range(7).map((n): Point => [30 + 12 * n, 30 + 80 * (n % 2)]);
  expect(furthest(curveOf('CURVEO', points)[0], points)).toBeLessThan(12);
});

test('PTPLOT joins points M to N, and JOIN goes on from the last', () => {
  const { lines } = sheet((g) => (g.PTPLOT([NaN, 1, 2, 3, NaN], [0, 5, 7, 6, 0], 2, 4, -1), g.JOIN(9, 9)));
  expectNear(lines, [
    [
      [1, 5],
      [2, 7],
      [3, 6],
    ],
    [
      [3, 6],
      [9, 9],
    ],
  ]);
});

test('one point makes a dot and two a straight line', () => {
  for (const name of ['CURVEO', 'GRAPHN']) {
    expectNear(curveOf(name, [[5, 5]]), [[[5, 5]]]);
    expectNear(
      curveOf(name, [
        [5, 5],
        [9, 7],
      ]),
      [
        [
          [5, 5],
          [9, 7],
        ],
      ],
    );
  }
});

describe('GRAPHN', () => {
  test('is single-valued and passes through its points, with a continuous slope', () => {
    const rising = fc.uniqueArray(fc.tuple(coordinate, coordinate), {
      minLength: 3,
      maxLength: 9,
      selector: ([x]) => x,
    });
    fc.assert(
      fc.property(rising, (given) => {
        const points = given.toSorted(([one], [other]) => one - other);
        const lines = curveOf('GRAPHN', points);
        expect(lines.flatMap(segmentsOf).every(([[x1], [x2]]) => x2 > x1)).toBe(true);
        expect(furthest(points, lines.flat())).toBeLessThan(1e-9);
        const arcs = graphThrough(points);
        const slope = ([x1, y1]: Point, [x2, y2]: Point) => (y2 - y1) / (x2 - x1);
        arcs
          .slice(1)
          .forEach(([start, handle], index) =>
            expect(slope(start, handle)).toBeCloseTo(slope(arcs[index][2], start), 6),
          );
      }),
      SEED,
    );
  });

  test.each([
    ['a step', [20, 40, 60, 61, 90, 120], [30, 30, 31, 100, 101, 101]],
    ['a rise that levels off, at widening intervals', [21, 22, 25, 30, 40, 70, 120], [30, 70, 95, 99, 100, 100, 100]],
  ])('never falls on its way up %s', (_, xs, ys) => {
    const [line, ...rest] = sheet((g) => g.GRAPHN(xs, ys, 1, xs.length)).lines;
    expect(rest).toEqual([]);
    expect(segmentsOf(line).every(([[, y1], [, y2]]) => y2 > y1 - 1e-9)).toBe(true);
  });

  test('rounds the crests of a wave that fall between its points', () => {
    const wave = (x: number): Point => [x, 70 + 40 * Math.sin(x / 10)];
    const [line] = curveOf(
      'GRAPHN',
      range(21).map((n) => wave(20 + 5 * n)),
    );
    expect(
      furthest(
        range(81).map((n) => wave(30 + n)),
        line,
      ),
    ).toBeLessThan(0.05);
  });

  test('draws a parabola exactly', () => {
    const parabola = (x: number): Point => [x, 20 + (x - 70) ** 2 / 30];
    const [line] = curveOf('GRAPHN', [20, 25, 60, 100, 120].map(parabola));
    expect(
      furthest(
        range(101).map((n) => parabola(20 + n)),
        line,
      ),
    ).toBeLessThan(0.05);
  });
});

describe('GRAPHP', () => {
  const draw = (xs: number[], ys: number[]) => graph([-10, 10, -5, 5], (g) => g.GRAPHP(xs, ys, 1, xs.length, 4));

  test('spans the region and repeats itself', () => {
    const [line] = draw([0.5, 1, 3], [0, 2, -1]).lines;
    expectNear([line[0][0], line.at(-1)![0]], [20, 120]);
    expect(
      furthest(
        [
          [72.5, 70],
          [75, 90],
          [85, 60],
          [32.5, 70],
        ],
        line,
      ),
    ).toBeLessThan(1e-9);
    expect(
      furthest(
        line.filter(([x]) => x < 100).map(([x, y]) => [x + 20, y]),
        line,
      ),
    ).toBeLessThan(0.05);
  });

  test('takes a last point that repeats the first', () => {
    expect(draw([0.5, 1, 3, 4.5], [0, 2, -1, 0]).lines).toEqual(draw([0.5, 1, 3], [0, 2, -1]).lines);
  });

  test('refuses points that contradict the period', () => {
    const { lines, messages } = draw([0.5, 1, 3, 5], [0, 2, -1, 0]);
    expect(lines).toEqual([]);
    expect(messages).toEqual(['GRAPHP: PERIOD is 4, but the point at x = 5 does not repeat the period before it']);
  });
});

describe('GRAPHF', () => {
  const draw = (f: (x: number) => number) => graph([-5, 5, -5, 5], (g) => g.GRAPHF(f)).lines;

  test.each([
    ['a fast wave', (x: number) => 4 * Math.sin(9 * x)],
    ['a narrow peak', (x: number) => 4 / (1 + (300 * (x - 1.234)) ** 2)],
    ['a corner', (x: number) => Math.abs(x - 0.123) - 2],
    ['a vertical tangent', Math.cbrt],
    ['a steep step', (x: number) => 3 * Math.tanh(1e4 * x)],
  ])('is within 0.05 mm of %s', (_, f) => {
    const lines = draw(f);
    expect(lines).toHaveLength(1);
    const truth = range(5001).map((n): Point => [20 + n / 50, 70 + 10 * f(n / 500 - 5)]);
    expect(furthest(truth, lines[0])).toBeLessThan(0.05);
  });

  test('spends few points on a straight line', () => {
    expect(draw((x) => x / 2)[0].length).toBeLessThan(50);
  });

  test('is broken at poles, and runs right to the edge', () => {
    const lines = draw(Math.tan);
    expect(lines).toHaveLength(5);
    for (const line of lines.slice(1, -1)) expectNear([line[0][1], line.at(-1)![1]], [20, 120]);
    expect(lines.flatMap(segmentsOf).every(([[, y1], [, y2]]) => y2 > y1)).toBe(true);
  });

  test('is broken at a pole too weak to leave the frame between samples', () => {
    expect(
      draw((x) => 1e-4 / (x - 1))
        .flatMap(segmentsOf)
        .some(([[x1], [x2]]) => x1 < 80 && x2 > 80),
    ).toBe(false);
  });

  test('is broken at jumps and holes', () => {
    expect(draw((x) => Math.floor(x / 3)).map((line) => extentOf([line]).top - extentOf([line]).bottom)).toEqual([
      0, 0, 0, 0,
    ]);
    expectNear(extentOf(draw((x) => Math.sqrt(9 - x * x))), { left: 40, right: 100, bottom: 70, top: 100 }, 1);
  });

  test("calls the function only within the region, or a plotter space's limits", () => {
    const xs: number[] = [];
    graph([0.3, 0.1, 0, 1], (g) => (g.LIMITS(-9, 9, -9, 9), g.GRAPHF((x: number) => xs.push(x) && x)));
    expect([Math.min(...xs), Math.max(...xs)]).toEqual([0.1, 0.3]);
    expectNear(extentOf(sheet((g) => (g.CMS(), g.LIMITS(1, 15, 0, 17), g.GRAPHF((x: number) => x))).lines), {
      left: 10,
      right: 150,
      bottom: 10,
      top: 150,
    });
  });
});

describe('automatic y limits', () => {
  const limitsAfter = (draw) => {
    const { texts, messages } = graph([0, 4, 0, 0], (g) => (draw(g), g.GRAPHF(() => 1e9), g.SCALES()));
    expect(messages).toEqual([]);
    const values = texts.filter(({ y }) => y > 19).map(({ text }) => Number(text));
    return [values[0], values.at(-1)];
  };

  test('are the nearest standard steps outside the first curve', () => {
    expect(limitsAfter((g) => g.GRAPHF((x: number) => 3 + 10 * x))).toEqual([0, 45]);
    expect(limitsAfter((g) => g.GRAPHF((x: number) => Math.sin(2 * x)))).toEqual([-1, 1]);
    expect(limitsAfter((g) => g.CURVEO([1, 3], [0.0012, 0.0087], 1, 2))).toEqual([0.001, 0.009]);
  });

  test('hold the curve between its points too', () => {
    expect(limitsAfter((g) => g.GRAPHN([0, 1, 3, 4], [0, 3, 3, 0], 1, 4))).toEqual([0, 4]);
    const circle = graph([0, 4, 0, 0], (g) => g.CURVEC([1, 3, 3, 1], [-1, -1, 1, 1], 1, 4)).lines;
    expect(extentOf(circle).top).toBeCloseTo(70 + (50 * Math.SQRT2) / 1.5, 1);
  });

  test('hold the top of a resonance that is narrower than the first samples', () => {
    const resonance = (centre: number, x: number) => 1 / (1 + (1000 * (x - centre)) ** 2);
    expect(limitsAfter((g) => g.GRAPHF((x: number) => 0.5 + 9.3 * resonance(2, x)))).toEqual([0, 10]);
    expect(limitsAfter((g) => g.GRAPHF((x: number) => 0.5 - 9.3 * resonance(1.2345, x)))).toEqual([-9, 1]);
  });

  test('let a pole run off the graph, within a hundredth of the x range', () => {
    // 0.04 from the pole, 0.9/x is 22.5.
    expect(limitsAfter((g) => g.GRAPHF((x: number) => 0.9 / (x - 1.7)))).toEqual([-25, 25]);
    expect(limitsAfter((g) => g.GRAPHF((x: number) => 0.96 / x))).toEqual([0, 24]);
  });

  test('give a constant some room', () => {
    expect(limitsAfter((g) => g.GRAPHP([1], [0], 1, 1, 2))).toEqual([-1, 1]);
  });

  test('must be chosen before anything else that needs y', () => {
    const { lines, messages } = graph([0, 4, 0, 0], (g) => (g.POINT(1, 1), g.AXES()));
    expect(lines).toEqual([]);
    expect(messages).toEqual([
      expect.stringMatching(/^POINT: the y limits/),
      expect.stringMatching(/^AXES: the y limits/),
    ]);
  });
});
