import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cross, distanceFrom, expectNear, extentOf, range, segmentsOf, sheet } from './support.js';

/** Contours a square array, whose surface is given over -1 to 1 each way. */
function contour(size: number, surface: (x: number, y: number) => number, levels: number[]) {
  const at = (index: number) => (2 * index) / (size - 1) - 1;
  const heights = range(size * size).map((node) => surface(at(node % size), at(Math.floor(node / size))));
  return sheet((g) => g.CONTRA(heights, 1, size, size, 1, size, size, levels, 1, levels.length));
}

test('a branch is one line, labelled with its subscript, even on an array over 96 a side', () => {
  const { lines, texts } = contour(121, Math.hypot, [0.3, 0.8, 1.2]);
  expect(texts.map(({ text }) => text)).toEqual(['1', '2', '3', '3', '3', '3']);
  expect(lines.map((line) => String(line[0]) === String(line.at(-1)))).toEqual([
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
  for (const [x, y] of lines[1]) expect(Math.hypot(x - 70, y - 70)).toBeCloseTo(40, 1);
  texts.forEach(({ x, y }, index) => expect(distanceFrom(lines[index], [x, y])).toBeLessThan(2.5));
});

test('a sub-array spans the region, with I across and J up, at heights M to N', () => {
  const heights = range(20).map((node) => (node % 5 === 0 ? NaN : (node % 5) + 1 + 10 * (Math.floor(node / 5) + 1)));
  const { lines, texts } = sheet((g) => g.CONTRA(heights, 2, 4, 5, 2, 3, 4, [23, 27, 33], 2, 2));
  expectNear(extentOf(lines), { left: 20, right: 120, bottom: 50, top: 70 });
  expectNear(
    lines[0].find(([x]) => x === 20),
    [20, 70],
  );
  expect(texts.map(({ text }) => text)).toEqual(['2']);
});

test('a saddle is settled by the mean of its corners', () => {
  const cutOff = (level: number) =>
    contour(2, (x, y) => x * y, [level]).lines.map(([[x1, y1], [x2, y2]]) =>
      Math.sign((x1 + x2 - 140) * (y1 + y2 - 140)),
    );
  expect(cutOff(0.1)).toEqual([1, 1]);
  expect(cutOff(-0.1)).toEqual([-1, -1]);
});

test('a plateau on a level gets one outline, whether it is a top or a floor', () => {
  for (const sign of [1, -1]) {
    const { lines } = contour(5, (x, y) => sign * Math.max(0.5, Math.abs(x), Math.abs(y)), [sign * 0.5]);
    expect(lines).toHaveLength(1);
    expectNear(extentOf(lines), { left: 45, right: 95, bottom: 45, top: 95 });
  }
  expect(contour(4, () => 1, [1]).frames).toEqual([]);
});

test('contours never cross, and end only at the boundary', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 0, max: 4 }), { minLength: 36, maxLength: 36 }), (heights) => {
      const { lines, texts } = sheet((g) => g.CONTRA(heights, 1, 6, 6, 1, 6, 6, [0, 1, 1.5, 2, 2.25, 3, 4], 1, 7));
      expect(texts).toHaveLength(lines.length);
      const segments = lines.flatMap(segmentsOf);
      expect(segments.some((one) => segments.some((other) => cross(one, other)))).toBe(false);
      for (const line of lines.filter((branch) => String(branch[0]) !== String(branch.at(-1)))) {
        for (const [x, y] of [line[0], line.at(-1)!])
          expect(Math.max(Math.abs(x - 70), Math.abs(y - 70))).toBeCloseTo(50, 9);
      }
    }),
    { seed: 1967, numRuns: 100 },
  );
});
