// The options of `ghostf run` and `ghostf check`. Their workings load only when one of them is used.
import fs from 'node:fs';
import type { Command } from 'commander';
import { Fault } from '../../common/diagnostic.js';
import { nearestName } from '../../common/suggest.js';
import type { OutputOptions } from '../../devices/writers/formats.js';
import { EXIT } from '../exit-status.js';
import { addOutputOptions, outputOptionsFrom } from '../options/output.js';
import { addDeckOptions, addRunOptions, runOptionsFrom, type GivenRunOptions } from '../options/run.js';
import { repeated } from '../options/values.js';
import type { Terminal } from '../terminal/terminal.js';

const RUN_EXAMPLES = `
Examples:
  ghostf run main.f subs.f --data case1.dat
  ghostf run film.f -f gif,mp4 --look period
  ghostf run old.f --machine ibm360 --unit 3=results.txt > listing.txt`;

/** Since `run` may be left out, a mistyped command arrives as the name of a file. */
function refuseMistypedCommand(program: Command, word: string): void {
  if (!/^[a-z]+$/.test(word) || fs.existsSync(word)) return;
  const nearest = nearestName(
    word,
    program.commands.map((command) => command.name()),
  );
  if (nearest !== undefined) throw new Fault(`there is no command or file ${word}`, `did you mean ghostf ${nearest}?`);
}

export function addRunCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('run', { isDefault: true })
    .summary('run a deck (the word "run" may be left out)')
    .description('Run a deck. Several files make one program.')
    .argument('<file...>', 'FORTRAN source, as text or card images, with or without job cards and data')
    .optionsGroup('Pictures:')
    .option('-o, --out <dir>', 'where frames go (default: NAME-frames, made only if needed)');
  addRunOptions(addOutputOptions(command))
    .option('--allow-write <path>', 'let OPEN write there too; repeatable', repeated)
    .addHelpText('after', RUN_EXAMPLES)
    .action(async (files: string[], given: GivenRunOptions & Partial<OutputOptions> & { out?: string }) => {
      refuseMistypedCommand(program, files[0]);
      const { run } = await import('./run-deck.js');
      process.exitCode = EXIT[await run(files, given.out, runOptionsFrom(given), outputOptionsFrom(given), terminal)];
    });
}

export function addCheckCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('check')
    .summary('report every problem in a deck, and run nothing')
    .description('Report every problem in a deck, and run nothing. Several files make one program.')
    .argument('<file...>', 'FORTRAN source, as text or card images');
  addDeckOptions(command).action(async (files: string[], given: GivenRunOptions) => {
    const { check } = await import('./run-deck.js');
    process.exitCode = EXIT[check(files, runOptionsFrom(given), terminal)];
  });
}
