// Characters of fixed pitch, as strokes. Letters and digits are Hershey's simplex forms: see NOTICE.md.
import { futural, greek } from 'hersheytext/hersheytext.json';
import type { Point, Stroke } from '../../devices/frame.js';
import { boundsOf } from '../geometry.js';
import { CHARACTER_OUTLINES, SYMBOL_OUTLINES, type Outlines } from './drawn-glyphs.js';

/** Strokes about the centre of a cell, in units of the nominal height. */
export type Glyph = readonly Stroke[];

/** As fractions of the nominal height, which is the line pitch. */
export const CELL_WIDTH = 0.55;
export const CAPITAL_HEIGHT = 0.7;

/** Hershey's capitals are 21 units high, with y running down from 1 to 22. */
const UNITS_IN_LINE = 30;
const HERSHEY_MIDDLE = 11.5;
/** His letters vary in width. All are narrowed a little, and the widest by as much as keeps them in their cells. */
const NARROWING = 0.8;
const WIDEST_INK = 13.2;
/** As a fraction of the nominal height. */
export const WIDEST_LETTER = WIDEST_INK / UNITS_IN_LINE;
const ARC_STEP_DEGREES = 15;

/** The Greek font keeps each letter in the place of a Roman one. */
export const GREEK_LETTERS = 'ΑΒΧΔΕΦΓΗΙΚΛΜΝΟΠΘΡΣΤΥΩΞΨΖαβχδεφγηικλμνοπθρστυωξψζ';
export const GREEK_PLACES = 'ABCDEFGHIKLMNOPQRSTUWXYZabcdefghiklmnopqrstuwxyz';

/** Reads the notation of drawn-glyphs.ts. */
function glyphFromOutline(outline: string): Glyph {
  return outline.split(';').map((stroke) =>
    stroke
      .split(' ')
      .flatMap(pointsOfItem)
      .map(([x, y]): Point => [x / UNITS_IN_LINE, y / UNITS_IN_LINE]),
  );
}

function pointsOfItem(item: string): Point[] {
  const [x, y, ...arc] = item.split(',').map(Number);
  if (arc.length === 0) return [[x, y]];
  const [across, up, from, to] = arc;
  const steps = Math.ceil(Math.abs(to - from) / (across < 1 ? 45 : ARC_STEP_DEGREES));
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = ((from + ((to - from) * step) / steps) * Math.PI) / 180;
    return [x + across * Math.cos(angle), y + up * Math.sin(angle)];
  });
}

function glyphFromHershey(path: string): Glyph {
  const strokes = path
    .split('M')
    .slice(1)
    .map((stroke) => stroke.replace('L', '').trim().split(' ').flatMap(pointsOfItem));
  const { left, right } = boundsOf(strokes.flat());
  const narrowing = Math.min(NARROWING, WIDEST_INK / (right - left));
  return strokes.map((stroke) =>
    stroke.map(([x, y]): Point => [
      ((x - (left + right) / 2) * narrowing) / UNITS_IN_LINE,
      (HERSHEY_MIDDLE - y) / UNITS_IN_LINE,
    ]),
  );
}

function decoded(character: string, symbols: Outlines): Glyph | undefined {
  if (character === ' ') return [];
  const outline: string | undefined = CHARACTER_OUTLINES[character] ?? symbols[character];
  if (outline !== undefined) return glyphFromOutline(outline);
  const greekPlace: string | undefined = GREEK_PLACES[GREEK_LETTERS.indexOf(character)];
  const [font, place] = greekPlace === undefined ? [futural, character] : [greek, greekPlace];
  return place >= '!' && place <= '~' ? glyphFromHershey(font.chars[place.charCodeAt(0) - 33].d) : undefined;
}

/** Decodes each character when it is first used, since most runs need few. */
export class Font {
  private readonly glyphs = new Map<string, Glyph | undefined>();

  /** `symbols` are the marks for plotting points, which each library has its own set of. */
  constructor(private readonly symbols: Outlines = SYMBOL_OUTLINES) {}

  isSymbol(character: string): boolean {
    return character in this.symbols;
  }

  /** Undefined if the font has no such character. */
  glyph(character: string): Glyph | undefined {
    if (!this.glyphs.has(character)) this.glyphs.set(character, decoded(character, this.symbols));
    return this.glyphs.get(character);
  }
}
