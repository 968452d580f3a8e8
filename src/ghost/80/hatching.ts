// The patterns of hatching: the standard ones, as measured, and the lines that a pattern makes.
import type { Stroke } from '../../devices/frame.js';
import { hatched } from '../../devices/strokes.js';
import { eachDash } from '../../drawing/clip.js';
import { isSamePoint, radiansIn, sum, turned } from '../../drawing/geometry.js';
import { EVERYWHERE } from '../../drawing/pen.js';
import { THOUSANDTH, type HatchPattern, type HatchLines, type State80 } from './state.js';

export const LAST_PATTERN = 255;

const SQUARE = [0, 90];
const DIAGONAL = [45, -45];
/** Patterns 1 to 24 are these arrangements, at each of the pitches. */
const ARRANGEMENTS = [[0], [90], [-45], [45], SQUARE, DIAGONAL, [30, -30], [60, -60]];
const PITCHES = [10, 20, 5];

type Broken = readonly [pitch: number, phase: number, start: number, ...dashes: number[]];
const FIRST_BROKEN = 33;
/** The degrees of the two rulings, and then each of them, or one that stands for both. Two dashes stand for four. */
const BROKEN_PATTERNS: readonly (readonly [degrees: readonly number[], first: Broken, second?: Broken])[] = [
  [SQUARE, [20, 0, 4, 8, 12]],
  [DIAGONAL, [20, 0, 4, 8, 12]],
  [SQUARE, [10, 0, 0, 10, 10]],
  [DIAGONAL, [10, 0, 0, 10, 10]],
  [SQUARE, [10, 0, 0], [15, 10, 0, 10, 10]],
  [SQUARE, [15, 0, 0], [10, 15, 0, 15, 15]],
  [SQUARE, [10, 110, 0, 40, 20], [10, 10, 10, 40, 20]],
  [DIAGONAL, [10, 70, 20, 20, 20], [10, 10, 0, 20, 20]],
  [DIAGONAL, [10, 10, 10, 20, 10], [10, 10, 0, 20, 10]],
  [DIAGONAL, [10, 50, 0, 20, 10], [10, 10, 20, 20, 10]],
  [SQUARE, [10, 10, 0, 30, 20], [10, 40, 20, 20, 10, 10, 10]],
  [DIAGONAL, [20, 20, 15, 30, 10], [20, 20, 35, 30, 10]],
  [SQUARE, [10, 0, 2, 4, 6]],
  [DIAGONAL, [10, 0, 2, 4, 6]],
  [SQUARE, [5, 0, 0, 5, 5]],
  [DIAGONAL, [5, 0, 0, 5, 5]],
  [SQUARE, [5, 0, 0], [8, 5, 0, 5, 5]],
  [SQUARE, [8, 0, 0], [5, 8, 0, 8, 8]],
  [SQUARE, [5, 55, 0, 20, 10], [5, 5, 5, 20, 10]],
  [DIAGONAL, [5, 35, 10, 10, 10], [5, 5, 0, 10, 10]],
  [DIAGONAL, [5, 5, 5, 10, 5], [5, 5, 0, 10, 5]],
  [DIAGONAL, [5, 25, 0, 10, 5], [5, 5, 10, 10, 5]],
  [SQUARE, [5, 5, 0, 15, 10], [5, 20, 10, 10, 5, 5, 5]],
  [DIAGONAL, [10, 10, 7, 14, 6], [10, 10, 17, 14, 6]],
];

function patternOf(degrees: readonly number[], first: Broken, second = first): HatchPattern {
  const ruling = (angle: number, [pitch, phase, start, ...given]: Broken): HatchLines => {
    const dashes = [0, 1, 2, 3].map((part) => given[part % given.length] ?? 0);
    return { angle: radiansIn(angle), pitch, colour: 0, dashes, shift: 0, start, phase };
  };
  return {
    rulings: [ruling(degrees[0], first), ruling(degrees[degrees.length - 1], second)],
    used: degrees.length === 1 ? 1 : 3,
  };
}

export function patternNumbered({ hatchings }: State80, number: number): HatchPattern {
  const own = hatchings.get(number);
  if (own !== undefined) return own;
  const pitch = PITCHES.at(Math.floor((number - 1) / ARRANGEMENTS.length));
  if (pitch !== undefined) return patternOf(ARRANGEMENTS[(number - 1) % ARRANGEMENTS.length], [pitch, 0, 0]);
  const broken = number < FIRST_BROKEN ? undefined : BROKEN_PATTERNS.at(number - FIRST_BROKEN);
  return broken === undefined ? patternOf(DIAGONAL, [PITCHES[0], 0, 0]) : patternOf(...broken);
}

export function rulingsOf({ rulings, used }: HatchPattern): HatchLines[] {
  return rulings.filter((_, index) => used & (1 << index));
}

/** Lines and dashes are counted from the corner of the sheet, so those of neighbouring shapes meet. */
export function eachHatchLine(polygon: Stroke, ruling: HatchLines, take: (line: Stroke) => void): void {
  const [pitch, shift, start, phase] = [ruling.pitch, ruling.shift, ruling.start, ruling.phase].map(
    (length) => length * THOUSANDTH,
  );
  const dashes = ruling.dashes.map((length) => length * THOUSANDTH);
  const period = dashes[1] + dashes[3] === 0 ? 0 : dashes.reduce((total, length) => total + length);
  const level = polygon.map((corner) => sum(turned(corner, -ruling.angle), [0, -shift]));
  const lay = (line: Stroke): void => take(line.map((end) => turned(sum(end, [0, shift]), ruling.angle)));
  for (const line of hatched(level, pitch)) {
    if (isSamePoint(line[0], line[1])) continue;
    if (period === 0) lay(line);
    else {
      const [from, to] = line[0][0] < line[1][0] ? line : [line[1], line[0]];
      const along = from[0] + start + Math.round(from[1] / pitch) * phase;
      eachDash([from, to], EVERYWHERE, dashes, along - period * Math.floor(along / period), lay);
    }
  }
}
