/** Rules that leave some buttons only their icons. A screen reader still has their words. */
export function withoutWords(within: string, buttons = 'button'): string {
  return `${within} ${buttons} { width: var(--size); padding: 0; }
${within} ${buttons} span { position: absolute; clip-path: inset(50%); width: 1px; overflow: hidden; }`;
}

/** The body's classes are its states: `bare` has no picture, `still` has one frame, and `contact` shows them all. */
export const STYLESHEET = `
:root { color-scheme: light dark; --ground: #f6f4ee; --panel: #fff; --desk: #dedbd2; --ink: #1d1d1b; --faint: #66655f;
  --rule: #d8d4c8; --accent: #0a5cc7; --lit: #dbe9ff; --error: #b3261e; --warning: #855400; --band: #f2f7ef;
  --mono: 12.5px/18px ui-monospace, Menlo, Consolas, monospace; --text: 14px/1.4 system-ui, sans-serif; --size: 30px; }
@media (prefers-color-scheme: dark) {
  :root { --ground: #20201e; --panel: #171716; --desk: #2e2e2b; --ink: #e8e6df; --faint: #a5a39b; --rule: #3d3c37;
    --accent: #8ab4f8; --lit: #203a5e; --error: #ff948a; --warning: #e9bd62; --band: #1b1f1a; }
}
* { box-sizing: border-box; }
[hidden], #verdict:empty, .bare :is(#screen, #sheet, #toolbar), body:not(.bare) #report,
.still :is(#transport, #contact, #sheet), .contact #screen, #source:not(.many) > * > h2, #status:empty,
#play[aria-pressed=true] path:first-child, #play:not([aria-pressed=true]) path + path { display: none !important; }
body { margin: 0; height: 100dvh; display: grid; font: var(--text); color: var(--ink); background: var(--ground);
  grid-template: 'top top' auto 'main side' minmax(0, 1fr) 'status status' auto / minmax(0, 1fr) min(49vw, 43rem); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
button, select, #back { font: inherit; color: inherit; background: none; border: 0; border-radius: 6px; padding: 0 9px;
  height: var(--size); cursor: pointer; white-space: nowrap; }
button, #back { display: inline-flex; flex: none; align-items: center; justify-content: center; gap: 6px; }
select { min-width: 0; border: 1px solid var(--rule); background: var(--panel); padding: 0 4px;
  text-overflow: ellipsis; }
@media (hover: hover) { button:hover, #back:hover { background: #8882; } }
button[aria-pressed=true], #sheet [aria-current=true] { background: var(--lit); color: var(--accent); }
svg { width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round;
  stroke-linejoin: round; }
${withoutWords('', '.icon')}
.error { --tone: var(--error); }
.warning { --tone: var(--warning); }
.note { --tone: var(--faint); }
.empty { margin: auto; padding: 24px; text-align: center; font: var(--text); color: var(--faint); }
header { grid-area: top; display: flex; gap: 8px; align-items: center; min-height: 46px; padding: 4px 14px;
  border-bottom: 1px solid var(--rule); }
#back { margin-left: -9px; gap: 2px; color: var(--accent); text-decoration: none; }
h1 { font-size: 16px; margin: 0 4px 0 0; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
#verdict, .said { background: color-mix(in srgb, var(--tone) 10%, var(--panel)); }
#verdict { height: 26px; border-radius: 13px; padding: 0 11px; font-size: 13px; font-weight: 600; color: var(--tone); }
main { grid-area: main; display: flex; flex-direction: column; min-height: 0; container-type: inline-size; }
#screen { flex: 1; position: relative; background: var(--desk); }
#stage { position: absolute; width: 100%; height: 100%; cursor: crosshair; touch-action: none; }
#toolbar, #transport, #tools { display: flex; align-items: center; gap: 2px; }
#toolbar { flex-wrap: wrap; padding: 5px 8px; border-top: 1px solid var(--rule); }
#transport { flex: 1; }
#tools { margin-left: auto; }
#position { flex: 1; width: 3rem; accent-color: var(--accent); }
#caption { padding: 0 6px; min-width: 8.5em; color: var(--faint); font-variant-numeric: tabular-nums; }
body:not(.zoomed) :is(#fit, #zoom-out) { opacity: 0.4; }
#sheet { flex: none; display: flex; gap: 4px; padding: 6px 8px; overflow: auto; --thumbnail: 64px;
  border-top: 1px solid var(--rule); }
#sheet button { display: block; height: auto; padding: 4px 4px 1px; font-size: 12px; }
#sheet span, #sheet canvas { display: block; width: var(--thumbnail); aspect-ratio: 1; }
.contact #sheet { flex: 1; display: grid; grid-template-columns: repeat(auto-fill, minmax(min(160px, 28%), 1fr));
  grid-auto-rows: max-content; --thumbnail: 100%; border: 0; background: var(--desk); }
#report { flex: 1; display: flex; flex-direction: column; overflow: auto; background: var(--panel); }
#report .pane { flex: none; overflow: visible; }
#report #messages { position: sticky; left: 0; }
aside { grid-area: side; display: flex; flex-direction: column; min-height: 0; background: var(--panel);
  border-left: 1px solid var(--rule); }
.tabs { display: flex; align-items: center; padding: 0 6px; border-bottom: 1px solid var(--rule); }
.tabs button { height: calc(var(--size) + 6px); border-radius: 0; background: none; color: var(--faint); }
.tabs button[aria-pressed=true] { color: var(--ink); box-shadow: inset 0 -2px var(--accent); }
#message-count { font-size: 12px; padding: 0 6px; border-radius: 9px; background: #8883; }
#file { margin-left: auto; height: calc(var(--size) - 4px); max-width: 16em; }
#show-source[aria-pressed=false] ~ #file { display: none; }
.pane { flex: 1; overflow: auto; font: var(--mono); }
.lazy { display: block; width: max-content; min-width: 100%; content-visibility: auto;
  contain-intrinsic-height: auto calc(var(--lines) * 18px); }
#source { container-type: inline-size; }
#source section { width: max-content; min-width: 100%; padding-bottom: 8px; }
#source:not(.many) section { padding-top: 8px; }
#source h2 { position: sticky; top: 0; z-index: 1; margin: 0 0 6px; padding: 3px 0; font: 600 12px/20px system-ui;
  background: var(--ground); }
#source h2 span { position: sticky; left: 14px; }
.card { white-space: pre; height: 18px; padding-right: 12px; }
.card::before { content: attr(data-line); display: inline-block; width: 6.5ch; padding-right: 1ch; margin-right: 1ch;
  text-align: right; color: var(--faint); border-right: 3px solid transparent; }
.card.draws { cursor: pointer; }
.card.draws::before { border-color: var(--accent); }
.card.lit { background: var(--lit); }
.comment, .job { color: var(--faint); }
.job, .data { background: var(--ground); }
[data-role]::after { content: attr(data-role); margin-left: 3ch; font: italic 11px system-ui; color: var(--faint); }
mark { color: inherit; background: color-mix(in srgb, var(--tone) 16%, transparent);
  box-shadow: 0 2px var(--tone); }
.said { padding: 7px 12px; border-left: 3px solid var(--tone); border-radius: 0 6px 6px 0; font: var(--text);
  overflow-wrap: anywhere; }
#source .said { margin: 5px 0 6px 46px; width: calc(100cqw - 60px); padding-block: 4px; font-size: 13px; }
.said b { color: var(--tone); }
.said small { display: block; font-size: 13px; color: var(--faint); }
.said pre { margin: 6px 0 2px; padding: 4px 8px; overflow-x: auto; font: var(--mono); background: var(--panel); }
.place { float: right; margin-left: 12px; font-size: 13px; color: var(--faint); }
.link { height: auto; padding: 0; color: var(--accent); text-decoration: underline; white-space: normal; }
#messages { padding: 12px 14px; font: var(--text); }
#messages ul { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px; margin: 0; padding: 0;
  list-style: none; }
#messages h2 { margin: 0 0 6px; font-size: 13px; color: var(--faint); }
#messages ul + h2 { margin-top: 16px; }
.remarks li { padding-left: 12px; border-left: 3px solid var(--rule); overflow-wrap: anywhere; }
#printer pre { margin: 0; padding: 18px 14px; width: max-content; min-width: 100%; font: inherit;
  background: repeating-linear-gradient(transparent 0 54px, var(--band) 0 108px) 0 18px; }
#printer pre + pre { border-top: 1px dashed var(--faint); }
#keys { font: inherit; padding: 12px; }
#keys th { text-align: left; padding: 2px 16px 2px 0; white-space: nowrap; }
#status { grid-area: status; padding: 4px 14px; border-top: 1px solid var(--rule); font-size: 13px; white-space: pre;
  overflow: hidden; text-overflow: ellipsis; color: var(--faint); }
@container (max-width: 760px) { ${withoutWords('body:not(.still) #tools')} }
@container (max-width: 560px) {
  #transport { flex-basis: 100%; }
  #caption { flex: 1; min-width: 0; white-space: nowrap; overflow: hidden; }
  ${withoutWords('#device:not([hidden]) ~')}
}
@media (pointer: coarse) {
  :root { --size: 40px; }
  #zoom-in, #zoom-out, #show-keys, body:not(.zoomed) #fit, #status { display: none; }
}
@media (max-width: 760px) and (orientation: portrait) {
  body { grid-template: 'top' auto 'main' minmax(0, 3fr) 'side' minmax(0, 2fr) / minmax(0, 1fr); }
  aside { border: 0; border-top: 1px solid var(--rule); }
  body:not(.contact) #sheet, #status, #zoom-in, #zoom-out { display: none; }
}
@media (max-height: 480px) { body:not(.contact) #sheet { display: none; } }
`;
