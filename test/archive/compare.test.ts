import { describe, expect, test } from 'vitest';
import { printerChanges } from '../../src/archive/regress/compare-printer.js';
import { compare } from '../../src/archive/regress/compare.js';
import type { Mark } from '../../src/devices/frame.js';
import { randomOf } from '../support/random.js';
import { baselineOf, fill, frame, line, text } from './support.js';

const EXACT = { distance: 0.01, relative: 0, absolute: 0 };
const changes = (before: Mark[], after: Mark[], distance = 0.01) =>
  compare(baselineOf([frame(before)]), baselineOf([frame(after)]), { ...EXACT, distance }).lines.map((it) =>
    it.replace('hardcopy frame 1: ', ''),
  );
const from = (card: number, mark: Mark) => ({ ...mark, card: { file: 'a.f', line: card } });

describe('the same geometry agrees', () => {
  test.each([
    ['from other cards', [line(0, 0, 9, 9)], [from(7, line(0, 0, 9, 9))]],
    ['in another order', [line(0, 0, 9, 9), text('A', 5, 5)], [text('A', 5, 5), line(0, 0, 9, 9)]],
    ['drawn backwards', [line(0, 0, 9, 9, 9, 20)], [line(9, 20, 9, 9, 0, 0)]],
    ['cut into pieces', [line(0, 0, 90, 30)], [line(0, 0, 10, 10 / 3), line(10, 10 / 3, 60, 20, 90, 30)]],
    ['begun at another corner', [line(1, 1, 9, 1, 9, 9, 1, 1)], [line(9, 1, 9, 9, 1, 1, 9, 1)]],
    ['moved by just the tolerance', [line(0, 0, 9, 9), line(5, 5)], [line(5.01, 5), line(0.006, 0.008, 9, 9)]],
  ])('%s', (_, before, after) => {
    expect([...changes(before, after), ...changes(after, before)]).toEqual([]);
  });
});

describe('a difference is described', () => {
  test.each([
    [[line(1, 2, 9, 9)], [from(12, line(1, 2, 12, 13))], 'the line at (1, 2) has moved by up to 5 mm, drawn by a.f:12'],
    [[line(5, 5)], [line(5.011, 5)], 'the dot at (5, 5) has moved by up to 0.011 mm, drawn by test.f:1'],
    [[line(0, 0, 9, 0)], [line(0, 0, 8, 0)], 'the line at (0, 0) has moved by up to 1 mm, drawn by test.f:1'],
    [[line(0, 0, 9, 0)], [line(0, 0, 4, 1, 9, 0)], 'the line at (0, 0) has another shape, drawn by test.f:1'],
    [
      [line(0, 0, 9, 0)],
      [line(0, 0, 4, 0), line(5, 0, 9, 0)],
      'the line at (0, 0) has moved by up to 5 mm, drawn by test.f:1 (1 more mark from this card too)',
    ],
    [
      [line(0, 0, 1, 0), line(50, 0, 51, 0)],
      [line(0, 0, 1, 0.02), line(50, 1, 51, 1.02)],
      'the line at (50, 0) has moved by up to 1.02 mm, drawn by test.f:1 (1 more mark from this card too)',
    ],
    [[line(0, 0, 9, 0)], [line(0, 0, 9, 0), line(0, 0, 9, 0)], 'the line at (0, 0) is new, drawn by test.f:1'],
    [[line(1, 1), line(2, 2), line(3, 3)], [line(2, 2)], 'the dot at (1, 1) is no longer drawn (1 more mark too)'],
    [
      [line(1, 1)],
      [{ ...line(1, 1), pen: 'red' }],
      'the dot at (1, 1) has changed: pen is red, not black, drawn by test.f:1',
    ],
    [
      [text('A', 1, 1)],
      [text('B', 1, 1)],
      'the text "A" at (1, 1) has changed: text is "B", not "A", drawn by test.f:1',
    ],
    [
      [fill(0, 0, 9, 0, 9, 9), line(0, 0, 9, 5)],
      [line(0, 0, 9, 5), fill(0, 0, 9, 0, 9, 9)],
      'the line at (0, 0) has passed over or under a fill, drawn by test.f:1',
    ],
  ] as [Mark[], Mark[], string][])('%#', (before, after, sentence) => {
    expect(changes(before, after)).toEqual([sentence]);
  });

  test('in the outcome, a frame that comes or goes, and its size', () => {
    const before = baselineOf([frame([line(1, 1)]), frame([line(1, 1)], { frame: 2 })]);
    const after = baselineOf([frame([line(1, 1)], { width: 50 }), frame([from(4, line(1, 1))], { frame: 3 })]);
    expect(compare(before, { ...after, outcome: 'run-error' }, EXACT).lines).toEqual([
      'the outcome is run-error, not done',
      'hardcopy frame 1: the frame is 50 by 100 mm, not 100 by 100 mm',
      'hardcopy frame 3: the frame is new, drawn by a.f:4',
      'hardcopy frame 2: the frame is no longer drawn',
    ]);
  });
});

test('in a crowd of lines, shuffled and cut up, only the one that moved is found', () => {
  const random = randomOf(1967);
  for (let trial = 0; trial < 20; trial++) {
    const ends = Array.from({ length: 300 }, () => [0, 0, 0, 0].map(() => random.below(100_000) / 1000));
    const cut = ends.flatMap(([x1, y1, x2, y2]) => {
      const middle = [x1 + 0.3 * (x2 - x1), y1 + 0.3 * (y2 - y1)];
      return random.below(2) === 0 ? [line(x1, y1, x2, y2)] : [line(...middle, x1, y1), line(...middle, x2, y2)];
    });
    const after = cut
      .map((mark) => [random.below(1e6), mark] as const)
      .sort(([a], [b]) => a - b)
      .map(([, mark]) => mark);
    const before = ends.map((points) => line(...points));
    expect(changes(before, after)).toEqual([]);
    expect(changes([...before, line(3, 3, 70, 3)], [from(9, line(3, 3.05, 70, 3.05)), ...after])).toEqual([
      'the line at (3, 3) has moved by up to 0.05 mm, drawn by a.f:9',
    ]);
  }
});

describe('printed numbers', () => {
  test.each([
    ['X = 1.0000', 'X = 1.0001', 0, 0, false],
    ['X = 1.0000', 'X = 1.0001', 1e-4, 0, true],
    ['X = 1.0000', 'X = 1.0002', 1e-4, 0, false],
    ['X = 1.0000', 'Y = 1.0000', 1, 1, false],
    ['X1 = 1.0', 'X2 = 1.0', 1, 1, false],
    ['X12 = 1.0', 'X13 = 1.0', 1, 1, false],
    ['  0.10000D+01', '  0.99999D+00', 1e-4, 0, true],
    ['  0.10000E 01', '  0.99999E 00', 1e-4, 0, true],
    ['  0.10000-100', '  0.99999-101', 1e-4, 0, true],
    ['  0.10000-100', '  0.10000-101', 0.1, 0, false],
    ['  0.1E-15  2.0', ' -0.3E-16  2.0', 1e-4, 0, false],
    ['  0.1E-15  2.0', ' -0.3E-16  2.0', 0, 1e-12, true],
    ['-1.000-100.000', '-1.001-100.001', 0, 0.001, true],
    ['  1.0', '  1.0  2.0', 1, 1, false],
    ['  1.0', '*****', 1, 1, false],
  ])('%j and %j, within %d and %d', (before, after, relative, absolute, agree) => {
    expect(printerChanges([before], [after], { relative, absolute }).length === 0).toBe(agree);
  });

  test('a line that is put in is shown alone', () => {
    expect(printerChanges(['A', 'B', 'C'], ['A', 'X', 'B', 'C'], EXACT)).toEqual([
      'the printer has 4 lines, not 3; from line 2:',
      '  + X',
    ]);
  });
});
