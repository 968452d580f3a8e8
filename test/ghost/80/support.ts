import type { Point, Stroke } from '../../../src/devices/frame.js';
import { GHOST_80 } from '../../../src/ghost/80/library.js';
import { job, linesOf, textsOf, type Calls, type Setup } from '../support.js';

/** Runs calls of the later library, and ends them with GREND. */
export function laterJob(program: (g: Calls) => void, setup?: Setup) {
  const result = job((g) => (program(g), g.GREND()), { ...setup, library: GHOST_80 });
  const [frame] = result.frames;
  const marks = frame?.marks ?? [];
  const fills = marks.filter((mark) => mark.kind === 'fill');
  return { ...result, frame, marks, fills, lines: linesOf(frame), texts: textsOf(frame) };
}

/** The same, with the viewport from 20 to 120 mm each way, and mapped so that the coordinates are millimetres. */
export function paper(program: (g: Calls) => void, setup?: Setup) {
  return laterJob((g) => {
    g.PSPACE(0.1, 0.6, 0.1, 0.6);
    g.MAP(20, 120, 20, 120);
    program(g);
  }, setup);
}

/** Points, from their coordinates in a row. */
export function path(...coordinates: number[]): Point[] {
  return coordinates.flatMap((x, index) => (index % 2 === 0 ? [[x, coordinates[index + 1]] as const] : []));
}

export function box(left: number, right: number, bottom: number, top: number) {
  return path(left, bottom, right, bottom, right, top, left, top, left, bottom);
}

/** By the even-odd rule. */
export function encloses(polygon: Stroke, [x, y]: Point) {
  const crossings = polygon.filter(([x1, y1], index) => {
    const [x2, y2] = polygon[(index + 1) % polygon.length];
    return y1 > y !== y2 > y && x < x1 + ((x2 - x1) * (y - y1)) / (y2 - y1);
  });
  return crossings.length % 2 === 1;
}
