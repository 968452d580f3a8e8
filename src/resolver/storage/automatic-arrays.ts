// Automatic arrays: a routine's own arrays, whose bounds depend on its arguments or on COMMON.
//
// They are the only variables without a fixed address, and are reached just as a dummy array is: through words that
// hold the bounds, the strides and the two ends of the storage, and that are set on entry and not again. So subscripts
// are checked, and the checks hoisted, by the code that does it for a dummy. The difference is that the routine fills
// those words for itself, from a stack (interp/store/array-stack.ts).
//
// Every entry takes storage for all of the unit's arrays, and every return gives as many back, so a return need not
// know which entry was called. An entry that is not given an argument cannot read it safely, for the variable that an
// earlier call passed may be gone. So an array whose bounds need such an argument keeps the bounds that it last had.
import { Fault } from '../../common/diagnostic.js';
import type { Identifier, Reference } from '../../parser/syntax.js';
import { constant, load, plus, sequence, store, times, ZERO } from '../build.js';
import type { Code } from '../code.js';
import type { Name } from '../names/scope.js';
import { declaratorsOf, mentions, withInnerExpressions } from '../survey/walk.js';
import type { UnitContext } from '../unit-context.js';
import { shapeOf } from './layout.js';
import { automaticEdge, elementSize, isStorage, requireStatic } from './locations.js';

/** The variables whose values the bounds of an array need. */
function variablesInBounds(unit: UnitContext, { dimensions = [] }: Name): Reference[] {
  const bounds = dimensions.flatMap(({ lower, upper }) => (lower ? [lower, upper] : [upper]));
  return withInnerExpressions(bounds).filter((part) => isStorage(unit, part));
}

/** Marks the automatic arrays, before any shape is worked out. */
export function findAutomaticArrays(unit: UnitContext): void {
  const { scope, syntax } = unit;
  if (syntax.header.unit !== 'subroutine' && syntax.header.unit !== 'function') return;
  for (const name of scope.names.values()) {
    if (!name.dimensions || name.parameter || name.name === syntax.header.name?.name) continue;
    if (variablesInBounds(unit, name).some((variable) => isKnownOnEntry(unit, variable))) name.automatic = {};
  }
}

function isKnownOnEntry({ scope, syntax }: UnitContext, variable: Reference): boolean {
  return (
    scope.get(variable).parameter !== undefined ||
    syntax.body.some(
      ({ statement }) =>
        (statement.kind === 'common' || statement.kind === 'public') &&
        declaratorsOf(statement).some(({ name }) => name === variable.name),
    )
  );
}

/** An array that was once an argument, and is still declared as one, needs no storage if nothing else names it. */
function isLeftOver({ syntax }: UnitContext, { name }: Name): boolean {
  return !syntax.body.some(
    ({ statement }) => statement.kind !== 'type' && statement.kind !== 'dimension' && mentions(statement, name),
  );
}

function checkDeclaration(unit: UnitContext, array: Name): void {
  const { program, scope } = unit;
  // What EQUIVALENCE has put in COMMON will do, and any text has a length.
  const unknown = variablesInBounds(unit, array).find((variable) => {
    const name = scope.get(variable);
    return !name.parameter && !name.home?.block.title && scope.typeIfUsed(name).type !== 'character';
  });
  if (unknown)
    throw new Fault(
      `${unknown.name} is not a constant, an argument or in COMMON, so it cannot be a bound of ${array.name}`,
      undefined,
      unknown.place,
    );
  for (const { statement } of unit.syntax.body) {
    const saved = statement.kind === 'save' && statement.names.find(({ name }) => name === array.name);
    if (saved) requireStatic(array, 'be in SAVE', saved.place);
  }
  if (program.options.dialect.hasAutomaticArrays) return;
  program.tell(
    'warning',
    array.place,
    `${array.name} is not an argument, so it is taken for an automatic array, which FORTRAN IV did not have`,
    'is it missing from the list of arguments? If the program is later than it looks, use --std f77',
  );
}

interface AutomaticArray {
  /** The dummy arguments that its bounds need. */
  readonly needs: readonly string[];
  readonly shaping: readonly Code[];
  readonly taking: readonly Code[];
}

/** The code by which one unit takes its automatic arrays and gives them back. */
export class AutomaticArrays {
  private readonly arrays: AutomaticArray[] = [];

  constructor(private readonly unit: UnitContext) {}

  /** Gives the arrays their shapes. The dummy arrays have theirs, since a bound may be an element of one. */
  shape(): void {
    const { unit } = this;
    for (const name of unit.scope.names.values())
      if (name.automatic && !isLeftOver(unit, name)) unit.attempt(name.place, () => this.add(name));
  }

  /** What is to be done at an entry that has these arguments. */
  onEntry(dummies: readonly Identifier[]): Code[] {
    const isGiven = (needed: string): boolean => dummies.some(({ name }) => name === needed);
    return this.arrays.flatMap(({ needs, shaping, taking }) => [...(needs.every(isGiven) ? shaping : []), ...taking]);
  }

  /** The value of a return, with the arrays given back once it is known. */
  onReturn(result: Code): Code {
    const { unit, arrays } = this;
    if (arrays.length === 0) return result;
    const steps: Code[] = [];
    const held = unit.hold(result, steps);
    return sequence([...steps, unit.service('releaseArrays', unit.syntax.header.place, constant(arrays.length))], held);
  }

  private add(name: Name): void {
    const { unit } = this;
    const { automatic = {}, place } = name;
    checkDeclaration(unit, name);
    const shaping: Code[] = [];
    name.shape = shapeOf(unit, name, shaping);
    const elements = times(constant(name.hasImaginaryPart ? 2 : 1), name.shape.count ?? ZERO);
    const size = unit.keep(times(elementSize(unit, name), elements), shaping);
    const [start, end] = [automaticEdge(unit, automatic, 'start'), automaticEdge(unit, automatic, 'end')];
    const isText = unit.scope.typeOf(name).type === 'character';
    const taking = [
      store(start, unit.service('takeArray', place, size, constant(isText))),
      store(end, plus(load(start, true), size)),
    ];
    const needs = variablesInBounds(unit, name).filter((variable) => unit.scope.get(variable).parameter);
    this.arrays.push({ needs: needs.map((variable) => variable.name), shaping, taking });
    unit.program.storage.hasAutomaticArrays = true;
  }
}
