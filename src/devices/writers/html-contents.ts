// What the page holds, as the writer stores it and the script reads it.
import type { Card } from '../../common/card.js';
import type { Diagnostic } from '../../common/diagnostic.js';
import type { CardReference, DeviceName } from '../frame.js';
import type { Look } from '../hardware.js';

/** The id of the element that holds `Contents` as JSON. */
export const CONTENTS_ID = 'contents';
/** The class of the elements that each hold one picture: a frame as JSON, deflated, in base 64. */
export const PICTURE_CLASS = 'picture';

export interface ListedCard extends Card {
  /** Source has none. */
  readonly role?: 'job' | 'data';
}

/** Cards of one role that follow one another in a file. It is named for the first of them. */
export interface Passage extends Omit<ListedCard, 'text'> {
  readonly texts: string[];
}

export interface ReelContents {
  readonly device: DeviceName;
  /** The frames that have marks, in order: each one's number, and its index among the page's pictures. */
  readonly frames: readonly (readonly [number: number, picture: number])[];
  /** For each card that draws, by its key, the number of the first frame in which it does. */
  readonly firstFrames: Readonly<Record<string, number>>;
}

/** What a run had to say. */
export interface Account {
  readonly diagnostics: readonly Diagnostic[];
  readonly remarks: readonly string[];
  readonly hasFailed: boolean;
}

export interface Contents extends Account {
  readonly look: Look;
  readonly fps: number;
  readonly reels: readonly ReelContents[];
  readonly passages: readonly Passage[];
  readonly printer: string;
  /** A relative URL, of the gallery that the page belongs to. */
  readonly catalogueLink?: string;
}

export function cardKey({ file, line }: CardReference): string {
  return `${file}:${line}`;
}

export function passagesOf(cards: readonly ListedCard[]): Passage[] {
  const passages: Passage[] = [];
  for (const { file, line, text, role } of cards) {
    const last = passages.at(-1);
    if (last?.file === file && last.role === role && last.line + last.texts.length === line) last.texts.push(text);
    else passages.push({ file, line, role, texts: [text] });
  }
  return passages;
}

/** The markup and the script around the contents, in three parts so that pictures can be written one at a time. */
export interface ViewerPage {
  start(title: string): string;
  picture(base64: string): string;
  end(contents: Contents): string;
}
