// Slips in subscripts, and between one loop index and another.
// I, J and K lie side by side on the keyboard, and all have values.
import { diagnostic, type Diagnostic } from '../../common/diagnostic.js';
import { slipCost } from '../../common/suggest.js';
import type { ControlGraph, Loop } from './flow.js';
import { isLocal, type NameUses, type UnitUses, type Use } from './uses.js';

function isWithin({ at }: Use, { start, end }: Loop): boolean {
  return at !== undefined && at > start && at <= end;
}

/** The uses of an index that can only see what a finished loop has left in it. */
function staleUses({ name, uses }: NameUses, flow: ControlGraph): Use[] {
  const own = flow.loops.filter((loop) => loop.index === name);
  const sets = uses.filter(({ access }) => access === 'set');
  const outside = uses.filter(
    (use) =>
      use.access === 'read' &&
      use.isSubscript &&
      !own.some((loop) => isWithin(use, loop)) &&
      !sets.some(({ at }) => at === use.at),
  );
  if (own.length === 0 || outside.length === 0) return [];
  const isSpent = ({ at }: Use): boolean => own.some((loop) => loop.start === at && !loop.isLeftEarly);
  const givers = uses.filter((use) => use.access !== 'read' && !isSpent(use));
  const barriers = new Set(sets.filter(isSpent).map(({ at }) => at!));
  const starts = givers.flatMap(({ at }) => (at === undefined ? [] : flow.after(at)));
  return outside.filter(({ at }) => at !== undefined && !flow.reaches(starts, new Set([at]), barriers));
}

export function loopSlips(unit: UnitUses, flow: ControlGraph, explained: ReadonlySet<string>): Diagnostic[] {
  const indices = new Set(flow.loops.flatMap(({ index }) => index ?? []));
  return [...indices].flatMap((name) => {
    const index = unit.names.get(name)!;
    if (!isLocal(index) || explained.has(name)) return [];
    for (const use of staleUses(index, flow)) {
      const inner = flow.loops.find((loop) => loop.index && isWithin(use, loop));
      if (inner === undefined) continue;
      const message = `${name} is the index of a loop that has finished, and this is in the loop on ${inner.index}`;
      return diagnostic('warning', use.place, message, `did you mean ${inner.index}?`);
    }
    return [];
  });
}

/** Some compilers allowed a REAL subscript, so it is suspect only where it is the unit's only one. */
export function realSubscripts(unit: UnitUses, explained: ReadonlySet<string>): Diagnostic[] {
  const suspects = [...unit.names.values()].flatMap(({ name, uses, isNoVariable }) =>
    isNoVariable || unit.typeOf(name) === 'INTEGER'
      ? []
      : uses.filter((use) => use.isWholeSubscript).map(({ place }) => ({ name, place })),
  );
  if (suspects.length !== 1 || explained.has(suspects[0].name)) return [];
  const [{ name, place }] = suspects;
  const meant = [...unit.names.keys()].find((other) => unit.typeOf(other) === 'INTEGER' && slipCost(name, other) < 3);
  return [diagnostic('warning', place, `the subscript ${name} is not an INTEGER`, meant && `did you mean ${meant}?`)];
}
