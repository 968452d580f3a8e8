import { expect, test } from 'vitest';
import { expectNear, extentOf, type Calls } from '../support.js';
import { box, encloses, paper, path } from './support.js';

test.each([
  ['MAP', [0, 10, 5, -5], [2.5, 4], [45, 30]],
  ['MAPXL', [1, 1e4, 0, 1], [10, 0.5], [45, 70]],
  ['MAPYL', [0, 1, 0.01, 1], [0.1, 0.1], [30, 70]],
  ['MAPXYL', [100, 1, 1, 16], [10, 8], [70, 95]],
])('%s%j takes %j to %j', (name, edges, point, expected) => {
  expectNear(paper((g) => (g[name](...edges), g.POINT(...point))).lines, [[expected]]);
});

test('PSPACE keeps the map', () => {
  expectNear(paper((g) => (g.PSPACE(0.5, 1.5, 0, 1), g.POINT(70, 45))).lines, [path(200, 50)]);
});

test('a line to zero on a logarithmic scale runs along the axis, and a negative value earns a warning', () => {
  const stem = (foot: number) => paper((g) => (g.MAPYL(20, 120, 1, 100), g.POSITN(30, foot), g.JOIN(50, 10)));
  expectNear(stem(0).lines, [path(50, 20, 50, 70)], 4);
  expect([stem(0).messages, stem(-2).messages]).toEqual([[], ['POSITN: y is -2 on a logarithmic scale']]);
});

test('equal limits become those of the next curve, plus a tenth at each end', () => {
  const draw = (map: string, ...edges: number[]) =>
    paper((g) => (g[map](...edges), g.PTJOIN([1, 100], [10, 1000], 1, 2, 1), g.POINT(1, 10))).lines;
  const [low, high] = [20 + 100 / 12, 120 - 100 / 12];
  for (const map of ['MAP', 'MAPXYL']) expectNear(draw(map, 0, 0, 3, 3), [path(low, low, high, high), path(low, low)]);
  expectNear(draw('MAP', 0, 100, 0, 0)[0], path(21, low, 120, high));
});

test('data that are all alike go in the middle', () => {
  expectNear(paper((g) => (g.MAP(0, 0, 0, 0), g.PTJOIN([5], [0], 1, 1, 1))).lines, [path(70, 70)]);
});

test('WINDOW clips, outlasts MAP, and ends at WINFOL', () => {
  const cross = (g: Calls) => (g.POSITN(0, 50), g.JOIN(200, 50));
  const { lines } = paper((g) => {
    cross(g);
    g.WINDOW(60, 40, 30, 90);
    cross(g);
    g.BORDER();
    g.MAP(0, 100, 0, 100);
    cross(g);
    g.WINFOL();
    cross(g);
  });
  expectNear(lines, [
    path(20, 50, 120, 50),
    path(40, 50, 60, 50),
    box(40, 60, 30, 90),
    path(60, 70, 80, 70),
    path(20, 70, 120, 70),
  ]);
});

test('masks cut lines, and UNMASK keeps the first few', () => {
  const { lines } = paper((g) => {
    g.MASK(30, 40, 30, 60);
    g.MASK(70, 60, 30, 60);
    for (const level of [2, 1, 0]) {
      g.UNMASK(level);
      g.PTJOIN([20, 35, 100], [50, 50, 50], 1, 3, 1);
    }
  });
  expect(lines.map((line) => [line[0][0], line.at(-1)![0]].map(Math.round).join('-'))).toEqual([
    '20-30',
    '40-60',
    '70-100',
    '20-30',
    '40-100',
    '20-100',
  ]);
});

test('a mask hides dots and markers, but not text or its own outline', () => {
  const { lines, texts } = paper((g) => {
    g.MASK(30, 60, 30, 60);
    g.POINT(40, 40);
    g.MARKER(227);
    g.PLOTCS(40, 40, 'KEY');
    g.BOX(30, 60, 30, 60);
  });
  expectNear([lines, texts.map(({ text }) => text)], [[box(30, 60, 30, 60)], ['KEY']]);
});

test('masks make holes in a fill, even where they overlap', () => {
  const { fills } = paper((g) => (g.MASK(40, 60, 40, 60), g.MASK(50, 110, 50, 70), g.FILCOL(2), g.BOX(30, 90, 30, 90)));
  const probes = path(35, 46, 45, 46, 55, 56, 80, 66, 100, 66, 80, 81, 65, 46);
  expect(probes.map((point) => encloses(fills[0].points, point))).toEqual([
    true,
    false,
    false,
    false,
    false,
    true,
    true,
  ]);
});

test.each([
  ['DEGREE', 90],
  ['RADIAN', Math.PI / 2],
  ['GRAD', 100],
  ['QADRNT', 1],
])('after %s, ROTATE(%d) is a right angle about the pen', (unit, angle) => {
  const { lines, texts } = paper((g) => {
    g.RADIAN();
    g[unit]();
    g.POSITN(50, 50);
    g.ROTATE(0.3);
    g.ROTATE(angle);
    g.JOIN(70, 50);
    g.TYPECS('A');
  });
  expectNear([lines, texts[0].x, texts[0].y, texts[0].angle], [[path(50, 50, 50, 70)], 50, 70, Math.PI / 2]);
});

test('ROTATE takes degrees at first, and keeps lengths on the sheet whatever the map', () => {
  const { lines } = paper((g) => (g.MAP(0, 1, 0, 1000), g.POSITN(0.5, 500), g.ROTATE(30), g.LINE(0.2, 0)));
  expectNear(lines, [path(70, 70, 70 + 10 * Math.sqrt(3), 80)]);
});

test.each([['UNLOC'], ['MAP', 20, 120, 20, 120]])('LOCATE puts the pen on a point, until %s', (end, ...values) => {
  const { lines } = paper(
    (g) => (g.POSITN(30, 30), g.LOCATE(80, 40), g.JOIN(40, 35), g[end](...values), g.POINT(40, 35)),
  );
  expectNear(lines, [path(80, 40, 90, 45), path(40, 35)]);
});

test('MAP ends a rotation', () => {
  const { lines } = paper((g) => (g.ROTATE(45), g.MAP(20, 120, 20, 120), g.BOX(30, 40, 50, 60)));
  expectNear(extentOf(lines), { left: 30, right: 40, bottom: 50, top: 60 });
});

test('an automatic range holds a narrow peak, with a tenth to spare', () => {
  const peak = (x: number) => 1 / (1 + (5000 * (x - 0.5)) ** 2);
  const { bottom, top } = extentOf(paper((g) => (g.MAP(0, 1, 0, 0), g.GRAPHF(peak))).lines);
  expectNear([bottom, top], [20 + 100 / 12, 120 - 100 / 12], 1);
});

test('an automatic logarithmic range passes over the values that are not positive', () => {
  const { bottom, top } = extentOf(
    paper((g) => (g.MAPYL(-1, 1, 0, 0), g.GRAPHF((x: number) => (x < 0 ? -1 : 10 ** x)))).lines,
  );
  expectNear([bottom, top], [20 + 100 / 12, 120 - 100 / 12], 0);
});

test.each<[string, number[], number[]]>([
  ['MAP', [5, -3, 2, 9], [20, 20]],
  ['WINDOW', [90, 40, 30, 70], [90, 30]],
  ['PSPACE', [0.2, 0.7, 0.15, 0.5], [40, 30]],
  ['FRAME', [], [0, 0]],
])('%s%j takes the pen to %j', (name, values, expected) => {
  const [integers, reals] = [new Float64Array(3), new Float64Array(11)];
  paper((g) => (g.POSITN(55, 66), g[name](...values), g.ROTATE(10), g.ENQTRA(integers, reals)));
  expectNear([reals[7] * 200, reals[8] * 200], expected);
});
