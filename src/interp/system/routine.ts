import type { NativeParameter, NativeSignature, NativeValue, Words } from '../../common/native.js';
import type { Machine } from '../../machine/machine.js';
import type { Integers } from '../../machine/operations/integers.js';
import type { ConsolePanel } from '../control.js';

/** What the system's routines share during one run. */
export interface System {
  readonly machine: Machine;
  readonly integers: Integers;
  readonly panel: ConsolePanel;
  readonly commandLine: readonly string[];
  readonly now: () => Date;
  readonly started: number;
  /** The state of the generator that RAN, RANF and RAND share. */
  seed: number;
  /** When DTIME was last called, in seconds from the start. */
  lap: number;
}

/** One form of a routine, under one name or several. */
export interface SystemRoutine extends Omit<NativeSignature, 'name' | 'parameters' | 'section'> {
  readonly names: string;
  readonly parameters?: readonly NativeParameter[];
  readonly body: (system: System, values: readonly NativeValue[]) => number | void;
}

/** Sets the first word of each argument. */
export function answer(targets: readonly NativeValue[], ...numbers: number[]): void {
  targets.forEach((target, index) => ((target as Words)[0] = numbers[index]));
}

export function answers(...names: string[]): NativeParameter[] {
  return names.map((name) => [name, 'integers']);
}
