import {
  boundsOf,
  difference,
  DIRECTIONS,
  endsOf,
  heightOf,
  isUsableSpan,
  rectangle,
  scaledRectangle,
  upright,
  widthOf,
  type Direction,
  type Rectangle,
} from '../../../drawing/geometry.js';
import { BadCall, mustBe, requireRange, shown } from '../../../drawing/library/bad-call.js';
import { EDGES, PLACE } from '../../parameters.js';
import { routine, type Routine80 } from '../ghost.js';
import { isUsableRange, placed, placedPoint, radiansOf } from '../mapping.js';
import { LONGEST_SIDE } from '../paper.js';
import { UNIT, type MapRange } from '../state.js';
import { placeOnPage } from '../typewriter.js';

const MOST_MASKS = 20;
/** In units. Nothing could be seen in a smaller viewport. */
const SMALLEST_SIDE = 1e-5;

function badSpan(edges: Rectangle, direction: Direction, problem: string): BadCall {
  const [[first], [second]] = EDGES.slice(2 * direction);
  const [from, to] = endsOf(edges, direction);
  return new BadCall(`${first} is ${shown(from)} and ${second} is ${shown(to)}, which ${problem}`, second).dueOnlyTo(
    first,
    second,
  );
}

/** An area that is given in units, in millimetres. */
function areaOfSheet(edges: Parameters<typeof rectangle>): Rectangle {
  edges.forEach((edge, index) => requireRange(EDGES[index][0], edge, -LONGEST_SIDE, LONGEST_SIDE));
  return scaledRectangle(rectangle(...edges), UNIT);
}

function rangeOf(edges: Rectangle, direction: Direction, isLogarithmic: boolean): MapRange {
  const [from, to] = endsOf(edges, direction);
  const range = { from, to, isLogarithmic };
  if (from === to || isUsableRange(range)) return range;
  const bad = isLogarithmic ? [from, to].findIndex((end) => end <= 0) : -1;
  const names = EDGES.slice(2 * direction, 2 * direction + 2).map(([name]) => name);
  if (bad >= 0) throw mustBe('greater than 0 on a logarithmic scale', names[bad], [from, to][bad]).dueOnlyTo(...names);
  throw badSpan(edges, direction, 'are too close or too large to map');
}

function mapRoutine(name: string, isLogarithmic: readonly [x: boolean, y: boolean], summary: string): Routine80 {
  return routine({
    name,
    parameters: EDGES,
    summary,
    body({ state }, ...given) {
      const edges = rectangle(...given);
      state.ranges = [rangeOf(edges, 0, isLogarithmic[0]), rangeOf(edges, 1, isLogarithmic[1])];
      state.rotation = state.shift = undefined;
    },
  });
}

function angleUnit(name: string, radians: number, summary: string): Routine80 {
  return routine({ name, parameters: [], summary, body: ({ state }) => void (state.radiansInUnit = radians) });
}

export const MAPPING_ROUTINES = [
  routine({
    name: 'PSPACE',
    parameters: EDGES,
    summary:
      'Sets the viewport, in the unit square. It starts as 0.1 to 0.95 each way. ' +
      `The sheet grows to hold it, up to ${LONGEST_SIDE}.`,
    body({ state }, ...edges) {
      const viewport = areaOfSheet(edges);
      const flat = [widthOf, heightOf].findIndex((side) => side(viewport) < SMALLEST_SIDE * UNIT);
      if (flat >= 0) throw badSpan(rectangle(...edges), DIRECTIONS[flat], 'leaves no room');
      state.viewport = viewport;
    },
  }),
  mapRoutine(
    'MAP',
    [false, false],
    "Sets the coordinates of the viewport's edges, at first 0 to 1, and ends ROTATE and LOCATE. " +
      'Equal limits are settled by the next curve: its range, and a tenth more at each end.',
  ),
  mapRoutine('MAPXL', [true, false], 'As MAP, with a logarithmic x scale.'),
  mapRoutine('MAPYL', [false, true], 'As MAP, with a logarithmic y scale.'),
  mapRoutine('MAPXYL', [true, true], 'As MAP, with both scales logarithmic.'),
  routine({
    name: 'WINDOW',
    parameters: EDGES,
    summary:
      'Clips lines, fills and markers to a rectangle, until WINFOL. Axes, borders, contours and surfaces fit it.',
    body({ state }, ...given) {
      const edges = rectangle(...given);
      const bad = DIRECTIONS.find((direction) => !isUsableSpan(...endsOf(edges, direction)));
      if (bad !== undefined) throw badSpan(edges, bad, 'are too close or too large for a window');
      state.window = upright(edges);
    },
  }),
  routine({
    name: 'WINFOL',
    parameters: [],
    summary: 'Makes the window follow the map, as it does at the start.',
    body: ({ state }) => void (state.window = undefined),
  }),
  routine({
    name: 'CSPACE',
    parameters: EDGES,
    summary: 'Sets a typewriter page in the unit square, and goes to its first cell. With no area, turns it off.',
    body({ state }, ...edges) {
      const page = upright(areaOfSheet(edges));
      state.page = widthOf(page) * heightOf(page) > 0 ? page : undefined;
      if (state.page !== undefined) placeOnPage(state, 1, 1);
    },
  }),
  routine({
    name: 'MASK',
    parameters: EDGES,
    summary: `Keeps later lines, fills and markers out of a rectangle, but not text. There may be ${MOST_MASKS} masks.`,
    body(ghost, left, right, bottom, top) {
      const { state } = ghost;
      if (state.masks.length === MOST_MASKS)
        throw new BadCall(`there are ${MOST_MASKS} masks already`, undefined, 'CALL UNMASK(0) removes them');
      const corners = placed(ghost, [
        [left, bottom],
        [right, top],
      ]);
      state.masks = [...state.masks, boundsOf(corners)];
    },
  }),
  routine({
    name: 'UNMASK',
    parameters: [['LEVEL', 'integer']],
    summary: 'Removes all but the first LEVEL masks.',
    body({ state }, level) {
      requireRange('LEVEL', level, 0);
      state.masks = state.masks.slice(0, level);
    },
  }),
  routine({
    name: 'LOCATE',
    parameters: PLACE,
    summary: "Shifts later drawing so that the pen's position falls on (X, Y).",
    body: (ghost, x, y) => void (ghost.state.shift = difference(placedPoint(ghost, x, y), ghost.state.pen)),
  }),
  routine({
    name: 'UNLOC',
    parameters: [],
    summary: 'Ends the shift.',
    body: ({ state }) => void (state.shift = undefined),
  }),
  routine({
    name: 'ROTATE',
    parameters: [['ANGLE', 'real']],
    summary: 'Turns later drawing anticlockwise on the sheet, about the pen. It replaces the last turn, and 0 ends it.',
    body({ state }, angle) {
      state.rotation = angle === 0 ? undefined : { centre: state.pen, angle: radiansOf(state, angle) };
    },
  }),
  angleUnit('DEGREE', Math.PI / 180, 'Takes later angles in degrees, as a job starts.'),
  angleUnit('RADIAN', 1, 'Takes later angles in radians.'),
  angleUnit('GRAD', Math.PI / 200, 'Takes later angles in hundredths of a right angle.'),
  angleUnit('QADRNT', Math.PI / 2, 'Takes later angles in right angles.'),
];
