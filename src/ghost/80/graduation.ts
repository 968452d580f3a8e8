// Which values GHOST marks along an axis, and how it writes them. It never asks whether the labels have room.
import { fixedText, integerText } from '../../drawing/lettering/number-text.js';

export interface ScaleMark {
  readonly value: number;
  readonly isMajor: boolean;
  /** With a blank or a minus before it. */
  readonly label?: string;
  /** Set where the power of ten of a decade is written. */
  readonly power?: number;
}

export interface Graduation {
  readonly divisions: readonly ScaleMark[];
  readonly step: number;
  /** How many steps there are from one label to the next. */
  readonly stride: number;
  /** The characters in the longest label, without its sign. */
  readonly width: number;
  /** The power of ten by which all the labels are to be multiplied. */
  readonly power?: number;
}

const MOST_STEPS = 100;
const FIGURES = 5;
/** In steps. An end that single precision has left just short of a mark still has it. */
const SLACK = 2e-4;

function exponentOf(value: number): number {
  return Number(value.toExponential(5).split('e')[1]);
}

function timesTenTo(value: number, power: number): number {
  const [mantissa, exponent] = value.toExponential(14).split('e');
  return Number(`${mantissa}e${Number(exponent) + power}`);
}

/** The smallest of 1, 2 and 5 times a power of ten that goes into a span no more than so many whole times. */
export function roundStep(span: number, most: number): number {
  for (let power = exponentOf(span / (most + 1)); ; power++) {
    const step = [1, 2, 5].map((digit) => timesTenTo(digit, power)).find((each) => span / each + SLACK < most + 1);
    if (step !== undefined) return step;
  }
}

function written(value: number, places: number): string {
  return places === 0 ? integerText(Math.round(value)) : fixedText(value, places);
}

/** As many as the interval has, within five figures, but always enough to tell the labels apart. */
function placesFor(interval: number, largest: number): number {
  const most = FIGURES - Math.max(0, exponentOf(largest) + 1);
  let places = Math.max(0, -exponentOf(interval));
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-6 * value;
  while (places < most && !isWhole(timesTenTo(interval, places))) places++;
  return places;
}

/** `given` is the program's step, or 0. There are at most `most` intervals between labels. */
export function evenGraduation(from: number, to: number, given: number, most: number): Graduation {
  const [least, greatest] = [Math.min(from, to), Math.max(from, to)];
  const span = greatest - least;
  // Working from the step's own digits undoes its rounding, which a large multiple would magnify.
  let step = given === 0 ? roundStep(span, most) : Number(Math.abs(given).toPrecision(7));
  while (span / step > Math.max(MOST_STEPS, most + 1) + SLACK) step = timesTenTo(step, 1);
  const stride = Math.max(1, roundStep(Math.max(1, span / step), most));
  const slack = Math.min(0.01, Math.max(SLACK, (Math.max(-least, greatest) * 1.2e-7) / step));
  const [first, last] = [Math.ceil(least / step - slack), Math.floor(greatest / step + slack)];
  const counts = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  const sizes = counts.flatMap((count) => (count % stride === 0 && count !== 0 ? Math.abs(count * step) : []));
  const [smallest, largest] = sizes.length === 0 ? [1, 1] : [Math.min(...sizes), Math.max(...sizes)];
  const power = exponentOf(largest) >= FIGURES || exponentOf(smallest) < -FIGURES ? exponentOf(smallest) : undefined;
  const scaled = (value: number): number => timesTenTo(value, -(power ?? 0));
  const places = sizes.length === 0 ? 0 : placesFor(scaled(stride * step), scaled(largest));
  const divisions = counts.map((count): ScaleMark => {
    const [value, isMajor] = [timesTenTo(count * step, 0), count % stride === 0];
    return { value, isMajor, label: isMajor ? written(scaled(value), places) : undefined };
  });
  return { divisions, step, stride, power, width: written(scaled(largest), places).length - 1 };
}

/** The digits are written if there are at most `mostDecades`, and otherwise only each 1. */
export function logarithmicGraduation(from: number, to: number, mostDecades: number): Graduation {
  const [least, greatest] = [Math.min(from, to) * (1 - 1e-6), Math.max(from, to) * (1 + 1e-6)];
  const [low, high] = [Math.floor(Math.log10(least)), Math.floor(Math.log10(greatest))];
  const marks = Array.from({ length: 9 * (high - low + 1) }, (_, index) => {
    const [digit, decade] = [(index % 9) + 1, low + Math.floor(index / 9)];
    return { digit, decade, value: timesTenTo(digit, decade) };
  }).filter(({ value }) => value >= least && value <= greatest);
  const decades = Math.log10(greatest) - Math.log10(least) - 1e-5;
  // A short axis of everyday sizes has its values written out.
  const isPlain = marks.length <= 10 && marks.every(({ decade }) => decade >= -2 && decade <= 3);
  const places = Math.max(0, -(marks.at(0)?.decade ?? 0));
  const divisions = marks.map(({ digit, decade, value }, index): ScaleMark => {
    const isMajor = digit === 1;
    if (isPlain) return { value, isMajor, label: written(value, places) };
    const hasPower = digit === 3 || (index === 0 && digit > 3 && digit < 9);
    const label = isMajor || decades <= mostDecades ? ` ${digit}` : undefined;
    return { value, isMajor, label, power: hasPower ? decade : undefined };
  });
  const width = Math.max(1, ...divisions.map(({ label = '' }) => label.length - 1));
  return { divisions, step: 1, stride: Math.max(1, Math.ceil(decades)) + 1, width };
}
