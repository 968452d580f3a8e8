// PLOTCHAR's texts, in which codes between colons change the font, the size and the level. Lengths are in the units of
// the fonts, of which a capital of the principal size is 21 high.
import type { Point } from '../../devices/frame.js';
import { characterFor, numbered } from './character-sets.js';

export const PRINCIPAL_WIDTH = 16;
/** The principal, indexical and cartographic sizes. `rise` is that of a superscript. */
const SIZES = [
  { height: 21, blank: PRINCIPAL_WIDTH, pitch: 32, rise: 10 },
  { height: 13, blank: 12, pitch: 20, rise: 7 },
  { height: 9, blank: 8, pitch: 14, rise: 7 },
];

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

export interface Composition {
  /** The character that opens and closes the codes. */
  readonly signal: string;
  readonly font: number;
  /** Gives a character's width, in heights of a capital. */
  readonly measure: (font: number, character: string) => number;
  /** For plain characters, their height in widths of a blank. They are then all as wide as one, and have no fonts. */
  readonly plainHeight?: number;
  /** Gives the room for a character from its own width and that of a blank, if they are spaced in some other way. */
  readonly spacing?: (width: number, blank: number) => number;
  readonly zoom?: Point;
}

class Compositor {
  readonly runs: TextRun[] = [];
  place: Point = [0, 0];
  unknown?: string;
  private run?: TextRun;
  private font: number;
  private size = 0;
  private zoom: Point;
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

  constructor(private readonly composition: Composition) {
    this.font = composition.font;
    this.zoom = composition.zoom ?? [1, 1];
  }

  obey(codes: string): void {
    this.run = undefined;
    for (const [code, letter, digits, inBlanks] of codes.toUpperCase().matchAll(/([A-Z])([+-]?\d+)?(Q?)|\d+/g)) {
      const octal = numbered(code);
      if (octal) this.addNumbered(octal);
      else if (!this.obeyOne(letter, digits === undefined ? undefined : Number(digits), inBlanks !== ''))
        this.unknown ??= code;
    }
  }

  add(typed: string): void {
    const { size, isGreek, isLower, composition } = this;
    const isPlain = composition.plainHeight !== undefined;
    const font = isPlain ? 1 : this.font;
    this.set(characterFor(typed, { font, size, isGreek, isLower }), font, size);
  }

  private addNumbered(octal: NonNullable<ReturnType<typeof numbered>>): void {
    this.set(characterFor(octal.typed, octal), octal.font, octal.size);
    this.run = undefined;
  }

  private set(character: string, font: number, size: number): void {
    const { measure, plainHeight, spacing } = this.composition;
    const { blank, pitch } = SIZES[size];
    const height = plainHeight === undefined ? SIZES[size].height : plainHeight * blank;
    const [[x, y], [across, up]] = [this.place, this.zoom];
    const width = measure(font, character) * height * across;
    const room = spacing?.(width, blank) ?? width;
    // A run is set solid, so a character with room to spare must stand alone.
    const standsAlone = this.isDownward || Math.abs(room - width) > 1e-9;
    if (this.run === undefined || standsAlone) {
      const start: Point = this.isDownward ? [x - width / 2, y - pitch / 2] : [x + (room - width) / 2, y];
      this.runs.push((this.run = { text: '', font, start, height: height * up, expansion: across / up, width: 0 }));
    }
    this.run.text += character;
    this.run.width += width;
    this.place = this.isDownward ? [x, y - pitch] : [x + room, y];
    if (standsAlone) this.run = undefined;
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
        this.font = number ?? this.composition.font;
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

export function setText(text: string, composition: Composition): SetText {
  const { signal } = composition;
  const compositor = new Compositor(composition);
  const parts = text.split(signal);
  parts.forEach((part, index) => {
    // Two signals with no code between them are the character itself.
    const isLiteral = index % 2 === 1 && part === '' && index < parts.length - 1;
    if (index % 2 === 1 && !isLiteral) compositor.obey(part);
    else for (const character of isLiteral ? signal : part) compositor.add(character.replace(/\p{Cc}/u, ' '));
  });
  return { runs: compositor.runs, end: compositor.place, unknown: compositor.unknown };
}
