import { wholeCard, type Card } from '../common/card.js';
import { diagnostic, type Report } from '../common/diagnostic.js';
import { enforce, type Limits } from '../common/limits.js';
import { cardFields, FIELD_START, hasModeCards, type CardFields } from './card-fields.js';
import { SourceStatement } from './source-statement.js';
import { misalignedCard, numberedFiles, refuseFreeForm, textPastLastColumn } from './transcription.js';

export interface CardLayout {
  readonly lastColumn: number;
  readonly limits: Limits;
}

/** Drops the comments, and joins each card to its continuations. Throws a Fault if the cards are not fixed form. */
export function joinCards(
  cards: readonly Card[],
  { lastColumn, limits }: CardLayout,
  report: Report,
): SourceStatement[] {
  const isFortranII = hasModeCards(cards);
  const punched = cards
    .map((card) => cardFields(card, lastColumn, report, isFortranII))
    .filter((fields) => fields !== undefined);
  refuseFreeForm(punched);
  const numbered = numberedFiles(punched);
  const groups: CardFields[][] = [];
  for (const fields of punched) {
    const problem = misalignedCard(fields) ?? textPastLastColumn(fields, numbered.has(fields.card.file));
    if (problem) report(problem);
    const open = groups.at(-1);
    if (!fields.isContinuation) {
      if (open && isBareLabel(open, fields.label)) groups.pop();
      groups.push([fields]);
    } else if (open === undefined) {
      const place = { card: fields.card, column: FIELD_START, endColumn: FIELD_START };
      const hint = 'a statement starts in column 7';
      report(diagnostic('error', place, 'column 6 marks a continuation, but there is no statement to continue', hint));
    } else {
      enforce(limits, 'continuations', open.length, wholeCard(fields.card));
      open.push(fields);
    }
  }
  return groups.map((group) => new SourceStatement(group));
}

/** A label alone on its card, and then again with its statement, is a card that was punched anew and never pulled. */
function isBareLabel(group: readonly CardFields[], label?: number): boolean {
  return label !== undefined && group[0].label === label && group.every(({ body }) => body.trim() === '');
}
