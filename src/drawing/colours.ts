// The four ways of giving a colour. Every part runs from 0 to 1.
import { rgbOf, type Rgb } from '../devices/colour.js';
import { clamped } from './geometry.js';

export type ColourSystem = 'RGB' | 'HSV' | 'HLS' | 'HSI';

const PRIMARIES = [0, 1, 2];

/** How far, in turns from -1/2 to 1/2, a hue is from red, green or blue. Hue 0 is blue, 1/3 red and 2/3 green. */
function turnsFrom(primary: number, hue: number): number {
  const turns = (hue % 1) - (primary + 1) / 3;
  return Math.abs(turns - Math.round(turns));
}

/** The colour of a hue whose weakest and strongest primaries are given. */
function onHexagon(hue: number, least: number, most: number): number[] {
  return PRIMARIES.map((primary) => least + (most - least) * clamped(2 - 6 * turnsFrom(primary, hue), 0, 1));
}

/** The mean of the primaries is the intensity, and the weakest falls short of it by the saturation. */
function onTriangle(hue: number, saturation: number, intensity: number): number[] {
  const waves = PRIMARIES.map((primary) => Math.cos(2 * Math.PI * turnsFrom(primary, hue)));
  return waves.map((wave) => intensity * (1 - (saturation * wave) / Math.min(...waves)));
}

function primariesOf(system: ColourSystem, [first, second, third]: Rgb): readonly number[] {
  if (system === 'RGB') return [first, second, third];
  if (system === 'HSV') return onHexagon(first, third * (1 - second), third);
  if (system === 'HSI') return onTriangle(first, second, third);
  const reach = third * Math.min(second, 1 - second);
  return onHexagon(first, second - reach, second + reach);
}

/** As `#rrggbb`. HSI can ask for more of a primary than there is, and gets all that there is. */
export function colourFrom(system: ColourSystem, parts: Rgb): string {
  const bytes = primariesOf(system, parts).map((primary) => Math.round(255 * clamped(primary, 0, 1)));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** From 0 to 255, as the eye judges it. */
export function lightnessOf(colour: string): number {
  const [red, green, blue] = rgbOf(colour);
  return 0.3 * red + 0.59 * green + 0.11 * blue;
}

/** Whether white shows on a colour better than black. */
export function isDark(colour: string): boolean {
  return lightnessOf(colour) < 70;
}
