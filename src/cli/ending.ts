// How a run ended, from whatever it threw.

import { Fault, type Report } from '../common/diagnostic.js';
import { LimitFault, type LimitName } from '../common/limits.js';
import { FileFault } from '../deck/file-fault.js';
import type { Outcome } from '../run/settings.js';
import { internalError, Stop } from './stop.js';

export type Ending = Outcome | Stop['reason'] | 'unreadable' | 'internal-error';

export interface Ended {
  readonly ending: Ending;
  /** The limit that stopped the run, if one did. */
  readonly limit?: LimitName;
}

/** Reports whatever was thrown. `faultEnding` is what a Fault that names no card means at this stage. */
export function endingOf(error: unknown, faultEnding: Ending, report: Report, file?: string): Ended {
  if (error instanceof Stop) return { ending: error.reason };
  report(error instanceof Fault ? error.toDiagnostic() : internalError(error, file));
  if (!(error instanceof Fault)) return { ending: 'internal-error' };
  const ending = faultEnding === 'unreadable' && error.place !== undefined ? 'source-error' : faultEnding;
  return { ending, limit: error instanceof LimitFault || error instanceof FileFault ? error.limit : undefined };
}
