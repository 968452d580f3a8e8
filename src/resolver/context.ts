import type { Place } from '../common/card.js';
import { diagnostic, Fault, type Report, type Severity } from '../common/diagnostic.js';
import { LimitFault, type Limits } from '../common/limits.js';
import type { NativeTable } from '../common/native.js';
import { Hollerith } from '../machine/hollerith.js';
import type { Machine } from '../machine/machine.js';
import { integersOf, type Integers } from '../machine/operations/integers.js';
import { intrinsicsWith, type NamedIntrinsic } from '../machine/operations/intrinsics.js';
import type { Header, UnitKind, UnitSyntax } from '../parser/syntax.js';
import type { EntryPoint, Site } from './code.js';
import { Storage } from './storage/storage.js';
import type { Dialect } from './survey/dialect.js';

export interface ResolverOptions {
  readonly machine: Machine;
  readonly dialect: Dialect;
  readonly limits: Limits;
  readonly libraries: readonly NativeTable[];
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
  /** The first use of each routine that nobody supplies. */
  readonly missing = new Map<string, Place>();
  /** Whether a division by zero turns on the divide check indicator and goes on. */
  hasDivideCheck = false;
  /** Whether DOUBLE PRECISION variables may hold text, so that copies and comparisons must take in both words. */
  doublesHoldText = false;
  /** Whether a READ may meet the end of its file and go on, because the program asks EOF afterwards. */
  testsEndOfFile = false;
  /** A machine with shorter words than this one, if the program's formats seem to have been written for it. */
  likelierMachine?: Machine;
  /** The subroutines that are called, and never with an argument. */
  calledBare: ReadonlySet<string> = new Set();
  /** Set by a CDC file list. In such a deck, what would elsewhere be a likely slip is taken as CDC meant it. */
  isForCdc = false;
  /** Whether EQUIVALENCE changes the order of COMMON, as it did in FORTRAN II. */
  rearrangesCommon = false;
  /** The PROGRAM of each CDC overlay. */
  readonly overlays: Header[] = [];
  private readonly said = new Set<string>();

  constructor(
    readonly options: ResolverOptions,
    private readonly report: Report,
    /** Adds a unit that the resolver has made up, and gives its token. */
    readonly adopt: (syntax: UnitSyntax) => number,
  ) {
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
