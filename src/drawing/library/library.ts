// What the rest of the program knows of a graphics library.
import type { Host } from '../../common/host.js';
import type { Limits } from '../../common/limits.js';
import type { NativeCaller, NativeSession, NativeSignature, NativeTable, NativeValue } from '../../common/native.js';
import type { DeviceName } from '../../devices/frame.js';
import { INCH } from '../../devices/hardware.js';
import type { Recorder } from '../recorder.js';
import type { Chapter } from './routine.js';

/** In millimetres. */
export const PLOT_UNITS = { inch: INCH, cm: 10, mm: 1 } as const;

/** The choices that the operators made, not the program. */
export interface GraphicsOptions {
  /** The microfilm recorder's mode: its own (the default), or imitating an S-C 4020. */
  readonly recorder?: 'bl120' | 'sc4020';
  /** Channels that are already on when the program starts. */
  readonly channels?: readonly DeviceName[];
  /** Replaces the limit on hardcopy frames, whatever the program asks for. */
  readonly hardcopyLimit?: number;
  /** What one unit is to a library that draws at a physical size, such as CalComp's. An inch unless given. */
  readonly plotUnit?: keyof typeof PLOT_UNITS;
  /** False if the pen is not to stop at the edge of the paper, once a program has run it there. */
  readonly penStop?: boolean;
  /** False if PLOT-10's FINITT is to return, as it does in some ports, and not stop the program. */
  readonly finittStop?: boolean;
  /** From one character of GKS's font 1 to the next, as a fraction of their height. It is 6/7 unless given. */
  readonly gksPitch?: number;
  /** The background of a GKS program that leaves colour 0 alone. Unless given, that follows from its colour 1. */
  readonly gksBackground?: 'white' | 'black';
}

export interface GraphicsEnvironment {
  readonly caller: NativeCaller;
  readonly host: Host;
  readonly limits: Limits;
  readonly options: GraphicsOptions;
  readonly recorder: Recorder;
  /** State that several libraries of a run share, made at its first use. The function that makes it is its name. */
  readonly shared: <State>(make: (environment: GraphicsEnvironment) => State) => State;
}

export interface GraphicsSession extends NativeSession {
  /**
   * It is called once, before the open frames are handed on and however the run ended; `isComplete` is
   * false after an error or an interruption, when a missing GREND is no news. Returns remarks for the summary.
   */
  finish(isComplete: boolean): string[];
  /** Sees what the program prints, for a terminal on which text and pictures share the screen. */
  printed?(text: string): void;
}

export interface GraphicsLibrary extends NativeTable {
  readonly chapters: readonly Chapter[];
  /** Set for a library that has another's routines, with other meanings. Only a call of one of these chooses it. */
  readonly telltales?: readonly NativeSignature[];
  open(environment: GraphicsEnvironment): GraphicsSession;
  /**
   * For `check`: makes one call as the first of a job of its own, with its output off, and throws the BadCall if it is
   * refused.
   */
  attempt(environment: GraphicsEnvironment, signature: NativeSignature, values: readonly NativeValue[]): void;
}

export function graphicsEnvironment(parts: Omit<GraphicsEnvironment, 'shared'>): GraphicsEnvironment {
  const states = new Map<unknown, unknown>();
  const environment: GraphicsEnvironment = {
    ...parts,
    shared: (make) => {
      if (!states.has(make)) states.set(make, make(environment));
      return states.get(make) as ReturnType<typeof make>;
    },
  };
  return environment;
}
