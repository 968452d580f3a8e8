import type { Machine } from './machine.js';
import { WIDEST_EXACT, wordCodingOf, type WordCoding } from './words.js';

/** Text kept in numbers: a word is the signed integer of its packed characters. */
export class Hollerith {
  readonly perWord: number;
  /** A word of blanks. */
  readonly blank: number;
  private readonly codes = new Map<string, number>();
  /** What the code of each character of a word is multiplied by. */
  private readonly weights: readonly number[];
  private readonly modulus: number;
  /** Set if a word is too wide to be packed by adding. */
  private readonly wide?: WordCoding;

  constructor(private readonly machine: Machine) {
    const { code, charactersPerWord, wordBits, isLittleEndian } = machine;
    this.perWord = charactersPerWord;
    this.modulus = 2 ** wordBits;
    if (wordBits > WIDEST_EXACT) this.wide = wordCodingOf(wordBits);
    [...code.characters].forEach((character, number) => this.codes.set(character, number));
    this.weights = Array.from(
      { length: charactersPerWord },
      (_, index) => 2 ** (isLittleEndian ? index * code.bits : wordBits - (index + 1) * code.bits),
    );
    this.blank = this.packWord('');
  }

  /** One word, from the start of `text`, filled out with blanks. */
  packWord(text: string): number {
    if (this.wide) return this.packRight(text.slice(0, this.perWord).padEnd(this.perWord));
    let word = 0;
    for (let index = 0; index < this.perWord; index++) word += this.codeOf(text[index] ?? ' ') * this.weights[index];
    return this.signed(word);
  }

  /** `perWord` is less than a word holds for a type such as LOGICAL*1. */
  pack(text: string, words?: number, perWord = this.perWord): number[] {
    return Array.from({ length: words ?? Math.ceil(text.length / perWord) }, (_, index) =>
      this.packWord(text.slice(index * perWord, (index + 1) * perWord)),
    );
  }

  /** The first `count` characters of some words. */
  unpack(words: ArrayLike<number>, count: number, perWord = this.perWord): string {
    let text = '';
    if (this.wide) {
      // Zeros that fill out a word ended a line, and were not printed as the colons whose code they have.
      const wordAt = (index: number): string =>
        this.unpackRight(words[index], this.perWord).replace(/::+$/, '').padEnd(this.perWord);
      for (let index = 0; text.length < count; index++) text += wordAt(index).slice(0, perWord);
      return text.slice(0, count);
    }
    for (let index = 0; index < count; index++) {
      const word = this.unsigned(words[Math.floor(index / perWord)]);
      text += this.characterOf(word / this.weights[index % perWord]);
    }
    return text;
  }

  /** As the R descriptor packs: at the low end of the word, with zeros before. */
  packRight(text: string): number {
    const { bits } = this.machine.code;
    const codes = [...text.slice(-this.perWord)].map((character) => this.codeOf(character));
    if (this.wide) return this.wide.withBits(codes.reduce((word, code) => (word << BigInt(bits)) | BigInt(code), 0n));
    return this.signed(codes.reduce((word, code) => word * 2 ** bits + code, 0));
  }

  unpackRight(word: number, count: number): string {
    const { bits } = this.machine.code;
    const pattern = this.wide?.bitsOf(word) ?? BigInt(this.unsigned(word));
    const codeAt = (index: number): number =>
      Number(BigInt.asUintN(bits, pattern >> BigInt(bits * (count - 1 - index))));
    return Array.from({ length: count }, (_, index) => this.characterOf(codeAt(index))).join('');
  }

  /** The first character of some text that has no code, even as a capital. */
  firstLacking(text: string): string | undefined {
    return [...text].find((character) => !this.codes.has(character) && !this.codes.has(character.toUpperCase()));
  }

  private unsigned(word: number): number {
    const bits = Math.trunc(word) % this.modulus || 0;
    return bits < 0 ? bits + this.modulus : bits;
  }

  private signed(bits: number): number {
    return bits >= this.modulus / 2 ? bits - this.modulus : bits;
  }

  /** Undefined if the machine has no such code. */
  characterNumbered(code: number): string | undefined {
    return this.machine.code.characters[code];
  }

  private codeOf(character: string): number {
    const { codes } = this;
    return codes.get(character) ?? codes.get(character.toUpperCase()) ?? codes.get('?') ?? 0;
  }

  private characterOf(shifted: number): string {
    const { characters } = this.machine.code;
    return characters[Math.floor(shifted) % characters.length];
  }
}
