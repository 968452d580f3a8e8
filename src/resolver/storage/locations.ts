// Where variables, array elements and substrings are.
import type { Place } from '../../common/card.js';
import { counted, Fault } from '../../common/diagnostic.js';
import { didYouMean } from '../../common/suggest.js';
import { larger, smaller } from '../../machine/operations/arithmetic.js';
import type { Expression, Range, Reference } from '../../parser/syntax.js';
import { apply, constant, load, minus, numberIn, ONE, plus, sequence, times, ZERO } from '../build.js';
import { END_OF_ADDRESSES, type Code, type Parameter, type Term } from '../code.js';
import { valueAs } from '../expressions/conversions.js';
import type { ArrayShape, DeclaredType, Name, StructureField } from '../names/scope.js';
import type { Type } from '../types.js';
import type { UnitContext } from '../unit-context.js';

export interface Location {
  readonly name: Name;
  readonly type: Type;
  /** As it was declared. */
  readonly length?: number;
  readonly place: Place;
  /** To be evaluated once, and before `size`. */
  readonly address: Code;
  /** The words, the bytes or the characters in an element or a substring. */
  readonly size: Code;
  /** The bounds of its block. They are made when asked for, so that a routine receives only those that it uses. */
  readonly start: () => Code;
  readonly end: () => Code;
  readonly isWholeArray: boolean;
}

function received(unit: UnitContext, parameter: Parameter, part: 'address' | 'start' | 'end'): Code {
  return load((parameter[part] ??= unit.privateWord()), true);
}

/** Where a dummy argument that is a procedure has its token. */
export function dummyAddress(unit: UnitContext, parameter: Parameter): Code {
  return received(unit, parameter, 'address');
}

/** The word that holds where an automatic array starts or ends. */
export function automaticEdge(unit: UnitContext, words: NonNullable<Name['automatic']>, edge: 'start' | 'end'): number {
  return (words[edge] ??= unit.privateWord());
}

/** Refuses an automatic array where storage must last. `use` follows "it cannot". */
export function requireStatic({ name, automatic }: Name, use: string, place: Place): void {
  if (automatic) throw new Fault(`the size of ${name} is not fixed, so it cannot ${use}`, undefined, place);
}

export function elementSize(unit: UnitContext, name: Name): Code {
  const declared = unit.scope.typeOf(name);
  const size = declared.type === 'character' ? declared.length : unit.program.sizeOf(declared);
  if (size !== undefined) return constant(size);
  if (name.parameter) return received(unit, name.parameter, 'start');
  throw new Fault(`${name.name} needs a length, as it is not a dummy argument`, undefined, name.place);
}

/** All of a variable or an array. */
export function locateName(unit: UnitContext, name: Name, place: Place): Location {
  const { type, length } = unit.scope.typeOf(name);
  const [size, isWholeArray] = [elementSize(unit, name), name.dimensions !== undefined];
  const { parameter, automatic } = name;
  const isFirstUse = name.isUsed === undefined;
  name.isUsed = true;
  if (parameter) {
    const start = (): Code => received(unit, parameter, parameter.isText ? 'address' : 'start');
    const end = (): Code => received(unit, parameter, 'end');
    return { name, type, length, place, size, isWholeArray, address: dummyAddress(unit, parameter), start, end };
  }
  if (automatic) {
    const edge = (which: 'start' | 'end') => (): Code => load(automaticEdge(unit, automatic, which), true);
    const [start, end] = [edge('start'), edge('end')];
    return { name, type, length, place, size, isWholeArray, address: start(), start, end };
  }
  const { block, offset } = homeOf(unit, name);
  const start = unit.program.storage.addressOf(block, name.place);
  if (isFirstUse && !block.title) noteMember(unit, name);
  return {
    name,
    type,
    length,
    place,
    size,
    isWholeArray,
    address: constant(start + offset),
    start: () => constant(start),
    end: () => constant(start + block.size),
  };
}

/** The words or characters that a name takes up, if it is not a dummy argument. */
export function extentOf(unit: UnitContext, name: Name): number {
  const parts = name.hasImaginaryPart ? 2 : 1;
  return parts * (numberIn(times(elementSize(unit, name), name.shape?.count ?? ONE)) ?? 1);
}

/** Tells a name's block what lies in it. */
export function noteMember(unit: UnitContext, name: Name): void {
  if (!unit.program.bytes) return;
  const { type, structure } = unit.scope.typeOf(name);
  const { block, offset } = homeOf(unit, name);
  block.members?.push({
    start: offset,
    end: offset + extentOf(unit, name),
    isText: type === 'character' && !structure,
  });
}

export function homeOf(unit: UnitContext, name: Name): NonNullable<Name['home']> {
  const isText = unit.scope.typeOf(name).type === 'character';
  return (name.home ??= { block: { isText, size: extentOf(unit, name), members: [] }, offset: 0 });
}

/**
 * How far past the end of its block an element may be. Programs pass such an element as an array of no elements.
 * `any` is for a routine that takes it as an array, and so checks its own use of it. `read` is for an element that is
 * only read, which the run may forgive.
 */
export type Overshoot = 'none' | 'read' | 'one' | 'any';

/** An element is just outside its block if it is within this many, or within one step of its last subscript. */
const NEAR_ELEMENTS = 100;

export function locate(unit: UnitContext, reference: Reference, overshoot: Overshoot = 'none'): Location {
  return locateWithin(unit, locateName(unit, unit.scope.variable(reference), reference.place), reference, overshoot);
}

function locateWithin(unit: UnitContext, whole: Location, reference: Reference, overshoot: Overshoot): Location {
  const { list, substring, field, place } = reference;
  const { name } = whole;
  if (list && !name.dimensions)
    throw new Fault(`${name.name} is not an array`, `declare it with DIMENSION ${name.name}(n)`, place);
  const element = list
    ? { ...whole, address: elementAddress(unit, whole, list, overshoot), isWholeArray: false }
    : whole;
  if (field) return locateWithin(unit, locateField(unit, element, fieldOf(name, field)), field, overshoot);
  return substring ? substringOf(unit, element, substring) : element;
}

function fieldOf({ name, declared }: Name, use: Reference): StructureField {
  const fields = declared?.structure?.fields;
  const field = fields?.get(use.name);
  if (field) return field;
  const hint = fields ? didYouMean(use.name, [...fields.keys()]) : 'it is not a RECORD';
  throw new Fault(`${name} has no field ${use.name}`, hint, use.place);
}

export function locateField(unit: UnitContext, record: Location, { name, offset }: StructureField): Location {
  const { type, length } = unit.scope.typeOf(name);
  const [address, size] = [plus(record.address, offset), elementSize(unit, name)];
  return { ...record, name, type, length, address, size, isWholeArray: name.dimensions !== undefined };
}

/** The type of a variable, an element or a field, without counting as a use of it. */
export function storedType(unit: UnitContext, reference: Reference): DeclaredType {
  let name = unit.scope.get(reference);
  for (let { field } = reference; field; field = field.field) name = fieldOf(name, field).name;
  return unit.scope.typeOf(name);
}

export function subscriptTerms(
  unit: UnitContext,
  name: Name,
  list: readonly Expression[],
  place: Place,
): [ArrayShape, Term[]] {
  const { shape } = name;
  if (!shape) throw new Fault(`the size of ${name.name} is not known here`, undefined, place);
  if (list.length > shape.bounds.length || list.length === 0)
    throw new Fault(subscriptCountProblem(name, list), undefined, place);
  // A subscript is an ordinary number, whatever column 1 says of the rest of its card.
  const { mode } = unit;
  unit.mode = undefined;
  const terms = shape.bounds.map(({ lower, stride }, index) => ({
    subscript: index < list.length ? valueAs(unit, list[index], 'integer') : lower,
    stride,
  }));
  unit.mode = mode;
  return [shape, terms];
}

function subscriptCountProblem({ name, dimensions = [] }: Name, list: readonly Expression[]): string {
  return `${name} has ${counted(dimensions.length, 'dimension')}, but ${counted(list.length, 'subscript')} here`;
}

export function offsetOf({ bias }: ArrayShape, terms: readonly Term[]): Code {
  return minus(
    terms.reduce((sum, { subscript, stride }) => plus(sum, times(subscript, stride)), ZERO),
    bias,
  );
}

function elementAddress(unit: UnitContext, array: Location, list: readonly Expression[], overshoot: Overshoot): Code {
  const { name, place } = array;
  const [shape, given] = subscriptTerms(unit, name, list, place);
  if (list.length < given.length) {
    unit.program.tell('warning', place, subscriptCountProblem(name, list), 'the array is taken as one long column');
  }
  const terms = given.map(({ subscript, stride }, index) => {
    const { lower, upper = constant(Infinity) } = shape.bounds[index];
    const [value, least, most] = [subscript, lower, upper].map((code) => numberIn(code) ?? NaN);
    if (!unit.program.options.checksDeclaredBounds || (value >= least && value <= most)) return { subscript, stride };
    return {
      subscript: unit.service('checkBound', place, subscript, lower, upper, constant(name.name), constant(index + 1)),
      stride,
    };
  });
  const start = array.start();
  const end = plus(array.end(), overshoot === 'none' || overshoot === 'read' ? 0 : 1);
  const address = plus(array.address, offsetOf(shape, terms));
  const [known, first, past] = [address, start, end].map((code) => numberIn(code) ?? NaN);
  if (known >= first && known < past) return address;
  const block = name.parameter
    ? `the array that was passed as ${name.name}`
    : (name.home?.block.title ?? `the storage of ${name.name}`);
  const strides = terms.map(({ stride }, index) => (numberIn(stride) ?? 0) * (index === 0 ? NEAR_ELEMENTS : 1));
  const reach = overshoot === 'read' ? Math.max(...strides) : undefined;
  const description = { name: name.name, block, isText: array.type === 'character', reach };
  const element: Code = {
    kind: 'element',
    origin: minus(array.address, shape.bias),
    terms,
    start,
    end: overshoot === 'any' ? constant(END_OF_ADDRESSES) : end,
    array: description,
    site: unit.site(place),
    shown: unit.shown,
  };
  return overshoot === 'any' ? apply(smaller, element, array.end()) : element;
}

function substringOf(unit: UnitContext, whole: Location, range: Range): Location {
  const { name, place } = whole;
  if (whole.type !== 'character' || whole.isWholeArray) {
    const hint = whole.isWholeArray ? 'a section of an array is Fortran 90, which is not accepted' : undefined;
    throw new Fault(`${name.name} is not a CHARACTER variable or element, so it has no substrings`, hint, place);
  }
  const steps: Code[] = [];
  const base = unit.hold(whole.address, steps);
  const first = range.first ? unit.hold(valueAs(unit, range.first, 'integer'), steps) : ONE;
  const last = range.last ? unit.hold(valueAs(unit, range.last, 'integer'), steps) : whole.size;
  const size = apply(larger, plus(minus(last, first), 1), ZERO);
  const [from, to, length] = [first, last, whole.size].map((code) => numberIn(code) ?? NaN);
  if (from >= 1 && from <= to && to <= length)
    return { ...whole, address: sequence(steps, plus(base, from - 1)), size };
  const end = unit.program.options.checksDeclaredBounds ? plus(base, whole.size) : whole.end();
  const address = unit.service('checkSubstring', place, base, first, last, end, constant(name.name));
  return { ...whole, address: sequence(steps, address), size };
}

/** Notes that code elsewhere has been given a location's address, and may read or set it. */
export function shared(location: Location): Location {
  location.name.isShared = true;
  return location;
}

/** Whether an expression names storage, as against a value that is worked out. */
export function isStorage(unit: UnitContext, expression: Expression): expression is Reference {
  if (expression.kind !== 'reference' || unit.bindings.has(expression.name)) return false;
  const { role, dimensions } = unit.scope.get(expression);
  return expression.list ? dimensions !== undefined : role === undefined || role.kind === 'variable';
}
