// The decks of programs/ that show the 1967 library, run through the interpreter.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import type { Point } from '../../src/devices/frame.js';
import { CHARACTER_SETS } from '../../src/ghost/1967/character-sets.js';
import { punch, run } from '../support/run.js';
import { distanceFrom, linesOf, names, range, textsOf } from './support.js';

function runProgram(name: string) {
  const [source, data] = ['f', 'dat'].map(
    (extension) => new URL(`../../programs/${name}.${extension}`, import.meta.url),
  );
  const result = run(fs.readFileSync(source, 'utf8'), {
    data: fs.existsSync(data) ? fs.readFileSync(data, 'utf8') : undefined,
  });
  expect(result.messages).toEqual([]);
  return result;
}

/** The power series, which neither the deck nor the library uses. */
function bessel(order: 0 | 1, x: number) {
  let [total, term] = [0, (x / 2) ** order];
  for (let k = 1; k < 60; k++) [total, term] = [total + term, (-term * x * x) / (4 * k * (k + order))];
  return total;
}

test('bessel.f draws J0 and J1 to within 0.1 mm', () => {
  const { frames } = runProgram('bessel');
  expect(names(frames)).toEqual(['hardcopy-1']);
  const curves = linesOf(frames[0]).filter((line) => line.length > 10);
  expect(curves).toHaveLength(2);
  for (const order of [0, 1] as const) {
    const truth = range(2401).map((n): Point => [22 + (140 * n) / 2400, 60 + 80 * bessel(order, n / 200)]);
    expect(Math.max(...truth.map((point) => distanceFrom(curves[order], point)))).toBeLessThan(0.1);
    expect(Math.max(...curves[order].map((point) => distanceFrom(truth, point)))).toBeLessThan(0.1);
  }
});

test('character-sets.f charts every character of every set', () => {
  const charted = runProgram('character-sets').frames.map((frame) =>
    textsOf(frame)
      .filter(({ x, y }) => x > 25 && y < 134)
      .map(({ text }) => text)
      .join(''),
  );
  expect(charted).toEqual(CHARACTER_SETS.map((set) => set.replaceAll(' ', '')));
});

test('resonance.f draws a different curve for each damping that its subroutine keeps', () => {
  const { marks } = runProgram('resonance').frames[0];
  const graphLine = marks.find((mark) => mark.kind === 'line')!.card.line;
  const drawn = marks.flatMap((mark) => (mark.kind === 'line' && mark.card.line === graphLine ? [mark.points] : []));
  // At resonance the gain is 1 / (2 zeta). The region is 0 to 2 by 0 to 5.5, and a gap in a line is 0.9 mm.
  for (const zeta of [0.1, 0.15, 0.25, 0.5]) {
    const point: Point = [88.9, 17.272 + 138.176 / (2 * zeta * 5.5)];
    expect(Math.min(...drawn.map((line) => distanceFrom(line, point)))).toBeLessThan(0.5);
  }
});

test('stored-film.f retrieves a soliton of height 2 k squared, at the speed 4 k squared', () => {
  const { frames } = runProgram('stored-film');
  const crest = (index: number) =>
    linesOf(frames[index])
      .at(-1)!
      .toSorted((one, other) => other[1] - one[1])[0];
  // The region is 24 by 2.6 on 5.588 mm of film, and frames are 0.2 apart. The other wave is still felt a little.
  expect(((crest(0)[1] - 0.6985) / 5.588) * 2.6 - 0.2).toBeCloseTo(2, 1);
  expect((((crest(2)[0] - crest(0)[0]) / 5.588) * 24) / 0.4).toBeCloseTo(4, 0);
});

test('typing.f reads its title from a card', () => {
  expect(textsOf(runProgram('typing').frames[0])[0].text).toBe('GHOST AS TYPEWRITER ');
});

test.each([
  ['flux-surfaces', ['hardcopy-1']],
  ['radiation-belt', ['hardcopy-1']],
  ['gamma-relief', ['hardcopy-1']],
  ['aerofoil', ['plotter-1']],
  ['trapping', range(12 + 47 + 12).map((n) => `film16-${n + 1}`)],
  ['sampler', ['hardcopy-1']],
  ['two-plotters', ['hardcopy-1', 'plotter-1']],
  ['stored-film', [...range(24).map((n) => `film16-${n + 1}`), 'hardcopy-1']],
])('%s.f runs without a warning', (name, frames) => {
  expect(names(runProgram(name).frames)).toEqual(frames);
});

test.each(['kdf9', 'ibm7090', 'pdp10', 'ibm360', 'unix'] as const)('text is packed for the %s', (machine) => {
  const source = punch(
    'DIMENSION P(20), Q(2)',
    'DATA Q /3HA+B, 0.0/',
    'CALL HRDCPY(1)',
    'CALL READCS(P, 23)',
    'CALL TYPECS(P, 21)',
    'CALL TYPECS(Q, 3)',
    'CALL GREND',
    'END',
  );
  const { frames, messages } = run(source, { machine, data: 'X(1) = 2.5*Y/Z, $ OR - NOT THIS' });
  expect([messages, textsOf(frames[0]).map(({ text }) => text)]).toEqual([[], ['X(1) = 2.5*Y/Z, $ OR ', 'A+B']]);
});

test('a bad value is reported at its argument, and the run goes on', () => {
  const { diagnostics, printer } = run(
    punch('N = 81', 'CALL PLOTNC(0.5, 0.5, N)', 'WRITE (6, 1)', '1 FORMAT (3H ON)', 'END'),
  );
  expect(diagnostics).toMatchObject([
    { severity: 'warning', message: 'PLOTNC: NOCHAR is 81, but must be from 0 to 63', line: 2, column: 29 },
  ]);
  expect(printer).toBe(' ON\n');
});

test('the site functions can be graphed, or called', () => {
  const source = punch(
    'EXTERNAL BESSJ1',
    'CALL HRDCPY(1)',
    'CALL MSPACE',
    'CALL GRAPHF(BESSJ1)',
    'CALL TYPENF(BESSJ0(1.0), 5)',
    'CALL GREND',
    'END',
  );
  const [frame] = run(source).frames;
  expect(linesOf(frame)[0].at(-1)![1]).toBeCloseTo(17.272 + 138.176 * bessel(1, 1), 6);
  expect(textsOf(frame)[0].text).toBe(' 0.76520');
});
