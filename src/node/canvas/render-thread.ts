// The far end of PainterThread. It is bundled as text and evaluated in a worker, so it imports nothing from Node.
import type * as Threads from 'node:worker_threads';
import { CanvasRenderer, type CanvasPackage, type Rasterise } from '../../devices/raster/canvas-renderer.js';
import type { Raster } from '../../devices/raster/raster.js';

export interface ThreadData {
  readonly canvasPath: string;
  readonly port: Threads.MessagePort;
  readonly replies: Int32Array;
}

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

// Node gives an evaluated script `require` as a global.
const load = globalThis.require as (name: string) => unknown;
const { canvasPath, port, replies } = (load('node:worker_threads') as typeof Threads).workerData as ThreadData;

function signal(): void {
  Atomics.add(replies, 0, 1);
  Atomics.notify(replies, 0);
}

function serve(): void {
  let renderer: CanvasRenderer | undefined;
  port.on('message', ({ id, drawing }: RenderRequest) => {
    // One turn of the loop may deliver many messages, and memory is freed only when it ends.
    setImmediate(() => {
      try {
        const raster = (renderer ??= new CanvasRenderer(load(canvasPath) as CanvasPackage)).draw(...drawing);
        port.postMessage({ id, result: raster } satisfies RenderReply, [raster.pixels.buffer as ArrayBuffer]);
      } catch (error) {
        port.postMessage({ id, result: (error as Error).message } satisfies RenderReply);
      }
      signal();
    });
  });
  signal();
}

serve();
