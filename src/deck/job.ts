import type { Card } from '../common/card.js';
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
}
