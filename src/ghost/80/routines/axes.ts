import { DIRECTIONS, type Direction } from '../../../drawing/geometry.js';
import { PLACE } from '../../parameters.js';
import { routine, type Ghost80, type Routine80 } from '../ghost.js';
import { drawAxes, drawGraticule, drawScales, STEP_NAMES, type RulerRequest } from '../rulers.js';
import { STANDARD_TEXT } from '../state.js';

/** The ways in which the routines of each family differ, in the order of a family's names. */
interface Variant {
  readonly directions: readonly Direction[];
  /** The directions for which the call gives a step. */
  readonly stepped: readonly Direction[];
  readonly difference: string;
}

const VARIANTS: readonly Variant[] = [
  { directions: DIRECTIONS, stepped: DIRECTIONS, difference: 'at the multiples of DX and DY' },
  { directions: [0], stepped: [], difference: 'for x alone' },
  { directions: [1], stepped: [], difference: 'for y alone' },
  { directions: [0], stepped: [0], difference: 'for x alone, at the multiples of DX' },
  { directions: [1], stepped: [1], difference: 'for y alone, at the multiples of DY' },
  { directions: DIRECTIONS, stepped: [], difference: 'after MAPXL' },
  { directions: DIRECTIONS, stepped: [], difference: 'after MAPYL' },
  { directions: DIRECTIONS, stepped: [], difference: 'after MAPXYL' },
  { directions: DIRECTIONS, stepped: [1], difference: 'after MAPXL, at the multiples of DY' },
  { directions: DIRECTIONS, stepped: [0], difference: 'after MAPYL, at the multiples of DX' },
  { directions: [0], stepped: [], difference: 'for x alone, where it is logarithmic' },
  { directions: [1], stepped: [], difference: 'for y alone, where it is logarithmic' },
];

type Draw = (ghost: Ghost80, requests: readonly RulerRequest[], size: number) => void;

function member(
  name: string,
  summary: string,
  draw: Draw,
  { directions, stepped }: Omit<Variant, 'difference'>,
): Routine80 {
  return routine({
    name,
    parameters: stepped.map((direction) => [STEP_NAMES[direction], 'real'] as const),
    summary,
    body(ghost, ...steps) {
      const requests = directions.map((direction) => ({ direction, step: steps[stepped.indexOf(direction)] ?? 0 }));
      // A program that chooses the steps chooses the size of the labels too.
      draw(ghost, requests, (stepped.length > 0 ? ghost.state.text : STANDARD_TEXT).size);
    },
  });
}

function family(head: string, others: string, draw: Draw, summary: string): Routine80[] {
  return [
    member(head, summary, draw, { directions: DIRECTIONS, stepped: [] }),
    ...others
      .split(' ')
      .map((name, index) => member(name, `As ${head}, ${VARIANTS[index].difference}.`, draw, VARIANTS[index])),
  ];
}

export const AXIS_ROUTINES = [
  ...family(
    'AXES',
    'AXESSI XAXIS YAXIS XAXISI YAXISI AXEXL AXEYL AXEXYL AXEXLI AXEYLI XAXISL YAXISL',
    drawAxes,
    'Draws and labels both axes across the window, through the point that AXORIG sets.',
  ),
  ...family(
    'SCALES',
    'SCALSI XSCALE YSCALE XSCALI YSCALI SCAXL SCAYL SCAXYL SCAXLI SCAYLI XSCALL YSCALL',
    drawScales,
    'Draws and labels axes along the bottom and left of the window, and repeats their ticks on the other two edges.',
  ),
  ...family(
    'GRATIC',
    'GRATSI XGRAT YGRAT XGRATI YGRATI GRAXL GRAYL GRAXYL GRAXLI GRAYLI XGRATL YGRATL',
    drawGraticule,
    'Rules a grid over the window, at the values that SCALES marks.',
  ),
  routine({
    name: 'AXORIG',
    parameters: PLACE,
    summary: 'Sets the point where later axes cross, at first (0, 0).',
    body: ({ state }, x, y) => void (state.axisOrigin = [x, y]),
  }),
  routine({
    name: 'ANNOTP',
    parameters: [
      ['KX', 'integer'],
      ['KY', 'integer'],
    ],
    summary: 'Unless KX is 0, puts x labels above their axis. Unless KY is 0, puts y labels to the right of theirs.',
    body: ({ state }, x, y) => void (state.areLabelsFlipped = [x !== 0, y !== 0]),
  }),
];
