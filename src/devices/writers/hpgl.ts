// HP-GL for pen plotters. Text is drawn as strokes and areas are hatched, so that nothing depends on a plotter's own
// fonts or polygon buffer, and no text of the deck's enters the file.
import { rgbOf, type Rgb } from '../colour.js';
import type { Frame, Mark, Stroke } from '../frame.js';
import { HARDWARE, type Look } from '../hardware.js';
import { sheetOf } from '../sheet.js';
import { hatched, strokesOf } from '../strokes.js';
import { ownWidth, periodPath, styleOf, weightOf } from '../style.js';
import type { OpenWriter } from './writer.js';

const UNITS_PER_MM = 40;
const BLACK_PEN = 1;
/** HP-GL/2's standard pens for each sixth of the colour circle: red, yellow, green, cyan, blue and magenta. */
const PEN_OF_HUE = [2, 4, 3, 7, 5, 6];
/** A colour whose channels differ by less than this is a grey. */
const LEAST_CHROMA = 48;
/** Millimetres between the lines that fill an area solidly: a little under the usual nib. */
const HATCH_PITCH = 0.25;
/** A paler tint than this is left as bare paper. */
const LEAST_STRENGTH = 0.05;
const STANDARD_PEN_WIDTH = 0.35;
/** More passes than this only tear the paper. */
const MOST_PASSES = 4;
/** Short instructions suit small input buffers. */
const POINTS_PER_INSTRUCTION = 16;

/** Every grey takes the black pen. That includes white, which on a dark background does the work of black. */
function penFor([red, green, blue]: Rgb): number {
  if (Math.max(red, green, blue) - Math.min(red, green, blue) < LEAST_CHROMA) return BLACK_PEN;
  const hue = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue);
  return PEN_OF_HUE.at(Math.round((3 * hue) / Math.PI))!;
}

/** How far a colour stands out from the background, from 0 to 1. */
function strengthOf(colour: Rgb, background: Rgb): number {
  return Math.max(...colour.map((level, channel) => Math.abs(level - background[channel]))) / 255;
}

/** Film is enlarged, and the picture is raised by its annotation strip, since a plotter cannot go below y = 0. */
export function frameHpgl(frame: Frame, look: Look): string {
  const { enlargement } = HARDWARE[frame.device];
  const { strip } = sheetOf(frame);
  const { background, colourOf } = styleOf(frame, 'clean');
  const units = (length: number): number => Math.round(length * enlargement * UNITS_PER_MM);

  function pathsOf(mark: Mark, strength: number): readonly Stroke[] {
    const strokes = mark.kind === 'fill' ? hatched(mark.points, HATCH_PITCH / enlargement / strength) : strokesOf(mark);
    return look === 'period' ? strokes.map((stroke) => periodPath(frame, stroke)) : strokes;
  }

  const lines = ['IN;PA;'];
  function plot(stroke: Stroke): void {
    if (stroke.length === 0) return;
    const points = stroke.map(([x, y]) => `${units(x)},${units(y + strip)}`);
    // A pen makes a dot without moving, but programs that read HP-GL may then show nothing.
    if (points.every((point) => point === points[0])) {
      points.splice(1, Infinity, `${units(stroke[0][0]) + 1},${units(stroke[0][1] + strip)}`);
    }
    lines.push(`PU${points[0]};`);
    for (let first = 1; first < points.length; first += POINTS_PER_INSTRUCTION) {
      lines.push(`PD${points.slice(first, first + POINTS_PER_INSTRUCTION).join(',')};`);
    }
  }

  let pen = 0;
  let width = STANDARD_PEN_WIDTH;
  for (const mark of frame.marks) {
    const colour = rgbOf(colourOf(mark));
    const strength = strengthOf(colour, rgbOf(background));
    if (strength < LEAST_STRENGTH) continue;
    const nextPen = penFor(colour);
    if (nextPen !== pen) lines.push(`PU;SP${(pen = nextPen)};`);
    // PW belongs to HP-GL/2, so it is left out unless the program asked for a width. It sets every pen.
    const ownPen = mark.kind === 'fill' ? undefined : ownWidth(mark);
    const nextWidth = ownPen === undefined ? STANDARD_PEN_WIDTH : ownPen * enlargement;
    if (nextWidth !== width) lines.push(`PU;PW${(width = nextWidth).toFixed(2)};`);
    const paths = pathsOf(mark, strength);
    for (let pass = Math.min(weightOf(mark), MOST_PASSES); pass > 0; pass--) paths.forEach(plot);
  }
  lines.push('PU;SP0;\n');
  return lines.join('\n');
}

export const openHpgl: OpenWriter = ({ look }) => ({ fileFor: 'frame', encode: (frame) => frameHpgl(frame, look) });
