// Nobody watches a deck in a batch, so it is held to tighter limits than one that is run by hand.
import type { Limits } from '../../common/limits.js';

/** Seconds. */
export const DEFAULT_TIMEOUT = 60;
/** Megabytes. */
export const DEFAULT_MEMORY = 2048;

export const UNATTENDED_LIMITS: Partial<Limits> = { printer: 20_000_000, frames: 10_000 };

/** Milliseconds. No timer takes more. */
export const LONGEST_DELAY = 2 ** 31 - 1;
