// Compiled code keeps a unit's private words in JavaScript variables. This finds which of them must be fetched from
// the store on the way in, and put back on the way out. Sets of words are bits in a bigint.
import { numberIn } from '../../resolver/build.js';
import { childrenOf, destinationsOf, type Code, type Instruction, type UnitCode } from '../../resolver/code.js';

function successorsOf(instruction: Instruction, pc: number): number[] {
  const targets = destinationsOf(instruction).map((target) => target.pc);
  return instruction.kind === 'jump' || instruction.kind === 'return' ? targets : [...targets, pc + 1];
}

export class Liveness {
  private readonly bits = new Map<number, bigint>();
  private readonly liveBefore: bigint[];

  constructor(
    private readonly unit: UnitCode,
    entries: readonly number[],
  ) {
    const { instructions } = unit;
    const effects = instructions.map((instruction) => {
      const effect = { read: 0n, written: 0n };
      if (instruction.kind !== 'jump') this.trace(instruction.code, effect);
      return effect;
    });
    // Storage is static, so what is live at an entry is live at every return.
    const successors = instructions.map((instruction, pc) =>
      instruction.kind === 'return' ? entries : successorsOf(instruction, pc),
    );
    const live = (this.liveBefore = instructions.map(() => 0n));
    for (let isChanging = true; isChanging;) {
      isChanging = false;
      for (let pc = instructions.length - 1; pc >= 0; pc--) {
        const before = effects[pc].read | (this.at(successors[pc]) & ~effects[pc].written);
        isChanging ||= before !== live[pc];
        live[pc] = before;
      }
    }
  }

  /** Those of some words whose values matter at any of some positions. */
  among(words: Iterable<number>, positions: Iterable<number>): number[] {
    const live = this.at(positions);
    return [...words].filter((word) => (this.bitOf(word) & live) !== 0n);
  }

  private at(positions: Iterable<number>): bigint {
    let live = 0n;
    for (const pc of positions) live |= this.liveBefore[pc] ?? 0n;
    return live;
  }

  private bitOf(word: number | undefined): bigint {
    if (word === undefined || !this.unit.privateWords.has(word)) return 0n;
    const bit = this.bits.get(word) ?? 1n << BigInt(this.bits.size);
    this.bits.set(word, bit);
    return bit;
  }

  /** Notes the words that are read before they are written, and those that are sure to be written. */
  private trace(code: Code, effect: { read: bigint; written: bigint }): void {
    if (code.kind === 'choice') {
      this.trace(code.test, effect);
      const { written } = effect;
      for (const branch of [code.ifTrue, code.ifFalse]) {
        this.trace(branch, effect);
        effect.written = written;
      }
      return;
    }
    for (const child of childrenOf(code)) this.trace(child, effect);
    if (code.kind === 'load') effect.read |= this.bitOf(numberIn(code.address)) & ~effect.written;
    if (code.kind === 'store') effect.written |= this.bitOf(numberIn(code.address));
  }
}
