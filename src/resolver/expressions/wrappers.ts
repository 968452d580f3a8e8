// A built-in routine has no token, so one that is passed as an argument is wrapped in a routine that calls it.

import type { Place } from '../../common/card.js';
import type { NativeSignature, ParameterKind } from '../../common/native.js';
import type { NamedIntrinsic } from '../../machine/operations/intrinsics.js';
import type { Identifier, Reference, Statement, TypeSpecifier, UnitSyntax } from '../../parser/syntax.js';
import { isComplex, partType, TYPE_NAMES, type Type } from '../types.js';

interface Profile {
  readonly parameters: readonly (Type | 'function')[];
  readonly result?: Type;
}

const PARAMETER_TYPES: Readonly<Record<ParameterKind, Type | 'function'>> = {
  integer: 'integer',
  integers: 'integer',
  words: 'integer',
  text: 'integer',
  real: 'real',
  reals: 'real',
  function: 'function',
  realOrText: 'real',
  subroutine: 'function',
};

export function nativeProfile({ parameters, result }: NativeSignature): Profile {
  return { parameters: parameters.map(([, kind]) => PARAMETER_TYPES[kind]), result };
}

/** A generic name stands for its REAL form, or for the form that it has if it has no other. */
export function intrinsicProfile({ takes, gives, arity = 1, real, complex, divides }: NamedIntrinsic): Profile {
  const type = takes ?? (divides ? 'integer' : real ? 'real' : 'complex');
  const result = gives ?? (isComplex(type) && typeof complex === 'function' ? partType(type) : type);
  return { parameters: Array<Type>(arity === 'many' ? 2 : arity).fill(type), result };
}

function specifier(type: Type, place: Place): TypeSpecifier {
  return {
    name: TYPE_NAMES[type].replace(' ', ''),
    place,
    length: type === 'character' ? { kind: 'star', place } : undefined,
  };
}

export function wrapper(
  { name, place }: Identifier,
  { parameters, result }: Profile,
  isIntrinsic: boolean,
): UnitSyntax {
  const reference = (to: string): Reference => ({ kind: 'reference', name: to, place });
  const own = reference(`${name} (passed as an argument)`);
  const dummies = parameters.map((_, index) => reference(`argument ${index + 1}`));
  const call = { ...reference(name), list: dummies };
  const statements: Statement[] = [
    { kind: isIntrinsic ? 'intrinsic' : 'external', names: [call], place },
    ...parameters.map((type, index): Statement => {
      const names = [dummies[index]];
      return type === 'function'
        ? { kind: 'external', names, place }
        : { kind: 'type', type: specifier(type, place), declarators: names, place };
    }),
    result ? { kind: 'assignment', target: own, value: call, place } : { kind: 'call', routine: call, place },
    { kind: 'end', place },
  ];
  return {
    header: {
      kind: 'header',
      unit: result ? 'function' : 'subroutine',
      name: own,
      dummies,
      type: result && specifier(result, place),
      place,
    },
    body: statements.map((statement) => ({ statement })),
  };
}
