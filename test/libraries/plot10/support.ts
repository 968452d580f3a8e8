// Runs FORTRAN statements between INITT and END, and reads the screen back in the library's units.
import type { Frame } from '../../../src/devices/frame.js';
import { linesOf, textsOf } from '../../ghost/support.js';
import { punch, run } from '../../support/run.js';

/** Statements are parted by semicolons. One that starts with a name and has no "=" is a CALL. */
export function statements(text: string) {
  return text
    .split(/\s*[;\n]\s*/)
    .filter((statement) => statement !== '')
    .map((statement) =>
      /^(\d|PRINT|WRITE|DO |IF|INTEGER|REAL |LOGICAL|CHARACTER|DIMENSION|DATA|END$|[^']*=)/.test(statement)
        ? statement
        : `CALL ${statement}`,
    );
}

export function screenOf(frame: Frame | undefined, across = 1024) {
  const units = (length: number) => Math.round((length * across * 100) / frame!.width) / 100;
  return {
    lines: linesOf(frame).map((line) => line.flatMap((point) => point.map(units))),
    /** Each run of text, with the lower left corner of its first cell. */
    texts: textsOf(frame).map(({ text, x, y, pitch, height }) => [
      text,
      units(x - (pitch! * 5) / 14),
      units(y - (height * 49) / 132),
    ]),
  };
}

export function tek(text: string, { declare = '', across = 1024, ...options }: Record<string, unknown> = {}) {
  const source = punch(...statements(`${declare}; INITT(120); ${text}`), 'END');
  const result = run(source, { machine: 'unix', ...options });
  const numbers = result.printer.match(/-?\d+\.?\d*(E.\d+)?/g)?.map(Number);
  return { ...result, ...screenOf(result.frames[0], across as number), numbers };
}
