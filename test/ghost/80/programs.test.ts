// The later library through the interpreter: how it is chosen, what it forgives, and the decks that show it.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { punch, run } from '../../support/run.js';
import { distanceFrom, expectNear, linesOf, names, pictureOf, range, textsOf } from '../support.js';
import { path } from './support.js';

const deck = (...calls: string[]) => punch(...calls.map((call) => `CALL ${call}`), 'CALL GREND', 'END');

test.each([
  ['PAPER(1)', 'PAPER'],
  ["PLOTCS(0.5, 0.5, 'A')", 'PLOTCS with 3 arguments'],
  ["TYPECS('A')", 'TYPECS with 1 argument'],
  ['ROTATE(1.0)', 'ROTATE with 1 argument'],
])('CALL %s chooses GHOST-80, and the summary says why', (call, cause) => {
  const { frames, remarks, messages } = run(deck('BORDER', call));
  expect([names(frames), messages]).toEqual([['paper-0'], []]);
  expect(remarks).toContain(`taken as a GHOST-80 program, because of ${cause} at test.f:2 (--ghost overrides this)`);
});

test('the setting overrides the choice, either way', () => {
  expect(names(run(deck('BORDER'), { ghost: '80' }).frames)).toEqual(['paper-0']);
  expect(run(deck('PAPER(1)'), { ghost: '1967', missing: 'error' }).messages).toEqual([
    'there is no routine named PAPER',
  ]);
});

test("a program's own routine does not choose a library, and wins over either", () => {
  const own = (name: string) => `\n${punch(`SUBROUTINE ${name}`, 'CALL BORDER', 'END')}`;
  expect(names(run(deck('MASK') + own('MASK'), { channels: ['hardcopy'] }).frames)).toEqual(['hardcopy-0']);
  const { frames, messages } = run(
    deck('PAPER(1)', 'REGION', 'STORE', 'ROTATE') + ['REGION', 'STORE', 'ROTATE'].map(own).join(''),
  );
  expect([names(frames), frames[0].marks.length, messages]).toEqual([['paper-0'], 3, []]);
});

test.each([
  [['SCALE'], 'there is no routine named SCALE', 'did you mean SCALES?'],
  [
    ['HRDCPY(1)', 'CURVEM(X, Y, 1, 2)'],
    'there is no routine named CURVEM',
    expect.stringMatching(/did you mean CURVE[OC]/),
  ],
  [['MOVE(X, Y)'], 'there is no routine named MOVE', expect.any(String)],
  [['HRDCPY(1)', 'TYPECS(1HA)'], expect.stringContaining('NC is missing'), 'the form is TYPECS(PHRASE, NC)'],
])('the slip in %j is still a slip in a 1967 deck', (calls, message, hint) => {
  expect(run(deck(...calls), { missing: 'error' }).diagnostics).toMatchObject([{ message, hint }]);
});

test('a deck that needs a device of 1967 stays with 1967, and is told so', () => {
  expect(run(deck('HRDCPY(1)', 'CTRMAG(9)')).remarks).toEqual([
    'CTRMAG at test.f:2 belongs to GHOST-80, but other calls need the 1967 GHOST (--ghost overrides this)',
  ]);
});

test('PAPER with REGION and LIMITS draws as with MAP and WINDOW, and the summary says so', () => {
  const drawn = (map: string, window: string) =>
    run(
      deck(
        'PAPER(1)',
        `${map}(-3., 7., 0., 50.)`,
        `${window}(-1., 6., 5., 40.)`,
        'POINT(0., 9.)',
        'JOIN(9., 60.)',
        'SCALES',
      ),
    );
  const { frames, messages, remarks } = drawn('REGION', 'LIMITS');
  expect([frames.map(pictureOf), messages]).toEqual([drawn('MAP', 'WINDOW').frames.map(pictureOf), []]);
  expect(remarks.join()).toContain('REGION, LIMITS have their meanings of 1967');
});

test('REGION after CMS is a viewport of that size, and three arguments of ROTATE are a centre and radians', () => {
  const calls = ['CMS', 'REGION(2., 12., 3., 8.)', 'MSPACE', 'REGION(0., 10., 0., 5.)', 'ROTATE(4., 2., 1.5707963)'];
  const { frames } = run(deck('PAPER(1)', ...calls, 'POSITN(4., 2.)', 'JOIN(6., 2.)'));
  expectNear(linesOf(frames[0]), [path(60, 50, 60, 70)], 4);
});

test('counted text keeps to its count, and CTRSET brings the serial numbers of 1967', () => {
  const calls = [
    'PLOTCS(.2, .2, 5HTITLE, 3)',
    'CTRSET(4)',
    'TYPECS(3HAHQ, 3)',
    'PLOTNC(.5, .5, 52)',
    'CTRFNT(1)',
    'TYPENC(52)',
  ];
  const { frames, messages } = run(deck('PAPER(1)', ...calls));
  expect([textsOf(frames[0]).map(({ text }) => text), messages]).toEqual([['TIT', 'αηξ', '□', '4'], []]);
});

test('a stray argument and integer zeros are forgiven', () => {
  const { frames, messages } = run(deck('PAPER(1)', 'TYPENI(42, 2)', 'AXESSI(0, 0)'));
  expect([
    messages,
    textsOf(frames[0])
      .slice(0, 3)
      .map(({ text }) => text),
  ]).toEqual([[], [' 42', '0.0', '0.1']]);
});

test('a bad value is reported at its argument, and text keeps its case on any machine', () => {
  const { diagnostics, frames } = run(deck('PSPACE(0., 9., 0., 1.)', "TYPECS('Ab')"), { machine: 'kdf9' });
  expect(diagnostics).toMatchObject([{ severity: 'warning', line: 1, column: 23 }]);
  expect(textsOf(frames[0])[0].text).toBe('Ab');
});

function runProgram(name: string) {
  const { frames, messages } = run(fs.readFileSync(new URL(`../../../programs/${name}.f`, import.meta.url), 'utf8'));
  expect([names(frames), messages]).toEqual([['paper-0'], []]);
  return frames[0];
}

test("black-body.f draws the Sun's spectrum to within 0.05 mm", () => {
  const [h, c, k] = [6.62607015e-34, 299792458, 1.380649e-23];
  const curves = linesOf(runProgram('black-body')).filter((line) => line.length > 20);
  for (const step of range(28)) {
    const metres = 1e-7 * 10 ** (step / 10);
    const radiance = (2e-6 * h * c * c) / metres ** 5 / Math.expm1((h * c) / (metres * k * 5772));
    expect(distanceFrom(curves[3], [38 + (236 * step) / 30, 28 + (142 * Math.log10(radiance)) / 9])).toBeLessThan(0.05);
  }
});

test('diffraction.f counts all its photons', () => {
  const bars = runProgram('diffraction').marks.flatMap((mark) =>
    mark.kind === 'fill' ? mark.points[2][1] - mark.points[0][1] : [],
  );
  expect((bars.reduce((total, height) => total + height) * 160) / 59).toBeCloseTo(600, 2);
});
