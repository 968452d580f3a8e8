// The markers, each within a square from -1 to 1.
import type { Point, Stroke } from '../../devices/frame.js';
import { turned } from '../../drawing/geometry.js';
import type { SetString } from './text.js';

/** In inches, before SCLPIC. */
export const MARKER_SIZE = 0.07;

/** The corners of a regular polygon, from one that is so many of its sides round from the top. */
function polygon(sides: number, radius = 1, start = 0): Point[] {
  return Array.from({ length: sides + 1 }, (_, corner) =>
    turned([0, radius], (2 * Math.PI * (corner + start)) / sides),
  );
}

function diagonalsOf([a, b, c, d]: Stroke): Stroke[] {
  return [
    [a, c],
    [b, d],
  ];
}

/** Rings close enough for the pen to fill the shape. */
function solid(outline: Stroke): Stroke[] {
  return [1, 0.8, 0.6, 0.4, 0.2].map((ratio) => outline.map(([x, y]) => [x * ratio, y * ratio]));
}

/** From number 0 on, each under the character that stands for it in the text of a frame. */
function shapes(): Record<string, Stroke[]> {
  const [square, diamond, circle] = [polygon(4, Math.SQRT2, 0.5), polygon(4, 1.2), polygon(16)];
  const [up, down] = [polygon(3, 1.2), polygon(3, 1.2, 1.5)];
  const [plus, cross] = [diagonalsOf(polygon(4)), diagonalsOf(square)];
  return {
    '□': [square],
    '○': [polygon(8, 1.08, 0.5)],
    '△': [up],
    '✚': plus,
    '✕': cross,
    '◇': [diamond],
    '▽': [down],
    '⊠': [square, ...cross],
    '✳': [...plus, ...cross],
    '⟐': [diamond, ...diagonalsOf(diamond)],
    '⊕': [circle, ...plus],
    '✡': [up, down],
    '⊞': [square, ...plus],
    '⊗': [circle, ...diagonalsOf(polygon(4, 1, 0.5))],
    '⍍': [square, [square[1], [0, 1], square[2]]],
    '●': solid(circle),
    '◯': [circle],
    '▫': [square],
    '■': solid(square),
  };
}

const SHAPES = Object.entries(shapes());
export const MARKER_COUNT = SHAPES.length;
/** Curves that are given no marker take these by turns. */
export const MARKERS_IN_TURN = 15;

/** As a character, with the place where its baseline starts if it is to be centred on (0, 0). */
export function markerOf(number: number, size: number): [marker: SetString, start: Point] {
  const [text, outline] = SHAPES[number];
  const strokes = outline.map((stroke) => stroke.map(([x, y]): Point => [((x + 1) * size) / 2, ((y + 1) * size) / 2]));
  return [{ text, strokes, width: size, height: size }, [-size / 2, -size / 2]];
}
