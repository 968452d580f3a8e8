// The meaning of every operator and intrinsic is one pure function in this folder. The resolver calls it to fold
// constants, the walker calls it, and the compiling tier copies its body into the code that it makes, if that body is
// one expression in its parameters and Math. So keep the busy ones in that form. Parameters beyond the operands
// serve as local variables.

export type Value = number | boolean | string | object | undefined;

export type Pure = (...operands: never[]) => Value;

/**
 * A function whose rare, slow case is left to a helper, which it is given as a last operand. Until that case arises,
 * the JavaScript engine assumes that it never will, and keeps whole numbers in integer registers.
 */
export interface FastPath {
  readonly usual: Pure;
  readonly helper: Pure;
}

export type Operation = Pure | FastPath;

export type Unary = (x: number) => number;
export type Binary = (a: number, b: number) => number;

/** Does an operation on one number, outside the resolved program. */
export function perform(operation: Operation, x: number): number {
  if (typeof operation === 'function') return (operation as Unary)(x);
  return (operation.usual as (x: number, helper: Pure) => number)(x, operation.helper);
}
