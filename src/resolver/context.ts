import type { Place } from '../common/card.js';
import { diagnostic, Fault, type Report, type Severity } from '../common/diagnostic.js';
import { LimitFault, type Limits } from '../common/limits.js';
import type { NativeTable } from '../common/native.js';
import { Hollerith } from '../machine/hollerith.js';
import type { Machine } from '../machine/machine.js';
import { integersOf, type Integers } from '../machine/operations/integers.js';
import { intrinsicsWith, type NamedIntrinsic } from '../machine/operations/intrinsics.js';
import type { UnitKind, UnitSyntax } from '../parser/syntax.js';
import type { EntryPoint, MissingRoutine, NativeRoutine, Site } from './code.js';
import { Storage } from './storage/storage.js';
import type { Dialect } from './survey/dialect.js';
import type { Traits } from './survey/survey.js';

export interface OfferedLibrary {
  readonly table: NativeTable;
  /** The names whose calls show that the program uses it. Undefined if that is not in doubt. */
  readonly evidence?: ReadonlySet<string>;
}

export interface ResolverOptions {
  readonly machine: Machine;
  readonly dialect: Dialect;
  readonly limits: Limits;
  /** In order of preference, for a name that several have. */
  readonly libraries: readonly OfferedLibrary[];
  /** Routines of the program's own that give way to a library's, at the calls that fit it. */
  readonly replaced: ReadonlySet<string>;
  readonly checksDeclaredBounds: boolean;
}

/** One of the program's own routines, or an ENTRY into one. */
export interface OwnRoutine {
  readonly kind: UnitKind;
  readonly place: Place;
  readonly entry: EntryPoint;
  readonly token: number;
  /** A CHARACTER function has a hidden first argument, which takes its value. */
  readonly returnsText: boolean;
}

/** What the units of a program share while they are being resolved. */
export class ProgramContext {
  readonly storage: Storage;
  readonly hollerith: Hollerith;
  readonly integers: Integers;
  readonly intrinsics: ReadonlyMap<string, NamedIntrinsic>;
  readonly sites: Site[] = [];
  readonly entries: EntryPoint[] = [];
  readonly routines = new Map<string, OwnRoutine>();
  /** The routines that nobody supplies, in the order of their tokens. */
  readonly missing: MissingRoutine[] = [];
  readonly natives: NativeRoutine[] = [];
  /** Whether DOUBLE PRECISION variables may hold text, so that copies and comparisons must take in both words. */
  readonly doublesHoldText: boolean;
  /** Whether EQUIVALENCE changes the order of COMMON, as it did in FORTRAN II. */
  readonly rearrangesCommon: boolean;
  private readonly said = new Set<string>();

  constructor(
    readonly traits: Traits,
    readonly options: ResolverOptions,
    private readonly report: Report,
    /** Adds a unit that the resolver has made up, and gives its token. */
    readonly adopt: (syntax: UnitSyntax) => number,
  ) {
    const { dialect, machine } = options;
    // A8 on a machine with four characters to the word is a sign of text in DOUBLE PRECISION.
    const movesLongText = !dialect.quotesAreCharacter && (traits.widestText?.width ?? 0) > machine.charactersPerWord;
    this.doublesHoldText = traits.textInDouble !== undefined || movesLongText;
    this.rearrangesCommon = dialect.mayRearrangeCommon && traits.overlaidInCommon !== undefined;
    this.storage = new Storage(options.limits);
    this.hollerith = new Hollerith(options.machine);
    this.integers = integersOf(options.machine.wordBits);
    this.intrinsics = intrinsicsWith(this.integers);
  }

  /** Some code is resolved more than once, and its faults are told once. */
  tell(severity: Severity, place: Place | undefined, message: string, hint?: string): void {
    const key = [place?.card.file, place?.card.line, place?.column, message].join(':');
    if (!this.said.has(key)) this.report(diagnostic(severity, place, message, hint));
    this.said.add(key);
  }

  /** Whether this is the first time that a topic has come up. */
  isNews(topic: string): boolean {
    if (this.said.has(topic)) return false;
    this.said.add(topic);
    return true;
  }

  /** Does some work. If it finds an error, that is reported, and the work after it can still be checked. */
  attempt(place: Place, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (error instanceof RangeError)
        this.tell('error', place, 'this statement is too long', 'divide it into several');
      else if (!(error instanceof Fault) || error instanceof LimitFault) throw error;
      else this.tell('error', error.place ?? place, error.message, error.hint);
    }
  }
}
