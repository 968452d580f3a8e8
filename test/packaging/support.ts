import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { frameOf, pictureOf } from '../devices/frames.js';
import { workspace } from '../support/cli.js';

export const PACKAGE = fileURLToPath(new URL('../../', import.meta.url));
const WHITE = [255, 255, 255];

/** The folder of a user's project, with the built package linked in under its name. */
export function project(files: Parameters<typeof workspace>[0] = {}) {
  const space = workspace({ 'package.json': '{ "type": "module" }', ...files });
  fs.mkdirSync(space.at('node_modules'), { recursive: true });
  fs.symlinkSync(PACKAGE, space.at('node_modules/ghost-fortran'), 'junction');
  return space;
}

/**
 * Prints a sum that is enough work to be compiled, and draws two frames on the plotter's 254 mm sheet. Each has a black
 * line from (20, 30) to (120, 30), and the second a red one 60 mm above it.
 */
export const TWO_FRAMES = `      N = 0
      DO 1 I = 1, 60000
    1 N = N + I
      WRITE(6,2) N
    2 FORMAT(1X,I10)
      CALL ANNOTE(0)
      CALL INCPLT(1)
      CALL CMS
      DO 3 K = 1, 2
      CALL FRAME
      CALL POSITN(2.0,3.0)
    3 CALL JOIN(12.0,3.0)
      CALL REDPEN
      CALL POSITN(2.0,9.0)
      CALL JOIN(12.0,9.0)
      CALL GREND
      END
`;
export const SUM = `${(60000 * 60001) / 2}\n`;

/** Expects a PNG to show the first or the second of those frames. */
export async function expectLines(png: Uint8Array, frame: 1 | 2) {
  const picture = await pictureOf(png, frameOf('plotter', []));
  expect(picture.ground).toEqual(WHITE);
  expect(picture.crossing(70, 10, 60).y).toBeCloseTo(30, 0);
  expect(Math.max(...picture.inkNear(70, 30))).toBeLessThan(100);
  expect([picture.inkNear(15, 30), picture.inkNear(125, 30)]).toEqual([WHITE, WHITE]);
  const [red, green, blue] = picture.inkNear(70, 90);
  if (frame === 1) expect([red, green, blue]).toEqual(WHITE);
  else expect(red - Math.max(green, blue)).toBeGreaterThan(100);
}
