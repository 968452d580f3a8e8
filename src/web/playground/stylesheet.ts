import { withoutWords } from '../viewer/stylesheet.js';

/** The editor's rules start with its id, to outweigh those that CodeMirror adds. */
export const STYLESHEET = `
:root { --keyword: #1a4f9c; --quoted: #1d6b3c; --label: #8a3d9b; --field: #8881; }
@media (prefers-color-scheme: dark) { :root { --keyword: #8ab4f8; --quoted: #8fd3a5; --label: #d9a5e8; } }
body { grid-template-columns: minmax(0, 1fr) min(54vw, 45rem); }
#actions { display: flex; gap: 2px; min-width: 0; }
#examples { margin-right: 4px; }
#source { display: flex; flex-direction: column; overflow: hidden; }
#editor { flex: 1; min-height: 0; }
#editor .cm-editor { height: 100%; outline: 0; }
#editor .cm-scroller { font: var(--mono); }
#editor .cm-content { caret-color: var(--ink); min-width: calc(80ch + 12px); outline: 0; }
#editor .fields { --start: 6px; background: linear-gradient(90deg, var(--field) calc(var(--start) + 5ch),
  #8883 0 calc(var(--start) + 6ch), transparent 0 calc(var(--start) + var(--last)), var(--field) 0); }
#editor .cm-gutters { color: var(--faint); background: var(--panel); border-color: var(--rule); }
#editor .cm-gutter-lint { width: 16px; }
#editor .cm-gutter-lint .cm-gutterElement { padding: 3px 0 0 4px; }
#editor .cm-lineNumbers .cm-gutterElement { min-width: 4ch; padding: 0 5px 0 0; border-right: 3px solid transparent; }
#editor .cm-lineNumbers .draws { border-color: var(--accent); cursor: pointer; }
#editor .lit { background: var(--lit); }
#editor .keyword { color: var(--keyword); }
#editor .text { color: var(--quoted); }
#editor .label { color: var(--label); }
#editor .sequence { color: var(--faint); font-style: italic; }
#editor .cm-panels, #editor .cm-tooltip { color: inherit; background: var(--ground); border-color: var(--rule); }
#editor .cm-panels { z-index: 1; }
#editor .cm-tooltip { max-width: min(30rem, 90vw); }
#editor .cm-diagnostic { padding: 0; border: 0; }
#editor .cm-search { font: var(--text); }
#editor .cm-search :is(button, .cm-textfield) { height: auto; color: inherit; background: var(--panel); }
.ruler { overflow: hidden; white-space: pre; color: var(--faint); font: var(--mono); }
.ruler div { padding-left: 6px; }
#footer { height: 96px; display: flex; flex-direction: column; padding: 3px 14px 0; font: var(--text); font-size: 13px;
  background: var(--ground); border-top: 1px solid var(--rule); }
#footer > :first-child { display: flex; justify-content: space-between; color: var(--faint); line-height: 22px; }
#problems { height: 22px; margin-right: -9px; font-weight: 600; color: var(--tone); }
#problems:empty { display: none; }
#footnote { flex: 1; overflow: auto; }
#footnote p, #footnote .said { margin: 0 0 4px; font-size: 13px; }
#footnote .said { width: auto; padding: 2px 8px; }
#footnote:empty::before { content: 'Put the cursor on a routine to see what it does. Ctrl-Enter runs the deck.';
  color: var(--faint); }
#footnote code, dialog code { font: var(--mono); }
#footnote code { font-weight: 600; }
#footnote p small { padding: 0 6px; border-radius: 8px; color: var(--faint); background: #8882; white-space: nowrap; }
dialog, #notice { width: min(27rem, 100vw - 24px); color: inherit; background: var(--panel);
  border: 1px solid var(--rule); border-radius: 10px; box-shadow: 0 8px 30px #0004; }
dialog { max-width: none; padding: 0; }
dialog::backdrop { background: #0005; }
dialog > div { padding: 16px 18px; }
dialog h2 { margin: 0 0 12px; font-size: 16px; }
dialog p { margin: 12px 0 0; }
dialog :is(p, small, code) { color: var(--faint); font-size: 13px; }
dialog a { color: var(--accent); }
.close { position: absolute; top: 8px; right: 8px; }
#downloads { display: grid; margin: 0 -9px; }
#downloads button { height: auto; min-height: calc(var(--size) + 4px); justify-content: space-between; gap: 12px;
  white-space: normal; text-align: left; overflow-wrap: anywhere; }
#settings label { display: flex; justify-content: space-between; align-items: center; gap: 8px; margin-top: 4px; }
#settings select { flex: 0 0 7.5em; }
#settings code { white-space: nowrap; }
#link-text { width: 100%; padding: 6px 8px; font: var(--mono); }
#notice { position: fixed; z-index: 2; top: 54px; left: 12px; padding: 8px; display: grid; gap: 6px; }
#notices { display: grid; gap: 6px; max-height: 50vh; overflow: auto; }
.dropping::after { content: 'Drop decks and data here'; position: fixed; z-index: 3; inset: 10px; display: grid;
  place-items: center; font-size: 22px; color: var(--accent); background: var(--lit); opacity: 0.92;
  border: 3px dashed; border-radius: 12px; pointer-events: none; }
@media (pointer: coarse) { #footnote:empty::before { content: 'Tap a routine to see what it does.'; } }
@media (max-width: 1000px) { ${withoutWords('#actions')} }
@media (max-width: 760px) and (orientation: portrait) {
  body { grid-template-columns: minmax(0, 1fr); grid-template-rows: auto minmax(0, 1fr) minmax(0, 1fr); }
  header { flex-wrap: wrap; gap: 2px 8px; padding-inline: 10px; }
  h1 { flex: 1; }
  #verdict.note, #footnote:empty { display: none; }
  #progress { margin: 0; }
  #actions { order: 1; flex-basis: 100%; }
  #examples { flex: 1; }
  #footer { height: auto; max-height: 84px; }
  /* The screen's keyboard takes half of what there is. */
  body:has(.cm-focused) { grid-template-rows: auto 0 minmax(0, 1fr); }
  body:has(.cm-focused) main { visibility: hidden; }
}
@media (max-height: 480px) { #footer { height: 48px; } }
`;
