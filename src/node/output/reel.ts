// One device's frames, spooled on disk for the writers that need them all.
import fs from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { isSamePicture, type DeviceName, type Frame } from '../../devices/frame.js';
import { sheetAround, sheetOf, type Sheet } from '../../devices/sheet.js';
import type { Reel, Showing } from '../../devices/writers/writer.js';
import { attempt, partialPath, removeQuietly } from '../files.js';

interface Entry {
  readonly number: number;
  readonly offset: number;
  readonly length: number;
}

/** A run may be cut off at any point in `add`, so a frame counts only once its entry is pushed, which is done last. */
export class SpooledReel implements Reel {
  sheet: Sheet = { width: 0, height: 0, strip: 0 };
  private readonly entries: Entry[] = [];
  private readonly descriptor: number;
  private latest?: { frame: Frame; entry: Entry };

  /** `onRead` hears of each frame that has been read back, and returns whether to go on. */
  constructor(
    readonly device: DeviceName,
    private readonly directory: string,
    private readonly onRead: (done: number, total: number) => boolean,
  ) {
    const spool = partialPath(directory);
    this.descriptor = attempt('write in', directory, () => fs.openSync(spool, 'wx+'));
    // With no name, it vanishes however the process ends.
    removeQuietly(spool);
  }

  get isEmpty(): boolean {
    return this.entries.length === 0;
  }

  add(frame: Frame): void {
    const { latest } = this;
    const stored = latest !== undefined && isSamePicture(frame, latest.frame) ? latest.entry : this.store(frame);
    const entry = { ...stored, number: frame.frame };
    this.sheet = sheetAround(this.sheet, sheetOf(frame));
    this.latest = { frame, entry };
    this.entries.push(entry);
  }

  async *pictures(): AsyncIterable<Showing> {
    let shown: { offset: number; frame: Frame } | undefined;
    for (const [index, entry] of this.entries.entries()) {
      const isRepeat = shown?.offset === entry.offset;
      if (shown === undefined || !isRepeat) shown = { offset: entry.offset, frame: this.read(entry) };
      yield { frame: { ...shown.frame, frame: entry.number }, isRepeat };
      // Signals are heard, and native memory is freed, only between turns of the event loop.
      await nextTurn();
      if (!this.onRead(index + 1, this.entries.length)) return;
    }
  }

  async *film(): AsyncIterable<Showing> {
    let previous: Frame | undefined;
    for await (const { frame, isRepeat } of this.pictures()) {
      const firstBlank = (previous?.frame ?? Infinity) + 1;
      for (let number = firstBlank; number < frame.frame; number++) {
        yield { frame: { ...previous!, frame: number, marks: [] }, isRepeat: number > firstBlank };
      }
      yield { frame, isRepeat: isRepeat && firstBlank >= frame.frame };
      previous = frame;
    }
  }

  close(): void {
    fs.closeSync(this.descriptor);
  }

  private store(frame: Frame): Omit<Entry, 'number'> {
    const bytes = Buffer.from(JSON.stringify(frame));
    const offset = this.latest === undefined ? 0 : this.latest.entry.offset + this.latest.entry.length;
    attempt('write in', this.directory, () => {
      for (let done = 0; done < bytes.length;) {
        done += fs.writeSync(this.descriptor, bytes, done, bytes.length - done, offset + done);
      }
    });
    return { offset, length: bytes.length };
  }

  private read({ offset, length }: Entry): Frame {
    const bytes = Buffer.allocUnsafe(length);
    attempt('read the frames back from', this.directory, () => fs.readSync(this.descriptor, bytes, 0, length, offset));
    return JSON.parse(bytes.toString()) as Frame;
  }
}
