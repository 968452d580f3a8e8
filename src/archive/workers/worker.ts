// The entry point of a worker thread. The pool calls these by name.
import { Fault } from '../../common/diagnostic.js';
import { FileFinder } from '../../node/file-finder.js';
import { convert as convertDeck } from '../batch/convert.js';
import { examine as examineDeck } from '../regress/examine.js';

/** A Fault would lose its class and its hint on the way between threads. */
export type WorkerReply<Result> = { result: Result } | { fault: Pick<Fault, 'message' | 'hint'> };

function replying<Task, Result>(
  work: (task: Task, finder: FileFinder) => Promise<Result>,
): (task: Task) => Promise<WorkerReply<Result>> {
  const finder = new FileFinder();
  return async (task) => {
    try {
      return { result: await work(task, finder) };
    } catch (error) {
      if (error instanceof Fault) return { fault: { message: error.message, hint: error.hint } };
      throw error;
    }
  };
}

export const convert = replying(convertDeck);
export const examine = replying(examineDeck);
