// Checks on the values of arguments. A body makes them all before it changes anything, so a bad call does nothing.
import { counted } from '../common/diagnostic.js';
import type { NativeCaller, NativeSignature, NativeValue, Words } from '../common/native.js';
import type { Point } from '../devices/frame.js';

/** Abandons a call, and lets the run go on. Whoever catches it adds the routine's name and the card. */
export class BadCall extends Error {
  constructor(
    message: string,
    /** The name of the parameter to point at. */
    readonly parameter?: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** A number for a message, without the noise in its last digits. */
export function shown(value: number): string {
  if (Number.isNaN(value)) return 'not a number';
  if (!Number.isFinite(value)) return 'infinite';
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(7))).toUpperCase();
}

export function mustBe(requirement: string, parameter: string, value: number, hint?: string): BadCall {
  return new BadCall(`${parameter} is ${shown(value)}, but must be ${requirement}`, parameter, hint);
}

/** The store is untyped, so even an INTEGER argument can hold a fraction or an infinity. */
export function requireNumbers({ parameters }: NativeSignature, values: readonly NativeValue[]): void {
  for (let index = 0; index < parameters.length; index++) {
    const [name, kind] = parameters[index];
    const value = values[index];
    if (typeof value !== 'number') continue;
    if (!Number.isFinite(value)) throw notFinite(name, value);
    if (kind === 'integer' && !Number.isSafeInteger(value)) throw mustBe('an INTEGER', name, value);
  }
}

export function notFinite(parameter: string, value: number, subscripts?: string): BadCall {
  const name = subscripts === undefined ? parameter : `${parameter}(${subscripts})`;
  return new BadCall(`${name} is ${shown(value)}`, parameter, 'look for an overflow or a division by zero');
}

export function requireRange(parameter: string, value: number, least: number, most = Infinity): void {
  if (value >= least && value <= most) return;
  throw mustBe(most === Infinity ? `at least ${least}` : `from ${least} to ${most}`, parameter, value);
}

export function requirePositive(parameter: string, value: number): void {
  if (!(value > 0)) throw mustBe('greater than 0', parameter, value);
}

/** Checks a pair of subscripts, such as M and N, that bound part of an array. */
export function requireSpan(firstName: string, first: number, lastName: string, last: number): void {
  requireRange(firstName, first, 1);
  if (first > last) throw mustBe(`no greater than ${lastName}, which is ${last}`, firstName, first);
}

/** Elements M to N of an array, counted from 1. */
export function elementsOf(parameter: string, words: Words, m: number, n: number): number[] {
  requireSpan('M', m, 'N', n);
  if (n > words.length) {
    throw new BadCall(`N is ${n}, but ${parameter} has only ${counted(words.length, 'element')}`, 'N');
  }
  const elements = Array.from(words.subarray(m - 1, n));
  const bad = elements.findIndex((element) => !Number.isFinite(element));
  if (bad >= 0) throw notFinite(parameter, elements[bad], String(m + bad));
  return elements;
}

/** Points M to N of a pair of arrays. */
export function pointsOf(xs: Words, ys: Words, m: number, n: number, [xName, yName] = ['XV', 'YV']): Point[] {
  const abscissae = elementsOf(xName, xs, m, n);
  return elementsOf(yName, ys, m, n).map((y, index) => [abscissae[index], y]);
}

const MOST_FROM_ONE_CARD = 5;

/** Reports bad calls, but only the first few from each card, since a card in a loop can make millions. */
export class Complaints {
  private readonly counts = new Map<string, number>();
  private unreported = 0;

  constructor(private readonly caller: NativeCaller) {}

  report({ name, parameters }: NativeSignature, { message, parameter, hint }: BadCall): void {
    const { file, line } = this.caller.place().card;
    const key = `${name} ${parameter} ${line} ${file}`;
    const count = (this.counts.get(key) ?? 0) + 1;
    this.counts.set(key, count);
    if (count > MOST_FROM_ONE_CARD) {
      this.unreported++;
      return;
    }
    const index = parameters.findIndex(([candidate]) => candidate === parameter);
    this.caller.report('warning', `${name}: ${message}`, hint, index < 0 ? undefined : index);
  }

  /** For the summary of the run. */
  remarks(): string[] {
    return this.unreported === 0 ? [] : [`${counted(this.unreported, 'more warning')} from the same cards not shown`];
  }
}
