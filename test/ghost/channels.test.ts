import { describe, expect, test } from 'vitest';
import { expectNear, extentOf, job, linesOf, names, range, sheet, textsOf, type Calls } from './support.js';

const CHANNELS = [
  ['film35', 'FILM35', 'FRAM35', 17.78, 17.272],
  ['film16', 'FILM16', 'FRAM16', 6.985, 6.985],
  ['hardcopy', 'HRDCPY', 'FRAMHC', 177.8, 172.72],
  ['plotter', 'INCPLT', 'FRAMIP', 254, 254],
  ['display', 'DISPLY', 'FRAMDP', 238.125, 231.14],
] as const;

function pictures(g: Calls, count: number) {
  for (let picture = 0; picture < count; picture++) {
    g.FRAME();
    g.BORDER();
  }
  g.GREND();
}

describe.each(CHANNELS)('%s', (device, onOff, advance, width, height) => {
  test('has its frame size, with the region a tenth in from each edge', () => {
    const { frames, messages } = job((g) => (g[onOff](1), pictures(g, 1)));
    expect(messages).toEqual([]);
    expect(names(frames)).toEqual([`${device}-1`]);
    expectNear([frames[0].width, frames[0].height], [width, height]);
    expectNear(extentOf(linesOf(frames[0])), {
      left: width / 10,
      right: width * 0.9,
      bottom: height / 10,
      top: height * 0.9,
    });
  });

  test('is advanced by its own routine, and only while it is on', () => {
    const other = device === 'display' ? 'plotter' : 'display';
    const { frames } = job(
      (g) => {
        g[advance]();
        g.FRAME();
        g[onOff](7);
        g[advance]();
        g[advance]();
        g.BORDER();
        g[onOff](0);
        g.BORDER();
      },
      { channels: [other] },
    );
    expect(
      Object.fromEntries(frames.map((frame) => [`${frame.device}-${frame.frame}`, linesOf(frame).length])),
    ).toEqual({
      [`${device}-2`]: 1,
      [`${other}-1`]: 2,
    });
  });
});

test('a blank frame leaves a gap in the numbers', () => {
  const { frames } = job((g) => (g.FILM35(1), g.BORDER(), g.FRAME(), g.FRAME(), pictures(g, 1)));
  expect(names(frames)).toEqual(['film35-0', 'film35-3']);
});

test('the three cameras share the region last given to any of them', () => {
  const { frames, messages } = job((g) => {
    g.HRDCPY(1);
    g.REGION(1, 2, 1, 2);
    g.FILM16(1);
    g.FILM35(1);
    g.REGION(0.35, 0.7, 0, 0.17);
    g.MSPACE();
    pictures(g, 1);
  });
  expect(messages).toEqual(['FILM35: 35 mm and 16 mm film are both on, which the recorder could not do']);
  expect(frames).toHaveLength(3);
  for (const frame of frames) {
    expectNear(extentOf(linesOf(frame)), {
      left: frame.width / 2,
      right: frame.width,
      bottom: 0,
      top: frame.height / 4,
    });
  }
});

test("a camera follows the tube's limits until it is given its own", () => {
  const { frames } = job((g) => {
    const across = () => (g.MSPACE(), g.FRAME(), g.POSITN(0, 0.5), g.JOIN(1, 0.5));
    g.FILM35(1);
    g.HRDCPY(1);
    g.LIMITS(0, 3.5, 0, 6.8);
    across();
    g.FILM35(1);
    g.LIMITS(0, 0.175, 0, 0.68);
    across();
  });
  expectNear(
    frames.map((frame) => extentOf(linesOf(frame)).right / frame.width),
    [0.5, 0.5, 0.25, 0.5],
  );
});

describe('REPEAT', () => {
  test('shows the frame N times in all, on film and hardcopy only', () => {
    const { frames } = job((g) => (g.FILM16(1), g.INCPLT(1), g.FRAME(), g.BORDER(), g.REPEAT(3), g.BORDER()));
    expect(names(frames)).toEqual(['film16-1', 'film16-2', 'film16-3', 'film16-4', 'plotter-1']);
    expect(frames[2].marks).toEqual(frames[0].marks);
  });

  test('straight after an advance gives N blank frames', () => {
    expect(names(job((g) => (g.FILM35(1), g.FRAME(), g.REPEAT(15), g.BORDER())).frames)).toEqual(['film35-16']);
  });

  test('does nothing in S-C 4020 mode, and nor do SIDWYS and LARGEC', () => {
    const { frames, texts, messages } = sheet(
      (g) => (g.SMALLC(), g.LARGEC(), g.SIDWYS(), g.PLOTNC(50, 50, 11), g.REPEAT(3)),
      { recorder: 'sc4020' },
    );
    expect(frames).toHaveLength(1);
    expectNear([texts[0].height, texts[0].angle], [172.72 / 96, 0]);
    expect(messages.map((message) => message.replace(/:.*S-C 4020.*/, ''))).toEqual(['LARGEC', 'SIDWYS', 'REPEAT']);
  });
});

describe('the hardcopy limit', () => {
  test('is 20, leaves film alone, and names its cure once', () => {
    const { frames, diagnostics, remarks } = job((g) => (g.HRDCPY(1), g.FILM35(1), pictures(g, 23)));
    expect(names(frames.filter(({ device }) => device === 'hardcopy'))).toEqual(
      range(20).map((n) => `hardcopy-${n + 1}`),
    );
    expect(frames).toHaveLength(43);
    expect(diagnostics).toHaveLength(1);
    expect(diagnostics[0].hint).toMatch(/HCSTOP.*--hardcopy-limit/);
    expect(remarks).toContain('3 hardcopy frames over the limit left out');
  });

  test.each([
    ['HCSTOP', 30, undefined, 30],
    ['GPSTOP', 2, undefined, 2],
    ['HCSTOP', 0, undefined, 0],
    ['HCSTOP', 2, 33, 33],
  ])('%s(%i) with the option at %s gives %i', (name, limit, hardcopyLimit, count) => {
    expect(job((g) => (g[name](limit), g.HRDCPY(1), pictures(g, 40)), { hardcopyLimit }).frames).toHaveLength(count);
  });

  test('counts a used frame 0, blank frames and repeats', () => {
    const { frames } = job(
      (g) => (g.HCSTOP(4), g.HRDCPY(1), g.BORDER(), g.FRAME(), g.FRAME(), g.BORDER(), g.REPEAT(9)),
    );
    expect(names(frames)).toEqual(['hardcopy-0', 'hardcopy-2', 'hardcopy-3']);
  });
});

test('only the plotter has a red pen', () => {
  const { frames } = sheet((g) => (g.INCPLT(1), g.BORDER(), g.REDPEN(), g.BORDER(), g.BLKPEN(), g.BORDER()));
  expect(frames.map(({ marks }) => marks.flatMap((mark) => ('pen' in mark ? mark.pen : [])))).toEqual([
    ['black', 'black', 'black'],
    ['black', 'red', 'black'],
  ]);
});

test("the plotter's sheet is as large as its limits, which grow for a large region", () => {
  const { frames } = job((g) => {
    g.INCPLT(1);
    g.REGION(1, 40, 1, 8);
    pictures(g, 1);
    g.LIMITS(0, 7.5, 0, 30);
    pictures(g, 1);
  });
  expectNear(
    frames.map(({ width, height }) => [width / 25.4, height / 25.4]),
    [
      [41, 10],
      [7.5, 30],
    ],
  );
});

test('the display has no broken lines, and draws sets 2 to 6 from set 1', () => {
  const { frames } = sheet((g) => {
    g.DISPLY(1);
    g.BROKEN(1, 1, 1, 1);
    g.BORDER();
    g.CTRSET(4);
    g.PLOTCS(2, 2, 'AB', 2);
    g.TYPENC(52);
  });
  expect(frames.map((frame) => textsOf(frame).map(({ text }) => text))).toEqual([
    ['αβ', '□'],
    ['AB', '<'],
  ]);
  expect(linesOf(frames[0]).length).toBeGreaterThan(200);
  expect(linesOf(frames[1])).toHaveLength(1);
});

test('the annotation has the frame numbers and the time, below the frame, unless ANNOTE stops it', () => {
  const { frames } = job((g) => {
    g.HRDCPY(1);
    g.ANNOTE(0);
    pictures(g, 1);
    g.FILM35(1);
    g.ANNOTE(1);
    pictures(g, 1);
  });
  const annotations = frames.map(({ marks }) => marks.find((mark) => mark.kind === 'annotation'));
  expect(annotations.map((mark) => mark?.text)).toEqual([
    undefined,
    'FILM35 1  (FILM16 0, HARDCOPY 2, PLOTTER 0, DISPLAY 0)  1967-12-01 09:30:00',
    'HARDCOPY 2  (FILM35 1, FILM16 0, PLOTTER 0, DISPLAY 0)  1967-12-01 09:30:00',
  ]);
  const { left, right, bottom, top } = extentOf(annotations[2]!.strokes);
  expect([left > 0, right < 177.8, bottom > -0.035 * 172.72, top < 0]).toEqual([true, true, true, true]);
});

test.each([
  [[], 'permanent', 0],
  [['QUICK'], 'instant', 0],
  [['SLOW'], 'permanent', 0],
  [['QUICK', 'SLOW'], 'permanent', 0],
  [['SLOW', 'QUICK'], 'permanent', 0],
  [['MSPACE', 'QUICK'], 'permanent', 1],
  [['QUICK', 'MSPACE', 'SLOW'], 'instant', 1],
])('starting with %j gives %s paper', (first, medium, warnings) => {
  const { frames, messages, remarks } = job((g) => (first.forEach((name) => g[name]()), g.HRDCPY(1), pictures(g, 1)));
  expect(frames[0].medium).toBe(medium);
  expect(remarks.includes('the hardcopy is on instant paper')).toBe(medium === 'instant');
  expect(messages).toHaveLength(warnings);
});

test('drawing with no channel on warns once, with the cure', () => {
  const { frames, diagnostics } = job((g) => pictures(g, 3));
  expect(frames).toEqual([]);
  expect(diagnostics.map(({ hint }) => hint)).toEqual(['put CALL HRDCPY(1) first, or run with --channel hardcopy']);
});

test('drawing after GREND goes on in the same frame, and needs another GREND', () => {
  const { frames, messages } = job((g) => (g.HRDCPY(1), pictures(g, 1), g.BORDER()));
  expect(frames.map((frame) => linesOf(frame).length)).toEqual([2]);
  expect(messages).toEqual(['the program ended without calling GREND']);
});

test.each([
  ['marks', (g: Calls) => range(11).forEach(() => g.BORDER())],
  ['points', (g: Calls) => range(11).forEach((n) => g.JOIN(n, 1))],
  ['frames', (g: Calls) => (g.BORDER(), range(11).forEach(() => g.FRAME()))],
])('the limit on %s stops the run, and keeps what was drawn', (limit, program) => {
  const { fault, frames, messages } = sheet(program, { limits: { [limit]: 10 }, oneCard: true });
  expect(fault?.hint).toContain(`--limit ${limit}=N`);
  expect(frames).toHaveLength(1);
  expect(messages).toEqual([]);
});
