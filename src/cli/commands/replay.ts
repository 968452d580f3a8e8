// The options of `ghostf replay`. Its workings load only when it is used.
import { InvalidArgumentError, type Command } from 'commander';
import { writesAtTheEnd, type OutputOptions } from '../../devices/writers/formats.js';
import { CHANNEL_NAMES } from '../../ghost/1967/channels.js';
import { canSupervise, supervise } from '../../node/supervisor.js';
import { EXIT } from '../exit-status.js';
import { addOutputOptions, defaultFolderFor, destinationOf } from '../options/output.js';
import { limitOption } from '../options/run.js';
import { choice, listOf, oneOf } from '../options/values.js';
import type { Terminal } from '../terminal/terminal.js';
import type { GivenReplayOptions } from './replay-tape.js';

const EXAMPLES = `
Examples:
  ghostf run film.f --unit 98=film.ghost
  ghostf replay film.ghost --channel film16 -f mp4
  ghostf replay film.ghost --frames 40-45 --channel plotter -f hpgl`;

function parseFrames(text: string): [first: number, last: number] {
  const match = /^(\d{1,15})(-(\d{1,15})?)?$/.exec(text.trim());
  const first = Number(match?.[1]);
  const last = match?.[2] === undefined ? first : Number(match[3] ?? Infinity);
  if (first <= last) return [first, last];
  throw new InvalidArgumentError('Give one frame or a rising range, such as 7, 7-12 or 7-.');
}

export function addReplayCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('replay')
    .summary('plot a stored tape')
    .description('Plot a GHOST storage tape, without the program that made it.')
    .argument('<tape>', 'a file written by CALL STORE, or by a run with --unit 98=FILE')
    .optionsGroup('Pictures:')
    .option('-o, --out <dir>', 'where frames go (default: NAME-frames)');
  addOutputOptions(command)
    .optionsGroup('Plotting the tape:')
    .option('--frames <m-n>', 'the frames to plot, by their numbers in the job that stored them', parseFrames)
    .option(
      '--channel <list>',
      `any of ${CHANNEL_NAMES.join(', ')} (default: as in that job)`,
      listOf(oneOf(CHANNEL_NAMES, 'channels')),
    )
    .addOption(choice('--recorder <mode>', "the microfilm recorder's mode (default: bl120)", ['bl120', 'sc4020']))
    .addOption(limitOption())
    .addHelpText('after', EXAMPLES)
    .action(async (file: string, given: GivenReplayOptions & Partial<OutputOptions>) => {
      if (writesAtTheEnd(destinationOf(given.out ?? '', given).output) && canSupervise()) return supervise();
      const { replayTape } = await import('./replay-tape.js');
      process.exitCode =
        EXIT[await replayTape(file, given, destinationOf(given.out ?? defaultFolderFor(file), given), terminal)];
    });
}
