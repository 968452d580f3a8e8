// Questions about a whole program that must be answered before any of it is resolved.
import type { Format } from '../parser/format-syntax.js';
import type { Reference, Statement, UnitSyntax } from '../parser/syntax.js';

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

/** The CALLs of routines that the program does not define. */
export function outsideCalls(units: readonly UnitSyntax[]): Reference[] {
  const defined = new Set<string | undefined>();
  const calls: Reference[] = [];
  for (const unit of units) {
    const statements = [...statementsOf([unit])];
    const openings = statements.filter((statement) => statement.kind === 'header' || statement.kind === 'entry');
    const dummies = new Set(openings.flatMap((opening) => opening.dummies ?? []).map((dummy) => dummy.name));
    if (unit.header.unit !== 'program') for (const opening of openings) defined.add(opening.name?.name);
    for (const statement of statements) {
      if (statement.kind === 'call' && !dummies.has(statement.routine.name)) calls.push(statement.routine);
    }
  }
  return calls.filter((call) => !defined.has(call.name));
}

/** Whether the program expects to survive a division by zero, and asks afterwards if there was one. */
export function testsDivideCheck(units: readonly UnitSyntax[]): boolean {
  for (const statement of statementsOf(units)) {
    if (statement.kind === 'ifIndicator' && statement.indicator === 'divideCheck') return true;
    if (statement.kind === 'call' && statement.routine.name === 'DVCHK') return true;
  }
  return false;
}

export function hasTextFieldWiderThan(width: number, format: Format): boolean {
  return format.some((item) =>
    item.kind === 'group'
      ? hasTextFieldWiderThan(width, item.items)
      : item.kind === 'field' && item.code === 'A' && (item.width ?? 0) > width,
  );
}
