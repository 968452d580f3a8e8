import type { Frame } from '../../devices/frame.js';
import type { Projector } from '../viewer/projector.js';
import type { FrameEvent } from './events.js';

/** The frames of one device, as they arrive from a deck that is running. */
export class GrowingReel implements Projector {
  readonly numbers: number[] = [];
  readonly firstFrames: Record<string, number> = {};
  private readonly pictures: string[] = [];
  private isLastOpen = false;
  /** The page asks for the frame on show again whenever the reel grows. */
  private parsed?: { json: string; frame: Frame };

  constructor(readonly device: string) {}

  add({ number, json, cards, isOpen = false }: FrameEvent): void {
    if (this.isLastOpen) for (const list of [this.numbers, this.pictures]) list.pop();
    this.isLastOpen = isOpen;
    this.numbers.push(number);
    this.pictures.push(json ?? this.pictures.at(-1)!);
    for (const card of cards) this.firstFrames[card] ??= number;
  }

  picture(index: number): Frame {
    const json = this.pictures[index];
    if (this.parsed?.json !== json) this.parsed = { json, frame: JSON.parse(json) as Frame };
    return this.parsed.frame;
  }
}
