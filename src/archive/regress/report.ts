// The HTML report of a regression run. It has no script, and needs no other file.
import { escaped } from '../../common/markup.js';
import { escapedLines, pageStart } from '../../web/page.js';
import { pictureName, type Figure } from './baseline.js';
import type { PictureChange } from './compare.js';
import { without } from './match-figures.js';
import { isFailure, statusWords, tallyLine, type Verdict } from './verdict.js';

/** The two colours stay apart for every common kind of colour blindness. */
const STYLESHEET = `
section { margin: 1rem 0; padding: .25rem 1rem 1rem; background: var(--card); border: 1px solid var(--rule);
  border-radius: 4px; scroll-margin-top: 3rem; }
section pre { white-space: pre-wrap; }
form { position: sticky; top: 0; display: flex; gap: 1.5rem; padding: .5rem 0; background: var(--ground); }
label::after { content: ''; display: inline-block; width: 2rem; margin: 0 0 .25rem .5rem;
  border-top: 3px solid var(--pen); }
.kept { --pen: #b4b4b4; } .gone { --pen: #e8590c; } .added { --pen: #1764d8; }
.overlays { display: grid; gap: 1rem; grid-template-columns: repeat(auto-fill, minmax(min(34rem, 100%), 1fr)); }
figure { margin: 0; }
svg { display: block; width: 100%; max-height: 85vh; background: #fff; border: 1px solid var(--rule); }
path { fill: none; stroke: var(--pen); stroke-width: 1.75px; stroke-linecap: round; stroke-linejoin: round;
  vector-effect: non-scaling-stroke; }
g.kept path { stroke-width: 1px; }
g.gone path { stroke-width: 3px; }
body:has(.kept input:not(:checked)) g.kept, body:has(.gone input:not(:checked)) g.gone,
body:has(.added input:not(:checked)) g.added { display: none; }
`;

function pathData({ kind, paths }: Figure): string {
  const end = kind === 'fill' ? 'z' : '';
  return paths.map((path) => `M${path.join(' ')}${path.length === 2 ? 'h0' : end}`).join('');
}

function layer(name: string, figures: readonly Figure[]): string {
  const byCard = new Map<string, string>();
  for (const figure of figures) {
    const title = figure.card === undefined ? '' : `<title>${escaped(figure.card.file)}:${figure.card.line}</title>`;
    byCard.set(title, (byCard.get(title) ?? '') + pathData(figure));
  }
  return `<g class="${name}">${[...byCard].map(([title, data]) => `<path d="${data}">${title}</path>`).join('')}</g>`;
}

/** The old marks and the new, over those that have not changed. */
export function overlay({ picture, gone, added }: PictureChange): string {
  const kept = without(picture.figures, [...gone, ...added]);
  const { width, height } = picture;
  // The margin shows the annotation, which lies below the frame.
  const margin = Math.round(0.04 * Math.min(width, height));
  const viewBox = [-margin, -height - margin, width + 2 * margin, height + 2 * margin].join(' ');
  const name = escaped(pictureName(picture));
  return `<figure><figcaption>${name}</figcaption>
<svg role="img" aria-label="${name}" viewBox="${viewBox}">
<g transform="scale(1 -1)">${layer('kept', kept)}${layer('gone', gone)}${layer('added', added)}</g></svg></figure>\n`;
}

/** `overlaysOf` gives the overlays of the deck at a position in `verdicts`. */
export function* reportText(verdicts: readonly Verdict[], overlaysOf: (index: number) => string): Iterable<string> {
  const notable = [...verdicts.entries()].filter(([, { status }]) => status !== 'same');
  const status = (verdict: Verdict): string =>
    `<span class="${isFailure(verdict) ? 'bad' : 'good'}">${statusWords(verdict)}</span>`;
  yield `${pageStart('Regression report', STYLESHEET)}<p>${tallyLine(verdicts)}</p>\n`;
  if (notable.length === 0) return;
  const links = notable.map(
    ([at, verdict]) => `<li><a href="#deck-${at}">${escaped(verdict.name)}</a> ${status(verdict)}`,
  );
  const switches = Object.entries({ gone: 'Baseline', added: 'This run', kept: 'Unchanged' }).map(
    ([name, label]) => `<label class="${name}"><input type="checkbox" checked> ${label}</label>`,
  );
  yield `<ul>${links.join('\n')}</ul>\n<form>${switches.join('')}</form>\n`;
  for (const [index, verdict] of notable) {
    yield `<section id="deck-${index}"><h2>${escaped(verdict.name)} ${status(verdict)}</h2>\n`;
    yield `<pre>${escapedLines(verdict.lines)}</pre>\n<div class="overlays">${overlaysOf(index)}</div></section>\n`;
  }
}
