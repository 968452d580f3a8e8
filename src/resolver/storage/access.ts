// Fetches and stores the value at a location.

import type { Place } from '../../common/card.js';
import type { SizedType } from '../../machine/byte-coding.js';
import type { Expression } from '../../parser/syntax.js';
import { apply, constant, load, minus, numberIn, ONE, plus, sequence, store, textIn, times, ZERO } from '../build.js';
import type { Code, Typed } from '../code.js';
import { asStored, complexOf, convert, partsOf, unescaped } from '../expressions/conversions.js';
import { isComplex, partType } from '../types.js';
import type { UnitContext } from '../unit-context.js';
import { bitsAt, isOneCell, numberInBytes, restInBytes, storeBits, storeInBytes } from './byte-access.js';
import { isStorage, locate, shared, type Location, type Overshoot } from './locations.js';

/** A number that is not complex, or the word of a LOGICAL. The address may be used more than once. */
export function numberAt({ program: { bytes } }: UnitContext, sized: SizedType, address: Code): Code {
  return bytes
    ? numberInBytes(bytes, sized, address)
    : load(address, sized.type === 'integer' || sized.type === 'logical');
}

function storeNumber({ program: { bytes } }: UnitContext, sized: SizedType, address: Code, value: Code): Code {
  return bytes ? storeInBytes(bytes, sized, address, value) : store(address, value);
}

/** Whether one load or store moves all of a value. */
function isSimple({ program }: UnitContext, sized: SizedType): boolean {
  if (program.bytes) return isOneCell(program.bytes, sized);
  return !isComplex(sized.type) && !(sized.type === 'double' && program.movesBothWords);
}

export function loadValue(unit: UnitContext, sized: SizedType, address: Code): Typed {
  const { program } = unit;
  const { bytes } = program;
  const { type, length } = sized;
  const size = program.sizeOf(sized);
  const steps: Code[] = [];
  const at = isSimple(unit, sized) ? address : unit.hold(address, steps);
  const part = (offset: number): Code => numberAt(unit, { type: partType(type), length }, plus(at, offset));
  if (type === 'logical')
    return { type, length, code: apply(program.options.machine.isTrue, sequence(steps, part(0))) };
  if (type === 'integer' && bytes && length === 8)
    return { ...complexOf(unit, type, steps, part(0), restInBytes(bytes, at)), length };
  const bits = bytes && type !== 'integer' ? bitsAt(unit, address, size) : undefined;
  if (isComplex(type) || (!bytes && !isSimple(unit, sized)))
    return { ...complexOf(unit, type, steps, part(0), part(size / 2)), bits };
  return { type, length, code: sequence(steps, part(0)), bits };
}

/** The value is of the type already, except that a LOGICAL is given as its word. */
function storeValue(unit: UnitContext, sized: SizedType, address: Code, { code, second = ZERO, bits }: Typed): Code {
  const { bytes } = unit.program;
  const size = unit.program.sizeOf(sized);
  const steps: Code[] = [];
  if (bits) {
    const at = size === 4 ? address : unit.hold(address, steps);
    const stores = storeBits(at, bits(steps));
    return sequence(steps, stores);
  }
  if (isSimple(unit, sized)) return storeNumber(unit, sized, address, code);
  const at = unit.hold(address, steps);
  const first = bytes ? unit.hold(code, steps) : code;
  if (bytes && !isComplex(sized.type)) return sequence(steps, storeInBytes(bytes, sized, at, first, second));
  const part = { type: partType(sized.type) };
  return sequence([...steps, storeNumber(unit, part, at, first)], storeNumber(unit, part, plus(at, size / 2), second));
}

/** On one of FORTRAN II's I cards, how far a variable's imaginary part is from its real one. */
function imaginaryOffset(unit: UnitContext, { name, size }: Location): Code | undefined {
  return unit.mode === 'complex' && name.hasImaginaryPart ? times(size, name.shape?.count ?? ONE) : undefined;
}

/** An error shows no more variables than this. */
const MOST_SHOWN = 8;

/** An array's name alone stands for its first element, as most compilers of the period allowed. */
export function fetch(unit: UnitContext, location: Location): Typed {
  const { name, type, address, size, place } = location;
  name.firstRead ??= place;
  if (type === 'character') return { type, code: unit.service('readText', place, address, size) };
  const { shown } = unit;
  const isPlain = name.role !== undefined && !name.dimensions && !isComplex(type);
  if (isPlain && shown.length < MOST_SHOWN && !shown.some((other) => other.name === name.name))
    shown.push({ name: name.name, type, code: numberAt(unit, location, address) });
  const offset = imaginaryOffset(unit, location);
  if (!offset) return loadValue(unit, location, address);
  const steps: Code[] = [];
  const at = unit.hold(address, steps);
  return complexOf(unit, 'complex', steps, numberAt(unit, location, at), numberAt(unit, location, plus(at, offset)));
}

export function assign(unit: UnitContext, location: Location, value: Typed, from: Place = location.place): Code {
  const { name, type, address, size, place } = location;
  name.isSet = true;
  if (type === 'character') {
    const { code } = convert(unit, value, type, from);
    const text = textIn(code);
    return unit.service(
      'writeText',
      place,
      address,
      size,
      text === undefined ? code : constant(unescaped(unit, text, numberIn(size), from)),
    );
  }
  const offset = imaginaryOffset(unit, location);
  if (!offset) return storeValue(unit, location, address, asStored(unit, value, location, from));
  const steps: Code[] = [];
  const at = unit.hold(address, steps);
  const parts = partsOf(unit, convert(unit, value, 'complex', from), steps);
  return sequence([
    ...steps,
    ...[at, plus(at, offset)].map((to, index) => storeNumber(unit, location, to, parts[index])),
  ]);
}

/** Storage for a copy of a value, so that what is done to the copy harms nothing. `length` may give it another size. */
export function locateCopy(unit: UnitContext, value: Typed, place: Place, { length }: SizedType = value): Location {
  const { type } = value;
  const steps: Code[] = [];
  const common = { name: { name: '', place }, type, length, place, isWholeArray: false };
  if (type === 'character') {
    const address = unit.hold(unit.service('holdText', place, value.code), steps);
    const size = unit.service('heldLength', place, address);
    return { ...common, address: sequence(steps, address), size, start: () => address, end: () => plus(address, size) };
  }
  const size = unit.program.sizeOf(common);
  const first = unit.program.storage.takeBlock(size, place);
  const stored = storeValue(unit, common, constant(first), asStored(unit, value, common, place));
  return {
    ...common,
    address: sequence([stored], constant(first)),
    size: constant(size),
    start: () => constant(first),
    end: () => constant(first + size),
  };
}

export function locateValue(unit: UnitContext, expression: Expression, overshoot?: Overshoot): Location {
  if (isStorage(unit, expression)) return shared(locate(unit, expression, overshoot));
  return locateCopy(unit, unit.value(expression), expression.place);
}

/** Code that gives a location as `Text`, however it is stored. */
export function asText(unit: UnitContext, location: Location): Code {
  const { type, address, size, place, isWholeArray, name } = location;
  if (type !== 'character')
    return unit.service('packedText', place, address, location.end(), constant(location.length));
  const steps: Code[] = [];
  const first = unit.hold(address, steps);
  const all = name.shape?.count ? times(size, name.shape.count) : minus(location.end(), first);
  return sequence(steps, unit.service('characterText', place, first, isWholeArray ? all : size, size, location.end()));
}
