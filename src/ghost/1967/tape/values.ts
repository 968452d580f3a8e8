// Turns the arguments of a call into what a tape can hold, and back.
import { constantText, type NativeValue, type ParameterKind } from '../../../common/native.js';
import type { StoredValue } from './records.js';

type Samples = readonly (readonly [x: number, y: number | null])[];

/** A FORTRAN function cannot go on a tape, so the values that were asked of it go instead. */
export class SampledFunction {
  private readonly values = new Map<number, number>();

  constructor(private readonly f: (x: number) => number) {}

  readonly call = (x: number): number => {
    const y = this.f(x);
    this.values.set(x, y);
    return y;
  };

  samples(): Samples {
    return [...this.values].sort(([one], [other]) => one - other).map(([x, y]) => [x, Number.isFinite(y) ? y : null]);
  }
}

/** Exact at the samples, and straight between them. */
function interpolating(samples: Samples): (x: number) => number {
  return (x) => {
    let [low, high] = [0, samples.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (samples[middle][0] <= x) low = middle;
      else high = middle;
    }
    const [[x1, y1], [x2, y2]] = [samples[low], samples[high]];
    if (x <= x1) return y1 ?? NaN;
    if (x >= x2) return y2 ?? NaN;
    return y1 === null || y2 === null ? NaN : y1 + ((y2 - y1) * (x - x1)) / (x2 - x1);
  };
}

export function restored(kind: ParameterKind, value: StoredValue): NativeValue {
  if (typeof value === 'number') return value;
  if (typeof value === 'string') return constantText(value);
  return kind === 'function' ? interpolating(value as Samples) : Float64Array.from(value as readonly number[]);
}
