import { OUTCOME_WORDS, type DeckEnding } from '../ending.js';

/** Words in capitals that are part of a message, not a name from the deck. */
const KEYWORDS: ReadonlySet<string> = new Set(
  `FORTRAN GHOST FORMAT COMMON DATA DIMENSION EQUIVALENCE INTEGER REAL LOGICAL COMPLEX CHARACTER DOUBLE PRECISION
  SUBROUTINE FUNCTION CALL RETURN READ WRITE OPEN INCLUDE SUBSTITUTE DO IF GO TO END STOP
  PDF RTF ZIP PNG JPEG`.split(/\s+/),
);

/** Why a deck failed, without its own names and numbers, so that decks with the same trouble fall together. */
export function causeOf({ outcome, limit, error }: DeckEnding): string | undefined {
  if (outcome === 'done') return undefined;
  if (limit !== undefined) return `over the ${limit} limit`;
  if (error === undefined) return OUTCOME_WORDS[outcome];
  const general = error.message
    .replace(/^(cannot \w+|will not replace|may not \w+) .*: /, '$1 …: ')
    .replace(/"[^"]*"|(?<!\w)'[^']*'/g, '…')
    .replace(/\b[A-Z][A-Z\d_$]*\b(?:\([^()]*\))?/g, (word) => (KEYWORDS.has(word) ? word : '…'))
    .replace(/[-+]?\d[\d.]*(?:e[-+]?\d+)?/gi, '…')
    .replace(/…(?:(?:,| and|, and) …)+/g, '…');
  return outcome === 'unreadable' ? general : `${OUTCOME_WORDS[outcome]}: ${general}`;
}
