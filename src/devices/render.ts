// One frame to one picture in memory, for users of the library.
import { limitsWith } from '../common/limits.js';
import type { Frame } from './frame.js';
import { LOOKS } from './hardware.js';
import { browserCanvas } from './raster/browser-canvas.js';
import { CANVAS_PACKAGES, CanvasRenderer, rasterise, type CanvasPackage } from './raster/canvas-renderer.js';
import { gridFor, sheetOf } from './sheet.js';
import { enforceStepLimit } from './style.js';
import { pngFile, scanlinesOf } from './writers/png.js';
import { frameSvg } from './writers/svg.js';

export interface RenderOptions {
  /** `png` unless given. */
  readonly format?: 'png' | 'svg';
  /** `clean` (the default) is exact dark lines on white, and `period` the device's own raster and medium. */
  readonly look?: 'clean' | 'period';
  /** The pixels along the longer side of a PNG. */
  readonly size?: number;
}

/** The bytes of a PNG or SVG file that shows a frame. */
export async function renderFrame(frame: Frame, options: RenderOptions = {}): Promise<Uint8Array> {
  const { format = 'png', look = 'clean', size } = options;
  if (!['png', 'svg'].includes(format)) throw new RangeError(`the format must be png or svg, not ${format}`);
  if (!LOOKS.includes(look)) throw new RangeError(`the look must be clean or period, not ${look}`);
  const limits = limitsWith();
  enforceStepLimit(frame, look, limits);
  if (format === 'svg') return new TextEncoder().encode(frameSvg(frame, { look }));

  const grid = gridFor(frame.device, sheetOf(frame), size, limits);
  const renderer = new CanvasRenderer(browserCanvas() ?? (await importCanvas()));
  const raster = rasterise(frame, look, grid, renderer.draw.bind(renderer));
  renderer.release();
  const deflating = new Blob([scanlinesOf(raster)]).stream().pipeThrough(new CompressionStream('deflate'));
  return pngFile(raster, new Uint8Array(await new Response(deflating).arrayBuffer()), frame.device, grid);
}

/** The caller may be on any thread, and `canvas` is safe only on the main one, so the order is reversed here. */
async function importCanvas(): Promise<CanvasPackage> {
  const [cairo, skia] = CANVAS_PACKAGES;
  // Both are native code, so a bundler must not follow this import.
  const load = (name: string): Promise<CanvasPackage> =>
    import(/* @vite-ignore */ /* webpackIgnore: true */ name) as Promise<CanvasPackage>;
  return load(skia).catch(() => load(cairo));
}
