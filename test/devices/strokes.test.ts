import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { crc32 } from '../../src/common/bytes.js';
import { hatched, snapped, stepped, turnsAlong } from '../../src/devices/strokes.js';
import { path } from './frames.js';

const STEP = 0.127;
const coordinate = fc.double({ min: 0, max: 30, noNaN: true });

describe('an eight-direction pen', () => {
  it('moves only along the axes and diagonals, within half a step of the line between its lattice ends', () => {
    const property = fc.property(coordinate, coordinate, coordinate, coordinate, (...ends) => {
      const corners = stepped(path(...ends), STEP).map(([x, y]) => [x / STEP, y / STEP]);
      const [x1, y1, x2, y2] = ends.map((length) => Math.round(length / STEP));
      expect([...corners[0], ...corners.at(-1)!].map(Math.round)).toEqual([x1, y1, x2, y2]);
      for (const [index, [x, y]] of corners.slice(1).entries()) {
        const [across, up] = [Math.abs(x - corners[index][0]), Math.abs(y - corners[index][1])];
        expect(Math.min(across, up, Math.abs(across - up))).toBeLessThan(1e-9);
        const aside = Math.abs((x - x1) * (y2 - y1) - (y - y1) * (x2 - x1)) / Math.hypot(x2 - x1, y2 - y1);
        expect(aside).toBeLessThanOrEqual(0.5 + 1e-9);
      }
      expect(Math.abs(turnsAlong(path(...ends), STEP) - corners.length)).toBeLessThan(7);
    });
    fc.assert(property, { seed: 1967 });
  });

  it('makes one move of a line that lies in one of its directions', () => {
    expect(stepped(path(0, 0, 5, 5, 5, 9), 1)).toEqual(path(0, 0, 5, 5, 5, 9));
  });

  it('makes a dot of a line shorter than a step', () => {
    expect(stepped(path(1.1, 1.1, 1.3, 0.9), 1)).toEqual(path(1, 1));
  });
});

it('snaps to the nearest address, and never past the last', () => {
  expect(snapped(path(0.4, 0.6, 0.1, 1.2, 1024, 7.5), 1, 1023)).toEqual(path(0, 1, 1023, 8));
});

it('hatches the area of a polygon, leaving out its hole', () => {
  const ring = path(0, 0, 10, 0, 10, 10, 0, 10, 0, 0, 3, 3, 7, 3, 7, 7, 3, 7, 3, 3);
  const length = hatched(ring, 0.125).reduce((sum, [from, to]) => sum + Math.abs(to[0] - from[0]), 0);
  expect(length * 0.125).toBeCloseTo(100 - 16, 6);
});

it('gives the check value of CRC-32, whole or in pieces', () => {
  const digits = new TextEncoder().encode('123456789');
  expect(crc32(digits)).toBe(0xcbf43926);
  expect(crc32(digits.subarray(4), crc32(digits.subarray(0, 4)))).toBe(0xcbf43926);
});
