import type { NativeParameter } from '../../../common/native.js';
import { CAPITAL_HEIGHT } from '../../../drawing/lettering/font.js';
import { mustBe, requireRange } from '../../../drawing/library/bad-call.js';
import { routine, type Ghost80, type Routine80 } from '../ghost.js';
import { STRETCH_RANGE } from '../inline-commands.js';
import { displaced, radiansOf } from '../mapping.js';
import { THOUSANDTH, type TextStyle } from '../state.js';
import { enterLevel, LARGEST_SIZE, leaveLevel, MOST_UNDERLINES } from '../typewriter.js';

const LAST_FONT = 255;
/** The nearest that a font and a case come to each set of 1967. */
const SETS: readonly Partial<TextStyle>[] = [
  { isGreek: false, letterCase: undefined },
  { isGreek: false, letterCase: undefined },
  { isGreek: false, letterCase: 'lower' },
  { isGreek: true, letterCase: 'upper' },
  { isGreek: true, letterCase: 'lower' },
  { isGreek: false, letterCase: 'upper' },
  { isGreek: false, letterCase: 'lower' },
];

function styleRoutine(
  name: string,
  parameter: NativeParameter & readonly [string, 'integer' | 'real'],
  summary: string,
  change: (value: number, ghost: Ghost80) => Partial<TextStyle>,
): Routine80 {
  return routine({
    name,
    parameters: [parameter],
    summary,
    body: (ghost, value) => void (ghost.state.text = { ...ghost.state.text, ...change(value, ghost) }),
  });
}

function setNumbered(set: number): Partial<TextStyle> {
  requireRange('NOSET', set, 0, SETS.length - 1);
  return SETS[set];
}

export const TEXT_STYLE_ROUTINES = [
  styleRoutine(
    'CTRMAG',
    ['M', 'integer'],
    'Makes capitals M thousandths of the unit square high. A job starts with 10.',
    (size) => {
      requireRange('M', size, 1, LARGEST_SIZE);
      return { size };
    },
  ),
  styleRoutine(
    'CRSIZE',
    ['HEIGHT', 'real'],
    'Sets the size as in 1967: a line of text is HEIGHT high, in y units.',
    (height, { state }) => {
      const { left, bottom } = state.viewport;
      const size = (Math.abs(displaced(state, [left, bottom], [0, height])[1] - bottom) * CAPITAL_HEIGHT) / THOUSANDTH;
      if (!(height > 0 && size >= 0.5 && size <= LARGEST_SIZE))
        throw mustBe('a reasonable fraction of the map', 'HEIGHT', height);
      return { size };
    },
  ),
  styleRoutine(
    'CTRFNT',
    ['K', 'integer'],
    'Selects font 1, Roman, or 2, Greek. Any other is drawn as Roman, with a warning.',
    (font, ghost) => {
      requireRange('K', font, 0, LAST_FONT);
      if (font > 2) ghost.warn(`font ${font} is not supplied`, 'K', 'font 1 is used');
      return { isGreek: font === 2, letterCase: undefined };
    },
  ),
  styleRoutine(
    'CTRSET',
    ['NOSET', 'integer'],
    'Selects the letters of a set of 1967: 0 or 1 as written, 2 or 6 small, 3 Greek capitals, 4 small Greek, ' +
      '5 capitals.',
    setNumbered,
  ),
  styleRoutine('CRSET', ['NOSET', 'integer'], 'Another name for CTRSET.', setNumbered),
  styleRoutine(
    'CTRORI',
    ['ANGLE', 'real'],
    'Turns the line of writing ANGLE anticlockwise from level.',
    (angle, { state }) => ({
      angle: radiansOf(state, angle),
    }),
  ),
  styleRoutine('CTROBL', ['RATIO', 'real'], 'Makes characters RATIO times their usual width.', (stretch) => {
    requireRange('RATIO', stretch, STRETCH_RANGE.least, STRETCH_RANGE.most);
    return { stretch };
  }),
  styleRoutine(
    'ITALIC',
    ['ONOFF', 'integer'],
    'Slants characters, or with ONOFF = 0 stands them upright.',
    (onOff) => ({
      isItalic: onOff !== 0,
    }),
  ),
  styleRoutine('UNDLIN', ['N', 'integer'], `Rules N lines under text, from 0 to ${MOST_UNDERLINES}.`, (underlines) => {
    requireRange('N', underlines, 0, MOST_UNDERLINES);
    return { underlines };
  }),
  routine({
    name: 'SUFFIX',
    parameters: [],
    summary: 'Goes half a line down, and from size M to (5M + 4)/8.',
    body: ({ state }) => enterLevel(state, -1),
  }),
  routine({
    name: 'SUPFIX',
    parameters: [],
    summary: 'Goes half a line up, and from size M to (5M + 4)/8.',
    body: ({ state }) => enterLevel(state, 1),
  }),
  routine({
    name: 'NORMAL',
    parameters: [],
    summary: 'Goes back one level of suffix or superfix.',
    body: ({ state }) => leaveLevel(state),
  }),
];
