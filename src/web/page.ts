// What the gallery and the regression report have in common.
import { escaped } from '../common/markup.js';

/** Every page opens so, which tells it from a user's own page of the same name. */
export const PAGE_MARK = '<!doctype html>\n<!-- Written by ghostf. -->\n';

const STYLESHEET = `
:root { color-scheme: light dark; --ink: #1d1d1b; --faint: #62625d; --ground: #f6f4ee; --card: #fff; --rule: #d8d4c8;
  --good: #1d6b3c; --bad: #b3261e; --link: #174ea6; }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e8e6df; --faint: #a5a39b; --ground: #191917; --card: #242421; --rule: #3d3c37;
    --good: #7fd19b; --bad: #ff948a; --link: #8ab4f8; }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0 auto; padding: 1.5rem; max-width: 90rem; color: var(--ink); background: var(--ground);
  font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.5rem; }
h2 { font-size: 1.1rem; }
a { color: var(--link); }
code, pre { font: 13px/1.4 ui-monospace, monospace; }
pre { margin: .5rem 0; overflow-x: auto; }
summary { cursor: pointer; }
.faint { color: var(--faint); }
.good { color: var(--good); }
.bad { color: var(--bad); }
`;

/** `scriptHash` is the SHA-256 of the page's one script, in base 64. No other can run. */
export function pageStart(title: string, stylesheet: string, scriptHash?: string): string {
  const scripts = scriptHash === undefined ? '' : `; script-src 'sha256-${scriptHash}'`;
  return `${PAGE_MARK}<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; img-src 'self' file:; style-src 'unsafe-inline'${scripts}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<style>${STYLESHEET}${stylesheet}</style>
<h1>${escaped(title)}</h1>
`;
}

export function escapedLines(lines: readonly string[]): string {
  return lines.map(escaped).join('\n');
}

/** Gives the SHA-256 of a script in base 64, as a page's security policy names it. */
export type ScriptHasher = (script: string) => string;
