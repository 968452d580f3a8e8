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
}

export function isFailure({ status, isAccepted }: Verdict): boolean {
  return status !== 'same' && !isAccepted;
}

export function statusWords({ status, isAccepted }: Verdict): string {
  if (!isAccepted) return status;
  return `${status}, baseline ${status === 'new' ? 'written' : status === 'vanished' ? 'removed' : 'updated'}`;
}

export function tallyLine(verdicts: readonly Verdict[]): string {
  const parts = STATUSES.flatMap((status) => {
    const count = verdicts.filter((verdict) => verdict.status === status).length;
    if (count === 0) return [];
    return status === 'error' ? counted(count, 'error') : `${count} ${status}`;
  });
  return `${counted(verdicts.length, 'deck')}: ${parts.join(', ')}.`;
}
