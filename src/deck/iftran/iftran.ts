// IFTRAN is the structured FORTRAN in which NCAR wrote, and still keeps, parts of its graphics library. Few decks are
// in it, so the translator is loaded only for a file that passes this first look.
import type { Card } from '../../common/card.js';
import type { DeckOptions } from '../read-cards.js';
import type { DeckHost } from '../substitute.js';
import translator from './translate.ts?lazy';

const MAY_BE_IFTRAN = /^(?:\.[A-Z]{2}|[ \t\d]+(?:INVOKE|DO|FOR|WHILE) *\()/i;

export function withoutIftran(
  cards: readonly Card[],
  options: DeckOptions,
  columns: number,
  host: DeckHost,
): readonly Card[] {
  return cards.some(({ text }) => MAY_BE_IFTRAN.test(text))
    ? translator().translated(cards, options.limits, columns, host)
    : cards;
}
