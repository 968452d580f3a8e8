import type { Machine } from './machine.js';

/** Text kept in numbers: a word is the signed integer of its packed characters. */
export class Hollerith {
  readonly perWord: number;
  /** A word of blanks. */
  readonly blank: number;
  private readonly codes = new Map<string, number>();
  /** What the code of each character of a word is multiplied by. */
  private readonly weights: readonly number[];
  private readonly modulus: number;

  constructor(private readonly machine: Machine) {
    const { code, charactersPerWord, wordBits, isLittleEndian } = machine;
    this.perWord = charactersPerWord;
    this.modulus = 2 ** wordBits;
    [...code.characters].forEach((character, number) => this.codes.set(character, number));
    this.weights = Array.from(
      { length: charactersPerWord },
      (_, index) => 2 ** (isLittleEndian ? index * code.bits : wordBits - (index + 1) * code.bits),
    );
    this.blank = this.packWord('');
  }

  /** One word, from the start of `text`, filled out with blanks. */
  packWord(text: string): number {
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
    for (let index = 0; index < count; index++) {
      const word = this.unsigned(words[Math.floor(index / perWord)]);
      text += this.characterOf(word / this.weights[index % perWord]);
    }
    return text;
  }

  /** As the R descriptor packs: at the low end of the word, with zeros before. */
  packRight(text: string): number {
    const base = this.machine.code.characters.length;
    return this.signed([...text.slice(-this.perWord)].reduce((word, next) => word * base + this.codeOf(next), 0));
  }

  unpackRight(word: number, count: number): string {
    const base = this.machine.code.characters.length;
    const bits = this.unsigned(word);
    return Array.from({ length: count }, (_, index) => this.characterOf(bits / base ** (count - 1 - index))).join('');
  }

  /** The bits of a word, as a number that is never negative. */
  unsigned(word: number): number {
    const bits = Math.trunc(word) % this.modulus || 0;
    return bits < 0 ? bits + this.modulus : bits;
  }

  signed(bits: number): number {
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
