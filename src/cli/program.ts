// The commands and their help. Each loads its workings only when it is used.
import { Command } from 'commander';
import { VERSION } from '../common/version.js';
import { addBatchCommand, addRegressCommand } from './commands/archive.js';
import { addPlaygroundCommand, addWatchCommand } from './commands/browser.js';
import { addReplayCommand } from './commands/replay.js';
import { addCheckCommand, addRunCommand } from './commands/run.js';
import type { Terminal } from './terminal/terminal.js';

const OVERVIEW = `
Examples:
  ghostf plot.f                          run a deck, with frames in plot-frames/
  ghostf plot.f -f pdf,svg -o figs       choose the formats and the folder
  ghostf check typed-in.f                find the slips in a transcription
  ghostf watch typed-in.f                see its picture in a browser at each save
  ghostf batch decks/ -o gallery         convert a whole archive
  ghostf regress decks/ --baseline good  compare with earlier results
  ghostf run --help                      list the options of a command

Standard output is the line printer, and everything else goes to standard error.
Exit status: 0 done, 1 a run-time error or a failed deck, 2 wrong usage or
unreadable input, 3 errors in the source.`;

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
  addWatchCommand(program, terminal);
  addBatchCommand(program, terminal);
  addRegressCommand(program, terminal);
  addReplayCommand(program, terminal);
  addPlaygroundCommand(program, terminal);
  return program;
}
