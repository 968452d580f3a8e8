// An independent compiler confirms what the decks expect. Errors are worded our own way, so those decks are left out.
import { execFile } from 'node:child_process';
import fs from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, test } from 'vitest';
import { lacks } from '../output/support.js';
import { DECKS, recordsOf } from './deck.js';

const execute = promisify(execFile);
const FLAGS = [
  ...['-std=legacy', '-O0', '-w', '-fdec', '-fno-automatic', '-finit-local-zero', '-fno-sign-zero'],
  ...['-fno-range-check', '-fallow-invalid-boz', '-fd-lines-as-comments', '-I.'],
];

const confirmable = DECKS.filter((deck) => !deck.isInError && !deck.isBeyondGfortran);

describe.skipIf(lacks('gfortran')).concurrent('gfortran', () => {
  test.for(confirmable.map((deck) => [deck.name, deck] as const))('%s', async ([, deck], { expect }) => {
    const cwd = await fs.mkdtemp(join(tmpdir(), 'ghostf-gfortran-'));
    try {
      for (const [name, text] of deck.filesBefore) await fs.writeFile(join(cwd, name), text);
      for (const [unit, name] of Object.entries(deck.settings.units)) await fs.symlink(name, join(cwd, `fort.${unit}`));
      await fs.writeFile(join(cwd, 'cards'), deck.data);
      const columns = `-ffixed-line-length-${deck.settings.columns ?? 72}`;
      await execute('gfortran', [...FLAGS, columns, '-o', 'deck', deck.path], { cwd });
      const { stdout } = await execute('sh', ['-c', './deck < cards'], { cwd });
      expect(recordsOf(stdout)).toEqual(deck.printer);
      for (const [name, text] of deck.filesAfter) expect(await fs.readFile(join(cwd, name), 'utf8')).toBe(text);
    } finally {
      await fs.rm(cwd, { recursive: true });
    }
  });
});
