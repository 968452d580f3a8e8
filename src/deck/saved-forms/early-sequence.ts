// Sequence numbers that stand before column 73, where they would be read as the ends of the statements.
import { CARD_COLUMNS, STATEMENT_COLUMNS, type Card } from '../../common/card.js';
import { diagnostic, type Report } from '../../common/diagnostic.js';
import { sampleOf, withText } from './fit.js';

const FIELD = CARD_COLUMNS - STATEMENT_COLUMNS;
const MOST = 0.8;
const FEWEST_CARDS = 3;
/** Where blanks have been run together, only a field that is full can be told from the statement. */
const FULL_FIELD = /(?<= )(?=\w{8}$)[A-Z]*\d{3,}$/;

/** Finds where the number starts on a line with no trailing blanks, or gives -1. */
type Finder = (text: string) => number;

function inFixedColumns(texts: readonly string[]): Finder {
  const length = texts.map((text) => text.length).sort((one, other) => one - other)[texts.length >> 1];
  let start = Math.max(0, length - FIELD);
  while (start < length && texts.filter((text) => /\S/.test(text.charAt(start))).length < MOST * texts.length) start++;
  return (text) => (start > STATEMENT_COLUMNS / 2 && text.length === length && /\d$/.test(text) ? start : -1);
}

export function withSequenceInPlace(cards: readonly Card[], report: Report): readonly Card[] {
  const sample = sampleOf(cards);
  const texts = sample.map(({ text }) => text.trimEnd());
  const numbers = texts.map((text) => Number(/\d{1,8}$/.exec(text)?.[0]));
  const ascents = numbers.filter((number, at) => number > numbers[at - 1]).length;
  if (texts.length < FEWEST_CARDS || ascents < MOST * (texts.length - 1)) return cards;
  const isEarly = (start: number): boolean => start >= 0 && start < STATEMENT_COLUMNS;
  const startIn = [inFixedColumns(texts), (text: string) => text.search(FULL_FIELD)].find(
    (finder) => texts.map(finder).filter(isEarly).length >= MOST * texts.length,
  );
  if (startIn === undefined) return cards;
  const first = texts.findIndex((text) => isEarly(startIn(text)));
  const place = { card: sample[first], column: startIn(texts[first]) + 1, endColumn: texts[first].length };
  report(diagnostic('note', place, `the sequence numbers start in column ${place.column}, and are moved to column 73`));
  return cards.map((card) => {
    const text = card.text.trimEnd();
    const start = startIn(text);
    return isEarly(start) ? withText(card, text.slice(0, start).padEnd(STATEMENT_COLUMNS) + text.slice(start)) : card;
  });
}
