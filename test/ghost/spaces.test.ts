import { describe, expect, test } from 'vitest';
import { expectNear, extentOf, graph, job, linesOf, range, sheet } from './support.js';

test('each plotter space has its own region and units', () => {
  const { frames } = job((g) => {
    g.REGION(-5, 2, 0, 6);
    g.HRDCPY(1);
    g.CMS();
    g.REGION(1, 16, 1, 16);
    g.INCPLT(1);
    g.REGION(1, 7, 1, 6);
    g.POINT(4, 2);
    g.MSPACE();
    g.POINT(-5, 6);
    g.HRDCPY(1);
    g.POINT(16, 4);
  });
  expectNear(frames.map(linesOf), [
    [[[85, 40]], [[10, 160]], [[160, 40]]],
    [[[101.6, 50.8]], [[25.4, 152.4]], [[177.8, 50.8]]],
  ]);
});

test('a change of units leaves the region and the pen where they are', () => {
  const { lines } = sheet((g) => (g.POSITN(10, 10), g.INCHES(), g.LINE(1, 0), g.CMS(), g.LINE(0, 1), g.BORDER()));
  expectNear(lines.slice(0, 2), [
    [
      [10, 10],
      [35.4, 10],
    ],
    [
      [35.4, 10],
      [35.4, 20],
    ],
  ]);
  expectNear(extentOf([lines[2]]), { left: 20, right: 120, bottom: 20, top: 120 });
});

test('a space stays selected when its channel is switched off', () => {
  const { frames } = sheet((g) => (g.HRDCPY(0), g.DISPLY(0), g.POINT(70, 70)), { channels: ['plotter'] });
  expectNear(
    frames.map((frame) => [frame.device, linesOf(frame)]),
    [['plotter', [[[127, 127]]]]],
  );
});

test('the pen stays on the paper when the space or the region changes', () => {
  const { lines } = graph(
    [0, 1, 0, 1],
    (g) => (g.POSITN(0.5, 0.5), g.REGION(0, 10, 0, 10), g.JOIN(10, 5), g.HRDCPY(1), g.LINE(0, 5)),
  );
  expectNear(lines, [
    [
      [70, 70],
      [120, 70],
    ],
    [
      [120, 70],
      [120, 75],
    ],
  ]);
});

describe('clipping', () => {
  test("is by the selected space's limits and then the device's", () => {
    const across = (g) => (g.POSITN(-1e30, 0.5), g.JOIN(1e30, 0.5));
    const { lines } = graph([0, 1, 0, 1], (g) => {
      across(g);
      g.LIMITS(-9, 0.5, 0, 1);
      across(g);
      g.HRDCPY(1);
      g.LIMITS(5, 60, 0, 100);
      g.MSPACE();
      across(g);
      g.REGION(0, 1, 0, 1);
      g.HRDCPY(1);
      g.LIMITS(0, 170, 0, 170);
      g.MSPACE();
      across(g);
    });
    expectNear(
      lines.map((line) => line.map(([x]) => x)),
      [
        [20, 120],
        [0, 70],
        [5, 60],
        [20, 120],
      ],
    );
  });

  test('is not reset by REGION in a plotter space', () => {
    expectNear(sheet((g) => (g.LIMITS(0, 50, 0, 50), g.REGION(0, 99, 0, 99), g.POSITN(0, 0), g.JOIN(99, 99))).lines, [
      [
        [0, 0],
        [50, 50],
      ],
    ]);
  });

  test('keeps a line that single precision has put just outside an edge', () => {
    const top = Math.fround(0.1) * 10;
    expectNear(graph([0, 1, 0, 1], (g) => (g.POSITN(0, top), g.JOIN(1, top))).lines, [
      [
        [20, 120],
        [120, 120],
      ],
    ]);
  });

  test('keeps the direction of a line to a very distant point', () => {
    expectNear(graph([0, 1, 0, 1], (g) => (g.POSITN(2e200, 1e200), g.JOIN(0, 0))).lines, [
      [
        [120, 70],
        [20, 20],
      ],
    ]);
  });
});

test('a reversed region mirrors the picture', () => {
  expectNear(graph([10, 0, 1, -1], (g) => g.POINT(1, 0.5)).lines, [[[110, 45]]]);
});

test("the report's rounded size of 16 mm film is accepted", () => {
  expect(job((g) => (g.FILM16(1), g.MMS(), g.REGION(0, 7, 0, 7), g.LIMITS(0, 7, 0, 7))).messages).toEqual([]);
});

describe('lines', () => {
  test('POINT makes a dot and POSITN none, and each line knows its card', () => {
    const { frames, lines } = sheet((g) => (g.POINT(1, 2), g.JOIN(3, 4), g.POSITN(5, 6), g.LINE(-1, 2)));
    expectNear(lines, [
      [[1, 2]],
      [
        [1, 2],
        [3, 4],
      ],
      [
        [5, 6],
        [4, 8],
      ],
    ]);
    expect(frames[0].marks.flatMap((mark) => ('card' in mark ? mark.card.line : []))).toEqual([5, 6, 8]);
  });

  test('a loop of JOINs makes one mark', () => {
    const { lines } = graph([0, 3, 0, 7], (g) => range(1000).forEach((n) => g.JOIN(n / 500, n % 2)), { oneCard: true });
    expect(lines.map((line) => line.length)).toEqual([1001]);
  });

  test('BOX takes its edges as REGION does, and leaves the pen alone', () => {
    expectNear(sheet((g) => (g.POSITN(9, 9), g.BOX(1, 2, 3, 4), g.LINE(1, 0))).lines, [
      [
        [1, 3],
        [2, 3],
        [2, 4],
        [1, 4],
        [1, 3],
      ],
      [
        [9, 9],
        [10, 9],
      ],
    ]);
  });

  test('DENSTY is on each mark, and at 0 the pen moves without drawing', () => {
    const { frames, lines } = sheet(
      (g) => (g.DENSTY(0), g.JOIN(5, 5), g.AXES(), g.TYPENI(1), g.DENSTY(3), g.LINE(1, 0)),
    );
    expectNear(lines, [
      [
        [5, 5],
        [6, 5],
      ],
    ]);
    expect(frames[0].marks).toMatchObject([{ density: 3 }, { kind: 'annotation' }]);
  });
});

describe('BROKEN', () => {
  const DS = 177.8 / 200;
  const inUnits = (lines) => lines.map((line) => line.map(([x]) => x / DS));

  test('draws the first and third parts of each period, until FULL', () => {
    const { lines } = sheet(
      (g) => (g.BROKEN(4, 1, 2, 3), g.POSITN(0, 9), g.JOIN(16 * DS, 9), g.FULL(), g.JOIN(40 * DS, 9)),
    );
    expectNear(inUnits(lines), [
      [0, 4],
      [5, 7],
      [10, 14],
      [15, 16],
      [16, 40],
    ]);
  });

  test('runs on across JOINs, and out of sight', () => {
    const { lines } = sheet(
      (g) => (g.BROKEN(4, 1, 2, 3), g.POSITN(-1e6 * DS, 9), [2, 4.5, 11].forEach((x) => g.JOIN(x * DS, 9))),
      { oneCard: true },
    );
    expectNear(inUnits(lines), [
      [0, 2, 4],
      [5, 7],
      [10, 11],
    ]);
  });

  test('has a unit of 0.035 inch on the plotter', () => {
    const { frames } = job((g) => (g.INCPLT(1), g.BROKEN(2, 2, 2, 2), g.POSITN(0, 1), g.JOIN(1, 1)));
    expectNear(linesOf(frames[0])[0], [
      [0, 25.4],
      [0.07 * 25.4, 25.4],
    ]);
  });

  test('never breaks text', () => {
    const text = (g) => (g.CTRSET(1), g.CRSIZE(30), g.PLOTCS(50, 50, 'HZ', 2));
    expect(sheet((g) => (g.BROKEN(1, 1, 1, 1), text(g))).texts[0].strokes).toEqual(sheet(text).texts[0].strokes);
  });
});

describe('rotation and expansion', () => {
  test("work in the selected space's coordinates", () => {
    const { lines } = graph([0, 10, 0, 100], (g) => (g.ROTATE(5, 50, Math.PI / 2), g.POINT(9, 50), g.LINE(0, 2)));
    expectNear(lines, [
      [[70, 74]],
      [
        [70, 74],
        [50, 74],
      ],
    ]);
  });

  test('each replaces the last of its kind, and EXPROT replaces both', () => {
    const { lines } = sheet((g) => {
      const mark = () => g.POINT(60, 50);
      g.ROTATE(0, 0, 1);
      g.ROTATE(50, 50, Math.PI);
      mark();
      g.EXPAND(50, 50, 9);
      g.EXPAND(50, 50, 2);
      mark();
      g.ROTATE(50, 50, 0);
      mark();
      g.EXPROT(40, 50, 0.5, -Math.PI / 2);
      mark();
      g.EXPROT(0, 0, 1, 0);
      mark();
    });
    expectNear(lines.flat(), [
      [40, 50],
      [30, 50],
      [70, 50],
      [40, 40],
      [60, 50],
    ]);
  });

  test('keep their centre on the paper when another space is selected', () => {
    expectNear(graph([-1, 1, -1, 1], (g) => (g.EXPAND(0, 0, 2), g.HRDCPY(1), g.POINT(80, 70))).lines, [[[90, 70]]]);
  });

  test('do not move the limits', () => {
    expectNear(graph([0, 1, 0, 1], (g) => (g.EXPAND(0, 0, 5), g.POSITN(0, 0), g.JOIN(1, 1))).lines, [
      [
        [20, 20],
        [120, 120],
      ],
    ]);
  });
});
