// Pie charts, and the keys that go with any chart.
import type { Ink, Point } from '../../../devices/frame.js';
import { arcAbout } from '../../../drawing/curves/arcs.js';
import { flattened } from '../../../drawing/curves/curves.js';
import {
  between,
  boundsOf,
  clamped,
  distance,
  FAR,
  heightOf,
  outlineOf,
  pointAlong,
  rectangle,
  sum,
  turned,
  widthOf,
  type Direction,
  type Rectangle,
} from '../../../drawing/geometry.js';
import {
  BadCall,
  elementsOf,
  mustBe,
  requirePositive,
  requireRange,
  shown,
} from '../../../drawing/library/bad-call.js';
import { EDGES, PLACE } from '../../parameters.js';
import { routine, type Ghost80, type Routine80 } from '../ghost.js';
import { displaced, fitRangesTo, placed, placedPoint, radiansOf, viewOf } from '../mapping.js';
import { drawLines, drawShape, inkOf, inTurn } from '../pen.js';
import { THOUSANDTH, type Sector } from '../state.js';
import { RISE } from '../typefaces.js';
import { inscribe, LARGEST_SIZE } from '../typewriter.js';
import { LABELS, labelsOf } from './text.js';

/** As fractions of the radius. */
const PULLED_OUT = 0.1;
const LABEL_RADIUS = 0.85;
const ELBOW_RADIUS = 1.1;
const LEADER = 0.15;

function labelInk(ghost: Ghost80, turn: number): Ink {
  const { chart, lineColour } = ghost.state;
  return inkOf(ghost, inTurn(chart.labelColours, turn, lineColour));
}

function drawPie(ghost: Ghost80, x: number, y: number, radius: number, values: readonly number[]): void {
  const { state } = ghost;
  const total = values.reduce((sofar, value) => sofar + Math.abs(value), 0);
  if (!(total > 0 && total < FAR)) throw new BadCall(`the sizes of the values add up to ${shown(total)}`, 'V');
  // An automatic range is a fifth wider than what it is fitted to, and a pie's is to reach a tenth beyond its rim.
  const reach = (radius * (1 + PULLED_OUT)) / 1.2;
  fitRangesTo(state, [
    [x - reach, y - reach],
    [x + reach, y + reach],
  ]);
  const middle = placedPoint(ghost, x, y);
  const length = distance(middle, displaced(state, middle, [radius, 0]));
  let next = state.chart.pieAngle;
  const sectors = values.map((value): Sector => {
    const [from, sweep] = [next, (2 * Math.PI * Math.abs(value)) / total];
    next += sweep;
    return { from, sweep, centre: sum(middle, turned([value < 0 ? PULLED_OUT * length : 0, 0], from + sweep / 2)) };
  });
  sectors.forEach(({ centre, from, sweep }, turn) => {
    if (sweep === 0) return;
    const rim = flattened(arcAbout(centre, sum(centre, turned([length, 0], from)), sweep), viewOf(ghost));
    drawShape(ghost, [centre, ...rim, centre], inTurn(state.chart.fillings, turn));
  });
  state.chart.pie = { radius: length, sectors };
}

function labelPie(ghost: Ghost80, labels: readonly string[]): void {
  const { chart, text } = ghost.state;
  if (chart.pie === undefined) throw new BadCall('there is no pie to label', undefined, 'CALL PIECHT comes first');
  const { radius, sectors } = chart.pie;
  if (labels.length !== sectors.length) throw mustBe(`${sectors.length}, the number of sectors`, 'N', labels.length);
  // Inside, a label must fit along the radius and across the narrowest sector.
  const narrowest = sectors.reduce((least, { sweep }) => Math.min(least, sweep || least), Infinity);
  const size = Math.max(1, Math.round((radius / THOUSANDTH) * Math.min(0.07, 0.6 / labels[0].length, narrowest / 3)));
  sectors.forEach(({ centre, from, sweep }, turn) => {
    const [angle, label, ink] = [from + sweep / 2, labels[turn].trimEnd(), labelInk(ghost, turn)];
    const at = (share: number): Point => sum(centre, turned([share * radius, 0], angle));
    const isOnRight = Math.cos(angle) > -1e-6;
    if (chart.labelsPieOutside) {
      const end = sum(at(ELBOW_RADIUS), [(isOnRight ? LEADER : -LEADER) * radius, 0]);
      drawLines(ghost, [[at(LABEL_RADIUS), at(ELBOW_RADIUS), end]], { ink, within: ghost.sheet.area });
      inscribe(ghost, label, end, {
        style: { ...text, angle: 0 },
        ink,
        ...(isOnRight ? { cells: 1 } : { alignment: 'end' }),
      });
    } else {
      const style = { ...text, size, angle: isOnRight ? angle : angle - Math.PI };
      inscribe(ghost, label, at(LABEL_RADIUS), { style, ink, ...(isOnRight && { cells: -1, alignment: 'end' }) });
    }
  });
}

/** The boxes of a key or a menu on the sheet, from its first corner. */
export function boxesOf(ghost: Ghost80, direction: Direction, edges: Rectangle, count: number): Rectangle[] {
  const [first, last] = placed(ghost, [
    [edges.left, edges.bottom],
    [edges.right, edges.top],
  ]);
  const along = (box: number): number => between(first, last, box / count)[direction];
  return Array.from({ length: count }, (_, box) =>
    boundsOf([
      pointAlong(direction, along(box), first[1 - direction]),
      pointAlong(direction, along(box + 1), last[1 - direction]),
    ]),
  );
}

/** The labels are as large as the boxes allow. */
export function drawBoxes(
  ghost: Ghost80,
  boxes: readonly Rectangle[],
  labels: readonly string[],
  fillings: readonly number[],
): void {
  const room = Math.min(widthOf(boxes[0]) / labels[0].length, 0.65 * heightOf(boxes[0])) / THOUSANDTH;
  const style = { ...ghost.state.text, size: clamped(Math.round(room), 1, LARGEST_SIZE), angle: 0 };
  boxes.forEach((box, turn) => {
    drawShape(ghost, outlineOf(box), inTurn(fillings, turn));
    const middle: Point = [(box.left + box.right) / 2, (box.bottom + box.top) / 2];
    inscribe(ghost, labels[turn], middle, { style, ink: labelInk(ghost, turn), alignment: 'middle', lines: -RISE });
  });
}

function keyRoutine(name: string, direction: Direction, summary: string): Routine80 {
  return routine({
    name,
    parameters: [...EDGES, ...LABELS],
    summary,
    body(ghost, left, right, bottom, top, given, count) {
      const labels = labelsOf(ghost, given, count);
      drawBoxes(
        ghost,
        boxesOf(ghost, direction, rectangle(left, right, bottom, top), count),
        labels,
        ghost.state.chart.fillings,
      );
    },
  });
}

export const PIE_ROUTINES = [
  routine({
    name: 'PIECHT',
    parameters: [...PLACE, ['RADIUS', 'real'], ['V', 'reals'], ['N', 'integer']],
    summary:
      'Draws a pie about (X, Y), with RADIUS in x units and sectors in proportion to V(1) ... V(N). ' +
      'They take the fillings of LSTCOL in turn, and one with a negative value is pulled out.',
    body(ghost, x, y, radius, values, count) {
      requirePositive('RADIUS', radius);
      requireRange('N', count, 1);
      drawPie(ghost, x, y, radius, elementsOf('V', values, 1, count));
    },
  }),
  routine({
    name: 'PIEANG',
    parameters: [['ANGLE', 'real']],
    summary: 'Starts the first sector of later pies ANGLE anticlockwise from the right.',
    body: ({ state }, angle) => void (state.chart.pieAngle = radiansOf(state, angle)),
  }),
  routine({
    name: 'PIELBL',
    parameters: LABELS,
    summary: 'Labels the N sectors of the last pie from the CHARACTER array LABELS.',
    body: (ghost, labels, count) => labelPie(ghost, labelsOf(ghost, labels, count)),
  }),
  routine({
    name: 'PIELBM',
    parameters: [['METHOD', 'integer']],
    summary: 'Puts the labels of a pie 1 along its radii, as a job starts, or 2 outside it at the ends of lines.',
    body({ state }, method) {
      requireRange('METHOD', method, 1, 2);
      state.chart.labelsPieOutside = method === 2;
    },
  }),
  keyRoutine(
    'HCHTKY',
    0,
    'Divides a rectangle into N boxes from XMIN, each with a label and the next filling of LSTCOL.',
  ),
  keyRoutine('VCHTKY', 1, 'As HCHTKY, with the boxes from YMIN.'),
];
