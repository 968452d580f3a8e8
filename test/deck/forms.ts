// Writes cards in each stored form. The tables here are typed from the codes' definitions, not taken from src/.

const ascii = (text: string) => Buffer.from(text, 'latin1');
const full = (card: string) => card.padEnd(80);
const lines = (cards: string[], end = '\n') => cards.map((card) => card + end).join('');

const SHARED_HOLES = { '-': '11', '/': '0-1', '.': '12-3-8', ',': '0-3-8', $: '11-3-8', '*': '11-4-8' };
const KEYPUNCHES: Record<string, Record<string, string>> = {
  '026': { ...SHARED_HOLES, '+': '12', '=': '3-8', "'": '4-8', '(': '0-4-8', ')': '12-4-8' },
  '029': { ...SHARED_HOLES, '+': '12-6-8', '=': '6-8', "'": '5-8', '(': '12-5-8', ')': '11-5-8' },
};

export function holes(rows: string) {
  const bit = (row: number) => (row === 12 ? 0x800 : row === 11 ? 0x400 : 0x200 >> row);
  return rows.split('-').reduce((column, row) => column | bit(Number(row)), 0);
}

function column(character: string, keypunch: string) {
  if (character === ' ') return 0;
  if (/\d/.test(character)) return holes(character);
  for (const [zone, letters] of [
    ['12', ' ABCDEFGHI'],
    ['11', ' JKLMNOPQR'],
    ['0', '  STUVWXYZ'],
  ]) {
    if (letters.includes(character)) return holes(`${zone}-${letters.indexOf(character)}`);
  }
  return holes(KEYPUNCHES[keypunch][character]);
}

export function images(cards: string[], keypunch = '029') {
  return cards.map((card) => [...full(card)].map((character) => column(character, keypunch)));
}

function withParity(bits: number, isOdd: boolean) {
  const ones = bits.toString(2).replaceAll('0', '').length;
  return bits | ((ones % 2 === 1) === isOdd ? 0 : 0x40);
}

const startingRecord = (bytes: number[]) => bytes.map((byte, index) => (index === 0 ? byte | 0x80 : byte));

export function simhBinary(cardImages: number[][]) {
  return Buffer.from(cardImages.flat().flatMap((bits) => [(bits << 4) & 0xff, bits >> 4]));
}

const sixBitHalves = (image: number[]) =>
  image.flatMap((bits) => [bits >> 6, bits & 63]).map((it) => withParity(it, true));

function jones(cardImages: number[][], hasEdges = false) {
  const records = cardImages.flatMap((image) => {
    const columns = hasEdges ? [0, ...image, 0] : image;
    const pairs = columns.flatMap((left, at) =>
      at % 2 === 1 ? [] : [left >> 4, ((left & 15) << 4) | (columns[at + 1] >> 8), columns[at + 1] & 255],
    );
    return [0x80, 0x80, 0x80, ...pairs];
  });
  return Buffer.concat([ascii(hasEdges ? 'H82' : 'H80'), Buffer.from(records)]);
}

function codeFrom(runs: Record<string, number>) {
  const code = new Map(Object.entries(runs).flatMap(([run, first]) => [...run].map((it, at) => [it, first + at])));
  return (text: string) => [...text].map((character) => code.get(character)!);
}

// prettier-ignore
const bcdCodes = codeFrom({
  "1234567890='": 0o1, ' /STUVWXYZ': 0o20, ',(': 0o33, '-JKLMNOPQR': 0o40, '$*': 0o53, '+ABCDEFGHI': 0o60, '.)': 0o73,
});
// prettier-ignore
const ebcdicCodes = codeFrom({
  '\n': 0x15, ' ': 0x40, '.<(+': 0x4b, '&': 0x50, '$*)': 0x5b, '-/': 0x60, ',%': 0x6b, "#@'=": 0x7b,
  ABCDEFGHI: 0xc1, JKLMNOPQR: 0xd1, STUVWXYZ: 0xe2, '0123456789': 0xf0,
});

const bcd = (text: string) => bcdCodes(text).map((code) => withParity(code, false));
const ebcdic = (text: string) => Buffer.from(ebcdicCodes(text));

/** An empty record is a tape mark. */
export function tape(records: ArrayLike<number>[]) {
  const word = (value: number) => Buffer.from(new Uint32Array([value]).buffer);
  const framed = (record: ArrayLike<number>) =>
    record.length === 0
      ? [word(0)]
      : [word(record.length), Uint8Array.from(record), Buffer.alloc(record.length % 2), word(record.length)];
  return Buffer.concat([...[...records, [], []].flatMap(framed), word(0xffffffff)]);
}

export function blocks(cards: string[], size: number) {
  return cards.flatMap((_, at) =>
    at % size === 0
      ? cards
          .slice(at, at + size)
          .map(full)
          .join('')
      : [],
  );
}

const otherKeypunch = (card: string, right = '<') =>
  card.replace(/[()=+']/g, (sign) => ({ '(': '%', ')': right, '=': '#', '+': '&', "'": '@' })[sign]!);

function typeset(card: string) {
  let quotes = 0;
  return card
    .replace(/'/g, () => (quotes++ % 2 === 0 ? '‘' : '’'))
    .replaceAll('-', '–')
    .replace(/^ +/, (blanks) => '\u00a0'.repeat(blanks.length));
}

/** Each form's `--deck-format`, and its writer. The cards may hold only FORTRAN IV's characters. */
export const FORMS: Record<string, [format: string, write: (cards: string[]) => Uint8Array]> = {
  plain: ['utf8', (cards) => ascii(lines(cards))],
  crlf: ['utf8', (cards) => ascii(lines(cards, '\r\n'))],
  cr: ['utf8', (cards) => ascii(lines(cards, '\r'))],
  lfcr: ['utf8', (cards) => ascii(lines(cards, '\n\r'))],
  'paper-tape': ['utf8', (cards) => ascii(`\0\0${lines(cards, '\r\n\x7f\0')}`)],
  'latin1-next-line': ['latin1', (cards) => ascii(lines(cards, '\x85'))],
  'no-last-line-end': ['utf8', (cards) => ascii(cards.join('\n'))],
  'ctrl-z': ['utf8', (cards) => ascii(`${lines(cards, '\r\n')}\x1a\0\xe5\xe5      X = \x01`)],
  padded: ['utf8', (cards) => ascii(lines(cards.map(full)))],
  'utf8-mark': ['utf8', (cards) => Buffer.from(`\ufeff${lines(cards)}`)],
  'utf16le-mark': ['utf16le', (cards) => Buffer.from(`\ufeff${lines(cards, '\r\n')}`, 'utf16le')],
  utf16le: ['utf16le', (cards) => Buffer.from(lines(cards), 'utf16le')],
  'utf16be-mark': ['utf16be', (cards) => Buffer.from(`\ufeff${lines(cards)}`, 'utf16le').swap16()],
  utf16be: ['utf16be', (cards) => Buffer.from(lines(cards), 'utf16le').swap16()],
  'latin1-no-break': ['latin1', (cards) => ascii(lines(cards).replace(/^ /gm, '\xa0'))],
  'from-a-pdf': ['utf8', (cards) => Buffer.from(lines(cards.map(typeset)))],
  'other-keypunch': ['utf8', (cards) => ascii(lines(cards.map((card) => otherKeypunch(card))))],
  'burroughs-listing': ['utf8', (cards) => ascii(lines(cards.map((card) => otherKeypunch(card, '['))))],
  'simh-text': ['utf8', (cards) => ascii(lines([...cards, '~']))],
  'simh-raw': [
    'utf8',
    (cards) => ascii(lines(images(cards).map((it) => `~raw${it.map((c) => c.toString(8).padStart(4, '0')).join('')}`))),
  ],
  ascii80: ['ascii80', (cards) => ascii(cards.map(full).join(''))],
  ebcdic: ['ebcdic', (cards) => ebcdic(cards.map(full).join(''))],
  'ebcdic-padded': ['ebcdic', (cards) => Buffer.concat([ebcdic(cards.map(full).join('')), Buffer.alloc(352)])],
  'ebcdic-ascii-line-ends': [
    'ebcdic',
    (cards) => Buffer.concat(cards.flatMap((it) => [ebcdic(full(it)), ascii('\r\n')])),
  ],
  'ebcdic-lines': ['ebcdic', (cards) => ebcdic(lines(cards))],
  'ebcdic-from-026': ['ebcdic', (cards) => ebcdic(cards.map((card) => full(otherKeypunch(card))).join(''))],
  'binary-026': ['binary', (cards) => simhBinary(images(cards, '026'))],
  'binary-029': ['binary', (cards) => simhBinary(images(cards))],
  'cbn-026': ['cbn', (cards) => Buffer.from(images(cards, '026').flatMap((it) => startingRecord(sixBitHalves(it))))],
  'cbn-029': ['cbn', (cards) => Buffer.from(images(cards).flatMap((it) => startingRecord(sixBitHalves(it))))],
  bcd: ['bcd', (cards) => Buffer.from([...cards.flatMap((card) => startingRecord(bcd(full(card)))), 0x8f])],
  'bcd-14-words': ['bcd', (cards) => Buffer.from(cards.flatMap((card) => startingRecord(bcd(card.padEnd(84)))))],
  h80: ['h80', (cards) => jones(images(cards))],
  h82: ['h80', (cards) => jones(images(cards, '026'), true)],
  'tap-ascii': ['tap', (cards) => tape(cards.map((card) => ascii(card || ' ')))],
  'tap-ebcdic-blocked': ['tap', (cards) => tape(blocks(cards, 10).map(ebcdic))],
  'tap-labelled': [
    'tap',
    (cards) => tape([full('VOL1PLOTS'), full('HDR1A'), '', ...blocks(cards, 3), '', full('EOF1A')].map(ebcdic)),
  ],
  'tap-bcd': ['tap', (cards) => tape(cards.map((card) => bcd(full(card))))],
  'tap-column-binary': ['tap', (cards) => tape(images(cards, '026').map(sixBitHalves))],
};
