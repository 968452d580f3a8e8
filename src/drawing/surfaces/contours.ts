// Follows the contours of a surface given by heights on a grid, by marching squares.
//
// A pen should draw each contour in one stroke, so that dashes run on and a label can be set in it. So the cells are
// not drawn one by one. Each branch is followed from cell to cell, until it closes or leaves the grid.
//
// For a level, every node is either high or low, even one that is exactly on it. A contour crosses just the edges that
// join one of each, at the point found by linear interpolation. It is followed with the high ground on its left. Going
// anticlockwise round a cell, a side from high to low is then a way in, and one from low to high a way out. These
// alternate, so a cell has one of each, or none, or at a saddle two of each. There the mean of the corners decides: if
// it is high the two high corners are joined, and if not they are cut off from each other.
//
// So each way in has its own way out, which is the way into the next cell, and branches can neither fork nor merge. One
// that starts on the boundary cannot come round to its start, and must end on the boundary. When those have been
// followed, every way in that is left lies on a ring. Marking each as it is used draws every branch once. A crossing is
// always worked out from its high node to its low one, so a ring ends on the very point at which it began.
//
// Two levels never cross. In a cell, the high ground is either two corners cut off at a saddle, or one convex piece. At
// a higher level, the high part of each side can only shrink, and since the mean is the same for every level, corners
// that were apart cannot be joined. So the high ground of the higher level lies within that of the lower.
import type { Point, Stroke } from '../../devices/frame.js';
import { between, clamped, withoutRepeats } from '../geometry.js';

export interface Grid {
  readonly columns: number;
  readonly rows: number;
  /** Finite heights, a row at a time from the bottom. */
  readonly heights: ArrayLike<number>;
}

/** A cell's corners, anticlockwise from the bottom left. Side k runs from corner k to corner k + 1. */
const CORNER_ACROSS = [0, 1, 1, 0];
const CORNER_UP = [0, 0, 1, 1];
/** The step to the cell beyond each side. */
const BEYOND_ACROSS = [0, 1, 0, -1];
const BEYOND_UP = [-1, 0, 1, 0];

/**
 * Each branch at one level, in grid units with the first node at (0, 0). A closed branch ends where it starts.
 *
 * `isFaceted` takes each cell as four flat triangles, which meet in its middle at the mean of its corners. The same
 * sides are joined, since a saddle is settled by that mean, but a branch also bends at each half diagonal on its way.
 */
export function contoursAt({ columns, rows, heights }: Grid, level: number, isFaceted = false): Stroke[] {
  // A node on the level counts as high. If none is lower it counts as low, so that a level floor gets its outline too.
  let isAnyLower = false;
  for (let node = 0; node < heights.length && !isAnyLower; node++) isAnyLower = heights[node] < level;
  const isHigh = (height: number): boolean => height > level || (height === level && isAnyLower);

  const sidesEntered = new Uint8Array(columns * rows);
  const branches: Stroke[] = [];
  const isCell = (column: number, row: number): boolean =>
    column >= 0 && row >= 0 && column < columns - 1 && row < rows - 1;
  const heightAt = (column: number, row: number, corner: number): number =>
    heights[(row + CORNER_UP[corner & 3]) * columns + column + CORNER_ACROSS[corner & 3]];
  const isWayIn = (column: number, row: number, side: number): boolean =>
    isHigh(heightAt(column, row, side)) && !isHigh(heightAt(column, row, side + 1));
  const isNew = (column: number, row: number, side: number): boolean =>
    (sidesEntered[row * columns + column] & (1 << side)) === 0;

  function crossing(column: number, row: number, highCorner: number, lowCorner: number): Point {
    const nodeAt = (corner: number): Point => [column + CORNER_ACROSS[corner & 3], row + CORNER_UP[corner & 3]];
    const [high, low] = [heightAt(column, row, highCorner), heightAt(column, row, lowCorner)];
    const fraction = Number.isFinite(high - low)
      ? (high - level) / (high - low)
      : (high / 2 - level / 2) / (high / 2 - low / 2);
    return between(nodeAt(highCorner), nodeAt(lowCorner), fraction);
  }

  function wayOut(column: number, row: number, side: number): number {
    const [opposite, behind] = [heightAt(column, row, side + 2), heightAt(column, row, side + 3)];
    if (!isHigh(opposite)) return (side + (isHigh(behind) ? 2 : 3)) & 3;
    if (isHigh(behind)) return (side + 1) & 3;
    return (side + (isHigh(meanOf(column, row)) ? 1 : 3)) & 3;
  }

  function meanOf(column: number, row: number): number {
    return [0, 1, 2, 3].reduce((total, corner) => total + heightAt(column, row, corner) / 4, 0);
  }

  /**
   * A branch passes between the middle and the corners of the other kind: low ones on its right, or high on its left.
   */
  function bends(column: number, row: number, side: number, out: number): Point[] {
    const mean = meanOf(column, row);
    const [first, turn] = isHigh(mean) ? [side + 1, 1] : [side, -1];
    return Array.from({ length: (turn * (out - side)) & 3 }, (_, index) => {
      const corner = (first + turn * index) & 3;
      const height = heightAt(column, row, corner) / 2;
      const node: Point = [column + CORNER_ACROSS[corner], row + CORNER_UP[corner]];
      return between(node, [column + 0.5, row + 0.5], clamped((height - level / 2) / (height - mean / 2) || 0, 0, 1));
    });
  }

  function follow(column: number, row: number, side: number): void {
    const points = [crossing(column, row, side, side + 1)];
    while (isCell(column, row) && isNew(column, row, side)) {
      sidesEntered[row * columns + column] |= 1 << side;
      const out = wayOut(column, row, side);
      if (isFaceted) points.push(...bends(column, row, side, out));
      points.push(crossing(column, row, out + 1, out));
      [column, row, side] = [column + BEYOND_ACROSS[out], row + BEYOND_UP[out], (out + 2) & 3];
    }
    const branch = withoutRepeats(points);
    if (branch.length > 1) branches.push(branch);
  }

  // Open branches must be started from the boundary. Whatever is left after that is closed.
  const crossed = crossedCells({ columns, rows, heights }, level, isAnyLower);
  for (const isFromBoundary of [true, false]) {
    for (const cell of crossed) {
      const [column, row] = [cell % columns, Math.floor(cell / columns)];
      for (let side = 0; side < 4; side++) {
        if (isFromBoundary && isCell(column + BEYOND_ACROSS[side], row + BEYOND_UP[side])) continue;
        if (isWayIn(column, row, side) && isNew(column, row, side)) follow(column, row, side);
      }
    }
  }
  return branches;
}

/** The cells that have corners of both kinds, each as the index of its first. Few do, so this is most of the work. */
function crossedCells({ columns, rows, heights }: Grid, level: number, isLevelHigh: boolean): number[] {
  const cells: number[] = [];
  for (let row = 0; row < rows - 1; row++) {
    for (let column = 0, before = 0; column < columns; column++) {
      const node = row * columns + column;
      const low = heights[node];
      const up = heights[node + columns];
      const highs = isLevelHigh ? +(low >= level) + +(up >= level) : +(low > level) + +(up > level);
      if (column > 0 && (highs + before) % 4 !== 0) cells.push(node - 1);
      before = highs;
    }
  }
  return cells;
}
