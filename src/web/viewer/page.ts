// The viewer's markup, in three parts so that the pictures between can be written one at a time.
import { escaped } from '../../common/markup.js';
import { CONTENTS_ID, PICTURE_CLASS, type Contents, type ViewerPage } from '../../devices/writers/html-contents.js';
import type { ScriptHasher } from '../page.js';
import script from './main.ts?script';
import { STYLESHEET } from './stylesheet.js';

const KEYS = [
  ['Left, Right', 'Step one frame'],
  ['Page Up, Page Down', 'Step ten frames'],
  ['Home, End', 'Go to the first or last frame'],
  ['Space', 'Play or pause'],
  ['Up, Down', 'Light each card that drew in this frame'],
  ['Escape', 'Put the light out'],
  ['+, -, 0', 'Zoom in, zoom out, fit'],
  ['Shift with an arrow', 'Move a zoomed picture'],
  ['C', 'Contact sheet'],
  ['D', 'Next device'],
  ['L', 'Clean or period look'],
  ['S, P, ?', 'Source, printer, these keys'],
];

/** No script can run but the one with this hash, and nothing can be fetched. */
function viewerStart(title: string, scriptHash: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<style>${STYLESHEET}</style>
<header>
<h1>${escaped(title)}</h1>
<select id="device" aria-label="Device"></select>
<button id="previous" aria-label="Previous frame">&larr;</button>
<button id="play">Play</button>
<button id="next" aria-label="Next frame">&rarr;</button>
<input id="position" type="range" aria-label="Frame">
<span id="caption"></span>
<button id="zoom-out" aria-label="Zoom out">&minus;</button>
<button id="fit">Fit</button>
<button id="zoom-in" aria-label="Zoom in">+</button>
<button id="look" aria-pressed="false">Period look</button>
<button id="contact" aria-pressed="false">Contact sheet</button>
</header>
<canvas id="stage" role="img"></canvas>
<nav id="sheet" aria-label="Contact sheet"></nav>
<aside>
<div class="tabs">
<button id="show-source" aria-pressed="true">Source</button>
<button id="show-printer" aria-pressed="false">Printer</button>
<button id="show-keys" aria-pressed="false">Keys</button>
</div>
<div id="source" class="pane" tabindex="0" role="region" aria-label="Source"></div>
<div id="printer" class="pane" tabindex="0" role="region" aria-label="Printer" hidden></div>
<div id="keys" class="pane" hidden><table>
${KEYS.map(([keys, effect]) => `<tr><th>${keys}<td>${effect}`).join('\n')}
</table></div>
</aside>
<div id="status" role="status"><noscript>This page needs JavaScript to show its frames.</noscript></div>
`;
}

function pagePicture(base64: string): string {
  return `<script type="text/plain" class="${PICTURE_CLASS}">${base64}</script>\n`;
}

function viewerEnd(contents: Contents): string {
  // With no "<" in it, a deck's text can neither end the element nor open a comment.
  const json = JSON.stringify(contents).replaceAll('<', '\\u003c');
  return `<script type="application/json" id="${CONTENTS_ID}">${json}</script>\n<script>${script}</script>\n</html>\n`;
}

export function viewerPage(hashOf: ScriptHasher): ViewerPage {
  return { start: (title) => viewerStart(title, hashOf(script)), picture: pagePicture, end: viewerEnd };
}
