import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { workspace } from '../support/cli.js';

const at = (name: string) => fileURLToPath(new URL(`../../${name}`, import.meta.url));

test('the Egdon job reads its data cards, and finds that N aerials half a wave apart have a gain of N', () => {
  const { status, stdout } = workspace().ghostf(['run', at('programs/aerials.f'), '-f', 'json']);
  expect([status, /BROADSIDE.* (\S+)/.exec(stdout)?.[1]]).toEqual([0, (10 * Math.log10(8)).toFixed(2)]);
});

test('every deck in programs/ does what its baseline records', () => {
  const { status, stdout, stderr } = workspace().ghostf(['regress', at('programs'), '--baseline', at('test/baseline')]);
  expect(stdout + stderr).toMatch(/^(\d\d+) decks: \1 same\.\n$/);
  expect(status).toBe(0);
});
