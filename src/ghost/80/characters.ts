// What each character code and each letter draws.
import { BadCall, requireRange } from '../../drawing/library/bad-call.js';
import { FIRST_MARKER, MARKER_OUTLINES } from './markers.js';
import type { TextStyle } from './state.js';

const FIRST_CODE = 32;
const FIRST_SYMBOL = 128;
export const LAST_CODE = 255;

/** Codes 128 to 255, sixteen to a row. A blank is an accent, or some other sign that is not drawn here. */
export const SYMBOLS = [
  'Øø    £         ',
  '                ',
  "+*×±=≡∼<≤≪←↑·∴ '",
  '-÷/∓≠∞≃>≥≫→↓°:∵"',
  '|⊥∫√∃Σ∈∧□⇐⊂∩ ([{',
  '∥¬∮∂∀Ππ∨∇⇒⊃∪⏨)]}',
  ...Object.keys(MARKER_OUTLINES),
].join('');

/** In the places of a to z. */
export const GREEK = 'αβγδεφγχιηκλμνοπθρστυψωξυζ';

export function characterNumbered(code: number, parameter: string): string {
  requireRange(parameter, code, FIRST_CODE, LAST_CODE);
  const character = code < FIRST_SYMBOL - 1 ? String.fromCharCode(code) : (SYMBOLS[code - FIRST_SYMBOL] ?? ' ');
  if (character !== ' ' || code === FIRST_CODE) return character;
  const hint = `the markers are ${FIRST_MARKER} to ${LAST_CODE}`;
  throw new BadCall(`character ${code} is not supplied`, parameter, hint).dueOnlyTo(parameter);
}

/** Text in the case and font of a style. */
export function spelled(text: string, { letterCase, isGreek }: TextStyle): string {
  if (letterCase === undefined && !isGreek) return text;
  return text.replace(/[a-z]/gi, (letter) => {
    const isCapital = letterCase === undefined ? letter < 'a' : letterCase === 'upper';
    const small = isGreek ? GREEK[parseInt(letter, 36) - 10] : letter.toLowerCase();
    return isCapital ? small.toUpperCase() : small;
  });
}
