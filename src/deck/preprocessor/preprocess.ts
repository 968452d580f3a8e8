// The lines for C's preprocessor, through which Unix compilers passed a file whose name ends in .F.
//
// Cards are dropped, changed or brought in, and never numbered anew, so a message points at the line that the user
// sees. No name is defined beforehand: a deck's tests are mostly for makes of computer, and we are none of them.
import { wholeCard, type Card } from '../../common/card.js';
import { diagnostic, Fault, listed } from '../../common/diagnostic.js';
import { enforce } from '../../common/limits.js';
import { isEndCard } from '../formats/format.js';
import { resemblesFortran } from '../last-end.js';
import { LABEL_AND_MARK } from '../layout.js';
import { readIncluded, type DeckOptions } from '../read-cards.js';
import type { DeckHost } from '../substitute.js';
import { isTrue } from './condition.js';
import { expanded, type Macro } from './macros.js';

/** In column 6 the sign marks a continuation. */
const DIRECTIVE = /^(?! {5}#)\s*#\s*([a-z]+\b|\d+ |$)\s*(.*)/;
const PLAIN_DIRECTIVE = /^#(?:\s*endif\b|define\s+\w|\s*include\s*"[^"]+"\s*$)/;
const PREPROCESSED_NAME = /\.(?:F|FOR|FPP|fpp|F77|FTN)$/;
const IGNORED = /^(?:pragma|line|ident|\d+ |)$/;

interface Conditional {
  readonly card: Card;
  isActive: boolean;
  /** Whether no later branch can be taken. */
  isSettled: boolean;
  hasElse?: boolean;
}

/** An empty comment stays, since it joins two words. */
function withoutComments(text: string): string {
  // Only what comes before the last closing is searched, or each of many openings would be followed to the end.
  const end = text.lastIndexOf('*/') + 2;
  return text.slice(0, end).replace(/\/\*(?!\*\/).*?\*\//g, ' ') + text.slice(end);
}

class Preprocessor {
  private readonly macros = new Map<string, Macro>();
  private readonly assumed = new Map<string, Card>();
  private readonly kept: Card[] = [];
  private readonly expansions = new Map<number, Card[]>();
  private cardsRead = 0;

  constructor(
    private readonly options: DeckOptions,
    private readonly columns: number,
    private readonly host: DeckHost,
  ) {
    for (const [name, body] of Object.entries(options.defines ?? {})) this.macros.set(name, { body });
  }

  run(cards: readonly Card[]): Card[] {
    this.read(cards, 0);
    this.reportAssumptions();
    // Data cards never went through the preprocessor.
    const lastEnd = this.kept.findLastIndex(({ text }) => isEndCard(text.replace('\t', '      ')));
    return this.kept.flatMap((card, at) => (at < lastEnd || lastEnd < 0 ? this.expansions.get(at) : undefined) ?? card);
  }

  private read(cards: readonly Card[], depth: number): void {
    const open: Conditional[] = [];
    for (let at = 0; at < cards.length; at++) {
      const card = cards[at];
      let { text } = card;
      const isDirective = DIRECTIVE.test(text);
      const isUnfinished = (): boolean => text.endsWith('\\') || text.lastIndexOf('/*') > text.lastIndexOf('*/');
      while ((isDirective || text.startsWith('/*')) && text.trim() !== '/*' && isUnfinished() && at + 1 < cards.length)
        text = text.replace(/\\$/, '') + cards[++at].text;
      try {
        const [, word, rest] = DIRECTIVE.exec(withoutComments(text)) ?? [];
        const isActive = open.at(-1)?.isActive ?? true;
        if (word === undefined) {
          if (isActive && !/^\/\*.*\*\/\s*$/.test(text)) this.keep(card);
        } else if (/^(?:if|ifn?def|elif|else|endif)$/.test(word)) this.branch(word, rest, card, open);
        else if (isActive) this.obey(word, rest.trim(), card, depth);
      } catch (error) {
        throw error instanceof Fault && !error.place ? new Fault(error.message, error.hint, wholeCard(card)) : error;
      }
    }
    if (open.length > 0) throw new Fault('this #if has no #endif', undefined, wholeCard(open[open.length - 1].card));
  }

  private branch(word: string, rest: string, card: Card, open: Conditional[]): void {
    if (word.startsWith('if')) open.push({ card, isActive: false, isSettled: open.at(-1)?.isActive === false });
    const conditional = open.at(-1);
    if (conditional === undefined) throw new Fault(`this #${word} has no #if`);
    if (word === 'endif') return void open.pop();
    if (conditional.hasElse) throw new Fault(`this #${word} follows an #else`);
    conditional.hasElse = word === 'else';
    const [name] = rest.split(/\s/);
    const condition = { ifdef: `defined ${name}`, ifndef: `!defined ${name}`, else: '1' }[word] ?? rest;
    const assume = (unknown: string): void => void this.assumed.set(unknown, this.assumed.get(unknown) ?? card);
    conditional.isActive = !conditional.isSettled && isTrue(condition, this.macros, assume);
    conditional.isSettled ||= conditional.isActive;
  }

  private obey(word: string, rest: string, card: Card, depth: number): void {
    if (word === 'define') {
      const [, name, list, body]: (string | undefined)[] = /^([A-Za-z_]\w*)(?:\(([^)]*)\))?\s*(.*)/.exec(rest) ?? [];
      if (name === undefined) throw new Fault('this #define names no macro');
      this.macros.set(name, {
        parameters: list === undefined ? undefined : (list.match(/\w+/g) ?? []),
        body: body ?? '',
      });
    } else if (word === 'undef') this.macros.delete(rest);
    else if (word === 'include') this.include(/^["<]/.test(rest) ? rest : expanded(rest, this.macros), card, depth + 1);
    else if (word === 'warning') this.host.report(diagnostic('warning', wholeCard(card), `the deck warns: ${rest}`));
    else if (word === 'error') {
      this.reportAssumptions();
      throw new Fault(`the deck stops itself here: ${rest}`);
    } else if (!IGNORED.test(word)) throw new Fault(`#${word} is not a line that the preprocessor knows`);
  }

  private include(operand: string, card: Card, depth: number): void {
    const { limits } = this.options;
    const name = /^["<](.+?)[">]/.exec(operand)?.[1];
    if (name === undefined) throw new Fault('this #include names no file', 'write #include "name"');
    enforce(limits, 'includes', depth, wholeCard(card));
    const cards = readIncluded(name, card.file, limits, this.host);
    enforce(limits, 'cards', (this.cardsRead += cards.length + 1), wholeCard(card));
    this.read(cards, depth);
  }

  private keep(card: Card): void {
    this.kept.push(card);
    if (this.macros.size === 0 || /^[Cc*!]/.test(card.text)) return;
    const [margin] = /^[ \d]{0,5}\t[1-9]?|^[ \d]{5}./.exec(card.text) ?? [''];
    const width = this.columns - (margin === '' ? 0 : LABEL_AND_MARK);
    const field = card.text.slice(margin.length, margin.length + width).trimEnd();
    const text = expanded(field, this.macros);
    if (text === field) return;
    // What has grown past the last column goes on to continuation cards.
    const overflow = text.slice(width).match(new RegExp(`.{1,${this.columns - LABEL_AND_MARK}}`, 'g')) ?? [];
    enforce(this.options.limits, 'cards', (this.cardsRead += overflow.length), wholeCard(card));
    const texts = [margin + text.slice(0, width), ...overflow.map((piece) => `     +${piece}`)];
    this.expansions.set(
      this.kept.length - 1,
      texts.map((piece) => ({ ...card, text: piece })),
    );
  }

  private reportAssumptions(): void {
    // A name that the deck goes on to define guards a header, or has a default there.
    const names = [...this.assumed].filter(([name]) => !this.macros.has(name));
    if (names.length === 0) return;
    const [[first, card]] = names;
    const message = `${listed(names.map(([name]) => name))} ${names.length > 1 ? 'are' : 'is'} taken as not defined`;
    this.host.report(diagnostic('note', wholeCard(card), message, `to define one, use --define ${first}`));
  }
}

export function preprocessed(
  cards: readonly Card[],
  options: DeckOptions,
  columns: number,
  host: DeckHost,
): readonly Card[] {
  const directives = cards.filter(({ text }) => text.includes('#') && DIRECTIVE.test(text));
  const isNamedSo = PREPROCESSED_NAME.test(cards.at(0)?.file ?? '');
  const shows = ({ text }: Card): boolean =>
    PLAIN_DIRECTIVE.test(text) || (isNamedSo && /#\s*(?:if|ifn?def|define|include)\b/.test(text));
  if (!directives.some(shows) && !(isNamedSo && options.defines)) return cards;
  // A file of C has such lines too, and so has a file that holds some C after its FORTRAN.
  const others = cards.filter(({ text }) => !DIRECTIVE.test(text));
  const hasC = !isNamedSo && directives.some(({ text }) => /include\s*</.test(text));
  return hasC || !resemblesFortran(others) ? cards : new Preprocessor(options, columns, host).run(cards);
}
