// The PNG wrapping. The canvases' own encoders try every filter on four channels, which takes several times longer
// than all the drawing, and they cannot both write a palette or a physical size.
import { crc32, joinBytes } from '../../common/bytes.js';
import { isSamePicture, type DeviceName, type Frame } from '../frame.js';
import { HARDWARE } from '../hardware.js';
import { packedRows, type Raster } from '../raster/raster.js';
import { gridFor, sheetOf, type PixelGrid } from '../sheet.js';
import type { StillWriter, WriterServices, WriterSettings } from './writer.js';

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const BIT_DEPTH = 8;
const TRUE_COLOUR = 2;
const INDEXED_COLOUR = 3;
const PER_METRE = 1;

/** What is to be deflated: each row after a zero, which means that it is not filtered. */
export function scanlinesOf(raster: Raster): Uint8Array<ArrayBuffer> {
  return packedRows(raster, 1);
}

/** `deflated` is the scanlines as a zlib stream. The file says how large to print it: film is enlarged. */
export function pngFile(raster: Raster, deflated: Uint8Array, device: DeviceName, { scale }: PixelGrid): Uint8Array {
  const { columns, rows, palette } = raster;
  const perMetre = word(Math.min(2 ** 31 - 1, Math.round((1000 * scale) / HARDWARE[device].enlargement)));
  const colourType = palette === undefined ? TRUE_COLOUR : INDEXED_COLOUR;
  return joinBytes([
    SIGNATURE,
    ...chunk('IHDR', Uint8Array.of(...word(columns), ...word(rows), BIT_DEPTH, colourType, 0, 0, 0)),
    ...(palette === undefined ? [] : chunk('PLTE', palette)),
    ...chunk('pHYs', Uint8Array.of(...perMetre, ...perMetre, PER_METRE)),
    ...chunk('IDAT', deflated),
    ...chunk('IEND', new Uint8Array()),
  ]);
}

function word(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}

function chunk(type: string, data: Uint8Array): Uint8Array[] {
  const name = Uint8Array.from(type, (letter) => letter.charCodeAt(0));
  return [word(data.length), name, data, word(crc32(data, crc32(name)))];
}

export async function openPng({ look, size, limits }: WriterSettings, services: WriterServices): Promise<StillWriter> {
  const [renderer, deflate] = [await services.renderer(look), await services.deflater()];
  const gridOf = (frame: Frame): PixelGrid => gridFor(frame.device, sheetOf(frame), size, limits);
  const latest = new Map<string, { frame: Frame; file: Uint8Array }>();
  return {
    fileFor: 'frame',
    admit: gridOf,
    encode(frame) {
      const earlier = latest.get(frame.device);
      if (earlier !== undefined && isSamePicture(frame, earlier.frame)) return earlier.file;
      const grid = gridOf(frame);
      const raster = renderer.paint(frame, grid);
      const deflated = deflate(scanlinesOf(raster), raster.palette !== undefined);
      const file = pngFile(raster, deflated, frame.device, grid);
      latest.set(frame.device, { frame, file });
      return file;
    },
    close: () => renderer.close(),
  };
}
