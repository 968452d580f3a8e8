// `ghostf run`, once its options have been read.
import { gatherPrograms, type GatheredPrograms } from '../../archive/find/gather.js';
import { Fault } from '../../common/diagnostic.js';
import { limitsWith } from '../../common/limits.js';
import { fixedTime } from '../../node/clock.js';
import { isRedirected, STANDARD_INPUT } from '../../node/descriptors.js';
import type { FileRunOptions } from '../../node/run/deck-on-disk.js';
import { endingOf, type Ending } from '../../node/run/ending.js';
import { runFiles, type RunRequest } from '../../node/run/run-files.js';
import { RoutineFinder } from '../../node/sources/routine-finder.js';
import { interruptibly } from '../../node/stop.js';
import { readStatedOption } from '../options/stated.js';
import { StandardInput } from '../terminal/standard-input.js';
import { summaryLines } from '../terminal/summary.js';
import type { Terminal } from '../terminal/terminal.js';

export type RunDestination = Pick<RunRequest, 'directory' | 'pictureFile' | 'output' | 'keepsOld'>;

export async function run(
  paths: readonly string[],
  options: FileRunOptions,
  destination: RunDestination,
  terminal: Terminal,
): Promise<Ending> {
  let gathered: GatheredPrograms;
  try {
    gathered = await gatherPrograms(paths, options, readStatedOption);
  } catch (error) {
    const { ending } = endingOf(error, 'unreadable', terminal.report, paths[0]);
    return ending === 'source-error' ? 'unreadable' : ending;
  }
  try {
    const { programs, routines, mounts, isArchive, remarks } = gathered;
    if (programs.length === 0) throw new Fault(`there is no main program in ${paths.join(', ')}`);
    const input = new StandardInput(terminal, limitsWith(options.settings.limits));
    const result = await runFiles(
      { ...programs[0], others: programs.slice(1), ...destination, clock: fixedTime(), isOneOfMany: isArchive },
      {
        print: terminal.print,
        report: terminal.report,
        readLine: input.readLine,
        hasInput: isRedirected(STANDARD_INPUT),
        flush: () => terminal.flush(),
        showsProgress: terminal.isWatched,
        guard: interruptibly,
        routines: routines.size > 0 ? new RoutineFinder(routines) : undefined,
        mounts,
      },
    );
    for (const line of [...remarks, ...summaryLines(result)]) terminal.say(line);
    return result.ending;
  } finally {
    gathered.release();
  }
}
