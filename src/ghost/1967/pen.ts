// Draws lines, given in the selected space, on every live channel.
import type { Point, Stroke } from '../../devices/frame.js';
import { HARDWARE } from '../../devices/hardware.js';
import {
  boundsOf,
  heightOf,
  intersection,
  mappedRectangle,
  mappingBetween,
  outlineOf,
  scaledRectangle,
  widthOf,
  type View,
} from '../../drawing/geometry.js';
import { drawStroke } from '../../drawing/pen.js';
import { CHANNEL_NAMES, CHANNELS, type ChannelName } from './channels.js';
import type { Ghost1967, LiveChannel } from './ghost.js';
import {
  limitsOn,
  mappingTo,
  pointOf,
  regionOn,
  selectedLimits,
  selectedRegion,
  spotAt,
  transformOf,
} from './spaces.js';
import { channelsOn, type State1967 } from './state.js';

export function transformed(state: State1967, point: Point): Point {
  return transformOf(state)?.(point) ?? point;
}

/** Where the pen is in the selected space. It starts at the first corner of the region. */
export function penPosition(state: State1967): Point {
  if (state.position !== undefined) return pointOf(state, state.position);
  const { left, bottom } = selectedRegion(state);
  return [left, bottom];
}

export function restartDashes(state: State1967): void {
  for (const name of CHANNEL_NAMES) state.channels[name].dashPhase = 0;
}

export function liftPenTo(state: State1967, point: Point): void {
  state.position = spotAt(state, transformed(state, point));
  restartDashes(state);
}

/** Draws a line given in millimetres. Returns how far through the pattern of a broken line it ends. */
export function trace(
  { dashes }: State1967,
  { name, marks, ink, window }: LiveChannel,
  stroke: Stroke,
  phase?: number,
): number {
  const pattern = name === 'display' ? undefined : dashes?.map((units) => units * CHANNELS[name].dashUnit);
  return drawStroke(marks, stroke, { ink, window, dashes: pattern }, phase);
}

/** Draws from the pen to a point that has been rotated and expanded already. */
export function drawTo(ghost: Ghost1967, end: Point): void {
  const { state } = ghost;
  const start = penPosition(state);
  for (const target of ghost.targets()) {
    const toChannel = mappingTo(state, target.name);
    const channel = state.channels[target.name];
    channel.dashPhase = trace(state, target, [toChannel(start), toChannel(end)], channel.dashPhase);
  }
  state.position = spotAt(state, end);
}

/** Some lines as they fall on a channel, in millimetres. */
export function linesOn(state: State1967, name: ChannelName, strokes: readonly Stroke[]): Stroke[] {
  const [transform, toChannel] = [transformOf(state), mappingTo(state, name)];
  return strokes.map((stroke) => stroke.map((point) => toChannel(transform?.(point) ?? point)));
}

/** Draws lines that have nothing to do with the pen's position, such as a border. */
export function drawFigure(ghost: Ghost1967, strokes: readonly Stroke[]): void {
  for (const target of ghost.targets()) {
    for (const stroke of linesOn(ghost.state, target.name, strokes)) trace(ghost.state, target, stroke);
  }
}

/** Draws a curve's pieces, and leaves the pen at the end of the last so that JOIN can go on from there. */
export function drawPath(ghost: Ghost1967, strokes: readonly Stroke[]): void {
  const { state } = ghost;
  const end = strokes.at(-1)?.at(-1);
  if (end !== undefined) liftPenTo(state, end);
  for (const target of ghost.targets()) {
    for (const stroke of linesOn(state, target.name, strokes)) {
      state.channels[target.name].dashPhase = trace(state, target, stroke);
    }
  }
}

/** The channels that a choice of steps or of detail must suit. With none on, the picture may be bound for a tape. */
export function audienceOf(state: State1967): readonly ChannelName[] {
  const names = channelsOn(state);
  return names.length > 0 ? names : ['hardcopy'];
}

/** A view as large, in each direction, as that on any channel which is on. */
export function closestView(state: State1967): View {
  const regions = audienceOf(state).map((name) => scaledRectangle(regionOn(state, name), HARDWARE[name].enlargement));
  const paper = {
    left: 0,
    right: Math.max(...regions.map(widthOf)),
    bottom: 0,
    top: Math.max(...regions.map(heightOf)),
  };
  const [transform, toPaper] = [transformOf(state), mappingBetween(selectedRegion(state), paper)];
  const shown = audienceOf(state).map((name) =>
    mappedRectangle(limitsOn(state, name), mappingBetween(regionOn(state, name), paper)),
  );
  return {
    toPaper: (point) => toPaper(transform?.(point) ?? point),
    window: intersection(mappedRectangle(selectedLimits(state), toPaper), boundsOf(shown.flatMap(outlineOf))),
  };
}
