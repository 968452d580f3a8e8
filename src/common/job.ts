import type { Card } from './card.js';
import type { MachineName } from './machine.js';

/** The bytes of a deck, as they were stored. */
export interface DeckFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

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
