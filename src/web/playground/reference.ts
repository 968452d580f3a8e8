// What the editor can say about a name, from the same tables that run it.
import { formsOf, formText, type NativeTable } from '../../common/native.js';
import { GHOST_1967 } from '../../ghost/1967/library.js';
import { GHOST_80 } from '../../ghost/80/library.js';
import { SYSTEM_ROUTINES } from '../../interp/system-routines.js';
import { otherLibraries } from '../../libraries/catalogue.js';
import { integersOf } from '../../machine/operations/integers.js';
import { intrinsicsWith } from '../../machine/operations/intrinsics.js';

/** Any length would do: it changes no intrinsic's name or summary. */
const WORD_BITS = 32;

export interface ReferenceEntry {
  readonly name: string;
  /** Such as "JOIN(X, Y)". */
  readonly form: string;
  readonly library: string;
  readonly summary: string;
  readonly isInferred: boolean;
}

function entriesOf(table: NativeTable): ReferenceEntry[] {
  return [...table.signatures.keys()].flatMap((name) =>
    formsOf(table, name).map((signature) => {
      const { summary, isInferred = false } = signature;
      return { name, form: formText(signature), library: table.title, summary, isInferred };
    }),
  );
}

/** A name has an entry for each library that knows it, and for each of its forms there. */
export function reference(): ReferenceEntry[] {
  const intrinsics = [...intrinsicsWith(integersOf(WORD_BITS))].map(([name, { summary, arity = 1 }]) => {
    const parameters = arity === 'many' ? ['A', 'B', '...'] : [...'ABCDE'].slice(0, arity);
    return { name, form: `${name}(${parameters.join(', ')})`, library: 'intrinsic', summary, isInferred: false };
  });
  return [...intrinsics, ...[GHOST_1967, GHOST_80, ...otherLibraries(), SYSTEM_ROUTINES].flatMap(entriesOf)];
}
