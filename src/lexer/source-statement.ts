import type { Place } from '../common/card.js';
import type { CardFields } from './card-fields.js';

/** A statement's first card and its continuations, joined. */
export class SourceStatement {
  readonly text: string;
  /** The width of each card's share of `text`. */
  readonly cardWidth: number;

  constructor(readonly cards: readonly CardFields[]) {
    this.text = cards.length === 1 ? cards[0].body : cards.map((fields) => fields.body).join('');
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
