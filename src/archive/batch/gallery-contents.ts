// From a batch's records to what its gallery shows.
import { STATEMENT_COLUMNS } from '../../common/card.js';
import { hiddenIn, type PathHider } from '../../node/output/hidden-paths.js';
import { naturalOrder, type CardDetails, type GalleryCard, type GalleryContents } from '../../web/gallery/gallery.js';
import { causeOf, OUTCOME_WORDS } from '../ending.js';
import { PAGES_NAME } from '../names.js';
import { Totals, totalsLine, type Catalogue } from './catalogue.js';
import { LISTING_PREVIEW } from './exhibit.js';
import { frameCount, type DeckRecord } from './record.js';

const STILL = /(?:^|\/)(?!printer-)(?:[a-z0-9]+-\d{4,}\.(?:png|svg)|preview\.svg)$/;

/** Decks with the same key are copies: the same bytes, run on the same data and routines, to the same end. */
function copyKey({ entry: { sha256, inputs, outcome }, stated }: DeckRecord): string | undefined {
  return sha256 === null || outcome === 'unreadable'
    ? undefined
    : JSON.stringify([sha256, outcome, stated, inputs.flatMap((input) => input.sha256 ?? [])]);
}

function detailsOf(name: string, { entry, exhibit }: DeckRecord, hide: PathHider): CardDetails {
  const { files, error, warnings, outcome } = entry;
  const pages = (exhibit?.pages ?? []).map((page) => `${PAGES_NAME}/${name}/${page}`);
  const stills = files.filter((file) => STILL.test(file));
  const { job, stem } = exhibit?.cover ?? {};
  const still =
    stills.find((file) => [stem, `job-${job}/${stem}`].includes(file.replace(/\.\w+$/, ''))) ?? stills.at(0);
  const said = error && hiddenIn(error, hide);
  return {
    picture: still === undefined ? pages.find((page) => page.endsWith(LISTING_PREVIEW)) : `${name}/${still}`,
    coverPage: pages.find((page) => page.endsWith(`/job-${job}.html`)),
    pages: pages.filter((page) => page.endsWith('.html')),
    files: files.map((file) => `${name}/${file}`),
    outcome: OUTCOME_WORDS[outcome],
    frames: frameCount(entry),
    warnings,
    summary: exhibit?.summary ?? '',
    words: exhibit?.words ?? '',
    error: said && {
      message: said.message,
      card: said.card === undefined ? undefined : `${said.line}: ${said.card.slice(0, STATEMENT_COLUMNS).trim()}`,
    },
  };
}

export function galleryContents(catalogue: Catalogue): GalleryContents {
  const { title, conditions, ignored, hide } = catalogue;
  const totals = new Totals();
  const cards: GalleryCard[] = [];
  const originals = new Map<string, string[]>();
  for (const name of catalogue.names.toSorted(naturalOrder)) {
    const record = catalogue.recordOf(name);
    totals.add(record?.entry ?? { name, outcome: 'pending' });
    const key = record && copyKey(record);
    const copies: string[] = [];
    if (key !== undefined && originals.has(key)) originals.get(key)?.push(name);
    else if (record === undefined) cards.push({ name, copies, shelf: 'pending', missing: [] });
    else {
      if (key !== undefined) originals.set(key, copies);
      const { entry } = record;
      const hasFailed = entry.outcome !== 'done';
      cards.push({
        name,
        copies,
        shelf: frameCount(entry) > 0 ? 'pictures' : hasFailed ? 'failed' : 'listings',
        cause: hasFailed ? hide(causeOf(entry) ?? '') : undefined,
        missing: entry.missing ?? [],
        // The words of a large archive would fill the memory, so they are read again when they are written.
        details: () => detailsOf(name, catalogue.recordOf(name) ?? { conditions, entry }, hide),
      });
    }
  }
  return { title, totals: totalsLine(totals), version: conditions.ghostf, cards, otherFiles: ignored };
}
