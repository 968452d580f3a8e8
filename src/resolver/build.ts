// Makes nodes, and folds those whose operands are constant.
import { add, asWhole, multiply, not, subtract } from '../machine/operations/arithmetic.js';
import type { Operation, Value } from '../machine/operations/operation.js';
import type { Cell, Code } from './code.js';

export function constant(value: Value): Code {
  return { kind: 'constant', value };
}

export const ZERO = constant(0);
export const ONE = constant(1);

export function numberIn(code: Code): number | undefined {
  return code.kind === 'constant' && typeof code.value === 'number' ? code.value : undefined;
}

export function textIn(code: Code): string | undefined {
  return code.kind === 'constant' && typeof code.value === 'string' ? code.value : undefined;
}

export function load(address: Code | number, isWhole = false): Code {
  return { kind: 'load', address: typeof address === 'number' ? constant(address) : address, isWhole };
}

export function store(address: Code | number, value: Code): Code {
  return { kind: 'store', address: typeof address === 'number' ? constant(address) : address, value };
}

export function loadCell(address: Code, cell: Cell): Code {
  return { kind: 'load', address, isWhole: cell.startsWith('Int'), cell };
}

export function storeCell(address: Code, cell: Cell, value: Code): Code {
  return { kind: 'store', address, value, cell };
}

export function apply(operation: Operation, ...operands: Code[]): Code {
  if (typeof operation !== 'function') return apply(operation.usual, ...operands, constant(operation.helper));
  if (operands.every((operand) => operand.kind === 'constant'))
    return constant(operation(...(operands.map(({ value }) => value) as never[])));
  return { kind: 'apply', operation, operands };
}

export function choice(test: Code, ifTrue: Code, ifFalse: Code): Code {
  if (test.kind === 'constant') return test.value ? ifTrue : ifFalse;
  return { kind: 'choice', test, ifTrue, ifFalse };
}

export function when(test: Code, action: Code): Code {
  return choice(test, action, ZERO);
}

export function both(a: Code, b: Code): Code {
  return choice(a, b, constant(false));
}

export function either(a: Code, b: Code): Code {
  return choice(a, constant(true), b);
}

export function opposite(test: Code): Code {
  return test.kind === 'apply' && test.operation === not ? test.operands[0] : apply(not, test);
}

export function sequence(steps: readonly Code[], result: Code = ZERO): Code {
  const needed = steps.filter((step) => step.kind !== 'constant');
  return needed.length === 0 ? result : { kind: 'sequence', steps: needed, result };
}

// Arithmetic on addresses and lengths, which does not wrap.

export function plus(a: Code, b: Code | number): Code {
  const addend = typeof b === 'number' ? constant(b) : b;
  return numberIn(addend) === 0 ? a : apply(add, a, addend);
}

export function minus(a: Code, b: Code): Code {
  return numberIn(b) === 0 ? a : apply(subtract, a, b);
}

export function times(a: Code, b: Code): Code {
  return numberIn(a) === 1 ? b : numberIn(b) === 1 ? a : apply(multiply, a, b);
}

export function whole(code: Code): Code {
  return apply(asWhole, code);
}
