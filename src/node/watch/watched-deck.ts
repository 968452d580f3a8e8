// A deck that is run again at each save, with its events kept for the pages that show it.
import fs from 'node:fs';
import path from 'node:path';
import type { PageRequest, RunEvent } from '../../web/live/events.js';
import { watchPage } from '../../web/watch/page.js';
import type { RunRequest } from '../run/run-files.js';
import { EventLog } from './event-log.js';
import { RunThread } from './run-thread.js';
import { SaveWatcher } from './saves.js';
import { servePage } from './server.js';

/** It hears what the pages hear. */
export type RunListener = (events: readonly RunEvent[]) => void;

class WatchedDeck {
  readonly log = new EventLog();
  private readonly saves = new SaveWatcher(() => this.run());
  private readonly thread: RunThread;
  /** Set while the run in hand is being stopped to make way for another. */
  private isSuperseded = false;
  private onIdle?: () => void;

  constructor(
    request: RunRequest,
    private readonly onEvents: RunListener,
  ) {
    for (const file of request.files) this.saves.add(file);
    this.thread = new RunThread(request, (news) => {
      if (!('events' in news)) return this.saves.add(news.file, news.isOutput);
      if (!this.isSuperseded) this.publish(news.events);
      if (this.thread.isIdle) this.afterRun();
    });
  }

  run(): void {
    this.isSuperseded = !this.thread.isIdle;
    if (this.isSuperseded) return this.thread.stop();
    this.saves.startRun();
    this.thread.start();
    this.publish([{ kind: 'start' }]);
  }

  take(request: PageRequest): void {
    if (request.kind === 'answer') this.thread.answer(request);
    else if (request.kind === 'run') this.run();
    else this.thread.stop();
  }

  /** Lets the run in hand close its files. */
  async close(): Promise<void> {
    this.saves.close();
    this.thread.stop();
    if (!this.thread.isIdle) await new Promise<void>((resolve) => (this.onIdle = resolve));
    this.thread.close();
  }

  private publish(events: readonly RunEvent[]): void {
    this.log.add(events);
    this.onEvents(events);
  }

  private afterRun(): void {
    this.saves.endRun();
    if (this.onIdle !== undefined) this.onIdle();
    else if (this.isSuperseded) this.run();
  }
}

/** Starts the server and the first run. Throws a Fault if the port cannot be had. */
export async function serveDeck(
  request: RunRequest,
  port: number,
  onEvents: RunListener,
): Promise<{ readonly url: string; close(): Promise<void> }> {
  const page = watchPage(path.basename(request.files[0]), request.output);
  const script = fs.readFileSync(new URL('./watch-page.js', import.meta.url), 'utf8');
  const deck = new WatchedDeck(request, onEvents);
  try {
    const server = await servePage({ page, script, log: deck.log, take: (asked) => deck.take(asked) }, port);
    deck.run();
    return {
      url: server.url,
      close() {
        server.close();
        return deck.close();
      },
    };
  } catch (error) {
    await deck.close();
    throw error;
  }
}
