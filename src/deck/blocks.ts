// A tape copied to text may have a line end after each block of cards, rather than after each card.
import { CARD_COLUMNS } from '../common/card.js';
import { isEndCard, type Remark } from './formats/format.js';
import { countStatements } from './layout.js';

function cardsOfLine(line: string): string[] {
  return Array.from({ length: Math.max(1, Math.ceil(line.length / CARD_COLUMNS)) }, (_, index) =>
    line.slice(index * CARD_COLUMNS, (index + 1) * CARD_COLUMNS).trimEnd(),
  );
}

/** Cuts the lines every 80 columns if that brings out a program. Wide source and wide data stay whole. */
export function withBlocksCut(lines: string[], remark: Remark): string[] {
  if (lines.filter((line) => line.length > CARD_COLUMNS).length < lines.length / 2) return lines;
  const cards = lines.flatMap(cardsOfLine);
  if (!cards.some(isEndCard) || countStatements(cards) <= 1.5 * countStatements(lines)) return lines;
  remark('note', `the lines hold several cards each, and are cut every ${CARD_COLUMNS} columns`, undefined, 1);
  return cards;
}
