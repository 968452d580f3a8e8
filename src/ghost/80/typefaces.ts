// The shape and the width of a character in each font. Lengths are in line pitches, from the character's anchor.
import type { Point, Stroke } from '../../devices/frame.js';
import { boundsOf } from '../../drawing/geometry.js';
import { SYMBOL_OUTLINES } from '../../drawing/lettering/drawn-glyphs.js';
import { CAPITAL_HEIGHT, Font, WIDEST_LETTER, type Glyph } from '../../drawing/lettering/font.js';
import {
  HERSHEY_UNIT,
  HersheyFont,
  hersheyGlyphAt,
  type HersheyFace,
  type ProportionalGlyph,
} from '../../drawing/lettering/hershey.js';
import { MARKER_OUTLINES } from './markers.js';

/** As fractions of the line pitch. The anchor is in the middle of a cell, two steps of the grid above the baseline. */
export const CELL = 0.6;
export const GRID = 0.1;
const BASELINE = -2 * GRID;
/** From the anchor to the middle of a capital. */
export const RISE = BASELINE + CAPITAL_HEIGHT / 2;

export const LAST_FONT = 255;
export const MAP_SYMBOL_FONT = 25;

// prettier-ignore
const FACES: Readonly<Record<number, HersheyFace | undefined>> = {
  11: 'simplex', 12: 'duplex', 13: 'complex', 14: 'triplex', 15: 'complexItalic', 16: 'triplexItalic',
  17: 'simplexScript', 18: 'complexScript', 19: 'simplex', 20: 'complex', 21: 'complex',
  22: 'gothicEnglish', 23: 'gothicGerman', 24: 'gothicItalian', 25: 'simplex',
  // A PostScript printer's own Times, Helvetica and Symbol. Its Courier, 109 to 112, is of fixed pitch.
  101: 'complex', 102: 'complexItalic', 103: 'triplex', 104: 'triplexItalic',
  105: 'simplex', 106: 'simplex', 107: 'duplex', 108: 'duplex', 113: 'complex',
};

/** The characters of font 25, and the places of their glyphs in Hershey's sets. */
const MAP_SYMBOLS: readonly (readonly [HersheyFace, characters: string, places: string])[] = [
  ['weather', ',-./0123456789;<=>', '!"#$&\'()+:;<=>`_|~'],
  ['mathematical', '%', '|'],
  [
    'cartographic',
    "#$&'()*@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\^_`abcdefghijklmnopqrstuvwxyz{|}~",
    'vgmnoph"#$!&\'()*+,-./0123456789:;<=>@ABCDEFGHIJKLMNOPQRSTU~VXYZ[W]^_`',
  ],
];

export interface LetterShape {
  readonly strokes: readonly Stroke[];
  /** The room that it takes on each side of its anchor. */
  readonly reach: number;
  readonly canSlant: boolean;
}

export function isProportional(font: number): boolean {
  return FACES[font] !== undefined;
}

/** Whether the number names a font of its own, and does not merely stand for font 1. */
export function isFont(font: number): boolean {
  return font <= 4 || isProportional(font) || (font >= 109 && font <= 112);
}

function inCell(strokes: readonly Stroke[], canSlant: boolean): LetterShape {
  return { strokes, reach: CELL / 2, canSlant };
}

/** In Hershey's units, between the ink of neighbours. Slanting letters reach over each other, and so have less. */
function gapFor(face: HersheyFace, character: string): number {
  if (!/[a-z]/i.test(character) || !/Italic|Script/.test(face)) return 6;
  return face.endsWith('Script') && character >= 'a' ? 0 : 2.7;
}

/** GHOST takes no notice of Hershey's widths. It centres the ink of each glyph, and leaves a gap round it. */
function proportional({ strokes }: ProportionalGlyph, gap: number, widest = Infinity): LetterShape {
  const { left, right } = boundsOf(strokes.flat());
  const scale = Math.min(CAPITAL_HEIGHT, widest / (right - left));
  const placed = ([x, y]: Point): Point => [(x - (left + right) / 2) * scale, y * CAPITAL_HEIGHT + BASELINE];
  const reach = ((right - left + gap * HERSHEY_UNIT) * CAPITAL_HEIGHT) / 2;
  return { strokes: strokes.map((stroke) => stroke.map(placed)), reach, canSlant: false };
}

function mapSymbol(character: string): ProportionalGlyph | undefined {
  const lender = MAP_SYMBOLS.find(([, characters]) => characters.includes(character));
  return lender && hersheyGlyphAt(lender[0], lender[2][lender[1].indexOf(character)]);
}

export class Typefaces {
  private readonly fixed = new Font(MARKER_OUTLINES);
  private readonly hershey = new Map<HersheyFace, HersheyFont>();
  private readonly shapes = new Map<string, LetterShape | undefined>();

  constructor(private readonly ownGlyphs: ReadonlyMap<string, Glyph>) {}

  /** Undefined if no font has the character. */
  shape(font: number, character: string): LetterShape | undefined {
    const own = font === 0 ? this.ownGlyphs.get(character) : undefined;
    if (own !== undefined) return inCell(own, true);
    const key = `${font} ${character}`;
    if (!this.shapes.has(key)) this.shapes.set(key, this.made(font, character));
    return this.shapes.get(key);
  }

  private made(font: number, character: string): LetterShape | undefined {
    const face = FACES[font];
    // The plotting symbols of 1967 are not all among the markers.
    const symbol = this.fixed.isSymbol(character) ? this.fixed : character in SYMBOL_OUTLINES ? new Font() : undefined;
    if (symbol !== undefined || character === ' ') return inCell(symbol?.glyph(character) ?? [], false);
    if (face !== undefined) {
      const glyph = font === MAP_SYMBOL_FONT ? mapSymbol(character) : this.fontOf(face).glyph(character);
      return glyph && proportional(glyph, gapFor(face, character));
    }
    const lifted = this.fixed.glyph(character)?.map((stroke) => stroke.map(([x, y]): Point => [x, y + RISE]));
    if (lifted !== undefined) return inCell(lifted, true);
    const borrowed = this.fontOf('complex').glyph(character);
    return borrowed && inCell(proportional(borrowed, 0, WIDEST_LETTER).strokes, true);
  }

  private fontOf(face: HersheyFace): HersheyFont {
    const font = this.hershey.get(face) ?? new HersheyFont(face);
    this.hershey.set(face, font);
    return font;
  }
}
