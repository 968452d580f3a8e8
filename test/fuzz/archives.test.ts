import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { findDecks } from '../../src/archive/find/find-decks.js';
import { findFiles } from '../../src/archive/find/search.js';
import { readStatedOption } from '../../src/cli/options/stated.js';
import { Fault } from '../../src/common/diagnostic.js';
import { routine } from '../archive/folders.js';
import { shar, tar, zip } from '../archive/packers.js';
import { deck } from '../cli/decks.js';
import { mutated } from '../deck/support.js';
import { workspace } from '../support/cli.js';
import { randomOf } from '../support/random.js';

const TRIES = 2 * Number(process.env.GHOSTF_TRIALS ?? 100);
const FILES = { 'm.f': deck('CALL GREET'), 'lib/s.f': routine('GREET', 'HELLO'), cards: '   12\n' };
const PLAN = `[options]
machine = "ibm360"
unit = { 9 = "cards" }
[programs.one]
files = ["m.f", "lib/s.f"]
data = ["cards"]
options = { missing = "skip", switch = "1,3" }
[sequences.two]
steps = [{ program = "one" }, { program = "m.f", data = "cards" }]
`;

const find = (folder: string) =>
  findDecks(findFiles([folder]), { run: { settings: {} }, readOption: readStatedOption });

test.each([
  ['zip', async () => zip(FILES)],
  ['tar', () => tar(FILES)],
  ['tgz', async () => gzipSync(await tar(FILES))],
  ['shar', async () => Buffer.from(shar(FILES))],
])('a damaged %s file is never passed over in silence, and its names stay inside it', async (_, pack) => {
  const { write, folder } = workspace();
  const whole = await pack();
  for (let seed = 0; seed < TRIES; seed++) {
    write('box', mutated(whole, randomOf(seed)));
    const found = await find(folder);
    found.release();
    const names = [...found.decks, ...found.ignored].map(({ name }) => name);
    expect(names, `seed ${seed}`).not.toEqual([]);
    for (const name of names) expect(name, `seed ${seed}`).toMatch(/^box(?:\/(?!\.\.?(?:\/|$))[^/]+)*$/);
  }
});

test('a damaged plan is read, or is refused at a line of it', async () => {
  const { write, folder } = workspace(FILES);
  let refusals = 0;
  for (let seed = 0; seed < 5 * TRIES; seed++) {
    write('ghostf.toml', mutated(Buffer.from(PLAN), randomOf(seed)));
    await find(folder).catch((error) => {
      expect(error, `seed ${seed}`).toBeInstanceOf(Fault);
      expect(error.place.card.file, `seed ${seed}`).toMatch(/ghostf\.toml$/);
      refusals++;
    });
  }
  expect(refusals).toBeGreaterThan(0);
});
