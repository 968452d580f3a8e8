// A grid of coloured cells as filled rectangles.
//
// Two fills that only touch each cover part of the pixels along their edge, and the paper shows through as a seam. So
// each rectangle runs on a little under its neighbours to the right and in the next row. They are painted after it and
// cover the excess, which leaves one smoothed edge on solid colour. Nothing runs beyond the grid.
import type { Point } from '../devices/frame.js';
import { rectangle, type Rectangle } from './geometry.js';

export interface CellGrid<Colour> {
  readonly columns: number;
  readonly rows: number;
  /** Both are counted from 0. */
  readonly colourAt: (column: number, row: number) => Colour;
}

/** In millimetres: a pixel of a small picture. */
export const CELL_OVERLAP = 0.4;

function areRowsAlike<Colour>({ columns, colourAt }: CellGrid<Colour>, one: number, other: number): boolean {
  for (let column = 0; column < columns; column++) if (colourAt(column, one) !== colourAt(column, other)) return false;
  return true;
}

/**
 * Hands on rectangles in the order of painting, with equal neighbours in a row, and equal rows, made one. The grid is
 * the unit square, with the first cell at the origin, and `overlap` is in the same units.
 */
export function eachBlock<Colour>(
  grid: CellGrid<Colour>,
  overlap: Point,
  take: (block: Rectangle, colour: Colour) => void,
): void {
  const { columns, rows, colourAt } = grid;
  for (let row = 0, nextRow = 1; row < rows; row = nextRow++) {
    while (nextRow < rows && areRowsAlike(grid, row, nextRow)) nextRow++;
    const top = Math.min(1, nextRow / rows + overlap[1]);
    for (let column = 0, next = 1; column < columns; column = next++) {
      const colour = colourAt(column, row);
      while (next < columns && colourAt(next, row) === colour) next++;
      take(rectangle(column / columns, Math.min(1, next / columns + overlap[0]), row / rows, top), colour);
    }
  }
}
