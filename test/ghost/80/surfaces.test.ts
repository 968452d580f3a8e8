import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { LineMark, Stroke } from '../../../src/devices/frame.js';
import { meshOf } from '../../../src/drawing/surfaces/mesh.js';
import { Scene } from '../../../src/drawing/surfaces/scene.js';
import { distanceFrom, expectNear, extentOf, range, type Calls } from '../support.js';
import { paper, path } from './support.js';

const [COLUMNS, ROWS] = [6, 5];

/** The depth and the height on the picture of each place where a vertical slice meets a line of the grid. */
function slice(heights: number[], azimuth: number, elevation: number, across: number) {
  const [sine, cosine] = [Math.sin(azimuth), Math.cos(azimuth)];
  const grounds = [
    ...range(COLUMNS).map((x) => [x, (x * cosine - across) / sine]),
    ...range(ROWS).map((y) => [(y * sine + across) / cosine, y]),
  ].filter(([x, y]) => x >= 0 && x <= COLUMNS - 1 && y >= 0 && y <= ROWS - 1);
  const tent = (gap: number) => Math.max(0, 1 - Math.abs(gap));
  return grounds
    .map(([x, y]) => {
      const z = heights.reduce(
        (sum, height, n) => sum + height * tent(x - (n % COLUMNS)) * tent(y - Math.floor(n / COLUMNS)),
        0,
      );
      const depth = x * sine + y * cosine;
      return { depth, up: depth * Math.sin(elevation) + 4 * z * Math.cos(elevation) };
    })
    .sort((one, other) => one.depth - other.depth);
}

function crossings(strokes: readonly Stroke[], across: number) {
  return strokes
    .flatMap((stroke) =>
      stroke.slice(1).flatMap(([x2, y2], index) => {
        const [x1, y1] = stroke[index];
        return x1 < across !== x2 < across ? y1 + ((y2 - y1) * (across - x1)) / (x2 - x1) : [];
      }),
    )
    .sort((one, other) => one - other);
}

test('from any side, a line shows just where nothing nearer covers it', () => {
  const heights = fc.array(
    fc.integer({ min: 0, max: 997 }).map((n) => n / 997),
    { minLength: 30, maxLength: 30 },
  );
  const degrees = (min: number, max: number) => fc.integer({ min, max }).map((n) => ((n + 0.37) * Math.PI) / 180);
  fc.assert(
    fc.property(heights, degrees(0, 359), degrees(-80, 80), (nodes, azimuth, elevation) => {
      const style = { relief: 4, azimuth, elevation, heights: [0, 1] as const };
      const scene = new Scene({ columns: COLUMNS, rows: ROWS, heights: nodes }, style);
      const { top, underside } = meshOf(scene);
      for (const step of range(23)) {
        const across = scene.bounds.left + ((step + 0.41) / 23) * (scene.bounds.right - scene.bounds.left);
        const ups = slice(nodes, azimuth, elevation, across).map(({ up }) => up);
        const above = ups.filter((up, index) => ups.slice(0, index).every((nearer) => up > nearer));
        const below = ups.filter((up, index) => index > 0 && ups.slice(0, index).every((nearer) => up < nearer));
        expectNear([crossings(top, across), crossings(underside, across)], [above, below.reverse()], 5);
      }
    }),
    { seed: 1983, numRuns: 150 },
  );
});

/** A ridge along y, in the middle of three columns. */
const RIDGE = [0, 1, 0, 0, 1, 0, 0, 1, 0];

function surface(setUp: (g: Calls) => void, heights = RIDGE) {
  return paper((g) => (g.SURIND(0), setUp(g), g.SURPLT(heights, 1, 3, 3, 1, 3, 3)));
}

test('from above, the surface is its grid, and fills the window', () => {
  const { lines } = surface((g) => (g.SURROT(0), g.SURANG(90)));
  const truth = [20, 70, 120].flatMap((at) => [path(20, at, 70, at, 120, at), path(at, 20, at, 70, at, 120)]);
  expect(lines).toHaveLength(6);
  for (const line of truth)
    expect(lines.some((drawn) => line.every((point) => distanceFrom(drawn, point) < 0.01))).toBe(true);
});

test('SURSCA cuts off the heights, and a wider pitch lowers them', () => {
  const profile = (...scale: number[]) =>
    surface((g) => (g.SURROT(0), g.SURANG(0), g.SURBAS(0, 0, 0), g.SURSCA(...scale))).lines[0];
  expectNear(profile(0, 0, 1), path(20, 20, 70, 20 + 250 / 3, 120, 20), 2);
  expectNear(profile(0, 2, 0), path(20, 20, 70, 20 + 125 / 3, 120, 20), 2);
  expectNear(profile(0, 0.5, 2), path(20, 20, 70, 20 + 125 / 3, 120, 20), 2);
});

test.each([
  [0, 8],
  [1, 2],
  [2, 0],
  [3, 6],
])('SURDIR(%d) brings node %d to the front', (corner, node) => {
  const heights = range(9).map((n) => (n === node ? 0 : 1));
  const { lines } = surface((g) => g.SURDIR(corner), heights);
  expectNear(extentOf(lines).bottom, 20);
});

test.each([
  [1, true],
  [-1, false],
])('SURSEC(%d) leaves the lines that run one way', (kind, isAlongX) => {
  const { lines } = surface((g) => (g.SURROT(0), g.SURANG(90), g.SURSEC(kind)));
  expect(lines.map((line) => Math.abs(line[0][1] - line.at(-1)![1]) < 0.01)).toEqual(Array(3).fill(isAlongX));
});

test('SURBAS adds the underside and the walls, in the colours of SURCOL', () => {
  const coloursOf = (...base: number[]) => [
    ...new Set(
      surface((g) => (g.SURANG(10), g.SURCOL(2, 3, 4), g.SURBAS(...base))).marks.map(
        (mark) => (mark as LineMark).colour,
      ),
    ),
  ];
  expect([coloursOf(0, 0, 0), coloursOf(1, 0, 0), coloursOf(0, 1, -1)]).toEqual([
    ['#ff0000'],
    ['#00ff00', '#ff0000'],
    ['#0000ff', '#ff0000'],
  ]);
});

test('SURBAS with KBASE = 2 takes a wall from each node of the near edges down to Z', () => {
  const { lines } = surface((g) => (g.SURROT(0), g.SURANG(0), g.SURBAS(0, 2, -1)));
  const walls = lines.filter(([[x1], [x2]]) => Math.abs(x1 - x2) < 1e-6).map(([top]) => top);
  expectNear(walls.slice(-2), path(70, 20 + 250 / 3, 120, 20 + 125 / 3), 2);
});

test('SURAXE labels subscripts or coordinates, and the heights, but not from below', () => {
  const labelsOf = (kind: number, elevation = 30) =>
    surface((g) => (g.SURANG(elevation), g.SURAXE(kind, 500, 70, 100, 10))).texts.map(({ text }) => text);
  expect([labelsOf(0), labelsOf(3, -30)]).toEqual([[], []]);
  expect(labelsOf(1)).toEqual(expect.arrayContaining(['1', '2', '3', '0.0', '1.0']));
  expect(labelsOf(2).slice(-4, -2)).toEqual(['XORIGN =  0.5000E 03', 'YORIGN =  0.7000E 02']);
  expect(labelsOf(3)).toEqual(expect.arrayContaining(['500', '600', '700', '80', '90', '1.0']));
});
