import { BadCall, requireRange, requireSpan } from '../../../drawing/library/bad-call.js';
import { ON_OFF } from '../../parameters.js';
import { CHANNEL_NAMES, CHANNELS, TUBE_CHANNELS, type ChannelName } from '../channels.js';
import { routine, type Ghost1967, type Routine1967 } from '../ghost.js';
import { restartDashes } from '../pen.js';
import { STANDARD_TAPE } from '../tape/records.js';

const MOST_REPEATS = 15;

function switchRoutine(channel: ChannelName): Routine1967 {
  return routine({
    name: CHANNELS[channel].switchRoutine,
    parameters: ON_OFF,
    section: '2',
    summary:
      `Switches ${CHANNELS[channel].title} on and selects its space. ` +
      'With ONOFF = 0, switches it off and leaves the selection alone.',
    switches: channel,
    body(ghost, onOff) {
      const { channels } = ghost.state;
      const hadBothFilms = channels.film35.isOn && channels.film16.isOn;
      channels[channel].isOn = onOff !== 0;
      if (onOff !== 0) ghost.state.selected = channel;
      if (channels.film35.isOn && channels.film16.isOn && !hadBothFilms) {
        ghost.warn('35 mm and 16 mm film are both on, which the recorder could not do', 'ONOFF', 'both films are made');
      }
    },
  });
}

function advance(ghost: Ghost1967, channels: readonly ChannelName[], showings?: number): void {
  restartDashes(ghost.state);
  for (const name of ghost.liveChannels()) if (channels.includes(name)) ghost.frames.advance(name, showings);
}

function advanceRoutine(channel: ChannelName): Routine1967 {
  return routine({
    name: CHANNELS[channel].advanceRoutine,
    parameters: [],
    section: '2',
    summary: `Starts a new frame on ${CHANNELS[channel].title}, if it is on.`,
    advances: channel,
    body: (ghost) => advance(ghost, [channel]),
  });
}

/** For the three commands that the recorder lacks when it imitates an S-C 4020. */
export function requireOwnMode(ghost: Ghost1967): void {
  if (ghost.isSc4020) throw new BadCall('this command has no effect with the recorder in its S-C 4020 mode');
}

function tapeRoutine(name: string, action: 'store' | 'suspend' | 'cancel', summary: string): Routine1967 {
  return routine({
    name,
    parameters: [['NTAPE', 'integer']],
    section: '2',
    summary,
    isForJob: true,
    body(ghost, unit) {
      requireRange('NTAPE', unit, 1, STANDARD_TAPE);
      ghost.tapes[action](unit);
    },
  });
}

export const HARDWARE_ROUTINES = [
  ...CHANNEL_NAMES.map(switchRoutine),
  routine({
    name: 'FRAME',
    parameters: [],
    section: '2',
    summary: 'Starts a new frame on every channel that is on.',
    advances: 'all',
    body: (ghost) => advance(ghost, CHANNEL_NAMES),
  }),
  ...CHANNEL_NAMES.map(advanceRoutine),
  routine({
    name: 'REPEAT',
    parameters: [['NTIMES', 'integer']],
    section: '2',
    summary: 'In place of a frame advance on film and hardcopy: closes the frame and shows it NTIMES times, 1 to 15.',
    body(ghost, times) {
      requireOwnMode(ghost);
      requireRange('NTIMES', times, 1, MOST_REPEATS);
      advance(ghost, TUBE_CHANNELS, times);
    },
  }),
  routine({
    name: 'REDPEN',
    parameters: [],
    section: '2',
    summary: "Takes up the plotter's red pen.",
    body: ({ state }) => void (state.pen = 'red'),
  }),
  routine({
    name: 'BLKPEN',
    parameters: [],
    section: '2',
    summary: "Takes up the plotter's black pen, which it starts with.",
    body: ({ state }) => void (state.pen = 'black'),
  }),
  tapeRoutine(
    'STORE',
    'store',
    'Starts or resumes copying the output to tape NTAPE, 1 to 97. STORE(98) resumes plotting.',
  ),
  tapeRoutine('SUSPND', 'suspend', 'Stops copying to tape NTAPE until the next STORE. SUSPND(98) stops plotting.'),
  tapeRoutine('CANCEL', 'cancel', 'Stops copying to tape NTAPE and rewinds it. CANCEL(98) is the same as SUSPND(98).'),
  routine({
    name: 'RETRVE',
    parameters: [
      ['NTAPE', 'integer'],
      ['M', 'integer'],
      ['N', 'integer'],
    ],
    section: '2',
    summary: 'Plots frames M to N of tape NTAPE on every channel that is on.',
    isForJob: true,
    body(ghost, unit, m, n) {
      if (unit === STANDARD_TAPE) {
        throw new BadCall(
          'NTAPE is 98, on which this command has no effect',
          'NTAPE',
          'use ghostf replay, or attach the file to another unit',
        ).dueOnlyTo('NTAPE');
      }
      requireRange('NTAPE', unit, 1, STANDARD_TAPE - 1);
      requireSpan('M', m, 'N', n);
      ghost.retrieve(unit, m, n);
    },
  }),
];
