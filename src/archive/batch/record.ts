// What a batch knows of one deck. It is kept in the deck's folder, and the manifest is these records put together.
import type { DeviceName } from '../../devices/frame.js';
import type { RoutineSearch } from '../../node/sources/routine-finder.js';
import { DECK_OUTCOMES, type DeckEnding } from '../ending.js';

/** A file that a run looked for. */
export interface Input {
  /** From the deck's own folder. */
  readonly path: string;
  /** Null if there was no such file. */
  readonly sha256: string | null;
}

export interface DeckAccount extends DeckEnding {
  readonly warnings: number;
  readonly frames: Partial<Record<DeviceName, number>>;
  readonly remarks: readonly string[];
  /** From the deck's folder in the batch, with `/` between the parts. */
  readonly files: readonly string[];
  readonly inputs: readonly Input[];
  /** The routines that it drew from other files, each of which is given from the deck's own folder. */
  readonly links?: readonly { readonly path: string; readonly routines: readonly string[] }[];
  /** The routines that nobody supplies, with the library that each belonged to, if that is known. */
  readonly missing?: readonly { readonly name: string; readonly library?: string }[];
}

/** What the gallery needs of a deck, and the manifest does not. */
export interface Exhibit {
  /** Its files among the gallery's pages: one for each job, and perhaps a picture of its listing. */
  readonly pages: readonly string[];
  /** The first comment that says something. */
  readonly summary: string;
  /** Each word of its comments and its drawn text, once. */
  readonly words: string;
  /** The first frame that is more than a speck: its job, from 1, and its files' name without the extension. */
  readonly cover?: { readonly job: number; readonly stem: string };
}

export interface DeckEntry extends DeckAccount {
  /** The deck's path below the folder that was named, which is also its folder in the batch. */
  readonly name: string;
  /** Null if the file could not be read. */
  readonly sha256: string | null;
}

/** How the decks of a batch are run. */
export interface Conditions {
  readonly ghostf: string;
  readonly options: object;
  /** Seconds and megabytes. They matter only to a deck that they stopped. */
  readonly timeout: number;
  readonly memory: number;
}

export interface DeckRecord {
  readonly conditions: Conditions;
  readonly entry: DeckEntry;
  /** The folder that the deck is named from, and its first file, both from the batch's own folder. */
  readonly source?: { readonly root: string; readonly file: string };
  /** What a ghostf.toml said of it. */
  readonly stated?: string;
  readonly searches?: readonly RoutineSearch[];
  readonly exhibit?: Exhibit;
}

const HEADING = { format: 'ghost-batch-deck', version: 1 } as const;

export function recordText(record: DeckRecord): string {
  return `${JSON.stringify({ ...HEADING, ...record })}\n`;
}

function isListOf(list: unknown, isItem: (item: unknown) => boolean): boolean {
  return Array.isArray(list) && list.every(isItem);
}

const isString = (value: unknown): boolean => typeof value === 'string';

/** Undefined for a record that is damaged or of another version. The deck is then simply run again. */
export function parseRecord(text: string): DeckRecord | undefined {
  try {
    const record = JSON.parse(text) as DeckRecord & typeof HEADING;
    const {
      name,
      outcome,
      warnings,
      frames,
      remarks,
      files,
      inputs,
      error,
      limit = '',
      links = [],
      missing = [],
    } = record.entry;
    const { source = { root: '', file: '' }, searches = [], exhibit = { pages: [], summary: '', words: '' } } = record;
    const isSound =
      record.format === HEADING.format &&
      record.version === HEADING.version &&
      [name, limit, record.conditions.ghostf, source.root, source.file, exhibit.summary, exhibit.words].every(
        isString,
      ) &&
      isListOf(exhibit.pages, isString) &&
      isListOf(searches, (search) => isString((search as RoutineSearch).name)) &&
      isListOf(missing, (routine) =>
        [(routine as { name: unknown }).name, (routine as { library?: unknown }).library ?? ''].every(isString),
      ) &&
      isListOf(links, (link) => isListOf((link as { routines: unknown }).routines, isString)) &&
      DECK_OUTCOMES.includes(outcome) &&
      [warnings, ...Object.values(frames)].every(Number.isInteger) &&
      isListOf(remarks, isString) &&
      isListOf(files, isString) &&
      isListOf(inputs, (input) => isString((input as Input).path)) &&
      (error === undefined ||
        (error.severity === 'error' &&
          [error.message, error.hint ?? '', error.file ?? '', error.card ?? ''].every(isString) &&
          (error.trace === undefined || isListOf(error.trace, Boolean))));
    return isSound ? record : undefined;
  } catch {
    return undefined;
  }
}

/** Whether the system refused something, such as room on the disk. The same deck may well succeed another time. */
export function wasRefused({ error }: DeckEnding): boolean {
  return /^(?:cannot (?:read|write|make|remove|start)|will not replace) /.test(error?.message ?? '');
}

/** Whether a run under the conditions of `now` would end as the recorded one did, given the same files. */
export function holdsUnder({ conditions: then, entry: { limit } }: DeckRecord, now: Conditions): boolean {
  return (
    then.ghostf === now.ghostf &&
    JSON.stringify(then.options) === JSON.stringify(now.options) &&
    (limit !== 'seconds' || then.timeout === now.timeout) &&
    (limit !== 'memory' || then.memory === now.memory)
  );
}

export function frameCount({ frames }: Pick<DeckAccount, 'frames'>): number {
  return Object.values(frames).reduce((sum, count) => sum + count, 0);
}
