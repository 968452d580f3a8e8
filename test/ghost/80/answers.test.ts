// Routines that give the program an answer. The expected numbers are those that version 8 gives to the same calls.
import { expect, test } from 'vitest';
import { punch, run } from '../../support/run.js';
import { expectNear, type Calls } from '../support.js';
import { laterJob } from './support.js';

function ask(g: Calls, name: string, ...sizes: number[]) {
  const arrays = sizes.map((size) => new Float64Array(size));
  g[name](...arrays);
  return arrays.flatMap((array) => [...array]);
}

test.each<[string, number[], number[]]>([
  ['ENQAXI', [6, 8], [1, 1, 6, 5, 1, 1, 30, 2, 0, 0, 10, 100, 2, 25]],
  ['ENQCON', [11], [3, 17, 0, 0, 2, 1, 0, 0, 0, 0, 3]],
  ['ENQIOC', [4], [11, 6, 13, 14]],
  ['ENQLIN', [8], [2, 2, 3, 3, 4, 5, 6, 0]],
  ['ENQMSK', [1, 8], [2, 1, 2, 30, 40, 3, 4, 50, 60]],
  ['ENQPOS', [2], [4, 25]],
  ['ENQRUN', [2], [0, 0]],
  ['ENQTRA', [3, 11], [1, 1, 0, 1, 1, 0.524, 4, 25, 5, 70, 0.42, 0.35, 0.5, 0.62]],
  ['ENQCHR', [10, 9], [2, 14, 0, 0, 2, 0, 230, 0, 0, 0, 0.1, 0.7, 0.2, 0.6, 0, 1.5, 0.349, 0.175, 0]],
])('%s', (name, sizes, expected) => {
  laterJob((g) => {
    g.PSPACE(0.1, 0.9, 0.2, 0.8);
    g.MAP(0, 10, 0, 100);
    g.AXORIG(2, 30);
    g.AXESSI(2, 25);
    g.GPSTOP(17);
    g.FRAME();
    g.FRAME();
    g.IOCHNL(11, 6, 13, 14);
    g.BROKEN(3, 4, 5, 6);
    g.THICK(2);
    g.LINCOL(3);
    g.CURVEM(2);
    g.MASK(1, 2, 30, 40);
    g.MASK(3, 4, 50, 60);
    g.ROTATE(30);
    g.POSITN(4, 25);
    g.LOCATE(5, 70);
    g.CTRMAG(23);
    g.CTRFNT(2);
    g.CTRANG(10);
    g.CTRORI(20);
    g.CTROBL(1.5);
    g.CSPACE(0.1, 0.7, 0.2, 0.6);
    g.MARKER(230);
    g.UNDLIN(2);
    g.SUFFIX();
    expectNear(ask(g, name, ...sizes), expected, 3);
  });
});

test('the map follows the window until MAP, and the window follows the map until WINDOW', () => {
  const steps: [(g: Calls) => unknown, number[]][] = [
    [(g) => g.WINDOW(1, 2, 3, 4), [1, 0, 1, 1, 2, 3, 4, 1, 2, 3, 4]],
    [(g) => g.MAP(0, 20, 0, 30), [1, 1, 1, 0, 20, 0, 30, 1, 2, 3, 4]],
    [(g) => g.MAPFOL(), [1, 0, 1, 1, 2, 3, 4, 1, 2, 3, 4]],
    [(g) => g.WINDOW(2, 1, 7, 8), [1, 0, 1, 2, 1, 7, 8, 2, 1, 7, 8]],
    [(g) => (g.MAPXL(1, 20, 0, 40), g.WINFOL()), [3, 1, 0, 1, 20, 0, 40, 1, 20, 0, 40]],
  ];
  laterJob((g) => {
    for (const [step, expected] of steps) {
      step(g);
      expectNear(ask(g, 'ENQMAP', 3, 12), [...expected, 0.1, 0.95, 0.1, 0.95]);
    }
  });
});

test('ENQHAT reports a standard pattern', () => {
  const [integers, reals] = [new Float64Array(21), new Float64Array(2)];
  laterJob((g) => g.ENQHAT(37, integers, reals));
  expect([...integers]).toEqual([65, 0, 0, 0, 0, 0, 0, 10, 10, 10, 10, 0, 0, 0, 10, 10, 15, 0, 0, 3, 0]);
  expectNear([...reals], [0, Math.PI / 2]);
});

test('ENQERR tells of a refused call once', () => {
  laterJob((g) => {
    g.PIELBM(7);
    expect([ask(g, 'ENQERR', 1), ask(g, 'ENQERR', 1)]).toEqual([[1], [0]]);
  });
});

const SCATTER = [
  [0, 1, 2, 0.3, 1.4, 2.2, 0.1, 0.9, 1.8],
  [0, 0.2, 0.1, 1, 1.2, 0.8, 2, 1.9, 2.3],
  [1, 3, 2, 5, 4, 0, 2, 7, 3],
];

test.each([
  ['INTRP1', 0.9, 0, 1],
  ['INTRP1', 1.2, 3.80533, 0],
  ['INTRP1', 2.4, 4.02803, 0],
  ['INTRP2', 0.6, 3.369, 0],
  ['INTRP2', 1.5, 3.39207, 0],
])('%s within %d gives %d', (name, radius, ...expected) => {
  const results = [new Float64Array(1), new Float64Array(1)];
  laterJob((g) => g[name](...SCATTER, 9, 1.1, 0.7, radius, 0.01, ...results));
  expectNear(
    results.map(([value]) => value),
    expected,
    4,
  );
});

function printed(statements: string[], data = '') {
  const { printer, messages } = run(punch(...statements, 'CALL GREND', 'END'), { data });
  expect(messages).toEqual([]);
  return printer.trim().split(/\s+/);
}

test('a menu takes the number of an item, or a place, from a card', () => {
  const menu = (name: string) => [`CALL ${name}(.9, .1, .2, .8, L, 3, 0, K)`, 'PRINT *, K'];
  const statements = [
    'CHARACTER*4 L(3)',
    "DATA L/'A', 'B', 'C'/",
    ...['HMENU', 'HMENU', 'VMENU', 'VMENU'].flatMap(menu),
  ];
  expect(printed(statements, '2\n.2 .3\n.2 .3\n.2 .9')).toEqual(['2', '3', '1', '0']);
});

test('COORDS and TABLET read places in the unit square, which ENQCRO gives in the map too', () => {
  const statements = [
    'INTEGER IP(1)',
    'REAL RP(4)',
    'CHARACTER C',
    'CALL PSPACE(.1, .9, .2, .7)',
    'CALL MAP(0., 8., 0., 50.)',
  ];
  const asking = [
    'CALL TABLET(X, Y, K)',
    'CALL COORDS(X, Y, K)',
    'CALL ENQCRO(IP, RP, C)',
    "PRINT '(I3, 6F6.2, A2)', IP, X, Y, RP, C",
  ];
  expect(printed([...statements, ...asking], '0 0\n.3 .6 q').join(' ')).toBe('113 0.30 0.60 2.00 40.00 0.30 0.60 q');
});

test('PROMPT asks and reads the reply, and GARGS prints calls', () => {
  const statements = [
    'CHARACTER*5 R',
    'CALL PAPER(1)',
    "CALL PROMPT('NAME?', R)",
    'CALL GARGS(1)',
    'CALL PLOTCS(.5, .25, R)',
    'CALL GARGS(0)',
  ];
  expect(printed(statements, 'LARKIN').join(' ')).toBe("NAME? PLOTCS(0.5, 0.25, 'LARKI') GARGS(0)");
});

test('ENQINF gives the notes of a fetched picture', () => {
  const storing = ["CALL FILINF('TAPE')", "CALL PICINF('NO')", 'CALL BORDER', "CALL PICSAV('F', 'P')"];
  const statements = [
    'INTEGER N(2)',
    'CHARACTER*6 C(2)',
    ...storing,
    "CALL PICTUR('F', 'P', 0)",
    'CALL ENQINF(N, C)',
    'PRINT *, N, C',
  ];
  expect(printed(statements)).toEqual(['4', '2', 'TAPE', 'NO']);
});

test.each([
  ['INTRP1', '1.000 2.357 2.022 -8.332 -0.820 -3.547'],
  ['INTRP2', '1.000 2.997 2.000 3.112 4.297 3.161'],
  // The radius, doubled after the first failure, and the tolerance in thousandths.
  ['MINE', '5.293 3.720 2.646 2.646 2.646 2.646'],
])('REGRID with %s gives %s', (name, expected) => {
  const data = SCATTER.map((values, index) => `DATA ${'XYZ'[index]}/${values.map((value) => value.toFixed(1))}/`);
  const main = ['REAL X(9), Y(9), Z(9), A(3,2)', `EXTERNAL ${name}`, ...data, 'CALL PAPER(1)'];
  const work = [`CALL REGRID(X, Y, Z, 9, 0., 2., 0., 3., A, 3, 2, ${name})`, "PRINT '(6F7.3)', A", 'END'];
  const own = ['SUBROUTINE MINE(X, Y, Z, N, U, V, R, T, H, IFAIL)', 'SAVE K', 'DATA K/0/', 'K = K + 1', 'IFAIL = 0'];
  const answer = ['IF (K .EQ. 1 .OR. N .NE. 9) IFAIL = 1', 'H = R', 'IF (K .EQ. 3) H = 1000*T', 'END'];
  expect(
    run(punch(...main, ...work, ...own, ...answer))
      .printer.trim()
      .replace(/ +/g, ' '),
  ).toBe(expected);
});
