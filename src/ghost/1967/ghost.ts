// What the routines of the 1967 library work with, and what their table entries may say.
import type { NativeCaller } from '../../common/native.js';
import type { Ink } from '../../devices/frame.js';
import type { Rectangle } from '../../drawing/geometry.js';
import type { Font } from '../../drawing/lettering/font.js';
import { routineMaker, type Routine } from '../../drawing/library/routine.js';
import type { MarkList } from '../../drawing/mark-list.js';
import type { ChannelName } from './channels.js';
import type { Frames } from './frames.js';
import type { State1967 } from './state.js';
import type { StoredValue } from './tape/records.js';

/** A channel that the call in progress is to draw on. */
export interface LiveChannel {
  readonly name: ChannelName;
  readonly marks: MarkList;
  readonly ink: Ink;
  /** Within both the selected space's limits and the channel's own. */
  readonly window: Rectangle;
}

/** The settings that belong to the job, and that a tape does not carry. */
export interface JobFlags {
  showsDiagnostics: boolean;
  showsArguments: boolean;
  /** Whether there is output that GREND has not followed. */
  awaitsEnd: boolean;
  /** The processing runs asked for by the job's first commands. */
  readonly runs: Set<'QUICK' | 'SLOW'>;
  /** Whether any other command has been obeyed. */
  hasBegun: boolean;
}

export interface TapeControl {
  store(unit: number): void;
  suspend(unit: number): void;
  cancel(unit: number): void;
}

export interface Ghost1967 {
  readonly state: State1967;
  readonly job: JobFlags;
  readonly frames: Frames;
  readonly tapes: TapeControl;
  readonly font: Font;
  readonly caller: NativeCaller;
  readonly isSc4020: boolean;
  /** The channels that are on, unless the output is diverted from tape 98. */
  liveChannels(): readonly ChannelName[];
  /** The live channels that will take marks. Asking for them counts as drawing. */
  targets(): readonly LiveChannel[];
  /** Reports something amiss in a call that goes ahead all the same. */
  warn(message: string, parameter?: string, hint?: string): void;
  retrieve(unit: number, firstFrame: number, lastFrame: number): void;
}

export interface RoutineFlags {
  /** GARGS leaves out itself, and the routines that are likely to be called in a long loop. */
  readonly isUntraced?: true;
  /** It concerns the job and not the picture, so it is not stored on tape. */
  readonly isForJob?: true;
  /** It may come first in a job without settling the processing run. */
  readonly choosesRun?: true;
  readonly switches?: ChannelName;
  /** Set for the six commands that separate frames on a tape. */
  readonly advances?: ChannelName | 'all';
  /** Arguments with the same effect that are fit to store, where the call's own include an array or text. */
  readonly stored?: (...values: never[]) => readonly StoredValue[];
}

export type Routine1967 = Routine<Ghost1967> & RoutineFlags;

export const routine = routineMaker<Ghost1967, RoutineFlags>();
