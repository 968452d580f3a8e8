import { createLibrary } from '../../../src/libraries/ncar/library.js';
import type { Calls } from '../../ghost/support.js';
import { punch, run } from '../../support/run.js';
import { drawn } from '../gks/support.js';

export const NCAR = createLibrary();
/** The millimetres from one of the plotter's addresses to the next. */
export const ADDRESS = 200 / 1023;

/** Runs calls after OPNGKS. */
export function ncar(program: (g: Calls) => void) {
  return drawn(NCAR, (g) => (g.OPNGKS(), program(g)));
}

/** Runs statements as a main program. */
export function deck(...statements: string[]) {
  const result = run(punch(...statements, 'END'));
  return { ...result, marks: result.frames[0]?.marks ?? [] };
}
