// How the machines that address bytes keep a REAL and a DOUBLE PRECISION.
//
// Arithmetic is always done in binary64. A format says how a REAL result is rounded, and turns numbers into patterns of
// bits and back. A pattern is given as 32-bit integers, as the machine would load them from rising addresses.
import { toSingle } from './operations/arithmetic.js';
import type { Binary, Operation, Unary } from './operations/operation.js';

export interface FloatingPoint {
  /** Whether a DataView can read and write the format by itself. */
  readonly isIeee: boolean;
  /** Rounds a REAL result to 24 bits, within the machine's range. */
  readonly round: Operation;
  /** Rounds it to what four bytes hold, which may be less. */
  readonly roundToBytes: Operation;
  readonly single: Unary;
  readonly singleBits: Unary;
  readonly double: Binary;
  readonly doubleBits: readonly [first: Unary, second: Unary];
  readonly smallest: number;
  readonly largest: number;
}

const TWO_32 = 2 ** 32;

export function ieee(isLittleEndian: boolean): FloatingPoint {
  const view = new DataView(new ArrayBuffer(8));
  const half =
    (offset: number): Unary =>
    (x) => (view.setFloat64(0, x, isLittleEndian), view.getInt32(offset, isLittleEndian));
  return {
    isIeee: true,
    round: toSingle,
    roundToBytes: toSingle,
    single: (bits) => (view.setInt32(0, bits), view.getFloat32(0)),
    singleBits: (x) => (view.setFloat32(0, x), view.getInt32(0)),
    double: (first, second) => {
      view.setInt32(0, first, isLittleEndian);
      view.setInt32(4, second, isLittleEndian);
      return view.getFloat64(0, isLittleEndian);
    },
    doubleBits: [half(0), half(4)],
    smallest: 2 ** -126,
    largest: (2 - 2 ** -23) * 2 ** 127,
  };
}

const highWord = ieee(false).doubleBits[0];

/** The least power of two that is above a magnitude. */
function exponentOf(magnitude: number): number {
  return (highWord(magnitude) >>> 20) - 1022;
}

const LEAST_POWER = -320;
/** Looking a power up is many times quicker than raising to it. */
const POWERS = Float64Array.from({ length: 1 - 2 * LEAST_POWER }, (_, index) => 2 ** (index + LEAST_POWER));
const twoTo: Unary = (power) => POWERS[power - LEAST_POWER];

// The IBM 360: a sign, a power of 16 in excess 64, and a fraction of 24 or 56 bits.

const HEX_SMALLEST = 16 ** -65;
const HEX_BEYOND = 16 ** 63;
const HEX_LARGEST = (1 - 2 ** -24) * HEX_BEYOND;

const hexPowerOf: Unary = (magnitude) => (exponentOf(magnitude) + 3) >> 2;

function hexDouble(first: number, second: number): number {
  const magnitude = ((first & 0xffffff) + (second >>> 0) / TWO_32) * twoTo(4 * ((first >>> 24) & 127) - 280);
  return first < 0 ? 0 - magnitude : magnitude;
}

/** The format has no infinity, so what is too large becomes the largest number, as the 360's library made it. */
function hexFirst(x: number): number {
  const magnitude = Math.abs(x);
  if (magnitude < HEX_SMALLEST) return 0;
  const sign = x < 0 ? 1 << 31 : 0;
  if (!(magnitude < HEX_BEYOND)) return sign | 0x7fffffff;
  const power = hexPowerOf(magnitude);
  return sign | ((power + 64) << 24) | (magnitude * twoTo(24 - 4 * power));
}

function hexSecond(x: number): number {
  const magnitude = Math.abs(x);
  if (magnitude < HEX_SMALLEST) return 0;
  return magnitude < HEX_BEYOND ? (((magnitude * twoTo(24 - 4 * hexPowerOf(magnitude))) % 1) * TWO_32) | 0 : -8;
}

function toSixHexDigits(x: number): number {
  const magnitude = Math.abs(x);
  if (magnitude < HEX_SMALLEST) return 0;
  if (!(magnitude < HEX_BEYOND)) return x * Infinity;
  const scale = twoTo(24 - 4 * hexPowerOf(magnitude));
  return (Math.sign(x) * Math.round(magnitude * scale)) / scale;
}

/** Rounds as binary32 would if its range were the 360's. */
function toWideSingle(x: number): number {
  const magnitude = Math.abs(x);
  if (magnitude < HEX_SMALLEST) return 0;
  if (!(magnitude < HEX_BEYOND)) return x * Infinity;
  const scale = twoTo(exponentOf(magnitude));
  return Math.fround(x / scale) * scale;
}

export const HEXADECIMAL: FloatingPoint = {
  isIeee: false,
  round: {
    usual: (x: number, wide: Unary) => ((x * x > 1e-74 && x * x < 1e76) || x === 0 ? Math.fround(x) : wide(x)),
    helper: toWideSingle,
  },
  roundToBytes: toSixHexDigits,
  single: (bits) => hexDouble(bits, 0),
  singleBits: (x) => hexFirst(toSixHexDigits(x)),
  double: hexDouble,
  doubleBits: [hexFirst, hexSecond],
  smallest: HEX_SMALLEST,
  largest: HEX_LARGEST,
};

// The VAX's F and D: a sign, a power of 2 in excess 128, and a fraction whose first bit is not stored. They are kept as
// 16-bit pieces with the most significant first, so each 32-bit integer has its halves exchanged.

const VAX_SMALLEST = 2 ** -128;
const VAX_BEYOND = 2 ** 127;
/** A sign with no exponent, which was a fault to use. It stands for a NaN. */
const RESERVED_OPERAND = 0x8000;

const exchanged: Unary = (word) => (word << 16) | (word >>> 16);

function vaxDouble(first: number, second: number): number {
  const high = exchanged(first);
  const power = (high >>> 23) & 255;
  if (power === 0) return high < 0 ? NaN : 0;
  const magnitude = ((high & 0x7fffff) + 0x800000 + (exchanged(second) >>> 0) / TWO_32) * twoTo(power - 152);
  return high < 0 ? -magnitude : magnitude;
}

function vaxFirst(x: number): number {
  const magnitude = Math.abs(x);
  if (Number.isNaN(x)) return RESERVED_OPERAND;
  if (magnitude < VAX_SMALLEST) return 0;
  const sign = x < 0 ? 1 << 31 : 0;
  if (magnitude >= VAX_BEYOND) return exchanged(sign | 0x7fffffff);
  const power = exponentOf(magnitude);
  return exchanged(sign | ((power + 128) << 23) | ((magnitude * twoTo(24 - power)) & 0x7fffff));
}

function vaxSecond(x: number): number {
  const magnitude = Math.abs(x);
  if (!(magnitude >= VAX_SMALLEST && magnitude < VAX_BEYOND)) return 0;
  return exchanged(((magnitude * twoTo(24 - exponentOf(magnitude))) % 1) * TWO_32);
}

export const VAX_FLOATS: FloatingPoint = {
  isIeee: false,
  round: toSingle,
  roundToBytes: toSingle,
  single: (bits) => vaxDouble(bits, 0),
  singleBits: (x) => vaxFirst(Math.fround(x)),
  double: vaxDouble,
  doubleBits: [vaxFirst, vaxSecond],
  smallest: VAX_SMALLEST,
  largest: (1 - 2 ** -24) * VAX_BEYOND,
};
