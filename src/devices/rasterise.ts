import { expose } from './exposure.js';
import type { Frame } from './frame.js';
import { HARDWARE, type Look } from './hardware.js';
import type { Raster } from './raster.js';
import type { PixelGrid } from './sheet.js';

export type Rasterise = (frame: Frame, look: Look, grid: PixelGrid) => Raster;

/** A tube in the period look is an exposure. Everything else is ink, which `drawOnCanvas` lays down. */
export function rasterise(frame: Frame, look: Look, grid: PixelGrid, drawOnCanvas: Rasterise): Raster {
  const { period } = HARDWARE[frame.device];
  return look === 'period' && period.kind === 'tube' ? expose(frame, period, grid) : drawOnCanvas(frame, look, grid);
}
