// What a printed listing has besides its cards: a heading on each page, and a compiler's maps after each END.
import { wholeCard, type Card } from '../../common/card.js';
import { counted, diagnostic, type Report } from '../../common/diagnostic.js';
import { isEndCard } from '../formats/format.js';
import { isBlank, isStatement, programLength } from './fit.js';

const PAGE_NUMBER = /(?:^|[\s\d])PAGE\s*(?:NO\.?\s*)?\d+(?:\s+OF\s+\d+)?[\s-]*$|^\s*PAGE\s+\d+\s{2}|^\s*- ?\d+ ?-\s*$/i;
const COMPILER = /(?<![A-Z])(?:FORTRAN|FTN\d?|F77|WATF\w+|CFT)\b/i;
const DATE = /\d[-/](?:\d\d|[A-Z]{3})[-/]\d\d/i;

/** A sentence may end with a page number too, but does not set it apart. */
function isHeading(text: string): boolean {
  const isSetApart = /(?:^1?\s*|\s{2}|- )PAGE|^\s*- ?\d/i.test(text) || COMPILER.test(text) || DATE.test(text);
  return isSetApart && !couldBeCard(text);
}

/** Whether a line could be a comment, a continuation or a statement, behind the margin of a listing or not. */
function couldBeCard(text: string): boolean {
  const bare = text.replace(/^(?:[\s\d]|ISN)*/, '');
  return (
    /^(?:[Cc*!]| {5}[^ 0])/.test(text) ||
    /^[Cc*]\s/.test(bare) ||
    (isStatement(`      ${bare}`) && !DATE.test(text) && !/\bPAGE +\d+\s*$/i.test(text))
  );
}

function shapeOf({ text }: Card): string {
  return text.replace(/[\d\s]+/g, '');
}

export interface Unpaged {
  readonly cards: readonly Card[];
  readonly isFromCompiler: boolean;
}

/** Drops the headings, and the blank lines around them. Among data, only a heading like those of the source is one. */
export function withoutPageHeadings(cards: readonly Card[], report: Report): Unpaged {
  const length = programLength(cards);
  const inSource = cards.slice(0, length).filter(({ text }) => PAGE_NUMBER.test(text) && isHeading(text));
  if (inSource.length === 0) return { cards, isFromCompiler: false };
  const shapes = new Set(inSource.map(shapeOf));
  const headings = new Set([
    ...inSource,
    ...cards.slice(length).filter((card) => shapes.has(shapeOf(card)) && PAGE_NUMBER.test(card.text)),
  ]);
  const dropped = new Set(headings);
  for (const [index, card] of cards.entries()) {
    if (!headings.has(card)) continue;
    for (let at = index - 1; at >= 0 && isBlank(cards[at]); at--) dropped.add(cards[at]);
    const isSecondLine = (at: number): boolean =>
      at === index + 1 && DATE.test(cards[at].text) && !couldBeCard(cards[at].text);
    for (let at = index + 1; at < cards.length && (isBlank(cards[at]) || isSecondLine(at)); at++)
      dropped.add(cards[at]);
  }
  report(diagnostic('note', wholeCard(inSource[0]), `skipped ${counted(headings.size, 'page heading')}`));
  return {
    cards: cards.filter((card) => !dropped.has(card)),
    isFromCompiler: inSource.some(({ text }) => COMPILER.test(text)),
  };
}

/**
 * A compiler lists no data, so all is its own from an END to the next statement that has the listing's margin. `listed`
 * are the same lines as `cards`, with that margin.
 */
export function withoutMaps(cards: readonly Card[], listed: readonly Card[], report: Report): readonly Card[] {
  const length = programLength(cards);
  const skipped = new Set<Card>();
  let isInUnit = false;
  for (const [index, card] of cards.entries()) {
    const isListed = index < length && card !== listed[index];
    if (isListed && isStatement(card.text)) isInUnit = !isEndCard(card.text);
    else if (!isInUnit && !(isListed && /^[Cc*]\s/.test(card.text))) skipped.add(card);
  }
  const punched = [...skipped].filter((card) => !isBlank(card));
  if (punched.length > 0) {
    const message = `skipped ${counted(punched.length, 'line')} that the compiler printed outside the program units`;
    report(diagnostic('note', wholeCard(punched[0]), message, 'give data cards with --data'));
  }
  return cards.filter((card) => !skipped.has(card));
}
