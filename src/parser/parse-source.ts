import { wholeCard, type Card } from '../common/card.js';
import { diagnostic, Fault, type Report } from '../common/diagnostic.js';
import { enforce } from '../common/limits.js';
import type { UnitStage } from '../lexer/classify.js';
import { joinCards, type CardLayout } from '../lexer/join-cards.js';
import { StatementReader } from './parse-statement.js';
import { StructureGatherer } from './structures.js';
import type { Header, Identifier, LabelledStatement, OverlayLevels, Statement, UnitSyntax } from './syntax.js';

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

/** The statements with which a unit's work usually begins. */
const SIGNS_OF_BODY: readonly Statement['kind'][] = ['assignment', 'call', 'do', 'transfer', 'logicalIf', 'blockIf'];

class UnitGatherer {
  readonly units: UnitSyntax[] = [];
  firstInclude?: Statement;
  private open?: { header: Header; body: LabelledStatement[] };
  private cardCount = 0;
  private stage: UnitStage = 'start';
  /** What an OVERLAY card has said of the PROGRAM that follows it. */
  private overlay?: OverlayLevels;
  private structures: StructureGatherer;
  private readonly declared = new Set<string>();

  constructor(
    private readonly options: SourceOptions,
    private readonly report: Report,
  ) {
    this.structures = new StructureGatherer(report);
  }

  add(cards: readonly Card[], depth: number): void {
    const { limits } = this.options;
    const firstTooMany = cards.at(Math.max(0, limits.cards - this.cardCount));
    this.cardCount += cards.length;
    enforce(limits, 'cards', this.cardCount, firstTooMany && wholeCard(firstTooMany));
    for (const source of joinCards(cards, this.options, this.report)) {
      const known = { declared: this.declared, fields: this.structures.fields };
      new StatementReader(source, limits, known).read(this.stage, this.report).forEach((statement, index) => {
        if (statement.kind === 'include') this.include(statement, depth + 1);
        else if (statement.kind === 'overlay') this.overlay = statement.levels;
        else {
          const [label, { mode }] = [index === 0 ? source.label : undefined, source.cards[0]];
          for (const whole of this.structures.take(statement)) this.take({ label, mode, statement: whole });
        }
      });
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
      this.open = { header: this.overlaid(statement), body: [] };
      this.stage = 'declarations';
      return;
    }
    // Decks that were joined often have an END to spare.
    if (statement.kind === 'end' && this.open === undefined && this.units.length > 0) return;
    this.open ??= { header: impliedHeader(statement), body: [] };
    this.open.body.push(labelled);
    for (const { name } of formatHoldersIn(statement)) this.declared.add(name);
    if (this.stage !== 'body') this.stage = SIGNS_OF_BODY.includes(statement.kind) ? 'body' : 'declarations';
    if (statement.kind !== 'end') return;
    this.units.push(this.open);
    this.open = undefined;
    this.stage = 'start';
    this.declared.clear();
    this.structures = new StructureGatherer(this.report);
  }

  /** The overlay (0,0) is the main program. Any other is run by CALL OVERLAY, and comes back. */
  private overlaid(header: Header): Header {
    const { overlay } = this;
    if (header.unit !== 'program' || !overlay?.some((level) => level > 0)) return header;
    this.overlay = undefined;
    return { ...header, unit: 'subroutine', overlay };
  }
}

/** The names that a statement makes able to hold a format. */
function formatHoldersIn(statement: Statement): readonly Identifier[] {
  if (statement.kind === 'assign') return [statement.variable];
  if (statement.kind === 'common')
    return statement.groups.flatMap(({ members }) => members.filter(({ dimensions }) => dimensions));
  if (statement.kind !== 'type' && statement.kind !== 'dimension') return [];
  const isText = statement.kind === 'type' && statement.type.name === 'CHARACTER';
  return statement.declarators.filter(({ dimensions }) => isText || dimensions);
}

/** The links of a chained job as one program, in which each unit knows its link. */
export function linkedSyntax(links: readonly (SourceSyntax & { readonly number: number })[]): SourceSyntax {
  return {
    units: links.flatMap(({ units, number }) => units.map((unit) => ({ ...unit, link: number }))),
    firstInclude: links.find(({ firstInclude }) => firstInclude)?.firstInclude,
  };
}

/** A unit with no header is the main program, unless it is the header that could not be read. */
function impliedHeader(first: Statement): Header {
  const { place } = first;
  const broken = first.kind === 'invalid' ? /^[A-Z*\d]*?(SUBROUTINE|FUNCTION)([A-Z][A-Z\d]*)/.exec(first.text) : null;
  if (!broken) return { kind: 'header', unit: 'program', dummies: [], place };
  const unit = broken[1] === 'FUNCTION' ? 'function' : 'subroutine';
  return { kind: 'header', unit, name: { name: broken[2], place }, dummies: [], place };
}
