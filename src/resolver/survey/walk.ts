// Ways through a syntax tree.
import type {
  DataSet,
  Declarator,
  Expression,
  ListItem,
  LoopControl,
  Reference,
  Statement,
  UnitSyntax,
} from '../../parser/syntax.js';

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

function visitParts(node: object, visit: (part: Partial<Reference>) => void): void {
  // A long sum is a deep tree, so the walk keeps its own stack.
  for (const pending = [node]; pending.length > 0;) {
    const next = pending.pop() as Partial<Reference>;
    visit(next);
    for (const key in next) {
      const part: unknown = next[key as keyof Reference];
      if (typeof part === 'object' && part !== null && key !== 'place' && key !== 'format') pending.push(part);
    }
  }
}

/** Every name in a statement that is applied to a list: an array element, a function or the routine of a CALL. */
export function appliedNames(node: object, found: Reference[] = []): Reference[] {
  visitParts(node, (part) => void (part.kind === 'reference' && part.list && found.push(part as Reference)));
  return found;
}

export function mentions(statement: Statement, name: string): boolean {
  let isFound = false;
  visitParts(statement, (part) => void (isFound ||= part.name === name));
  return isFound;
}

function loopParts(loop?: LoopControl): Expression[] {
  return loop ? [loop.variable, loop.first, loop.last, ...(loop.step ? [loop.step] : [])] : [];
}

export function itemsIn(item: ListItem): Expression[] {
  return item.kind === 'group' ? item.items.flatMap(itemsIn) : [item];
}

/** The variables and elements that a statement gives initial values. */
export function initialisedBy(statement: Statement): Expression[] {
  return dataSetsOf(statement).flatMap(({ items }) => items.flatMap(itemsIn));
}

function listParts(item: ListItem): Expression[] {
  return item.kind === 'group' ? [...item.items.flatMap(listParts), ...loopParts(item.loop)] : [item];
}

function outerExpressionsOf(statement: Statement): Expression[] {
  switch (statement.kind) {
    case 'assignment':
      return [statement.target, statement.value, ...(statement.laterTargets ?? [])];
    case 'arithmeticIf':
      return [statement.value];
    case 'logicalIf':
    case 'blockIf':
    case 'elseIf':
      return [statement.condition];
    case 'do':
      return statement.condition ? [statement.condition] : loopParts(statement.loop);
    case 'call':
      return [...(statement.routine.list ?? [])];
    case 'computedGoTo':
      return [statement.index];
    case 'assign':
    case 'assignedGoTo':
      return [statement.variable];
    case 'transfer':
      return [...statement.specifiers.map(({ value }) => value), ...statement.items.flatMap(listParts)];
    case 'fileOperation':
      return statement.specifiers.map(({ value }) => value);
    case 'buffer':
      return [statement.unit, statement.mode, statement.first, statement.last];
    case 'parameter':
      return statement.definitions.map(({ value }) => value);
    default:
      return dataSetsOf(statement).flatMap(({ values }) => values.map(({ value }) => value));
  }
}

/** Every expression that a statement evaluates or sets, at any depth. */
export function expressionsIn(statement: Statement): Expression[] {
  return withInnerExpressions(outerExpressionsOf(statement));
}

/** Adds to a list of expressions all those within them. */
export function withInnerExpressions(all: Expression[]): Expression[] {
  // A long sum is a deep tree, so the list serves as the walk's own queue.
  for (const expression of all) {
    if (expression.kind === 'binary') all.push(expression.left, expression.right);
    else if (expression.kind === 'unary') all.push(expression.operand);
    else if (expression.kind === 'parentheses') all.push(expression.inner);
    else if (expression.kind === 'reference') {
      for (let part: Reference | undefined = expression; part; part = part.field) {
        if (part.list) for (const item of part.list) all.push(item);
        if (part.substring) all.push(...[part.substring.first, part.substring.last].flatMap((bound) => bound ?? []));
      }
    }
  }
  return all;
}
