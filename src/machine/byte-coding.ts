import type { ByteMachine } from './machine.js';
import type { Type } from './type.js';
import { wholePart } from './words.js';

/** A type, with its length in bytes if that is not the usual one. */
export interface SizedType {
  readonly type: Type;
  readonly length?: number;
}

const FLOAT_BYTES: Partial<Record<Type, number>> = { real: 4, double: 8, complex: 8, doubleComplex: 16 };

/** How a machine keeps numbers and text in bytes. A complex number is two reals, and is left to the caller. */
export class ByteCoding {
  /** The machine's code for each of the first 256 characters. */
  readonly codes = new Uint8Array(256);

  constructor(readonly machine: ByteMachine) {
    [...machine.code.characters].forEach((character, code) => (this.codes[character.charCodeAt(0)] = code));
  }

  sizeOf({ type, length }: SizedType): number {
    return length ?? FLOAT_BYTES[type] ?? this.machine.charactersPerWord;
  }

  /** Only an INTEGER*8 gives a bigint. A LOGICAL gives its word. */
  read(view: DataView, at: number, sized: SizedType): number | bigint {
    const { floats, isLittleEndian: order } = this.machine;
    if (sized.type === 'real') return floats.single(view.getInt32(at, order));
    if (sized.type === 'double') return floats.double(view.getInt32(at, order), view.getInt32(at + 4, order));
    const size = this.sizeOf(sized);
    if (size === 8) return view.getBigInt64(at, order);
    return size === 4 ? view.getInt32(at, order) : size === 2 ? view.getInt16(at, order) : view.getInt8(at);
  }

  write(view: DataView, at: number, sized: SizedType, value: number | bigint): void {
    const { floats, isLittleEndian: order } = this.machine;
    const size = this.sizeOf(sized);
    if (sized.type === 'real') view.setInt32(at, floats.singleBits(Number(value)), order);
    else if (sized.type === 'double')
      floats.doubleBits.forEach((half, index) => view.setInt32(at + 4 * index, half(Number(value)), order));
    else if (size === 4 && typeof value === 'number') view.setInt32(at, value, order);
    else this.writeBits(view, at, size, typeof value === 'bigint' ? value : wholePart(value));
  }

  readBits(view: DataView, at: number, size: number): bigint {
    let bits = 0n;
    for (let index = size - 1; index >= 0; index--)
      bits = (bits << 8n) | BigInt(view.getUint8(at + this.placeOf(index, size)));
    return bits;
  }

  writeBits(view: DataView, at: number, size: number, bits: bigint): void {
    for (let index = 0; index < size; index++)
      view.setUint8(at + this.placeOf(index, size), Number((bits >> BigInt(8 * index)) & 255n));
  }

  /** Text, cut or filled out with blanks to a size. */
  textBytes(text: string, size: number): Uint8Array {
    return Uint8Array.from(
      { length: size },
      (_, index) => this.codes[(text[index] ?? ' ').charCodeAt(0)] ?? this.codes[63],
    );
  }

  /** Where a byte lies, given how many are less significant. */
  private placeOf(index: number, size: number): number {
    return this.machine.isLittleEndian ? index : size - 1 - index;
  }
}

export function viewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}
