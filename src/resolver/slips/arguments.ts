// What the program's own routines do with their arguments, and calls that cannot be what they expect.
import { placeText } from '../../common/card.js';
import { diagnostic, type Diagnostic } from '../../common/diagnostic.js';
import type { Expression } from '../../parser/syntax.js';
import type { NameUses, UnitUses } from './uses.js';

export type OwnRoutines = ReadonlyMap<string, UnitUses | undefined>;

/** A name that two units bear tells nothing. */
export function ownRoutinesOf(units: readonly UnitUses[]): OwnRoutines {
  const routines = new Map<string, UnitUses | undefined>();
  for (const unit of units) {
    const { name } = unit.syntax.header;
    if (name) routines.set(name.name, routines.has(name.name) ? undefined : unit);
  }
  return routines;
}

function dummyOf(callee: UnitUses | undefined, position: number): NameUses | undefined {
  const dummy = callee?.names.get(callee.syntax.header.dummies[position]?.name);
  return dummy?.isNoVariable || dummy?.isAliased ? undefined : dummy;
}

/** Calls seldom nest deeper, and what is left over stays `passed`, which earns no warning. */
const DEEPEST_CALLS = 6;

/** Makes a read of each argument that its routine only reads. An array is often given where none will be needed. */
export function followArguments(units: readonly UnitUses[], routines: OwnRoutines): void {
  for (let depth = 0, hasChanged = true; hasChanged && depth < DEEPEST_CALLS; depth++) {
    hasChanged = false;
    for (const { routine, passed } of units.flatMap(({ calls }) => calls)) {
      passed.forEach((use, position) => {
        const dummy = use?.access === 'passed' ? dummyOf(routines.get(routine.name), position) : undefined;
        if (!use || !dummy?.uses.length || dummy.dimensions || dummy.uses.some(({ access }) => access !== 'read'))
          return;
        [use.access, use.isLent, hasChanged] = ['read', true, true];
      });
    }
  }
}

function kindOf(type: string): 'INTEGER' | 'REAL' | undefined {
  return type === 'INTEGER' ? type : /^(?:REAL|DOUBLE|DOUBLEPRECISION)$/.test(type) ? 'REAL' : undefined;
}

function constantKindOf(argument: Expression): 'INTEGER' | 'REAL' | undefined {
  if (argument.kind === 'unary') return constantKindOf(argument.operand);
  // Zero has the same bits in both types, and is often given for an argument that will not be used.
  if (argument.kind === 'integer') return Number(argument.digits) === 0 ? undefined : 'INTEGER';
  return argument.kind === 'real' && argument.value !== 0 ? 'REAL' : undefined;
}

/**
 * A lost point or a changed first letter changes an argument's type. Arrays are left alone, since work space was lent
 * from one type to another on purpose.
 */
export function mistypedArguments(unit: UnitUses, routines: OwnRoutines): Diagnostic[] {
  return unit.calls.flatMap(({ routine: { name, list = [] } }) => {
    const callee = routines.get(name);
    if (callee?.syntax.header.dummies.length !== list.length) return [];
    return list.flatMap((argument, position) => {
      const dummy = dummyOf(callee, position);
      if (!dummy || dummy.dimensions || dummy.uses.every(({ access }) => access === 'passed')) return [];
      const known = argument.kind === 'reference' && !argument.list ? unit.names.get(argument.name) : undefined;
      const isPlain = known && !known.dimensions && !known.isNoVariable && !known.isInitialised && !known.isAliased;
      const given = isPlain ? kindOf(unit.typeOf(known.name)) : constantKindOf(argument);
      const wanted = kindOf(callee.typeOf(dummy.name));
      if (!given || !wanted || given === wanted) return [];
      const message = `this argument is ${given}, but ${name} takes it as its ${wanted} ${dummy.name}`;
      return diagnostic('warning', argument.place, message, `it is defined at ${placeText(dummy.place)}`);
    });
  });
}
