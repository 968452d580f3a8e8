// `ghostf batch`.
import fs from 'node:fs';
import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { diagnosticText } from '../../common/diagnostic-text.js';
import { counted, Fault } from '../../common/diagnostic.js';
import { VERSION } from '../../common/version.js';
import { DEVICE_NAMES } from '../../devices/frame.js';
import type { OutputOptions } from '../../devices/writers/formats.js';
import { fixedTime } from '../../node/clock.js';
import { FileFinder } from '../../node/file-finder.js';
import { attempt, makeFolder } from '../../node/files.js';
import { writerServices } from '../../node/output/writer-services.js';
import { realPath } from '../../node/sandbox.js';
import { Interruption } from '../../node/stop.js';
import type { Audience, DeckCounter } from '../audience.js';
import { headline, type DeckEnding } from '../ending.js';
import { findDecks, type Findings, type FoundDeck } from '../find-decks.js';
import { planFrom, type Plan, type PoolOptions } from '../workers/plan.js';
import { Pool } from '../workers/pool.js';
import type { Catalogue, CatalogueEntry } from './catalogue.js';
import { DeckFolder, DIAGNOSTICS_NAME, hashOf, LISTING_NAME } from './deck-folder.js';
import { totalsLine } from './gallery.js';
import { checkPublishable, GALLERY_NAME, MANIFEST_NAME, publish } from './publish.js';
import type { Conditions, DeckAccount, DeckEntry } from './record.js';

export interface BatchOptions extends PoolOptions {
  readonly out: string;
  readonly force?: boolean;
  /** `index` counts from 1. */
  readonly shard?: { readonly index: number; readonly count: number };
}

const MOST_FOLDERS_IN_TITLE = 5;

function checkPlaces({ decks, roots }: Findings, out: string, paths: readonly string[]): void {
  if (decks.length === 0) throw new Fault(`there are no decks in ${paths.join(', ')}`);
  if (roots.some(({ folder }) => realPath(folder) === realPath(out))) {
    throw new Fault(
      `the results cannot go in ${out}: each deck's folder has the deck's name`,
      'choose another with -o',
    );
  }
  const clash = decks.find(({ name }) => [MANIFEST_NAME, GALLERY_NAME].includes(name));
  if (clash !== undefined) throw new Fault(`${clash.file} has a name that the batch needs for itself`, 'rename it');
  checkPublishable(out);
}

function titleOf({ roots }: Findings): string {
  const folders = new Set(roots.map(({ folder }) => path.basename(path.resolve(folder))));
  return `Decks in ${[...folders].slice(0, MOST_FOLDERS_IN_TITLE).join(', ')}`;
}

/** A missing ffmpeg is better said once than for every deck. */
async function checkFormats({ format, fps }: OutputOptions, out: string): Promise<void> {
  if (format.includes('mp4')) await writerServices(out).videoEncoder(fps);
}

/** The account of a deck whose worker died, from what is on the disk. */
function salvaged(folder: DeckFolder, ending: DeckEnding): DeckAccount {
  makeFolder(folder.directory);
  const logs = {
    [LISTING_NAME]: '',
    [DIAGNOSTICS_NAME]: ending.error === undefined ? '' : diagnosticText(ending.error),
  };
  for (const [name, text] of Object.entries(logs)) {
    attempt('write', folder.pathOf(name), () => fs.appendFileSync(folder.pathOf(name), text));
  }
  const files = folder.salvage();
  const frames: DeckAccount['frames'] = {};
  for (const still of new Set(files.map((file) => file.replace(/\.\w+$/, '')))) {
    const device = DEVICE_NAMES.find((name) => new RegExp(`(?:^|/)${name}-\\d{4,}$`).test(still));
    if (device !== undefined) frames[device] = (frames[device] ?? 0) + 1;
  }
  return { ...ending, warnings: 0, frames, remarks: [], files: [...files, ...Object.keys(logs)], inputs: [] };
}

class Batch {
  readonly counts = { run: 0, skipped: 0, failed: 0 };
  readonly conditions: Conditions;
  private readonly clock = fixedTime();
  private readonly finder = new FileFinder();
  private readonly plan: Plan;
  private readonly pool: Pool;

  constructor(
    private readonly options: BatchOptions,
    private readonly output: OutputOptions,
  ) {
    this.plan = planFrom(options);
    this.pool = new Pool(this.plan);
    const { run, timeout, memory } = this.plan;
    const { settings, ...files } = run;
    const chosen = { ...output, ...settings, ...files, clock: this.clock?.toISOString() };
    this.conditions = { ghostf: VERSION, options: chosen, timeout, memory };
  }

  async convert(decks: readonly FoundDeck[], bar: DeckCounter): Promise<void> {
    await this.pool.forEach(decks, async (deck) => {
      const sha256 = hashOf(deck.file);
      const kept = this.options.force
        ? undefined
        : this.folderOf(deck).currentEntry(deck.file, sha256, this.conditions, this.finder);
      const { outcome, error } = kept ?? (await this.run(deck, sha256));
      this.counts[kept === undefined ? 'run' : 'skipped']++;
      if (outcome !== 'done') this.counts.failed++;
      if (error !== undefined) bar.say(headline(error.file === undefined ? { ...error, file: deck.file } : error));
      bar.advance(outcome !== 'done');
      // Skipping never waits, and Ctrl-C is heard only when something does.
      if (kept !== undefined) await nextTurn();
    });
  }

  *entries(decks: readonly FoundDeck[]): Iterable<CatalogueEntry> {
    for (const deck of decks) {
      yield { ...(this.folderOf(deck).record(this.conditions)?.entry ?? { outcome: 'pending' }), name: deck.name };
    }
  }

  private folderOf({ name }: FoundDeck): DeckFolder {
    return new DeckFolder(path.join(this.options.out, name));
  }

  private async run(deck: FoundDeck, sha256: string | null): Promise<DeckEntry> {
    const folder = this.folderOf(deck);
    const { run, timeout } = this.plan;
    const task = { file: deck.file, directory: folder.directory, run, output: this.output, clock: this.clock, timeout };
    const reply = await this.pool.run('convert', task);
    const entry = { name: deck.name, sha256, ...('death' in reply ? salvaged(folder, reply.death) : reply) };
    folder.save({ conditions: this.conditions, entry });
    return entry;
  }
}

export async function batch(
  paths: readonly string[],
  options: BatchOptions,
  output: OutputOptions,
  audience: Audience,
): Promise<'done' | 'run-error' | Interruption['reason']> {
  const { out, shard } = options;
  const work = new Batch(options, output);
  const found = findDecks(paths, out, options.exclude);
  checkPlaces(found, out, paths);
  await checkFormats(output, out);
  makeFolder(out);

  const decks = found.decks.filter((_, index) => shard === undefined || index % shard.count === shard.index - 1);
  const bar = audience.count(decks.length);
  let stop: Interruption | undefined;
  try {
    await work.convert(decks, bar);
  } catch (error) {
    if (!(error instanceof Interruption)) throw error;
    stop = error;
  } finally {
    bar.stop();
  }

  const { conditions, counts } = work;
  const title = titleOf(found);
  const catalogue: Catalogue = { title, conditions, ignored: found.ignored, entries: () => work.entries(found.decks) };
  const totals = publish(out, catalogue, shard !== undefined);
  if (stop !== undefined) audience.say('Interrupted. The same command will carry on from here.');
  const whose = shard === undefined ? 'Ran' : `Shard ${shard.index} of ${shard.count} ran`;
  audience.say(`${whose} ${counted(counts.run, 'deck')}, and skipped ${counts.skipped} done and unchanged.`);
  audience.say(totalsLine(totals));
  if (found.ignored.length > 0)
    audience.say(`The manifest lists ${counted(found.ignored.length, 'other file')} as ignored.`);
  audience.say(`The gallery is ${path.join(out, GALLERY_NAME)}`);
  return stop?.reason ?? (counts.failed > 0 ? 'run-error' : 'done');
}
