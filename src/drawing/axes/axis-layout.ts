// Lays out the tick marks and labels of a pair of scales on one device. Lengths are millimetres.
import type { Point, Stroke } from '../../devices/frame.js';
import { EDGE_SLACK } from '../clip.js';
import {
  boxAround,
  clamped,
  contains,
  endsOf,
  overlaps,
  pointAlong,
  type Direction,
  type Rectangle,
} from '../geometry.js';
import { CAPITAL_HEIGHT, CELL_WIDTH } from '../lettering/font.js';
import type { Axis } from './ticks.js';

/** A label, placed from a point of the drawing so that it can follow that point through a rotation. */
export interface Label {
  readonly text: string;
  readonly anchor: Point;
  /** From the anchor to the middle of the text. */
  readonly offset: Point;
}

/** A scale that runs across (0) or up (1) the paper. */
export interface Scale {
  readonly direction: Direction;
  /** Its other coordinate. */
  readonly line: number;
  /** Set to put the labels above or to the right. */
  readonly isFlipped?: boolean;
  readonly ticks: readonly { readonly position: number; readonly label?: string }[];
}

export interface ScaleRoom {
  /** The mapping region, upright. */
  readonly region: Rectangle;
  /** Labels are kept within this, where they can be. */
  readonly limits: Rectangle;
  readonly labelHeight: number;
  /** As a fraction of the height, if it is not the font's own. */
  readonly cellWidth?: number;
  /** Whether the region's outline is drawn, for labels to keep clear of. */
  readonly isBordered?: boolean;
}

/** As fractions of the labels' height. */
const TICK_LENGTH = 0.4;
const LABEL_GAP = 0.65;
const EDGE_CLEARANCE = 0.25;

/** Whether labels fit along a scale of some length. Level neighbours need a clear cell between them. */
export function roomAlong(
  direction: Direction,
  length: number,
  labelHeight: number,
  cellWidth = CELL_WIDTH,
): Axis['hasRoom'] {
  return (characters, fraction) =>
    fraction * length >= labelHeight * (direction === 0 ? (characters + 1) * cellWidth : 1.2);
}

function pointOn({ direction, line }: Scale, position: number, aside = 0): Point {
  return pointAlong(direction, position, line + aside);
}

/** Marks on both sides of the scale's line, but not beyond the region. */
export function tickMarks(scale: Scale, { region, labelHeight }: ScaleRoom): Stroke[] {
  const [least, most] = endsOf(region, scale.direction === 0 ? 1 : 0);
  const reach = (side: number): number =>
    clamped(side * TICK_LENGTH * labelHeight, least - scale.line, most - scale.line);
  return scale.ticks.map(({ position }) => [pointOn(scale, position, reach(-1)), pointOn(scale, position, reach(1))]);
}

/** The height of labels, reduced as far as `least` if that keeps them out of the region, in the margin beside it. */
export function heightForMargins(scales: readonly Scale[], room: ScaleRoom, least: number): number {
  const { limits, labelHeight, cellWidth = CELL_WIDTH } = room;
  const heights = scales.map(({ direction, line, ticks }) => {
    const longest = Math.max(0, ...ticks.map(({ label = '' }) => label.length));
    const [margin, depth] =
      direction === 0 ? [line - limits.bottom, CAPITAL_HEIGHT] : [line - limits.left, longest * cellWidth];
    return margin / (LABEL_GAP + depth + EDGE_CLEARANCE);
  });
  return Math.min(labelHeight, ...heights.filter((height) => height >= least));
}

/**
 * Labels go below and to the left of their scales, or on the other side if the limits leave no room there. One is
 * moved a little along its scale to keep within the limits or off a line that would cross it, and left out rather
 * than overlap another.
 */
export function scaleLabels(scales: readonly Scale[], room: ScaleRoom): Label[] {
  const { region, limits, labelHeight, cellWidth = CELL_WIDTH, isBordered } = room;
  const taken: Rectangle[] = [];
  const labels: Label[] = [];
  const gap = LABEL_GAP * labelHeight;
  const sizeOf = (text: string): Point => [text.length * cellWidth * labelHeight, CAPITAL_HEIGHT * labelHeight];
  const lowEdges = ({ left, bottom }: Rectangle): Point => [left, bottom];
  const highEdges = ({ right, top }: Rectangle): Point => [right, top];

  for (const scale of scales) {
    const [along, aside] = [scale.direction, 1 - scale.direction];
    const depth = Math.max(0, ...scale.ticks.map(({ label }) => sizeOf(label ?? '')[aside]));
    const isFlipped = scale.isFlipped && scale.line + gap + depth <= highEdges(limits)[aside];
    const side = !isFlipped && scale.line - gap - depth >= lowEdges(limits)[aside] ? -1 : 1;
    const isInsideRegion = isFlipped
      ? scale.line + gap < highEdges(region)[aside]
      : side > 0 || scale.line - gap > lowEdges(region)[aside];
    const otherLine = isInsideRegion ? scales.find((other) => other !== scale)?.line : undefined;
    const edges = [
      { line: lowEdges(region)[along], way: -1 },
      { line: highEdges(region)[along], way: 1 },
    ];
    const obstacles = [
      ...(otherLine === undefined ? [] : [{ line: otherLine, way: 1 }]),
      ...(isInsideRegion && isBordered ? edges : []),
    ];

    for (const { position, label } of scale.ticks) {
      const anchor = pointOn(scale, position);
      if (label === undefined || !contains(limits, anchor, EDGE_SLACK)) continue;
      // The origin's label must step aside for the other axis, and a short one need not go far.
      const text = otherLine !== undefined && Number(label) === 0 ? '0' : label;
      const size = sizeOf(text);
      const half = size[along] / 2;
      const [least, most] = [lowEdges(limits)[along] + half, highEdges(limits)[along] - half];
      let centre = clamped(position, least, most);
      const obstacle = obstacles.find(({ line }) => Math.abs(centre - line) < half);
      if (obstacle !== undefined) {
        const step = obstacle.way * (half + gap / 4);
        centre = obstacle.line + (obstacle.line + step >= least && obstacle.line + step <= most ? step : -step);
      }
      const middle = pointOn(scale, centre, side * (gap + size[aside] / 2));
      const box = boxAround(middle, size[0] + gap / 4, size[1]);
      if (taken.some((other) => overlaps(box, other))) continue;
      taken.push(box);
      labels.push({ text, anchor, offset: [middle[0] - anchor[0], middle[1] - anchor[1]] });
    }
  }
  return labels;
}
