import type { Card } from '../common/card.js';
import type { Host } from '../common/host.js';
import type { DeckFile } from '../common/job.js';
import type { Limits } from '../common/limits.js';
import type { Machine } from '../common/machine.js';
import type { Dialect } from '../resolver/dialect.js';

/** All that a run is given besides its program. */
export interface Environment {
  readonly host: Host;
  readonly machine: Machine;
  readonly dialect: Dialect;
  readonly limits: Limits;
  /** The cards for unit 5. Without them, the program reads the host's input. */
  readonly data?: readonly Card[];
  /** Reads a text file, however it is encoded. */
  readonly readCards: (file: DeckFile) => readonly Card[];
  readonly obeysCarriageControl: boolean;
  readonly allowsStraySubscripts: boolean;
  readonly switches: readonly number[];
  /** Scales how long code is walked before it is compiled: 0 compiles at once, and Infinity never. */
  readonly warmUp: number;
}
