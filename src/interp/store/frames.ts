// When a RECURSIVE unit calls itself, the outer call's variables are moved aside until the inner one returns.
import { Fault } from '../../common/diagnostic.js';
import type { Extent, Program, UnitCode } from '../../resolver/code.js';
import { ByteStore } from './byte-store.js';
import type { Store } from './store.js';

type Frame = NonNullable<UnitCode['frame']>;

/** The room above a program's own storage, in one kind of memory. */
class Pile {
  constructor(
    private readonly memory: Float64Array | Uint8Array,
    private top: number,
    private readonly limit: number,
  ) {}

  /** Gives how far the contents have moved. */
  push({ start, end }: Extent): number {
    if (this.top + end - start > this.limit)
      throw new Fault('there is no room for the variables of another recursive call');
    this.memory.copyWithin(this.top, start, end);
    this.top += end - start;
    return this.top - end;
  }

  pop({ start, end }: Extent): void {
    this.top -= end - start;
    this.memory.copyWithin(start, this.top, this.top + end - start);
  }
}

export class SavedFrames {
  private readonly words: Pile;
  private readonly bytes?: Pile;

  constructor(program: Program, store: Store) {
    this.words = new Pile(store.words, program.words, store.wordFramesEnd);
    if (store instanceof ByteStore) this.bytes = new Pile(store.bytes, program.bytes ?? 0, store.framesEnd);
  }

  /** The arguments that were among the variables are made to follow them. Each has three of the `parts`. */
  save(frame: Frame, parts: number[], areText: readonly boolean[]): void {
    const wordShift = this.words.push(frame.words);
    const [{ start, end }, shift] = this.bytes ? [frame.bytes, this.bytes.push(frame.bytes)] : [frame.words, wordShift];
    areText.forEach((isText, index) => {
      const first = 3 * index;
      if ((isText && !this.bytes) || parts[first] < start || parts[first] >= end) return;
      // The second part of CHARACTER data is its length.
      for (const part of isText ? [0, 2] : [0, 1, 2]) parts[first + part] += shift;
    });
  }

  restore(frame: Frame): void {
    this.words.pop(frame.words);
    this.bytes?.pop(frame.bytes);
  }
}
