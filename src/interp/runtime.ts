import type { Card } from '../common/card.js';
import type { DeckFile, Host } from '../common/host.js';
import type { Limits } from '../common/limits.js';
import type { Machine, SystemUnits } from '../machine/machine.js';
import type { Services } from '../resolver/services.js';
import type { Dialect } from '../resolver/survey/dialect.js';
import type { CallStack } from './call-stack.js';
import type { Linkage } from './linkage.js';
import type { Store } from './store/store.js';
import type { StrayHandler } from './stray-subscripts.js';

/** What running code can reach, whether it is walked or compiled. */
export interface Runtime {
  readonly store: Store;
  readonly stack: CallStack;
  readonly linkage: Linkage;
  readonly services: Services;
  readonly stray: StrayHandler;
}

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
  /** What a subscript may do outside its block: nothing, read just outside, or anything. */
  readonly strays: 'none' | 'reads' | 'all';
  readonly systemUnits?: SystemUnits;
  /** Whether new unformatted files are written as gfortran and C write them. */
  readonly writesBinary: boolean;
  readonly switches: readonly number[];
  /** What GETARG gives, from the program's own name on. */
  readonly commandLine: readonly string[];
  /** Told of each call of a routine that nobody supplies. It throws a Fault, or the call is passed over. */
  readonly reachMissing: (name: string, isCall: boolean) => void;
  /** Scales how long code is walked before it is compiled: 0 compiles at once, and Infinity never. */
  readonly warmUp: number;
}
