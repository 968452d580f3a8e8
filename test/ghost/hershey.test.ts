import { expect, test } from 'vitest';
import { boundsOf } from '../../src/drawing/geometry.js';
import { HersheyFont } from '../../src/drawing/lettering/hershey.js';

// The widths are those of Hershey's tables, where a capital is 21 high.
test.each([
  ['simplex', 'H', 22],
  ['simplex', 'I', 8],
  ['simplex', 'Lift B', 17 + 8 + 12 + 12 + 16 + 21],
  ['complex', 'Fa', 20 + 20],
  ['simplexScript', 'ah', 16 + 15],
] as const)('%s sets "%s" %i units wide', (face, text, units) => {
  expect(new HersheyFont(face).line(text).width * 21).toBeCloseTo(units);
});

test('a capital stands on the baseline, one high, within its own room', () => {
  const { left, right, bottom, top } = boundsOf(new HersheyFont('simplex').line('H').strokes.flat());
  expect([left * 21, right * 21, bottom, top].map((edge) => +edge.toFixed(6))).toEqual([4, 18, 0, 1]);
});

test('every face has Greek, Cyrillic and signs under their own characters', () => {
  const font = new HersheyFont('triplex');
  const shapes = [...'ΓЖя∞≤£'].map((character) => JSON.stringify(font.glyph(character)!.strokes));
  expect(new Set(shapes).size).toBe(6);
  expect(font.glyph('語')).toBeUndefined();
});
