// Ways for a run to end that are no fault of the deck's.
import vm from 'node:vm';
import { diagnostic, type Diagnostic } from '../common/diagnostic.js';
import { errorCode } from './files.js';

export class Interruption extends Error {
  constructor(readonly reason: 'interrupted' | 'terminated' | 'closed-pipe') {
    super(reason);
  }
}

/** Does synchronous work that Ctrl-C can cut off. No `finally` inside the work runs if it does. */
export function interruptibly(work: () => void): void {
  try {
    vm.runInNewContext('work()', { work }, { breakOnSigint: true, displayErrors: false });
  } catch (error) {
    throw errorCode(error) === 'ERR_SCRIPT_EXECUTION_INTERRUPTED' ? new Interruption('interrupted') : error;
  }
}

/**
 * Does asynchronous work that is told of the first of these signals, with a Stop as the reason, so that it can end in
 * good order. A second one kills.
 */
export async function heedingInterrupt<Result>(
  work: (interruption: AbortSignal) => Promise<Result>,
  signals: readonly ('SIGINT' | 'SIGTERM')[] = ['SIGINT'],
): Promise<Result> {
  const controller = new AbortController();
  const abort = (signal: string): void =>
    controller.abort(new Interruption(signal === 'SIGINT' ? 'interrupted' : 'terminated'));
  for (const signal of signals) process.once(signal, abort);
  try {
    return await work(controller.signal);
  } finally {
    for (const signal of signals) process.off(signal, abort);
  }
}

/** Ends by the signal itself, since only that makes a shell give up the loop or script that it is running. */
export function endBySignal(signal: NodeJS.Signals): void {
  process.removeAllListeners(signal);
  if (process.platform === 'win32') process.exit();
  process.kill(process.pid, signal);
}

/** What the user is told of an exception that nothing expected. */
export function internalError(error: unknown, file?: string): Diagnostic {
  if (process.env.GHOSTF_DEBUG) console.error(error);
  return diagnostic(
    'error',
    file,
    `internal error: ${error instanceof Error ? error.message : String(error)}`,
    'this is a fault in ghostf: please report it, with the deck and what GHOSTF_DEBUG=1 prints',
  );
}
