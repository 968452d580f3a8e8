// Chooses the values to mark along an axis, and writes their labels.
import { clamped } from '../geometry.js';

export interface Tick {
  readonly value: number;
  /** Missing where there is no room for it. */
  readonly label?: string;
}

/** An axis, in its own units. Its ends may be in either order. */
export interface Axis {
  readonly from: number;
  readonly to: number;
  /** Whether labels of so many characters stay apart when they are this fraction of the axis from each other. */
  readonly hasRoom: (characters: number, fraction: number) => boolean;
}

export const MOST_LABELS = 16;
/** A label longer than this is written with an exponent, if that is shorter. */
const LONGEST_PLAIN_LABEL = 7;
/** Finer steps than this fraction of the values would show the noise in their last digits. */
const FINEST_STEP = 1e-14;

/** The first and last multiples of a step on an axis. An end that single precision has left just short still counts. */
function multiplesOn({ from, to }: Axis, step: number): [first: number, last: number] {
  const [least, most] = [Math.min(from, to), Math.max(from, to)];
  const slack = clamped(Math.max(-least, most) * 1.2e-7, (most - least) * 1e-6, (most - least) * 1e-3);
  return [Math.ceil((least - slack) / step), Math.floor((most + slack) / step)];
}

/** How many multiples of a step lie on an axis. It is infinite if the step is too fine to use. */
export function tickCount(axis: Axis, step: number): number {
  if (!(step > Math.max(Math.abs(axis.from), Math.abs(axis.to)) * FINEST_STEP)) return Infinity;
  const [first, last] = multiplesOn(axis, step);
  return last - first + 1;
}

function exponentOf(value: number): number {
  return Number(value.toExponential().split('e')[1]);
}

/** The power of ten of the last digit that labels need. A step such as 1/3 is shown to three figures. */
function lastPlaceOf(step: number): number {
  const figures = [1, 2, 3, 4, 5].find((count) => Math.abs(Number(step.toPrecision(count)) / step - 1) < 2e-7) ?? 3;
  return exponentOf(Number(step.toPrecision(figures))) - figures + 1;
}

function longest(labels: readonly string[]): number {
  return Math.max(0, ...labels.map((label) => label.length));
}

function labelsFor(values: readonly number[], step: number): string[] {
  const place = lastPlaceOf(step);
  const power = exponentOf(Math.max(step, ...values.map(Math.abs)));
  const withExponents = values.map((value) =>
    value === 0 ? '0' : `${(value / Number(`1e${power}`)).toFixed(clamped(power - place, 0, 14))}E${power}`,
  );
  if (place < -20 || values.some((value) => Math.abs(value) >= 1e15)) return withExponents;
  const plain = values.map((value) => value.toFixed(Math.max(0, -place)));
  return longest(plain) > Math.max(LONGEST_PLAIN_LABEL, longest(withExponents)) ? withExponents : plain;
}

/** Ticks at the multiples of a step, of which `tickCount` must have found few. Crowded ones lose their labels. */
export function ticksEvery(axis: Axis, step: number): Tick[] {
  const [first, last] = multiplesOn(axis, step);
  // Working from the step's own digits undoes its rounding, which a large multiple would magnify.
  const tidy = Number(step.toPrecision(5));
  const exact = Math.abs(tidy / step - 1) < 2e-7 ? tidy : step;
  const values = Array.from({ length: last - first + 1 }, (_, index) =>
    Number(((first + index) * exact).toPrecision(15)),
  );
  const labels = labelsFor(values, step);
  const fraction = step / Math.abs(axis.to - axis.from);
  let stride = 1;
  while (stride < values.length && !axis.hasRoom(longest(labels), stride * fraction)) stride++;
  return values.map((value, index) => ({
    value: clamped(value, Math.min(axis.from, axis.to), Math.max(axis.from, axis.to)),
    label: (first + index) % stride === 0 ? labels[index] : undefined,
  }));
}

/** Steps of 1, 2 and 5 times a power of ten, rising from one that is too fine for a span to one that is wider. */
function* roundSteps(span: number): Generator<number> {
  const power = exponentOf(span);
  for (let exponent = power - 2; exponent <= power + 1; exponent++) {
    for (const digit of [1, 2, 5]) yield Number(`${digit}e${exponent}`);
  }
}

function suits(axis: Axis, step: number): boolean {
  return tickCount(axis, step) <= MOST_LABELS && ticksEvery(axis, step).every(({ label }) => label !== undefined);
}

/** The smallest round step that gives at most 16 labels, all with room. */
export function standardStep(axis: Axis): number {
  const span = Math.abs(axis.to - axis.from);
  for (const step of roundSteps(span)) if (suits(axis, step)) return step;
  return Math.max(span, Math.abs(axis.from), Math.abs(axis.to));
}

/** The nearest standard steps outside a range of values. A range with no width is given some. */
export function roundedOut(least: number, most: number, hasRoom: Axis['hasRoom']): [from: number, to: number] {
  const size = Math.max(Math.abs(least), Math.abs(most));
  if (most - least <= Math.max(size * 1e-12, 1e-280)) {
    const margin = size < 1e-270 ? 1 : size / 10;
    [least, most] = [least - margin, most + margin];
  }
  const slack = (most - least) * 1e-7;
  for (const step of roundSteps(most - least)) {
    const multiple = (count: number): number => Number((count * step).toPrecision(15));
    const [from, to] = [multiple(Math.floor((least + slack) / step)), multiple(Math.ceil((most - slack) / step))];
    if (suits({ from, to, hasRoom }, step)) return [from, to];
  }
  return [least, most];
}
