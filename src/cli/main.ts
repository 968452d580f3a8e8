// The `ghostf` process: whatever happens, it ends with a plain message and one of the documented statuses.
import { CommanderError } from 'commander';
import { Fault } from '../common/diagnostic.js';
import { endBySignal, internalError, Interruption } from '../node/stop.js';
import { EXIT } from './exit-status.js';
import { createProgram } from './program.js';
import { Terminal } from './terminal/terminal.js';

const terminal = new Terminal();

function statusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
  if (error instanceof Interruption) return EXIT[error.reason];
  terminal.report(error instanceof Fault ? error.toDiagnostic() : internalError(error));
  return error instanceof Fault ? EXIT.usage : EXIT['internal-error'];
}

async function main(): Promise<void> {
  try {
    const program = createProgram(terminal);
    if (process.argv.length <= 2) program.help({ error: true });
    await program.parseAsync();
  } catch (error) {
    process.exitCode = statusOf(error);
  }
  try {
    terminal.flush();
  } catch (error) {
    process.exitCode = statusOf(error);
  }
  if (process.exitCode === EXIT.interrupted) endBySignal('SIGINT');
  if (process.exitCode === EXIT.terminated) endBySignal('SIGTERM');
  // Left to itself, Node would finish collecting garbage, and then take its heap apart.
  if (process.exitCode === EXIT.done) process.exit();
}

process.on('uncaughtException', (error) => process.exit(statusOf(error)));
void main();
