import type { Point, Stroke } from '../../../devices/frame.js';
import { ARITHMETIC_MEAN, flattened, HARMONIC_MEAN, uniformCurveThrough } from '../../../drawing/curves/curves.js';
import { graphOf } from '../../../drawing/curves/function-graph.js';
import { surveyOf } from '../../../drawing/curves/function-range.js';
import { clamped, DIRECTIONS, isSamePoint, sum, turned, upright, withoutRepeats } from '../../../drawing/geometry.js';
import { BadCall, elementsOf, pointsOf, requireRange, shown } from '../../../drawing/library/bad-call.js';
import { POINTS, SPAN } from '../../parameters.js';
import { characterNumbered } from '../characters.js';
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
} from '../mapping.js';
import { drawLines, drawPath, fill, liftPenTo } from '../pen.js';
import { THOUSANDTH, type State80 } from '../state.js';
import { letter } from '../typewriter.js';

const MARKER = ['NC', 'integer'] as const;
/** How far the cap of an error bar reaches on each side. */
const CAP_REACH = 8 * THOUSANDTH;

/** Data on the sheet. They settle any range that the map has left open. */
function placedData(ghost: Ghost80, points: Stroke): Point[] {
  fitRangesTo(ghost.state, points);
  return placed(ghost, points);
}

/** The sign is disregarded, and 0 stands for the last marker. */
function markerCode({ marker }: State80, code: number): number {
  const chosen = Math.abs(code) || marker;
  characterNumbered(chosen, 'NC');
  return chosen;
}

function drawMarkers(ghost: Ghost80, points: Stroke, code: number): void {
  const { state } = ghost;
  const character = characterNumbered(code, 'NC');
  const style = { ...state.text, underlines: 0, stretch: 1 };
  state.marker = code;
  for (const point of points) letter(ghost, character, point, style, { isMarker: true });
}

function drawOutline(ghost: Ghost80, outline: Stroke, isClosed: boolean): void {
  if (isClosed) fill(ghost, outline, ghost.state.filling);
  drawPath(ghost, [withoutRepeats(outline)]);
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

function curveRoutine(name: string, isClosed: boolean, summary: string): Routine80 {
  return routine({
    name,
    parameters: POINTS,
    summary,
    body(ghost, xs, ys, m, n) {
      const given = pointsOf(xs, ys, m, n);
      requireOnScale(ghost.state, given, m);
      const points = withoutRepeats(placedData(ghost, given));
      if (isClosed && points.length > 1 && isSamePoint(points[0], points[points.length - 1])) points.pop();
      const arcs = points.length < 2 ? [] : uniformCurveThrough(points, isClosed, ghost.state.blend);
      drawOutline(ghost, arcs.length === 0 ? points : flattened(arcs, viewOf(ghost)), isClosed);
    },
  });
}

function drawFunction(ghost: Ghost80, f: (x: number) => number): void {
  const { state } = ghost;
  requireMapping(state, [0]);
  const { left, right } = upright(userWindow(state));
  if (left >= right) throw new BadCall('the window lies outside the map');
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
  drawPath(ghost, pieces);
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
      'Draws character NC at points M to N. NC = 0 repeats the last marker, at first 232. Its sign is disregarded.',
    body(ghost, xs, ys, m, n, given) {
      const code = markerCode(ghost.state, given);
      const points = placedData(ghost, pointsOf(xs, ys, m, n));
      drawMarkers(ghost, points, code);
      liftPenTo(ghost.state, points[points.length - 1]);
    },
  }),
  routine({
    name: 'PTGRAF',
    parameters: [...POINTS, MARKER],
    summary: 'PTJOIN and PTPLOT together. If NC is negative, closes the figure.',
    body(ghost, xs, ys, m, n, given) {
      const code = markerCode(ghost.state, given);
      const points = placedData(ghost, pointsOf(xs, ys, m, n));
      drawPolygon(ghost, points, given < 0);
      drawMarkers(ghost, points, code);
    },
  }),
  routine({
    name: 'MARKER',
    parameters: [MARKER],
    summary: 'Draws character NC at the pen. NC = 0 repeats the last marker.',
    body: (ghost, code) => drawMarkers(ghost, [ghost.state.pen], markerCode(ghost.state, code)),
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
    body: drawFunction,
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
      const code = markerCode(ghost.state, given);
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
