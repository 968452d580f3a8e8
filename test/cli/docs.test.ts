import { expect, test } from 'vitest';
import { UNATTENDED_LIMITS } from '../../src/archive/workers/unattended-limits.js';
import { EXIT } from '../../src/cli/exit-status.js';
import { createProgram } from '../../src/cli/program.js';
import { Terminal } from '../../src/cli/terminal/terminal.js';
import { LIMITS } from '../../src/common/limits.js';
import { DECK_FORMATS } from '../../src/deck/read-deck.js';
import { PAGES, textOf } from '../docs/pages.js';

const page = (name: string) => textOf(`docs/reference/${name}.md`);
const figure = (amount: number) => (amount === Infinity ? 'none' : amount.toLocaleString('en'));

/** The rows of the tables under a heading, without their own headings. */
function rowsUnder(name: string, heading: string) {
  const section = page(name).split(`\n## ${heading}\n`)[1].split('\n#')[0];
  return (section.replace(/^\|.*\n\| *-.*\n/gm, '').match(/^\|.*/gm) ?? []).map((row) =>
    row.split(/ *(?<!\\)\| */).slice(1, -1),
  );
}

test('every option is in a table of the commands, and every option that the pages mention exists', () => {
  const pages = PAGES.filter((name) => !/CONTRIBUTING|performance/.test(name))
    .map(textOf)
    .join('\n');
  const real = new Set(
    createProgram(new Terminal()).commands.flatMap(({ options }) => options.map(({ long }) => long)),
  );
  const tabled = new Set([...page('commands').matchAll(/^\| `(?:-\w, )?(--[a-z-]+)/gm)].map(([, name]) => name));
  expect([...real].filter((name) => !tabled.has(name!))).toEqual([]);
  const mentioned = pages.replace(/(?:sbatch|node scripts\/).*|`npm [^`]*/g, '').match(/(?<=[ `])--[a-z][a-z-]*/g)!;
  expect(mentioned.filter((name) => !real.has(name) && !['--help', '--version'].includes(name))).toEqual([]);
});

test('the table of limits is true', () => {
  const rows = Object.entries(LIMITS).map(([name, { initial, counts }]) => [`\`${name}\``, figure(initial), counts]);
  expect(rowsUnder('commands', 'Limits')).toEqual(rows);
  const tighter = Object.entries(UNATTENDED_LIMITS).map(([name, amount]) => [`\`--limit ${name}=N\``, figure(amount)]);
  expect(rowsUnder('archives', 'Limits on each deck').map((row) => row.slice(0, 2))).toEqual(
    expect.arrayContaining(tighter),
  );
});

test('the table of exit statuses is complete', () => {
  expect(rowsUnder('commands', 'Exit status').map(([status]) => Number(status))).toEqual([
    ...new Set(Object.values(EXIT)),
  ]);
});

test('the table of deck formats is complete', () => {
  const names = rowsUnder('decks', 'Stored forms').flatMap(([cell]) => cell.match(/\w+/g)!);
  expect(names.sort()).toEqual(DECK_FORMATS);
});
