import { counted } from '../../common/diagnostic.js';

/** Two numbers agree if they differ by no more than `absolute` plus `relative` times the old one. */
export interface NumberTolerance {
  readonly relative: number;
  readonly absolute: number;
}

/** On a terminal. A report shows everything. */
const BRIEF = { lines: 5, characters: 200 };

/** Digits that end a name are not a number. An exponent of three digits is printed without its letter. */
const NUMBER =
  /((?:[-+]|(?<![A-Z\d.]))(?:\d+\.\d*[-+]\d{3}(?![\d.])|(?:\d+(?:\.\d*)?|\.\d+)(?:[ED][-+ ]?\d+(?![\d.]))?))/i;

function valueOf(number: string): number {
  return Number(number.replace(/[ED] ?|(?<=[\d.])(?=[-+])/i, 'e'));
}

function agree(before: string, after: string, { relative, absolute }: NumberTolerance): boolean {
  if (before === after) return true;
  if (relative === 0 && absolute === 0) return false;
  const [oldParts, newParts] = [before.split(NUMBER), after.split(NUMBER)];
  return (
    oldParts.length === newParts.length &&
    oldParts.every((part, index) => {
      // A sign or another digit takes the place of a blank in its field.
      if (index % 2 === 0) return part.replaceAll(' ', '') === newParts[index].replaceAll(' ', '');
      const [old, current] = [valueOf(part), valueOf(newParts[index])];
      // Binary arithmetic must not put a difference of exactly the tolerance just outside it.
      const slack = 4 * Number.EPSILON * Math.abs(old);
      return part === newParts[index] || Math.abs(current - old) <= absolute + relative * Math.abs(old) + slack;
    })
  );
}

/** How some printed or written lines differ, as lines for a person to read. None if they agree. */
export function printerChanges(
  before: readonly string[],
  after: readonly string[],
  by: NumberTolerance,
  { file, isWhole }: { file?: string; isWhole?: boolean } = {},
): string[] {
  const most = isWhole ? { lines: Infinity, characters: Infinity } : BRIEF;
  const subject = file ?? 'printer';
  const shown = (sign: string, line: string): string => {
    const text = line.replaceAll('\f', '<page>').replaceAll('\r', '<overprint>');
    return `  ${sign} ${text.length > most.characters ? `${text.slice(0, most.characters)}...` : text}`;
  };
  const block = (sign: string, lines: readonly string[]): string[] =>
    lines
      .slice(0, most.lines)
      .map((line) => shown(sign, line))
      .concat(lines.length > most.lines ? `  ${sign} ... and ${lines.length - most.lines} more` : []);

  if (before.length === after.length) {
    const changed = [...before.keys()].filter((index) => !agree(before[index], after[index], by));
    const rest =
      changed.length > most.lines ? [`and ${counted(changed.length - most.lines, `more ${subject} line`)}`] : [];
    return changed
      .slice(0, most.lines)
      .flatMap((index) => [
        `${subject} line ${index + 1} differs:`,
        shown('-', before[index]),
        shown('+', after[index]),
      ])
      .concat(rest);
  }
  const common = Math.min(before.length, after.length);
  let [start, tail] = [0, 0];
  while (start < common && agree(before[start], after[start], by)) start++;
  while (start + tail < common && agree(before.at(-1 - tail)!, after.at(-1 - tail)!, by)) tail++;
  return [
    `${file ?? 'the printer'} has ${counted(after.length, 'line')}, not ${before.length}; from line ${start + 1}:`,
  ].concat(block('-', before.slice(start, before.length - tail)), block('+', after.slice(start, after.length - tail)));
}
