// Loads and stores for a program that is kept in bytes.
//
// The tree can move only what a DataView can. Anything else is made of those: the IBM's and the VAX's floating point
// are 32-bit integers put through the format's functions, and an INTEGER*8 is two of them.
import { viewOf, type ByteCoding, type SizedType } from '../../machine/byte-coding.js';
import { highHalf, longParts, lowHalf, nearestOfHalves, restOfHalves } from '../../machine/operations/longs.js';
import { apply, constant, loadCell, plus, sequence, storeCell, ZERO } from '../build.js';
import type { Cell, Code, Typed } from '../code.js';
import { isComplex, partType } from '../types.js';
import type { UnitContext } from '../unit-context.js';

const WHOLE_CELLS: Readonly<Record<number, Cell>> = { 1: 'Int8', 2: 'Int16', 4: 'Int32' };

function quarters(address: Code, size: number): Code[] {
  return Array.from({ length: size / 4 }, (_, index) => plus(address, 4 * index));
}

/** The addresses of the halves of 64 bits. */
function halves({ machine }: ByteCoding, address: Code): [high: Code, low: Code] {
  return machine.isLittleEndian ? [plus(address, 4), address] : [address, plus(address, 4)];
}

/** Whether one load or store moves a number, so that its address is used only once. */
export function isOneCell(bytes: ByteCoding, sized: SizedType): boolean {
  return bytes.sizeOf(sized) <= 4 || (sized.type === 'double' && bytes.machine.floats.isIeee);
}

/** A number that is not complex, or the word of a LOGICAL. */
export function numberInBytes(bytes: ByteCoding, sized: SizedType, address: Code): Code {
  const { floats } = bytes.machine;
  const size = bytes.sizeOf(sized);
  const word = (at: Code): Code => loadCell(at, 'Int32');
  if (sized.type !== 'real' && sized.type !== 'double')
    return size === 8
      ? apply(nearestOfHalves, ...halves(bytes, address).map(word))
      : loadCell(address, WHOLE_CELLS[size]);
  if (floats.isIeee) return loadCell(address, size === 4 ? 'Float32' : 'Float64');
  return apply(size === 4 ? floats.single : floats.double, ...quarters(address, size).map(word));
}

/** What an INTEGER*8 has beyond its nearest binary64. */
export function restInBytes(bytes: ByteCoding, address: Code): Code {
  return apply(restOfHalves, ...halves(bytes, address).map((at) => loadCell(at, 'Int32')));
}

/** The operands may be used more than once, unless the number is one cell. */
export function storeInBytes(bytes: ByteCoding, sized: SizedType, address: Code, value: Code, rest: Code = ZERO): Code {
  const { floats } = bytes.machine;
  const size = bytes.sizeOf(sized);
  if (sized.type !== 'real' && sized.type !== 'double') {
    if (size !== 8) return storeCell(address, WHOLE_CELLS[size], value);
    const parts = [highHalf, lowHalf].map((half) => apply(half, value, rest));
    return sequence(halves(bytes, address).map((at, index) => storeCell(at, 'Int32', parts[index])));
  }
  if (floats.isIeee) return storeCell(address, size === 4 ? 'Float32' : 'Float64', value);
  return storeBits(
    address,
    (size === 4 ? [floats.singleBits] : floats.doubleBits).map((bits) => apply(bits, value)),
  );
}

export function bitsAt(unit: UnitContext, address: Code, size: number): Typed['bits'] {
  return (steps) => {
    if (size === 4) return [loadCell(address, 'Int32')];
    // All are fetched before any is stored, since the two places may overlap.
    return quarters(unit.hold(address, steps), size).map((at) => unit.hold(loadCell(at, 'Int32'), steps));
  };
}

export function storeBits(address: Code, bits: readonly Code[]): Code {
  const stores = bits.map((word, index) => storeCell(plus(address, 4 * index), 'Int32', word));
  return stores.length === 1 ? stores[0] : sequence(stores);
}

/** The constant of a type that has these bytes. A LOGICAL is given as its word. */
export function constantOfBytes(bytes: ByteCoding, sized: SizedType, contents: Uint8Array): Typed {
  const { type, length } = sized;
  const view = viewOf(contents);
  const partAt = (offset: number): number | bigint => bytes.read(view, offset, { type: partType(type), length });
  const first = partAt(0);
  if (typeof first === 'bigint') return longConstant(first);
  if (type === 'integer' || type === 'logical') return { type: 'integer', code: constant(first), length };
  const words = Array.from({ length: contents.length / 4 }, (_, index) =>
    view.getInt32(4 * index, bytes.machine.isLittleEndian),
  );
  const second = isComplex(type) ? constant(partAt(contents.length / 2) as number) : undefined;
  return { type, code: constant(first), second, bits: () => words.map(constant) };
}

export function longConstant(value: bigint): Typed {
  const [code, second] = longParts(value).map(constant);
  return { type: 'integer', length: 8, code, second };
}

export function patternBytes(bytes: ByteCoding, pattern: bigint, size: number): Uint8Array {
  const contents = new Uint8Array(size);
  bytes.writeBits(viewOf(contents), 0, size, pattern);
  return contents;
}
