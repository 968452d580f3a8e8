import { DIRECTIONS } from '../../../drawing/geometry.js';
import { requireRange } from '../../../drawing/library/bad-call.js';
import { PLACE } from '../../parameters.js';
import { routine, switching, type Routine80 } from '../ghost.js';
import { withWindow } from '../mapping.js';
import { drawAxes, drawGraticule, drawScales, type RulerDrawing } from '../rulers.js';
import { STANDARD_INTERVALS } from '../state.js';

const STEP_NAMES = ['DX', 'DY'] as const;
const MOST_INTERVALS = 1000;

/**
 * How the routines of each family differ, in the order of a family's names. The letters are for x and for y: `a` is an
 * axis with its own step, `s` one whose step is an argument, `l` a logarithmic one, and `-` none.
 */
const VARIANTS: readonly (readonly [kinds: string, difference: string])[] = [
  ['ss', 'at the multiples of DX and DY'],
  ['a-', 'for x alone'],
  ['-a', 'for y alone'],
  ['s-', 'for x alone, at the multiples of DX'],
  ['-s', 'for y alone, at the multiples of DY'],
  ['la', 'with x logarithmic'],
  ['al', 'with y logarithmic'],
  ['ll', 'with both logarithmic'],
  ['ls', 'with x logarithmic, and y at the multiples of DY'],
  ['sl', 'with y logarithmic, and x at the multiples of DX'],
  ['l-', 'for a logarithmic x alone'],
  ['-l', 'for a logarithmic y alone'],
];

function member(name: string, summary: string, draw: RulerDrawing, kinds: string): Routine80 {
  const stepped = DIRECTIONS.filter((direction) => kinds[direction] === 's');
  return routine({
    name,
    parameters: stepped.map((direction) => [STEP_NAMES[direction], 'real'] as const),
    summary,
    body(ghost, ...steps) {
      const requests = DIRECTIONS.filter((direction) => kinds[direction] !== '-').map((direction) => ({
        direction,
        step: steps[stepped.indexOf(direction)] ?? 0,
        isLogarithmic: kinds[direction] === 'l',
      }));
      draw(withWindow(ghost), requests, stepped.length > 0);
    },
  });
}

function family(head: string, others: string, draw: RulerDrawing, summary: string): Routine80[] {
  return [
    member(head, summary, draw, 'aa'),
    ...others
      .split(' ')
      .map((name, index) => member(name, `As ${head}, ${VARIANTS[index][1]}.`, draw, VARIANTS[index][0])),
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
  routine({
    name: 'AXINTS',
    parameters: [['N', 'integer']],
    summary:
      `Allows at most N intervals between the labels of an axis. 0 stands for ${STANDARD_INTERVALS}, as a job ` +
      'starts.',
    body({ state }, count) {
      requireRange('N', count, -MOST_INTERVALS, MOST_INTERVALS);
      state.mostIntervals = Math.abs(count) || STANDARD_INTERVALS;
    },
  }),
  switching('AXNOTA', 'With ONOFF = 0, leaves later axes unlabelled.', (state, isOn) => (state.labelsAxes = isOn)),
];
