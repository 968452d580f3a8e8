import { Fault } from '../../common/diagnostic.js';
import { add, atLeast, atMost, divide, equal, greater, subtract } from '../../machine/operations/arithmetic.js';
import type { Binary, Unary } from '../../machine/operations/operation.js';
import type { Type } from '../../machine/type.js';
import type { LoopControl } from '../../parser/syntax.js';
import { apply, choice, load, numberIn, ONE, opposite, plus, store, when, whole, ZERO } from '../build.js';
import type { Code, Target } from '../code.js';
import { rounded, valueAs } from '../expressions/conversions.js';
import { ONE_TRIP_TOPIC } from '../services.js';
import { assign, fetch } from '../storage/access.js';
import { locate } from '../storage/locations.js';
import { isComplex, isNumeric } from '../types.js';
import type { UnitContext } from '../unit-context.js';
import type { Flow } from './flow.js';

/** The turns of a DO whose variable is not whole. Each step is rounded, or 0.5/0.1 would fall just short of 5. */
function turnsOf(unit: UnitContext, type: Type, first: Code, last: Code, step: Code): Code {
  const worked = (operation: Binary, a: Code, b: Code): Code => rounded(unit, type, apply(operation, a, b));
  const span = worked(subtract, last, first);
  const isUnix = unit.program.options.machine.name === 'unix';
  // The standard adds a step before it divides, and Unix compilers add a turn afterwards.
  return isUnix
    ? plus(apply(floor, worked(divide, span, step)), 1)
    : apply(floor, worked(divide, worked(add, span, step), step));
}

const floor: Unary = (x) => Math.floor(x);

/**
 * Lays down the start of a DO or an implied DO, and gives a function that lays down its end. The bounds are kept in
 * words of their own, so a program may leave the loop and come back to it.
 */
export function openLoop(flow: Flow, control: LoopControl, exit: Target): () => void {
  const { unit } = flow;
  const variable = locate(unit, control.variable);
  const { type, place } = variable;
  if (!isNumeric(type) || isComplex(type))
    throw new Fault(`a DO cannot count with ${variable.name.name}`, 'use an INTEGER variable', place);
  const isWhole = type === 'integer';
  const steps: Code[] = [];
  const first = unit.hold(valueAs(unit, control.first, type), steps);
  const last = unit.keep(valueAs(unit, control.last, type), steps, isWhole);
  const step = control.step ? unit.keep(valueAs(unit, control.step, type), steps, isWhole) : ONE;
  if (control.step && numberIn(step) === 0) throw new Fault(ZERO_STEP, undefined, control.step.place);
  if (control.step) steps.push(when(apply(equal, step, ZERO), unit.failure(control.step.place, ZERO_STEP)));
  flow.do(...steps, assign(unit, variable, { type, code: first }));

  // A variable that wraps could never pass a limit at the top of its range, so its turns are counted too.
  const mayWrap = variable.length !== undefined || unit.program.options.machine.wordBits < 32;
  const current = (): Code => fetch(unit, variable).code;
  const within = (value: Code): Code =>
    choice(apply(greater, step, ZERO), apply(atMost, value, last), apply(atLeast, value, last));
  // Rounding makes a real variable a poor judge of when to stop, so its turns are counted in advance.
  const turns = isWhole && !mayWrap ? undefined : unit.privateWord();
  if (turns !== undefined) flow.do(store(turns, turnsOf(unit, type, first, last, step)));
  const hasTurns = (value: Code): Code => (turns === undefined ? within(value) : apply(greater, load(turns), ZERO));

  const isEmpty = opposite(hasTurns(first));
  if (unit.program.options.dialect.loopsRunOnce)
    flow.do(when(isEmpty, unit.remark(place, 'note', RUNS_ONCE, RUNS_ONCE_HINT, ONE_TRIP_TOPIC)));
  else flow.jumpIf(isEmpty, exit);
  const top = flow.mark();
  return () => {
    // The sum is not wrapped, or a loop up to the largest integer would never end.
    const sum = apply(add, current(), step);
    flow.do(assign(unit, variable, { type, code: isWhole ? whole(sum) : rounded(unit, type, sum) }));
    if (turns !== undefined) flow.do(store(turns, plus(load(turns), -1)));
    flow.jumpIf(hasTurns(current()), top, turns === undefined ? { variable: current(), last, step } : undefined);
  };
}

const ZERO_STEP = 'the step of this DO is zero';
const RUNS_ONCE = 'this DO starts beyond its limit and runs once, as in FORTRAN IV';
const RUNS_ONCE_HINT = 'with --std f77 it does not run at all';
