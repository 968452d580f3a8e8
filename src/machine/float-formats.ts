// The floating-point formats of machines with 32-bit words, in which decks sometimes spell a constant.
import { EBCDIC } from './character-codes.js';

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
