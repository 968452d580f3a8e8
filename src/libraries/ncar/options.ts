// The settings that OPTN made before GKS.
import { PAGE_SIDE } from '../gks/styles.js';

export const [LOW_INTENSITY, HIGH_INTENSITY] = [127, 204];
const SOLID = 0xffff;
const PATTERN_BITS = 16;
/** In millimetres: three addresses, which is what NCAR's later dashed lines gave each bit. */
const BIT_LENGTH = (3 * PAGE_SIDE) / 1024;

/** Each is known by two letters: case, intensity, orientation, size, font, dashes, spot size, centring and colour. */
export type PlotOptions = Record<'CA' | 'IN' | 'OR' | 'CS' | 'FO' | 'DP' | 'SS' | 'CE' | 'CO', number>;

export function firstOptions(): PlotOptions {
  return { CA: 0, IN: HIGH_INTENSITY, OR: 0, CS: 128, FO: 0, DP: SOLID, SS: 8, CE: 0, CO: 0 };
}

/** The lengths drawn and left blank, by turns, from the highest bit. Undefined if solid, and empty if all blank. */
export function dashesFromBits(pattern: number): number[] | undefined {
  if (pattern === SOLID) return undefined;
  if (pattern === 0) return [];
  const runs = pattern.toString(2).padStart(PATTERN_BITS, '0').match(/1+|0+/g) ?? [];
  const lengths = [...(runs[0]?.startsWith('0') ? [0] : []), ...runs.map((run) => run.length * BIT_LENGTH)];
  return lengths.length % 2 === 0 ? lengths : [...lengths, 0];
}
