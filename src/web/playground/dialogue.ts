// A run in the playground's worker, with its questions.
//
// A worker can wait for an answer only on shared memory, which a page gets only if its server sends special headers. So
// the run is given up at a question, and starts again when the answer comes. It is silent until it has used every
// answer so far. A run depends on nothing but its files, its answers and the clock, whose readings are played back too,
// so it comes to the same point in the same state, and the page sees one unbroken run.
import { diagnostic, type Diagnostic } from '../../common/diagnostic.js';
import { runAttended } from '../../run/in-memory.js';
import type { Answer, RunEvent } from '../live/events.js';
import { ENDLESS_SECONDS, RunFeed } from '../live/feed.js';
import { arrange } from './arrange.js';
import type { Bench } from './bench.js';

export type DialogueNews = { readonly events: RunEvent[] } | { readonly written: Record<string, Uint8Array> };

class Unanswered extends Error {}

export class Dialogue {
  private readonly answers: Answer[] = [];
  /** Each time that the clock has shown, with the number of the first reading that gave it. */
  private readonly times: { readonly from: number; readonly time: number }[] = [];
  private readings = 0;

  constructor(
    private readonly bench: Bench,
    private readonly tell: (news: DialogueNews) => void,
  ) {}

  answer(answer: Answer): void {
    if (answer.id !== this.answers.length + 1) return;
    this.answers.push(answer);
    this.run();
  }

  run(): void {
    let [used, isGivenUp] = [0, false];
    const feed = new RunFeed({
      send: (events) => {
        if (used === this.answers.length && !isGivenUp) this.tell({ events });
      },
      answerTo: () => {
        isGivenUp = used === this.answers.length;
        if (isGivenUp) throw new Unanswered();
        return this.answers[used++];
      },
    });
    const { print, report, readLine, display, onFrame } = feed;
    try {
      const { deck, options, remarks, named } = arrange(this.bench);
      const limits = { seconds: ENDLESS_SECONDS };
      const attendant = {
        print,
        report: (said: Diagnostic) => report(named(said)),
        readLine,
        ...display,
        now: this.clock(),
      };
      const result = runAttended(deck, { ...options, limits }, attendant, onFrame);
      this.tell({ written: result.files });
      feed.end(result.outcome === 'done' ? 'done' : 'failed', [...remarks, ...result.remarks]);
    } catch (error) {
      report(diagnostic('error', undefined, error instanceof Error ? error.message : String(error)));
      feed.end('failed', []);
    }
  }

  private clock(): () => Date {
    const { times } = this;
    let [reading, index] = [0, 0];
    return () => {
      if (reading === this.readings) {
        if (times.at(-1)?.time !== Date.now()) times.push({ from: reading, time: Date.now() });
        this.readings++;
      }
      if (times[index + 1]?.from === reading) index++;
      reading++;
      return new Date(times[index].time);
    };
  }
}
