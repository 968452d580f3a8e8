// Questions about a whole program that must be answered before any of it is resolved.
import type { Field, Format } from '../../parser/format-syntax.js';
import type { Expression, Reference, Statement, UnitSyntax } from '../../parser/syntax.js';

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

export function calledBare(units: readonly UnitSyntax[]): Set<string> {
  const calls = [...statementsOf(units)].flatMap((statement) => (statement.kind === 'call' ? [statement.routine] : []));
  const names = new Set(calls.map(({ name }) => name));
  for (const { name, list } of calls) if (list?.length) names.delete(name);
  return names;
}

/** Whether the program expects to survive a division by zero, and asks afterwards if there was one. */
export function testsDivideCheck(units: readonly UnitSyntax[]): boolean {
  for (const statement of statementsOf(units)) {
    if (statement.kind === 'ifIndicator' && statement.indicator === 'divideCheck') return true;
    if (statement.kind === 'call' && statement.routine.name === 'DVCHK') return true;
  }
  return false;
}

/** Whether a unit's tests or assignments apply a name to a list, as they would a function. */
export function appliesName(unit: UnitSyntax, name: string): boolean {
  const pending: Expression[] = [];
  for (const statement of statementsOf([unit])) {
    if ('value' in statement) pending.push(statement.value);
    if ('condition' in statement && statement.condition) pending.push(statement.condition);
  }
  for (const expression of pending) {
    if (expression.kind === 'reference' && expression.list && expression.name === name) return true;
    if (expression.kind === 'reference') pending.push(...(expression.list ?? []));
    if (expression.kind === 'binary') pending.push(expression.left, expression.right);
    if (expression.kind === 'unary') pending.push(expression.operand);
    if (expression.kind === 'parentheses') pending.push(expression.inner);
  }
  return false;
}

/** The A descriptors of all the FORMAT statements. */
export function textFieldsOf(units: readonly UnitSyntax[]): Field[] {
  const within = (format: Format): Field[] =>
    format.flatMap((item) =>
      item.kind === 'group' ? within(item.items) : item.kind === 'field' && item.code === 'A' ? [item] : [],
    );
  return [...statementsOf(units)].flatMap((statement) => (statement.kind === 'format' ? within(statement.format) : []));
}
