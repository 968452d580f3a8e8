import fs from 'node:fs';
import fc from 'fast-check';
import { expect } from 'vitest';
import type { FillMark, Frame } from '../../../src/devices/frame.js';
import type { GraphicsLibrary } from '../../../src/drawing/library/library.js';
import { createLibrary } from '../../../src/libraries/gks/library.js';
import { array, expectSound, VALUES } from '../../ghost/extremes.js';
import { job, linesOf, textsOf, type Calls, type Setup } from '../../ghost/support.js';

export const GKS = createLibrary();

export function fillsOf(frame?: Frame) {
  return (frame?.marks ?? []).filter((mark): mark is FillMark => mark.kind === 'fill');
}

export function drawn(library: GraphicsLibrary, program: (g: Calls) => void, setup?: Setup) {
  const result = job(program, { library, ...setup });
  const [frame] = result.frames;
  return {
    ...result,
    frame,
    marks: frame?.marks ?? [],
    lines: linesOf(frame),
    texts: textsOf(frame),
    fills: fillsOf(frame),
  };
}

/** Runs calls on workstation 1, with a transformation in which one unit is a millimetre of the page. */
export function gks(program: (g: Calls) => void, setup?: Setup) {
  const opened = (g: Calls) => {
    g.GOPKS([6], [0]);
    g.GOPWK(1, [7], [106]);
    g.GACWK(1);
    g.GSWN(1, 0, 200, 0, 200);
    g.GSELNT(1);
    program(g);
  };
  return drawn(GKS, opened, setup);
}

/** Calls a routine with room for answers of these lengths after the inputs, and gives them. One left unset is NaN. */
export function ask(call: Calls[string], inputs: unknown[], ...lengths: number[]) {
  const places = lengths.map((length) => new Float64Array(length).fill(NaN));
  call(...inputs, ...places);
  return places.flatMap((place) => [...place]);
}

export function ones(count: number) {
  return Array<number>(count).fill(1);
}

/** The colour that the last fill over a point gives it, by the even-odd rule. */
export function colourAt(frame: Frame, x: number, y: number) {
  const top = fillsOf(frame).findLast(({ points }) => {
    const crossings = points.filter(([x1, y1], index) => {
      const [x2, y2] = points[(index + 1) % points.length];
      return y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1);
    });
    return crossings.length % 2 === 1;
  });
  return top && (top.colour ?? '#000000');
}

/** The routines of a library that no test in a folder names. */
export function untested(library: GraphicsLibrary, folder: URL) {
  const files = fs.readdirSync(folder).filter((name) => name.endsWith('.test.ts'));
  const words = new Set(files.flatMap((name) => fs.readFileSync(new URL(name, folder), 'utf8').split(/\W+/)));
  return [...library.signatures.keys()].filter((name) => !words.has(name));
}

/** Any calls must give pictures or diagnostics: never an exception, a hang or a mark off the frame. */
export function expectRobust(library: GraphicsLibrary, favoured: RegExp, texts: string[]) {
  const values = { ...VALUES, words: array, text: fc.oneof(VALUES.text, fc.constantFrom(...texts)) };
  // The resolver passes no storage of less than a word.
  const valueOf = (kind: keyof typeof values) =>
    values[kind].filter((value) => !Array.isArray(value) || value.length > 0);
  const anyCall = fc.oneof(
    ...[...library.signatures.values()].map(({ name, parameters }) => ({
      arbitrary: fc.tuple(fc.constant(name), fc.tuple(...parameters.map(([, kind]) => valueOf(kind)))),
      weight: favoured.test(name) ? 20 : 1,
    })),
  );
  let marks = 0;
  fc.assert(
    fc.property(fc.array(anyCall, { minLength: 60, maxLength: 120 }), (calls) => {
      const limits = { points: 50_000, marks: 5000 };
      const { frames } = job((g) => calls.forEach(([name, given]) => g[name](...given)), { library, limits });
      expectSound(frames);
      marks += frames.flatMap((frame) => frame.marks).length;
    }),
    { endOnFailure: true, seed: 1985, numRuns: Number(process.env.GHOSTF_TRIALS ?? 40) },
  );
  expect(marks).toBeGreaterThan(100);
}
