// A frame as it stood part of the way through being drawn.
import type { Mark, Point, Stroke } from '../../devices/frame.js';
import { strokesOf } from '../../devices/strokes.js';

export interface PenProgress {
  /** How many marks are finished. */
  readonly count: number;
  /** What there is so far of the next. */
  readonly partial: Mark;
  readonly pen: Point;
}

/** Putting the pen down takes as long as drawing this share of the frame's width, so that dots take time too. */
const PEN_DOWN = 0.004;

function distance([x1, y1]: Point, [x2, y2]: Point): number {
  return Math.hypot(x2 - x1, y2 - y1);
}

export function lengthOf(stroke: Stroke): number {
  return stroke.reduce((length, point, index) => length + distance(stroke[Math.max(0, index - 1)], point), 0);
}

function startOf(stroke: Stroke, length: number): Stroke {
  for (let index = 1; index < stroke.length; index++) {
    const [from, to] = [stroke[index - 1], stroke[index]];
    const step = distance(from, to);
    if (length < step) {
      const between = (axis: 0 | 1): number => from[axis] + ((to[axis] - from[axis]) * length) / step;
      return [...stroke.slice(0, index), [between(0), between(1)]];
    }
    length -= step;
  }
  return stroke;
}

export class PenPath {
  /** How far the pen has gone at the end of each mark. */
  private readonly ends: number[];
  private readonly penDown: number;

  constructor(
    private readonly marks: readonly Mark[],
    frameWidth: number,
  ) {
    this.penDown = PEN_DOWN * frameWidth;
    let gone = 0;
    this.ends = marks.map((mark) => strokesOf(mark).reduce((_, stroke) => (gone += this.effortOf(stroke)), gone));
  }

  get length(): number {
    return this.ends.at(-1) ?? 0;
  }

  /** Undefined once the frame is finished. */
  after(length: number): PenProgress | undefined {
    const count = this.ends.findIndex((end) => end > length);
    if (count < 0) return undefined;
    const mark = this.marks[count];
    const strokes: Stroke[] = [];
    let left = length - (this.ends[count - 1] ?? 0);
    for (const stroke of strokesOf(mark)) {
      if (left >= 0 && stroke.length > 0) strokes.push(startOf(stroke, left));
      left -= this.effortOf(stroke);
    }
    // An area is outlined first, and filled when the outline closes.
    const partial: Mark =
      'strokes' in mark ? { ...mark, strokes } : { ...mark, kind: 'line', points: strokes[0] ?? [] };
    return { count, partial, pen: strokes.at(-1)?.at(-1) ?? [0, 0] };
  }

  private effortOf(stroke: Stroke): number {
    return this.penDown + lengthOf(stroke);
  }
}
