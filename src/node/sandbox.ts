// Where a deck may read and write. A deck is not trusted, so every path is judged with its links resolved.
import fs from 'node:fs';
import path from 'node:path';
import { Fault } from '../common/diagnostic.js';
import { findFile } from './file-finder.js';
import { systemPath } from './old-names.js';

export interface Permissions {
  /** Further folders or files that OPEN and INCLUDE may read. */
  readonly allowRead?: readonly string[];
  /** Further folders or files that OPEN may write, and read. */
  readonly allowWrite?: readonly string[];
}

/** A path with the links resolved in as much of it as exists. */
export function realPath(file: string): string {
  const absolute = path.resolve(file);
  try {
    return fs.realpathSync.native(systemPath(absolute));
  } catch {
    const folder = path.dirname(absolute);
    return folder === absolute ? absolute : path.join(realPath(folder), path.basename(absolute));
  }
}

/** Whether a path is `place` or lies below it, by their spelling alone. */
export function isWithin(file: string, place: string): boolean {
  const route = path.relative(place, file);
  return route.split(path.sep)[0] !== '..' && !path.isAbsolute(route);
}

function isAllowed(file: string, places: readonly string[]): boolean {
  const real = realPath(file);
  return places.some((place) => isWithin(real, realPath(place)));
}

function from(folder: string, name: string): string {
  if (name === '' || name.includes('\0')) throw new Fault('that is not the name of a file');
  return path.isAbsolute(name) ? path.normalize(name) : path.join(folder, name);
}

export class Sandbox {
  /** Every path at which a file was sought, whether or not one was there. A run depends on no others. */
  readonly sought = new Set<string>();
  private readonly deckFolders: readonly string[];
  private readonly libraryFolders: string[] = [];

  constructor(
    decks: readonly string[],
    private readonly permissions: Permissions,
  ) {
    this.deckFolders = decks.map((deck) => path.dirname(deck));
  }

  /** A routine that is drawn from a library may include the files beside it. */
  admitLibrary(file: string): void {
    this.sought.add(file);
    if (!this.libraryFolders.includes(path.dirname(file))) this.libraryFolders.push(path.dirname(file));
  }

  /** The file that a deck means by a name: beside `includer`, beside the deck, or in the working folder. */
  findInput(name: string, includer?: string): string | undefined {
    const { allowRead = [], allowWrite = [] } = this.permissions;
    const places = [
      ...this.deckFolders,
      '.',
      ...allowRead,
      ...allowWrite,
      ...(includer === undefined ? [] : this.libraryFolders),
    ];
    const folders = [...(includer === undefined ? [] : [path.dirname(includer)]), ...this.deckFolders, '.'];
    const candidates = [...new Set(folders.map((folder) => from(folder, name)))];
    const refused: string[] = [];
    for (const candidate of candidates) {
      const found = findFile(candidate);
      if (!isAllowed(found ?? candidate, places)) {
        if (found !== undefined) throw cannotRead(name, found);
        refused.push(candidate);
        continue;
      }
      this.sought.add(candidate);
      if (found !== undefined) return found;
    }
    if (refused.length === candidates.length) throw cannotRead(name, refused[0]);
    return undefined;
  }

  /** As `findInput`, but a file that would be written in a place that the user has opened is read from there too. */
  findOpened(name: string, outputFolder: string): string | undefined {
    const file = from(outputFolder, name);
    if (isAllowed(file, [outputFolder]) || !isAllowed(file, this.permissions.allowWrite ?? []))
      return this.findInput(name);
    return findFile(file);
  }

  /** Where a file that the deck writes under a name goes. Throws a Fault if it may not go there. */
  placeOutput(name: string, outputFolder: string): string {
    const file = from(outputFolder, name);
    if (isAllowed(file, [outputFolder, ...(this.permissions.allowWrite ?? [])])) return file;
    throw new Fault(
      `may not write ${name}: it is outside the output folder`,
      `if you trust the deck, use --allow-write ${path.dirname(realPath(file))}`,
    );
  }
}

function cannotRead(name: string, file: string): Fault {
  return new Fault(
    `may not use ${name}: it is outside the deck's folder and the working folder`,
    `if you trust the deck, use --allow-read ${path.dirname(realPath(file))}, or --allow-write to let it write`,
  );
}
