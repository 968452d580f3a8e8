// Proportional lettering in the Hershey fonts. Their data is loaded when the first glyph is asked for.
import type { Point, Stroke } from '../../devices/frame.js';
import { CAPITAL_HEIGHT, CELL_WIDTH, Font, GREEK_LETTERS, GREEK_PLACES } from './font.js';
import type { SETS } from './hershey-data.js';
import load from './hershey-data.ts?lazy';

/** A set of glyphs. The Greek, Cyrillic and symbol sets keep theirs in the places of ASCII characters. */
export type HersheyFace = keyof typeof SETS;

/** Lengths are in heights of a capital. x runs from the glyph's axis, and y up from the baseline. */
export interface ProportionalGlyph {
  readonly strokes: readonly Stroke[];
  /** The room that it takes on each side of its axis. */
  readonly before: number;
  readonly after: number;
}

/** Hershey's unit, in heights of a capital. His y runs down, to 22 at the baseline. */
export const HERSHEY_UNIT = 1 / 21;
const BASELINE = 22;
const BLANK: ProportionalGlyph = { strokes: [], before: 8 * HERSHEY_UNIT, after: 8 * HERSHEY_UNIT };

/** The characters that other sets have, and their places there. */
const BORROWINGS: readonly (readonly [HersheyFace, characters: string, places: string])[] = [
  [
    'cyrillic',
    'АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя',
    'ABVGD[HZIEKLMNOPRSTYFX`JQW]$_CU^abvgd{hzieklmnoprstyfx%jqw|&~cu}',
  ],
  ['mathematical', '∇∝±∓≡≠∞←↑→↓∴⊥∫√∃∈⊂∩⊃∪∂', 'n^!"@?_kjil~zpbvhdgfem'],
  ['simplexGreek', '×÷', 'jv'],
  ['cartographic', '§†‡', 'ijk'],
];

/** The glyph in the place of an ASCII character, whatever it depicts. */
export function hersheyGlyphAt(face: HersheyFace, place: string): ProportionalGlyph | undefined {
  if (place === ' ') return BLANK;
  if (place < '!' || place > '~') return undefined;
  const { chars, lopsided } = load().SETS[face];
  const { d: path, o: after } = chars[place.charCodeAt(0) - 33];
  const before = after + Number(Object.entries(lopsided).find(([, places]) => places.includes(place))?.[0] ?? 0);
  const strokes = path
    .split('M')
    .slice(1)
    .map((stroke) =>
      [...stroke.matchAll(/(-?\d+),(-?\d+)/g)].map(([, x, y]): Point => [
        (Number(x) - before) * HERSHEY_UNIT,
        (BASELINE - Number(y)) * HERSHEY_UNIT,
      ]),
    );
  return { strokes, before: before * HERSHEY_UNIT, after: after * HERSHEY_UNIT };
}

/** The package has lost two letters. One is a capital with its small letter's breve, and the other a capital shrunk. */
function madeCyrillic(character: 'Й' | 'э'): ProportionalGlyph {
  const [capital, small] = [character === 'Й' ? 'I' : 'C', 'e'].map(
    (place) => hersheyGlyphAt('cyrillic', place) ?? BLANK,
  );
  const SMALL = 14 * HERSHEY_UNIT;
  if (character === 'э') {
    const strokes = capital.strokes.map((stroke) => stroke.map(([x, y]): Point => [x * SMALL, y * SMALL]));
    return { strokes, before: capital.before * 0.9, after: capital.after * 0.9 };
  }
  const breve = small.strokes.filter((stroke) => stroke.every(([, y]) => y > SMALL + HERSHEY_UNIT));
  return {
    ...capital,
    strokes: [...capital.strokes, ...breve.map((stroke) => stroke.map(([x, y]): Point => [x, y + 1 - SMALL]))],
  };
}

/** One face, with Greek, Cyrillic and signs added under their own Unicode characters. */
export class HersheyFont {
  private readonly glyphs = new Map<string, ProportionalGlyph | undefined>();
  private readonly fixed = new Font();

  constructor(private readonly face: HersheyFace) {}

  /** Undefined if no font has the character. */
  glyph(character: string): ProportionalGlyph | undefined {
    if (!this.glyphs.has(character)) this.glyphs.set(character, this.decoded(character));
    return this.glyphs.get(character);
  }

  /** A line of text that starts at (0, 0) on its baseline, in heights of a capital. A missing glyph leaves a blank. */
  line(text: string): { strokes: Stroke[]; width: number } {
    let width = 0;
    const strokes = [...text].flatMap((character) => {
      const { strokes: own, before, after } = this.glyph(character) ?? BLANK;
      const axis = width + before;
      width = axis + after;
      return own.map((stroke) => stroke.map(([x, y]): Point => [axis + x, y]));
    });
    return { strokes, width };
  }

  private decoded(character: string): ProportionalGlyph | undefined {
    const { face } = this;
    if (character <= '~') return hersheyGlyphAt(face, character);
    if (character === 'Й' || character === 'э') return madeCyrillic(character);
    const greek = [face.startsWith('simplex') ? 'simplexGreek' : 'complexGreek', GREEK_LETTERS, GREEK_PLACES] as const;
    const lender = [greek, ...BORROWINGS].find(([, characters]) => characters.includes(character));
    if (lender !== undefined) return hersheyGlyphAt(lender[0], lender[2][lender[1].indexOf(character)]);
    const strokes = this.fixed
      .glyph(character)
      ?.map((stroke) => stroke.map(([x, y]): Point => [x / CAPITAL_HEIGHT, y / CAPITAL_HEIGHT + 0.5]));
    const half = CELL_WIDTH / CAPITAL_HEIGHT / 2 + 2 * HERSHEY_UNIT;
    return strokes && { strokes, before: half, after: half };
  }
}
