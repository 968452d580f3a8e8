import { counted } from '../../common/diagnostic.js';
import { enforce, type Limits } from '../../common/limits.js';
import { FILE_MARK, isText, RecordList, type StoredRecord } from './record-list.js';
import { END_OF_FILE, FILE_ERROR, IoFault, type TextRecord } from './records.js';

/** What a record costs beyond its contents, so that a flood of empty ones meets the limit too. */
const RECORD_OVERHEAD = 16;

function sizeOf(record: StoredRecord): number {
  if (record === FILE_MARK) return RECORD_OVERHEAD;
  return (
    RECORD_OVERHEAD +
    (isText(record) ? record.text.length : (record.words?.length ?? Math.ceil((record.bytes?.length ?? 0) / 4)))
  );
}

/** How much all the tapes and files of a run hold. */
export class Allowance {
  private used = 0;

  constructor(private readonly limits: Limits) {}

  spend(amount: number): void {
    enforce(this.limits, 'tape', this.used + amount);
    this.used += amount;
  }
}

/** A tape, a file or the card reader's hopper, held in memory. */
export class RecordFile {
  readonly records = new RecordList();
  /** The index of the next record. */
  position = 0;
  isChanged = false;
  /** Called before the first change, which it may refuse. */
  onChange?: () => void;
  /** Gives more records, for a file that is read as it arrives. */
  supply?: () => TextRecord | undefined;

  constructor(
    readonly title: string,
    private readonly allowance: Allowance,
    private readonly endHint?: string,
  ) {}

  read(): Exclude<StoredRecord, typeof FILE_MARK> {
    const { records } = this;
    const arrived = this.position === records.length ? this.supply?.() : undefined;
    if (arrived) records.keep(arrived);
    if (arrived) this.allowance.spend(sizeOf(arrived));
    const record = records.at(this.position);
    const read = Math.min(this.position, records.length);
    // The end counts as a file mark, which BACKSPACE goes back over.
    this.position = read + 1;
    if (record !== undefined && record !== FILE_MARK) return record;
    const problem = record
      ? `this READ has met a file mark on ${this.title}`
      : `this READ has run past the end of ${this.title}, after ${counted(read, 'record')}`;
    throw new IoFault(END_OF_FILE, problem, this.endHint);
  }

  /** As on a tape, whatever came after is lost. */
  write(record: StoredRecord): void {
    this.change();
    const { records } = this;
    const position = Math.min(this.position, records.length);
    let lost = 0;
    for (let index = position; index < records.length; index++) lost += sizeOf(records.at(index) ?? FILE_MARK);
    records.truncate(position);
    this.allowance.spend(sizeOf(record) - lost);
    records.set(position, record);
    this.position = position + 1;
  }

  readDirect(): Exclude<StoredRecord, typeof FILE_MARK> {
    if (this.position >= this.records.length)
      throw new IoFault(FILE_ERROR, `${this.title} has no record ${this.position + 1}`);
    return this.read();
  }

  writeDirect(record: StoredRecord): void {
    const { records } = this;
    this.change();
    const gap = Math.max(0, this.position - records.length);
    const replaced = records.at(this.position);
    this.allowance.spend(gap * RECORD_OVERHEAD + sizeOf(record) - (replaced ? sizeOf(replaced) : 0));
    const empty = isText(record) ? { text: '' } : { words: new Float64Array() };
    while (records.length < this.position) records.set(records.length, empty);
    records.set(this.position++, record);
  }

  backspace(): void {
    this.position = Math.max(0, this.position - 1);
  }

  private change(): void {
    if (!this.isChanged) this.onChange?.();
    this.isChanged = true;
  }
}
