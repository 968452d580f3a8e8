import { counted } from '../../../common/diagnostic.js';
import type { Words } from '../../../common/native.js';
import { bounded, outlineOf, rectangle, type Rectangle } from '../../../drawing/geometry.js';
import { BadCall, elementsOf, mustBe, requireRange, requireSpan } from '../../../drawing/library/bad-call.js';
import { SPAN } from '../../parameters.js';
import { routine, type Ghost80, type Routine80 } from '../ghost.js';
import { fitRangesTo, placed } from '../mapping.js';
import { drawLines, drawShape } from '../pen.js';

const HISTOGRAM = [['X', 'real'], ['BASE', 'real'], ['WIDTH', 'real'], ['V', 'reals'], ...SPAN] as const;
const BAR_CHART = [['BASE', 'real'], ['WIDTH', 'real'], ['XV', 'reals'], ['V', 'reals'], ...SPAN] as const;
const SETS = [
  ['NV', 'integer'],
  ['NSETS', 'integer'],
] as const;

/** From the bottom to the top of one piece of a bar, and its turn in the list of fillings. */
type Piece = readonly [from: number, to: number, turn: number];
/** How the values at one place become pieces, in the order of drawing. */
type Arrangement = (values: readonly number[], base: number, place: number) => Piece[];

const SINGLE: Arrangement = ([value], base, place) => [[base, value, place]];

/** Each bar is seen from the end of the next shorter one on its side of the base. */
const OVERLAID: Arrangement = (values, base) =>
  [1, -1].flatMap((side) =>
    values
      .map((value, set) => ({ value, set }))
      .filter(({ value }) => side * value > side * base)
      .sort((one, other) => side * (one.value - other.value))
      .map(({ value, set }, index, sorted): Piece => [sorted[index - 1]?.value ?? base, value, set]),
  );

const STACKED: Arrangement = (values, base) => {
  let level = base;
  return values.map((value, set) => [level, (level = bounded(level + value)), set]);
};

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

function drawChart(ghost: Ghost80, { base, places, edgesAt }: Chart, arrange: Arrangement): void {
  const { state } = ghost;
  const edges = places.map((_, place) => edgesAt(place).map(bounded));
  const boxes = places.flatMap((values, place) =>
    arrange(values, base, place).map(([from, to, turn]): [Rectangle, number] => [
      rectangle(edges[place][0], edges[place][1], from, to),
      state.chartFillings[turn % state.chartFillings.length] ?? 0,
    ]),
  );
  const xs = edges.flat().sort((one, other) => one - other);
  const baseline = [xs[0], xs[xs.length - 1]].map((x) => [x, base] as const);
  fitRangesTo(state, [...baseline, ...boxes.flatMap(([box]) => outlineOf(box))]);
  for (const [box, filling] of boxes)
    if (box.bottom !== box.top) drawShape(ghost, placed(ghost, outlineOf(box)), filling);
  drawLines(ghost, [placed(ghost, baseline)]);
}

function histogram(x: number, base: number, width: number, places: number[][]): Chart {
  return { base, places, edgesAt: (place) => [x + place * width, x + (place + 1) * width] };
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
        drawChart(ghost, histogram(x, base, width, placesOf(...values)), arrange),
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
      drawChart(ghost, histogram(x, base, width, placesOf(...values)), SINGLE),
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
    'Each set has its own filling, and its values are lengths stacked on the last.',
  ),
];
