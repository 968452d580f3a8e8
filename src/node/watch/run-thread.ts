// The server's hold on the thread that runs the deck.
import { MessageChannel, Worker } from 'node:worker_threads';
import type { Answer, RunEvent } from '../../web/live/events.js';
import type { RunRequest } from '../run/run-files.js';
import { internalError } from '../stop.js';
import type { WatchThreadData, WatchThreadNews } from './watched-run.js';

/** Milliseconds. A run stops in good order at its next heartbeat, unless it is held up in one long call. */
const GRACE = 1000;

/** Every run that it starts ends with an `end` event, whatever becomes of the thread. */
export class RunThread {
  private readonly stopFlag = new Int32Array(new SharedArrayBuffer(4));
  private thread?: { readonly worker: Worker; readonly channel: MessageChannel };
  private isRunning = false;
  private impatience?: NodeJS.Timeout;

  constructor(
    private readonly request: RunRequest,
    private readonly listener: (news: WatchThreadNews) => void,
  ) {}

  get isIdle(): boolean {
    return !this.isRunning;
  }

  start(): void {
    this.isRunning = true;
    Atomics.store(this.stopFlag, 0, 0);
    (this.thread ??= this.spawn()).worker.postMessage('run');
  }

  answer(answer: Answer): void {
    this.thread?.channel.port1.postMessage(answer);
    Atomics.notify(this.stopFlag, 0);
  }

  stop(): void {
    if (!this.isRunning) return;
    Atomics.store(this.stopFlag, 0, 1);
    Atomics.notify(this.stopFlag, 0);
    this.impatience ??= setTimeout(() => this.abandon([{ kind: 'end', ending: 'stopped', remarks: [] }]), GRACE);
  }

  close(): void {
    clearTimeout(this.impatience);
    this.thread?.worker.removeAllListeners('message');
    void this.thread?.worker.terminate();
    this.thread = undefined;
  }

  private spawn(): NonNullable<RunThread['thread']> {
    const channel = new MessageChannel();
    const workerData: WatchThreadData = { request: this.request, answers: channel.port2, stop: this.stopFlag };
    const worker = new Worker(new URL('./watch-worker.js', import.meta.url), {
      workerData,
      transferList: [channel.port2],
    });
    worker.on('message', (news: WatchThreadNews) => this.hear(news));
    worker.on('error', (error) => {
      if (this.thread?.worker !== worker) return;
      const diagnostic = internalError(error, this.request.files[0]);
      this.abandon([
        { kind: 'diagnostic', diagnostic },
        { kind: 'end', ending: 'failed', remarks: [] },
      ]);
    });
    return { worker, channel };
  }

  private abandon(events: RunEvent[]): void {
    this.close();
    this.hear({ events });
  }

  private hear(news: WatchThreadNews): void {
    if ('events' in news && news.events.at(-1)?.kind === 'end') {
      clearTimeout(this.impatience);
      [this.isRunning, this.impatience] = [false, undefined];
    }
    this.listener(news);
  }
}
