import type { Point } from '../../../src/devices/frame.js';
import { createLibrary } from '../../../src/libraries/calcomp/library.js';
import { job, linesOf, rounded, textsOf, type Calls, type Setup } from '../../ghost/support.js';

export const CALCOMP = createLibrary();

export const plot = (program: (g: Calls) => void, setup?: Setup) => job(program, { library: CALCOMP, ...setup });

/** Runs calls after a dot at the origin, and gives the other marks in inches from that dot. */
export function drawn(program: (g: Calls) => void, setup?: Setup) {
  const result = plot((g) => {
    g.PLOT(0, 0, 2);
    g.PLOT(0, 0, 3);
    program(g);
  }, setup);
  const [[dot], ...lines] = linesOf(result.frames[0]);
  const inches = ([x, y]: Point): Point => [(x - dot[0]) / 25.4, (y - dot[1]) / 25.4];
  const texts = textsOf(result.frames[0]).map(({ text, x, y, height, angle, strokes }) => {
    const capital = (height * 0.7) / 25.4;
    const [across, up] = inches([x, y]);
    // From the middle of a capital, 4/7 of its height wide, to its lower left corner.
    const [back, down] = [(2 / 7) * capital, capital / 2];
    const corner = [
      across - back * Math.cos(angle) + down * Math.sin(angle),
      up - back * Math.sin(angle) - down * Math.cos(angle),
    ];
    const exact = { corner, centre: [across, up], height: capital, degrees: (angle * 180) / Math.PI };
    return { text, ...rounded(exact), strokes: strokes.map((stroke) => stroke.map(inches)) };
  });
  return { ...result, lines: lines.map((line) => line.map(inches)), texts };
}

export function lengthOf(lines: readonly (readonly Point[])[]) {
  return lines.reduce(
    (total, line) =>
      line.slice(1).reduce((sum, [x, y], at) => sum + Math.hypot(x - line[at][0], y - line[at][1]), total),
    0,
  );
}

/** Where WHERE says that the pen is. */
export function penOf(g: Calls) {
  const [x, y, factor] = [0, 0, 0].map(() => new Float64Array(1));
  g.WHERE(x, y, factor);
  return rounded([x[0], y[0], factor[0]]);
}

/** Pairs from a flat list. */
export const points = (...numbers: number[]) =>
  numbers.flatMap((x, at) => (at % 2 === 0 ? [[x, numbers[at + 1]]] : []));
