// Any calls, and any tape, must give pictures or diagnostics: never an exception, a hang or a mark off the frame.
// GHOSTF_TRIALS sets how many of each are tried.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GHOST_1967 } from '../../src/ghost/1967/library.js';
import { array, expectSound, finite, integer, real, VALUES } from './extremes.js';
import { job } from './support.js';

const TRIALS = { endOnFailure: true, seed: 1967, numRuns: Number(process.env.GHOSTF_TRIALS ?? 100) };
const LIMITS = { points: 200_000, marks: 20_000, frames: 200 };

const anyCall = fc.oneof(
  ...[...GHOST_1967.signatures.values()]
    .filter(({ name }) => name !== 'READCS')
    .map(({ name, parameters }) => ({
      arbitrary: fc.tuple(fc.constant(name), fc.tuple(...parameters.map(([, kind]) => VALUES[kind]))),
      weight: name === 'REGION' || name === 'MSPACE' ? 12 : 1 + parameters.length,
    })),
  { arbitrary: fc.tuple(fc.constant('REGION'), fc.tuple(real, real, fc.constant(0), fc.constant(0))), weight: 4 },
  {
    arbitrary: fc.tuple(
      fc.constant('CONTRA'),
      fc.tuple(array, array).map(([a, h]) => [a, 1, 4, 4, 1, 4, 4, h, 1, 4]),
    ),
    weight: 4,
  },
  {
    arbitrary: fc.tuple(
      fc.constantFrom('CURVEO', 'CURVEC', 'GRAPHN'),
      fc.tuple(array, array).map(([x, y]) => [x, y, 1, 4]),
    ),
    weight: 12,
  },
  {
    arbitrary: fc.tuple(
      fc.constant('GRAPHP'),
      fc.tuple(array, array, real).map(([x, y, period]) => [x, y, 1, 3, period]),
    ),
    weight: 6,
  },
);

function retrieve(tape: Uint8Array) {
  const files = new Map([['tape', tape]]);
  return job((g) => g.RETRVE(1, 1, 999), {
    files,
    units: { 1: 'tape' },
    channels: ['hardcopy', 'plotter'],
    limits: LIMITS,
  });
}

test('random calls with extreme arguments, and the tape that they make', { timeout: 0 }, () => {
  fc.assert(
    fc.property(fc.array(anyCall, { minLength: 30, maxLength: 60 }), (calls) => {
      const { frames, files } = job((g) => (g.FRAME(), calls.forEach(([name, values]) => g[name](...values))), {
        channels: ['hardcopy', 'plotter'],
        units: { 98: 'job' },
        limits: LIMITS,
      });
      expectSound(frames);
      const retrieved = retrieve(files.get('job')!);
      expectSound(retrieved.frames);
      expect(retrieved.messages.filter((message) => /damaged|cut off/.test(message))).toEqual([]);
    }),
    TRIALS,
  );
});

test('mutated tapes', { timeout: 0 }, () => {
  const { files } = job((g) => {
    g.STORE(1);
    g.HRDCPY(1);
    g.REGION(1, 6, 1, 6);
    g.LIMITS(0, 6, 0, 6);
    g.CRSIZE(0.3);
    g.CTRSET(2);
    g.EXPROT(3, 3, 0.9, 0.1);
    g.BROKEN(9, 2, 1, 2);
    g.POSITN(2, 2);
    g.SUFFIX();
    for (const space of ['MSPACE', 'CMS']) {
      g.FRAME();
      g.TYPECS('AB', 2);
      g.LINE(1, 1);
      g.CURVEC([1, 2, 3], [1, 3, 2], 1, 3);
      g.CONTRA([0, 1, 2, 3], 1, 2, 2, 1, 2, 2, [1.5], 1, 1);
      g.LINEFD(3);
      g.AXES();
      g.REPEAT(2);
      g[space]();
    }
  });
  const tokens = new TextDecoder().decode(files.get('tape-1.ghost')).match(/"[^"]*"|[-\w.]+|./gs)!;
  const values = [...tokens.keys()].filter((index) => /^[-\dtf]/.test(tokens[index]));
  const replacement = fc.oneof(
    fc.constantFrom(...tokens),
    fc.constantFrom('', '\n', 'null', '[]', '{}', '"GRAPHF"', '"RETRVE"', '"constructor"', '1e999', '\uFFFD'),
  );
  const mutation = fc.oneof(fc.tuple(fc.nat(tokens.length - 1), replacement), {
    arbitrary: fc.tuple(fc.constantFrom(...values), fc.oneof(finite, integer).map(String)),
    weight: 4,
  });
  fc.assert(
    fc.property(fc.array(mutation, { minLength: 1, maxLength: 4 }), (mutations) => {
      const mutated = mutations.reduce((tape, [index, token]) => tape.with(index, token), tokens as string[]);
      const { frames, messages, fault } = retrieve(new TextEncoder().encode(mutated.join('')));
      expectSound(frames);
      expect(frames.length + messages.length + (fault ? 1 : 0)).toBeGreaterThan(0);
    }),
    TRIALS,
  );
});
