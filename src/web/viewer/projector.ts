// The frames of one device, unpacked only when they are wanted.
import type { Frame } from '../../devices/frame.js';
import { PICTURE_CLASS, type ReelContents } from '../../devices/writers/html-contents.js';

export class Projector {
  readonly first: number;
  readonly last: number;
  private readonly pictures: ReadonlyMap<number, number>;
  private readonly stored = document.querySelectorAll(`script.${PICTURE_CLASS}`);

  constructor(readonly reel: ReelContents) {
    this.pictures = new Map(reel.frames);
    this.first = reel.frames[0][0];
    this.last = reel.frames[reel.frames.length - 1][0];
  }

  /** A blank frame has the size and medium of the picture before it. */
  async frame(number: number): Promise<Frame> {
    const picture = this.pictures.get(number);
    if (picture !== undefined) return { ...(await this.unpack(picture)), frame: number };
    const [, earlier] = this.reel.frames.findLast(([other]) => other < number) ?? this.reel.frames[0];
    return { ...(await this.unpack(earlier)), frame: number, marks: [] };
  }

  private async unpack(picture: number): Promise<Frame> {
    const text = atob(this.stored[picture].textContent);
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    const inflating = new Response(bytes).body!.pipeThrough(new DecompressionStream('deflate'));
    return (await new Response(inflating).json()) as Frame;
  }
}
