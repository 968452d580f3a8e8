// Draws lines and fills shapes. Points are millimetres on the sheet, before ROTATE and LOCATE.
import { WHITE } from '../../devices/colour.js';
import type { Ink, Point, Stroke } from '../../devices/frame.js';
import { HARDWARE } from '../../devices/hardware.js';
import { clipPolygon, clipStroke, eachDash } from '../../drawing/clip.js';
import { isSamePoint, withoutRepeats, type Rectangle } from '../../drawing/geometry.js';
import { isDark, STANDARD_COLOURS } from './colours.js';
import type { Ghost80 } from './ghost.js';
import { eachHatchLine } from './hatching.js';
import { transformed, windowOnSheet } from './mapping.js';
import { unmaskedPieces, unmaskedPolygon } from './masks.js';
import { THOUSANDTH, type State80 } from './state.js';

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
  const take = (visible: Stroke): void => {
    for (const piece of unmaskedPieces(visible, state.masks)) {
      if (phase === undefined) marks.addLine(piece, ink);
      else marks.continueLine(piece, ink);
    }
  };
  let endPhase = 0;
  for (const given of strokes) {
    const stroke = given.map((point) => transformed(state, point));
    if (state.dashes === undefined || isSolid || stroke.length === 1) clipStroke(stroke, within).forEach(take);
    else endPhase = eachDash(stroke, within, state.dashes, phase ?? 0, take);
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
  eachHatchLine(polygon, -filling, (line) => {
    for (const visible of clipStroke(line, window))
      for (const piece of unmaskedPieces(visible, state.masks)) marks.addLine(piece, ink);
  });
}

/** Fills a closed line, if a filling is in force, and then draws it. */
export function drawShape(ghost: Ghost80, outline: Stroke, filling = ghost.state.filling): void {
  fill(ghost, outline, filling);
  drawLines(ghost, [withoutRepeats(outline)]);
}
