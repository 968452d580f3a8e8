// Runs one deck on a worker thread, with nobody to answer it or to stop it.
import vm from 'node:vm';
import type { Diagnostic } from '../../common/diagnostic.js';
import { LimitFault, limitsWith } from '../../common/limits.js';
import { errorCode } from '../../node/files.js';
import type { DeckSurroundings } from '../../node/run/deck-on-disk.js';
import {
  runFiles,
  type Attendant,
  type FileRunResult,
  type ProgramFiles,
  type RunRequest,
} from '../../node/run/run-files.js';
import type { DeckEnding, DeckOutcome } from '../ending.js';
import { LONGEST_DELAY } from './unattended-limits.js';

export interface DeckTask extends Omit<RunRequest, keyof ProgramFiles | 'others' | 'isOneOfMany'> {
  /** The deck's first file, as messages name it. */
  readonly file: string;
  readonly programs: readonly ProgramFiles[];
  /** Set for a packed archive that could not be opened, which has no programs. */
  readonly error?: Diagnostic;
  /** Seconds. */
  readonly timeout: number;
}

export type Observer = Pick<Attendant, 'print' | 'report' | 'flush' | 'onFrame' | 'onEnd' | keyof DeckSurroundings>;

/** Milliseconds. The interpreter stops itself on time and names the card, unless it is held up in one long call. */
const GRACE = 1000;

function within(seconds: number, work: () => void): void {
  try {
    const timeout = Math.min(Math.ceil(seconds * 1000) + GRACE, LONGEST_DELAY);
    vm.runInNewContext('work()', { work }, { timeout, displayErrors: false });
  } catch (error) {
    throw errorCode(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
      ? new LimitFault('seconds', limitsWith({ seconds }))
      : error;
  }
}

export async function runUnattended(task: DeckTask, observer: Observer): Promise<[DeckEnding, FileRunResult]> {
  const { timeout } = task;
  if (task.error !== undefined) {
    observer.report(task.error);
    return [
      { outcome: 'unreadable', error: task.error },
      { ending: 'unreadable', jobs: [], sought: [] },
    ];
  }
  const [first, ...others] = task.programs.map(({ run, ...program }) => ({
    ...program,
    run: { ...run, settings: { ...run.settings, limits: { ...run.settings.limits, seconds: timeout } } },
  }));
  let error: Diagnostic | undefined;
  const result = await runFiles(
    { ...task, ...first, others, isOneOfMany: true },
    {
      ...observer,
      report: (diagnostic) => {
        if (diagnostic.severity === 'error') error ??= diagnostic;
        observer.report(diagnostic);
      },
      readLine: () => undefined,
      showsProgress: false,
      guard: (work) => within(timeout, work),
    },
  );
  // A worker hears no signal and writes to no pipe, so those two endings do not arise.
  const outcome = result.ending as DeckOutcome;
  return [outcome === 'done' ? { outcome } : { outcome, limit: result.limit, error }, result];
}
