// A job's cards as a page lists them.
import type { Card } from '../common/card.js';
import { cardKey, type ListedCard } from '../devices/writers/html-contents.js';
import type { LinkedJob } from './linking/loader.js';

/** Each file's cards together and in order: those of the deck, its data, and `others` such as included files. */
export function listedCards(job: LinkedJob, others: readonly Card[] = []): ListedCard[] {
  const data = new Set((job.data ?? []).map(cardKey));
  const source = [
    ...(job.links?.flatMap((link) => link.source) ?? job.source),
    ...(job.loader?.cards ?? []),
    ...others,
  ];
  const run = new Set(source.map(cardKey));
  const files = new Map<string, Map<number, ListedCard>>();
  // A card that was mended is shown as it was run.
  for (const card of [...(job.listing ?? []), ...source, ...(job.data ?? [])]) {
    const { file, line, text } = card;
    const cards = files.get(file) ?? new Map<number, ListedCard>();
    const role = run.has(cardKey(card)) ? undefined : data.has(cardKey(card)) ? 'data' : 'job';
    files.set(file, cards.set(line, { file, line, text, ...(role && { role }) }));
  }
  return [...files.values()].flatMap((cards) => [...cards.values()].sort((one, other) => one.line - other.line));
}
