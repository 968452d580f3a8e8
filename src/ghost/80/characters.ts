// What each character code and each letter draws.
import { BadCall, requireRange } from '../../drawing/library/bad-call.js';
import { CHARACTER_SETS, LAST_SERIAL_NUMBER } from '../1967/character-sets.js';
import { FIRST_MARKER, MARKER_OUTLINES } from './markers.js';
import type { TextStyle } from './state.js';
import { isProportional, MAP_SYMBOL_FONT } from './typefaces.js';

export const FIRST_CODE = 32;
const FIRST_SYMBOL = 128;
export const LAST_CODE = 255;

/** Codes 128 to 255, sixteen to a row. A blank is a code with no character. */
export const SYMBOLS = [
  'ØøÆæÞþ£ß˚˘¯¨´ˆ˝˜',
  '˚˘¯¨`¸´`        ',
  "+*×±=≡∼<≤≪←↑·∴∵'",
  '-÷/∓≠∞≃>≥≫→↓°:∷"',
  '|⊥∫√∃Σ∈∧□⇐⊂∩ₑ([{',
  '∥¬∮∂∀Ππ∨∇⇒⊃∪⏨)]}',
  ...Object.keys(MARKER_OUTLINES),
].join('');

/** Codes from 128 in the Cyrillic fonts and in the other proportional ones. */
const MORE_CYRILLIC = 'ЖжЧчШшЩщЪъЬьЭэЮюЯя';
const MORE_PROPORTIONAL = "         ∇§†‡`'⟨⟩∝¯       ≠ Δδε¨";

/** In the places of a to z. */
export const GREEK = 'αβγδεφγχιηκλμνοπθρστυψωξυζ';

export const CYRILLIC = 'абцдефгхийклмнопорстувчхыз';

const ALPHABETS: Readonly<Record<number, string | undefined>> = {
  2: GREEK,
  3: CYRILLIC,
  19: GREEK,
  20: CYRILLIC,
  21: GREEK,
  113: GREEK,
};

/** Codes that font 1 leaves free, for a program to define in font 0. */
const SPARE = { first: 152, characters: '①②③④⑤⑥⑦⑧' };

function symbolNumbered(code: number, font: number): string {
  if (font === 0 && code - SPARE.first in [...SPARE.characters]) return SPARE.characters[code - SPARE.first];
  const own = ALPHABETS[font] === CYRILLIC ? MORE_CYRILLIC : isProportional(font) ? MORE_PROPORTIONAL : '';
  return own.charAt(code - FIRST_SYMBOL).trim() || SYMBOLS.charAt(code - FIRST_SYMBOL) || ' ';
}

/** Before its case and alphabet are settled by `spelled`. */
export function characterNumbered(code: number, parameter: string, font = 1): string {
  requireRange(parameter, code, FIRST_CODE, LAST_CODE);
  const character = code < FIRST_SYMBOL - 1 ? String.fromCharCode(code) : symbolNumbered(code, font);
  const isLacking = font === MAP_SYMBOL_FONT && code >= FIRST_SYMBOL && code < FIRST_MARKER;
  if (!isLacking && (character !== ' ' || code === FIRST_CODE)) return character;
  const hint = `the markers are ${FIRST_MARKER} to ${LAST_CODE}`;
  const error = new BadCall(`character ${code} is not supplied`, parameter, hint);
  throw code === FIRST_SYMBOL - 1 ? error.dueOnlyTo(parameter) : error;
}

/** What a code draws in a style. In a set of 1967, the low codes are that set's serial numbers. */
export function characterIn(style: TextStyle, code: number, parameter: string): string {
  const isSerial = style.set !== undefined && code >= 0 && code <= LAST_SERIAL_NUMBER;
  return isSerial ? CHARACTER_SETS[style.set][code] : spelled(characterNumbered(code, parameter, style.font), style);
}

/** Text in the case and font of a style. */
export function spelled(text: string, { letterCase, font }: TextStyle): string {
  const alphabet = ALPHABETS[font];
  if (letterCase === undefined && alphabet === undefined) return text;
  return text.replace(/[a-z]/gi, (letter) => {
    const isCapital = letterCase === undefined ? letter < 'a' : letterCase === 'upper';
    const small = alphabet?.[parseInt(letter, 36) - 10] ?? letter.toLowerCase();
    return isCapital ? small.toUpperCase() : small;
  });
}
