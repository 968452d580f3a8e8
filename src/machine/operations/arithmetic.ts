import type { CharacterCode } from '../character-codes.js';
import type { Binary, FastPath, Pure, Unary } from './operation.js';

export const concatenate = (a: string, b: string): string => a + b;

export const decimal = (whole: number): string => `${whole}`;
export const fitted = (text: string, length: number): string => text.slice(0, length).padEnd(length);

/** Negative, zero or positive. The shorter is taken to be filled out with blanks. */
export function compareText(a: string, b: string): number {
  const length = Math.max(a.length, b.length);
  const [first, second] = [a.padEnd(length), b.padEnd(length)];
  return first < second ? -1 : first > second ? 1 : 0;
}

/** As `compareText`, in the order of a machine's own code. */
export function textComparisonIn({ characters }: CharacterCode): typeof compareText {
  return (a, b) => {
    for (let index = 0; index < a.length || index < b.length; index++) {
      const [first, second] = [a[index] ?? ' ', b[index] ?? ' '];
      if (first !== second) return characters.indexOf(first) - characters.indexOf(second) || compareText(first, second);
    }
    return 0;
  };
}

export const substring = (text: string, first: number, last: number): string =>
  text.slice(Math.max(0, first - 1), Math.max(0, last));

export const add: Binary = (a, b) => a + b;
export const subtract: Binary = (a, b) => a - b;
export const multiply: Binary = (a, b) => a * b;
export const divide: Binary = (a, b) => a / b;
export const negate: Unary = (x) => -x;
export const toSingle: Unary = (x) => Math.fround(x);
export const larger: Binary = (a, b) => (a > b ? a : b);
export const smaller: Binary = (a, b) => (a < b ? a : b);

/** JavaScript makes 1 to an infinite power a NaN. */
export const power: Binary = (a, b) => (a === 1 ? 1 : a ** b);

/** By repeated squaring, as compilers do it, so that X**2 is exactly X*X. */
export function wholePower(base: number, exponent: number): number {
  if (!Number.isSafeInteger(exponent)) return base ** exponent;
  let result = 1;
  let square = base;
  for (let rest = Math.abs(exponent); rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result *= square;
    square *= square;
  }
  return exponent < 0 ? 1 / result : result;
}

/** Changes no value, and tells the JavaScript engine that it is probably a small whole number. */
export const asWhole: FastPath = {
  usual: (x: number, keep: Unary) => ((x | 0) === x ? x | 0 : keep(x)),
  helper: (x: number) => x,
};

type Comparison = (a: number, b: number) => boolean;

export const equal: Comparison = (a, b) => a === b;
export const unequal: Comparison = (a, b) => a !== b;
export const less: Comparison = (a, b) => a < b;
export const atMost: Comparison = (a, b) => a <= b;
export const greater: Comparison = (a, b) => a > b;
export const atLeast: Comparison = (a, b) => a >= b;

export const COMPARISONS: Readonly<Record<string, Pure | undefined>> = {
  '.EQ.': equal,
  '.NE.': unequal,
  '.LT.': less,
  '.LE.': atMost,
  '.GT.': greater,
  '.GE.': atLeast,
};

export const not = (truth: boolean): boolean => !truth;
export const isTrue = (word: number): boolean => word !== 0;
export const truthWord = (truth: boolean): number => (truth ? 1 : 0);
export const negativeTruthWord = (truth: boolean): number => (truth ? -1 : 0);

/** Counts from 1, and gives 0 for what is not in the list. */
export const positionIn = (list: readonly number[], value: number): number => list.indexOf(value) + 1;
