// The commands and their help. Each loads its workings only when it is used.
import fs from 'node:fs';
import { Command } from 'commander';
import { Fault } from '../common/diagnostic.js';
import { nearestName } from '../common/suggest.js';
import { VERSION } from '../common/version.js';
import type { OutputOptions } from '../devices/writers/formats.js';
import { addBatchCommand, addRegressCommand } from './commands/archive.js';
import { addReplayCommand } from './commands/replay.js';
import { EXIT } from './exit-status.js';
import { addOutputOptions, outputOptionsFrom } from './options/output.js';
import { addDeckOptions, addRunOptions, runOptionsFrom, type GivenRunOptions } from './options/run.js';
import { repeated } from './options/values.js';
import type { Terminal } from './terminal/terminal.js';

const OVERVIEW = `
Examples:
  ghostf plot.f                          run a deck, with frames in plot-frames/
  ghostf plot.f -f pdf,svg -o figs       choose the formats and the folder
  ghostf check typed-in.f                find the slips in a transcription
  ghostf batch decks/ -o gallery         convert a whole archive
  ghostf regress decks/ --baseline good  compare with earlier results
  ghostf run --help                      list the options of a command

Standard output is the line printer, and everything else goes to standard error.
Exit status: 0 done, 1 a run-time error or a failed deck, 2 wrong usage or
unreadable input, 3 errors in the source.`;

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

function addRunCommand(program: Command, terminal: Terminal): void {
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
      const { run } = await import('./commands/run.js');
      process.exitCode = EXIT[await run(files, given.out, runOptionsFrom(given), outputOptionsFrom(given), terminal)];
    });
}

function addCheckCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('check')
    .summary('report every problem in a deck, and run nothing')
    .description('Report every problem in a deck, and run nothing. Several files make one program.')
    .argument('<file...>', 'FORTRAN source, as text or card images');
  addDeckOptions(command).action(async (files: string[], given: GivenRunOptions) => {
    const { check } = await import('./commands/run.js');
    process.exitCode = EXIT[check(files, runOptionsFrom(given), terminal)];
  });
}

/** Commander throws where it would exit, and an action leaves its status in `process.exitCode`. */
export function createProgram(terminal: Terminal): Command {
  const program = new Command('ghostf')
    .description("Run FORTRAN IV decks, with Culham Laboratory's GHOST graphics library built in.")
    .usage('[command] <file...> [options]')
    .version(VERSION, '-V, --version', 'show the version')
    .helpOption('-h, --help', 'show this help')
    .helpCommand('help [command]', 'show the options of a command')
    .addHelpText('after', OVERVIEW)
    .exitOverride()
    .configureOutput({
      writeOut: terminal.print,
      writeErr: (text) => terminal.tell(text),
      outputError: (text, write) => write(`ghostf: ${text}`),
    });
  addRunCommand(program, terminal);
  addCheckCommand(program, terminal);
  addBatchCommand(program, terminal);
  addRegressCommand(program, terminal);
  addReplayCommand(program, terminal);
  return program;
}
