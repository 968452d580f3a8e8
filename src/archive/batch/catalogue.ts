// The decks of a batch, as the manifest and the gallery see them. Decks come one at a time, so memory stays flat.
import { counted } from '../../common/diagnostic.js';
import type { PathHider } from '../../node/output/hidden-paths.js';
import { causeOf } from '../ending.js';
import { frameCount, type Conditions, type DeckEntry, type DeckRecord } from './record.js';

/** A deck that has not been run yet: the batch was interrupted, or it is another shard's. */
interface PendingEntry {
  readonly name: string;
  readonly outcome: 'pending';
}

export type CatalogueEntry = DeckEntry | PendingEntry;

/** A file among the decks that is not a program. */
export interface Ignored {
  readonly name: string;
  readonly reason: string;
}

export interface Catalogue {
  readonly title: string;
  readonly conditions: Conditions;
  readonly ignored: readonly Ignored[];
  /** In the order of the manifest. */
  readonly names: readonly string[];
  /** Undefined for a deck that has not been run yet. */
  recordOf(name: string): DeckRecord | undefined;
  readonly hide: PathHider;
}

export function* entriesIn(catalogue: Catalogue): Iterable<CatalogueEntry> {
  for (const name of catalogue.names) yield { ...(catalogue.recordOf(name)?.entry ?? { outcome: 'pending' }), name };
}

export class Totals {
  decks = 0;
  done = 0;
  failed = 0;
  pending = 0;
  frames = 0;

  add(entry: CatalogueEntry): void {
    this.decks++;
    this[entry.outcome === 'done' || entry.outcome === 'pending' ? entry.outcome : 'failed']++;
    if (entry.outcome !== 'pending') this.frames += frameCount(entry);
  }
}

export function totalsLine({ decks, done, failed, pending, frames }: Totals): string {
  const parts = [`${done} done`, `${failed} failed`, ...(pending > 0 ? [`${pending} not run yet`] : [])];
  return `${counted(decks, 'deck')}: ${parts.join(', ')}; ${counted(frames, 'frame')}.`;
}

export const MANIFEST_MARK = '{\n"format": "ghost-batch",\n';

/** The text of manifest.json, with a deck on each line. */
export function* manifestText(catalogue: Catalogue, totals = new Totals()): Iterable<string> {
  const member = ([key, value]: [string, unknown]): string => `"${key}": ${JSON.stringify(value)}`;
  const heading = Object.entries({ version: 1, ...catalogue.conditions });
  yield `${MANIFEST_MARK}${heading.map(member).join(',\n')},\n"decks": [`;
  for (const entry of entriesIn(catalogue)) {
    const cause = entry.outcome === 'pending' ? undefined : causeOf(entry);
    yield `${totals.decks === 0 ? '' : ','}\n${JSON.stringify({ ...entry, cause })}`;
    totals.add(entry);
  }
  yield `\n],\n${Object.entries({ ignored: catalogue.ignored, totals }).map(member).join(',\n')}\n}\n`;
}
