import { expect, test } from 'vitest';
import type { Point } from '../../../src/devices/frame.js';
import { distanceFrom, expectNear, extentOf, range, segmentsOf, type Calls } from '../support.js';
import { box, encloses, paper, path } from './support.js';

const [XS, YS] = [
  [30, 50, 80, 110],
  [30, 90, 100, 40],
];
const POINTS = XS.map((x, index): Point => [x, YS[index]]);

test('a loop of JOINs and LINEs makes one line, and BOX leaves the pen alone', () => {
  const { lines } = paper((g) => (g.POSITN(30, 30), g.BOX(60, 70, 80, 90), g.JOIN(40, 30), g.LINE(5, 20)), {
    oneCard: true,
  });
  expectNear(lines, [box(60, 70, 80, 90), path(30, 30, 40, 30, 45, 50)]);
});

test('LINE adds to the coordinates on a logarithmic scale too', () => {
  expectNear(paper((g) => (g.MAPXYL(1, 100, 1, 100), g.POSITN(1, 10), g.LINE(9, 90))).lines, [path(20, 70, 70, 120)]);
});

test('CIRCLE is round whatever the map, and ELLPSE follows both scales', () => {
  const { lines } = paper((g) => (g.MAP(0, 10, 0, 1), g.POSITN(5, 0.5), g.CIRCLE(3), g.ELLPSE(4, 0.1)));
  [
    [30, 30],
    [40, 10],
  ].forEach(([a, b], index) => {
    const truth = range(721).map((n): Point => [
      70 + a * Math.cos((n * Math.PI) / 360),
      70 + b * Math.sin((n * Math.PI) / 360),
    ]);
    expect(Math.max(...truth.map((point) => distanceFrom(lines[index], point)))).toBeLessThan(0.03);
    expect(Math.max(...lines[index].map((point) => distanceFrom(truth, point)))).toBeLessThan(0.01);
  });
});

test('BROKEN counts thousandths of the unit square, runs on across JOINs, and ends at FULL', () => {
  const { lines } = paper((g) => {
    g.BROKEN(50, 10, 5, 10);
    g.POSITN(20, 30);
    g.JOIN(31, 30);
    g.JOIN(40, 30);
    g.FULL();
    g.JOIN(90, 30);
  });
  expectNear(lines, [path(20, 30, 30, 30), path(32, 30, 33, 30), path(35, 30, 40, 30), path(40, 30, 90, 30)]);
});

test('THICK widens lines and text', () => {
  const { marks } = paper((g) => (g.THICK(3), g.BORDER(), g.TYPECS('A'), g.THICK(1), g.BORDER()));
  expectNear(
    marks.map((mark) => ('width' in mark ? mark.width : 'standard')),
    [0.65, 0.65, 'standard'],
  );
});

test('PTJOIN closes the figure if K is negative, and leaves the pen at its end', () => {
  const { lines } = paper((g) => (g.PTJOIN(XS, YS, 2, 4, 0), g.LINE(1, 1), g.PTJOIN(XS, YS, 1, 3, -1)));
  expectNear(lines, [POINTS.slice(1), path(110, 40, 111, 41), [...POINTS.slice(0, 3), POINTS[0]]]);
});

test('PTPLOT starts with marker 232, repeats the last for 0, and never joins', () => {
  const { texts, lines } = paper((g) =>
    [0, -227, 0, 65].forEach((code, index) => g.PTPLOT(XS, YS, index + 1, index + 1, code)),
  );
  expectNear([texts.map(({ x, y }) => [x, y]), lines], [POINTS, []]);
  expect(texts.map(({ text }) => text).join('')).toBe('✚□□A');
});

test('PTGRAF draws a line and markers', () => {
  const { texts, lines } = paper((g) => (g.PTGRAF(XS, YS, 1, 4, 229), g.PTGRAF(XS, YS, 1, 3, -228)));
  expectNear(lines, [POINTS, [...POINTS.slice(0, 3), POINTS[0]]]);
  expect(texts.map(({ text }) => text).join('')).toBe('○○○○◇◇◇');
});

test('every marker is different, centred on its point and, but for the dot, 4/7 of the size high', () => {
  const { texts } = paper(
    (g) => (g.CTRMAG(35), g.ITALIC(1), range(32).forEach((n) => (g.MARKER(224 + n), g.PTPLOT([70], [70], 1, 1, 0)))),
  );
  expect(new Set(texts.map(({ strokes }) => JSON.stringify(strokes))).size).toBe(32);
  for (const { strokes } of texts.toSpliced(233 - 224, 1))
    expectNear(extentOf(strokes), { left: 68, right: 72, bottom: 68, top: 72 });
  for (const code of [240, 241, 243, 244, 245, 246, 247, 254, 255])
    expect(texts[code - 224].strokes).toEqual([...texts[code - 240].strokes, ...texts[233 - 224].strokes]);
});

/** Hermite's cubic from one point to the next. */
function cubic(from: Point, to: Point, leaving: number[], arriving: number[]) {
  return range(21).map((step) => {
    const t = step / 20;
    const weights = [2 * t ** 3 - 3 * t * t + 1, 3 * t * t - 2 * t ** 3, t ** 3 - 2 * t * t + t, t ** 3 - t * t];
    const along = (axis: number) =>
      [from, to, leaving, arriving].reduce((sum, term, k) => sum + weights[k] * term[axis], 0);
    return [along(0), along(1)] as Point;
  });
}

// The chords are (20, 60), (30, 10), (30, -60) and, to close, (-80, -10).
// A free end's tangent is (3 chord - other) / 2.
test.each([
  ['CURVEO', 1, path(17.5, 72.5, 25, 35, 30, -25, 30, -77.5)],
  ['CURVEO', 2, path(18, 90 - 60 / 7, 24, 120 / 7, 30, 0, 30, -90)],
  ['CURVEC', 1, path(-30, 25, 25, 35, 30, -25, -25, -35, -30, 25)],
  ['CURVEC', 2, path(0, 0, 24, 120 / 7, 30, 0, 0, -120 / 7, 0, 0)],
])('%s by method %d is the chain of cubics with the stated tangents', (name, method, tangents) => {
  const { lines } = paper((g) => (g.CURVEM(3 - method), g.CURVEM(method), g[name](XS, YS, 1, 4)));
  const truth = segmentsOf(tangents).flatMap(([leaving, arriving], k) =>
    // An arc with no direction at one end is straight.
    [leaving, arriving].some(([x, y]) => x === 0 && y === 0)
      ? cubic(POINTS[k], POINTS[(k + 1) % 4], [0, 0], [0, 0])
      : cubic(POINTS[k], POINTS[(k + 1) % 4], [...leaving], [...arriving]),
  );
  expect(lines).toHaveLength(1);
  expect(Math.max(...truth.map((point) => distanceFrom(lines[0], point)))).toBeLessThan(0.03);
});

test('GRAPHF spans the window, and is straight for a power law on logarithmic scales', () => {
  const { lines } = paper((g) => (g.MAPXYL(1, 1e4, 1, 1e8), g.WINDOW(10, 1e3, 1, 1e8), g.GRAPHF((x: number) => x * x)));
  expectNear([lines.length, lines[0][0], lines[0].at(-1)], [1, [45, 45], [95, 95]]);
  expect(Math.max(...lines[0].map(([x, y]) => Math.abs(x - y)))).toBeLessThan(1e-6);
});

test('GRAPHF settles open y limits, and breaks at a pole', () => {
  const ramp = paper((g) => (g.MAP(0, 1, 0, 0), g.GRAPHF((x: number) => 5 * x)));
  expectNear(extentOf(ramp.lines), { left: 20, right: 120, bottom: 20 + 100 / 12, top: 120 - 100 / 12 });
  expect(paper((g) => (g.MAP(0, 3, -5, 5), g.GRAPHF(Math.tan))).lines).toHaveLength(2);
});

test.each([
  [0, []],
  [1, [path(50, 55, 50, 70), path(48.4, 55, 51.6, 55), path(48.4, 70, 51.6, 70)]],
  [2, [path(48.4, 55, 51.6, 55), path(48.4, 70, 51.6, 70)]],
  [-1, [path(45, 60, 60, 60), path(45, 58.4, 45, 61.6), path(60, 58.4, 60, 61.6)]],
])('ERRBAR of kind %d', (kind, expected) => {
  const { lines, texts } = paper((g) => g.ERRBAR([0, 50], [0, 60], [0, 5], [0, 10], 2, 2, 229, kind));
  expectNear([lines, texts.map(({ text, x, y }) => [text, x, y])], [expected, [['○', 50, 60]]]);
});

test.each<[string, (g: Calls) => void]>([
  ['BOX', (g) => g.BOX(40, 90, 40, 90)],
  ['CIRCLE', (g) => g.CIRCLE(10)],
  ['ELLPSE', (g) => g.ELLPSE(10, 5)],
  ['CURVEC', (g) => g.CURVEC(XS, YS, 1, 4)],
  ['PTJOIN', (g) => g.PTJOIN(XS, YS, 1, 4, -1)],
])('FILCOL fills %s, under its outline', (_, draw) => {
  const { marks, fills } = paper((g) => (g.POSITN(70, 70), g.FILCOL(3), g.LINCOL(4), draw(g)));
  expect(marks).toMatchObject([
    { kind: 'fill', colour: '#00ff00' },
    { kind: 'line', colour: '#0000ff' },
  ]);
  expect(path(70, 70, 25, 115).map((point) => encloses(fills[0].points, point))).toEqual([true, false]);
});

test('open curves and borders are not filled, nor is anything after FILCOL(0)', () => {
  const { fills, lines } = paper(
    (g) => (g.FILCOL(3), g.CURVEO(XS, YS, 1, 4), g.BORDER(), g.FILCOL(0), g.BOX(40, 90, 40, 90)),
  );
  expect([fills.length, lines.length]).toEqual([0, 3]);
});

test('a fill is clipped to the window, however large it is', () => {
  const { fills, lines } = paper((g) => (g.FILCOL(2), g.POSITN(70, 70), g.CIRCLE(1e12)));
  expectNear([extentOf([fills[0].points]), lines], [{ left: 20, right: 120, bottom: 20, top: 120 }, []]);
  expect(path(21, 22, 119, 22, 119, 118, 21, 118).every((point) => encloses(fills[0].points, point))).toBe(true);
});

test.each([
  [1, [0], 2],
  [2, [90], 2],
  [3, [135], 2],
  [12, [45], 4],
  [21, [0, 90], 1],
  [7, [30, 150], 2],
])('hatching %d has lines at %j degrees, %d mm apart', (pattern, angles, pitch) => {
  const hatching = paper((g) => (g.FILCOL(-pattern), g.BOX(40.5, 60.5, 40.5, 60.5))).lines.slice(0, -1);
  const angleOf = ([[x1, y1], [x2, y2]]: readonly Point[]) =>
    (Math.round((Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI) + 180) % 180;
  expect([...new Set(hatching.map(angleOf))]).toEqual(angles);
  const [sine, cosine] = [Math.sin, Math.cos].map((f) => f((angles[0] * Math.PI) / 180));
  const offsets = hatching.slice(0, 2).map(([[x, y]]) => y * cosine - x * sine);
  expect(Math.abs(offsets[1] - offsets[0])).toBeCloseTo(pitch, 6);
  expect(Math.max(...hatching.flat(2).map((length) => Math.abs(length - 50.5)))).toBeCloseTo(10, 6);
});
