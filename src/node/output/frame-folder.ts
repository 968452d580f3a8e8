// Takes the frames of one run and leaves their files in a folder.
import { bytesOf } from '../../common/bytes.js';
import { counted, Fault } from '../../common/diagnostic.js';
import type { FileWriter } from '../../common/host.js';
import type { Limits } from '../../common/limits.js';
import { DEVICE_NAMES, type DeviceName, type Frame } from '../../devices/frame.js';
import { enforceStepLimit } from '../../devices/style.js';
import { FORMATS, type OutputFormat, type OutputOptions } from '../../devices/writers/formats.js';
import type { RunDetails, Write, Writer, WriterSettings } from '../../devices/writers/writer.js';
import { OwnedFolder } from './owned-folder.js';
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
}

export interface FolderSummary {
  /** Relative to the folder, in the order of writing. */
  files: string[];
  frames: Partial<Record<DeviceName, number>>;
  faults: Fault[];
}

/** Throws a Fault if a format cannot be written at all. The folder is made only when something is written. */
export async function openFrameFolder(
  directory: string,
  options: OutputOptions,
  context: FolderContext,
): Promise<FrameFolder> {
  const settings: WriterSettings = { ...options, ...context };
  const writers = new Map<OutputFormat, Writer>();
  for (const format of options.format)
    writers.set(format, await (await FORMATS[format]())(settings, writerServices(directory)));
  const folder = new OwnedFolder(directory, context.keep ?? []);
  return new FrameFolder(folder, writers, settings, new Progress(context.showsProgress));
}

function fileName(format: OutputFormat, { fileFor }: Writer, device: DeviceName, number = 0): string {
  const stem = { frame: `${device}-${String(number).padStart(4, '0')}`, device, run: 'index' }[fileFor];
  return `${stem}.${format}`;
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
    private readonly settings: WriterSettings,
    private readonly progress: Progress,
  ) {}

  /** Spools a frame for the formats that need them all, then writes its stills and counts it. Throws a Fault. */
  add(frame: Frame): void {
    try {
      enforceStepLimit(frame, this.settings.look, this.settings.limits);
      for (const writer of this.writers.values()) writer.admit?.(frame);
      if ([...this.writers.values()].some(({ fileFor }) => fileFor !== 'frame')) this.reelOf(frame.device).add(frame);
      this.writeStills(frame);
    } catch (error) {
      this.progress.clear();
      throw tooLargeFault(error, `${frame.device} frame ${frame.frame}`);
    }
    const count = (this.frames[frame.device] ?? 0) + 1;
    this.frames[frame.device] = count;
    this.progress.show(`${frame.device}: ${counted(count, 'frame')}`);
  }

  /** Another file to keep beside the frames, such as a tape or a listing. If it is still open, `finish` closes it. */
  createFile(name: string): FileWriter {
    const file = this.folder.create(name);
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

  /** Takes the progress line off the terminal, to make way for other output. */
  clearProgress(): void {
    this.progress.clear();
  }

  /**
   * Writes the files that need every frame, and removes those of earlier runs. One failure does not stop the rest.
   * An interruption ends the file in hand with the frames so far, and starts no more.
   */
  async finish(details: RunDetails, interruption?: AbortSignal): Promise<FolderSummary> {
    this.interruption = interruption;
    for (const file of this.otherFiles) await this.noteFault('a file', () => file.close());
    this.folder.discardUnfinished();
    const reels = DEVICE_NAMES.flatMap((device) => this.reels.get(device) ?? []).filter((reel) => !reel.isEmpty);
    for (const [format, writer] of this.writers) {
      if (writer.fileFor === 'device') {
        for (const reel of reels) {
          await this.writeLate(fileName(format, writer, reel.device), (write) => writer.write(reel, write));
        }
      } else if (writer.fileFor === 'run' && reels.length > 0) {
        await this.writeLate(fileName(format, writer, reels[0].device), (write) => writer.write(reels, details, write));
      }
      await writer.close?.();
    }
    for (const reel of this.reels.values()) reel.close();
    this.reels.clear();
    this.progress.clear();
    const files = this.folder.finish((fault) => this.faults.push(fault));
    return { files, frames: this.frames, faults: this.faults };
  }

  private writeStills(frame: Frame): void {
    for (const [format, writer] of this.writers) {
      if (writer.fileFor !== 'frame') continue;
      const contents = bytesOf(writer.encode(frame));
      const file = this.folder.create(fileName(format, writer, frame.device, frame.frame));
      file.write(contents);
      file.close();
    }
  }

  private reelOf(device: DeviceName): SpooledReel {
    let reel = this.reels.get(device);
    if (reel === undefined) {
      // If a name is taken, the user should hear now, not when a long film has been computed.
      for (const [format, writer] of this.writers) {
        if (writer.fileFor !== 'frame') this.folder.claim(fileName(format, writer, device));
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
