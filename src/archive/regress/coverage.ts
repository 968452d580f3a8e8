// Whether lines lie along other lines, however each set is cut into pieces and whichever way it is drawn.
//
// The points within the tolerance of a segment make a convex shape: a rectangle with a disc on each end. Another
// segment meets that shape in one interval of its own length, and is covered if such intervals leave no gap in it.
import type { Path } from './baseline.js';

type Segment = readonly [x: number, y: number, dx: number, dy: number];
type Interval = readonly [from: number, to: number];

const EVERYWHERE: Interval = [-Infinity, Infinity];
const NOWHERE: Interval = [Infinity, -Infinity];
const CELLS_ACROSS = 256;
/** Steps. Past this a dense tangle is called different, which is the safe mistake. */
const MOST_WORK = 20_000_000;

/** A dot is a segment of no length. */
function segmentsOf(path: Path): Segment[] {
  if (path.length === 2) return [[path[0], path[1], 0, 0]];
  return Array.from({ length: path.length / 2 - 1 }, (_, index) => {
    const [x, y, nextX, nextY] = path.slice(2 * index, 2 * index + 4);
    return [x, y, nextX - x, nextY - y];
  });
}

/** Where `start + t * rate` lies from `least` to `most`. */
function between(start: number, rate: number, least: number, most: number): Interval {
  if (rate === 0) return start >= least && start <= most ? EVERYWHERE : NOWHERE;
  const ends = [(least - start) / rate, (most - start) / rate] as const;
  return rate > 0 ? ends : [ends[1], ends[0]];
}

function inDisc([x, y, dx, dy]: Segment, centreX: number, centreY: number, radius: number): Interval {
  const [toX, toY, length] = [centreX - x, centreY - y, Math.hypot(dx, dy)];
  if (length === 0) return Math.hypot(toX, toY) <= radius ? EVERYWHERE : NOWHERE;
  const [along, aside] = [(toX * dx + toY * dy) / length, (toX * dy - toY * dx) / length];
  const half = Math.sqrt(radius ** 2 - aside ** 2);
  return Number.isNaN(half) ? NOWHERE : [(along - half) / length, (along + half) / length];
}

function inRectangle([x, y, dx, dy]: Segment, [startX, startY, runX, runY]: Segment, radius: number): Interval {
  const length = Math.hypot(runX, runY);
  if (length === 0) return NOWHERE;
  const [cos, sin, fromX, fromY] = [runX / length, runY / length, x - startX, y - startY];
  const along = between(fromX * cos + fromY * sin, dx * cos + dy * sin, 0, length);
  const aside = between(fromY * cos - fromX * sin, dy * cos - dx * sin, -radius, radius);
  const [from, to] = [Math.max(along[0], aside[0]), Math.min(along[1], aside[1])];
  return from <= to ? [from, to] : NOWHERE;
}

function near(segment: Segment, other: Segment, radius: number): Interval {
  const [x, y, dx, dy] = other;
  const parts = [
    inRectangle(segment, other, radius),
    inDisc(segment, x, y, radius),
    inDisc(segment, x + dx, y + dy, radius),
  ];
  return [Math.min(...parts.map(([from]) => from)), Math.max(...parts.map(([, to]) => to))];
}

export class Coverage {
  private readonly cells = new Map<number, Segment[]>();
  private readonly cellSize: number;
  private work = 0;

  /** `extent` is the longer side of the frame. */
  constructor(
    paths: readonly Path[],
    private readonly tolerance: number,
    extent: number,
  ) {
    this.cellSize = Math.max(extent / CELLS_ACROSS, 2 * tolerance, 1);
    for (const segment of paths.flatMap(segmentsOf)) {
      for (const key of this.keysAlong(segment, 0)) {
        const cell = this.cells.get(key);
        if (cell === undefined) this.cells.set(key, [segment]);
        else cell.push(segment);
      }
    }
  }

  covers(path: Path): boolean {
    return segmentsOf(path).every((segment) => this.coversSegment(segment));
  }

  private coversSegment(segment: Segment): boolean {
    const others = new Set([...this.keysAlong(segment, 1)].flatMap((key) => this.cells.get(key) ?? []));
    if ((this.work += others.size) > MOST_WORK) return false;
    const intervals = [...others]
      .map((other) => near(segment, other, this.tolerance))
      .filter(([from, to]) => from <= to);
    let reached = 0;
    for (const [from, to] of intervals.sort(([one], [other]) => (one < other ? -1 : 1))) {
      if (from > reached) return false;
      reached = Math.max(reached, to);
      if (reached >= 1) return true;
    }
    return false;
  }

  /** Samples are half a cell apart, so two segments within the tolerance have samples in neighbouring cells. */
  private keysAlong([x, y, dx, dy]: Segment, margin: number): Set<number> {
    const keys = new Set<number>();
    const steps = Math.ceil((2 * Math.hypot(dx, dy)) / this.cellSize) || 1;
    if ((this.work += steps) > MOST_WORK) return keys;
    for (let step = 0; step <= steps; step++) {
      const column = Math.floor((x + (dx * step) / steps) / this.cellSize);
      const row = Math.floor((y + (dy * step) / steps) / this.cellSize);
      for (let across = -margin; across <= margin; across++) {
        for (let up = -margin; up <= margin; up++) keys.add((column + across) * 4 * CELLS_ACROSS + row + up);
      }
    }
    return keys;
  }
}
