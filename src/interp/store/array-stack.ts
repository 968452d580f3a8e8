// The storage of automatic arrays, which is taken when their routine is entered and given back when it returns.
//
// Routines return in the opposite order to that in which they were called, so a stack serves, in the room that the
// store keeps at its top. In a program that is kept in words, text lies in another memory, which also holds the text
// that is passed as arguments and so is no stack. There, each place on this stack has a buffer that is used again.
import { Fault } from '../../common/diagnostic.js';
import { enforce, type Limits } from '../../common/limits.js';
import type { Program } from '../../resolver/code.js';
import type { ArrayServices } from '../../resolver/services.js';
import { BYTES_A_WORD, SPARE_BYTES, SPARE_WORDS, wordsOfStorage } from '../../resolver/storage/storage.js';
import { ByteStore } from './byte-store.js';
import type { Store } from './store.js';

/** How things stand with some arrays on the stack. `counted` is what the limit on storage counts, in words. */
interface Level {
  readonly top: number;
  readonly counted: number;
}

export class ArrayStack {
  private readonly levels: Level[];
  private readonly memory: Float64Array | Uint8Array;

  readonly services: ArrayServices = {
    takeArray: (size, isText) => this.take(Math.trunc(size), isText),
    releaseArrays: (count) => void (this.levels.length -= count),
  };

  constructor(
    program: Program,
    private readonly store: Store,
    private readonly limits: Limits,
  ) {
    this.memory = store instanceof ByteStore ? store.bytes : store.words;
    this.levels = [{ top: store.arraysStart, counted: wordsOfStorage(program) }];
  }

  /** Forgets the arrays of the calls in progress, which will never return. */
  abandon(): void {
    this.levels.length = 1;
  }

  /** An array starts as other storage does, so that no result depends on what an earlier call left there. */
  private take(size: number, isText: boolean): number {
    const { levels, memory, store } = this;
    const { top, counted: before } = levels[levels.length - 1];
    const room = size + (store.coding ? SPARE_BYTES : SPARE_WORDS);
    const counted = before + (store.coding ? room / BYTES_A_WORD : room);
    enforce(this.limits, 'storage', counted);
    if (isText && !store.coding) return store.holdText(-levels.push({ top, counted }), ' '.repeat(size));
    if (!(top + room <= memory.length)) throw new Fault('there is not enough memory for this array');
    levels.push({ top: top + room, counted });
    memory.fill(0, top, top + room);
    if (isText) store.writeText(top, size, '');
    return top;
  }
}
