// Sets text. Characters stand on a grid where a cell is 6 wide, a capital 7 high and a line 10.
//
// The typing position is the anchor of the next character. In a proportional font that is not known until the character
// is, so the position is left as for one of standard width, and within a string each character closes up to the last.
import type { Ink, Point, Stroke } from '../../devices/frame.js';
import { clipStroke } from '../../drawing/clip.js';
import { boundsOf, contains, difference, rectangle, sum, turned, type Rectangle } from '../../drawing/geometry.js';
import { CAPITAL_HEIGHT } from '../../drawing/lettering/font.js';
import { ITALIC_SLANT } from '../../drawing/lettering/lettering.js';
import { BadCall } from '../../drawing/library/bad-call.js';
import { unmaskedPieces } from '../../drawing/masks.js';
import type { Ghost80 } from './ghost.js';
import { isTransforming, transformed, windowOnSheet } from './mapping.js';
import { drawLines, inkOf, laidDown } from './pen.js';
import { THOUSANDTH, type State80, type TextStyle } from './state.js';
import { CELL, GRID, type LetterShape } from './typefaces.js';

export const LARGEST_SIZE = 1000;
export const MOST_UNDERLINES = 2;
const MOST_LEVELS = 10;
/** No page has so many cells. It bounds the work of following a move round the page. */
const LONGEST_MOVE = 100_000;
const BLANK: LetterShape = { strokes: [], reach: CELL / 2, canSlant: false };

export function pitchOf({ size }: TextStyle): number {
  return (size * THOUSANDTH) / CAPITAL_HEIGHT;
}

/** Characters that are tilted against their line are set so that their cells just touch. */
function cellOf(style: TextStyle): number {
  const [width, { tilt }] = [CELL * style.stretch, style];
  return pitchOf(style) * Math.min(width / Math.abs(Math.cos(tilt)), 1 / Math.abs(Math.sin(tilt)));
}

/** A point so many cells along the line of writing, and so many lines up. */
function stepped(from: Point, style: TextStyle, cells: number, lines = 0): Point {
  return sum(from, turned([cells * cellOf(style), lines * pitchOf(style)], style.angle));
}

function shapeOf({ typefaces }: Ghost80, { font }: TextStyle, character: string): LetterShape {
  return typefaces.shape(font, character) ?? BLANK;
}

/** A character at its anchor. */
interface Sort {
  readonly character: string;
  readonly anchor: Point;
}

/** Draws characters of one line as one mark. Only the edge of the sheet clips them, unless they are markers. */
function draw(ghost: Ghost80, sorts: readonly Sort[], style: TextStyle, ink: Ink, isMarker = false): void {
  const { state, sheet } = ghost;
  const marks = sheet.open();
  if (marks === undefined || sorts.length === 0) return;
  const [pitch, angle] = [pitchOf(style), style.angle + style.tilt];
  const within = isMarker || state.textObeysWindow ? windowOnSheet(ghost) : sheet.areaForText;
  const kept = isMarker || state.textObeysMasks ? state.masks : [];
  const strokes = sorts.flatMap(({ character, anchor }) => {
    const shape = shapeOf(ghost, style, character);
    const slant = style.isItalic && shape.canSlant ? ITALIC_SLANT : 0;
    return shape.strokes.flatMap((stroke): Stroke[] => {
      const placed = stroke.map(([x, y]) => sum(anchor, turned([x * style.stretch + y * slant, y], angle, pitch)));
      const { strokes: pieces, window, masks } = laidDown(ghost, placed, within, kept);
      return pieces.flatMap((piece) => clipStroke(piece, window)).flatMap((piece) => unmaskedPieces(piece, masks));
    });
  });
  if (strokes.length > 0) {
    const [x, y] = transformed(state, sorts[0].anchor);
    const turn = isTransforming(state) ? state.transformation : { angle: 0, scale: [1, 1] };
    const text = sorts.map(({ character }) => character).join('');
    const [height, heading] = [pitch * Math.abs(turn.scale[1]), (style.angle + turn.angle) % (2 * Math.PI)];
    marks.add({ kind: 'text', text, x, y, height, angle: heading, strokes, ...ink });
    sheet.widenFor(boundsOf(strokes.flat()).right);
  }
  const [first, last] = [sorts[0], sorts[sorts.length - 1]];
  for (let line = 1; line <= style.underlines; line++) {
    const ends = [
      stepped(first.anchor, style, -shapeOf(ghost, style, first.character).reach / CELL, -(2 + line) * GRID),
      stepped(last.anchor, style, shapeOf(ghost, style, last.character).reach / CELL, -(2 + line) * GRID),
    ];
    drawLines(ghost, [ends], { ink, isSolid: true, within: sheet.area });
  }
}

/** A marker obeys the window and the masks, and takes no notice of the page. */
export function drawMarker(ghost: Ghost80, character: string, anchor: Point, style: TextStyle): void {
  draw(ghost, [{ character, anchor }], style, inkOf(ghost), true);
}

function requirePage({ page }: State80): Rectangle {
  if (page !== undefined) return page;
  throw new BadCall('there is no typewriter page', undefined, 'set one with CALL CSPACE(XMIN, XMAX, YMIN, YMAX)');
}

/** Where anchors may be on a page. */
function typeArea({ left, right, bottom, top }: Rectangle, style: TextStyle): Rectangle {
  const [along, up] = [0.7 * cellOf(style), 0.7 * pitchOf(style)];
  const [across, down] = Math.abs(Math.sin(style.angle)) < Math.SQRT1_2 ? [along, up] : [up, along];
  return rectangle(left + across, right - across, bottom + down, top - down);
}

/** The area round which the typing position wraps. There is none for turned text, or on a page with no room. */
function wrappingArea({ page, text }: State80): Rectangle | undefined {
  const area = page && text.angle === 0 ? typeArea(page, text) : undefined;
  return area && area.left <= area.right && area.bottom <= area.top ? area : undefined;
}

const SLACK = 1e-4;

/** Past the last line of a page comes the first again. */
function feedLine(state: State80, { top, bottom }: Rectangle, lines: number): void {
  const y = state.typing[1] + lines * pitchOf(state.text);
  state.typing = [state.typing[0], y >= bottom - SLACK && y <= top + SLACK ? y : lines < 0 ? top : bottom];
}

/** Returns whether it went on to another line. */
function advance(state: State80, cells: number): boolean {
  const area = wrappingArea(state);
  const [x, y] = (state.typing = stepped(state.typing, state.text, cells));
  if (area === undefined || (x >= area.left - SLACK && x <= area.right + SLACK)) return false;
  state.typing = [cells > 0 ? area.left : area.right, y];
  feedLine(state, area, -Math.sign(cells));
  return true;
}

export function moveTyping(state: State80, cells: number, lines = 0): void {
  const area = wrappingArea(state);
  if (area === undefined) {
    state.typing = stepped(state.typing, state.text, cells, lines);
    return;
  }
  const stepsIn = (length: number): number[] =>
    Array.from(
      { length: Math.min(LONGEST_MOVE, Math.ceil(Math.abs(length))) },
      (_, step) => Math.sign(length) * Math.min(1, Math.abs(length) - step),
    );
  for (const step of stepsIn(cells)) advance(state, step);
  for (const step of stepsIn(lines)) feedLine(state, area, step);
}

/** The top left cell is (1, 1). */
export function placeOnPage(state: State80, cell: number, line: number): void {
  const { left, top } = typeArea(requirePage(state), state.text);
  state.typing = [left, top];
  moveTyping(state, cell - 1, 1 - line);
}

export function returnCarriage(state: State80): void {
  state.typing = [typeArea(requirePage(state), state.text).left, state.typing[1]];
}

/** Draws at the typing position, and leaves it after the last character. A character that is off the page is lost. */
export function type(ghost: Ghost80, text: string): void {
  const { state } = ghost;
  const [style, ink] = [state.text, inkOf(ghost)];
  const area = state.page && typeArea(state.page, style);
  let [line, isAnyLost]: [Sort[], boolean] = [[], false];
  let followsCharacter = false;
  for (const character of text) {
    const { reach, strokes } = shapeOf(ghost, style, character);
    if (followsCharacter) state.typing = stepped(state.typing, style, reach / CELL - 0.5);
    const isOnPage =
      area === undefined || contains(area, state.typing, SLACK + cellOf(style) * Math.abs(reach / CELL - 0.5));
    if (isOnPage) line.push({ character, anchor: state.typing });
    isAnyLost ||= !isOnPage && strokes.length > 0;
    followsCharacter = !advance(state, reach / CELL + 0.5);
    if (followsCharacter && isOnPage) continue;
    draw(ghost, line, style, ink);
    line = [];
  }
  draw(ghost, line, style, ink);
  if (isAnyLost) ghost.warn('text that lies off the typewriter page is not drawn', undefined, 'CSPACE sets the page');
}

/** Which part of a text comes at its position. `end` is the cell after the last character. */
export type Alignment = 'start' | 'middle' | 'end';

/** In cells, from the first character's anchor to the position. */
function leadOf(ghost: Ghost80, text: string, style: TextStyle, alignment: Alignment): number {
  if (alignment === 'start' || text === '') return 0;
  const shapes = [...text].map((character) => shapeOf(ghost, style, character));
  const width = shapes.reduce((total, { reach }) => total + 2 * reach, 0);
  const lead = alignment === 'middle' ? width / 2 : width - shapes[shapes.length - 1].reach + CELL;
  return (lead - shapes[0].reach) / CELL;
}

export function typeAligned(ghost: Ghost80, text: string, alignment: Alignment, lead = 0): void {
  const { state } = ghost;
  state.typing = stepped(state.typing, state.text, -lead - leadOf(ghost, text, state.text, alignment));
  type(ghost, text);
}

export interface Inscription {
  readonly style: TextStyle;
  /** How far the text is moved from its point, along its line and upwards. */
  readonly cells?: number;
  readonly lines?: number;
  readonly alignment?: Alignment;
  /** Follows the text as a superfix. */
  readonly power?: number;
  readonly ink?: Ink;
}

/** The library's own lettering, which leaves the typing position alone and takes no notice of the page. */
export function inscribe(ghost: Ghost80, text: string, point: Point, inscription: Inscription): void {
  const { style, cells = 0, lines = 0, alignment = 'start', power, ink = inkOf(ghost) } = inscription;
  let next = stepped(point, style, cells - leadOf(ghost, text, style, alignment), lines);
  const sorts = [...text].map((character, index): Sort => {
    const { reach } = shapeOf(ghost, style, character);
    const anchor = index === 0 ? next : stepped(next, style, reach / CELL - 0.5);
    next = stepped(anchor, style, reach / CELL + 0.5);
    return { character, anchor };
  });
  const inked = sorts.slice(Math.max(0, text.search(/\S/)), text.trimEnd().length);
  draw(ghost, inked, style, ink);
  if (power === undefined) return;
  const small = { ...style, size: smaller(style) };
  inscribe(ghost, String(power), stepped(resized(next, style, small), style, 0, 0.5), { style: small, ink });
}

/** The anchor of a cell of another size that starts at the same place. */
function resized(anchor: Point, from: TextStyle, to: TextStyle): Point {
  return stepped(stepped(anchor, from, -0.5), to, 0.5);
}

function smaller({ size }: TextStyle): number {
  return Math.max(1, Math.floor((5 * size + 4) / 8));
}

/** Goes half a line up (1) or down (-1), to smaller characters. */
export function enterLevel(state: State80, direction: 1 | -1): void {
  const { text } = state;
  if (text.levels.length === MOST_LEVELS) {
    const message = `there are ${MOST_LEVELS} levels of suffix and superfix already`;
    throw new BadCall(message, undefined, 'each NORMAL goes back one level');
  }
  const small = { ...text, size: smaller(text) };
  const step: Point = [(cellOf(small) - cellOf(text)) / 2, (direction * pitchOf(text)) / 2];
  state.text = { ...small, levels: [...text.levels, { size: text.size, step }] };
  state.typing = sum(state.typing, turned(step, text.angle));
}

export function leaveLevel(state: State80): void {
  const { text } = state;
  const level = text.levels.at(-1);
  if (level === undefined) return;
  state.text = { ...text, size: level.size, levels: text.levels.slice(0, -1) };
  state.typing = difference(state.typing, turned(level.step, text.angle));
}
