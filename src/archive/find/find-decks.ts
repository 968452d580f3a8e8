// Finds the programs in an archive: search, unpack, sort, and then apply any plans.
import path from 'node:path';
import { Fault, type Diagnostic } from '../../common/diagnostic.js';
import { FileFault } from '../../deck/file-fault.js';
import type { FileRunOptions } from '../../node/run/deck-on-disk.js';
import type { ProgramFiles } from '../../node/run/run-files.js';
import { shownPath, type Mounts } from '../../node/sources/mounts.js';
import { foldersAbove, RoutineFinder, type RoutineIndex } from '../../node/sources/routine-finder.js';
import type { Ignored } from '../batch/catalogue.js';
import { PLAN_NAME } from '../names.js';
import { packingOf } from './packing.js';
import {
  mergedOptions,
  readPlan,
  type FolderPlan,
  type OptionReader,
  type StatedOptions,
  type StatedProgram,
} from './plan-file.js';
import { findFiles, namedFrom, neighboursOf, type FoundFile, type FoundFiles, type Root } from './search.js';
import {
  dataRankOf,
  includeIndexOf,
  inCompany,
  kindByName,
  pairingKeyOf,
  routineIndexOf,
  sortFile,
  type SortedFile,
} from './sort.js';
import { Unpacker } from './unpack.js';

/** One run of a batch: a program, a program with one of its data sets, or a sequence of programs. */
export interface FoundDeck extends FoundFile {
  /** Their options are those that the archive states, to which the user's are still to be added. */
  readonly programs: readonly (Omit<ProgramFiles, 'run'> & { readonly options: StatedOptions })[];
  /** Set for a packed archive that could not be opened. */
  readonly error?: Diagnostic;
}

/** What a deck's run needs to know of the rest of its archive. It is plain data, to be sent to a worker. */
export interface ArchiveIndex {
  readonly routines: RoutineIndex;
  readonly mounts: Mounts;
}

export interface Findings extends ArchiveIndex {
  /** In the order of their names. */
  readonly decks: readonly FoundDeck[];
  readonly ignored: readonly Ignored[];
  /** The libraries that were asked for, which `check` reads too. */
  readonly libraries: readonly FoundFile[];
  /** Every name that was looked at, whether or not it was asked for. */
  readonly names: ReadonlySet<string>;
  readonly roots: readonly Root[];
  /** Removes what was unpacked. */
  release(): void;
}

export interface FindOptions {
  readonly run: FileRunOptions;
  readonly readOption: OptionReader;
  /** Files that may supply routines, data or a plan, but whose programs are not wanted. */
  readonly company?: readonly FoundFile[];
}

function inOrder(one: { name: string }, other: { name: string }): number {
  return one.name < other.name ? -1 : 1;
}

class Planner {
  /** By the absolute shown path of each plan's folder. */
  private readonly plans = new Map<string, FolderPlan & { readonly from: FoundFile }>();

  constructor(private readonly mounts: Mounts) {}

  async read(files: readonly FoundFile[], readOption: OptionReader): Promise<void> {
    for (const from of files.filter(({ name }) => path.basename(name).toLowerCase() === PLAN_NAME)) {
      const shown = shownPath(from.file, this.mounts);
      this.plans.set(path.dirname(path.resolve(shown)), { ...(await readPlan(from.file, shown, readOption)), from });
    }
  }

  /** The options of every plan in a file's folder or above it. The nearer win. */
  optionsFor(file: string): StatedOptions {
    if (this.plans.size === 0) return {};
    return mergedOptions(
      ...foldersAbove(shownPath(file, this.mounts))
        .reverse()
        .flatMap((folder) => this.plans.get(folder)?.options ?? []),
      {},
    );
  }

  decks(): FoundDeck[] {
    return [...this.plans.values()].flatMap(({ programs, sequences, from }) => {
      const deck = (name: string, steps: readonly StatedProgram[]): FoundDeck => ({
        file: steps[0].files[0],
        root: from.root,
        name: path.posix.join(path.posix.dirname(from.name), name),
        programs: steps.map(({ files, options, data }, index) => ({
          files,
          follows: index > 0,
          options: mergedOptions(this.optionsFor(files[0]), options, data.length > 0 ? { data: data[0] } : {}),
        })),
      });
      // A program that is a step of a sequence is not run alone as well, unless it has data for that.
      const steps = new Set([...sequences.values()].flat().map(({ files }) => files));
      return [
        ...[...programs].flatMap(([name, program]) => {
          if (program.data.length > 1)
            return program.data.map((file) => deck(`${name}/${path.basename(file)}`, [{ ...program, data: [file] }]));
          return steps.has(program.files) && program.data.length === 0 ? [] : deck(name, [program]);
        }),
        ...[...sequences].map(([name, sequence]) => deck(name, sequence)),
      ];
    });
  }
}

/** A compressed deck is unpacked away from its data, and compressed data away from their deck. */
function packedData(files: readonly SortedFile[]): Map<string, string> {
  const packedStems = new Set(files.filter(({ name }) => /\.gz$/i.test(name)).map(pairingKeyOf));
  const data = files.filter(
    (file) => file.kind === 'data' && dataRankOf(file) >= 0 && packedStems.has(pairingKeyOf(file)),
  );
  return new Map(
    data.sort((one, other) => dataRankOf(other) - dataRankOf(one)).map((file) => [pairingKeyOf(file), file.file]),
  );
}

function checkNames(decks: readonly FoundDeck[]): void {
  const names = new Set<string>();
  for (const { name } of decks) {
    const folders = name.split('/').map((_, index, parts) => parts.slice(0, index + 1).join('/'));
    const clash = folders.find((folder) => names.has(folder));
    if (clash !== undefined)
      throw new Fault(
        `the results of ${name} and of ${clash} would share a folder`,
        `give one another name in ${PLAN_NAME}`,
      );
    names.add(name);
  }
}

/** Throws a Fault if a library cannot be read, or a plan has a mistake. */
export async function findDecks(asked: FoundFiles, { run, readOption, company = [] }: FindOptions): Promise<Findings> {
  const unpacker = new Unpacker();
  const release = (): void => unpacker.release();
  const unpacked = async (files: readonly FoundFile[]): Promise<FoundFile[]> => {
    const all: FoundFile[][] = [];
    for (const file of files.toSorted(inOrder)) {
      const packing = kindByName(file.name) === undefined || file.isNamed ? packingOf(file.file) : undefined;
      all.push(packing === undefined ? [file] : await unpacker.unpack(file, packing));
    }
    return all.flat();
  };
  try {
    const wanted = await unpacked(asked.files);
    const [failures, unopened] = [[...unpacker.failures], [...unpacker.ignored]];
    const others = await unpacked(company);
    const before = unpacker.failures.length;
    const libraries = await unpacked((run.libraries ?? []).flatMap((library) => findFiles([library]).files));
    const [broken] = unpacker.failures.slice(before);
    if (broken) throw new FileFault(broken.error.file, broken.error.message, broken.error.hint);

    const { mounts } = unpacker;
    const planner = new Planner(mounts);
    await planner.read([...wanted, ...others], readOption);
    const distinct = new Map([...libraries, ...others, ...wanted].map((found) => [path.resolve(found.file), found]));
    const files = [...distinct.values()].sort(inOrder);
    const includes = includeIndexOf(files, mounts);
    const surroundings = { routines: new RoutineFinder(includes), mounts };
    const sorted = inCompany(
      files.map((found) => sortFile(found, mergedOptions(planner.optionsFor(found.file), run), surroundings)),
    );
    const isWanted = new Set(wanted.map(({ file }) => path.resolve(file)));
    const wants = (file: string): boolean => isWanted.has(path.resolve(file));

    const planned = planner.decks();
    const filesOf = (deck: FoundDeck): string[] =>
      deck.programs.flatMap(({ files, options }) =>
        [...files, options.data ?? [], ...Object.values(options.units ?? {})].flat(),
      );
    const spoken = new Set(planned.flatMap(filesOf).map((file) => path.resolve(file)));
    const data = packedData(sorted);
    const decks: FoundDeck[] = [
      ...planned.filter((deck) => filesOf(deck).some(wants)),
      ...failures.map((failure) => ({ ...failure, programs: [] })),
    ];
    const ignored = unopened;
    for (const found of sorted.filter(({ file }) => wants(file))) {
      const { file, root, name, kind, reason } = found;
      const options = {
        ...planner.optionsFor(file),
        ...(data.has(pairingKeyOf(found)) && { data: data.get(pairingKeyOf(found)) }),
      };
      if (path.basename(name).toLowerCase() === PLAN_NAME) ignored.push({ name, reason: "the folder's plan" });
      else if (spoken.has(path.resolve(file)))
        ignored.push({
          name,
          reason: `${kind === 'program' ? 'a program' : kind === 'library' ? reason : 'data'} that ${PLAN_NAME} names`,
        });
      else if (kind === 'program') decks.push({ file, root, name, programs: [{ files: [file], options }] });
      else ignored.push({ name, reason });
    }
    checkNames(decks.sort(inOrder));
    const running = new Set(decks.map(({ name }) => name));
    return {
      decks,
      ignored: ignored.filter(({ name }) => !running.has(name)).sort(inOrder),
      libraries: sorted.filter(
        ({ file, kind }) => kind === 'library' && wants(file) && !spoken.has(path.resolve(file)),
      ),
      names: new Set([...wanted, ...others, ...planned].map(({ name }) => name)),
      roots: asked.roots,
      routines: new Map([...routineIndexOf(sorted, mounts), ...includes]),
      mounts,
      release,
    };
  } catch (error) {
    release();
    throw error;
  }
}

/** A deck's programs, with the user's options over the archive's. A file of data that the plan gives still stands. */
export function programsToRun({ programs }: FoundDeck, run: FileRunOptions): ProgramFiles[] {
  return programs.map(({ files, follows, options }) => ({
    files,
    follows,
    run: mergedOptions(options, run, options.data === undefined ? {} : { data: options.data }),
  }));
}

/**
 * The decks of some PATHs, for `batch` and `regress`. If they are part of an archive that is known, `wholeOf` gives its
 * folder. They are then named from there, and linked as they would be in the whole.
 */
export async function findInArchive(
  paths: readonly string[],
  {
    output,
    exclude,
    wholeOf,
    ...options
  }: FindOptions & { output: string; exclude?: readonly string[]; wholeOf: (asked: FoundFiles) => string | undefined },
): Promise<Findings> {
  const given = findFiles(paths, output, exclude);
  const whole = given.files.length === 0 ? undefined : wholeOf(given);
  if (whole === undefined) return findDecks(given, { ...options, company: neighboursOf(given, exclude) });
  const asked = namedFrom(whole, given);
  const known = new Set(asked.files.map(({ file }) => path.resolve(file)));
  const company = findFiles([whole], output, exclude).files.filter(({ file }) => !known.has(path.resolve(file)));
  return findDecks(asked, { ...options, company });
}
