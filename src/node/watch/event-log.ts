// The events of the run in hand, and the pages that are following them.
//
// Each page has its own place in the log, and is sent more only when it has taken what it was sent. So a page that
// opens late gets the whole run, and a slow one costs no memory. A frame that is still open is dropped from the log
// when a later view of it arrives, so neither is sent pictures that are out of date. The last good run is kept too,
// until there is another, because a page shows its pictures while the deck is broken.
import type { Writable } from 'node:stream';
import type { RunEvent } from '../../web/live/events.js';

const MOST_CHARACTERS_AT_ONCE = 4_000_000;

/** Gives the place of the first entry that is left. */
function sendSome(page: Writable, entries: readonly (string | undefined)[], place: number): number {
  let list = '';
  while (place < entries.length && list.length < MOST_CHARACTERS_AT_ONCE) {
    const entry = entries[place++];
    if (entry !== undefined) list += `,${entry}`;
  }
  page.write(`data: [${list.slice(1)}]\n\n`);
  return place;
}

export class EventLog {
  private entries: (string | undefined)[] = [];
  private lastGood = this.entries;
  /** By reel, the entry that holds its open frame. */
  private readonly openFrames = new Map<string, number>();
  private readonly places = new Map<Writable, number>();

  add(events: readonly RunEvent[]): void {
    for (const event of events) {
      if (event.kind === 'start') this.clear();
      if (event.kind === 'frame') {
        const earlier = this.openFrames.get(event.reel);
        if (earlier !== undefined) this.entries[earlier] = undefined;
        if (event.isOpen) this.openFrames.set(event.reel, this.entries.length);
        else this.openFrames.delete(event.reel);
      }
      this.entries.push(JSON.stringify(event));
      if (event.kind === 'end' && event.ending === 'done') this.lastGood = this.entries;
    }
    for (const page of this.places.keys()) this.send(page);
  }

  /** Writes server-sent events, each a list of the run's events, until the stream closes. */
  follow(page: Writable): void {
    if (this.lastGood !== this.entries) {
      for (let place = 0; place < this.lastGood.length;) place = sendSome(page, this.lastGood, place);
    }
    this.places.set(page, 0);
    page.on('drain', () => this.send(page));
    page.on('close', () => this.places.delete(page));
    this.send(page);
  }

  private clear(): void {
    this.entries = [];
    this.openFrames.clear();
    for (const page of this.places.keys()) this.places.set(page, 0);
  }

  private send(page: Writable): void {
    let place = this.places.get(page) ?? Infinity;
    while (place < this.entries.length && !page.writableNeedDrain) {
      place = sendSome(page, this.entries, place);
      this.places.set(page, place);
    }
  }
}
