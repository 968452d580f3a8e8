// Axes, scales and graticules. All of them span the window.
import type { Stroke } from '../../devices/frame.js';
import { EDGE_SLACK } from '../../drawing/clip.js';
import {
  clamped,
  DIRECTIONS,
  endsOf,
  lineAlong,
  mappedRectangle,
  pointAlong,
  widthOf,
  type Direction,
  type Rectangle,
} from '../../drawing/geometry.js';
import { BadCall, shown } from '../../drawing/library/bad-call.js';
import type { Ghost80 } from './ghost.js';
import { evenGraduation, logarithmicGraduation, type ScaleMark, type Graduation } from './graduation.js';
import { coordinateOfUser, coordinateOnSheet, isUsableRange, onSheet, requireMapping, userWindow } from './mapping.js';
import { drawLines } from './pen.js';
import { UNIT, type State80, type TextStyle } from './state.js';
import { inscribe } from './typewriter.js';

/** What a call asks for in one direction. A step of 0 is automatic. */
export interface RulerRequest {
  readonly direction: Direction;
  readonly step: number;
  readonly isLogarithmic: boolean;
}

/** `keepsStyle` is for the routines that are given a step: they label in the program's own style of text. */
export type RulerDrawing = (ghost: Ghost80, requests: readonly RulerRequest[], keepsStyle: boolean) => void;

/** How far a tick reaches on each side of its line, as a fraction of the window. */
const TICK_REACH = { major: 0.008, minor: 0.005 };
/** The size of labels in a window as wide as the unit square. */
const LABEL_SIZE = 12.5;
/** Beyond so many decades, x and y have no digits but 1, and a graticule no lines but those. */
const MOST_DECADES = [6, 4];

interface Ruler extends Graduation, RulerRequest {
  /** Its other coordinate, on the sheet. */
  readonly line: number;
  /** The window, upright. */
  readonly region: Rectangle;
}

function across(direction: Direction): Direction {
  return direction === 0 ? 1 : 0;
}

function regionOf(state: State80): Rectangle {
  requireMapping(state);
  const window = userWindow(state);
  for (const direction of DIRECTIONS) {
    const [from, to] = endsOf(window, direction);
    if (!isUsableRange({ ...state.ranges[direction], from, to }))
      throw new BadCall('the window lies outside the map', undefined, 'CALL WINFOL makes it follow the map again');
  }
  return mappedRectangle(window, (point) => onSheet(state, point));
}

function rulerFor({ state }: Ghost80, request: RulerRequest, region: Rectangle, line: number): Ruler {
  const { direction } = request;
  const [from, to] = endsOf(userWindow(state), direction);
  const isLogarithmic = request.isLogarithmic && Math.min(from, to) > 0;
  const graduation = isLogarithmic
    ? logarithmicGraduation(from, to, MOST_DECADES[direction])
    : evenGraduation(from, to, request.step, state.mostIntervals);
  state.lastAxes[direction] = {
    ...graduation,
    isLogarithmic,
    line: coordinateOfUser(state, across(direction), line),
    values: graduation.divisions.map(({ value }) => value),
  };
  return { ...graduation, direction, isLogarithmic, line, region };
}

function ticksOf(state: State80, { direction, divisions, region }: Ruler, line: number): Stroke[] {
  const [start, end] = endsOf(region, across(direction));
  return divisions.map(({ value, isMajor }) => {
    const [position, reach] = [coordinateOnSheet(state, direction, value), TICK_REACH[isMajor ? 'major' : 'minor']];
    return [-1, 1].map((side) => pointAlong(direction, position, line + side * reach * (end - start)));
  });
}

/** In cells along and lines up from a mark: where its label starts, and where a power of ten would. */
function offsetsOf(ruler: Ruler, isFlipped: boolean, label: string): [label: number[], power: number[]] {
  const { direction, width, isLogarithmic } = ruler;
  if (direction === 0) {
    const [start, powerStart] = isLogarithmic ? [-1, label === '' ? -1 : 1] : [-width / 2, 0];
    return [
      [start, isFlipped ? 1.5 : -2],
      [powerStart, isFlipped ? 3 : -3.5],
    ];
  }
  const padding = isLogarithmic || label.includes('.') ? 0 : width + 1 - label.length;
  const start = isFlipped ? (isLogarithmic ? 1 : 2) : -width - 2;
  return [
    [start + padding, 0],
    [(isFlipped ? start + width + 2 : start - 4) - (isLogarithmic && label === '' ? 2 : 0), 0],
  ];
}

/** The multiplier stands two thirds of the way along, or along the part of an axis that is beyond its origin. */
function placeOfPower({ divisions, step }: Ruler, origin?: number): number {
  const [first, last] = [divisions[0].value, divisions[divisions.length - 1].value];
  const from = origin === undefined || last <= 0 ? first : Math.max(first, 0);
  const place = Math.trunc(Math.round((from + 2 * last) / step) / 3) * step;
  return clamped(place + (first < 0 ? (origin ?? 0) : 0), first, last);
}

function drawRuler(ghost: Ghost80, ruler: Ruler, keepsStyle: boolean, origin?: number, isCrossed = false): void {
  const { state, sheet } = ghost;
  const { direction, line, region, divisions } = ruler;
  drawLines(ghost, [lineAlong(direction, region, line), ...ticksOf(state, ruler, line)], { within: sheet.area });
  if (!state.labelsAxes) return;
  const size = clamped(Math.floor((LABEL_SIZE * widthOf(region)) / UNIT - 1e-6), 1, 255);
  const style: TextStyle = keepsStyle ? state.text : { ...state.text, size, angle: 0, tilt: 0, stretch: 1 };
  const write = ({ value, label = '', power }: Omit<ScaleMark, 'isMajor'>): void => {
    const point = pointAlong(direction, coordinateOnSheet(state, direction, value), line);
    const [labelAt, powerAt] = offsetsOf(ruler, state.areLabelsFlipped[direction], label);
    inscribe(ghost, label, point, { style, cells: labelAt[0], lines: labelAt[1] });
    if (power !== undefined) inscribe(ghost, '×10', point, { style, cells: powerAt[0], lines: powerAt[1], power });
  };
  const isAtOrigin = (value: number): boolean =>
    origin !== undefined && Math.abs(value - origin) <= 1e-4 * (ruler.isLogarithmic ? value : ruler.step);
  for (const division of divisions)
    write(isCrossed && isAtOrigin(division.value) ? { ...division, label: undefined } : division);
  if (ruler.power !== undefined) write({ value: placeOfPower(ruler, origin), power: ruler.power });
}

/** Axes cross at the origin that AXORIG sets, even if it is off the map. */
export const drawAxes: RulerDrawing = (ghost, requests, keepsStyle) => {
  const { state, sheet } = ghost;
  const region = regionOf(state);
  const lows = DIRECTIONS.map((direction) => Math.min(...endsOf(userWindow(state), direction)));
  const isOffScale = (each: Direction): boolean => state.ranges[each].isLogarithmic && state.axisOrigin[each] <= 0;
  const origin = DIRECTIONS.map((direction) => (isOffScale(direction) ? lows : state.axisOrigin)[direction]);
  for (const request of requests) {
    const other = across(request.direction);
    const line = coordinateOnSheet(state, other, origin[other]);
    if (line !== clamped(line, ...endsOf(sheet.area, other))) {
      const [name, otherName] = [request.direction, other].map((direction) => 'xy'[direction]);
      const message = `the ${name} axis lies off the sheet, at ${otherName} = ${shown(origin[other])}`;
      ghost.warn(message, undefined, 'CALL AXORIG moves it, and SCALES keeps to the edges of the window');
    }
    // A label is left out where the other axis would run through it.
    const [low, high] = endsOf(region, other);
    const isCrossed =
      requests.length > 1 && (state.areLabelsFlipped[request.direction] ? high - line : line - low) > EDGE_SLACK;
    drawRuler(ghost, rulerFor(ghost, request, region, line), keepsStyle, origin[request.direction], isCrossed);
  }
};

/** A scale is an axis along the bottom or the left of the window, with its ticks repeated on the far side. */
export const drawScales: RulerDrawing = (ghost, requests, keepsStyle) => {
  const { state, sheet } = ghost;
  const region = regionOf(state);
  for (const request of requests) {
    const [near, far] = endsOf(region, across(request.direction));
    const ruler = rulerFor(ghost, request, region, near);
    drawRuler(ghost, ruler, keepsStyle);
    drawLines(ghost, ticksOf(state, ruler, far), { within: sheet.area });
  }
};

export const drawGraticule: RulerDrawing = (ghost, requests) => {
  const { state, sheet } = ghost;
  const region = regionOf(state);
  for (const request of requests) {
    const { direction } = request;
    const edges = endsOf(region, across(direction));
    const ruler = rulerFor(ghost, request, region, edges[0]);
    const isSparse = ruler.isLogarithmic && ruler.stride - 1 > MOST_DECADES[1];
    const ruled = ruler.divisions.filter(({ isMajor }) => isMajor || !isSparse);
    const lines = ruled.map(({ value }) =>
      lineAlong(across(direction), region, coordinateOnSheet(state, direction, value)),
    );
    const ticks = isSparse ? edges.flatMap((edge) => ticksOf(state, ruler, edge)) : [];
    drawLines(ghost, [...lines, ...ticks], { within: sheet.area });
  }
};
