// The library's own broken lines. Lengths are screen units, in single precision for the reason given in viewing.ts.
import type { Point } from '../../devices/frame.js';
import { isSamePoint } from '../../drawing/geometry.js';

/** By digit: what is drawn is above zero, and what is skipped below. */
const DIGIT_LENGTHS = [0, 5, -5, 10, -10, 25, -25, 50, -50, 0];
/** For lines 1 to 4, on a terminal that cannot make them itself. */
export const IMITATIONS = [0, 12, 31212, 32, 52];
/** What is left of a dash or a gap at the end of a line is forgotten, unless it is longer than this. */
const SHORTEST_REMNANT = 1.5;

const single = Math.fround;

/** A spot has width, so a unit is moved across the end of each part that is of the same kind as the first. */
function patternOf(code: number): number[] {
  const lengths = [...String(code).replaceAll('0', '')].map((digit) => DIGIT_LENGTHS[Number(digit)]);
  for (let part = 0, first = lengths[0]; part < lengths.length - 1; part++) {
    if (lengths[part] * lengths[part + 1] > 0 || lengths[part] * first < 0) continue;
    lengths[part]--;
    lengths[part + 1]--;
  }
  return lengths;
}

/** A point on the way, and whether the beam is on as it goes there. */
export type DashStep = readonly [point: Point, isDrawn: boolean];

export class Dasher {
  private code?: number;
  private pattern: readonly number[] = [];
  private part = -1;
  private remnant = 0;
  private lastEnd?: Point;

  /** A line of any other kind makes the next broken line start its pattern afresh. */
  interrupt(): void {
    this.code = undefined;
  }

  /** The pattern goes on from the last line if this one has the same code, and starts where that ended. */
  *along(from: Point, to: Point, code: number): Generator<DashStep> {
    if (code !== this.code) [this.code, this.pattern, this.part, this.remnant] = [code, patternOf(code), -1, 0];
    const { pattern, lastEnd } = this;
    // A pattern of one part draws every other line whole.
    if (pattern.length === 1) {
      this.part = (this.part + 1) % 2;
      yield [to, this.part === 0];
      return;
    }
    if (lastEnd === undefined || !isSamePoint(lastEnd, from)) [this.part, this.remnant] = [-1, 0];
    const [across, up] = [to[0] - from[0], to[1] - from[1]];
    const length = single(Math.sqrt(single(single(across * across) + single(up * up))));
    let [[x, y], ahead] = [from, length];
    for (; ; this.remnant = 0) {
      if (this.remnant <= SHORTEST_REMNANT) {
        this.part = (this.part + 1) % pattern.length;
        this.remnant = Math.abs(pattern[this.part]);
      }
      if (this.remnant >= ahead) break;
      const fraction = single(this.remnant / length);
      [x, y] = [single(x + single(across * fraction)), single(y + single(up * fraction))];
      yield [[Math.trunc(x), Math.trunc(y)], pattern[this.part] > 0];
      ahead = single(ahead - this.remnant);
    }
    [this.remnant, this.lastEnd] = [single(this.remnant - ahead), to];
    yield [to, pattern[this.part] > 0];
  }
}
