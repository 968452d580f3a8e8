// What the rest of the program knows of a graphics library.
import type { Host } from '../../common/host.js';
import type { Limits } from '../../common/limits.js';
import type { NativeCaller, NativeSession, NativeTable, NativeValue } from '../../common/native.js';
import type { DeviceName, FrameSink } from '../../devices/frame.js';

/** The choices that the operators made, not the program. */
export interface GraphicsOptions {
  /** The microfilm recorder's mode: its own (the default), or imitating an S-C 4020. */
  readonly recorder?: 'bl120' | 'sc4020';
  /** Channels that are already on when the program starts. */
  readonly channels?: readonly DeviceName[];
  /** Replaces the limit on hardcopy frames, whatever the program asks for. */
  readonly hardcopyLimit?: number;
}

export interface GraphicsEnvironment {
  readonly caller: NativeCaller;
  readonly host: Host;
  readonly limits: Limits;
  readonly options: GraphicsOptions;
  readonly onFrame: FrameSink;
}

export interface GraphicsSession extends NativeSession {
  /**
   * Hands on the frames still open and closes the tapes. It is called once, however the run ended; `isComplete` is
   * false after an error or an interruption, when a missing GREND is no news. Returns remarks for the summary.
   */
  finish(isComplete: boolean): string[];
}

export interface GraphicsLibrary extends NativeTable {
  open(environment: GraphicsEnvironment): GraphicsSession;
  /** Makes one call as the first of a job of its own, with its output off, and throws the BadCall if it is refused. */
  attempt(environment: GraphicsEnvironment, name: string, values: readonly NativeValue[]): void;
}
