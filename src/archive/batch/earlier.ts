// What earlier batches have left in a folder. A later one may be of part of the archive, or of another box of it, and
// adds to the gallery without taking anything away.
import fs from 'node:fs';
import path from 'node:path';
import { parsedJson } from '../../common/json.js';
import { entryOf } from '../../node/file-finder.js';
import { attempt } from '../../node/files.js';
import { isWithin } from '../../node/sandbox.js';
import { foldersAbove } from '../../node/sources/routine-finder.js';
import type { Findings } from '../find/find-decks.js';
import { commonFolder, type FoundFiles } from '../find/search.js';
import { MANIFEST_NAME, PAGES_NAME } from '../names.js';
import type { Ignored } from './catalogue.js';
import { DeckFolder, hashOf } from './deck-folder.js';

interface EarlierDeck {
  readonly name: string;
  readonly sha256: string | null;
  /** Absolute. A record from version 0.1 has neither. */
  readonly root?: string;
  readonly file?: string;
}

/** The file on the disk that a shown path is, or is packed in. */
function onDisk(shown: string): string | undefined {
  const outermost = [path.resolve(shown), ...foldersAbove(shown)].find((candidate) => entryOf(candidate));
  return outermost !== undefined && entryOf(outermost)?.isFile() ? outermost : undefined;
}

export class EarlierBatches {
  private readonly decks = new Map<string, EarlierDeck>();

  constructor(private readonly out: string) {
    if (entryOf(out)?.isDirectory()) this.readFolder('');
  }

  /** The folders that their decks are named from. */
  get roots(): string[] {
    return [...new Set([...this.decks.values()].flatMap(({ root }) => root ?? []))];
  }

  /**
   * The folder to name some files from, if not their own. That is the archive that they are part of, or else one
   * further up, if their own names are those of other decks that still exist.
   */
  wholeOf({ files, roots }: FoundFiles): string | undefined {
    const holdsAll = (root: string): boolean => files.every(({ file }) => isWithin(path.resolve(file), root));
    const [known] = this.roots.filter(holdsAll).sort((one, other) => other.length - one.length);
    const asGiven = (folder: string): string =>
      path.isAbsolute(roots[0].folder) ? folder : path.relative('.', folder) || '.';
    const isAllOf = (root: string): boolean =>
      roots.every(({ folder, isFile }) => !isFile && path.resolve(folder) === root);
    if (known !== undefined) return isAllOf(known) ? undefined : asGiven(known);
    const clashes = files.some(({ name, file }) => {
      const earlier = this.decks.get(name);
      return (
        earlier?.file !== undefined &&
        onDisk(earlier.file) !== undefined &&
        earlier.sha256 !== hashOf(file) &&
        earlier.file !== path.resolve(file)
      );
    });
    return clashes
      ? asGiven(path.dirname(commonFolder(roots.map(({ folder }) => path.join(folder, 'file')))))
      : undefined;
  }

  /** The decks that this batch has not been asked for, and that are still in their archives. */
  besides({ decks, names, roots, ignored }: Findings): string[] {
    const asked = new Set([...decks, ...ignored].map(({ name }) => name));
    const own = new Set(decks.map(({ root, name }) => path.resolve(root, name)));
    return [...this.decks.values()].flatMap(({ name, root, file }) => {
      if (asked.has(name) || (root !== undefined && own.has(path.resolve(root, name)))) return [];
      if (file === undefined)
        return roots.some(({ folder, isFile }) => isFile || entryOf(path.join(folder, name))) ? name : [];
      const wasSearched = roots.some(({ folder, isFile }) => !isFile && path.resolve(folder) === root);
      // A member of a packed archive, or a run that a plan named, is gone if its name was not found again.
      const isPlain = root !== undefined && path.resolve(root, name) === file && onDisk(file) === file;
      return onDisk(file) !== undefined && (isPlain || !wasSearched || names.has(name)) ? name : [];
    });
  }

  private readFolder(name: string): void {
    const folder = path.join(this.out, name);
    const record = name === '' ? undefined : new DeckFolder(this.out, name).record();
    if (record !== undefined) {
      const [root, file] = [record.source?.root, record.source?.file].map(
        (route) => route && path.resolve(this.out, route),
      );
      return void this.decks.set(name, { name, sha256: record.entry.sha256, root, file });
    }
    for (const entry of attempt('read the folder', folder, () => fs.readdirSync(folder, { withFileTypes: true }))) {
      if (entry.isDirectory() && !entry.name.startsWith('.') && !(name === '' && entry.name === PAGES_NAME))
        this.readFolder(path.posix.join(name, entry.name));
    }
  }
}

/** The files that the folder's manifest lists as not being programs. */
export function earlierIgnored(out: string): Ignored[] {
  const file = path.join(out, MANIFEST_NAME);
  const line =
    entryOf(file) && /^"ignored": (.*),$/m.exec(attempt('read', file, () => fs.readFileSync(file, 'utf8')))?.[1];
  const listed = parsedJson(line ?? '');
  return Array.isArray(listed)
    ? (listed as Partial<Ignored>[]).flatMap((item) =>
        typeof item?.name === 'string' && typeof item.reason === 'string'
          ? { name: item.name, reason: item.reason }
          : [],
      )
    : [];
}
