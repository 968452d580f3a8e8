import { expect, test } from 'vitest';
import { workspace } from '../support/cli.js';
import { FORMS } from './forms.js';
import { DATA, SOURCE } from './support.js';

test('one deck gives identical frames and printing from every form', () => {
  const tabbed = SOURCE.map((card) => card.replace(/^ {5}1/, '\t1').replace(/^ *(\d\d)? +(?=[A-Z])/, '$1\t'));
  const decks: Record<string, Uint8Array | string> = {
    ...Object.fromEntries(Object.entries(FORMS).map(([form, [, write]]) => [form, write([...SOURCE, ...DATA])])),
    tabs: [...tabbed, ...DATA].join('\n'),
    'small-letters': [...SOURCE.map((card) => (card.includes("'") ? card : card.toLowerCase())), ...DATA].join('\n'),
    'sequence-numbers': [...SOURCE.map((card, at) => `${card.padEnd(72)}TRI${10_000 + at}`), ...DATA].join('\n'),
  };
  const { ghostf, list, read } = workspace(
    Object.fromEntries(Object.entries(decks).map(([form, bytes]) => [`in/${form}`, bytes])),
  );
  expect(ghostf('batch in -o out -f json', { env: { SOURCE_DATE_EPOCH: '0' } }).status).toBe(0);

  const results = (form: string) => ({
    printer: read(`out/${form}/printer.txt`),
    frames: list(`out/${form}`)
      .filter((name) => name.endsWith('.json'))
      .map((name) => JSON.parse(read(`out/${form}/${name}`), (key, value) => (key === 'card' ? undefined : value))),
  });
  const clean = results('plain');
  expect(clean.printer).toBe('QUICK ZEBRAS VEX $78 (A+B=C)  1.00  8.00  4.00\n');
  expect(clean.frames.map(({ marks }) => marks.some(({ kind }) => kind === 'line'))).toEqual([true]);
  for (const form of Object.keys(decks)) expect(results(form), form).toEqual(clean);
});
