// Surveys a function before there is a scale to draw it on, so that automatic limits hold its peaks but not its poles.
import type { Point } from '../../devices/frame.js';
import { clamped } from '../geometry.js';
import { firstAbscissae } from './function-graph.js';

/** The search for a summit ends far within the width of a line, but above the grain of single precision. */
const HALVINGS = 10;
/** A peak has levelled off by then, to within this fraction of its height. A pole has not. */
const LEVEL = 0.02;
/** A pole also stands this many times the spread of the middle half of the values from their median. Noise does not. */
const LEAST_POLE = 5;
/** The fraction of the x range on each side of a pole that is left to run off the graph. */
const POLE_MARGIN = 0.01;

interface Summit {
  readonly point: Point;
  /** How much nearer to the rest of the graph the function is, just beside it. */
  readonly fall: number;
}

/** Closes in on a maximum (sign 1) or minimum (-1) that lies within `reach` of a point. */
function summitNear(pointAt: (x: number) => Point, start: Point, reach: number, sign: number): Summit {
  const heightOf = ([, y]: Point): number => (Number.isNaN(y) ? -Infinity : sign * y);
  const higherBeside = ([x]: Point, step: number): Point => {
    const [before, after] = [pointAt(x - step), pointAt(x + step)];
    return heightOf(before) > heightOf(after) ? before : after;
  };
  let point = start;
  for (let halving = 1; halving <= HALVINGS; halving++) {
    const rival = higherBeside(point, reach / 2 ** halving);
    if (heightOf(rival) > heightOf(point)) point = rival;
  }
  return { point, fall: heightOf(point) - heightOf(higherBeside(point, reach / 2 ** (HALVINGS - 1))) };
}

/** Points of the graph of `f` that show how far it reaches, in rising x. It is not called outside `from` to `to`. */
export function surveyOf(f: (x: number) => number, from: number, to: number): Point[] {
  const pointAt = (x: number): Point => [x, clamped(x, from, to) === x ? f(x) : NaN];
  const abscissae = firstAbscissae(from, to);
  const samples = abscissae.map(pointAt).filter(([, y]) => Number.isFinite(y));
  const sorted = samples.map(([, y]) => y).sort((one, other) => one - other);
  const [lower, median, upper] = [1, 2, 3].map((quarter) => sorted[Math.floor((quarter * sorted.length) / 4)]);

  const summits = samples.flatMap((sample, index) =>
    [1, -1].flatMap((sign) => {
      const [before, after] = [samples[index - 1], samples[index + 1]].map((other) =>
        other === undefined ? Infinity : sign * (sample[1] - other[1]),
      );
      return before > 0 && after >= 0 ? summitNear(pointAt, sample, abscissae[1] - from, sign) : [];
    }),
  );
  const poles = summits.filter(({ point: [, y], fall }) => {
    const height = Math.abs(y - median);
    return height === Infinity || (fall > LEVEL * height && height > LEAST_POLE * (upper - lower));
  });
  const clear = [...samples, ...summits.map(({ point }) => point)].filter(([x]) =>
    poles.every(({ point }) => Math.abs(x - point[0]) > POLE_MARGIN * (to - from)),
  );
  return clear.length > 0 ? clear.sort(([one], [other]) => one - other) : samples;
}
