// Plots frames from a tape, by obeying its calls in the state that it recorded.
import type { NativeValue } from '../../../common/native.js';
import type { CardReference } from '../../../devices/frame.js';
import { heightOf, mappingBetween, turned } from '../../../drawing/geometry.js';
import { isUsableHeight } from '../carriage.js';
import { CHANNEL_NAMES, CHANNELS, type ChannelName } from '../channels.js';
import type { Routine1967 } from '../ghost.js';
import { regionOn } from '../spaces.js';
import { channelsOn, type State1967 } from '../state.js';
import { routineNamed } from '../table.js';
import type { Tape } from './tape.js';

export interface Player {
  adopt(state: State1967): void;
  obey(routine: Routine1967, values: readonly NativeValue[], card: CardReference): void;
}

export interface Retrieval {
  readonly first: number;
  readonly last: number;
  /** Where to plot. Without it, the tape switches the channels as the storing job did. */
  readonly channels?: readonly ChannelName[];
  /** The state of the job that retrieves, if there is one. */
  readonly own?: State1967;
}

/** The retrieving job chooses the paper and the annotation, and sets up any channel that the tape never set up. */
function defer(state: State1967, own: State1967, tape: Tape): void {
  state.isInstant = own.isInstant;
  state.isAnnotated &&= own.isAnnotated;
  for (const name of CHANNEL_NAMES) {
    const channel = state.channels[name];
    if (tape.channelsUsed.has(name) || channel.region !== undefined || channel.limits !== undefined) continue;
    const [standard, region] = [regionOn(state, name), regionOn(own, name)];
    const { carriage, characterHeight } = channel;
    channel.region = own.channels[name].region;
    channel.limits = own.channels[name].limits;
    const growth = characterHeight === undefined ? 1 : heightOf(region) / heightOf(standard);
    const height = characterHeight && characterHeight * growth;
    if (height !== undefined && isUsableHeight(height)) channel.characterHeight = height;
    channel.carriage = carriage && {
      anchor: mappingBetween(standard, region)(carriage.anchor),
      offset: turned(carriage.offset, 0, growth),
    };
  }
}

export function playBack(tape: Tape, { first, last, channels, own }: Retrieval, player: Player): void {
  let state: State1967 | undefined;
  /** The channels that were on in the storing job. */
  let wereOn = new Set<ChannelName>();
  let [frame, file] = [-1, tape.name];
  let isFrameNew = false;
  let hasPlotted = false;

  /** An advance of one channel also moves on any that is standing in for it. */
  function channelsMovedBy(advanced: ChannelName | 'all', live: readonly ChannelName[]): readonly ChannelName[] {
    if (advanced === 'all' || (!hasPlotted && own !== undefined)) return live;
    const hasStandIns = wereOn.has(advanced) || wereOn.size === 0;
    return live.filter((name) => name === advanced || (hasStandIns && !wereOn.has(name)));
  }

  function advance(advanced: ChannelName | 'all', live: readonly ChannelName[], card: CardReference): void {
    for (const name of channelsMovedBy(advanced, live))
      player.obey(routineNamed(CHANNELS[name].advanceRoutine), [], card);
  }

  function play(current: State1967, routine: Routine1967, values: readonly NativeValue[], card: CardReference): void {
    // Where storage began part of the way through a frame, the advance is not on the tape.
    const advanced = routine.advances ?? (isFrameNew ? 'all' : undefined);
    if (advanced !== undefined) advance(advanced, channelsOn(current), card);
    [isFrameNew, hasPlotted] = [false, true];

    if (routine.switches !== undefined) {
      const isOn = values[0] !== 0;
      wereOn[isOn ? 'add' : 'delete'](routine.switches);
      if (isOn) current.selected = routine.switches;
      if (channels === undefined) current.channels[routine.switches].isOn = isOn;
      player.adopt(current);
    } else if (routine.advances === undefined) player.obey(routine, values, card);
  }

  for (const item of tape.items(first, last)) {
    if (item.kind === 'frame') {
      isFrameNew ||= item.frame !== frame && item.frame > 0;
      frame = item.frame;
    } else if (item.kind === 'state') {
      state = item.state;
      wereOn = new Set(channelsOn(state));
      if (channels !== undefined) for (const name of CHANNEL_NAMES) state.channels[name].isOn = channels.includes(name);
      if (own !== undefined) defer(state, own, tape);
      player.adopt(state);
    } else if (item.kind === 'file') file = item.file;
    else if (item.kind === 'call' && state !== undefined)
      play(state, item.routine, item.values, { file, line: item.line });
  }
}
