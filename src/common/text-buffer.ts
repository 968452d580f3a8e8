const MOST_CHARACTERS = 1 << 16;
/** Milliseconds. Someone may be following a long run's output in a log. */
const LONGEST_WAIT = 200;

/** Gathers many small pieces of text into few writes. */
export class TextBuffer {
  private pending = '';
  private due = performance.now() + LONGEST_WAIT;

  constructor(private readonly write: (text: string) => void) {}

  add(text: string): void {
    this.pending += text;
    if (this.pending.length >= MOST_CHARACTERS || performance.now() > this.due) this.flush();
  }

  flush(): void {
    const text = this.pending;
    if (text === '') return;
    this.pending = '';
    this.write(text);
    this.due = performance.now() + LONGEST_WAIT;
  }
}
