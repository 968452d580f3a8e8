// What the page asks of its second worker, so that neither a long deck nor a running one holds up the editor.
import { bytesOf, joinBytes } from '../../common/bytes.js';
import type { Diagnostic } from '../../common/diagnostic.js';
import { limitsWith } from '../../common/limits.js';
import { isSamePicture, type Frame } from '../../devices/frame.js';
import type { Look } from '../../devices/hardware.js';
import { browserCanvas } from '../../devices/raster/browser-canvas.js';
import { CanvasRenderer, rasterise } from '../../devices/raster/canvas-renderer.js';
import { renderFrame } from '../../devices/render.js';
import { sheetAround, sheetOf } from '../../devices/sheet.js';
import { openGif } from '../../devices/writers/gif.js';
import type { Reel, Showing, WriterServices } from '../../devices/writers/writer.js';
import { checkDeck } from '../../run/in-memory.js';
import { arrange } from './arrange.js';
import type { Bench } from './bench.js';
import { decode } from './decode.js';
import { reference } from './reference.js';

const GIF_SIZE = 720;

function check(bench: Bench): Diagnostic[] {
  const { deck, options, named } = arrange(bench);
  return checkDeck(deck, options).diagnostics.map(named);
}

/** `frames` are all those of a film, blank ones included. */
async function gif(frames: readonly Frame[], look: Look, fps: number): Promise<Uint8Array> {
  const canvas = new CanvasRenderer(browserCanvas()!);
  const renderer: WriterServices['renderer'] = () =>
    Promise.resolve({
      paint: (frame, grid) => rasterise(frame, look, grid, canvas.draw.bind(canvas)),
      close: () => Promise.resolve(canvas.release()),
    });
  async function* film(): AsyncIterable<Showing> {
    for (const [index, frame] of frames.entries()) {
      yield await Promise.resolve({ frame, isRepeat: isSamePicture(frame, frames[index - 1]) });
    }
  }
  const reel: Reel = { device: frames[0].device, sheet: frames.map(sheetOf).reduce(sheetAround), film, pictures: film };
  const settings = { look, fps, size: GIF_SIZE, limits: limitsWith(), now: new Date(), title: '' };
  const writer = await openGif(settings, { renderer } as WriterServices);
  const pieces: Uint8Array[] = [];
  await writer.write(reel, (piece) => pieces.push(bytesOf(piece).slice()));
  await writer.close?.();
  return joinBytes(pieces);
}

export const SERVICES = { check, decode, reference, renderFrame, gif };
export type PlaygroundServices = typeof SERVICES;
