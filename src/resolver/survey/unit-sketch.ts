// What the survey knows of one unit's names. It has no constants to work with, so a size that is not a plain number is
// kept as its spelling, and nothing is checked. The resolver does both properly, afterwards.
import type { SizedType } from '../../machine/byte-coding.js';
import type { Type } from '../../machine/type.js';
import type { Format } from '../../parser/format-syntax.js';
import type {
  Dimension,
  Expression,
  ListItem,
  Reference,
  Statement,
  TypeSpecifier,
  UnitSyntax,
} from '../../parser/syntax.js';
import { ALPHABET } from '../types.js';
import { declaratorsOf, expressionsIn, initialisedBy, itemsIn, statementsOf } from './walk.js';

const TYPE_OF_KEYWORD: Readonly<Record<string, Type | undefined>> = {
  INTEGER: 'integer',
  BYTE: 'integer',
  BOOLEAN: 'integer',
  LOGICAL: 'logical',
  REAL: 'real',
  DOUBLE: 'double',
  DOUBLEPRECISION: 'double',
  COMPLEX: 'complex',
  DOUBLECOMPLEX: 'doubleComplex',
};

const INTEGER: SizedType = { type: 'integer' };
const REAL: SizedType = { type: 'real' };

export function literalIn(expression?: Expression): number | undefined {
  return expression?.kind === 'integer' ? Number(expression.digits) : undefined;
}

export function sketchedType({ name, length }: Pick<TypeSpecifier, 'name' | 'length'>): SizedType {
  const [type = 'character', bytes] = [TYPE_OF_KEYWORD[name], name === 'BYTE' ? 1 : literalIn(length)];
  if (type === 'real' && bytes !== undefined && bytes > 4) return { type: 'double' };
  if (type === 'complex' && bytes !== undefined && bytes > 8) return { type: 'doubleComplex' };
  return (type === 'integer' || type === 'logical') && bytes !== 4 ? { type, length: bytes } : { type };
}

/** A CALL, or a function's reference. */
export interface SketchedCall {
  readonly name: string;
  readonly list: readonly Expression[];
  readonly isFunction?: boolean;
}

/** What a unit does with its names. */
interface Uses {
  /** In any statement but a declaration or a DATA. */
  readonly named: Set<string>;
  /** Given a value by DATA. */
  readonly given: Set<string>;
  /** Given a number, or the result of arithmetic. */
  readonly computed: Set<string>;
  /** Given what may be of any type: by copying, by reading or by a subroutine. */
  readonly filled: Set<string>;
}

export class UnitSketch {
  readonly statements: readonly Statement[];
  /** The expressions of each statement, in step with them. */
  readonly expressions: readonly (readonly Expression[])[];
  readonly calls: SketchedCall[] = [];
  /** The title of the COMMON block that each name is in. */
  readonly blocks = new Map<string, string>();
  readonly formats = new Map<number, Format>();
  private readonly types = new Map<string, SizedType>();
  private readonly implicitTypes = new Map<string, SizedType>();
  private readonly dimensions = new Map<string, readonly Dimension[]>();
  /** Names that stand for no storage. */
  private readonly others = new Set<string>();
  private knownUses?: Uses;

  constructor(
    readonly syntax: UnitSyntax,
    readonly index: number,
  ) {
    this.statements = [...statementsOf([syntax])];
    this.expressions = this.statements.map(expressionsIn);
    for (const statement of this.statements) this.declare(statement);
    for (const { label, statement } of syntax.body)
      if (statement.kind === 'format' && label !== undefined) this.formats.set(label, statement.format);
    this.statements.forEach((statement, position) => {
      if (statement.kind === 'call')
        this.calls.push({ name: statement.routine.name, list: statement.routine.list ?? [] });
      for (const use of this.expressions[position])
        if (use.kind === 'reference' && use.list && !this.isArray(use.name))
          this.calls.push({ name: use.name, list: use.list, isFunction: true });
    });
  }

  get uses(): Uses {
    if (this.knownUses) return this.knownUses;
    const uses: Uses = { named: new Set(), given: new Set(), computed: new Set(), filled: new Set() };
    const add = (names: Set<string>, all: readonly Expression[]): void =>
      all.forEach((use) => use.kind === 'reference' && names.add(use.name));
    this.statements.forEach((statement, position) => {
      add(uses.named, this.expressions[position]);
      add(uses.given, initialisedBy(statement));
      if (statement.kind === 'call') add(uses.filled, statement.routine.list ?? []);
      if (statement.kind === 'transfer' && statement.direction === 'read')
        add(uses.filled, statement.items.flatMap(itemsIn));
      if (statement.kind === 'do' && statement.loop) add(uses.computed, [statement.loop.variable]);
      if (statement.kind !== 'assignment') return;
      const { target, value } = statement;
      add(value.kind === 'text' || this.isVariable(value) ? uses.filled : uses.computed, [target]);
    });
    return (this.knownUses = uses);
  }

  typeOf(name: string): SizedType {
    return (
      this.types.get(name) ?? this.implicitTypes.get(name[0]) ?? (name[0] >= 'I' && name[0] <= 'N' ? INTEGER : REAL)
    );
  }

  isArray(name: string): boolean {
    return this.dimensions.has(name);
  }

  /** Whether a name that is applied to a list is a dummy argument or a statement function. */
  isLocalRoutine(name: string): boolean {
    const isDefinition = (statement: Statement): boolean =>
      statement.kind === 'assignment' &&
      statement.target.name === name &&
      statement.target.list?.every(({ kind }) => kind === 'reference') === true;
    return this.syntax.header.dummies.some((dummy) => dummy.name === name) || this.statements.some(isDefinition);
  }

  isVariable(expression: ListItem): expression is Reference {
    if (expression.kind !== 'reference' || expression.field) return false;
    return expression.list ? this.isArray(expression.name) : !this.others.has(expression.name);
  }

  /** How many elements a name has, if its dimensions are plain numbers. */
  countOf(name: string): number | undefined {
    const extents = (this.dimensions.get(name) ?? []).map(
      ({ lower, upper }) => (literalIn(upper) ?? NaN) - (lower ? (literalIn(lower) ?? NaN) : 1) + 1,
    );
    return extents.reduce((count, extent) => count * extent, 1) || undefined;
  }

  /** A name's dimensions, in a form that is the same wherever they are spelt the same. */
  spellingOf(name: string): string {
    return JSON.stringify(this.dimensions.get(name) ?? [], (key, part: unknown) =>
      key === 'place' ? undefined : part,
    );
  }

  private declare(statement: Statement): void {
    for (const { name, dimensions } of declaratorsOf(statement)) if (dimensions) this.dimensions.set(name, dimensions);
    switch (statement.kind) {
      case 'header':
        if (statement.name && statement.type) this.types.set(statement.name.name, sketchedType(statement.type));
        return;
      case 'type':
        for (const { name, length = statement.type.length } of statement.declarators)
          this.types.set(name, sketchedType({ name: statement.type.name, length }));
        return;
      case 'implicit':
        for (const { type, letters } of statement.rules) {
          for (const { first, last } of letters)
            for (const letter of ALPHABET.slice(ALPHABET.indexOf(first.name), ALPHABET.indexOf(last.name) + 1))
              this.implicitTypes.set(letter, sketchedType(type));
        }
        return;
      case 'common':
        for (const group of statement.groups) for (const { name } of group.members) this.blocks.set(name, group.name);
        return;
      case 'external':
      case 'intrinsic':
        return statement.names.forEach(({ name }) => this.others.add(name));
      case 'parameter':
        return statement.definitions.forEach(({ name }) => this.others.add(name));
      default:
    }
  }
}

/** The routines of a program, each with its unit and the names of its dummy arguments. */
export type SketchedRoutines = ReadonlyMap<string, { readonly unit: UnitSketch; readonly dummies: readonly string[] }>;

export function routinesIn(units: readonly UnitSketch[]): SketchedRoutines {
  return new Map(
    units.flatMap((unit) =>
      unit.statements.flatMap((statement) => {
        if ((statement.kind !== 'header' && statement.kind !== 'entry') || !statement.name) return [];
        const dummies = (statement.dummies ?? unit.syntax.header.dummies).map(({ name }) => name);
        return [[statement.name.name, { unit, dummies: dummies.filter((name) => name !== '*') }] as const];
      }),
    ),
  );
}
