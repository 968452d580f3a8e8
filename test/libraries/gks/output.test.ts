import { describe, expect, test } from 'vitest';
import { expectNear, extentOf, range, type Calls } from '../../ghost/support.js';
import { ask, colourAt, gks, ones } from './support.js';

const square = (g: Calls, from = 20, to = 60) => g.GFA(4, [from, to, to, from], [from, from, to, to]);
const rule = (g: Calls) => g.GPL(2, [10, 110], [5, 5]);

describe('transformations', () => {
  test('each takes its window to its viewport, and 0 changes nothing', () => {
    const { lines } = gks((g) => {
      g.GSWN(7, -3, 5, 100, 1100);
      g.GSVP(7, 0.1, 0.5, 0.25, 0.75);
      g.GSELNT(7);
      g.GPL(2, [-1, 4], [350, 1100]);
      g.GSELNT(0);
      g.GPL(2, [0.125, 1], [0, 0.3]);
    });
    expectNear(lines.flat(2), [40, 75, 90, 150, 25, 0, 200, 60]);
  });

  test('lines are clipped to the viewport, or else to the page', () => {
    const { lines } = gks((g) => {
      g.GSVP(1, 0.25, 0.75, 0.25, 0.75);
      g.GPL(2, [-900, 900], [100, 100]);
      g.GSCLIP(0);
      g.GPL(2, [-900, 900], [100, 100]);
    });
    expectNear(lines.flat(2), [50, 100, 150, 100, 0, 100, 200, 100]);
  });

  test('the workstation window fills the page, from the next picture on', () => {
    const { frames } = gks((g) => {
      g.GSWKVP(1, 0, 30, 0, 22);
      rule(g);
      g.GSWKWN(1, 0.5, 0.9, 0.1, 0.4);
      expect(ask(g.GQWKT, [1], 1, 1, 4, 4, 4, 4).slice(0, 14)).toEqual([
        0, 1, 0.5, 0.9, 0.1, 0.4, 0, 1, 0, 1, 0, 30, 0, 22,
      ]);
      g.GCLRWK(1, [0]);
      g.GPL(2, [0, 140], [50, 50]);
    });
    expectNear(frames.map(({ width, height }) => [width, height]).flat(), [200, 200, 200, 150]);
    expectNear((frames[1].marks[0] as { points: unknown[] }).points.flat(), [0, 75, 100, 75]);
  });

  test.each([
    ['GSWN', [0, 0, 1, 0, 1], 'NT is 0, but must be from 1 to 255'],
    ['GSWN', [1, 2, 2, 0, 1], 'the window, 2 to 2 by 0 to 1, has no usable size (GKS error 51)'],
    ['GSVP', [1, 0, 1.5, 0, 1], 'the viewport, 0 to 1.5 by 0 to 1, is not within the unit square (GKS error 52)'],
    ['GSCR', [1, 1, 255, 0, 0], 'RED is 255, but must be from 0 to 1'],
    ['GSCR', [9, 1, 1, 0, 0], 'workstation 9 is not open (GKS error 25)'],
    ['GSCHUP', [0, 0], 'DX and DY are both 0 (GKS error 79)'],
    ['GPL', [3, [1, 2], [1, 2]], 'N is 3, but X has only 2 elements'],
    ['GCA', [0, 0, 9, 9, 2, 2, 2, 1, 2, 2, [1, 1, 1, 1]], 'NCOLS is 2, but must be at most 1 (GKS error 91)'],
    ['GGDP', [1, [1], [1], -4, [0], ''], 'primitive -4 differed from maker to maker, and is not drawn (GKS error 104)'],
    ['GERHND', [51, 1, 6], 'the program reports GKS error 51'],
    ['GERLOG', [7, 1, 6], 'the program reports GKS error 7'],
  ])('a bad call of %s warns and changes nothing', (name, values, message) => {
    const { messages, marks } = gks((g) => (g[name](...values), rule(g)));
    expect(messages).toEqual([`${name}: ${message}`]);
    expectNear(
      marks.map((mark) => ({ ...mark, card: undefined })),
      [
        {
          kind: 'line',
          points: [
            [10, 5],
            [110, 5],
          ],
          pen: 'black',
          density: 1,
        },
      ],
    );
  });

  test('the summary says when most of a picture is out of sight', () => {
    expect(gks((g) => (g.GSELNT(0), rule(g))).remarks).toEqual([expect.stringMatching(/^1 of the 1 things drawn lay/)]);
  });
});

describe('lines and markers', () => {
  test('the four line types, a width and a colour', () => {
    const lengths = (type: number) =>
      gks((g) => (g.GSLN(type), rule(g)))
        .lines.slice(0, 2)
        .map(([from, to]) => to[0] - from[0]);
    expectNear([1, 2, 3, 4].map(lengths), [[100], [2.6, 2.6], [0.1, 0.1], [3, 0.1]]);
    const { marks } = gks((g) => (g.GSLWSC(3), g.GSCR(1, 40, 1, 0.2, 0), g.GSPLCI(40), rule(g)));
    expect(marks).toMatchObject([{ width: 0.75, colour: '#ff3300' }]);
  });

  test('a marker is centred on its point, drawn whole on the edge, and left out beyond it', () => {
    const { texts, lines } = gks((g) => {
      g.GSVP(1, 0.25, 0.75, 0.25, 0.75);
      g.GPM(1, [100], [100]);
      g.GSMK(2);
      g.GSMKSC(2.5);
      g.GSPMCI(0);
      g.GPM(2, [0, -1], [100, 100]);
      g.GSMK(1);
      g.GPM(1, [20], [40]);
    });
    expect(texts).toMatchObject([{ text: '✳' }, { text: '✚', colour: '#ffffff' }]);
    expectNear(extentOf(texts[1].strokes), { left: 47, right: 53, bottom: 97, top: 103 });
    expectNear(lines, [[[60, 70]]]);
  });
});

describe('areas', () => {
  test('are hollow at first, and a solid one is clipped', () => {
    const { lines, fills } = gks((g) => (square(g), g.GSFAIS(1), g.GSFACI(2), square(g, 150, 900)));
    expectNear(lines.flat(2), [20, 20, 60, 20, 60, 60, 20, 60, 20, 20]);
    expectNear(extentOf([fills[0].points]), { left: 150, right: 200, bottom: 150, top: 200 });
    expect(fills[0].colour).toBe('#d90d0d');
  });

  test.each([
    [1, [0]],
    [-2, [90]],
    [3, [45]],
    [-4, [135]],
    [5, [0, 90]],
    [6, [45, 135]],
  ])('hatch %i lies at %j degrees, within the area', (style, angles) => {
    const { lines } = gks((g) => (g.GSFAIS(3), g.GSFASI(style), square(g, 20.3, 60.1)));
    const degrees = lines.map(
      ([[x1, y1], [x2, y2]]) => Math.round((Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI + 360) % 180,
    );
    expect([...new Set(degrees)]).toEqual(angles);
    expect(lines.flat(2).every((length) => length > 20.299 && length < 60.101)).toBe(true);
  });

  test('a pattern repeats from its reference point, with its first row on top, and keeps within the area', () => {
    const { frame } = gks((g) => {
      [2, 3, 4].forEach((index) => g.GSCR(1, index, index / 5, 0, 0));
      g.GSPAR(1, 3, 2, 2, 1, 1, 2, 2, [1, 2, 3, 4]);
      g.GSPA(20, 10);
      g.GSPARF(103, 1);
      g.GSFAIS(2);
      g.GSFASI(3);
      g.GFA(3, [0, 100, 0], [0, 0, 100]);
    });
    const samples = [
      [5, 8],
      [15, 8],
      [5, 3],
      [15, 3],
      [45, 28],
      [1, 3],
      [60, 45],
    ];
    expect(samples.map(([x, y]) => colourAt(frame, x, y))).toEqual([
      '#000000',
      '#660000',
      '#990000',
      '#cc0000',
      '#000000',
      '#cc0000',
      undefined,
    ]);
  });
});

describe('cell arrays', () => {
  const reds = (g: Calls) => range(12).forEach((index) => g.GSCR(1, index + 10, index / 255, 0, 0));

  test.each([
    [10, 90, 70, 50],
    [70, 50, 10, 90],
    [10, 50, 70, 90],
  ])('the first cell of the part is at P, from (%i, %i) to (%i, %i)', (px, py, qx, qy) => {
    const { frame, fills } = gks(
      (g) => (
        reds(g),
        g.GCA(
          px,
          py,
          qx,
          qy,
          4,
          3,
          2,
          2,
          3,
          2,
          range(12).map((n) => n + 10),
        )
      ),
    );
    // Just inside each corner of each cell, where an overlap in the wrong order would show.
    for (const [column, row] of range(6).map((cell) => [cell % 3, Math.floor(cell / 3)]))
      for (const [across, up] of [
        [0.001, 0.001],
        [0.999, 0.001],
        [0.001, 0.999],
        [0.999, 0.999],
      ]) {
        const [x, y] = [px + ((qx - px) * (column + across)) / 3, py + ((qy - py) * (row + up)) / 2];
        expect(colourAt(frame, x, y)).toBe(`#0${(5 + 4 * row + column).toString(16)}0000`);
      }
    expectNear(extentOf(fills.map(({ points }) => points)), { left: 10, right: 70, bottom: 50, top: 90 });
  });

  test('equal neighbours are merged, and unequal ones overlap so that no seam shows', () => {
    const { fills } = gks((g) => g.GCA(0, 0, 30, 30, 3, 3, 3, [1, 1, 2, 1, 1, 2, 3, 3, 3]));
    expectNear(
      fills.map(({ points }) => Object.values(extentOf([points]))),
      [
        [0, 20.4, 0, 20.4],
        [20, 30, 0, 20.4],
        [0, 30, 20, 30],
      ],
    );
  });
});

describe('text', () => {
  /** At this height a character is 6 wide, and its body runs from 2 below the base to 8 above. */
  const boxOf = (set: (g: Calls) => void) => {
    let answers: number[] = [];
    const { texts } = gks((g) => {
      g.GSCHH(7);
      set(g);
      g.GTX(100, 100, 'HEH');
      answers = ask(g.GQTXX, [1, 100, 100, 'HEH'], 1, 1, 1, 4, 4);
      expect(ask(g.GQTXXS, [1, 100, 100, 3, 'HEHE'], 1, 1, 1, 4, 4)).toEqual(answers);
    });
    const [, x, y, ...corners] = answers.map((value) => value - 100);
    const box = [corners.slice(0, 4), corners.slice(4)].flatMap((side) => [Math.min(...side), Math.max(...side)]);
    const ink = Object.values(extentOf(texts[0].strokes)).map((edge) => edge - 100);
    expect([ink[0] >= box[0], ink[1] <= box[1], ink[2] >= box[2], ink[3] <= box[3]]).not.toContain(false);
    return { box, onward: [x, y], ink, mark: texts[0] };
  };

  test('capitals stand on the point, as high as GSCHH says', () => {
    const { ink, mark } = boxOf(() => {});
    expectNear([ink.slice(2), mark.x, mark.y, mark.pitch], [[0, 7], 103, 103.5, 6]);
  });

  test.each([
    [0, 0, 0, [0, 18, -2, 8], [18, 0]],
    [0, 2, 3, [-9, 9, -5.5, 4.5], [0, 0]],
    [0, 3, 1, [-18, 0, -10, 0], [-18, 0]],
    [0, 1, 2, [0, 18, -9, 1], [18, 0]],
    [0, 1, 5, [0, 18, 0, 10], [18, 0]],
    [1, 0, 0, [-18, 0, -2, 8], [-18, 0]],
    [2, 0, 0, [-3, 3, -2, 28], [0, 30]],
    [3, 0, 0, [-3, 3, -30, 0], [0, -30]],
  ])('path %i with alignment %i, %i', (path, across, up, box, onward) => {
    const found = boxOf((g) => (g.GSTXP(path), g.GSTXAL(across, up)));
    expectNear([found.box, found.onward], [box, onward]);
  });

  test('the up vector turns it, and expansion and spacing widen it', () => {
    expectNear(boxOf((g) => g.GSCHUP(-5, 0)).box, [-8, 2, 0, 18]);
    expectNear(boxOf((g) => (g.GSCHXP(1.5), g.GSCHSP(1 / 7))).box, [0, 29, -2, 8]);
  });

  test('a window of unequal scales squeezes it only at stroke precision', () => {
    const pitch = (precision: number) =>
      gks((g) => (g.GSWN(1, 0, 400, 0, 100), g.GSCHH(7), g.GSTXFP(1, precision), g.GTX(9, 9, 'AB'))).texts[0].pitch;
    expectNear([pitch(0), pitch(2)], [12, 3]);
  });

  test("NCAR's fonts are proportional, and the summary names one that is not supplied", () => {
    const { texts, remarks } = gks((g) => {
      g.GSTXFP(-13, 2);
      g.GTX(9, 9, 'ii');
      g.GTXS(9, 9, 2, 'MMM');
      g.GSTXFP(-5, 2);
      g.GSTXCI(4);
      g.GTX(9, 9, 'a');
    });
    expect(texts).toMatchObject([{ text: 'ii' }, { text: 'MM' }, { text: 'a', colour: '#0d33d9' }]);
    expect(texts[1].pitch! / texts[0].pitch!).toBeGreaterThan(2);
    expect(remarks).toEqual([expect.stringMatching(/^font 1 stands in for font -5, .* test\.f:/)]);
  });
});

describe('bundles', () => {
  const define = (g: Calls) => (g.GSPLR(1, 8, 1, 4, 2), g.GSPLI(8));
  const look = (program: (g: Calls) => void) => gks((g) => (program(g), rule(g)));

  test('are used by a program that never sets the flags, for all but what it sets singly', () => {
    expect(look(define)).toMatchObject({ marks: [{ width: 1, colour: '#d90d0d' }], remarks: [] });
    expect(look((g) => (g.GSLWSC(2), define(g)))).toMatchObject({
      marks: [{ width: 0.5, colour: '#d90d0d' }],
      remarks: [expect.stringContaining('GSASF overrides this')],
    });
  });

  test('GSASF is obeyed, unless it only hands back what GQASF guessed', () => {
    const flags = ones(13).with(1, 0);
    const [mark] = look((g) => (g.GSASF(flags), g.GSLWSC(2), define(g))).marks;
    expect([mark, 'colour' in mark]).toMatchObject([{ width: 1 }, false]);
    expect(look((g) => (g.GSASF(ones(13)), define(g))).marks[0]).not.toHaveProperty('width');
    expect(look((g) => (g.GSASF(ask(g.GQASF, [], 1, 13).slice(1)), define(g))).marks).toMatchObject([{ width: 1 }]);
  });

  test('of markers, text and areas. An index with none stands for 1', () => {
    const { texts, fills } = gks((g) => {
      g.GSPMR(1, 2, 4, 1, 2);
      g.GSPMI(2);
      g.GPM(1, [9], [9]);
      g.GSTXR(1, 3, 1, 2, 2, 0, 4);
      g.GSTXI(3);
      g.GSCHH(7);
      g.GTX(9, 9, 'A');
      g.GSFAR(1, 1, 1, 0, 2);
      g.GSFAI(77);
      square(g);
    });
    expect([...texts, ...fills]).toMatchObject([{ text: '○' }, { pitch: expect.closeTo(12) }, { colour: '#d90d0d' }]);
  });
});

describe('the ground', () => {
  const inks = (program: (g: Calls) => void) => {
    const { frame, marks } = gks((g) => (program(g), rule(g)));
    return [frame.background, (marks.at(-1) as { colour?: string }).colour];
  };

  test('never hides the lines of a program that assumed a screen', () => {
    expect(inks((g) => g.GSCR(1, 0, 0, 0, 0.2))).toEqual(['#000033', '#ffffff']);
    expect(inks((g) => g.GSCR(1, 1, 1, 1, 1))).toEqual(['#000000', '#ffffff']);
    expect(inks((g) => (g.GSCR(1, 7, 1, 1, 1), g.GSPLCI(7)))).toEqual([undefined, undefined]);
  });

  test('leaves white lines white over a fill', () => {
    expect(inks((g) => (g.GSCR(1, 7, 1, 1, 1), g.GSPLCI(7), g.GSFAIS(1), square(g, 0)))).toEqual([
      undefined,
      '#ffffff',
    ]);
  });
});

test('on a dark ground the first colours are at full brightness, and those that the program defines are kept', () => {
  const { marks } = gks((g) => {
    g.GSCR(1, 1, 1, 1, 1);
    g.GSCR(1, 3, 0, 0.2, 0);
    [15, 5, 3].forEach((index) => (g.GSPLCI(index), g.GPL(2, [10, 20], [index, index])));
  });
  expect(marks.map((mark) => 'colour' in mark && mark.colour)).toEqual(['#ffffff', '#00eeff', '#003300']);
});

test('a chosen pitch sets the width of font 1, in the picture and in GQTXX', () => {
  let onward = NaN;
  const { texts } = gks(
    (g) => {
      g.GSCHH(4);
      g.GTX(10, 50, '    24.2');
      onward = ask(g.GQTXX, [1, 10, 50, '    24.2'], 1, 1, 1, 4, 4)[1];
    },
    { gksPitch: 0.625 },
  );
  const xs = texts[0].strokes.flat().map(([x]) => x);
  expect(onward).toBeCloseTo(10 + 8 * 2.5);
  expect([Math.min(...xs) > 20, Math.max(...xs) > 29, Math.max(...xs) < 30]).toEqual([true, true, true]);
});

test('the summary points out text that is placed by blanks, unless the pitch was chosen', () => {
  const remarks = (text: string, setup = {}) => gks((g) => g.GTX(10, 50, text), setup).remarks;
  expect(remarks('   1.5')).toEqual([expect.stringContaining('--gks-pitch')]);
  expect([remarks('1.5   '), remarks('    '), remarks('   1.5', { gksPitch: 1 })]).toEqual([[], [], []]);
});

describe('the background of a program that sets none', () => {
  const inked = (program: (g: Calls) => void, gksBackground?: 'white' | 'black') => {
    const { frame, marks, remarks } = gks((g) => (program(g), rule(g)), { gksBackground });
    return [frame.background, 'colour' in marks[0] ? marks[0].colour : undefined, ...remarks];
  };
  const forScreen = (g: Calls) => g.GSCR(1, 1, 0.9, 0.9, 1);
  const inYellow = (g: Calls) => (g.GSCR(1, 9, 1, 1, 0), g.GSPLCI(9));

  test('is said to be a guess, and on white the light inks of a screen turn black', () => {
    expect(inked(forScreen)).toEqual(['#000000', '#e6e6ff', expect.stringContaining('--gks-background overrides')]);
    expect(inked(forScreen, 'white')).toEqual([undefined, undefined]);
    expect(inked((g) => (forScreen(g), g.GSPLCI(15)), 'white')).toEqual([undefined, undefined]);
  });

  test('is pointed out if most lines are lost on it', () => {
    expect(inked(inYellow)).toEqual([undefined, '#ffff00', expect.stringContaining('try --gks-background black')]);
    expect(inked(inYellow, 'black')).toEqual(['#000000', '#ffff00']);
    expect(inked((g) => (rule(g), inYellow(g)))).toEqual([undefined, undefined]);
  });

  test("gives way to the program's own", () => {
    expect(inked((g) => g.GSCR(1, 0, 0, 0, 0.2), 'white')).toEqual(['#000033', '#ffffff']);
  });
});
