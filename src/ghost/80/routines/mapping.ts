import {
  boundsOf,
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
import { routine, switching, type Routine80 } from '../ghost.js';
import { isAutomatic, isUsableRange, onSheet, placed, placedPoint, radiansOf } from '../mapping.js';
import { LONGEST_SIDE } from '../paper.js';
import { liftPenTo } from '../pen.js';
import { NO_TRANSFORMATION, UNIT, type MapRange, type State80, type PictureTransform } from '../state.js';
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

/** Every change of the viewport, the map or the window takes the pen to the window's first corner. */
function homePen(state: State80): void {
  const { window, ranges, viewport, page, typing } = state;
  const isOwn = window !== undefined && !ranges.some(isAutomatic);
  liftPenTo(state, isOwn ? onSheet(state, [window.left, window.bottom]) : [viewport.left, viewport.bottom]);
  if (page !== undefined) state.typing = typing;
}

export function setViewport(state: State80, edges: Parameters<typeof rectangle>): void {
  const viewport = areaOfSheet(edges);
  const flat = [widthOf, heightOf].findIndex((side) => side(viewport) < SMALLEST_SIDE * UNIT);
  if (flat >= 0) throw badSpan(rectangle(...edges), DIRECTIONS[flat], 'leaves no room');
  state.viewport = viewport;
  state.transformation = NO_TRANSFORMATION;
  homePen(state);
}

export function setMap(
  state: State80,
  edges: Rectangle,
  isLogarithmic = state.ranges.map((each) => each.isLogarithmic),
): void {
  state.ranges = [rangeOf(edges, 0, isLogarithmic[0]), rangeOf(edges, 1, isLogarithmic[1])];
  state.transformation = NO_TRANSFORMATION;
  homePen(state);
}

export function setWindow(state: State80, edges: Rectangle): void {
  const bad = DIRECTIONS.find((direction) => !isUsableSpan(...endsOf(edges, direction)));
  if (bad !== undefined) throw badSpan(edges, bad, 'are too close or too large for a window');
  if (!state.hasOwnMap) setMap(state, edges);
  state.window = edges;
  homePen(state);
}

function mapRoutine(name: string, isLogarithmic: [x: boolean, y: boolean], summary: string): Routine80 {
  return routine({
    name,
    parameters: EDGES,
    summary,
    body({ state }, ...given) {
      setMap(state, rectangle(...given), isLogarithmic);
      state.hasOwnMap = true;
    },
  });
}

const FACTORS = [
  ['SX', 'real'],
  ['SY', 'real'],
] as const;

/** There is one centre for all the parts of a transformation, and every change moves it to the pen. */
function transform(state: State80, change: Partial<PictureTransform>): void {
  state.transformation = { ...state.transformation, ...change, reference: state.pen };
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
    body: ({ state }, ...edges) => setViewport(state, edges),
  }),
  mapRoutine(
    'MAP',
    [false, false],
    "Sets the coordinates of the viewport's edges, at first 0 to 1, and like PSPACE ends any transformation " +
      "and moves the pen to the window's first corner. " +
      'Equal limits are settled by the next curve: its range, and a tenth more at each end.',
  ),
  mapRoutine('MAPXL', [true, false], 'As MAP, with a logarithmic x scale.'),
  mapRoutine('MAPYL', [false, true], 'As MAP, with a logarithmic y scale.'),
  mapRoutine('MAPXYL', [true, true], 'As MAP, with both scales logarithmic.'),
  routine({
    name: 'WINDOW',
    parameters: EDGES,
    summary:
      'Clips lines, fills and markers to a rectangle, until WINFOL. Axes, borders, contours and surfaces fit it. ' +
      'Before any MAP, it sets the map too.',
    body: ({ state }, ...given) => setWindow(state, rectangle(...given)),
  }),
  routine({
    name: 'WINFOL',
    parameters: [],
    summary: 'Makes the window follow the map, as it does at the start.',
    body({ state }) {
      state.window = undefined;
      homePen(state);
    },
  }),
  routine({
    name: 'MAPFOL',
    parameters: [],
    summary: 'Makes the map follow the window, until the next MAP.',
    body({ state }) {
      if (state.window !== undefined) setMap(state, state.window);
      state.hasOwnMap = false;
    },
  }),
  routine({
    name: 'CSPACE',
    parameters: EDGES,
    summary:
      'Sets a typewriter page in the unit square, and goes to its first cell. All text then wraps at its edges, ' +
      'and none is drawn outside it. With no area, turns it off.',
    body({ state }, ...edges) {
      const page = upright(areaOfSheet(edges));
      state.page = widthOf(page) * heightOf(page) > 0 ? page : undefined;
      if (state.page !== undefined) placeOnPage(state, 1, 1);
    },
  }),
  routine({
    name: 'MASK',
    parameters: EDGES,
    summary:
      'Keeps later lines, fills and markers out of a rectangle, and text under MSKCHR. There may be ' +
      `${MOST_MASKS} masks.`,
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
    body: (ghost, x, y) => transform(ghost.state, { target: placedPoint(ghost, x, y) }),
  }),
  routine({
    name: 'UNLOC',
    parameters: [],
    summary: 'Ends the shift.',
    body: ({ state }) => transform(state, { target: undefined }),
  }),
  routine({
    name: 'ROTATE',
    parameters: [['ANGLE', 'real']],
    summary: 'Turns later drawing anticlockwise on the sheet, about the pen. It replaces the last turn, and 0 ends it.',
    body: ({ state }, angle) => transform(state, { angle: radiansOf(state, angle) }),
  }),
  routine({
    name: 'SCALE',
    parameters: FACTORS,
    summary: 'Enlarges later drawing about the pen, SX times across and SY times up, before it is turned.',
    body: ({ state }, ...scale) => transform(state, { scale }),
  }),
  routine({
    name: 'SCAROT',
    parameters: [...FACTORS, ['ANGLE', 'real']],
    summary: 'SCALE and ROTATE together.',
    body: ({ state }, across, up, angle) => transform(state, { scale: [across, up], angle: radiansOf(state, angle) }),
  }),
  switching(
    'TCLIPA',
    'Unless ONOFF is 0, transforms the window, its axes and the masks with the drawing.',
    (state, isOn) => (state.transformsClipping = isOn),
  ),
  routine({
    name: 'TPICT',
    parameters: [['MODE', 'integer']],
    summary: 'Chooses what is transformed: 0 nothing; 1 drawing, as a job starts; 2 what PICTUR fetches; 3 both.',
    body({ state }, mode) {
      requireRange('MODE', mode, 0, 3);
      [state.transformsDrawing, state.transformsPictures] = [mode % 2 === 1, mode >= 2];
    },
  }),
  angleUnit('DEGREE', Math.PI / 180, 'Takes later angles in degrees, as a job starts.'),
  angleUnit('RADIAN', 1, 'Takes later angles in radians.'),
  angleUnit('GRAD', Math.PI / 200, 'Takes later angles in hundredths of a right angle.'),
  angleUnit('QADRNT', Math.PI / 2, 'Takes later angles in right angles.'),
];
