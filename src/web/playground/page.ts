// The playground's one page.
import { escaped } from '../../common/markup.js';
import { CONTENTS_ID } from '../../devices/writers/html-contents.js';
import { CHOICES } from '../../run/settings.js';
import { liveMarkup } from '../live/markup.js';
import { iconButton, jsonElement } from '../viewer/markup.js';
import type { Bench } from './bench.js';
import { STYLESHEET } from './stylesheet.js';

export const PLAYGROUND_SCRIPT = 'playground.js';
export const PLAYGROUND_NOTICES = 'NOTICES.txt';

/** Each is shown under the name of its option, which is how a message speaks of it. */
const SETTINGS = [
  ['machine', 'Machine', CHOICES.machine],
  ['std', 'Language', CHOICES.std],
  ['ghost', 'GHOST', CHOICES.ghost],
  ['columns', 'Last column', ['80', '132']],
  ['missing', 'Missing routines', CHOICES.missing],
  ['dummies', 'Empty plot routines', CHOICES.dummies],
  ['subscripts', 'Subscripts', CHOICES.subscripts],
  ['printer', 'Carriage control', CHOICES.printer],
  ['plotUnit', 'CalComp unit', CHOICES.plotUnit],
] as const;

const KEYS = [
  ['Ctrl-Enter', 'Run'],
  ['Tab', 'On a new card, go to column 7. Elsewhere, leave the editor'],
  ['Backspace', 'On a new card, go to column 1'],
  ['F8', 'Go to the next problem'],
  ['Ctrl-F', 'Find and replace'],
] as const;

const SOURCE = `<div id="source" class="pane" role="region" aria-label="Source">
<div id="editor"></div>
<div id="footer">
<div><span id="place"></span><button id="problems" title="Go to the next problem"></button></div>
<div id="footnote" aria-live="polite"></div>
</div>
</div>`;

function options(names: readonly string[]): string {
  return names.map((name) => `<option value="${escaped(name)}">${escaped(name)}</option>`).join('');
}

function dialogue(name: string, title: string, contents: string): string {
  const close = iconButton(`close-${name}`, 'Close', 'm4 4 8 8m0-8-8 8', 'icon close');
  return `<dialog id="${name}-dialogue" aria-label="${title}">
<div><h2>${title}</h2>${contents}${close}</div>
</dialog>\n`;
}

function settingRow([name, title, choices]: (typeof SETTINGS)[number]): string {
  const option = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  const select = `<select name="${name}"><option value="">default</option>${options(choices)}</select>`;
  return `<label><span>${title} <code>--${option}</code></span>${select}</label>`;
}

export function playgroundPage(examples: readonly Bench[], version: string): string {
  const names = options(examples.map(({ files }) => files[0].name));
  const actions = `<div id="actions">
<select id="examples" aria-label="Examples"><option value="" hidden>Examples</option>${names}</select>
${iconButton('open', 'Open', 'M2 13V3h4l2 2h6v8z')}
${iconButton('download', 'Download', 'M8 2v8M5 7l3 3 3-3M3 13h10')}
${iconButton('link', 'Link', 'M7 5H5a3 3 0 0 0 0 6h2m2-6h2a3 3 0 0 1 0 6H9M6 8h4')}
${iconButton('options', 'Options', 'M2 5h12M2 11h12M6 3v4m4 2v4')}
</div>`;
  // The interpreter compiles a deck's loops to JavaScript. A page that is opened from disk has no origin to be 'self'.
  const policy = "script-src 'self' file: 'unsafe-eval'; worker-src blob:; img-src data:";
  const about = `<p>ghost-fortran ${escaped(version)} runs the deck in this page, and sends nothing anywhere.
<a href="${PLAYGROUND_NOTICES}">Licences</a></p>`;
  return [
    liveMarkup({ title: 'FORTRAN IV playground', policy, stylesheet: STYLESHEET, actions, source: SOURCE, keys: KEYS }),
    '<input id="picker" type="file" multiple hidden>\n',
    '<div id="notice" role="alert" hidden><div id="notices"></div><button id="dismiss">Dismiss</button></div>\n',
    dialogue('download', 'Download', '<div id="downloads"></div>'),
    dialogue(
      'link',
      'A link to this deck',
      '<input id="link-text" type="text" aria-label="Link" readonly><p id="link-advice"></p>',
    ),
    dialogue('options', 'Options', `<div id="settings">${SETTINGS.map(settingRow).join('')}</div>${about}`),
    jsonElement(CONTENTS_ID, examples),
    `<script src="${PLAYGROUND_SCRIPT}"></script>\n</html>\n`,
  ].join('');
}
