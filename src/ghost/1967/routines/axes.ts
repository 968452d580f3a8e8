import type { Stroke } from '../../../devices/frame.js';
import { MOST_LABELS, standardStep, tickCount, ticksEvery, type Tick } from '../../../drawing/axes/ticks.js';
import { DIRECTIONS, lineAlong, type Direction } from '../../../drawing/geometry.js';
import { requireRange, shown } from '../../../drawing/library/bad-call.js';
import { routine, type Ghost1967, type Routine1967 } from '../ghost.js';
import { drawFigure } from '../pen.js';
import { axisOf, drawRulers, type Ruler } from '../scales.js';
import { requireMapping, selectedRegion } from '../spaces.js';
import type { State1967 } from '../state.js';

/** Along x, then along y. */
type Ticks = readonly (readonly Tick[])[];

const INTERVALS = [
  ['DX', 'real'],
  ['DY', 'real'],
] as const;
const MOST_GRATICULE_LINES = 100;

function ticksFor(ghost: Ghost1967, most: number, intervals?: readonly number[]): Ticks {
  requireMapping(ghost.state);
  intervals?.forEach((interval, direction) => requireRange(INTERVALS[direction][0], interval, 0));
  return DIRECTIONS.map((direction) => {
    const axis = axisOf(ghost.state, direction);
    const [interval, name] = [intervals?.[direction], INTERVALS[direction][0]];
    if (interval !== undefined && tickCount(axis, interval) <= most) return ticksEvery(axis, interval);
    // The report has too many labels give way silently, but names no remedy for too many lines.
    if (interval === 0 || (interval !== undefined && most === MOST_GRATICULE_LINES)) {
      ghost.warn(
        `${name} is ${shown(interval)}, which would make more than ${most} marks`,
        name,
        'a standard interval is used',
      );
    }
    return ticksEvery(axis, standardStep(axis));
  });
}

/** A line right across the region, along x or y. */
function lineAcross(state: State1967, direction: Direction, place: number): Stroke {
  return lineAlong(direction, selectedRegion(state), place);
}

function drawGraticule(ghost: Ghost1967, [across, up]: Ticks): void {
  drawFigure(ghost, [
    ...across.map(({ value }) => lineAcross(ghost.state, 1, value)),
    ...up.map(({ value }) => lineAcross(ghost.state, 0, value)),
  ]);
}

function drawScales(ghost: Ghost1967, ticks: Ticks): void {
  const { left, right, bottom, top } = selectedRegion(ghost.state);
  const rulersOn = (...lines: number[]): Ruler[] =>
    DIRECTIONS.map((direction) => ({ direction, line: lines[direction], ticks: ticks[direction] }));
  drawRulers(ghost, rulersOn(bottom, left), rulersOn(top, right));
}

function drawAxes(ghost: Ghost1967, ticks: Ticks): void {
  const { left, right, bottom, top } = selectedRegion(ghost.state);
  const cutsRegion = [Math.sign(bottom) * Math.sign(top) <= 0, Math.sign(left) * Math.sign(right) <= 0];
  const directions = DIRECTIONS.filter((direction) => cutsRegion[direction]);
  if (directions.length === 0) return drawScales(ghost, ticks);
  drawFigure(
    ghost,
    directions.map((direction) => lineAcross(ghost.state, direction, 0)),
  );
  drawRulers(
    ghost,
    directions.map((direction) => ({ direction, line: 0, ticks: ticks[direction] })),
  );
}

/** A routine that chooses its own intervals, and its twin that is given them. */
function pair(
  [name, twin]: [string, string],
  most: number,
  draw: (ghost: Ghost1967, ticks: Ticks) => void,
  summary: string,
): Routine1967[] {
  return [
    routine({ name, parameters: [], section: '7', summary, body: (ghost) => draw(ghost, ticksFor(ghost, most)) }),
    routine({
      name: twin,
      parameters: INTERVALS,
      section: '7',
      summary:
        `As ${name}, at the multiples of DX and DY. ` +
        `An interval that gives more than ${most} is replaced by a standard one.`,
      body: (ghost, ...intervals) => draw(ghost, ticksFor(ghost, most, intervals)),
    }),
  ];
}

export const AXIS_ROUTINES = [
  ...pair(
    ['AXES', 'AXESSI'],
    MOST_LABELS,
    drawAxes,
    'Draws and labels whichever of the axes cross the region. If neither does, acts as SCALES.',
  ),
  ...pair(
    ['SCALES', 'SCALSI'],
    MOST_LABELS,
    drawScales,
    "Marks round values on the region's edges, and labels them below and on the left.",
  ),
  ...pair(
    ['GRATIC', 'GRATSI'],
    MOST_GRATICULE_LINES,
    drawGraticule,
    'Rules a grid over the region, at the values that SCALES marks.',
  ),
];
