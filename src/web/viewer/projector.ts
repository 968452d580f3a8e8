// The frames of one device, unpacked only when they are wanted.
import type { Frame } from '../../devices/frame.js';
import { sheetOf, type Sheet } from '../../devices/sheet.js';
import { PICTURE_CLASS, type ReelContents } from '../../devices/writers/html-contents.js';

/** While a deck runs, its reels grow. */
export interface Projector {
  /** The device's name, with the job's number for a later job of a deck. */
  readonly device: string;
  /** Of the frames that have marks, in order. There is at least one. */
  readonly numbers: readonly number[];
  readonly firstFrames: ReelContents['firstFrames'];
  /** The picture for one of `numbers`, by its index there. */
  picture(index: number): Frame | Promise<Frame>;
}

/** A blank frame has the size and medium of the picture before it. */
export async function frameOn(projector: Projector, number: number): Promise<[Frame, Sheet]> {
  const index = projector.numbers.findLastIndex((other) => other <= number);
  const picture = await projector.picture(Math.max(0, index));
  const marks = projector.numbers[index] === number ? picture.marks : [];
  return [{ ...picture, frame: number, marks }, sheetOf(picture)];
}

/** For a reel whose pictures are stored in the page. */
export function storedProjector({ device, frames, firstFrames }: ReelContents): Projector {
  const stored = document.querySelectorAll(`script.${PICTURE_CLASS}`);
  return {
    device,
    firstFrames,
    numbers: frames.map(([number]) => number),
    async picture(index) {
      const text = atob(stored[frames[index][1]].textContent);
      const bytes = new Uint8Array(text.length);
      for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
      const inflating = new Response(bytes).body!.pipeThrough(new DecompressionStream('deflate'));
      return (await new Response(inflating).json()) as Frame;
    },
  };
}
