// Checks on the values of arguments. A body makes them all before it changes anything, so a bad call does nothing.
import { counted } from '../../common/diagnostic.js';
import type { NativeSignature, NativeValue, Text, Words } from '../../common/native.js';
import type { Point } from '../../devices/frame.js';

/** Abandons a call, and lets the run go on. Whoever catches it adds the routine's name and the card. */
export class BadCall extends Error {
  /**
   * Set if these arguments are enough to make the call wrong, whatever the program has done before, so that `check`
   * may report it. An array counts by its length, and never by what it holds.
   */
  grounds?: readonly string[];

  constructor(
    message: string,
    /** The name of the parameter to point at. */
    readonly parameter?: string,
    readonly hint?: string,
  ) {
    super(message);
  }

  dueOnlyTo(...parameters: readonly string[]): this {
    this.grounds = parameters;
    return this;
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
    if (!Number.isFinite(value)) throw notFinite(name, value).dueOnlyTo(name);
    if (kind === 'integer' && !Number.isSafeInteger(value)) throw mustBe('an INTEGER', name, value).dueOnlyTo(name);
  }
}

export function notFinite(parameter: string, value: number, subscripts?: string): BadCall {
  const name = subscripts === undefined ? parameter : `${parameter}(${subscripts})`;
  return new BadCall(`${name} is ${shown(value)}`, parameter, 'look for an overflow or a division by zero');
}

/** The bounds must be the same in every call. */
export function requireRange(parameter: string, value: number, least: number, most = Infinity): void {
  if (value >= least && value <= most) return;
  throw mustBe(most === Infinity ? `at least ${least}` : `from ${least} to ${most}`, parameter, value).dueOnlyTo(
    parameter,
  );
}

export function requirePositive(parameter: string, value: number): void {
  if (!(value > 0)) throw mustBe('greater than 0', parameter, value).dueOnlyTo(parameter);
}

/** Checks a pair of subscripts, such as M and N, that bound part of an array. */
export function requireSpan(firstName: string, first: number, lastName: string, last: number): void {
  requireRange(firstName, first, 1);
  if (first > last)
    throw mustBe(`no greater than ${lastName}, which is ${last}`, firstName, first).dueOnlyTo(firstName, lastName);
}

/** Checks that the parameter which counts the characters of PHRASE asks for no more than it has. */
export function requireCharacters(parameter: string, count: number, phrase: Text): void {
  if (count <= phrase.length) return;
  throw new BadCall(
    `${parameter} is ${count}, but PHRASE holds only ${counted(phrase.length, 'character')}`,
    parameter,
  ).dueOnlyTo(parameter, 'PHRASE');
}

/** Checks that an array has as many elements as N says. */
export function requireElements(parameter: string, words: Words, n: number): void {
  if (n <= words.length) return;
  throw new BadCall(`N is ${n}, but ${parameter} has only ${counted(words.length, 'element')}`, 'N').dueOnlyTo(
    'N',
    parameter,
  );
}

/** Elements M to N of an array, counted from 1. */
export function elementsOf(parameter: string, words: Words, m: number, n: number): number[] {
  requireSpan('M', m, 'N', n);
  requireElements(parameter, words, n);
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
