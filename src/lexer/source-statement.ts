import type { Place } from '../common/card.js';
import type { CardFields } from './card-fields.js';

/**
 * Stands for the columns beyond the end of a line that was typed with tabs. It was never a card, so text runs straight
 * on to the next line. To patterns and to `trim` this character is a blank.
 */
export const NO_COLUMN = '\uFEFF';

/** A statement's first card and its continuations, joined. */
export class SourceStatement {
  readonly text: string;
  /** The width of each card's share of `text`. */
  readonly cardWidth: number;

  /** With `padsLines`, lines typed with tabs are filled out with blanks, as cards are. */
  constructor(
    readonly cards: readonly CardFields[],
    padsLines = false,
  ) {
    const shareOf = ({ card, body, bodyStart, isTabbed }: CardFields, index: number): string =>
      isTabbed && cards[index + 1]?.isTabbed && !padsLines
        ? body.slice(0, card.text.length - bodyStart).padEnd(body.length, NO_COLUMN)
        : body;
    this.text = cards.length === 1 ? cards[0].body : cards.map(shareOf).join('');
    this.cardWidth = cards[0].body.length;
  }

  get label(): number | undefined {
    return this.cards[0].label;
  }

  /** Where the characters `first` to `last` of `text` were punched. A place ends with its first card. */
  placeOf(first: number, last: number = first): Place {
    const index = Math.min(Math.floor(first / this.cardWidth), this.cards.length - 1);
    const { card, bodyStart } = this.cards[index];
    const shift = bodyStart + 1 - index * this.cardWidth;
    const column = first + shift;
    const lastPunched = Math.min(card.text.length, bodyStart + this.cardWidth);
    return { card, column, endColumn: Math.max(column, Math.min(last + shift, lastPunched)) };
  }
}
