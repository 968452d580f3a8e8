import type { Place } from '../common/card.js';
import type { Severity } from '../common/diagnostic.js';
import type { Value } from '../machine/operations/operation.js';
import type { CardMode, Expression, UnitSyntax } from '../parser/syntax.js';
import { constant, load, store } from './build.js';
import type { Code, Shown, Site, Typed } from './code.js';
import type { ProgramContext } from './context.js';
import { Scope } from './names/scope.js';
import type { ServiceName } from './services.js';

/** The services that fail for the sake of a value, and are rare or slow enough to be handed the statement's. */
const SHOWS_VARIABLES: readonly ServiceName[] = [
  'fail',
  'checkBound',
  'checkSubstring',
  'beginTransfer',
  'fileOperation',
  'takeArray',
];

/** A program unit while it is being resolved. */
export class UnitContext {
  readonly scope = new Scope();
  readonly title: string;
  readonly privateWords = new Set<number>();
  /** Values that stand for names: the dummies of a statement function, or the variables of an implied DO in DATA. */
  bindings: ReadonlyMap<string, Typed> = new Map();
  /** How many statement functions the current statement has expanded. */
  expansions = 0;
  /** What column 1 says of the current statement, in FORTRAN II. */
  mode?: CardMode;
  /** The variables that the current statement reads. Its nodes share the list, and so see it grow. */
  shown: Shown[number][] = [];
  private readonly temporaries: number[] = [];
  private temporariesInUse = 0;

  constructor(
    readonly program: ProgramContext,
    readonly syntax: UnitSyntax,
    /** Expressions hold calls and subscripts, which hold expressions. This keeps the imports one way. */
    private readonly evaluator: (unit: UnitContext, expression: Expression) => Typed,
  ) {
    this.title = syntax.header.name?.name ?? (syntax.header.unit === 'program' ? 'the main program' : 'BLOCK DATA');
  }

  value(expression: Expression): Typed {
    return this.evaluator(this, expression);
  }

  /** Resolves one statement, and reports what is wrong with it. */
  attempt(place: Place, work: () => void): void {
    this.temporariesInUse = 0;
    this.expansions = 0;
    this.bindings = new Map();
    this.shown = [];
    this.program.attempt(place, work);
  }

  site(place: Place, details?: Pick<Site, 'argumentPlaces' | 'isCall'>): number {
    return this.program.sites.push({ routine: this.title, place, ...details }) - 1;
  }

  service(name: ServiceName, where: Place | number, ...operands: Code[]): Code {
    const site = typeof where === 'number' ? where : this.site(where);
    return { kind: 'service', name, operands, site, shown: SHOWS_VARIABLES.includes(name) ? this.shown : undefined };
  }

  /** Code that stops the run if it is reached. */
  failure(place: Place, message: string, hint?: string): Code {
    return this.service('fail', place, constant(message), constant(hint));
  }

  remark(place: Place, ...words: [severity: Severity, message: string, hint?: string, topic?: string]): Code {
    return this.service('remark', place, ...words.map((word: Value) => constant(word)));
  }

  /** A word that lasts from one statement to another, and that no name can reach. */
  privateWord(): number {
    const address = this.program.storage.takeWord();
    this.privateWords.add(address);
    return address;
  }

  /** Adds a step that evaluates `code`, and gives code for the value that can be used until the statement ends. */
  hold(code: Code, steps: Code[]): Code {
    if (code.kind === 'constant') return code;
    const address = (this.temporaries[this.temporariesInUse++] ??= this.privateWord());
    steps.push(store(address, code));
    return load(address);
  }

  /** As `hold`, for a whole number that must outlast the statement. */
  keep(code: Code, steps: Code[], isWhole = true): Code {
    if (code.kind === 'constant') return code;
    const address = this.privateWord();
    steps.push(store(address, code));
    return load(address, isWhole);
  }
}
