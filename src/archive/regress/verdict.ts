import { counted } from '../../common/diagnostic.js';

/** `error` means that no comparison could be made. */
const STATUSES = ['same', 'changed', 'new', 'vanished', 'error'] as const;
type Status = (typeof STATUSES)[number];

/** What a regression run found for one deck. */
export interface Verdict {
  readonly name: string;
  readonly status: Status;
  readonly lines: readonly string[];
  /** Whether --update has brought the baseline into line. */
  readonly isAccepted?: boolean;
  /** Set if the deck was refused before it could run, so that there was next to nothing to compare. */
  readonly neverRan?: boolean;
  /** Orders the decks that have changed. */
  readonly gravity?: number;
}

export function isFailure({ status, isAccepted }: Verdict): boolean {
  return status !== 'same' && !isAccepted;
}

export function isStillRefused({ status, neverRan }: Verdict): boolean {
  return status === 'same' && neverRan === true;
}

/** Errors, then changes by how much has changed, then decks that have gone, new ones, and those that never ran. */
export function worstFirst(one: Verdict, other: Verdict): number {
  const rank = ({ status }: Verdict): number => ['error', 'changed', 'vanished', 'new', 'same'].indexOf(status);
  return rank(one) - rank(other) || (other.gravity ?? 0) - (one.gravity ?? 0);
}

export function statusWords(verdict: Verdict): string {
  const { status, isAccepted } = verdict;
  if (isStillRefused(verdict)) return 'still does not run';
  if (!isAccepted) return status;
  return `${status}, baseline ${status === 'new' ? 'written' : status === 'vanished' ? 'removed' : 'updated'}`;
}

export function tallyLine(verdicts: readonly Verdict[]): string {
  const parts = STATUSES.flatMap((status) => {
    const count = verdicts.filter((verdict) => verdict.status === status && !isStillRefused(verdict)).length;
    const refused = status === 'same' ? verdicts.filter(isStillRefused).length : 0;
    const words = status === 'error' ? counted(count, 'error') : `${count} ${status}`;
    return [
      ...(count > 0 ? [words] : []),
      ...(refused > 0 ? [`${refused} still ${refused === 1 ? 'does' : 'do'} not run`] : []),
    ];
  });
  return `${counted(verdicts.length, 'deck')}: ${parts.join(', ')}.`;
}
