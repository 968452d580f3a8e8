// What a writer is given, and what it must provide.
import type { Diagnostic } from '../../common/diagnostic.js';
import type { Limits } from '../../common/limits.js';
import type { DeviceName, Frame } from '../frame.js';
import type { Look } from '../hardware.js';
import type { Raster } from '../raster/raster.js';
import type { PixelGrid, Sheet } from '../sheet.js';
import type { ListedCard, ViewerPage } from './html-contents.js';

export interface Showing {
  readonly frame: Frame;
  /** Whether the picture is the same as the one before. */
  readonly isRepeat: boolean;
}

export interface Reel {
  readonly device: DeviceName;
  /** What to call it, if not by its device. */
  readonly title?: string;
  /** The smallest sheet that holds every frame. */
  readonly sheet: Sheet;
  /** The frames that have marks. */
  pictures(): AsyncIterable<Showing>;
  /** Every frame from the first picture to the last, blank ones included. */
  film(): AsyncIterable<Showing>;
}

/** Turns frames into pixels, and holds a canvas until it is closed. */
export interface FrameRenderer {
  paint(frame: Frame, grid: PixelGrid): Raster;
  close(): Promise<void>;
}

/** Every frame of a reel, as pixels on one grid. */
export interface Film {
  readonly grid: PixelGrid;
  /** A picture that is shown again is the same object again. */
  readonly rasters: AsyncIterable<Raster>;
}

export type FilmEncoder = (film: Film, write: Write) => Promise<void>;

/** What writers need from the system that they run on. Each part is loaded only by a format that asks for it. */
export interface WriterServices {
  renderer(look: Look): Promise<FrameRenderer>;
  /** `isRuns` says that the bytes are mostly runs of one value. The result is a zlib stream. */
  deflater(): Promise<(contents: Uint8Array | string, isRuns?: boolean) => Uint8Array>;
  /** Throws a Fault if the system has no encoder. */
  videoEncoder(fps: number): Promise<FilmEncoder>;
  viewer(): Promise<ViewerPage>;
}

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
  readonly cards: readonly ListedCard[];
  readonly printer: string;
  readonly diagnostics?: readonly Diagnostic[];
  /** What the summary says: what was assumed, skipped or left out. */
  readonly remarks?: readonly string[];
  /** Whether the run ended in an error, or was cut off. */
  readonly hasFailed?: boolean;
  /** A relative URL, for a link back to the gallery that the run is part of. */
  readonly catalogueLink?: string;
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
export type OpenWriter = (settings: WriterSettings, services: WriterServices) => Writer | Promise<Writer>;
