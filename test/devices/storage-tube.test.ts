import { describe, expect, it } from 'vitest';
import { dotsOfText } from '../../src/devices/dot-matrix.js';
import type { TextMark } from '../../src/devices/frame.js';
import { renderFrame } from '../../src/devices/render.js';
import { styleOf } from '../../src/devices/style.js';
import { frameOf, line, path, pictureOf, text } from './frames.js';

/** Its dots are 1 mm apart, and the first character's top left one is at (18, 23). */
const typed = (words: string, more = {}) => text(words, 20, 20, { pitch: 7, height: 66 / 7, ...more }) as TextMark;

describe("a terminal's characters", () => {
  it('are five dots by seven', () => {
    const dots = dotsOfText(typed(' L'), 100)!.map(([[x, y]]) => `${Math.round(x)},${Math.round(y)}`);
    expect(dots.join(' ')).toBe('25,23 25,22 25,21 25,20 25,19 25,18 25,17 26,17 27,17 28,17 29,17');
  });

  it('are all different', () => {
    const shapes = Array.from({ length: 95 }, (_, code) =>
      String(dotsOfText(typed(String.fromCharCode(32 + code)), 100)),
    );
    expect(new Set(shapes).size).toBe(95);
  });

  it('show only in the period look, and only for text that a terminal could make', () => {
    const counts = (mark: TextMark) =>
      (['clean', 'period'] as const).map(
        (look) => styleOf(frameOf('tek4010', [mark]), look).shapesOf(mark)[0].strokes.length,
      );
    expect([typed('L'), typed('λ'), typed('L', { angle: 1 })].map(counts)).toEqual([
      [1, 11],
      [1, 1],
      [1, 1],
    ]);
  });
});

it.each(['tek4010', 'tek4014'] as const)('%s glows green on a dim green screen', async (device) => {
  const frame = frameOf(device, [line(path(20, 50, 150, 50)), typed('L')]);
  const picture = await pictureOf(await renderFrame(frame, { look: 'period' }), frame);
  for (const [[red, green, blue], least] of [
    [picture.ground, 20],
    [picture.inkNear(80, 50), 200],
    [picture.inkNear(22, 17), 170],
  ] as const) {
    expect(green).toBeGreaterThan(Math.max(least, 1.4 * red, 1.4 * blue));
  }
  expect(picture.ground[1]).toBeLessThan(50);
});
