import { describe, expect, test } from 'vitest';
import { expectNear, extentOf, graph, job, range, sheet, textsOf, type Calls } from './support.js';

/** Types on a page of 10 cells by 5 lines, each 5.5 by 10 mm, whose top left corner is at (10, 100). */
function page(program: (g: Calls) => void) {
  return sheet((g) => (g.LIMITS(10, 67, 48, 100), g.CTRSET(1), g.CRSIZE(10), program(g))).texts;
}

function cells(program: (g: Calls) => void) {
  const cell = (length: number) => Number((length + 0.5).toFixed(6));
  return page(program).map(({ text, x, y }) => [text, cell((x - 10) / 5.5), cell((100 - y) / 10)]);
}

function characterOf(set: number, serialNumber: number) {
  return sheet((g) => (g.CTRSET(set), g.CRSIZE(10), g.PLOTNC(50, 50, serialNumber))).texts.at(0);
}

describe('the character sets', () => {
  test.each(range(7))('set %i draws all its characters inside their cells', (set) => {
    const blanks = [10, ...(set === 5 ? [62, 63] : set === 6 ? [61, 62, 63] : [])];
    const marks = range(64).map((serialNumber) => characterOf(set, serialNumber));
    expect(range(64).filter((serialNumber) => marks[serialNumber] === undefined)).toEqual(blanks);
    for (const { strokes, height } of marks.filter((mark) => mark !== undefined)) {
      const { left, right, bottom, top } = extentOf(strokes);
      expect(Math.max(50 - left, right - 50) / height).toBeLessThan(0.2751);
      expect(Math.max(50 - bottom, top - 50) / height).toBeLessThan(0.6);
    }
  });

  test('like characters have like numbers', () => {
    expect(range(7).map((set) => [7, 11, 23, 43, 49].map((n) => characterOf(set, n)!.text).join(''))).toEqual([
      '7AM+)',
      '7AM+)',
      '7am+)',
      '7ΑΜ+)',
      '7αμ+)',
      '7AM+)',
      '7am+)',
    ]);
  });

  test('a capital fills 0.7 of the height, and plotting symbols are centred, even in italics', () => {
    const { bottom, top } = extentOf(characterOf(1, 18)!.strokes);
    expectNear([bottom, top], [46.5, 53.5]);
    const { texts } = sheet(
      (g) => (g.CRSET(4), g.ITALIC(1), range(14).forEach((n) => g.PTPLOT([50], [60], 1, 1, 50 + n))),
    );
    expect(new Set(texts.map(({ strokes }) => JSON.stringify(strokes))).size).toBe(14);
    for (const { strokes } of texts) {
      const { left, right, bottom, top } = extentOf(strokes);
      expectNear([left + right, bottom + top], [100, 120]);
    }
  });

  test('Hollerith text takes the characters that match those of set 1', () => {
    const spell = (set: number) => sheet((g) => (g.CTRSET(set), g.TYPECS('Ab2:?<{', 7))).texts[0].text;
    expect([0, 1, 2, 3, 4].map(spell)).toEqual(['AB2:?<{', 'AB2:?<{', 'ab2:?≤{', 'ΑΒ2:?∪{', 'αβ2:?□{']);
  });

  test('a character that cannot be drawn leaves a space, with a warning', () => {
    const { texts, messages } = sheet((g) => g.TYPECS('A\u0007B', 3));
    expect([texts[0].text, ...messages]).toEqual([
      'A B',
      'TYPECS: PHRASE has a character, U+0007, that no set can draw',
    ]);
  });
});

describe('size', () => {
  test('starts at 1/40 of the frame', () => {
    expectNear(sheet((g) => (g.CTRSET(1), g.TYPENC(1))).texts[0].height, 172.72 / 40);
  });

  test('is kept through changes of region, space and unit, and is never stretched', () => {
    const { texts } = graph([0, 1000, 0, 2], (g) => {
      g.CTRSET(1);
      g.CRSIZE(0.1);
      g.PLOTCS(500, 1, 'HO', 2);
      g.REGION(1, -1, 50, -50);
      g.PLOTCS(0, 0, 'HO', 2);
      g.HRDCPY(1);
      g.CMS();
      g.REGION(1, 2, 1, 9);
      g.PLOTCS(7, 7, 'HO', 2);
    });
    expectNear(
      texts.map(({ height }) => height),
      [5, 5, 5],
    );
    expectNear(texts[1].strokes, texts[0].strokes);
    expectNear(texts[2].strokes, texts[0].strokes);
  });

  test('reaches other channels from region to region', () => {
    const { frames } = sheet((g) => (g.CTRSET(1), g.CRSIZE(10), g.PLOTNC(70, 70, 1)), {
      channels: ['film35', 'plotter'],
    });
    expectNear(
      frames.map((frame) => textsOf(frame)[0].height),
      [1, 10, 20.32],
    );
  });

  test('a page 8 inches square holds 40 lines of 72 characters 0.2 inch high', () => {
    const { frames } = job((g) => {
      g.INCPLT(1);
      g.LIMITS(0, 8, 0, 8);
      g.CTRSET(1);
      g.CRSIZE(Math.fround(0.2));
      range(41).forEach(() => g.TYPECS('X'.repeat(72), 72));
    });
    const texts = textsOf(frames[0]);
    expect(texts.map(({ text }) => text.length)).toEqual(range(41).map(() => 72));
    expectNear([texts[0].y, texts[39].y, texts[40].y], [7.9 * 25.4, 0.1 * 25.4, 7.9 * 25.4], 3);
  });
});

describe('the typing position', () => {
  test('follows PLACE, SPACE, LINEFD and CRLNFD', () => {
    expect(
      cells((g) => {
        g.TYPENC(11);
        g.PLACE(3, 2);
        g.TYPECS('BCX', 2);
        g.SPACE(2);
        g.LINEFD(2);
        g.TYPENC(14);
        g.SPACE(-3);
        g.LINEFD(-1);
        g.TYPENC(15);
        g.CRLNFD();
        g.TYPENC(16);
      }),
    ).toEqual([
      ['A', 1, 1],
      ['BC', 3, 2],
      ['D', 7, 4],
      ['E', 5, 3],
      ['F', 1, 4],
    ]);
  });

  test('goes to a new line at the edge, and to the top after the last line', () => {
    expect(cells((g) => (g.PLACE(8, 4), g.TYPECS('ABCDEFGHIJKLMNO', 15)))).toEqual([
      ['ABC', 8, 4],
      ['DEFGHIJKLM', 1, 5],
      ['NO', 1, 1],
    ]);
    expect(cells((g) => (g.TYPECS('ABCDEFGHIJ', 10), g.CRLNFD(), g.TYPENC(1))).at(-1)).toEqual(['1', 1, 2]);
  });

  test.each([
    [3, [4, 5]],
    [4, [1, 1]],
    [6, [1, 3]],
    [5e12 + 4, [1, 1]],
    [-1, [4, 1]],
    [-2, [10, 5]],
    [-3, [10, 4]],
  ])('after %i line feeds from (4, 2) is %j', (lines, cell) => {
    expect(cells((g) => (g.PLACE(4, 2), g.LINEFD(lines), g.TYPENC(1)))).toEqual([['1', ...cell]]);
  });

  test('is after PLOTCS, on PLOTNC, set by POSITN and left alone by POINT', () => {
    const texts = page((g) => {
      g.PLOTCS(20, 80, 'AB', 2);
      g.TYPENC(1);
      g.PLOTNC(20, 70, 2);
      g.TYPENC(3);
      g.POSITN(30, 60);
      g.POINT(50, 50);
      g.TYPENC(4);
    });
    expectNear(
      texts.map(({ x, y }) => [x, y]),
      [
        [20, 80],
        [31, 80],
        [20, 70],
        [20, 70],
        [30, 60],
      ],
    );
  });

  test('does not bring text that starts off the page back on to it', () => {
    expect(page((g) => g.PLOTCS(90, 80, 'ABCD', 4))).toEqual([]);
    expectNear(
      page((g) => g.PLOTCS(66, 80, 'AB', 2)).map(({ x, y }) => [x, y]),
      [
        [66, 80],
        [12.75, 70],
      ],
    );
  });

  test('in mathematical space uses the region as its page', () => {
    const { texts } = graph([5, 6, 0, 10], (g) => (g.CTRSET(1), g.CRSIZE(1), g.PLACE(1, 1), g.TYPENC(1)));
    expectNear([texts[0].x, texts[0].y], [22.75, 115]);
  });
});

test('each level of suffix is 0.7 of the last, and moves by 0.4 of the level that it leaves', () => {
  const texts = page((g) => {
    g.POSITN(15, 70);
    for (const step of ['SUPFIX', 'SUFFIX', 'NORMAL', 'NORMAL', 'SUFFIX', 'NORMAL', 'NORMAL']) {
      g.TYPENC(18);
      g[step]();
    }
    g.TYPENC(18);
  });
  expectNear(
    texts.map(({ height }) => height),
    [10, 7, 4.9, 7, 10, 7, 10, 10],
  );
  expectNear(
    texts.map(({ y }) => y),
    [70, 74, 71.2, 74, 70, 66, 70, 70],
  );
  for (const index of range(7))
    expect(extentOf(texts[index].strokes).right).toBeLessThan(extentOf(texts[index + 1].strokes).left);
});

test('a sixth level is refused', () => {
  const { texts, messages } = sheet(
    (g) => (g.CTRSET(1), g.CRSIZE(10), range(6).forEach(() => g.SUPFIX()), g.PLOTNC(50, 50, 1)),
  );
  expectNear(texts[0].height, 10 * 0.7 ** 5);
  expect(messages).toEqual(['SUPFIX: there are 5 levels of suffix and superfix already']);
});

test('ITALIC leans characters to the right', () => {
  const [leaning, upright] = page((g) => (g.ITALIC(1), g.PLOTNC(30, 70, 19), g.ITALIC(0), g.PLOTNC(30, 70, 19)));
  expectNear(upright.strokes[0], [
    [30, 73.5],
    [30, 66.5],
  ]);
  expectNear(leaning.strokes[0], [
    [30.875, 73.5],
    [29.125, 66.5],
  ]);
});

test('software characters turn and grow, and typing follows them without wrapping', () => {
  const texts = page((g) => (g.EXPROT(62, 55, 0.5, Math.PI / 2), g.PLOTCS(62, 55, 'ABCD', 4), g.TYPENC(1)));
  expectNear(
    texts.map(({ text, x, y, height, angle }) => [text, x, y, height, angle]),
    [
      ['ABCD', 62, 55, 5, Math.PI / 2],
      ['1', 62, 66, 5, Math.PI / 2],
    ],
  );
});

describe('hardware characters', () => {
  const LARGE = 172.72 / 64;

  test('have two sizes and two orientations, with the spacing of CRSIZE', () => {
    const { texts } = sheet((g) => {
      g.CRSIZE(20);
      g.POSITN(30, 50);
      for (const step of ['SMALLC', 'SIDWYS', 'LARGEC', 'STNDRD']) {
        g.TYPENC(1);
        g[step]();
      }
      g.TYPENC(1);
    });
    expectNear(
      texts.map(({ x, height, angle }) => [x, height / LARGE, angle / Math.PI]),
      [
        [30, 1, 0],
        [40, 2 / 3, 0],
        [50, 2 / 3, 0.5],
        [60, 1, 0.5],
        [70, 1, 0],
      ],
    );
  });

  test('are moved by a rotation, but neither turned nor enlarged', () => {
    const [{ x, y, height, angle }] = sheet((g) => (g.EXPROT(50, 50, 2, Math.PI / 2), g.PLOTNC(60, 50, 1))).texts;
    expectNear([x, y, height, angle], [50, 70, LARGE, 0]);
  });

  test("HEAVY, SMALLC and SIDWYS are the recorder's alone", () => {
    const { frames } = sheet((g) => (g.HEAVY(), g.SMALLC(), g.SIDWYS(), g.PLOTNC(50, 50, 1), g.LIGHT(), g.TYPENC(1)), {
      channels: ['plotter'],
    });
    expect(frames.map((frame) => textsOf(frame).map(({ heavy }) => heavy))).toEqual([
      [true, undefined],
      [undefined, undefined],
    ]);
    expectNear([textsOf(frames[1])[0].height, textsOf(frames[1])[0].angle], [254 / 64, 0]);
  });
});

describe('numbers', () => {
  test.each([
    ['F', [-0.5, 2], '-0.50'],
    ['F', [9.996, 2], ' 10.00'],
    ['F', [-0.004, 2], ' 0.00'],
    ['F', [12.5, 0], ' 13.'],
    ['F', [1.5e22, 1], ' 15000000000000000000000.0'],
    ['F', [1 / 3, 12], ' 0.3333333333'],
    ['E', [1.234e-5, 3], ' 0.123E-04'],
    ['E', [-999.96, 4], '-0.1000E+04'],
    ['E', [0, 2], ' 0.00E+00'],
    ['E', [2e150, 0], ' 0.2E+151'],
    ['I', [12], ' 12'],
    ['I', [-140737488355328], '-140737488355328'],
  ])('in %s form, %j is "%s"', (form, values, expected) => {
    const { texts } = sheet((g) => {
      g.CRSIZE(4);
      g.POSITN(60, 50);
      g[`TYPEN${form}`](...values);
      g[`PLOTN${form}`](60, 40, ...values);
      g.TYPENC(1);
    });
    const start = 60 - 2 * (form === 'I' ? expected.length : expected.indexOf('.'));
    expectNear(
      texts.map(({ text, x, y }) => [text, x, y]),
      [
        [expected, 60, 50],
        [expected, start, 40],
        ['1', start + 2 * expected.length, 40],
      ],
    );
  });
});
