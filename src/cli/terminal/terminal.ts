// Standard output, which is the line printer, and standard error, which is everything else.
import { createRequire } from 'node:module';
import { diagnosticText, printable, type Palette } from '../../common/diagnostic-text.js';
import type { Diagnostic } from '../../common/diagnostic.js';
import { TextBuffer } from '../../common/text-buffer.js';
import { areSameFile, isTerminal, STANDARD_ERROR, STANDARD_OUTPUT, writeAll } from '../../node/descriptors.js';
import { errorCode, systemFault } from '../../node/files.js';
import { Interruption } from '../../node/stop.js';
import { SharedPage } from './shared-page.js';

export class Terminal {
  /** Whether a person is watching standard error. */
  readonly isWatched = isTerminal(STANDARD_ERROR) && process.env.TERM !== 'dumb';
  private readonly isPrinterWatched = isTerminal(STANDARD_OUTPUT);
  private readonly printer = new TextBuffer((text) => this.send(text));
  private readonly page =
    this.isPrinterWatched || areSameFile(STANDARD_OUTPUT, STANDARD_ERROR)
      ? new SharedPage(this.isPrinterWatched && this.isWatched)
      : undefined;
  private failure?: Error;
  private hasThrown = false;

  /** Throws a Stop if the reader has gone, or a Fault if the system refuses. Once it has, the rest is dropped. */
  readonly print = (text: string, isPrompt = false): void => {
    this.printer.add(this.page?.printed(text, isPrompt) ?? text);
    if (this.isPrinterWatched) this.printer.flush();
    if (this.failure !== undefined) this.flush();
  };

  readonly report = (diagnostic: Diagnostic): void => {
    this.tell(diagnosticText(diagnostic, this.palette()));
  };

  /** A line of the closing summary, or of progress. */
  say(line: string): void {
    this.tell(`${printable(line)}\n`);
  }

  /** Writes to standard error, after whatever has been printed so far. */
  tell(text: string): void {
    this.printer.add(this.page?.givenUp() ?? '');
    this.printer.flush();
    try {
      writeAll(STANDARD_ERROR, text);
    } catch {
      // There is nowhere left to say so, and the frames are still worth having.
    }
  }

  /** Throws as `print` does. */
  flush(): void {
    this.printer.flush();
    if (this.failure === undefined || this.hasThrown) return;
    this.hasThrown = true;
    throw this.failure;
  }

  private send(text: string): void {
    if (this.failure !== undefined) return;
    try {
      writeAll(STANDARD_OUTPUT, text);
    } catch (error) {
      const isClosed = ['EPIPE', 'ECONNRESET'].includes(errorCode(error) ?? '');
      this.failure = isClosed ? new Interruption('closed-pipe') : systemFault(error, 'write', 'the printer output');
    }
  }

  private palette(): Palette | undefined {
    const { NO_COLOR, FORCE_COLOR } = process.env;
    if (NO_COLOR || FORCE_COLOR === '0' || !(this.isWatched || FORCE_COLOR)) return undefined;
    // Merely importing it opens Node's stream on standard output, which makes a pipe non-blocking.
    const colours = (createRequire(import.meta.url)('picocolors') as typeof import('picocolors')).createColors(true);
    return {
      error: colours.red,
      warning: colours.yellow,
      note: colours.cyan,
      strong: colours.bold,
      faint: colours.dim,
    };
  }
}
