// What the page holds, as the writer stores it and the script reads it.
import type { DeviceName } from '../frame.js';
import type { Look } from '../hardware.js';
import type { Sheet } from '../sheet.js';

/** The id of the element that holds `Contents` as JSON. */
export const CONTENTS_ID = 'contents';
/** The class of the elements that each hold one picture: a frame as JSON, deflated, in base 64. */
export const PICTURE_CLASS = 'picture';

export interface ReelContents {
  readonly device: DeviceName;
  readonly sheet: Sheet;
  /** The frames that have marks, in order: each one's number, and its index among the page's pictures. */
  readonly frames: readonly (readonly [number: number, picture: number])[];
  /** For each card that draws, by its key, the number of the first frame in which it does. */
  readonly firstFrames: Readonly<Record<string, number>>;
}

export interface Contents {
  readonly look: Look;
  readonly fps: number;
  readonly reels: readonly ReelContents[];
  readonly cards: readonly { readonly file: string; readonly line: number; readonly text: string }[];
  readonly printer: string;
}

export function cardKey({ file, line }: { file: string; line: number }): string {
  return `${file}:${line}`;
}

/** The markup and the script around the contents, in three parts so that pictures can be written one at a time. */
export interface ViewerPage {
  start(title: string): string;
  picture(base64: string): string;
  end(contents: Contents): string;
}
