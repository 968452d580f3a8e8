// What `batch` and `regress` settle before they run a deck.
import os from 'node:os';
import { Fault } from '../../common/diagnostic.js';
import { limitsWith } from '../../common/limits.js';
import { readFile } from '../../node/files.js';
import type { FileRunOptions } from '../../node/run/deck-on-disk.js';
import { shownPath } from '../../node/sources/mounts.js';
import { programsToRun, type Findings, type FoundDeck } from '../find/find-decks.js';
import type { OptionReader } from '../find/plan-file.js';
import { DEFAULT_MEMORY, DEFAULT_TIMEOUT, UNATTENDED_LIMITS } from './unattended-limits.js';
import type { DeckTask } from './unattended.js';

export interface PoolOptions {
  readonly run: FileRunOptions;
  readonly readOption: OptionReader;
  readonly exclude?: readonly string[];
  readonly jobs?: number;
  readonly timeout?: number;
  readonly memory?: number;
}

export interface Plan {
  /** Its limits leave the time out, which is `timeout`. */
  readonly run: FileRunOptions;
  readonly jobs: number;
  /** Seconds. */
  readonly timeout: number;
  /** Megabytes. */
  readonly memory: number;
}

export function planFrom(given: PoolOptions): Plan {
  const { seconds = DEFAULT_TIMEOUT, ...changed } = given.run.settings.limits ?? {};
  const run = { ...given.run, settings: { ...given.run.settings, limits: { ...UNATTENDED_LIMITS, ...changed } } };
  if (run.data === '-') throw new Fault('many decks cannot share standard input', 'give --data a file');
  // One message is more use than the same failure for every deck.
  if (run.data !== undefined) readFile(run.data, limitsWith(changed));
  const { jobs = os.availableParallelism(), timeout = seconds, memory = DEFAULT_MEMORY } = given;
  return { run, jobs, timeout, memory };
}

/** What a worker needs in order to run a deck, apart from where its results go. */
export function taskFor(
  deck: FoundDeck,
  { run, timeout }: Plan,
  { mounts }: Findings,
): Pick<DeckTask, 'file' | 'programs' | 'error' | 'timeout'> {
  return { file: shownPath(deck.file, mounts), programs: programsToRun(deck, run), error: deck.error, timeout };
}
