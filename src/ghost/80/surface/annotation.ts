// The axes of a surface, and the small compass that shows which way they run. Places are in the stage's unit square.
import type { Point, Stroke } from '../../../devices/frame.js';
import { between, difference, isUsableSpan, sum, turned, type Direction } from '../../../drawing/geometry.js';
import { floatingText } from '../../../drawing/lettering/number-text.js';
import type { Horizon } from '../../../drawing/surfaces/horizon.js';
import type { HeightRange } from '../../../drawing/surfaces/scene.js';
import { evenGraduation, roundStep } from '../graduation.js';
import { drawLines } from '../pen.js';
import { inscribe } from '../typewriter.js';
import type { Stage, SurfaceStage } from './stage.js';

export const SURFACE_AXES = { none: 0, subscripts: 1, subscriptsWithKey: 2, coordinates: 3 } as const;

const TICK = 0.02;
const COMPASS_ARM = 0.03;

function rule({ ghost, toSheet, ink }: Stage, ...strokes: Stroke[]): void {
  drawLines(
    ghost,
    strokes.map((stroke) => stroke.map(toSheet)),
    { ink, within: ghost.sheet.area },
  );
}

function write({ ghost, toSheet, ink, style }: Stage, text: string, point: Point, cells = 0, power?: number): void {
  inscribe(ghost, text, toSheet(point), { style, ink, cells, power });
}

function unit([across, up]: Point, length: number): Point {
  return turned([length, 0], Math.atan2(up, across));
}

interface Edge {
  readonly ends: Stroke;
  /** The values at its ends. */
  readonly range: readonly number[];
  /** From the edge to the end of a tick. */
  readonly tick: Point;
  /** How many cells from there a label of some width starts. */
  readonly lead: (width: number) => number;
  readonly powerAt: Point;
  readonly isWhole?: boolean;
}

function graduate(stage: Stage, { ends: [start, end], range: [from, to], tick, lead, powerAt, isWhole }: Edge): void {
  if (!isUsableSpan(from, to)) return;
  const { mostIntervals, labelsAxes } = stage.ghost.state;
  const step = isWhole ? Math.max(1, roundStep(Math.abs(to - from), mostIntervals)) : 0;
  const { divisions, width, power } = evenGraduation(from, to, step, mostIntervals);
  for (const { value, label = '' } of divisions) {
    const foot = between(start, end, (value - from) / (to - from));
    rule(stage, [foot, sum(foot, tick)]);
    if (labelsAxes) write(stage, label, sum(foot, tick), lead(width));
  }
  if (labelsAxes && power !== undefined) write(stage, '×10', powerAt, 0, power);
}

function graduateHeights(stage: Stage, range: HeightRange, left: Stroke, right: Stroke): void {
  const lead = (width: number): number => -width - 2;
  graduate(stage, { ends: left, range, tick: [-TICK, 0], lead, powerAt: sum(left[1], [-0.04, 0.05]) });
  graduate(stage, { ends: right, range, tick: [TICK, 0], lead: () => 1, powerAt: sum(right[1], [0.02, 0.05]) });
}

/** What the axes call two subscripts. */
function groundRange({ ghost }: Stage, direction: Direction, subscripts: number[]): Pick<Edge, 'range' | 'isWhole'> {
  const { axes, origin, steps } = ghost.state.surface;
  if (axes !== SURFACE_AXES.coordinates) return { range: subscripts, isWhole: true };
  return { range: subscripts.map((subscript) => origin[direction] + (subscript - 1) * steps[direction]) };
}

function isCompassOnLeft({ scene, toSquare }: SurfaceStage): boolean {
  const [left, near, right] = [scene.left, scene.near, scene.right].map((corner) => toSquare(scene.node(corner))[0]);
  return near - left > right - near + 1e-6;
}

/** A box that is open at the front. `firsts` are the subscripts of the first node. */
export function drawSurfaceAxes(stage: SurfaceStage, firsts: Point, skyline: Horizon): void {
  const { ghost, scene, toSquare } = stage;
  const { heights } = scene.view;
  const upright = (ground: Point): Point[] => heights.map((height) => toSquare(scene.seen(ground, height)));
  const [left, near, right, far] = [scene.left, scene.near, scene.right, scene.far].map(upright);
  const [x, y] = scene.node(scene.far);
  const behind = toSquare([x, Math.max(y, skyline.heightOver(x))]);
  rule(stage, [left[0], near[0], right[0], right[1], far[1], left[1], left[0]]);
  if (behind[1] < far[1][1]) rule(stage, [far[1], behind]);

  for (const [corner, foot, other] of [
    [scene.left, left[0], right[0]],
    [scene.right, right[0], left[0]],
  ]) {
    const direction = corner[0] === scene.near[0] ? 1 : 0;
    const subscripts = [scene.near, corner].map((ground) => firsts[direction] + ground[direction]);
    const tick = unit(difference(near[0], other), TICK);
    const powerAt = sum(between(near[0], foot, 0.5), [corner === scene.left ? -0.04 : 0.04, -0.075]);
    const lead = (width: number): number => (corner === scene.left ? -Math.max(3, width) : 0);
    graduate(stage, { ...groundRange(stage, direction, subscripts), ends: [near[0], foot], tick, lead, powerAt });
  }
  graduateHeights(stage, heights, left, right);

  const { axes, origin, steps } = ghost.state.surface;
  if (axes !== SURFACE_AXES.subscriptsWithKey) return;
  Object.entries({ XORIGN: origin[0], YORIGN: origin[1], XDELTA: steps[0], YDELTA: steps[1] }).forEach(
    ([name, value], line) => {
      const text = `${name} = ${floatingText(value, 4).replace('+', ' ')}`;
      write(stage, text, [isCompassOnLeft(stage) ? 0.125 : 0.725, 0.055 - 0.015 * line]);
    },
  );
}

/** Heights up each side of a section, and the x and y of its course along the bottom. */
export function drawSectionAxes(stage: Stage, heights: HeightRange, course: readonly [x: number[], y: number[]]): void {
  const [left, right] = [0, 1].map((x): Stroke => [0, 1].map((y) => [x, y]));
  rule(stage, left, right);
  graduateHeights(stage, heights, left, right);
  for (const direction of [0, 1] as const) {
    const level = -2 * TICK * direction;
    const ends = [0, 1].map((x): Point => [x, level]);
    rule(stage, ends);
    write(stage, 'XY'[direction], [-0.03, level - TICK]);
    const powerAt: Point = [1.07, level - TICK];
    graduate(stage, {
      ...groundRange(stage, direction, course[direction]),
      ends,
      tick: [0, -TICK],
      lead: () => 0,
      powerAt,
    });
  }
}

/** In the bottom corner that is farther from the near corner of the ground. */
export function drawCompass(stage: SurfaceStage): void {
  const { scene, toSquare } = stage;
  const ground = (place: Point): Point => scene.seen(place, scene.view.heights[0]);
  const isOnLeft = isCompassOnLeft(stage);
  const clearance = toSquare(ground(isOnLeft ? scene.left : scene.right))[1] - 0.08;
  const centre: Point = [isOnLeft ? 0.05 : 0.95, Math.min(0.04, clearance)];
  for (const [name, step] of Object.entries<Point>({ X: [1, 0], Y: [0, 1] })) {
    const arm = unit(difference(ground(step), ground([0, 0])), COMPASS_ARM);
    rule(stage, [centre, sum(centre, arm)]);
    write(stage, name, sum(centre, arm), arm[0] < 0 ? -1 : 1);
  }
  write(stage, '○', centre);
  rule(stage, [centre, sum(centre, [0, COMPASS_ARM])]);
  write(stage, 'Z', sum(centre, [0, COMPASS_ARM + 0.01]));
}
