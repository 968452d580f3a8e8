// A browser's OffscreenCanvas, in the shape of a canvas package. A page and a worker both have one.
import type { CanvasPackage, RgbaCanvas } from './canvas-renderer.js';

/** Undefined where there is none, or where it cannot draw in two dimensions, as on some servers. */
export function browserCanvas(): CanvasPackage | undefined {
  if (typeof OffscreenCanvas === 'undefined' || new OffscreenCanvas(1, 1).getContext('2d') === null) return undefined;
  return { createCanvas };
}

function createCanvas(width: number, height: number): RgbaCanvas {
  const canvas = new OffscreenCanvas(width, height);
  // Every pixel is read back, so drawing on the graphics card would only add a copy.
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (context === null || !takesInk(context)) {
    throw new RangeError(`this browser cannot draw ${width} by ${height} pixels: give a smaller size`);
  }
  const data = (): Uint8Array => new Uint8Array(context.getImageData(0, 0, canvas.width, canvas.height).data.buffer);
  return Object.assign(canvas, { data, getContext: () => context });
}

/** Each browser has its own largest canvas, and beyond it stays blank without a word. */
function takesInk(context: OffscreenCanvasRenderingContext2D): boolean {
  context.fillRect(0, 0, 1, 1);
  const [, , , alpha] = context.getImageData(0, 0, 1, 1).data;
  context.clearRect(0, 0, 1, 1);
  return alpha > 0;
}
