// A compiler was told where to look for included files, and an archive seldom keeps that. So its files are indexed
// beside its routines, under names that no routine can have, and the nearest is found in the same way.
import { foldedName } from '../portable-names.js';

/** Drops the folder or device, as Unix, DOS and DEC's systems spelt it, DEC's number of a version, and blanks. */
export function includeKeyOf(name: string): string {
  return `"${foldedName(name.replace(/^.*[/\\:\]>]/s, '').replace(/;\d*$| /g, ''))}"`;
}

/** In order of preference. To DEC's compilers, a name with no extension had FOR. */
export function includeKeysFor(name: string): string[] {
  const key = includeKeyOf(name);
  return key.includes('.') ? [key] : [key, includeKeyOf(`${name}.for`)];
}
