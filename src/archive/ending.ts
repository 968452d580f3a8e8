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
