// The options of `ghostf run` and `ghostf check`. Their workings load only when one of them is used.
import fs from 'node:fs';
import type { Command } from 'commander';
import { Fault } from '../../common/diagnostic.js';
import { nearestName } from '../../common/suggest.js';
import { writesAtTheEnd, type OutputOptions } from '../../devices/writers/formats.js';
import { canSupervise, supervise } from '../../node/supervisor.js';
import { EXIT } from '../exit-status.js';
import { addListingOption, addOutputOptions, defaultFolderFor, destinationOf } from '../options/output.js';
import { addDeckOptions, addRunOptions, runOptionsFrom, type GivenRunOptions } from '../options/run.js';
import { repeated } from '../options/values.js';
import type { Terminal } from '../terminal/terminal.js';
import type { CheckOptions } from './check.js';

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
    .description('Run a deck, or the programs in a folder. Several files make one program.')
    .argument('<file...>', 'FORTRAN source, as text or card images, with or without job cards and data')
    .optionsGroup('Pictures:')
    .option('-o, --out <dir>', 'where frames go, or one picture such as plot.pdf (default: NAME-frames)');
  addRunOptions(addListingOption(addOutputOptions(command)))
    .option('--allow-write <path>', 'let OPEN write there too; repeatable', repeated)
    .addHelpText('after', RUN_EXAMPLES)
    .action(
      async (files: string[], given: GivenRunOptions & Partial<OutputOptions> & { out?: string; keep?: boolean }) => {
        refuseMistypedCommand(program, files[0]);
        const destination = { ...destinationOf(given.out ?? defaultFolderFor(files[0]), given), keepsOld: given.keep };
        if (writesAtTheEnd(destination.output) && canSupervise()) return supervise();
        const { run } = await import('./run-deck.js');
        process.exitCode = EXIT[await run(files, runOptionsFrom(given), destination, terminal)];
      },
    );
}

export function addCheckCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('check')
    .summary('report every problem in a deck, and run nothing')
    .description(
      'Report every problem in a deck, and run nothing. Several files make one program, unless each has a ' +
        'main program.',
    )
    .argument('<file...>', 'FORTRAN source, as text or card images, or a folder')
    .optionsGroup('Reporting:')
    .option('--json', 'write the findings to standard output as JSON')
    .option('--strict', 'fail for a warning too');
  addDeckOptions(command).action(async (files: string[], given: GivenRunOptions & CheckOptions) => {
    const { check } = await import('./check.js');
    process.exitCode = EXIT[await check(files, runOptionsFrom(given), given, terminal)];
  });
}
