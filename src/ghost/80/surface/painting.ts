// Draws a surface: as a net, as coloured faces, or in section.
import type { Point, Stroke } from '../../../devices/frame.js';
import { between, boundsOf, clamped, difference, sum, turned, type Mapping } from '../../../drawing/geometry.js';
import { BadCall } from '../../../drawing/library/bad-call.js';
import { bandsOf, cutsOf, type Vertex } from '../../../drawing/surfaces/bands.js';
import type { Grid } from '../../../drawing/surfaces/contours.js';
import { cellAt, meshOf, skirtOf, type CellCorners, type Mesh } from '../../../drawing/surfaces/mesh.js';
import type { Scene, Vector } from '../../../drawing/surfaces/scene.js';
import type { Ghost80 } from '../ghost.js';
import { drawLines, fill, inkOf, inTurn, type Face } from '../pen.js';
import { drawCompass, drawSectionAxes, drawSurfaceAxes, SURFACE_AXES } from './annotation.js';
import { heightsFor, stageFor, surfaceStageFor, type SurfaceStage } from './stage.js';

/** Millimetres. Solid faces overlap by this much, or a raster would show the ground through every seam. */
const OVERLAP = 0.12;

/** A block of heights, and the subscripts of its first node. */
export interface HeightBlock {
  readonly grid: Grid;
  readonly firsts: Point;
}

/** How the faces of a solid surface are coloured. Outlines are in the scene's picture. */
export interface Paint {
  readonly faces: (scene: Scene, cell: CellCorners) => Face[];
  /** Lines on a cell. */
  readonly markings?: (scene: Scene, cell: CellCorners) => Stroke[];
  /** The filling of a wall with these corners, if it is not the colour of the base. */
  readonly wall?: (corners: readonly Vector[]) => number;
}

function mapped(strokes: readonly Stroke[], mapping: Mapping): Stroke[] {
  return strokes.map((stroke) => stroke.map(mapping));
}

function fillSeamlessly(ghost: Ghost80, outline: Stroke, filling: number): void {
  const { left, right, bottom, top } = boundsOf(outline);
  const grown = (corner: Point): Point => {
    const [across, up] = difference(corner, [(left + right) / 2, (bottom + top) / 2]);
    return sum(corner, turned([OVERLAP, 0], Math.atan2(up / (top - bottom || 1), across / (right - left || 1))));
  };
  fill(ghost, filling > 0 ? outline.map(grown) : outline, filling);
}

function annotate(stage: SurfaceStage, firsts: Point, mesh: () => Mesh): void {
  const { axes, elevation, showsCompass } = stage.ghost.state.surface;
  if (axes !== SURFACE_AXES.none && elevation >= 0) drawSurfaceAxes(stage, firsts, mesh().skyline);
  if (showsCompass) drawCompass(stage);
}

export function drawNet(ghost: Ghost80, { grid, firsts }: HeightBlock): void {
  const stage = surfaceStageFor(ghost, grid);
  if (ghost.sheet.open() === undefined) return;
  const { only, showsUnderside, base, elevation, colours } = ghost.state.surface;
  const draw = (strokes: readonly Stroke[], colour: number): void =>
    void drawLines(ghost, mapped(strokes, stage.fromScene), { ink: inkOf(ghost, colour) });
  const mesh = meshOf(stage.scene, { only });
  if (showsUnderside) draw(mesh.underside, colours[1]);
  if (base !== undefined && elevation >= 0) draw(skirtOf(stage.scene), colours[2]);
  draw(mesh.top, colours[0]);
  annotate(stage, firsts, () => mesh);
}

function drawWalls({ ghost, scene, fromScene, ink }: SurfaceStage, paint: Paint): void {
  const [least, most] = scene.view.heights;
  for (const corner of [scene.left, scene.right]) {
    const feet = [corner, scene.near].map((ground) => scene.seen(ground, least));
    const rim = scene.edgeTo(corner).map((ground) => scene.node(ground));
    const outline = [...rim, ...feet, rim[0]].map(fromScene);
    const plane = [scene.near, corner].flatMap((ground, side) =>
      (side === 0 ? [most, least] : [least, most]).map((height) => scene.located(ground, height)),
    );
    fill(ghost, outline, paint.wall?.(plane) ?? ghost.state.surface.colours[2]);
    if (paint.wall === undefined) drawLines(ghost, [outline], { ink });
  }
}

/** Cells are painted from the far corner to the near one, so each covers all that it hides. */
export function drawSolid(ghost: Ghost80, { grid, firsts }: HeightBlock, paint: Paint): void {
  const { elevation, base } = ghost.state.surface;
  if (elevation < 0) throw new BadCall('a coloured surface cannot be seen from below', undefined, 'see SURANG');
  const stage = surfaceStageFor(ghost, grid);
  if (ghost.sheet.open() === undefined) return;
  const { scene, fromScene, ink } = stage;
  for (let row = scene.cells[1]; row > 0; row--) {
    for (let column = scene.cells[0]; column > 0; column--) {
      for (const { outline, filling } of paint.faces(scene, cellAt(scene, column, row)))
        fillSeamlessly(ghost, outline.map(fromScene), filling);
    }
  }
  if (base !== undefined) drawWalls(stage, paint);
  const { markings } = paint;
  const mesh = markings && meshOf(scene, { markings: (cell) => markings(scene, cell) });
  if (mesh !== undefined) drawLines(ghost, mapped(mesh.markings, fromScene), { ink });
  annotate(stage, firsts, () => mesh ?? meshOf(scene));
}

/** The bands of `values` between some levels. A contour goes straight across a cell, unless that is a saddle for it. */
export function contouredPaint({ state }: Ghost80, values: Grid, levels: readonly number[]): Paint {
  const piecesOf = (scene: Scene, cell: CellCorners): Vertex[][] => {
    const [near, one, far, other] = cell.map((ground) => ({
      point: scene.node(ground),
      value: values.heights[ground[1] * values.columns + ground[0]],
    }));
    const isSaddle = levels.some((level) => {
      const [first, second, third, fourth] = [near, one, far, other].map(({ value }) => value >= level);
      return first === third && second === fourth && first !== second;
    });
    return isSaddle ? [one, other].map((side) => [near, side, far]) : [[near, one, far, other]];
  };
  return {
    faces: (scene, cell) =>
      piecesOf(scene, cell)
        .flatMap((piece) => bandsOf(piece, levels))
        .map(({ band, outline }) => ({ outline, filling: inTurn(state.chart.fillings, band) })),
    markings: state.surface.showsContours
      ? (scene, cell) => piecesOf(scene, cell).flatMap((piece) => cutsOf(piece, levels))
      : undefined,
  };
}

function heightBetween({ columns, rows, heights }: Grid, [x, y]: Point): number {
  const [column, row] = [Math.min(Math.floor(x), columns - 1), Math.min(Math.floor(y), rows - 1)];
  const at = (across: number, up: number): number =>
    heights[Math.min(row + up, rows - 1) * columns + Math.min(column + across, columns - 1)];
  const along = (up: number): number => at(0, up) * (1 - x + column) + at(1, up) * (x - column);
  return along(0) * (1 - y + row) + along(1) * (y - row);
}

/** The section between two nodes of a block, which are given by their subscripts. */
export function drawSection(
  ghost: Ghost80,
  { grid, firsts }: HeightBlock,
  ends: Stroke,
  levels: readonly number[],
): void {
  const { surface, chart } = ghost.state;
  const stage = stageFor(ghost);
  const [least, most] = heightsFor(grid, surface);
  const [start, end] = ends.map((node) => difference(node, firsts));
  const steps = Math.max(grid.columns, grid.rows) - 1;
  const vertex = (x: number, value: number): Vertex => ({
    point: stage.toSheet([x, (value - least) / (most - least)]),
    value,
  });
  const profile = Array.from({ length: steps + 1 }, (_, step) =>
    vertex(step / steps, clamped(heightBetween(grid, between(start, end, step / steps)), least, most)),
  );
  const section = [...profile, vertex(1, least), vertex(0, least)];
  // Where a band falls into parts, they are joined along its floor by edges that cancel.
  for (const { band, outline } of bandsOf(section, levels)) fill(ghost, outline, inTurn(chart.fillings, band));
  if (surface.showsContours) {
    const strips = profile
      .slice(1)
      .map((next, step) => [profile[step], next, vertex((step + 1) / steps, least), vertex(step / steps, least)]);
    const lines = [profile.map(({ point }) => point), ...strips.flatMap((strip) => cutsOf(strip, levels))];
    drawLines(ghost, lines, { ink: stage.ink });
  }
  if (surface.axes !== SURFACE_AXES.none)
    drawSectionAxes(stage, [least, most], [ends.map(([x]) => x), ends.map(([, y]) => y)]);
}
