import type { Type } from '../machine/type.js';

export type { Type };

/** The letters that IMPLICIT knows. IBM's alphabet ends with $. */
export const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ$';

export const TYPE_NAMES: Readonly<Record<Type, string>> = {
  integer: 'INTEGER',
  real: 'REAL',
  double: 'DOUBLE PRECISION',
  complex: 'COMPLEX',
  doubleComplex: 'DOUBLE COMPLEX',
  logical: 'LOGICAL',
  character: 'CHARACTER',
};

/** A DOUBLE PRECISION number is all in the first of its two words. The second is zero, unless it holds text. */
export function wordsIn(type: Type): number {
  return type === 'doubleComplex' ? 4 : type === 'double' || type === 'complex' ? 2 : 1;
}

export function isComplex(type: Type): boolean {
  return type === 'complex' || type === 'doubleComplex';
}

export function isNumeric(type: Type): boolean {
  return type !== 'logical' && type !== 'character';
}

/** The type of each part of a complex number. */
export function partType(type: Type): Type {
  return type === 'complex' ? 'real' : type === 'doubleComplex' ? 'double' : type;
}

/** The type in which mixed-mode arithmetic is done. */
export function commonType(a: Type, b: Type): Type {
  const isDouble = partType(a) === 'double' || partType(b) === 'double';
  if (isComplex(a) || isComplex(b)) return isDouble ? 'doubleComplex' : 'complex';
  return isDouble ? 'double' : a === 'real' || b === 'real' ? 'real' : 'integer';
}
