// Fetches and stores the value at a location.

import type { Place } from '../../common/card.js';
import { isTrue } from '../../machine/operations/arithmetic.js';
import type { Expression } from '../../parser/syntax.js';
import { apply, constant, load, minus, plus, sequence, store, textIn, times, ZERO } from '../build.js';
import type { Code, Typed } from '../code.js';
import { complexOf, convert, logicalWord, packed } from '../expressions/conversions.js';
import { isComplex, wordsIn, type Type } from '../types.js';
import type { UnitContext } from '../unit-context.js';
import { isStorage, locate, shared, type Location, type Overshoot } from './locations.js';

/** How far from its first word a value has a second part, or 0 if it has none. */
function secondOffset(unit: UnitContext, type: Type): number {
  return isComplex(type) || (type === 'double' && unit.program.doublesHoldText) ? wordsIn(type) / 2 : 0;
}

function fetchFrom(unit: UnitContext, type: Type, address: Code): Typed {
  if (type === 'logical') return { type, code: apply(isTrue, load(address, true)) };
  const offset = secondOffset(unit, type);
  if (offset === 0) return { type, code: load(address, type === 'integer') };
  const steps: Code[] = [];
  const first = unit.hold(address, steps);
  return complexOf(unit, type, steps, load(first), load(plus(first, offset)));
}

/** An array's name alone stands for its first element, as most compilers of the period allowed. */
export function fetch(unit: UnitContext, { name, type, address, size, place }: Location): Typed {
  name.firstRead ??= place;
  return type === 'character'
    ? { type, code: unit.service('readText', place, address, size) }
    : fetchFrom(unit, type, address);
}

function storeAt(unit: UnitContext, address: Code, { type, code, second = ZERO }: Typed): Code {
  if (type === 'logical') return store(address, logicalWord(code));
  const offset = secondOffset(unit, type);
  if (offset === 0) return store(address, code);
  const steps: Code[] = [];
  const first = unit.hold(address, steps);
  return sequence([...steps, store(first, code)], store(plus(first, offset), second));
}

export function assign(
  unit: UnitContext,
  { name, type, address, size, place }: Location,
  value: Typed,
  from: Place = place,
): Code {
  name.isSet = true;
  const text = textIn(value.code);
  if (type === 'logical' && text !== undefined) return store(address, packed(unit, text, type).code);
  if (type === 'logical' && value.type === 'integer') return store(address, value.code);
  const converted = convert(unit, value, type, from);
  return type === 'character'
    ? unit.service('writeText', place, address, size, converted.code)
    : storeAt(unit, address, converted);
}

/** Storage for a copy of a value, so that what is done to the copy harms nothing. */
export function locateCopy(unit: UnitContext, value: Typed, place: Place): Location {
  const { type } = value;
  const steps: Code[] = [];
  const common = { name: { name: '', place }, type, place, isWholeArray: false };
  if (type === 'character') {
    const address = unit.hold(unit.service('holdText', place, value.code), steps);
    const size = unit.service('heldLength', place, address);
    return { ...common, address: sequence(steps, address), size, start: () => address, end: () => plus(address, size) };
  }
  const first = unit.program.storage.takeBlock(wordsIn(type), place);
  const address = sequence([storeAt(unit, constant(first), value)], constant(first));
  return {
    ...common,
    address,
    size: constant(wordsIn(type)),
    start: () => constant(first),
    end: () => constant(first + wordsIn(type)),
  };
}

export function locateValue(unit: UnitContext, expression: Expression, overshoot?: Overshoot): Location {
  if (isStorage(unit, expression)) return shared(locate(unit, expression, overshoot));
  return locateCopy(unit, unit.value(expression), expression.place);
}

/** Code that gives a location as `Text`, however it is stored. */
export function asText(unit: UnitContext, location: Location): Code {
  const { type, address, size, place, isWholeArray, name } = location;
  if (type !== 'character') return unit.service('packedText', place, address, location.end());
  const steps: Code[] = [];
  const first = unit.hold(address, steps);
  const all = name.shape?.count ? times(size, name.shape.count) : minus(location.end(), first);
  return sequence(steps, unit.service('characterText', place, first, isWholeArray ? all : size, size, location.end()));
}
