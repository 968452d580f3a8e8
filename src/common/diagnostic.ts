import type { Place } from './card.js';

export type Severity = 'error' | 'warning' | 'note';

/** One level of the FORTRAN call trace: a program unit, and the card that it was executing. */
export interface TraceEntry {
  readonly routine: string;
  readonly file: string;
  readonly line: number;
}

/** Anything that we tell the user about a deck. It is plain data, so it can be stored or sent between threads. */
export interface Diagnostic {
  readonly severity: Severity;
  readonly message: string;
  readonly hint?: string;
  /** For an error at run time, the variables that its statement reads, each as "N = 3". */
  readonly values?: readonly string[];
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly endColumn?: number;
  /** The text of the card at `line`. */
  readonly card?: string;
  /** The calls in progress at run time, innermost first. */
  readonly trace?: readonly TraceEntry[];
}

export type Report = (diagnostic: Diagnostic) => void;

/** A diagnostic about some columns of a card, about a whole file (given by name), or about the run. */
export function diagnostic(
  severity: Severity,
  where: Place | string | undefined,
  message: string,
  hint?: string,
): Diagnostic {
  const said = hint === undefined ? { severity, message } : { severity, message, hint };
  if (where === undefined) return said;
  if (typeof where === 'string') return { ...said, file: where };
  const { card, column, endColumn } = where;
  return { ...said, file: card.file, line: card.line, column, endColumn, card: card.text };
}

/**
 * Something wrong with the user's input or surroundings, which stops the work in hand. Code that does not know which
 * card is to blame leaves `place` out, and the caller that knows adds it.
 */
export class Fault extends Error {
  constructor(
    message: string,
    readonly hint?: string,
    readonly place?: Place,
  ) {
    super(message);
  }

  toDiagnostic(fallback?: Place | string): Diagnostic {
    return diagnostic('error', this.place ?? fallback, this.message, this.hint);
  }
}

/** "U+00E9", for a character that may not show. */
export function codePointOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** "1 frame", "2 frames". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** "A, B and C". */
export function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}
