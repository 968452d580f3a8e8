// A library is a table with one entry for each routine. Checks, traces and the reference page derive from the entries.
import type { NativeParameter, NativeSignature, NativeValue, NativeValues } from '../../common/native.js';

/** What a body receives for a list of parameters. */
export type ValuesOf<Parameters extends readonly NativeParameter[]> = {
  -readonly [Index in keyof Parameters]: NativeValues[Parameters[Index][1]];
};

/** An entry as it is written: the body's arguments take their types from `parameters`. */
export interface RoutineEntry<Context, Parameters extends readonly NativeParameter[]> extends NativeSignature {
  readonly parameters: Parameters;
  readonly body: (context: Context, ...values: ValuesOf<Parameters>) => number | void;
}

/** An entry as it is called. The resolver has matched the values to the parameters. */
export interface Routine<Context> extends NativeSignature {
  readonly body: (context: Context, ...values: readonly NativeValue[]) => number | void;
}

/** Routines that belong together, under a heading of the reference page. */
export interface Chapter<Member extends NativeSignature = NativeSignature> {
  readonly title: string;
  readonly routines: readonly Member[];
}

type RoutineMaker<Context, Traits> = <const Parameters extends readonly NativeParameter[]>(
  entry: RoutineEntry<Context, Parameters> & Traits,
) => Routine<Context> & Traits;

/** Gives the function that makes a library's entries. `Traits` are any fields that the library adds to them. */
export function routineMaker<Context, Traits = unknown>(): RoutineMaker<Context, Traits> {
  return (entry) => entry as unknown as Routine<Context> & Traits;
}

/** The routines by name. Where a name has several forms, the first in the chapters is its usual one. */
export function tableOf<Member extends NativeSignature>(
  chapters: readonly Chapter<Member>[],
): {
  chapters: readonly Chapter<Member>[];
  signatures: ReadonlyMap<string, Member>;
  forms: ReadonlyMap<string, readonly Member[]>;
} {
  const [signatures, forms] = [new Map<string, Member>(), new Map<string, Member[]>()];
  for (const routine of chapters.flatMap(({ routines }) => routines)) {
    const usual = signatures.get(routine.name);
    if (usual === undefined) signatures.set(routine.name, routine);
    else forms.set(routine.name, [...(forms.get(routine.name) ?? [usual]), routine]);
  }
  return { chapters, signatures, forms };
}
