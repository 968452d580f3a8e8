// Scales, axes and lines of data. An array of data carries its own scale: after the N values, INC apart, come the value
// at the start of the axis and the number of units to the inch.
import type { Words } from '../../common/native.js';
import type { Point, Stroke } from '../../devices/frame.js';
import { difference, radiansIn, sum, turned } from '../../drawing/geometry.js';
import { BadCall, mustBe, notFinite, requirePositive, requireRange, shown } from '../../drawing/library/bad-call.js';
import type { Plotter } from './plotter.js';
import { NARROW_PITCH, numberText, writeExponent, writeSymbol, writeText } from './text.js';

const ROUND_STEPS = [1, 2, 4, 5, 8, 10, 20];
/** Of a step. Data that miss a round value by so little are taken to reach it. */
const FORGIVEN = 0.01;
const SYMBOL_HEIGHT = 0.08;
/** In inches: a whole roll of paper. */
const LONGEST_AXIS = 1440;

export type DataScale = readonly [first: number, step: number];

/** N values, |INC| apart. With `extra`, the array must have room for so many more. */
export function valuesOf(name: string, array: Words, n: number, inc: number, extra = 0): number[] {
  requireRange('N', n, 1);
  if (inc === 0) throw mustBe('other than 0', 'INC', inc).dueOnlyTo('INC');
  const stride = Math.abs(inc);
  const needed = (n - 1 + extra) * stride + 1;
  if (needed > array.length) {
    const hint = extra === 0 ? undefined : 'it needs two more places after the data, for its scale';
    throw new BadCall(`${name} needs ${needed} elements, and has only ${array.length}`, name, hint).dueOnlyTo(
      name,
      'N',
      'INC',
    );
  }
  return Array.from({ length: n }, (_, index) => {
    const value = array[index * stride];
    if (!Number.isFinite(value)) throw notFinite(name, value, String(index * stride + 1));
    return value;
  });
}

export function storeScale(array: Words, n: number, inc: number, [first, step]: DataScale): void {
  [array[n * Math.abs(inc)], array[(n + 1) * Math.abs(inc)]] = [first, step];
}

/** The data in inches, by the scale that follows them. */
export function scaledValues(name: string, array: Words, n: number, inc: number, isLogarithmic = false): number[] {
  const values = valuesOf(name, array, n, inc, 2);
  const [first, step] = [array[n * Math.abs(inc)], array[(n + 1) * Math.abs(inc)]];
  if (step === 0 || !Number.isFinite(first + step)) {
    throw new BadCall(
      `${name}(${(n + 1) * Math.abs(inc) + 1}), its units to the inch, is ${shown(step)}`,
      name,
      'call SCALE first, or set the two elements after the data',
    );
  }
  if (!isLogarithmic) return values.map((value) => (value - first) / step);
  requireLogarithms(name, [first, ...values]);
  return values.map((value) => Math.log10(value / first) / step);
}

export function requireLogarithms(name: string, values: readonly number[]): void {
  const bad = values.find((value) => value <= 0);
  if (bad !== undefined) throw new BadCall(`${name} holds ${shown(bad)}, which has no logarithm`, name);
}

export function paired(xs: readonly number[], ys: readonly number[]): Point[] {
  return xs.map((x, index) => [x, ys[index]]);
}

export function extremesOf(values: readonly number[]): [least: number, most: number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

/** Without the noise that arithmetic leaves in the last digits. */
function tidied(value: number): number {
  return Number(value.toPrecision(14)) + 0;
}

/** A round first value and a round step that put some data along an axis, as near its middle as whole inches allow. */
export function roundScale(values: readonly number[], length: number): DataScale {
  requirePositive('LENGTH', length);
  const [least, most] = extremesOf(values);
  const raw = (most - least) / length || Math.abs((2 * least) / length) + 1;
  if (!(raw > 1e-300 && raw < 1e300)) throw new BadCall('the range of the data is too great or too small for a scale');
  const power = Number(`1e${raw.toExponential().split('e')[1]}`);
  const roundedDown = (unit: number): number => unit * Math.floor(least / unit + FORGIVEN);
  for (const digit of ROUND_STEPS.filter((candidate) => candidate >= raw / power - FORGIVEN)) {
    const step = digit * power;
    const start = [roundedDown(step), roundedDown(power)].find((first) => first + (length + FORGIVEN) * step >= most);
    if (start === undefined) continue;
    const spareInches = (start + (length + FORGIVEN) * step - most) / step;
    const first = tidied(start - Math.floor(spareInches / 2) * step);
    return [first * least > 0 ? first : 0, tidied(step)];
  }
  // On an axis of less than an inch no round start need fit.
  return [least, raw];
}

/** For an axis that runs from high values to low. */
export function reversed([first, step]: DataScale, length: number): DataScale {
  return [tidied(first + step * Math.round(length)), -step];
}

export interface AxisPlan {
  readonly start: Point;
  readonly length: number;
  readonly degrees: number;
  readonly title: string;
  /** 1 puts the ticks and the lettering on the anticlockwise side, and -1 on the other. */
  readonly side: 1 | -1;
}

/** From a distance along an axis and one anticlockwise from it, to a point. */
function placerFor({ start, degrees, length }: AxisPlan): (along: number, aside: number) => Point {
  requireRange('LENGTH', length, 0, LONGEST_AXIS);
  return (along, aside) => sum(start, turned([along, aside], radiansIn(degrees)));
}

/** Draws the line back from its far end, with each tick on the way. */
function drawBack(
  plotter: Plotter,
  plan: AxisPlan,
  ticks: readonly (readonly [along: number, length: number])[],
): void {
  const at = placerFor(plan);
  plotter.drawLine([at(plan.length, 0), at(0, 0)]);
  for (const [along, length] of ticks.toReversed()) plotter.drawLine([at(along, length * plan.side), at(along, 0)]);
  plotter.moveTo(plan.start);
}

/** How PSI88's AXIS differs: its labels may be turned, and are written in a format of the caller's. */
export interface AxisLabels {
  readonly quarterTurns: number;
  readonly places: number;
}

/** The value at an inch. One that is zero but for rounding would be written with a minus sign. */
function labelValue(first: number, step: number, inch: number): number {
  const value = first + inch * step;
  return Math.abs(value) < Math.abs(step) * 1e-6 ? 0 : value;
}

export function drawAxis(
  plotter: Plotter,
  plan: AxisPlan,
  [first, step]: DataScale,
  { quarterTurns, places }: AxisLabels = { quarterTurns: 0, places: 2 },
): void {
  const { length, degrees, title, side } = plan;
  const at = placerFor(plan);
  let exponent = 0;
  while (Math.abs(step) / 10 ** exponent >= 99) exponent++;
  // A step of 0.01 is a little less than that in single precision.
  while (step !== 0 && Math.abs(step) / 10 ** exponent < 0.01 * (1 - 1e-6)) exponent--;
  const inches = Array.from({ length: Math.floor(length + 1e-4) + 1 }, (_, inch) => inch);
  const labels = inches.map((inch) => numberText(labelValue(first, step, inch) / 10 ** exponent, places));
  const height = 0.105;
  // A turned label stands on its end, and the title makes room for the longest.
  const depth = quarterTurns % 2 === 0 ? 0 : height * (Math.max(...labels.map((label) => label.length)) - 1);
  labels.forEach((label, inch) => {
    const labelDegrees = degrees + 90 * quarterTurns;
    const middle = at(inch, side * (0.15 + depth / 2));
    const corner =
      quarterTurns % 4 === 0
        ? at(inch - 0.1, 0.15 * side - 0.05)
        : sum(middle, turned([-label.length / 2, -1 / 2], radiansIn(labelDegrees), height));
    writeText(plotter, label, { corner, height, degrees: labelDegrees });
  });
  const characters = title.length + (exponent === 0 ? 0 : 7);
  const line = { corner: at(length / 2 - 0.07 * characters, (0.325 + depth) * side - 0.075), height: 0.14, degrees };
  writeText(plotter, exponent === 0 ? title : `${title}  *10`, line);
  if (exponent !== 0) writeExponent(plotter, exponent, line);
  drawBack(
    plotter,
    plan,
    inches.map((inch) => [inch, 0.07]),
  );
}

export function drawLogarithmicAxis(plotter: Plotter, plan: AxisPlan, [first, decadesAnInch]: DataScale): void {
  const { length, degrees, title, side } = plan;
  const at = placerFor(plan);
  requirePositive('FIRST', first);
  requirePositive('DECADES', decadesAnInch);
  const low = Math.log10(first);
  const ticks: [number, number][] = [];
  // No number has an exponent beyond this.
  for (let power = Math.floor(low + 1e-6); power <= Math.min(308, low + length * decadesAnInch + 1e-6); power++) {
    for (let digit = 1; digit <= 9; digit++) {
      const along = (power + Math.log10(digit) - low) / decadesAnInch;
      if (along < -1e-4 || along > length + 1e-4) continue;
      ticks.push([along, digit === 1 ? 0.14 : 0.07]);
      if (digit === 1) {
        const line = { corner: at(along - 0.14, side > 0 ? 0.15 : -0.3), height: 0.14, degrees };
        writeText(plotter, '10', line);
        writeExponent(plotter, power, line);
      } else if (decadesAnInch <= 0.5) {
        writeText(plotter, String(digit), {
          corner: at(along - 0.03, side > 0 ? 0.105 : -0.21),
          height: 0.105,
          degrees,
        });
      }
    }
  }
  writeText(plotter, title, {
    corner: at(length / 2 - 0.06 * title.length, side > 0 ? 0.34 : -0.48),
    height: 0.14,
    degrees,
    pitch: NARROW_PITCH,
  });
  drawBack(plotter, plan, ticks);
}

/** The pen is spared a journey: it starts from the nearer end, by the larger of its two distances. */
export function startsFromLast({ position }: Plotter, points: Stroke): boolean {
  const journey = (end: Point): number => Math.max(...difference(end, position).map(Math.abs));
  return journey(points[points.length - 1]) < journey(points[0]);
}

/** With `every` of 0 a line, above 0 a line with a symbol at every so many points, and below 0 the symbols alone. */
export function drawData(
  plotter: Plotter,
  points: Stroke,
  every: number,
  symbol: number,
  shape: (points: Stroke) => Stroke = (same) => same,
): void {
  const isBackwards = startsFromLast(plotter, points);
  const inOrder = (some: Stroke): Stroke => (isBackwards ? some.toReversed() : some);
  if (every >= 0) plotter.drawLine(inOrder(shape(points)));
  const marked = every === 0 ? [] : points.filter((_, index) => index % every === 0);
  for (const corner of inOrder(marked))
    writeSymbol(plotter, symbol, { corner, height: SYMBOL_HEIGHT, degrees: 0 }, false);
  if (every > 0) plotter.moveTo(points[isBackwards ? 0 : points.length - 1]);
}
