// Runs a deck from its files to an output folder. `run`, `batch` and `regress` differ only in the operator they supply.
import path from 'node:path';
import type { Host } from '../../common/host.js';
import type { Job } from '../../deck/job.js';
import type { DeviceName, Frame } from '../../devices/frame.js';
import type { OutputOptions } from '../../devices/writers/formats.js';
import { MOST_PRINTER_CHARACTERS } from '../../devices/writers/writer.js';
import { runJob } from '../../run/run-job.js';
import type { FileFinder } from '../file-finder.js';
import { openFrameFolder } from '../output/frame-folder.js';
import { DeckOnDisk, type FileRunOptions } from './deck-on-disk.js';
import { endingOf, EndingTracker, type Ended } from './ending.js';
import { JobConsole } from './job-console.js';
import { JobFiles } from './job-files.js';

export interface RunRequest {
  /** The files of one program. */
  readonly files: readonly string[];
  readonly directory: string;
  readonly run: FileRunOptions;
  readonly output: OutputOptions;
  /** Stops the clock at this time. */
  readonly clock?: Date;
  /** Whether the deck is one of many, which must not change each other's attached files. */
  readonly isOneOfMany?: boolean;
}

/** Whoever attends the run: a person at a terminal, or a worker of a batch. */
export interface Attendant extends Pick<Host, 'print' | 'report' | 'readLine'> {
  readonly showsProgress: boolean;
  /** Kept from deck to deck by an operator who runs many. */
  readonly finder?: FileFinder;
  /** Wraps the execution of each program, and may cut it off. */
  readonly guard: (work: () => void) => void;
  /** Sends on whatever has been printed. It is called after each job, and may throw as `print` does. */
  flush(): void;
  /** Sees each frame once it is written. Jobs count from 1. */
  onFrame?(frame: Frame, job: number): void;
}

export interface JobResult extends Ended {
  readonly name?: string;
  readonly directory: string;
  /** Relative to `directory`. */
  readonly files: readonly string[];
  readonly frames: Partial<Record<DeviceName, number>>;
  readonly remarks: readonly string[];
}

export interface FileRunResult extends Ended {
  readonly jobs: readonly JobResult[];
  /** The paths, other than the deck's own, at which the run looked for a file. */
  readonly sought: readonly string[];
}

/** More than the HTML page shows, so that it can tell when there was more. */
const MOST_PRINTER_KEPT = MOST_PRINTER_CHARACTERS + 1;

function isStopped({ ending }: Ended): boolean {
  return ending === 'interrupted' || ending === 'closed-pipe';
}

/** It throws nothing: whatever goes wrong is reported to the operator. Several jobs get a subfolder each. */
export async function runFiles(request: RunRequest, operator: Attendant): Promise<FileRunResult> {
  const deck = new DeckOnDisk(request.files, request.run, operator.finder);
  const results: JobResult[] = [];
  let ended: Ended;
  try {
    const jobs = deck.readJobs(operator.report).map((job) => deck.withData(job, operator.report));
    for (const [index, job] of jobs.entries()) {
      const directory = jobs.length === 1 ? request.directory : path.join(request.directory, `job-${index + 1}`);
      results.push(await runToFolder(job, index + 1, deck, { ...request, directory }, operator));
      if (isStopped(results[index])) break;
    }
    ended = results.find(isStopped) ?? results.find(({ ending }) => ending !== 'done') ?? results[0];
  } catch (error) {
    ended = endingOf(error, 'unreadable', operator.report, request.files[0]);
  }
  return { ending: ended.ending, limit: ended.limit, jobs: results, sought: [...deck.sandbox.sought] };
}

async function runToFolder(
  job: Job,
  number: number,
  deck: DeckOnDisk,
  { directory, run, output, clock, isOneOfMany = false }: RunRequest,
  operator: Attendant,
): Promise<JobResult> {
  const { limits, sandbox, includedFile } = deck;
  const { showsProgress } = operator;
  const now = (): Date => clock ?? new Date();
  const units = run.units ?? {};
  const keep = [...deck.files, ...sandbox.sought, ...Object.values(units)];
  const title = path.basename(deck.files[0]);
  const folder = await openFrameFolder(directory, output, { limits, now: now(), title, showsProgress, keep });
  const files = new JobFiles(directory, folder, {
    sandbox,
    limits,
    decks: deck.files,
    units,
    sharesUnits: isOneOfMany,
    keep,
  });
  const jobConsole = new JobConsole(operator, folder, output.format.includes('html') ? MOST_PRINTER_KEPT : 0);
  const { attachedFile, outputFile, openedFile } = files;
  const { print, report, readLine } = jobConsole;
  const host: Host = { now, print, report, readLine, attachedFile, outputFile, openedFile, includedFile };
  const onFrame = (frame: Frame): void => {
    folder.add(frame);
    operator.onFrame?.(frame, number);
  };

  const tracker = new EndingTracker(report, deck.files[0]);
  let remarks: readonly string[] = [];
  tracker.attempt(() => {
    const ran = runJob(job, run.settings, host, onFrame, operator.guard);
    tracker.ended = { ending: ran.outcome, limit: ran.limit };
    remarks = ran.remarks;
  });
  tracker.attempt(() => operator.flush());

  const result = { name: job.name, directory, remarks };
  // A slip in a deck that was working must not cost the pictures of its last good run.
  if (tracker.ended.ending === 'source-error') return { ...result, ...tracker.ended, files: [], frames: {} };
  const summary = await tracker.finish(folder, {
    cards: job.source,
    printer: jobConsole.printed,
    diagnostics: jobConsole.diagnostics,
    remarks,
    hasFailed: tracker.ended.ending !== 'done',
  });
  const written = files.finish(summary.files, tracker.fail);
  return { ...result, ...tracker.ended, files: written, frames: summary.frames };
}
