import { formsOf, type NativeSignature, type NativeTable } from '../../common/native.js';
import type { Reference } from '../../parser/syntax.js';

/** For each routine of a library, how many arguments its forms take. */
export type ArgumentCounts = Readonly<Record<string, readonly (number | 'any')[] | undefined>>;

function countOf({ parameters, takesAnything, takesFormattedList }: NativeSignature): number | 'any' {
  return takesAnything || takesFormattedList ? 'any' : parameters.length;
}

export function argumentCountsOf(signatures: readonly NativeSignature[]): ArgumentCounts {
  const counts: Record<string, (number | 'any')[]> = {};
  for (const signature of signatures) (counts[signature.name] ??= []).push(countOf(signature));
  return counts;
}

function isAmong(counts: ArgumentCounts[string], { list = [] }: Reference): boolean {
  return counts !== undefined && (counts.includes(list.length) || counts.includes('any'));
}

export function fitsCounts(counts: ArgumentCounts, call: Reference): boolean {
  return isAmong(counts[call.name], call);
}

export function fitsByCount(table: NativeTable, call: Reference): boolean {
  return isAmong(formsOf(table, call.name).map(countOf), call);
}
