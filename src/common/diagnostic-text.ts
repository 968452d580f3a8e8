import type { Diagnostic, Severity, TraceEntry } from './diagnostic.js';

/** How to colour each part of a diagnostic. */
export type Palette = Record<Severity | 'strong' | 'faint', (text: string) => string>;

const unchanged = (text: string): string => text;
const PLAIN: Palette = { error: unchanged, warning: unchanged, note: unchanged, strong: unchanged, faint: unchanged };

const WIDEST_CARD = 140;
const LONGEST_TRACE = 12;
const TAB = '        ';

/** A deck must not be able to steer the terminal that shows its errors. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\uFFFD');
}

/** A diagnostic as a compiler prints it: place and message, the card with a caret, the hint and the call trace. */
export function diagnosticText(diagnostic: Diagnostic, palette: Palette = PLAIN): string {
  const { severity, message, hint, file, line, column, trace } = diagnostic;
  const place = [file ?? 'ghostf', line, column].filter((part) => part !== undefined).join(':');
  const heading = [
    palette.strong(`${printable(place)}:`),
    palette[severity](`${severity}:`),
    palette.strong(printable(message)),
  ];
  const lines = [heading.join(' '), ...excerpt(diagnostic, palette)];
  if (diagnostic.values) lines.push(`  ${palette.note('where:')} ${printable(diagnostic.values.join(', '))}`);
  if (hint !== undefined) lines.push(`  ${palette.note('hint:')} ${printable(hint)}`);
  lines.push(...traceLines(trace ?? []).map(palette.faint));
  return `${lines.join('\n')}\n`;
}

function excerpt({ severity, card, line, column = 1, endColumn = column }: Diagnostic, palette: Palette): string[] {
  if (card === undefined || line === undefined) return [];
  const first = column > WIDEST_CARD ? column - WIDEST_CARD / 2 : 0;
  const shown = (end: number): string =>
    printable(
      card
        .slice(first, end)
        .padEnd(end - first)
        .replaceAll('\t', TAB),
    );
  const indent = shown(column - 1).length;
  const width = Math.max(1, shown(Math.min(endColumn, first + WIDEST_CARD)).length - indent);
  const caret = palette[severity]('^'.padEnd(width, '~'));
  const number = String(line).padStart(5);
  return [
    `${palette.faint(`${number} |`)} ${shown(first + WIDEST_CARD).trimEnd()}`,
    `${palette.faint(`${' '.repeat(number.length)} |`)} ${' '.repeat(indent)}${caret}`,
  ];
}

function traceLines(trace: readonly TraceEntry[]): string[] {
  const lines = trace.map(({ routine, file, line }, depth) =>
    printable(`  ${depth === 0 ? 'in' : 'called from'} ${routine} at ${file}:${line}`),
  );
  const omitted = lines.length - LONGEST_TRACE;
  if (omitted > 1) lines.splice(LONGEST_TRACE - 2, omitted, `  ... ${omitted} more calls`);
  return lines;
}
