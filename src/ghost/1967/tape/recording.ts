// Writes one storage tape as the job goes, so that a long film is never held in memory.
import type { FileWriter, HostFile } from '../../../common/host.js';
import { enforce, type Limits } from '../../../common/limits.js';
import type { CardReference } from '../../../devices/frame.js';
import type { State1967 } from '../state.js';
import { recordLine, TAPE_FORMAT, TAPE_VERSION, type StoredValue, type TapeRecord } from './records.js';

const BLOCK_LENGTH = 1 << 16;
const END = recordLine({ end: true });

export class Recording {
  private writer?: FileWriter;
  private block = recordLine({ format: TAPE_FORMAT, version: TAPE_VERSION });
  private length = 0;
  private isClosed = false;
  /** The frame whose number and state were written last, unless the tape has missed a call since. */
  private frame?: number;
  private sourceFile?: string;

  constructor(
    readonly file: HostFile,
    private readonly limits: Limits,
  ) {
    this.writer = file.create();
  }

  /** The next call cannot rely on the state that the tape has so far. */
  loseTrack(): void {
    this.frame = undefined;
  }

  /** Comes before a call is obeyed, since it writes the state that the call starts from. */
  prepare(frame: number, state: State1967): void {
    if (this.frame === frame) return;
    this.write({ frame }, { state });
    [this.frame, this.sourceFile] = [frame, undefined];
  }

  addCall(name: string, { file, line }: CardReference, values: readonly StoredValue[]): void {
    if (file !== this.sourceFile) this.write({ file });
    this.sourceFile = file;
    this.write([name, line, ...values]);
  }

  /** Makes the file whole, so that it can be read. More may still be added. */
  close(): void {
    if (this.isClosed) return;
    this.block += END;
    this.flush();
    this.writer?.close();
    [this.writer, this.isClosed] = [undefined, true];
  }

  private write(...records: TapeRecord[]): void {
    const lines = records.map(recordLine).join('');
    enforce(this.limits, 'tape', this.length + lines.length);
    if (this.isClosed) this.reopen();
    this.length += lines.length;
    this.block += lines;
    if (this.block.length >= BLOCK_LENGTH) this.flush();
  }

  private reopen(): void {
    const earlier = this.file.read() ?? new Uint8Array();
    [this.writer, this.isClosed] = [this.file.create(), false];
    this.writer.write(earlier.subarray(0, -END.length));
  }

  private flush(): void {
    const { block, writer } = this;
    // A file that has refused a block is given up, so that the fault is reported once.
    [this.block, this.writer] = ['', undefined];
    writer?.write(new TextEncoder().encode(block));
    this.writer = writer;
  }
}
