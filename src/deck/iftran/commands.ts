// IFTRAN's commands, which have a point in column 1. They replace strings, keep groups of cards to be used again, and
// leave cards out. A card with a letter in column 1 is a comment, unless a command has made that letter active.
import { wholeCard, type Card } from '../../common/card.js';
import { diagnostic, Fault } from '../../common/diagnostic.js';
import { enforce, type Limits } from '../../common/limits.js';
import { LABEL_AND_MARK } from '../layout.js';
import { readIncluded } from '../read-cards.js';
import type { DeckHost } from '../substitute.js';
import { valueOf } from './expression.js';
import { punched, statementsIn, withReplacements, type JoinedStatement } from './statements.js';

/** A command may be cut as short as two letters. Of those that then look alike, the first is meant. */
const COMMANDS = [
  ...['ACTIVATE', 'CALL', 'DEACTIVATE', 'ELIMINATE', 'ELSE', 'END', 'ENDIF', 'IF', 'INCLUDE'],
  ...['OPTIONS', 'REPLACE', 'SAVE', 'USE', 'EJECT', 'LIST', 'TITLE'],
];
/** These chose how the FORTRAN was numbered and laid out, and not what it meant. */
const IDLE_OPTIONS = ['BI', 'CB', 'IF', 'LI', 'LS', 'OC', 'RT', 'UC'];

interface Conditional {
  readonly card: Card;
  isTrue: boolean;
  hasElse?: boolean;
}

function literally(text: string): string {
  return text.replace(/\W/g, '\\$&');
}

export class Commands {
  private readonly kept: Card[] = [];
  /** The cards since the last command. A string may be split between cards, so they are changed together. */
  private pending: Card[] = [];
  private readonly replacements = new Map<string, string>();
  private anyReplaced?: RegExp;
  private readonly brackets: { ES?: string; ET?: string } = {};
  private readonly groups = new Map<string, readonly Card[]>();
  private readonly activeLetters = new Set<string>();
  private cardsRead = 0;

  constructor(
    private readonly limits: Limits,
    private readonly columns: number,
    private readonly host: DeckHost,
  ) {}

  run(cards: readonly Card[]): Card[] {
    this.read(cards, 0);
    this.keepPending();
    return this.kept;
  }

  private commandOn({ text }: Card): { word: string; command?: string; operand: string } | undefined {
    const [, letters, operand] = /^\.([A-Z]*)(.*)/i.exec(text.slice(0, this.columns)) ?? [];
    if (letters === undefined) return undefined;
    const word = letters.toUpperCase();
    const command = word.length < 2 ? undefined : COMMANDS.find((name) => name.startsWith(word));
    return { word, command, operand: operand.trim() };
  }

  private read(cards: readonly Card[], depth: number): void {
    const open: Conditional[] = [];
    for (let at = 0; at < cards.length; at++) {
      const card = cards[at];
      enforce(this.limits, 'cards', ++this.cardsRead, wholeCard(card));
      const isWanted = open.every(({ isTrue }) => isTrue);
      const found = this.commandOn(card);
      if (found === undefined) {
        if (isWanted) this.pending.push(this.withoutLetter(card));
        continue;
      }
      this.keepPending();
      const { word, command, operand } = found;
      try {
        if (command === 'IF') open.push({ card, isTrue: isWanted && this.isTrue(operand) });
        else if (command === 'ELSE' || command === 'ENDIF') this.branch(command, open);
        else if (!isWanted) continue;
        else if (command === undefined) throw new Fault(`.${word} is not one of the IFTRAN commands that we know`);
        else if (command === 'SAVE') at = this.save(operand, cards, at);
        else this.obey(command, operand, card, depth);
      } catch (error) {
        throw error instanceof Fault && !error.place ? new Fault(error.message, error.hint, wholeCard(card)) : error;
      }
    }
    if (open.length > 0) throw new Fault('this .IF has no .ENDIF', undefined, wholeCard(open[open.length - 1].card));
  }

  /** A copy, since a card of a group comes many times and is changed differently each time. */
  private withoutLetter(card: Card): Card {
    const { text } = card;
    const first = this.activeLetters.has(text.charAt(0).toUpperCase()) ? ' ' : 'C';
    return { ...card, text: text.replace(/^[A-Z]/i, first) };
  }

  private isTrue(operand: string): boolean {
    const value = this.valued(operand);
    if (value === '') throw new Fault('this .IF has no condition');
    return !/^0+$/.test(value);
  }

  private branch(command: string, open: Conditional[]): void {
    const conditional = open.at(-1);
    if (conditional === undefined) throw new Fault(`this .${command} has no .IF`);
    if (command === 'ENDIF') return void open.pop();
    if (conditional.hasElse) throw new Fault('this .ELSE follows another');
    Object.assign(conditional, { hasElse: true, isTrue: !conditional.isTrue });
  }

  /** Gives the position of the group's last card. Its strings are replaced when it is used, and not before. */
  private save(name: string, cards: readonly Card[], at: number): number {
    let end = at + 1;
    while (end < cards.length && this.commandOn(cards[end])?.command !== 'END') end++;
    if (end === cards.length) throw new Fault('this .SAVE has no .END');
    this.groups.set(name, cards.slice(at + 1, end));
    return end;
  }

  private obey(command: string, operand: string, card: Card, depth: number): void {
    switch (command) {
      case 'OPTIONS':
        return this.setOptions(operand, card);
      case 'ACTIVATE':
        return void this.activeLetters.add(operand.charAt(0).toUpperCase());
      case 'DEACTIVATE':
      case 'ELIMINATE':
        return void this.activeLetters.delete(operand.charAt(0).toUpperCase());
      case 'REPLACE':
        return this.define(operand);
      case 'USE':
      case 'CALL':
      case 'INCLUDE':
        enforce(this.limits, 'includes', depth + 1);
        return this.read(
          command === 'INCLUDE' ? readIncluded(operand, card.file, this.limits, this.host) : this.groupCalled(operand),
          depth + 1,
        );
      case 'END':
        throw new Fault('this .END has no .SAVE');
      default:
      // The rest laid out the translator's own listing.
    }
  }

  private setOptions(operand: string, card: Card): void {
    for (const option of operand.split(/\s+/)) {
      const name = option.slice(0, 2).toUpperCase();
      if (name === 'ES' || name === 'ET') this.brackets[name] = option.slice('ES='.length);
      else if (name !== '' && !IDLE_OPTIONS.includes(name))
        this.host.report(diagnostic('warning', wholeCard(card), `the IFTRAN option ${option} is not followed`));
    }
  }

  /** What .CALL replaces stays replaced after it. */
  private groupCalled(operand: string): readonly Card[] {
    const [, name, pairs] = /^([^,\s]*)[,\s]*(.*)/.exec(operand) ?? [];
    const group = this.groups.get(name);
    if (group === undefined) throw new Fault(`no .SAVE before this has the name ${name}`);
    if (pairs !== '') this.define(pairs);
    return group;
  }

  /** Takes a list of `/old/new/`, in which any character may stand for the stroke. */
  private define(pairs: string): void {
    let rest = pairs;
    do {
      const [, , old, replacement, others] = /^(.)((?:(?!\1).)+)\1(.*?)\1\s*(?:,\s*(.+))?$/.exec(rest) ?? [];
      if (old === undefined) throw new Fault('this replacement cannot be read', 'write it as /old/new/');
      this.replacements.set(old, this.valued(replacement));
      this.anyReplaced = undefined;
      rest = others;
    } while (rest !== undefined);
  }

  /** A command's operand, in which every expression must have a value. */
  private valued(operand: string): string {
    return this.changed(operand, (expression) => {
      throw new Fault(`${expression} is not an expression in whole numbers`, 'is a .RE for it missing?');
    });
  }

  /** Strings are replaced once, the longest first, and then expressions. Quoted text is no exception. */
  private changed(text: string, otherwise: (expression: string) => string): string {
    const { replacements, brackets, limits, columns } = this;
    let [result, growth] = [text, 0];
    if (replacements.size > 0) {
      const strings = (): string[] => [...replacements.keys()].sort((one, other) => other.length - one.length);
      this.anyReplaced ??= new RegExp(strings().map(literally).join('|'), 'g');
      result = text.replace(this.anyReplaced, (old) => {
        const replacement = replacements.get(old) ?? old;
        enforce(limits, 'continuations', (growth += replacement.length) / (columns - LABEL_AND_MARK));
        return replacement;
      });
    }
    if (!brackets.ES || !brackets.ET || !result.includes(brackets.ES)) return result;
    const [opening, closing] = [brackets.ES, brackets.ET].map(literally);
    return result.replace(new RegExp(`${opening}((?:(?!${opening}).)*?)${closing}`, 'g'), (all, expression: string) =>
      String(valueOf(expression) ?? otherwise(all)),
    );
  }

  private keepPending(): void {
    const { pending, columns } = this;
    const made = new Map<JoinedStatement, Card[]>();
    for (const statement of statementsIn(pending, columns)) {
      const { margin, text, cards } = statement;
      try {
        const changed = this.changed(text, (expression) => expression);
        if (changed !== text) made.set(statement, punched(margin, changed, cards, columns));
      } catch (error) {
        throw error instanceof Fault ? new Fault(error.message, error.hint, wholeCard(cards[0])) : error;
      }
      this.cardsRead += made.get(statement)?.length ?? 0;
      enforce(this.limits, 'cards', this.cardsRead, wholeCard(cards[0]));
    }
    for (const card of withReplacements(pending, made)) this.kept.push(card);
    this.pending = [];
  }
}
