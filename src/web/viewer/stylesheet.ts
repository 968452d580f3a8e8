export const STYLESHEET = `
:root { color-scheme: light dark; --ground: #f4f3ef; --panel: #fff; --desk: #d9d8d3; --ink: #1c1c1f; --faint: #66666d;
  --rule: #c9c8c2; --accent: #0a63d6; --lit: #d7e7ff; }
@media (prefers-color-scheme: dark) {
  :root { --ground: #1d1e22; --panel: #16171a; --desk: #2b2c31; --ink: #e6e6e9; --faint: #9b9ba4; --rule: #3c3d44;
    --accent: #6cb0ff; --lit: #1f3d66; }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; height: 100vh; display: grid; font: 14px/1.4 system-ui, sans-serif; color: var(--ink);
  background: var(--ground); grid-template: 'top top' auto 'stage side' minmax(0, 1fr) 'sheet side' auto
  'status status' auto / minmax(0, 1fr) minmax(0, min(50vw, 42rem)); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
button, select { font: inherit; color: inherit; background: var(--panel); border: 1px solid var(--rule);
  border-radius: 4px; padding: 3px 10px; cursor: pointer; }
button:disabled { opacity: 0.45; cursor: default; }
button[aria-pressed='true'] { background: var(--lit); border-color: var(--accent); }
header, .tabs { display: flex; flex-wrap: wrap; gap: 6px; align-items: center; padding: 8px 12px;
  border-bottom: 1px solid var(--rule); }
header { grid-area: top; }
h1 { font-size: 16px; margin: 0 10px 0 0; max-width: 24rem; overflow: hidden; white-space: nowrap;
  text-overflow: ellipsis; }
#play { min-width: 4.5em; }
#position { flex: 1 1 6rem; accent-color: var(--accent); }
#caption { min-width: 9em; font-variant-numeric: tabular-nums; }
#stage { grid-area: stage; width: 100%; height: 100%; background: var(--desk); cursor: crosshair; touch-action: none; }
#sheet { grid-area: sheet; display: flex; gap: 6px; padding: 8px 12px; overflow: auto; --thumbnail: 84px;
  border-top: 1px solid var(--rule); }
#sheet button { flex: none; padding: 4px; font-size: 12px; }
#sheet button[aria-current='true'] { background: var(--lit); border-color: var(--accent); }
#sheet span, #sheet canvas { display: block; width: var(--thumbnail); aspect-ratio: 1; }
.still:not(.contact) #sheet { display: none; }
.contact #stage { visibility: hidden; }
.contact #sheet { grid-row: 2 / 4; display: grid; grid-template-columns: repeat(auto-fill, minmax(160px, 1fr));
  grid-auto-rows: max-content; --thumbnail: 100%; border: 0; }
aside { grid-area: side; display: flex; flex-direction: column; min-height: 0; background: var(--panel);
  border-left: 1px solid var(--rule); }
.pane { flex: 1; overflow: auto; margin: 0; padding: 6px 0;
  font: 12.5px/18px ui-monospace, Menlo, Consolas, monospace; }
#source h2 { font: 600 13px/18px system-ui, sans-serif; margin: 6px 12px; }
.card { white-space: pre; height: 18px; width: max-content; min-width: 100%; padding-right: 12px; }
.card::before { content: attr(data-line); display: inline-block; width: 7ch; padding-right: 1ch; margin-right: 1ch;
  text-align: right; color: var(--faint); border-right: 3px solid transparent; }
.card.draws { cursor: pointer; }
.card.draws::before { border-color: var(--accent); }
.card.lit { background: var(--lit); }
#printer pre { margin: 0; padding: 6px 12px; font: inherit; }
#printer pre + pre { border-top: 1px dashed var(--rule); }
#keys { font: inherit; padding: 12px; }
#keys th { text-align: left; padding: 2px 16px 2px 0; white-space: nowrap; }
#status { grid-area: status; padding: 5px 12px; min-height: 30px; border-top: 1px solid var(--rule);
  white-space: pre; overflow: hidden; text-overflow: ellipsis; color: var(--faint); }
@media (max-width: 760px) {
  body { grid-template: 'top' auto 'stage' minmax(0, 3fr) 'sheet' auto 'side' minmax(0, 2fr) 'status' auto
    / minmax(0, 1fr); }
}
`;
