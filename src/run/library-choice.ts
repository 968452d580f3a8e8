// Tells from a program's calls which GHOST it was written for.
import type { NativeTable } from '../common/native.js';
import { nearestName } from '../common/suggest.js';
import { GHOST_1967 } from '../ghost/1967/library.js';
import { GHOST_80 } from '../ghost/80/library.js';
import type { Reference, UnitSyntax } from '../parser/syntax.js';
import { outsideCalls } from '../resolver/survey/syntax-queries.js';

export interface LaterCall {
  readonly call: Reference;
  /** Whether both libraries have the name, and only the number of arguments tells them apart. */
  readonly isByForm: boolean;
  /** Whether the program has at least as many calls that only the 1967 library can take. */
  readonly isOutvoted: boolean;
}

/** Whether one library has the routine and the other lacks it, or takes a different number of arguments. */
function suitsOnly(library: NativeTable, other: NativeTable, { name, list = [] }: Reference): boolean {
  const [own, rival] = [library, other].map(({ signatures }) => signatures.get(name)?.parameters.length);
  return own !== undefined && (rival === undefined || (list.length === own && own !== rival));
}

/** Routines of GHOST-80 whose names any program might have given to one of its own, in a file that is missing. */
const EVERYDAY_NAMES = ['ARC', 'COORDS', 'ERRORS', 'MOVE', 'TABLET'];

/** A name such as SCALE, which is one letter from a routine of 1967, is more likely a slip. */
function isUnsupplied({ name }: Reference): boolean {
  if (!GHOST_80.unsupplied?.has(name) || GHOST_1967.signatures.has(name) || EVERYDAY_NAMES.includes(name)) return false;
  return nearestName(name, GHOST_1967.signatures.keys()) === undefined;
}

/**
 * The first call that only the later library can take. Names are counted on both sides, so that one slip in a 1967
 * deck does not turn all its other calls into errors.
 */
export function firstLaterCall(units: readonly UnitSyntax[]): LaterCall | undefined {
  const calls = outsideCalls(units);
  const later = calls.filter((call) => suitsOnly(GHOST_80, GHOST_1967, call) || isUnsupplied(call));
  if (later.length === 0) return undefined;
  const earlier = calls.filter((call) => suitsOnly(GHOST_1967, GHOST_80, call));
  const namesIn = (some: readonly Reference[]): number => new Set(some.map(({ name }) => name)).size;
  const [call] = later;
  return { call, isByForm: GHOST_1967.signatures.has(call.name), isOutvoted: namesIn(earlier) >= namesIn(later) };
}
