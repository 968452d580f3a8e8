// Writes the reference pages in docs/ from the libraries' tables. With --check it only reports stale pages.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { lazyModuleForEsbuild } from './lazy-module.js';

const ROOT = new URL('..', import.meta.url);
const NOTICE = "<!-- Made by `npm run reference` from the libraries' tables in src/. Edit those, not this page. -->";

const TABLES = `
  export { GHOST_1967 as original } from './src/ghost/1967/library.ts';
  export { GHOST_80 as later } from './src/ghost/80/library.ts';
  export { otherLibraries } from './src/libraries/catalogue.ts';
  export { GREEK as greek, SYMBOLS as symbols } from './src/ghost/80/characters.ts';`;

const KINDS = {
  integer: 'INTEGER',
  real: 'REAL',
  integers: 'INTEGER storage',
  reals: 'REAL storage',
  words: 'any storage',
  text: 'text',
  function: 'function',
  subroutine: 'subroutine',
  realOrText: 'REAL or text',
};

/** The part of docs/rulings.md that bears on each chapter of the 1967 page. */
const RULINGS = {
  'Channels, frames and tapes': ['channels-and-frames'],
  'Spaces and mappings': ['spaces'],
  'Lines and curves': ['lines-curves-and-scales'],
  Characters: ['text-and-numbers', 'the-character-sets'],
  Numbers: ['text-and-numbers'],
  'Rotation and styles of line': ['spaces', 'lines-curves-and-scales'],
  'Axes and contours': ['lines-curves-and-scales'],
  'The job': ['where-we-depart-from-the-report', 'bad-calls'],
  "Functions from the site's library": ['readings'],
};

async function loadTables() {
  const stdin = { contents: TABLES, resolveDir: fileURLToPath(ROOT) };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    format: 'esm',
    write: false,
    plugins: [lazyModuleForEsbuild],
  });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`);
}

function table(headings, rows) {
  const row = (cells) => `| ${cells.map((cell) => String(cell).replaceAll('|', '\\|')).join(' | ')} |`;
  return [row(headings), `|${'---|'.repeat(headings.length)}`, ...rows.map(row)].join('\n');
}

/** The call, its types wherever FORTRAN's rule of first letters would not give them, and its summary. */
function cellsOf({ name, parameters, summary, takesAnything, isInferred }) {
  const form = takesAnything
    ? `${name}(...)`
    : parameters.length === 0
      ? name
      : `${name}(${parameters.map(([parameter]) => parameter).join(', ')})`;
  const types = Object.entries(KINDS).flatMap(([kind, title]) => {
    const isImplied = (parameter) => kind === (/^[I-N]/.test(parameter) ? 'integer' : 'real');
    const names = parameters.flatMap(([parameter, own]) => (own === kind && !isImplied(parameter) ? parameter : []));
    return names.length === 0 ? [] : `${names.join(', ')}: ${title}`;
  });
  return [`\`${form}\``, types.join('; '), isInferred ? `${summary} *Inferred.*` : summary];
}

const HEADINGS = ['Call', 'Types', 'What it does'];
const TYPES = `An argument is INTEGER if its name begins with I to N, and otherwise REAL, unless the Types column
says more. "Storage" is an array, or a variable that the routine sets.`;

function originalPage({ original }) {
  const chapters = original.chapters.flatMap(({ title, routines }) => {
    const links = RULINGS[title].map((anchor) => `[${anchor.replaceAll('-', ' ')}](rulings.md#${anchor})`);
    const rows = routines.map((routine) => [...cellsOf(routine), routine.section]);
    return [`## ${title}`, `Our rulings: ${links.join('; ')}.`, table([...HEADINGS, 'Section'], rows)];
  });
  return [
    '# The routines of 1967',
    `Each routine cites its section of Larkin's report. Where the report is silent or cannot be read, what is said here
is [our ruling](rulings.md), and each chapter links to its own. The characters that the serial numbers draw are
[a reconstruction](rulings.md#the-character-sets). [GHOST-80](routines-80.md) has a page of its own.`,
    TYPES,
    ...chapters,
  ];
}

function symbolChart(symbols) {
  const columns = Array.from({ length: 16 }, (_, column) => column);
  const rows = symbols.match(/.{16}/g).map((row, index) => [128 + 16 * index, ...row]);
  const quoted = ([code, ...cells]) => [code, ...cells.map((cell) => (cell === ' ' ? '' : `\`${cell}\``))];
  return table(['Code', ...columns.map((column) => `+${column}`)], rows.map(quoted));
}

function laterPage({ later: { chapters }, greek, symbols }) {
  return [
    '# The routines of GHOST-80',
    `[The later GHOST](later-ghost.md) says how this library is chosen, and which behaviour is our decision.
[The routines of 1967](routines.md) have a page of their own.`,
    TYPES,
    ...chapters.flatMap(({ title, routines }) => [`## ${title}`, table(HEADINGS, routines.map(cellsOf))]),
    '## Character codes',
    `Codes 32 to 126 are ASCII. The markers are 224 to 255, shown here by the characters that stand for them in SVG,
PDF and JSON. A code with an empty cell gets a warning, unless CDEFIN has defined it in font 0. From 128 to 159, the
Cyrillic fonts have the rest of their alphabet, and the other proportional fonts some more signs.`,
    symbolChart(symbols),
    `In the Greek font, a to z draw \`${greek}\`, and A to Z their capitals.`,
  ];
}

/** "PLOT-10" has the pages plot10.md, which is written by hand, and routines-plot10.md. */
const stemOf = ({ title }) => title.toLowerCase().replace(/ .*|\W/g, '');

function libraryPage(library) {
  return [
    `# The routines of ${library.title}`,
    `[${library.title}](${stemOf(library)}.md) says how these draw.
A routine marked *Inferred* follows our reading of its callers or our recollection,
and no manual or source that we have seen.`,
    TYPES,
    ...library.chapters.flatMap(({ title, routines }) => [
      `## ${title}`,
      table(
        [...HEADINGS, 'From'],
        routines.map((routine) => [...cellsOf(routine), routine.section]),
      ),
    ]),
    ...unsuppliedSection(library),
  ];
}

function unsuppliedSection({ unsupplied = new Set() }) {
  if (unsupplied.size === 0) return [];
  return [
    '## Not supplied',
    'A call of one of these is named as such, unless the program has a routine of its own with that name.',
    [...unsupplied]
      .map((name) => `\`${name}\``)
      .join(' ')
      .replace(/(.{1,119})(?: |$)/g, '$1\n')
      .trimEnd(),
  ];
}

const tables = await loadTables();
const pages = {
  'docs/routines.md': originalPage(tables),
  'docs/routines-80.md': laterPage(tables),
  ...Object.fromEntries(
    tables.otherLibraries().map((library) => [`docs/routines-${stemOf(library)}.md`, libraryPage(library)]),
  ),
};
for (const [name, blocks] of Object.entries(pages)) {
  const [file, text] = [new URL(name, ROOT), `${[NOTICE, ...blocks].join('\n\n')}\n`];
  if (!process.argv.includes('--check')) fs.writeFileSync(file, text);
  else if (!fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== text) {
    console.error(`${name} is out of date: run npm run reference`);
    process.exitCode = 1;
  }
}
