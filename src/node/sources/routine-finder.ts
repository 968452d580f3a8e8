// Finds the routine that is nearest to a program among the files of an archive.
import path from 'node:path';
import { addTo } from '../../common/groups.js';
import type { RoutineNeed } from '../../run/linking/loader.js';

export interface IndexedFile {
  readonly file: string;
  /** As messages name it. */
  readonly shown: string;
  readonly isLibrary: boolean;
}

export interface IndexedRoutine {
  readonly file: IndexedFile;
  /** Its position among the file's units. */
  readonly unit: number;
  readonly argumentCount: number;
  readonly digest: number;
  readonly isIdle?: boolean;
}

/** Every definition of each name, in the order of the files. It is plain data, to be sent to a worker. */
export type RoutineIndex = ReadonlyMap<string, readonly IndexedRoutine[]>;

export interface FoundRoutine extends IndexedRoutine {
  readonly rivals: readonly string[];
}

/** Lists and stores a name's definitions by file, and by each folder above them. */
class Definitions {
  readonly inFile = new Map<string, IndexedRoutine>();
  readonly below = new Map<string, IndexedRoutine[]>();

  constructor(routines: readonly IndexedRoutine[]) {
    for (const routine of routines) {
      if (!this.inFile.has(routine.file.shown)) this.inFile.set(routine.file.shown, routine);
      for (const folder of foldersAbove(routine.file.shown)) addTo(this.below, folder, routine);
    }
  }
}

/** Nearest first. */
export function foldersAbove(file: string): string[] {
  const folders = [path.dirname(path.resolve(file))];
  while (path.dirname(folders[folders.length - 1]) !== folders[folders.length - 1])
    folders.push(path.dirname(folders[folders.length - 1]));
  return folders;
}

/** Enough to name a few and know that there are more. */
const MOST_RIVALS = 20;

/**
 * Each answer is worked out once for a folder, however many programs lie below it, so the time to link an archive
 * grows no faster than its size.
 */
export class RoutineFinder {
  private readonly definitions = new Map<string, Definitions>();
  private readonly choices = new Map<string, FoundRoutine | undefined>();

  constructor(private readonly index: RoutineIndex) {}

  /** `program` is the shown path of the program's file. */
  find({ name, argumentCount, neededIn }: RoutineNeed, program: string): FoundRoutine | undefined {
    const routines = this.index.get(name);
    if (routines === undefined) return undefined;
    const definitions = this.definitions.get(name) ?? new Definitions(routines);
    this.definitions.set(name, definitions);
    const beside = definitions.inFile.get(neededIn ?? '');
    if (beside !== undefined) return { ...beside, rivals: [] };
    for (const folder of foldersAbove(program)) {
      const key = `${name} ${argumentCount} ${folder}`;
      if (!this.choices.has(key)) this.choices.set(key, bestOf(definitions.below.get(folder) ?? [], argumentCount));
      const choice = this.choices.get(key);
      if (choice !== undefined) return choice;
    }
    return undefined;
  }
}

/**
 * Of some routines below one folder: those whose arguments fit, then the least deep, then one that does something,
 * then a library's. Another program's routine with other arguments only happens to share the name.
 */
function bestOf(routines: readonly IndexedRoutine[], argumentCount?: number): FoundRoutine | undefined {
  const fits = (routine: IndexedRoutine): boolean =>
    argumentCount === undefined || routine.argumentCount === argumentCount;
  const ranked = routines
    .filter((routine) => fits(routine) || routine.file.isLibrary)
    .map((routine) => ({ routine, distance: (fits(routine) ? 0 : 1e6) + foldersAbove(routine.file.shown).length }))
    .sort(
      (one, other) =>
        one.distance - other.distance ||
        Number(one.routine.isIdle ?? false) - Number(other.routine.isIdle ?? false) ||
        Number(other.routine.file.isLibrary) - Number(one.routine.file.isLibrary),
    );
  if (ranked.length === 0) return undefined;
  const [best] = ranked;
  const differing = ranked.filter(
    ({ routine, distance }) => distance === best.distance && routine.digest !== best.routine.digest,
  );
  return {
    ...best.routine,
    rivals: [...new Set(differing.map(({ routine }) => routine.file.shown))].slice(0, MOST_RIVALS),
  };
}

/** A search that a run made. The run stands only while the search would end the same way. */
export interface RoutineSearch extends RoutineNeed {
  /** The shown path of the program that made it. */
  readonly program: string;
  readonly result: string;
}

export function searchResult(found: FoundRoutine | undefined): string {
  return found === undefined ? '' : [found.file.shown, ...found.rivals].join('\n');
}
