import type { Routine } from '../../../drawing/library/routine.js';
import { numbers } from '../arguments.js';
import { routine, type Kernel } from '../kernel.js';

type Body = (kernel: Kernel, ...values: number[]) => void;

/** Gives the function that makes routines whose arguments are all plain numbers, from a list of their names. */
export function commandMaker(
  section: string,
): (name: string, parameters: string, summary: string, body: Body) => Routine<Kernel> {
  return (name, parameters, summary, body) =>
    routine({ name, parameters: numbers(parameters), section, summary, body });
}
