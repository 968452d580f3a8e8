// Makes a table of routines into a library: each call is checked and obeyed, and a bad one warns and does nothing.
import type { Place } from '../../common/card.js';
import { counted } from '../../common/diagnostic.js';
import type { NativeBody, NativeCaller, NativeSignature, NativeTable, NativeValue } from '../../common/native.js';
import type { CardReference } from '../../devices/frame.js';
import { BadCall, requireNumbers } from './bad-call.js';
import type { GraphicsEnvironment, GraphicsLibrary } from './library.js';
import { tableOf, type Chapter, type Routine } from './routine.js';

const MOST_FROM_ONE_CARD = 5;

/** Reports bad calls, but only the first few from each card, since a card in a loop can make millions. */
export class Complaints {
  private readonly counts = new Map<string, number>();
  private unreported = 0;

  constructor(private readonly caller: NativeCaller) {}

  report({ name, parameters }: NativeSignature, { message, parameter, hint }: BadCall): void {
    const { file, line } = this.caller.place().card;
    const key = `${name} ${parameter} ${line} ${file}`;
    const count = (this.counts.get(key) ?? 0) + 1;
    this.counts.set(key, count);
    if (count > MOST_FROM_ONE_CARD) {
      this.unreported++;
      return;
    }
    const index = parameters.findIndex(([candidate]) => candidate === parameter);
    this.caller.report('warning', `${name}: ${message}`, hint, index < 0 ? undefined : index);
  }

  /** For the summary of the run. */
  remarks(): string[] {
    return this.unreported === 0 ? [] : [`${counted(this.unreported, 'more warning')} from the same cards not shown`];
  }
}

/** The calls of one library in one run. */
export class Dispatcher {
  readonly caller: NativeCaller;
  /** Where the latest call was. */
  lastPlace?: Place;
  private readonly complaints: Complaints;
  private routine?: NativeSignature;

  constructor(caller: NativeCaller) {
    this.caller = caller;
    this.complaints = new Complaints(caller);
  }

  /** The card of the call in progress. */
  card(): CardReference {
    const { file, line } = this.caller.place().card;
    return { file, line };
  }

  /** Reports something amiss in a call that goes ahead all the same. */
  warn(message: string, parameter?: string, hint?: string): void {
    if (this.routine !== undefined) this.complaints.report(this.routine, new BadCall(message, parameter, hint));
  }

  bind<Context>(routine: Routine<Context>, context: Context): NativeBody {
    return (values) => {
      this.lastPlace = this.caller.place();
      try {
        return this.obey(routine, context, values);
      } catch (error) {
        if (!(error instanceof BadCall)) throw error;
        return this.complaints.report(routine, error);
      }
    };
  }

  /** Throws the BadCall if the call is refused. */
  obey<Context>(routine: Routine<Context>, context: Context, values: readonly NativeValue[]): number | void {
    requireNumbers(routine, values);
    // A routine may call back into the program, which may call the library.
    const outer = this.routine;
    this.routine = routine;
    try {
      return routine.body(context, ...values);
    } finally {
      this.routine = outer;
    }
  }

  /** For the summary of the run. */
  remarks(): string[] {
    return this.complaints.remarks();
  }
}

/** All that there is to say of a library whose calls need no handling of their own. */
export interface LibraryDesign<Context> extends Omit<NativeTable, 'signatures' | 'forms'> {
  readonly chapters: readonly Chapter<Routine<Context>>[];
  /** Makes the state of one run, which each routine's body is given. */
  start(environment: GraphicsEnvironment, calls: Dispatcher): Context;
  /** As `GraphicsSession.finish`. */
  finish?(context: Context, isComplete: boolean): string[];
  printed?(context: Context, text: string): void;
  /** Spares `check` the work of drawing. */
  switchOff?(context: Context): void;
}

export function libraryOf<Context>(design: LibraryDesign<Context>): GraphicsLibrary {
  const { title, isForgiving, keepsBadCalls, bookends, unsupplied, chapters } = design;
  return {
    title,
    isForgiving,
    keepsBadCalls,
    bookends,
    unsupplied,
    ...tableOf(chapters),
    open(environment) {
      const calls = new Dispatcher(environment.caller);
      const context = design.start(environment, calls);
      return {
        bind: (signature) => calls.bind(signature as Routine<Context>, context),
        printed: (text) => design.printed?.(context, text),
        finish: (isComplete) => {
          try {
            const remarks = design.finish?.(context, isComplete) ?? [];
            return [...calls.remarks(), ...remarks];
          } catch (error) {
            // A library may hold some drawing back to the end, when there is no call left to blame.
            if (!(error instanceof BadCall)) throw error;
            return [...calls.remarks(), `the last of the drawing was left out, because ${error.message}`];
          }
        },
      };
    },
    attempt(environment, signature, values) {
      const calls = new Dispatcher(environment.caller);
      const context = design.start(environment, calls);
      design.switchOff?.(context);
      calls.obey(signature as Routine<Context>, context, values);
    },
  };
}
