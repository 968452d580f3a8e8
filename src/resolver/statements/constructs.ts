// DO loops and block IFs, which span several statements.
import { Fault } from '../../common/diagnostic.js';
import type { DoLoop, Expression, Statement } from '../../parser/syntax.js';
import { valueAs } from '../expressions/conversions.js';
import { newTarget, type Flow, type OpenConstruct } from './flow.js';
import { openLoop } from './loops.js';

export function beginDo(flow: Flow, statement: DoLoop): void {
  const { end, loop, condition } = statement;
  if (end) {
    flow.target(end);
    if (flow.hasPassed(end.label))
      throw new Fault(`the label ${end.label} must come after the DO that it ends`, undefined, end.place);
  }
  const exit = newTarget();
  let close: (() => void) | undefined;
  // It is opened even if its control is in error, so that its end earns no error too.
  flow.open.push({ statement, label: end?.label, next: newTarget(), exit, close: () => close?.() });
  if (loop) close = openLoop(flow, loop, exit);
  if (!condition) return;
  const top = flow.mark();
  flow.jumpUnless(valueAs(flow.unit, condition, 'logical'), exit);
  close = () => flow.jump(top);
}

function finish(flow: Flow, { next, cycle, exit, close }: OpenConstruct): void {
  if (next.pc < 0) flow.mark(next);
  if (cycle) flow.mark(cycle);
  close?.();
  flow.mark(exit);
}

/** Called before a labelled statement. A jump from inside the innermost loop that ends here executes the statement. */
export function reachLabel(flow: Flow, label: number): void {
  flow.markLabel(label);
  const loop = flow.open.findLast((construct) => construct.label === label);
  if (loop) flow.mark(loop.next);
}

/** Called after a labelled statement, to close the loops that end there. */
export function endLoopsAt(flow: Flow, label: number): void {
  const { open } = flow;
  for (let index = open.length - 1; index >= 0; index--) {
    if (open[index].label !== label) continue;
    const [loop] = open.splice(index, 1);
    const inner = open.at(index)?.statement;
    if (inner) {
      const problem = `this ${titleOf(inner)} must end before the DO on line ${loop.statement.place.card.line} does`;
      flow.unit.program.tell('error', inner.place, problem);
    }
    flow.unit.attempt(loop.statement.place, () => finish(flow, loop));
  }
}

function titleOf(statement: Statement): string {
  return statement.kind === 'do' ? 'DO' : 'block IF';
}

function innermost(flow: Flow, kind: 'do' | 'blockIf', word: string): OpenConstruct {
  const construct = flow.open.at(-1);
  if (construct?.statement.kind === kind) return construct;
  const open =
    construct && `the ${titleOf(construct.statement)} on line ${construct.statement.place.card.line} is still open`;
  throw new Fault(`this ${word} has no ${kind === 'do' ? 'DO' : 'IF ... THEN'}`, open);
}

export function endDo(flow: Flow, label?: number): void {
  const loop = innermost(flow, 'do', 'END DO');
  if (loop.label === undefined) finish(flow, flow.open.pop() ?? loop);
  else if (loop.label !== label) throw new Fault(`this END DO needs the label ${loop.label}`);
}

/** EXIT and CYCLE. */
export function cutShort(flow: Flow, kind: 'exit' | 'cycle'): void {
  const loop = flow.open.findLast(({ statement }) => statement.kind === 'do');
  if (!loop)
    throw new Fault(
      `this ${kind.toUpperCase()} is not in a DO`,
      kind === 'exit' ? 'did you mean CALL EXIT?' : undefined,
    );
  flow.jump(kind === 'exit' ? loop.exit : (loop.cycle ??= newTarget()));
}

export function beginIf(flow: Flow, statement: Statement, condition: Expression): void {
  const next = newTarget();
  flow.open.push({ statement, next, exit: newTarget() });
  flow.jumpUnless(valueAs(flow.unit, condition, 'logical'), next);
}

export function beginElse(flow: Flow, condition?: Expression): void {
  const block = innermost(flow, 'blockIf', condition ? 'ELSE IF' : 'ELSE');
  if (block.hasElse) throw new Fault('this block IF has had its ELSE');
  flow.jump(block.exit);
  flow.mark(block.next);
  block.next = newTarget();
  if (condition) flow.jumpUnless(valueAs(flow.unit, condition, 'logical'), block.next);
  else block.hasElse = true;
}

export function endIf(flow: Flow): void {
  finish(flow, innermost(flow, 'blockIf', 'END IF'));
  flow.open.pop();
}

export function reportUnclosed({ open, unit }: Flow): void {
  for (const { statement } of open) {
    unit.program.tell(
      'error',
      statement.place,
      `this ${titleOf(statement)} has no ${statement.kind === 'do' ? 'END DO' : 'END IF'}`,
    );
  }
}
