// Sets text. Characters stand on a grid where a cell is 6 wide, a capital 7 high and a line 10. A character's anchor is
// in the middle of its cell, 2 above the baseline.
import type { Ink, Point } from '../../devices/frame.js';
import { boundsOf, sum, turned, widthOf, type Rectangle } from '../../drawing/geometry.js';
import { CAPITAL_HEIGHT } from '../../drawing/lettering/font.js';
import { ITALIC_SLANT, textMark } from '../../drawing/lettering/lettering.js';
import { BadCall } from '../../drawing/library/bad-call.js';
import { unmaskedPieces } from '../../drawing/masks.js';
import type { Ghost80 } from './ghost.js';
import { transformed, windowOnSheet } from './mapping.js';
import { drawLines, inkOf, liftPenTo } from './pen.js';
import { STANDARD_TEXT, THOUSANDTH, type State80, type TextStyle } from './state.js';

/** As fractions of the line pitch. */
export const CELL = 0.6;
const GRID = 0.1;
/** From the anchor to the middle of a capital. */
const RISE = 1.5 * GRID;

export const LARGEST_SIZE = 1000;
export const MOST_UNDERLINES = 2;
const MOST_LEVELS = 10;

export function pitchOf({ size }: TextStyle): number {
  return (size * THOUSANDTH) / CAPITAL_HEIGHT;
}

function cellOf(style: TextStyle): number {
  return CELL * pitchOf(style) * style.stretch;
}

/** A point so many cells along the line of writing, and so many lines up. */
function stepped(from: Point, style: TextStyle, cells: number, lines = 0): Point {
  return sum(from, turned([cells * cellOf(style), lines * pitchOf(style)], style.angle));
}

export function moveTyping(state: State80, cells: number, lines = 0): void {
  state.typing = stepped(state.typing, state.text, cells, lines);
}

/** Draws one line of text. Only the edge of the sheet clips it, but a marker obeys the window and the masks. */
export function letter(
  ghost: Ghost80,
  text: string,
  anchor: Point,
  style: TextStyle,
  { isMarker, ink = inkOf(ghost) }: { isMarker?: boolean; ink?: Ink } = {},
): void {
  const { state, sheet, font } = ghost;
  const marks = sheet.open();
  if (marks === undefined || text === '') return;
  const angle = (style.angle + (state.rotation?.angle ?? 0)) % (2 * Math.PI);
  const lettering = {
    text,
    origin: transformed(state, anchor),
    height: pitchOf(style),
    angle,
    advance: turned([cellOf(style), 0], angle),
    slant: style.isItalic ? ITALIC_SLANT : 0,
    stretch: style.stretch,
    rise: RISE,
  };
  const mark = textMark(font, lettering, isMarker ? windowOnSheet(ghost) : sheet.areaForText, ink);
  const masks = isMarker ? state.masks : [];
  const strokes = mark?.strokes.flatMap((stroke) => unmaskedPieces(stroke, masks)) ?? [];
  if (mark !== undefined && strokes.length > 0) {
    marks.add({ ...mark, strokes });
    sheet.widenFor(boundsOf(strokes.flat()).right);
  }
  for (let line = 1; line <= style.underlines; line++) {
    const ends = [0, text.length].map((cells) => stepped(anchor, style, cells - 0.5, -(2 + line) * GRID));
    drawLines(ghost, [ends], { ink, isSolid: true, within: sheet.area });
  }
}

/** Plain, level text of some size, about the middle of its capitals. It is for the library's own annotation. */
export function label(ghost: Ghost80, text: string, middle: Point, size: number, ink?: Ink): void {
  const style = { ...STANDARD_TEXT, size };
  letter(ghost, text, stepped(middle, style, (1 - text.length) / 2, -RISE), style, { ink });
}

function requirePage({ page }: State80): Rectangle {
  if (page !== undefined) return page;
  throw new BadCall('there is no typewriter page', undefined, 'set one with CALL CSPACE(XMIN, XMAX, YMIN, YMAX)');
}

/** The top left cell is (1, 1). */
export function placeOnPage(state: State80, cell: number, line: number): void {
  const { left, top } = requirePage(state);
  state.typing = sum([left, top], [(cell - 0.5) * cellOf(state.text), (0.3 - line) * pitchOf(state.text)]);
  state.isOnPage = true;
}

export function startNewLine(state: State80): void {
  const { left } = requirePage(state);
  state.typing = sum([left, state.typing[1]], [cellOf(state.text) / 2, -pitchOf(state.text)]);
  state.isOnPage = true;
}

/** How many more characters the line has room for. */
function roomLeft({ page, isOnPage, text, typing }: State80): number {
  if (page === undefined || !isOnPage || text.angle !== 0 || widthOf(page) < cellOf(text)) return Infinity;
  return Math.floor((page.right - typing[0]) / cellOf(text) + 0.501);
}

/** Draws at the typing position, and leaves it after the last character. */
export function type(ghost: Ghost80, text: string): void {
  const { state } = ghost;
  for (let start = 0; start < text.length;) {
    if (roomLeft(state) < 1) startNewLine(state);
    const part = text.slice(start, start + Math.max(1, roomLeft(state)));
    letter(ghost, part, state.typing, state.text);
    moveTyping(state, part.length);
    start += part.length;
  }
}

/** Moves the pen to a point, and types from `lead` cells before it. */
export function plotText(ghost: Ghost80, point: Point, text: string, lead: number): void {
  liftPenTo(ghost.state, point);
  moveTyping(ghost.state, -lead);
  type(ghost, text);
}

/** Goes half a line up (1) or down (-1), to smaller characters. */
export function enterLevel(state: State80, direction: 1 | -1): void {
  const { text } = state;
  if (text.levels.length === MOST_LEVELS) {
    const message = `there are ${MOST_LEVELS} levels of suffix and superfix already`;
    throw new BadCall(message, undefined, 'each NORMAL goes back one level');
  }
  moveTyping(state, 0, direction / 2);
  const levels = [...text.levels, { size: text.size, rise: (direction * pitchOf(text)) / 2 }];
  state.text = { ...text, size: Math.max(1, Math.floor((5 * text.size + 4) / 8)), levels };
}

export function leaveLevel(state: State80): void {
  const { text } = state;
  const level = text.levels.at(-1);
  if (level === undefined) return;
  state.typing = sum(state.typing, turned([0, -level.rise], text.angle));
  state.text = { ...text, size: level.size, levels: text.levels.slice(0, -1) };
}
