import { counted } from '../../../common/diagnostic.js';
import type { Words } from '../../../common/native.js';
import type { Stroke } from '../../../devices/frame.js';
import { bounded, outlineOf, rectangle } from '../../../drawing/geometry.js';
import {
  BadCall,
  elementsOf,
  mustBe,
  requireElements,
  requireRange,
  requireSpan,
} from '../../../drawing/library/bad-call.js';
import { SPAN } from '../../parameters.js';
import { routine, switching, type Ghost80, type Routine80 } from '../ghost.js';
import { fitRangesTo, placed } from '../mapping.js';
import { drawFaces, drawLines, drawShape, inTurn, isOutlined } from '../pen.js';

const HISTOGRAM = [['X', 'real'], ['BASE', 'real'], ['WIDTH', 'real'], ['V', 'reals'], ...SPAN] as const;
const BAR_CHART = [['BASE', 'real'], ['WIDTH', 'real'], ['XV', 'reals'], ['V', 'reals'], ...SPAN] as const;
const SETS = [
  ['NV', 'integer'],
  ['NSETS', 'integer'],
] as const;

/** From the bottom to the top of one piece of a bar, and its turn in the list of fillings. */
type Piece = readonly [from: number, to: number, turn: number];
/** How the values at one place become pieces, in the order of drawing. */
type Arrangement = (values: readonly SetValue[], base: number, place: number) => Piece[];

interface SetValue {
  readonly value: number;
  readonly set: number;
}

const SINGLE: Arrangement = ([{ value }], base, place) => [[base, value, place]];

/** Each bar is seen from the end of the next shorter one on its side of the base. */
const OVERLAID: Arrangement = (values, base) =>
  [1, -1].flatMap((side) =>
    values
      .filter(({ value }) => side * value > side * base)
      .sort((one, other) => side * (one.value - other.value))
      .map(({ value, set }, index, sorted): Piece => [sorted[index - 1]?.value ?? base, value, set]),
  );

const STACKED: Arrangement = (values, base) => {
  let level = base;
  return values.map(({ value, set }) => [level, (level = bounded(level + Math.abs(value))), set]);
};

const STAGGERED: Arrangement = (values, base) =>
  values.filter(({ value }) => value > base).map(({ value, set }) => [base, value, set]);

/** The values at each place, from rows M to N of V(NV, NSETS). */
function placesOf(values: Words, m: number, n: number, rows = n, sets = 1): number[][] {
  requireSpan('M', m, 'N', n);
  if (n > rows) throw mustBe(`no greater than NV, which is ${rows}`, 'N', n).dueOnlyTo('N', 'NV');
  requireRange('NSETS', sets, 1);
  if (sets > 1 && (sets - 1) * rows + n > values.length)
    throw new BadCall(
      `V has only ${counted(values.length, 'element')}, too few for NV = ${rows} and NSETS = ${sets}`,
      'V',
    ).dueOnlyTo('V', 'N', 'NV', 'NSETS');
  const columns = Array.from({ length: sets }, (_, set) => elementsOf('V', values, set * rows + m, set * rows + n));
  return columns[0].map((_, place) => columns.map((column) => column[place]));
}

interface Chart {
  readonly base: number;
  readonly places: readonly number[][];
  readonly edgesAt: (place: number) => readonly [left: number, right: number];
}

/** `stagger` is set for bars that overlap. Each is that far along from the one in front of it. */
function drawChart(ghost: Ghost80, { base, places, edgesAt }: Chart, arrange: Arrangement, stagger?: number): void {
  const { chart } = ghost.state;
  const oriented = (points: Stroke): Stroke => (chart.isHorizontal ? points.map(([x, y]) => [y, x]) : points);
  const isShown = ({ set }: SetValue): boolean => arrange === SINGLE || (chart.shownSets[set] ?? true);
  const bars = places.flatMap((values, place) =>
    arrange(values.map((value, set) => ({ value, set })).filter(isShown), base, place).flatMap(
      ([from, to, turn], rank) => {
        const [left, right] = edgesAt(place).map((edge) => bounded(edge + rank * (stagger ?? 0)));
        const outline = oriented(outlineOf(rectangle(left, right, from, to)));
        return from === to ? [] : { outline, filling: inTurn(chart.fillings, turn) };
      },
    ),
  );
  const reach = (places[0].length - 1) * (stagger ?? 0);
  const edges = places.flatMap((_, place) => edgesAt(place).flatMap((edge) => [bounded(edge), bounded(edge + reach)]));
  edges.sort((one, other) => one - other);
  const baseline = oriented([edges[0], edges[edges.length - 1]].map((edge) => [edge, base]));
  fitRangesTo(ghost.state, [...baseline, ...bars.flatMap(({ outline }) => outline)]);
  const faces = bars.map(({ outline, filling }) => ({ outline: placed(ghost, outline), filling }));
  if (stagger !== undefined) drawFaces(ghost, faces);
  else for (const { outline, filling } of faces) drawShape(ghost, outline, filling);
  if (isOutlined(ghost.state, inTurn(chart.fillings, 0))) drawLines(ghost, [placed(ghost, baseline)]);
}

/** (X, BASE) is the corner at which it starts, so the two change parts when the bars lie on their sides. */
function histogram({ state }: Ghost80, x: number, y: number, width: number, places: number[][]): Chart {
  const [start, base] = state.chart.isHorizontal ? [y, x] : [x, y];
  return { base, places, edgesAt: (place) => [start + place * width, start + (place + 1) * width] };
}

function barChart(base: number, width: number, centres: readonly number[], places: number[][]): Chart {
  return { base, places, edgesAt: (place) => [centres[place] - width / 2, centres[place] + width / 2] };
}

function routinesForSets([histogramName, barName]: string[], arrange: Arrangement, how: string): Routine80[] {
  return [
    routine({
      name: histogramName,
      parameters: [...HISTOGRAM, ...SETS],
      summary: `As HISTGM, for the sets in V(NV, NSETS). ${how}`,
      body: (ghost, x, base, width, ...values) =>
        drawChart(ghost, histogram(ghost, x, base, width, placesOf(...values)), arrange),
    }),
    routine({
      name: barName,
      parameters: [...BAR_CHART, ...SETS],
      summary: `As BARCHT, for the sets in V(NV, NSETS). ${how}`,
      body(ghost, base, width, xs, values, m, n, ...shape) {
        drawChart(ghost, barChart(base, width, elementsOf('XV', xs, m, n), placesOf(values, m, n, ...shape)), arrange);
      },
    }),
  ];
}

export const CHART_ROUTINES = [
  routine({
    name: 'HISTGM',
    parameters: HISTOGRAM,
    summary:
      'Draws bars side by side from X, each WIDTH wide, from y = BASE to V(M) ... V(N). ' +
      'They take the fillings of LSTCOL in turn.',
    body: (ghost, x, base, width, ...values) =>
      drawChart(ghost, histogram(ghost, x, base, width, placesOf(...values)), SINGLE),
  }),
  routine({
    name: 'BARCHT',
    parameters: BAR_CHART,
    summary: 'As HISTGM, with the bars centred on XV(M) ... XV(N).',
    body(ghost, base, width, xs, values, m, n) {
      drawChart(ghost, barChart(base, width, elementsOf('XV', xs, m, n), placesOf(values, m, n)), SINGLE);
    },
  }),
  ...routinesForSets(['MULHIS', 'MULBAR'], OVERLAID, 'Each set has its own filling, and shorter bars stand in front.'),
  ...routinesForSets(
    ['INCHIS', 'INCBAR'],
    STACKED,
    'Each set has its own filling, and its values are lengths, whatever their sign, stacked on the last.',
  ),
  routine({
    name: 'OFFBAR',
    parameters: [
      ['BASE', 'real'],
      ['WIDTH', 'real'],
      ['OFFSET', 'real'],
      ['XV', 'reals'],
      ['V', 'reals'],
      ...SPAN,
      ...SETS,
    ],
    summary:
      'As MULBAR, with each set OFFSET further along than the last, and behind it. A value below BASE has no bar.',
    body(ghost, base, width, offset, xs, values, m, n, ...shape) {
      const chart = barChart(base, width, elementsOf('XV', xs, m, n), placesOf(values, m, n, ...shape));
      drawChart(ghost, chart, STAGGERED, offset);
    },
  }),
  routine({
    name: 'BARFLG',
    parameters: [
      ['LIST', 'integers'],
      ['N', 'integer'],
    ],
    summary: 'Leaves set I out of later charts if LIST(I) is 0, for I up to N.',
    body({ state }, list, count) {
      requireRange('N', count, 0);
      requireElements('LIST', list, count);
      state.chart.shownSets = Array.from(list.subarray(0, count), (flag) => flag !== 0);
    },
  }),
  switching(
    'BARTYP',
    'Unless ONOFF is 0, lays later bars on their sides. A histogram still starts at the point (X, BASE).',
    ({ chart }, isOn) => (chart.isHorizontal = isOn),
  ),
];
