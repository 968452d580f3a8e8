// The running deck's end of a live page: it turns what the deck does into events, on the deck's own thread.
//
// A run never yields, so no timer can send its news. Instead the interpreter calls `heartbeat` in every loop and after
// every plot routine, and news goes when it is due. An open frame is sent whole each time. That is simple, and right
// even where a sheet is cut afresh round its ink. The pause after each sending is several times as long as the sending
// took, so however large the frame grows, most of the time still goes to the deck.
//
// A deck that loops may print and draw without end, so the page gets only so much of each, and is told where it stops.
import { diagnostic, type Diagnostic } from '../../common/diagnostic.js';
import { isSamePicture, type Frame, type Mark } from '../../devices/frame.js';
import { decimalsFor } from '../../devices/hardware.js';
import { strokesOf } from '../../devices/strokes.js';
import { cardKey, passagesOf, type ListedCard } from '../../devices/writers/html-contents.js';
import { frameJson } from '../../devices/writers/json.js';
import { MOST_PRINTER_CHARACTERS } from '../../devices/writers/writer.js';
import type { OnlineDisplay, OpenPictures } from '../../run/graphics-run.js';
import type { Answer, EndEvent, Question, RunEvent } from './events.js';

/** Milliseconds. */
const SHORTEST_PAUSE = 40;
const PAUSE_PER_SENDING = 8;

const MOST_FRAMES = 5_000;
const MOST_FRAME_CHARACTERS = 150_000_000;
const MOST_POINTS = 500_000;
/** A mark takes as much room as this many points, and a printer's page as this many characters. */
const POINTS_IN_A_MARK = 4;
const CHARACTERS_IN_A_PAGE = 500;
const MOST_DIAGNOSTICS = 500;

/** So much time is no limit, but any limit makes the interpreter's loops call `heartbeat`. */
export const ENDLESS_SECONDS = Number.MAX_SAFE_INTEGER;

export interface FeedOutlet {
  send(events: RunEvent[]): void;
  /** Waits for the page to answer the question that has just been sent. */
  answerTo(question: Question): Answer;
  /** Called whenever news is due. It throws if the run is to stop. */
  attend?(): void;
}

function pointsIn(mark: Mark): number {
  return strokesOf(mark).reduce((count, stroke) => count + stroke.length, POINTS_IN_A_MARK);
}

export class RunFeed {
  private waiting: RunEvent[] = [];
  private due = performance.now() + SHORTEST_PAUSE;
  private job = 1;
  private pictures?: OpenPictures;
  private changesSent = 0;
  private readonly reels = new Map<string, { last?: Frame; cards: Set<string> }>();
  private readonly room = {
    frames: MOST_FRAMES,
    characters: MOST_FRAME_CHARACTERS,
    printer: MOST_PRINTER_CHARACTERS,
    diagnostics: MOST_DIAGNOSTICS,
  };
  private readonly omissions = new Set<string>();
  private printed = '';
  /** The printer holds back the end of each line, and an echo must supply it. A prompt keeps its line for the echo. */
  private line: 'closed' | 'open' | 'kept' | 'ended early' = 'closed';
  private prompt = '';
  private questions = 0;
  private readonly ended = new Set<'cards' | 'cursor'>();

  readonly display: OnlineDisplay = {
    heartbeat: () => {
      if (performance.now() < this.due) return;
      this.flush();
      this.outlet.attend?.();
    },
    watchFrames: (pictures) => {
      if (this.pictures !== undefined) this.job++;
      [this.pictures, this.changesSent] = [pictures, 0];
    },
    readCursor: (device) => {
      const preview = this.pictures?.previews().find(({ frame }) => frame.device === device);
      if (preview === undefined || this.ended.has('cursor')) return undefined;
      const { frame, corner } = preview;
      this.sendFrame(frame, true);
      const { text, point } = this.ask(this.reelOf(frame));
      if (text === undefined || point === undefined) return void this.ended.add('cursor');
      const within = (length: number, most: number): number => Math.min(most, Math.max(0, length));
      return { x: corner[0] + within(point[0], frame.width), y: corner[1] + within(point[1], frame.height), key: text };
    },
  };

  constructor(private readonly outlet: FeedOutlet) {}

  readonly print = (given: string, isPrompt = false): void => {
    const text = this.line === 'ended early' ? given.replace(/^[\n\r]/, '') : given;
    if (given !== '') this.line = given.endsWith('\n') ? 'closed' : isPrompt ? 'kept' : 'open';
    if (text.trim() !== '') this.prompt = text;
    if (this.room.printer <= 0) this.omit("the rest of the printer's output");
    else {
      this.printed += text;
      this.room.printer -= text.length + (text.includes('\f') ? CHARACTERS_IN_A_PAGE : 0);
    }
    this.display.heartbeat();
  };

  /** There is always room for an error, which may be why the run ended. */
  readonly report = (said: Diagnostic): void => {
    const room = this.room.diagnostics-- + (said.severity === 'error' ? MOST_DIAGNOSTICS : 0);
    if (room > 0) this.waiting.push({ kind: 'diagnostic', diagnostic: said });
    else this.omit('the rest of the messages');
  };

  /** The card is echoed, as a terminal would show it. */
  readonly readLine = (): string | undefined => {
    const text = this.ended.has('cards') ? undefined : this.ask().text;
    if (text === undefined) return void this.ended.add('cards');
    this.printed += `${this.line === 'open' ? '\n' : ''}${text}\n`;
    if (this.line !== 'closed') this.line = 'ended early';
    return text;
  };

  readonly onFrame = (frame: Frame): void => this.sendFrame(frame, false);

  list(cards: readonly ListedCard[]): void {
    this.waiting.push({ kind: 'cards', passages: passagesOf(cards) });
  }

  end(ending: EndEvent['ending'], remarks: readonly string[]): void {
    this.flush({ kind: 'end', ending, remarks });
  }

  private ask(reel?: string): Answer {
    const prompt = this.prompt.trim().split('\n').at(-1)!;
    const question: Question = { kind: 'question', id: ++this.questions, reel, prompt };
    this.prompt = '';
    this.flush(question);
    const answer = this.outlet.answerTo(question);
    this.flush({ kind: 'answered' });
    return answer;
  }

  private flush(...last: RunEvent[]): void {
    const started = performance.now();
    const { pictures } = this;
    if (pictures !== undefined && pictures.changes !== this.changesSent) {
      this.changesSent = pictures.changes;
      for (const { frame } of pictures.previews()) if (frame.marks.length > 0) this.sendFrame(frame, true);
    }
    const printed: RunEvent[] = this.printed === '' ? [] : [{ kind: 'print', text: this.printed }];
    const events = [...this.waiting, ...printed, ...last];
    [this.waiting, this.printed] = [[], ''];
    if (events.length > 0) this.outlet.send(events);
    const now = performance.now();
    this.due = now + Math.max(SHORTEST_PAUSE, PAUSE_PER_SENDING * (now - started));
  }

  private reelOf({ device }: Frame): string {
    return this.job === 1 ? device : `${device}, job ${this.job}`;
  }

  private sendFrame(frame: Frame, isOpen: boolean): void {
    const { room } = this;
    if (room.frames <= 0 || room.characters <= 0) return this.omit('the later frames');
    const name = this.reelOf(frame);
    const reel = this.reels.get(name) ?? { cards: new Set<string>() };
    this.reels.set(name, reel);
    const isRepeat = !isOpen && isSamePicture(frame, reel.last);
    const marks = isRepeat ? [] : this.withinBounds(frame.marks);
    const json = isRepeat ? undefined : frameJson({ ...frame, marks }, decimalsFor(frame.device));
    const drawing = new Set(marks.flatMap((mark) => ('card' in mark ? cardKey(mark.card) : [])));
    const cards = [...drawing].filter((card) => !reel.cards.has(card));
    this.waiting.push({ kind: 'frame', reel: name, number: frame.frame, json, cards, isOpen });
    if (isOpen) return;
    reel.last = frame;
    for (const card of cards) reel.cards.add(card);
    room.frames--;
    room.characters -= json?.length ?? 0;
  }

  private withinBounds(marks: readonly Mark[]): readonly Mark[] {
    let left = MOST_POINTS;
    const first = marks.findIndex((mark) => (left -= pointsIn(mark)) < 0);
    if (first < 0) return marks;
    this.omit('the later strokes of a very full frame');
    const cut = marks[first];
    return [...marks.slice(0, first), ...(cut.kind === 'line' ? [{ ...cut, points: cut.points.slice(0, left) }] : [])];
  }

  private omit(what: string): void {
    if (this.omissions.has(what)) return;
    this.omissions.add(what);
    const said = diagnostic('warning', undefined, `this page has no room for ${what}`, 'ghostf run gives everything');
    this.waiting.push({ kind: 'diagnostic', diagnostic: said });
  }
}
