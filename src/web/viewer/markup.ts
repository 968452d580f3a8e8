// The markup that the viewer, the live page and the playground share. Each adds its own parts in the places given.
import { escaped } from '../../common/markup.js';
import { STYLESHEET } from './stylesheet.js';

const KEYS = [
  ['Left, Right', 'Step one frame'],
  ['Page Up, Page Down', 'Step ten frames'],
  ['Home, End', 'Go to the first or last frame'],
  ['Space', 'Play or pause'],
  ['R', 'Replay the pen'],
  ['Up, Down', 'Light each card that drew in this frame'],
  ['Escape', 'Put the light out'],
  ['+, -, 0', 'Zoom in, zoom out, fit'],
  ['Shift with an arrow', 'Move a zoomed picture'],
  ['C', 'Contact sheet'],
  ['D', 'Next device'],
  ['L', 'Clean or period look'],
  ['S, P, M, ?', 'Source, printer, messages, these keys'],
];

/** All but `title` are markup, and must hold none of a deck's text. */
export interface PageParts {
  readonly title: string;
  /** What the content security policy allows, beyond the page's own styles. */
  readonly policy: string;
  readonly stylesheet?: string;
  /** At the right of the heading. */
  readonly actions?: string;
  /** Above and below the picture. */
  readonly above?: string;
  readonly below?: string;
  readonly source?: string;
  readonly keys?: readonly (readonly [keys: string, effect: string])[];
}

/** `path` is drawn in a square of side 16. */
export function icon(path: string): string {
  return `<svg viewBox="0 0 16 16" aria-hidden="true"><path d="${path}"/></svg>`;
}

/** A button whose words give way to its icon where there is no room. */
export function iconButton(id: string, words: string, path: string, kind = ''): string {
  return `<button id="${id}" class="${kind}" title="${words}">${icon(path)}<span>${words}</span></button>`;
}

function pane(id: string, label: string, contents = ''): string {
  return `<div id="${id}" class="pane" tabindex="0" role="region" aria-label="${label}">${contents}</div>`;
}

/** It ends where the page's scripts are to go. */
export function pageMarkup(parts: PageParts): string {
  const { title, policy, stylesheet = '', actions = '', above = '', below = '', source, keys = [] } = parts;
  const keyRows = [...keys, ...KEYS].map(([names, effect]) => `<tr><th>${names}<td>${effect}`);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; ${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<style>${STYLESHEET}${stylesheet}</style>
<header>
<a id="back" hidden>${icon('M10 3 5 8l5 5')}Gallery</a>
<h1>${escaped(title)}</h1>
<button id="verdict"></button>${actions}
</header>
<main>${above}
<noscript><p class="empty">This page needs JavaScript.</p></noscript>
<div id="screen"><canvas id="stage" role="img"></canvas></div>
<nav id="sheet" aria-label="Contact sheet"></nav>
<div id="report" tabindex="0" role="region" aria-label="Output">
<p id="nothing" class="empty">The run drew nothing and printed nothing.</p>
</div>${below}
<div id="toolbar">
<div id="transport">
${iconButton('previous', 'Previous frame', 'M10 3 5 8l5 5', 'icon')}
${iconButton('play', 'Play', 'M5 3v10l8-5z', 'icon').replace('</svg>', '<path d="M5.5 3v10m5-10v10"/></svg>')}
${iconButton('next', 'Next frame', 'm6 3 5 5-5 5', 'icon')}
<input id="position" type="range" aria-label="Frame">
</div>
<span id="caption"></span>
<div id="tools">
<select id="device" aria-label="Device" hidden></select>
${iconButton('replay', 'Replay pen', 'm2.5 13.5 1-3.5L11 2.5 13.5 5 6 12.5zm7-9.5L12 6.5')}
${iconButton('look', 'Period look', 'M8 2a6 6 0 0 0 0 12A6 6 0 0 0 8 2v12m2-11v10m2-9v8')}
${iconButton('contact', 'Contact sheet', 'M2 2h5v5H2zm7 0h5v5H9zM2 9h5v5H2zm7 0h5v5H9z', 'icon')}
${iconButton('zoom-out', 'Zoom out', 'M3 8h10', 'icon')}
${iconButton('zoom-in', 'Zoom in', 'M3 8h10M8 3v10', 'icon')}
${iconButton('fit', 'Fit', 'M2 6V2h4m4 0h4v4m0 4v4h-4m-4 0H2v-4', 'icon')}
</div>
</div>
</main>
<aside id="panes">
<div class="tabs">
<button id="show-source">Source</button>
<button id="show-printer">Printer</button>
<button id="show-messages">Messages <span id="message-count"></span></button>
<button id="show-keys">Keys</button>
<select id="file" aria-label="File" hidden></select>
</div>
${source ?? pane('source', 'Source')}
${pane('printer', 'Printer')}
${pane('messages', 'Messages')}
${pane('keys', 'Keys', `<table>${keyRows.join('')}</table>`)}
</aside>
<div id="status" role="status"></div>
`;
}

/** With no "<" in it, a deck's text can neither end the element nor open a comment. */
export function jsonElement(id: string, value: unknown): string {
  return `<script type="application/json" id="${id}">${JSON.stringify(value).replaceAll('<', '\\u003c')}</script>\n`;
}
