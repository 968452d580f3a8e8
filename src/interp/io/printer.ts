import { enforce } from '../../common/limits.js';
import type { CallStack } from '../call-stack.js';
import type { Environment } from '../runtime.js';

/** What goes between the last line and this one, for each carriage control. */
const MOTIONS: Readonly<Record<string, string | undefined>> = {
  ' ': '\n',
  '0': '\n\n',
  '-': '\n\n\n',
  '1': '\n\f',
  '+': '\r',
};

/** The line printer. A line's end is held back until the next line shows whether it is to be printed over. */
export class Printer {
  /** The characters so far, with those of messages. */
  printed = 0;
  private isLineOpen = false;
  private isLineKept = false;

  constructor(
    private readonly environment: Environment,
    private readonly stack: CallStack,
  ) {}

  write(written: string, keepsLine = false): void {
    // A word that was never given text holds codes of zero, for which a printer had no type.
    const record = written.replaceAll('\0', ' ');
    const { obeysCarriageControl, host } = this.environment;
    const text = obeysCarriageControl ? this.obeyed(record) : keepsLine ? record : `${record}\n`;
    this.count(text);
    this.isLineOpen = obeysCarriageControl || keepsLine;
    this.isLineKept = keepsLine;
    host.print(text, keepsLine);
  }

  /** The record that prints all of some text, on the next line. */
  asTyped(text: string): string {
    return this.environment.obeysCarriageControl ? ` ${text}` : text;
  }

  /** Counts text towards the limit. */
  count(text: string): void {
    enforce(this.environment.limits, 'printer', (this.printed += text.length || 1));
  }

  private obeyed(record: string): string {
    const control = record.charAt(0) || ' ';
    const motion = this.isLineKept ? '' : (MOTIONS[control] ?? '\n');
    const isStray = MOTIONS[control] === undefined;
    const { printsStrayControl } = this.environment.dialect;
    const line = isStray && printsStrayControl ? record : record.slice(1);
    // Later programs often wrote for a terminal, and then a number that starts in column 1 would lose its first figure.
    const isInNumber = printsStrayControl && /^[01-][\d.]/.test(record);
    if ((isStray || isInNumber) && line !== record && this.stack.isNews('carriage control')) {
      this.stack.tell(
        'note',
        `the printer takes the "${control}" in column 1 for carriage control, and does not print it`,
        '--printer raw prints it',
      );
    }
    return (this.isLineOpen ? motion : motion.slice(1)) + line;
  }

  endLine(): void {
    const wasOpen = this.isLineOpen;
    this.isLineOpen = false;
    if (wasOpen) this.environment.host.print('\n');
  }
}
