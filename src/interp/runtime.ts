import type { Element } from '../resolver/code.js';
import type { Services } from '../resolver/services.js';
import type { CallStack } from './call-stack.js';
import type { Linkage } from './linkage.js';

/** What running code can reach, whether it is walked or compiled. */
export interface Runtime {
  readonly words: Float64Array;
  readonly stack: CallStack;
  readonly linkage: Linkage;
  readonly services: Services;
  /** Called for an element outside its block. If it returns, it gives an address to use instead. */
  readonly stray: (element: Element, ...subscripts: number[]) => number;
}
