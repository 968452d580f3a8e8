// The lines of a surface that can be seen, by the method of floating horizons.
//
// A vertical line of the picture is a vertical slice of the scene. The cells are taken a row at a time from the near
// corner, so every slice meets the edges in order of distance. An edge then shows its top side where it is above all
// those before it, and its underside where it is below them all.
import type { Point, Stroke } from '../../devices/frame.js';
import { between, isSamePoint, type Direction } from '../geometry.js';
import { Horizon, type Share } from './horizon.js';
import type { Scene } from './scene.js';

/** A cell's corners on the ground: the nearest, the next along x, the farthest, and the next along y. */
export type CellCorners = readonly [Point, Point, Point, Point];

export interface Mesh {
  /** With the two near edges, which hide nothing of each other and belong to both sides. */
  readonly top: readonly Stroke[];
  readonly underside: readonly Stroke[];
  /** What shows of the `markings`. */
  readonly markings: readonly Stroke[];
  /** The outline of the top against the sky. */
  readonly skyline: Horizon;
}

export interface MeshOptions {
  /** Leaves out the lines that run the other way, though the surface between them hides just as much. */
  readonly only?: Direction;
  /** Straight lines that lie on the top of a cell, as they are seen. */
  readonly markings?: (cell: CellCorners) => readonly Stroke[];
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

/** Counting from 1 at the near corner. */
export function cellAt(scene: Scene, column: number, row: number): CellCorners {
  return [
    scene.fromNear(column - 1, row - 1),
    scene.fromNear(column, row - 1),
    scene.fromNear(column, row),
    scene.fromNear(column - 1, row),
  ];
}

export function meshOf(scene: Scene, { only, markings }: MeshOptions = {}): Mesh {
  const [across, along] = scene.cells;
  const [upper, lower] = [new Horizon(), new Horizon()];
  const [top, underside, marked] = [new Threads(), new Threads(), new Threads()];
  const flipped = ([x, y]: Point): Point => [x, -y];
  const nodeAt = (column: number, row: number): Point => scene.node(scene.fromNear(column, row));

  function addEdge(line: number, start: Point, end: Point, isNearEdge: boolean): void {
    const [above, below] = [upper.raise(start, end), lower.raise(flipped(start), flipped(end))];
    if (only === (line < 0 ? 0 : 1)) return;
    top.add(line, start, end, above);
    if (!isNearEdge) underside.add(line, start, end, below);
  }

  // Rows are numbered from 0 upwards, and columns from -1 downwards.
  for (let column = 0; column < across; column++) addEdge(0, nodeAt(column, 0), nodeAt(column + 1, 0), true);
  for (let row = 0; row < along; row++) addEdge(-1, nodeAt(0, row), nodeAt(0, row + 1), true);
  for (let row = 1; row <= along; row++) {
    for (let column = 1; column <= across; column++) {
      // The horizon now holds all that is nearer than this cell.
      for (const [start, end] of markings?.(cellAt(scene, column, row)) ?? [])
        marked.add(0, start, end, upper.partsAbove(start, end));
      const corner = nodeAt(column, row);
      addEdge(row, nodeAt(column - 1, row), corner, false);
      addEdge(-1 - column, nodeAt(column, row - 1), corner, false);
    }
  }
  return { top: top.strokes, underside: underside.strokes, markings: marked.strokes, skyline: upper };
}

/** Lines from the two near edges down to the least height. */
export function skirtOf(scene: Scene): Stroke[] {
  const { left, near, right, view } = scene;
  const footOf = (ground: Point): Point => scene.seen(ground, view.heights[0]);
  return [
    [left, near, right].map(footOf),
    ...[...scene.edgeTo(left), ...scene.edgeTo(right).slice(1)]
      .map((ground) => [scene.node(ground), footOf(ground)])
      .filter(([one, other]) => !isSamePoint(one, other)),
  ];
}
