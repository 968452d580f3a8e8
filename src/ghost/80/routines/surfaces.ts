import type { Words } from '../../../common/native.js';
import { colourFrom } from '../../../drawing/colours.js';
import { DIRECTIONS, isUsableSpan } from '../../../drawing/geometry.js';
import { BadCall, elementsOf, mustBe, requireRange } from '../../../drawing/library/bad-call.js';
import { lightOn, normalOf } from '../../../drawing/surfaces/lighting.js';
import type { CellCorners } from '../../../drawing/surfaces/mesh.js';
import type { Scene, Vector } from '../../../drawing/surfaces/scene.js';
import { CONTOUR_PARAMETERS, GRID_PARAMETERS, gridOf, ON_OFF, PLACE } from '../../parameters.js';
import { routine, switching, type Ghost80 } from '../ghost.js';
import { radiansOf } from '../mapping.js';
import type { Face } from '../pen.js';
import { ISOMETRIC, LAST_COLOUR } from '../state.js';
import { SURFACE_AXES } from '../surface/annotation.js';
import { contouredPaint, drawNet, drawSection, drawSolid, type HeightBlock, type Paint } from '../surface/painting.js';
import { requireFillings, risingLevels } from './contours.js';

const ANGLE = [['ANGLE', 'real']] as const;
const SIDES = [
  ['KTOP', 'integer'],
  ['KUNDER', 'integer'],
  ['KBASE', 'integer'],
] as const;

const FINISH = [
  ['BRIGHT', 'real'],
  ['AMBIEN', 'real'],
  ['DIFFUS', 'real'],
  ['GLOSS', 'real'],
] as const;
/** The azimuth of each view of SURDIR, in right angles. */
const CORNER_AZIMUTHS = [2.5, 3.5, 0.5, 1.5];
/** SURSCA takes a smaller pitch to mean that it is to stay as it is. */
const LEAST_PITCH = 0.1;

function blockOf(...values: Parameters<typeof gridOf>): HeightBlock {
  return { grid: gridOf(...values), firsts: [values[1], values[4]] };
}

function levelsOf(ghost: Ghost80, heights: Words, m: number, n: number): readonly number[] {
  const levels = risingLevels(elementsOf('H', heights, m, n), m);
  requireFillings(ghost);
  return levels;
}

function wholeCell(scene: Scene, cell: CellCorners, filling: number): Face[] {
  return [{ outline: cell.map((ground) => scene.node(ground)), filling }];
}

function matrixPaint({ state }: Ghost80, { grid, firsts }: HeightBlock): Paint {
  const { rows = 0, fillings = [] } = state.chart.matrix ?? {};
  const [across, along] = [firsts[0] + grid.columns - 2, firsts[1] + grid.rows - 2];
  if (across > rows || along * rows > fillings.length)
    throw new BadCall(
      `there are no fillings for cells as far as (${across}, ${along})`,
      undefined,
      'give them with MATCOL',
    );
  return {
    faces(scene, cell) {
      const [x, y] = DIRECTIONS.map((each) => firsts[each] - 1 + Math.min(cell[0][each], cell[2][each]));
      return wholeCell(scene, cell, fillings[y * rows + x]);
    },
  };
}

/** It defines its colours, from black through the hue to white, and they stay defined. */
function shadedPaint({ state: { surface, palette } }: Ghost80): Paint {
  const { hue, count, first } = surface.shades;
  for (let shade = 0; shade < count; shade++)
    palette.set(first + shade, colourFrom('HLS', [hue, shade / (count - 1), 1]));
  const wall = (corners: readonly Vector[]): number =>
    first + Math.round((count - 1) * lightOn(normalOf(corners), surface.toLamp, surface.finish));
  return {
    faces: (scene, cell) =>
      wholeCell(scene, cell, wall(cell.map((ground) => scene.located(ground, scene.heightAt(ground))))),
    wall,
  };
}

export const SURFACE_ROUTINES = [
  routine({
    name: 'SURPLT',
    parameters: GRID_PARAMETERS,
    summary:
      'Draws A(JXS..JXF, JYS..JYF) of the array A(NX, NY) as a net with its hidden lines removed, to fit the window.',
    body: (ghost, ...block) => drawNet(ghost, blockOf(...block)),
  }),
  routine({
    name: 'SURCL4',
    parameters: GRID_PARAMETERS,
    summary: 'As SURPLT, with no net, and each cell filled as MATCOL says.',
    body(ghost, ...values) {
      const block = blockOf(...values);
      drawSolid(ghost, block, matrixPaint(ghost, block));
    },
  }),
  routine({
    name: 'SURSHD',
    parameters: GRID_PARAMETERS,
    summary: 'As SURCL4, with each cell shaded as SURLIT, SURREF and SURSKL say.',
    body: (ghost, ...block) => drawSolid(ghost, blockOf(...block), shadedPaint(ghost)),
  }),
  routine({
    name: 'SURFLC',
    parameters: CONTOUR_PARAMETERS,
    summary: 'As SURCL4, with the bands between heights H(M) to H(N) filled as LSTCOL says.',
    body(ghost, array, jxs, jxf, nx, jys, jyf, ny, ...levels) {
      const block = blockOf(array, jxs, jxf, nx, jys, jyf, ny);
      drawSolid(ghost, block, contouredPaint(ghost, block.grid, levelsOf(ghost, ...levels)));
    },
  }),
  routine({
    name: 'SURFL4',
    parameters: [
      ...CONTOUR_PARAMETERS,
      ['B', 'reals'],
      ['KXS', 'integer'],
      ['MX', 'integer'],
      ['KYS', 'integer'],
      ['MY', 'integer'],
    ],
    summary: 'As SURFLC, with the bands of a second array B(MX, MY), from B(KXS, KYS), laid on the surface.',
    body(ghost, array, jxs, jxf, nx, jys, jyf, ny, heights, m, n, second, kxs, mx, kys, my) {
      const block = blockOf(array, jxs, jxf, nx, jys, jyf, ny);
      const [kxf, kyf] = [kxs + jxf - jxs, kys + jyf - jys];
      if (Math.min(kxs, kys) < 1 || kxf > mx || kyf > my || (kyf - 1) * mx + kxf > second.length)
        throw new BadCall(`B(${kxs}..${kxf}, ${kys}..${kyf}) is not within the array`, 'B');
      const values = gridOf(second, kxs, kxf, mx, kys, kyf, my, 'B');
      drawSolid(ghost, block, contouredPaint(ghost, values, levelsOf(ghost, heights, m, n)));
    },
  }),
  routine({
    name: 'SURCUT',
    parameters: CONTOUR_PARAMETERS,
    summary: 'Fills the window with the upright section from A(JXS, JYS) to A(JXF, JYF), in the bands of SURFLC.',
    body(ghost, array, jxs, jxf, nx, jys, jyf, ny, ...levels) {
      if (jxs === jxf && jys === jyf) throw new BadCall('the section starts and ends at the same node', 'JXF');
      const [left, right, bottom, top] = [
        [jxs, jxf],
        [jys, jyf],
      ].flatMap((ends) => ends.sort((one, other) => one - other));
      const block = blockOf(array, left, right, nx, bottom, top, ny, 'A', 1);
      drawSection(
        ghost,
        block,
        [
          [jxs, jys],
          [jxf, jyf],
        ],
        levelsOf(ghost, ...levels),
      );
    },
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
    summary: 'Views the surface from above a corner: K = 0 to 3 for (+x, +y), (+x, -y), (-x, -y) and (-x, +y).',
    isInferred: true,
    body({ state }, corner) {
      requireRange('K', corner, 0, 3);
      state.surface.azimuth = (CORNER_AZIMUTHS[corner] * Math.PI) / 2;
    },
  }),
  routine({
    name: 'ISOSUR',
    parameters: [],
    summary: 'Goes back to the view with which a job starts.',
    body: ({ state }) => void Object.assign(state.surface, ISOMETRIC),
  }),
  routine({
    name: 'SURSEC',
    parameters: [['K', 'integer']],
    summary: 'Gives the net lines along x alone if K is positive, along y alone if it is negative, and both for 0.',
    isInferred: true,
    body: ({ state }, kind) => void (state.surface.only = kind === 0 ? undefined : kind > 0 ? 0 : 1),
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
      `at first 1. A PITCH below ${LEAST_PITCH} leaves it as it is.`,
    body({ state }, least, most, pitch) {
      if (least !== most && !(least < most && isUsableSpan(least, most)))
        throw mustBe('equal to ZMIN or clearly above it', 'ZMAX', most).dueOnlyTo('ZMIN', 'ZMAX');
      if (pitch > 1000) throw mustBe('at most 1000', 'PITCH', pitch).dueOnlyTo('PITCH');
      state.surface.heights = least === most ? undefined : [least, most];
      if (pitch >= LEAST_PITCH) state.surface.pitch = pitch;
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
      'Unless KUNDER is 0, draws the underside where it shows, as a job starts. ' +
      'KBASE is 0 for no walls, 1 for walls down to the lowest height, and 2 for walls down to Z if that is lower.',
    body({ state }, under, base, height) {
      requireRange('KBASE', base, 0, 2);
      state.surface.showsUnderside = under !== 0;
      state.surface.base = [undefined, Infinity, height][base];
    },
  }),
  routine({
    name: 'SURCOL',
    parameters: SIDES,
    summary:
      'Sets the colours of the top, the underside and the walls. A job starts with 0, 2 and 0, whatever LINCOL says.',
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
  switching(
    'SURCON',
    'With ONOFF = 0, leaves out the lines between the bands of a surface or a section.',
    ({ surface }, isOn) => (surface.showsContours = isOn),
  ),
  routine({
    name: 'SURLIT',
    parameters: [...PLACE, ['Z', 'real']],
    summary:
      'Puts the lamp in a direction: X to the right, Y up and Z away from the eye. A job starts with (-2, 4, -9).',
    body({ state }, x, y, z) {
      if (x === 0 && y === 0 && z === 0) throw new BadCall('X, Y and Z are all 0', 'Z').dueOnlyTo('X', 'Y', 'Z');
      state.surface.toLamp = [x, y, -z];
    },
  }),
  routine({
    name: 'SURREF',
    parameters: FINISH,
    summary:
      'Sets the brightness, and the ambient, diffuse and glossy shares of it, from 0 to 1. A job starts with ' +
      '1, 0.2, 1 and 0.5.',
    body({ state }, ...parts) {
      parts.forEach((part, index) => requireRange(FINISH[index][0], part, 0, 1));
      const [brightness, ambient, diffuse, gloss] = parts;
      state.surface.finish = { brightness, ambient, diffuse, gloss };
    },
  }),
  routine({
    name: 'SURSKL',
    parameters: [
      ['HUE', 'real'],
      ['N', 'integer'],
      ['K', 'integer'],
    ],
    summary:
      'Has SURSHD define N colours from K on, from black through HUE to white. A job starts with 8 greens from 9.',
    body({ state }, hue, count, first) {
      requireRange('K', first, 1, LAST_COLOUR - 1);
      if (count < 2 || first + count - 1 > LAST_COLOUR)
        throw mustBe(`from 2 to ${LAST_COLOUR + 1 - first}`, 'N', count).dueOnlyTo('N', 'K');
      state.surface.shades = { hue, count, first };
    },
  }),
];
