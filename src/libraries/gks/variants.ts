// Forms of a routine that differ from its usual one only in their types. The reference describes them once for all.
import { libraryOf, type LibraryDesign } from '../../drawing/library/dispatcher.js';
import type { GraphicsLibrary } from '../../drawing/library/library.js';
import type { Chapter, Routine } from '../../drawing/library/routine.js';

export interface TypedForm<Context> extends Routine<Context> {
  readonly isVariant?: boolean;
}

/** Programs gave any variable that came to hand for an answer that they did not want. */
export function withAnyStorage<Context>(routine: Routine<Context>): TypedForm<Context>[] {
  const parameters = routine.parameters.map(
    ([name, kind]) => [name, kind === 'reals' || kind === 'integers' ? 'words' : kind] as const,
  );
  return [routine, { ...routine, parameters, isVariant: true }];
}

export function libraryWithVariants<Context>(
  design: Omit<LibraryDesign<Context>, 'chapters'>,
  chapters: readonly Chapter<TypedForm<Context>>[],
): GraphicsLibrary {
  return {
    ...libraryOf({ ...design, chapters }),
    chapters: chapters.map(({ title, routines }) => ({ title, routines: routines.filter((form) => !form.isVariant) })),
  };
}
