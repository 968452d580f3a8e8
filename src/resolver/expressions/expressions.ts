import { counted, Fault } from '../../common/diagnostic.js';
import { fitted, substring } from '../../machine/operations/arithmetic.js';
import type { Expression, Identifier, Reference } from '../../parser/syntax.js';
import { apply, constant, load, ONE, sequence } from '../build.js';
import { SCRATCH, type Code, type Typed } from '../code.js';
import type { DeclaredType, Role } from '../names/scope.js';
import { fetch, locateCopy } from '../storage/access.js';
import { locate } from '../storage/locations.js';
import { commonType, isNumeric, partType } from '../types.js';
import type { UnitContext } from '../unit-context.js';
import { callFunction } from './calls.js';
import { asStored, complexOf, convert, valueAs } from './conversions.js';
import { bitsLiteral, integerLiteral, realLiteral, textLiteral } from './literals.js';
import { binaryOperation, unaryOperation } from './operators.js';

export function evaluate(unit: UnitContext, expression: Expression): Typed {
  switch (expression.kind) {
    case 'integer':
      return unit.mode === 'boolean'
        ? bitsLiteral(unit, { ...expression, kind: 'bits', radix: 8 })
        : integerLiteral(unit, expression);
    case 'real':
      return realLiteral(unit, expression);
    case 'bits':
      return bitsLiteral(unit, expression);
    case 'logical':
      return { type: 'logical', code: constant(expression.value) };
    case 'text':
      return textLiteral(unit, expression);
    case 'complex': {
      const parts = [expression.real, expression.imaginary].map((part) => evaluate(unit, part));
      const type = parts.map((part) => part.type).reduce(commonType, 'complex');
      const [real, imaginary] = parts.map((part) => convert(unit, part, partType(type), expression.place).code);
      return complexOf(unit, type, [], real, imaginary);
    }
    case 'parentheses':
      return evaluate(unit, expression.inner);
    case 'unary':
      return unaryOperation(unit, expression, evaluate(unit, expression.operand));
    case 'binary':
      return binaryOperation(unit, expression, evaluate(unit, expression.left), evaluate(unit, expression.right));
    case 'reference':
      return reference(unit, expression);
    case 'alternateReturn':
      throw new Fault('only a CALL can pass a label', undefined, expression.place);
    case 'star':
      throw new Fault('a value is needed here, not *', undefined, expression.place);
  }
}

function reference(unit: UnitContext, use: Reference): Typed {
  const bound = use.list ? undefined : unit.bindings.get(use.name);
  if (bound) return use.substring ? valueSubstring(unit, use, bound) : bound;
  const { role, dimensions } = unit.scope.get(use);
  if (role?.kind === 'constant' && !use.list) return use.substring ? valueSubstring(unit, use, role.value) : role.value;
  if (role?.kind === 'statementFunction' && use.list) return expand(unit, use, role);
  if (use.list && !dimensions && !use.substring) return callFunction(unit, use);
  return fetch(unit, locate(unit, use, 'read'));
}

/** Part of a constant, or of a statement function's argument. */
function valueSubstring(unit: UnitContext, { name, substring: range, place }: Reference, { type, code }: Typed): Typed {
  if (type !== 'character') throw new Fault(`${name} is not CHARACTER, so it has no substrings`, undefined, place);
  const [first = ONE, last = constant(Infinity)] = [range?.first, range?.last].map(
    (bound) => bound && valueAs(unit, bound, 'integer'),
  );
  return { type, code: apply(substring, code, first, last) };
}

/** Converts a value as storing it in a variable of that type would. */
export function asDeclared(unit: UnitContext, expression: Expression, declared: DeclaredType): Typed {
  const { type, length } = declared;
  const given = evaluate(unit, expression);
  if (isNumeric(type)) return asStored(unit, given, declared, expression.place);
  const value = convert(unit, given, type, expression.place);
  return type === 'character' && length !== undefined
    ? { type, code: apply(fitted, value.code, constant(length)) }
    : value;
}

/** Functions that each use the one before twice over would otherwise take for ever to expand. */
const MOST_EXPANSIONS = 2_000;

/** A statement function is expanded where it is used. */
function expand(unit: UnitContext, call: Reference, { dummies, body }: Role & { kind: 'statementFunction' }): Typed {
  const { scope } = unit;
  const { name, list = [], place } = call;
  if (list.length !== dummies.length)
    throw new Fault(`${name} takes ${counted(dummies.length, 'argument')}, not ${list.length}`, undefined, place);
  if (++unit.expansions > MOST_EXPANSIONS) {
    throw new Fault(`the statement function ${name} uses itself, or too many others`, 'make it a FUNCTION', place);
  }
  const steps: Code[] = [];
  const values = dummies.map((dummy, index) =>
    held(unit, asDeclared(unit, list[index], scope.typeOf(scope.get(dummy))), call, steps),
  );
  const value = bodyWith(unit, call, dummies, body, values);
  return { ...value, code: sequence(steps, value.code), bits: undefined, pattern: undefined };
}

function bodyWith(
  unit: UnitContext,
  name: Identifier,
  dummies: readonly Identifier[],
  body: Expression,
  values: readonly Typed[],
): Typed {
  const outer = unit.bindings;
  unit.bindings = new Map(dummies.map((dummy, index) => [dummy.name, values[index]]));
  const value = asDeclared(unit, body, unit.scope.typeOf(unit.scope.get(name)));
  unit.bindings = outer;
  return value;
}

/** Finds the errors in a statement function, which may never be used. */
export function checkStatementFunction(
  unit: UnitContext,
  name: Identifier,
  dummies: readonly Identifier[],
  body: Expression,
): void {
  const values = dummies.map((dummy) => ({ type: unit.scope.typeOf(unit.scope.get(dummy)).type, code: load(SCRATCH) }));
  bodyWith(unit, name, dummies, body, values);
}

/** Evaluates an argument once, however often the function uses it. */
function held(unit: UnitContext, value: Typed, { place }: Reference, steps: Code[]): Typed {
  if (value.type !== 'logical' && value.type !== 'character')
    return { ...value, code: unit.hold(value.code, steps), bits: undefined };
  const copy = locateCopy(unit, value, place);
  return fetch(unit, { ...copy, address: unit.hold(copy.address, steps) });
}
