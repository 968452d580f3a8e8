import type { Card } from '../common/card.js';
import type { Diagnostic } from '../common/diagnostic.js';
import type { MachineName } from '../machine/machine.js';

/** One program with its data, free of job cards. */
export interface Job {
  /** The name on its job card, if it has one. */
  readonly name?: string;
  readonly source: readonly Card[];
  /** The cards for unit 5. Without them, the program reads standard input. */
  readonly data?: readonly Card[];
  /** The machine that its job cards were for. */
  readonly machine?: MachineName;
  /** The name on its PROGRAM card, where that has been looked for. */
  readonly program?: string;
  /** What was decided in putting its source together, to be reported with it. */
  readonly notices?: readonly Diagnostic[];
  /** Set for a routine that no program in its file needs, which is only checked. */
  readonly isSpare?: boolean;
}
