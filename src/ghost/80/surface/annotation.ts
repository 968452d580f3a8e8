// The axes of a surface, and the small compass that shows which way they run.
import type { Ink, Point } from '../../../devices/frame.js';
import { standardStep, ticksEvery, type Axis } from '../../../drawing/axes/ticks.js';
import {
  between,
  boxAround,
  difference,
  DIRECTIONS,
  distance,
  isUsableSpan,
  overlaps,
  sum,
  turned,
  type Mapping,
  type Rectangle,
} from '../../../drawing/geometry.js';
import { CAPITAL_HEIGHT } from '../../../drawing/lettering/font.js';
import { shown } from '../../../drawing/library/bad-call.js';
import type { Ghost80 } from '../ghost.js';
import { drawLines } from '../pen.js';
import { STANDARD_TEXT } from '../state.js';
import { CELL, label, pitchOf } from '../typewriter.js';
import type { Scene } from './scene.js';

/** What the first argument of SURAXE asks for. */
export const SURFACE_AXES = { none: 0, subscripts: 1, subscriptsWithKey: 2, coordinates: 3 } as const;

const { size: SIZE } = STANDARD_TEXT;
const PITCH = pitchOf(STANDARD_TEXT);
const TICK = 0.6 * PITCH;
const COMPASS_ARM = 2 * PITCH;

/** What the labels of the axes need on each side of the surface. */
export const AXIS_MARGIN: Point = [6 * PITCH, 2.5 * PITCH];

export interface SurfaceSetting {
  readonly ghost: Ghost80;
  readonly scene: Scene;
  readonly toSheet: Mapping;
  readonly window: Rectangle;
  readonly ink: Ink;
  /** Where there are labels already. Axes meet at the corners, and only one of them is labelled there. */
  readonly taken: Rectangle[];
}

/** From the nearest edge of a label to its middle, going some way. */
function reachInto(text: string, [across, up]: Point): Point {
  return [(across * text.length * CELL * PITCH) / 2, (up * CAPITAL_HEIGHT * PITCH) / 2];
}

/** `outwards` is a unit vector, along which the ticks point. */
function drawAxis(
  { ghost, ink, taken }: SurfaceSetting,
  [from, to]: readonly number[],
  [start, end]: Point[],
  outwards: Point,
  leastStep = 0,
): void {
  const [across, up] = difference(end, start).map(Math.abs);
  if (distance(start, end) < PITCH || !isUsableSpan(from, to)) return;
  const hasRoom: Axis['hasRoom'] = (characters, fraction) =>
    fraction * across >= (characters + 2) * CELL * PITCH || fraction * up >= 1.5 * PITCH;
  const axis = { from, to, hasRoom };
  const style = { ink, isSolid: true, within: ghost.sheet.area };
  drawLines(ghost, [[start, end]], style);
  for (const tick of ticksEvery(axis, Math.max(leastStep, standardStep(axis)))) {
    const foot = between(start, end, (tick.value - from) / (to - from));
    drawLines(ghost, [[foot, sum(foot, turned(outwards, 0, TICK))]], style);
    if (tick.label === undefined) continue;
    const edge = sum(foot, turned(outwards, 0, 1.6 * TICK));
    const middle = sum(edge, reachInto(tick.label, outwards));
    const box = boxAround(middle, (tick.label.length + 1) * CELL * PITCH, PITCH);
    if (taken.some((other) => overlaps(box, other))) continue;
    taken.push(box);
    label(ghost, tick.label, middle, SIZE, ink);
  }
}

/** Along the ground's two near edges, and up from its leftmost corner. `firsts` are the first node's subscripts. */
export function drawSurfaceAxes(stage: SurfaceSetting, firsts: Point): void {
  const { ghost, scene, toSheet, window, ink } = stage;
  const { near, far, cells, heights, style } = scene;
  const isCoordinates = style.axes === SURFACE_AXES.coordinates;
  // From below, the surface would be behind the edges of the ground, so the axes go round the top.
  const level = heights[style.elevation < 0 ? 1 : 0];
  const at = (ground: Point, height = level): Point => toSheet(scene.seen(ground, height));
  const corners: Point[] = [
    [far[0], near[1]],
    [near[0], far[1]],
  ];

  for (const direction of DIRECTIONS) {
    const [origin, step] = isCoordinates ? [style.origin[direction], style.steps[direction]] : [firsts[direction], 1];
    const ends = [0, cells[direction]].map((cell) => at(direction === 0 ? [cell, near[1]] : [near[0], cell]));
    // Ticks go square to the edge, on the side away from the surface.
    const [across, up] = difference(at(corners[direction]), at(near));
    const side = Math.sign(across) * (style.elevation < 0 ? -1 : 1) || 1;
    const outwards = turned([1, 0], Math.atan2(up, across) - (side * Math.PI) / 2);
    drawAxis(stage, [origin, origin + step * cells[direction]], ends, outwards, isCoordinates ? 0 : 1);
  }
  const leftmost = at(corners[0])[0] < at(corners[1])[0] ? corners[0] : corners[1];
  drawAxis(
    stage,
    heights,
    heights.map((height) => at(leftmost, height)),
    [-1, 0],
  );

  if (style.axes !== SURFACE_AXES.subscriptsWithKey) return;
  for (const direction of DIRECTIONS) {
    const text = `${'XY'[direction]} FROM ${shown(style.origin[direction])} BY ${shown(style.steps[direction])}`;
    const start: Point = [window.left, window.bottom + (1.5 - direction) * PITCH];
    label(ghost, text, sum(start, reachInto(text, [1, 0])), SIZE, ink);
  }
}

/** In the bottom right corner of the window. */
export function drawCompass({ ghost, scene, window, ink }: SurfaceSetting): void {
  const { azimuth, elevation } = scene.style;
  const centre: Point = [window.right - 1.7 * COMPASS_ARM, window.bottom + 1.7 * COMPASS_ARM];
  const arms: Record<string, Point> = {
    X: [Math.cos(azimuth), Math.sin(azimuth) * Math.sin(elevation)],
    Y: [-Math.sin(azimuth), Math.cos(azimuth) * Math.sin(elevation)],
    Z: [0, Math.cos(elevation)],
  };
  const tips: Point[] = [];
  for (const [name, arm] of Object.entries(arms)) {
    const length = Math.hypot(...arm);
    // An arm that points at the eye has no direction to show.
    if (length < 0.1) continue;
    drawLines(ghost, [[centre, sum(centre, turned(arm, 0, COMPASS_ARM))]], { ink, isSolid: true });
    const tip = sum(centre, turned(arm, 0, COMPASS_ARM + (0.6 * PITCH) / length));
    const isCrowded = tips.some((other) => distance(tip, other) < 0.8 * PITCH);
    tips.push(tip);
    label(ghost, name, isCrowded ? sum(tip, [1.5 * CELL * PITCH, 0]) : tip, SIZE, ink);
  }
}
