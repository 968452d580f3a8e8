// What the routines of the later library work with.
import type { NativeCaller, NativeParameter } from '../../common/native.js';
import type { CardReference } from '../../devices/frame.js';
import type { Font } from '../drawing/font.js';
import { routineMaker, type Entry, type Routine } from '../routine.js';
import type { Sheet } from './sheet.js';
import type { State } from './state.js';

export interface Ghost {
  readonly state: State;
  readonly sheet: Sheet;
  readonly font: Font;
  readonly caller: NativeCaller;
  /** The card of the call in progress. */
  card(): CardReference;
  now(): Date;
  /** Reports something amiss in a call that goes ahead all the same. */
  warn(message: string, parameter?: string, hint?: string): void;
}

export type LaterRoutine = Routine<Ghost>;

const makeRoutine = routineMaker<Ghost>();

/** There is no report to cite a section of. */
export function routine<const Parameters extends readonly NativeParameter[]>(
  entry: Omit<Entry<Ghost, Parameters>, 'section'>,
): LaterRoutine {
  return makeRoutine<Parameters>({ ...entry, section: 'GHOST-80' });
}

/** A routine that has nothing to do here. The summary says why. */
export function accepted(name: string, parameters: readonly NativeParameter[], summary: string): LaterRoutine {
  return routine({ name, parameters, summary: `Does nothing here. ${summary}`, body: () => undefined });
}
