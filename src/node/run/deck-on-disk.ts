// From the files that the user named to jobs, each with its data cards and its way to the routines that it lacks.
import path from 'node:path';
import { STATEMENT_COLUMNS, type Card } from '../../common/card.js';
import { diagnostic, Fault, type Diagnostic, type Report } from '../../common/diagnostic.js';
import type { DeckFile, Host } from '../../common/host.js';
import { limitsWith, type Limits } from '../../common/limits.js';
import { FileFault } from '../../deck/file-fault.js';
import type { DeckFormat } from '../../deck/read-cards.js';
import { readData, readJobs } from '../../deck/read-deck.js';
import { headingsOf, type UnitHeading } from '../../run/linking/headings.js';
import { Loader, type LinkedJob, type RoutineNeed, type RoutineShelf } from '../../run/linking/loader.js';
import { programsOf } from '../../run/linking/programs.js';
import { includedCards } from '../../run/program.js';
import type { Settings } from '../../run/settings.js';
import { FileFinder } from '../file-finder.js';
import { readFile } from '../files.js';
import { realPath, Sandbox, type Permissions } from '../sandbox.js';
import { includeKeysFor } from '../sources/include-names.js';
import { shownPath, unpackedPath, type Mounts } from '../sources/mounts.js';
import { searchResult, type FoundRoutine, type RoutineFinder, type RoutineSearch } from '../sources/routine-finder.js';

/** Plain data, so that it can be sent to a worker or kept in a manifest. */
export interface FileRunOptions extends Permissions {
  readonly settings: Settings;
  readonly deckFormat?: DeckFormat;
  /** The names that are defined for the preprocessor, each with its text. */
  readonly defines?: Readonly<Record<string, string>>;
  /** Files and folders in which to look for the routines that a program lacks. */
  readonly libraries?: readonly string[];
  /** The file of data cards, or `-` for standard input. */
  readonly data?: string;
  /** The file attached to each unit. */
  readonly units?: Readonly<Record<number, string>>;
}

/** What a deck may draw on beyond its own files. Whoever runs many decks keeps these from one to the next. */
export interface DeckSurroundings {
  readonly finder?: FileFinder;
  readonly routines?: RoutineFinder;
  readonly mounts?: Mounts;
}

/**
 * In order of preference. Only the first outranks standard input, since the others are common names for other things.
 */
export const DATA_EXTENSIONS = ['.dat', '.in', '.inp', '.data'];

/** A job, with the cards that it is to read if standard input turns out to be empty. */
export interface JobOnDisk extends LinkedJob {
  readonly fallbackData?: readonly Card[];
}

/** The units of a file, as they are counted in a RoutineIndex. Throws a Fault if it is not FORTRAN. */
export function unitsInFile(
  file: DeckFile,
  limits: Limits,
  options: Pick<FileRunOptions, 'deckFormat' | 'defines' | 'settings'>,
  includedFile: Host['includedFile'],
  report: Report = () => undefined,
): UnitHeading[] {
  const {
    deckFormat,
    defines,
    settings: { columns = STATEMENT_COLUMNS },
  } = options;
  const jobs = readJobs([file], { deckFormat, defines, columns, limits }, { report, includedFile });
  return headingsOf(jobs, columns, (name, includer) => {
    try {
      return includedCards(name, includer, limits, { report: () => undefined, includedFile });
    } catch (error) {
      if (error instanceof Fault) return [];
      throw error;
    }
  });
}

interface LibraryFile {
  readonly units: readonly UnitHeading[];
  /** What was mended or assumed in reading it. */
  readonly notices: readonly Diagnostic[];
}

export class DeckOnDisk {
  readonly limits: Limits;
  readonly sandbox: Sandbox;

  /** The files that INCLUDE has read, by their shown names. */
  readonly included = new Map<string, DeckFile>();
  private readonly searchesMade = new Map<string, RoutineSearch>();
  private readonly finder: FileFinder;
  private readonly mounts: Mounts;
  private readonly borrowed = new Set<string>();
  private report?: Report;
  private readonly dataRead = new Map<string, Card[]>();
  private readonly libraries = new Map<string, LibraryFile>();

  constructor(
    readonly files: readonly string[],
    private readonly options: FileRunOptions,
    private readonly surroundings: DeckSurroundings = {},
  ) {
    this.limits = limitsWith(options.settings.limits);
    this.sandbox = new Sandbox(files, options);
    this.finder = surroundings.finder ?? new FileFinder();
    this.mounts = surroundings.mounts ?? new Map();
  }

  get searches(): RoutineSearch[] {
    return [...this.searchesMade.values()];
  }

  readonly includedFile: Host['includedFile'] = (name, includer, isExact) => {
    const found = isExact
      ? this.sandbox.findInput(name, unpackedPath(includer, this.mounts))
      : this.findIncluded(name, includer);
    const refuse = (): never => {
      throw new Fault(`${name} is included, and can only be read`);
    };
    const read = (): Uint8Array | undefined => {
      const file = found === undefined ? undefined : this.read(found);
      if (file) this.included.set(file.name, file);
      return file?.bytes;
    };
    return { name: found === undefined ? name : shownPath(found, this.mounts), read, create: refuse, remove: refuse };
  };

  /** A job for each main program, with its own data cards only. Throws a Fault. */
  readJobs(report: Report, keepsUnused = false): LinkedJob[] {
    this.report = report;
    const { deckFormat, defines, settings } = this.options;
    const options = { deckFormat, defines, columns: settings.columns, limits: this.limits };
    const host = { report, includedFile: this.includedFile };
    const jobs = programsOf(
      readJobs(
        this.files.map((file) => this.read(file)),
        options,
        host,
      ),
      settings,
      host,
      keepsUnused,
    );
    const { routines } = this.surroundings;
    return routines === undefined
      ? jobs
      : jobs.map((job) => (job.isSpare ? job : { ...job, loader: new Loader(this.shelfOf(routines)) }));
  }

  /** The job with the cards that unit 5 is to read, or with none if it is to read standard input. */
  withData(job: LinkedJob, report: Report, hasInput: boolean): JobOnDisk {
    const { data } = this.options;
    if (data !== undefined) return { ...job, data: data === '-' ? undefined : this.cardsOf(data, report) };
    const beside = this.dataBeside();
    if (beside === undefined) return job;
    const isPreferred = path.extname(beside).toLowerCase() === DATA_EXTENSIONS[0];
    if (job.data !== undefined) {
      const shown = shownPath(beside, this.mounts);
      report(
        diagnostic(
          'note',
          shown,
          'this file is not read, since the deck has data cards of its own',
          `to read it instead, use --data ${shown}`,
        ),
      );
      return job;
    }
    if (isPreferred) return { ...job, data: this.cardsOf(beside, report) };
    try {
      return hasInput
        ? { ...job, fallbackData: this.cardsOf(beside, () => undefined) }
        : { ...job, data: this.cardsOf(beside, report) };
    } catch (error) {
      // A file that is not cards is for an OPEN statement, or for some other program.
      if (error instanceof FileFault) return job;
      throw error;
    }
  }

  /** A name that leads nowhere, or out of bounds, was most likely a path on the author's own computer. */
  private findIncluded(name: string, includer: string): string | undefined {
    let found: string | undefined;
    try {
      found = this.sandbox.findInput(name, unpackedPath(includer, this.mounts));
    } catch (error) {
      found = error instanceof Fault ? this.includedFromArchive(name, includer) : undefined;
      if (found === undefined) throw error;
    }
    return found ?? this.includedFromArchive(name, includer);
  }

  private includedFromArchive(name: string, includer: string): string | undefined {
    const { routines } = this.surroundings;
    const found =
      routines &&
      includeKeysFor(name)
        .map((key) => this.search(routines, { name: key }, includer))
        .find(Boolean);
    if (found === undefined) return undefined;
    const { file, shown } = found.file;
    this.sandbox.sought.add(file);
    if (!this.borrowed.has(file)) {
      const contents = (name: string): Uint8Array => this.read(unpackedPath(name, this.mounts)).bytes;
      const rival = found.rivals.find((other) => Buffer.compare(contents(other), contents(shown)) !== 0);
      const rivalry = rival === undefined ? '' : `, and differs from ${rival}`;
      const hint = `to use another, put it in the same folder as ${includer}`;
      this.report?.(
        diagnostic(rivalry ? 'warning' : 'note', shown, `this is taken for the included file ${name}${rivalry}`, hint),
      );
    }
    this.borrowed.add(file);
    return file;
  }

  /** Keeps a record, by which a batch tells whether the deck must run again. */
  private search(routines: RoutineFinder, need: RoutineNeed, program: string): FoundRoutine | undefined {
    const found = routines.find(need, program);
    const search = { ...need, program, result: searchResult(found) };
    this.searchesMade.set(JSON.stringify(search), search);
    return found;
  }

  private read(file: string): DeckFile {
    return readFile(file, this.limits, 'file-size', shownPath(file, this.mounts));
  }

  private shelfOf(routines: RoutineFinder): RoutineShelf {
    const program = shownPath(this.files[0], this.mounts);
    return (need) => {
      const found = this.search(routines, need, program);
      if (found === undefined || this.files.includes(found.file.file)) return undefined;
      const { file, shown, isLibrary } = found.file;
      return {
        file: shown,
        isLibrary,
        rivals: found.rivals,
        isFitting: found.argumentCount === need.argumentCount && !found.isIdle,
        cards: () => this.libraryIn(file).units[found.unit]?.cards ?? [],
        // Those of another program's file are mostly about its data and its jobs.
        notices: () => (isLibrary ? this.libraryIn(file).notices : []),
      };
    };
  }

  private libraryIn(file: string): LibraryFile {
    this.sandbox.admitLibrary(file);
    const known = this.libraries.get(file);
    if (known !== undefined) return known;
    const { defines, settings } = this.options;
    const notices: Diagnostic[] = [];
    const units = unitsInFile(this.read(file), this.limits, { defines, settings }, this.includedFile, (said) =>
      notices.push(said),
    );
    this.libraries.set(file, { units, notices });
    return { units, notices };
  }

  /** Every job of a deck gets the same cards, and a pipe can be read only once. */
  private cardsOf(file: string, report: Report): Card[] {
    const cards = this.dataRead.get(file) ?? readData(this.read(file), { limits: this.limits }, report);
    this.dataRead.set(file, cards);
    this.sandbox.sought.add(file);
    return cards;
  }

  private dataBeside(): string | undefined {
    const taken = [...this.files, ...Object.values(this.options.units ?? {})];
    for (const extension of DATA_EXTENSIONS) {
      for (const file of this.files) {
        const { dir, name } = path.parse(file);
        const wanted = path.join(dir, name + extension);
        this.sandbox.sought.add(wanted);
        const found = this.finder.find(wanted);
        if (found !== undefined && !taken.some((other) => realPath(other) === realPath(found))) return found;
      }
    }
    return undefined;
  }
}
