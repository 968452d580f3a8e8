// How one routine calls another. The walker and compiled code share all of it.
import { Fault } from '../common/diagnostic.js';
import { enforce } from '../common/limits.js';
import {
  FIRST_MISSING_TOKEN,
  FIRST_TOKEN,
  SCRATCH,
  type EntryPoint,
  type MissingRoutine,
  type Program,
} from '../resolver/code.js';
import type { CallStack } from './call-stack.js';
import { SavedFrames } from './store/frames.js';
import type { Store } from './store/store.js';

/** Each argument is three numbers: its address, and the start and end of its block. */
const ARGUMENT_PARTS = ['address', 'start', 'end'] as const;

/** A unit at run time. */
export interface Runner {
  /** How many calls of it are in progress. */
  activations: number;
  run: (pc: number) => number;
  /** A copy of the unit for calls that always leave these values in these words, if it is worth having. */
  copyFor(entry: EntryPoint, known: ReadonlyMap<number, number>): Copy | undefined;
}

export interface Copy {
  /** Takes the values of the other words that the entry receives, in order. */
  readonly run: (...values: number[]) => number;
  /** Set if it calls nothing and has nothing to say, so that no one can see whether it is in the call trace. */
  readonly isSilent: boolean;
}

/** The words that an entry receives, each with the position of its value among the parts of the arguments. */
export function receivedBy({ parameters }: EntryPoint): { word: number; position: number }[] {
  return parameters.flatMap((parameter, index) =>
    ARGUMENT_PARTS.flatMap((part, offset) => {
      const word = parameter[part];
      return word === undefined ? [] : [{ word, position: ARGUMENT_PARTS.length * index + offset }];
    }),
  );
}

export class Linkage {
  readonly runners: Runner[] = [];
  private readonly received: readonly ReturnType<typeof receivedBy>[];
  private readonly words: Float64Array;
  private frames: SavedFrames;

  constructor(
    private readonly program: Program,
    private readonly store: Store,
    private readonly stack: CallStack,
    private readonly reachMissing: (name: string, isCall: boolean) => void,
  ) {
    this.received = program.entries.map(receivedBy);
    this.words = store.words;
    this.frames = new SavedFrames(program, store);
  }

  /** Forgets the calls in progress, which will never return. */
  abandon(): void {
    for (const runner of this.runners) runner.activations = 0;
    this.stack.depth = 0;
    this.frames = new SavedFrames(this.program, this.store);
  }

  entryFor(token: unknown): EntryPoint | undefined {
    return typeof token === 'number' ? this.program.entries[token - FIRST_TOKEN] : undefined;
  }

  /** The first argument that is CHARACTER on one side of a call and not on the other, or -1. */
  static clash({ parameters }: EntryPoint, areText: readonly boolean[]): number {
    for (let index = 0; index < areText.length && index < parameters.length; index++)
      if (parameters[index].isText !== areText[index] && parameters[index].address !== undefined) return index;
    return -1;
  }

  /** The entry, if a call of it needs nothing more than `enter`, the passing of arguments and `leave`. */
  plainEntry(token: unknown, areText: readonly boolean[]): EntryPoint | undefined {
    const entry = this.entryFor(token);
    return entry && !this.program.units[entry.unit].frame && Linkage.clash(entry, areText) < 0 ? entry : undefined;
  }

  enter(runner: Runner, site: number, entry: EntryPoint): void {
    const { stack } = this;
    if (runner.activations > 0 || stack.depth >= stack.limits.calls) this.checkReentry(runner, site, entry);
    stack.callers[stack.depth++] = site;
    runner.activations++;
  }

  /** What is left of `enter` for a silent copy. */
  checkDepth(runner: Runner, site: number, entry: EntryPoint): void {
    if (this.stack.depth >= this.stack.limits.calls) this.checkReentry(runner, site, entry);
  }

  leave(runner: Runner): void {
    runner.activations--;
    this.stack.depth--;
  }

  private checkReentry(runner: Runner, site: number, { name, unit }: EntryPoint): void {
    this.stack.site = site;
    enforce(this.stack.limits, 'calls', this.stack.depth + 1);
    if (runner.activations === 0 || this.program.units[unit].frame) return;
    throw new Fault(
      `${name} is called again before it has returned`,
      'a routine that calls itself must be declared RECURSIVE',
    );
  }

  call(token: number, parts: number[], areText: readonly boolean[], site: number): number {
    if (token >= FIRST_MISSING_TOKEN && this.passesOver(token, site)) return 0;
    const entry = this.checkedEntry(token, areText, site);
    const runner = this.runners[entry.unit];
    const { frame } = this.program.units[entry.unit];
    const isReentry = runner.activations > 0;
    this.enter(runner, site, entry);
    if (isReentry && frame) this.frames.save(frame, parts, areText);
    if (this.store.coding) Linkage.reinterpret(entry, parts, areText);
    for (const { word, position } of this.received[token - FIRST_TOKEN]) this.words[word] = parts[position] ?? SCRATCH;
    const result = runner.run(entry.start.pc);
    if (isReentry && frame) this.frames.restore(frame);
    this.leave(runner);
    return result;
  }

  private passesOver(token: number, site: number): boolean {
    const missing: MissingRoutine | undefined = this.program.missing[token - FIRST_MISSING_TOKEN];
    this.stack.site = site;
    if (missing) this.reachMissing(missing.name, this.program.sites[site].isCall ?? false);
    return missing !== undefined;
  }

  private checkedEntry(token: number, areText: readonly boolean[], site: number): EntryPoint {
    this.stack.site = site;
    const entry = this.entryFor(token);
    if (entry === undefined)
      throw new Fault(
        'the argument that is called here is not a routine',
        'the caller must name it in an EXTERNAL statement',
      );
    const clash = Linkage.clash(entry, areText);
    if (clash < 0 || this.store.coding) return entry;
    const { name, isText } = entry.parameters[clash];
    const [there, here] = isText ? ['is', 'is not'] : ['is not', 'is'];
    throw new Fault(`${name} ${there} CHARACTER in ${entry.name}, and what is passed for it here ${here}`);
  }

  /** In bytes, text can be passed for numbers and numbers for text. Only the second part of the argument differs. */
  private static reinterpret({ parameters }: EntryPoint, parts: number[], areText: readonly boolean[]): void {
    for (let index = 0; index < areText.length && index < parameters.length; index++) {
      const first = ARGUMENT_PARTS.length * index;
      if (parameters[index].isText !== areText[index])
        parts[first + 1] = areText[index] ? parts[first] : parts[first + 2] - parts[first];
    }
  }
}
