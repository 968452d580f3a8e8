// Ways for a run to end that are no fault of the deck's.
//
// A FORTRAN program never yields to the event loop, so a handler for a signal would not run until it had ended. It is
// run as a script that SIGINT cuts off. For SIGTERM, see supervisor.ts.
import vm from 'node:vm';
import { isMainThread, parentPort } from 'node:worker_threads';
import { diagnostic, type Diagnostic } from '../common/diagnostic.js';
import { errorCode } from './files.js';
import { IS_RUNNING, SIGNAL_HEARD, SIGNALS, supervised, type Signal } from './supervision.js';

export class Interruption extends Error {
  constructor(readonly reason: 'interrupted' | 'terminated' | 'closed-pipe') {
    super(reason);
  }
}

function interruptionBy(signal: Signal): Interruption {
  return new Interruption(signal === 'SIGINT' ? 'interrupted' : 'terminated');
}

/** Does synchronous work that a signal can cut off. No `finally` inside the work runs if it does. */
export function interruptibly(work: () => void): void {
  const shared = supervised().supervision;
  const heard = (): Signal | undefined => SIGNALS[(shared ? Atomics.exchange(shared, SIGNAL_HEARD, 0) : 0) - 1];
  const watched = (): void => {
    if (shared) Atomics.store(shared, IS_RUNNING, 1);
    const early = heard();
    if (early) throw interruptionBy(early);
    work();
  };
  try {
    vm.runInNewContext('work()', { work: watched }, { breakOnSigint: true, displayErrors: false });
  } catch (error) {
    throw errorCode(error) === 'ERR_SCRIPT_EXECUTION_INTERRUPTED' ? interruptionBy(heard() ?? 'SIGINT') : error;
  } finally {
    if (shared) {
      Atomics.store(shared, IS_RUNNING, 0);
      parentPort?.postMessage('listen');
    }
  }
}

/**
 * Does asynchronous work that is told of the first SIGINT or SIGTERM, with an Interruption as the reason, so that it
 * can end in good order. A second one kills.
 */
export async function heedingInterrupt<Result>(work: (interruption: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  const abort = (signal: Signal): void => controller.abort(interruptionBy(signal));
  const shared = supervised().supervision;
  // The news of a signal that has stopped the deck already may still be on its way.
  const hear = (signal: Signal): void => void (shared && Atomics.load(shared, SIGNAL_HEARD) !== 0 && abort(signal));
  if (shared) parentPort?.on('message', hear);
  else for (const signal of SIGNALS) process.once(signal, abort);
  try {
    return await work(controller.signal);
  } finally {
    if (shared) parentPort?.off('message', hear);
    for (const signal of SIGNALS) process.off(signal, abort);
  }
}

/** Ends by the signal itself, since only that makes a shell give up the loop or script that it is running. */
export function endBySignal(signal: NodeJS.Signals): void {
  if (!isMainThread) return;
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
