import { Fault } from '../common/diagnostic.js';
import { SCRATCH } from '../resolver/code.js';
import type { CallStack } from './call-stack.js';
import type { Runtime } from './runtime.js';

/** In words: a DOUBLE COMPLEX. */
const WIDEST_ELEMENT = 4;

/** Stops the run at a subscript outside its block or, if that is allowed, sends it to zeroed scratch words. */
export function strayHandler(stack: CallStack, words: Float64Array, isAllowed: boolean): Runtime['stray'] {
  return ({ array, site }, ...subscripts) => {
    stack.site = site;
    const problem = (): string => `${array.name}(${subscripts.join(',')}) is outside ${array.block}`;
    if (array.isText) throw new Fault(problem());
    if (!isAllowed) throw new Fault(problem(), 'to go on with a warning, use --subscripts warn');
    if (stack.isNews()) stack.tell('warning', problem(), 'it reads as zero, and what is stored there is lost');
    words.fill(0, SCRATCH, SCRATCH + WIDEST_ELEMENT);
    return SCRATCH;
  };
}
