// One call's output, before any workstation has had its say. Places are in the unit square.
import type { CardReference, Point, Stroke } from '../../devices/frame.js';
import type { CellGrid } from '../../drawing/cells.js';
import type { Rectangle } from '../../drawing/geometry.js';
import type { Matrix } from '../../drawing/matrix.js';
import type { Attributes } from './attributes.js';

export interface Polyline {
  readonly kind: 'line';
  readonly points: Stroke;
  /** Set for a pen's line, which more may join. It starts its dashes afresh, or goes on from the last line. */
  readonly pen?: 'fresh' | 'onward';
  /** In place of the line type's, in millimetres. */
  readonly dashes?: readonly number[];
}

export interface GksText {
  readonly kind: 'text';
  readonly text: string;
  readonly place: Point;
  /** One capital's height along the base line, and along the stems. */
  readonly base: Point;
  readonly up: Point;
  /** From one character to the next, as a fraction of the height, if that is not the font's own. */
  readonly pitch?: number;
  readonly slant?: number;
}

export interface FillArea {
  readonly kind: 'fill';
  readonly points: Stroke;
  /** One repeat of a pattern. */
  readonly tile: Rectangle;
}

export interface CellArray {
  readonly kind: 'cells';
  /** From the outer corner of the first cell to that of the last. */
  readonly corners: readonly [Point, Point];
  readonly grid: CellGrid<number>;
}

export type GksFigure =
  Polyline | { readonly kind: 'marker'; readonly points: Stroke } | GksText | FillArea | CellArray;

export interface Primitive {
  readonly figure: GksFigure;
  readonly attributes: Attributes;
  readonly clip: Rectangle;
  readonly card: CardReference;
  /** Set on one that has been inserted from another segment. */
  readonly matrix?: Matrix;
}

/** What it takes to store, in points. */
export function sizeOf(figure: GksFigure): number {
  if (figure.kind === 'cells') return figure.grid.columns * figure.grid.rows;
  return figure.kind === 'text' ? figure.text.length + 1 : figure.points.length;
}
