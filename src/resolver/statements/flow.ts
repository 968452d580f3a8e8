import { Fault } from '../../common/diagnostic.js';
import { asDigits, didYouMean } from '../../common/suggest.js';
import type { LabelUse, Statement } from '../../parser/syntax.js';
import { opposite } from '../build.js';
import type { Code, Counter, Instruction, Target } from '../code.js';
import { statementsOf } from '../survey/walk.js';
import type { UnitContext } from '../unit-context.js';

export function newTarget(): Target {
  return { pc: -1 };
}

/** A DO or a block IF that has not ended yet. */
export interface OpenConstruct {
  readonly statement: Statement;
  /** The label that ends a DO. */
  readonly label?: number;
  /** In a DO, the end of this turn. In a block IF, the next ELSE. */
  next: Target;
  /** Where CYCLE goes, which is past the last statement of a DO. */
  cycle?: Target;
  readonly exit: Target;
  /** Lays down what goes at its end. */
  readonly close?: () => void;
  hasElse?: boolean;
}

/** The instructions of one unit as they are laid down, and the labels among them. */
export class Flow {
  readonly instructions: Instruction[] = [];
  /** Innermost last. */
  readonly open: OpenConstruct[] = [];
  /** The labels that ASSIGN statements give to each variable. */
  readonly assigned = new Map<string, LabelUse[]>();
  /** The statement being resolved. */
  current?: Statement;
  private readonly labels = new Map<number, { readonly statement: Statement; readonly target: Target }>();

  constructor(readonly unit: UnitContext) {
    for (const { label, statement } of unit.syntax.body) {
      if (label === undefined) continue;
      const earlier = this.labels.get(label)?.statement.place.card.line;
      const place = { card: statement.place.card, column: 1, endColumn: 5 };
      if (earlier === undefined) this.labels.set(label, { statement, target: newTarget() });
      else unit.program.tell('error', place, `the label ${label} is already on line ${earlier}`);
    }
    for (const statement of statementsOf([unit.syntax])) {
      if (statement.kind !== 'assign') continue;
      const { name } = statement.variable;
      this.assigned.set(name, [...(this.assigned.get(name) ?? []), statement.target]);
    }
  }

  do(...codes: Code[]): void {
    for (const code of codes) if (code.kind !== 'constant') this.instructions.push({ kind: 'do', code });
  }

  jump(target: Target): void {
    this.watchClock(target);
    this.instructions.push({ kind: 'jump', target });
  }

  jumpIf(code: Code, target: Target, counter?: Counter): void {
    this.watchClock(target);
    this.instructions.push({ kind: 'branch', code, target, counter });
  }

  jumpUnless(code: Code, target: Target): void {
    this.jumpIf(opposite(code), target);
  }

  select(code: Code, targets: readonly Target[]): void {
    this.watchClock(...targets);
    this.instructions.push({ kind: 'switch', code, targets });
  }

  /** Under a time limit, every routine looks at the clock, and so does every jump backwards. */
  watchClock(...targets: Target[]): void {
    const { unit, current } = this;
    if (unit.program.options.limits.seconds === Infinity) return;
    if (targets.some(({ pc }) => pc >= 0)) this.do(unit.service('checkClock', (current ?? unit.syntax.header).place));
  }

  mark(target: Target = newTarget()): Target {
    target.pc = this.instructions.length;
    return target;
  }

  markLabel(label: number): void {
    const target = this.labels.get(label)?.target;
    if (target?.pc === -1) this.mark(target);
  }

  hasPassed(label: number): boolean {
    return this.labels.get(label)?.target.pc !== -1;
  }

  statementAt({ label, place }: LabelUse): Statement {
    const found = this.labels.get(label);
    if (found) return found.statement;
    // DO 1O I reads as the label 1 and the variable OI.
    const punched = /^\d+[OI][\dO]*/.exec(place.card.text.slice(place.column - 1))?.[0] ?? '';
    const isSlip = this.labels.has(Number(asDigits(punched)));
    const near = label > 99 ? didYouMean(String(label), [...this.labels.keys()].map(String)) : undefined;
    const strayed = this.labels.get(label / 10)?.statement.place.card;
    const misplaced =
      strayed?.text.charAt(5) === '0'
        ? `on line ${strayed.line} its last digit is in column 6: move it left`
        : undefined;
    const hint = isSlip ? `did you mean ${asDigits(punched)}, with digits?` : (misplaced ?? near);
    throw new Fault(`no statement in ${this.unit.title} has the label ${label}`, hint, place);
  }

  /**
   * Where a jump to a label goes. When several loops end there, it ends a turn of the innermost one that the jump is
   * in, which is what the programmer meant.
   */
  target(use: LabelUse): Target {
    if (this.statementAt(use).kind === 'format')
      throw new Fault(`${use.label} is the label of a FORMAT`, undefined, use.place);
    return (
      this.open.findLast(({ label }) => label === use.label)?.next ?? this.labels.get(use.label)?.target ?? newTarget()
    );
  }

  format(use: LabelUse): Pick<Statement & { kind: 'format' }, 'format' | 'pieces'> {
    const statement = this.statementAt(use);
    if (statement.kind === 'format') return statement;
    if (statement.kind === 'invalid') return { format: [] };
    throw new Fault(`${use.label} is not the label of a FORMAT`, undefined, use.place);
  }
}
