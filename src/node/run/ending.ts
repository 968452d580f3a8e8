// How a run ended, from whatever it threw.

import { Fault, type Report } from '../../common/diagnostic.js';
import { LimitFault, type LimitName } from '../../common/limits.js';
import { FileFault } from '../../deck/file-fault.js';
import type { RunDetails } from '../../devices/writers/writer.js';
import type { Outcome } from '../../run/settings.js';
import type { FolderSummary, FrameFolder, RunReader } from '../output/frame-folder.js';
import { heedingInterrupt, internalError, Interruption } from '../stop.js';

export type Ending = Outcome | Interruption['reason'] | 'unreadable' | 'internal-error';

export interface Ended {
  readonly ending: Ending;
  /** The limit that stopped the run, if one did. */
  readonly limit?: LimitName;
}

/** Reports whatever was thrown. `faultEnding` is what a Fault that names no card means at this stage. */
export function endingOf(error: unknown, faultEnding: Ending, report: Report, file?: string): Ended {
  if (error instanceof Interruption) return { ending: error.reason };
  report(error instanceof Fault ? error.toDiagnostic() : internalError(error, file));
  if (!(error instanceof Fault)) return { ending: 'internal-error' };
  const ending = faultEnding === 'unreadable' && error.place !== undefined ? 'source-error' : faultEnding;
  return { ending, limit: error instanceof LimitFault || error instanceof FileFault ? error.limit : undefined };
}

/** Follows a run to its end. Every failure is reported, and the first settles the ending. */
export class EndingTracker {
  ended: Ended = { ending: 'done' };

  constructor(
    private readonly report: Report,
    private readonly file: string,
  ) {}

  readonly fail = (error: unknown): void => {
    const failure = endingOf(error, 'run-error', this.report, this.file);
    if (this.ended.ending === 'done') this.ended = failure;
  };

  attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.fail(error);
    }
  }

  /** Writes the files that need every frame. A signal cuts that short in good order. */
  async finish(folder: FrameFolder, details: RunDetails, beforeRelease?: RunReader): Promise<FolderSummary> {
    const summary = await heedingInterrupt(async (interruption) => {
      const finished = await folder.finish(details, interruption, beforeRelease);
      if (interruption.aborted) this.ended = { ending: (interruption.reason as Interruption).reason };
      return finished;
    });
    summary.faults.forEach(this.fail);
    return summary;
  }
}
