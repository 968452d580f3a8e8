import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { FileFinder } from '../../src/node/file-finder.js';
import { workspace } from '../support/cli.js';

test('a folder is listed once, however many files are sought in it', () => {
  const { at } = workspace({ 'in/Plot.Dat': 'cards' });
  const listings = vi.spyOn(fs, 'readdirSync');
  onTestFinished(() => listings.mockRestore());
  const finder = new FileFinder();
  expect(['a', 'b', 'c'].flatMap((name) => finder.find(at(`in/${name}.dat`)) ?? [])).toEqual([]);
  expect(fs.readFileSync(finder.find(at('in/plot.dat'))!, 'utf8')).toBe('cards');
  expect(listings).toHaveBeenCalledTimes(1);
});
