import { requireRange } from '../../../drawing/library/bad-call.js';
import { DASHES } from '../../parameters.js';
import { routine, type Routine80 } from '../ghost.js';
import { LAST_PATTERN, patternNumbered } from '../hatching.js';
import { radiansOf } from '../mapping.js';
import { FIRST_OWN_PATTERN, LAST_COLOUR, type HatchLines, type State80 } from '../state.js';

const SETS = ['KSETS', 'integer'] as const;
/** In thousandths. */
const LONGEST = 10_000;

function requireOwn(parameter: string, number: number): void {
  requireRange(parameter, number, FIRST_OWN_PATTERN, LAST_PATTERN);
}

function alter(state: State80, sets: number, change: Partial<HatchLines>): void {
  requireRange('KSETS', sets, 1, 3);
  const { rulings, used } = patternNumbered(state, state.hatchingInHand);
  const [first, second] = rulings.map((ruling, index) => (sets & (1 << index) ? { ...ruling, ...change } : ruling));
  state.hatchings.set(state.hatchingInHand, { rulings: [first, second], used });
}

function setting(name: string, part: keyof HatchLines, [least, most]: number[], summary: string): Routine80 {
  return routine({
    name,
    parameters: [['N', 'integer'], SETS],
    summary,
    body({ state }, value, sets) {
      requireRange('N', value, least, most);
      alter(state, sets, { [part]: value });
    },
  });
}

export const HATCHING_ROUTINES = [
  routine({
    name: 'HATDEF',
    parameters: [['K', 'integer']],
    summary:
      `Chooses the pattern, ${FIRST_OWN_PATTERN} to ${LAST_PATTERN}, that the other routines here change. ` +
      'A pattern has two sets of lines, and their KSETS is 1 for the first, 2 for the second and 3 for both.',
    body({ state }, number) {
      requireOwn('K', number);
      state.hatchingInHand = number;
    },
  }),
  routine({
    name: 'HATDUP',
    parameters: [
      ['KFROM', 'integer'],
      ['KTO', 'integer'],
    ],
    summary: 'Makes pattern KTO a copy of pattern KFROM.',
    body({ state }, from, to) {
      requireRange('KFROM', from, 1, LAST_PATTERN);
      requireOwn('KTO', to);
      state.hatchings.set(to, patternNumbered(state, from));
    },
  }),
  routine({
    name: 'HATYPE',
    parameters: [SETS],
    summary: 'Chooses which sets of lines are drawn.',
    body({ state }, used) {
      requireRange('KSETS', used, 1, 3);
      state.hatchings.set(state.hatchingInHand, { ...patternNumbered(state, state.hatchingInHand), used });
    },
  }),
  routine({
    name: 'HATANG',
    parameters: [['ANGLE', 'real'], SETS],
    summary: 'Turns the lines ANGLE anticlockwise from level.',
    body: ({ state }, angle, sets) => alter(state, sets, { angle: radiansOf(state, angle) }),
  }),
  setting('HATCOL', 'colour', [0, LAST_COLOUR], 'Gives the lines colour N.'),
  setting('HATPCH', 'pitch', [1, LONGEST], 'Sets the lines N thousandths of the unit square apart.'),
  setting('HATSFT', 'shift', [0, LONGEST], "Has one line pass N thousandths to the left of the sheet's corner."),
  routine({
    name: 'HATLST',
    parameters: [...DASHES, SETS],
    summary: 'Breaks the lines, as BROKEN does.',
    body({ state }, n1, n2, n3, n4, sets) {
      const dashes = [n1, n2, n3, n4];
      dashes.forEach((length, index) => requireRange(DASHES[index][0], length, 0, LONGEST));
      alter(state, sets, { dashes });
    },
  }),
  setting('HATLSH', 'start', [0, LONGEST], 'Starts the dashes of that line N thousandths into their pattern.'),
  setting('HATPHS', 'phase', [0, LONGEST], 'Starts the dashes of each line N thousandths further in than the last.'),
];
