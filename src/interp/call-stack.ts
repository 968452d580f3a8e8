import type { Place } from '../common/card.js';
import {
  diagnostic,
  type Fault,
  type Diagnostic,
  type Report,
  type Severity,
  type TraceEntry,
} from '../common/diagnostic.js';
import type { Limits } from '../common/limits.js';
import type { Site } from '../resolver/code.js';

/** Where the run is, and the calls that led there. Every message at run time is placed by it. */
export class CallStack {
  /** The site of the latest thing that could go wrong. */
  site = -1;
  depth = 0;
  /** The site of each call in progress. */
  readonly callers: number[] = [];
  private readonly said = new Set<number | string>();

  constructor(
    private readonly sites: readonly Site[],
    readonly limits: Limits,
    private readonly report: Report,
  ) {}

  get current(): Site | undefined {
    return this.sites[this.site];
  }

  /** Whether this is the first time that anything has been said on a topic, or else at this site. */
  isNews(topic: number | string = this.site): boolean {
    if (this.said.has(topic)) return false;
    this.said.add(topic);
    return true;
  }

  tell(severity: Severity, message: string, hint?: string, place?: Place): void {
    this.report(this.traced(diagnostic(severity, place ?? this.current?.place, message, hint)));
  }

  tellFault(fault: Fault): void {
    this.report(this.traced(fault.toDiagnostic(this.current?.place)));
  }

  private traced(said: Diagnostic): Diagnostic {
    const sites = [...this.callers.slice(0, this.depth), this.site].flatMap((index) => this.sites[index] ?? []);
    const trace = sites
      .reverse()
      .map(({ routine, place }): TraceEntry => ({ routine, file: place.card.file, line: place.card.line }));
    // In the main program, at the card that is shown, a trace would add nothing to a warning.
    const isPlain =
      trace.length === 1 && said.severity !== 'error' && trace[0].line === said.line && trace[0].file === said.file;
    return trace.length === 0 || isPlain ? said : { ...said, trace };
  }
}
