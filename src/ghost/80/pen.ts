// Draws lines and fills shapes. Points are millimetres on the sheet, before any transformation.
import { WHITE } from '../../devices/colour.js';
import type { Ink, Point, Stroke } from '../../devices/frame.js';
import { HARDWARE } from '../../devices/hardware.js';
import { clipPolygon, clipStroke } from '../../drawing/clip.js';
import { isDark } from '../../drawing/colours.js';
import { boundsOf, isSamePoint, overlaps, withoutRepeats, type Rectangle } from '../../drawing/geometry.js';
import { unmaskedPieces, unmaskedPolygon } from '../../drawing/masks.js';
import { drawStroke } from '../../drawing/pen.js';
import { uncovered } from '../../drawing/surfaces/occlusion.js';
import type { Ghost80 } from './ghost.js';
import { eachHatchLine, patternNumbered, rulingsOf } from './hatching.js';
import { isTransforming, transformed, windowOnSheet } from './mapping.js';
import { STANDARD_COLOURS, THOUSANDTH, type State80 } from './state.js';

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

/** Whether figures are clipped and masked before they are transformed. */
function clipsFirst(state: State80): boolean {
  return state.transformsClipping && isTransforming(state);
}

/** A line where it falls on the sheet, and what it must still be clipped to and kept out of there. */
export function laidDown(
  { state, sheet }: Ghost80,
  stroke: Stroke,
  window: Rectangle,
  masks: readonly Rectangle[],
): { strokes: Stroke[]; window: Rectangle; masks: readonly Rectangle[] } {
  if (!isTransforming(state)) return { strokes: [stroke], window, masks };
  const moved = (piece: Stroke): Stroke => piece.map((point) => transformed(state, point));
  if (!clipsFirst(state)) return { strokes: [moved(stroke)], window, masks };
  const pieces = clipStroke(stroke, window).flatMap((piece) => unmaskedPieces(piece, masks));
  return { strokes: pieces.map(moved), window: sheet.area, masks: [] };
}

/** Returns how far through the pattern of a broken line the last one ends. */
export function drawLines(ghost: Ghost80, strokes: readonly Stroke[], style: LineStyle = {}): number {
  const { state } = ghost;
  const marks = ghost.sheet.open();
  if (marks === undefined) return 0;
  const { ink = inkOf(ghost), within = windowOnSheet(ghost), isSolid, phase } = style;
  const dashes = isSolid ? undefined : state.dashes;
  let endPhase = 0;
  for (const given of strokes) {
    const { strokes: pieces, window, masks } = laidDown(ghost, given, within, state.masks);
    for (const piece of pieces) {
      const reached = drawStroke(marks, piece, { ink, window, dashes, masks }, phase);
      if (given.length > 1) endPhase = reached;
    }
  }
  return endPhase;
}

/** Moves the pen, and the typing position with it. */
export function liftPenTo(state: State80, point: Point): void {
  state.pen = state.typing = point;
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
  if (marks === undefined || outline.length === 0) return;
  const window = windowOnSheet(ghost);
  const corners = isSamePoint(outline[0], outline[outline.length - 1]) ? outline.slice(0, -1) : outline;
  const moved = (points: Stroke): Stroke => points.map((point) => transformed(state, point));
  const [polygon, masks] = clipsFirst(state)
    ? [clipPolygon(moved(unmaskedPolygon(clipPolygon(corners, window), state.masks)), ghost.sheet.area), []]
    : [clipPolygon(moved(corners), window), state.masks];
  if (polygon.length === 0) return;
  if (filling > 0)
    return marks.add({ kind: 'fill', points: unmaskedPolygon(polygon, masks), ...inkOf(ghost, filling, 1) });
  for (const ruling of rulingsOf(patternNumbered(state, -filling))) {
    const ink = inkOf(ghost, ruling.colour, 1);
    eachHatchLine(polygon, ruling, (line) => drawStroke(marks, line, { ink, masks }));
  }
}

/** Whether a shape with some filling has a line round it. */
export function isOutlined({ outlinesFills }: State80, filling: number): boolean {
  return outlinesFills || filling === 0;
}

/** Fills a closed line, if a filling is in force, and then draws it. */
export function drawShape(ghost: Ghost80, outline: Stroke, filling = ghost.state.filling): void {
  fill(ghost, outline, filling);
  if (isOutlined(ghost.state, filling)) drawLines(ghost, [withoutRepeats(outline)]);
}

/** A convex shape, and what it is filled with. */
export interface Face {
  readonly outline: Stroke;
  readonly filling: number;
}

/** Draws shapes of which each stands in front of those after it, whether or not it is filled. */
export function drawFaces(ghost: Ghost80, faces: readonly Face[]): void {
  const boxes = faces.map(({ outline }) => boundsOf(outline));
  for (let index = faces.length - 1; index >= 0; index--) {
    const { outline, filling } = faces[index];
    const covers = faces.filter((_, other) => other < index && overlaps(boxes[other], boxes[index]));
    const outlines = (some: readonly Face[]): Stroke[] => some.map((face) => face.outline);
    // Solid colour will paint over a filling, which then need not be cut up. Lines are always cut, for pen plotters.
    const bare = filling > 0 ? covers.filter((cover) => cover.filling <= 0) : covers;
    for (const piece of filling === 0 ? [] : uncovered(outline, outlines(bare))) fill(ghost, piece, filling);
    if (!isOutlined(ghost.state, filling)) continue;
    const sides = outline.slice(1).map((corner, side) => [outline[side], corner]);
    const shown = sides.flatMap((side) => (isSamePoint(side[0], side[1]) ? [] : uncovered(side, outlines(covers))));
    drawLines(ghost, covers.length === 0 ? [withoutRepeats(outline)] : shown);
  }
}

/** The filling at some place in a list that is taken in turn. */
export function inTurn(list: readonly number[], turn: number, otherwise = 0): number {
  return list[turn % list.length] ?? otherwise;
}
