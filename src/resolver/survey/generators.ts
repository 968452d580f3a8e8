// Finds a generator of random numbers that depends on the length of a word.
//
// Such a generator lets its product overflow, and has the largest integer, or its reciprocal, to put the result in
// range. One that divides or takes a remainder has been written not to overflow, and runs anywhere.
import type { Place } from '../../common/card.js';
import type { Expression } from '../../parser/syntax.js';
import { literalIn, type UnitSketch } from './unit-sketch.js';

type Operation = Expression & { kind: 'binary' };

const WORD_LENGTHS = [16, 32, 36, 48, 60];
/** The least that a constant multiplier is likely to be. IBM's for 16 bits was 899. */
const LEAST_MULTIPLIER = 800;

function numberIn(constant: Expression): number | undefined {
  return constant.kind === 'real' ? constant.value : literalIn(constant);
}

/** The length of word for which a constant is the largest integer, or near it or its reciprocal. */
function wordLengthFor(constant: Expression): number | undefined {
  const isPower = constant.kind === 'binary' && constant.operator === '**' && numberIn(constant.left) === 2;
  const size = isPower ? 2 ** (literalIn(constant.right) ?? 0) : numberIn(constant);
  if (size === undefined) return undefined;
  const isNear = (power: number): boolean => Math.abs(Math.abs(Math.log2(size)) - power) < 1e-3;
  return WORD_LENGTHS.find((bits) => isNear(bits - 1) || (bits === 32 && isNear(bits)));
}

/** Whether a constant is the M of K+M+1, which clears the sign of a product that has overflowed. */
function clearsSign(constant: Expression, operations: readonly Operation[]): boolean {
  return operations.some(
    ({ operator, left, right }) =>
      operator === '+' &&
      literalIn(right) === 1 &&
      left.kind === 'binary' &&
      left.operator === '+' &&
      left.right === constant,
  );
}

export function generatorIn(unit: UnitSketch): { readonly bits: number; readonly place: Place } | undefined {
  const constants: Expression[] = [];
  for (const expressions of unit.expressions)
    for (const expression of expressions) if (wordLengthFor(expression)) constants.push(expression);
  if (constants.length === 0) return undefined;

  const isWhole = (operand: Expression): boolean =>
    operand.kind === 'integer' || (unit.isVariable(operand) && unit.typeOf(operand.name).type === 'integer');
  const isOfWholes = (operation: Expression, operator: string): operation is Operation =>
    operation.kind === 'binary' &&
    operation.operator === operator &&
    isWhole(operation.left) &&
    isWhole(operation.right);
  const operations = unit.expressions.flat().filter((expression) => expression.kind === 'binary');
  if (!operations.some((operation) => isOfWholes(operation, '*'))) return undefined;
  const isPortable =
    operations.some(
      (operation) => (operation.operator === '.AND.' && operation.right.kind === 'bits') || isOfWholes(operation, '/'),
    ) || unit.calls.some(({ name }) => /^(?:[AD]?MOD|I?AND)$/.test(name));
  const multiplies = unit.statements.some((statement) => {
    if (statement.kind !== 'assignment') return false;
    const { target, value } = statement;
    const product = value.kind === 'binary' && value.operator === '+' ? value.left : value;
    const isTelling = (factor: Expression): boolean =>
      factor.kind === 'reference'
        ? factor.name === target.name || unit.uses.given.has(factor.name)
        : (literalIn(factor) ?? 0) > LEAST_MULTIPLIER;
    return isOfWholes(product, '*') && [product.left, product.right].some(isTelling);
  });
  // 32767 has too many other uses to count by itself.
  const found =
    constants.find((constant) => clearsSign(constant, operations)) ??
    (multiplies && !isPortable ? constants.find((constant) => wordLengthFor(constant) !== 16) : undefined);
  return found && { bits: wordLengthFor(found) ?? 0, place: found.place };
}
