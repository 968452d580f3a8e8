import { expect, test } from 'vitest';
import { SYMBOLS } from '../../../src/ghost/80/characters.js';
import { expectNear, extentOf, range, type Calls } from '../support.js';
import { paper, path } from './support.js';

/** At size 35 the grid is 1 mm: a cell is 6 mm wide and a line 10 mm high. */
function typed(program: (g: Calls) => void) {
  const result = paper((g) => (g.CTRMAG(35), g.POSITN(50, 60), program(g)));
  return { ...result, placed: result.texts.map(({ text, x, y }) => [text, x, y]) };
}

test('a capital is 7 high and stands 2 below the anchor, in a cell 6 wide', () => {
  const [one, two] = typed((g) => (g.PLOTCS(50, 60, 'H'), g.PLOTCS(50, 60, 'HH'))).texts;
  const { left, right, bottom, top } = extentOf(one.strokes);
  expectNear([bottom, top, (left + right) / 2, extentOf(two.strokes).right - right, one.height], [58, 65, 50, 6, 10]);
});

test('capitals start a hundredth of the unit square high, and CRSIZE gives the height of a line', () => {
  const { texts } = paper((g) => (g.TYPECS('H'), g.MAP(0, 1, 0, 10), g.CRSIZE(0.5), g.TYPECS('H')));
  expectNear(
    texts.map(({ strokes }) => extentOf(strokes).top - extentOf(strokes).bottom),
    [2, 3.5],
  );
});

test.each([
  ['PLOTCS', 50],
  ['PCSCEN', 41],
  ['PCSEND', 26],
])('%s counts trailing blanks, starts at %d and leaves the typing position after them', (name, x) => {
  expectNear(typed((g) => (g[name](50, 60, 'Ab  '), g.TYPECS('c'))).placed, [
    ['Ab  ', x, 60],
    ['c', x + 24, 60],
  ]);
});

test('POINT and JOIN move the typing position, and PLOTNC leaves it on its character', () => {
  const { placed } = typed(
    (g) => (
      g.POINT(30, 40),
      g.TYPENC(65),
      g.TYPENC(98),
      g.JOIN(70, 80),
      g.TYPECS('C'),
      g.PLOTNC(90, 30, 229),
      g.TYPECS('D')
    ),
  );
  expectNear(placed, [
    ['A', 30, 40],
    ['b', 36, 40],
    ['C', 70, 80],
    ['○', 90, 30],
    ['D', 90, 30],
  ]);
});

test('text is not clipped by the window', () => {
  expectNear(typed((g) => g.PLOTCS(150, 10, 'A')).placed, [['A', 150, 10]]);
});

test.each([
  ['SPACE', -2, 38, 60],
  ['LINEFD', 2, 50, 40],
  ['HLINFD', -3, 50, 75],
])('%s(%d) moves the typing position', (name, count, x, y) => {
  expectNear(typed((g) => (g[name](count), g.TYPECS('A'))).placed, [['A', x, y]]);
});

test('CTRORI turns the line of writing, and the feeds with it', () => {
  const { placed, texts } = typed((g) => (g.CTRORI(90), g.PCSCEN(50, 60, 'HHH'), g.LINEFD(1), g.TYPECS('H')));
  expectNear(placed, [
    ['HHH', 50, 54],
    ['H', 60, 72],
  ]);
  expectNear(
    [texts[0].angle, extentOf(texts[0].strokes).left, extentOf(texts[0].strokes).right],
    [Math.PI / 2, 45, 52],
  );
});

test('CTROBL widens both the characters and their cells', () => {
  const { texts } = typed((g) => (g.TYPECS('H'), g.CTROBL(2), g.TYPECS('H'), g.TYPECS('H')));
  const [plain, wide] = texts.map(({ strokes }) => extentOf(strokes).right - extentOf(strokes).left);
  expectNear([wide / plain, texts[2].x - texts[1].x], [2, 12]);
});

test('ITALIC leans a stem', () => {
  const leans = typed((g) => [1, 0].forEach((onOff) => (g.ITALIC(onOff), g.TYPECS('|')))).texts.map(
    ({ strokes: [[[x1, y1], [x2, y2]]] }) => (x2 - x1) / (y2 - y1),
  );
  expectNear(leans, [0.25, 0]);
});

test('UNDLIN rules solid lines under every cell', () => {
  const { lines } = typed((g) => (g.BROKEN(1, 1, 1, 1), g.UNDLIN(2), g.TYPECS('A '), g.UNDLIN(0), g.TYPECS('B')));
  expectNear(lines, [path(47, 57, 59, 57), path(47, 56, 59, 56)]);
});

test('a suffix or superfix moves half a line and takes the size (5m + 4) div 8', () => {
  const { texts } = typed((g) =>
    ['SUPFIX', 'SUFFIX', 'NORMAL', 'NORMAL', 'NORMAL'].forEach((name) => (g[name](), g.TYPECS('A'))),
  );
  expectNear(
    texts.map(({ y, height }) => [y, height * 3.5]),
    [
      [65, 22],
      [65 - 22 / 7, 14],
      [65, 22],
      [60, 35],
      [60, 35],
    ],
  );
});

test.each([
  ['CTRFNT', 2, 'αΔπ1'],
  ['CTRFNT', 1, 'aDp1'],
  ['CTRSET', 2, 'adp1'],
  ['CTRSET', 3, 'ΑΔΠ1'],
  ['CRSET', 4, 'αδπ1'],
])('%s(%d) draws aDp1 as %s', (name, number, text) => {
  expect(typed((g) => (g.CTRSET(3), g[name](number), g.TYPECS('aDp1'))).texts[0].text).toBe(text);
});

test('every code that is supplied draws something', () => {
  const codes = [...range(94).map((n) => 33 + n), ...range(128).flatMap((n) => (SYMBOLS[n] === ' ' ? [] : 128 + n))];
  const { texts, messages } = typed((g) => codes.forEach((code) => g.PLOTNC(50, 60, code)));
  expect([SYMBOLS.length, texts.length, messages]).toEqual([128, codes.length, []]);
});

test('a character that cannot be drawn leaves a space, with a warning', () => {
  const { texts, messages } = typed((g) => g.TYPECS('A\u{1F47B}B\0'));
  expect([texts[0].text, messages]).toEqual([
    'A B ',
    ['TYPECS: PHRASE has a character, U+1F47B, that no font can draw'],
  ]);
});

test('a typewriter page confines all text, which wraps at its edge and from its last line to its first', () => {
  const { placed, messages } = typed((g) => {
    g.CTRMAG(70);
    g.CSPACE(0.2, 0.6, 0.3, 0.7);
    g.PLACE(1, 4);
    g.TYPECS('ABCDEFGH');
    g.PLOTCS(108, 100, 'IJ');
    g.PLOTCS(60, 40, 'K');
  });
  expectNear(placed, [
    ['ABCDEF', 48.4, 126],
    ['GH', 48.4, 106],
    ['I', 108, 100],
    ['J', 48.4, 80],
  ]);
  expect(messages).toEqual(['PLOTCS: text that lies off the typewriter page is not drawn']);
});

test('CDEFIN defines a character of font 0 alone', () => {
  const { texts } = typed(
    (g) => (g.CDEFIN(65, [0, 37, 61], 3), g.CTRFNT(0), g.TYPECS('A'), g.CTRFNT(1), g.TYPECS('A')),
  );
  expectNear([texts[0].strokes, texts[1].strokes.length], [[path(47, 58, 50, 65, 53, 59)], 3]);
});

// From one glyph's middle to the next, in twenty-firsts of a capital, as the library sets them.
test.each([
  [11, 'HI', 13],
  [11, 'mm', 28],
  [13, 'AA', 24],
  [15, 'ff', 20.7],
  [17, 'mm', 25],
  [25, 'jj', 22],
])('font %d sets %s %d apart', (font, text, units) => {
  const { texts } = typed((g) => (g.CTRFNT(font), g.PLOTCS(50, 60, text), g.PLOTCS(50, 60, text[1])));
  const [pair, alone] = texts.map(({ strokes }) => extentOf(strokes).right);
  expectNear((pair - alone) * 3, units);
});

test.each([
  ['PLOTNF', [-12.5, 2], '-12.50', 32],
  ['PLOTNE', [12.5, 3], ' 0.125E 02', 38],
  ['PLOTNE', [-0.00123, 2], '-0.12E-02', 38],
  ['PLOTNI', [123], ' 123', 26],
])('%s%j puts its decimal point on the point, and the typing routine writes the same', (name, values, text, x) => {
  const { placed } = typed((g) => (g[name](50, 60, ...values), g[name.replace('PLOT', 'TYPE')](...values)));
  expectNear(placed, [
    [text, x, 60],
    [text, x + 6 * text.length, 60],
  ]);
});

test.each<[string, (g: Calls) => void]>([
  ['!FO2!a', (g) => g.CTRFNT(2)],
  ['!MA20!a', (g) => g.CTRMAG(20)],
  ['!it1, ul 2!a', (g) => (g.ITALIC(1), g.UNDLIN(2))],
  ['!OB1.5!a', (g) => g.CTROBL(1.5)],
  ['!SF!a', (g) => g.SUFFIX()],
  ['!SP!!SP!a', (g) => (g.SUPFIX(), g.SUPFIX())],
  ['!SPSFNO!a', (g) => g.SUPFIX()],
  ['!UC!a', (g) => g.CTRSET(5)],
  ['!LC!A', () => undefined],
  ['!UC BC!a', () => undefined],
  ['!SP FO2 MA9 RE!a', () => undefined],
  ['#97#', () => undefined],
])('%s does what the routines do', (phrase, setUp) => {
  const strokesOf = ({ texts, lines }: ReturnType<typeof typed>) => [texts.map(({ strokes }) => strokes), lines];
  expectNear(strokesOf(typed((g) => g.PLOTST(50, 60, phrase))), strokesOf(typed((g) => (setUp(g), g.TYPECS('a')))));
});

test('doubled signs stand for themselves, and the style is restored at the end of a string', () => {
  const { texts } = typed((g) => (g.TYPEST('a!!##b#65,224#!FO2 SP MA7!'), g.TYPECS('c')));
  expectNear(
    texts.map(({ text, x, y, height }) => [text, x, y, height]),
    [
      ['a!#b', 50, 60, 10],
      ['A', 74, 60, 10],
      ['△', 80, 60, 10],
      ['c', 86, 60, 10],
    ],
  );
});

test('a superfix starts where the last cell ends', () => {
  const { texts } = typed((g) => (g.TYPECS('|'), g.SUPFIX(), g.TYPECS('|'), g.NORMAL(), g.TYPECS('|')));
  expectNear(
    texts.map(({ x }) => x),
    [50, 54.9, 59.8],
    1,
  );
});
