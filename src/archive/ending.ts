import { diagnosticText } from '../common/diagnostic-text.js';
import type { Diagnostic } from '../common/diagnostic.js';
import type { LimitName } from '../common/limits.js';

export const DECK_OUTCOMES = ['done', 'run-error', 'source-error', 'unreadable', 'internal-error'] as const;
export type DeckOutcome = (typeof DECK_OUTCOMES)[number];

/** How an unattended run of a deck ended. */
export interface DeckEnding {
  readonly outcome: DeckOutcome;
  /** The limit that stopped it, if one did. */
  readonly limit?: LimitName | 'memory';
  /** The first error. */
  readonly error?: Diagnostic;
}

export const OUTCOME_WORDS: Readonly<Record<DeckOutcome, string>> = {
  done: 'done',
  'run-error': 'run-time error',
  'source-error': 'source error',
  unreadable: 'unreadable',
  'internal-error': 'internal error',
};

/** A diagnostic's place and message, without the card or the hint. */
export function headline(diagnostic: Diagnostic): string {
  return diagnosticText(diagnostic).split('\n', 1)[0];
}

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
    .replace(/\u2026(?:(?:, | and |, and |\.)?\u2026)+/g, '…');
  return outcome === 'unreadable' ? general : `${OUTCOME_WORDS[outcome]}: ${general}`;
}
