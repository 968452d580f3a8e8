// Plots a storage tape with no program, as the operators' processing run did.
import { diagnostic, Fault, type Report } from '../../../common/diagnostic.js';
import { idleHost, type DeckFile, type Host } from '../../../common/host.js';
import type { Limits } from '../../../common/limits.js';
import type { NativeCaller } from '../../../common/native.js';
import type { FrameSink } from '../../../devices/frame.js';
import { graphicsEnvironment, type GraphicsOptions } from '../../../drawing/library/library.js';
import { Recorder } from '../../../drawing/recorder.js';
import { CHANNEL_NAMES } from '../channels.js';
import { Session1967 } from '../session.js';
import { Tape, type Complain } from './tape.js';

export interface ReplayOptions extends Pick<GraphicsOptions, 'channels' | 'recorder'> {
  /** The absolute numbers of the first and last frames wanted. */
  readonly frames?: readonly [first: number, last: number];
}

export interface ReplaySurroundings extends Pick<Host, 'now' | 'report'> {
  readonly limits: Limits;
  readonly onFrame: FrameSink;
}

export interface Replay {
  plot(): void;
  /** Hands on the frames still open, however `plot` ended. Returns remarks for the summary. */
  finish(): string[];
}

function callerFor(file: string, report: Report): NativeCaller {
  return {
    place: () => ({ card: { file, line: 1, text: '' }, column: 1, endColumn: 1 }),
    report: (severity, message, hint) => report(diagnostic(severity, file, message, hint)),
    readCard: () => {
      throw new Fault('a tape cannot use data cards');
    },
  };
}

/** Throws a Fault if the file is not a tape, or has none of the frames. */
export function openReplay(
  { name, bytes }: DeckFile,
  options: ReplayOptions,
  surroundings: ReplaySurroundings,
): Replay {
  const { now, report, limits, onFrame } = surroundings;
  const caller = callerFor(name, report);
  const complain: Complain = (message, hint) => report(diagnostic('warning', undefined, message, hint));
  const [first, last] = options.frames ?? [0, Infinity];
  const tape = new Tape(name, bytes);
  tape.reportDamage(complain);
  if (!tape.hasFrames(first, last)) throw new Fault(tape.lackOf(first, last));

  const recorder = new Recorder(limits, onFrame);
  const session = new Session1967(
    graphicsEnvironment({
      caller,
      host: idleHost(report, now),
      limits,
      recorder,
      options: { recorder: options.recorder, hardcopyLimit: Infinity },
    }),
  );
  // A job that only stored its pictures may never have switched a channel on.
  const wanted = options.channels ?? (tape.channelsUsed.size === 0 ? ['hardcopy'] : undefined);
  const channels = wanted && CHANNEL_NAMES.filter((channel) => wanted.includes(channel));
  return {
    plot: () => session.play(tape, { first, last, channels }, complain),
    finish: () => {
      const remarks = session.finish(false);
      recorder.finish();
      return remarks;
    },
  };
}
