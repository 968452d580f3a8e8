// A compiler was told where to look for included files, and an archive seldom keeps that. So its files are indexed
// beside its routines, under names that no routine can have, and the nearest is found in the same way.
import { foldedName } from '../portable-names.js';

/**
 * A file's name with its folder's, and then alone. The folder may be spelt as on Unix, DOS or DEC's systems. Blanks and
 * DEC's number of a version are dropped.
 */
export function includeKeysOf(name: string): string[] {
  const parts = foldedName(name.replace(/;\d*$| /g, '')).split(/[/\\:[\]<>]+/);
  return [...new Set([parts.slice(-2), parts.slice(-1)].map((tail) => `"${tail.join('/')}"`))];
}

/** What an INCLUDE may mean, in order of preference. To DEC's compilers, a name with no extension had FOR. */
export function includeKeysFor(name: string): string[] {
  return /\.[^/\\:\]>]*$/.test(name) ? includeKeysOf(name) : [name, `${name}.for`].flatMap(includeKeysOf);
}
