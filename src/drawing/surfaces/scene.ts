// A block of heights as it is seen from far away. The ground is measured in cells, from the first node, and the picture
// in the same units.
import type { Point } from '../../devices/frame.js';
import { boundsOf, clamped, isUsableSpan, type Rectangle } from '../geometry.js';
import type { Grid } from './contours.js';

export type HeightRange = readonly [least: number, most: number];
/** To the right, upwards and towards the eye. */
export type Vector = readonly [right: number, up: number, out: number];

export interface Viewpoint {
  /** Radians. x runs this far anticlockwise from the right, as seen from above. */
  readonly azimuth: number;
  readonly elevation: number;
  /** Heights beyond these are cut off level. */
  readonly heights: HeightRange;
  /** How many cells long the range of heights is. */
  readonly relief: number;
}

/** Seen exactly along the grid, its lines would be vertical and have no horizon. This much aside cannot be noticed. */
const LEAST_SKEW = 1e-5;

function skewed(component: number): number {
  return Math.abs(component) < LEAST_SKEW ? LEAST_SKEW : component;
}

/** Level ground is given some room above it. */
export function heightRangeOf({ heights }: Grid): HeightRange {
  let [least, most] = [Infinity, -Infinity];
  for (let node = 0; node < heights.length; node++) {
    [least, most] = [Math.min(least, heights[node]), Math.max(most, heights[node])];
  }
  [least, most] = [clamped(least, -1e280, 1e280), clamped(most, -1e280, 1e280)];
  return isUsableSpan(least, most) ? [least, most] : [least, least + Math.max(1, Math.abs(least))];
}

export class Scene {
  /** The number of cells each way. */
  readonly cells: Point;
  /** The corner of the ground that is nearest to the eye, and the one opposite. */
  readonly near: Point;
  readonly far: Point;
  /** The other two. */
  readonly left: Point;
  readonly right: Point;
  /** Holds all that can be drawn between the least and greatest heights. */
  readonly bounds: Rectangle;
  private readonly sine: number;
  private readonly cosine: number;

  constructor(
    readonly grid: Grid,
    readonly view: Viewpoint,
  ) {
    const [across, along] = (this.cells = [grid.columns - 1, grid.rows - 1]);
    [this.sine, this.cosine] = [skewed(Math.sin(view.azimuth)), skewed(Math.cos(view.azimuth))];
    this.near = [this.sine > 0 ? 0 : across, this.cosine > 0 ? 0 : along];
    this.far = [across - this.near[0], along - this.near[1]];
    const sides: Point[] = [
      [this.near[0], this.far[1]],
      [this.far[0], this.near[1]],
    ];
    [this.left, this.right] = this.sine * this.cosine > 0 ? sides : sides.reverse();
    this.bounds = boundsOf(
      [0, across].flatMap((x) => [0, along].flatMap((y) => view.heights.map((height) => this.seen([x, y], height)))),
    );
  }

  /** A place in the frame of the eye. */
  located([x, y]: Point, height: number): Vector {
    const { sine, cosine, view } = this;
    const [least, most] = view.heights;
    const rise = ((clamped(height, least, most) - least) / (most - least)) * view.relief;
    const [depth, lift, lean] = [x * sine + y * cosine, Math.sin(view.elevation), Math.cos(view.elevation)];
    return [x * cosine - y * sine, depth * lift + rise * lean, rise * lift - depth * lean];
  }

  seen(ground: Point, height: number): Point {
    const [right, up] = this.located(ground, height);
    return [right, up];
  }

  heightAt([column, row]: Point): number {
    return this.grid.heights[row * this.grid.columns + column];
  }

  node(ground: Point): Point {
    return this.seen(ground, this.heightAt(ground));
  }

  /** The node that is so many columns and rows from the near corner. */
  fromNear(column: number, row: number): Point {
    return [Math.abs(this.near[0] - column), Math.abs(this.near[1] - row)];
  }

  /** The nodes of the edge from the near corner to a neighbouring one. */
  edgeTo(corner: Point): Point[] {
    const isAlongX = corner[0] !== this.near[0];
    return Array.from({ length: this.cells[isAlongX ? 0 : 1] + 1 }, (_, step) =>
      isAlongX ? this.fromNear(step, 0) : this.fromNear(0, step),
    );
  }
}
