// The memory of a run.
//
// Old programs treat memory as a row of words. They lay different names over one COMMON block, pass an element for an
// array, keep text in numbers, and expect a variable to keep its value between calls. An object for each variable could
// do none of that. So allocation is static and the memory is flat: the resolver gives every name its address before the
// run, and two names are the same storage just when they have the same address.
//
// A word is one cell of a Float64Array, and holds a value, not a pattern of bits. A cell is exact for whole numbers of
// 53 bits and the widest machine has 48, so every INTEGER is exact. So is Hollerith text, which is the integer of its
// packed characters, and which therefore survives being copied and compared. DOUBLE PRECISION and COMPLEX take two
// cells, as they took two words, so that what follows them in a block lines up. The price is that a REAL seen as an
// INTEGER shows its value, and not its exponent and fraction.
//
// The array is never replaced, because the walker's closures and compiled code hold on to it. So the room for recursion
// is taken at the start. The store checks no address: the resolved program does that, where it knows the block.
//
// CHARACTER data may not overlay numbers, so it loses nothing by having a store apart, with a cell for each character.
// That store is reached only through this class, and so is free to grow. It grows for an argument such as A//B, whose
// length is not known before the run. Each place in the program that passes one has a buffer, which it uses again and
// at least doubles when it must, so the room taken depends on the longest text and not on the number of calls. That is
// right unless the place is reached again before its call returns. Only a RECURSIVE routine can do that, and its calls
// then share the buffer, as they share its CHARACTER variables.
import { Fault } from '../common/diagnostic.js';
import { enforce, type Limits } from '../common/limits.js';
import { constantText, type Text } from '../common/native.js';
import { Hollerith } from '../machine/hollerith.js';
import type { Machine } from '../machine/machine.js';
import type { Program } from '../resolver/code.js';
import type { TextServices } from '../resolver/services.js';
import type { CallStack } from './call-stack.js';

const BLANK = 32;
/** String.fromCharCode takes only so many arguments. */
const PIECE = 8192;
/** The room, in words, for the frames of RECURSIVE routines that have called themselves. */
const RECURSION_WORDS = 8_000_000;

/** The memory of a run: untyped, static and zeroed. Each word is one cell, and CHARACTER data has a store apart. */
export class Store {
  readonly words: Float64Array;
  readonly hollerith: Hollerith;
  private characters: Uint16Array;
  private charactersUsed: number;
  /** The copy of text that each site holds. */
  private readonly held = new Map<number, { address: number; room: number }>();
  private readonly heldLengths = new Map<number, number>();

  constructor(
    program: Program,
    machine: Machine,
    private readonly limits: Limits,
  ) {
    this.words = new Float64Array(program.words + (program.units.some((unit) => unit.frame) ? RECURSION_WORDS : 0));
    this.hollerith = new Hollerith(machine);
    this.characters = new Uint16Array(program.characters).fill(BLANK);
    this.charactersUsed = program.characters;
    for (const { address, count, value } of program.initialValues) {
      for (let copy = 0, at = address; copy < count; copy++, at += value.length) {
        if (typeof value === 'string') this.writeText(at, value.length, value);
        else this.words.set(value, at);
      }
    }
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

  /** Copies text to storage that belongs to `owner`, and gives its address. */
  holdText(owner: number, text: string): number {
    let buffer = this.held.get(owner);
    if (buffer === undefined || buffer.room < text.length) {
      const room = Math.max(1, text.length, 2 * (buffer?.room ?? 0));
      buffer = { address: this.takeCharacters(room), room };
      this.held.set(owner, buffer);
    }
    this.writeText(buffer.address, text.length, text);
    this.heldLengths.set(buffer.address, text.length);
    return buffer.address;
  }

  heldLength(address: number): number {
    return this.heldLengths.get(address) ?? 0;
  }

  private takeCharacters(count: number): number {
    this.charactersUsed += count;
    enforce(this.limits, 'storage', this.charactersUsed);
    if (this.charactersUsed > this.characters.length) {
      const grown = new Uint16Array(2 * this.charactersUsed);
      grown.set(this.characters);
      this.characters = grown;
    }
    return this.charactersUsed - count;
  }

  characterText(address: number, length: number, size = length, end = address + length): Text {
    return {
      length,
      perWord: size,
      elements: () =>
        Array.from({ length: Math.floor((end - address) / size) || 0 }, (_, index) =>
          this.characterText(address + index * size, size),
        ),
      read: (count) => this.readText(address, count),
      write: (text) => this.writeText(address, length, text),
    };
  }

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
}

export function textServices(store: Store, stack: CallStack): TextServices {
  return {
    readText: (address, length) => store.readText(address, length),
    writeText: (address, length, text) => store.writeText(address, length, text),
    checkSubstring: (address, first, last, end, name) => {
      if (last < first) return address;
      if (first >= 1 && address + last <= end) return address + Math.trunc(first) - 1;
      throw new Fault(`the substring ${name}(${first}:${last}) is outside the storage of ${name}`);
    },
    holdText: (text) => store.holdText(stack.site, text),
    heldLength: (address) => store.heldLength(address),
    constantText,
    characterText: (address, length, size, end) => store.characterText(address, length, size, end),
    packedText: (address, end, perWord) => store.packedText(address, end, perWord),
    unpackText: (address, end) => {
      const unset = store.words.subarray(address, end).indexOf(0);
      const text = store.packedText(address, unset < 0 ? end : address + unset);
      return text.read(text.length);
    },
  };
}
