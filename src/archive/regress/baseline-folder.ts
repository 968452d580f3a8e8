// Which baseline belongs to which deck. A baseline knows its deck only by name, not the folder that it was named from.
import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { slashed } from '../../node/files.js';
import { bearsMark } from '../../node/output/marked-files.js';
import { commonFolder, type Findings } from '../find-decks.js';
import { BASELINE_MARK } from './baseline-text.js';

const EXTENSION = '.baseline';

function* upwardsFrom(folder: string): Iterable<string> {
  yield folder;
  if (path.dirname(folder) !== folder) yield* upwardsFrom(path.dirname(folder));
}

export class BaselineFolder {
  private readonly names: ReadonlySet<string>;

  constructor(private readonly directory: string) {
    const files = globSync(`**/*${EXTENSION}`, { cwd: directory });
    this.names = new Set(files.map((file) => file.slice(0, -EXTENSION.length)));
  }

  fileOf(name: string): string {
    return path.join(this.directory, name + EXTENSION);
  }

  /** Part of an archive keeps the names that its decks have in the whole, if the baselines are of the whole. */
  named(found: Findings): Findings {
    if (found.decks.length === 0) return found;
    let [best, fewest] = [found, this.missingFrom(found).length];
    for (const folder of upwardsFrom(commonFolder(found.decks.map(({ file }) => file)))) {
      if (fewest === 0) break;
      const decks = found.decks.map(({ file }) => ({ file, name: slashed(path.relative(folder, file)) }));
      const other = { ...found, decks, roots: [{ folder, isFile: found.roots.every(({ isFile }) => isFile) }] };
      const missing = this.missingFrom(other).length;
      if (missing < fewest && (this.knowsAny(other) || !this.knowsAny(found))) [best, fewest] = [other, missing];
    }
    return best;
  }

  /** The baselines whose decks are gone from the disk. A deck that was merely not asked for has not vanished. */
  vanished(found: Findings): string[] {
    // A file named on its own may have nothing to do with these baselines.
    if (found.roots.every(({ isFile }) => isFile) && !this.knowsAny(found)) return [];
    return this.missingFrom(found)
      .filter((name) => bearsMark(this.fileOf(name), BASELINE_MARK))
      .sort();
  }

  private knowsAny({ decks }: Findings): boolean {
    return decks.some(({ name }) => this.names.has(name));
  }

  private missingFrom({ roots }: Findings): string[] {
    const folders = [...new Set(roots.map(({ folder }) => folder))];
    return [...this.names].filter((name) => !folders.some((folder) => fs.existsSync(path.join(folder, name))));
  }
}
