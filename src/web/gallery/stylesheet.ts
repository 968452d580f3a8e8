export const GALLERY_STYLESHEET = `
nav { display: flex; flex-wrap: wrap; gap: .25rem 1.25rem; }
form { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: .5rem; align-items: center;
  padding: .75rem 0; background: var(--ground); }
input, select { font: inherit; padding: .35rem .5rem; max-width: 100%; min-width: 0; color: inherit;
  background: var(--card); border: 1px solid var(--rule); border-radius: 4px; }
input { flex: 1 1 20rem; max-width: 28rem; }
#cause { flex: 0 1 11rem; }
section { scroll-margin-top: 4rem; }
h2 { margin: 2rem 0 .75rem; padding-bottom: .25rem; border-bottom: 1px solid var(--rule); }
.shelf:first-child h2 { margin-top: .5rem; }
.heading { margin: 1.25rem 0 .5rem; font: 600 13px ui-monospace, monospace; color: var(--faint); }
.grid { display: grid; gap: 1rem; grid-template-columns: repeat(auto-fill, minmax(min(16rem, 100%), 1fr)); }
article { display: flex; flex-direction: column; min-width: 0; padding: .75rem; background: var(--card);
  border: 1px solid var(--rule); border-radius: 4px; scroll-margin-top: 7rem; }
article:target { outline: 2px solid var(--link); }
article h3 { margin: 0; font: 600 14px/1.35 ui-monospace, monospace; }
article h3 a { color: inherit; text-decoration: none; }
article:hover h3 a, article h3 a:focus { color: var(--link); text-decoration: underline; }
article > a { margin-bottom: .6rem; text-decoration: none; }
.folder { font-weight: 400; color: var(--faint); }
.one-folder .folder { display: none; }
article p { margin: .25rem 0 0; font-size: 13px; }
article pre { margin: .25rem 0 0; font-size: 12px; white-space: pre-wrap; }
article details { font-size: 13px; color: var(--faint); }
article details:first-of-type { margin-top: auto; padding-top: .4rem; }
.plate { display: grid; place-items: center; width: 100%; aspect-ratio: 4 / 3; object-fit: contain; color: #62625d;
  background: #fff; border-radius: 2px; }
.listing, span.plate { background: #faf8ee; }
.listing { object-position: top left; }
ul { margin: .25rem 0; padding-left: 1.25rem; }
.tally { columns: 16rem; }
.tally details { break-inside: avoid; }
section > details p, .tally p { margin: .25rem 0 .75rem 1rem; }
footer { margin-top: 2.5rem; font-size: 13px; }
@media (max-width: 40rem) {
  body { padding: 1rem; }
  form { position: static; }
  #cause { flex: 1 1 8rem; width: 8rem; }
}
`;
