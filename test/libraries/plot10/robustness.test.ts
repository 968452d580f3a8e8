// Any calls with any arguments, to either library, end with warnings at worst and frames that are sound.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createLibrary as disspla } from '../../../src/libraries/disspla/library.js';
import { createLibrary as plot10 } from '../../../src/libraries/plot10/library.js';
import { array, expectSound, real, VALUES } from '../../ghost/extremes.js';
import { job, type Calls } from '../../ghost/support.js';

const KINDS: Record<string, fc.Arbitrary<unknown>> = {
  ...VALUES,
  words: array,
  realOrText: fc.oneof(real, fc.constantFrom('SCALE', 'ABUT', '')),
};

function startDisspla(g: Calls) {
  g.AREA2D(5, 6);
  g.XNAME('X', 1);
  g.YNAME('Y', 1);
  g.GRAF(0, 1, 5, 0, 1, 5);
}

test.each([
  ['PLOT-10', plot10(), (g: Calls) => g.INITT(30)],
  ['DISSPLA', disspla(), startDisspla],
] as const)(
  '%s',
  (_, library, start) => {
    const calls = [...library.signatures.values()]
      .filter(({ takesAnything }) => !takesAnything)
      .map(({ name, parameters }) => fc.tuple(fc.constant(name), ...parameters.map(([, kind]) => KINDS[kind])));
    const property = fc.property(fc.array(fc.oneof(...calls), { minLength: 20, maxLength: 40 }), (program) => {
      const { frames, fault } = job(
        (g) => {
          start(g);
          for (const [name, ...values] of program) g[name as string](...values);
        },
        { library },
      );
      expect(fault?.message ?? 'no data cards').toMatch(/no data cards|over the limit of \d+ marks/);
      expectSound(frames);
    });
    fc.assert(property, { numRuns: 400, seed: 4010 });
  },
  60_000,
);
