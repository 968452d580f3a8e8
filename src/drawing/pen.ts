// Lays lines on a frame: clipped, broken and masked. Lengths are millimetres.
import type { Ink, Stroke } from '../devices/frame.js';
import { hatched } from '../devices/strokes.js';
import { clipStroke, eachDash } from './clip.js';
import { FAR, isSamePoint, rectangle, turned, type Rectangle } from './geometry.js';
import type { MarkList } from './mark-list.js';
import { unmaskedPieces } from './masks.js';

export interface PenStyle {
  readonly ink: Ink;
  /** What lines are clipped to. Without it, nothing is. */
  readonly window?: Rectangle;
  /** The lengths drawn and left blank, by turns. */
  readonly dashes?: readonly number[];
  /** Rectangles that lines keep out of. */
  readonly masks?: readonly Rectangle[];
}

export const EVERYWHERE = rectangle(-FAR, FAR, -FAR, FAR);

/**
 * Draws a stroke, and returns how far through the pattern of dashes it ends. With a `phase` it goes on from the last
 * line, that far through the pattern, and joins that line's mark if the same card drew it.
 */
export function drawStroke(marks: MarkList, stroke: Stroke, style: PenStyle, phase?: number): number {
  const { ink, window = EVERYWHERE, dashes, masks = [] } = style;
  const take = (visible: Stroke): void => {
    for (const piece of unmaskedPieces(visible, masks)) {
      if (phase === undefined) marks.addLine(piece, ink);
      else marks.continueLine(piece, ink);
    }
  };
  if (dashes !== undefined && stroke.length > 1) return eachDash(stroke, window, dashes, phase ?? 0, take);
  clipStroke(stroke, window).forEach(take);
  return 0;
}

/** Lines across a polygon. They lie at whole pitches from the origin, so those of neighbouring shapes meet. */
export function hatchedAt(polygon: Stroke, pitch: number, angle: number): Stroke[] {
  const level = polygon.map((corner) => turned(corner, -angle));
  return hatched(level, pitch)
    .filter(([start, end]) => !isSamePoint(start, end))
    .map((line) => line.map((end) => turned(end, angle)));
}
