import { describe, expect, test } from 'vitest';
import { expectNear, extentOf, linesOf, textsOf } from '../../ghost/support.js';
import { ask, ones } from '../gks/support.js';
import { deck, ncar } from './support.js';

describe('SET', () => {
  test.each([
    [1, [20 + (80 * 9) / 99, 40 + (120 * 990) / 999]],
    [2, [20 + (80 * 9) / 99, 120]],
    [3, [60, 40 + (120 * 990) / 999]],
    [4, [60, 120]],
  ])('of kind %i, with y reversed, is given back by GETSET', (kind, place) => {
    const values = [0.1, 0.5, 0.2, 0.8, 1, 100, 1000, 1, kind];
    const { lines } = ncar((g) => {
      g.SET(...values);
      g.POINT(10, 10);
      expect(ask(g.GETSET, [], ...ones(9))).toEqual(values);
    });
    expectNear(lines, [[place]]);
  });

  test('refuses a logarithmic axis that reaches 0, and warns of a point with no logarithm', () => {
    const { messages, lines } = ncar((g) => {
      g.SET(0, 1, 0, 1, 0, 9, 1, 9, 4);
      g.POINT(0.5, 0.5);
      g.SET(0, 1, 0, 1, 1, 9, 1, 9, 4);
      g.POINT(-2, 3);
    });
    expect(lines).toEqual([[[100, 100]]]);
    expect(messages).toEqual([
      'SET: a logarithmic axis cannot end at 0',
      expect.stringMatching(/^POINT: -2 has no place/),
    ]);
  });

  test('is transformation 1 of GKS, whose attributes and clipping apply', () => {
    const { frames, messages } = deck(
      'DIMENSION X(2)',
      'DATA X /1.0, 2.0/',
      'CALL OPNGKS',
      'CALL SET(0.25, 0.75, 0.25, 0.75, 1.0, 1.0E4, 1.0, 1.0E4, 4)',
      'CALL GPL(2, X, X)',
      'CALL GSLWSC(2.0)',
      'CALL LINE(0.1, 100.0, 100.0, 100.0)',
      'CALL GSELNT(0)',
      "CALL SETUSV('LS', 1)",
      'CALL LINE(0.0, 0.1, 0.1, 0.1)',
      'CALL CLSGKS',
    );
    expectNear(linesOf(frames[0]).flat(2), [75, 75, 100, 100, 50, 100, 100, 100, 0, 20, 20, 20]);
    expect([messages, frames[0].marks[1]]).toMatchObject([[], { width: 0.5 }]);
  });
});

// x runs from 1000 down to 1 by logarithms over 0.2 to 0.8, with 1024 addresses. y runs from -1 to 3 over 0 to 0.5,
// with 256.
test.each([
  ['CUFX', 'CUFY', [100, 2], [0.4, 0.375]],
  ['KUMX', 'KUMY', [100, 2], [13106, 12287]],
  ['KUPX', 'KUPY', [100, 2], [410, 96]],
  ['CFUX', 'CFUY', [0.6, 0.125], [10, 0]],
  ['KFMX', 'KFMY', [0.6, 1], [19660, 32767]],
  ['KFPX', 'KFPY', [0.6, 1], [614, 256]],
  ['CMFX', 'CMFY', [32767, 4681], [1, 1 / 7]],
  ['CMUX', 'CMUY', [32767, 4681], [0.1, 1 / 7]],
  ['KMPX', 'KMPY', [32767, 4681], [1024, 37]],
  ['CPFX', 'CPFY', [342, 52], [1 / 3, 0.2]],
  ['CPUX', 'CPUY', [1, 52], [10000, 0.6]],
  ['KPMX', 'KPMY', [342, 52], [10922, 6553]],
])('%s and %s', (across, up, [x, y], expected) => {
  ncar((g) => {
    g.SET(0.2, 0.8, 0, 0.5, 1000, 1, -1, 3, 3);
    g.SETI(10, 8);
    expectNear([g[across](x), g[up](y), ask(g.GETSI, [], 1, 1)], [...expected, [10, 8]]);
  });
});

describe('the pen', () => {
  test('goes on from where any routine left it', () => {
    const { lines } = ncar((g) => {
      g.SET(0, 1, 0, 1, 0, 200, 0, 200, 1);
      g.FRSTPT(1, 2);
      g.VECTOR(3, 4);
      g.PLOTIF(0.9, 0.9, 2);
      g.SFLUSH();
      g.PLOTIF(0.1, 0.2, 1);
      g.CURVE([5, 6], [7, 8], 2);
      g.PLOTIT(32767, 0, 1);
      g.CURVE([100], [50], 1);
      expect([...ask(g.MXMY, [], 1, 1), ...ask(g.FL2INT, [100, 50], 1, 1)]).toEqual([512, 256, 16383, 8191]);
    });
    expectNear(
      lines.map((line) => line.flat()),
      [
        [1, 2, 3, 4],
        [3, 4, 20, 40],
        [5, 7, 6, 8],
        [6, 8, 200, 0],
        [100, 50],
      ],
    );
  });

  test('POINTS takes a marker, a code or a character', () => {
    const { frames } = deck(
      'DIMENSION X(2)',
      'DATA X /0.1, 0.2/',
      'CALL POINTS(X, X, 1, -4, 0)',
      'CALL POINTS(X, X, 1, 1HQ, 0)',
      "CALL POINTS(X, X, 1, ICHAR('W'), 0)",
      'CALL POINTS(X, X, 2, 0, 1)',
    );
    expectNear(
      textsOf(frames[0]).map(({ text, x, y }) => [text, x, y]),
      [...'○QW'].map((text) => [text, 20, 20]),
    );
    expectNear(
      linesOf(frames[0]).map((line) => line.flat()),
      [
        [20, 20],
        [40, 40],
        [20, 20, 40, 40],
      ],
    );
  });
});

describe('text', () => {
  const WIDTH = (32 * 200) / 1024;

  test.each([
    [-1, 0, [100 + WIDTH / 2, 100]],
    [0, 0, [100 - WIDTH, 100]],
    [1, 90, [100, 100 - 2.5 * WIDTH]],
  ])('centring %i at %i degrees', (centring, degrees, first) => {
    const { texts } = ncar(
      (g) => (g.PWRIT(0.5, 0.5, 'HEHE', 3, 32, degrees, centring), g.WTSTR(0.5, 0.5, 'HEH', 32, degrees, centring)),
    );
    expectNear(
      texts.map(({ text, x, y, pitch }) => [text, x, y, pitch]),
      Array(2).fill(['HEH', ...first, WIDTH]),
    );
  });

  test('sizes 0 to 3 are 8, 12, 16 and 24, whatever the window', () => {
    const { texts } = ncar((g) => {
      g.SET(0, 1, 0, 1, 0, 1e6, 1, 0, 1);
      [0, 1, 2, 3, 4].forEach((size) => g.WTSTR(5e5, 0.5, 'H', size, 0, 0));
    });
    const heights = texts
      .map(({ strokes }) => extentOf(strokes))
      .map(({ top, bottom }) => ((top - bottom) * 1024) / 200);
    expectNear(heights, [8, 12, 16, 24, 4]);
  });
});

describe('SETUSV', () => {
  test('mixes colours, and sets widths and the mapping', () => {
    const { marks, frame, messages } = ncar((g) => {
      Object.entries({ IM: 9, IR: 2, IG: 1, IB: 0, IN: 8000, LW: 3000, MI: 3, XF: 12, QQ: 1 }).forEach((pair) =>
        g.SETUSV(...pair),
      );
      g.LINE(0.25, 0, 0.25, 1);
      Object.entries({ IG: 2, IB: 2, IN: 10000 }).forEach((pair) => g.SETUSV(...pair));
      g.POINT(0, 0);
      expect(['II', 'MI', 'XF', 'YF'].flatMap((name) => ask(g.GETUSV, [name], 1))).toEqual([2, 3, 12, 10]);
    });
    expect(marks[0]).toMatchObject({
      colour: '#cc6600',
      width: 0.75,
      points: [
        [150, 0],
        [150, 200],
      ],
    });
    expect(['colour' in marks[1], frame.background, messages]).toEqual([
      false,
      undefined,
      ['SETUSV: there is no setting called QQ'],
    ]);
  });
});

describe('before GKS', () => {
  const AT = (address: number) => ((address - 1) * 200) / 1023;

  test('LINE and FRAME alone draw in the unit square', () => {
    const { frames, messages } = deck(
      'CALL LINE(0.1, 0.2, 0.3, 0.4)',
      'CALL FRAME',
      'CALL LINE(0., 0., 1., 1.)',
      'CALL FRAME',
    );
    expectNear(
      [messages, frames.map((frame) => linesOf(frame).flat(2))],
      [
        [],
        [
          [20, 40, 60, 80],
          [0, 0, 200, 200],
        ],
      ],
    );
  });

  test('an INTEGER is an address, in any mixture, and nothing is clipped to the viewport', () => {
    const { frames, printer, messages } = deck(
      'DIMENSION IX(2)',
      'DATA IX /1, 1024/',
      'CALL SET(342, 683, 0.25, 0.75, 0.0, 10.0, 0.0, 10.0, 1)',
      'CALL LINE(100, 5.0, 10.0, 1000)',
      'CALL CURVE(IX, IX, 2)',
      'CALL AXES(0.0, 5.0)',
      'CALL GETSET(MXA, MXB, YA, MYB, D, ID, D, D, D)',
      'WRITE (6, 1) MXA, MXB, YA, MYB',
      '1 FORMAT (2I4, F5.2, I4)',
    );
    expect([messages, printer]).toEqual([[], ' 342 683 0.25 768\n']);
    expectNear(
      linesOf(frames[0]).map((line) => line.flat()),
      [
        [AT(100), 100, AT(683), AT(1000)],
        [0, 0, 200, 200],
        [AT(342), 50, AT(342), 150],
        [AT(342), 100, AT(683), 100],
      ],
    );
  });

  test('PWRT and PSYM centre their first character on the point', () => {
    const { frames } = deck(
      'CALL PWRT(0.5, 0.25, 2HUP, 2, 3, 1)',
      'CALL PSYM(0.1, 0.1, 1HX, 0, 1, 1)',
      'CALL PSYM(0.2, 0.1, 1HX, 0, 0, 2)',
    );
    const upright = Math.PI / 2;
    expectNear(
      textsOf(frames[0]).map(({ text, x, y, angle }) => [text, x, y, angle]),
      [
        ['UP', 100, 50, upright],
        ['x', 20, 20, upright],
        ['X', 40, 20, upright],
      ],
    );
    expectNear(linesOf(frames[0]).flat(2), [20, 20, 40, 20]);
  });

  test('options last until the frame ends', () => {
    const { frames, printer } = deck(
      'CALL OPTN(5HCOLOR, 3HRED)',
      'CALL OPTN(9HINTENSITY, 102)',
      'CALL LINE(0., 0., 1., 1.)',
      'CALL OPTION(0, 0, 0, 45)',
      'CALL GETOPT(2HIN, I)',
      'CALL GETOPT(2HOR, J)',
      'CALL FRAME',
      'CALL LINE(0., 0., 1., 1.)',
      'WRITE (6, 1) I, J',
      '1 FORMAT (2I4)',
    );
    expect([printer, frames[0].marks[0]]).toMatchObject([' 127  45\n', { colour: '#d90d0d', width: 0.125 }]);
    expect(Object.keys(frames[1].marks[0])).toEqual(['kind', 'points', 'pen', 'density', 'card']);
  });

  test.each([
    [
      'CALL OPTN(2HDP, 4080)',
      [
        [4, 12],
        [20, 28],
      ],
    ],
    [
      'CALL DASHLN(903)',
      [
        [0, 3],
        [7, 13],
        [16, 19],
        [23, 29],
      ],
    ],
    ['CALL OPTN(2HDP, 0)', []],
  ])('%s breaks a line by its bits, through a chain of calls', (call, bits) => {
    const { frames } = deck(call, 'CALL FRSTPT(0.0, 0.5)', 'DO 1 I = 1, 48', '1 CALL VECTOR(FLOAT(I)/512.0, 0.5)');
    expectNear(
      linesOf(frames[0]).map((line) => [line[0], line.at(-1)!].map(([x]) => (x * 1024) / 600)),
      bits,
    );
  });

  test('a flash buffer is drawn only when it is asked for', () => {
    const { frames, messages } = deck(
      'DIMENSION BUFFER(9)',
      'CALL FLASH1(BUFFER, 9)',
      'CALL POINT(1, 1)',
      'CALL FLASH2(3, LENGTH)',
      'CALL POINT(1024, 1)',
      'CALL FRAME',
      'CALL FLASH3(3)',
      'CALL FLASH3(4)',
    );
    expect(frames.map((frame) => linesOf(frame).flat(2))).toEqual([
      [200, 0],
      [0, 0],
    ]);
    expect(messages).toEqual(['FLASH3: nothing is kept under the number 4']);
  });
});
