// Axes, scales and graticules. All of them span the window.
import type { Stroke } from '../../devices/frame.js';
import { roomAlong, scaleLabels, type Scale } from '../../drawing/axes/axis-layout.js';
import { logarithmicTicks, type GradedTick } from '../../drawing/axes/log-ticks.js';
import { standardStep, tickCount, ticksEvery, type Axis } from '../../drawing/axes/ticks.js';
import {
  clamped,
  DIRECTIONS,
  endsOf,
  isUsableSpan,
  lineAlong,
  mappedRectangle,
  pointAlong,
  sum,
  type Direction,
  type Rectangle,
} from '../../drawing/geometry.js';
import { BadCall, shown } from '../../drawing/library/bad-call.js';
import type { Ghost80 } from './ghost.js';
import { coordinateOnSheet, isUsableRange, onSheet, requireMapping, userWindow } from './mapping.js';
import { drawLines } from './pen.js';
import { STANDARD_TEXT, THOUSANDTH, type State80 } from './state.js';
import { CELL, label, pitchOf } from './typewriter.js';

/** What a call asks for in one direction. A step of 0 is automatic. */
export interface RulerRequest {
  readonly direction: Direction;
  readonly step: number;
}

export const STEP_NAMES = ['DX', 'DY'] as const;
const MOST_TICKS = 1000;

/** How far a tick reaches on each side of its line. */
const TICK_REACH = 5 * THOUSANDTH;
const MINOR_TICK_REACH = TICK_REACH / 2;

interface Ruler extends Scale {
  readonly ticks: readonly (GradedTick & { readonly position: number })[];
}

function across(direction: Direction): Direction {
  return direction === 0 ? 1 : 0;
}

/** The window on the sheet, upright. */
function regionOf(state: State80): Rectangle {
  requireMapping(state);
  const window = userWindow(state);
  for (const direction of DIRECTIONS) {
    const [from, to] = endsOf(window, direction);
    if (!isUsableSpan(from, to) || !isUsableRange({ ...state.ranges[direction], from, to }))
      throw new BadCall('the window lies outside the map', undefined, 'CALL WINFOL makes it follow the map again');
  }
  return mappedRectangle(window, (point) => onSheet(state, point));
}

function ticksFor(ghost: Ghost80, { direction, step }: RulerRequest, region: Rectangle, size: number): Ruler['ticks'] {
  const { state } = ghost;
  const [from, to] = endsOf(userWindow(state), direction);
  const [start, end] = endsOf(region, direction);
  const axis: Axis = {
    from,
    to,
    hasRoom: roomAlong(direction, end - start, pitchOf({ ...STANDARD_TEXT, size }), CELL),
  };
  const { isLogarithmic } = state.ranges[direction];
  const isUsable = tickCount(axis, Math.abs(step)) <= MOST_TICKS;
  if (step !== 0 && !isUsable && !isLogarithmic) {
    const name = STEP_NAMES[direction];
    ghost.warn(
      `${name} is ${shown(step)}, which would make more than ${MOST_TICKS} marks`,
      name,
      'a standard step is used',
    );
  }
  const ticks = isLogarithmic
    ? logarithmicTicks(axis)
    : ticksEvery(axis, isUsable ? Math.abs(step) : standardStep(axis));
  return ticks.map((tick) => ({ ...tick, position: coordinateOnSheet(state, direction, tick.value) }));
}

function tickMarksOf({ direction, line, ticks }: Ruler): Stroke[] {
  return ticks.map(({ position, isMinor }) =>
    [-1, 1].map((side) => pointAlong(direction, position, line + side * (isMinor ? MINOR_TICK_REACH : TICK_REACH))),
  );
}

function drawRulers(ghost: Ghost80, rulers: readonly Ruler[], region: Rectangle, size: number): void {
  const { sheet } = ghost;
  const strokes = rulers.flatMap((ruler) => [lineAlong(ruler.direction, region, ruler.line), ...tickMarksOf(ruler)]);
  drawLines(ghost, strokes, { isSolid: true, within: sheet.area });
  const labelHeight = pitchOf({ ...STANDARD_TEXT, size });
  const room = { region, limits: sheet.areaForText, labelHeight, cellWidth: CELL };
  sheet.open()?.addBesideBorder(region, (isBordered) => {
    for (const { text, anchor, offset } of scaleLabels(rulers, { ...room, isBordered }))
      label(ghost, text, sum(anchor, offset), size);
  });
}

/** Axes cross at the origin that AXORIG sets. If that is off the map, they keep to the nearest edge of the window. */
export function drawAxes(ghost: Ghost80, requests: readonly RulerRequest[], size: number): void {
  const { state } = ghost;
  const region = regionOf(state);
  const rulers = requests.map((request): Ruler => {
    const { direction } = request;
    const other = across(direction);
    const [{ from, to }, origin] = [state.ranges[other], state.axisOrigin[other]];
    const place = coordinateOnSheet(state, other, origin);
    const isOnMap = origin >= Math.min(from, to) && origin <= Math.max(from, to);
    const line = isOnMap ? place : clamped(place, ...endsOf(region, other));
    return {
      direction,
      line,
      isFlipped: state.areLabelsFlipped[direction],
      ticks: ticksFor(ghost, request, region, size),
    };
  });
  drawRulers(ghost, rulers, region, size);
}

/** A scale is an axis along the bottom or the left of the window, with its ticks repeated on the far side. */
export function drawScales(ghost: Ghost80, requests: readonly RulerRequest[], size: number): void {
  const { state, sheet } = ghost;
  const region = regionOf(state);
  const pairs = requests.map((request): Ruler[] => {
    const { direction } = request;
    const [ticks, isFlipped] = [ticksFor(ghost, request, region, size), state.areLabelsFlipped[direction]];
    const edges = endsOf(region, across(direction));
    return (isFlipped ? edges.reverse() : edges).map((line) => ({ direction, line, isFlipped, ticks }));
  });
  drawRulers(
    ghost,
    pairs.map(([near]) => near),
    region,
    size,
  );
  drawLines(
    ghost,
    pairs.flatMap(([, far]) => tickMarksOf(far)),
    { isSolid: true, within: sheet.area },
  );
}

export function drawGraticule(ghost: Ghost80, requests: readonly RulerRequest[], size: number): void {
  const region = regionOf(ghost.state);
  const lines = requests.flatMap((request) =>
    ticksFor(ghost, request, region, size).map(({ position }) =>
      lineAlong(across(request.direction), region, position),
    ),
  );
  drawLines(ghost, lines);
}
