// FORTRAN II let EQUIVALENCE rearrange COMMON, and FORTRAN IV did not. A deck seldom says which it was written in, but
// only FORTRAN II could start two variables of COMMON in one place.
import type { Reference, Statement } from '../../parser/syntax.js';

/** The first name of a unit that EQUIVALENCE lays over another in COMMON. */
export function overlaidIn(statements: readonly Statement[]): Reference | undefined {
  const groups = statements.flatMap((statement) => (statement.kind === 'common' ? statement.groups : []));
  const sets = statements.flatMap((statement) => (statement.kind === 'equivalence' ? statement.sets : []));
  /** For each name, the variable of COMMON with which it starts. */
  const owners = new Map(groups.flatMap(({ members }) => members.map(({ name }) => [name, name])));
  for (const set of sets) {
    const starts = set.filter(isStart);
    const owner = starts.map(({ name }) => owners.get(name)).find((name) => name !== undefined);
    if (owner === undefined) continue;
    const rival = starts.find(({ name }) => (owners.get(name) ?? owner) !== owner);
    if (rival) return rival;
    for (const { name } of starts) owners.set(name, owner);
  }
  return undefined;
}

function isStart({ list = [] }: Reference): boolean {
  return list.every((subscript) => subscript.kind === 'integer' && Number(subscript.digits) === 1);
}
