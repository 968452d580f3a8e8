// Chooses and draws the annotation of axes and scales, so that it suits every channel that is on (section 7).
import type { Point } from '../../devices/frame.js';
import {
  heightForMargins,
  roomAlong,
  scaleLabels,
  tickMarks,
  type Label,
  type Scale,
  type ScaleRoom,
} from '../../drawing/axes/axis-layout.js';
import type { Axis, Tick } from '../../drawing/axes/ticks.js';
import { clipStroke } from '../../drawing/clip.js';
import {
  clamped,
  endsOf,
  FAR,
  heightOf,
  pointAlong,
  rectangle,
  sum,
  upright,
  widthOf,
  type Direction,
} from '../../drawing/geometry.js';
import { CELL_WIDTH } from '../../drawing/lettering/font.js';
import { textMark } from '../../drawing/lettering/lettering.js';
import { CHANNELS, type ChannelName } from './channels.js';
import type { Ghost1967 } from './ghost.js';
import { audienceOf } from './pen.js';
import { limitsOn, mappingTo, regionOn, selectedRegion, transformOf, transformOn } from './spaces.js';
import type { State1967 } from './state.js';
import { placeOf, softwareShape } from './typewriter.js';

/** A scale along x (0) or y (1), in the selected space. */
export interface Ruler {
  readonly direction: Direction;
  /** Its other coordinate. */
  readonly line: number;
  readonly ticks: readonly Tick[];
}

function leastLabelHeightOn(name: ChannelName): number {
  return CHANNELS[name].frame.top / 90;
}

/** In proportion to the region, but always legible. Only on the plotter can a region outgrow the frame. */
export function labelHeightOn(state: State1967, name: ChannelName): number {
  const region = regionOn(state, name);
  const [side, frame] = [Math.min(widthOf(region), heightOf(region)), CHANNELS[name].frame.top];
  return clamped(side / 22, leastLabelHeightOn(name), Math.max(frame, side) / 45);
}

export function axisOf(state: State1967, direction: Direction): Axis {
  const tests = audienceOf(state).map((name) =>
    roomAlong(direction, (direction === 0 ? widthOf : heightOf)(regionOn(state, name)), labelHeightOn(state, name)),
  );
  const [from, to] = endsOf(selectedRegion(state), direction);
  return { from, to, hasRoom: (characters, fraction) => tests.every((hasRoom) => hasRoom(characters, fraction)) };
}

function scaleOn(state: State1967, name: ChannelName, { direction, line, ticks }: Ruler): Scale {
  const toChannel = mappingTo(state, name);
  const onChannel = (value: number): Point => toChannel(pointAlong(direction, value, line));
  return {
    direction,
    line: onChannel(0)[1 - direction],
    ticks: ticks.map(({ value, label }) => ({ position: onChannel(value)[direction], label })),
  };
}

/** The centre of a label's first character, from its anchor. */
export function offsetOfStart({ text, offset }: Label, height: number): Point {
  return sum(offset, [((1 - text.length) * CELL_WIDTH * height) / 2, 0]);
}

/** Marks every ruler's ticks, which are never broken, and labels those of `labelled`. */
export function drawRulers(ghost: Ghost1967, labelled: readonly Ruler[], plain: readonly Ruler[] = []): void {
  const { state, font } = ghost;
  for (const { name, marks, ink, window } of ghost.targets()) {
    const [limits, transform] = [limitsOn(state, name), transformOn(state, name)];
    // Where the picture is rotated or expanded, the limits say nothing about the room beside a scale.
    const room: ScaleRoom = {
      region: upright(regionOn(state, name)),
      limits: transformOf(state) === undefined ? limits : rectangle(-FAR, FAR, -FAR, FAR),
      labelHeight: labelHeightOn(state, name),
    };
    const scales = [...labelled, ...plain].map((ruler) => scaleOn(state, name, ruler));
    for (const tick of scales.flatMap((scale) => tickMarks(scale, room))) {
      for (const piece of clipStroke(tick.map(transform), window)) marks.addLine(piece, ink);
    }
    const labelledScales = scales.slice(0, labelled.length);
    const labelHeight = heightForMargins(labelledScales, room, leastLabelHeightOn(name));
    marks.addBesideBorder(room.region, (isBordered) => {
      for (const label of scaleLabels(labelledScales, { ...room, labelHeight, isBordered })) {
        const origin = placeOf(state, transform, { anchor: label.anchor, offset: offsetOfStart(label, labelHeight) });
        const mark = textMark(font, { text: label.text, origin, ...softwareShape(state, labelHeight) }, limits, ink);
        if (mark !== undefined) marks.add(mark);
      }
    });
  }
}
