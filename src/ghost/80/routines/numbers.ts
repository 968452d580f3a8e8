import { cellsBeforePoint, fixedText, floatingText, integerText } from '../../../drawing/lettering/number-text.js';
import { requireRange } from '../../../drawing/library/bad-call.js';
import { PLACE, VALUE_AND_PLACES } from '../../parameters.js';
import { routine, type Ghost80, type Routine80 } from '../ghost.js';
import { placedPoint } from '../mapping.js';
import { liftPenTo } from '../pen.js';
import { type, typeAligned } from '../typewriter.js';

const WHOLE_NUMBER = ['I', 'integer'] as const;
const MOST_PLACES = 20;

function plotNumber(ghost: Ghost80, x: number, y: number, text: string): void {
  liftPenTo(ghost.state, placedPoint(ghost, x, y));
  typeAligned(ghost, text, 'start', cellsBeforePoint(text));
}

function formRoutines(form: 'E' | 'F', write: (value: number, places: number) => string): Routine80[] {
  function written(value: number, places: number): string {
    requireRange('NDP', places, 0, MOST_PLACES);
    // A blank stands for the plus of an exponent.
    return write(value, places).replace('+', ' ');
  }

  return [
    routine({
      name: `PLOTN${form}`,
      parameters: [...PLACE, ...VALUE_AND_PLACES],
      summary: `Plots Z with NDP places, as \`${written(-12.5, 3)}\`, and with its decimal point on (X, Y).`,
      body: (ghost, x, y, value, places) => plotNumber(ghost, x, y, written(value, places)),
    }),
    routine({
      name: `TYPEN${form}`,
      parameters: VALUE_AND_PLACES,
      summary: `Types Z as PLOTN${form} would, starting with its sign or a blank.`,
      body: (ghost, value, places) => type(ghost, written(value, places)),
    }),
  ];
}

export const NUMBER_ROUTINES = [
  ...formRoutines('E', floatingText),
  ...formRoutines('F', fixedText),
  routine({
    name: 'PLOTNI',
    parameters: [...PLACE, WHOLE_NUMBER],
    summary: 'Plots I so that it ends one cell before (X, Y).',
    body: (ghost, x, y, value) => plotNumber(ghost, x, y, integerText(value)),
  }),
  routine({
    name: 'TYPENI',
    parameters: [WHOLE_NUMBER],
    summary: 'Types I, with a minus or a blank before it.',
    body: (ghost, value) => type(ghost, integerText(value)),
  }),
];
