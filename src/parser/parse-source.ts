import { wholeCard, type Card } from '../common/card.js';
import { diagnostic, Fault, type Report } from '../common/diagnostic.js';
import { enforce } from '../common/limits.js';
import { joinCards, type CardLayout } from '../lexer/join-cards.js';
import { StatementReader } from './parse-statement.js';
import type { Header, LabelledStatement, Statement, UnitSyntax } from './syntax.js';

export interface SourceOptions extends CardLayout {
  /** The cards of the file that a card in `includer` names. Throws a Fault if they cannot be had. */
  readonly include: (name: string, includer: string) => readonly Card[];
}

export interface SourceSyntax {
  readonly units: readonly UnitSyntax[];
  /** The first INCLUDE, which leaves no other trace in the tree. */
  readonly firstInclude?: Statement;
}

/** Parses every card, reporting every mistake, and gathers the statements into program units. */
export function parseSource(cards: readonly Card[], options: SourceOptions, report: Report): SourceSyntax {
  const gatherer = new UnitGatherer(options, report);
  gatherer.add(cards, 0);
  gatherer.closeUnfinished();
  return { units: gatherer.units, firstInclude: gatherer.firstInclude };
}

class UnitGatherer {
  readonly units: UnitSyntax[] = [];
  firstInclude?: Statement;
  private open?: { header: Header; body: LabelledStatement[] };
  private cardCount = 0;

  constructor(
    private readonly options: SourceOptions,
    private readonly report: Report,
  ) {}

  add(cards: readonly Card[], depth: number): void {
    const { limits } = this.options;
    const firstTooMany = cards.at(Math.max(0, limits.cards - this.cardCount));
    this.cardCount += cards.length;
    enforce(limits, 'cards', this.cardCount, firstTooMany && wholeCard(firstTooMany));
    for (const source of joinCards(cards, this.options, this.report)) {
      const statement = new StatementReader(source, limits).read(this.open === undefined, this.report);
      if (statement.kind === 'include') this.include(statement, depth + 1);
      else this.take({ label: source.label, statement });
    }
  }

  closeUnfinished(): void {
    const { open } = this;
    if (open === undefined) return;
    const { place } = open.body.at(-1)?.statement ?? open.header;
    const name = open.header.name?.name ?? 'the main program';
    this.report(diagnostic('error', place, `${name} has no END`, 'put an END card after this one'));
    this.take({ statement: { kind: 'end', place } });
  }

  private include(statement: Statement & { kind: 'include' }, depth: number): void {
    this.firstInclude ??= statement;
    enforce(this.options.limits, 'includes', depth, statement.place);
    let cards: readonly Card[];
    try {
      cards = this.options.include(statement.name, statement.place.card.file);
    } catch (error) {
      // Without its declarations the rest of the unit would only earn errors that are not its own.
      throw error instanceof Fault && !error.place ? new Fault(error.message, error.hint, statement.place) : error;
    }
    this.add(cards, depth);
  }

  private take(labelled: LabelledStatement): void {
    const { statement } = labelled;
    if (statement.kind === 'header') {
      this.closeUnfinished();
      this.open = { header: statement, body: [] };
      return;
    }
    // Decks that were joined often have an END to spare.
    if (statement.kind === 'end' && this.open === undefined && this.units.length > 0) return;
    this.open ??= { header: impliedHeader(statement), body: [] };
    this.open.body.push(labelled);
    if (statement.kind !== 'end') return;
    this.units.push(this.open);
    this.open = undefined;
  }
}

/** A unit with no header is the main program, unless it is the header that could not be read. */
function impliedHeader(first: Statement): Header {
  const { place } = first;
  const broken = first.kind === 'invalid' ? /^[A-Z*\d]*?(SUBROUTINE|FUNCTION)([A-Z][A-Z\d]*)/.exec(first.text) : null;
  if (!broken) return { kind: 'header', unit: 'program', dummies: [], place };
  const unit = broken[1] === 'FUNCTION' ? 'function' : 'subroutine';
  return { kind: 'header', unit, name: { name: broken[2], place }, dummies: [], place };
}
