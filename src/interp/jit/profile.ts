// The profile that guides compiling.
//
// Hoisting a loop's checks doubles its code, and unrolling it adds more. The JavaScript engine takes longer over longer
// code, so both pay only in a loop that makes many turns. Its bounds are seldom constants, so the text does not tell.
// But a unit is walked before it is compiled, and the walker counts its visits to each instruction.
//
// The last instruction of a DO loop is visited once a turn, and the one after it once each time that the loop ends.
// Their ratio is the mean number of turns. It is only an estimate: a jump may leave the loop for somewhere else, or
// arrive after it from outside, and later calls need not be like the first. That is enough, because the profile chooses
// only between pieces of code that mean the same. A wrong estimate costs time, and never changes a result.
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
