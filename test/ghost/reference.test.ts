import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const at = (name: string) => fileURLToPath(new URL(`../../${name}`, import.meta.url));

test('the reference pages are what the tables give', () => {
  const { status, stderr } = spawnSync(process.execPath, [at('scripts/reference.js'), '--check'], { encoding: 'utf8' });
  expect([stderr, status]).toEqual(['', 0]);
});

test('the 1967 page links only to rulings that exist', () => {
  const [page, rulings] = ['routines', 'rulings'].map((name) => fs.readFileSync(at(`docs/${name}.md`), 'utf8'));
  const anchors = rulings
    .match(/(?<=^## ).*/gm)!
    .map((title) => title.toLowerCase().replaceAll(',', '').replaceAll(' ', '-'));
  expect(page.match(/(?<=rulings\.md#)[\w-]+/g)!.filter((anchor) => !anchors.includes(anchor))).toEqual([]);
});
