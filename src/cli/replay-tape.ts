// `ghostf replay`, once its options have been read.
import path from 'node:path';
import type { Report } from '../common/diagnostic.js';
import { limitsWith, type Limits } from '../common/limits.js';
import { openReplay, type ReplayOptions } from '../ghost/replay.js';
import { fixedTime } from './clock.js';
import { endingOf, type Ending } from './ending.js';
import { readFile } from './host/read-file.js';
import { openFrameFolder } from './output/frame-folder.js';
import type { OutputOptions } from './output/options.js';
import { heedingInterrupt, interruptibly } from './stop.js';
import { summaryLines } from './summary.js';
import type { Terminal } from './terminal/terminal.js';

/** The options under the names that Commander gives them. */
export interface GivenReplayOptions extends Omit<ReplayOptions, 'channels'> {
  readonly out?: string;
  readonly channel?: ReplayOptions['channels'];
  readonly limit?: Partial<Limits>;
}

/** Throws a Fault, and leaves the folder alone, if the tape cannot be used at all. */
export async function replayTape(
  file: string,
  given: GivenReplayOptions,
  output: OutputOptions,
  terminal: Terminal,
): Promise<Ending> {
  const limits = limitsWith(given.limit);
  const clock = fixedTime();
  const now = (): Date => clock ?? new Date();
  const directory = given.out ?? `${path.parse(file).name}-frames`;
  const context = { limits, now: now(), title: path.basename(file), showsProgress: terminal.isWatched, keep: [file] };
  const folder = await openFrameFolder(directory, output, context);
  const report: Report = (diagnostic) => {
    folder.clearProgress();
    terminal.report(diagnostic);
  };
  const replay = openReplay(
    readFile(file, limits, 'tape'),
    { ...given, channels: given.channel },
    { limits, now, report, onFrame: (frame) => folder.add(frame) },
  );

  let ending: Ending = 'done';
  function fail(error: unknown): void {
    const failure = endingOf(error, 'run-error', report, file);
    if (ending === 'done') ending = failure.ending;
  }
  let remarks: string[] = [];
  for (const step of [() => interruptibly(() => replay.plot()), () => (remarks = replay.finish())]) {
    try {
      step();
    } catch (error) {
      fail(error);
    }
  }
  const { files, frames, faults } = await heedingInterrupt(async (interruption) => {
    const summary = await folder.finish({ cards: [], printer: '' }, interruption);
    if (interruption.aborted) ending = 'interrupted';
    return summary;
  });
  faults.forEach(fail);
  const lines = summaryLines({ ending, sought: [], jobs: [{ ending, directory, files, frames, remarks }] });
  for (const line of files.length > 0 ? lines : [...lines, 'No frames written.']) terminal.say(line);
  return ending;
}
