// The options of `ghostf batch` and `ghostf regress`. Their workings load only when one of them is used.
import { InvalidArgumentError, type Command } from 'commander';
import type { Audience } from '../../archive/audience.js';
import type { BatchOptions } from '../../archive/batch/batch.js';
import type { RegressOptions } from '../../archive/regress/regress.js';
import { DEFAULT_MEMORY, DEFAULT_TIMEOUT } from '../../archive/workers/unattended-limits.js';
import type { OutputOptions } from '../../devices/writers/formats.js';
import { EXIT } from '../exit-status.js';
import { addListingOption, addOutputOptions, outputOptionsFrom } from '../options/output.js';
import { addRunOptions, runOptionsFrom, type GivenRunOptions } from '../options/run.js';
import { readStatedOption } from '../options/stated.js';
import { numberFromZero, positiveNumber, repeated, wholeNumber } from '../options/values.js';
import type { Terminal } from '../terminal/terminal.js';

const PATHS = 'folders, files, packed archives or quoted globs';
const MOST_JOBS = 1024;
/** Megabytes. A worker needs some of this before it has read a card. */
const LEAST_MEMORY = 64;

const BATCH_EXAMPLES = `
Examples:
  ghostf batch archive/ -o gallery
  ghostf batch 'tapes/**/*.tap' -o out -f pdf --timeout 600`;

const REGRESS_EXAMPLES = `
Examples:
  ghostf regress decks/ --baseline good --update
  ghostf regress decks/ --baseline good --junit results.xml`;

function parseShard(text: string): BatchOptions['shard'] {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Give I/N, with I from 1 to N, such as 3/8.');
}

function addPoolOptions(command: Command): Command {
  command
    .optionsGroup('Many decks:')
    .option('--exclude <glob>', 'leave out files below each PATH that match; repeatable', repeated)
    .option('-j, --jobs <n>', 'decks to run at once (default: one for each core)', wholeNumber(1, MOST_JOBS))
    .option('--timeout <seconds>', `the time that a deck may run for (default: ${DEFAULT_TIMEOUT})`, positiveNumber)
    .option('--memory <mb>', `the memory that a deck may use (default: ${DEFAULT_MEMORY})`, wholeNumber(LEAST_MEMORY));
  return addRunOptions(command, "the deck's own, or NAME.dat");
}

async function audienceFor(terminal: Terminal): Promise<Audience> {
  return (await import('../terminal/progress-bar.js')).audienceAt(terminal);
}

export function addBatchCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('batch')
    .summary('convert many decks, with a manifest and a gallery')
    .description('Convert many decks, with a manifest and a gallery. Run again, it skips what is done and unchanged.')
    .argument('<path...>', PATHS)
    .optionsGroup('Results:')
    .requiredOption('-o, --out <dir>', 'where the results go')
    .option('--force', 'run the decks that are done and unchanged too, and mend their folders')
    .option('--shard <i/n>', 'run only part I of N, counted from 1', parseShard);
  addPoolOptions(addListingOption(addOutputOptions(command)))
    .addHelpText('after', BATCH_EXAMPLES)
    .action(async (paths: string[], given: BatchOptions & GivenRunOptions & Partial<OutputOptions>) => {
      const { batch } = await import('../../archive/batch/batch.js');
      process.exitCode =
        EXIT[
          await batch(
            paths,
            { ...given, run: runOptionsFrom(given), readOption: readStatedOption },
            outputOptionsFrom(given),
            await audienceFor(terminal),
          )
        ];
    });
}

export function addRegressCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('regress')
    .summary('compare what decks print and draw with a baseline')
    .description('Compare the outcome, printer text and frames of each deck with a baseline.')
    .argument('<path...>', PATHS)
    .optionsGroup('Comparing:')
    .requiredOption('--baseline <dir>', 'where the baselines are kept')
    .option('--update', 'accept what has changed')
    .option('--tolerance <mm>', 'how far a point of a picture may move', numberFromZero, 0.01)
    .option('--printer-rtol <fraction>', 'how far a printed number may change, for its size', numberFromZero, 0)
    .option('--printer-atol <amount>', 'how far a printed number may change, outright', numberFromZero, 0)
    .option('--report <file>', 'the HTML report (default: ghostf-regress.html, only on failure)')
    .option('--junit <file>', 'write JUnit XML too');
  addPoolOptions(command)
    .addHelpText('after', REGRESS_EXAMPLES)
    .action(async (paths: string[], given: RegressOptions & GivenRunOptions) => {
      const { regress } = await import('../../archive/regress/regress.js');
      process.exitCode =
        EXIT[
          await regress(
            paths,
            { ...given, run: runOptionsFrom(given), readOption: readStatedOption },
            await audienceFor(terminal),
          )
        ];
    });
}
