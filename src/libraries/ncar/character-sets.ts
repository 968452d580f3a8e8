// Which character a letter or a sign stands for in PLOTCHAR's fonts, where that is not itself.
//
// Font 0 dates from a computer with 47 printing characters, and so gives each of them a meaning for every choice of
// alphabet, size and case. The meanings here were read from a drawing of that font.
import { GREEK_LETTERS, GREEK_PLACES } from '../../drawing/lettering/font.js';

/** In the order of their numbers, from 1. */
const TYPED = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-*/()$= ,.';
/** Stands for a symbol that we do not draw. No font has it. */
export const LACKING = '\uFFFD';
const SMALL = 'abcdefghijklmnopqrstuvwxyz';
const [GREEK_CAPITALS, GREEK_SMALL] = ['ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ__', 'αβγδεζηθικλμνξοπρστυφχψω__'];

type Cases = readonly [upper: string, lower: string];

/** With `_` for what is lacking. The smallest size has signs of its own. */
const ROMAN: Cases = [TYPED, `${SMALL}:;!?×·÷≡<>≤≥∂∇[]√∫ ∞%`];
const SMALLEST_ROMAN: Cases = [TYPED, `${SMALL}:;!?×·_∥⊥_∴___{}√∫ ∞°`];
const GREEK: Cases = [`${GREEK_CAPITALS}0123456789&⊂∪⊃()∩∈ ∝∼`, `${GREEK_SMALL}→↑←↓'\`\`''"#∃∥|[]≠∮ ±∓`];
const SMALLEST_GREEK: Cases = [`${GREEK_CAPITALS}0123456789____⟨⟩__ __`, `${GREEK_SMALL}0123456789#__|{}√∫ __`];

/** The upper half of PostScript's Symbol font, in the places from `!` on. */
const MATHEMATICAL = '_\'≤/∞______←↑→↓°±"≥×∝∂_÷≠≡____________∩∪⊃__⊂_∈__∇___Π√·¬∧∨_⇐_⇒__⟨___Σ___________⟩∫';
const MATHEMATICAL_FONT = 34;
const GREEK_FONTS = [3, 5, 8, 33];

/** What the function codes have chosen. `size` counts down from the principal, which is 0. */
interface SetChoice {
  readonly font: number;
  readonly size: number;
  readonly isGreek: boolean;
  readonly isLower: boolean;
}

function known(character = '_'): string {
  return character === '_' ? LACKING : character;
}

export function characterFor(typed: string, { font, size, isGreek, isLower }: SetChoice): string {
  const place = TYPED.indexOf(typed.toUpperCase());
  if (font === 0 && place >= 0) {
    const cases = size === 2 ? (isGreek ? SMALLEST_GREEK : SMALLEST_ROMAN) : isGreek ? GREEK : ROMAN;
    return known(cases[isLower || typed !== TYPED[place] ? 1 : 0][place]);
  }
  // Whatever the font, this is how the utilities write the sign before a power of ten.
  if (typed === '4' && isLower && !isGreek && size === 0) return '×';
  const cased = isLower ? typed.toLowerCase() : typed;
  if (font % 100 === MATHEMATICAL_FONT) return cased === ' ' ? ' ' : known(MATHEMATICAL[cased.charCodeAt(0) - 33]);
  return (GREEK_FONTS.includes(font % 100) && GREEK_LETTERS[GREEK_PLACES.indexOf(cased)]) || cased;
}

/** What an octal function code means: a character of font 0, and the choice under which it is typed. */
export function numbered(digits: string): (SetChoice & { readonly typed: string }) | undefined {
  const number = /^[0-7]+$/.test(digits) ? parseInt(digits, 8) : 0;
  const typed: string | undefined = TYPED[(number % 0o100) - 1];
  if (typed === undefined || number >= 2 * 0o600) return undefined;
  const size = Math.floor((number % 0o600) / 0o200);
  return { typed, font: 0, size, isGreek: number >= 0o600, isLower: number % 0o200 >= 0o100 };
}
