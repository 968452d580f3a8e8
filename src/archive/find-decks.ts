// From the folders, files and globs that the user named to a list of decks, each with a name of its own.
import fs from 'node:fs';
import path from 'node:path';
import { globSync, isDynamicPattern, type FileSystemAdapter } from 'tinyglobby';
import { Fault } from '../common/diagnostic.js';
import { slashed, systemFault } from '../node/files.js';
import { LEDGER_NAME } from '../node/output/ledger.js';
import { isWithin, realPath } from '../node/sandbox.js';
import type { Ignored } from './batch/catalogue.js';
import { RECORD_NAME } from './batch/deck-folder.js';

export interface FoundDeck {
  readonly file: string;
  /** Its path below the folder that was named, with `/` between the parts. */
  readonly name: string;
}

/** One PATH of the command line. */
interface Root {
  readonly folder: string;
  /** Whether the PATH was a single file in the folder. */
  readonly isFile: boolean;
}

export interface Findings {
  /** In the order of their names. */
  readonly decks: readonly FoundDeck[];
  readonly ignored: readonly Ignored[];
  readonly roots: readonly Root[];
}

/** Archives name their decks in every way, so a file is a deck unless its name shows that it is something else. */
const NOT_DECKS: readonly (readonly [RegExp, string])[] = [
  [/\.(?:md|pdf|html?|rtf|docx?|odt|tex|ps)$|^(?:readme|licen[cs]e|copying|notice)(?:\.txt)?$/i, 'a document'],
  [/\.(?:png|jpe?g|gif|tiff?|svg|mp4|hpgl)$/i, 'a picture'],
  [/\.(?:inc|h|fi|cmn)$/i, 'a file for INCLUDE'],
  [/\.(?:json|xml|ya?ml|csv|sh|baseline)$|^(?:makefile|thumbs\.db|desktop\.ini)$/i, 'a file of some other tool'],
];

/** Two stars alone pass over a name that has a line end in it, as a DOS script run on Unix leaves. */
const EVERY_FILE = '**/*';

interface Candidate extends FoundDeck {
  readonly isNamed: boolean;
}

/**
 * Left to itself, the globber follows a link back up the tree and finds every deck again, and it passes over a link
 * that leads nowhere, which may be a lost deck.
 */
function asSearched(entry: fs.Dirent, directory: string): fs.Dirent[] {
  if (!entry.isSymbolicLink()) return [entry];
  const link = path.join(directory, entry.name);
  if (!fs.existsSync(link)) return [Object.assign(entry, { isSymbolicLink: () => false, isFile: () => true })];
  return isWithin(realPath(directory), realPath(link)) ? [] : [entry];
}

/** The globber would pass over such a folder without a word. */
function refuseLineEnds(entries: readonly fs.Dirent[], directory: string): void {
  const folder = entries.find((entry) => entry.isDirectory() && /[\r\n]/.test(entry.name));
  if (folder === undefined) return;
  const name = JSON.stringify(path.relative('.', path.join(directory, folder.name)));
  throw new Fault(`cannot search the folder ${name}: its name has a line end in it`, 'rename it');
}

class Search {
  readonly roots: Root[] = [];
  /** By absolute path, since two PATHs may lead to one file. */
  readonly candidates = new Map<string, Candidate>();
  private readonly output: string;

  constructor(
    output: string,
    private readonly exclude: readonly string[],
  ) {
    this.output = realPath(output);
  }

  add(given: string): void {
    let entry: fs.Stats;
    try {
      entry = fs.statSync(given);
    } catch (error) {
      if (isDynamicPattern(slashed(given))) return this.addGlob(slashed(given).split('/'));
      throw systemFault(error, 'read', given);
    }
    if (entry.isDirectory()) return this.addMatches(given, EVERY_FILE);
    this.roots.push({ folder: path.dirname(given), isFile: true });
    const found = this.candidates.get(path.resolve(given)) ?? { file: given, name: path.basename(given) };
    this.candidates.set(path.resolve(given), { ...found, isNamed: true });
  }

  private addGlob(parts: readonly string[]): void {
    const fixed = Math.max(
      0,
      parts.findIndex((part) => part !== '' && isDynamicPattern(part)),
    );
    const folder = fixed === 0 ? '.' : parts.slice(0, fixed).join('/') || '/';
    this.addMatches(folder, parts.slice(fixed).join('/'));
  }

  private addMatches(folder: string, pattern: string): void {
    this.roots.push({ folder, isFile: false });
    let refusal: Fault | undefined;
    // The globber passes over a folder that it cannot read, and an archivist must hear of that.
    const readdirSync = (directory: string): fs.Dirent[] => {
      try {
        const entries = fs.readdirSync(directory, { withFileTypes: true });
        const isOurs =
          realPath(directory) === this.output ||
          entries.some(({ name }) => name === LEDGER_NAME || name === RECORD_NAME);
        if (isOurs && path.resolve(directory) !== path.resolve(folder)) return [];
        if (pattern.includes('**')) refuseLineEnds(entries, directory);
        return entries.flatMap((entry) => asSearched(entry, directory));
      } catch (error) {
        refusal ??= systemFault(error, 'read the folder', path.relative('.', directory) || '.');
        return [];
      }
    };
    const ignore = this.exclude.map((glob) => (glob.includes('/') ? glob : `**/${glob}`));
    const names = globSync(pattern, { cwd: folder, ignore, fs: { readdirSync } as unknown as FileSystemAdapter });
    if (refusal !== undefined) throw refusal;
    if (names.length === 0 && pattern !== EVERY_FILE) throw new Fault(`no file matches ${path.join(folder, pattern)}`);
    for (const name of names) {
      const file = path.join(folder, name);
      if (!this.candidates.has(path.resolve(file)))
        this.candidates.set(path.resolve(file), { file, name, isNamed: false });
    }
  }
}

function withoutExtension(file: string): string {
  const { dir, name } = path.parse(path.resolve(file));
  return path.join(dir, name.toLowerCase());
}

function sift(candidates: readonly Candidate[]): { decks: FoundDeck[]; ignored: Ignored[] } {
  const isData = ({ file }: Candidate): boolean => /\.dat$/i.test(file);
  const kindOf = ({ file, isNamed }: Candidate): string | undefined =>
    isNamed ? undefined : NOT_DECKS.find(([pattern]) => pattern.test(path.basename(file)))?.[1];
  const programs = candidates.filter((candidate) => !isData(candidate) && kindOf(candidate) === undefined);
  const stems = new Set(programs.map(({ file }) => withoutExtension(file)));
  const [decks, ignored]: [FoundDeck[], Ignored[]] = [[], []];
  for (const candidate of candidates) {
    const { file, name } = candidate;
    const reason = isData(candidate) && stems.has(withoutExtension(file)) ? "a deck's data cards" : kindOf(candidate);
    if (reason === undefined) decks.push({ file, name });
    else ignored.push({ name, reason });
  }
  return { decks, ignored };
}

export function commonFolder(files: readonly string[]): string {
  let folder = path.dirname(path.resolve(files[0]));
  for (const file of files) {
    while (!isWithin(path.resolve(file), folder) && path.dirname(folder) !== folder) folder = path.dirname(folder);
  }
  return folder;
}

function inOrder(one: { name: string }, other: { name: string }): number {
  return one.name < other.name ? -1 : 1;
}

/** `output` is the command's own folder, which is not searched. Throws a Fault if a PATH cannot be read. */
export function findDecks(paths: readonly string[], output: string, exclude: readonly string[] = []): Findings {
  const search = new Search(output, exclude);
  for (const given of paths) search.add(given);
  let { roots } = search;
  let { decks, ignored } = sift([...search.candidates.values()]);
  const names = new Set(decks.map(({ name }) => name));
  if (names.size < decks.length || decks.some(({ name }) => name.split('/').includes('..'))) {
    const folder = commonFolder([...search.candidates.keys()]);
    const renamed = [...search.candidates].map(([file, it]) => ({ ...it, name: slashed(path.relative(folder, file)) }));
    ({ decks, ignored } = sift(renamed));
    roots = [{ folder, isFile: roots.every(({ isFile }) => isFile) }];
  }
  return { decks: decks.sort(inOrder), ignored: ignored.sort(inOrder), roots };
}
