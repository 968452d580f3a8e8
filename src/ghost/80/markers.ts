// The markers, in the notation of drawn-glyphs.ts. Each is centred on its point and as high as a small letter.
import { cross, dot, plus, type Outlines } from '../../drawing/lettering/drawn-glyphs.js';

export const FIRST_MARKER = 224;

const UP = '-6,-6 6,-6 0,6 -6,-6';
const DOWN = '-6,6 6,6 0,-6 -6,6';
const SQUARE = '-6,-6 6,-6 6,6 -6,6 -6,-6';
const DIAMOND = '0,-6 6,0 0,6 -6,0 0,-6';
const CIRCLE = '0,0,6,6,0,360';
const DOT = dot(0, 0);

/** Some strokes, and their images at each right angle. */
function fourWays(outline: string): string {
  const quarterTurn = (strokes: string): string =>
    strokes.replace(/(-?[\d.]+),(-?[\d.]+)/g, (_, x: string, y: string) => `${-Number(y)},${x}`);
  const images = [outline];
  while (images.length < 4) images.push(quarterTurn(images[images.length - 1]));
  return images.join(';');
}

const OPEN_PLUS = fourWays('2.5,0 6,0');
const OPEN_CROSS = fourWays('2,2 6,6');
const RAYED_DIAMOND = fourWays('0,3 3,0 6,0');
const RAYED_SQUARE = fourWays('3,-3 3,3 6,6');

/** From code 224 to 255, each under the character that stands for it in the text of a frame. */
export const MARKER_OUTLINES: Outlines = {
  '△': UP,
  '▽': DOWN,
  '⟁': `${UP};-6,-6 0,0 6,-6;0,0 0,6`,
  '□': SQUARE,
  '◇': DIAMOND,
  '○': CIRCLE,
  '✛': OPEN_PLUS,
  '⤬': OPEN_CROSS,
  '✚': plus(6),
  '∙': DOT,
  '✶': fourWays('6,0 1.5,1.5 0,6'),
  '⊞': `${SQUARE};${plus(6)}`,
  '◈': `${DIAMOND};${plus(6)}`,
  '⊕': `${CIRCLE};${plus(6)}`,
  '✧': RAYED_DIAMOND,
  '⌑': RAYED_SQUARE,
  '◬': `${UP};${DOT}`,
  '⛛': `${DOWN};${DOT}`,
  '⧨': `${DOWN};-6,6 0,0 6,6;0,0 0,-6`,
  '⊡': `${SQUARE};${DOT}`,
  '⟐': `${DIAMOND};${DOT}`,
  '⊙': `${CIRCLE};${DOT}`,
  '✜': `${OPEN_PLUS};${DOT}`,
  '⁜': `${OPEN_CROSS};${DOT}`,
  '✕': cross(6),
  '✠': fourWays('0,0 6,-3 6,3 0,0'),
  '✳': `${plus(6)};${cross(4.5)}`,
  '⊠': `${SQUARE};${cross(6)}`,
  '❖': `${DIAMOND};${cross(3)}`,
  '⊗': `${CIRCLE};${cross(4.24)}`,
  '✦': `${RAYED_DIAMOND};${DOT}`,
  '⛋': `${RAYED_SQUARE};${DOT}`,
};
