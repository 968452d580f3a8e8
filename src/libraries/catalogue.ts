// The plotting libraries that add to GHOST. Where two share a name and a program shows no preference, the earlier wins.
import type { GraphicsLibrary } from '../drawing/library/library.js';
import calcomp from './calcomp/library.ts?lazy';
import disspla from './disspla/library.ts?lazy';
import gks from './gks/library.ts?lazy';
import ibm1620 from './ibm1620/library.ts?lazy';
import lahey from './lahey/library.ts?lazy';
import ncar from './ncar/library.ts?lazy';
import plot10 from './plot10/library.ts?lazy';

/** Each loads its code when it is called, which is only for a program with a call that fits it. */
export const OTHER_LIBRARIES: readonly (() => GraphicsLibrary)[] = [
  ncar,
  calcomp,
  gks,
  plot10,
  disspla,
  lahey,
  ibm1620,
].map((load) => () => load().createLibrary());

export function otherLibraries(): GraphicsLibrary[] {
  return OTHER_LIBRARIES.map((create) => create());
}
