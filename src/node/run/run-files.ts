// Runs decks from their files to an output folder. The commands differ only in the attendant that they supply.
import path from 'node:path';
import { diagnostic } from '../../common/diagnostic.js';
import type { Host } from '../../common/host.js';
import { readCards } from '../../deck/read-cards.js';
import type { DeviceName, Frame } from '../../devices/frame.js';
import type { OutputOptions } from '../../devices/writers/formats.js';
import type { ListedCard } from '../../devices/writers/html-contents.js';
import { MOST_PRINTER_CHARACTERS, type Reel, type RunDetails } from '../../devices/writers/writer.js';
import type { OnlineDisplay } from '../../run/graphics-run.js';
import { listedCards } from '../../run/listed-cards.js';
import { runJob, type JobReport } from '../../run/run-job.js';
import { openFrameFolder, type FolderContext, type RunReader } from '../output/frame-folder.js';
import { namesAfter, type PictureNamer } from '../output/picture-names.js';
import type { RoutineSearch } from '../sources/routine-finder.js';
import { DeckOnDisk, type DeckSurroundings, type FileRunOptions, type JobOnDisk } from './deck-on-disk.js';
import { endingOf, EndingTracker, type Ended } from './ending.js';
import { JobConsole } from './job-console.js';
import { JobFiles } from './job-files.js';

/** One program's files, with how it is to be run. */
export interface ProgramFiles {
  readonly files: readonly string[];
  readonly run: FileRunOptions;
  /** Set if it is given the files that the program before it wrote, and runs only if that one ended well. */
  readonly follows?: boolean;
}

export interface RunRequest extends ProgramFiles, Pick<FolderContext, 'keepsOld' | 'mends' | 'hiddenFolders'> {
  /** Further programs, to be run after this one. */
  readonly others?: readonly ProgramFiles[];
  readonly directory: string;
  /** The name that the first picture is to have. All jobs then share the one folder. */
  readonly pictureFile?: string;
  readonly output: OutputOptions;
  /** Stops the clock at this time. */
  readonly clock?: Date;
  /** Whether the deck is one of many, which must not change each other's attached files. */
  readonly isOneOfMany?: boolean;
  /** Names in the folder that the deck's own files must not take, in small letters. */
  readonly reserved?: readonly string[];
}

/** Whoever attends the run: a person at a terminal, or a worker of a batch. */
export interface Attendant extends Pick<Host, 'print' | 'report' | 'readLine'>, DeckSurroundings {
  readonly showsProgress: boolean;
  /** Whether `readLine` is fed from a file or a pipe. */
  readonly hasInput?: boolean;
  /** For an attendant who shows the pictures as they are drawn. */
  readonly display?: OnlineDisplay;
  /** Wraps the execution of each program, and may cut it off. */
  readonly guard: (work: () => void) => void;
  /** Sends on whatever has been printed. It is called after each job, and may throw as `print` does. */
  flush(): void;
  /** Told of each job before it is prepared. Both grow as the job reads more files. */
  onJob?(cards: () => readonly ListedCard[], sought: ReadonlySet<string>): void;
  /** Sees each frame once it is written. Jobs count from 1. */
  onFrame?(frame: Frame, job: number): void;
  /** Sees all of each job at its end, however it ended. */
  onEnd?(reels: readonly Reel[], details: RunDetails, job: number): Promise<void>;
}

export interface JobResult extends Ended, Pick<JobReport, 'missing'> {
  readonly name?: string;
  readonly directory: string;
  /** Relative to `directory`. */
  readonly files: readonly string[];
  readonly frames: Partial<Record<DeviceName, number>>;
  readonly remarks: readonly string[];
  /** The routines that were drawn from each other file. */
  readonly drawn?: ReadonlyMap<string, readonly string[]>;
}

export interface FileRunResult extends Ended {
  readonly jobs: readonly JobResult[];
  /** The paths, other than the deck's own, at which the run looked for a file. */
  readonly sought: readonly string[];
  readonly searches?: readonly RoutineSearch[];
}

/** More than the HTML page shows, so that it can tell when there was more. */
const MOST_PRINTER_KEPT = MOST_PRINTER_CHARACTERS + 1;

function isStopped({ ending }: Ended): boolean {
  return ending === 'interrupted' || ending === 'terminated' || ending === 'closed-pipe';
}

/** A job that is ready to run, and where its results go. */
interface PlacedJob {
  readonly job: JobOnDisk;
  readonly number: number;
  readonly deck: DeckOnDisk;
  readonly run: FileRunOptions;
  readonly directory: string;
  readonly nameOf?: PictureNamer;
  readonly passedOn?: Map<string, string>;
}

/** It throws nothing: whatever goes wrong is reported to the attendant. Several jobs get a subfolder each. */
export async function runFiles(request: RunRequest, attendant: Attendant): Promise<FileRunResult> {
  const { report, hasInput = false } = attendant;
  const programs = [request, ...(request.others ?? [])];
  const decks = programs.map(({ files, run }) => new DeckOnDisk(files, run, attendant));
  const namer = request.pictureFile === undefined ? undefined : namesAfter(request.pictureFile);
  const results: JobResult[] = [];
  let ended: Ended;
  try {
    const jobsOf = decks.map((deck) => deck.readJobs(report).map((job) => deck.withData(job, report, hasInput)));
    const isAlone = jobsOf.flat().length === 1;
    let [passedOn, isBroken, number]: [Map<string, string> | undefined, boolean, number] = [undefined, false, 0];
    for (const [index, { run, follows }] of programs.entries()) {
      if (!follows) [passedOn, isBroken] = [programs[index + 1]?.follows ? new Map() : undefined, false];
      if (isBroken)
        report(
          diagnostic(
            'note',
            jobsOf[index][0].source[0].file,
            'this program is not run, since the one before it failed',
          ),
        );
      const wasBroken = isBroken;
      for (const job of jobsOf[index]) {
        number++;
        if (wasBroken || results.some(isStopped)) continue;
        const directory = isAlone || namer ? request.directory : path.join(request.directory, `job-${number}`);
        const placed = {
          job,
          number,
          deck: decks[index],
          run,
          directory,
          nameOf: namer?.(isAlone ? undefined : number),
          passedOn,
        };
        const result = await runToFolder(placed, request, attendant);
        results.push(
          programs.length > 1 ? { ...result, name: result.name ?? path.basename(decks[index].files[0]) } : result,
        );
        isBroken ||= result.ending !== 'done';
      }
    }
    ended = results.find(isStopped) ?? results.find(({ ending }) => ending !== 'done') ?? results[0];
  } catch (error) {
    ended = endingOf(error, 'unreadable', report, request.files[0]);
  }
  const sought = [...new Set(decks.flatMap(({ sandbox }) => [...sandbox.sought]))];
  return {
    ending: ended.ending,
    limit: ended.limit,
    jobs: results,
    sought,
    searches: decks.flatMap(({ searches }) => searches),
  };
}

async function runToFolder(placed: PlacedJob, request: RunRequest, attendant: Attendant): Promise<JobResult> {
  const { job, number, deck, run, directory, nameOf, passedOn } = placed;
  const { output, clock, isOneOfMany = false, mends, reserved } = request;
  const { limits, sandbox, includedFile } = deck;
  const now = (): Date => clock ?? new Date();
  const units = run.units ?? {};
  const keep = [...deck.files, ...sandbox.sought, ...Object.values(units)];
  const title = path.basename(deck.files[0]);
  const folder = await openFrameFolder(directory, output, {
    ...{ limits, now: now(), title, keep, mends, nameOf, hiddenFolders: request.hiddenFolders },
    showsProgress: attendant.showsProgress,
    // A folder that was not asked for as such may hold anything.
    keepsOld: request.keepsOld || nameOf !== undefined,
    spools: attendant.onEnd !== undefined,
  });
  const files = new JobFiles(directory, folder, {
    sandbox,
    limits,
    decks: deck.files,
    units,
    sharesUnits: isOneOfMany,
    keep,
    program: title,
    passedOn,
    reserved,
    mends,
  });
  const mostKept = output.listing
    ? Infinity
    : output.format.includes('html') || attendant.onEnd
      ? MOST_PRINTER_KEPT
      : 0;
  const jobConsole = new JobConsole(attendant, folder, mostKept, job.fallbackData);
  const { attachedFile, outputFile, openedFile } = files;
  const { print, report, readLine } = jobConsole;
  const host: Host = {
    ...attendant.display,
    now,
    print,
    report,
    readLine,
    attachedFile,
    outputFile,
    openedFile,
    includedFile,
  };
  const onFrame = (frame: Frame): void => {
    folder.add(frame);
    attendant.onFrame?.(frame, number);
  };
  const cards = (): ListedCard[] =>
    listedCards(
      job,
      [...deck.included.values()].flatMap((file) =>
        file.bytes.length === 0 ? [] : readCards(file, { limits }, () => undefined),
      ),
    );
  attendant.onJob?.(cards, sandbox.sought);

  const tracker = new EndingTracker(report, deck.files[0]);
  let ran: JobReport | undefined;
  tracker.attempt(() => {
    ran = runJob(job, run.settings, host, onFrame, attendant.guard);
    tracker.ended = { ending: ran.outcome, limit: ran.limit };
  });
  tracker.attempt(() => attendant.flush());
  const remarks = [...(ran?.remarks ?? []), ...files.remarks];
  const result = { name: job.name, directory, remarks, missing: ran?.missing, drawn: job.loader?.drawn };
  const isShown = output.format.includes('html') || attendant.onEnd !== undefined;
  const details = {
    cards: isShown ? cards() : [],
    printer: jobConsole.printed,
    diagnostics: jobConsole.diagnostics,
    remarks,
    hasFailed: tracker.ended.ending !== 'done',
  };
  const onEnd: RunReader = async (reels, shown) => attendant.onEnd?.(reels, shown, number);

  // A slip in a deck that was working must not cost the pictures of its last good run.
  if (tracker.ended.ending === 'source-error') {
    await onEnd(...folder.published([], details));
    return { ...result, ...tracker.ended, files: [], frames: {} };
  }
  const summary = await tracker.finish(folder, details, onEnd);
  const written = files.finish(summary.files, tracker.fail);
  return {
    ...result,
    ...tracker.ended,
    remarks: [...remarks, ...summary.remarks],
    files: written,
    frames: summary.frames,
  };
}
