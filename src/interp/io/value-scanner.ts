import { badData, type IoFault, type Records, type TextRecord } from './records.js';

/** One value of list-directed or NAMELIST input. */
export interface ScannedValue {
  readonly text: string;
  readonly isQuoted: boolean;
  /** Makes the fault for a value that does not suit its item. */
  readonly blame: (problem: string, hint?: string) => IoFault;
}

/** Divides records into values, with their repeat counts and null values. */
export class ValueScanner {
  /** Set once a slash has ended the list. */
  private isStopped = false;
  private record: TextRecord;
  private position = 0;
  private isAfterValue = false;
  private repeated?: ScannedValue;
  private repeatsLeft = 0;

  /** `word` matches a value that has no quotes. */
  constructor(
    private readonly records: Records,
    private readonly word: RegExp,
  ) {
    this.record = records.readText();
  }

  get isRepeating(): boolean {
    return this.repeatsLeft > 0;
  }

  /** Takes what a sticky pattern matches here, if it does. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.record.text);
    if (match) this.position += match[0].length;
    return match;
  }

  nextRecord(): void {
    this.record = this.records.readText();
    this.position = 0;
  }

  /** Moves to the start of whatever follows the last value. */
  skipSeparator(): void {
    this.skipBlanks();
    if (this.isAfterValue && this.take(/,/y)) this.skipBlanks();
    this.isAfterValue = false;
  }

  private skipBlanks(): void {
    while (this.take(/\s*$/y)) this.nextRecord();
    this.take(/\s*/y);
  }

  blamer(start: number = this.position): ScannedValue['blame'] {
    const { record, position } = this;
    return (problem, hint) => badData(record, start + 1, Math.max(start + 1, position), problem, hint);
  }

  /** The next value, or undefined for one that leaves its item as it is. */
  next(): ScannedValue | undefined {
    if (this.repeatsLeft > 0) {
      this.repeatsLeft--;
      return this.repeated;
    }
    if (this.isStopped) return undefined;
    this.skipSeparator();
    this.isAfterValue = true;
    if (this.take(/\//y)) return void (this.isStopped = true);
    this.repeatsLeft = Number(this.take(/(0*[1-9]\d*)\*/y)?.[1] ?? 1) - 1;
    return (this.repeated = this.value());
  }

  private value(): ScannedValue | undefined {
    const { position: start, record } = this;
    const opening = this.take(/['"(]/y)?.[0];
    const text = this.textAfter(opening);
    if (text === undefined) return undefined;
    return {
      text,
      isQuoted: opening !== undefined && opening !== '(',
      blame: this.blamer(record === this.record ? start : 0),
    };
  }

  private textAfter(opening: string | undefined): string | undefined {
    if (opening === undefined) return this.take(this.word)?.[0];
    return opening === '(' ? `(${this.until(')')})` : this.quotation(opening);
  }

  private quotation(quote: string): string {
    let text = this.until(quote);
    while (this.record.text[this.position] === quote) {
      this.position++;
      text += quote + this.until(quote);
    }
    return text;
  }

  /** The text up to a closing character, which may be on a later record. */
  private until(close: string): string {
    for (let text = ''; ; this.nextRecord()) {
      const end = this.record.text.indexOf(close, this.position);
      text += this.record.text.slice(this.position, end < 0 ? undefined : end);
      this.position = end + 1;
      if (end >= 0) return text;
    }
  }

  /** The characters of a Hollerith constant, whose count has been taken. */
  counted(count: number): ScannedValue {
    const start = this.position;
    this.position = Math.min(start + count, this.record.text.length);
    this.isAfterValue = true;
    return { text: this.record.text.slice(start, this.position), isQuoted: true, blame: this.blamer(start) };
  }
}
