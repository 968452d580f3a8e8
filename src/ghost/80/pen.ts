// Draws lines and fills shapes. Points are millimetres on the sheet, before ROTATE and LOCATE.
import { WHITE } from '../../devices/colour.js';
import type { Ink, Point, Stroke } from '../../devices/frame.js';
import { HARDWARE } from '../../devices/hardware.js';
import { clipPolygon } from '../../drawing/clip.js';
import { isDark } from '../../drawing/colours.js';
import { isSamePoint, radiansIn, withoutRepeats, type Rectangle } from '../../drawing/geometry.js';
import { unmaskedPolygon } from '../../drawing/masks.js';
import { drawStroke, hatchedAt } from '../../drawing/pen.js';
import type { Ghost80 } from './ghost.js';
import { transformed, windowOnSheet } from './mapping.js';
import { STANDARD_COLOURS, THOUSANDTH, type State80 } from './state.js';

/** The standard patterns of hatching are eight arrangements, each at three pitches. These are the lines' degrees. */
const ARRANGEMENTS = [[0], [90], [135], [45], [0, 90], [45, 135], [30, 150], [60, 120]];
/** In thousandths. */
const PITCHES = [10, 20, 5];
export const LAST_PATTERN = ARRANGEMENTS.length * PITCHES.length;

function hatchLines(polygon: Stroke, pattern: number): Stroke[] {
  const pitch = PITCHES[Math.floor((pattern - 1) / ARRANGEMENTS.length)] * THOUSANDTH;
  return ARRANGEMENTS[(pattern - 1) % ARRANGEMENTS.length].flatMap((degrees) =>
    hatchedAt(polygon, pitch, radiansIn(degrees)),
  );
}

const [BLACK, RED] = STANDARD_COLOURS;

/** Undefined for the device's own ink. A colour that was never set is black. */
function colourOf({ palette, backgroundColour }: State80, number: number): string | undefined {
  if (number !== 0) return palette.get(number) ?? BLACK;
  const background = palette.get(backgroundColour);
  return background !== undefined && isDark(background) ? WHITE : undefined;
}

export function inkOf(ghost: Ghost80, colourNumber = ghost.state.lineColour, thickness = ghost.state.thickness): Ink {
  const colour = colourOf(ghost.state, colourNumber);
  return {
    pen: colour === RED ? 'red' : 'black',
    density: 1,
    ...(colour === undefined ? {} : { colour }),
    ...(thickness === 1 ? {} : { width: HARDWARE.paper.lineWidth + (thickness - 1) * THOUSANDTH }),
    card: ghost.card(),
  };
}

export interface LineStyle {
  readonly ink?: Ink;
  /** Whether to disregard BROKEN. */
  readonly isSolid?: boolean;
  /** In place of the window. */
  readonly within?: Rectangle;
  /** Set to go on from the last line, this far through the pattern of dashes. */
  readonly phase?: number;
}

/** Returns how far through the pattern of a broken line the last one ends. */
export function drawLines(ghost: Ghost80, strokes: readonly Stroke[], style: LineStyle = {}): number {
  const { state } = ghost;
  const marks = ghost.sheet.open();
  if (marks === undefined) return 0;
  const { ink = inkOf(ghost), within = windowOnSheet(ghost), isSolid, phase } = style;
  const pen = { ink, window: within, dashes: isSolid ? undefined : state.dashes, masks: state.masks };
  let endPhase = 0;
  for (const given of strokes) {
    const reached = drawStroke(
      marks,
      given.map((point) => transformed(state, point)),
      pen,
      phase,
    );
    if (given.length > 1) endPhase = reached;
  }
  return endPhase;
}

/** Moves the pen, and the typing position with it. */
export function liftPenTo(state: State80, point: Point): void {
  state.pen = state.typing = point;
  state.isOnPage = false;
  state.dashPhase = 0;
}

export function drawTo(ghost: Ghost80, end: Point): void {
  const { state } = ghost;
  const phase = drawLines(ghost, [[state.pen, end]], { phase: state.dashPhase });
  liftPenTo(state, end);
  state.dashPhase = phase;
}

/** Draws a curve's pieces, and leaves the pen at the end of the last so that JOIN can go on from there. */
export function drawPath(ghost: Ghost80, strokes: readonly Stroke[]): void {
  const end = strokes.at(-1)?.at(-1);
  if (end !== undefined) liftPenTo(ghost.state, end);
  ghost.state.dashPhase = drawLines(ghost, strokes);
}

/** `filling` is a colour, or below 0 a pattern of hatching, or 0 for nothing. */
export function fill(ghost: Ghost80, outline: Stroke, filling: number): void {
  const { state } = ghost;
  const marks = filling === 0 ? undefined : ghost.sheet.open();
  if (marks === undefined) return;
  const window = windowOnSheet(ghost);
  const corners = isSamePoint(outline[0], outline[outline.length - 1]) ? outline.slice(0, -1) : outline;
  const polygon = clipPolygon(
    corners.map((point) => transformed(state, point)),
    window,
  );
  if (polygon.length === 0) return;
  const ink = inkOf(ghost, Math.max(filling, 0), 1);
  if (filling > 0) return marks.add({ kind: 'fill', points: unmaskedPolygon(polygon, state.masks), ...ink });
  for (const line of hatchLines(polygon, -filling)) drawStroke(marks, line, { ink, window, masks: state.masks });
}

/** Fills a closed line, if a filling is in force, and then draws it. */
export function drawShape(ghost: Ghost80, outline: Stroke, filling = ghost.state.filling): void {
  fill(ghost, outline, filling);
  drawLines(ghost, [withoutRepeats(outline)]);
}
