// index.html of a batch. All of it can be read without its script, which only searches and filters.
import { diagnosticText } from '../../common/diagnostic-text.js';
import { counted } from '../../common/diagnostic.js';
import { escaped } from '../../common/markup.js';
import { escapedLines, pageStart } from '../../web/page.js';
import { causeOf, OUTCOME_WORDS } from '../ending.js';
import { Totals, type Catalogue, type CatalogueEntry } from './catalogue.js';
import script from './gallery-script.ts?script';
import { frameCount, type DeckEntry } from './record.js';

export const GALLERY_SCRIPT: string = script;

const MOST_LINKS = 200;
const MOST_IN_A_GROUP = 500;

const STYLESHEET = `
form { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: .5rem; align-items: center;
  padding: .75rem 0; background: var(--ground); }
input, select { font: inherit; padding: .35rem .5rem; max-width: 100%; }
input { flex: 0 1 22rem; }
#cause { flex: 0 1 20rem; min-width: 0; }
main { display: grid; gap: 1rem; align-items: start; grid-template-columns: repeat(auto-fill, minmax(16rem, 1fr)); }
article { padding: .75rem; background: var(--card); border: 1px solid var(--rule); border-radius: 4px;
  content-visibility: auto; contain-intrinsic-size: auto 16rem auto 20rem; scroll-margin-top: 5rem; }
article:target { outline: 2px solid var(--link); }
article h3 { margin: 0; font: 600 14px ui-monospace, monospace; }
article p { margin: .25rem 0; }
article img { display: block; width: 100%; aspect-ratio: 1; object-fit: contain; margin-bottom: .5rem;
  background: #fff; }
article pre { font-size: 11px; }
ul { margin: .25rem 0 .75rem; padding-left: 1.5rem; }
`;

function link(deck: string, file: string): string {
  // A lone surrogate, which a file name on Windows may hold, cannot be put in a URL.
  const parts = `${deck}/${file}`.replace(/\p{Cs}/gu, '\uFFFD').split('/');
  return escaped(parts.map(encodeURIComponent).join('/'));
}

function picture({ name, files }: DeckEntry): string {
  const still = files.find((file) => /(?:^|\/)(?:[a-z0-9]+-\d{4,}\.(?:png|svg)|preview\.svg)$/.test(file));
  if (still === undefined) return '';
  const target = files.find((file) => /(?:^|\/)index\.html$/.test(file)) ?? still;
  const image = `<img loading="lazy" src="${link(name, still)}" alt="The first frame of ${escaped(name)}">`;
  return `<a href="${link(name, target)}">${image}</a>`;
}

function fileLinks({ name, files }: DeckEntry): string {
  const items = files.slice(0, MOST_LINKS).map((file) => `<li><a href="${link(name, file)}">${escaped(file)}</a>`);
  if (files.length > MOST_LINKS)
    items.push(`<li><a href="${link(name, '')}">and ${files.length - MOST_LINKS} more</a>`);
  return `<details><summary>${counted(files.length, 'file')}</summary><ul>${items.join('')}</ul></details>`;
}

function details(entry: DeckEntry): string {
  const { outcome, warnings, error, remarks } = entry;
  const facts = [counted(frameCount(entry), 'frame'), ...(warnings > 0 ? [counted(warnings, 'warning')] : [])];
  const [, ...excerpt] = error === undefined ? [] : diagnosticText(error).trimEnd().split('\n');
  return [
    `<p><b class="${outcome === 'done' ? 'good' : 'bad'}">${OUTCOME_WORDS[outcome]}</b>, ${facts.join(', ')}</p>`,
    error === undefined ? '' : `<p>${escaped(error.message)}</p>`,
    excerpt.length === 0 ? '' : `<pre tabindex="0">${escapedLines(excerpt)}</pre>`,
    ...remarks.map((remark) => `<p class="faint">${escaped(remark)}</p>`),
    fileLinks(entry),
  ].join('');
}

function article(entry: CatalogueEntry, index: number): string {
  const heading = `<h3>${escaped(entry.name)}</h3>`;
  if (entry.outcome === 'pending') {
    return `<article id="deck-${index}" data-kinds="pending">${heading}<p class="faint">not run yet</p></article>\n`;
  }
  const kinds = [
    entry.outcome === 'done' ? 'done' : 'failed',
    frameCount(entry) > 0 ? 'pictures' : 'no-pictures',
    ...(entry.warnings > 0 ? ['warnings'] : []),
  ];
  const data = `data-kinds="${kinds.join(' ')}" data-cause="${escaped(causeOf(entry) ?? '')}"`;
  return `<article id="deck-${index}" ${data}>${picture(entry)}${heading}${details(entry)}</article>\n`;
}

interface Group {
  count: number;
  readonly items: string[];
}

function survey(catalogue: Catalogue): { totals: Totals; groups: [string, Group][] } {
  const totals = new Totals();
  const groups = new Map<string, Group>();
  for (const entry of catalogue.entries()) {
    const index = totals.decks;
    totals.add(entry);
    const cause = entry.outcome === 'pending' ? undefined : causeOf(entry);
    if (cause === undefined) continue;
    const group = groups.get(cause) ?? { count: 0, items: [] };
    groups.set(cause, group);
    const message = escaped((entry as DeckEntry).error?.message ?? '');
    if (++group.count > MOST_IN_A_GROUP) continue;
    group.items.push(`<li><a href="#deck-${index}">${escaped(entry.name)}</a> <span class="faint">${message}</span>`);
  }
  return { totals, groups: [...groups].sort(([, one], [, other]) => other.count - one.count) };
}

function failures(groups: readonly [string, Group][]): string {
  const sections = groups.map(([cause, { count, items }]) => {
    const rest = count > items.length ? `<li>and ${count - items.length} more` : '';
    return `<details><summary><b>${count}</b> ${escaped(cause)}</summary><ul>${items.join('')}${rest}</ul></details>\n`;
  });
  return groups.length === 0
    ? ''
    : `<section id="failures"><h2>Failures by cause</h2>\n${sections.join('')}</section>\n`;
}

function controls(groups: readonly [string, Group][]): string {
  const causes = groups.map(([cause]) => `<option value="${escaped(cause)}">${escaped(cause)}</option>`);
  return `<form hidden>
<input id="search" type="search" placeholder="Search names and messages" aria-label="Search names and messages">
<select id="kind" aria-label="Outcome"><option value="">All decks<option value="done">Done<option value="failed">Failed
<option value="pictures">With pictures<option value="no-pictures">Without pictures
<option value="warnings">With warnings<option value="pending">Not run yet</select>
<select id="cause" aria-label="Cause"${causes.length === 0 ? ' hidden' : ''}>
<option value="">Any cause${causes.join('')}</select>
<output id="shown" class="faint"></output>
</form>\n`;
}

export function totalsLine({ decks, done, failed, pending, frames }: Totals): string {
  const parts = [`${done} done`, `${failed} failed`, ...(pending > 0 ? [`${pending} not run yet`] : [])];
  return `${counted(decks, 'deck')}: ${parts.join(', ')}; ${counted(frames, 'frame')}.`;
}

/** `scriptHash` is the SHA-256 of GALLERY_SCRIPT, in base 64. */
export function* galleryText(catalogue: Catalogue, scriptHash: string): Iterable<string> {
  const { title, conditions, ignored } = catalogue;
  const { totals, groups } = survey(catalogue);
  yield pageStart(title, STYLESHEET, scriptHash);
  yield `<p>${totalsLine(totals)} <span class="faint">Made by ghostf ${escaped(conditions.ghostf)}.`;
  yield ` The full account is in <a href="manifest.json">manifest.json</a>.</span></p>\n`;
  yield `${failures(groups)}<h2>Decks</h2>\n${controls(groups)}<main>\n`;
  let index = 0;
  for (const entry of catalogue.entries()) yield article(entry, index++);
  yield '</main>\n';
  if (ignored.length > 0) {
    yield `<h2>Other files</h2><details><summary>${counted(ignored.length, 'file')} not taken for a deck</summary><ul>`;
    for (const { name, reason } of ignored) yield `<li>${escaped(name)} <span class="faint">${escaped(reason)}</span>`;
    yield '</ul></details>\n';
  }
  yield `<script>${GALLERY_SCRIPT}</script>\n`;
}
