// Enough of each library to tell whether a program calls it, without loading it.
import { formsOf, type NativeTable } from '../../common/native.js';
import { GHOST_1967 } from '../../ghost/1967/library.js';
import { GHOST_80, OWN_ROUTINES_80 } from '../../ghost/80/library.js';
import { otherLibraries } from '../../libraries/catalogue.js';
import { argumentCountsOf, type ArgumentCounts } from './argument-counts.js';

function countsOf(table: NativeTable): ArgumentCounts {
  return argumentCountsOf([...table.signatures.keys()].flatMap((name) => formsOf(table, name)));
}

export const COUNTS_1967: ArgumentCounts = countsOf(GHOST_1967);
export const COUNTS_80: ArgumentCounts = countsOf(GHOST_80);
export const OWN_COUNTS_80: ArgumentCounts = countsOf(OWN_ROUTINES_80);
/** In the order of the catalogue. */
export const OTHER_COUNTS: readonly { all: ArgumentCounts; telltales?: ArgumentCounts }[] = otherLibraries().map(
  (library) => ({ all: countsOf(library), telltales: library.telltales && argumentCountsOf(library.telltales) }),
);
