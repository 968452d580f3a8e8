// INTEGER*8. No one number of JavaScript's holds 64 bits, so a value is two, as a complex one is: the binary64 nearest
// to it, and the small rest. Whatever needs no more than 53 bits, such as a subscript, uses the first and nothing else.
import { wholePart } from '../words.js';
import type { Binary } from './operation.js';

/** An exact operation on whole numbers. Its result is wrapped afterwards. */
export type LongOperation = (...operands: bigint[]) => bigint;

type OfParts = (...parts: number[]) => number;

export function longOf(nearest: number, rest: number): bigint {
  return wholePart(nearest) + wholePart(rest);
}

export function longParts(value: bigint): [nearest: number, rest: number] {
  const wrapped = BigInt.asIntN(64, value);
  return [Number(wrapped), Number(wrapped - BigInt(Number(wrapped)))];
}

/** The functions that give each part of a result, from the two parts of each operand in turn. */
export function longFunctions(operation: LongOperation): readonly [OfParts, OfParts] {
  const result = (parts: number[]): number[] =>
    longParts(operation(...parts.flatMap((part, index) => (index % 2 === 0 ? longOf(part, parts[index + 1]) : []))));
  return [(...parts) => result(parts)[0], (...parts) => result(parts)[1]];
}

// To and from the two halves that memory holds.

export const nearestOfHalves: Binary = (high, low) => high * 4294967296 + (low >>> 0);
export const restOfHalves: Binary = (high, low) => high * 4294967296 - (high * 4294967296 + (low >>> 0)) + (low >>> 0);
export const lowHalf: Binary = (nearest, rest) => ((nearest | 0) + rest) | 0;
export const highHalf: Binary = (nearest, rest) =>
  (Math.floor(nearest / 4294967296) + Math.floor(((nearest >>> 0) + rest) / 4294967296)) | 0;

/** It has the sign of the true difference. */
export const longDifference = (a: number, aRest: number, b: number, bRest: number): number =>
  a === b ? aRest - bRest : a - b;

function raised(base: bigint, exponent: bigint): bigint {
  if (exponent < 0n) return base * base === 1n ? raised(base, -exponent) : 0n;
  if (exponent === 0n) return 1n;
  return BigInt.asIntN(64, raised(BigInt.asIntN(64, base * base), exponent / 2n) * (exponent % 2n === 1n ? base : 1n));
}

/** A divisor of zero has been dealt with. */
export const LONG_OPERATORS: Readonly<Record<string, LongOperation>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0n ? 0n : a / b),
  '**': raised,
  '.AND.': (a, b) => a & b,
  '.OR.': (a, b) => a | b,
  '.XOR.': (a, b) => a ^ b,
  '.NEQV.': (a, b) => a ^ b,
};

const magnitude = (x: bigint): bigint => (x < 0n ? -x : x);
const shifted = (x: bigint, count: bigint): bigint => (magnitude(count) > 63n ? 0n : BigInt.asUintN(64, x) << count);

/** Each intrinsic function of whole numbers, under the first of its names. */
export const LONG_INTRINSICS: Readonly<Record<string, LongOperation | undefined>> = {
  ABS: magnitude,
  MOD: (a, b) => (b === 0n ? 0n : a % b),
  SIGN: (a, b) => (b < 0n ? -magnitude(a) : magnitude(a)),
  DIM: (a, b) => (a > b ? a - b : 0n),
  MAX: (...all) => all.reduce((a, b) => (a > b ? a : b)),
  MIN: (...all) => all.reduce((a, b) => (a < b ? a : b)),
  IAND: (...all) => all.reduce((a, b) => a & b),
  IOR: (...all) => all.reduce((a, b) => a | b),
  IEOR: (...all) => all.reduce((a, b) => a ^ b),
  NOT: (x) => ~x,
  ISHFT: shifted,
  SHIFT: shifted,
  RSHIFT: (x, count) => x >> BigInt.asUintN(6, count),
  IBSET: (x, bit) => x | shifted(1n, bit),
  IBCLR: (x, bit) => x & ~shifted(1n, bit),
  IBITS: (x, bit, count) => shifted(x, -bit) & ~shifted(-1n, count),
  BTEST: (x, bit) => shifted(x, -bit) & 1n,
};
