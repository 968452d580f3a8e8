// PLOTCHAR's texts, in which codes between colons change the font, the size and the level. Lengths are in the units of
// the fonts, of which a capital of the principal size is 21 high.
import type { Point } from '../../devices/frame.js';
import { GREEK_LETTERS, GREEK_PLACES } from '../../drawing/lettering/font.js';

export const PRINCIPAL_WIDTH = 16;
/** The principal, indexical and cartographic sizes. `rise` is that of a superscript. */
const SIZES = [
  { height: 21, blank: PRINCIPAL_WIDTH, pitch: 32, rise: 10 },
  { height: 13, blank: 12, pitch: 20, rise: 7 },
  { height: 9, blank: 8, pitch: 14, rise: 7 },
];
const GREEK_FONTS = [3, 5, 8, 33, 133];

/** Characters that are all set alike. */
export interface TextRun {
  text: string;
  readonly font: number;
  /** The middle of its left end. */
  readonly start: Point;
  readonly height: number;
  readonly expansion: number;
  width: number;
}

export interface SetText {
  readonly runs: readonly TextRun[];
  /** Where the next character would go. */
  readonly end: Point;
  /** The first code that was not understood. */
  readonly unknown?: string;
}

/** Gives a character's width, in heights of a capital. */
export type Measure = (font: number, character: string) => number;

class Compositor {
  readonly runs: TextRun[] = [];
  place: Point = [0, 0];
  unknown?: string;
  private run?: TextRun;
  private font: number;
  private size = 0;
  private zoom: Point = [1, 1];
  private isGreek = false;
  private isLower = false;
  private isDownward = false;
  /** The characters left before the case turns. */
  private caseCount = 0;
  /** What each subscript or superscript has left behind, and how many characters it has to go. */
  private readonly scripts: { readonly place: Point; readonly size: number; count: number }[] = [];
  /** The end of a script that another is to stand over or under. */
  private reach = -Infinity;
  private lineLevel = 0;

  constructor(
    private readonly usualFont: number,
    private readonly measure: Measure,
  ) {
    this.font = usualFont;
  }

  obey(codes: string): void {
    this.run = undefined;
    for (const [code, letter, digits, inBlanks] of codes.toUpperCase().matchAll(/([A-Z])([+-]?\d+)?(Q?)|\d+/g))
      if (!this.obeyOne(letter, digits === undefined ? undefined : Number(digits), inBlanks !== ''))
        this.unknown ??= code;
  }

  add(typed: string): void {
    const cased = this.isLower ? typed.toLowerCase() : typed;
    const isGreek = (this.isGreek && this.font === 0) || GREEK_FONTS.includes(this.font);
    const character = (isGreek && GREEK_LETTERS[GREEK_PLACES.indexOf(cased)]) || cased;
    const { height, pitch } = SIZES[this.size];
    const [[x, y], [across, up], { font }] = [this.place, this.zoom, this];
    const width = this.measure(font, character) * height * across;
    if (this.run === undefined) {
      const start: Point = this.isDownward ? [x - width / 2, y - pitch / 2] : this.place;
      this.runs.push((this.run = { text: '', font, start, height: height * up, expansion: across / up, width: 0 }));
    }
    this.run.text += character;
    this.run.width += width;
    this.place = this.isDownward ? [x, y - pitch] : [x + width, y];
    if (this.isDownward) this.run = undefined;
    if (--this.caseCount === 0) this.isLower = !this.isLower;
    const script = this.scripts.at(-1);
    if (script !== undefined && --script.count === 0) this.endScript(false);
  }

  private endScript(isToBeShared: boolean): void {
    const script = this.scripts.pop();
    if (script === undefined) return;
    const end = Math.max(this.place[0], this.reach);
    this.place = isToBeShared ? script.place : [end, script.place[1]];
    [this.size, this.reach, this.run] = [script.size, isToBeShared ? end : -Infinity, undefined];
  }

  private obeyOne(letter: string | undefined, number: number | undefined, isInBlanks: boolean): boolean {
    const [[x, y], { blank, pitch, rise }] = [this.place, SIZES[this.size]];
    const ratio = number !== undefined && number > 0 ? number / 100 : 1;
    switch (letter) {
      case 'F':
        this.font = number ?? this.usualFont;
        break;
      case 'R':
      case 'G':
        this.isGreek = letter === 'G';
        break;
      case 'P':
      case 'I':
      case 'K':
        this.size = 'PIK'.indexOf(letter);
        break;
      case 'U':
      case 'L':
        [this.isLower, this.caseCount] = [letter === 'L', number ?? 0];
        break;
      case 'A':
      case 'D':
        this.isDownward = letter === 'D';
        break;
      case 'S':
      case 'B':
        this.scripts.push({ place: this.place, size: this.size, count: number ?? 0 });
        [this.place, this.size] = [
          [x, letter === 'S' ? y + rise : y - rise],
          Math.min(this.size + 1, SIZES.length - 1),
        ];
        break;
      case 'E':
      case 'N':
        this.endScript(letter === 'E');
        break;
      case 'H':
        this.place = [x + (number ?? 0) * (isInBlanks ? blank : 1), y];
        break;
      case 'V':
        this.place = [x, y + (number ?? 0) * (isInBlanks ? pitch : 1)];
        break;
      case 'C':
        this.place = [0, (this.lineLevel -= pitch)];
        break;
      case 'X':
      case 'Y':
      case 'Z': {
        const up = letter === 'X' ? this.zoom[1] : ratio;
        // With Q the bases stay in line, and otherwise the middles.
        if (isInBlanks) this.place = [x, y + ((up - this.zoom[1]) * SIZES[this.size].height) / 2];
        this.zoom = [letter === 'Y' ? this.zoom[0] : ratio, up];
        break;
      }
      default:
        return false;
    }
    return true;
  }
}

/** `signal` is the character that opens and closes the codes. */
export function setText(text: string, signal: string, font: number, measure: Measure): SetText {
  const compositor = new Compositor(font, measure);
  text.split(signal).forEach((part, index) => {
    if (index % 2 === 1) compositor.obey(part);
    else for (const character of part) compositor.add(character);
  });
  return { runs: compositor.runs, end: compositor.place, unknown: compositor.unknown };
}
