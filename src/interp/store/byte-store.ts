// The store of a program that is kept in bytes: one array, in the machine's own order, formats and character code.
//
// Above the program's variables lie the frames of RECURSIVE routines, then the buffers for text, and then automatic
// arrays. Room for all is taken at the start, and costs nothing until it is touched.
//
// A deck that was saved as UTF-8 may have a character that no byte can hold. Its byte is then the code for
// "substitute", and the character is noted by its address, so that it comes back whole for as long as it is moved as
// CHARACTER data.
import { Fault } from '../../common/diagnostic.js';
import type { Limits } from '../../common/limits.js';
import type { Text } from '../../common/native.js';
import { viewOf, type ByteCoding, type SizedType } from '../../machine/byte-coding.js';
import type { Program } from '../../resolver/code.js';
import { BYTES_A_WORD } from '../../resolver/storage/storage.js';
import { keeping, Store, withRoomForArrays, wordsForArrays } from './store.js';

const RECURSION_BYTES = 64_000_000;
const BUFFER_BYTES = 32_000_000;
const SUBSTITUTE = 0x1a;
const BLANK = 32;

export class ByteStore extends Store {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** Where the buffers for text begin, and so where the frames must end. */
  readonly framesEnd: number;
  readonly arraysStart: number;
  private buffersUsed = 0;
  private readonly wideCharacters = new Map<number, string>();

  constructor(
    program: Program,
    readonly coding: ByteCoding,
    limits: Limits,
  ) {
    super(program, coding.machine);
    this.framesEnd = (program.bytes ?? 0) + (program.units.some((unit) => unit.frame) ? RECURSION_BYTES : 0);
    this.arraysStart = this.framesEnd + BUFFER_BYTES;
    this.bytes = withRoomForArrays(Uint8Array, this.arraysStart, BYTES_A_WORD * wordsForArrays(program, limits));
    this.view = viewOf(this.bytes);
    this.start();
  }

  reload(): void {
    const { bytes, program } = this;
    keeping(bytes, program.commons, () => {
      bytes.fill(0, 0, program.bytes);
      this.words.fill(0, 0, program.words);
      this.start();
    });
  }

  private start(): void {
    this.initialise(this.bytes);
    for (const { address, cell, word } of this.program.moved)
      this.words[word] = this.view[`get${cell}`](address, this.machine.isLittleEndian);
  }

  sizeOf(sized: SizedType): number {
    return this.coding.sizeOf(sized);
  }

  capacityOf(sized: SizedType): number {
    return this.sizeOf(sized);
  }

  bitsIn(sized: SizedType): number {
    return 8 * this.sizeOf(sized);
  }

  numberAt(sized: SizedType, address: number): number | bigint {
    return this.coding.read(this.view, address, sized);
  }

  setNumber(sized: SizedType, address: number, value: number | bigint): void {
    this.coding.write(this.view, address, sized, value);
  }

  bitsAt(sized: SizedType, address: number): bigint {
    return this.coding.readBits(this.view, address, this.sizeOf(sized));
  }

  setBits(sized: SizedType, address: number, bits: bigint): void {
    this.coding.writeBits(this.view, address, this.sizeOf(sized), bits);
  }

  textAt(address: number, count: number): string {
    return this.readText(address, count);
  }

  setText(sized: SizedType, address: number, text: string): void {
    this.writeText(address, this.sizeOf(sized), text);
  }

  readText(address: number, length: number): string {
    const { bytes, wideCharacters } = this;
    const { characters } = this.machine.code;
    const substitute = this.coding.codes[SUBSTITUTE];
    let text = '';
    for (let at = address, end = Math.min(address + length, bytes.length); at < end; at++)
      text += (bytes[at] === substitute ? wideCharacters.get(at) : undefined) ?? characters[bytes[at]];
    return text;
  }

  writeText(address: number, length: number, text: string): void {
    const { bytes, wideCharacters } = this;
    const { codes } = this.coding;
    for (let index = 0; index < length; index++) {
      const code = index < text.length ? text.charCodeAt(index) : BLANK;
      const isWide = code > 255 || code === SUBSTITUTE;
      if (isWide) wideCharacters.set(address + index, text[index]);
      bytes[address + index] = codes[isWide ? SUBSTITUTE : code];
    }
  }

  packedText(address: number, end: number, perWord = this.hollerith.perWord): Text {
    const length = Math.max(0, end - address);
    return {
      length,
      perWord,
      read: (count) => this.readText(address, count),
      write: (text) => this.writeText(address, Math.min(length, Math.ceil(text.length / perWord) * perWord), text),
      code: () => {
        const number = Number(this.numberAt({ type: 'integer', length: perWord }, address));
        return { number, character: this.hollerith.characterNumbered(number) };
      },
    };
  }

  unpackText(address: number, end: number): string {
    const unset = this.bytes.subarray(address, end).indexOf(0);
    return this.readText(address, unset < 0 ? end - address : unset);
  }

  protected takeCharacters(count: number): number {
    this.buffersUsed += count;
    if (this.buffersUsed > BUFFER_BYTES)
      throw new Fault(
        `the text that is passed as arguments needs more than ${BUFFER_BYTES} characters of room`,
        'put long text in a variable, and pass that',
      );
    return this.framesEnd + this.buffersUsed - count;
  }
}
