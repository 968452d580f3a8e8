// What the numbers of colours, lines, markers and hatches mean here. Lengths are millimetres.
import type { Rgb } from '../../devices/colour.js';
import { cross, plus, SYMBOL_OUTLINES, type Outlines } from '../../drawing/lettering/drawn-glyphs.js';
import { HATCH, HOLLOW, SOLID, type BundleKind } from './attributes.js';

/** The longer side of a picture. */
export const PAGE_SIDE = 200;
export const MARKER_SIZE = 2.4;

const LIGHT_GREY = 0.65;

/** From index 0. Higher indices go round again from 2. They are inks, a little darker than a screen's colours. */
export const FIRST_COLOURS: readonly Rgb[] = [
  [1, 1, 1],
  [0, 0, 0],
  [0.85, 0.05, 0.05],
  [0.05, 0.6, 0.15],
  [0.05, 0.2, 0.85],
  [0, 0.7, 0.75],
  [0.9, 0.75, 0],
  [0.8, 0.1, 0.75],
  [0.95, 0.5, 0],
  [0.5, 0.75, 0],
  [0, 0.5, 0.45],
  [0.2, 0.55, 0.95],
  [0.45, 0.15, 0.75],
  [0.55, 0.3, 0.1],
  [0.35, 0.35, 0.35],
  [LIGHT_GREY, LIGHT_GREY, LIGHT_GREY],
];

export function firstColour(index: number): Rgb {
  return FIRST_COLOURS[index < 2 ? index : 2 + ((index - 2) % (FIRST_COLOURS.length - 2))];
}

/** One of the first colours as a screen showed it, for a dark ground. The lighter grey becomes white. */
export function brightened([red, green, blue]: Rgb): Rgb {
  const gain = 1 / Math.max(red, green, blue, LIGHT_GREY);
  return [red * gain, green * gain, blue * gain];
}

/** Types 2 to 4 are the standard's, and the rest stand for those that makers added. */
const DASHES: readonly (readonly number[])[] = [
  [2.6, 1.6],
  [0.1, 1.1],
  [3, 1.2, 0.1, 1.2],
  [3, 1.2, 0.1, 1.2, 0.1, 1.2],
  [5.5, 1.8],
  [5.5, 1.4, 1.6, 1.4],
  [1.2, 1.4],
  [2.6, 3.6],
  [0.1, 2.6],
  [0.1, 1, 0.1, 2.8],
  [3, 1.2, 0.1, 1.2, 0.1, 1.2, 0.1, 1.2],
];
export const STANDARD_LINE_TYPES = 4;

/** The lengths drawn and left blank, by turns. Undefined for a solid line. */
export function dashesOf(lineType: number): readonly number[] | undefined {
  if (lineType === 1) return undefined;
  return DASHES[memberFor(lineType, STANDARD_LINE_TYPES, DASHES.length + 1) - 1];
}

/** Counted from 0. Numbers that the standard leaves free go round the members that follow its own. */
function memberFor(type: number, standard: number, count: number): number {
  if (type >= 1 && type <= standard) return type - 1;
  return standard + ((type < 0 ? -type - 1 : type - standard - 1) % (count - standard));
}

export const MARKER_OUTLINES: Outlines = {
  '✚': plus(6),
  '✳': `${plus(6)};${cross(4.25)}`,
  '✕': cross(5),
  ...SYMBOL_OUTLINES,
};
/** The width of those outlines, as a fraction of the nominal height. */
export const MARKER_INK = 12 / 30;
export const DOT_MARKER = '·';
const MARKERS = `${DOT_MARKER}✚✳○✕△▽□◇⊕⊞⊠◈`;
export const STANDARD_MARKERS = 5;

export function markerOf(markerType: number): string {
  return MARKERS[memberFor(markerType, STANDARD_MARKERS, MARKERS.length)];
}

/** In degrees. */
const HATCH_ANGLES: readonly (readonly number[])[] = [[0], [90], [45], [135], [0, 90], [45, 135]];
const HATCH_PITCHES = [1.6, 0.9, 2.8];
export const HATCH_STYLES = HATCH_ANGLES.length * HATCH_PITCHES.length;

/** NCAR numbered the same six hatches from 1 as others did from -1. */
export function hatchOf(style: number): { angles: readonly number[]; pitch: number } {
  const index = Math.max(0, Math.abs(style) - 1) % HATCH_STYLES;
  return {
    angles: HATCH_ANGLES[index % HATCH_ANGLES.length],
    pitch: HATCH_PITCHES[Math.floor(index / HATCH_ANGLES.length)],
  };
}

const ORDINALS = [1, 2, 3, 4, 5];

/** From index 1, each in the order of the arguments that would define it. */
export const FIRST_BUNDLES: Readonly<Record<BundleKind, readonly (readonly number[])[]>> = {
  line: ORDINALS.map((type) => [type, 1, 1]),
  marker: ORDINALS.map((type) => [type, 1, 1]),
  text: ORDINALS.map((colour) => [1, 0, 1, 0, colour]),
  fill: [[HOLLOW, 1, 1], [SOLID, 1, 1], ...[3, 4, 6].map((style) => [HATCH, style, 1])],
};
