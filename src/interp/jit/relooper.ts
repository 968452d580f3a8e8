// The relooper. JavaScript has no GO TO, so jumps are turned back into loops and labelled blocks.
//
// One `switch` in a loop could stand for any jumps at all, but would hide the program's loops from the engine, which
// optimises only those that it can see. So the instructions stay in their order, each written once, and brackets are
// put round them in such a way that every jump is a `continue` or a `break`.
//
// Every jump backwards makes a loop of the instructions that it spans, and is a `continue` of that loop. Loops that
// overlap are stretched at their ends until they nest. That moves no top, and leaves each jump inside its loop. Nor
// does it add a turn, because a loop ends with a `break`: running off its end goes on to the next instruction.
//
// A jump forwards is a `break` from a block that ends at its target. The block lies in the innermost region that holds
// both ends of the jump, and takes in whole any loop that the jump leaves. Blocks that overlap are stretched at their
// starts until they nest. To enter a block does nothing, so only its end matters, and that has not moved.
//
// That leaves a jump forwards into the middle of a loop, which makes the flow irreducible, and an entry to the
// function. These set `pc`, and go to the top of the loop or the function, where a `switch` passes them on: to the
// target, or to the top of the next loop inwards. The last `switch` sets `pc` to -1, so later turns pass them all by. A
// loop that is entered only at its top has no `switch`, and pays nothing.
import { destinationsOf, type Instruction } from '../../resolver/code.js';

/** The instructions from `first` to `last`: a loop, or all that is being compiled. */
export interface Region {
  readonly first: number;
  last: number;
  readonly loops: Region[];
}

/** The loops among some instructions, nested. */
export function findRegions(instructions: readonly Instruction[], first: number, last: number): Region {
  const ends = new Map<number, number>();
  for (let pc = first; pc <= last; pc++) {
    for (const target of destinationsOf(instructions[pc]))
      if (target.pc <= pc && target.pc >= first) ends.set(target.pc, pc);
  }
  // Working from the end, each loop takes in those that start within it.
  const later: Region[] = [];
  for (const [top, end] of [...ends].sort(([a], [b]) => b - a)) {
    const loop: Region = { first: top, last: end, loops: [] };
    for (let inner = later.at(-1); inner && inner.first <= loop.last; inner = later.at(-1)) {
      loop.last = Math.max(loop.last, inner.last);
      loop.loops.push(inner);
      later.pop();
    }
    later.push(loop);
  }
  return { first, last, loops: later.reverse() };
}

/** Every loop within a region, at any depth. */
export function loopsWithin(region: Region): Region[] {
  return region.loops.flatMap((loop) => [loop, ...loopsWithin(loop)]);
}

/** The region and the loops within it that hold an instruction, outermost first. */
export function regionsAround(root: Region, pc: number): Region[] {
  const inner = root.loops.find((loop) => loop.first <= pc && pc <= loop.last);
  return [root, ...(inner ? regionsAround(inner, pc) : [])];
}

/** Stands for the `switch` at the top of a region, as the source of a jump. */
const DISPATCH = -1;

/** Writes the flow of control of one region. All its jumps must be asked for before its text is. */
export class Relooper {
  /** For each region, the earliest start of the block that ends at each position. */
  private readonly blocks = new Map<Region, Map<number, number>>();
  private readonly dispatches = new Map<Region, Map<number, string>>();

  constructor(private readonly root: Region) {}

  /** Makes `pc` a value that the function may be called with. */
  addEntry(pc: number): void {
    this.dispatchWithin(regionsAround(this.root, pc), pc);
  }

  /** The statements that go from one instruction to another. */
  jump(from: number, to: number): string {
    if (to <= from) return `continue L${to};`;
    const [sources, targets] = [regionsAround(this.root, from), regionsAround(this.root, to)];
    const depth = targets.findLastIndex((region, index) => region === sources[index]);
    const inner = targets.slice(depth + 1);
    this.dispatchWithin(inner, to);
    const leap = this.leap(targets[depth], sources.at(depth + 1)?.first ?? from, inner.at(0)?.first ?? to);
    return inner.length === 0 || inner[0].first === to ? leap : `pc=${to};${leap}`;
  }

  private dispatchWithin(regions: readonly Region[], to: number): void {
    regions.forEach((region, depth) => {
      if (region.first === to && region !== this.root) return;
      const stop = regions.at(depth + 1)?.first ?? to;
      const leap = stop === region.first ? 'break;' : this.leap(region, DISPATCH, stop);
      const cases = this.dispatches.get(region) ?? new Map<number, string>();
      this.dispatches.set(region, cases.set(to, `case ${to}:${stop === to ? 'pc=-1;' : ''}${leap}`));
    });
  }

  private leap(region: Region, from: number, to: number): string {
    const blocks = this.blocks.get(region) ?? new Map<number, number>();
    this.blocks.set(region, blocks.set(to, Math.min(from, blocks.get(to) ?? from)));
    return `break B${to};`;
  }

  /** Whether a loop is only ever entered at its top. */
  hasOneEntry(loop: Region): boolean {
    return !this.dispatches.has(loop);
  }

  /** `statement` gives the text of an instruction, and `wrap` that of a loop, from a function that writes it. */
  text(
    statement: (pc: number) => string,
    wrap: (loop: Region, write: () => string) => string,
    region: Region = this.root,
  ): string {
    const openings = this.openings(region);
    const cases = this.dispatches.get(region);
    const lines = [openings.get(DISPATCH) ?? '', cases ? `if(pc>=0)switch(pc){${[...cases.values()].join('')}}` : ''];
    for (let pc = region.first, index = 0; pc <= region.last; pc++) {
      if (this.blocks.get(region)?.has(pc)) lines.push('}');
      lines.push(openings.get(pc) ?? '');
      const loop = region.loops.at(index);
      if (loop?.first === pc) {
        lines.push(wrap(loop, () => `L${loop.first}:for(;;){\n${this.text(statement, wrap, loop)}\nbreak;}`));
        pc = loop.last;
        index++;
      } else {
        lines.push(statement(pc));
      }
    }
    return lines.filter((line) => line !== '').join('\n');
  }

  /** The blocks that open at each position. One that would overlap another opens earlier, so that they nest. */
  private openings(region: Region): Map<number, string> {
    const openings = new Map<number, string>();
    const outermost: { start: number; end: number }[] = [];
    for (const [end, wanted] of [...(this.blocks.get(region) ?? [])].sort(([a], [b]) => a - b)) {
      let start = wanted;
      for (let other = outermost.at(-1); other && other.end > start; other = outermost.at(-1)) {
        start = Math.min(start, other.start);
        outermost.pop();
      }
      outermost.push({ start, end });
      openings.set(start, `B${end}:{${openings.get(start) ?? ''}`);
    }
    return openings;
  }
}
