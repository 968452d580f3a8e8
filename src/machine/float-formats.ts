// The floating-point formats in which decks sometimes spell a constant.
import { EBCDIC } from './character-codes.js';
import { wordCodingOf } from './words.js';

export interface FloatFormat {
  readonly title: string;
  /** The number in one word or two. Undefined unless it is finite and normalised, as a real constant would be. */
  read(words: readonly number[]): number | undefined;
}

function fitsWord(word: number): boolean {
  return word >= -(2 ** 31) && word < 2 ** 32;
}

function bytesOf(words: readonly number[]): number[] {
  return words.flatMap((word) => [24, 16, 8, 0].map((shift) => (word >>> shift) & 0xff));
}

/** Whether a word's bytes can all be printed, as those of Z40404040 can. */
export function isEbcdicText(word: number): boolean {
  return bytesOf([word]).every((code) => /[ -~]/.test(EBCDIC.characters[code]));
}

/** A sign, a power of 16 and a fraction. */
export function ibmNumber(words: readonly number[]): number {
  const [first, ...rest] = bytesOf(words);
  const fraction = rest.reduceRight((sum, code) => (sum + code) / 256, 0);
  return (first < 128 ? fraction : 0 - fraction) * 16 ** ((first % 128) - 64);
}

function ieeeNumber(words: readonly number[]): number | undefined {
  if (!words.every(fitsWord)) return undefined;
  const view = new DataView(Uint8Array.from(bytesOf(words)).buffer);
  const [number, least] = words.length === 1 ? [view.getFloat32(0), 2 ** -126] : [view.getFloat64(0), 2 ** -1022];
  return Number.isFinite(number) && Math.abs(number) >= least ? number : undefined;
}

const FIRST_DIGIT = 0xf00000;

export const IBM_HEXADECIMAL: FloatFormat = {
  title: 'IBM 360',
  read: (words) => (words.every(fitsWord) && words[0] & FIRST_DIGIT ? ibmNumber(words) : undefined),
};
export const IEEE_HIGH_FIRST: FloatFormat = { title: 'IEEE', read: ieeeNumber };
export const IEEE_LOW_FIRST: FloatFormat = { title: 'IEEE', read: (words) => ieeeNumber(words.toReversed()) };

/** Each word is a sign, a power of 2 and a whole number of 48 bits. A second word goes on from the first. */
export const CDC_FLOATS: FloatFormat = {
  title: 'CDC',
  read: (words) => {
    const values = words.map(wordCodingOf(60).valueOf);
    const [first, second = 0] = values.map((value) => {
      const magnitude = value < 0n ? -value : value;
      const biased = Number(magnitude >> 48n);
      return (
        Math.sign(Number(value)) * Number(BigInt.asUintN(48, magnitude)) * 2 ** (biased - (biased < 1024 ? 1023 : 1024))
      );
    });
    const isNormal = ((values[0] < 0n ? -values[0] : values[0]) >> 47n) % 2n === 1n;
    // The CDC's range goes a little beyond binary64's.
    return isNormal ? Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, first + second)) : undefined;
  },
};

/** A sign, a power of 2 and a fraction of 27 bits. The machines agree only on a positive REAL. */
export const FLOATS_OF_36_BITS: FloatFormat = {
  title: '36-bit',
  read: ([word, second]) => {
    const fraction = (word % 2 ** 27) / 2 ** 27;
    return second === undefined && fraction >= 0.5 ? fraction * 2 ** (Math.floor(word / 2 ** 27) - 128) : undefined;
  },
};
