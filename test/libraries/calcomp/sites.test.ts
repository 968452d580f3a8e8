import { describe, expect, test } from 'vitest';
import { expectNear, linesOf, textsOf, names } from '../../ghost/support.js';
import { fillsOf } from '../gks/support.js';
import { drawn, lengthOf, plot, points } from './support.js';

const cell = () => new Float64Array(1);

test("SYMBOL's other forms, and DEC's WHERE", () => {
  const [x, y] = [cell(), cell()];
  const { texts } = drawn((g) => {
    g.SYMBOL(0, 0, 0.1, 'ABC', 3, 0, 2);
    g.SYMBOL(1, 1, 0.1, 'ABC', 3, 0, -1);
    g.SYMBOL(1, 2, 0.1, 'WHOLE ', 0);
    g.WHERE(x, y);
  });
  expectNear([texts.map(({ text }) => text), x[0], y[0]], [['AB', '✚', 'WHOLE'], 1.6, 2]);
});

test.each([
  ['SCALE', []],
  ['SCALE', [1]],
  ['SCALES', [1]],
])('the older %s%j rewrites its array in inches', (name, inc) => {
  const [array, first, step] = [Float64Array.of(301, 912), cell(), cell()];
  plot((g) => g[name](array, 2, 10, first, step, ...inc));
  expectNear([...array, first[0], step[0]], [0.7625, 8.4, 240, 80]);
});

test.each([
  ['LINE', [2, 2]],
  ['LINEAR', [2, 2]],
  ['LINE', [3]],
])('%s%j takes inches', (name, counts) => {
  const { lines } = drawn((g) => g[name]([3, 2, 1], [0.1, 0.2, 0.7], ...counts));
  expectNear(lines, [counts.length === 1 ? points(3, 0.1, 2, 0.2, 1, 0.7) : points(3, 0.1, 1, 0.7)]);
});

test("AXIS with a ninth argument is the usual one, and PSI88's turns its labels", () => {
  const axis = (...more: unknown[]) => drawn((g) => g.AXIS(0, 0, 'Y', 1, 1, 90, 10, 2.5, ...more)).texts;
  expect(axis([10])).toEqual(axis());
  const [low, high, title] = axis(-1, 4);
  expect([low, high]).toMatchObject([
    { text: '10.0', degrees: 0 },
    { text: '12.5', corner: [-0.5175, 0.9475] },
  ]);
  expect(title.corner[0]).toBeLessThan(high.corner[0]);
});

test('DSHLIN keeps its rotation of dashes round corners, and is solid with none', () => {
  const data = [[0, 2, 2, 0, 2], [0, 0, 1, 0, 1], 3];
  expectNear(drawn((g) => g.DSHLIN(...data, [0.7, 0.2], [0.2, 0.1], 2)).lines, [
    points(0, 0, 0.7, 0),
    points(0.9, 0, 1, 0, 1, 0.1),
    points(1, 0.2, 1, 0.9),
  ]);
  expectNear(drawn((g) => g.DSHLIN(...data, [0], [0], 0)).lines, [points(0, 0, 1, 0, 1, 1)]);
});

test("Versatec's GRID takes a list of intervals, leaves lines out, and follows its mask", () => {
  expectNear(drawn((g) => g.GRID(1, 0, 1002, [0.3, 0.9], -2, [0.25], -1)).lines, [
    points(1, 0, 1, 0.5),
    points(1.3, 0.5, 1.3, 0),
    points(2.2, 0, 2.2, 0.5),
  ]);
  const { lines } = drawn((g) => g.GRID(0, 0, -1, [0.32], 0, [1], 0x0ff0));
  expectNear(lines, [points(0.04, 0, 0.12, 0), points(0.2, 0, 0.28, 0)]);
});

test("Versatec's CURVE is scaled for a negative count, and dashed for a negative DELTA", () => {
  const [solid] = drawn((g) => g.CURVE([0, 1, 2], [0, 1, 0], 3, 0.05)).lines;
  expectNear([solid[(solid.length - 1) / 2], solid.at(-1)], points(1, 1, 2, 0));
  expectNear(lengthOf(drawn((g) => g.CURVE([10, 12, 14, 10, 4], [1, 1, 1, 0, 1], -3, -0.3)).lines), 0.6);
});

test('SYMBL4 sets its characters 6/7 of their height apart', () => {
  const { texts } = drawn((g) => {
    g.SYMBL4(0, 0, 0.28, 'ABCDE', 0, 5);
    g.SYMBL4(999, 999, 0.28, 'F', 0, 1);
  });
  expect(texts[1].corner).toEqual([1.2, 0]);
});

test.each([['NFRAME'], ['PLTIN', 8], ['ENDPZD'], ['PEND'], ['FRAME'], ['PINITF', 'A.PLT']])(
  '%s parts two pictures',
  (name, ...values) => {
    const { frames } = plot((g) => {
      g.CALPLT(7, 7, -2);
      g[name](...values);
      g.CALPLT(1, 0, 2);
    });
    expect([names(frames), frames[1].width]).toEqual([['plotter-0', 'plotter-1'], 50.8]);
  },
);

test("CALPLOT's units, widths, scales and font", () => {
  const array = Float64Array.of(301, 912, 0, 0);
  const { lines, frames, messages } = drawn((g) => {
    g.GUNIT('cm');
    g.GFONT(2);
    g.GWIDTH(0.2);
    g.PLOT(2.54, 0, 2);
    g.GSCALE(array, 10, 2, 1);
  });
  expectNear([lines, frames[0].marks[1].width, array[2], array[3], messages], [[points(0, 0, 1, 0)], 2, 240, 80, []]);
});

test('PLOTD goes on with its pattern from call to call', () => {
  const { lines } = drawn((g) => [0.15, 0.7].forEach((x) => g.PLOTD(x, 0, 0b01011, 0.1)));
  expectNear(lines, [points(0, 0, 0.15, 0), points(0.15, 0, 0.2, 0), points(0.3, 0, 0.4, 0), points(0.5, 0, 0.7, 0)]);
});

test('after PINITF, NUMBER has forms with exponents, and the pens a spectrum', () => {
  const [{ marks }] = plot((g) => {
    g.PINITF('A');
    g.NEWPEN(1000);
    g.NUMBER(0, 0, 0.1, -0.019375, 0, 1002);
    g.NEWPEN(1100);
    g.NUMBER(0, 1, 0.1, 10293.8, 0, 2001);
  }).frames;
  expect(marks.map(({ text, colour }) => [text, colour])).toEqual([
    ['-1.94E-02', '#e60000'],
    ['1.0*10', '#0000e6'],
    ['4', '#0000e6'],
  ]);
});

test("a Zeta plotter's dashes run on from one PLOT to the next, at any factor, and start afresh after a move", () => {
  const { lines } = drawn((g) => {
    g.PLOTS([53], [0], [8]);
    g.FACTOR(0.5);
    g.PLOT(0.2, 0, 4);
    g.PLOT(0.2, 0.3, 4);
    g.PLOT(2, 0, 3);
    g.PLOT(2.2, 0, -4);
    g.PLOT(0, 1, 2);
  });
  expectNear(lines, [
    points(0, 0, 0.08, 0),
    points(0.1, 0.03, 0.1, 0.11),
    points(1, 0, 1.08, 0),
    points(1.1, 0, 1.1, 0.5),
  ]);
});

test("only a Zeta plotter has PLOT's codes 4 to 9 and 99", () => {
  const run = (model: number, code: number) =>
    plot((g) => {
      g.PLOTS([model], [0], [8]);
      g.PLOT(1.3, 0, code);
      g.PLOT(0, 0, 99);
      g.PLOT(1, 1, 2);
    });
  const zeta = [4, 5, 6, 7, 8, 9].map((code) => run(53, code));
  expect(zeta.map(({ frames, messages }) => [frames.length, messages.length])).toEqual(Array(6).fill([2, 0]));
  expect(new Set(zeta.map(({ frames }) => lengthOf(linesOf(frames[0])).toFixed(3))).size).toBe(6);
  expect(run(0, 4).frames).toHaveLength(1);
  expect(run(0, 4).messages.length).toBeGreaterThan(0);
});

test('DASHDF says when it asks for a pattern that is not drawn', () => {
  expect(plot((g) => (g.SPEED(20), g.DASHDF(0, 0, 0, 0))).messages).toEqual([]);
  expect(plot((g) => g.DASHDF(2, 0.1, 0.2, 0.1)).messages).toHaveLength(1);
});

test.each(['PLOTND', 'ENDPLT', 'ALDONE', 'ERASE'])('%s ends the sheet', (name) => {
  expect(plot((g) => (g.PLOT(1, 2, 2), g[name](), g.PLOT(2, 1, 2))).frames).toHaveLength(2);
});

test("PLTLIB's DOT is a disc of the size asked for, whose colour stays and whose width does not", () => {
  const { frames } = plot((g) => {
    g.FACTOR(0.5);
    g.DOT(1, 1, 0.3, 2);
    g.EMPTY();
    g.SEGMNT(1);
    g.PLOT(2, 1, 2);
    g.PCOLOR(0);
    g.PLOT(2, 2, 2);
  });
  expect(frames[0].marks).toMatchObject([
    { pen: 'red', width: expect.closeTo(3.81) },
    { pen: 'red' },
    { colour: '#ffffff' },
  ]);
  expect(frames[0].marks[1]).not.toHaveProperty('width');
});

describe("CALPLOT's shading and clipping", () => {
  /** In square inches. */
  const areasOf = (program: Parameters<typeof plot>[0]) =>
    fillsOf(plot(program).frames[0]).map(({ points: corners }) => {
      const twice = corners.reduce(
        (total, [x, y], at) => total + x * corners.at(at - 1)![1] - y * corners.at(at - 1)![0],
        0,
      );
      return Math.abs(twice) / 2 / 25.4 ** 2;
    });

  test('a pattern of 0 is solid, through the factor', () => {
    expectNear(
      areasOf((g) => (g.FACTOR(0.5), g.SHADET(0, 0, 3, 0, -1, 1.4, 0, 0, 0.1, 0.1))),
      [2.1 / 4],
    );
    expectNear(
      areasOf((g) => g.SHADEP(4, [0, 2, 2, 0], [0, 0, 1, 3])),
      [4],
    );
  });

  test('there is ink where both patterns have it, on either side of the origin', () => {
    // Bits 0 and 1 of x, at -0.6 to -0.4 and 0 to 0.2, and bit 2 of y, at 0.5 to 0.75.
    expectNear(
      areasOf((g) => g.SHADER(0.15, 1.4, -0.55, 0.1, 3, 4, 0.1, 0.25)),
      [0.15 * 0.25, 0.15 * 0.25],
    );
    expect(plot((g) => g.SHADER(0, 0, 90, 90, 1, 1, 0, 0)).messages).toEqual([expect.stringContaining('too fine')]);
  });

  test('GCLIP cuts lines, text and areas until it is turned off', () => {
    const { lines, texts } = drawn((g) => {
      g.GCLIP('on', 3, 2, 1, 0.5);
      g.PLOT(4, 4, 2);
      g.SYMBOL(5, 5, 0.2, 'OUT', 0, 3);
      g.GCLIP('OFF', 0, 0, 0, 0);
      g.PLOT(4, 4, 3);
      g.PLOT(5, 4, 2);
    });
    expectNear([lines, texts], [[points(1, 1, 2, 2), points(4, 4, 5, 4)], []]);
    expectNear(
      areasOf((g) => (g.GCLIP('ON', 1, 1, 9, 9), g.SHADER(0, 0, 2.5, 3, 0, 0, 1, 1))),
      [3],
    );
  });

  test('its symbol 15 is a centred dash, and it has none of the signs', () => {
    const { frames, messages } = plot((g) => {
      g.PINITF('A');
      [15, 22].forEach((number) => g.SYMBOL(1, 2, 0.3, '', number, 0, -1));
    });
    const [{ x, y, strokes }, ...others] = textsOf(frames[0]);
    expectNear([strokes, others], [[points(x - 0.15 * 25.4, y, x + 0.15 * 25.4, y)], []]);
    expect(messages).toEqual([expect.stringContaining('symbol 22')]);
  });
});
