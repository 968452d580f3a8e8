import type { Place } from '../../common/card.js';
import { Fault } from '../../common/diagnostic.js';
import type { SizedType } from '../../machine/byte-coding.js';
import { EBCDIC } from '../../machine/character-codes.js';
import * as Real from '../../machine/operations/arithmetic.js';
import { compareText, concatenate, textComparisonIn } from '../../machine/operations/arithmetic.js';
import { POWER, QUOTIENT, type ComplexOperator } from '../../machine/operations/complex.js';
import { LONG_OPERATORS, longDifference, longFunctions, type LongOperation } from '../../machine/operations/longs.js';
import type { Operation, Pure } from '../../machine/operations/operation.js';
import { apply, both, choice, constant, either, numberIn, opposite, sequence, textIn, ZERO } from '../build.js';
import type { Code, Typed } from '../code.js';
import { commonType, isComplex, isNumeric, partType, TYPE_NAMES, type Type } from '../types.js';
import type { UnitContext } from '../unit-context.js';
import {
  complexOf,
  convert,
  isLong,
  mayBeNumber,
  packed,
  partsOf,
  resized,
  rounded,
  wordBehind,
} from './conversions.js';

/** An operator in an expression. */
export interface Operator {
  readonly operator: string;
  readonly place: Place;
}

const BASIC = { '+': 'add', '-': 'subtract', '*': 'multiply' } as const;
const BITWISE = { '.AND.': 'and', '.OR.': 'or', '.XOR.': 'xor', '.NEQV.': 'xor' } as const;

/** What + and * mean on FORTRAN II's B cards. */
const BOOLEAN: Readonly<Record<string, string | undefined>> = { '+': '.OR.', '*': '.AND.' };
const INTEGER: SizedType = { type: 'integer' };

/** Whether the machine's logical operators work on whole words, so that a LOGICAL can be a mask. */
function isBitwise({ program }: UnitContext): boolean {
  return program.options.machine.trueWord < 0;
}

function logicalOf({ program }: UnitContext, word: Code): Typed {
  return { type: 'logical', code: apply(program.options.machine.isTrue, word) };
}

export function unaryOperation(unit: UnitContext, at: Operator, given: Typed): Typed {
  if (at.operator === '.NOT.' && given.type === 'logical') {
    const word = isBitwise(unit) ? wordBehind(unit, given.code) : undefined;
    return word
      ? logicalOf(unit, apply(unit.program.integers.not, word))
      : { type: 'logical', code: opposite(given.code) };
  }
  const operand = numeric(unit, at, given, INTEGER);
  const { type, code } = operand;
  const { integers } = unit.program;
  if (at.operator === '+') return operand;
  if (isLong(operand)) return longResult(unit, at.operator === '-' ? (x) => -x : (x) => ~x, [operand]);
  if (at.operator === '.NOT.' || unit.mode === 'boolean')
    return { type: 'integer', code: apply(integers.not, mask(unit, at, operand)), isTypeless: unit.mode === 'boolean' };
  if (type === 'integer') return { type, code: apply(integers.subtract, ZERO, code), isTypeless: operand.isTypeless };
  if (!isComplex(type)) return { type, code: apply(Real.negate, code) };
  const steps: Code[] = [];
  const [real, imaginary] = partsOf(unit, operand, steps);
  return complexOf(unit, type, steps, apply(Real.negate, real), apply(Real.negate, imaginary));
}

export function binaryOperation(unit: UnitContext, at: Operator, left: Typed, right: Typed): Typed {
  const { operator, place } = at;
  const comparison = Real.COMPARISONS[operator];
  if (comparison) return { type: 'logical', code: compare(unit, at, comparison, left, right) };
  if (operator.startsWith('.')) return connect(unit, at, left, right);
  if (unit.mode === 'boolean') {
    const meant = BOOLEAN[operator];
    if (meant) return connect(unit, { operator: meant, place }, left, right);
    throw new Fault(
      `${operator} cannot join two operands on a card with B in column 1`,
      'it has + for or, * for and, and - for not',
      place,
    );
  }
  if (operator === '//') {
    const texts = [left, right].map((operand) => convert(unit, operand, 'character', place).code);
    return { type: 'character', code: apply(concatenate, ...texts) };
  }
  const [a, b] = [numeric(unit, at, left, right), numeric(unit, at, right, left)];
  const type = commonType(a.type, b.type);
  if (isComplex(type)) return complexArithmetic(unit, at, type, a, b);
  if (type === 'integer' && (isLong(a) || isLong(b)))
    return longResult(unit, LONG_OPERATORS[operator], [a, b], operator === '/' ? place : undefined);
  const x = convert(unit, a, type, place).code;
  const isWholePower = operator === '**' && b.type === 'integer';
  const code = isWholePower
    ? toWholePower(unit, type, x, b.code)
    : arithmetic(unit, at, type, x, convert(unit, b, type, place).code);
  // IBM and DEC worked in whole words. Unix compilers work in the larger of the two sizes.
  const isNarrow = a.length && b.length && unit.program.bytes?.machine.name === 'unix';
  return isNarrow ? resized(unit, { type, code }, Math.max(a.length, b.length)) : { type, code };
}

/** An exact operation on whole numbers of which some are INTEGER*8. With a place, the last is a divisor. */
export function longResult(
  unit: UnitContext,
  operation: LongOperation,
  operands: readonly Typed[],
  dividing?: Place,
): Typed {
  const steps: Code[] = [];
  const parts = operands.flatMap((operand) => longPartsOf(unit, operand, steps));
  if (dividing) steps.push(division(unit, dividing, 'integer', Real.divide, ZERO, parts[2]));
  const [nearest, rest] = longFunctions(operation).map((part) => apply(part, ...parts));
  return { ...complexOf(unit, 'integer', steps, nearest, rest), length: 8 };
}

function longPartsOf(unit: UnitContext, value: Typed, steps: Code[]): Code[] {
  return [unit.hold(value.code, steps), isLong(value) ? (value.second ?? ZERO) : ZERO];
}

/** Constant text beside a number is packed like that number. */
function numeric(unit: UnitContext, { operator, place }: Operator, operand: Typed, other: SizedType): Typed {
  const text = textIn(operand.code);
  if (text !== undefined) return packed(unit, text, other.type === 'character' ? INTEGER : other, place);
  if (isNumeric(operand.type)) return operand;
  if (mayBeNumber(unit, operand)) return convert(unit, operand, 'integer', place);
  throw new Fault(`${operator} cannot take a ${TYPE_NAMES[operand.type]} operand`, undefined, place);
}

function arithmetic(unit: UnitContext, { operator, place }: Operator, type: Type, a: Code, b: Code): Code {
  const { integers } = unit.program;
  const finished = (code: Code): Code =>
    type === 'integer' ? apply(integers.truncate, code) : rounded(unit, type, code);
  if (operator === '**') return finished(apply(Real.power, a, b));
  if (operator === '/' && type === 'integer') return division(unit, place, type, integers.divide, a, b);
  if (operator === '/') return finished(division(unit, place, type, Real.divide, a, b));
  const name = BASIC[operator as keyof typeof BASIC];
  return type === 'integer' ? apply(integers[name], a, b) : finished(apply(Real[name], a, b));
}

/** Applies an operation that divides `a` by `b`, and deals with a divisor of zero. */
export function division(unit: UnitContext, place: Place, type: Type, operation: Operation, a: Code, b: Code): Code {
  const hasDivideCheck = unit.program.traits.divideCheck !== undefined;
  if (numberIn(b) || (type !== 'integer' && !hasDivideCheck)) return apply(operation, a, b);
  const steps: Code[] = [];
  const [dividend, divisor] = [unit.hold(a, steps), unit.hold(b, steps)];
  const onZero = hasDivideCheck
    ? sequence([unit.service('setIndicator', place, constant('divideCheck'), ZERO)], ZERO)
    : unit.failure(place, 'integer division by zero');
  return sequence(steps, choice(apply(Real.equal, divisor, ZERO), onZero, apply(operation, dividend, divisor)));
}

function toWholePower(unit: UnitContext, type: Type, base: Code, exponent: Code): Code {
  const { integers } = unit.program;
  const product = (a: Code, b: Code): Code =>
    type === 'integer' ? apply(integers.multiply, a, b) : rounded(unit, type, apply(Real.multiply, a, b));
  const known = numberIn(exponent);
  if (known !== 2 && known !== 3) {
    return type === 'integer'
      ? apply(integers.power, base, exponent)
      : rounded(unit, type, apply(Real.wholePower, base, exponent));
  }
  const steps: Code[] = [];
  const x = unit.hold(base, steps);
  return sequence(steps, known === 2 ? product(x, x) : product(product(x, x), x));
}

function complexArithmetic(unit: UnitContext, at: Operator, type: Type, left: Typed, right: Typed): Typed {
  const steps: Code[] = [];
  const [[a, b], [c, d]] = [left, right].map((operand) =>
    partsOf(unit, operand.type === 'integer' ? convert(unit, operand, partType(type), at.place) : operand, steps),
  );
  const part = (operator: string, x: Code, y: Code): Code =>
    arithmetic(unit, { ...at, operator }, partType(type), x, y);
  const result = (real: Code, imaginary: Code): Typed => complexOf(unit, type, steps, real, imaginary);
  const byPair = ([real, imaginary]: ComplexOperator): Typed =>
    result(rounded(unit, type, apply(real, a, b, c, d)), rounded(unit, type, apply(imaginary, a, b, c, d)));
  const { operator } = at;
  if (operator === '+' || operator === '-') return result(part(operator, a, c), part(operator, b, d));
  if (operator === '**') return byPair(POWER);
  if (!isComplex(right.type)) return result(part(operator, a, c), part(operator, b, c));
  if (operator === '/') return byPair(QUOTIENT);
  if (!isComplex(left.type)) return result(part('*', a, c), part('*', a, d));
  return result(part('-', part('*', a, c), part('*', b, d)), part('+', part('*', a, d), part('*', b, c)));
}

function compare(unit: UnitContext, at: Operator, comparison: Pure, left: Typed, right: Typed): Code {
  const isEquality = comparison === Real.equal || comparison === Real.unequal;
  const { bytes, options } = unit.program;
  if (left.type === right.type && left.type === 'character') {
    const order = options.machine.code === EBCDIC && !isEquality ? textComparisonIn(EBCDIC) : compareText;
    return apply(comparison, apply(order, left.code, right.code), ZERO);
  }
  const operands = [left, right].map((operand, index) => {
    const other = index === 0 ? right : left;
    if (operand.type === 'logical' && isEquality) return convert(unit, operand, 'integer', at.place);
    return numeric(unit, at, operand, other);
  });
  const type = commonType(operands[0].type, operands[1].type);
  const [a, b] = operands.map((operand) => convert(unit, operand, type, at.place));
  if (isComplex(type) && !isEquality)
    throw new Fault(`${at.operator} cannot compare COMPLEX values`, undefined, at.place);
  const steps: Code[] = [];
  if (isLong(a) || isLong(b)) {
    const parts = [a, b].flatMap((operand) => longPartsOf(unit, operand, steps));
    return sequence(steps, apply(comparison, apply(longDifference, ...parts), ZERO));
  }
  const floats = bytes?.machine.floats;
  if (isEquality && type === 'double' && floats?.isIeee === false && a.bits && b.bits) {
    // These formats have three bits more than binary64, and text needs them all.
    const [x, y] = [a.bits(steps), b.bits(steps)];
    const isSame = both(
      apply(Real.equal, apply(floats.double, ...x), apply(floats.double, ...y)),
      apply(Real.equal, x[1], y[1]),
    );
    return sequence(steps, comparison === Real.equal ? isSame : opposite(isSame));
  }
  if (!isEquality || type === 'integer' || !a.second || !b.second) return apply(comparison, a.code, b.code);
  const same = both(apply(Real.equal, a.code, b.code), apply(Real.equal, a.second, b.second));
  return comparison === Real.equal ? same : opposite(same);
}

function connect(unit: UnitContext, at: Operator, left: Typed, right: Typed): Typed {
  const { operator, place } = at;
  if (operator in BITWISE) {
    const operands = [left, right];
    const logicals = operands.filter(({ type }) => type === 'logical');
    const bits = (): Code =>
      apply(
        unit.program.integers[BITWISE[operator as keyof typeof BITWISE]],
        mask(unit, at, left),
        mask(unit, at, right),
      );
    if (logicals.length === 0 && operands.some(isLong)) return longResult(unit, LONG_OPERATORS[operator], operands);
    if (logicals.length === 0 || (logicals.length === 1 && (isBitwise(unit) || logicals[0].length === 1)))
      return { type: 'integer', code: bits(), isTypeless: true };
    if (isBitwise(unit) && logicals.every(({ code }) => wordBehind(unit, code))) return logicalOf(unit, bits());
  }
  const [a, b] = [left, right].map((operand) => convert(unit, operand, 'logical', place).code);
  if (operator === '.AND.') return { type: 'logical', code: both(a, b) };
  if (operator === '.OR.') return { type: 'logical', code: either(a, b) };
  return { type: 'logical', code: apply(operator === '.EQV.' ? Real.equal : Real.unequal, a, b) };
}

/** CDC and DEC compilers apply the logical operators to the bits of other words. */
function mask(unit: UnitContext, at: Operator, operand: Typed): Code {
  return convert(unit, numeric(unit, at, operand, INTEGER), 'integer', at.place).code;
}
