// Ways through a syntax tree.
import type { DataSet, Declarator, Reference, Statement, UnitSyntax } from '../../parser/syntax.js';

/** Every statement, including headers and what a logical IF governs. */
export function* statementsOf(units: readonly UnitSyntax[]): Generator<Statement> {
  for (const { header, body } of units) {
    yield header;
    for (const { statement } of body) {
      yield statement;
      if (statement.kind === 'logicalIf') yield statement.consequence;
    }
  }
}

/** The names, with their dimensions, that a statement declares. */
export function declaratorsOf(statement: Statement): readonly Declarator[] {
  if (statement.kind === 'common') return statement.groups.flatMap((group) => group.members);
  return 'declarators' in statement ? statement.declarators : [];
}

/** The DATA of a statement, or the initial values in a type statement. */
export function dataSetsOf(statement: Statement): readonly DataSet[] {
  if (statement.kind === 'data') return statement.sets;
  if (statement.kind !== 'type') return [];
  return statement.declarators.flatMap(({ name, place, values }) =>
    values ? [{ items: [{ kind: 'reference', name, place }], values }] : [],
  );
}

/** Every name in a statement that is applied to a list: an array element, a function or the routine of a CALL. */
export function appliedNames(node: object, found: Reference[] = []): Reference[] {
  // A long sum is a deep tree, so the walk keeps its own stack.
  for (const pending = [node]; pending.length > 0;) {
    const next = pending.pop() as Partial<Reference>;
    if (next.kind === 'reference' && next.list) found.push(next as Reference);
    for (const [key, part] of Object.entries(next)) {
      if (typeof part === 'object' && part !== null && key !== 'place' && key !== 'format') pending.push(part);
    }
  }
  return found;
}
