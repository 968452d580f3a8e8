// Moves the typing position (section 5). Characters are never stretched by a mapping, so lines may break at different
// places on different channels, and each channel has a typing position of its own. Lengths are millimetres.
import type { Point } from '../../devices/frame.js';
import { bounded, clamped, heightOf, sum, widthOf, type Rectangle } from '../../drawing/geometry.js';
import { CELL_WIDTH } from '../../drawing/lettering/font.js';
import { CHANNEL_NAMES, CHANNELS, type ChannelName } from './channels.js';
import { HARDWARE_SET } from './character-sets.js';
import { mappingTo, pageOn } from './spaces.js';
import type { Carriage, State1967 } from './state.js';

/** The limiting rectangle, ruled into cells of the nominal size. */
export interface Page extends Rectangle {
  readonly cellWidth: number;
  readonly cellHeight: number;
}

/** The fraction of a cell that rounding may take from a page. */
export const CELL_SLACK = 1e-4;
const HARDWARE_CELL_WIDTH = 0.5;
const LINES_IN_FRAME = 40;

export function ruledPageOn(state: State1967, name: ChannelName): Page {
  const cellHeight = state.channels[name].characterHeight ?? CHANNELS[name].frame.top / LINES_IN_FRAME;
  const cellWidth = cellHeight * (state.characterSet === HARDWARE_SET ? HARDWARE_CELL_WIDTH : CELL_WIDTH);
  const { left, right, bottom, top } = pageOn(state, name);
  return { left, right, bottom, top, cellWidth, cellHeight };
}

/** The size of the characters at the present level of suffixes, relative to normal. */
export function levelScale(levels: readonly number[]): number {
  return 0.7 ** levels.length;
}

/** How far the present level is above the line, in nominal heights. */
export function levelRise(levels: readonly number[]): number {
  return levels.reduce((rise, direction, depth) => rise + direction * 0.4 * 0.7 ** depth, 0);
}

function onPage({ left, bottom, top }: Page, fromLeft: number, y: number): Carriage {
  const anchorY = clamped(y, bottom, top);
  return { anchor: [left, anchorY], offset: [bounded(fromLeft), bounded(y - anchorY)] };
}

export function atCell(page: Page, space: number, line: number): Carriage {
  return onPage(page, (space - 0.5) * page.cellWidth, page.top - (line - 0.5) * page.cellHeight);
}

export function shifted({ anchor, offset }: Carriage, by: Point): Carriage {
  return { anchor, offset: sum(offset, by) };
}

function wholeCells(length: number, cell: number): number {
  return Math.floor(bounded(length / cell) + CELL_SLACK);
}

/** Off the bottom the position comes back at the top left, and off the top at the bottom right. */
export function afterLineFeeds(page: Page, carriage: Carriage, lines: number): Carriage {
  const { cellWidth, cellHeight } = page;
  const y = carriage.anchor[1] + carriage.offset[1];
  const room = Math.max(0, wholeCells((lines > 0 ? y - page.bottom : page.top - y) - cellHeight / 2, cellHeight));
  if (Math.abs(lines) <= room) return shifted(carriage, [0, -lines * cellHeight]);
  const rows = Math.max(1, wholeCells(heightOf(page), cellHeight));
  const further = (Math.abs(lines) - room - 1) % rows;
  if (lines > 0) return atCell(page, 1, 1 + further);
  return atCell(page, Math.max(1, wholeCells(widthOf(page), cellWidth)), rows - further);
}

export function onNextLine(page: Page, { anchor, offset }: Carriage): Carriage {
  return afterLineFeeds(page, onPage(page, page.cellWidth / 2, anchor[1] + offset[1]), 1);
}

/** Until it is set, the position is the top left cell. */
export function carriageOn(state: State1967, name: ChannelName, page: Page): Carriage {
  return state.channels[name].carriage ?? atCell(page, 1, 1);
}

/** Channels that are off keep in step, in case they are switched on. */
export function moveCarriages(state: State1967, move: (page: Page, carriage: Carriage) => Carriage): void {
  for (const name of CHANNEL_NAMES) {
    const page = ruledPageOn(state, name);
    state.channels[name].carriage = move(page, carriageOn(state, name, page));
  }
  state.lastScale = 1;
}

/** To a point of the selected space. */
export function setCarriagesAt(state: State1967, point: Point): void {
  for (const name of CHANNEL_NAMES) {
    state.channels[name].carriage = { anchor: mappingTo(state, name)(point), offset: [0, 0] };
  }
  state.lastScale = 1;
}

/** Wide enough for any character that could be seen, and narrow enough to keep the arithmetic finite. */
export function isUsableHeight(height: number): boolean {
  return height > 1e-9 && height < 1e9;
}
