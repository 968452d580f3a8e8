import { requirePositive, requireRange } from '../../../drawing/library/bad-call.js';
import { DASHES } from '../../parameters.js';
import { routine } from '../ghost.js';
import { restartDashes } from '../pen.js';
import { spotAt } from '../spaces.js';
import type { State1967 } from '../state.js';

const CENTRE = [
  ['XC', 'real'],
  ['YC', 'real'],
] as const;

function rotate(state: State1967, x: number, y: number, angle: number): void {
  state.rotation = angle === 0 ? undefined : { centre: spotAt(state, [x, y]), angle };
}

function expand(state: State1967, x: number, y: number, ratio: number): void {
  requirePositive('RATIO', ratio);
  state.expansion = ratio === 1 ? undefined : { centre: spotAt(state, [x, y]), ratio };
}

export const STYLE_ROUTINES = [
  routine({
    name: 'ROTATE',
    parameters: [...CENTRE, ['ANGLE', 'real']],
    section: '7',
    summary: 'Turns later drawing ANGLE radians anticlockwise about (XC, YC). ANGLE = 0 ends the rotation.',
    body: ({ state }, x, y, angle) => rotate(state, x, y, angle),
  }),
  routine({
    name: 'EXPAND',
    parameters: [...CENTRE, ['RATIO', 'real']],
    section: '7',
    summary: 'Enlarges later drawing RATIO times about (XC, YC). RATIO = 1 ends the expansion.',
    body: ({ state }, x, y, ratio) => expand(state, x, y, ratio),
  }),
  routine({
    name: 'EXPROT',
    parameters: [...CENTRE, ['RATIO', 'real'], ['ANGLE', 'real']],
    section: '7',
    summary: 'EXPAND and ROTATE together.',
    body({ state }, x, y, ratio, angle) {
      expand(state, x, y, ratio);
      rotate(state, x, y, angle);
    },
  }),
  routine({
    name: 'DENSTY',
    parameters: [['LTORDK', 'integer']],
    section: '7',
    summary: 'Draws everything LTORDK times over: 1 is standard, and 0 draws nothing.',
    body({ state }, density) {
      requireRange('LTORDK', density, 0);
      state.density = density;
    },
  }),
  routine({
    name: 'BROKEN',
    parameters: DASHES,
    section: '7',
    summary: "Breaks later lines: N1 units drawn, N2 blank, N3 drawn, N4 blank. A unit is 1/200 of the frame's width.",
    body({ state }, ...dashes) {
      DASHES.forEach(([name], index) => requireRange(name, dashes[index], 1));
      state.dashes = dashes;
      restartDashes(state);
    },
  }),
  routine({
    name: 'FULL',
    parameters: [],
    section: '7',
    summary: 'Goes back to unbroken lines.',
    body: ({ state }) => void (state.dashes = undefined),
  }),
];
