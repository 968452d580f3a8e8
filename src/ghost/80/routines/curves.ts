import type { Point, Stroke } from '../../../devices/frame.js';
import { clipStroke, EDGE_SLACK } from '../../../drawing/clip.js';
import {
  ARITHMETIC_MEAN,
  flattened,
  HARMONIC_MEAN,
  uniformCurveThrough,
  type Arc,
} from '../../../drawing/curves/curves.js';
import { graphOf } from '../../../drawing/curves/function-graph.js';
import { surveyOf } from '../../../drawing/curves/function-range.js';
import {
  clamped,
  DIRECTIONS,
  endsOf,
  isSamePoint,
  sum,
  turned,
  upright,
  withoutRepeats,
} from '../../../drawing/geometry.js';
import {
  BadCall,
  elementsOf,
  mustBe,
  notFinite,
  pointsOf,
  requireRange,
  shown,
} from '../../../drawing/library/bad-call.js';
import { POINTS, SPAN } from '../../parameters.js';
import { characterIn, FIRST_CODE } from '../characters.js';
import { routine, type Ghost80, type Routine80 } from '../ghost.js';
import {
  coordinateOfUser,
  coordinateOnSheet,
  evened,
  fitRangesTo,
  isAutomatic,
  placed,
  requireMapping,
  unevened,
  userWindow,
  viewOf,
  windowOnSheet,
} from '../mapping.js';
import { drawLines, drawPath, fill, isOutlined, liftPenTo } from '../pen.js';
import { THOUSANDTH, type State80, type TextStyle } from '../state.js';
import { drawMarker } from '../typewriter.js';

const MOST_STEPS = 100_000;
const MARKER = ['NC', 'integer'] as const;
/** How far the cap of an error bar reaches on each side. */
const CAP_REACH = 8 * THOUSANDTH;

/** Data on the sheet. They settle any range that the map has left open. */
export function placedData(ghost: Ghost80, points: Stroke): Point[] {
  fitRangesTo(ghost.state, points);
  return placed(ghost, points);
}

/** The sign is disregarded, and 0 stands for the last marker. The codes before the blank draw nothing. */
function markerOf({ marker, text, filling }: State80, given: number): { code: number; character: string } {
  const code = Math.abs(given) || marker;
  const isBlank = code < FIRST_CODE && (text.set === undefined || filling !== 0);
  return { code, character: isBlank ? ' ' : characterIn(markerStyle(text), code, 'NC') };
}

function markerStyle(text: TextStyle): TextStyle {
  return { ...text, font: 0, letterCase: undefined, underlines: 0, stretch: 1 };
}

function drawMarkers(ghost: Ghost80, points: Stroke, { code, character }: ReturnType<typeof markerOf>): void {
  const style = markerStyle(ghost.state.text);
  ghost.state.marker = code;
  if (character !== ' ') for (const point of points) drawMarker(ghost, character, point, style);
}

function drawOutline(ghost: Ghost80, outline: Stroke, isClosed: boolean): void {
  const { state } = ghost;
  if (isClosed) fill(ghost, outline, state.filling);
  if (!isClosed || isOutlined(state, state.filling)) drawPath(ghost, [withoutRepeats(outline)]);
  else liftPenTo(state, outline[outline.length - 1]);
}

function drawPolygon(ghost: Ghost80, points: Stroke, isClosed: boolean): void {
  drawOutline(ghost, isClosed ? [...points, points[0]] : points, isClosed);
}

/** A point at the far end of a logarithmic scale would throw the curve about, so there must be none. */
function requireOnScale({ ranges }: State80, points: Stroke, first: number): void {
  for (const direction of DIRECTIONS.filter((each) => ranges[each].isLogarithmic)) {
    const [bad, name] = [points.findIndex((point) => point[direction] <= 0), POINTS[direction][0]];
    if (bad < 0) continue;
    const value = shown(points[bad][direction]);
    throw new BadCall(`${name}(${first + bad}) is ${value}, but must be greater than 0 on a logarithmic scale`, name);
  }
}

/** The library goes straight to and from a point at which the curve has no direction. */
function straightAtCusp(arc: Arc): Arc {
  const [start, leaving, arriving, end] = arc;
  return isSamePoint(start, leaving) || isSamePoint(arriving, end) ? [start, start, end, end] : arc;
}

function drawCurve(ghost: Ghost80, given: Stroke, isClosed: boolean): void {
  const points = withoutRepeats(placedData(ghost, given));
  if (isClosed && points.length > 1 && isSamePoint(points[0], points[points.length - 1])) points.pop();
  const arcs = points.length < 2 ? [] : uniformCurveThrough(points, isClosed, ghost.state.blend).map(straightAtCusp);
  drawOutline(ghost, arcs.length === 0 ? points : flattened(arcs, viewOf(ghost)), isClosed);
}

function curveRoutine(name: string, isClosed: boolean, summary: string): Routine80 {
  return routine({
    name,
    parameters: POINTS,
    summary,
    body(ghost, xs, ys, m, n) {
      const given = pointsOf(xs, ys, m, n);
      requireOnScale(ghost.state, given, m);
      drawCurve(ghost, given, isClosed);
    },
  });
}

/** The graph across the window, or between two values of x, in pieces from left to right. */
function graphOfFunction(ghost: Ghost80, f: (x: number) => number, limits?: number[]): Stroke[] {
  const { state } = ghost;
  if (limits !== undefined && isAutomatic(state.ranges[0])) {
    const [range, other] = state.ranges;
    const open = { ...state, ranges: [range, { ...other, from: 1, to: 2 }] as const };
    fitRangesTo(
      open,
      limits.map((x) => [x, 1]),
    );
    state.ranges = [open.ranges[0], other];
  }
  requireMapping(state, [0]);
  const window = upright(userWindow(state));
  const [left, right] = [Math.min, Math.max].map((end) =>
    clamped(end(...(limits ?? endsOf(window, 0))), window.left, window.right),
  );
  if (left >= right) throw new BadCall('no part of the window lies between the limits of x');
  // The function may call GHOST, and the graph keeps to the map that it began with.
  const map = { ...state };
  const [start, end] = [left, right].map((x) => coordinateOnSheet(map, 0, x)).sort((one, other) => one - other);
  const scaledAt = (length: number, scale: (y: number) => number): number => {
    const y = f(clamped(coordinateOfUser(map, 0, length), left, right));
    return Number.isFinite(y) && (y > 0 || !map.ranges[1].isLogarithmic) ? scale(y) : NaN;
  };
  if (isAutomatic(map.ranges[1])) {
    // On a logarithmic scale, it is the logarithm that has peaks and poles.
    const range = map.ranges[1];
    const survey = surveyOf((length) => scaledAt(length, (y) => evened(range, y)), start, end);
    fitRangesTo(
      map,
      survey.map(([length, y]) => [coordinateOfUser(map, 0, length), unevened(range, y)]),
    );
    state.ranges = map.ranges;
  }
  const heightAt = (length: number): number => scaledAt(length, (y) => coordinateOnSheet(map, 1, y));
  const pieces = graphOf(heightAt, start, end, viewOf(ghost));
  if (pieces.length === 0)
    throw new BadCall(`FUNXN has no value to plot from ${shown(left)} to ${shown(right)}`, 'FUNXN');
  return pieces;
}

/** The piece of a graph that passes over one x, as far each way as it stays in the window. */
function drawBranch(ghost: Ghost80, f: (x: number) => number, start: number): void {
  const pieces = graphOfFunction(ghost, f).flatMap((piece) => clipStroke(piece, windowOnSheet(ghost)));
  const x = coordinateOnSheet(ghost.state, 0, start);
  const branch = pieces.find((piece) => x >= piece[0][0] - EDGE_SLACK && x <= piece[piece.length - 1][0] + EDGE_SLACK);
  if (branch === undefined) throw new BadCall(`the graph is outside the window at x = ${shown(start)}`, 'X');
  drawPath(ghost, [branch]);
}

/** The sign of the step is disregarded, and the last one is cut short at the end. */
function valuesFrom(first: number, step: number, last: number): number[] {
  const count = Math.ceil(Math.abs((last - first) / step) - 1e-4);
  if (!(count <= MOST_STEPS)) throw mustBe(`large enough to reach TLAST in ${MOST_STEPS} steps`, 'STEP', step);
  return [
    ...Array.from({ length: count }, (_, index) => first + index * Math.abs(step) * Math.sign(last - first)),
    last,
  ];
}

export const CURVE_ROUTINES = [
  routine({
    name: 'PTJOIN',
    parameters: [...POINTS, ['K', 'integer']],
    summary: 'Joins points M to N by straight lines. If K is negative, closes the figure.',
    body: (ghost, xs, ys, m, n, k) => drawPolygon(ghost, placedData(ghost, pointsOf(xs, ys, m, n)), k < 0),
  }),
  routine({
    name: 'PTPLOT',
    parameters: [...POINTS, MARKER],
    summary:
      'Draws character NC at points M to N. NC = 0 repeats the last marker, at first 232, and 1 to 31 draw none. ' +
      'Under FILCOL, it first fills the polygon through the points.',
    body(ghost, xs, ys, m, n, given) {
      const code = markerOf(ghost.state, given);
      const points = placedData(ghost, pointsOf(xs, ys, m, n));
      if (given === -1 && ghost.state.isMixed) return drawPolygon(ghost, points, false);
      fill(ghost, points, ghost.state.filling);
      drawMarkers(ghost, points, code);
      liftPenTo(ghost.state, points[points.length - 1]);
    },
  }),
  routine({
    name: 'PTGRAF',
    parameters: [...POINTS, MARKER],
    summary: 'PTJOIN and PTPLOT together. If NC is negative, closes the figure.',
    body(ghost, xs, ys, m, n, given) {
      const code = markerOf(ghost.state, given);
      const points = placedData(ghost, pointsOf(xs, ys, m, n));
      drawPolygon(ghost, points, given < 0);
      drawMarkers(ghost, points, code);
    },
  }),
  routine({
    name: 'MARKER',
    parameters: [MARKER],
    summary: 'Chooses the marker that NC = 0 stands for in later calls. It draws nothing.',
    body: ({ state }, code) => void (state.marker = markerOf(state, code).code),
  }),
  curveRoutine('CURVEO', false, 'Draws a smooth open curve through points M to N, with no curvature at its ends.'),
  curveRoutine('CURVEC', true, 'Draws a smooth closed curve through points M to N.'),
  routine({
    name: 'CURVEM',
    parameters: [['METHOD', 'integer']],
    summary:
      "Chooses a curve's tangent at each point: 1, the mean of the two chords, as a job starts; or 2, " +
      'their harmonic mean, which never overshoots.',
    body({ state }, method) {
      requireRange('METHOD', method, 1, 2);
      state.blend = method === 1 ? ARITHMETIC_MEAN : HARMONIC_MEAN;
    },
  }),
  routine({
    name: 'GRAPHF',
    parameters: [['FUNXN', 'function']],
    summary: 'Draws an EXTERNAL function of one REAL argument across the window, broken at each pole or jump.',
    body: (ghost, f) => drawPath(ghost, graphOfFunction(ghost, f)),
  }),
  routine({
    name: 'GRAPHX',
    parameters: [
      ['FUNXN', 'function'],
      ['X1', 'real'],
      ['X2', 'real'],
    ],
    summary: 'As GRAPHF, between X1 and X2.',
    body: (ghost, f, ...limits) => drawPath(ghost, graphOfFunction(ghost, f, limits)),
  }),
  routine({
    name: 'GRAPHC',
    parameters: [
      ['FUNXN', 'function'],
      ['X', 'real'],
    ],
    summary: 'As GRAPHF, from X in each direction until the graph leaves the window.',
    body: drawBranch,
  }),
  routine({
    name: 'LINEF',
    parameters: [
      ['FUNX', 'function'],
      ['FUNY', 'function'],
      ['TFIRST', 'real'],
      ['STEP', 'real'],
      ['TLAST', 'real'],
    ],
    summary: 'Draws a smooth curve through (FUNX(T), FUNY(T)), for T from TFIRST to TLAST by STEP.',
    body(ghost, x, y, ...range) {
      const points = valuesFrom(...range).map((t): Point => {
        const point: Point = [x(t), y(t)];
        const bad = point.findIndex((value) => !Number.isFinite(value));
        if (bad >= 0) throw notFinite(['FUNX', 'FUNY'][bad], point[bad], shown(t));
        return point;
      });
      drawCurve(ghost, points, false);
    },
  }),
  routine({
    name: 'ERRBAR',
    parameters: [
      ['XV', 'reals'],
      ['YV', 'reals'],
      ['BELOW', 'reals'],
      ['ABOVE', 'reals'],
      ...SPAN,
      MARKER,
      ['KIND', 'integer'],
    ],
    summary:
      'As PTPLOT, with errors that reach BELOW under each point and ABOVE over it. ' +
      'KIND is 1 for bars with caps, 2 for caps alone and 0 for neither. Negative, the errors are in x.',
    body(ghost, xs, ys, below, above, m, n, given, kind) {
      const code = markerOf(ghost.state, given);
      const centres = pointsOf(xs, ys, m, n);
      const ends = [elementsOf('BELOW', below, m, n).map((error) => -error), elementsOf('ABOVE', above, m, n)].map(
        (errors) => centres.map((centre, index) => sum(centre, kind < 0 ? [errors[index], 0] : [0, errors[index]])),
      );
      fitRangesTo(ghost.state, kind === 0 ? centres : [...centres, ...ends.flat()]);
      const points = placed(ghost, centres);
      if (kind !== 0) {
        const [lows, highs] = ends.map((side) => placed(ghost, side));
        const reach: Point = kind < 0 ? [0, CAP_REACH] : [CAP_REACH, 0];
        const caps = [...lows, ...highs].map((end) => [sum(end, turned(reach, 0, -1)), sum(end, reach)]);
        if (Math.abs(kind) === 1)
          drawLines(
            ghost,
            lows.map((low, index) => [low, highs[index]]),
          );
        drawLines(ghost, caps, { isSolid: true });
      }
      drawMarkers(ghost, points, code);
      liftPenTo(ghost.state, points[points.length - 1]);
    },
  }),
];
