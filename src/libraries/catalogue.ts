// The plotting libraries that add to GHOST. Where two share a name and a program shows no preference, the earlier wins.
import type { GraphicsLibrary } from '../drawing/library/library.js';
import { calcomp } from './calcomp/library.js';

/** Called only for a program with a call that GHOST cannot take, so that no other pays for these tables. */
export function otherLibraries(): GraphicsLibrary[] {
  return [calcomp()];
}
