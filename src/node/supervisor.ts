// Lets a SIGTERM end a run in good order.
//
// Node can cut off synchronous work for SIGINT, and for no other signal. So a run that has films to lose is moved to a
// thread, and the main thread, which is then idle, passes a SIGTERM on to it as a SIGINT.
import fs from 'node:fs';
import { isMainThread, MessageChannel, Worker } from 'node:worker_threads';
import { canvasCandidates, loadCanvas } from './canvas/canvas-loader.js';
import { endsOfLine, serveDrawings } from './canvas/drawing-line.js';
import { isRedirected, isTerminal, STANDARD_INPUT } from './descriptors.js';
import { endBySignal } from './stop.js';
import { IS_RUNNING, SIGNAL_HEARD, SIGNALS, type Signal, type Supervised } from './supervision.js';

/** A thread that waits for a line from a terminal cannot be interrupted, and Windows has no SIGTERM. */
export function canSupervise(): boolean {
  return isMainThread && process.platform !== 'win32' && !isTerminal(STANDARD_INPUT);
}

/** Runs this same command on a thread, and leaves its exit status in `process.exitCode`. */
export async function supervise(): Promise<void> {
  const shared = new Int32Array(new SharedArrayBuffer(8));
  // Opening the stream makes a pipe non-blocking, so that the thread can be cut off while it waits for a card.
  if (isRedirected(STANDARD_INPUT)) process.stdin.pause();
  const [near, far] = endsOfLine(new MessageChannel());
  serveDrawings(near, () => loadCanvas(canvasCandidates()).exports);
  const worker = new Worker(fs.realpathSync(process.argv[1]), {
    argv: process.argv.slice(2),
    workerData: { supervision: shared, line: far } satisfies Supervised,
    transferList: [far.port],
  });
  let isTerminated = false;
  const hear = (signal: Signal): void => {
    // `timeout` sends it twice, to the process and to its group.
    if (signal === 'SIGTERM' && isTerminated) return;
    isTerminated ||= signal === 'SIGTERM';
    if (Atomics.exchange(shared, SIGNAL_HEARD, SIGNALS.indexOf(signal) + 1) !== 0 && signal === 'SIGINT')
      endBySignal(signal);
    if (Atomics.load(shared, IS_RUNNING) === 1) process.kill(process.pid, 'SIGINT');
    else worker.postMessage(signal);
  };
  // Node takes SIGINT over while the deck runs, and does not give it back.
  const listen = (): void => {
    for (const signal of SIGNALS) process.off(signal, hear).on(signal, hear);
  };
  listen();
  process.exitCode = await new Promise<number>((resolve, reject) =>
    worker.on('message', listen).on('error', reject).on('exit', resolve),
  );
  for (const signal of SIGNALS) process.off(signal, hear);
}
