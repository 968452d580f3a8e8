// Small decks for the pages that run them.

/** Each line is a statement, after its label if it has one. */
export function deck(...lines: string[]) {
  return lines.map((line) => `${line.replace(/^(?:(\d+) )?/, (_, label = '') => `${label.padStart(5)} `)}\n`).join('');
}

/** With these, a coordinate is also a percentage of the frame. */
const SQUARE = [
  'CALL PAPER(1)',
  'CALL PSPACE(0.0, 1.0, 0.0, 1.0)',
  'CALL MAP(0.0, 100.0, 0.0, 100.0)',
  'CALL THICK(12)',
];

/** The statements that draw a level line. */
export const level = (y: string) => [`CALL POSITN(10.0, ${y})`, `CALL JOIN(90.0, ${y})`];

export const drawing = (...lines: string[]) => deck(...SQUARE, ...lines, 'CALL GREND', 'END');

/** Asks for heights and draws a line at each, until the data end. */
export const DIALOGUE = drawing(
  '1 WRITE (6,2)',
  '2 FORMAT (8H HEIGHT?)',
  'READ (5,3,END=4) Y',
  '3 FORMAT (F5.0)',
  ...level('Y'),
  'GO TO 1',
  "4 WRITE (6,'(9H FINISHED)')",
);

/** Draws and prints, and then loops without doing either. */
export const LOOPING = drawing(...level('30.0'), 'WRITE (6,1)', '1 FORMAT (8H STARTED)', '2 X = X + 1.0', 'GO TO 2');
