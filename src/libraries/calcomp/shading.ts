// CALPLOT's shaded areas and clipping.
import type { Point, Stroke } from '../../devices/frame.js';
import { clipPolygon } from '../../drawing/clip.js';
import { boundsOf, heightOf, outlineOf, rectangle, widthOf } from '../../drawing/geometry.js';
import { BadCall, pointsOf, requireRange } from '../../drawing/library/bad-call.js';
import type { Routine } from '../../drawing/library/routine.js';
import { EVERYWHERE } from '../../drawing/pen.js';
import { routine, type Plotter } from './plotter.js';

const PATTERN_BITS = 6;
const ALL_BITS = 2 ** PATTERN_BITS - 1;
/** In millimetres: a step of the library's own grid. */
const FINEST_BIT = 0.0254;
const MOST_REPEATS = 100_000;

const corner = <Index extends number>(index: Index) =>
  [
    [`X${index}`, 'real'],
    [`Y${index}`, 'real'],
  ] as const;
const PLAID = [
  ['IPATX', 'integer'],
  ['IPATY', 'integer'],
  ['XLEN', 'real'],
  ['YLEN', 'real'],
] as const;

/** Where a pattern that starts at 0 has ink between two places, with neighbouring bits joined. */
function bandsOf(pattern: number, bit: number, from: number, to: number): [number, number][] {
  if (pattern === ALL_BITS) return [[from, to]];
  const bands: [number, number][] = [];
  for (let index = Math.floor(from / bit); index * bit < to; index++) {
    if (((pattern >> (((index % PATTERN_BITS) + PATTERN_BITS) % PATTERN_BITS)) & 1) === 0) continue;
    const last = bands.at(-1);
    if (last?.[1] === index * bit) last[1] = (index + 1) * bit;
    else bands.push([index * bit, (index + 1) * bit]);
  }
  return bands;
}

/** There is ink where both patterns have it. They are fixed to the sheet, so those of neighbouring shapes meet. */
function shade(plotter: Plotter, corners: Stroke, ...[across, up, ...lengths]: number[]): void {
  const polygon = corners.map((point) => plotter.onPaper(point));
  const box = boundsOf(polygon);
  const patterns = [across, up].map((pattern) => pattern & ALL_BITS || ALL_BITS);
  const bits = lengths.map((length) => Math.max(Math.abs(length * plotter.scale), FINEST_BIT));
  const [columns, rows] = [widthOf(box), heightOf(box)].map((side, axis) =>
    patterns[axis] === ALL_BITS ? 1 : Math.max(1, side / bits[axis] / PATTERN_BITS),
  );
  if (columns * rows > MOST_REPEATS) throw new BadCall('the pattern is too fine for so large an area', 'XLEN');
  const xBands = bandsOf(patterns[0], bits[0], box.left, box.right);
  for (const yBand of bandsOf(patterns[1], bits[1], box.bottom, box.top))
    for (const xBand of xBands) plotter.fillOnPaper(clipPolygon(polygon, rectangle(...xBand, ...yBand)));
}

export function shadingRoutines(): Routine<Plotter>[] {
  const section = 'CALPLOT';
  return [
    routine({
      name: 'SHADER',
      parameters: [...corner(1), ...corner(2), ...PLAID],
      section,
      summary:
        'Shades the rectangle with these opposite corners, wherever two patterns of six bits both have ink: IPATX ' +
        'along x, with bits XLEN long, and IPATY along y. 0 is solid.',
      body: (plotter, x1, y1, x2, y2, ...plaid) => shade(plotter, outlineOf(rectangle(x1, x2, y1, y2)), ...plaid),
    }),
    routine({
      name: 'SHADET',
      parameters: [...corner(1), ...corner(2), ...corner(3), ...PLAID],
      section,
      summary: 'The same, for a triangle.',
      body(plotter, x1, y1, x2, y2, x3, y3, ...plaid) {
        const corners: Point[] = [
          [x1, y1],
          [x2, y2],
          [x3, y3],
        ];
        shade(plotter, corners, ...plaid);
      },
    }),
    routine({
      name: 'SHADEP',
      parameters: [
        ['N', 'integer'],
        ['XA', 'reals'],
        ['YA', 'reals'],
      ],
      section,
      summary: 'Fills a polygon of N corners.',
      body(plotter, count, xs, ys) {
        requireRange('N', count, 1);
        plotter.fillOnPaper(pointsOf(xs, ys, 1, count, ['XA', 'YA']).map((point) => plotter.onPaper(point)));
      },
    }),
    routine({
      name: 'GCLIP',
      parameters: [['TEXT', 'text'], ...corner(1), ...corner(2)],
      section,
      summary: "With 'ON', keeps later drawing within the rectangle that has these corners. Anything else ends that.",
      body(plotter, text, x1, y1, x2, y2) {
        const isOn = text.read(Math.min(2, text.length)).toUpperCase() === 'ON';
        plotter.window = isOn ? boundsOf([plotter.onPaper([x1, y1]), plotter.onPaper([x2, y2])]) : EVERYWHERE;
      },
    }),
  ];
}
