// The memory of a run.
//
// Old programs treat memory as one long row. They lay different names over one COMMON block, pass an element for an
// array, keep text in numbers, and expect a variable to keep its value between calls. An object for each variable could
// do none of that. So allocation is static and the memory is flat: the resolver gives every name its address before the
// run, and two names are the same storage just when they have the same address.
//
// The row is of words (word-store.ts) or of bytes (byte-store.ts). Running code reaches it directly, and so its arrays
// are never replaced, and the room for recursion and for automatic arrays is taken at the start. Input, output and
// native routines go through the methods here, and need not know which kind it is. The store checks no address: the
// resolved program does that, where it knows the block.
//
// An argument such as A//B has a length that is not known before the run. Each place in the program that passes one has
// a buffer for each depth of calls, so that a RECURSIVE routine does not spoil its caller's. A buffer is used again,
// and at least doubles when it must, so the room taken depends on the longest text and not on the number of calls.
import { Fault } from '../../common/diagnostic.js';
import { enforce, type Limits } from '../../common/limits.js';
import { constantText, type Text } from '../../common/native.js';
import type { ByteCoding, SizedType } from '../../machine/byte-coding.js';
import { Hollerith } from '../../machine/hollerith.js';
import type { Machine } from '../../machine/machine.js';
import { END_OF_ADDRESSES, type Extent, type Program } from '../../resolver/code.js';
import type { TextServices } from '../../resolver/services.js';
import { wordsOfStorage } from '../../resolver/storage/storage.js';
import type { CallStack } from '../call-stack.js';

/** The room, in words, for the frames of RECURSIVE routines that have called themselves. */
const RECURSION_WORDS = 8_000_000;

/**
 * Makes a memory of `needed` cells, with room above them for all the automatic arrays that the limit allows. The room
 * costs nothing until it is touched, but a small computer may still refuse it, and is then asked for less.
 */
export function withRoomForArrays<Memory>(
  Cells: new (length: number) => Memory,
  needed: number,
  wanted: number,
): Memory {
  for (let room = Math.min(wanted, END_OF_ADDRESSES - needed); room >= 1; room /= 2) {
    try {
      return new Cells(needed + Math.ceil(room));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  }
  return new Cells(needed);
}

/** How many words of automatic arrays a program may have. */
export function wordsForArrays(program: Program, limits: Limits): number {
  return program.hasAutomaticArrays ? limits.storage - wordsOfStorage(program) : 0;
}

/** A complex number is reached a part at a time, so the types given here are never complex. */
export abstract class Store {
  readonly words: Float64Array;
  /** Where the frames of words must end. */
  readonly wordFramesEnd: number;
  /** The first word, or the first byte, of the room for automatic arrays. */
  abstract readonly arraysStart: number;
  readonly hollerith: Hollerith;
  /** The memory of bytes, which is empty for a program that is kept in words. */
  abstract readonly view: DataView;
  /** Set if the program is kept in bytes. */
  abstract readonly coding?: ByteCoding;
  /** The copy of text that each owner holds. */
  private readonly held = new Map<number, { address: number; room: number }>();
  private readonly heldLengths = new Map<number, number>();

  constructor(
    protected readonly program: Program,
    readonly machine: Machine,
    arrayWords = 0,
  ) {
    this.wordFramesEnd = program.words + (program.units.some((unit) => unit.frame) ? RECURSION_WORDS : 0);
    this.words = withRoomForArrays(Float64Array, this.wordFramesEnd, arrayWords);
    this.hollerith = new Hollerith(machine);
  }

  /** The words or bytes of a number, which may be complex. */
  abstract sizeOf(sized: SizedType): number;
  /** How many characters a number holds. */
  abstract capacityOf(sized: SizedType): number;
  abstract bitsIn(sized: SizedType): number;
  /** A whole number that is too large to be exact is a bigint. A LOGICAL gives its word. */
  abstract numberAt(sized: SizedType, address: number): number | bigint;
  /** Stores a number as assignment would. */
  abstract setNumber(sized: SizedType, address: number, value: number | bigint): void;
  abstract bitsAt(sized: SizedType, address: number): bigint;
  abstract setBits(sized: SizedType, address: number, bits: bigint): void;
  /** The first characters that a number holds. */
  abstract textAt(address: number, count: number): string;
  abstract setText(sized: SizedType, address: number, text: string): void;
  /** CHARACTER data. */
  abstract readText(address: number, length: number): string;
  abstract writeText(address: number, length: number, text: string): void;
  /** The numbers from one address to another, as text. `length` is that of a type such as LOGICAL*1. */
  abstract packedText(address: number, end: number, length?: number): Text;
  /** The characters in some numbers, as far as the first zero. */
  abstract unpackText(address: number, end: number): string;
  /** Gives all but the COMMON blocks their first values again. */
  abstract reload(): void;
  protected abstract takeCharacters(count: number): number;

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

  characterText(address: number, length: number, size = length, end = address + length): Text {
    const element = (_: unknown, index: number): Text => this.characterText(address + index * size, size);
    return {
      length,
      perWord: size,
      elements: () => Array.from({ length: Math.floor((end - address) / size) || 0 }, element),
      read: (count) => this.readText(address, count),
      write: (text) => this.writeText(address, length, text),
    };
  }

  /** Sets what DATA gives. Numbers go in `numbers`. */
  protected initialise(numbers: Float64Array | Uint8Array): void {
    for (const { address, count, value } of this.program.initialValues) {
      for (let copy = 0, at = address; copy < count; copy++, at += value.length) {
        if (typeof value === 'string') this.writeText(at, value.length, value);
        else numbers.set(value, at);
      }
    }
  }
}

/** Does some work, and then puts back what some parts of an array held before it. */
export function keeping(
  array: Float64Array | Uint16Array | Uint8Array,
  extents: readonly Extent[],
  work: () => void,
): void {
  const kept = extents.map(({ start, end }) => array.slice(start, end));
  work();
  kept.forEach((contents, index) => array.set(contents, extents[index].start));
}

/** With `forgivesStrays`, a substring that is not all within its storage earns a warning, and the run goes on. */
export function textServices(store: Store, stack: CallStack, sites: number, forgivesStrays: boolean): TextServices {
  const holdText = (text: string): number => store.holdText(stack.depth * sites + stack.site, text);
  return {
    readText: (address, length) => store.readText(address, length),
    writeText: (address, length, text) => store.writeText(address, length, text),
    checkSubstring: (address, first, last, end, name) => {
      if (last < first) return address;
      if (first >= 1 && address + last <= end) return address + Math.trunc(first) - 1;
      const problem = `the substring ${name}(${first}:${last}) is outside the storage of ${name}`;
      if (!forgivesStrays) throw new Fault(problem, 'to go on with a warning, use --subscripts warn');
      enforce(stack.limits, 'storage', last - first);
      if (stack.isNews())
        stack.tell('warning', problem, 'what is outside reads as blanks, and what is stored in the substring is lost');
      const [from, length] = [Math.max(1, Math.trunc(first)), Math.trunc(last - first) + 1];
      const inside = store.readText(address + from - 1, Math.max(0, Math.min(last, end - address) - from + 1));
      return holdText((' '.repeat(Math.min(length, from - first)) + inside).padEnd(length));
    },
    holdText,
    heldLength: (address) => store.heldLength(address),
    constantText,
    characterText: (address, length, size, end) => store.characterText(address, length, size, end),
    packedText: (address, end, length) => store.packedText(address, end, length),
    unpackText: (address, end) => store.unpackText(address, end),
  };
}
