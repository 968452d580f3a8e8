// `ghostf replay`, once its options have been read.
import path from 'node:path';
import type { Report } from '../../common/diagnostic.js';
import { limitsWith, type Limits } from '../../common/limits.js';
import { openReplay, type ReplayOptions } from '../../ghost/1967/tape/replay.js';
import { fixedTime } from '../../node/clock.js';
import { readFile } from '../../node/files.js';
import { openFrameFolder } from '../../node/output/frame-folder.js';
import { namesAfter } from '../../node/output/picture-names.js';
import { EndingTracker, type Ending } from '../../node/run/ending.js';
import { interruptibly } from '../../node/stop.js';
import type { destinationOf } from '../options/output.js';
import { summaryLines } from '../terminal/summary.js';
import type { Terminal } from '../terminal/terminal.js';

/** The options under the names that Commander gives them. */
export interface GivenReplayOptions extends Omit<ReplayOptions, 'channels'> {
  readonly out?: string;
  readonly keep?: boolean;
  readonly channel?: ReplayOptions['channels'];
  readonly limit?: Partial<Limits>;
}

/** Throws a Fault, and leaves the folder alone, if the tape cannot be used at all. */
export async function replayTape(
  file: string,
  given: GivenReplayOptions,
  { directory, pictureFile, output }: ReturnType<typeof destinationOf>,
  terminal: Terminal,
): Promise<Ending> {
  const limits = limitsWith(given.limit);
  const clock = fixedTime();
  const now = (): Date => clock ?? new Date();

  const context = {
    limits,
    now: now(),
    title: path.basename(file),
    showsProgress: terminal.isWatched,
    keep: [file],
    keepsOld: given.keep || pictureFile !== undefined,
    nameOf: pictureFile === undefined ? undefined : namesAfter(pictureFile)(),
  };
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

  const tracker = new EndingTracker(report, file);
  let remarks: string[] = [];
  tracker.attempt(() => interruptibly(() => replay.plot()));
  tracker.attempt(() => (remarks = replay.finish()));
  const summary = await tracker.finish(folder, { cards: [], printer: '' });
  const { files, frames } = summary;
  remarks.push(...summary.remarks);
  const { ending } = tracker.ended;
  const lines = summaryLines({ ending, sought: [], jobs: [{ ending, directory, files, frames, remarks }] });
  for (const line of files.length > 0 ? lines : [...lines, 'No frames written.']) terminal.say(line);
  return ending;
}
