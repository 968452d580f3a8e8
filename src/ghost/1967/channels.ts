// The five output channels of the report's section 2. Lengths are millimetres.
import { INCH } from '../../devices/hardware.js';
import { rectangle, type Rectangle } from '../../drawing/geometry.js';

export const CHANNEL_NAMES = ['film35', 'film16', 'hardcopy', 'plotter', 'display'] as const;
export type ChannelName = (typeof CHANNEL_NAMES)[number];

interface Channel {
  readonly title: string;
  readonly switchRoutine: string;
  readonly advanceRoutine: string;
  readonly frame: Rectangle;
  /** The most that REGION and LIMITS may ask for. */
  readonly available: Rectangle;
  /** The unit DS of BROKEN. */
  readonly dashUnit: number;
}

const inches = (width: number, height: number): Rectangle => rectangle(0, width * INCH, 0, height * INCH);

function channel(title: string, switchRoutine: string, advanceRoutine: string, frame: Rectangle): Channel {
  return { title, switchRoutine, advanceRoutine, frame, available: frame, dashUnit: frame.right / 200 };
}

export const CHANNELS: Readonly<Record<ChannelName, Channel>> = {
  film35: channel('35 mm film', 'FILM35', 'FRAM35', inches(0.7, 0.68)),
  film16: channel('16 mm film', 'FILM16', 'FRAM16', inches(0.275, 0.275)),
  hardcopy: channel('hardcopy', 'HRDCPY', 'FRAMHC', inches(7, 6.8)),
  plotter: {
    ...channel('the plotter', 'INCPLT', 'FRAMIP', inches(10, 10)),
    // A roll of 120 feet.
    available: inches(1440, 30),
    dashUnit: 0.035 * INCH,
  },
  display: channel('the display', 'DISPLY', 'FRAMDP', inches(9.375, 9.1)),
};

/** The microfilm recorder's cameras, which all photograph one tube. */
export const TUBE_CHANNELS: readonly ChannelName[] = ['film35', 'film16', 'hardcopy'];

/** A channel and any others that share its picture. */
export function sharersOf(name: ChannelName): readonly ChannelName[] {
  return TUBE_CHANNELS.includes(name) ? TUBE_CHANNELS : [name];
}

export function forEachChannel<Value>(make: (name: ChannelName) => Value): Record<ChannelName, Value> {
  return Object.fromEntries(CHANNEL_NAMES.map((name) => [name, make(name)])) as Record<ChannelName, Value>;
}
