// The HTML report of a regression run. It has no script, and needs no other file.
import { escaped } from '../../common/markup.js';
import { pageStart } from '../page.js';

/** The two colours stay apart for every common kind of colour blindness. */
const STYLESHEET = `
section { margin: 1rem 0; padding: .25rem 1rem 1rem; background: var(--card); border: 1px solid var(--rule);
  border-radius: 4px; scroll-margin-top: 3rem; }
section pre { white-space: pre-wrap; max-height: 70vh; overflow-y: auto; }
section { content-visibility: auto; contain-intrinsic-size: auto 30rem; }
.contents { columns: 20rem; }
.less { color: var(--bad); } .more { color: var(--link); }
form { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: .25rem 1.5rem;
  padding: .5rem 0; background: var(--ground); }
label::after { content: ''; display: inline-block; width: 2rem; margin: 0 0 .25rem .5rem;
  border-top: 3px solid var(--pen); }
.kept { --pen: #b4b4b4; } .gone { --pen: #e8590c; } .added { --pen: #1764d8; }
.overlays { display: grid; gap: 1rem; grid-template-columns: repeat(auto-fill, minmax(min(26rem, 100%), 1fr)); }
figure { margin: 0; }
svg { display: block; width: 100%; max-height: 85vh; background: #fff; border: 1px solid var(--rule); }
path { fill: none; stroke: var(--pen); stroke-width: 1.75px; stroke-linecap: round; stroke-linejoin: round;
  vector-effect: non-scaling-stroke; }
g.kept path { stroke-width: 1px; }
g.gone path { stroke-width: 3px; }
body:has(.kept input:not(:checked)) g.kept, body:has(.gone input:not(:checked)) g.gone,
body:has(.added input:not(:checked)) g.added { display: none; }
`;

export interface OverlayFigure {
  /** The x and y of each point in turn. */
  readonly paths: readonly (readonly number[])[];
  readonly isClosed: boolean;
  /** The card that drew it. */
  readonly card?: string;
}

export interface Overlay extends Record<'kept' | 'gone' | 'added', readonly OverlayFigure[]> {
  readonly name: string;
  readonly width: number;
  readonly height: number;
}

export interface ReportEntry {
  readonly name: string;
  readonly status: string;
  readonly hasFailed: boolean;
  /** From `accountOf`. It is read only when it is written, since a long film's is large. */
  account(): string;
}

function pathData({ isClosed, paths }: OverlayFigure): string {
  return paths.map((path) => `M${path.join(' ')}${path.length === 2 ? 'h0' : isClosed ? 'z' : ''}`).join('');
}

function layer(name: string, figures: readonly OverlayFigure[]): string {
  const byCard = new Map<string, string>();
  for (const figure of figures) {
    const title = figure.card === undefined ? '' : `<title>${escaped(figure.card)}</title>`;
    byCard.set(title, (byCard.get(title) ?? '') + pathData(figure));
  }
  return `<g class="${name}">${[...byCard].map(([title, data]) => `<path d="${data}">${title}</path>`).join('')}</g>`;
}

/** The old marks and the new, over those that have not changed. */
export function overlay({ name, width, height, kept, gone, added }: Overlay): string {
  // The margin shows the annotation, which lies below the frame.
  const margin = Math.round(0.04 * Math.min(width, height));
  const viewBox = [-margin, -height - margin, width + 2 * margin, height + 2 * margin].join(' ');
  return `<figure><figcaption>${escaped(name)}</figcaption>
<svg role="img" aria-label="${escaped(name)}" viewBox="${viewBox}">
<g transform="scale(1 -1)">${layer('kept', kept)}${layer('gone', gone)}${layer('added', added)}</g></svg></figure>\n`;
}

/** What is said and shown of one deck. */
export function accountOf(lines: readonly string[], overlays: readonly string[] = []): string {
  const marked = lines.map((line) =>
    /^ {2}[-+] /.test(line)
      ? `<span class="${line[2] === '-' ? 'less' : 'more'}">${escaped(line)}</span>`
      : escaped(line),
  );
  const text = lines.length > 0 ? `<pre tabindex="0">${marked.join('\n')}</pre>\n` : '';
  return `${text}<div class="overlays">${overlays.join('')}</div>`;
}

export function* reportText(tally: string, entries: readonly ReportEntry[]): Iterable<string> {
  const statusOf = ({ status, hasFailed }: ReportEntry): string =>
    `<span class="${hasFailed ? 'bad' : 'faint'}">${status}</span>`;
  yield `${pageStart('Regression report', STYLESHEET)}<p>${tally}</p>\n`;
  if (entries.length === 0) return;
  const links = entries.map((entry, at) => `<li><a href="#deck-${at}">${escaped(entry.name)}</a> ${statusOf(entry)}`);
  const switches = Object.entries({ gone: 'Baseline', added: 'This run', kept: 'Unchanged' }).map(
    ([name, label]) => `<label class="${name}"><input type="checkbox" checked> ${label}</label>`,
  );
  yield `<details${entries.length <= 30 ? ' open' : ''}><summary>The decks, worst first</summary>`;
  yield `<ol class="contents">${links.join('\n')}</ol></details>\n<form>${switches.join('')}</form>\n`;
  for (const [at, entry] of entries.entries()) {
    yield `<section id="deck-${at}"><h2>${escaped(entry.name)} ${statusOf(entry)}</h2>\n${entry.account()}</section>\n`;
  }
}
