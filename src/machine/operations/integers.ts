import { wholePart, WIDEST_EXACT, wordCodingOf, type WordCoding } from '../words.js';
import { add, multiply, subtract } from './arithmetic.js';
import type { Binary, Operation, Pure, Unary } from './operation.js';

/** Whole numbers that wrap exactly at a machine's word length, as period random number generators need. */
export interface Integers {
  readonly add: Operation;
  readonly subtract: Operation;
  readonly multiply: Operation;
  /** The divisor is not zero. */
  readonly divide: Operation;
  /** Drops any fraction and wraps. */
  readonly truncate: Operation;
  readonly power: Binary;
  readonly and: Binary;
  readonly or: Binary;
  readonly xor: Binary;
  readonly not: Unary;
  /** Left for a positive count, and right, bringing in zeros, for a negative one. */
  readonly shift: Binary;
  /** Right, bringing in copies of the sign. */
  readonly shiftRight: Binary;
  /** The divisor is not zero. */
  readonly remainder: Operation;
  readonly coding: WordCoding;
}

/** Products of numbers below this are exact, and two such halves make the widest word. */
const HALF = 2 ** 24;

export function integersOf(wordBits: number): Integers {
  const coding = wordCodingOf(wordBits);
  if (wordBits > WIDEST_EXACT) return wideIntegers(coding);
  const modulus = 2 ** wordBits;
  const wrap: Unary = (x) => {
    const whole = Math.trunc(x);
    const rest = Math.abs(whole) < modulus ? whole : whole % modulus;
    return (rest >= modulus / 2 ? rest - modulus : rest < -modulus / 2 ? rest + modulus : rest) || 0;
  };
  const product: Binary = (a, b) => {
    if (Math.abs(a * b) <= Number.MAX_SAFE_INTEGER) return wrap(a * b);
    const [aLow, bLow] = [a % HALF, b % HALF];
    const middle = ((a - aLow) / HALF) * bLow + ((b - bLow) / HALF) * aLow;
    return wrap((middle % HALF) * HALF + aLow * bLow);
  };
  const bitwise =
    (combine: Binary): Binary =>
    (a, b) =>
      combine(Math.floor(a / HALF), Math.floor(b / HALF)) * HALF + (combine(a, b) & (HALF - 1));
  return {
    ...(wordBits === 32 ? NATIVE_WIDTH : wordBits === 16 ? HALF_WIDTH : otherWidth(wrap, product)),
    coding,
    remainder: { usual: smallRemainder, helper: plainRemainder },
    shiftRight: (x, count) => Math.floor(x / 2 ** count) || 0,
    divide: { usual: smallQuotient, helper: (a: number, b: number) => wrap(a / b) },
    power: (base, exponent) => wrappingPower(base, exponent, product),
    and: bitwise((a, b) => a & b),
    or: bitwise((a, b) => a | b),
    xor: bitwise((a, b) => a ^ b),
    not: (x) => -1 - x,
    shift: (x, count) => wrap((x < 0 ? x + modulus : x) * 2 ** count),
  };
}

type Basics = Pick<Integers, 'add' | 'subtract' | 'multiply' | 'truncate'>;

const NATIVE_WIDTH: Basics = {
  add: (a: number, b: number) => (a + b) | 0,
  subtract: (a: number, b: number) => (a - b) | 0,
  multiply: (a: number, b: number) => Math.imul(a, b),
  truncate: (x: number) => x | 0,
};

const HALF_WIDTH: Basics = {
  add: (a: number, b: number) => ((a + b) << 16) >> 16,
  subtract: (a: number, b: number) => ((a - b) << 16) >> 16,
  multiply: (a: number, b: number) => (Math.imul(a, b) << 16) >> 16,
  truncate: (x: number) => (x << 16) >> 16,
};

const OTHER_WIDTH = {
  add: (a: number, b: number, wide: Unary, x: number) => (((x = a + b) | 0) === x ? x | 0 : wide(x)),
  subtract: (a: number, b: number, wide: Unary, x: number) => (((x = a - b) | 0) === x ? x | 0 : wide(x)),
  multiply: (a: number, b: number, wide: Binary, x: number) => (((x = a * b) | 0) === x ? x | 0 : wide(a, b)),
} as const;

function otherWidth(wrap: Unary, product: Binary): Basics {
  return {
    add: { usual: OTHER_WIDTH.add, helper: wrap },
    subtract: { usual: OTHER_WIDTH.subtract, helper: wrap },
    multiply: { usual: OTHER_WIDTH.multiply, helper: product },
    truncate: { usual: smallTruncation, helper: wrap },
  };
}

/** A sum of the widest words may not be exact, so its helper is given the operands. */
const WIDEST = {
  add: (a: number, b: number, wide: Binary, x: number) => (((x = a + b) | 0) === x ? x | 0 : wide(a, b)),
  subtract: (a: number, b: number, wide: Binary, x: number) => (((x = a - b) | 0) === x ? x | 0 : wide(a, b)),
  multiply: OTHER_WIDTH.multiply,
} as const;

function wideIntegers(coding: WordCoding): Integers {
  const { bits, valueOf, withValue, bitsOf, withBits } = coding;
  const exactly =
    (plain: Binary, exact: (a: bigint, b: bigint) => bigint): Binary =>
    (a, b) => {
      const result = plain(a, b);
      const isPlain = Number.isSafeInteger(a) && Number.isSafeInteger(b) && Number.isSafeInteger(result);
      return isPlain ? result + 0 : withValue(exact(valueOf(a), valueOf(b)));
    };
  const bitwise =
    (plain: Binary, exact: (a: bigint, b: bigint) => bigint): Binary =>
    (a, b) =>
      a >>> 0 === a && b >>> 0 === b ? plain(a, b) >>> 0 : withBits(exact(bitsOf(a), bitsOf(b)));
  const product = exactly(multiply, (a, b) => a * b);
  const places = (count: number): bigint => wholePart(Math.max(-bits, Math.min(bits, count)));
  const quotient: Binary = (a, b) => (valueOf(b) === 0n ? 0 : withValue(valueOf(a) / valueOf(b)));
  return {
    coding,
    add: { usual: WIDEST.add, helper: exactly(add, (a, b) => a + b) },
    subtract: { usual: WIDEST.subtract, helper: exactly(subtract, (a, b) => a - b) },
    multiply: { usual: WIDEST.multiply, helper: product },
    divide: { usual: smallQuotient, helper: quotient },
    remainder: {
      usual: smallRemainder,
      helper: exactly(
        (a, b) => a % b,
        (a, b) => (b === 0n ? 0n : a % b),
      ),
    },
    truncate: { usual: smallTruncation, helper: (x: number) => withValue(valueOf(x)) },
    power: (base, exponent) => wrappingPower(base, exponent, product),
    and: bitwise(
      (a, b) => a & b,
      (a, b) => a & b,
    ),
    or: bitwise(
      (a, b) => a | b,
      (a, b) => a | b,
    ),
    xor: bitwise(
      (a, b) => a ^ b,
      (a, b) => a ^ b,
    ),
    not: (x) => withBits(~bitsOf(x)),
    shift: (x, count) => withBits(bitsOf(x) << places(count)),
    shiftRight: (x, count) => withBits(BigInt.asIntN(bits, bitsOf(x)) >> places(count)),
  };
}

/** Which of these an operation is, on any machine. While nothing wraps, they are those of mathematics. */
export function linearKindOf(operation: Pure): 'add' | 'subtract' | 'multiply' | undefined {
  const kinds = ['add', 'subtract', 'multiply'] as const;
  return kinds.find((kind) => [NATIVE_WIDTH, OTHER_WIDTH, WIDEST].some((width) => operation === width[kind]));
}

function wrappingPower(base: number, exponent: number, product: Binary): number {
  if (exponent < 0 && Math.abs(base) !== 1) return 0;
  let result = 1;
  let square = base;
  for (let rest = Math.abs(exponent); rest >= 1 && rest < Infinity; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result = product(result, square);
    if (rest >= 2) square = product(square, square);
  }
  return result;
}

// Each of these is much the quicker for small numbers, and leaves the rest to `wide`.

const smallTruncation = (x: number, wide: Unary): number => (x > -2e9 && x < 2e9 ? x | 0 : wide(x));
const smallQuotient = (a: number, b: number, wide: Binary): number =>
  (a | 0) === a && (b | 0) === b && b > 0 ? ((a | 0) / (b | 0)) | 0 : wide(a, b);
const smallRemainder = (a: number, b: number, wide: Binary): number =>
  (a | 0) === a && (b | 0) === b ? ((a | 0) % (b | 0)) | 0 : wide(a, b);

/** A quotient of words of up to 48 bits is never rounded across a whole number. */
const plainRemainder: Binary = (a, b) => a - Math.trunc(a / b) * b;

/** What an INTEGER of so many bytes keeps of a number. */
export const NARROWED: Readonly<Record<number, Unary | undefined>> = {
  1: (x) => (x << 24) >> 24,
  2: (x) => (x << 16) >> 16,
};
