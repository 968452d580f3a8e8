import { Fault } from '../../common/diagnostic.js';
import { atMost, equal, isTrue, less, positionIn } from '../../machine/operations/arithmetic.js';
import type { Assignment, Call, Expression, LabelUse, Reference, Statement } from '../../parser/syntax.js';
import { apply, constant, ZERO } from '../build.js';
import type { Code, Target } from '../code.js';
import { callSubroutine } from '../expressions/calls.js';
import { convert, mayBeNumber, valueAs } from '../expressions/conversions.js';
import { assign, fetch } from '../storage/access.js';
import { locate } from '../storage/locations.js';
import { isComplex, isNumeric } from '../types.js';
import type { UnitContext } from '../unit-context.js';
import { beginDo, beginElse, beginIf, cutShort, endDo, endIf } from './constructs.js';
import { bufferStatement, decFileCall, fileStatement } from './file-statements.js';
import { newTarget, type Flow } from './flow.js';
import { formattedCall } from './formatted-call.js';
import { settable } from './specifiers.js';
import { transfer } from './transfers.js';

type Of<Kind> = Statement & { kind: Kind };

/** What a logical IF may govern. */
const GOVERNABLE: readonly Statement['kind'][] = [
  'assignment',
  'assign',
  'goTo',
  'computedGoTo',
  'assignedGoTo',
  'arithmeticIf',
  'continue',
  'ifIndicator',
  'senseLight',
  'return',
  'stop',
  'pause',
  'call',
  'transfer',
  'fileOperation',
  'find',
  'buffer',
  'exit',
  'cycle',
  'invalid',
];

/** Lays down one executable statement. `leave` lays down a return from the unit. */
export function execute(
  flow: Flow,
  statement: Statement,
  label: number | undefined,
  leave: (index?: Expression) => void,
): void {
  const { unit } = flow;
  const { place } = statement;
  switch (statement.kind) {
    case 'assignment':
      return assignment(flow, statement);
    case 'assign':
      flow.statementAt(statement.target);
      return flow.do(
        assign(unit, locate(unit, statement.variable), { type: 'integer', code: constant(statement.target.label) }),
      );
    case 'goTo':
      return flow.jump(flow.target(statement.target));
    case 'computedGoTo':
      return flow.select(valueAs(unit, statement.index, 'integer'), targetsOf(flow, statement.targets));
    case 'assignedGoTo':
      return assignedGoTo(flow, statement);
    case 'arithmeticIf':
      return arithmeticIf(flow, statement);
    case 'logicalIf':
      return logicalIf(flow, statement, leave);
    case 'ifIndicator': {
      const number = statement.number ? valueAs(unit, statement.number, 'integer') : ZERO;
      return twoWay(
        flow,
        unit.service('testIndicator', place, constant(statement.indicator), number),
        statement.targets,
      );
    }
    case 'senseLight':
      return flow.do(
        unit.service('setIndicator', place, constant('light'), valueAs(unit, statement.number, 'integer')),
      );
    case 'blockIf':
      return beginIf(flow, statement, statement.condition);
    case 'elseIf':
      return beginElse(flow, statement.condition);
    case 'else':
      return beginElse(flow);
    case 'endIf':
      return endIf(flow);
    case 'do':
      return beginDo(flow, statement);
    case 'endDo':
      return endDo(flow, label);
    case 'exit':
    case 'cycle':
      return cutShort(flow, statement.kind);
    case 'find': {
      const operands = [statement.unit, statement.record].map((operand) => valueAs(unit, operand, 'integer'));
      return flow.do(unit.service('findRecord', place, ...operands));
    }
    case 'buffer':
      return bufferStatement(flow, statement);
    case 'call':
      return call(flow, statement);
    case 'return':
      return leave(statement.index);
    case 'end':
      return leave();
    case 'stop':
    case 'pause':
      return flow.do(unit.service(statement.kind, place, constant(statement.message)));
    case 'transfer':
      return transfer(flow, statement);
    case 'fileOperation':
      return fileStatement(flow, statement);
    default:
  }
}

/** Every bad label in a list is reported, not only the first. */
function targetsOf(flow: Flow, labels: readonly LabelUse[]): Target[] {
  return labels.map((use) => {
    let target = newTarget();
    flow.unit.program.attempt(use.place, () => void (target = flow.target(use)));
    return target;
  });
}

function assignment(flow: Flow, { target, value, laterTargets = [], place }: Assignment): void {
  const { unit } = flow;
  const field = fieldAssignment(unit, target, value);
  if (field) return flow.do(field);
  const location = locate(unit, target);
  if (location.isWholeArray) {
    unit.program.tell('warning', target.place, `${target.name} is an array, and only its first element is set`);
  }
  flow.do(assign(unit, location, unit.value(value), value.place));
  laterTargets.reduce((from, to) => {
    flow.do(assign(unit, locate(unit, to), fetch(unit, locate(unit, from))));
    return to;
  }, target);
  if (laterTargets.length > 0 && !unit.program.traits.cdcFileList && unit.program.isNews('multiple assignment'))
    unit.program.tell(
      'note',
      place,
      'this statement sets several variables, as CDC allowed',
      'if it should not, is = typed for + or -?',
    );
}

/** UNIVAC's FLD(I,J,K)=V, which sets J bits of K from bit I, counted from the left. */
function fieldAssignment(
  unit: UnitContext,
  { name, list = [], place }: Reference,
  value: Expression,
): Code | undefined {
  if (name !== 'FLD' || list.length !== 3 || unit.scope.get({ name, place }).dimensions) return undefined;
  const { and, or, not, shift, coding } = unit.program.integers;
  const inserted = (first: number, count: number, word: number, field: number): number => {
    const places = coding.bits - first - count;
    const mask = shift(not(shift(not(0), count)), places);
    return or(and(word, not(mask)), and(shift(field, places), mask));
  };
  const code = apply(inserted, ...[...list, value].map((operand) => valueAs(unit, operand, 'integer')));
  return assign(unit, settable(unit, list[2]), { type: 'integer', code, isTypeless: true });
}

/** Compilers did not check the list, so any label that the variable is given will do. */
function assignedGoTo(flow: Flow, { variable, targets = [] }: Of<'assignedGoTo'>): void {
  const { unit } = flow;
  const assigned = [...flow.assigned.values()].flat().filter((use) => flow.statementAt(use).kind !== 'format');
  const uses = [...new Map([...assigned, ...targets].map((use) => [use.label, use])).values()];
  const labels = constant(uses.map((use) => use.label));
  flow.select(apply(positionIn, labels, valueAs(unit, variable, 'integer')), targetsOf(flow, uses));
  flow.do(
    unit.failure(variable.place, `${variable.name} has not been assigned the label of a statement`, 'use ASSIGN first'),
  );
}

function twoWay(flow: Flow, test: Code, labels: readonly LabelUse[]): void {
  if (labels.length !== 2) throw new Fault(`this IF needs 2 labels, not ${labels.length}`);
  const [ifTrue, ifFalse] = targetsOf(flow, labels);
  flow.jumpIf(test, ifTrue);
  flow.jump(ifFalse);
}

function arithmeticIf(flow: Flow, { value: expression, targets }: Of<'arithmeticIf'>): void {
  const { unit } = flow;
  const value = unit.value(expression);
  if (value.type === 'logical' && (targets.length === 2 || !mayBeNumber(unit, value)))
    return twoWay(flow, value.code, targets);
  // CDC took the first of two labels for any number but zero. In other decks a label has been lost.
  const isEndTest = expression.kind === 'reference' && expression.name === 'EOF';
  if (targets.length === 2 && (isEndTest || unit.program.traits.cdcFileList))
    return twoWay(flow, apply(isTrue, convert(unit, value, 'double', expression.place).code), targets);
  if (targets.length !== 3) throw new Fault(`an arithmetic IF needs 3 labels, not ${targets.length}`);
  const steps: Code[] = [];
  const isPlain = isNumeric(value.type) && !isComplex(value.type);
  const number = unit.hold(isPlain ? value.code : convert(unit, value, 'double', expression.place).code, steps);
  const [negative, zero, positive] = targetsOf(flow, targets);
  flow.do(...steps);
  if (negative !== positive) flow.jumpIf(apply(negative === zero ? atMost : less, number, ZERO), negative);
  if (zero !== negative && zero !== positive) flow.jumpIf(apply(equal, number, ZERO), zero);
  flow.jump(positive);
}

function logicalIf(flow: Flow, { condition, consequence }: Of<'logicalIf'>, leave: (index?: Expression) => void): void {
  if (!GOVERNABLE.includes(consequence.kind))
    throw new Fault('a logical IF cannot govern this statement', undefined, consequence.place);
  let test = ZERO;
  flow.unit.program.attempt(condition.place, () => void (test = valueAs(flow.unit, condition, 'logical')));
  if (consequence.kind === 'goTo') return flow.jumpIf(test, flow.target(consequence.target));
  const after = newTarget();
  flow.jumpUnless(test, after);
  execute(flow, consequence, undefined, leave);
  flow.mark(after);
}

function call(flow: Flow, statement: Call): void {
  const { routine } = statement;
  const operation = decFileCall(flow.unit, routine);
  if (operation) return fileStatement(flow, operation);
  if (formattedCall(flow, statement)) return;
  const returns = routine.list?.filter((argument) => argument.kind === 'alternateReturn') ?? [];
  const code = callSubroutine(flow.unit, routine);
  if (returns.length === 0) flow.do(code);
  else flow.select(code, targetsOf(flow, returns));
}
