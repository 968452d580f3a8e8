import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { LineMark, Point, Stroke } from '../../../src/devices/frame.js';
import { initialState } from '../../../src/ghost/80/state.js';
import { meshOf } from '../../../src/ghost/80/surface/mesh.js';
import { Scene } from '../../../src/ghost/80/surface/scene.js';
import { distanceFrom, expectNear, extentOf, pictureOf, range, type Calls } from '../support.js';
import { paper, path } from './support.js';

const [COLUMNS, ROWS] = [6, 5];

/** The depth and the height on the picture of each place where a vertical slice meets a line of the grid. */
function slice(heights: number[], azimuth: number, elevation: number, across: number) {
  const [sine, cosine, cell] = [Math.sin(azimuth), Math.cos(azimuth), 2 / (COLUMNS + ROWS - 2)];
  const grounds = [
    ...range(COLUMNS).map((x) => [x, (x * cosine - across / cell) / sine]),
    ...range(ROWS).map((y) => [(y * sine + across / cell) / cosine, y]),
  ].filter(([x, y]) => x >= 0 && x <= COLUMNS - 1 && y >= 0 && y <= ROWS - 1);
  const tent = (gap: number) => Math.max(0, 1 - Math.abs(gap));
  return grounds
    .map(([x, y]) => {
      const z = heights.reduce(
        (sum, height, n) => sum + height * tent(x - (n % COLUMNS)) * tent(y - Math.floor(n / COLUMNS)),
        0,
      );
      const depth = (x * sine + y * cosine) * cell;
      return { depth, up: depth * Math.sin(elevation) + z * Math.cos(elevation) };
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
      const style = { ...initialState().surface, azimuth, elevation, heights: [0, 1] as const };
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

test('the first view is isometric, from the corner of the first node', () => {
  // One cell's diagonal spans the window, and the heights, as long as a side, rise by 2/3 of it.
  const { lines } = paper((g) => (g.SURIND(0), g.SURSCA(0, 1, 1), g.SURPLT([0, 0, 0, 0], 1, 2, 2, 1, 2, 2)));
  const half = 25 * Math.sqrt(3);
  expectNear(lines.slice(0, 2), [path(70, 20, 70 + half, 45), path(70, 20, 70 - half, 45)]);
});

test('SURSCA cuts off the heights, and a wider pitch lowers them', () => {
  const profile = (...scale: number[]) => surface((g) => (g.SURROT(0), g.SURANG(0), g.SURSCA(...scale))).lines[0];
  expectNear(profile(0, 0, 1), path(20, 20, 70, 120, 120, 20), 2);
  expectNear(profile(0, 2, 1), path(20, 20, 70, 70, 120, 20), 2);
  expectNear(profile(0, 0.5, 2), path(20, 45, 70, 95, 120, 45), 2);
});

test.each(range(4))('SURDIR(%d) is SURROT at a corner', (corner) => {
  const heights = range(9).map((n) => n * n);
  expect(pictureOf(surface((g) => g.SURDIR(corner), heights).frame)).toEqual(
    pictureOf(surface((g) => g.SURROT(45 + 90 * corner), heights).frame),
  );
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

test('a wall stands under each node of the near edges', () => {
  const { lines } = surface((g) => (g.SURROT(0), g.SURANG(0), g.SURBAS(0, 1, -1)));
  expectNear(lines.slice(1, 4), [path(20, 70, 20, 20), path(70, 120, 70, 20), path(120, 70, 120, 20)], 2);
});

test('SURAXE labels subscripts or coordinates, and the heights', () => {
  const labelsOf = (kind: number) => surface((g) => g.SURAXE(kind, 500, 70, 100, 10)).texts.map(({ text }) => text);
  expect(labelsOf(0)).toEqual([]);
  expect(labelsOf(1)).toEqual(expect.arrayContaining(['1', '2', '3', '0.0', '1.0']));
  expect(labelsOf(2)).toEqual([...labelsOf(1), 'X FROM 500 BY 100', 'Y FROM 70 BY 10']);
  expect(labelsOf(3)).toEqual(expect.arrayContaining(['500', '600', '700', '80', '90', '1.0']));
  const { left, right, bottom, top } = extentOf(
    surface((g) => g.SURAXE(3, 500, 70, 100, 10)).texts.flatMap(({ strokes }) => strokes),
  );
  expect([Math.min(left, bottom) > 20, Math.max(right, top) < 120]).toEqual([true, true]);
});

test('from below, the axes of the ground go above the surface', () => {
  const { texts } = surface((g) => (g.SURANG(-30), g.SURAXE(3, 500, 70, 100, 10)));
  const heightOf = (label: string) => texts.find(({ text }) => text === label)!.y;
  expect(heightOf('600')).toBeGreaterThan(heightOf('1.0'));
});

test('the compass points along x, y and z', () => {
  const { lines, texts } = surface((g) => (g.SURIND(1), g.SURROT(90), g.SURANG(30)));
  const ways = lines.slice(-3).map(([[x1, y1], [x2, y2]]): Point => [((x2 - x1) * 7) / 40, ((y2 - y1) * 7) / 40]);
  expectNear([texts.map(({ text }) => text), ways], [['X', 'Y', 'Z'], path(0, 0.5, -1, 0, 0, Math.sqrt(3) / 2)]);
});
