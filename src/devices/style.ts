// How marks appear in each look: the one description that the canvas, SVG, PDF and the viewer all draw from.
import { enforce, type Limits } from '../common/limits.js';
import { colourOr, WHITE } from './colour.js';
import { dotsOfText } from './dot-matrix.js';
import type { Frame, Mark, Pen, Stroke } from './frame.js';
import { HARDWARE, mediumOf, type Look, type PenPlotter, type Tube } from './hardware.js';
import { underlaysOf, type Underlay } from './seams.js';
import { snapped, stepped, strokesOf, turnsAlong } from './strokes.js';

/** Strokes with round ends and joins, or one polygon filled by the even-odd rule. Lengths are the frame's. */
export interface Shape {
  readonly strokes: readonly Stroke[];
  readonly isFilled: boolean;
  readonly colour: string;
  readonly width: number;
  readonly opacity: number;
}

export interface Style {
  readonly background: string;
  readonly colourOf: (mark: Mark) => string;
  /** In the order of drawing. */
  readonly shapesOf: (mark: Mark) => Shape[];
}

const CLEAN_INKS: Readonly<Record<Pen, string>> = { black: '#000000', red: '#d01010' };
const PLOTTER_INKS: Readonly<Record<Pen, string>> = { black: '#15151d', red: '#c2202a' };
const PLOTTER_PAPER = '#faf7ec';
/** The light that one pass of a pen lets through. */
const INK_TRANSMISSION = 0.15;

/** Beyond this, drawing a line again adds nothing that could be seen. */
const GREATEST_DENSITY = 16;
const HEAVY_BEAM = 2;
/** The exposure along the middle of a line at standard density. An exposure E darkens paper by 1 - exp(-E). */
export const LINE_EXPOSURE = 2.4;

/** A dot as narrow as a line is lost in print, and a pen that rests makes a blot. */
const DOT_WIDTH = 1.8;
/** Smaller characters get a finer line, so that they do not clog. */
const TEXT_HEIGHT_PER_WIDTH = 13;
const ANNOTATION_WIDTH = 0.6;

/** How many standard passes of the beam or pen a mark amounts to. */
export function weightOf(mark: Mark): number {
  if (mark.kind === 'annotation') return 1;
  return Math.min(mark.density, GREATEST_DENSITY) * (mark.heavy ? HEAVY_BEAM : 1);
}

export function ownWidth(mark: Mark): number | undefined {
  return mark.kind === 'annotation' ? undefined : mark.width;
}

/** The distance between a tube's addresses, on the frame. */
export function addressUnit(frame: Frame, tube: Tube): number {
  return frame.width / tube.addresses;
}

/** What a tube's beam is asked to draw. */
export function beamStrokes(frame: Frame, tube: Tube, mark: Mark): readonly Stroke[] {
  return (tube.hasDotMatrix && mark.kind === 'text' && dotsOfText(mark, frame.width)) || strokesOf(mark);
}

export function styleOf(frame: Frame, look: Look): Style {
  const { period } = HARDWARE[frame.device];
  if (look === 'clean') return seamless(frame, cleanStyle(frame));
  return period.kind === 'tube' ? tubeStyle(frame, period) : seamless(frame, penStyle(frame, period));
}

function seamless(frame: Frame, style: Style): Style {
  const { lineWidth, enlargement } = HARDWARE[frame.device];
  let underlays: ReadonlyMap<Mark, Underlay> | undefined;
  return {
    ...style,
    shapesOf(mark) {
      const shapes = style.shapesOf(mark);
      if (mark.kind !== 'fill') return shapes;
      underlays ??= underlaysOf(frame.marks, lineWidth / enlargement, Math.max(frame.width, frame.height));
      const underlay = underlays.get(mark);
      return underlay === undefined ? shapes : [{ ...shapes[0], ...underlay, isFilled: false }, ...shapes];
    },
  };
}

/** The path that the beam or pen takes along a stroke. */
export function periodPath(frame: Frame, stroke: Stroke): Stroke {
  const { period } = HARDWARE[frame.device];
  if (period.kind === 'pen') return stepped(stroke, period.step);
  const unit = addressUnit(frame, period);
  const ends = snapped(stroke, unit, period.addresses - 1);
  return period.isStepped ? stepped(ends, unit) : ends;
}

/** Steps multiply a frame's points, so the limit on points is applied to them too. */
export function enforceStepLimit(frame: Frame, look: Look, limits: Limits): void {
  const { period } = HARDWARE[frame.device];
  if (look === 'clean' || (period.kind === 'tube' && !period.isStepped)) return;
  const unit = period.kind === 'pen' ? period.step : addressUnit(frame, period);
  let turns = 0;
  for (const mark of frame.marks) for (const stroke of strokesOf(mark)) turns += turnsAlong(stroke, unit);
  enforce(limits, 'points', turns);
}

function inkOf(mark: Mark, inks: Readonly<Record<Pen, string>>): string {
  return mark.kind === 'annotation' ? inks.black : colourOr(mark.colour, inks[mark.pen]);
}

function shapeOf(mark: Mark, colour: string, width: number, opacity: number, strokes = strokesOf(mark)): Shape {
  return { strokes, isFilled: mark.kind === 'fill', colour, width, opacity };
}

function cleanStyle(frame: Frame): Style {
  const { lineWidth, enlargement } = HARDWARE[frame.device];
  const colourOf = (mark: Mark): string => inkOf(mark, CLEAN_INKS);
  return {
    background: colourOr(frame.background, WHITE),
    colourOf,
    shapesOf(mark) {
      // Ink cannot get blacker, so density shows as width.
      const width = (ownWidth(mark) ?? cleanWidth(mark, lineWidth / enlargement)) * (1 + Math.log2(weightOf(mark)) / 2);
      return [shapeOf(mark, colourOf(mark), width, 1)];
    },
  };
}

function cleanWidth(mark: Mark, standard: number): number {
  if (mark.kind === 'annotation') return standard * ANNOTATION_WIDTH;
  if (mark.kind === 'text') return Math.min(standard, Math.max(standard / 3, mark.height / TEXT_HEIGHT_PER_WIDTH));
  return widenedForDot(mark, standard);
}

function widenedForDot(mark: Mark, width: number): number {
  return mark.kind === 'line' && mark.points.length === 1 ? width * DOT_WIDTH : width;
}

function penStyle(frame: Frame, { nib }: PenPlotter): Style {
  // There is no white ink. A program that asks for white means the paper.
  const onPaper = (colour: string): string => (colour === WHITE ? PLOTTER_PAPER : colour);
  const colourOf = (mark: Mark): string => onPaper(inkOf(mark, PLOTTER_INKS));
  return {
    background: onPaper(colourOr(frame.background, WHITE)),
    colourOf,
    shapesOf(mark) {
      const weight = weightOf(mark);
      // Wet ink spreads a little at each pass. A fill is opaque because programs use it to hide what lies behind.
      const width = (ownWidth(mark) ?? widenedForDot(mark, nib)) * (1 + Math.log2(weight) / 5);
      const opacity = mark.kind === 'fill' ? 1 : 1 - INK_TRANSMISSION ** weight;
      const path = strokesOf(mark).map((stroke) => periodPath(frame, stroke));
      return [shapeOf(mark, colourOf(mark), width, opacity, path)];
    },
  };
}

/**
 * The nearest that vectors come to the exposure worked out in exposure.ts: a faint halo under a core. Layers of one
 * colour, each of opacity 1 - exp(-E), combine just as their exposures add.
 */
function tubeStyle(frame: Frame, tube: Tube): Style {
  const [background, half, full] = mediumOf(frame, tube);
  const spot = tube.spot * addressUnit(frame, tube);
  return {
    background,
    colourOf: () => full,
    shapesOf(mark) {
      const weight = weightOf(mark);
      const path = beamStrokes(frame, tube, mark).map((stroke) => periodPath(frame, stroke));
      const width = Math.max(spot, ownWidth(mark) ?? 0) + (spot * Math.log2(weight)) / 5;
      const core = shapeOf(mark, full, 0.85 * width, 1 - Math.exp(-0.75 * LINE_EXPOSURE * weight), path);
      const halo = shapeOf(mark, half, width + spot, 1 - Math.exp(-(0.1 + tube.glow) * weight), path);
      return core.isFilled ? [core] : [halo, core];
    },
  };
}
