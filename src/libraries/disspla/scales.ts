// From the values of data to inches along an axis, and the ticks that mark them.
import { logarithmicTicks } from '../../drawing/axes/log-ticks.js';
import { roundedOut, standardStep, type Axis } from '../../drawing/axes/ticks.js';
import { bounded, isUsableSpan } from '../../drawing/geometry.js';
import { BadCall, mustBe, requirePositive, shown } from '../../drawing/library/bad-call.js';

export const MOST_TICKS = 2000;
/** Of a step: an end that single precision has left just short still gets its tick. */
const SLACK = 1e-3;
/** In inches: the least distance between labels on an axis that chooses its own step. */
const LEAST_STEP = 0.5;
const MOST_DECADES = 300;

export interface AxisScale {
  readonly first: number;
  readonly last: number;
  /** From one label to the next, with the sign of `last - first`. A logarithmic scale has none. */
  readonly step?: number;
  readonly length: number;
}

/** Not a number for a value with no logarithm. */
export function inchesAlong({ first, last, step, length }: AxisScale, value: number): number {
  if (step !== undefined) return bounded(((value - first) / (last - first)) * length);
  return value > 0 ? (Math.log(value / first) / Math.log(last / first)) * length : NaN;
}

export function valueAlong({ first, last, step, length }: AxisScale, inches: number): number {
  const fraction = inches / length;
  return bounded(step === undefined ? first * (last / first) ** fraction : first + (last - first) * fraction);
}

function roomOn(length: number, labelHeight: number): Axis['hasRoom'] {
  return (characters, fraction) => fraction * length >= Math.max(LEAST_STEP, (characters + 2) * labelHeight);
}

/** `name` is the axis's letter, which begins the names of its arguments. */
export function steppedScale(name: string, first: number, step: number, last: number, length: number): AxisScale {
  const [origin, most, stride] = ['ORIG', 'MAX', 'STEP'].map((ending) => name + ending);
  if (!isUsableSpan(first, last)) throw mustBe(`other than ${origin}`, most, last).dueOnlyTo(origin, most);
  if (!(Math.abs((last - first) / step) <= MOST_TICKS)) {
    const message = `${stride} is ${shown(step)}, which would give more than ${MOST_TICKS} steps`;
    throw new BadCall(message, stride, "'SCALE' in its place chooses a step").dueOnlyTo(origin, most, stride);
  }
  return { first, last, step: Math.abs(step) * Math.sign(last - first), length };
}

/** Round limits that take in those given, and a round step. */
export function chosenScale(name: string, first: number, last: number, length: number, height: number): AxisScale {
  const hasRoom = roomOn(length, height);
  const [from, to] = roundedOut(Math.min(first, last), Math.max(first, last), hasRoom);
  const [start, end] = first > last ? [to, from] : [from, to];
  return steppedScale(name, start, isUsableSpan(from, to) ? standardStep({ from, to, hasRoom }) : 0, end, length);
}

/** The finest round step to the inch with which whole inches, from a multiple of it, take in a range. */
export function roundInches(least: number, most: number, length: number): [first: number, step: number, used: number] {
  const power = Math.floor(Math.log10((most - least || Math.abs(most) || 1) / length));
  for (const digit of [1, 2, 5, 10, 20, 50, 100]) {
    const step = Number(`${digit}e${power}`);
    const [first, last] = [Math.floor(least / step + SLACK), Math.ceil(most / step - SLACK)];
    if (last - first <= length) return [first * step, step, Math.max(1, last - first)];
  }
  throw new BadCall('no round scale puts the range on so short an axis', 'AXIS');
}

export function scaleByInch(name: string, first: number, step: number, length: number): AxisScale {
  if (step === 0) throw mustBe('other than 0', `${name}STEP`, step).dueOnlyTo(`${name}STEP`);
  return steppedScale(name, first, step, first + step * length, length);
}

/** `cycle` is the inches to a decade. */
export function logarithmicScale(name: string, first: number, cycle: number, length: number): AxisScale {
  requirePositive(`${name}ORIG`, first);
  const decades = length / cycle;
  if (Math.abs(decades) > 1e-6 && Math.abs(decades) + Math.abs(Math.log10(first)) < MOST_DECADES)
    return { first, last: first * 10 ** decades, length };
  throw mustBe('a length that gives the axis a usable number of decades', `${name}CYCLE`, cycle);
}

export interface AxisMark {
  /** Inches from the start. */
  readonly along: number;
  readonly isMajor: boolean;
  readonly label?: { readonly digits: string; readonly exponent?: number };
}

/** The places of the steps, each cut into `parts`. On a logarithmic scale, more than one part means every digit. */
export function placesOn(scale: AxisScale, parts: number): AxisMark[] {
  const { first, last, step } = scale;
  if (step === undefined) return decadesOn(scale, 0).filter(({ isMajor }) => isMajor || parts > 1);
  const steps = (last - first) / step;
  const cuts = Math.max(1, Math.min(parts, Math.floor((10 * MOST_TICKS) / steps)));
  return Array.from({ length: Math.floor((steps + SLACK) * cuts) + 1 }, (_, index) => ({
    along: Math.min(scale.length, inchesAlong(scale, first + (step * index) / cuts)),
    isMajor: index % cuts === 0,
  }));
}

/** Powers of ten are labelled as such. Other values are labelled only where there are not two of those. */
export function decadesOn(scale: AxisScale, labelHeight: number): AxisMark[] {
  const hasRoom: Axis['hasRoom'] = (_, fraction) => fraction * scale.length >= 4 * labelHeight;
  const ticks = logarithmicTicks({ from: scale.first, to: scale.last, hasRoom });
  const hasPowers = ticks.filter(({ isMinor }) => isMinor === false).length > 1;
  return ticks.map(({ value, label, isMinor }) => {
    const mark = { along: inchesAlong(scale, value), isMajor: !isMinor };
    if (label === undefined || (hasPowers && isMinor)) return mark;
    return {
      ...mark,
      label: hasPowers ? { digits: '10', exponent: Math.round(Math.log10(value)) } : { digits: label },
    };
  });
}

/** The labels of a linear scale, and the power of ten that has been taken out of them. */
export function labelsOn({ first, last, step = 1 }: AxisScale, isWhole: boolean): { labels: string[]; power: number } {
  const magnitude = Math.floor(Math.log10(Math.max(Math.abs(first), Math.abs(last))) + 1e-6);
  const power = magnitude >= (isWhole ? 7 : 5) || magnitude < -3 ? magnitude : 0;
  const [start, stride] = [first / 10 ** power, step / 10 ** power];
  // Enough places for the start and the step, but no more than three figures of the step.
  const most = Math.max(0, 2 - Math.floor(Math.log10(Math.abs(stride)) + 1e-6));
  const shows = (value: number, places: number): boolean =>
    Math.abs(Number(value.toFixed(places)) - value) <= Math.abs(stride) * SLACK;
  let places = isWhole ? 0 : 1;
  while (places < Math.min(most, 15) && !(shows(start, places) && shows(stride, places))) places++;
  const labels = Array.from({ length: Math.floor((last - first) / step + SLACK) + 1 }, (_, index) =>
    (start + index * stride).toFixed(places).replace(/^-(?=[0.]*$)/, ''),
  );
  return { labels, power };
}
