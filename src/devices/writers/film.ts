// What GIF and MP4 share: every frame of a reel, as pixels on one grid.
import type { DeviceName } from '../frame.js';
import type { Raster } from '../raster/raster.js';
import { gridFor, sheetOf, type PixelGrid, type Sheet } from '../sheet.js';
import type { FilmEncoder, OpenWriter, Reel, ReelWriter, WriterServices, WriterSettings } from './writer.js';

/** Full HD has this many rows, and the frames are nearly square. */
const FILM_SIZE = 1080;

export async function filmWriter(
  settings: WriterSettings,
  services: WriterServices,
  encode: FilmEncoder,
): Promise<ReelWriter> {
  const { look, size = FILM_SIZE, limits } = settings;
  const renderer = await services.renderer(look);

  /** Video stores colour for squares of four pixels, so both sides are made even. */
  function gridOf(device: DeviceName, sheet: Sheet): PixelGrid {
    const grid = gridFor(device, sheet, size, limits);
    return { ...grid, columns: grid.columns + (grid.columns % 2), rows: grid.rows + (grid.rows % 2) };
  }

  async function* rastersOf(reel: Reel, grid: PixelGrid): AsyncIterable<Raster> {
    let raster: Raster | undefined;
    for await (const { frame, isRepeat } of reel.film()) {
      if (raster === undefined || !isRepeat) raster = renderer.paint(frame, grid);
      yield raster;
    }
  }

  return {
    fileFor: 'device',
    admit: (frame) => gridOf(frame.device, sheetOf(frame)),
    write(reel, write) {
      const grid = gridOf(reel.device, reel.sheet);
      return encode({ grid, rasters: rastersOf(reel, grid) }, write);
    },
    close: () => renderer.close(),
  };
}

export const openMp4: OpenWriter = async (settings, services) =>
  filmWriter(settings, services, await services.videoEncoder(settings.fps));
