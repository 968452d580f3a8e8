import { Fault } from '../common/diagnostic.js';
import type { Assignment, Expression, Identifier, LabelledStatement, Reference, UnitSyntax } from '../parser/syntax.js';
import { constant, load, store } from './build.js';
import type { Code, EntryPoint, UnitCode } from './code.js';
import type { ProgramContext } from './context.js';
import { valueAs } from './expressions/conversions.js';
import { checkStatementFunction, evaluate } from './expressions/expressions.js';
import { declareNames } from './names/declarations.js';
import { declareEntries, openingsOf, resultCode, resultsOf, type Opening } from './names/entries.js';
import type { Name } from './names/scope.js';
import { endLoopsAt, reachLabel, reportUnclosed } from './statements/constructs.js';
import { prepareFiles } from './statements/file-statements.js';
import { Flow, newTarget } from './statements/flow.js';
import { execute } from './statements/statements.js';
import { AutomaticArrays, findAutomaticArrays } from './storage/automatic-arrays.js';
import { readBitPatterns } from './storage/bit-patterns.js';
import { initialise } from './storage/data.js';
import { layOut, shapeOf } from './storage/layout.js';
import { isStorage, locateName } from './storage/locations.js';
import { privateWordsOf } from './storage/private-words.js';
import { expressionsIn, statementsOf } from './survey/walk.js';
import { UnitContext } from './unit-context.js';

/** Resolves one unit in two passes, because its calls and its COMMON blocks depend on the other units. */
export class UnitResolver {
  readonly unit: UnitContext;
  readonly entries: readonly EntryPoint[];
  private readonly openings: readonly Opening[];
  private results: readonly Name[] = [];
  /** What each dummy array needs done on entry. */
  private readonly prologues = new Map<string, Code[]>();
  private readonly automaticArrays: AutomaticArrays;
  private hasExecuted = false;
  /** In bytes, a function whose entries differ in type must know which was called. This word says. */
  private entryWord?: number;

  /** The first pass, over the declarations. */
  constructor(program: ProgramContext, syntax: UnitSyntax, index: number) {
    const unit = (this.unit = new UnitContext(program, syntax, evaluate));
    this.openings = openingsOf(syntax, program.traits.calledBare);
    declareNames(unit);
    this.entries = declareEntries(unit, index, this.openings);
    findAutomaticArrays(unit);
    this.automaticArrays = new AutomaticArrays(unit);
    layOut(unit);
    unit.attempt(syntax.header.place, () => void (this.results = resultsOf(unit, this.openings)));
  }

  /** The second pass. */
  resolve(): UnitCode {
    const { unit } = this;
    const { header, body } = unit.syntax;
    const { storage } = unit.program;
    // Storage is handed out on first use, so what must stay out of a RECURSIVE unit's frame is used first.
    const given = initialise(unit);
    if (header.isRecursive) this.placeLasting();
    const { words, bytes } = storage;
    if (unit.program.bytes && this.results.length > 1) this.entryWord = unit.privateWord();
    this.shapeDummyArrays();
    this.automaticArrays.shape();
    const flow = new Flow(unit);
    this.enter(flow, 0);
    for (const labelled of body) this.take(flow, labelled);
    reportUnclosed(flow);
    readBitPatterns(unit, given);
    const { instructions } = flow;
    if (header.isRecursive) {
      const frame = { words: { start: words, end: storage.words }, bytes: { start: bytes, end: storage.bytes } };
      return { instructions, privateWords: new Set(), frame };
    }
    return { instructions, privateWords: privateWordsOf(unit, instructions) };
  }

  private placeLasting(): void {
    const { unit } = this;
    const statements = [...statementsOf([unit.syntax])];
    const saves = statements.filter((statement) => statement.kind === 'save');
    const isLocal = (use: Expression): use is Reference =>
      isStorage(unit, use) && !unit.scope.get(use).parameter && !this.results.includes(unit.scope.get(use));
    const saved = saves.some(({ isBare }) => isBare)
      ? statements.flatMap(expressionsIn).filter(isLocal)
      : saves.flatMap(({ names }) => names);
    const isText = (name: Name): boolean =>
      name.declared?.type === 'character' &&
      name.declared.length !== undefined &&
      !name.parameter &&
      name.role?.kind !== 'constant';
    const lasting = [...unit.scope.names.values()].filter((name) => name.home?.block.title ?? isText(name));
    for (const use of [...saved, ...lasting]) {
      const name = unit.scope.get(use);
      if (!name.automatic) unit.attempt(use.place, () => void locateName(unit, name, use.place));
    }
  }

  private shapeDummyArrays(): void {
    for (const name of this.unit.scope.names.values()) {
      if (!name.parameter || !name.dimensions) continue;
      const steps: Code[] = [];
      this.prologues.set(name.name, steps);
      this.unit.attempt(name.place, () => void (name.shape = shapeOf(this.unit, name, steps)));
    }
  }

  private enter(flow: Flow, index: number): void {
    const after = newTarget();
    if (index > 0) flow.jump(after);
    flow.watchClock(flow.mark(this.entries[index].start));
    const { dummies } = this.openings[index];
    flow.do(...dummies.flatMap(({ name }) => this.prologues.get(name) ?? []), ...this.automaticArrays.onEntry(dummies));
    if (this.entryWord !== undefined) flow.do(store(this.entryWord, constant(index)));
    prepareFiles(flow);
    flow.mark(after);
  }

  private take(flow: Flow, { label, mode, statement }: LabelledStatement): void {
    this.unit.mode = mode;
    flow.current = statement;
    if (label !== undefined) reachLabel(flow, label);
    this.unit.attempt(statement.place, () => {
      if (statement.kind === 'entry')
        return this.enter(
          flow,
          this.openings.findIndex((opening) => opening.statement === statement),
        );
      if (statement.kind === 'assignment' && this.defineFunction(statement)) return;
      const before = flow.instructions.length;
      execute(flow, statement, label, (index) => this.leave(flow, index));
      if (flow.instructions.length === before || statement.kind === 'end') return;
      this.hasExecuted = true;
      if (this.unit.syntax.header.unit === 'blockData')
        throw new Fault('BLOCK DATA cannot hold an executable statement');
    });
    this.unit.mode = undefined;
    if (label !== undefined) endLoopsAt(flow, label);
  }

  private leave(flow: Flow, index?: Expression): void {
    const { unit } = this;
    if (index && unit.syntax.header.unit !== 'subroutine')
      throw new Fault('only a subroutine has alternate returns', undefined, index.place);
    const entry = this.entryWord === undefined ? undefined : load(this.entryWord);
    const code = index ? this.returnNumber(index) : resultCode(unit, this.results, entry);
    flow.instructions.push({ kind: 'return', code: this.automaticArrays.onReturn(code) });
  }

  /** CDC's RETURN names its alternate return, and IBM's counts it. */
  private returnNumber(index: Expression): Code {
    const { returns = [] } = this.unit.syntax.header;
    const named = returns.findIndex(({ name }) => index.kind === 'reference' && index.name === name);
    return named >= 0 ? constant(named + 1) : valueAs(this.unit, index, 'integer');
  }

  /** F(X) = ... before the first executable statement defines a function, unless F is an array. */
  private defineFunction({ target, value, laterTargets }: Assignment): boolean {
    const { unit } = this;
    const { list, substring } = target;
    if (this.hasExecuted || laterTargets?.length || !list || substring || unit.scope.get(target).dimensions)
      return false;
    const dummies: Identifier[] = list.filter((item) => item.kind === 'reference').filter((item) => !item.list);
    if (dummies.length < list.length) return false;
    unit.scope.claim(target, { kind: 'statementFunction', dummies, body: value });
    checkStatementFunction(unit, target, dummies, value);
    return true;
  }
}
