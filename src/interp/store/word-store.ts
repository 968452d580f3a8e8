// The store of a program that is kept in words.
//
// A word is one cell of a Float64Array, and holds a value, not a pattern of bits. Every INTEGER is exact there
// (machine/words.ts). So is Hollerith text, which is the integer of its packed characters, and which therefore survives
// being copied and compared. DOUBLE PRECISION and COMPLEX take two cells, as they took two words, so that what follows
// them in a block lines up. The price is that a REAL seen as an INTEGER shows its value, and not its exponent and
// fraction.
//
// CHARACTER data cannot overlay numbers here, so it loses nothing by having a store apart, with a cell for each
// character. That store is reached only through this class, and so is free to grow.
import { enforce, type Limits } from '../../common/limits.js';
import type { Text } from '../../common/native.js';
import type { SizedType } from '../../machine/byte-coding.js';
import type { Machine } from '../../machine/machine.js';
import { perform } from '../../machine/operations/operation.js';
import { WIDEST_EXACT, wordCodingOf, type WordCoding } from '../../machine/words.js';
import type { Program } from '../../resolver/code.js';
import { wordsIn } from '../../resolver/types.js';
import { keeping, Store, wordsForArrays } from './store.js';

const BLANK = 32;
/** String.fromCharCode takes only so many arguments. */
const PIECE = 8192;

export class WordStore extends Store {
  readonly view = new DataView(new ArrayBuffer(0));
  readonly coding = undefined;
  readonly arraysStart = this.wordFramesEnd;
  private readonly wordCoding: WordCoding;
  private characters: Uint16Array;
  private charactersUsed: number;

  constructor(
    program: Program,
    machine: Machine,
    private readonly limits: Limits,
  ) {
    super(program, machine, wordsForArrays(program, limits));
    this.wordCoding = wordCodingOf(machine.wordBits);
    this.characters = new Uint16Array(program.characters).fill(BLANK);
    this.charactersUsed = program.characters;
    this.initialise(this.words);
  }

  reload(): void {
    const { words, characters, program } = this;
    const [texts, numbers] = [true, false].map((wanted) => program.commons.filter(({ isText }) => isText === wanted));
    keeping(characters, texts, () =>
      keeping(words, numbers, () => {
        words.fill(0, 0, program.words);
        characters.fill(BLANK);
        this.initialise(words);
      }),
    );
  }

  sizeOf({ type }: SizedType): number {
    return wordsIn(type);
  }

  capacityOf({ type, length }: SizedType): number {
    return length ?? wordsIn(type) * this.hollerith.perWord;
  }

  bitsIn({ type }: SizedType): number {
    return wordsIn(type) * this.machine.wordBits;
  }

  numberAt({ type }: SizedType, address: number): number | bigint {
    const word = this.words[address] ?? 0;
    const isPacked =
      type === 'integer' && Math.abs(word) > Number.MAX_SAFE_INTEGER && this.machine.wordBits > WIDEST_EXACT;
    return isPacked ? this.wordCoding.valueOf(word) : word;
  }

  setNumber({ type }: SizedType, address: number, value: number | bigint): void {
    const { words, machine } = this;
    if (type === 'real') words[address] = machine.floats ? perform(machine.floats.round, Number(value)) : Number(value);
    else if (type === 'double') words.set([Number(value), 0], address);
    else words[address] = typeof value === 'bigint' ? this.wordCoding.withValue(value) : Math.trunc(value) + 0;
  }

  bitsAt({ type }: SizedType, address: number): bigint {
    const { bitsOf, bits } = this.wordCoding;
    const first = bitsOf(this.words[address]);
    return type === 'double' ? (first << BigInt(bits)) | bitsOf(this.words[address + 1]) : first;
  }

  setBits({ type }: SizedType, address: number, pattern: bigint): void {
    const { withBits, bits } = this.wordCoding;
    this.words.set((type === 'double' ? [pattern >> BigInt(bits), pattern] : [pattern]).map(withBits), address);
  }

  textAt(address: number, count: number): string {
    return this.hollerith.unpack(this.words.subarray(address, address + 2), count);
  }

  setText({ type }: SizedType, address: number, text: string): void {
    this.words.set(this.hollerith.pack(text, wordsIn(type)), address);
  }

  readText(address: number, length: number): string {
    let text = '';
    for (let done = 0; done < length; done += PIECE) {
      const codes = this.characters.subarray(address + done, address + Math.min(length, done + PIECE));
      text += Reflect.apply(String.fromCharCode, undefined, codes) as string;
    }
    return text;
  }

  writeText(address: number, length: number, text: string): void {
    const { characters } = this;
    for (let index = 0; index < length; index++)
      characters[address + index] = index < text.length ? text.charCodeAt(index) : BLANK;
  }

  /** Each element of a LOGICAL*1 or INTEGER*2 array has a word to itself, and holds only its own characters. */
  packedText(address: number, end: number, perWord = this.hollerith.perWord): Text {
    const { hollerith } = this;
    const words = this.words.subarray(address, end);
    const length = words.length * perWord;
    return {
      length,
      perWord,
      read: (count) => hollerith.unpack(words, count, perWord),
      write: (text) => words.set(hollerith.pack(text.slice(0, length), undefined, perWord)),
      code: () => ({ number: words[0], character: hollerith.characterNumbered(words[0]) }),
    };
  }

  unpackText(address: number, end: number): string {
    const unset = this.words.subarray(address, end).indexOf(0);
    const text = this.packedText(address, unset < 0 ? end : address + unset);
    return text.read(text.length);
  }

  protected takeCharacters(count: number): number {
    this.charactersUsed += count;
    enforce(this.limits, 'storage', this.charactersUsed);
    if (this.charactersUsed > this.characters.length) {
      const grown = new Uint16Array(2 * this.charactersUsed);
      grown.set(this.characters);
      this.characters = grown;
    }
    return this.charactersUsed - count;
  }
}
