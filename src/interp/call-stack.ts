import type { Place } from '../common/card.js';
import {
  diagnostic,
  type Diagnostic,
  type Fault,
  type Report,
  type Severity,
  type TraceEntry,
} from '../common/diagnostic.js';
import type { Limits } from '../common/limits.js';
import type { Machine } from '../machine/machine.js';
import type { Type } from '../machine/type.js';
import { wordCodingOf } from '../machine/words.js';
import type { Shown, Site } from '../resolver/code.js';

/** Where the run is, and the calls that led there. Every message at run time is placed by it. */
export class CallStack {
  /** The site of the latest thing that could go wrong. */
  site = -1;
  depth = 0;
  /** The site of each call in progress. */
  readonly callers: number[] = [];
  private readonly said = new Set<number | string>();
  private shown?: { readonly site: number; readonly variables: Shown; readonly values: readonly number[] };

  constructor(
    private readonly sites: readonly Site[],
    readonly limits: Limits,
    private readonly report: Report,
    private readonly machine: Machine,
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

  /** Gives the values of the variables of the statement in hand, for an error at this site to show. */
  show(variables: Shown, values: readonly number[]): void {
    this.shown = { site: this.site, variables, values };
  }

  tellFault(fault: Fault): void {
    const said = this.traced(fault.toDiagnostic(this.current?.place));
    const { site, variables = [], values = [] } = this.shown ?? {};
    const shown =
      site === this.site
        ? variables.map(({ name, type }, index) => `${name} = ${this.valueText(type, values[index])}`)
        : [];
    this.report(shown.length === 0 ? said : { ...said, values: shown });
  }

  private valueText(type: Type, value: number): string {
    if (type === 'logical') return this.machine.isTrue(value) ? '.TRUE.' : '.FALSE.';
    if (type === 'integer')
      return String(Number.isSafeInteger(value) ? value : wordCodingOf(this.machine.wordBits).valueOf(value));
    const text = String(Number(value.toPrecision(type === 'real' ? 7 : 15))).toUpperCase();
    return /^-?\d+$/.test(text) ? `${text}.0` : text;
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
