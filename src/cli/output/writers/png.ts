import zlib from 'node:zlib';
import type { Frame } from '../../../devices/frame.js';
import { pngFile, scanlinesOf } from '../../../devices/png.js';
import { gridFor, sheetOf, type PixelGrid } from '../../../devices/sheet.js';
import { Painter } from '../painter.js';
import { isSamePicture } from '../reel.js';
import type { StillWriter, WriterSettings } from '../writer.js';

/** Lines on a plain ground are runs of one byte. Seeking nothing else is both the fastest way and the smallest. */
const FOR_PALETTE = { strategy: zlib.constants.Z_RLE };
const FOR_TRUE_COLOUR = { level: 4 };

export function openPng({ look, size, limits }: WriterSettings): StillWriter {
  const painter = new Painter(look);
  const gridOf = (frame: Frame): PixelGrid => gridFor(frame.device, sheetOf(frame), size, limits);
  const latest = new Map<string, { frame: Frame; file: Uint8Array }>();
  return {
    fileFor: 'frame',
    admit: gridOf,
    encode(frame) {
      const earlier = latest.get(frame.device);
      if (earlier !== undefined && isSamePicture(frame, earlier.frame)) return earlier.file;
      const grid = gridOf(frame);
      const raster = painter.paint(frame, grid);
      const deflated = zlib.deflateSync(scanlinesOf(raster), raster.palette ? FOR_PALETTE : FOR_TRUE_COLOUR);
      const file = pngFile(raster, deflated, frame.device, grid);
      latest.set(frame.device, { frame, file });
      return file;
    },
    close: () => painter.close(),
  };
}
