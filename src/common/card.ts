export const CARD_COLUMNS = 80;
/** The last column of a statement. The rest are for a sequence number. */
export const STATEMENT_COLUMNS = 72;

/** One card, or one line of a text file, exactly as read: unpadded, with its tabs and sequence number. */
export interface Card {
  readonly text: string;
  readonly file: string;
  readonly line: number;
}

/** Some columns of a card. They count characters of its text from 1, and `endColumn` is the last one meant. */
export interface Place {
  readonly card: Card;
  readonly column: number;
  readonly endColumn: number;
}

/** From the first thing punched on a card to the last. */
export function wholeCard(card: Card): Place {
  const column = Math.max(1, card.text.search(/\S/) + 1);
  return { card, column, endColumn: Math.max(column, card.text.trimEnd().length) };
}

/** "plot.f:12". */
export function placeText({ card }: Place): string {
  return `${card.file}:${card.line}`;
}
