// The symbols below 32, in the notation of drawn-glyphs.ts. Each centred one lies on a grid from -2 to 2.
import { wave, type Outlines } from '../../drawing/lettering/drawn-glyphs.js';

/** The grid's side is the height of a capital. */
const GRID_UNIT = 21 / 4;

const STEM = '0,0 0,2';
const PLUS = '-2,0 2,0;0,-2 0,2';
const CROSS = '-2,-2 2,2;-2,2 2,-2';
const TRIANGLE = '0,2 -2,-1 2,-1 0,2';

/** From number 0 on, each under the character that stands for it in the text of a frame. */
const SHAPES: Outlines = {
  '□': `${STEM} -2,2 -2,-2 2,-2 2,2 0,2`,
  '○': `${STEM} -1,2 -2,1 -2,-1 -1,-2 1,-2 2,-1 2,1 1,2 0,2`,
  '△': `0,0 ${TRIANGLE}`,
  '✚': PLUS,
  '✕': CROSS,
  '◇': `${STEM} -2,0 0,-2 2,0 0,2`,
  '⇧': `${PLUS};-2,0 0,2 2,0`,
  '⊼': '-2,-2 2,2 -2,2 2,-2',
  Ƶ: '-2,2 2,2 -2,-2 2,-2;-1,0 1,0',
  '⅄': '-2,2 0,0 2,2;0,0 0,-2',
  '⌑': '1,1 -1,1 -1,-1 1,-1 1,1;0,0 2,2;-1,1 -2,2;-1,-1 -2,-2;1,-1 2,-2',
  '✳': `${PLUS};${CROSS}`,
  '⧖': '-2,-2 2,2 -2,2 2,-2 -2,-2',
  '│': '0,-2 0,2',
  '✡': `${TRIANGLE};0,-2 -2,1 2,1 0,-2`,
};

export const SYMBOL_CHARACTERS: readonly string[] = Object.keys(SHAPES);

export const CENTRED_SYMBOLS: Outlines = Object.fromEntries(
  Object.entries(SHAPES).map(([character, shape]) => [
    character,
    shape.replace(/-?\d/g, (steps) => String(Number(steps) * GRID_UNIT)),
  ]),
);

/** CALPLOT's number 15, which is centred. */
export const CALPLOT_DASH = '─';
export const [BACKSPACE, CARRIAGE_RETURN] = ['\b', '\r'];

/** From number 15 on, as Versatec's SYMBOL has them. They are placed as letters are. Number 25 does nothing. */
export const SIGNS: readonly string[] = [...`ˍ╷${BACKSPACE}}≡→${CARRIAGE_RETURN}≠±{`, '', ...'‾∫⊃∨~≈'];

/** Those of the signs that the font lacks. A letter's corner is at (-6.6, -10.5), and the next is 23.1 further on. */
export const SIGN_OUTLINES: Outlines = {
  ˍ: '-6.6,-10.5 6.6,-10.5',
  [CALPLOT_DASH]: '-10.5,0 10.5,0',
  '╷': '-3.3,-10.5 -3.3,1.5',
  '‾': '-6.6,13.5 16.5,13.5',
  '≈': `${wave(3)};${wave(-3)}`,
};
