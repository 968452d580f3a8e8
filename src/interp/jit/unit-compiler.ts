// Chooses the regions to compile: which instructions of a unit go into one JavaScript function.
//
// One function for a whole unit is best, since its variables then stay out of the store. But the engine does not
// optimise a very long function, and old programs have very long units. So a unit's size is reckoned in nodes, and one
// that is too long is split into pieces. To pass from piece to piece costs a trip through the store and the walker's
// loop, so a cut is moved back to the top of a loop that it would divide, if that loop fits in one piece. For on-stack
// replacement, the region is the largest loop that fits around the position that the run has reached.
//
// A cut is right wherever it falls. A piece gives the next position whenever control leaves it. It can be entered at
// its first instruction, at any of the unit's entries within it, and wherever a jump from outside lands, so control
// that arrives finds compiled code. Liveness is worked out once, for the whole unit, so all pieces agree on which words
// must be in the store at a position. Any position without a compiled step still has the walker's. So pieces may
// overlap those made earlier, and one that the engine refuses is just left out.
import { destinationsOf, nodesIn, nodesOf, type UnitCode } from '../../resolver/code.js';
import type { Copy, Runner } from '../linkage.js';
import type { Runtime } from '../runtime.js';
import type { Step } from '../walker.js';
import { FunctionWriter, type Compiled, type Span } from './function-writer.js';
import { Liveness } from './liveness.js';
import type { Profile } from './profile.js';
import { findRegions, loopsWithin, regionsAround, type Region } from './relooper.js';

/** The most nodes in one function. The JavaScript engine does not optimise a function that is much longer. */
const MOST_NODES = 3_500;

/** Decides which instructions of a unit are compiled together. */
export class UnitCompiler {
  private readonly liveness: Liveness;
  private readonly root: Region;
  /** The nodes in the instructions before each position. */
  private readonly nodesBefore = [0];
  private callees: Runner[] = [];

  constructor(
    private readonly unit: UnitCode,
    private readonly entries: readonly number[],
    private readonly runtime: Runtime,
    private readonly profile: Profile,
  ) {
    const { instructions } = unit;
    this.liveness = new Liveness(unit, entries);
    this.root = findRegions(instructions, 0, instructions.length - 1);
    const sizes = instructions.map((step) => (step.kind === 'jump' ? 1 : nodesOf(step.code).length));
    // An innermost loop may be written twice.
    for (const { first, last, loops } of loopsWithin(this.root))
      for (let pc = first; pc <= last && loops.length === 0; pc++) sizes[pc] *= 1.5;
    sizes.forEach((size, pc) => this.nodesBefore.push(this.nodesBefore[pc] + size));
  }

  get size(): number {
    return this.nodesBefore[this.root.last + 1];
  }

  /** A function for the whole unit, unless it is too long. */
  whole(parameters?: readonly number[]): Compiled | undefined {
    const { first, last } = this.root;
    if (!this.fits(first, last)) return undefined;
    return this.compile({ first, last, entries: this.entries, isWhole: true, parameters });
  }

  /** The whole unit, as a function of the words that it receives. */
  copy(parameters: readonly number[]): Copy | undefined {
    const run = this.whole(parameters);
    const nodes = nodesIn(this.unit.instructions);
    return run && { run, isSilent: !nodes.some(({ kind }) => ['call', 'service', 'element'].includes(kind)) };
  }

  /** Steps that run the largest loop around `pc` that is not too long, or else all the pieces of its own loop. */
  loopAt(pc: number): Map<number, Step> {
    const [, ...loops] = regionsAround(this.root, pc);
    const loop = loops.find(({ first, last }) => this.fits(first, last));
    if (loop) this.profile.presumeLong(loopsWithin(loop));
    return loop ? this.steps(loop.first, loop.last, [pc]) : this.pieces(loops.at(-1));
  }

  /** Steps that between them run a region that is too long for one function. It is cut between loops if it can be. */
  pieces(region: Region = this.root): Map<number, Step> {
    const steps = new Map<number, Step>();
    for (let first = region.first, last = first; first <= region.last; first = ++last) {
      while (last < region.last && this.fits(first, last + 1)) last++;
      const cut = regionsAround(region, last).find(
        (loop) => loop.first > first && loop.last > last && this.fits(loop.first, loop.last),
      );
      if (cut) last = cut.first - 1;
      for (const [pc, step] of this.steps(first, last, [])) steps.set(pc, step);
    }
    return steps;
  }

  /** The routines that the code compiled since last time calls. */
  takeCallees(): Runner[] {
    return this.callees.splice(0);
  }

  private fits(first: number, last: number): boolean {
    return this.nodesBefore[last + 1] - this.nodesBefore[first] <= MOST_NODES;
  }

  private steps(first: number, last: number, wanted: readonly number[]): Map<number, Step> {
    const { instructions } = this.unit;
    const arrivals = instructions
      .flatMap((instruction, pc) => (pc < first || pc > last ? destinationsOf(instruction) : []))
      .map(({ pc }) => pc);
    const region = findRegions(instructions, first, last);
    // An innermost loop that lies within another is too busy to count its turns.
    const outer = loopsWithin(region).filter((loop) => loop.loops.length > 0 || region.loops.includes(loop));
    const pauses = new Set(outer.map((loop) => loop.first).filter((pc) => instructions[pc].kind !== 'return'));
    // The walker executes a return, so none may be a way in.
    const entries = [...new Set([first, ...wanted, ...pauses, ...this.entries, ...arrivals])].filter(
      (pc) => pc >= first && pc <= last && instructions[pc].kind !== 'return',
    );
    const compiled = this.fits(first, last)
      ? this.compile({ first, last, entries, isWhole: false, pauses })
      : undefined;
    return new Map(compiled && entries.map((pc) => [pc, () => compiled(pc)]));
  }

  private compile(span: Span): Compiled | undefined {
    const writer = new FunctionWriter(this.unit, span, this.liveness, this.runtime, this.profile);
    try {
      const compiled = writer.compile();
      this.callees.push(...writer.callees);
      return compiled;
    } catch (error) {
      // Code that nests too deeply for the engine, or an engine that forbids making code, is left to the walker.
      if (error instanceof RangeError || error instanceof EvalError) return undefined;
      throw error;
    }
  }
}
