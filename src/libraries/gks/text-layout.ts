// Where the characters of a text go. It is set about the origin, in units of a capital's height, and then transformed.
import type { Point, Stroke } from '../../devices/frame.js';
import { boundsOf, rectangle, sum, type Rectangle } from '../../drawing/geometry.js';
import { CAPITAL_HEIGHT } from '../../drawing/lettering/font.js';
import { matrixOf, type Matrix } from '../../drawing/matrix.js';
import { STROKE_PRECISION, type Aspects, type Attributes } from './attributes.js';
import type { Fonts } from './fonts.js';
import type { GksText } from './primitive.js';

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

export const BODY_HEIGHT = 1 / CAPITAL_HEIGHT;
const DESCENT = 2 / 7;

export interface TextLayout {
  readonly strokes: readonly Stroke[];
  readonly firstCentre: Point;
  /** From one character to the next, on average. */
  readonly advance: Point;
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
function matrixFor({ place, base, up }: GksText, { precision, expansion }: Aspects): Matrix {
  if (precision === STROKE_PRECISION || expansion !== 1) return matrixOf(place, base, up);
  const ratio = Math.hypot(...up) / Math.hypot(...base) || 0;
  return matrixOf(place, [base[0] * ratio, base[1] * ratio], [-base[1] * ratio, base[0] * ratio]);
}

export function layOut(
  inscription: GksText,
  { path, alignment }: Attributes,
  aspects: Aspects,
  fonts: Fonts,
): TextLayout {
  const { text, pitch, slant = 0 } = inscription;
  const { font, expansion, spacing } = aspects;
  const typeface = fonts.typeface(font, pitch);
  const glyphs = [...text]
    .map((character) => typeface(character) ?? typeface(' '))
    .filter((glyph) => glyph !== undefined);
  const isLevel = path === RIGHTWARDS || path === LEFTWARDS;
  const sense = path === RIGHTWARDS || path === UPWARDS ? 1 : -1;

  // The middle of the base of each character's body, measured from where the text starts.
  let length = 0;
  const bodies = glyphs.map(({ before, after }) => {
    const width = (before + after) * expansion;
    const foot: Point = isLevel ? [sense * (length + width / 2), 0] : [0, sense * length];
    length += (isLevel ? width : BODY_HEIGHT) + spacing;
    return { foot, width };
  });
  const corners = bodies.flatMap(({ foot: [x, y], width }): Point[] => [
    [x - width / 2, y],
    [x + width / 2, y],
  ]);
  const { left, right, bottom: lowest, top: highest } = boundsOf(corners.length > 0 ? corners : [[0, 0]]);
  const [bottom, top] = [lowest - DESCENT, highest - DESCENT + BODY_HEIGHT];
  const [across, up] = alignment.map((chosen, direction) => chosen || USUAL_ALIGNMENT[path][direction]);
  const x = [left, (left + right) / 2, right][across - LEFT];
  const y = [top, highest + 1, (lowest + highest + 1) / 2, lowest, bottom][up - TOP];

  const centres = bodies.map(({ foot }): Point => [foot[0] - x, foot[1] - y + 1 / 2]);
  const strokes = glyphs.flatMap(({ strokes: own, before, after }, index) => {
    const inPlace = ([along, rise]: Point): Point =>
      sum(centres[index], [(along + (before - after) / 2) * expansion + (rise - 1 / 2) * slant, rise - 1 / 2]);
    return own.map((stroke) => stroke.map(inPlace));
  });
  const stride = (sense * length) / Math.max(1, glyphs.length);
  return {
    strokes,
    firstCentre: centres[0] ?? [0, 0],
    advance: isLevel ? [stride, 0] : [0, stride],
    extent: rectangle(left - x, right - x, bottom - y, top - y),
    onward: isLevel ? [Math.sign(CENTRE - across) * length, 0] : [0, Math.sign(up - HALF) * length],
    matrix: matrixFor(inscription, aspects),
  };
}
