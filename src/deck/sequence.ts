// Columns 73 to 80 were punched so that a dropped deck could be sorted. They also show when it was not.
import { STATEMENT_COLUMNS, type Card } from '../common/card.js';
import { diagnostic, type Report } from '../common/diagnostic.js';

const MOST_REPORTED = 3;

interface Numbered {
  readonly card: Card;
  readonly series: string;
  readonly number: number;
}

function numbered(card: Card): Numbered | undefined {
  if (card.text.length <= STATEMENT_COLUMNS || card.text.includes('\t')) return undefined;
  const match = /^(.{0,7}?) *(\d+)$/.exec(card.text.slice(STATEMENT_COLUMNS).trimEnd());
  return match === null ? undefined : { card, series: `${card.file}\n${match[1]}`, number: Number(match[2]) };
}

/** Warns of statements out of order. Each program unit may be numbered afresh, and comments may stand anywhere. */
export function checkSequence(source: readonly Card[], report: Report): void {
  const descents: [Numbered, Numbered][] = [];
  let ascents = 0;
  let previous: Numbered | undefined;
  for (const card of source) {
    const current = /^[Cc*!]/.test(card.text) ? undefined : numbered(card);
    if (current !== undefined && current.series === previous?.series) {
      if (current.number < previous.number) descents.push([previous, current]);
      else if (current.number > previous.number) ascents++;
    }
    previous = /^[ \d]{6,}END *$/i.test(card.text.slice(0, STATEMENT_COLUMNS)) ? undefined : (current ?? previous);
  }
  // Numbers that fall as often as they rise are not a sequence.
  if (descents.length > ascents) return;
  const label = ({ card }: Numbered): string => card.text.slice(STATEMENT_COLUMNS).trim();
  descents.slice(0, MOST_REPORTED).forEach(([before, after], index) => {
    const unreported = index === MOST_REPORTED - 1 ? descents.length - MOST_REPORTED : 0;
    const place = { card: after.card, column: STATEMENT_COLUMNS + 1, endColumn: after.card.text.trimEnd().length };
    const hint = `the cards are taken as they lie${unreported > 0 ? `, here and in ${unreported} more places` : ''}`;
    report(
      diagnostic(
        'warning',
        place,
        `sequence number ${label(after)} is out of order: it follows ${label(before)}`,
        hint,
      ),
    );
  });
}
