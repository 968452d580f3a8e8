// What GIF and MP4 share: every frame of a reel, as pixels on one grid.
import type { DeviceName } from '../../../devices/frame.js';
import type { Raster } from '../../../devices/raster.js';
import { gridFor, sheetOf, type PixelGrid, type Sheet } from '../../../devices/sheet.js';
import { Painter } from '../painter.js';
import type { Reel } from '../reel.js';
import type { ReelWriter, Write, WriterSettings } from '../writer.js';

/** Full HD has this many rows, and the frames are nearly square. */
const FILM_SIZE = 1080;

export interface Film {
  readonly directory: Reel['directory'];
  readonly grid: PixelGrid;
  /** A picture that is shown again is the same object again. */
  readonly rasters: AsyncIterable<Raster>;
}

export function filmWriter(settings: WriterSettings, encode: (film: Film, write: Write) => Promise<void>): ReelWriter {
  const { look, size = FILM_SIZE, limits } = settings;
  const painter = new Painter(look);

  /** Video stores colour for squares of four pixels, so both sides are made even. */
  function gridOf(device: DeviceName, sheet: Sheet): PixelGrid {
    const grid = gridFor(device, sheet, size, limits);
    return { ...grid, columns: grid.columns + (grid.columns % 2), rows: grid.rows + (grid.rows % 2) };
  }

  async function* rastersOf(reel: Reel, grid: PixelGrid): AsyncIterable<Raster> {
    let raster: Raster | undefined;
    for await (const { frame, isRepeat } of reel.film()) {
      if (raster === undefined || !isRepeat) raster = painter.paint(frame, grid);
      yield raster;
    }
  }

  return {
    fileFor: 'device',
    admit: (frame) => gridOf(frame.device, sheetOf(frame)),
    write(reel, write) {
      const grid = gridOf(reel.device, reel.sheet);
      return encode({ directory: reel.directory, grid, rasters: rastersOf(reel, grid) }, write);
    },
    close: () => painter.close(),
  };
}
