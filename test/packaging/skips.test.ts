// The last words of `npm test`, from a small suite of its own that runs with nothing on the path.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { workspace } from '../support/cli.js';
import { PACKAGE } from './support.js';

function runSuite(CI: string) {
  const { folder, at } = workspace({
    'test/a.test.ts': `
      import { describe, test } from 'vitest';
      import { lacks } from ${JSON.stringify(path.join(PACKAGE, 'test/output/support.ts'))};
      test('needs nothing', () => {});
      test.skipIf(lacks('gfortran'))('an oracle', () => {});
      describe('films', () => {
        test('GIF', () => {});
        describe.skipIf(lacks('ffmpeg'))('MP4', () => test.each([1, 2])('%i', () => {}));
      });`,
  });
  fs.symlinkSync(path.join(PACKAGE, 'node_modules'), at('node_modules'), 'junction');
  const vitest = path.join(PACKAGE, 'node_modules/vitest/vitest.mjs');
  const words = [vitest, 'run', '--no-cache', '--root', folder, '--config', path.join(PACKAGE, 'vitest.config.js')];
  return spawnSync(process.execPath, words, { env: { PATH: '', CI }, encoding: 'utf8' }).stdout;
}

test('the skipped checks are named last, with the programs that they need', () => {
  expect(runSuite('').split('\n').slice(-5)).toEqual([
    'These checks were skipped:',
    '  test/a.test.ts, for want of gfortran, ffmpeg:',
    '    an oracle',
    '    films > MP4 (2 tests)',
    '',
  ]);
});

test('under CI none is skipped', () => {
  expect(runSuite('true')).toMatch(/5 passed[^]*\nNo check was skipped\.\n$/);
});
