// Each deck in measured/ was run with version 8 of the library, and measured/README.md says what was taken from it.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { rgbOf } from '../../../src/devices/colour.js';
import type { Frame, Point } from '../../../src/devices/frame.js';
import { strokesOf } from '../../../src/devices/strokes.js';
import { run } from '../../support/run.js';
import { distanceFrom, extentOf } from '../support.js';
import { encloses, path } from './support.js';

interface Measurement {
  frame: number;
  within?: number;
  box?: number[];
  inked?: number[];
  bare?: number[];
  filled?: [x: number, y: number, colour: string][];
}

const FOLDER = new URL('measured/', import.meta.url);
const read = (name: string) => fs.readFileSync(new URL(name, FOLDER), 'utf8');
/** Thousandths in a millimetre. */
const SCALE = 5;
const onSheet = ([x, y]: Point): Point => [x / SCALE, y / SCALE];

function colourAt({ marks }: Frame, point: Point) {
  const top = marks.findLast((mark) => mark.kind === 'fill' && encloses(mark.points, onSheet(point)));
  return top?.kind === 'fill' ? (top.colour ?? '#000000') : '#ffffff';
}

describe.each(fs.readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.f')))(
  '%s',
  (name) => {
    const { frames } = run(read(name), { data: '1\n1' });
    const measurements: Measurement[] = JSON.parse(read(name.replace(/f$/, 'json')));

    test.each(measurements)(
      'frame $frame',
      ({ frame: number, within = 5, box, inked = [], bare = [], filled = [] }) => {
        const frame = frames.find((each) => each.frame === number)!;
        const strokes = frame.marks.flatMap((mark) => (mark.kind === 'fill' ? [] : strokesOf(mark)));
        const gapAt = (point: Point) =>
          SCALE * Math.min(...strokes.map((stroke) => distanceFrom(stroke, onSheet(point))));
        const edges = Object.values(extentOf(frame.marks.flatMap((mark) => strokesOf(mark)))).map(
          (edge) => edge * SCALE,
        );
        const isLike = (one: string, other: string) =>
          rgbOf(one).every((part, index) => Math.abs(part - rgbOf(other)[index]) <= 12);
        expect({
          edges: box?.filter((edge, index) => Math.abs(edge - edges[index]) > within) ?? [],
          missing: path(...inked).filter((point) => gapAt(point) > within),
          extra: path(...bare).filter((point) => gapAt(point) < 3),
          miscoloured: filled.filter(([x, y, colour]) => !isLike(colourAt(frame, [x, y]), colour)),
        }).toEqual({ edges: [], missing: [], extra: [], miscoloured: [] });
      },
    );
  },
);
