// Finds a place beside each contour for its label, as clear as may be of lines and other labels.
// Lengths are millimetres.
import type { Point, Stroke } from '../../devices/frame.js';
import type { Label } from '../axes/axis-layout.js';
import {
  between,
  boxAround,
  clamped,
  contains,
  difference,
  distance,
  heightOf,
  widthOf,
  type Rectangle,
} from '../geometry.js';
import { CAPITAL_HEIGHT, CELL_WIDTH } from '../lettering/font.js';

export interface Branch {
  readonly points: Stroke;
  readonly label: string;
}

const PLACES_TRIED = 24;
const MOST_SQUARES_A_SIDE = 1000;
/** What it costs to cover one square of each kind. */
const LINE_COST = 1;
const LABEL_COST = 20;
const OUTSIDE_COST = 10_000;

/** What has been drawn in each small square of a rectangle. */
class Clutter {
  private readonly square: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly costs: Uint8Array;

  constructor(
    private readonly area: Rectangle,
    square: number,
  ) {
    this.square = Math.max(square, Math.max(widthOf(area), heightOf(area)) / MOST_SQUARES_A_SIDE);
    this.columns = Math.floor(widthOf(area) / this.square) + 1;
    this.rows = Math.floor(heightOf(area) / this.square) + 1;
    this.costs = new Uint8Array(this.columns * this.rows);
  }

  addLine(points: Stroke): void {
    for (let index = 1; index < points.length; index++) {
      const steps = Math.max(1, Math.ceil(distance(points[index - 1], points[index]) / this.square));
      for (let step = 0; step <= steps; step++) {
        const [x, y] = between(points[index - 1], points[index], step / steps);
        this.costs[this.rowOf(y) * this.columns + this.columnOf(x)] = LINE_COST;
      }
    }
  }

  addLabel(box: Rectangle): void {
    this.eachSquare(box, (index) => (this.costs[index] = LABEL_COST));
  }

  costOf(box: Rectangle): number {
    const isInside = contains(this.area, [box.left, box.bottom]) && contains(this.area, [box.right, box.top]);
    let cost = isInside ? 0 : OUTSIDE_COST;
    this.eachSquare(box, (index) => (cost += this.costs[index]));
    return cost;
  }

  private columnOf(x: number): number {
    return clamped(Math.floor((x - this.area.left) / this.square), 0, this.columns - 1);
  }

  private rowOf(y: number): number {
    return clamped(Math.floor((y - this.area.bottom) / this.square), 0, this.rows - 1);
  }

  private eachSquare({ left, right, bottom, top }: Rectangle, visit: (index: number) => void): void {
    for (let row = this.rowOf(bottom); row <= this.rowOf(top); row++) {
      for (let column = this.columnOf(left); column <= this.columnOf(right); column++)
        visit(row * this.columns + column);
    }
  }
}

/** A label for every branch. The branches lie within `area`. */
export function contourLabels(branches: readonly Branch[], area: Rectangle, height: number): Label[] {
  const clutter = new Clutter(area, height / 4);
  for (const { points } of branches) clutter.addLine(points);

  return branches.map(({ points, label: text }) => {
    const size: Point = [text.length * CELL_WIDTH * height, CAPITAL_HEIGHT * height];
    let best = { cost: Infinity, anchor: points[0], middle: points[0] };
    for (let attempt = 0; attempt < PLACES_TRIED; attempt++) {
      // Golden steps spread the attempts evenly, starting from the middle of the branch.
      const place = ((0.5 + attempt * 0.618034) % 1) * (points.length - 1);
      const [from, to] = [points[Math.floor(place)], points[Math.floor(place) + 1]];
      const anchor = between(from, to, place % 1);
      const [across, up] = difference(to, from);
      const heading = Math.atan2(up, across);
      const [sine, cosine] = [Math.sin(heading), Math.cos(heading)];
      const reach = (Math.abs(sine) * size[0] + Math.abs(cosine) * size[1]) / 2 + height / 8;
      for (const side of [reach, -reach]) {
        const middle: Point = [anchor[0] - sine * side, anchor[1] + cosine * side];
        // The margin makes a label prefer open ground, where nobody can doubt which line it belongs to.
        const margin = boxAround(middle, size[0] + height * 1.5, size[1] + height * 1.5);
        const cost = 4 * clutter.costOf(boxAround(middle, ...size)) + clutter.costOf(margin);
        if (cost < best.cost) best = { cost, anchor, middle };
      }
    }
    clutter.addLabel(boxAround(best.middle, ...size));
    return { text, anchor: best.anchor, offset: difference(best.middle, best.anchor) };
  });
}
