// Data cards from standard input. They are taken as they come, since a person or a program may be answering the deck.
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { CARD_COLUMNS } from '../../common/card.js';
import { enforce, type Limits } from '../../common/limits.js';
import { readData } from '../../deck/read-deck.js';
import { isTerminal, readSome, STANDARD_INPUT } from '../../node/descriptors.js';
import { attempt } from '../../node/files.js';
import type { Terminal } from './terminal.js';

const NAME = 'standard input';
const LINE_FEED = 0x0a;
const CONTROL_Z = 0x1a;
const END_KEY = process.platform === 'win32' ? 'Ctrl-Z' : 'Ctrl-D';

export class StandardInput {
  private lines: string[] = [];
  private taken = 0;
  private unfinishedLine: Buffer = Buffer.alloc(0);
  private state: 'unread' | 'open' | 'ended' = 'unread';

  constructor(
    private readonly terminal: Terminal,
    private readonly limits: Limits,
  ) {}

  readonly readLine = (): string | undefined => {
    while (this.taken === this.lines.length && this.state !== 'ended') {
      this.terminal.flush();
      this.lines = attempt('read', NAME, () => (this.state === 'unread' ? this.firstLines() : this.nextLines()));
      this.taken = 0;
    }
    return this.taken < this.lines.length ? this.lines[this.taken++] : undefined;
  };

  private firstLines(): string[] {
    this.state = 'open';
    if (isTerminal(STANDARD_INPUT)) {
      this.terminal.say(`The deck is reading data cards. Type them and end with ${END_KEY}, or use --data FILE.`);
    }
    const first = readSome(STANDARD_INPUT);
    const isLines = !first.includes(0) && (first.includes(LINE_FEED) || first.length < CARD_COLUMNS);
    const input = fs.fstatSync(STANDARD_INPUT);
    const isSmallFile = input.isFile() && input.size <= this.limits['file-size'];
    return isLines && !isSmallFile ? this.nextLines(first) : this.wholeInput(first);
  }

  /** Card images and UTF-16 can be recognised only whole. */
  private wholeInput(first: Buffer): string[] {
    const pieces = [first];
    for (let size = first.length; pieces.at(-1)!.length > 0; size += pieces.at(-1)!.length) {
      enforce(this.limits, 'file-size', size);
      pieces.push(Buffer.from(readSome(STANDARD_INPUT)));
    }
    this.state = 'ended';
    const file = { name: NAME, bytes: Buffer.concat(pieces) };
    return readData(file, { limits: this.limits }, this.terminal.report).map((card) => card.text);
  }

  private nextLines(piece = readSome(STANDARD_INPUT)): string[] {
    if (piece.length === 0 || piece.includes(CONTROL_Z)) this.state = 'ended';
    const received = Buffer.concat([this.unfinishedLine, piece]);
    const end = this.state === 'ended' ? received.length : received.lastIndexOf(LINE_FEED) + 1;
    this.unfinishedLine = received.subarray(end);
    enforce(this.limits, 'record', this.unfinishedLine.length);
    const bytes = received.subarray(0, end);
    const options = { limits: this.limits, deckFormat: isUtf8(bytes) ? 'utf8' : 'latin1' } as const;
    return readData({ name: NAME, bytes }, options, () => undefined).map((card) => card.text);
  }
}
