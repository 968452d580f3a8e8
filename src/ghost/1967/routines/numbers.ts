import { cellsBeforePoint, fixedText, floatingText, integerText } from '../../../drawing/lettering/number-text.js';
import { requireRange } from '../../../drawing/library/bad-call.js';
import { PLACE, VALUE_AND_PLACES } from '../../parameters.js';
import { levelScale, moveCarriages, setCarriagesAt, shifted } from '../carriage.js';
import { spelledIn } from '../character-sets.js';
import { routine, type Ghost1967, type Routine1967 } from '../ghost.js';
import { requireMapping } from '../spaces.js';
import { type } from '../typewriter.js';

const MOST_PLACES = 10;

/** The decimal point, written or implied, has its cell centred on the point. */
function plotNumber(ghost: Ghost1967, x: number, y: number, text: string): void {
  const { state } = ghost;
  requireMapping(state);
  setCarriagesAt(state, [x, y]);
  moveCarriages(state, (page, carriage) =>
    shifted(carriage, [-cellsBeforePoint(text) * page.cellWidth * levelScale(state.levels), 0]),
  );
  type(ghost, (set) => spelledIn(set, text), 'rigid');
}

function typeNumber(ghost: Ghost1967, text: string): void {
  type(ghost, (set) => spelledIn(set, text), 'flowing');
}

function realRoutines(letter: 'E' | 'F', form: (value: number, places: number) => string): Routine1967[] {
  function textOf(ghost: Ghost1967, value: number, places: number): string {
    requireRange('NDP', places, 0);
    if (places > MOST_PLACES) ghost.warn(`NDP is ${places}, but only ${MOST_PLACES} places are drawn`, 'NDP');
    return form(value, Math.min(places, MOST_PLACES));
  }

  const style = `in ${letter} form with NDP places, as \`${form(-12.5, 3)}\``;
  return [
    routine({
      name: `PLOTN${letter}`,
      parameters: [...PLACE, ...VALUE_AND_PLACES],
      section: '6',
      summary: `Plots Z ${style}, with the cell of its decimal point centred on (X, Y).`,
      isUntraced: true,
      body: (ghost, x, y, value, places) => plotNumber(ghost, x, y, textOf(ghost, value, places)),
    }),
    routine({
      name: `TYPEN${letter}`,
      parameters: VALUE_AND_PLACES,
      section: '6',
      summary: `Types Z ${style}, starting with its sign or a blank.`,
      isUntraced: true,
      body: (ghost, value, places) => typeNumber(ghost, textOf(ghost, value, places)),
    }),
  ];
}

export const NUMBER_ROUTINES = [
  ...realRoutines('E', floatingText),
  ...realRoutines('F', fixedText),
  routine({
    name: 'PLOTNI',
    parameters: [...PLACE, ['I', 'integer']],
    section: '6',
    summary: 'Plots I, with the cell after its last digit centred on (X, Y).',
    isUntraced: true,
    body: (ghost, x, y, value) => plotNumber(ghost, x, y, integerText(value)),
  }),
  routine({
    name: 'TYPENI',
    parameters: [['I', 'integer']],
    section: '6',
    summary: 'Types I, starting with its sign or a blank.',
    isUntraced: true,
    body: (ghost, value) => typeNumber(ghost, integerText(value)),
  }),
];
