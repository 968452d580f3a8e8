// The entry point of a worker thread. The pool calls these by name.
import Piscina from 'piscina';
import { Fault } from '../../common/diagnostic.js';
import { FileFinder } from '../../node/file-finder.js';
import type { DeckSurroundings } from '../../node/run/deck-on-disk.js';
import { RoutineFinder } from '../../node/sources/routine-finder.js';
import { convert as convertDeck } from '../batch/convert.js';
import type { ArchiveIndex } from '../find/find-decks.js';
import { examine as examineDeck } from '../regress/examine.js';

/** A Fault would lose its class and its hint on the way between threads. */
export type WorkerReply<Result> = { result: Result } | { fault: Pick<Fault, 'message' | 'hint'> };

function replying<Task, Result>(
  work: (task: Task, surroundings: Required<DeckSurroundings>) => Promise<Result>,
): (task: Task) => Promise<WorkerReply<Result>> {
  const { routines, mounts } = Piscina.workerData as ArchiveIndex;
  const surroundings = { finder: new FileFinder(), routines: new RoutineFinder(routines), mounts };
  return async (task) => {
    try {
      return { result: await work(task, surroundings) };
    } catch (error) {
      if (error instanceof Fault) return { fault: { message: error.message, hint: error.hint } };
      throw error;
    }
  };
}

export const convert = replying(convertDeck);
export const examine = replying(examineDeck);
