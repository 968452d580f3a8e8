import fs from 'node:fs';
import { STANDARD_ERROR } from '../descriptors.js';

export const CLEAR_LINE = '\r\x1b[K';
/** Milliseconds. A short run shows nothing. */
const QUIET_START = 500;
const BETWEEN_UPDATES = 100;

/** One line of progress on a terminal. It uses no timer, since none fires while a program runs. */
export class Progress {
  private due = performance.now() + QUIET_START;
  private isShown = false;

  constructor(private readonly isWanted: boolean) {}

  show(text: string): void {
    if (!this.isWanted || performance.now() < this.due) return;
    this.due = performance.now() + BETWEEN_UPDATES;
    this.isShown = true;
    // The cursor is left at the start of the line, so that other output is not pushed along by it.
    send(`${CLEAR_LINE}${text}\r`);
  }

  clear(): void {
    if (this.isShown) send(CLEAR_LINE);
    this.isShown = false;
  }
}

function send(text: string): void {
  try {
    fs.writeSync(STANDARD_ERROR, text);
  } catch {
    // A terminal that is busy or gone is no reason to stop drawing.
  }
}
