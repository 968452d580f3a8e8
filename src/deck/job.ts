import type { Card } from '../common/card.js';
import type { Diagnostic } from '../common/diagnostic.js';
import type { MachineName, SystemUnits } from '../machine/machine.js';

/** Data cards that stand among the program units of a file, or after them. */
export interface DataStretch {
  /** The last source card before them, which is one of the job's `source`. */
  readonly after: Card;
  readonly cards: readonly Card[];
}

/** One link of a chained job: a main program with routines of its own. */
export interface ChainLink {
  /** The number on its *CHAIN card. */
  readonly number: number;
  readonly card: Card;
  readonly source: readonly Card[];
}

/** One program with its data, free of job cards. */
export interface Job {
  /** The name on its job card, if it has one. */
  readonly name?: string;
  readonly source: readonly Card[];
  /** The cards for unit 5. Without them, the program reads standard input. */
  readonly data?: readonly Card[];
  /**
   * Set if data cards stand between program units. It lists every stretch of data in order, the one after the last
   * END included. `data` is then all of them together, which is right only if there is one main program.
   */
  readonly dataStretches?: readonly DataStretch[];
  /** Set if the job has several links. They are in the deck's order, and `source` is that of the first. */
  readonly links?: readonly ChainLink[];
  /** Every card of the files that it came from, with job cards, data and prose, for showing the deck to its reader. */
  readonly listing?: readonly Card[];
  /** The machine that its job cards were for. */
  readonly machine?: MachineName;
  /** The units of the system that its job cards were for, where they are not just 5, 6 and 7. */
  readonly systemUnits?: SystemUnits;
  /** The name on its PROGRAM card, where that has been looked for. */
  readonly program?: string;
  /** What was decided in putting its source together, to be reported with it. */
  readonly notices?: readonly Diagnostic[];
  /** Set for a routine that no program in its file needs, which is only checked. */
  readonly isSpare?: boolean;
}
