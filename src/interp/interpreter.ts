import { Fault, listed } from '../common/diagnostic.js';
import type { NativeCaller, NativeSession } from '../common/native.js';
import { ByteCoding } from '../machine/byte-coding.js';
import { hasBytes } from '../machine/machine.js';
import type { EntryPoint, Program } from '../resolver/code.js';
import { CallStack } from './call-stack.js';
import { Chain, ConsolePanel, controlServices, Stop } from './control.js';
import { Io } from './io/io.js';
import { Linkage } from './linkage.js';
import { nativeServices } from './native-services.js';
import type { Environment, Runtime } from './runtime.js';
import { ArrayStack } from './store/array-stack.js';
import { ByteStore } from './store/byte-store.js';
import { textServices, type Store } from './store/store.js';
import { WordStore } from './store/word-store.js';
import { strayHandler } from './stray-subscripts.js';
import { openSystem } from './system-routines.js';
import { UnitRunner } from './unit-runner.js';
import { Walker } from './walker.js';

/** One run of a program. It owns its store, its units and its limits. */
export class Interpreter {
  readonly stack: CallStack;
  readonly io: Io;
  /** The program, as a library sees it. */
  readonly caller: NativeCaller;
  private readonly store: Store;
  private readonly arrays: ArrayStack;

  constructor(
    private readonly program: Program,
    private readonly environment: Environment,
  ) {
    const { host, limits, machine } = environment;
    const stack = (this.stack = new CallStack(program.sites, limits, host.report, machine));
    const isInBytes = program.bytes !== undefined && hasBytes(machine);
    this.store = isInBytes
      ? new ByteStore(program, new ByteCoding(machine), limits)
      : new WordStore(program, machine, limits);
    this.arrays = new ArrayStack(program, this.store, limits);
    this.io = new Io(environment, this.store, stack, program.namesReader);
    this.caller = {
      place: () => (stack.current ?? program.sites[0]).place,
      report: (severity, message, hint, argument = -1) =>
        stack.tell(severity, message, hint, stack.current?.argumentPlaces?.[argument]),
      readCard: () => this.io.readCard(),
      stop: () => {
        throw new Stop();
      },
    };
  }

  /**
   * Runs until the program stops, or throws a Fault. `libraries` match the tables that the program was resolved with,
   * except for the last, which must have been the system's.
   */
  run(main: EntryPoint, libraries: readonly NativeSession[]): void {
    try {
      const linkage = this.link(libraries);
      for (let next: EntryPoint | undefined = main; next;) next = this.runLink(linkage, next);
    } catch (error) {
      if (error instanceof RangeError)
        throw new Fault(`the program needs more memory or stack than there is (${error.message})`);
      if (!(error instanceof Stop)) throw error;
    }
  }

  /** Runs a main program, and gives the next if it ends by calling CHAIN. */
  private runLink(linkage: Linkage, { unit, start }: EntryPoint): EntryPoint | undefined {
    try {
      linkage.runners[unit].run(start.pc);
      return undefined;
    } catch (error) {
      if (!(error instanceof Chain)) throw error;
      const { links } = this.program;
      const next = links.get(error.link);
      if (!next)
        throw new Fault(
          `there is no link ${error.link} with a main program`,
          `the links are ${listed([...links.keys()].map(String))}`,
        );
      linkage.abandon();
      this.arrays.abandon();
      this.store.reload();
      return next;
    }
  }

  private link(libraries: readonly NativeSession[]): Linkage {
    const { program, environment, stack, store } = this;
    const linkage = new Linkage(program, store, stack, environment.reachMissing);
    const panel = new ConsolePanel(environment.switches);
    const runtime: Runtime = {
      store,
      stack,
      linkage,
      stray: strayHandler(stack, store, environment.strays),
      services: {
        ...controlServices(stack, panel, environment.host),
        ...textServices(store, stack, program.sites.length, environment.strays === 'all'),
        ...this.arrays.services,
        ...nativeServices(program.natives, [...libraries, openSystem(panel, environment)], store, stack, linkage),
        ...this.io.services,
      },
    };
    const walker = new Walker(runtime);
    const entries = program.units.map((): number[] => []);
    for (const { unit, start } of program.entries) entries[unit].push(start.pc);
    for (const [index, unit] of program.units.entries())
      linkage.runners.push(new UnitRunner(unit, entries[index], runtime, walker, environment.warmUp));
    return linkage;
  }
}
