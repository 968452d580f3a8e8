// Gets the cards back from the forms in which people save a deck. The layers come off from the outside in, and each
// card keeps the number of its line in the file.
import { STATEMENT_COLUMNS, type Card } from '../../common/card.js';
import type { Report } from '../../common/diagnostic.js';
import { withSequenceInPlace } from './early-sequence.js';
import { withoutLookalikes } from './lookalikes.js';
import { withoutMargin } from './margins.js';
import { withoutMaps, withoutPageHeadings } from './pages.js';
import { unfenced, unquoted } from './wrappers.js';

export function restored(saved: readonly Card[], columns: number, report: Report): readonly Card[] {
  const { cards: listed, isFromCompiler } = withoutPageHeadings(unfenced(unquoted(saved, report), report), report);
  let cards = withoutMargin(listed, isFromCompiler, report);
  if (isFromCompiler && cards !== listed) cards = withoutMaps(cards, listed, report);
  if (columns <= STATEMENT_COLUMNS) cards = withSequenceInPlace(cards, report);
  return withoutLookalikes(cards, columns, report);
}
