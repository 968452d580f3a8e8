import { placeText } from '../common/card.js';
import { Fault } from '../common/diagnostic.js';
import type { SizedType } from '../machine/byte-coding.js';
import { SCRATCH, type Element } from '../resolver/code.js';
import type { CallStack } from './call-stack.js';
import type { Environment } from './runtime.js';
import type { Store } from './store/store.js';

/**
 * Called for an element at an address outside its block. `values` are its subscripts, and then those of the variables
 * that it shows. If it returns, it gives an address to use instead.
 */
export type StrayHandler = (
  element: Element,
  address: number,
  start: number,
  end: number,
  ...values: number[]
) => number;

/** Stops the run at a subscript outside its block or, if that is allowed, sends it to zeroed scratch storage. */
export function strayHandler(stack: CallStack, store: Store, allowed: Environment['strays']): StrayHandler {
  return ({ array, site, terms, shown }, address, start, end, ...values) => {
    stack.site = site;
    const problem = (): string => `${array.name}(${values.slice(0, terms.length).join(',')}) is outside ${array.block}`;
    const { reach = -Infinity } = array;
    const isNearRead = address >= start - reach && address < end + reach;
    if (array.isText || !(allowed === 'all' || (allowed === 'reads' && isNearRead))) {
      stack.show(shown, values.slice(terms.length));
      throw new Fault(problem(), array.isText ? undefined : 'to go on with a warning, use --subscripts warn');
    }
    if (allowed === 'all' && stack.isNews())
      stack.tell('warning', problem(), 'it reads as zero, and what is stored there is lost');
    if (allowed === 'reads' && stack.current && stack.isNews(`stray read at ${placeText(stack.current.place)}`))
      stack.tell('warning', problem(), 'it reads as zero; --subscripts block stops the run instead');
    // The widest element is two of these.
    for (const offset of [0, store.sizeOf(DOUBLE)]) store.setNumber(DOUBLE, SCRATCH + offset, 0);
    return SCRATCH;
  };
}

const DOUBLE: SizedType = { type: 'double' };
