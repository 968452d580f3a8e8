// Gives arrays their shapes, and names their places in COMMON blocks and EQUIVALENCE groups.
import { Fault } from '../../common/diagnostic.js';
import { larger } from '../../machine/operations/arithmetic.js';
import type { Declarator, Expression, Reference } from '../../parser/syntax.js';
import { apply, minus, numberIn, ONE, plus, times, whole, ZERO } from '../build.js';
import type { Code } from '../code.js';
import { constantInteger, valueAs } from '../expressions/conversions.js';
import type { ArrayShape, Bounds, Name } from '../names/scope.js';
import type { UnitContext } from '../unit-context.js';
import { elementSize, extentOf, homeOf, noteMember, offsetOf, requireStatic, subscriptTerms } from './locations.js';
import type { Block } from './storage.js';

const BLANK_COMMON = 'blank COMMON';

/** Works out an array's shape. What is known only on entry to the routine is added to `steps`. */
export function shapeOf(unit: UnitContext, name: Name, steps: Code[]): ArrayShape {
  const dimensions = name.dimensions ?? [];
  const isAdjustable = name.parameter !== undefined || name.automatic !== undefined;
  const fixed = (code: Code): Code => unit.keep(whole(code), steps);
  const bound = (expression: Expression): Code => {
    const code = valueAs(unit, expression, 'integer');
    if (isAdjustable || code.kind === 'constant') return fixed(code);
    throw new Fault(
      `${name.name} is not a dummy argument, so its dimensions must be constants`,
      'declare the size in a PARAMETER; a subprogram may also take it from an argument or from COMMON',
      expression.place,
    );
  };
  const bounds: Bounds[] = [];
  let [count, bias] = [ONE, ZERO];
  for (const dimension of dimensions) {
    const lower = dimension.lower ? bound(dimension.lower) : ONE;
    const stride = fixed(times(elementSize(unit, name), count));
    bias = plus(bias, times(lower, stride));
    if (dimension.upper.kind === 'star' && name.parameter && dimension === dimensions.at(-1)) {
      return { bounds: [...bounds, { lower, stride }], bias: fixed(bias) };
    }
    const upper = bound(dimension.upper);
    const extent = plus(minus(upper, lower), 1);
    if ((numberIn(extent) ?? 1) < 1 && !isAdjustable)
      throw new Fault(`${name.name} has no elements`, undefined, dimension.upper.place);
    bounds.push({ lower, upper, stride });
    count = times(count, apply(larger, extent, ZERO));
  }
  return { bounds, bias: fixed(bias), count };
}

/** Stands in for a shape that could not be worked out, so that the array's uses earn no further errors. */
function placeholderShape({ dimensions = [] }: Name): ArrayShape {
  return { bounds: dimensions.map(() => ({ lower: ONE, upper: ONE, stride: ZERO })), bias: ZERO, count: ONE };
}

export function layOut(unit: UnitContext): void {
  for (const name of unit.scope.names.values()) {
    if (!name.dimensions) continue;
    name.shape = placeholderShape(name);
    if (name.parameter || name.automatic) continue;
    unit.attempt(name.place, () => void (name.shape = shapeOf(unit, name, [])));
  }
  const filled = new Map<Block, number>();
  const statements = unit.syntax.body.map(({ statement }) => statement);
  const rearranged: Declarator[] = [];
  for (const statement of statements) {
    const addAll = (members: readonly Declarator[], title: (member: Declarator) => string): void => {
      for (const member of members) unit.attempt(member.place, () => addToCommon(unit, member, title(member), filled));
    };
    if (statement.kind === 'public') addAll(statement.declarators, ({ name }) => `PUBLIC ${name}`);
    if (statement.kind !== 'common') continue;
    for (const { name, members } of statement.groups) {
      if (unit.program.rearrangesCommon) rearranged.push(...members);
      else addAll(members, () => (name === '' ? BLANK_COMMON : `COMMON /${name}/`));
    }
  }
  const groups = new Map<Block, Name[]>();
  for (const statement of statements) {
    if (statement.kind !== 'equivalence') continue;
    for (const [first, ...others] of statement.sets) {
      for (const other of others) unit.attempt(other.place, () => join(unit, groups, first, other));
    }
  }
  if (rearranged.length > 0) unit.attempt(rearranged[0].place, () => fillAsFortranII(unit, rearranged, groups));
  for (const name of unit.scope.names.values())
    if (name.home?.block.title) unit.attempt(name.place, () => noteMember(unit, name));
}

/** What EQUIVALENCE names comes first, in the order of its naming, and the rest follows as COMMON lists it. */
function fillAsFortranII(unit: UnitContext, members: readonly Declarator[], groups: Map<Block, Name[]>): void {
  const names = members.map((member) => sharedName(unit, member, 'COMMON'));
  const unplaced = new Set(names.map((name) => homeOf(unit, name).block));
  let filled = 0;
  for (const name of [...[...groups.values()].map(([first]) => first), ...names]) {
    const { block } = homeOf(unit, name);
    if (!unplaced.delete(block)) continue;
    const common = unit.program.storage.common(BLANK_COMMON, false);
    move(unit, groups.get(block) ?? [name], common, filled);
    filled += block.size;
  }
}

/** Puts names that share a block into another, `shift` words further on. */
function move(unit: UnitContext, names: readonly Name[], block: Block, shift: number): void {
  block.size = Math.max(block.size, shift + homeOf(unit, names[0]).block.size);
  for (const name of names) name.home = { block, offset: homeOf(unit, name).offset + shift };
}

function sharedName(unit: UnitContext, declarator: Declarator | Reference, statement: string): Name {
  const name = unit.scope.variable(declarator);
  if (name.parameter)
    throw new Fault(`${name.name} is a dummy argument, so it cannot be in ${statement}`, undefined, declarator.place);
  requireStatic(name, `be in ${statement}`, declarator.place);
  name.isShared = true;
  return name;
}

function addToCommon(unit: UnitContext, member: Declarator, title: string, filled: Map<Block, number>): void {
  const name = sharedName(unit, member, 'COMMON');
  if (name.home?.block.title)
    throw new Fault(`${name.name} is already in ${name.home.block.title}`, undefined, member.place);
  const block = unit.program.storage.common(title, unit.scope.typeOf(name).type === 'character');
  const offset = unit.program.aligned(filled.get(block) ?? 0, unit.scope.typeOf(name));
  const end = offset + extentOf(unit, name);
  name.home = { block, offset };
  filled.set(block, end);
  block.size = Math.max(block.size, end);
}

function positionOf(
  unit: UnitContext,
  groups: Map<Block, Name[]>,
  reference: Reference,
): { block: Block; offset: number } {
  const { list, substring, place } = reference;
  const name = sharedName(unit, reference, 'EQUIVALENCE');
  const { block, offset } = homeOf(unit, name);
  if (!groups.has(block)) groups.set(block, [name]);
  const character = substring?.first ? constantInteger(unit, substring.first, 'a substring bound') - 1 : 0;
  // FORTRAN II wrote X(1) for a variable too.
  if (!list || !name.dimensions)
    return {
      block,
      offset:
        offset +
        character +
        (list?.length
          ? (constantInteger(unit, list[0], 'a subscript') - 1) * (unit.program.bytes ? extentOf(unit, name) : 1)
          : 0),
    };
  const element = numberIn(offsetOf(...subscriptTerms(unit, name, list, place)));
  if (element === undefined) throw new Fault('a subscript in EQUIVALENCE must be a constant', undefined, place);
  return { block, offset: offset + element + character };
}

function join(unit: UnitContext, groups: Map<Block, Name[]>, first: Reference, second: Reference): void {
  const refuse = (reason: string): Fault =>
    new Fault(`${first.name} and ${second.name} cannot share storage: ${reason}`, undefined, second.place);
  const [a, b] = [positionOf(unit, groups, first), positionOf(unit, groups, second)];
  if (a.block === b.block) {
    if (a.offset === b.offset) return;
    throw refuse('other statements have put them in different places');
  }
  const { bytes, options } = unit.program;
  if (a.block.isText !== b.block.isText && !bytes)
    throw refuse(`only one is CHARACTER, and the ${options.machine.name} has no bytes`);
  if (a.block.title && b.block.title) throw refuse('they are in different COMMON blocks');
  // The block that starts later moves into the other, unless that would move a COMMON block.
  const [kept, moved] = b.block.title || (!a.block.title && b.offset > a.offset) ? [b, a] : [a, b];
  const shift = kept.offset - moved.offset;
  if (shift < 0) throw refuse(`one would start before ${kept.block.title} does`);
  const names = groups.get(moved.block) ?? [];
  move(unit, names, kept.block, shift);
  for (const name of names) groups.get(kept.block)?.push(name);
}
