// The order in which a unit's statements can be obeyed. Where that is not certain, a path is allowed.
import type { Statement, UnitSyntax } from '../../parser/syntax.js';

/** The labels that a statement may go to, or take its format from. */
function labelsUsedBy(statement: Statement): number[] {
  switch (statement.kind) {
    case 'goTo':
    case 'assign':
      return [statement.target.label];
    case 'do':
      return statement.end ? [statement.end.label] : [];
    case 'call':
      return (statement.routine.list ?? []).flatMap((given) => (given.kind === 'alternateReturn' ? given.label : []));
    case 'transfer':
    case 'fileOperation':
      return statement.specifiers.flatMap(({ name, value }) =>
        value.kind === 'integer' && ['END', 'ERR', 'FMT'].includes(name) ? Number(value.digits) : [],
      );
    default:
      return 'targets' in statement ? (statement.targets ?? []).map(({ label }) => label) : [];
  }
}

const NEVER_GO_ON: readonly Statement['kind'][] = ['goTo', 'arithmeticIf', 'return', 'stop', 'end'];

export interface Loop {
  readonly index?: string;
  /** The positions of its DO and of its last statement. */
  readonly start: number;
  readonly end: number;
  readonly isLeftEarly: boolean;
}

export class ControlGraph {
  /** For each statement, those that may come next. */
  private readonly successors: number[][];
  readonly entries = [0];
  /** How often each label is referred to. */
  readonly references = new Map<number, number>();
  /** The statements before this one are obeyed first, and in order. */
  readonly firstBranch: number;
  /** An inner loop comes before the one around it. */
  readonly loops: Loop[] = [];

  constructor({ body }: UnitSyntax) {
    const labelled = new Map<number, number>();
    const actions = body.map(({ label, statement }, at) => {
      if (label !== undefined && statement.kind !== 'format') labelled.set(label, at);
      return statement.kind === 'logicalIf' ? statement.consequence : statement;
    });
    const assigned: number[] = [];
    const jumps = actions.map((action) => {
      const targets: number[] = [];
      for (const label of labelsUsedBy(action)) {
        this.references.set(label, (this.references.get(label) ?? 0) + 1);
        const target = labelled.get(label);
        if (target !== undefined && action.kind !== 'do') (action.kind === 'assign' ? assigned : targets).push(target);
      }
      return targets;
    });
    const successors = (this.successors = body.map(({ statement }, at) => {
      if (actions[at].kind === 'assignedGoTo') jumps[at] = jumps[at].concat(assigned);
      return NEVER_GO_ON.includes(statement.kind) ? jumps[at].slice() : jumps[at].concat(at + 1);
    }));

    const loops: { start: number; label?: number; exits: number[] }[] = [];
    const branches: number[][] = [];
    for (const [at, { statement, label }] of body.entries()) {
      const { kind } = actions[at];
      if (kind === 'entry') this.entries.push(at);
      if (statement.kind === 'do') loops.push({ start: at, label: statement.end?.label, exits: [] });
      if (kind === 'exit' || kind === 'cycle') loops.at(-1)?.exits.push(at);
      let endsUnlabelled = kind === 'endDo';
      for (let loop = loops.at(-1); loop && (loop.label ? loop.label === label : endsUnlabelled); loop = loops.at(-1)) {
        const { start, exits } = loop;
        const opener = body[start].statement;
        const isOutside = (target: number): boolean => target <= start || target > at;
        const isLeftEarly =
          exits.length > 0 || jumps.slice(start + 1, at + 1).some((targets) => targets.some(isOutside));
        const index = opener.kind === 'do' ? opener.loop?.variable.name : undefined;
        this.loops.push({ index, start, end: at, isLeftEarly });
        for (const from of [at, loop.start, ...loop.exits]) successors[from].push(at + 1, loop.start + 1);
        if (index === undefined) successors[at].push(start);
        loops.pop();
        endsUnlabelled = false;
      }
      // The branches of a block IF are taken to run into one another, and any of them may be skipped.
      if (kind === 'blockIf') branches.push([at]);
      if (kind === 'elseIf' || kind === 'else' || kind === 'endIf') {
        const heads = (kind === 'endIf' ? branches.pop() : branches.at(-1)) ?? [];
        for (const head of heads) successors[head].push(at);
        heads.push(at);
      }
    }
    const branch = successors.findIndex((next, at) => next.length !== 1 || next[0] !== at + 1);
    this.firstBranch = this.entries.length > 1 ? 0 : branch;
  }

  /** Whether some path from these statements comes to one that is wanted, without going through a barrier. */
  reaches(starts: readonly number[], wanted: ReadonlySet<number>, barriers: ReadonlySet<number>): boolean {
    const seen = new Uint8Array(this.successors.length + 1);
    for (const pending = [...starts]; pending.length > 0;) {
      const at = pending.pop()!;
      if (seen[at]) continue;
      seen[at] = 1;
      if (wanted.has(at)) return true;
      if (!barriers.has(at)) for (const next of this.after(at)) pending.push(next);
    }
    return false;
  }

  after(at: number): readonly number[] {
    return this.successors[at] ?? [];
  }

  /** For each statement, 1 if some path from these statements comes to it. */
  reachedFrom(starts: readonly number[]): Uint8Array {
    const seen = new Uint8Array(this.successors.length + 1);
    for (const pending = [...starts]; pending.length > 0;) {
      const at = pending.pop()!;
      if (!seen[at]) for (const next of this.after(at)) pending.push(next);
      seen[at] = 1;
    }
    return seen;
  }
}
