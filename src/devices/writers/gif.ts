import { applyPalette, GIFEncoder, quantize, type Palette } from 'gifenc';
import { packedRows, rgbaOf, type Raster } from '../raster/raster.js';
import { filmWriter } from './film.js';
import type { ReelWriter, WriterServices, WriterSettings } from './writer.js';

const LEAVE_IN_PLACE = 1;
/** Lines need few tones, and fewer make a much smaller file. */
const TONE_BITS = 5;
const TONES = 1 << TONE_BITS;
const TONE_OF_LEVEL = Uint8Array.from({ length: 256 }, (_, level) => Math.round((level * (TONES - 1)) / 255));

interface Indexed {
  readonly indices: Uint8Array;
  readonly palette: Palette;
  readonly colorDepth: number;
}

export function openGif(settings: WriterSettings, services: WriterServices): Promise<ReelWriter> {
  /** GIF counts hundredths of a second. Rounding each frame's start, not its length, keeps a film from drifting. */
  const startOf = (index: number): number => 10 * Math.round((100 * index) / settings.fps);

  return filmWriter(settings, services, async ({ grid, rasters }, write) => {
    const encoder = GIFEncoder({ auto: false });
    encoder.writeHeader();
    let previous: Raster | undefined;
    let index = 0;
    for await (const raster of rasters) {
      const timing = { delay: startOf(index + 1) - startOf(index), dispose: LEAVE_IN_PLACE };
      if (raster === previous) {
        encoder.writeFrame(new Uint8Array(1), 1, 1, { ...timing, transparent: true });
      } else {
        const { indices, ...colours } = raster.palette ? withFewerTones(raster, raster.palette) : quantised(raster);
        encoder.writeFrame(indices, grid.columns, grid.rows, { ...timing, ...colours, first: index === 0 });
      }
      write(encoder.bytesView());
      encoder.reset();
      previous = raster;
      index++;
    }
    encoder.finish();
    write(encoder.bytesView());
  });
}

function withFewerTones(raster: Raster, ramp: Uint8Array): Indexed {
  const indices = packedRows(raster);
  for (let index = 0; index < indices.length; index++) indices[index] = TONE_OF_LEVEL[indices[index]];
  const palette = Array.from({ length: TONES }, (_, tone) => {
    const start = 3 * Math.round((tone * 255) / (TONES - 1));
    return [...ramp.subarray(start, start + 3)];
  });
  return { indices, palette, colorDepth: TONE_BITS };
}

function quantised(raster: Raster): Indexed {
  const rgba = rgbaOf(raster);
  const palette = quantize(rgba, 256);
  return { indices: applyPalette(rgba, palette), palette, colorDepth: 8 };
}
