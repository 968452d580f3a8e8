// The options of the commands that work in a browser. Their workings load only when one of them is used.
import path from 'node:path';
import type { Command } from 'commander';
import type { OutputOptions } from '../../devices/writers/formats.js';
import { EXIT } from '../exit-status.js';
import {
  addListingOption,
  addOutputOptions,
  defaultFolderFor,
  destinationOf,
  outputOptionsFrom,
} from '../options/output.js';
import { addRunOptions, runOptionsFrom, type GivenRunOptions } from '../options/run.js';
import { repeated, wholeNumber } from '../options/values.js';
import type { Terminal } from '../terminal/terminal.js';

const LAST_PORT = 65_535;

type GivenWatchOptions = GivenRunOptions & Partial<OutputOptions> & { out?: string; keep?: boolean; port?: number };

export function addWatchCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('watch')
    .summary('show a deck in a browser as it runs, and run it again at each save')
    .description('Show a deck in a browser as it runs, and run it again at each save. Ctrl-C ends it.')
    .argument('<file...>', 'FORTRAN source, as text or card images, with or without job cards and data')
    .option('--port <n>', "the page's port on this machine (default: any that is free)", wholeNumber(0, LAST_PORT))
    .optionsGroup('Pictures (files are written only with -o, -f or --listing):')
    .option('-o, --out <dir>', 'where frames go, or one picture such as plot.pdf (default: NAME-frames)');
  addRunOptions(addListingOption(addOutputOptions(command)), "the deck's own, NAME.dat or the page")
    .option('--allow-write <path>', 'let OPEN write there too; repeatable', repeated)
    .action(async (files: string[], given: GivenWatchOptions) => {
      const { watch } = await import('./watch-deck.js');
      const out = given.out ?? ((given.format ?? given.listing) && defaultFolderFor(files[0]));
      const destination = out === undefined ? { output: outputOptionsFrom(given) } : destinationOf(out, given);
      const request = { files, run: runOptionsFrom(given), ...destination, keepsOld: given.keep };
      process.exitCode = EXIT[await watch(request, given.port ?? 0, terminal)];
    });
}

export function addPlaygroundCommand(program: Command, terminal: Terminal): void {
  program
    .command('playground')
    .summary('write a web site that edits and runs decks in the browser')
    .description('Write a static web site that edits and runs decks in the browser, with no server and no network.')
    .option('-o, --out <dir>', 'where the site goes', 'playground')
    .action(async ({ out }: { out: string }) => {
      const { writePlayground } = await import('../../node/playground.js');
      const files = writePlayground(out);
      terminal.say(`The playground is in ${path.join(out, path.sep)}: ${files.join(', ')}`);
      terminal.say(`Open ${path.join(out, 'index.html')} in a browser, or copy the folder to any web server.`);
    });
}
