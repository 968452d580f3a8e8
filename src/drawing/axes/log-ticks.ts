// Chooses the values to mark along a logarithmic axis.
import { clamped } from '../geometry.js';
import { standardStep, ticksEvery, type Axis, type Tick } from './ticks.js';

export interface GradedTick extends Tick {
  /** Set between the powers of ten. */
  readonly isMinor?: boolean;
}

const DIGITS = [1, 2, 3, 4, 5, 6, 7, 8, 9];
/** With more decades than this, the marks between them would run together. */
const MOST_DIVIDED_DECADES = 12;
const MOST_MARKED_DECADES = 40;
/** With more decades than this, the powers of ten are labels enough. */
const MOST_FINELY_LABELLED_DECADES = 3.5;
/** In decades: an end that single precision has left just short still counts. */
const SLACK = 1e-6;

export function logarithmicTicks({ from, to, hasRoom }: Axis): GradedTick[] {
  const [least, most] = [Math.min(from, to), Math.max(from, to)];
  const [low, high] = [Math.log10(least), Math.log10(most)];
  const decades = high - low;
  if (most < 4 * least) {
    // So short a range is nearly even. Its labels are closest at the top.
    const squeeze = (most - least) / (most * Math.LN10 * decades);
    const axis: Axis = { from, to, hasRoom: (characters, fraction) => hasRoom(characters, fraction * squeeze) };
    return ticksEvery(axis, standardStep(axis));
  }

  const isPlain = low > -4 - SLACK && high < 5 + SLACK;
  const textOf = (digit: number, power: number): string =>
    isPlain ? String(Number(`${digit}e${power}`)) : `${digit}E${power}`;
  const [first, last] = [Math.floor(low + SLACK), Math.floor(high + SLACK)];
  const characters = Math.max(textOf(1, first).length, textOf(1, last).length);
  const fits = (gap: number): boolean => hasRoom(characters, gap / decades);
  const markEvery = [1, 2, 5, 10, 20].find((stride) => decades / stride <= MOST_MARKED_DECADES) ?? 50;
  const labelEvery = [1, 2, 5, 10, 20, 50, 100].find((stride) => stride % markEvery === 0 && fits(stride)) ?? 200;
  const coarse = decades <= MOST_FINELY_LABELLED_DECADES && fits(Math.log10(2)) ? [1, 2, 5] : [1];
  const labelled = fits(Math.log10(10 / 9)) ? DIGITS : coarse;

  const ticks: GradedTick[] = [];
  for (let power = first; power <= last; power++) {
    if (power % markEvery !== 0) continue;
    for (const digit of decades <= MOST_DIVIDED_DECADES ? DIGITS : [1]) {
      const logarithm = power + Math.log10(digit);
      if (logarithm < low - SLACK || logarithm > high + SLACK) continue;
      const label = labelled.includes(digit) && power % labelEvery === 0 ? textOf(digit, power) : undefined;
      ticks.push({ value: clamped(Number(`${digit}e${power}`), least, most), label, isMinor: digit > 1 });
    }
  }
  return ticks;
}
