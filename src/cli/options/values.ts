// Parsers for the values of options. Commander puts the option and its value in front of each complaint.
import { InvalidArgumentError, Option } from 'commander';
import { didYouMean } from '../../common/suggest.js';

type Parser<Value> = (text: string) => Value;

function numberIn(text: string): number {
  return /^\s*(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?\s*$/i.test(text) ? Number(text) : NaN;
}

export function wholeNumber(least: number, most?: number): Parser<number> {
  return (text) => {
    const number = numberIn(text);
    if (Number.isSafeInteger(number) && number >= least && number <= (most ?? Infinity)) return number;
    const range = most === undefined ? `of ${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

export function positiveNumber(text: string): number {
  const number = numberIn(text);
  if (number > 0 && number < Infinity) return number;
  throw new InvalidArgumentError('Give a number above 0.');
}

export function numberFromZero(text: string): number {
  if (numberIn(text) < Infinity) return numberIn(text);
  throw new InvalidArgumentError('Give a number of 0 or more.');
}

export function oneOf<Name extends string>(names: readonly Name[], plural: string): Parser<Name> {
  return (text) => {
    const word = text.trim().toLowerCase();
    const name = names.find((known) => known === word);
    if (name !== undefined) return name;
    const guess = didYouMean(word, names);
    throw new InvalidArgumentError(`The ${plural} are ${names.join(', ')}${guess === undefined ? '.' : `: ${guess}`}`);
  };
}

/** An option that takes one of some names, in either case, since KDF9 is written in capitals everywhere else. */
export function choice(flags: string, description: string, names: readonly string[]): Option {
  return new Option(flags, description).choices(names).argParser(oneOf(names, 'choices'));
}

/** A list with commas between. The option may be repeated, and the lists add up. */
export function listOf<Value>(parse: Parser<Value>): (text: string, earlier?: Value[]) => Value[] {
  return (text, earlier = []) => [...new Set([...earlier, ...text.split(',').map(parse)])];
}

export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

/** The two sides of the first equals sign. */
export function pairOf(text: string, form: string): [string, string] {
  const match = /^([^=]+)=(.+)$/s.exec(text);
  if (match === null) throw new InvalidArgumentError(`Give ${form}.`);
  return [match[1], match[2]];
}
