// Finds where a program could tell how its numbers are kept: where two unlike types lie on the same storage, through
// EQUIVALENCE, COMMON or an argument, and where a type has a size of its own. If it finds nothing, a word that holds a
// value is as good as the machine's bytes, and quicker. So it must err towards finding too much.
import type { Place } from '../../common/card.js';
import { listed } from '../../common/diagnostic.js';
import type { SizedType } from '../../machine/byte-coding.js';
import type { Declarator, Expression, Reference, Statement, TypeSpecifier } from '../../parser/syntax.js';
import { isComplex, partType } from '../types.js';
import type { Sign } from './survey.js';
import { sketchedType, type SketchedCall, type SketchedRoutines, type UnitSketch } from './unit-sketch.js';
import { dataSetsOf, itemsIn } from './walk.js';

/** Each is the first sign of its kind. */
export interface Sharing {
  /** A size or an address that only bytes can give. */
  sizes?: Sign;
  longs?: Sign;
  unlike?: Sign;
  /** Unlike types of which one is CHARACTER or smaller than a word. Words cannot even line these up. */
  parts?: Sign;
  /** Something that could show the second word of a DOUBLE PRECISION: another type over it, or text in it. */
  doubles?: Sign;
  /** An INTEGER that is only read, over floating point that is only worked out. */
  bitsRead?: Sign;
  unformatted?: Sign;
}

export const ADDRESS_FUNCTIONS: readonly string[] = ['LOC', 'LOCF', 'IADDR'];

/** Types of one kind can lie over each other in words just as they do in bytes. */
function kindOf({ type, length }: SizedType): string {
  if (type === 'integer' || type === 'logical') return length === undefined ? 'word' : `${length} bytes`;
  return partType(type);
}

const WHOLE_KINDS = ['word', 'real', 'double'];

/** Members of one kind that follow each other in a COMMON block. */
interface Run {
  readonly kind: string;
  count: number;
  /** The dimensions that could not be counted. */
  spelling: string;
  readonly member: Declarator;
}

class SharingFinder {
  readonly found: Sharing = {};
  /** The different layouts that each block has been given. */
  private readonly layouts = new Map<string, Map<string, Run[]>>();

  constructor(private readonly routines: SketchedRoutines) {}

  read(unit: UnitSketch): void {
    const blocks = new Map<string, Run[]>();
    for (const statement of unit.statements) {
      this.readStatement(unit, statement);
      if (statement.kind !== 'common') continue;
      for (const { name, members } of statement.groups)
        blocks.set(name, extended(unit, blocks.get(name) ?? [], members));
    }
    for (const [title, runs] of blocks) this.compareLayouts(title, runs);
    for (const call of unit.calls) this.readCall(unit, call);
  }

  private overlay(kinds: readonly string[], what: string, place: Place, isWhole = true): void {
    const { found } = this;
    if (kinds.every((kind) => kind === kinds[0])) return;
    const sign = { what, place };
    found.unlike ??= sign;
    if (kinds.includes('double')) found.doubles ??= sign;
    if (isWhole && kinds.some((kind) => !WHOLE_KINDS.includes(kind))) found.parts ??= sign;
  }

  private readStatement(unit: UnitSketch, statement: Statement): void {
    const { found } = this;
    const { place } = statement;
    for (const specifier of specifiersOf(statement)) {
      const { length } = sketchedType(specifier);
      if (length !== undefined)
        found.sizes ??= { what: specifier.name === 'BYTE' ? 'BYTE' : `${specifier.name}*${length}`, place };
      if (length === 8 && specifier.name === 'INTEGER') found.longs ??= { what: 'INTEGER*8', place };
    }
    if (statement.kind === 'structure') found.sizes ??= { what: 'STRUCTURE', place };
    if (statement.kind === 'equivalence') for (const set of statement.sets) this.readEquivalence(unit, set);
    if (statement.kind === 'transfer' && !statement.specifiers.some(({ name }) => name === 'FMT' || name === 'NML'))
      found.unformatted ??= { what: 'an unformatted record', place };
    for (const { items, values } of dataSetsOf(statement)) {
      const isReal = (item: Expression): boolean =>
        unit.isVariable(item) && !['word', 'character'].includes(kindOf(unit.typeOf(item.name)));
      if (values.some(({ value }) => value.kind === 'bits') && items.flatMap(itemsIn).every(isReal))
        found.unlike ??= { what: 'bits for a REAL', place };
    }
  }

  private readEquivalence(unit: UnitSketch, set: readonly Reference[]): void {
    const isUnlike = new Set(set.map(({ name }) => kindOf(unit.typeOf(name)))).size > 1;
    if (!isUnlike) return;
    const uses = unit.uses;
    // An INTEGER that only DATA names is spelling a constant, which is read for what it spells (bit-patterns.ts).
    const isSpelling = (name: string): boolean =>
      kindOf(unit.typeOf(name)) === 'word' && uses.given.has(name) && !uses.named.has(name) && !unit.blocks.has(name);
    const isOfFloats = set.every(({ name }) => WHOLE_KINDS.includes(kindOf(unit.typeOf(name))));
    const names = set.map(({ name }) => name).filter((name) => !(isOfFloats && isSpelling(name)));
    const { place } = set[set.length - 1];
    this.overlay(
      names.map((name) => kindOf(unit.typeOf(name))),
      `the EQUIVALENCE of ${listed(names)}`,
      place,
      names.some((name) => unit.isArray(name) || unit.typeOf(name).type === 'character'),
    );
    if (names.some((name) => unit.blocks.has(name) || uses.filled.has(name) || uses.given.has(name))) return;
    const whole = names.find(
      (name) => unit.typeOf(name).type === 'integer' && uses.named.has(name) && !uses.computed.has(name),
    );
    const real = names.find((name) => ['real', 'double'].includes(unit.typeOf(name).type) && uses.computed.has(name));
    if (whole && real) this.found.bitsRead ??= { what: `reading ${real} through the INTEGER ${whole}`, place };
  }

  private compareLayouts(title: string, runs: Run[]): void {
    const known = this.layouts.get(title) ?? new Map<string, Run[]>();
    const key = runs.map(({ kind, count, spelling }) => kind + count + spelling).join();
    if (known.has(key)) return;
    for (const other of known.values()) {
      const index = runs.findIndex(
        (run, at) =>
          at < other.length &&
          (run.kind !== other[at].kind || run.count !== other[at].count || run.spelling !== other[at].spelling),
      );
      if (index < 0 || endsWithin(runs, other, index) || endsWithin(other, runs, index)) continue;
      const kinds = [...runs.slice(index), ...other.slice(index)].map(({ kind }) => kind);
      this.overlay(
        kinds,
        `${title === '' ? 'blank COMMON' : `COMMON /${title}/`}, which is laid out in two ways,`,
        runs[index].member.place,
      );
    }
    this.layouts.set(title, known.set(key, runs));
  }

  private readCall(unit: UnitSketch, { name, list }: SketchedCall): void {
    const routine = this.routines.get(name);
    if (!routine && list.length === 1 && ADDRESS_FUNCTIONS.includes(name))
      this.found.sizes ??= { what: name, place: list[0].place };
    list
      .filter(({ kind }) => kind !== 'alternateReturn')
      .forEach((argument, index) => {
        const dummy = routine?.dummies.at(index);
        if (!routine || dummy === undefined) return;
        const [kind, isArray] = [kindOf(routine.unit.typeOf(dummy)), routine.unit.isArray(dummy)];
        const what = `the argument ${dummy} of ${name}`;
        if (argument.kind === 'text' && kind !== 'character' && kind !== 'real')
          this.overlay([kind, 'word'], what, argument.place, isArray);
        const isText =
          (argument.kind === 'binary' && argument.operator === '//') ||
          (argument.kind === 'reference' &&
            argument.list !== undefined &&
            !argument.field &&
            unit.typeOf(argument.name).type === 'character');
        if (isText) this.overlay([kind, 'character'], what, argument.place);
        else if (unit.isVariable(argument))
          this.overlay(
            [kind, kindOf(unit.typeOf(argument.name))],
            what,
            argument.place,
            isArray || kind === 'character' || unit.typeOf(argument.name).type === 'character',
          );
      });
  }
}

/** Whether one layout stops inside a run of the other that is of the same kind. */
function endsWithin(shorter: readonly Run[], longer: readonly Run[], index: number): boolean {
  const [own, other] = [shorter[index], longer[index]];
  return index === shorter.length - 1 && own.kind === other.kind && own.spelling === '' && own.count <= other.count;
}

function extended(unit: UnitSketch, runs: Run[], members: readonly Declarator[]): Run[] {
  for (const member of members) {
    const sized = unit.typeOf(member.name);
    const [kind, count] = [kindOf(sized), unit.countOf(member.name)];
    if (runs.at(-1)?.kind !== kind) runs.push({ kind, count: 0, spelling: '', member });
    const run = runs[runs.length - 1];
    if (count === undefined) run.spelling += sized.type + unit.spellingOf(member.name);
    else run.count += count * (isComplex(sized.type) ? 2 : 1);
  }
  return runs;
}

function specifiersOf(statement: Statement): readonly Pick<TypeSpecifier, 'name' | 'length'>[] {
  if (statement.kind === 'implicit') return statement.rules.map(({ type }) => type);
  if (statement.kind === 'header') return statement.type ? [statement.type] : [];
  if (statement.kind !== 'type') return [];
  return statement.declarators.map(({ length = statement.type.length }) => ({ name: statement.type.name, length }));
}

export function findSharing(units: readonly UnitSketch[], routines: SketchedRoutines): Sharing {
  const finder = new SharingFinder(routines);
  for (const unit of units) finder.read(unit);
  return finder.found;
}
