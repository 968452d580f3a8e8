// How one thread has another draw for it. This end is bundled as text too, so it imports only types from Node.
import type { MessageChannel, MessagePort } from 'node:worker_threads';
import { CanvasRenderer, type CanvasPackage, type Rasterise } from '../../devices/raster/canvas-renderer.js';
import type { Raster } from '../../devices/raster/raster.js';

export interface DrawingLine {
  readonly port: MessagePort;
  /** In shared memory, so that a thread can wait without its event loop. */
  readonly counts: Int32Array;
}

/** Places in `counts`. The first reply says only that the far end has started. */
export const [REPLIES, REQUESTS] = [0, 1];

export type Drawing = Parameters<Rasterise>;

export interface RenderRequest {
  readonly id: number;
  readonly drawing: Drawing;
}

export interface RenderReply {
  readonly id: number;
  /** The picture, or what went wrong. */
  readonly result: Raster | string;
}

export function endsOfLine({ port1, port2 }: MessageChannel): [DrawingLine, DrawingLine] {
  const counts = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  return [
    { port: port1, counts },
    { port: port2, counts },
  ];
}

/** Draws whatever is asked for, until the line is closed. The package is loaded for the first picture. */
export function serveDrawings({ port, counts }: DrawingLine, load: () => CanvasPackage): void {
  const signal = (): void => {
    Atomics.add(counts, REPLIES, 1);
    Atomics.notify(counts, REPLIES);
  };
  let renderer: CanvasRenderer | undefined;
  port.on('message', ({ id, drawing }: RenderRequest) => {
    // One turn of the loop may deliver many messages, and memory is freed only when it ends.
    setImmediate(() => {
      try {
        const raster = (renderer ??= new CanvasRenderer(load())).draw(...drawing);
        port.postMessage({ id, result: raster } satisfies RenderReply, [raster.pixels.buffer as ArrayBuffer]);
      } catch (error) {
        port.postMessage({ id, result: (error as Error).message } satisfies RenderReply);
      }
      signal();
    });
  });
  signal();
}
