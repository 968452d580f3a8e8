// The 1627 plotter as the IBM 1620's routines see it. Places are inches from the corner of the graph.
import type { Point, Stroke } from '../../devices/frame.js';
import { INCH } from '../../devices/hardware.js';
import { clamped, DIRECTIONS, FAR, pointAlong, sum, type Direction } from '../../drawing/geometry.js';
import { BadCall } from '../../drawing/library/bad-call.js';
import { Plotter } from '../calcomp/plotter.js';

export interface GraphAxis {
  readonly least: number;
  readonly most: number;
  /** In inches. */
  readonly length: number;
  /** From one tick to the next, in the axis's own units. */
  readonly step: number;
}

/** The plotter moved in steps of so many inches. */
const PEN_STEP = 0.01;
const CROSS_ARM = 2 * PEN_STEP;

/** They are counted back from the far end, so there is one at the corner only if the step divides the range. */
function* ticksOf({ least, most, length, step }: GraphAxis): Iterable<number> {
  const pitch = clamped((length * step) / (most - least), PEN_STEP, FAR);
  for (let count = 0; length - count * pitch > -PEN_STEP / 2; count++) yield Math.max(0, length - count * pitch);
}

export class GraphPlotter extends Plotter {
  override unit = INCH;
  axes?: readonly [GraphAxis, GraphAxis];

  /** Where some values lie. The axes do not confine them. */
  placeOf(values: Point): Point {
    const { axes } = this;
    if (axes === undefined)
      throw new BadCall('there are no scales yet', undefined, 'first call PLOT with nine arguments');
    const [x, y] = axes.map(({ least, most, length }, at) => ((values[at] - least) * length) / (most - least));
    return [x, y];
  }

  /** Moves with the pen as it is, and then lowers it. */
  arriveAt(place: Point): void {
    if (!this.isPenDown) this.moveTo(place);
    this.drawThrough([place]);
  }

  raisePen(): void {
    this.isPenDown = false;
  }

  /** Draws some strokes about the pen, and leaves it where it was, and down. */
  drawAround(strokes: readonly Stroke[], unit: number): void {
    const centre = this.position;
    for (const stroke of strokes) this.drawLine(stroke.map(([x, y]) => sum(centre, [x * unit, y * unit])));
    this.moveTo(centre);
    this.isPenDown = true;
  }

  drawCross(): void {
    this.drawAround(
      DIRECTIONS.map((direction) => [-1, 1].map((end) => pointAlong(direction, end, 0))),
      CROSS_ARM,
    );
  }

  /** Draws both axes, with a cross at each tick or else a line across the graph. */
  drawAxes(axes: readonly [GraphAxis, GraphAxis], isGrid: boolean): void {
    for (const direction of DIRECTIONS) {
      const [{ length }, across] = [axes[direction], axes[(1 - direction) as Direction].length];
      this.drawLine([[0, 0], pointAlong(direction, length, 0)]);
      for (const tick of ticksOf(axes[direction])) {
        this.moveTo(pointAlong(direction, tick, 0));
        if (!isGrid) this.drawCross();
        else if (tick >= PEN_STEP / 2) this.drawThrough([pointAlong(direction, tick, across)]);
      }
    }
    this.raisePen();
  }
}
