// What a writer is given, and what it must provide.
import type { Card } from '../../common/card.js';
import type { Limits } from '../../common/limits.js';
import type { Frame } from '../../devices/frame.js';
import type { Look } from '../../devices/hardware.js';
import type { Reel } from './reel.js';

export interface WriterSettings {
  readonly look: Look;
  readonly size?: number;
  readonly fps: number;
  readonly limits: Limits;
  readonly now: Date;
  /** The deck's name. */
  readonly title: string;
}

/** Of the printer's output. A browser takes seconds to lay out more than this. */
export const MOST_PRINTER_CHARACTERS = 2_000_000;

/** What is known of a run only when it has ended. */
export interface RunDetails {
  readonly cards: readonly Card[];
  readonly printer: string;
}

export type Write = (contents: Uint8Array | string) => void;

interface WriterBase {
  /** Throws a Fault for a frame that cannot be written, so that the run stops then and not at its end. */
  admit?(frame: Frame): void;
  /** Releases whatever the writer holds. */
  close?(): Promise<void>;
}

/** Writes `<device>-NNNN.<format>` as soon as the frame is finished. */
export interface StillWriter extends WriterBase {
  readonly fileFor: 'frame';
  encode(frame: Frame): Uint8Array | string;
}

/** Writes `<device>.<format>` after the run. */
export interface ReelWriter extends WriterBase {
  readonly fileFor: 'device';
  write(reel: Reel, write: Write): Promise<void>;
}

/** Writes `index.<format>` after the run. */
export interface RunWriter extends WriterBase {
  readonly fileFor: 'run';
  write(reels: readonly Reel[], details: RunDetails, write: Write): Promise<void>;
}

export type Writer = StillWriter | ReelWriter | RunWriter;

/** Called before the run. It throws a Fault if something that the format needs is missing. */
export type OpenWriter = (settings: WriterSettings) => Writer;
