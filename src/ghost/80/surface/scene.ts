// A block of heights as it is seen from far away. The ground is measured in cells, from the first node.
import type { Point } from '../../../devices/frame.js';
import { boundsOf, clamped, isUsableSpan, type Rectangle } from '../../../drawing/geometry.js';
import type { Grid } from '../../../drawing/surfaces/contours.js';
import type { SurfaceStyle } from '../state.js';

/** Seen exactly along the grid, its lines would be vertical and have no horizon. This much aside cannot be noticed. */
const LEAST_SKEW = 1e-5;

function skewed(component: number): number {
  return Math.abs(component) < LEAST_SKEW ? LEAST_SKEW : component;
}

function heightsOf({ heights }: Grid, base: number | undefined): [least: number, most: number] {
  let [least, most] = [base ?? Infinity, base ?? -Infinity];
  for (let node = 0; node < heights.length; node++) {
    [least, most] = [Math.min(least, heights[node]), Math.max(most, heights[node])];
  }
  [least, most] = [clamped(least, -1e280, 1e280), clamped(most, -1e280, 1e280)];
  return isUsableSpan(least, most) ? [least, most] : [least, least + Math.max(1, Math.abs(least))];
}

export class Scene {
  /** Heights beyond these are cut off level. */
  readonly heights: readonly [least: number, most: number];
  /** The number of cells each way. */
  readonly cells: Point;
  /** The corner of the ground that is nearest to the eye, and the one opposite. */
  readonly near: Point;
  readonly far: Point;
  /** Holds all that can be drawn between the least and greatest heights. */
  readonly bounds: Rectangle;
  private readonly sine: number;
  private readonly cosine: number;
  private readonly cell: number;

  constructor(
    readonly grid: Grid,
    readonly style: SurfaceStyle,
  ) {
    this.heights = style.heights ?? heightsOf(grid, style.base);
    const [across, along] = (this.cells = [grid.columns - 1, grid.rows - 1]);
    [this.sine, this.cosine] = [skewed(Math.sin(style.azimuth)), skewed(Math.cos(style.azimuth))];
    this.cell = 2 / (across + along);
    this.near = [this.sine > 0 ? 0 : across, this.cosine > 0 ? 0 : along];
    this.far = [across - this.near[0], along - this.near[1]];
    this.bounds = boundsOf(
      [0, across].flatMap((x) => [0, along].flatMap((y) => this.heights.map((height) => this.seen([x, y], height)))),
    );
  }

  /** With a pitch of 1, the range of heights is as long as the mean of the two sides, which is one unit. */
  seen([x, y]: Point, height: number): Point {
    const { sine, cosine, cell, style } = this;
    const [least, most] = this.heights;
    const rise = (clamped(height, least, most) - least) / (most - least) / style.pitch;
    const depth = (x * sine + y * cosine) * cell;
    return [(x * cosine - y * sine) * cell, depth * Math.sin(style.elevation) + rise * Math.cos(style.elevation)];
  }

  node(ground: Point): Point {
    return this.seen(ground, this.grid.heights[ground[1] * this.grid.columns + ground[0]]);
  }
}
