// Writes the lists of routines that end the pages in docs/libraries/. With --check it only reports stale pages.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { importSource } from './import-source.js';

const ROOT = new URL('..', import.meta.url);
const NOTICE = '<!-- `npm run reference` writes the rest of this page from the tables in src/. Edit those. -->';

const TABLES = `
  export { GHOST_1967 as original } from './src/ghost/1967/library.ts';
  export { GHOST_80 as later } from './src/ghost/80/library.ts';
  export { otherLibraries } from './src/libraries/catalogue.ts';
  export { GREEK as greek, SYMBOLS as symbols } from './src/ghost/80/characters.ts';`;

/** For each kind of parameter: its type in words, and whether it is storage, which the tables show in bold. */
const KINDS = {
  integer: { type: 'INTEGER' },
  real: { type: 'REAL' },
  integers: { type: 'INTEGER', isStorage: true },
  reals: { type: 'REAL', isStorage: true },
  words: { type: 'of any type', isStorage: true },
  text: { type: 'text' },
  function: { type: 'a function' },
  subroutine: { type: 'a subroutine' },
  realOrText: { type: 'REAL or text' },
};

const NOTATION = `An argument in **bold** is an array, or a variable that the routine may set.
Unless the entry says otherwise, TEXT and PHRASE are text, ONOFF and names that begin with I to N are INTEGER,
and the rest are REAL.`;
const INFERRED = `*Inferred* marks a meaning that comes from programs that call the routine or from recollection,
and not from a manual or source that we have seen.`;

function table(headings, rows) {
  const row = (cells) => `| ${cells.map((cell) => String(cell).replaceAll('|', '\\|')).join(' | ')} |`;
  return [row(headings), `|${'---|'.repeat(headings.length)}`, ...rows.map(row)].join('\n');
}

/** The rule that NOTATION states. */
function impliedType(parameter) {
  if (['TEXT', 'PHRASE'].includes(parameter)) return 'text';
  return /^(?:[I-N]|ONOFF$)/.test(parameter) ? 'INTEGER' : 'REAL';
}

function callOf({ name, parameters, takesAnything }) {
  const shown = parameters.map(([parameter, kind]) => (KINDS[kind].isStorage ? `**${parameter}**` : parameter));
  const list = takesAnything ? '...' : shown.join(', ');
  return list === '' ? `\`${name}\`` : `\`${name}\`(${list})`;
}

/** What follows a summary: the types that the names do not imply, and how the routine is known. */
function notesOf({ parameters, isInferred, section }, usualSource) {
  const odd = parameters.filter(([parameter, kind]) => KINDS[kind].type !== impliedType(parameter));
  const types = [...new Set(odd.map(([, kind]) => KINDS[kind].type))].map((type) => {
    const names = odd.flatMap(([parameter, kind]) => (KINDS[kind].type === type ? parameter : []));
    return `${names.join(', ')} ${names.length === 1 ? 'is' : 'are'} ${type}.`;
  });
  const source = usualSource === undefined || section === usualSource ? [] : [`(${sourceOf(section)})`];
  return [...types, ...(isInferred ? ['*Inferred.*'] : []), ...source].join(' ');
}

/** Neighbours of which the same is said share a row. */
function rowsOf(routines, usualSource) {
  const rows = [];
  for (const routine of routines) {
    const [last, { summary }, notes] = [rows.at(-1), routine, notesOf(routine, usualSource)];
    if (last?.notes === notes && [last.summary, 'The same.'].includes(summary)) last.calls.push(callOf(routine));
    else rows.push({ calls: [callOf(routine)], summary, notes });
  }
  return rows.map(({ calls, summary, notes }) => [calls.join(', '), `${summary} ${notes}`.trim()]);
}

const sourceOf = (section) => (/^\d+$/.test(section) ? `section ${section}` : section);

function commonest(values) {
  const count = (value) => values.filter((other) => other === value).length;
  return values.toSorted((one, other) => count(other) - count(one))[0];
}

function routineBlocks({ chapters }, { citesSources }) {
  const hasInferred = chapters.some(({ routines }) => routines.some(({ isInferred }) => isInferred));
  const blocks = chapters.flatMap(({ title, routines }) => {
    const sources = routines.map(({ section }) => section);
    const usual = citesSources ? commonest(sources) : undefined;
    const exception = sources.every((source) => source === usual) ? '' : ', unless another is in brackets';
    return [
      `### ${title}`,
      ...(citesSources ? [`Source: ${sourceOf(usual)}${exception}.`] : []),
      table(['Call', 'What it does'], rowsOf(routines, usual)),
    ];
  });
  return [NOTATION, ...(hasInferred ? [INFERRED] : []), ...blocks];
}

function symbolChart(symbols) {
  const columns = Array.from({ length: 16 }, (_, column) => column);
  const rows = symbols.match(/.{16}/g).map((row, index) => [128 + 16 * index, ...row]);
  const quoted = ([code, ...cells]) => [code, ...cells.map((cell) => (cell === ' ' ? '' : `\`${cell}\``))];
  return table(['Code', ...columns.map((column) => `+${column}`)], rows.map(quoted));
}

function laterRoutines({ later, greek, symbols }) {
  return [
    ...routineBlocks(later, { citesSources: false }),
    '## Character codes',
    `Codes 32 to 126 are ASCII. The markers are 224 to 255, shown here by the characters that stand for them in SVG,
PDF and JSON. A code with an empty cell gets a warning, unless CDEFIN has defined it in font 0. From 128 to 159, the
Cyrillic fonts have the rest of their alphabet, and the other proportional fonts some more signs.`,
    symbolChart(symbols),
    `In the Greek font, a to z draw \`${greek}\`, and A to Z their capitals.`,
  ];
}

/** "PLOT-10" has the page plot10.md. */
const stemOf = ({ title }) => title.toLowerCase().replace(/ .*|\W/g, '');

function libraryRoutines(library) {
  return [...routineBlocks(library, { citesSources: true }), ...unsuppliedSection(library)];
}

function unsuppliedSection({ unsupplied = new Set() }) {
  if (unsupplied.size === 0) return [];
  return [
    '## Not supplied',
    'A call of one of these is reported as a missing routine of this library, unless the program supplies it.',
    [...unsupplied]
      .map((name) => `\`${name}\``)
      .join(' ')
      .replace(/(.{1,119})(?: |$)/g, '$1\n')
      .trimEnd(),
  ];
}

const tables = await importSource({ stdin: { contents: TABLES, resolveDir: fileURLToPath(ROOT) } });
/** These draw as CalComp's routines do, and share its page. */
const isGuest = ({ telltales }) => telltales !== undefined;
const guests = tables
  .otherLibraries()
  .filter(isGuest)
  .flatMap(({ chapters }) => chapters);
const others = tables
  .otherLibraries()
  .filter((library) => !isGuest(library))
  .map((library) =>
    library.title === 'CalComp' ? { ...library, chapters: [...library.chapters, ...guests] } : library,
  );
const pages = {
  'ghost-1967': ['The sources are sections of the 1967 manual.', ...libraryRoutines(tables.original)],
  'ghost-80': laterRoutines(tables),
  ...Object.fromEntries(others.map((library) => [stemOf(library), libraryRoutines(library)])),
};
for (const [stem, blocks] of Object.entries(pages)) {
  const name = `docs/libraries/${stem}.md`;
  const file = new URL(name, ROOT);
  const present = fs.readFileSync(file, 'utf8');
  const introduction = present.split(NOTICE)[0].trimEnd();
  const text = `${[introduction, NOTICE, '## Routines', ...blocks].join('\n\n')}\n`;
  if (!process.argv.includes('--check')) fs.writeFileSync(file, text);
  else if (present !== text) {
    console.error(`${name} is out of date: run npm run reference`);
    process.exitCode = 1;
  }
}
