// The page's hold on its two workers.
import { diagnostic } from '../../common/diagnostic.js';
import type { Answer, RunEvent } from '../live/events.js';
import type { Bench } from './bench.js';
import type { DialogueNews } from './dialogue.js';
import type { PlaygroundServices } from './services.js';
import type { ServiceReply, WorkerOrder } from './worker.js';
import script from './worker.ts?script';

export class Workers {
  /** The files that the last run wrote. */
  written: Record<string, Uint8Array> = {};
  /** A worker that is made from text needs no server, either on a page opened from disk or after Stop. */
  private readonly url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  private runner = this.startRunner();
  private readonly servant = new Worker(this.url);
  private isRunning = false;

  constructor(private readonly onEvents: (events: readonly RunEvent[]) => void) {}

  run(bench: Bench): void {
    if (this.isRunning) this.replaceRunner();
    [this.isRunning, this.written] = [true, {}];
    this.runner.postMessage({ bench } satisfies WorkerOrder);
    this.onEvents([{ kind: 'start' }]);
  }

  answer(answer: Answer): void {
    this.runner.postMessage({ answer } satisfies WorkerOrder);
  }

  stop(): void {
    if (!this.isRunning) return;
    this.replaceRunner();
    this.hear([{ kind: 'end', ending: 'stopped', remarks: [] }]);
  }

  call<Name extends keyof PlaygroundServices>(
    service: Name,
    ...given: Parameters<PlaygroundServices[Name]>
  ): Promise<Awaited<ReturnType<PlaygroundServices[Name]>>> {
    const { port1, port2 } = new MessageChannel();
    this.servant.postMessage({ service, given } satisfies WorkerOrder, [port2]);
    return new Promise((resolve, reject) => {
      port1.onmessage = ({ data }: MessageEvent<ServiceReply>) => {
        port1.close();
        if ('failure' in data) reject(new Error(data.failure));
        else resolve(data.result as Awaited<ReturnType<PlaygroundServices[Name]>>);
      };
    });
  }

  private startRunner(): Worker {
    const runner = new Worker(this.url);
    runner.onmessage = ({ data }: MessageEvent<DialogueNews>) => {
      if ('events' in data) this.hear(data.events);
      else this.written = data.written;
    };
    runner.onerror = ({ message = 'it could not be started' }) => {
      this.hear([
        { kind: 'diagnostic', diagnostic: diagnostic('error', undefined, `the page's worker failed: ${message}`) },
        { kind: 'end', ending: 'failed', remarks: [] },
      ]);
    };
    return runner;
  }

  private replaceRunner(): void {
    this.runner.onmessage = null;
    this.runner.terminate();
    this.runner = this.startRunner();
  }

  private hear(events: readonly RunEvent[]): void {
    if (events.at(-1)?.kind === 'end') this.isRunning = false;
    this.onEvents(events);
  }
}
