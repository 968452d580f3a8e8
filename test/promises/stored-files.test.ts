// What 0.1.0 stored opens whole. Later releases may add fields, so what they write is matched and not equalled.
import fs from 'node:fs';
import { renderFrame } from 'ghost-fortran';
import { describe, expect, test } from 'vitest';
import { pictureOf } from '../devices/frames.js';
import { expectLines } from '../packaging/support.js';
import { stored, userFolder } from './support.js';

const FIGURE = ['plotter-0001.json', 'plotter-0002.json'];
const storedJson = (name: string) => JSON.parse(stored(name));
const storedFigure = () => FIGURE.map((name) => storedJson(`frames/${name}`));
const succeeded = { status: 0 };

describe('ghost-frame', () => {
  test('lines and text are drawn', async () => {
    const [first, second] = storedFigure();
    await expectLines(await renderFrame(first), 1);
    await expectLines(await renderFrame(second), 2);
    // The bar of the H.
    expect((await pictureOf(await renderFrame(first), first)).crossing(50, 180, 220).y).toBeCloseTo(200.33, 0);
  });

  test('so are fills and colours', async () => {
    const frame = storedJson('batch/colour.f/paper-0000.json');
    const { at, ground } = await pictureOf(await renderFrame(frame), frame);
    expect({ box: at(100, 100), ground }).toEqual({ box: [0, 0, 255], ground: [255, 255, 0] });
  });

  test('so is the annotation', async () => {
    const svg = await renderFrame(storedJson('batch/film.f/film16-0000.json'), { format: 'svg' });
    expect(new TextDecoder().decode(svg)).toContain('1970-01-01 00:00:00');
  });

  test('a run still writes every field', () => {
    const { ghostf, json } = userFolder();
    expect(ghostf('decks/figure.f -f json -o new')).toMatchObject(succeeded);
    expect(FIGURE.map((name) => json(`new/${name}`))).toMatchObject(storedFigure());
  });
});

describe('ghost-tape', () => {
  test('is replayed', () => {
    const { ghostf, json, list } = userFolder();
    expect(ghostf('replay figure.ghost -f json -o new')).toEqual({
      status: 0,
      stdout: '',
      stderr: expect.not.stringContaining('warning'),
    });
    expect(list('new').map((name) => json(`new/${name}`))).toMatchObject(storedFigure());
  });

  test('gives a program one frame, with the units that were set before it, and is left as it was', () => {
    const calls = ['CALL ANNOTE(0)', 'CALL INCPLT(1)', 'CALL RETRVE(7,2,2)', 'CALL GREND', 'END'];
    const { ghostf, json, list, read } = userFolder({ 'a.f': calls.map((call) => `      ${call}\n`).join('') });
    expect(ghostf('a.f --unit 7=figure.ghost -f json -o new')).toMatchObject(succeeded);
    const lines = storedFigure()[1].marks.map(({ points, pen }) => ({ points, pen }));
    expect(list('new').map((name) => json(`new/${name}`).marks)).toMatchObject([lines]);
    expect(read('figure.ghost')).toBe(stored('figure.ghost'));
  });
});

test('ghost-records is read, and left as it was', () => {
  const { ghostf, read } = userFolder();
  expect(ghostf('read-records.f --unit 1=numbers.records')).toMatchObject({
    status: 0,
    stdout: `RUN "7" ${2 ** 47 - 1} -2.5 0.100000000000000  1.5 -1.0 T CULHAM67\n`,
  });
  expect(read('numbers.records')).toBe(stored('numbers.records'));
});

describe('ghostf-files', () => {
  test("tells a later run which files are ghostf's to remove", () => {
    const { ghostf, list, write } = userFolder();
    write('frames/plotter-0003.json', 'mine');
    expect(ghostf('decks/colour.f -f json -o frames')).toMatchObject(succeeded);
    expect(list('frames')).toEqual(['paper-0000.json', 'plotter-0003.json']);
  });

  test('and which the user has changed since', () => {
    const { ghostf, list, write } = userFolder();
    write('frames/plotter-0002.json', stored('frames/plotter-0002.json').replace('120', '121'));
    expect(ghostf('decks/colour.f -f json -o frames')).toMatchObject(succeeded);
    expect(list('frames')).toEqual(['paper-0000.json', 'plotter-0002.json']);
  });
});

describe('ghost-baseline', () => {
  const REGRESS = 'regress decks --baseline baselines --junit results.xml';

  test('agrees with the decks that it was made from', () => {
    const { ghostf, read } = userFolder();
    expect(ghostf(REGRESS)).toMatchObject(succeeded);
    expect(read('results.xml')).toMatch(/tests="4" failures="0" errors="0"/);
  });

  test.each([
    ['printer', 'figure.f', '1.0/3.0', '2.0/3.0'],
    ['lines', 'figure.f', 'JOIN(12.0,9.0)', 'JOIN(12.1,9.0)'],
    ['pens', 'figure.f', 'REDPEN', 'BLKPEN'],
    ['text', 'figure.f', '2HHI', '2HHO'],
    ['fills', 'colour.f', 'FILCOL(4)', 'FILCOL(3)'],
    ['repeated frames', 'film.f', 'REPEAT(2)', 'REPEAT(1)'],
    ['outcome', 'failing.f', 'GO TO 1', 'STOP'],
  ])('still holds the %s', (_, name, was, now) => {
    const { ghostf, read, write } = userFolder();
    write(`decks/${name}`, read(`decks/${name}`).replace(was, now));
    expect(ghostf(REGRESS).status).toBe(1);
    expect(read('results.xml')).toMatch(/tests="4" failures="1" errors="0"/);
  });
});

describe('ghost-batch', () => {
  const BATCH = 'batch decks -o batch -f json';
  const env = { SOURCE_DATE_EPOCH: '0' };
  const { format, options, timeout, memory, decks, ignored, totals } = storedJson('batch/manifest.json');

  test.each([BATCH, `${BATCH} --force`])('is carried on by ghostf %s', (words) => {
    const { ghostf, json, read } = userFolder();
    expect(ghostf(words, { env }).status).toBe(1);
    const manifest = json('batch/manifest.json');
    expect(manifest).toMatchObject({ format, options, timeout, memory, totals });
    expect(manifest.ignored).toMatchObject(ignored.map(({ name }) => ({ name, reason: expect.any(String) })));
    // The wording of messages is not promised.
    expect(manifest.decks).toMatchObject(
      decks.map(({ name, sha256, outcome, frames, files, inputs, error }) => ({
        ...{ name, sha256, outcome, frames, warnings: expect.any(Number), remarks: expect.any(Array) },
        files: expect.arrayContaining(files),
        inputs: expect.arrayContaining(inputs.map((input) => expect.objectContaining(input))),
        ...(error && { error: { file: error.file, line: error.line, card: error.card }, cause: expect.any(String) }),
      })),
    );
    for (const { name, files } of decks) {
      for (const file of files.filter((file) => file.endsWith('.json'))) {
        expect(json(`batch/${name}/${file}`)).toMatchObject(storedJson(`batch/${name}/${file}`));
      }
      expect(read(`batch/${name}/printer.txt`)).toBe(stored(`batch/${name}/printer.txt`));
      expect(read('batch/index.html')).toContain(name);
    }
  });

  test("has its decks' records read, so that they are not run again", () => {
    const { ghostf, json, read, write, at } = userFolder();
    // Any other release of ghostf runs a deck again on purpose, so the records are made to name this one.
    const release = ghostf('--version').stdout.trim();
    for (const { name } of decks) {
      const record = `batch/${name}/.ghostf-deck`;
      write(record, read(record).replace('"ghostf":"0.1.0"', `"ghostf":"${release}"`));
      fs.utimesSync(at(`batch/${name}/printer.txt`), 0, 0);
    }
    expect(ghostf(BATCH, { env }).status).toBe(1);
    expect(decks.map(({ name }) => fs.statSync(at(`batch/${name}/printer.txt`)).mtimeMs)).toEqual([0, 0, 0, 0]);
    const withoutCause = decks.map((deck) => (deck.cause ? { ...deck, cause: expect.any(String) } : deck));
    expect(json('batch/manifest.json').decks).toMatchObject(withoutCause);
  });
});
