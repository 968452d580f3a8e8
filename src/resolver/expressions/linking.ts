// Finds what a routine's name means. The deck's own routine wins over an intrinsic, and that over a library's.
import type { NativeSignature } from '../../common/native.js';
import type { NamedIntrinsic } from '../../machine/operations/intrinsics.js';
import type { Identifier } from '../../parser/syntax.js';
import { constant, load, ZERO } from '../build.js';
import type { Code } from '../code.js';
import type { OwnRoutine } from '../context.js';
import { dummyAddress } from '../storage/locations.js';
import type { UnitContext } from '../unit-context.js';
import { intrinsicProfile, nativeProfile, wrapper } from './wrappers.js';

export interface Native {
  readonly kind: 'native';
  readonly library: number;
  readonly signature: NativeSignature;
}

/** A procedure that is called by its token. `routine` is set if it is known which. */
export interface Procedure {
  readonly kind: 'procedure';
  readonly token: Code;
  readonly routine?: OwnRoutine;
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

/** The token of a procedure that is passed as an argument. */
export function procedureToken(unit: UnitContext, identifier: Identifier): Code {
  const callee = findCallee(unit, identifier) ?? missingCallee(unit, identifier);
  if (callee.kind === 'procedure') return callee.token;
  const profile = callee.kind === 'native' ? nativeProfile(callee.signature) : intrinsicProfile(callee.intrinsic);
  return constant(unit.program.adopt(wrapper(identifier, profile, callee.kind === 'intrinsic')));
}
