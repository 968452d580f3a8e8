import type { Card } from '../../common/card.js';
import type { Diagnostic, Report } from '../../common/diagnostic.js';
import type { Host } from '../../common/host.js';
import type { FrameFolder } from '../output/frame-folder.js';

const MOST_DIAGNOSTICS_KEPT = 500;

/** The operator's printer, messages and input, kept clear of the progress line. */
export class JobConsole {
  /** The start of the printer's output, up to `mostKept` characters or a little more. */
  printed = '';
  private hasRead = false;
  private fallbackRead?: number;
  /** The first few hundred. */
  readonly diagnostics: Diagnostic[] = [];

  constructor(
    private readonly operator: Pick<Host, 'print' | 'report' | 'readLine'>,
    private readonly folder: FrameFolder,
    private readonly mostKept: number,
    /** The cards to read if there proves to be no input at all. */
    private readonly fallback: readonly Card[] = [],
  ) {}

  readonly print: Host['print'] = (text, isPrompt) => {
    this.folder.clearProgress();
    if (this.printed.length < this.mostKept) this.printed += text;
    this.operator.print(text, isPrompt);
  };

  readonly report: Report = (diagnostic) => {
    this.folder.clearProgress();
    if (this.diagnostics.length < MOST_DIAGNOSTICS_KEPT) this.diagnostics.push(diagnostic);
    this.operator.report(diagnostic);
  };

  readonly readLine = (): string | undefined => {
    this.folder.clearProgress();
    if (this.fallbackRead === undefined) {
      const line = this.operator.readLine();
      if (line !== undefined || this.hasRead) {
        this.hasRead = true;
        return line;
      }
      this.fallbackRead = 0;
    }
    return this.fallback.at(this.fallbackRead++)?.text;
  };
}
