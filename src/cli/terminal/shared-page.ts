// The printer holds back each line's end, in case the next line is printed over it. Where messages, progress and typing
// share its page, the end must be supplied early, and then left out when the printer sends it.

const CURSOR_UP = '\x1b[A';

/** Each method returns the text to send. */
export class SharedPage {
  private line: 'closed' | 'open' | 'ended early' | 'left behind' = 'closed';

  /** On a screen a line is ended at once, since the cursor can go back up to it. */
  constructor(private readonly isScreen: boolean) {}

  printed(text: string, isPrompt: boolean): string {
    let sent = text;
    if (this.line === 'ended early' && text.startsWith('\r')) sent = CURSOR_UP + text;
    else if (this.line === 'ended early' || this.line === 'left behind') sent = text.replace(/^[\n\r]/, '');
    if (text !== '') this.line = text.endsWith('\n') ? 'closed' : 'open';
    if (!this.isScreen || isPrompt || this.line !== 'open') return sent;
    this.line = 'ended early';
    return `${sent}\n`;
  }

  /** Something else is about to appear on the page. */
  givenUp(): string {
    const end = this.line === 'open' ? '\n' : '';
    if (this.line !== 'closed') this.line = 'left behind';
    return end;
  }
}
