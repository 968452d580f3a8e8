// One deck's folder in a batch. Its record is removed first and written last, so a kill at any moment leaves either a
// finished deck or one that will be run again.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { FileFinder } from '../../node/file-finder.js';
import {
  attempt,
  isPartialName,
  makeFolder,
  piecesOfFile,
  removeQuietly,
  slashed,
  writeWhole,
} from '../../node/files.js';
import { LEDGER_NAME, readLedger } from '../../node/output/ledger.js';
import { OwnedFolder } from '../../node/output/owned-folder.js';
import {
  holdsUnder,
  parseRecord,
  recordText,
  wasRefused,
  type Conditions,
  type DeckEntry,
  type DeckRecord,
  type Input,
} from './record.js';

export const RECORD_NAME = '.ghostf-deck';
export const LISTING_NAME = 'printer.txt';
export const DIAGNOSTICS_NAME = 'diagnostics.txt';
export const PREVIEW_NAME = 'preview.svg';

/** Null unless it is an ordinary file that can be read. */
export function hashOf(file: string | undefined): string | null {
  try {
    if (file === undefined || !fs.statSync(file).isFile()) return null;
    const hash = createHash('sha256');
    for (const piece of piecesOfFile(file)) hash.update(piece);
    return hash.digest('hex');
  } catch {
    return null;
  }
}

export function inputsOf(deck: string, sought: readonly string[], finder: FileFinder): Input[] {
  return sought.map((file) => ({
    path: slashed(path.relative(path.dirname(deck), file)),
    sha256: hashOf(finder.find(file)),
  }));
}

export class DeckFolder {
  constructor(readonly directory: string) {}

  pathOf(name: string): string {
    return path.join(this.directory, name);
  }

  /** The record of a run under these conditions, if there is one. */
  record(conditions: Conditions): DeckRecord | undefined {
    try {
      const record = parseRecord(fs.readFileSync(this.pathOf(RECORD_NAME), 'utf8'));
      return record !== undefined && holdsUnder(record, conditions) ? record : undefined;
    } catch {
      return undefined;
    }
  }

  /** The recorded entry, if running the deck again would only give what is here. `sha256` is the deck's hash now. */
  currentEntry(deck: string, sha256: string | null, conditions: Conditions, finder: FileFinder): DeckEntry | undefined {
    const entry = this.record(conditions)?.entry;
    const isCurrent =
      entry !== undefined &&
      sha256 !== null &&
      entry.sha256 === sha256 &&
      !wasRefused(entry) &&
      entry.inputs.every(
        (input) => hashOf(finder.find(path.resolve(path.dirname(deck), input.path))) === input.sha256,
      ) &&
      entry.files.every((file) => fs.existsSync(this.pathOf(file)));
    return isCurrent ? entry : undefined;
  }

  /** Makes the folder, or takes out of it whatever an earlier run left. Throws a Fault. */
  clear(): void {
    if (makeFolder(this.directory)) return;
    for (const name of [RECORD_NAME, PREVIEW_NAME]) removeQuietly(this.pathOf(name));
    for (const [route, names] of this.folders()) {
      for (const name of names.filter(isPartialName)) removeQuietly(this.pathOf(path.join(route, name)));
      if (!names.includes(LEDGER_NAME)) continue;
      new OwnedFolder(this.pathOf(route), []).finish((fault) => {
        throw fault;
      });
      if (route !== '' && fs.readdirSync(this.pathOf(route)).length === 0) fs.rmdirSync(this.pathOf(route));
    }
  }

  /** The whole files of a run that died before it could list them. What it left half written is removed. */
  salvage(): string[] {
    return [...this.folders()].flatMap(([route, names]) => {
      for (const name of names.filter(isPartialName)) removeQuietly(this.pathOf(path.join(route, name)));
      const ours = new Set([...(readLedger(this.pathOf(route)) ?? []).map(({ name }) => name), PREVIEW_NAME]);
      return names.filter((name) => ours.has(name)).map((name) => path.posix.join(route, name));
    });
  }

  save(record: DeckRecord): void {
    writeWhole(this.pathOf(RECORD_NAME), recordText(record));
  }

  /** Each folder here, deepest first, with the names of its files. Links are not followed. */
  private *folders(route = ''): Iterable<[route: string, names: string[]]> {
    const folder = this.pathOf(route);
    const entries = attempt('read the folder', folder, () => fs.readdirSync(folder, { withFileTypes: true }));
    for (const entry of entries) if (entry.isDirectory()) yield* this.folders(path.posix.join(route, entry.name));
    yield [route, entries.flatMap((entry) => (entry.isFile() ? entry.name : [])).sort()];
  }
}
