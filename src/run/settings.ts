import type { Limits } from '../common/limits.js';
import type { MachineName } from '../common/machine.js';
import type { GraphicsOptions } from '../ghost/library.js';

/** Everything that the user can choose about a run. What is left out is worked out from the deck. */
export interface Settings extends GraphicsOptions {
  readonly machine?: MachineName;
  readonly std?: 'f66' | 'f77';
  readonly ghost?: '1967' | '80';
  /** The last column of a statement: 72 unless given. */
  readonly columns?: number;
  /** `asa` (the default) obeys the carriage control in column 1, and `raw` prints records as written. */
  readonly printer?: 'asa' | 'raw';
  /**
   * `block` (the default) stops at a subscript outside its storage block, `strict` at one outside its declared
   * bounds, and `warn` goes on.
   */
  readonly subscripts?: 'block' | 'strict' | 'warn';
  /** The console's sense switches that are down. */
  readonly switches?: readonly number[];
  /** False to walk the tree only. */
  readonly jit?: boolean;
  readonly limits?: Partial<Limits>;
}

/** How a run ended. */
export type Outcome = 'done' | 'run-error' | 'source-error';
