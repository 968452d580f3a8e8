// The strokes of a mark, and what a device with a finite resolution makes of them.
import type { Mark, Point, Stroke } from './frame.js';

/** A fill gives its outline. */
export function strokesOf(mark: Mark): readonly Stroke[] {
  return 'strokes' in mark ? mark.strokes : [mark.points];
}

/** Each point moved to the nearest of a square lattice, no further than `last` units from the origin. */
export function snapped(stroke: Stroke, unit: number, last = Infinity): Stroke {
  const snap = (length: number): number => Math.min(last, Math.round(length / unit)) * unit;
  const points: Point[] = [];
  for (const [exactX, exactY] of stroke) {
    const [x, y] = [snap(exactX), snap(exactY)];
    const previous = points.at(-1);
    if (previous?.[0] !== x || previous[1] !== y) points.push([x, y]);
  }
  return points;
}

/** Visits each lattice point that an eight-direction device passes after `from`, keeping nearest to the true line. */
export function eachStep(from: Point, to: Point, unit: number, visit: (column: number, row: number) => void): void {
  const [column, row] = [Math.round(from[0] / unit), Math.round(from[1] / unit)];
  const [across, up] = [Math.round(to[0] / unit) - column, Math.round(to[1] / unit) - row];
  const steps = Math.max(Math.abs(across), Math.abs(up));
  for (let step = 1; step <= steps; step++) {
    visit(column + Math.round((across * step) / steps), row + Math.round((up * step) / steps));
  }
}

/** The path of an eight-direction device along a stroke, as the points where it turns. */
export function stepped(stroke: Stroke, unit: number): Stroke {
  if (stroke.length === 0) return stroke;
  const corners: Point[] = [];
  let [column, row] = stroke[0].map((length) => Math.round(length / unit));
  let heading: number | undefined;
  const stepTo = (nextColumn: number, nextRow: number): void => {
    const nextHeading = 3 * (nextColumn - column) + (nextRow - row);
    if (nextHeading !== heading) corners.push([column * unit, row * unit]);
    [column, row, heading] = [nextColumn, nextRow, nextHeading];
  };
  for (let index = 1; index < stroke.length; index++) eachStep(stroke[index - 1], stroke[index], unit, stepTo);
  corners.push([column * unit, row * unit]);
  return corners;
}

/** About how many points `stepped` would give, found without making them. */
export function turnsAlong(stroke: Stroke, unit: number): number {
  let turns = 0;
  for (let index = 1; index < stroke.length; index++) {
    const across = Math.abs(stroke[index][0] - stroke[index - 1][0]);
    const up = Math.abs(stroke[index][1] - stroke[index - 1][1]);
    turns += (2 * Math.min(across, up, Math.abs(across - up))) / unit;
  }
  return turns;
}

/** Level lines that cover a polygon by the even-odd rule, for devices that can only draw lines. */
export function hatched(polygon: Stroke, pitch: number): Stroke[] {
  const crossingsByRow = new Map<number, number[]>();
  polygon.forEach(([x1, y1], index) => {
    const [x2, y2] = polygon[(index + 1) % polygon.length];
    for (let row = Math.ceil(Math.min(y1, y2) / pitch); row < Math.max(y1, y2) / pitch; row++) {
      const crossings = crossingsByRow.get(row) ?? [];
      crossings.push(x1 + ((x2 - x1) * (row * pitch - y1)) / (y2 - y1));
      crossingsByRow.set(row, crossings);
    }
  });
  const lines: Stroke[] = [];
  for (const [row, crossings] of [...crossingsByRow].sort(([one], [other]) => one - other)) {
    // Alternate rows run the opposite way, which saves a pen the journey back.
    crossings.sort((one, other) => (row % 2 === 0 ? one - other : other - one));
    for (let index = 1; index < crossings.length; index += 2) {
      lines.push([crossings[index - 1], crossings[index]].map((x): Point => [x, row * pitch]));
    }
  }
  return lines;
}
