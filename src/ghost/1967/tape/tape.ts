// Reads a storage tape. It is checked whole and indexed once, so that any frame can then be found without a search.
import { Fault } from '../../../common/diagnostic.js';
import { parsedJson } from '../../../common/json.js';
import type { NativeValue } from '../../../common/native.js';
import { sharersOf, type ChannelName } from '../channels.js';
import type { Routine1967 } from '../ghost.js';
import { channelsOn, type State1967 } from '../state.js';
import { ROUTINES } from '../table.js';
import { TAPE_FORMAT, TAPE_VERSION, type StoredValue } from './records.js';
import { IS_STORED, isCount, isObject, isState } from './shapes.js';
import { restored } from './values.js';

export type TapeItem =
  | { readonly kind: 'frame'; readonly frame: number }
  | { readonly kind: 'state'; readonly state: State1967 }
  | { readonly kind: 'file'; readonly file: string }
  | { readonly kind: 'call'; readonly routine: Routine1967; readonly line: number; readonly values: NativeValue[] }
  | { readonly kind: 'end' };

export type Complain = (message: string, hint?: string) => void;

interface Line {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** What must come next after each kind of record, where there is no choice. */
const FOLLOWER: Partial<Record<TapeItem['kind'] | 'header', readonly TapeItem['kind'][]>> = {
  header: ['frame', 'end'],
  frame: ['state'],
  state: ['file', 'state', 'frame', 'end'],
};

const NEWLINE = 10;

function callOf([name, line, ...values]: unknown[]): TapeItem | undefined {
  const routine = typeof name === 'string' ? ROUTINES.get(name) : undefined;
  if (routine === undefined || routine.isForJob || !isCount(line) || values.length !== routine.parameters.length)
    return undefined;
  if (!routine.parameters.every(([, kind], index) => IS_STORED[kind](values[index]))) return undefined;
  return {
    kind: 'call',
    routine,
    line,
    values: routine.parameters.map(([, kind], index) => restored(kind, values[index] as StoredValue)),
  };
}

function itemOf(text: string): TapeItem | undefined {
  const record = parsedJson(text);
  if (Array.isArray(record)) return callOf(record);
  if (!isObject(record)) return undefined;
  if (isCount(record.frame)) return { kind: 'frame', frame: record.frame };
  if (isState(record.state)) return { kind: 'state', state: record.state };
  if (typeof record.file === 'string') return { kind: 'file', file: record.file };
  return record.end === true ? { kind: 'end' } : undefined;
}

export class Tape {
  /** The channels that the storing job used, with any that share their tube. */
  readonly channelsUsed = new Set<ChannelName>();
  /** What is wrong, if the tape is cut off or damaged. Its whole frames before that point can still be read. */
  private readonly damage?: string;
  /** In rising order of frame. */
  private readonly index: { readonly frame: number; readonly start: number }[] = [];
  /** Where the last whole frame ends. */
  private wholeLength = 0;

  /** Throws a Fault if the bytes are not a tape that this version can read. */
  constructor(
    readonly name: string,
    private readonly bytes: Uint8Array,
  ) {
    const lines = this.lines(0, bytes.length);
    const first = lines.next();
    this.requireHeader(first.done ? undefined : parsedJson(first.value.text));
    this.damage = this.scan(lines);
    while (this.index.length > 0 && this.index[this.index.length - 1].start >= this.wholeLength) this.index.pop();
  }

  reportDamage(complain: Complain): void {
    if (this.damage === undefined) return;
    complain(`the tape ${this.name} ${this.damage}`, `only its whole frames are used: it has ${this.contents()}`);
  }

  /** Says that the tape has none of these frames. */
  lackOf(first: number, last: number): string {
    const wanted =
      first === last
        ? `frame ${first}`
        : last === Infinity
          ? `frame from ${first} on`
          : `frame from ${first} to ${last}`;
    return `the tape ${this.name} has ${this.index.length > 0 ? `no ${wanted}, only ` : ''}${this.contents()}`;
  }

  hasFrames(first: number, last: number): boolean {
    return this.startOf(first) < this.startOf(last + 1);
  }

  *items(first: number, last: number): Generator<TapeItem> {
    for (const { text } of this.lines(this.startOf(first), this.startOf(last + 1))) {
      const item = itemOf(text);
      if (item !== undefined) yield item;
    }
  }

  private contents(): string {
    const [first, last] = [this.index.at(0)?.frame, this.index.at(-1)?.frame];
    return first === undefined ? 'no whole frame' : first === last ? `frame ${first}` : `frames ${first} to ${last}`;
  }

  /** Where the first frame with at least this number starts. */
  private startOf(frame: number): number {
    let [low, high] = [0, this.index.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.index[middle].frame < frame) low = middle + 1;
      else high = middle;
    }
    return low < this.index.length ? this.index[low].start : this.wholeLength;
  }

  private *lines(from: number, to: number): Generator<Line, void> {
    const decoder = new TextDecoder();
    for (let start = from; start < to;) {
      const end = this.bytes.indexOf(NEWLINE, start) + 1 || to;
      yield { start, end, text: decoder.decode(this.bytes.subarray(start, end)) };
      start = end;
    }
  }

  private requireHeader(header: unknown): void {
    if (!isObject(header) || header.format !== TAPE_FORMAT || !isCount(header.version)) {
      throw new Fault(
        `${this.name} is not a GHOST storage tape`,
        'a tape is written by CALL STORE, or with --unit 98=FILE',
      );
    }
    if (header.version !== TAPE_VERSION) {
      throw new Fault(
        `${this.name} is a tape of version ${header.version}, and this ghostf reads version ${TAPE_VERSION}`,
        'a later ghostf may read it',
      );
    }
  }

  /** Returns what is wrong, if anything is. */
  private scan(lines: Iterable<Line>): string | undefined {
    let previous: TapeItem['kind'] | 'header' = 'header';
    let lineNumber = 1;
    for (const line of lines) {
      lineNumber++;
      if (line.text.trim() === '') continue;
      const item = itemOf(line.text);
      const isInOrder = item?.kind !== 'frame' || item.frame >= (this.index.at(-1)?.frame ?? 0);
      if (item === undefined || !isInOrder || FOLLOWER[previous]?.includes(item.kind) === false) {
        return line.text.endsWith('\n') ? `is damaged at line ${lineNumber}` : `is cut off in line ${lineNumber}`;
      }
      this.note(item, line);
      if (item.kind === 'end') return undefined;
      previous = item.kind;
    }
    return `is cut off after line ${lineNumber}`;
  }

  private note(item: TapeItem, { start, end }: Line): void {
    const use = (name: ChannelName): void => sharersOf(name).forEach((sharer) => this.channelsUsed.add(sharer));
    if (item.kind === 'frame' && item.frame !== this.index.at(-1)?.frame) {
      this.index.push({ frame: item.frame, start });
      this.wholeLength = start;
    } else if (item.kind === 'end') this.wholeLength = start;
    else if (item.kind === 'state') channelsOn(item.state).forEach(use);
    else if (item.kind === 'call') {
      if (item.routine.name === 'REPEAT') this.wholeLength = end;
      if (item.routine.switches !== undefined && item.values[0] !== 0) use(item.routine.switches);
    }
  }
}
