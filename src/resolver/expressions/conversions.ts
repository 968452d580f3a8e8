import type { Place } from '../../common/card.js';
import { Fault } from '../../common/diagnostic.js';
import { isTrue, toSingle, truthWord } from '../../machine/operations/arithmetic.js';
import type { Expression } from '../../parser/syntax.js';
import { apply, constant, numberIn, sequence, textIn, ZERO } from '../build.js';
import type { Code, Typed } from '../code.js';
import { isComplex, isNumeric, partType, TYPE_NAMES, wordsIn, type Type } from '../types.js';
import type { UnitContext } from '../unit-context.js';

/** Rounds the result of an operation as the machine would. */
export function rounded(unit: UnitContext, type: Type, code: Code): Code {
  return partType(type) === 'real' && unit.program.options.machine.roundsReals ? apply(toSingle, code) : code;
}

export function complexOf(unit: UnitContext, type: Type, steps: Code[], real: Code, imaginary: Code): Typed {
  const code = unit.hold(real, steps);
  const second = unit.hold(imaginary, steps);
  return { type, code: sequence(steps, code), second };
}

/** Adds the steps that evaluate a number, and gives its real and imaginary parts. */
export function partsOf(unit: UnitContext, value: Typed, steps: Code[]): [Code, Code] {
  return [unit.hold(value.code, steps), isComplex(value.type) ? (value.second ?? ZERO) : ZERO];
}

/** Constant text, packed as a value of another type. What does not fit is dropped. */
export function packed(unit: UnitContext, text: string, type: Type): Typed {
  const words = unit.program.hollerith.pack(text, wordsIn(type)).map(constant);
  return { type, code: words[0], second: words.length > 1 ? words[words.length / 2] : undefined, isTypeless: true };
}

/** A LOGICAL variable may hold text or a small number, so its word is taken as it is, and not as its truth. */
export function logicalWord(truth: Code): Code {
  return truth.kind === 'apply' && truth.operation === isTrue ? truth.operands[0] : apply(truthWord, truth);
}

/** Converts as assignment does. */
export function convert(unit: UnitContext, value: Typed, type: Type, place: Place): Typed {
  const { code, type: from } = value;
  if (from === type) return value;
  if (value.isTypeless && isNumeric(type)) return { type, code, second: ZERO };
  const text = textIn(code);
  if (text !== undefined)
    return type === 'logical' ? convert(unit, packed(unit, text, 'integer'), type, place) : packed(unit, text, type);
  // IBM and DEC both let a LOGICAL be an INTEGER.
  if (from === 'logical' && type === 'integer') return { type, code: logicalWord(code) };
  if (value.isByte && isNumeric(type)) return convert(unit, { type: 'integer', code: logicalWord(code) }, type, place);
  if (from === 'integer' && type === 'logical') return { type, code: apply(isTrue, code) };
  if (!isNumeric(from) || !isNumeric(type)) {
    throw new Fault(`this value is ${TYPE_NAMES[from]}, where ${TYPE_NAMES[type]} is needed`, undefined, place);
  }
  if (type === 'integer') return { type, code: apply(unit.program.integers.truncate, code) };
  const narrowed = (part: Code): Code => (partType(from) === 'real' ? part : rounded(unit, type, part));
  if (!isComplex(type)) return { type, code: narrowed(code) };
  const steps: Code[] = [];
  const [real, imaginary] = partsOf(unit, value, steps);
  return complexOf(unit, type, steps, narrowed(real), narrowed(imaginary));
}

export function valueAs(unit: UnitContext, expression: Expression, type: Type): Code {
  return convert(unit, unit.value(expression), type, expression.place).code;
}

export function constantInteger(unit: UnitContext, expression: Expression, what: string): number {
  const value = expression.kind === 'star' ? undefined : numberIn(valueAs(unit, expression, 'integer'));
  if (value === undefined) throw new Fault(`${what} must be a constant`, undefined, expression.place);
  return value;
}
