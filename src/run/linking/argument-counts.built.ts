// Enough of each library to tell whether a program calls it, without loading it.
import { GHOST_1967 } from '../../ghost/1967/library.js';
import { GHOST_80, OWN_ROUTINES_80 } from '../../ghost/80/library.js';
import { otherLibraries } from '../../libraries/catalogue.js';
import { argumentCountsOf, type ArgumentCounts } from './argument-counts.js';

export const COUNTS_1967: ArgumentCounts = argumentCountsOf(GHOST_1967);
export const COUNTS_80: ArgumentCounts = argumentCountsOf(GHOST_80);
export const OWN_COUNTS_80: ArgumentCounts = argumentCountsOf(OWN_ROUTINES_80);
/** In the order of the catalogue. */
export const OTHER_COUNTS: readonly ArgumentCounts[] = otherLibraries().map(argumentCountsOf);
export const OTHER_TELLTALES: readonly (readonly string[])[] = otherLibraries().map(({ telltales = [] }) => telltales);
