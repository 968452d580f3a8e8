// How a surface is fitted to the window. Its box is made to fit a unit square, at the bottom left, and that square is
// then stretched to the window.
import type { Ink, Point } from '../../../devices/frame.js';
import { heightOf, mappingBetween, rectangle, widthOf, type Mapping } from '../../../drawing/geometry.js';
import type { Grid } from '../../../drawing/surfaces/contours.js';
import { heightRangeOf, Scene, type HeightRange } from '../../../drawing/surfaces/scene.js';
import type { Ghost80 } from '../ghost.js';
import { roomOf } from '../mapping.js';
import { inkOf } from '../pen.js';
import { UNIT, type SurfaceStyle, type TextStyle } from '../state.js';

/** With a pitch of 1, the longer side of the ground is this many times the range of heights. */
const SPREAD = 1.2;
/** The size of labels in a window as large as the unit square. */
const LABEL_SIZE = 10;

export interface Stage {
  readonly ghost: Ghost80;
  /** From the unit square that fills the window. */
  readonly toSheet: Mapping;
  /** For the top of the surface, its axes and its labels. */
  readonly ink: Ink;
  readonly style: TextStyle;
}

export interface SurfaceStage extends Stage {
  readonly scene: Scene;
  /** From the scene's picture to the unit square, and to the sheet. */
  readonly toSquare: Mapping;
  readonly fromScene: Mapping;
}

export function heightsFor(grid: Grid, { heights, base = Infinity }: SurfaceStyle): HeightRange {
  const [least, most] = heights ?? heightRangeOf(grid);
  return [Math.max(-1e280, Math.min(least, base)), most];
}

export function stageFor(ghost: Ghost80): Stage {
  const { text, surface } = ghost.state;
  const window = roomOf(ghost);
  const size = Math.max(1, Math.round((LABEL_SIZE * Math.min(widthOf(window), heightOf(window))) / UNIT));
  return {
    ghost,
    toSheet: mappingBetween(rectangle(0, 1, 0, 1), window),
    ink: inkOf(ghost, surface.colours[0]),
    style: { ...text, size, angle: 0, tilt: 0, stretch: 1 },
  };
}

export function surfaceStageFor(ghost: Ghost80, grid: Grid): SurfaceStage {
  const { surface } = ghost.state;
  const stage = stageFor(ghost);
  const relief = (Math.max(grid.columns, grid.rows) - 1) / SPREAD / surface.pitch;
  const scene = new Scene(grid, { ...surface, heights: heightsFor(grid, surface), relief });
  const { left, bottom } = scene.bounds;
  const side = Math.max(widthOf(scene.bounds), heightOf(scene.bounds));
  const toSquare = ([x, y]: Point): Point => [(x - left) / side, (y - bottom) / side];
  return { ...stage, scene, toSquare, fromScene: (point) => stage.toSheet(toSquare(point)) };
}
