import type { Place } from '../../common/card.js';
import { Fault } from '../../common/diagnostic.js';
import { didYouMean } from '../../common/suggest.js';
import type { DataValue, Dimension, Expression, Identifier } from '../../parser/syntax.js';
import type { Code, Parameter, Typed } from '../code.js';
import type { Block } from '../storage/storage.js';
import type { Type } from '../types.js';

export interface DeclaredType {
  readonly type: Type;
  /** The characters of a CHARACTER, unless it is assumed. For other types, the bytes of LOGICAL*1 and its kin. */
  readonly length?: number;
  /**
   * Set for a RECORD. As a whole it is taken for CHARACTER, which gives it assignment, passing and unformatted records.
   */
  readonly structure?: Structure;
}

export interface Structure {
  readonly size: number;
  readonly fields: ReadonlyMap<string, StructureField>;
}

export interface StructureField {
  readonly name: Name;
  readonly offset: number;
  readonly values?: readonly DataValue[];
}

export interface Bounds {
  readonly lower: Code;
  /** Absent for an assumed size. */
  readonly upper?: Code;
  readonly stride: Code;
}

export interface ArrayShape {
  readonly bounds: readonly Bounds[];
  /** What the strides times the lower bounds add up to. */
  readonly bias: Code;
  readonly count?: Code;
}

export type Role =
  | { readonly kind: 'variable' | 'external' | 'intrinsic' }
  | { readonly kind: 'constant'; readonly value: Typed }
  | { readonly kind: 'statementFunction'; readonly dummies: readonly Identifier[]; readonly body: Expression }
  | { readonly kind: 'namelist'; readonly members: readonly Identifier[] };

const ROLE_NAMES: Readonly<Record<Role['kind'], string>> = {
  variable: 'a variable',
  external: 'a routine',
  intrinsic: 'an intrinsic function',
  constant: 'a constant',
  statementFunction: 'a statement function',
  namelist: 'a NAMELIST group',
};

/** All that a unit says of one name. */
export interface Name extends Identifier {
  declared?: DeclaredType;
  role?: Role;
  dimensions?: readonly Dimension[];
  shape?: ArrayShape;
  /** Set for a dummy argument. */
  parameter?: Parameter;
  /** Set for an automatic array: the words that hold the two ends of its storage. */
  automatic?: { start?: number; end?: number };
  home?: { readonly block: Block; readonly offset: number };
  /** Whether other names or other units may reach its storage. */
  isShared?: boolean;
  isSet?: boolean;
  /** Set for a REAL on FORTRAN II's I cards. Its imaginary parts follow all its real ones. */
  hasImaginaryPart?: boolean;
  /** Whether any statement but a declaration or a DATA needs its storage. */
  isUsed?: boolean;
  firstRead?: Place;
}

const INTEGER: DeclaredType = { type: 'integer' };
const REAL: DeclaredType = { type: 'real' };

/** The names of one program unit. */
export class Scope {
  readonly names = new Map<string, Name>();
  readonly implicitTypes = new Map<string, DeclaredType>();
  readonly structures = new Map<string, Structure>();
  isImplicitNone = false;

  /** In FORTRAN, to mention a name is to declare it. */
  get({ name, place }: Identifier): Name {
    const known = this.names.get(name) ?? { name, place };
    this.names.set(name, known);
    return known;
  }

  /** Gives a name a role, unless it has that role already. */
  claim(identifier: Identifier, role: Role): Name {
    const name = this.get(identifier);
    const held = name.role?.kind;
    if (held !== undefined && (held !== role.kind || Object.keys(role).length > 1)) {
      const problem =
        held === role.kind ? 'is defined twice' : `is ${ROLE_NAMES[held]}, so it cannot be ${ROLE_NAMES[role.kind]}`;
      throw new Fault(`${name.name} ${problem}`, undefined, identifier.place);
    }
    name.role = role;
    return name;
  }

  variable(identifier: Identifier): Name {
    return this.claim(identifier, { kind: 'variable' });
  }

  /** The type that a name has, or would have were it used. */
  typeIfUsed({ name, declared }: Name): DeclaredType {
    return declared ?? this.implicitTypes.get(name[0]) ?? (name[0] >= 'I' && name[0] <= 'N' ? INTEGER : REAL);
  }

  typeOf(name: Name): DeclaredType {
    if (!this.isImplicitNone || name.declared) return this.typeIfUsed(name);
    const declared = [...this.names.values()].filter((other) => other.declared).map((other) => other.name);
    throw new Fault(
      `${name.name} has no type, and IMPLICIT NONE is in force`,
      didYouMean(name.name, declared),
      name.place,
    );
  }
}
