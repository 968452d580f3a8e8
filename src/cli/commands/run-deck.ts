// `ghostf run` and `ghostf check`, once their options have been read.
import { counted, type Report, type Severity } from '../../common/diagnostic.js';
import { idleHost } from '../../common/host.js';
import { limitsWith } from '../../common/limits.js';
import type { OutputOptions } from '../../devices/writers/formats.js';
import { fixedTime } from '../../node/clock.js';
import { DeckOnDisk, type FileRunOptions } from '../../node/run/deck-on-disk.js';
import { endingOf, type Ending } from '../../node/run/ending.js';
import { runFiles } from '../../node/run/run-files.js';
import { interruptibly } from '../../node/stop.js';
import { checkJob } from '../../run/program.js';
import { defaultFolderFor } from '../options/output.js';
import { StandardInput } from '../terminal/standard-input.js';
import { summaryLines } from '../terminal/summary.js';
import type { Terminal } from '../terminal/terminal.js';

export async function run(
  files: readonly string[],
  directory: string | undefined,
  options: FileRunOptions,
  output: OutputOptions,
  terminal: Terminal,
): Promise<Ending> {
  directory ??= defaultFolderFor(files[0]);
  const result = await runFiles(
    { files, directory, run: options, output, clock: fixedTime() },
    {
      print: terminal.print,
      report: terminal.report,
      readLine: new StandardInput(terminal, limitsWith(options.settings.limits)).readLine,
      flush: () => terminal.flush(),
      showsProgress: terminal.isWatched,
      guard: interruptibly,
    },
  );
  for (const line of summaryLines(result)) terminal.say(line);
  return result.ending;
}

export function check(files: readonly string[], options: FileRunOptions, terminal: Terminal): Ending {
  const counts: Record<Severity, number> = { error: 0, warning: 0, note: 0 };
  // Programs that share a routine share what is wrong with it.
  const said = new Set<string>();
  const report: Report = (diagnostic) => {
    const key = JSON.stringify(diagnostic);
    if (said.has(key)) return;
    said.add(key);
    counts[diagnostic.severity]++;
    terminal.report(diagnostic);
  };
  const deck = new DeckOnDisk(files, options);
  const host = { ...idleHost(report), includedFile: deck.includedFile };
  try {
    const checks = deck.readJobs(report, true).map((job) => checkJob(job, options.settings, host));
    for (const remark of new Set(checks.flatMap(({ remarks }) => remarks))) terminal.say(remark);
    const found = (['error', 'warning'] as const).flatMap((kind) => (counts[kind] ? counted(counts[kind], kind) : []));
    terminal.say(found.length > 0 ? `Found ${found.join(' and ')}.` : 'No problems found.');
    return checks.every(({ outcome }) => outcome === 'done') ? 'done' : 'source-error';
  } catch (error) {
    return endingOf(error, 'unreadable', report, files[0]).ending;
  }
}
