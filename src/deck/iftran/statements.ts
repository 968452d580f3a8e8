// Statements as the translator needs them: joined into one text that can be changed, and then cut into cards again.
import type { Card } from '../../common/card.js';
import { cardGroupsOf, LABEL_AND_MARK } from '../layout.js';

export interface JoinedStatement {
  readonly cards: readonly Card[];
  /** Columns 1 to 6 of its first card. */
  readonly margin: string;
  /** The fields of its cards, each filled out with blanks, and without their comments. */
  readonly text: string;
  /** `text` in capitals, with a quotation mark for each character of quoted or Hollerith text. */
  readonly masked: string;
  /** `masked` without its blanks. */
  readonly wording: string;
  /** Whether it has an equals sign outside parentheses. */
  readonly isAssignment: boolean;
}

const TEXT_OR_COMMENT = /'[^']*'|"[^"]*"|!|(?<=[(,=/.] *)(\d+) *H/gi;

function textsOf(joined: string, width: number): Pick<JoinedStatement, 'text' | 'masked'> {
  let [text, masked] = ['', ''];
  const pattern = new RegExp(TEXT_OR_COMMENT);
  for (let found; (found = pattern.exec(joined));) {
    const [start, isComment] = [found.index, found[0] === '!'];
    const end = isComment ? (Math.floor(start / width) + 1) * width : pattern.lastIndex + Number(found[1] ?? 0);
    const [before, within] = [joined.slice(text.length, start), joined.slice(start, end)];
    text += before + (isComment ? ' '.repeat(within.length) : within);
    masked += before + (isComment ? ' ' : "'").repeat(within.length);
    pattern.lastIndex = text.length;
  }
  const rest = joined.slice(text.length);
  return { text: text + rest, masked: (masked + rest).replace(/[a-z]+/g, (word) => word.toUpperCase()) };
}

/** The position of the first `wanted` that is outside all parentheses, or -1. A closing one is outside itself. */
export function outermost(masked: string, wanted: string): number {
  for (let at = 0, depth = 0; at < masked.length; at++) {
    depth += masked[at] === '(' ? 1 : masked[at] === ')' ? -1 : 0;
    if (depth === 0 && masked[at] === wanted) return at;
  }
  return -1;
}

export function statementsIn(cards: readonly Card[], columns: number): JoinedStatement[] {
  const width = columns - LABEL_AND_MARK;
  return cardGroupsOf(cards, columns).map(({ fields }) => {
    const own = fields.map(({ index }) => cards[index]);
    const [label, mark = ' '] = own[0].text.slice(0, fields[0].start).split('\t');
    const { text, masked } = textsOf(fields.map((field) => field.text.padEnd(width)).join(''), width);
    const wording = masked.replace(/\s/g, '');
    const margin = (label.padEnd(LABEL_AND_MARK - 1) + mark).padEnd(LABEL_AND_MARK).slice(0, LABEL_AND_MARK);
    return { cards: own, margin, text, masked, wording, isAssignment: outermost(wording, '=') >= 0 };
  });
}

/** The cards for some text. Each has the line of the card that it stands in for, and any more have that of the last. */
export function punched(margin: string, text: string, originals: readonly Card[], columns: number): Card[] {
  const width = columns - LABEL_AND_MARK;
  return Array.from({ length: Math.max(1, Math.ceil(text.trimEnd().length / width)) }, (_, index) => ({
    ...originals[Math.min(index, originals.length - 1)],
    text: ((index === 0 ? margin : '     +') + text.slice(index * width, (index + 1) * width)).trimEnd(),
  }));
}

/** The cards, with new ones for some statements. The comments stay. */
export function withReplacements(
  cards: readonly Card[],
  replacements: ReadonlyMap<JoinedStatement, readonly Card[]>,
): Card[] {
  const byCard = new Map<Card, readonly Card[]>();
  for (const [statement, made] of replacements)
    statement.cards.forEach((card, index) => byCard.set(card, index === 0 ? made : []));
  return cards.flatMap((card) => byCard.get(card) ?? card);
}
