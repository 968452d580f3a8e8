// Decides when a unit leaves the walker for compiled code. This is tiered execution, with on-stack replacement.
//
// Most units run so briefly that compiling would cost more than it saves. So each is walked at first, and its
// instructions are counted. Once they pass a threshold that stands for the cost of compiling, the next call compiles
// the whole unit. But a main program has no next call, so from then on a jump backwards also compiles the loop that it
// closes. The compiled loop takes the place of the walker's step at its top, and the call in progress goes on in it.
//
// On-stack replacement usually has to translate one tier's frame into the other's. Here there is none to translate.
// Between two instructions, the whole state of a walked unit is its position and the store. A compiled step fetches the
// words that it needs, puts back those that matter afterwards (jit/liveness.ts), and gives the next position, just as a
// step of the walker does. So steps of the two kinds can follow each other in any order, and whatever is not compiled,
// or cannot be, is simply walked. The thresholds decide only how fast a program runs.
//
// A caller that is being compiled may also ask for a specialised copy of the unit (jit/specialise.ts). A copy takes the
// addresses of its arguments as JavaScript parameters, and does not leave them in the store. That is allowed only for a
// unit with one entry, where every call gives them afresh: a call of an ENTRY may use those of an earlier call.
import type { EntryPoint, UnitCode } from '../resolver/code.js';
import { Profile } from './jit/profile.js';
import { findRegions, loopsWithin } from './jit/relooper.js';
import { specialised } from './jit/specialise.js';
import { UnitCompiler } from './jit/unit-compiler.js';
import { receivedBy, type Copy, type Runner } from './linkage.js';
import type { Runtime } from './runtime.js';
import { RETURNED, type Step, type Walker } from './walker.js';

/** Compiling pays once a unit has executed this many instructions, and this many more for each that it has. */
const FIXED_COST = 15_000;
const COST_EACH = 60;
/** A unit is copied for its callers only if a call executes so few instructions that the calling itself matters. */
const BRIEF_CALL = 400;
/** The most nodes in all the copies of one unit. */
const ROOM_FOR_COPIES = 4_000;

/** Walks one unit, until it has run for long enough to be worth compiling. */
export class UnitRunner implements Runner {
  activations = 0;
  run: (pc: number) => number = (pc) => this.walk(pc);
  private readonly steps: (Step | undefined)[];
  private readonly profile: Profile;
  private readonly compiledSteps = new Set<number>();
  private compiler?: UnitCompiler;
  private readonly copies = new Map<string, Copy | undefined>();
  private executed = 0;
  private callsWalked = 0;
  private readonly threshold: number;
  private isWholeSettled = false;
  private isBeingCopied = false;

  constructor(
    private readonly unit: UnitCode,
    private readonly entries: readonly number[],
    private readonly runtime: Runtime,
    private readonly walker: Walker,
    private readonly warmUp: number,
  ) {
    this.steps = Array<undefined>(unit.instructions.length).fill(undefined);
    this.profile = new Profile(unit.instructions.length);
    // With no warm-up there is nothing to go by.
    if (warmUp === 0) this.profile.presumeLong(loopsWithin(findRegions(unit.instructions, 0, this.steps.length - 1)));
    this.threshold = warmUp * (FIXED_COST + COST_EACH * unit.instructions.length);
  }

  copyFor(entry: EntryPoint, known: ReadonlyMap<number, number>): Copy | undefined {
    const key = [...known].join();
    if (this.copies.has(key)) return this.copies.get(key);
    const isBrief = this.callsWalked > this.warmUp && this.executed <= BRIEF_CALL * this.callsWalked;
    if (this.entries.length > 1 || !(isBrief || this.warmUp === 0)) return undefined;
    if ((this.copies.size + 1) * this.unitCompiler.size > ROOM_FOR_COPIES || this.isBeingCopied) return undefined;
    const others = receivedBy(entry).flatMap(({ word }) => (known.has(word) ? [] : [word]));
    const compiler = new UnitCompiler(specialised(this.unit, known), this.entries, this.runtime, this.profile);
    this.isBeingCopied = true;
    const copy = compiler.copy(others);
    this.isBeingCopied = false;
    this.copies.set(key, copy);
    UnitRunner.compileCallees(compiler);
    return copy;
  }

  private walk(start: number): number {
    if (this.executed >= this.threshold && this.compileWhole()) return this.run(start);
    const { steps, walker, threshold } = this;
    const { visits } = this.profile;
    this.callsWalked++;
    for (let pc = start; ;) {
      visits[pc]++;
      const next = (steps[pc] ??= walker.step(this.unit.instructions[pc], pc))();
      if (++this.executed >= threshold && next <= pc && next !== RETURNED) this.compileLoopAt(next);
      if (next === RETURNED) return walker.result;
      pc = next;
    }
  }

  private get unitCompiler(): UnitCompiler {
    return (this.compiler ??= new UnitCompiler(this.unit, this.entries, this.runtime, this.profile));
  }

  /** Whether the unit now runs without the walker. */
  private compileWhole(): boolean {
    if (this.isWholeSettled) return false;
    this.isWholeSettled = true;
    const whole = this.unitCompiler.whole();
    if (whole === undefined) this.install(this.unitCompiler.pieces());
    else this.run = whole;
    UnitRunner.compileCallees(this.unitCompiler);
    return whole !== undefined;
  }

  /** A loop that is under way carries on in compiled code, which takes the place of its first step. */
  private compileLoopAt(pc: number): void {
    if (this.compiledSteps.has(pc)) return;
    this.compiledSteps.add(pc);
    this.install(this.unitCompiler.loopAt(pc));
    UnitRunner.compileCallees(this.unitCompiler);
  }

  private install(steps: ReadonlyMap<number, Step>): void {
    for (const [pc, step] of steps) {
      this.steps[pc] = step;
      this.compiledSteps.add(pc);
    }
  }

  /** The JavaScript engine inlines a call only if it has always gone to the same function. */
  private static compileCallees(compiler: UnitCompiler): void {
    for (const callee of compiler.takeCallees()) {
      if (callee instanceof UnitRunner && callee.executed > callee.steps.length) callee.compileWhole();
    }
  }
}
