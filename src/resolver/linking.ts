// Finds what a routine's name means. The deck's own routine wins over an intrinsic, and that over a library's.
import type { Place } from '../common/card.js';
import type { NativeSignature, ParameterKind } from '../common/native.js';
import type { NamedIntrinsic } from '../operations/intrinsics.js';
import type { Identifier, Reference, Statement, TypeSpecifier, UnitSyntax } from '../parser/syntax.js';
import { constant, load, ZERO } from './build.js';
import type { Code } from './code.js';
import type { Routine } from './context.js';
import { TYPE_LETTERS } from './intrinsic-calls.js';
import { dummyAddress } from './locations.js';
import { isComplex, partType, TYPE_NAMES, type Type } from './types.js';
import type { UnitContext } from './unit-context.js';

export interface Native {
  readonly kind: 'native';
  readonly library: number;
  readonly signature: NativeSignature;
}

/** A procedure that is called by its token. `routine` is set if it is known which. */
export interface Procedure {
  readonly kind: 'procedure';
  readonly token: Code;
  readonly routine?: Routine;
}

export type Callee = Procedure | Native | { readonly kind: 'intrinsic'; readonly intrinsic: NamedIntrinsic };

export function findCallee(unit: UnitContext, identifier: Identifier): Callee | undefined {
  const { parameter, role } = unit.scope.get(identifier);
  const { routines, intrinsics, options } = unit.program;
  if (parameter) return { kind: 'procedure', token: load(dummyAddress(unit, parameter)) };
  const routine = routines.get(identifier.name);
  const intrinsic = intrinsics.get(identifier.name);
  if (routine && !(intrinsic && role?.kind === 'intrinsic'))
    return { kind: 'procedure', token: constant(routine.token), routine };
  if (intrinsic) return { kind: 'intrinsic', intrinsic };
  for (const [library, { signatures }] of options.libraries.entries()) {
    const signature = signatures.get(identifier.name);
    if (signature) return { kind: 'native', library, signature };
  }
  return undefined;
}

export function missingCallee({ program }: UnitContext, { name, place }: Identifier): Procedure {
  if (!program.missing.has(name)) program.missing.set(name, place);
  return { kind: 'procedure', token: ZERO };
}

/** The token of a procedure that is passed as an argument. A built-in one is wrapped in a routine that calls it. */
export function procedureToken(unit: UnitContext, identifier: Identifier): Code {
  const callee = findCallee(unit, identifier) ?? missingCallee(unit, identifier);
  if (callee.kind === 'procedure') return callee.token;
  const profile = callee.kind === 'native' ? nativeProfile(callee.signature) : intrinsicProfile(callee.intrinsic);
  return constant(unit.program.adopt(wrapper(identifier, profile, callee.kind === 'intrinsic')));
}

interface Profile {
  readonly parameters: readonly (Type | 'function')[];
  readonly result?: Type;
}

const PARAMETER_TYPES: Readonly<Record<ParameterKind, Type | 'function'>> = {
  integer: 'integer',
  integers: 'integer',
  text: 'integer',
  real: 'real',
  reals: 'real',
  function: 'function',
};

function nativeProfile({ parameters, result }: NativeSignature): Profile {
  return { parameters: parameters.map(([, kind]) => PARAMETER_TYPES[kind]), result };
}

/** A generic name stands for its REAL form, or for the form that it has if it has no other. */
function intrinsicProfile({
  argumentLetter,
  resultLetter,
  takes = 1,
  real,
  complex,
  divides,
}: NamedIntrinsic): Profile {
  const type = TYPE_LETTERS[argumentLetter] ?? (divides ? 'integer' : real ? 'real' : 'complex');
  const result =
    TYPE_LETTERS[resultLetter] ?? (isComplex(type) && typeof complex === 'function' ? partType(type) : type);
  return { parameters: Array<Type>(takes === 'many' ? 2 : takes).fill(type), result };
}

function specifier(type: Type, place: Place): TypeSpecifier {
  return {
    name: TYPE_NAMES[type].replace(' ', ''),
    place,
    length: type === 'character' ? { kind: 'star', place } : undefined,
  };
}

function wrapper({ name, place }: Identifier, { parameters, result }: Profile, isIntrinsic: boolean): UnitSyntax {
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
