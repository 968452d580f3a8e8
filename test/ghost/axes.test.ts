import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Stroke, TextMark } from '../../src/devices/frame.js';
import { expectNear, extentOf, graph, range, sheet } from './support.js';

const valuesOf = (texts: TextMark[]) => texts.map(({ text }) => Number(text));
const below = (texts: TextMark[]) => texts.filter(({ y }) => y < 19);
const long = (lines: Stroke[]) => lines.filter(([[x1, y1], [x2, y2]]) => Math.hypot(x2 - x1, y2 - y1) > 99);
const uprights = (lines: Stroke[]) => lines.filter(([[x1], [x2]]) => x1 === x2).map(([[x]]) => x);

test('SCALES takes the smallest round step with at most 16 labels', () => {
  const { texts } = graph([0, 12, -0.5, 1], (g) => g.SCALES());
  expect(texts.map(({ text }) => text).join(' ')).toBe(
    '0 1 2 3 4 5 6 7 8 9 10 11 12 -0.5 -0.4 -0.3 -0.2 -0.1 0.0 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9 1.0',
  );
  expect(valuesOf(below(graph([0, 16, 0, 1], (g) => g.SCALES()).texts))).toEqual(range(9).map((n) => 2 * n));
});

test('GRATIC rules its lines where SCALES puts its labels', () => {
  const { lines, texts } = graph([-130, 270, 0, 1], (g) => (g.GRATIC(), g.SCALES()));
  const places = valuesOf(below(texts)).map((value) => 20 + (value + 130) / 4);
  expectNear(uprights(long(lines)), places);
  expectNear(
    below(texts).map(({ x, text, height }) => x + ((text.length - 1) * 0.55 * height) / 2),
    places,
  );
});

test.each([
  [[1e-20, 5e-20], '1.0E-20 2.0E-20'],
  [[0, 3e30], '0 0.5E30'],
  [[1e6, 1e6 + 0.01], '1000000.000 1000000.005'],
  [[0.3, -0.3], '-0.3 -0.2'],
  [[Math.fround(0.1), Math.fround(0.7)], '0.1 0.2'],
])('the labels from %j start "%s"', ([from, to], start) => {
  const labels = below(graph([from, to, 0, 1], (g) => g.SCALES()).texts).map(({ text }) => text);
  expect(labels.slice(0, 2).map(Number)).toEqual(start.split(' ').map(Number));
  expect(labels[1].length).toBeLessThanOrEqual(start.split(' ')[1].length);
});

test('labels are round, true and apart, for any range', () => {
  const span = fc
    .tuple(
      fc.integer({ min: -40, max: 40 }),
      fc.integer({ min: -999, max: 999 }),
      fc.integer({ min: 1, max: 999 }),
      fc.integer({ min: 0, max: 8 }),
      fc.boolean(),
    )
    .map(([power, start, width, closeness, isReversed]) => {
      const ends = [start * 10 ** power, start * 10 ** power + width * 10 ** (power - closeness)];
      return isReversed ? ends.reverse() : ends;
    });
  fc.assert(
    fc.property(span, span, fc.constantFrom('AXES', 'SCALES'), (across, up, name) => {
      const boxes = graph([...across, ...up], (g) => g[name]()).texts.map(({ strokes }) => extentOf(strokes));
      for (const [index, one] of boxes.entries()) {
        const meets = (other) =>
          one.left < other.right && other.left < one.right && one.bottom < other.top && other.bottom < one.top;
        expect(boxes.slice(index + 1).some(meets)).toBe(false);
      }
      const { lines, texts } = graph([...across, 0, 1], (g) => (g.GRATIC(), g.SCALES()));
      const values = valuesOf(below(texts));
      expect(values.length).toBeGreaterThanOrEqual(2);
      expect(values.length).toBeLessThanOrEqual(16);
      expect((values[1] - values[0]).toExponential(2)).toMatch(/^[125]\.00e/);
      uprights(long(lines)).forEach((x, index) =>
        expect(Math.abs(x - 20 - (100 * (values[index] - across[0])) / (across[1] - across[0]))).toBeLessThan(0.11),
      );
    }),
    { seed: 1967, numRuns: 200 },
  );
});

describe('AXES', () => {
  test('draws both axes through the origin, with the values of SCALES', () => {
    const region = [-2, 8, -30, 20];
    const { lines, texts } = graph(region, (g) => g.AXES());
    expectNear(long(lines), [
      [
        [20, 80],
        [120, 80],
      ],
      [
        [40, 20],
        [40, 120],
      ],
    ]);
    expect(valuesOf(texts)).toEqual(valuesOf(graph(region, (g) => g.SCALES()).texts));
  });

  test('ignores an axis that misses the region, and with both missing acts as SCALES', () => {
    const { lines, texts } = graph([1, 3, -1, 1], (g) => g.AXESSI(1, 1));
    expectNear(long(lines), [
      [
        [20, 70],
        [120, 70],
      ],
    ]);
    expect(valuesOf(texts)).toEqual([1, 2, 3]);
    expect(graph([1, 3, 1, 3], (g) => g.AXESSI(1, 1)).frames).toEqual(
      graph([1, 3, 1, 3], (g) => g.SCALSI(1, 1)).frames,
    );
  });

  test('keeps its labels off a border, whether that is drawn before or after', () => {
    const strokesOf = (...calls: string[]) =>
      graph([-10, 10, -10, 10], (g) => calls.forEach((name) => g[name]())).texts.map(({ strokes }) => strokes);
    const isStruck = (strokes: Stroke[]) => {
      const { left, right, bottom, top } = extentOf(strokes);
      return [20, 120].some((edge) => (left < edge && edge < right) || (bottom < edge && edge < top));
    };
    expect(strokesOf('AXES').filter(isStruck)).toHaveLength(4);
    expect(strokesOf('AXES', 'BORDER').filter(isStruck)).toEqual([]);
    expect(strokesOf('AXES', 'BORDER')).toEqual(strokesOf('BORDER', 'AXES'));
  });

  test("leaves the program's own text as it was", () => {
    const typed = (between) =>
      graph(
        [-1, 1, -1, 1],
        (g) => (g.CTRSET(4), g.ITALIC(1), g.CRSIZE(0.3), g.PLOTCS(0, 0, 'A', 1), g.SUFFIX(), between(g), g.TYPENC(12)),
      ).texts;
    const texts = typed((g) => g.AXES());
    expect(texts.at(-1)!.strokes).toEqual(typed(() => {})[1].strokes);
    expect(texts.slice(1, -1).map(({ strokes }) => strokes)).toEqual(
      graph([-1, 1, -1, 1], (g) => g.AXES()).texts.map(({ strokes }) => strokes),
    );
  });
});

describe('given intervals', () => {
  test('are measured from the origin, in the units of the selected space', () => {
    expect(valuesOf(graph([1, 10, -1, 1], (g) => g.SCALSI(3, 0.75)).texts)).toEqual([3, 6, 9, -0.75, 0, 0.75]);
    expectNear(uprights(sheet((g) => (g.INCHES(), g.GRATSI(2, 2))).lines), [50.8, 101.6]);
  });

  test('show no noise from single precision, and three figures of an awkward step', () => {
    const { texts } = graph([0, 0.3, 0, 1], (g) => g.SCALSI(Math.fround(0.1), 1 / 3));
    expect(texts.map(({ text }) => text).join(' ')).toBe('0.0 0.1 0.2 0.3 0.000 0.333 0.667 1.000');
  });

  test('give way to standard ones beyond 16 labels or 100 lines', () => {
    expect(below(graph([0, 15, 0, 1], (g) => g.SCALSI(1, 1)).texts)).toHaveLength(16);
    expect(below(graph([0, 48, 0, 1], (g) => g.SCALSI(3, 1)).texts)).toHaveLength(10);
    expect(uprights(graph([0, 99, 0, 1], (g) => g.GRATSI(1, 1)).lines)).toHaveLength(100);
    const { lines, messages } = graph([0, 100, 0, 1], (g) => g.GRATSI(1, 1));
    expect(uprights(lines)).toHaveLength(11);
    expect(messages).toEqual(['GRATSI: DX is 1, which would make more than 100 marks']);
  });

  test('keep their ticks when there is no room for every label', () => {
    const { lines, texts } = graph([0, 150000, 0, 1], (g) => g.SCALSI(10000, 1));
    expect(new Set(uprights(lines)).size).toBe(16);
    expect(valuesOf(below(texts))).toEqual([0, 30000, 60000, 90000, 120000, 150000]);
  });
});

test('labels shrink to stay in a narrow margin', () => {
  const { texts } = sheet((g) => (g.REGION(10, 160, 10, 160), g.MSPACE(), g.REGION(0, 1, -0.25, 0.25), g.SCALES()));
  const boxes = texts.filter(({ y }) => y > 9).map(({ strokes }) => extentOf(strokes));
  expect(boxes).toHaveLength(11);
  expect(boxes.every(({ left, right }) => left > 0 && right < 10)).toBe(true);
});

test('labels stay whole when the limits leave no margin', () => {
  const strokesWith = (...limits: number[]) =>
    sheet((g) => (g.LIMITS(...limits), g.SCALSI(40, 40))).texts.map(({ strokes }) => strokes.flat().length);
  expect(strokesWith(20, 120, 20, 120)).toEqual(strokesWith(0, 170, 0, 170));
});
