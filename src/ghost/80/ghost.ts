// What the routines of the later library work with.
import type { NativeCaller, NativeParameter } from '../../common/native.js';
import type { CardReference } from '../../devices/frame.js';
import type { Font } from '../../drawing/lettering/font.js';
import { routineMaker, type Routine, type RoutineEntry } from '../../drawing/library/routine.js';
import type { Paper } from './paper.js';
import type { State80 } from './state.js';

export interface Ghost80 {
  readonly state: State80;
  readonly sheet: Paper;
  readonly font: Font;
  readonly caller: NativeCaller;
  /** The card of the call in progress. */
  card(): CardReference;
  now(): Date;
  /** Reports something amiss in a call that goes ahead all the same. */
  warn(message: string, parameter?: string, hint?: string): void;
}

export type Routine80 = Routine<Ghost80>;

const makeRoutine = routineMaker<Ghost80>();

/** There is no report to cite a section of. */
export function routine<const Parameters extends readonly NativeParameter[]>(
  entry: Omit<RoutineEntry<Ghost80, Parameters>, 'section'>,
): Routine80 {
  return makeRoutine<Parameters>({ ...entry, section: 'GHOST-80' });
}

/** A routine that has nothing to do here. The summary says why. */
export function accepted(name: string, parameters: readonly NativeParameter[], summary: string): Routine80 {
  return routine({ name, parameters, summary: `Does nothing here. ${summary}`, body: () => undefined });
}
