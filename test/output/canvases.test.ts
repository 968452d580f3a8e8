import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import nodePath from 'node:path';
import { build } from 'esbuild';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { pageScriptForEsbuild } from '../../scripts/page-script.js';
import { limitsWith } from '../../src/common/limits.js';
import { CANVAS_PACKAGES } from '../../src/devices/raster/canvas-renderer.js';
import { canvasCandidates, loadCanvas } from '../../src/node/canvas/canvas-loader.js';
import { fill, frameOf, line, path, pictureOf } from '../devices/frames.js';
import { IS_CI, NO_DETAILS, open, scratch, written } from './support.js';

function loads(name: (typeof CANVAS_PACKAGES)[number]) {
  try {
    return loadCanvas([name]).name === name;
  } catch {
    return false;
  }
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe.each(CANVAS_PACKAGES)('%s', (name) => {
  const isSkipped = name === 'canvas' && !IS_CI && !loads(name);

  it.skipIf(isSkipped)('draws frame after frame of any size and colour, leaving no trace of the last', async () => {
    vi.stubEnv('GHOSTF_CANVAS', name);
    const square = fill(path(100, 100, 120, 100, 120, 120, 100, 120), { colour: '#2040c0' });
    const frames = [0, 1, 2, 3, 4, 5].map((frame) => {
      const level = line(path(10, 10 + 10 * frame, 90, 10 + 10 * frame), { width: 2 });
      return frameOf('paper', frame % 2 ? [level, square] : [level], { frame, width: frame < 4 ? 199 : 280 });
    });
    const { read } = await written(frames, { size: 999 });
    for (const frame of frames) {
      const picture = await pictureOf(read(frame.frame), frame);
      const y = 10 + 10 * frame.frame;
      expect(picture.crossing(50, 2, 90).amount).toBeCloseTo(2, 0);
      expect(picture.crossing(50, 2, 90).y).toBeCloseTo(y, 0);
      expect(picture.at(110, 110)).toEqual(frame.frame % 2 ? [0x20, 0x40, 0xc0] : [255, 255, 255]);
    }
  });

  it.skipIf(isSkipped)('draws the end of a long film just as it drew the start', async () => {
    vi.stubEnv('GHOSTF_CANVAS', name);
    const frames = Array.from({ length: 12 }, (_, frame) => frameOf('film16', [line(path(1, 1, 6, 5))], { frame }));
    const { read } = await written(frames);
    expect(read(11).equals(read(0))).toBe(true);
  });
});

it('gives a frame its own picture after the run was cut off in the drawing of another', async () => {
  vi.stubEnv('GHOSTF_CANVAS', '@napi-rs/canvas');
  const directory = scratch();
  const folder = await open(directory);
  const level = (frame: number, y: number) => frameOf('hardcopy', [line(path(10, y, 90, y))], { frame });
  for (let frame = 0; frame < 8; frame++) folder.add(level(frame, 20));
  vi.spyOn(Atomics, 'wait').mockImplementationOnce(() => {
    throw new Error('cut off');
  });
  expect(() => folder.add(level(8, 20))).toThrow('cut off');
  folder.add(level(9, 80));
  await folder.finish(NO_DETAILS);
  const picture = await pictureOf(fs.readFileSync(nodePath.join(directory, 'hardcopy-0009.png')), level(9, 80));
  expect(picture.crossing(50, 2, 90).y).toBeCloseTo(80, 0);
});

describe('the loader', () => {
  it('prefers canvas', () => {
    vi.stubEnv('GHOSTF_CANVAS', '');
    expect(canvasCandidates()).toEqual(['canvas', '@napi-rs/canvas']);
  });

  it('falls back when a package is missing, and explains when all are', () => {
    const missing = 'canvas/not-installed' as 'canvas';
    expect(loadCanvas([missing, '@napi-rs/canvas']).name).toBe('@napi-rs/canvas');
    expect(() => loadCanvas([missing])).toThrow(/no canvas package could be loaded .*Cannot find module/);
  });

  it('refuses an unknown choice before the run', async () => {
    vi.stubEnv('GHOSTF_CANVAS', 'cairo');
    await expect(open(scratch())).rejects.toThrow('GHOSTF_CANVAS is cairo');
  });
});

it('writes deck after deck in several worker threads at once', async () => {
  const directory = scratch();
  fs.symlinkSync(nodePath.resolve('node_modules'), nodePath.join(directory, 'node_modules'), 'junction');
  const contents = `
    import { isMainThread, threadId, Worker } from 'node:worker_threads';
    import { openFrameFolder } from './src/node/output/frame-folder.js';
    import { limitsWith } from './src/common/limits.js';
    if (isMainThread) for (let count = 0; count < 3; count++) new Worker(new URL(import.meta.url));
    else for (const deck of ['short', 'long']) {
      const context = { limits: limitsWith(), now: new Date(0), title: deck, showsProgress: false };
      const folder = await openFrameFolder(deck + '-' + threadId, { format: ['png'], look: 'clean', fps: 24 }, context);
      for (let frame = 0; frame < (deck === 'long' ? 10 : 1); frame++) {
        folder.add({ ...${JSON.stringify(frameOf('film16', [line(path(1, 1, 6, 5))]))}, frame });
      }
      console.log((await folder.finish({ cards: [], printer: '' })).files.length);
    }`;
  const outfile = nodePath.join(directory, 'workers.mjs');
  const common = { bundle: true, format: 'esm', platform: 'node', external: ['pdfkit'] } as const;
  await build({ ...common, stdin: { contents, resolveDir: '.' }, outfile, plugins: [pageScriptForEsbuild] });
  const counts = execFileSync(process.execPath, [outfile], { cwd: directory, encoding: 'utf8' });
  expect(counts.trim().split('\n').sort()).toEqual(['1', '1', '1', '10', '10', '10']);
});

it.each(['png', 'gif'] as const)('stops at the first frame that is over the pixel limit, in %s', async (name) => {
  const folder = await open(scratch(), { format: [name], size: 101, limits: limitsWith({ pixels: 10_000 }) });
  expect(() => folder.add(frameOf('film16', []))).toThrow('over the limit of 10000 pixels in a picture');
});

it("counts the plotter's steps against the limit on points", async () => {
  const folder = await open(scratch(), { look: 'period', limits: limitsWith({ points: 1000 }) });
  expect(() => folder.add(frameOf('plotter', [line(path(0, 0, 250, 125))]))).toThrow('1000 points in a frame');
});
