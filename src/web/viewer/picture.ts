// A frame on a browser's canvas, and the way back from a point on it to a mark.
import type { Frame, LineMark, Mark, Point, Stroke } from '../../devices/frame.js';
import type { Look } from '../../devices/hardware.js';
import { Brush, type Viewport } from '../../devices/raster/paint.js';
import type { Sheet } from '../../devices/sheet.js';
import { strokesOf } from '../../devices/strokes.js';
import { styleOf } from '../../devices/style.js';
import { lengthOf } from './pen-path.js';

const LIGHT = '#1f86ff';
/** In pixels of the page, on top of the line's own width. */
const LIGHT_WIDTH = 1.5;
const SPOT_WIDTH = 9;
const DIMMING = 0.6;
/** The unit of work is a point. In the period look, a line is a great many steps. */
const WORK_IN_A_PORTION = 150_000;
const WORK_OF_A_PIXEL = { clean: 0.05, period: 0.3 };
const POINTS_IN_A_PIECE = 4096;

/** The view that puts a whole sheet in the middle of a canvas, filling some fraction of it. */
export function fittedView(sheet: Sheet, { width, height }: HTMLCanvasElement, fraction: number): Viewport {
  const depth = sheet.height + sheet.strip;
  const scale = fraction * Math.min(width / sheet.width, height / depth);
  return { scale, left: (sheet.width - width / scale) / 2, top: sheet.height + (height / scale - depth) / 2 };
}

function cover(context: CanvasRenderingContext2D, sheet: Sheet, view: Viewport, colour: string, opacity: number): void {
  const { left, top, scale } = view;
  context.globalAlpha = opacity;
  context.fillStyle = colour;
  context.fillRect(
    -left * scale,
    (top - sheet.height) * scale,
    sheet.width * scale,
    (sheet.height + sheet.strip) * scale,
  );
}

/** Clears the canvas to the frame's bare paper. */
export function drawPaper(canvas: HTMLCanvasElement, frame: Frame, look: Look, sheet: Sheet, view: Viewport): void {
  const context = canvas.getContext('2d')!;
  context.clearRect(0, 0, canvas.width, canvas.height);
  cover(context, sheet, view, styleOf(frame, look).background, 1);
}

/** Draws over whatever is on the canvas. */
export function drawMarks(canvas: HTMLCanvasElement, frame: Frame, look: Look, view: Viewport): void {
  const { shapesOf } = styleOf(frame, look);
  const brush = new Brush(canvas.getContext('2d')!, view);
  for (const mark of frame.marks) for (const shape of shapesOf(mark)) brush.paint(shape);
}

/**
 * The marks in portions that each take a fraction of a second to draw, so that a page can heed its reader between them.
 * A canvas puts off its real work, so the clock cannot tell when to stop. The work is judged by points and pixels.
 */
export function* portionsOf(marks: readonly Mark[], look: Look, { scale }: Viewport): Generator<Mark[], undefined> {
  let [portion, work]: [Mark[], number] = [[], 0];
  for (const mark of marks) {
    for (const piece of mark.kind === 'line' ? piecesOf(mark) : [mark]) {
      if (work > WORK_IN_A_PORTION) {
        yield portion;
        [portion, work] = [[], 0];
      }
      portion.push(piece);
      for (const stroke of strokesOf(piece)) work += stroke.length + lengthOf(stroke) * scale * WORK_OF_A_PIXEL[look];
    }
  }
  yield portion;
}

function piecesOf(line: LineMark): LineMark[] {
  if (line.points.length <= POINTS_IN_A_PIECE) return [line];
  return Array.from({ length: Math.ceil((line.points.length - 1) / POINTS_IN_A_PIECE) }, (_, index) => ({
    ...line,
    points: line.points.slice(index * POINTS_IN_A_PIECE, (index + 1) * POINTS_IN_A_PIECE + 1),
  }));
}

/** A spot in the colour of the light, for the pen. */
export function drawSpot(canvas: HTMLCanvasElement, point: Point, view: Viewport): void {
  const width = (SPOT_WIDTH * devicePixelRatio) / view.scale;
  const spot = { strokes: [[point]], isFilled: false, colour: LIGHT, width, opacity: 0.85 };
  new Brush(canvas.getContext('2d')!, view).paint(spot);
}

/** Dims a picture that is already on the canvas, and draws the frame's marks over it in the colour of the light. */
export function drawLit(canvas: HTMLCanvasElement, lit: Frame, look: Look, sheet: Sheet, view: Viewport): void {
  const context = canvas.getContext('2d')!;
  const { background, shapesOf } = styleOf(lit, look);
  cover(context, sheet, view, background, DIMMING);
  const brush = new Brush(context, view);
  const extra = (LIGHT_WIDTH * devicePixelRatio) / view.scale;
  for (const mark of lit.marks) {
    const core = shapesOf(mark).at(-1)!;
    brush.paint({ ...core, colour: LIGHT, opacity: 1, width: core.width + extra });
  }
}

/** The mark nearest to a point, if any is within reach. Of two as near, it is the one on top. */
export function markAt(marks: readonly Mark[], point: Point, reach: number): Mark | undefined {
  let nearest: Mark | undefined;
  let least = reach;
  for (const mark of marks) {
    if (mark.kind === 'fill' && isInside(point, mark.points)) {
      // A fill hides what is under it, but a line that lies on it can still be picked.
      [nearest, least] = [mark, reach];
      continue;
    }
    const halfWidth = mark.kind === 'line' ? (mark.width ?? 0) / 2 : 0;
    for (const stroke of strokesOf(mark)) {
      const distance = distanceTo(point, stroke) - halfWidth;
      if (distance <= least) [nearest, least] = [mark, distance];
    }
  }
  return nearest;
}

function distanceTo([x, y]: Point, stroke: Stroke): number {
  let least = Infinity;
  for (let index = 0; index < stroke.length; index++) {
    const [x1, y1] = stroke[Math.max(0, index - 1)];
    const across = stroke[index][0] - x1;
    const up = stroke[index][1] - y1;
    const along = Math.min(1, Math.max(0, ((x - x1) * across + (y - y1) * up) / (across ** 2 + up ** 2) || 0));
    least = Math.min(least, (x1 + along * across - x) ** 2 + (y1 + along * up - y) ** 2);
  }
  return Math.sqrt(least);
}

function isInside([x, y]: Point, polygon: Stroke): boolean {
  const edgesToTheRight = polygon.filter(([x1, y1], index) => {
    const [x2, y2] = polygon[(index + 1) % polygon.length];
    return y1 > y !== y2 > y && x < x1 + ((x2 - x1) * (y - y1)) / (y2 - y1);
  });
  return edgesToTheRight.length % 2 === 1;
}
