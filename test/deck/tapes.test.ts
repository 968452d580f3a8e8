import { expect, test } from 'vitest';
import { EBCDIC } from '../../src/machine/character-codes.js';
import { DATA, read, SOURCE } from './support.js';

const word = (value: number) => Buffer.from(new Uint32Array([value]).buffer);
function record(contents: string | Buffer, kind = 0) {
  const bytes = Buffer.from(contents);
  const length = word(kind * 2 ** 28 + bytes.length);
  return Buffer.concat([length, bytes, Buffer.alloc(bytes.length % 2), length]);
}
const [MARK, GAP] = [word(0), word(0xfffffffe)];
const cards = (texts: string[]) => texts.map((text) => record(text.padEnd(80)));
const image = (...parts: (Buffer | Buffer[])[]) => Buffer.concat(parts.flat());
const CLEAN = { source: SOURCE, data: DATA, messages: [] };

test.each([
  ['an erased gap', image(GAP, GAP, GAP)],
  ['a gap that was half overwritten', image(Buffer.from([0xff, 0xff]), GAP, GAP)],
  ['a description of the tape', record('Reel 12, from the cellar.', 0xe)],
  ['a private record', record('      STOP', 3)],
  ['a record of a reserved class', record('      STOP', 0xa)],
  ['a private marker', word(0x70000050)],
])('%s is passed over, wherever it is', (_, extra) => {
  const [first, ...rest] = cards(SOURCE);
  expect(read(image(extra, first, extra, rest, MARK, extra, cards(DATA), MARK, MARK))).toMatchObject(CLEAN);
});

test('a bad record is read, with a warning', () => {
  expect(read(image(cards(SOURCE), MARK, record(DATA[0], 8), record('', 8), MARK))).toMatchObject({
    data: [DATA[0]],
    diagnostics: [{ severity: 'warning', message: 'the tape record at byte 1324 is marked as misread' }],
  });
});

const counted = (texts: string[]) => texts.map((text) => String(text.length + 4).padStart(4, '0') + text).join('');
const labelled = (hdr2: string, blocks: Buffer[]) =>
  image(cards(['HDR1PLOT.FOR', hdr2]), MARK, blocks, MARK, cards(['EOF1PLOT.FOR']), MARK);

test('format D is read, with labels or without', () => {
  const blocks = (texts: string[], prefix = '') =>
    [texts.slice(0, 2), texts.slice(2)].map((some) => record(prefix + counted(some).padEnd(600, '^')));
  const withPrefix = `${'HDR2D0060400084'.padEnd(50)}04`;
  const files = [labelled('HDR2D0060000084', blocks(SOURCE)), labelled(withPrefix, blocks(DATA, '0604'))];
  expect(read(image(cards(['VOL1PLOTS']), files, MARK))).toMatchObject(CLEAN);
  expect(read(image(blocks(SOURCE), MARK, blocks(DATA), MARK))).toMatchObject(CLEAN);
});

test('format D with a wrong length is refused', () => {
  expect(() => read(labelled('HDR2D0060000084', [record('0999      END')]))).toThrow('lengths do not add up');
});

test('format F is cut at the length that its label gives', () => {
  const block = [...SOURCE, ...DATA].map((text) => text.padEnd(72)).join('') + '^'.repeat(100);
  expect(read(labelled('HDR2F0204800072', [record(block)]))).toMatchObject(CLEAN);
});

test("IBM's format V is read", () => {
  const ebcdic = (text: string) => Buffer.from([...text].map((letter) => EBCDIC.characters.indexOf(letter)));
  const described = (bytes: Buffer) =>
    image(Buffer.from([(bytes.length + 4) >> 8, (bytes.length + 4) % 256, 0, 0]), bytes);
  const block = described(image([...SOURCE, ...DATA].map((text) => described(ebcdic(text)))));
  expect(read(image(record(ebcdic('HDR2V0200000084'.padEnd(80))), MARK, record(block), MARK))).toMatchObject(CLEAN);
});

test('the files before damage are kept, and the damaged one is not', () => {
  const damaged = image(cards(SOURCE), MARK, cards(DATA), MARK, cards(['  9.00', '  8.00'])).subarray(0, -10);
  expect(read(damaged)).toMatchObject({
    source: SOURCE,
    data: DATA,
    diagnostics: [{ severity: 'warning', hint: expect.stringContaining('2 whole files') }],
  });
});

test('what an earlier use left beyond the end earns only a note', () => {
  const tape = image(cards([...SOURCE, ...DATA]), MARK, MARK, word(80), Buffer.from('OLD'));
  expect(read(tape)).toMatchObject({ source: SOURCE, data: DATA, diagnostics: [{ severity: 'note' }] });
});

test('a Ctrl-Z between files that were joined does not end the text', () => {
  const routine = ['      SUBROUTINE S', ...new Array(60).fill('      X = X + 1'), '      END'];
  expect(read([...SOURCE, `\x1a${routine[0]}`, ...routine.slice(1)]).source).toEqual([...SOURCE, ...routine]);
});
