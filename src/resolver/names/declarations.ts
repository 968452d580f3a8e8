// Gathers what the specification statements say of each name. They may come in any order, and anywhere in the unit.
import { Fault } from '../../common/diagnostic.js';
import { didYouMean } from '../../common/suggest.js';
import type {
  Declarator,
  ImplicitRule,
  Specifier,
  Statement,
  StructureMember,
  TypeSpecifier,
} from '../../parser/syntax.js';
import { constantInteger } from '../expressions/conversions.js';
import { asDeclared } from '../expressions/expressions.js';
import { shapeOf } from '../storage/layout.js';
import { extentOf } from '../storage/locations.js';
import { declaratorsOf, expressionsIn } from '../survey/walk.js';
import { ALPHABET, TYPE_NAMES, type Type } from '../types.js';
import type { UnitContext } from '../unit-context.js';
import type { DeclaredType, Name, StructureField } from './scope.js';

const MOST_DIMENSIONS = 7;

/** The type that each keyword gives, alone (under 0) and with each length in bytes. */
const TYPES: Readonly<Record<string, Readonly<Record<number, Type | undefined>> | undefined>> = {
  INTEGER: { 0: 'integer', 1: 'integer', 2: 'integer', 4: 'integer', 8: 'integer' },
  BYTE: { 0: 'integer' },
  BOOLEAN: { 0: 'integer' },
  LOGICAL: { 0: 'logical', 1: 'logical', 2: 'logical', 4: 'logical', 8: 'logical' },
  REAL: { 0: 'real', 4: 'real', 8: 'double', 16: 'double' },
  DOUBLE: { 0: 'double' },
  DOUBLEPRECISION: { 0: 'double' },
  COMPLEX: { 0: 'complex', 8: 'complex', 16: 'doubleComplex', 32: 'doubleComplex' },
  DOUBLECOMPLEX: { 0: 'doubleComplex' },
};

function declaredType(unit: UnitContext, { name, length, place, structure: title }: TypeSpecifier): DeclaredType {
  if (title !== undefined) {
    const structure = unit.scope.structures.get(title);
    if (structure) return { type: 'character', length: structure.size, structure };
    throw new Fault(`there is no STRUCTURE /${title}/`, didYouMean(title, [...unit.scope.structures.keys()]), place);
  }
  if (name === 'CHARACTER' && length?.kind === 'star') return { type: 'character' };
  const size = length && constantInteger(unit, length, 'a length');
  if (size !== undefined && size < 1) throw new Fault('a length must be at least 1', undefined, length?.place);
  if (name === 'CHARACTER') return { type: 'character', length: size ?? 1 };
  const type = TYPES[name]?.[size ?? 0];
  if (type === undefined)
    throw new Fault(`there is no type ${name}${size ? `*${size}` : ''}`, didYouMean(name, Object.keys(TYPES)), place);
  if (name === 'BOOLEAN' && unit.program.isNews(name))
    unit.program.tell(
      'note',
      place,
      'BOOLEAN is taken for INTEGER',
      'a REAL that is mixed with one is converted, where CDC kept its bits',
    );
  const bytes = name === 'BYTE' ? 1 : size;
  if ((type !== 'integer' && type !== 'logical') || bytes === undefined) return { type };
  const { program } = unit;
  const { name: machine, wordBits } = program.options.machine;
  const isHeld = 8 * bytes <= wordBits || (program.bytes !== undefined && wordBits === 32);
  if (!isHeld && type === 'integer' && program.isNews('wide integers'))
    program.tell(
      'warning',
      place,
      `INTEGER*${bytes} has only the ${wordBits} bits of the ${machine}`,
      '--machine unix gives it all',
    );
  return { type, length: isHeld && bytes !== 4 ? bytes : undefined };
}

function declareStructure(unit: UnitContext, { name: title, members }: Statement & { kind: 'structure' }): void {
  const { program, scope } = unit;
  const fields = new Map<string, StructureField>();
  const layOut = (start: number, member: StructureMember): number => {
    if (member.kind === 'union') return Math.max(start, ...member.maps.map((map) => map.reduce(layOut, start)));
    return member.declarators.reduce((free, { name, place, dimensions, length = member.type.length, values }) => {
      if (fields.has(name)) throw new Fault(`this STRUCTURE has two fields named ${name}`, undefined, place);
      const declared = declaredType(unit, { ...member.type, length });
      const field: Name = { name, place, declared, dimensions };
      if (dimensions) field.shape = shapeOf(unit, field, []);
      const offset = program.aligned(free, declared);
      if (name !== '') fields.set(name, { name: field, offset, values });
      return offset + extentOf(unit, field);
    }, start);
  };
  scope.structures.set(title, { fields, size: Math.max(1, members.reduce(layOut, 0)) });
  if (!program.bytes)
    throw new Fault(`a STRUCTURE needs bytes, which the ${program.options.machine.name} lacks`, 'use --machine vax');
}

/** FORTRAN II gave a name an imaginary part if it was on any card with I in column 1. */
function declareImaginaryParts({ scope }: UnitContext, statement: Statement): void {
  const references = expressionsIn(statement).filter((expression) => expression.kind === 'reference');
  for (const identifier of [...references, ...declaratorsOf(statement)]) {
    const name = scope.get(identifier);
    name.hasImaginaryPart = scope.typeIfUsed(name).type === 'real';
  }
}

function declareType(unit: UnitContext, specifier: TypeSpecifier, declarator: Declarator): void {
  const name = unit.scope.get(declarator);
  const declared = declaredType(unit, { ...specifier, length: declarator.length ?? specifier.length });
  if (name.declared && name.declared.type !== declared.type) {
    throw new Fault(`${name.name} is already ${TYPE_NAMES[name.declared.type]}`, undefined, declarator.place);
  }
  name.declared = declared;
  declareDimensions(unit, declarator);
}

function declareDimensions(unit: UnitContext, declarator: Declarator): void {
  const { dimensions, place } = declarator;
  if (dimensions === undefined) return;
  const name = unit.scope.variable(declarator);
  if (name.dimensions)
    return unit.program.tell('warning', place, `${name.name} is given dimensions twice, and keeps the first`);
  name.dimensions = dimensions;
  if (dimensions.length > MOST_DIMENSIONS)
    throw new Fault(`an array has at most ${MOST_DIMENSIONS} dimensions`, undefined, place);
}

function declareImplicit(unit: UnitContext, { type, letters }: ImplicitRule): void {
  const declared = declaredType(unit, type);
  for (const { first, last } of letters) {
    const [from, to] = [first, last].map(({ name }) => (name.length === 1 ? ALPHABET.indexOf(name) : -1));
    if (from < 0 || to < from)
      throw new Fault('expected a letter, or two in alphabetical order', undefined, first.place);
    for (const letter of ALPHABET.slice(from, to + 1)) unit.scope.implicitTypes.set(letter, declared);
  }
}

function declareConstant(unit: UnitContext, definition: Specifier, hasParentheses: boolean): void {
  const { scope } = unit;
  const name = scope.get(definition);
  const isTyped = hasParentheses || name.declared !== undefined;
  const value = isTyped ? asDeclared(unit, definition.value, scope.typeOf(name)) : unit.value(definition.value);
  if (value.code.kind !== 'constant')
    throw new Fault(`the value of ${definition.name} must be a constant`, undefined, definition.value.place);
  scope.claim(definition, { kind: 'constant', value });
}

function declare(unit: UnitContext, statement: Statement): void {
  const { scope } = unit;
  const each = <Item>(items: readonly Item[], work: (item: Item) => unknown): void => {
    for (const item of items) unit.attempt(statement.place, () => void work(item));
  };
  switch (statement.kind) {
    case 'type':
      return each(statement.declarators, (declarator) => declareType(unit, statement.type, declarator));
    case 'dimension':
    case 'public':
      return each(statement.declarators, (declarator) => {
        if (statement.kind === 'dimension' && !declarator.dimensions)
          throw new Fault(`${declarator.name} has no dimensions`, undefined, declarator.place);
        declareDimensions(unit, declarator);
      });
    case 'common':
      return each(
        statement.groups.flatMap((group) => group.members),
        (member) => declareDimensions(unit, member),
      );
    case 'namelist':
      return each(statement.groups, (group) => scope.claim(group, { kind: 'namelist', members: group.members }));
    case 'external':
    case 'intrinsic':
      return each(statement.names, (name) =>
        scope.claim(name, { kind: statement.kind === 'external' ? 'external' : 'intrinsic' }),
      );
    case 'structure':
      return each([statement], (structure) => declareStructure(unit, structure));
    case 'implicit':
      return each(statement.rules, (rule) => declareImplicit(unit, rule));
    case 'implicitNone':
      scope.isImplicitNone = true;
      return;
    case 'parameter':
      return each(statement.definitions, (definition) => declareConstant(unit, definition, statement.hasParentheses));
    default:
  }
}

export function declareNames(unit: UnitContext): void {
  const { header, body } = unit.syntax;
  for (const { statement } of body) declare(unit, statement);
  for (const { statement, mode } of body) if (mode === 'complex') declareImaginaryParts(unit, statement);
  const { name, type } = header;
  if (name && type) unit.attempt(header.place, () => declareType(unit, type, name));
}
