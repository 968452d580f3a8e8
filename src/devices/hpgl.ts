// HP-GL as the HP 7475A understands it. Text is drawn as strokes and areas are hatched, so that nothing depends on a
// plotter's own fonts or polygon buffer, and no text of the deck's enters the file.
import { colourOr, rgbOf } from './colour.js';
import type { Frame, Mark, Stroke } from './frame.js';
import { HARDWARE, type Look } from './hardware.js';
import { sheetOf } from './sheet.js';
import { hatched, strokesOf } from './strokes.js';
import { ownWidth, periodPath, styleOf, weightOf } from './style.js';

const UNITS_PER_MM = 40;
/** The pens from number 1 on. */
const CAROUSEL = ['#000000', '#ff0000', '#00ff00', '#0000ff', '#00ffff', '#ff00ff', '#ffff00'].map(rgbOf);
/** Millimetres between the lines that fill an area: a little under the usual nib. */
const HATCH_PITCH = 0.25;
const STANDARD_PEN_WIDTH = 0.35;
/** More passes than this only tear the paper. */
const MOST_PASSES = 4;
/** Short instructions suit small input buffers. */
const POINTS_PER_INSTRUCTION = 16;

function nearestPen(colour: string): number {
  const wanted = rgbOf(colour);
  const distances = CAROUSEL.map((pen) => Math.hypot(...pen.map((level, channel) => level - wanted[channel])));
  // White has no pen. It is only met on dark paper, where it does the work of black.
  return Math.min(...wanted) > 200 ? 1 : distances.indexOf(Math.min(...distances)) + 1;
}

/** Film is enlarged, and the picture is raised by its annotation strip, since a plotter cannot go below y = 0. */
export function frameHpgl(frame: Frame, look: Look): string {
  const { enlargement } = HARDWARE[frame.device];
  const { strip } = sheetOf(frame);
  const { colourOf } = styleOf(frame, 'clean');
  const paper = colourOr(frame.background, '#ffffff');
  const units = (length: number): number => Math.round(length * enlargement * UNITS_PER_MM);

  function pathsOf(mark: Mark): readonly Stroke[] {
    const strokes = mark.kind === 'fill' ? hatched(mark.points, HATCH_PITCH / enlargement) : strokesOf(mark);
    return look === 'period' ? strokes.map((stroke) => periodPath(frame, stroke)) : strokes;
  }

  const lines = ['IN;PA;'];
  function plot(stroke: Stroke): void {
    if (stroke.length === 0) return;
    const points = stroke.map(([x, y]) => `${units(x)},${units(y + strip)}`);
    lines.push(`PU${points[0]};`);
    for (let first = Math.min(1, points.length - 1); first < points.length; first += POINTS_PER_INSTRUCTION) {
      lines.push(`PD${points.slice(first, first + POINTS_PER_INSTRUCTION).join(',')};`);
    }
  }

  let pen = 0;
  let width = STANDARD_PEN_WIDTH;
  for (const mark of frame.marks) {
    const colour = colourOf(mark);
    if (colour === paper) continue;
    const nextPen = nearestPen(colour);
    if (nextPen !== pen) lines.push(`PU;SP${(pen = nextPen)};`);
    // PW belongs to HP-GL/2, so it is left out unless the program asked for a width.
    const nextWidth = (ownWidth(mark) ?? 0) * enlargement || STANDARD_PEN_WIDTH;
    if (nextWidth !== width) lines.push(`PU;PW${(width = nextWidth).toFixed(2)};`);
    const paths = pathsOf(mark);
    for (let pass = Math.min(weightOf(mark), MOST_PASSES); pass > 0; pass--) paths.forEach(plot);
  }
  lines.push('PU;SP0;\n');
  return lines.join('\n');
}
