// Puts characters at the typing position, on every live channel (section 5).
import type { Point } from '../../devices/frame.js';
import { EDGE_SLACK } from '../../drawing/clip.js';
import { bounded, contains, sum, type Mapping } from '../../drawing/geometry.js';
import { ITALIC_SLANT, textMark, type Lettering } from '../../drawing/lettering/lettering.js';
import {
  carriageOn,
  CELL_SLACK,
  levelRise,
  levelScale,
  onNextLine,
  ruledPageOn,
  shifted,
  type Page,
} from './carriage.js';
import { CHANNEL_NAMES, CHANNELS, TUBE_CHANNELS, type ChannelName } from './channels.js';
import { HARDWARE_SET } from './character-sets.js';
import type { Ghost1967 } from './ghost.js';
import { transformOn, turnedAndExpanded } from './spaces.js';
import type { Carriage, State1967 } from './state.js';

/** The characters to draw from a given set. There must be as many from one set as from another. */
export type Spelling = (set: number) => string;

/**
 * `flowing` text goes on to a new line at the edge of the page, and `rigid` text does not. Both leave the typing
 * position after their last character. A `still` character leaves it where it is.
 */
export type Movement = 'flowing' | 'rigid' | 'still';

/** The characters of a call that fall on one line. */
interface Run {
  readonly start: Carriage;
  text: string;
}

const LARGE_HARDWARE_LINES = 64;
const SMALL_HARDWARE_SCALE = 2 / 3;

export function placeOf(state: State1967, transform: Mapping, { anchor, offset }: Carriage): Point {
  return sum(transform(anchor), turnedAndExpanded(state, offset));
}

/** The size and direction of software characters with a given height before any expansion. */
export function softwareShape({ rotation, expansion }: State1967, height: number): Pick<Lettering, 'height' | 'angle'> {
  return { height: bounded(height * (expansion?.ratio ?? 1)), angle: rotation?.angle ?? 0 };
}

function shapeOn(state: State1967, name: ChannelName, page: Page): Pick<Lettering, 'height' | 'angle' | 'slant'> {
  if (state.characterSet !== HARDWARE_SET) {
    const slant = state.isItalic ? ITALIC_SLANT : 0;
    return { ...softwareShape(state, page.cellHeight * levelScale(state.levels)), slant };
  }
  const isTube = TUBE_CHANNELS.includes(name);
  const large = CHANNELS[name].frame.top / LARGE_HARDWARE_LINES;
  return {
    height: isTube && state.isSmall ? large * SMALL_HARDWARE_SCALE : large,
    angle: isTube && state.isSideways ? Math.PI / 2 : 0,
  };
}

/** Divides text into lines, and moves the channel's typing position past it. */
function layOut(state: State1967, name: ChannelName, page: Page, text: string, movement: Movement): Run[] {
  const scale = levelScale(state.levels);
  const width = page.cellWidth * scale;
  const edge = page.right - width * (0.5 - CELL_SLACK);

  /** A character that the program has centred on a point stays there, and text that starts off the page stays off. */
  function overflows(carriage: Carriage): boolean {
    const { anchor, offset } = carriage;
    const x = anchor[0] + offset[0];
    if (x <= edge || x < page.left + page.cellWidth || offset[0] === 0 || !contains(page, anchor, EDGE_SLACK))
      return false;
    return !contains({ ...page, right: edge }, placeOf(state, transformOn(state, name), carriage));
  }

  // A character larger than the suffix before it needs more room than that left.
  let carriage = shifted(carriageOn(state, name, page), [
    (Math.max(0, scale - state.lastScale) * page.cellWidth) / 2,
    0,
  ]);
  const runs: Run[] = [];
  for (const character of text) {
    const wraps = movement === 'flowing' && overflows(carriage);
    if (wraps) carriage = onNextLine(page, carriage);
    if (wraps || runs.length === 0) runs.push({ start: carriage, text: '' });
    runs[runs.length - 1].text += character;
    if (movement !== 'still') carriage = shifted(carriage, [width, 0]);
  }
  state.channels[name].carriage = carriage;
  return runs;
}

export function type(ghost: Ghost1967, spelling: Spelling, movement: Movement): void {
  const { state, font } = ghost;
  const { characterSet, levels } = state;
  const targets = ghost.targets();
  const text = spelling(characterSet);
  for (const name of CHANNEL_NAMES) {
    const target = targets.find((candidate) => candidate.name === name);
    if (target === undefined && movement === 'still') continue;
    const page = ruledPageOn(state, name);
    const runs = layOut(state, name, page, name === 'display' && characterSet > 1 ? spelling(1) : text, movement);
    if (target === undefined) continue;

    const ink = state.isHeavy && TUBE_CHANNELS.includes(name) ? { ...target.ink, heavy: true as const } : target.ink;
    const advance = turnedAndExpanded(state, [page.cellWidth * levelScale(levels), 0]);
    for (const run of runs) {
      const origin = placeOf(
        state,
        transformOn(state, name),
        shifted(run.start, [0, levelRise(levels) * page.cellHeight]),
      );
      const mark = textMark(
        font,
        { text: run.text, origin, advance, ...shapeOn(state, name, page) },
        target.window,
        ink,
      );
      if (mark !== undefined) target.marks.add(mark);
    }
  }
  state.lastScale = levelScale(levels);
}
