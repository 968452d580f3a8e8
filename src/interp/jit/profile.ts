import type { Region } from './relooper.js';

/** What the walker saw of a unit, which tells the compiler which loops deserve longer code. */
export class Profile {
  /** How often each instruction has been walked. */
  readonly visits: Float64Array;

  constructor(instructions: number) {
    this.visits = new Float64Array(instructions + 1);
  }

  /** A loop's mean number of turns: 0 if it has never run, and infinite if it has never been seen to end. */
  turnsOf({ last }: Region): number {
    return this.visits[last] / this.visits[last + 1] || 0;
  }

  /** The walker will see no more of these loops, so those that it has not seen yet get the benefit of the doubt. */
  presumeLong(loops: readonly Region[]): void {
    for (const { last } of loops) if (this.visits[last] === 0) this.visits[last] = Number.MAX_SAFE_INTEGER;
  }
}
