// A word as a number, and as its bits.
//
// A cell of the store is a binary64, which is exact for whole numbers below 2**53. So on every machine but one, a word
// is simply its value in two's complement. The CDC's has 60 bits. One that is too large to be itself is kept as the
// binary64 whose bits are those of 2**800 plus the word's magnitude, with the word's sign. No sum that a program makes
// comes near such numbers, and they are in the same order as the words that they stand for. So copying, comparing and
// IF (A-B) work on them as they are, and only the slow path of an integer operation has to unpack them.
//
// The CDC used ones' complement, and its programs write -77B for a mask. So it has a second zero, with every bit set.
// JavaScript's own -0 would not survive, so that word is kept as the negative number nearest to zero.

export interface WordCoding {
  readonly bits: number;
  /** The word's value, exactly. */
  readonly valueOf: (word: number) => bigint;
  /** The word that holds a value, which wraps if it must. */
  readonly withValue: (value: bigint) => number;
  /** The word's bits, as a number that is never negative. */
  readonly bitsOf: (word: number) => bigint;
  readonly withBits: (bits: bigint) => number;
}

export const WIDEST_EXACT = 53;

/** Anything that is not finite counts as zero. */
export function wholePart(x: number): bigint {
  return Number.isFinite(x) ? BigInt(Math.trunc(x)) : 0n;
}

function twosComplement(bits: number): WordCoding {
  const withValue = (value: bigint): number => Number(BigInt.asIntN(bits, value));
  return {
    bits,
    valueOf: wholePart,
    withValue,
    bitsOf: (word) => BigInt.asUintN(bits, wholePart(word)),
    withBits: withValue,
  };
}

const FIRST_PACKED = 2 ** 800;
const PACKED_BASE = BigInt(800 + 1023) << 52n;
const LARGEST_PLAIN = BigInt(Number.MAX_SAFE_INTEGER);
const MINUS_ZERO = -Number.MIN_VALUE;

function onesComplement(bits: number): WordCoding {
  const view = new DataView(new ArrayBuffer(8));
  const all = (1n << BigInt(bits)) - 1n;
  const largest = all >> 1n;
  const packed = (magnitude: bigint): number =>
    magnitude <= LARGEST_PLAIN
      ? Number(magnitude)
      : (view.setBigUint64(0, PACKED_BASE + magnitude), view.getFloat64(0));
  const valueOf = (word: number): bigint => {
    if (!(Math.abs(word) >= FIRST_PACKED)) return wholePart(word);
    view.setFloat64(0, Math.abs(word));
    const magnitude = (view.getBigUint64(0) - PACKED_BASE) & largest;
    return word < 0 ? -magnitude : magnitude;
  };
  const withBits = (given: bigint): number => {
    const pattern = given & all;
    return pattern === all ? MINUS_ZERO : pattern > largest ? -packed(all - pattern) : packed(pattern);
  };
  // A carry out of the top comes round to the bottom, so sums are taken modulo the word of all ones.
  const patternOf = (value: bigint): bigint => ((value % all) + all) % all;
  return {
    bits,
    valueOf,
    withValue: (value) => withBits(patternOf(value)),
    bitsOf: (word) => (word === MINUS_ZERO ? all : patternOf(valueOf(word))),
    withBits,
  };
}

export function wordCodingOf(wordBits: number): WordCoding {
  return wordBits > WIDEST_EXACT ? onesComplement(wordBits) : twosComplement(wordBits);
}
