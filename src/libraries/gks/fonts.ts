// The fonts of GKS. The standard fixed only number 1, so the others are numbered as NCAR numbered them.
import type { Point } from '../../devices/frame.js';
import { CAPITAL_HEIGHT, CELL_WIDTH, Font } from '../../drawing/lettering/font.js';
import { HersheyFont, type HersheyFace, type ProportionalGlyph } from '../../drawing/lettering/hershey.js';
import { MARKER_OUTLINES } from './styles.js';

/** Gives a character's glyph, or undefined if the font lacks it. */
export type Typeface = (character: string) => ProportionalGlyph | undefined;

/** From one character of font 1 to the next, in heights of a capital. */
const USUAL_PITCH = 6 / 7;

const LATIN: Readonly<Record<number, HersheyFace>> = {
  ...{ 2: 'simplex', 4: 'simplex', 6: 'simplexScript', 7: 'complex', 9: 'complexScript', 10: 'complexItalic' },
  ...{ 12: 'duplex', 13: 'triplex', 14: 'triplexItalic', 15: 'gothicGerman', 16: 'gothicEnglish', 17: 'gothicItalian' },
} as const;

export class Fonts {
  /** It has the markers too. */
  readonly fixed = new Font(MARKER_OUTLINES);
  private readonly faces = new Map<HersheyFace, HersheyFont>();

  constructor(private readonly pitch = USUAL_PITCH) {}

  /** Whether a number means anything here. Font 1 stands in for one that does not. */
  static has(font: number): boolean {
    return font === 1 || (-font) in LATIN;
  }

  /** `pitch` is for font 1. */
  typeface(font: number, pitch = this.pitch): Typeface {
    const face: HersheyFace | undefined = LATIN[-font];
    if (face === undefined) return (character) => this.fixedGlyph(character, pitch);
    const hershey = this.faces.get(face) ?? new HersheyFont(face);
    this.faces.set(face, hershey);
    return (character) => hershey.glyph(character);
  }

  private fixedGlyph(character: string, pitch: number): ProportionalGlyph | undefined {
    const strokes = this.fixed
      .glyph(character)
      ?.map((stroke) => stroke.map(([x, y]): Point => [(x * pitch) / CELL_WIDTH, y / CAPITAL_HEIGHT + 1 / 2]));
    return strokes && { strokes, before: pitch / 2, after: pitch / 2 };
  }
}
