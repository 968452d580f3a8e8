// What the routines of the later library work with.
import type { Host } from '../../common/host.js';
import type { NativeCaller, NativeParameter, NativeSignature, NativeValue } from '../../common/native.js';
import type { CardReference } from '../../devices/frame.js';
import { shown } from '../../drawing/library/bad-call.js';
import { routineMaker, type Routine, type RoutineEntry } from '../../drawing/library/routine.js';
import { ON_OFF } from '../parameters.js';
import type { Metafiles } from './metafiles.js';
import type { Paper } from './paper.js';
import type { State80 } from './state.js';
import type { Typefaces } from './typefaces.js';

export interface Ghost80 {
  readonly state: State80;
  readonly sheet: Paper;
  readonly typefaces: Typefaces;
  readonly metafiles: Metafiles;
  readonly host: Host;
  readonly caller: NativeCaller;
  /** The card of the call in progress. */
  card(): CardReference;
  /** Reports something amiss in a call that goes ahead all the same. */
  warn(message: string, parameter?: string, hint?: string): void;
}

export type Routine80 = Routine<Ghost80>;

const makeRoutine = routineMaker<Ghost80>();

/** One line of the trace that GARGS asks for. Arrays and routines are shown by their parameters' names. */
function traceOf({ name, parameters }: NativeSignature, values: readonly NativeValue[]): string {
  const items = parameters.map(([title], index) => {
    const value = values[index];
    return typeof value === 'number' ? shown(value) : 'read' in value ? `'${value.read(value.length)}'` : title;
  });
  return ` ${name}${items.length === 0 ? '' : `(${items.join(', ')})`}\n`;
}

/** There is no report to cite a section of. */
export function routine<const Parameters extends readonly NativeParameter[]>(
  entry: Omit<RoutineEntry<Ghost80, Parameters>, 'section'>,
): Routine80 {
  const plain = makeRoutine<Parameters>({ ...entry, section: 'GHOST-80' });
  return {
    ...plain,
    body(ghost, ...values) {
      if (ghost.state.tracesCalls) ghost.host.print(traceOf(plain, values));
      try {
        return plain.body(ghost, ...values);
      } catch (error) {
        ghost.state.hasFailedCall = true;
        throw error;
      }
    },
  };
}

export function inferred(entry: Routine80): Routine80 {
  return { ...entry, isInferred: true };
}

/** A routine whose one argument switches something off with 0, and on with any other value. */
export function switching(name: string, summary: string, set: (state: State80, isOn: boolean) => unknown): Routine80 {
  return routine({ name, parameters: ON_OFF, summary, body: ({ state }, onOff) => void set(state, onOff !== 0) });
}

/** A routine that has nothing to do here. The summary says why. */
export function accepted(name: string, parameters: readonly NativeParameter[], summary: string): Routine80 {
  return routine({ name, parameters, summary: `Does nothing here. ${summary}`, body: () => undefined });
}
