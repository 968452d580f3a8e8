// Lettering and numbers. Places and heights are in the program's units, and angles in degrees.
import { counted } from '../../common/diagnostic.js';
import type { Text } from '../../common/native.js';
import type { Point } from '../../devices/frame.js';
import { clamped, radiansIn, sum, turned } from '../../drawing/geometry.js';
import { CAPITAL_HEIGHT, WIDEST_LETTER } from '../../drawing/lettering/font.js';
import { integerText } from '../../drawing/lettering/number-text.js';
import { shown } from '../../drawing/library/bad-call.js';
import type { Plotter } from './plotter.js';
import { BACKSPACE, CALPLOT_DASH, CARRIAGE_RETURN, SIGNS, SYMBOL_CHARACTERS } from './symbols.js';

/** As fractions of the height: a capital is 4 wide on a grid where it is 7 high. */
const CAPITAL_WIDTH = 4 / 7;
/** The libraries before SYMBOL left a gap of 2 after it, where SYMBOL leaves 3. */
export const NARROW_PITCH = 6 / 7;
/** In place of a coordinate, this means "go on from the last text". */
const ONWARD = 999;
/** As a fraction of the height. */
const LINE_FEED = 12 / 7;
const MOST_PLACES = 9;

export interface TextLine {
  /** The lower left corner of the first character. Either coordinate may be 999. */
  readonly corner: Point;
  readonly height: number;
  readonly degrees: number;
  /** From one character to the next, as a fraction of the height: 1 unless given. */
  readonly pitch?: number;
}

/** A coordinate that is not 999 also starts a line of text. */
function cornerOf(plotter: Plotter, [x, y]: Point): Point {
  const isOnward = (value: number): boolean => Math.abs(value - ONWARD) < 1e-4;
  const after = (last: Point): Point => [isOnward(x) ? last[0] : x, isOnward(y) ? last[1] : y];
  plotter.lineStart = after(plotter.lineStart);
  return after(plotter.nextCharacter);
}

/** `centre` is that of the first character. A height or a factor below zero turns the characters over. */
function letter(
  plotter: Plotter,
  text: string,
  centre: Point,
  { height, degrees, pitch = 1 }: TextLine,
  stretch: number,
): void {
  const size = Math.abs(height * plotter.scale);
  const angle = radiansIn((degrees + (height * plotter.scale < 0 ? 180 : 0)) % 360);
  const advance = turned([pitch * size, 0], angle);
  if (size > 0)
    plotter.write(
      { text, origin: plotter.onPaper(centre), height: size / CAPITAL_HEIGHT, angle, advance, stretch },
      pitch * size,
    );
}

/** Leaves the pen at the corner of the character that would come next. */
export function writeText(plotter: Plotter, text: string, line: TextLine): void {
  const { height, degrees, pitch = 1 } = line;
  const start = cornerOf(plotter, line.corner);
  const at = (along: number, up: number): Point => sum(start, turned([along, up], radiansIn(degrees % 360), height));
  const next = at(text.length * pitch, 0);
  plotter.moveTo(next);
  plotter.nextCharacter = next;
  // Programs in C's company ended their text with a NUL, and unset storage holds the same.
  letter(
    plotter,
    text.replace(/\p{Cc}/gu, ' ').trimEnd(),
    at(CAPITAL_WIDTH / 2, 1 / 2),
    line,
    (CAPITAL_WIDTH * CAPITAL_HEIGHT) / WIDEST_LETTER,
  );
}

function writeSign(plotter: Plotter, sign: string, line: TextLine): void {
  const { corner, height, degrees, pitch = 1 } = line;
  const moved = (from: Point, by: Point): Point => sum(from, turned(by, radiansIn(degrees % 360), height));
  plotter.firstSign ??= plotter.calls.caller.place();
  if (sign === BACKSPACE) plotter.nextCharacter = moved(cornerOf(plotter, corner), [-pitch, 0]);
  else if (sign === CARRIAGE_RETURN)
    plotter.nextCharacter = plotter.lineStart = moved(plotter.lineStart, [0, -LINE_FEED]);
  else return writeText(plotter, sign, line);
  plotter.moveTo(plotter.nextCharacter);
}

/** A centred symbol, after which the pen is at its centre, or else a sign or the ASCII character with that code. */
export function writeSymbol(plotter: Plotter, number: number, line: TextLine, isJoined: boolean): void {
  const place = cornerOf(plotter, line.corner);
  if (isJoined) plotter.drawThrough([place]);
  const centred: string | undefined =
    plotter.isCalplot && number === SYMBOL_CHARACTERS.length ? CALPLOT_DASH : SYMBOL_CHARACTERS[number];
  const sign: string | undefined = SIGNS[number - SYMBOL_CHARACTERS.length];
  if (sign !== undefined && !plotter.isCalplot) return writeSign(plotter, sign, line);
  if (number >= 32 && number < 127) return writeText(plotter, String.fromCharCode(number), line);
  plotter.moveTo(place);
  plotter.nextCharacter = place;
  if (centred !== undefined) return letter(plotter, centred, place, line, 1);
  plotter.calls.warn(
    `symbol ${shown(number)} differed from site to site, and is not drawn`,
    undefined,
    'the centred symbols are 0 to 14, and 32 to 126 are ASCII',
  );
}

/** The first `count` characters. Blanks stand for any that are not there. */
export function charactersOf(plotter: Plotter, text: Text, count: number): string {
  if (count > text.length)
    plotter.calls.warn(`N is ${count}, but the text has only ${counted(text.length, 'character')}`, 'N');
  return text.read(Math.min(count, text.length)).padEnd(Math.min(count, LONGEST_TEXT));
}

/** A count beyond this is a slip, and is not padded out. */
const LONGEST_TEXT = 1000;

/**
 * With `places` of 0 there is a point and no decimals, with -1 neither, and below that whole digits are dropped too.
 */
export function numberText(value: number, places: number): string {
  const kept = clamped(places, -MOST_PLACES, MOST_PLACES);
  const decimals = kept < 0 ? kept + 1 : kept;
  // The library added a half in the last place. A decimal half that binary has left just short must go up too.
  const scaled = Math.abs(value) * 10 ** decimals;
  const units = Math.round(scaled < 1e14 ? Number(scaled.toPrecision(15)) : scaled);
  const digits = integerText(Math.min(units, Number.MAX_VALUE))
    .trim()
    .padStart(Math.max(kept, 0) + 1, '0');
  const whole = digits.length - kept;
  return `${value < 0 ? '-' : ''}${kept < 0 ? digits : `${digits.slice(0, whole)}.${digits.slice(whole)}`}`;
}

/** Writes a power of ten's exponent, small and raised, after the text that has just been written along `line`. */
export function writeExponent(plotter: Plotter, exponent: number, { height, degrees }: TextLine): void {
  const corner = sum(plotter.nextCharacter, turned([0, 0.8 * height], radiansIn(degrees)));
  writeText(plotter, String(exponent), { corner, height: height / 2, degrees });
}

/** CALPLOT's `places` from 1000 ask for FORTRAN's E form, and from 2000 for a power of ten. */
export function writeNumber(plotter: Plotter, value: number, places: number, line: TextLine): void {
  if (!plotter.isCalplot || places < 1000) return writeText(plotter, numberText(value, places), line);
  const [mantissa, power] = value.toExponential(places % 1000 > MOST_PLACES ? 1 : places % 1000).split('e');
  const digits = mantissa.includes('.') ? mantissa : `${mantissa}.`;
  if (places < 2000) return writeText(plotter, `${digits}E${power[0]}${power.slice(1).padStart(2, '0')}`, line);
  writeText(plotter, `${digits}*10`, line);
  writeExponent(plotter, Number(power), line);
}
