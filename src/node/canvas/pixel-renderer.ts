// Frames to pixels for the writers, in flat memory.
//
// `@napi-rs/canvas` frees the pixels that it hands out only between turns of the event loop, and a FORTRAN program
// never yields. So after a few frames the drawing moves to a thread of its own, whose loop does turn, and this
// thread waits for each picture. The pixels are the same either way.
//
// A supervised run (supervisor.ts) has the main thread draw, since that is idle and can use `canvas`.
import { isMainThread, MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { Fault } from '../../common/diagnostic.js';
import type { Frame } from '../../devices/frame.js';
import type { Look } from '../../devices/hardware.js';
import { CanvasRenderer, rasterise } from '../../devices/raster/canvas-renderer.js';
import type { Raster } from '../../devices/raster/raster.js';
import type { PixelGrid } from '../../devices/sheet.js';
import type { FrameRenderer } from '../../devices/writers/writer.js';
import { canvasCandidates, loadCanvas, type LoadedCanvas } from './canvas-loader.js';
import { supervised } from '../supervision.js';
import {
  endsOfLine,
  REPLIES,
  REQUESTS,
  type Drawing,
  type DrawingLine,
  type RenderReply,
  type RenderRequest,
} from './drawing-line.js';
import type { ThreadData } from './render-thread.js';
import threadScript from './render-thread.ts?script';

const PIXELS_BEFORE_THREAD = 8_000_000;
/** Milliseconds. A thread that has not started by then never will. */
const LONGEST_START = 60_000;

export class PixelRenderer implements FrameRenderer {
  private readonly candidates = canvasCandidates();
  private readonly line = supervised().line;
  private canvas?: LoadedCanvas;
  private renderer?: CanvasRenderer;
  private thread?: RenderThread;
  private pixelsDrawn = 0;

  constructor(private readonly look: Look) {
    // A worker lives on after a deck's time runs out, and must not be left with a package half loaded.
    if (!isMainThread && this.line === undefined) this.canvas = loadCanvas(this.candidates);
  }

  paint(frame: Frame, grid: PixelGrid): Raster {
    return rasterise(frame, this.look, grid, (...drawing) => this.drawOnCanvas(drawing));
  }

  async close(): Promise<void> {
    this.renderer?.release();
    await this.thread?.close();
  }

  private drawOnCanvas(drawing: Drawing): Raster {
    if (this.line !== undefined) return drawOver(this.line, drawing);
    const canvas = (this.canvas ??= loadCanvas(this.candidates));
    if (canvas.name === '@napi-rs/canvas' && this.pixelsDrawn > PIXELS_BEFORE_THREAD) {
      return drawOver((this.thread ??= new RenderThread(canvas.path)).line, drawing);
    }
    const [, , { columns, rows }] = drawing;
    this.pixelsDrawn += columns * rows;
    return (this.renderer ??= new CanvasRenderer(canvas.exports)).draw(...drawing);
  }
}

function nextReply({ port, counts }: DrawingLine): RenderReply {
  for (;;) {
    const sent = Atomics.load(counts, REPLIES);
    const received = receiveMessageOnPort(port);
    if (received !== undefined) return received.message as RenderReply;
    Atomics.wait(counts, REPLIES, sent);
  }
}

function drawOver(line: DrawingLine, drawing: Drawing): Raster {
  const request: RenderRequest = { id: Atomics.add(line.counts, REQUESTS, 1), drawing };
  line.port.postMessage(request);
  // If a run was cut off while it waited, the reply that it never took comes first.
  let reply = nextReply(line);
  while (reply.id !== request.id) reply = nextReply(line);
  if (typeof reply.result === 'string') throw new Fault(`cannot draw the picture: ${reply.result}`);
  return reply.result;
}

class RenderThread {
  readonly line: DrawingLine;
  private readonly worker: Worker;

  constructor(canvasPath: string) {
    const [near, far] = endsOfLine(new MessageChannel());
    const workerData: ThreadData = { ...far, canvasPath };
    this.line = near;
    this.worker = new Worker(threadScript, { eval: true, execArgv: [], workerData, transferList: [far.port] });
    this.worker.unref();
    this.worker.on('error', () => undefined);
    if (Atomics.wait(near.counts, REPLIES, 0, LONGEST_START) === 'timed-out') throw new Fault('cannot start to draw');
  }

  /** Closing the port lets the thread end by itself, which is safer for native code than being terminated. */
  async close(): Promise<void> {
    if (this.worker.threadId === -1) return;
    const ended = new Promise((resolve) => this.worker.once('exit', resolve));
    this.worker.ref();
    this.line.port.close();
    await ended;
  }
}
