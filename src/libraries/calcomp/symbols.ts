// The centred symbols, in the notation of drawn-glyphs.ts. Each lies on a grid from -2 to 2.
import type { Outlines } from '../../drawing/lettering/drawn-glyphs.js';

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
