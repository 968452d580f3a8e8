// What a running deck tells its page, and what the page answers. All is plain data, for a thread or a socket.
import type { Diagnostic } from '../../common/diagnostic.js';
import type { Passage } from '../../devices/writers/html-contents.js';

export interface FrameEvent {
  readonly kind: 'frame';
  /** The device, with the job's number if it is not the first. */
  readonly reel: string;
  readonly number: number;
  /** The frame as JSON, so that only a frame that is looked at need be parsed. A repeat of the last has none. */
  readonly json?: string;
  /** The keys of the cards that draw in it, and in no finished frame before it. */
  readonly cards: readonly string[];
  /** Set if it is still being drawn. The reel's next event then takes its place. */
  readonly isOpen?: boolean;
}

export interface Question {
  readonly kind: 'question';
  /** No two questions of a run have the same. */
  readonly id: number;
  /** The reel to point at, if a cursor is wanted and not a data card. */
  readonly reel?: string;
  /** The last line printed since the question before. */
  readonly prompt: string;
}

export interface EndEvent {
  readonly kind: 'end';
  readonly ending: 'done' | 'failed' | 'stopped';
  readonly remarks: readonly string[];
}

export type RunEvent =
  | { readonly kind: 'start' | 'answered' }
  | { readonly kind: 'cards'; readonly passages: readonly Passage[] }
  | { readonly kind: 'print'; readonly text: string }
  | { readonly kind: 'diagnostic'; readonly diagnostic: Diagnostic }
  | FrameEvent
  | Question
  | EndEvent;

export interface Answer {
  readonly id: number;
  /** A data card, or the key pressed at the cursor. With none, there is no more data, or no more pointing. */
  readonly text?: string;
  /** In the millimetres of the frame on show. */
  readonly point?: readonly [x: number, y: number];
}

/** What a page can ask of whatever runs its deck. */
export type PageRequest = { readonly kind: 'run' | 'stop' } | ({ readonly kind: 'answer' } & Answer);
