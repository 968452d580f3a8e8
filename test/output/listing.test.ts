import { expect, test } from 'vitest';
import { deck } from '../cli/decks.js';
import { workspace } from '../support/cli.js';
import { lacks, tool } from './support.js';

const strokesIn = (svg: string) => [...svg.matchAll(/ d="([^"]*)"/g)].flatMap(([, data]) => data.split('M').slice(1));

function pageOf(format: string) {
  const { ghostf, read } = workspace({ 'a.f': deck('WRITE(6,1)', `1 FORMAT(${format})`) });
  ghostf('a.f -o out --listing svg');
  return read('out/printer-0001.svg');
}

test('a page has 66 lines, and a 1 in column 1 starts another', () => {
  const lines = (count: number) =>
    deck(`DO 2 I=1,${count}`, '2 WRITE(6,1) I', '1 FORMAT(I5)', 'WRITE(6,3)', "3 FORMAT('1END')");
  const { ghostf, list } = workspace({ 'full.f': lines(66), 'over.f': lines(67) });
  ghostf('full.f -o full --listing svg');
  ghostf('over.f -o over --listing png');
  expect(list('full')).toEqual(['printer-0001.svg', 'printer-0002.svg']);
  expect(list('over')).toEqual(['printer-0001.png', 'printer-0002.png', 'printer-0003.png']);
});

test('overprinting puts the ink of both characters in one place', () => {
  const both = strokesIn(pageOf("' O'/'+X'"));
  const apart = [...strokesIn(pageOf("' O'")), ...strokesIn(pageOf("' X'"))];
  expect(new Set(both)).toEqual(new Set(apart));
  expect(both.length).toBeGreaterThan(2);
});

test('columns are a tenth of an inch apart, out to the 132nd', () => {
  const xOf = (format: string) => parseFloat(strokesIn(pageOf(format)).at(-1)!);
  expect(xOf("132X,'I'") - xOf("' I'")).toBeCloseTo(131 * 2.54, 1);
});

test.skipIf(lacks('pdftotext'))('the text of a listing in PDF can be searched', () => {
  const { ghostf, at } = workspace({ 'a.f': deck('WRITE(6,1)', "1 FORMAT(' PERIOD 6.2832')") });
  ghostf('a.f -o out --listing pdf');
  expect(tool('pdftotext', at('out/printer.pdf'), '-').toString()).toMatch(/PERIOD\s+6\.2832/);
});
