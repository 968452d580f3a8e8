import { INCH } from '../../../devices/hardware.js';
import {
  intersection,
  isUsableSpan,
  rectangle,
  scaledRectangle,
  upright,
  type Rectangle,
} from '../../../drawing/geometry.js';
import { BadCall, mustBe, shown } from '../../../drawing/library/bad-call.js';
import { EDGES } from '../../parameters.js';
import { CHANNELS, sharersOf, type ChannelName } from '../channels.js';
import { routine, type Routine1967 } from '../ghost.js';
import { fitsOn, setMathematicalRegion } from '../spaces.js';
import type { State1967 } from '../state.js';

const UNITS = [
  { name: 'INCHES', word: 'inches', length: INCH },
  { name: 'CMS', word: 'centimetres', length: 10 },
  { name: 'MMS', word: 'millimetres', length: 1 },
];

function requireSide(axis: 'X' | 'Y', from: number, to: number): void {
  if (isUsableSpan(from, to)) return;
  const fault =
    from === to
      ? `both ${shown(from)}, so the rectangle is empty`
      : `${shown(from)} and ${shown(to)}, which are too close or too large to map`;
  throw new BadCall(`${axis}MIN and ${axis}MAX are ${fault}`, `${axis}MAX`).dueOnlyTo(`${axis}MIN`, `${axis}MAX`);
}

function requireArea({ left, right, bottom, top }: Rectangle): Rectangle {
  requireSide('X', left, right);
  requireSide('Y', bottom, top);
  return { left, right, bottom, top };
}

/** A rectangle in a channel's present units, as millimetres. */
function onChannel(state: State1967, name: ChannelName, given: Rectangle): Rectangle {
  const { unit } = state.channels[name];
  const { available, title } = CHANNELS[name];
  [given.left, given.right, given.bottom, given.top].forEach((edge, index) => {
    const isAcross = index < 2;
    if (fitsOn(name, isAcross ? [edge * unit, 0] : [0, edge * unit])) return;
    const most = shown((isAcross ? available.right : available.top) / unit);
    const units = UNITS.find(({ length }) => length === unit)?.word;
    const hint = 'to change the units call INCHES, CMS or MMS first, and for mathematical units call MSPACE';
    throw mustBe(`from 0 to ${most} ${units} to fit on ${title}`, EDGES[index][0], edge, hint);
  });
  return scaledRectangle(requireArea(given), unit);
}

/** The same part of the tube, as another camera sees it. */
function seenBy(other: ChannelName, name: ChannelName, area: Rectangle): Rectangle {
  const [from, to] = [CHANNELS[name].frame, CHANNELS[other].frame];
  return scaledRectangle(area, to.right / from.right, to.top / from.top);
}

function unitRoutine({ name, word, length }: (typeof UNITS)[number]): Routine1967 {
  return routine({
    name,
    parameters: [],
    section: '3',
    summary: `Measures the selected plotter space in ${word} from now on.`,
    body({ state }) {
      if (state.selected === 'mathematical') {
        throw new BadCall(
          'mathematical space is selected, and has no physical units',
          undefined,
          'select a plotter space first, as with CALL HRDCPY(1)',
        );
      }
      state.channels[state.selected].unit = length;
    },
  });
}

export const MAPPING_ROUTINES = [
  routine({
    name: 'MSPACE',
    parameters: [],
    section: '3',
    summary: 'Selects mathematical space.',
    body: ({ state }) => void (state.selected = 'mathematical'),
  }),
  routine({
    name: 'REGION',
    parameters: EDGES,
    section: '3',
    summary:
      "Sets the selected space's mapping region. " +
      'In mathematical space, YMIN = YMAX = 0 leaves the y limits for the next curve to choose.',
    body({ state }, left, right, bottom, top) {
      const { selected } = state;
      if (selected === 'mathematical') {
        const isAutomatic = bottom === 0 && top === 0;
        setMathematicalRegion(state, requireArea(rectangle(left, right, bottom, isAutomatic ? 1 : top)), isAutomatic);
        return;
      }
      const region = onChannel(state, selected, rectangle(left, right, bottom, top));
      for (const name of sharersOf(selected)) state.channels[name].region = seenBy(name, selected, region);
    },
  }),
  routine({
    name: 'LIMITS',
    parameters: EDGES,
    section: '3',
    summary: "Sets the selected space's limiting rectangle, which cuts off drawing and is the page for typing.",
    body({ state }, ...edges) {
      const { selected } = state;
      if (selected === 'mathematical') {
        state.mathematical = { ...state.mathematical, limits: upright(requireArea(rectangle(...edges))) };
        return;
      }
      const limits = intersection(
        upright(onChannel(state, selected, rectangle(...edges))),
        CHANNELS[selected].available,
      );
      if (limits.left >= limits.right || limits.bottom >= limits.top)
        throw new BadCall('the rectangle is off the edge of the frame');
      for (const name of sharersOf(selected)) {
        const channel = state.channels[name];
        if (name === selected || !channel.hasOwnLimits) channel.limits = seenBy(name, selected, limits);
      }
      state.channels[selected].hasOwnLimits = true;
    },
  }),
  ...UNITS.map(unitRoutine),
];
