// The form that every enquiry has: what is asked, an error number, and the answers.
import type { Words } from '../../../common/native.js';
import type { Routine } from '../../../drawing/library/routine.js';
import { answer, NCAR_GKS, numbers, storage, type EnquiryAnswer } from '../arguments.js';
import type { Kernel } from '../kernel.js';

/** The answers, or the number of an error. */
export type Reply = readonly EnquiryAnswer[] | number;

export const NOT_OPEN = 25;
const NO_SUCH_MEMBER = 2002;

/** `inputs` and `outputs` are lists of names. An enquiry never complains: the program is to look at IERR. */
export function enquiry(
  name: string,
  inputs: string,
  outputs: string,
  summary: string,
  ask: (kernel: Kernel, ...values: number[]) => Reply,
  section = NCAR_GKS,
): Routine<Kernel> {
  const [asked, answered] = [numbers(inputs), storage(`IERR ${outputs}`)];
  return {
    name,
    parameters: [...asked, ...answered],
    section,
    summary,
    body(kernel, ...values) {
      const reply = ask(kernel, ...(values.slice(0, asked.length) as number[]));
      answer(answered, values.slice(asked.length) as Words[], typeof reply === 'number' ? [reply] : [0, ...reply]);
    },
  };
}

/** The length of a list and its Nth member. With an N of 0 only the length is wanted. */
export function memberOf(list: readonly number[], n: number): Reply {
  if (n === 0 || list.length === 0) return [list.length];
  return n < 0 || n > list.length ? NO_SUCH_MEMBER : [list.length, list[n - 1]];
}

export function oneTo(last: number): number[] {
  return Array.from({ length: last }, (_, index) => index + 1);
}
