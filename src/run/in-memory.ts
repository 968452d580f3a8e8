// Decks from text or bytes to plain data, with no file system. This is what the package exports.
import { bytesOf } from '../common/bytes.js';
import { Fault, type Diagnostic } from '../common/diagnostic.js';
import type { DeckFile, Host } from '../common/host.js';
import { limitsWith } from '../common/limits.js';
import type { Job } from '../deck/job.js';
import { readData, readJobs } from '../deck/read-deck.js';
import type { Frame, FrameSink } from '../devices/frame.js';
import type { OnlineDisplay } from './graphics-run.js';
import { programsOf } from './linking/programs.js';
import { MemoryHost } from './memory-host.js';
import { checkJob } from './program.js';
import { runJob, type JobReport } from './run-job.js';
import { checkSettings, type Outcome, type Settings } from './settings.js';

/** Text, or the bytes of a file in any form that the command reads. */
type Contents = string | Uint8Array;

/** One file's contents, or several files by name, which make one program. */
export type Deck = Contents | Readonly<Record<string, Contents>>;

export interface RunOptions extends Settings {
  /** Data cards for unit 5, in place of the deck's own. */
  readonly data?: Contents;
  /** The files that OPEN, INCLUDE and `units` can name. */
  readonly files?: Readonly<Record<string, Contents>>;
  /** The name of the file attached to each FORTRAN unit or GHOST tape. */
  readonly units?: Readonly<Record<number, string>>;
  /** The names that are defined for the preprocessor, each with its text. */
  readonly defines?: Readonly<Record<string, string>>;
  /** Stops the clock at this time. */
  readonly clock?: Date;
  /** Takes each frame as it is finished. The result then holds none, so a long film takes flat memory. */
  readonly onFrame?: (frame: Frame) => void;
}

export interface CheckResult {
  /** With several jobs in the deck, that of the first to fail. */
  readonly outcome: Outcome;
  readonly diagnostics: Diagnostic[];
}

export interface RunResult extends CheckResult {
  /** The line printer's output. */
  readonly printer: string;
  readonly frames: Frame[];
  /** What the command's summary would say: what was assumed, skipped or left out. */
  readonly remarks: string[];
  /** The files that the run wrote, by name. */
  readonly files: Record<string, Uint8Array>;
}

/** An ArrayBuffer or a list of lines would otherwise pass for an object of files, and the deck would get the blame. */
function areFiles(value: unknown): value is Readonly<Record<string, Contents>> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function fileOf(name: string, contents: Contents): DeckFile {
  if (typeof contents === 'string' || ArrayBuffer.isView(contents)) return { name, bytes: bytesOf(contents) };
  throw new TypeError(`give the contents of ${name} as a string or a Uint8Array`);
}

function filesOf(files: Readonly<Record<string, Contents>>): DeckFile[] {
  return Object.entries(files).map(([name, contents]) => fileOf(name, contents));
}

function jobsOf(deck: Deck, options: RunOptions, host: MemoryHost, isCheck: boolean): Job[] {
  const { data, columns, limits, defines } = options;
  const files = filesOf(areFiles(deck) ? deck : { 'deck.f': deck });
  const reading = { limits: limitsWith(limits) };
  const jobs = programsOf(readJobs(files, { ...reading, columns, defines }, host), options, host, isCheck);
  if (data === undefined) return jobs;
  const cards = readData(fileOf('data', data), reading, host.report);
  return jobs.map((job) => ({ ...job, data: cards }));
}

function eachJob(
  deck: Deck,
  options: RunOptions,
  work: (job: Job, host: MemoryHost) => Pick<JobReport, 'outcome' | 'remarks'>,
  { isCheck = false, attendant }: { isCheck?: boolean; attendant?: Partial<Host & OnlineDisplay> } = {},
): Omit<RunResult, 'frames'> {
  checkSettings(options);
  if (options.clock !== undefined && !Number.isFinite(options.clock.getTime?.())) {
    throw new RangeError(`clock cannot be ${String(options.clock)}: give a valid Date`);
  }
  const given = new Map(filesOf(options.files ?? {}).map(({ name, bytes }) => [name, bytes]));
  const files = new Map(given);
  const host = Object.assign(new MemoryHost({ files, units: options.units ?? {}, clock: options.clock }), attendant);
  let jobs: Job[] = [];
  try {
    jobs = jobsOf(deck, options, host, isCheck);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    host.report(error.toDiagnostic());
  }
  const reports = jobs.map((job) => work(job, host));
  return {
    outcome:
      jobs.length === 0 ? 'source-error' : (reports.find(({ outcome }) => outcome !== 'done')?.outcome ?? 'done'),
    diagnostics: host.diagnostics,
    printer: host.printed,
    remarks: reports.flatMap(({ remarks }) => remarks),
    files: Object.fromEntries([...files].filter(([name, bytes]) => bytes !== given.get(name))),
  };
}

/** Runs a deck. What is wrong with the deck comes back as diagnostics. A wrong option throws a RangeError. */
export function runDeck(deck: Deck, options: RunOptions = {}): RunResult {
  const frames: Frame[] = [];
  const onFrame = options.onFrame ?? ((frame: Frame): void => void frames.push(frame));
  return { ...eachJob(deck, options, (job, host) => runJob(job, options, host, onFrame)), frames };
}

/** For the playground: what is printed, said and drawn goes to `attendant` as it happens, and not to the result. */
export function runAttended(
  deck: Deck,
  options: RunOptions,
  attendant: Partial<Host & OnlineDisplay>,
  onFrame: FrameSink,
): Omit<RunResult, 'frames'> {
  return eachJob(deck, options, (job, host) => runJob(job, options, host, onFrame), { attendant });
}

/** Finds every problem that can be seen without running the deck. */
export function checkDeck(deck: Deck, options: RunOptions = {}): CheckResult {
  const { outcome, diagnostics } = eachJob(deck, options, (job, host) => checkJob(job, options, host), {
    isCheck: true,
  });
  return { outcome, diagnostics };
}
