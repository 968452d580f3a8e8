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
}

/** Products of numbers below this are exact, and two such halves make the widest word. */
const HALF = 2 ** 24;

export function integersOf(wordBits: number): Integers {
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
    ...(wordBits === 32 ? NATIVE_WIDTH : otherWidth(wrap, product)),
    divide: {
      usual: (a: number, b: number, wide: Binary) =>
        (a | 0) === a && (b | 0) === b && b > 0 ? ((a | 0) / (b | 0)) | 0 : wide(a, b),
      helper: (a: number, b: number) => wrap(a / b),
    },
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
    truncate: { usual: (x: number, wide: Unary) => (x > -2e9 && x < 2e9 ? x | 0 : wide(x)), helper: wrap },
  };
}

/** Which of these an operation is, on any machine. While nothing wraps, they are those of mathematics. */
export function linearKindOf(operation: Pure): 'add' | 'subtract' | 'multiply' | undefined {
  const kinds = ['add', 'subtract', 'multiply'] as const;
  return kinds.find((kind) => operation === NATIVE_WIDTH[kind] || operation === OTHER_WIDTH[kind]);
}

function wrappingPower(base: number, exponent: number, product: Binary): number {
  if (exponent < 0 && Math.abs(base) !== 1) return 0;
  let result = 1;
  let square = base;
  for (let rest = Math.abs(exponent); rest >= 1 && rest < Infinity; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result = product(result, square);
    square = product(square, square);
  }
  return result;
}

/** The divisor is not zero. The remainder of two small numbers is much the quicker. */
export const remainder: Operation = {
  usual: (a: number, b: number, wide: Binary) =>
    (a | 0) === a && (b | 0) === b ? ((a | 0) % (b | 0)) | 0 : wide(a, b),
  // A quotient of words of up to 48 bits is never rounded across a whole number.
  helper: (a: number, b: number) => a - Math.trunc(a / b) * b,
};
