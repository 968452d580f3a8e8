// Takes the frames of one run and leaves their files in a folder.
import { bytesOf } from '../../common/bytes.js';
import { counted, Fault } from '../../common/diagnostic.js';
import type { FileWriter } from '../../common/host.js';
import type { Limits } from '../../common/limits.js';
import { DEVICE_NAMES, type DeviceName, type Frame } from '../../devices/frame.js';
import { enforceStepLimit } from '../../devices/style.js';
import { FORMATS, type OutputFormat, type OutputOptions } from '../../devices/writers/formats.js';
import type { Reel, RunDetails, Write, Writer, WriterSettings } from '../../devices/writers/writer.js';
import { pathHider, withoutPaths } from './hidden-paths.js';
import { OwnedFolder } from './owned-folder.js';
import { isReplacedBy, usualName, type PictureNamer } from './picture-names.js';
import { Progress } from './progress.js';
import { SpooledReel } from './reel.js';
import { writerServices } from './writer-services.js';

export interface FolderContext {
  readonly limits: Limits;
  readonly now: Date;
  /** The deck's name. */
  readonly title: string;
  readonly showsProgress: boolean;
  /** Paths that the run reads. They survive even if an earlier run wrote them. */
  readonly keep?: readonly string[];
  /** Set to leave every picture of earlier runs. */
  readonly keepsOld?: boolean;
  /** As in FolderPolicy. */
  readonly mends?: boolean;
  readonly nameOf?: PictureNamer;
  /** Set to keep every frame for `finish`, even if no format needs them all. */
  readonly spools?: boolean;
  /** Folders whose paths are to be left out of pages. */
  readonly hiddenFolders?: readonly string[];
}

export type RunReader = (reels: readonly Reel[], details: RunDetails) => Promise<void>;

export interface FolderSummary {
  /** Relative to the folder, in the order of writing. */
  files: string[];
  frames: Partial<Record<DeviceName, number>>;
  faults: Fault[];
  /** What was done with the files that were there before. */
  remarks: string[];
}

/** Throws a Fault if a format cannot be written at all. The folder is made only when something is written. */
export async function openFrameFolder(
  directory: string,
  options: OutputOptions,
  context: FolderContext,
): Promise<FrameFolder> {
  const settings = { ...options, ...context };
  const open = async (formats: readonly OutputFormat[], own: WriterSettings): Promise<Map<OutputFormat, Writer>> => {
    const writers = new Map<OutputFormat, Writer>();
    for (const format of formats) writers.set(format, await (await FORMATS[format]())(own, writerServices(directory)));
    return writers;
  };
  const writers = {
    frames: await open(options.format, settings),
    listing: await open(options.listing ?? [], { ...settings, look: 'clean' }),
  };
  const { keep, keepsOld, mends, nameOf = usualName } = context;
  const folder = new OwnedFolder(directory, {
    keep,
    mends,
    isStale: (entry) => !keepsOld && isReplacedBy(options, entry),
  });
  return new FrameFolder(
    folder,
    writers.frames,
    writers.listing,
    nameOf,
    settings,
    new Progress(context.showsProgress),
  );
}

/** The run may be cut off anywhere in `add`. `finish` then keeps every frame before that one. */
export class FrameFolder {
  private readonly frames: Partial<Record<DeviceName, number>> = {};
  private readonly reels = new Map<DeviceName, SpooledReel>();
  private readonly otherFiles = new Set<FileWriter>();
  private readonly faults: Fault[] = [];
  /** The file that `finish` is writing. */
  private inHand = '';
  private interruption?: AbortSignal;

  constructor(
    private readonly folder: OwnedFolder,
    private readonly writers: ReadonlyMap<OutputFormat, Writer>,
    private readonly listingWriters: ReadonlyMap<OutputFormat, Writer>,
    private readonly nameOf: PictureNamer,
    private readonly settings: WriterSettings & Pick<FolderContext, 'spools' | 'hiddenFolders'>,
    private readonly progress: Progress,
  ) {}

  /** Spools a frame for the formats that need them all, then writes its stills and counts it. Throws a Fault. */
  add(frame: Frame): void {
    try {
      enforceStepLimit(frame, this.settings.look, this.settings.limits);
      for (const writer of this.writers.values()) writer.admit?.(frame);
      if (this.settings.spools || [...this.writers.values()].some(({ fileFor }) => fileFor !== 'frame'))
        this.reelOf(frame.device).add(frame);
      this.writeStills(frame, this.writers, frame.device);
    } catch (error) {
      this.progress.clear();
      throw tooLargeFault(error, `${frame.device} frame ${frame.frame}`);
    }
    const count = (this.frames[frame.device] ?? 0) + 1;
    this.frames[frame.device] = count;
    this.progress.show(`${frame.device}: ${counted(count, 'frame')}`);
  }

  /** Another file to keep beside the frames, such as a tape or a listing. If it is still open, `finish` closes it. */
  createFile(name: string, by = this.settings.title): FileWriter {
    const file = this.folder.create(name, by);
    const writer: FileWriter = {
      write: (bytes) => {
        // A file that has failed has been reported once, and must not be closed by `finish`.
        this.otherFiles.delete(writer);
        file.write(bytes);
        this.otherFiles.add(writer);
      },
      close: () => {
        this.otherFiles.delete(writer);
        file.close();
      },
    };
    this.otherFiles.add(writer);
    return writer;
  }

  /** A run as a page may show it. */
  published(reels: readonly Reel[], details: RunDetails): Parameters<RunReader> {
    const { hiddenFolders } = this.settings;
    return hiddenFolders === undefined ? [reels, details] : withoutPaths(reels, details, pathHider(hiddenFolders));
  }

  /** As OwnedFolder's. */
  leftByAnother(name: string, program: string): string | undefined {
    return this.folder.leftByAnother(name, program);
  }

  /** Takes the progress line off the terminal, to make way for other output. */
  clearProgress(): void {
    this.progress.clear();
  }

  /**
   * Writes the files that need every frame, and removes stale pictures. One failure does not stop the rest.
   * An interruption ends the file in hand with the frames so far, and starts no more. `beforeRelease` may read the
   * frames too.
   */
  async finish(details: RunDetails, interruption?: AbortSignal, beforeRelease?: RunReader): Promise<FolderSummary> {
    this.interruption = interruption;
    for (const file of this.otherFiles) await this.noteFault('a file', () => file.close());
    this.folder.discardUnfinished();
    const reels = DEVICE_NAMES.flatMap((device) => this.reels.get(device) ?? []).filter((reel) => !reel.isEmpty);
    for (const [format, writer] of this.writers) {
      if (writer.fileFor === 'device') {
        for (const reel of reels) {
          await this.writeLate(this.nameOf(reel.device, format), (write) => writer.write(reel, write));
        }
      } else if (writer.fileFor === 'run' && reels.length > 0) {
        await this.writeLate(this.nameOf('index', format), (write) =>
          writer.write(...this.published(reels, details), write),
        );
      }
      await writer.close?.();
    }
    if (this.listingWriters.size > 0) await this.writeListing(details.printer);
    if (beforeRelease) await this.noteFault("the run's page", () => beforeRelease(...this.published(reels, details)));
    this.release();
    this.progress.clear();
    const files = this.folder.finish((fault) => this.faults.push(fault));
    const { removed, movedAside } = this.folder;
    const remarks = [
      ...(removed > 0 ? [`removed ${counted(removed, 'old picture')} (--keep leaves them)`] : []),
      ...movedAside.map((name) => `a file that was in the way has been moved to ${name}`),
    ];
    return { files, frames: this.frames, faults: this.faults, remarks };
  }

  private release(): void {
    for (const reel of this.reels.values()) reel.close();
    this.reels.clear();
  }

  private async writeListing(printed: string): Promise<void> {
    const { listingReel } = await import('./listing-reel.js');
    const reel = listingReel(printed, this.settings, () => this.interruption?.aborted ?? false);
    for (const [format, writer] of this.listingWriters) {
      if (reel !== undefined && writer.fileFor === 'device')
        await this.writeLate(this.nameOf('printer', format), (write) => writer.write(reel, write));
    }
    if (reel !== undefined && [...this.listingWriters.values()].some(({ fileFor }) => fileFor === 'frame')) {
      await this.noteFault('the listing', async () => {
        for await (const { frame } of reel.pictures()) this.writeStills(frame, this.listingWriters, 'printer');
      });
    }
    for (const writer of this.listingWriters.values()) await writer.close?.();
  }

  private writeStills(frame: Frame, writers: ReadonlyMap<OutputFormat, Writer>, stem: string): void {
    for (const [format, writer] of writers) {
      if (writer.fileFor !== 'frame') continue;
      const contents = bytesOf(writer.encode(frame));
      const file = this.folder.create(this.nameOf(stem, format, frame.frame));
      file.write(contents);
      file.close();
    }
  }

  private reelOf(device: DeviceName): SpooledReel {
    let reel = this.reels.get(device);
    if (reel === undefined) {
      this.folder.prepare();
      // If a name is taken, the user should hear now, not when a long film has been computed.
      for (const [format, writer] of this.writers) {
        if (writer.fileFor !== 'frame')
          this.folder.claim(this.nameOf(writer.fileFor === 'run' ? 'index' : device, format));
      }
      reel = new SpooledReel(device, this.folder.directory, (done, total) => this.goesOnAfter(done, total));
      this.reels.set(device, reel);
    }
    return reel;
  }

  private goesOnAfter(done: number, total: number): boolean {
    this.progress.show(`${this.inHand}: frame ${done} of ${total}`);
    if (done === total || !this.interruption?.aborted) return true;
    this.faults.push(new Fault(`${this.inHand} was interrupted, and has only ${done} of ${total} frames`));
    return false;
  }

  private async writeLate(name: string, produce: (write: Write) => Promise<void>): Promise<void> {
    this.inHand = name;
    await this.noteFault(name, async () => {
      if (this.interruption?.aborted) throw new Fault(`${name} was not written, because of the interruption`);
      const file = this.folder.create(name);
      try {
        await produce((contents) => file.write(bytesOf(contents)));
        file.close();
      } finally {
        file.discard();
      }
    });
  }

  private async noteFault(subject: string, work: () => Promise<void> | void): Promise<void> {
    try {
      await work();
    } catch (error) {
      const fault = tooLargeFault(error, subject);
      if (!(fault instanceof Fault)) throw fault;
      this.faults.push(fault);
    }
  }
}

/** With the limits raised, a picture can outgrow the longest string or array that the engine will make. */
function tooLargeFault(error: unknown, subject: string): unknown {
  const isTooLarge = error instanceof RangeError && /length|allocation/i.test(error.message);
  return isTooLarge ? new Fault(`${subject} is too large to hold in memory`, 'try a smaller --size') : error;
}
