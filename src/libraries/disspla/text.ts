// Strings: where they end, the alphabets that they shift among, and their strokes. Lengths are inches.
import type { Text } from '../../common/native.js';
import type { Point, Stroke } from '../../devices/frame.js';
import { HersheyFont, type HersheyFace } from '../../drawing/lettering/hershey.js';
import type { DissplaOptions } from './options.js';

/** A count that says that "$" ends the string. */
export const SELF_COUNTING = 100;
const LONGEST_STRING = 1000;
/**
 */
/** Of the height: how far an exponent is raised and a subscript lowered, and how large the exponent of a number is. */
const [RISE, DROP, EXPONENT_SIZE] = [0.6, 0.4, 0.7];

const KEYS = 'ABGDEZHQIKLMNXOPRSTUFCYW';
const GREEK = 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ';

/** By the first letters of their names, which have "L/C" before them for lower case. */
const ALPHABETS = ['ST', 'GR', 'IT', 'SC', 'IN'];

/** The name's place among the alphabets that are supplied, or undefined. */
export function alphabetNamed(name: string): string | undefined {
  const [, lower, stem] = /^(L\/C)?(.?.?)/.exec(name) ?? [];
  // A name in one word of four characters has room for only one letter after "L/C".
  const known = ALPHABETS.find((alphabet) => stem !== '' && alphabet.startsWith(stem));
  return known && (lower ?? '') + known;
}

export function stringOf(text: Text, count: number): string {
  const isSelfCounting = Math.abs(count) >= SELF_COUNTING;
  const all = text.read(Math.min(text.length, isSelfCounting ? LONGEST_STRING : Math.abs(count)));
  const end = isSelfCounting ? all.indexOf('$') : -1;
  return (end < 0 ? all.slice(0, Math.abs(count)) : all.slice(0, end)).replace(/\p{Cc}/gu, ' ');
}

/** A word that names something, such as 'SCALE'. One in storage is followed by whatever comes next there. */
export function keywordOf(text: Text): string {
  return /^[\w/]*/.exec(text.read(Math.min(text.length, 12)).toUpperCase())?.[0] ?? '';
}

/** A string that has been set, from (0, 0) on its baseline. */
export interface SetString {
  readonly text: string;
  readonly strokes: readonly Stroke[];
  readonly width: number;
  /** That of a capital. */
  readonly height: number;
}

interface Piece {
  readonly text: string;
  readonly face: HersheyFace;
  /** Both in heights of a capital. */
  readonly size: number;
  readonly rise: number;
}

function pieceIn(alphabet: string, characters: string, face: HersheyFace): Pick<Piece, 'text' | 'face'> {
  const kind = alphabet.slice(-2);
  const greekOf = (letter: string): string => {
    const capital = GREEK[KEYS.indexOf(letter.toUpperCase())] ?? letter;
    return letter < 'a' ? capital : capital.toLowerCase();
  };
  const cased = alphabet.startsWith('L/C') ? characters.toLowerCase() : characters;
  const text = kind === 'GR' ? cased.replace(/[a-z]/gi, greekOf) : cased;
  if (kind === 'IT') return { text, face: face === 'triplex' ? 'triplexItalic' : 'complexItalic' };
  return { text, face: kind !== 'SC' ? face : face === 'simplex' ? 'simplexScript' : 'complexScript' };
}

export class Typesetter {
  private readonly fonts = new Map<HersheyFace, HersheyFont>();

  constructor(private readonly warn: (message: string) => void) {}

  /** Obeys the shift characters that the program has named. */
  set(text: string, { face, shifts }: DissplaOptions, height: number): SetString {
    const runs = [{ alphabet: shifts[0]?.alphabet ?? 'ST', characters: '' }];
    for (const character of text) {
      const shift = shifts.find((candidate) => candidate?.character === character);
      if (shift === undefined) runs[runs.length - 1].characters += character;
      else runs.push({ alphabet: shift.alphabet, characters: '' });
    }
    const level = { size: 1, rise: 0 };
    const pieces = runs.flatMap(({ alphabet, characters }) => {
      if (!alphabet.endsWith('IN')) return { ...pieceIn(alphabet, characters, face), ...level };
      this.instruct(characters, level);
      return [];
    });
    return this.joined(pieces, height);
  }

  /** A number, which no shift character affects, with any exponent raised after it. */
  number(digits: string, face: HersheyFace, height: number, exponent?: number): SetString {
    const pieces = [{ text: digits, face, size: 1, rise: 0 }];
    if (exponent === undefined) return this.joined(pieces, height);
    const set = this.joined([...pieces, { text: String(exponent), face, size: EXPONENT_SIZE, rise: RISE }], height);
    return { ...set, text: `${digits}^${exponent}` };
  }

  /** E raises, L lowers and H multiplies the height, each by the number that follows. X after one undoes it. */
  private instruct(commands: string, level: { size: number; rise: number }): void {
    for (const [whole, command, value] of commands.toUpperCase().matchAll(/([A-Z])(X|-?\d*\.?\d*)/g)) {
      const amount = parseFloat(value);
      const or = (usual: number): number => (Math.abs(amount) < 100 ? amount : usual);
      if (command === 'H') level.size = value === 'X' ? 1 : Math.abs(or(EXPONENT_SIZE));
      else if (command !== 'E' && command !== 'L') this.warn(`the instruction ${whole} in this text is not supplied`);
      else level.rise = value === 'X' ? 0 : level.rise + (command === 'E' ? or(RISE) : -or(DROP));
    }
  }

  private joined(pieces: readonly Piece[], height: number): SetString {
    let width = 0;
    const strokes = pieces.flatMap(({ text, face, size, rise }) => {
      const font = this.fonts.get(face) ?? new HersheyFont(face);
      this.fonts.set(face, font);
      const [line, start] = [font.line(text), width];
      width += line.width * size * height;
      const place = ([x, y]: Point): Point => [start + x * size * height, (rise + y * size) * height];
      return line.strokes.map((stroke) => stroke.map(place));
    });
    return { text: pieces.map(({ text }) => text).join(''), strokes, width, height };
  }
}
