import type { Point, Stroke } from '../../../devices/frame.js';
import {
  boxAround,
  heightOf,
  isUsableSpan,
  mappingBetween,
  widthOf,
  type Mapping,
  type Rectangle,
} from '../../../drawing/geometry.js';
import { BadCall, mustBe, requireRange } from '../../../drawing/library/bad-call.js';
import type { Grid } from '../../../drawing/surfaces/contours.js';
import { GRID_PARAMETERS, gridOf, ON_OFF } from '../../parameters.js';
import { routine, type Ghost80 } from '../ghost.js';
import { radiansOf, windowOnSheet } from '../mapping.js';
import { drawLines, inkOf } from '../pen.js';
import { LAST_COLOUR } from '../state.js';
import { AXIS_MARGIN, drawCompass, drawSurfaceAxes, SURFACE_AXES } from '../surface/annotation.js';
import { meshOf, skirtOf } from '../surface/mesh.js';
import { Scene } from '../surface/scene.js';

const ANGLE = [['ANGLE', 'real']] as const;
const SIDES = [
  ['KTOP', 'integer'],
  ['KUNDER', 'integer'],
  ['KBASE', 'integer'],
] as const;

/** As large as will go in the window without changing shape, and in its middle. */
function fitted(bounds: Rectangle, window: Rectangle, margin: Point): Mapping {
  const room = (side: number, spare: number): number => Math.max(side - 2 * spare, side / 2);
  const scale = Math.min(
    room(widthOf(window), margin[0]) / widthOf(bounds),
    room(heightOf(window), margin[1]) / heightOf(bounds),
  );
  const middle: Point = [(window.left + window.right) / 2, (window.bottom + window.top) / 2];
  return mappingBetween(bounds, boxAround(middle, scale * widthOf(bounds), scale * heightOf(bounds)));
}

function drawSurface(ghost: Ghost80, grid: Grid, firsts: Point): void {
  const style = ghost.state.surface;
  const window = windowOnSheet(ghost);
  if (window.left >= window.right || window.bottom >= window.top) throw new BadCall('the window lies off the sheet');
  if (ghost.sheet.open() === undefined) return;
  const scene = new Scene(grid, style);
  const hasAxes = style.axes !== SURFACE_AXES.none;
  const toSheet = fitted(scene.bounds, window, hasAxes ? AXIS_MARGIN : [0, 0]);
  const [top, underside, base] = style.colours.map((colour) => inkOf(ghost, colour || ghost.state.lineColour));
  const onSheet = (strokes: readonly Stroke[]): Stroke[] => strokes.map((stroke) => stroke.map(toSheet));

  const mesh = meshOf(scene);
  if (style.showsUnderside || style.elevation < 0) drawLines(ghost, onSheet(mesh.underside), { ink: underside });
  if (style.base !== undefined) drawLines(ghost, onSheet(skirtOf(scene, style.base)), { ink: base });
  drawLines(ghost, onSheet(mesh.top), { ink: top });
  const stage = { ghost, scene, toSheet, window, ink: inkOf(ghost), taken: [] };
  if (hasAxes) drawSurfaceAxes(stage, firsts);
  if (style.showsCompass) drawCompass(stage);
}

export const SURFACE_ROUTINES = [
  routine({
    name: 'SURPLT',
    parameters: GRID_PARAMETERS,
    summary:
      'Draws A(JXS..JXF, JYS..JYF) of the array A(NX, NY) as a net with its hidden lines removed, to fit the window.',
    body: (ghost, array, jxs, jxf, nx, jys, jyf, ny) =>
      drawSurface(ghost, gridOf(array, jxs, jxf, nx, jys, jyf, ny), [jxs, jys]),
  }),
  routine({
    name: 'SURANG',
    parameters: ANGLE,
    summary: 'Sets the elevation of the eye, up to a right angle either way. A job starts with 35.26 degrees.',
    body({ state }, angle) {
      const elevation = angle * state.radiansInUnit;
      if (Math.abs(elevation) > Math.PI / 2 + 1e-6) throw mustBe('within a right angle of level', 'ANGLE', angle);
      state.surface.elevation = elevation;
    },
  }),
  routine({
    name: 'SURROT',
    parameters: ANGLE,
    summary: 'Turns the surface so that x runs ANGLE anticlockwise from the right. A job starts with 45 degrees.',
    body: ({ state }, angle) => void (state.surface.azimuth = radiansOf(state, angle)),
  }),
  routine({
    name: 'SURDIR',
    parameters: [['K', 'integer']],
    summary: 'Views the surface from corner K, 0 to 3: the same as SURROT with 45 + 90K degrees.',
    body({ state }, corner) {
      requireRange('K', corner, 0, 3);
      state.surface.azimuth = ((corner + 0.5) * Math.PI) / 2;
    },
  }),
  routine({
    name: 'SURSCA',
    parameters: [
      ['ZMIN', 'real'],
      ['ZMAX', 'real'],
      ['PITCH', 'real'],
    ],
    summary:
      'Cuts the surface off level at ZMIN and ZMAX, unless they are equal, and spreads the ground by PITCH, ' +
      'at first 1.',
    body({ state }, least, most, pitch) {
      if (least !== most && !(least < most && isUsableSpan(least, most)))
        throw mustBe('equal to ZMIN or clearly above it', 'ZMAX', most).dueOnlyTo('ZMIN', 'ZMAX');
      requireRange('PITCH', pitch, 0.001, 1000);
      state.surface.heights = least === most ? undefined : [least, most];
      state.surface.pitch = pitch;
    },
  }),
  routine({
    name: 'SURBAS',
    parameters: [
      ['KUNDER', 'integer'],
      ['KBASE', 'integer'],
      ['Z', 'real'],
    ],
    summary:
      'Unless KUNDER is 0, draws the underside where it shows. ' +
      'Unless KBASE is 0, draws walls from the near edges to height Z.',
    body({ state }, under, base, height) {
      state.surface.showsUnderside = under !== 0;
      state.surface.base = base === 0 ? undefined : height;
    },
  }),
  routine({
    name: 'SURCOL',
    parameters: SIDES,
    summary: 'Sets the colours of the top, the underside and the walls. 0 stands for the colour of lines.',
    body({ state }, ...colours) {
      colours.forEach((colour, index) => requireRange(SIDES[index][0], colour, 0, LAST_COLOUR));
      state.surface.colours = colours;
    },
  }),
  routine({
    name: 'SURAXE',
    parameters: [
      ['KIND', 'integer'],
      ['X', 'real'],
      ['Y', 'real'],
      ['DX', 'real'],
      ['DY', 'real'],
    ],
    summary:
      'Chooses axes: 0 none, as a job starts; 1 with subscripts; 3 with coordinates, ' +
      'from (X, Y) in cells DX by DY; 2 with subscripts, and the coordinates in a key.',
    body({ state }, kind, x, y, dx, dy) {
      requireRange('KIND', kind, SURFACE_AXES.none, SURFACE_AXES.coordinates);
      if (kind === SURFACE_AXES.coordinates && (dx === 0 || dy === 0))
        throw mustBe('other than 0', dx === 0 ? 'DX' : 'DY', 0);
      Object.assign(state.surface, { axes: kind, origin: [x, y], steps: [dx, dy] });
    },
  }),
  routine({
    name: 'SURIND',
    parameters: ON_OFF,
    summary: 'With ONOFF = 0, leaves out the small sign that shows which way x, y and z run.',
    body: ({ state }, onOff) => void (state.surface.showsCompass = onOff !== 0),
  }),
];
