// VAX FORTRAN names a field of a RECORD with a point, which operators and numbers have too: R.N.EQ.1 holds CDC's .N.
// Only the declarations tell them apart, so each point that names a field is marked before tokens are looked for.
import type { Squeezed } from './squeeze.js';

const POINT =
  /\.(?:EQ|NE|LT|LE|GT|GE|NOT|AND|OR|EQV|NEQV|XOR|TRUE|FALSE)\.|(?<=[A-Z][A-Z\d$_]*|\))\.([A-Z][A-Z\d$_]*)/g;

export function withFieldsMarked(squeezed: Squeezed, fields: ReadonlySet<string>): Squeezed {
  if (fields.size === 0) return squeezed;
  const mark = (found: string, name?: string): string => (name !== undefined && fields.has(name) ? `%${name}` : found);
  return { ...squeezed, text: squeezed.text.replace(POINT, mark) };
}
