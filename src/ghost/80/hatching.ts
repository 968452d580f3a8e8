// The standard patterns of hatching: eight arrangements of lines, each at three pitches.
import type { Stroke } from '../../devices/frame.js';
import { hatched } from '../../devices/strokes.js';
import { isSamePoint, turned } from '../../drawing/geometry.js';
import { THOUSANDTH } from './state.js';

/** The degrees at which each set of lines rises. */
const ARRANGEMENTS = [[0], [90], [135], [45], [0, 90], [45, 135], [30, 150], [60, 120]];
/** In thousandths. */
const PITCHES = [10, 20, 5];

export const LAST_PATTERN = ARRANGEMENTS.length * PITCHES.length;

/** The lines lie at whole pitches from the corner of the sheet, so those of neighbouring shapes meet. */
export function eachHatchLine(polygon: Stroke, pattern: number, take: (line: Stroke) => void): void {
  const pitch = PITCHES[Math.floor((pattern - 1) / ARRANGEMENTS.length)] * THOUSANDTH;
  for (const degrees of ARRANGEMENTS[(pattern - 1) % ARRANGEMENTS.length]) {
    const angle = (degrees * Math.PI) / 180;
    const level = polygon.map((corner) => turned(corner, -angle));
    for (const line of hatched(level, pitch)) {
      if (!isSamePoint(line[0], line[1])) take(line.map((end) => turned(end, angle)));
    }
  }
}
