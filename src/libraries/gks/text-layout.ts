// Where the characters of a text go. It is set about the origin, in units of a capital's height, and then transformed.
import type { Point } from '../../devices/frame.js';
import { rectangle, type Rectangle } from '../../drawing/geometry.js';
import { CAPITAL_HEIGHT, CELL_WIDTH } from '../../drawing/lettering/font.js';
import type { Lettering } from '../../drawing/lettering/lettering.js';
import { matrixOf, type Matrix } from '../../drawing/matrix.js';
import { STROKE_PRECISION, type Aspects, type Attributes } from './attributes.js';
import type { Inscription } from './primitive.js';

const [RIGHTWARDS, LEFTWARDS, UPWARDS] = [0, 1, 2];
export const [LEFT, CENTRE, RIGHT] = [1, 2, 3];
export const [TOP, HALF, BASE] = [1, 3, 4];

/** The alignment that 0 stands for, on each path. */
const USUAL_ALIGNMENT = [
  [LEFT, BASE],
  [RIGHT, BASE],
  [CENTRE, BASE],
  [CENTRE, TOP],
];

const BODY_WIDTH = 6 / 7;
const BODY_HEIGHT = 1 / CAPITAL_HEIGHT;
const DESCENT = 2 / 7;

export interface TextLayout {
  readonly lettering: Lettering & { readonly advance: Point };
  readonly extent: Rectangle;
  /** Where to put more text, for it to join on. */
  readonly onward: Point;
  /** To the unit square. */
  readonly matrix: Matrix;
}

/**
 * A window whose axes have different scales squeezes and shears the characters, at stroke precision. At the lower ones
 * a device used its own, of the right height. A program that changes the expansion is making up for the squeeze.
 */
function matrixFor({ place, base, up }: Inscription, { precision, expansion }: Aspects): Matrix {
  if (precision === STROKE_PRECISION || expansion !== 1) return matrixOf(place, base, up);
  const ratio = Math.hypot(...up) / Math.hypot(...base) || 0;
  return matrixOf(place, [base[0] * ratio, base[1] * ratio], [-base[1] * ratio, base[0] * ratio]);
}

export function layOut(inscription: Inscription, { path, alignment }: Attributes, aspects: Aspects): TextLayout {
  const { text, pitch = BODY_WIDTH, slant } = inscription;
  const width = pitch * aspects.expansion;
  const isLevel = path === RIGHTWARDS || path === LEFTWARDS;
  const step = (isLevel ? width : BODY_HEIGHT) + aspects.spacing;
  const stride = path === RIGHTWARDS || path === UPWARDS ? step : -step;
  const advance: Point = isLevel ? [stride, 0] : [0, stride];

  // Measured from the middle of the first character's base.
  const [lastX, lastY] = advance.map((length) => length * Math.max(0, text.length - 1));
  const [left, right] = [Math.min(0, lastX) - width / 2, Math.max(0, lastX) + width / 2];
  const [lowest, highest] = [Math.min(0, lastY), Math.max(0, lastY)];
  const [bottom, top] = [lowest - DESCENT, highest - DESCENT + BODY_HEIGHT];
  const [across, up] = alignment.map((chosen, direction) => chosen || USUAL_ALIGNMENT[path][direction]);
  const x = [left, (left + right) / 2, right][across - LEFT];
  const y = [top, highest + 1, (lowest + highest + 1) / 2, lowest, bottom][up - TOP];

  const length = step * text.length;
  const stretch = (width * CAPITAL_HEIGHT) / CELL_WIDTH;
  return {
    lettering: { text, origin: [-x, 1 / 2 - y], height: BODY_HEIGHT, angle: 0, advance, stretch, slant },
    extent: rectangle(left - x, right - x, bottom - y, top - y),
    onward: isLevel ? [Math.sign(CENTRE - across) * length, 0] : [0, Math.sign(up - HALF) * length],
    matrix: matrixFor(inscription, aspects),
  };
}
