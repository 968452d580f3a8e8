// What all input and output statements share: named specifiers, and the jumps that END=, ERR= and IOSTAT= ask for.
import { Fault } from '../../common/diagnostic.js';
import { didYouMean } from '../../common/suggest.js';
import { greater, less } from '../../machine/operations/arithmetic.js';
import type { Expression, LabelUse, Specifier } from '../../parser/syntax.js';
import { apply, ZERO } from '../build.js';
import type { Code } from '../code.js';
import type { Handlers } from '../services.js';
import { assign } from '../storage/access.js';
import { isStorage, locate, type Location } from '../storage/locations.js';
import type { UnitContext } from '../unit-context.js';
import type { Flow } from './flow.js';

export type Specifiers = ReadonlyMap<string, Expression>;

export function gatherSpecifiers(
  given: readonly Specifier[],
  allowed: readonly string[],
  statement: string,
): Specifiers {
  const specifiers = new Map<string, Expression>();
  for (const { name, value, place } of given) {
    if (name === '') throw new Fault(`${statement} does not expect this value`, undefined, place);
    if (!allowed.includes(name))
      throw new Fault(`${statement} has no specifier ${name}=`, didYouMean(name, allowed), place);
    if (specifiers.has(name)) throw new Fault(`${name}= is given twice`, undefined, place);
    specifiers.set(name, value);
  }
  return specifiers;
}

export function labelIn(expression: Expression): LabelUse {
  if (expression.kind !== 'integer') throw new Fault('a label is needed here', undefined, expression.place);
  return { label: Number(expression.digits), place: expression.place };
}

export function settable(unit: UnitContext, expression: Expression): Location {
  if (!isStorage(unit, expression))
    throw new Fault('a variable is needed here, to take the value', undefined, expression.place);
  return locate(unit, expression);
}

export function handlersOf(specifiers: Specifiers): Handlers {
  const hasStatus = specifiers.has('IOSTAT');
  return { handlesEnd: hasStatus || specifiers.has('END'), handlesError: hasStatus || specifiers.has('ERR') };
}

/** Evaluates a statement's status, and acts on it after laying down `then`. */
export function actOnStatus(flow: Flow, specifiers: Specifiers, outcome: Code, then: readonly Code[] = []): void {
  const { unit } = flow;
  const steps: Code[] = [];
  const status = unit.hold(outcome, steps);
  flow.do(...steps, ...then);
  const [variable, end, error] = ['IOSTAT', 'END', 'ERR'].map((name) => specifiers.get(name));
  if (variable) flow.do(assign(unit, settable(unit, variable), { type: 'integer', code: status }));
  if (end) flow.jumpIf(apply(less, status, ZERO), flow.target(labelIn(end)));
  if (error) flow.jumpIf(apply(greater, status, ZERO), flow.target(labelIn(error)));
}
