// Runs a few decks in one process, and saves the bytecode of every function that they needed, for a faster start.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import command from '../bin/ghostf.js';

const DECKS = ['programs/bessel.f', 'programs/flux-surfaces.f', 'programs/typing.f'];

const scratch = mkdtempSync(path.join(tmpdir(), 'ghostf-build-'));
process.on('exit', () => {
  rmSync(scratch, { recursive: true, force: true });
  command.saveCache();
});
for (const [index, deck] of DECKS.entries()) {
  process.argv.splice(2, Infinity, deck, '--out', path.join(scratch, `${index}`));
  command.start();
}
