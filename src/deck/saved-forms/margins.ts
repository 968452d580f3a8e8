// What stands to the left of column 1: an indent, the line numbers of an editor, or those of a compiler's listing.
//
// Each way of taking a margin off is tried on a sample, and the one is kept that leaves the fewest lines out of place.
// A deck that fits as it stands is therefore never changed. Comments, labels and continuation marks fix the width
// exactly. Where they leave a choice, the widest cut is taken that keeps the statements from column 7 on.
import { wholeCard, type Card } from '../../common/card.js';
import { counted, diagnostic, type Report } from '../../common/diagnostic.js';
import { isBlank, isEnd, misfits, programLength, sampleOf, withText } from './fit.js';

interface Margin {
  /** A line without the margin, or undefined if it has none. */
  readonly cut: (text: string) => string | undefined;
  readonly message: string;
  readonly isIndent?: boolean;
}

const WIDEST = 40;
const TAB_STOP = 8;
const NEARLY_ALL = 0.9;

/** Carriage control, and the numbers that a compiler gives to lines, statements and addresses. */
const LISTING_MARGIN = /^[+-]?(?:[\s\d.*:|]|ISN)*$/;
const LINE_NUMBER = /^ *(\d+)(?:\t|[:|.)]| \|)?/;

/** A line cut at a column. The tabs after the cut are kept, since in a card they have a meaning of their own. */
function cutAt(text: string, width: number): [margin: string, rest: string] {
  let [at, column] = [0, 0];
  while (at < text.length && column < width) column += text[at++] === '\t' ? TAB_STOP - (column % TAB_STOP) : 1;
  return [text.slice(0, at), ' '.repeat(Math.max(0, column - width)) + text.slice(at)];
}

function isNumbered(sample: readonly Card[]): boolean {
  const numbers = sample.map(({ text }) => Number(LINE_NUMBER.exec(text)?.[1]));
  return (
    numbers.filter((number, at) => number > (at === 0 ? -1 : numbers[at - 1])).length >= NEARLY_ALL * sample.length
  );
}

/** Later ones are preferred. */
function marginsOf(sample: readonly Card[]): Margin[] {
  const widths = Array.from({ length: WIDEST }, (_, index) => index + 1);
  const isIndented = (width: number): boolean => sample.every(({ text }) => !/\S/.test(cutAt(text, width)[0]));
  const columns = widths.map((width): Margin => {
    const isIndent = isIndented(width);
    return {
      isIndent,
      cut(text) {
        const [margin, rest] = cutAt(text, width);
        return (isIndent ? /^\s*$/ : LISTING_MARGIN).test(margin) ? rest : undefined;
      },
      message: isIndent
        ? `the deck is indented by ${counted(width, 'column')}, and is read without the indent`
        : `the first ${counted(width, 'column')} of each line are the margin of a listing, and are left out`,
    };
  });
  const tab = {
    isIndent: true,
    cut: (text: string) => (text.startsWith('\t') ? text.slice(1) : undefined),
    message: 'the deck is indented by a tab, and is read without the indent',
  };
  const numbers = (isNumbered(sample) ? [0, 1, 2] : []).map((blanks) => ({
    cut(text: string): string | undefined {
      const rest = text.replace(LINE_NUMBER, '');
      return rest === text || /\S/.test(rest.slice(0, blanks)) ? undefined : rest.slice(blanks);
    },
    message: 'the lines are numbered, and are read without their numbers',
  }));
  return [...columns, tab, ...numbers];
}

function cutFrom(cards: readonly Card[], { cut }: Margin): Card[] {
  return cards.map((card) => withText(card, cut(card.text) ?? card.text));
}

/** The first number of a data card must not be taken for a line number, so the numbering has to run on. */
function extendsToData({ cut, isIndent }: Margin, end: Card, data: readonly Card[]): boolean {
  const punched = data.filter((card) => !isBlank(card));
  if (punched.some(({ text }) => cut(text) === undefined)) return false;
  const numberOf = ({ text }: Card): number => Number(/\d+/.exec(text)?.[0]);
  return isIndent || punched.every((card, at) => numberOf(card) > numberOf(punched[at - 1] ?? end));
}

/** A compiler's listing is judged by its first unit, since maps follow each END. */
export function withoutMargin(cards: readonly Card[], isFromCompiler: boolean, report: Report): readonly Card[] {
  const sample = sampleOf(isFromCompiler ? cards.slice(0, cards.findIndex(isEnd) + 1) : cards);
  const asItStands = misfits(sample);
  // A comment in column 1 shows that there is no margin, unless it is of some note in front of the deck.
  const comments = sample.filter(({ text }) => /^[Cc*]/.test(text));
  if (asItStands === 0 || comments.length > (1 - NEARLY_ALL) * sample.length) return cards;
  let best: Margin | undefined;
  let fewest = Math.min(asItStands / 2, sample.length / 4);
  for (const margin of marginsOf(sample)) {
    const cut = sample.map(({ text }) => margin.cut(text));
    if (cut.filter((text) => text !== undefined).length < NEARLY_ALL * sample.length) continue;
    const count = misfits(cutFrom(sample, margin));
    // If most lines fit already, the numbers in the margin may be labels, and it takes a perfect fit to show otherwise.
    if (count > 0 && asItStands < sample.length / 4 && !margin.isIndent) continue;
    if (count <= fewest) [best, fewest] = [margin, count];
  }
  if (best === undefined) return cards;
  const length = programLength(cards);
  const data = cards.slice(length);
  const hasMarginToo = extendsToData(best, cards[length - 1], data);
  const hint = data.every(isBlank)
    ? undefined
    : `the cards after the last END are read ${hasMarginToo ? 'so too' : 'as they stand'}`;
  report(diagnostic('note', wholeCard(sample[0]), best.message, hint));
  return hasMarginToo ? cutFrom(cards, best) : cutFrom(cards.slice(0, length), best).concat(data);
}
