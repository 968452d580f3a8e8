import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { limitsWith } from '../../src/common/limits.js';
import type { Frame } from '../../src/devices/frame.js';
import { openReplay, type ReplayOptions } from '../../src/ghost/1967/tape/replay.js';
import { CLOCK, expectNear, extentOf, job, linesOf, names, pictureOf, range, textsOf, type Calls } from './support.js';

const encode = (text: string) => new TextEncoder().encode(text);
const decode = (bytes?: Uint8Array) => new TextDecoder().decode(bytes);
const captions = (frames: Frame[]) =>
  frames.map((frame) =>
    textsOf(frame)
      .map(({ text }) => text.trim())
      .join(' '),
  );

function replay(bytes: Uint8Array, options: ReplayOptions = {}) {
  const [frames, messages]: [Frame[], string[]] = [[], []];
  const opened = openReplay({ name: 'tape', bytes }, options, {
    limits: limitsWith(),
    now: () => CLOCK,
    report: ({ message }) => messages.push(message),
    onFrame: (frame) => frames.push(frame),
  });
  opened.plot();
  opened.finish();
  return { frames, messages };
}

function numbered(g: Calls, ...numbers: number[]) {
  for (const number of numbers) {
    g.FRAME();
    g.PLOTNI(0.5, 0.5, number);
  }
}

/** Three frames, of which the later ones depend on all that the first sets up. */
function film(g: Calls, f = (x: number) => Math.sqrt(x + 2) / (x - 1)) {
  g.FRAME();
  g.MSPACE();
  g.REGION(-3, 3, 0, 0);
  g.GRAPHF(Math.tan);
  g.REGION(-3, 3, -3, 3);
  g.CTRSET(4);
  g.CRSIZE(0.4);
  g.ITALIC(1);
  g.PLOTCS(0, 0, 'AB', 2);
  g.SUPFIX();
  g.BROKEN(3, 1, 1, 1);
  g.DENSTY(2);
  g.REDPEN();
  g.EXPROT(0, 1, 0.8, 0.3);
  g.POINT(1, 1);
  g.JOIN(1.3, 1);
  for (const frame of [2, 3]) {
    g.FRAME();
    g.LINE(-1, frame / 4);
    g.TYPECS('CDEFG', frame);
    g.GRAPHF(f);
    g.CURVEC([9, 0, 1, 2], [9, 0, 2, -1], 2, 4);
    g.GRAPHP([0, 1], [0, 1], 1, 2, 2.5);
    g.CONTRA(range(12), 2, 3, 3, 2, 4, 4, [NaN, 6.5, 8], 2, 3);
    g.AXES();
  }
}

describe('a retrieved frame looks as it would have if plotted directly', () => {
  const hardcopy = (g: Calls) => (g.HRDCPY(1), g.CMS(), g.REGION(3, 12, 2, 15));
  const plotter = (g: Calls) => (g.INCPLT(1), g.REGION(1, 14, 1, 6));
  const stored = (setUp, f?) =>
    job((g) => (setUp(g), g.STORE(5), film(g, f), g.CANCEL(5), g.GREND()), { units: { 5: 'film' } });
  const retrieved = (files, setUp) =>
    job((g) => (setUp(g), g.RETRVE(5, 2, 3), g.GREND()), { files, units: { 9: 'x', 5: 'film' } });

  test('in a later run, whatever that has set up, and with the cards that drew it', () => {
    const direct = stored(hardcopy);
    const { frames, messages } = retrieved(direct.files, (g) => (g.HRDCPY(1), g.REGION(0, 1, 0, 1), g.DENSTY(0)));
    expect(messages).toEqual([]);
    expect(names(frames)).toEqual(['hardcopy-1', 'hardcopy-2']);
    expect(frames.map(({ marks }) => marks.slice(0, -1))).toEqual(
      direct.frames.slice(1).map(({ marks }) => marks.slice(0, -1)),
    );
  });

  test('on another camera', () => {
    const { frames } = retrieved(stored(hardcopy).files, (g) => g.FILM35(1));
    expect(frames.map(pictureOf)).toEqual(
      stored((g) => (hardcopy(g), g.HRDCPY(0), g.FILM35(1)))
        .frames.slice(1)
        .map(pictureOf),
    );
  });

  test("on a channel that the storing job never used, in the retrieving job's region", () => {
    // The function is sampled for the hardcopy's size, and only a straight one is exact between its samples.
    const straight = (x: number) => x / 2;
    const { frames } = retrieved(stored(hardcopy, straight).files, plotter);
    expect(frames.map(pictureOf)).toEqual(stored(plotter, straight).frames.slice(1).map(pictureOf));
  });
});

test("retrieval leaves the caller's state alone, and its last frame open", () => {
  const run = (between) =>
    job((g) => {
      g.STORE(1);
      film(g);
      g.CANCEL(1);
      g.FILM16(1);
      g.FULL();
      g.POSITN(0.1, 0.1);
      between(g);
      g.LINE(0.05, 0);
      g.TYPENI(5);
      g.FRAME();
      g.BORDER();
    });
  const [plain, { frames }] = [run(() => {}), run((g) => g.RETRVE(1, 1, 1))];
  expect(pictureOf(frames[0]).slice(-2)).toEqual(pictureOf(plain.frames[0]));
  expect(pictureOf(frames[1])).toEqual(pictureOf(plain.frames[1]));
});

test('frames keep their absolute numbers, counted by all six advances', () => {
  const { frames, messages } = job((g) => {
    ['FRAM35', 'FRAM16', 'FRAMHC', 'FRAMIP', 'FRAMDP'].forEach((name) => g[name]());
    g.STORE(3);
    numbered(g, 6, 7);
    g.SUSPND(3);
    g.FRAME();
    g.FRAME();
    g.STORE(3);
    g.PLOTNI(0.5, 0.5, 9);
    numbered(g, 10, 11);
    g.CANCEL(3);
    g.DISPLY(1);
    g.RETRVE(3, 7, 10);
    g.RETRVE(3, 8, 8);
    g.GREND();
  });
  expect(captions(frames)).toEqual(['7', '9', '10']);
  expect(messages).toEqual(['RETRVE: the tape tape-3.ghost has no frame 8, only frames 6 to 11']);
});

test("one channel's advances separate the frames on a channel that stands in for it", () => {
  const { frames } = job((g) => {
    g.STORE(3);
    g.HRDCPY(1);
    for (const number of [1, 2]) {
      g.FRAMHC();
      g.TYPENI(number);
    }
    g.HRDCPY(0);
    g.CANCEL(3);
    g.FILM35(1);
    g.RETRVE(3, 1, 2);
  });
  expect(captions(frames.filter(({ device }) => device === 'film35'))).toEqual(['1', '2']);
});

test('SUSPND(98) diverts the output until STORE(98), and must be undone', () => {
  const { frames, files, messages } = job(
    (g) => (
      numbered(g, 1),
      g.SUSPND(98),
      g.STORE(2),
      numbered(g, 2, 3),
      g.STORE(98),
      numbered(g, 4),
      g.CANCEL(98),
      numbered(g, 5),
      g.GREND()
    ),
    { channels: ['hardcopy'] },
  );
  expect([names(frames), captions(frames)]).toEqual([
    ['hardcopy-1', 'hardcopy-2'],
    ['1', '4'],
  ]);
  expect(captions(replay(files.get('tape-2.ghost')!).frames)).toEqual(['2', '3', '4', '5']);
  expect(messages).toEqual(['the program ended with its output still diverted from tape 98']);
});

test('CANCEL rewinds a tape, but RETRVE does not', () => {
  const { frames, files } = job((g) => {
    g.STORE(1);
    numbered(g, 1);
    g.CANCEL(1);
    g.STORE(1);
    numbered(g, 2);
    g.FILM35(1);
    g.RETRVE(1, 1, 9);
    numbered(g, 3);
    g.RETRVE(1, 3, 3);
  });
  expect(captions(frames)).toEqual(['2', '3', '3']);
  expect(captions(replay(files.get('tape-1.ghost')!, { channels: ['plotter'] }).frames)).toEqual(['2', '3']);
});

describe('tape 98', () => {
  const original = job(
    (g) => {
      g.QUICK();
      g.STORE(4);
      g.HRDCPY(1);
      g.INCPLT(1);
      g.BORDER();
      film(g);
      g.REPEAT(2);
      g.CANCEL(4);
      g.FRAMIP();
      g.HRDCPY(0);
      g.FILM16(1);
      g.RETRVE(4, 2, 3);
      g.BORDER();
      g.GREND();
    },
    { units: { 98: 'job' } },
  );

  test('replays the whole job, retrievals included', () => {
    expect(original.messages).toEqual([]);
    expect(replay(original.files.get('job')!)).toEqual({ frames: original.frames, messages: [] });
  });

  test('replays chosen frames on any channel', () => {
    expect(names(replay(original.files.get('job')!, { channels: ['display'], frames: [1, 2] }).frames)).toEqual([
      'display-1',
      'display-2',
    ]);
  });
});

describe('a damaged tape', () => {
  const whole = decode(job((g) => (g.STORE(1), numbered(g, 1, 2, 3))).files.get('tape-1.ghost'));

  test('cut off anywhere gives just its whole frames, with a warning', () => {
    const starts = [2, 3].map((frame) => whole.indexOf(`{"frame":${frame}}`) + 11);
    for (let length = starts[0]; length < whole.length - 1; length += 7) {
      const { frames, messages } = replay(encode(whole.slice(0, length)));
      expect(captions(frames)).toEqual(length < starts[1] ? ['1'] : ['1', '2']);
      expect(messages).toEqual([expect.stringMatching(/^the tape tape is cut off (in|after) line \d+$/)]);
    }
  });

  test('names its first bad line to RETRVE', () => {
    const files = new Map([['old', encode(whole.replace('0.5,0.5,2]', '0.5,"x",2]'))]]);
    const { frames, messages } = job((g) => (g.RETRVE(1, 1, 3), g.GREND()), {
      files,
      units: { 1: 'old' },
      channels: ['film35'],
    });
    expect([captions(frames), messages]).toEqual([['1'], ['RETRVE: the tape old is damaged at line 11']]);
  });

  test('is not one that an editor has saved', () => {
    expect(replay(encode(`\uFEFF${whole.replaceAll('\n', '\r\n')}\r\n`))).toEqual(replay(encode(whole)));
  });

  test.each([
    ['', 'tape is not a GHOST storage tape'],
    ['      CALL FRAME\n', 'tape is not a GHOST storage tape'],
    [whole.replace('"version":1', '"version":2'), 'tape is a tape of version 2, and this ghostf reads version 1'],
    [whole.slice(0, 300), 'the tape tape has no whole frame'],
  ])('is refused if nothing can be read (%#)', (text, message) => {
    expect(() => replay(encode(text))).toThrow(message);
  });
});

test('a tape is held to the limit on tapes', () => {
  expect(job((g) => (g.STORE(1), numbered(g, ...range(99))), { limits: { tape: 9000 } }).fault?.hint).toContain(
    '--limit tape=N',
  );
});

// The sample must never be written again: it stands for the tapes that people have kept. version-1.f made it.
test('a tape of version 1 can still be read', () => {
  const { frames, messages } = replay(fs.readFileSync(new URL('samples/version-1.ghost', import.meta.url)));
  expect(messages).toEqual([]);
  expect(names(frames)).toEqual(['hardcopy-1', 'hardcopy-2', 'hardcopy-3']);
  expectNear(linesOf(frames[0]).slice(0, 2), [
    [
      [20, 20],
      [120, 20],
      [120, 120],
      [20, 120],
      [20, 20],
    ],
    [
      [20, 20],
      [70, 120],
      [120, 20],
    ],
  ]);
  for (const [x, y] of linesOf(frames[0])[2]) expect(y - 20).toBeCloseTo((x - 20) ** 2 / 100, 6);
  expectNear(
    textsOf(frames[0]).map(({ text, x, y, height }) => [text, x, y, height]),
    [['ab', 30, 70, 10]],
  );
  expectNear(textsOf(frames[1]).map(({ text, x, y, height, angle }) => [text, x, y, height, angle])[0], [
    'c',
    74,
    41,
    7,
    Math.PI / 2,
  ]);
  expectNear(linesOf(frames[1])[0], [
    [70, 70],
    [70, 70 + 4 * 0.889],
  ]);
  expectNear(extentOf(linesOf(frames[1]).slice(-1)), { left: 20, right: 120, bottom: 45, top: 45 });
  expect(frames[2].marks).toEqual(frames[1].marks);
});
