// What `batch` and `regress` settle before they run a deck.
import os from 'node:os';
import { Fault } from '../../common/diagnostic.js';
import { limitsWith } from '../../common/limits.js';
import { readFile } from '../../node/files.js';
import type { FileRunOptions } from '../../node/run/deck-on-disk.js';
import { DEFAULT_MEMORY, DEFAULT_TIMEOUT, UNATTENDED_LIMITS } from './unattended-limits.js';

export interface PoolOptions {
  readonly run: FileRunOptions;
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
