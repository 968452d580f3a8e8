// IFTRAN's structured statements, as FORTRAN 77.
//
// IF and DO differ from FORTRAN's only in punctuation, which is changed in place so that their columns still hold. The
// other loops become jumps. A BLOCK is a routine within the unit, with the unit's variables: INVOKE notes its own
// number in a variable and jumps there, and END BLOCK comes back by a computed GO TO. With `,NR` after the name there
// is no coming back. Control that runs into a BLOCK from above passes over it.
//
// An INVOKE may follow its BLOCK, and a label is wanted only if something jumps to it. So a unit is first laid down as
// steps, whose labels are objects, and is numbered and punched when its END has been read.
import { wholeCard, type Card } from '../../common/card.js';
import { Fault } from '../../common/diagnostic.js';
import { didYouMean } from '../../common/suggest.js';
import { LABEL_AND_MARK } from '../layout.js';
import { outermost, punched, statementsIn, withReplacements, type JoinedStatement } from './statements.js';

interface Label {
  number?: number;
}

/** A statement's text, with labels among its pieces, or a label to be set here. */
type Step = readonly (string | Label)[] | { readonly marks: Label };

interface Structure {
  readonly kind: string;
  readonly opening: JoinedStatement;
  readonly top: Label;
  readonly exit: Label;
  /** What comes before the label of its exit. */
  readonly closing: () => readonly Step[];
}

interface InternalBlock {
  readonly entry: Label;
  readonly invocations: { readonly statement: JoinedStatement; readonly back: Label }[];
  isDefined?: boolean;
}

const WITH_OPERAND = /^(IF|ELSEIF|ORIF|DO|FOR|WHILE|UNTIL|EXITIF|INVOKE|BLOCK)\(/;
const ALONE = /^(?:ELSE|REPEAT|LOOP|EXIT|END(?:IF|DO|FOR|WHILE|LOOP|BLOCK))$/;
const UNLABELLED_DO = /^DO(?:WHILE\(.*\)|[A-Z][\w$]*=.*)$/;
const END = /^END(?:(?:PROGRAM|SUBROUTINE|FUNCTION|BLOCKDATA)\w*)?$/;
const RANGE = /^([^=]+)=(.+?)\sTO\s(.+?)(?:\sBY\s(.+))?$/d;
const NO_RETURN = ',NR';
const HIGHEST_LABEL = 99_999;

function jump(to: Label): Step {
  return ['GO TO ', to];
}

function closingOf(kind: string): string {
  return kind === 'REPEAT' ? 'UNTIL' : `END ${kind}`;
}

function fault({ cards }: JoinedStatement, message: string, hint?: string): Fault {
  return new Fault(message, hint, wholeCard(cards[0]));
}

/** A keyword of IFTRAN's, and the positions of the parentheses round its operand. */
function formOf({ wording, masked }: JoinedStatement): { keyword: string; first: number; last: number } | undefined {
  if (ALONE.test(wording)) return { keyword: wording, first: 0, last: 0 };
  const keyword = WITH_OPERAND.exec(wording)?.[1];
  const last = keyword === undefined ? -1 : outermost(masked, ')');
  const after = masked.slice(last + 1).replace(/\s/g, '');
  const isWhole = after === '' || (after === 'THEN' && /^(?:|ELSE|OR)IF$/.test(keyword ?? ''));
  return keyword !== undefined && last >= 0 && isWhole ? { keyword, first: masked.indexOf('('), last } : undefined;
}

class UnitTranslator {
  private readonly open: Structure[] = [];
  private readonly blocks = new Map<string, InternalBlock>();
  /** What stands for each statement. It is asked for at the end, when every INVOKE is known. */
  private readonly steps = new Map<JoinedStatement, () => readonly Step[]>();
  private readonly numbersInUse: ReadonlySet<string>;
  private nextNumber = HIGHEST_LABEL;

  constructor(
    private readonly statements: readonly JoinedStatement[],
    private readonly columns: number,
  ) {
    const numbers = ({ margin, wording }: JoinedStatement): string[] =>
      `${margin.slice(0, -1).replaceAll(' ', '')} ${wording}`.match(/\d{5}/g) ?? [];
    this.numbersInUse = new Set(statements.flatMap(numbers));
  }

  translate(made: Map<JoinedStatement, Card[]>): void {
    for (const statement of this.statements) this.take(statement);
    const unclosed = this.open.at(-1);
    if (unclosed) throw fault(unclosed.opening, `this ${unclosed.kind} has no ${closingOf(unclosed.kind)}`);
    const defined = [...this.blocks].flatMap(([name, { isDefined }]) => (isDefined ? name : []));
    for (const [name, { isDefined, invocations }] of this.blocks)
      if (!isDefined)
        throw fault(invocations[0].statement, `this routine has no BLOCK (${name})`, didYouMean(name, defined));
    const steps = new Map([...this.steps].map(([statement, stepsOf]) => [statement, stepsOf()]));
    const used = new Set([...steps.values()].flat().flatMap((step) => ('marks' in step ? [] : step)));
    for (const [statement, own] of steps) {
      const needed = own.filter((step) => !('marks' in step) || used.has(step.marks));
      made.set(statement, this.cardsFor(statement, needed));
    }
  }

  private numberOf(label: Label): number {
    while (label.number === undefined) {
      if (!this.numbersInUse.has(String(this.nextNumber))) label.number = this.nextNumber;
      this.nextNumber--;
    }
    return label.number;
  }

  /** The statement's own label goes on the first card, or on a card before it if that has another. */
  private cardsFor({ margin, cards }: JoinedStatement, steps: readonly Step[]): Card[] {
    const isLabelApart = /[1-9]/.test(margin) && (steps.length === 0 || 'marks' in steps[0]);
    return (isLabelApart ? [['CONTINUE'], ...steps] : steps).flatMap((step, index) => {
      if ('marks' in step) return punched(`${this.numberOf(step.marks)} `, 'CONTINUE', cards, this.columns);
      const text = step.map((piece) => (typeof piece === 'string' ? piece : this.numberOf(piece))).join('');
      return punched(index === 0 ? margin : ' '.repeat(LABEL_AND_MARK), text, cards, this.columns);
    });
  }

  private take(statement: JoinedStatement): void {
    const form = formOf(statement);
    if (form === undefined) {
      const { wording } = statement;
      const isLoop = UNLABELLED_DO.test(wording) && (!statement.isAssignment || outermost(wording, ',') >= 0);
      if (isLoop) this.begin('DO', statement);
      return;
    }
    const steps = this.stepsFor(statement, form.keyword, form.first, form.last);
    if (steps !== undefined) this.steps.set(statement, typeof steps === 'function' ? steps : () => steps);
  }

  /** Undefined for a statement that is FORTRAN as it stands. */
  private stepsFor(
    statement: JoinedStatement,
    keyword: string,
    first: number,
    last: number,
  ): readonly Step[] | (() => readonly Step[]) | undefined {
    const { text, masked } = statement;
    const [operand, inner] = [text.slice(first, last + 1), text.slice(first + 1, last)];
    /** Another keyword, which leaves the operand in its columns if there is room. */
    const headed = (word: string): string => word.padStart(masked.slice(0, first).trimEnd().length).padEnd(first);
    switch (keyword) {
      case 'IF':
        this.begin('IF', statement);
        return [[`${headed('IF')}${operand} THEN`]];
      case 'ELSEIF':
      case 'ORIF':
        this.innermost('IF', statement, 'ELSE IF');
        return [[`${headed('ELSE IF')}${operand} THEN`]];
      case 'ELSE':
        return void this.innermost('IF', statement, 'ELSE');
      case 'ENDIF':
        return void this.end('IF', statement);
      case 'DO':
        this.begin('DO', statement);
        return [[`${headed('DO')} ${inner}`]];
      case 'ENDDO':
        // One with a label may end a DO that names it.
        if (this.open.at(-1)?.kind === 'DO' || !/\d/.test(statement.margin)) this.end('DO', statement);
        return undefined;
      case 'WHILE': {
        const { top, exit } = this.begin('WHILE', statement, () => [jump(top)]);
        return [{ marks: top }, [`${headed('IF(.NOT.')}${operand}) GO TO `, exit]];
      }
      case 'FOR':
        return this.countingLoop(statement, inner, masked.slice(first + 1, last));
      case 'REPEAT':
        return [{ marks: this.begin('REPEAT', statement).top }];
      case 'UNTIL':
        return [[`${headed('IF(.NOT.')}${operand}) GO TO `, this.end('REPEAT', statement).top]];
      case 'LOOP': {
        const { top }: Structure = this.begin('LOOP', statement, () => [jump(top)]);
        return [{ marks: top }];
      }
      case 'EXIT':
      case 'EXITIF': {
        // It leaves a LOOP, and with it any other kind of loop that lies within that.
        const loop = this.open.findLast(({ kind }) => kind === 'LOOP');
        if (loop === undefined) throw fault(statement, 'this EXIT is not within a LOOP');
        return [keyword === 'EXIT' ? jump(loop.exit) : [`${headed('IF')}${operand} GO TO `, loop.exit]];
      }
      case 'INVOKE':
        return this.invocation(statement);
      case 'BLOCK':
        return this.block(statement);
      default: {
        const { closing, exit } = this.end(keyword.slice('END'.length), statement);
        return () => [...closing(), { marks: exit }];
      }
    }
  }

  private begin(kind: string, opening: JoinedStatement, closing: Structure['closing'] = () => []): Structure {
    const structure = { kind, opening, closing, top: {}, exit: {} };
    this.open.push(structure);
    return structure;
  }

  private innermost(kind: string, statement: JoinedStatement, title: string): Structure {
    const structure = this.open.at(-1);
    if (structure?.kind === kind) return structure;
    const hint =
      structure &&
      `the ${structure.kind} at line ${structure.opening.cards[0].line} has had no ${closingOf(structure.kind)}`;
    throw fault(statement, `this ${title} has no ${kind}`, hint);
  }

  private end(kind: string, statement: JoinedStatement): Structure {
    const structure = this.innermost(kind, statement, closingOf(kind));
    this.open.pop();
    return structure;
  }

  /** Unlike a DO, a FOR works out its limit and its step on every turn. A step of 0 that is worked out never ends. */
  private countingLoop(statement: JoinedStatement, text: string, masked: string): Step[] {
    const parts = RANGE.exec(masked)?.indices?.slice(1);
    if (!parts)
      throw fault(statement, 'this FOR cannot be read', 'write it as FOR (I = 1 TO N) or FOR (I = N TO 1 BY -1)');
    const [variable, from, to, step = '1'] = parts.map((span) => span && text.slice(...span).trim());
    const [above, below] = ['GT', 'LT'].map((relation) => `${variable}.${relation}.(${to})`);
    const isPast = /^[-+]?[\d. ]+$/.test(step)
      ? step.startsWith('-')
        ? below
        : above
      : `(${step}).GT.0.AND.${above}.OR.(${step}).LT.0.AND.${below}`;
    const stepping = `${variable}=${variable}${/^[-+]/.test(step) ? '' : '+'}${step}`;
    const { top, exit }: Structure = this.begin('FOR', statement, () => [[stepping], jump(top)]);
    return [[`${variable}=${from}`], { marks: top }, [`IF (${isPast}) GO TO `, exit]];
  }

  private blockOf({ wording }: JoinedStatement): [name: string, block: InternalBlock] {
    const name = wording.slice(wording.indexOf('(') + 1, -1);
    const block = this.blocks.get(name) ?? { entry: {}, invocations: [] };
    this.blocks.set(name, block);
    return [name, block];
  }

  private invocation(statement: JoinedStatement): () => Step[] {
    const [name, { entry, invocations }] = this.blockOf(statement);
    const back = {};
    const number = invocations.push({ statement, back });
    const isNumbered = (): boolean => invocations.length > 1 && !name.endsWith(NO_RETURN);
    return () => [...(isNumbered() ? [['L', entry, `=${number}`]] : []), jump(entry), { marks: back }];
  }

  private block(statement: JoinedStatement): Step[] {
    const [name, block] = this.blockOf(statement);
    if (block.isDefined) throw fault(statement, `this routine already has a BLOCK (${name})`);
    block.isDefined = true;
    const { entry, invocations } = block;
    const { exit } = this.begin('BLOCK', statement, () => {
      if (name.endsWith(NO_RETURN) || invocations.length === 0) return [];
      if (invocations.length === 1) return [jump(invocations[0].back)];
      return [['GO TO (', ...invocations.flatMap(({ back }) => [',', back]).slice(1), '), L', entry]];
    });
    return [jump(exit), { marks: entry }];
  }
}

export function withoutStructures(cards: readonly Card[], columns: number): Card[] {
  const made = new Map<JoinedStatement, Card[]>();
  const statements = statementsIn(cards, columns);
  let start = 0;
  statements.forEach(({ wording }, index) => {
    if (!END.test(wording) && index < statements.length - 1) return;
    new UnitTranslator(statements.slice(start, index + 1), columns).translate(made);
    start = index + 1;
  });
  return withReplacements(cards, made);
}
