// The lines of a surface that can be seen, by the method of floating horizons.
//
// A vertical line of the picture is a vertical slice of the scene. The cells are taken a row at a time from the near
// corner, so every slice meets the edges in order of distance. An edge then shows its top side where it is above all
// those before it, and its underside where it is below them all.
import type { Point, Stroke } from '../../../devices/frame.js';
import { between, isSamePoint } from '../../../drawing/geometry.js';
import { Horizon, type Share } from '../../../drawing/surfaces/horizon.js';
import type { Scene } from './scene.js';

export interface Mesh {
  /** With the two near edges, which hide nothing of each other and belong to both sides. */
  readonly top: readonly Stroke[];
  readonly underside: readonly Stroke[];
}

/** Shorter pieces than this share of an edge are rounding, where edges meet at a node. */
const CRUMB = 1e-6;

/** Joins the visible pieces of each line of the grid. */
class Threads {
  readonly strokes: Point[][] = [];
  private readonly latest = new Map<number, Point[]>();

  add(line: number, start: Point, end: Point, shares: readonly Share[]): void {
    for (const [from, to] of shares) {
      if (to - from < CRUMB) continue;
      const first = from < CRUMB ? start : between(start, end, from);
      const last = to > 1 - CRUMB ? end : between(start, end, to);
      const stroke = this.latest.get(line);
      if (stroke !== undefined && isSamePoint(stroke[stroke.length - 1], first)) stroke.push(last);
      else {
        const fresh = [first, last];
        this.strokes.push(fresh);
        this.latest.set(line, fresh);
      }
    }
  }
}

export function meshOf(scene: Scene): Mesh {
  const [across, along] = scene.cells;
  const [upper, lower, top, underside] = [new Horizon(), new Horizon(), new Threads(), new Threads()];
  const flipped = ([x, y]: Point): Point => [x, -y];
  /** Counting from the near corner. */
  const nodeAt = (column: number, row: number): Point =>
    scene.node([Math.abs(scene.near[0] - column), Math.abs(scene.near[1] - row)]);

  function addEdge(line: number, start: Point, end: Point, isNearEdge: boolean): void {
    top.add(line, start, end, upper.raise(start, end));
    const below = lower.raise(flipped(start), flipped(end));
    if (!isNearEdge) underside.add(line, start, end, below);
  }

  // Rows are numbered from 0 upwards, and columns from -1 downwards.
  for (let column = 0; column < across; column++) addEdge(0, nodeAt(column, 0), nodeAt(column + 1, 0), true);
  for (let row = 0; row < along; row++) addEdge(-1, nodeAt(0, row), nodeAt(0, row + 1), true);
  for (let row = 1; row <= along; row++) {
    for (let column = 1; column <= across; column++) {
      const corner = nodeAt(column, row);
      addEdge(row, nodeAt(column - 1, row), corner, false);
      addEdge(-1 - column, nodeAt(column, row - 1), corner, false);
    }
  }
  return { top: top.strokes, underside: underside.strokes };
}

/** Walls from the two near edges to a level. */
export function skirtOf(scene: Scene, level: number): Stroke[] {
  const { near, far, cells } = scene;
  const feet: Point[] = [
    ...Array.from({ length: cells[0] + 1 }, (_, x): Point => [x, near[1]]),
    ...Array.from({ length: cells[1] + 1 }, (_, y): Point => [near[0], y]).filter(([, y]) => y !== near[1]),
  ];
  const corners: Point[] = [[far[0], near[1]], near, [near[0], far[1]]];
  return [
    corners.map((corner) => scene.seen(corner, level)),
    ...feet
      .map((foot) => [scene.node(foot), scene.seen(foot, level)])
      .filter(([one, other]) => !isSamePoint(one, other)),
  ];
}
