import { describe, expect, test } from 'vitest';
import { expectNear, extentOf, linesOf, names, rounded } from '../../ghost/support.js';
import { drawn, lengthOf, penOf, plot, points } from './support.js';

describe('PLOT', () => {
  test('moves, draws, keeps the pen as it was, and moves the origin', () => {
    const { lines } = drawn(
      (g) => {
        g.PLOT(1.1, 0.3, 3);
        g.PLOT(9, 9, 1);
        g.PLOT(0.7, -0.2, -3);
        g.PLOT(1.3, 0, 2);
        g.PLOT(1.3, 0.9, -1);
        g.PLOT(-2.1, 0, -2);
        g.PLOT(0, 0.1, 2);
      },
      { oneCard: true },
    );
    expectNear(lines, [points(0.7, -0.2, 2, -0.2, 2, 0.7, -0.1, 0.7, -0.1, 0.8)]);
  });

  test('a factor replaces the last, leaves the origin alone, and shows in WHERE', () => {
    const { lines } = drawn((g) => {
      g.FACTOR(3);
      g.PLOT(0.5, 0.1, -3);
      g.FACTOR(0.3);
      g.PLOT(2, -1, 2);
      expect(penOf(g)).toEqual([2, -1, 0.3]);
      g.FACTOR(0.6);
      expect(penOf(g)).toEqual([1, -0.5, 0.6]);
    });
    expectNear(lines, [points(1.5, 0.3, 2.1, 0)]);
  });

  test('12 and 13 go through OFFSET', () => {
    const { lines } = drawn((g) => {
      g.OFFSET(1900, 20, -5, 0.4);
      g.PLOT(1967, -4.9, 13);
      g.PLOT(1910, -3, 12);
    });
    expectNear(lines, [points(3.35, 0.25, 0.5, 5)]);
  });

  test('PLOTS makes the pen the origin, restores the factor and clears its one argument', () => {
    const status = Float64Array.of(7);
    const { lines } = drawn((g) => {
      g.FACTOR(2);
      g.PLOT(0.6, 0.35, 3);
      g.PLOTS(status);
      g.PLOT(1, 0, 2);
    });
    expectNear([lines, status[0]], [[points(1.2, 0.7, 2.2, 0.7)], 0]);
  });

  test.each([
    [[1, 1, 4], 'IPEN is 4'],
    [[1e30, 1, 2], 'far beyond any paper'],
    [[NaN, 1, 2], 'X is not a number'],
  ])('%j warns, and leaves the pen', (values, message) => {
    const { messages, lines } = drawn((g) => {
      g.PLOT(...values);
      g.PLOT(0.3, 0.4, 2);
    });
    expect(messages).toEqual([expect.stringContaining(message)]);
    expectNear(lines, [points(0, 0, 0.3, 0.4)]);
  });
});

describe('the sheet', () => {
  test('is its ink and half an inch all round, wherever that lies', () => {
    const [frame] = plot((g) => {
      g.PLOT(-103.3, -7.1, 3);
      g.PLOT(-100, 2.2, 2);
    }).frames;
    expectNear(
      [frame.width, frame.height, linesOf(frame)],
      [4.3 * 25.4, 10.3 * 25.4, [points(12.7, 12.7, 3.8 * 25.4, 9.8 * 25.4)]],
    );
  });

  test('ends at 999 or -999, however often, and at the end of the run', () => {
    const { frames } = plot((g) => {
      for (const code of [999, -999, 999]) {
        g.PLOT(0, 0, 999);
        g.PLOT(1, 1, 2);
        g.PLOT(50, 50, code);
      }
      g.PLOT(1, 1, 2);
    });
    expect(names(frames)).toEqual(['plotter-0', 'plotter-1', 'plotter-2', 'plotter-3']);
    expectNear(
      frames.map(({ width }) => width),
      [50.8, 50.8, 50.8, 50.8],
    );
  });

  const twoFigures =
    (down: number, start = 0) =>
    (g) => {
      g.PLOT(0, start, -3);
      for (const x of [1, 2]) {
        g.PLOT(0, -down, -3);
        g.PLOT(x, 3.3, 3);
        g.PLOT(x, 4.4, 2);
      }
    };
  const heights = (program, setup?) => rounded(drawn(program, setup).lines.map(([[, y]]) => y));

  test('has an edge that the pen stops at, once a program has run it there', () => {
    expect(heights(twoFigures(11.9))).toEqual([-8.6, -8.6]);
    expect(drawn(twoFigures(11.9)).remarks).toEqual([
      "the pen stopped at the paper's edge at test.f:7 (--no-pen-stop overrides this)",
    ]);
    expect(heights(twoFigures(11.9), { penStop: false })).toEqual([-8.6, -20.5]);
  });

  test('has no edge where the moves are short, or go back over ground that the pen has crossed', () => {
    expect(heights(twoFigures(9))).toEqual([-5.7, -14.7]);
    expect(heights(twoFigures(12, 25))).toEqual([16.3, 4.3]);
  });

  test.each([
    [29, undefined],
    [31, 'cm'],
    [180, 'mm'],
  ])('%d units across suggests %s', (height, unit) => {
    const { remarks } = plot((g) => g.PLOT(500, height, 2));
    expect(remarks).toEqual(unit ? [expect.stringMatching(`${height} inches across.*--plot-unit ${unit}$`)] : []);
  });

  test('takes other units', () => {
    const { frames, remarks } = plot((g) => g.PLOT(30, 40, 2), { plotUnit: 'cm' });
    expectNear([lengthOf(linesOf(frames[0])), remarks], [500, []]);
  });

  test('has a colour for every pen', () => {
    const [{ marks }] = plot((g) =>
      [1, 2, 3, 4, 5, 6, 7, 8, 9, 0, -5, 2 ** 40].forEach((pen, at) => {
        g.NEWPEN(pen);
        g.PLOT(at + 1, 0, 2);
      }),
    ).frames;
    const inks = marks.map((mark) => mark.colour ?? mark.pen);
    expect([new Set(inks.slice(0, 7)).size, inks.slice(7)]).toEqual([7, ['black', 'red', 'black', 'black', 'red']]);
  });
});

describe('SYMBOL', () => {
  test('sets capitals as high and as far apart as HEIGHT, within 4/7 of it', () => {
    const [{ strokes }] = drawn((g) => g.SYMBOL(1.3, 0.7, 0.14, 'HIIIIIIIIWX', 0, 10)).texts;
    const { left, right, bottom, top } = extentOf(strokes);
    expectNear([right, bottom, top], [1.3 + 9 * 0.14 + 0.08, 0.7, 0.84]);
    expect(left - 1.3).toBeGreaterThanOrEqual(0);
    expect(left - 1.3).toBeLessThan(0.01);
  });

  test('turns about its corner, goes on from 999 in either coordinate, and grows with the factor', () => {
    const { texts } = drawn((g) => {
      g.FACTOR(2);
      g.SYMBOL(1, 1, 0.1, 'AB  ', 30, 4);
      expectNear(penOf(g), [1 + 0.2 * Math.sqrt(3), 1.2, 2]);
      g.SYMBOL(999, 999, 0.1, 'C', 90, 1);
      g.SYMBOL(0.25, 999.00005, 0.1, 'D', 0, 1);
    });
    expect(texts).toMatchObject([
      { text: 'AB', corner: [2, 2], height: 0.2, degrees: 30 },
      { text: 'C', corner: rounded([2 + 0.4 * Math.sqrt(3), 2.4]), degrees: 90 },
      { text: 'D', corner: [0.5, 2.6] },
    ]);
  });

  test('draws what there is of a text that is too short, and says so', () => {
    const { texts, messages } = drawn((g) => g.SYMBOL(0, 0, 0.1, 'AB', 0, 5));
    expect([texts[0].text, messages]).toEqual(['AB', ['SYMBOL: N is 5, but the text has only 2 characters']]);
  });

  // The lengths of each figure's strokes, on its grid from -2 to 2.
  const [root2, root13] = [Math.SQRT2, Math.sqrt(13)];
  const LENGTHS = [
    18,
    10 + 4 * root2,
    6 + 2 * root13,
    8,
    8 * root2,
    2 + 8 * root2,
    8 + 4 * root2,
    4 + 8 * root2,
    10 + 4 * root2,
    2 + 4 * root2,
    8 + 5 * root2,
    8 + 8 * root2,
    8 + 8 * root2,
    4,
    8 + 4 * root13,
  ];
  test.each([...LENGTHS.entries()])('centred symbol %d has its shape', (number, length) => {
    const [{ strokes, centre }] = drawn((g) => g.SYMBOL(0.3, -0.9, 0.4, '', number, 0, -1)).texts;
    expectNear([centre, lengthOf(strokes) / 0.1, extentOf(strokes).top], [[0.3, -0.9], length, -0.7]);
  });

  test('-2 joins centres, and other numbers are ASCII or a warning', () => {
    const { lines, texts, messages } = drawn((g) => {
      g.SYMBOL(1, 1, 0.2, '\x03', 45, -1);
      g.SYMBOL(2, 1.5, 0.2, '\x04', 0, -2);
      g.SYMBOL(3, 1, 0.2, 'A', 0, -1);
      g.SYMBOL(3, 1, 0.2, '\x7f', 0, -1);
    });
    expectNear(
      [lines, texts[2].corner, extentOf(texts[0].strokes).top],
      [[points(1, 1, 2, 1.5)], [3, 1], 1 + 0.1 / root2],
    );
    expect(messages).toEqual([expect.stringContaining('symbol 127')]);
  });
});

test.each([
  [-123.45678, 2, '-123.46'],
  [-123.45678, 0, '-123.'],
  [-123.45678, -1, '-123'],
  [-123.45678, -2, '-12'],
  [155, -2, '16'],
  [4, -3, '0'],
  [0.5, -1, '1'],
  [1.005, 2, '1.01'],
  [0.0625, 3, '0.063'],
  [-0.001, 2, '-0.00'],
  [9.996, 2, '10.00'],
  [1 / 3, 30, '0.333333333'],
  [1e15, 0, '1000000000000000.'],
])('NUMBER draws %d with NDEC = %d as %s', (value, places, text) => {
  expect(drawn((g) => g.NUMBER(0.4, 0.2, 0.07, value, 0, places)).texts).toMatchObject([{ text, corner: [0.4, 0.2] }]);
});

describe('SCALE', () => {
  test.each([
    [[301, 912, 500], 10, [240, 80]],
    [[0, 10], 10, [0, 1]],
    [[0, 10.05], 10, [0, 2]],

    [[0.3, 0.7], 4, [0.3, 0.1]],
    [[5, 5], 10, [0, 2]],
    [[-9.3e-7, -1.1e-7], 8, [-1.2e-6, 2e-7]],
  ])('%j on %d inches starts and steps by %j', (values, length, scale) => {
    const array = Float64Array.of(...values, 0, 0);
    plot((g) => g.SCALE(array, length, values.length, 1));
    expect([...array]).toEqual([...values, ...scale]);
  });

  test('takes every INC-th value, and runs downwards if INC is negative', () => {
    const array = Float64Array.of(301, 1e9, 912, 1e9, 0, 7, 0);
    plot((g) => g.SCALE(array, 10, 2, -2));
    expect([...array]).toEqual([301, 1e9, 912, 1e9, 1040, 7, -80]);
  });

  test('holds the data on the axis, whatever they are', () => {
    for (let trial = 1; trial < 400; trial++) {
      const [least, length] = [Math.tan(trial) * 10 ** ((trial % 13) - 6), 1 + (trial % 11) * 0.9];
      const array = Float64Array.of(least, least + Math.exp(8 * Math.sin(trial * 7)) * Math.abs(least), 0, 0);
      plot((g) => g.SCALE(array, length, 2, 1));
      expect((array[0] - array[2]) / array[3], `${array}`).toBeGreaterThan(-0.011);
      expect((array[1] - array[2]) / array[3], `${array}`).toBeLessThan(length + 0.011);
    }
  });

  test('refuses an array with no room for the scale', () => {
    expect(plot((g) => g.SCALE([1, 2, 3], 5, 3, 1)).messages).toEqual(['SCALE: A needs 5 elements, and has only 3']);
  });
});

describe('AXIS', () => {
  test('has its ticks, labels and title on the clockwise side for a negative count', () => {
    const { lines, texts } = drawn((g) => {
      g.AXIS(1, 2, 'TIME', -4, 2.6, 0, -0.3, 0.3);
      expect(penOf(g)).toEqual([1, 2, 1]);
    });
    expectNear(lines, [points(3.6, 2, 1, 2), points(3, 1.93, 3, 2), points(2, 1.93, 2, 2), points(1, 1.93, 1, 2)]);
    expect(texts).toMatchObject([
      { text: '-0.30', corner: [0.9, 1.8], height: 0.105 },
      { text: '0.00', corner: [1.9, 1.8] },
      { text: '0.30', corner: [2.9, 1.8] },
      { text: 'TIME', corner: [2.02, 1.6], height: 0.14 },
    ]);
  });

  test.each([
    [4000, '40.00', '2'],
    [99, '9.90', '1'],
    [-0.002, '-0.02', '-1'],
  ])('takes a power of ten out of a step of %d', (step, label, exponent) => {
    expect(drawn((g) => g.AXIS(0, 0, 'Y', 1, 1, 90, 0, step)).texts).toMatchObject([
      { text: '0.00', corner: [-0.1, -0.1], degrees: 90 },
      { text: label },
      { text: 'Y  *10', corner: [-0.25, -0.06] },
      { text: exponent, corner: [-0.362, 0.78], height: 0.07 },
    ]);
  });

  test('takes none out of 0.01 in single precision', () => {
    expect(drawn((g) => g.AXIS(0, 0, 'Y', 1, 1, 0, 0, Math.fround(0.01))).texts.at(-1)?.text).toBe('Y');
  });
});

describe('LINE', () => {
  const [xs, ys] = [
    [11, 13, 17, 19, 10, 2],
    [-1, 0, 2, 1, -2, 0.5],
  ];
  const all = points(0.5, 2, 1.5, 4, 3.5, 8, 4.5, 6);

  test.each([
    [0, [all], []],
    [3, [all], [all[0], all[3]]],
    [-2, [], [all[0], all[2]]],
  ])('of type %d', (type, expected, marked) => {
    const { lines, texts } = drawn((g) => g.LINE(xs, ys, 4, 1, type, 2));
    expectNear(
      [lines, texts.map(({ centre, height }) => [centre, height])],
      [expected, marked.map((point) => [point, 0.08])],
    );
  });

  test('starts from the nearer end, and takes every INC-th value', () => {
    const { lines } = drawn((g) => {
      g.PLOT(9, 9, 3);
      g.LINE(xs, ys, 4, 1, 0, 0);
      g.LINE([1, 9, 2, 9, 0, 9, 1], [3, 9, 5, 9, 1, 9, 2], 2, 2, 0, 0);
    });
    expectNear(lines, [all.toReversed(), points(1, 1, 2, 2)]);
  });

  test('says when the data have no scale', () => {
    expect(plot((g) => g.LINE([1, 2, 0, 0], ys, 2, 1, 0, 0)).messages).toEqual([
      'LINE: XA(4), its units to the inch, is 0',
    ]);
  });
});

describe('symbols 15 to 31', () => {
  const sign = (g, number: number, x = 999, y = 999, degrees = 0) => g.SYMBOL(x, y, 0.21, '', number, degrees, -1);

  test('are placed as letters are, and the summary says whose they are', () => {
    const numbers = [15, 16, 18, 19, 20, 22, 23, 24, 26, 27, 28, 29, 30, 31];
    const { texts, messages, remarks } = drawn((g) => numbers.forEach((number) => sign(g, number, number, -0.3)));
    expect(texts.map(({ text }) => text).join('')).toBe('ˍ╷}≡→≠±{‾∫⊃∨~≈');
    expectNear(
      texts.map(({ corner }) => corner),
      numbers.map((number) => [number, -0.3]),
    );
    expect([messages, remarks]).toEqual([[], [expect.stringContaining("Versatec's")]]);
  });

  test('17 goes back, 25 stays, and 21 starts a line 12/7 of the height lower', () => {
    const { texts } = drawn((g) => {
      g.SYMBOL(1.3, 2, 0.21, 'AB', 90, 2);
      [17, 25, 26, 21, 65, 21, 66].forEach((number) => sign(g, number, 999, 999, 90));
    });
    expectNear(
      texts.map(({ corner }) => corner),
      points(1.3, 2, 1.3, 2.21, 1.66, 2, 2.02, 2),
    );
  });
});
