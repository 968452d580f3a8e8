// Cuts a deck at its job cards, and deals the pieces out to jobs as source and data.
import { wholeCard, type Card } from '../common/card.js';
import { counted, diagnostic, type Report, type Severity } from '../common/diagnostic.js';
import type { MachineName } from '../machine/machine.js';
import {
  announcesData,
  cannotBeSource,
  hasJobCardForm,
  isBurroughsFileCard,
  jobCardOf,
  systemsOf,
  type JobCard,
  type JobSystem,
} from './job-cards.js';
import type { Job } from './job.js';
import { divideAtLastEnd, isMereTrailer, opensWithProgram, resemblesFortran } from './last-end.js';
import { countStatements } from './layout.js';

/** A job card that changes what the cards after it are, with those cards. The deck's first section has no job card. */
interface Section {
  readonly opener?: JobCard & { readonly card: Card };
  readonly cards: Card[];
  machine?: MachineName;
}

interface OpenJob {
  name?: string;
  machine?: MachineName;
  source: Card[];
  data?: Card[];
  hasMainProgram: boolean;
  /** The number on the first *CHAIN card, whose link is the one to run. */
  link?: string;
  isInLaterLink: boolean;
  hasSkippedPrelude?: boolean;
}

function emptyJob(): OpenJob {
  return { source: [], hasMainProgram: false, isInLaterLink: false };
}

function sectionsOf(cards: readonly Card[], systems: readonly JobSystem[]): Section[] {
  let section: Section = { cards: [] };
  const sections = [section];
  for (const card of cards) {
    const jobCard = jobCardOf(card, systems);
    if (jobCard === undefined) {
      section.cards.push(card);
      continue;
    }
    if (jobCard.meaning !== 'nothing' && jobCard.meaning !== 'substitute') {
      sections.push((section = { opener: { ...jobCard, card }, cards: [] }));
    }
    if (jobCard.meaning !== 'end-job') section.machine ??= jobCard.machine;
  }
  return sections;
}

class Dealer {
  private readonly jobs: Job[] = [];
  private job = emptyJob();

  constructor(
    private readonly systems: readonly JobSystem[],
    private readonly columns: number,
    private readonly report: Report,
  ) {}

  deal(sections: readonly Section[]): Job[] {
    for (const index of sections.keys()) this.take(sections, index);
    this.closeJob();
    return this.jobs;
  }

  private take(sections: readonly Section[], index: number): void {
    const { opener, cards, machine } = sections[index];
    if (opener?.meaning === 'job' || opener?.meaning === 'end-job') {
      // WATFOR's $JOB may follow the JCL that called the compiler, and the JCL names the machine.
      const outer = this.job.source.length === 0 ? this.job.machine : undefined;
      this.closeJob();
      Object.assign(this.job, { name: opener.operand, machine: outer });
    }
    this.job.machine ??= machine;
    switch (opener?.meaning) {
      case 'data':
        return this.addData(cards);
      case 'prelude':
        return this.addPrelude(cards, opener.card, sections.slice(index + 1));
      case 'predata':
        return this.job.hasSkippedPrelude
          ? this.skip(cards, 'note', opener.card, 'of data for the prelude')
          : this.addData(cards);
      case 'foreign':
        return this.skip(cards, 'warning', opener.card, 'after this job card, as neither FORTRAN nor data for unit 5');
      case 'chain':
        this.enterLink(opener.operand ?? '', opener.card);
        return this.addSource(cards);
      case 'source':
        // The other systems let one job compile and run a second program. An Egdon job is one program.
        if (opener.machine !== 'kdf9') this.partFromEarlierProgram(cards);
        return this.addSource(cards);
      default:
        return this.addUnannounced(cards, opener, sections.at(index + 1)?.opener);
    }
  }

  private addUnannounced(cards: Card[], opener: Section['opener'], next: Section['opener']): void {
    const ordinary = cards.filter((card) => !hasJobCardForm(card, this.systems));
    if (isMereTrailer(ordinary, this.columns)) return void this.withoutUnknownJobCards(cards);
    if (opensWithProgram(ordinary, this.columns)) {
      this.partFromEarlierProgram(ordinary);
      return this.addSource(cards);
    }
    if (this.job.source.length > 0 && !opener?.card.text.startsWith('*')) return this.addData(cards);
    // A label in front of a job, such as PROGRAM FROM BOX 12, may well read as a statement.
    const isLabel = next?.meaning === 'job' && countStatements(ordinary.map(({ text }) => text)) < 2;
    const isStray = next === undefined ? opener?.meaning === 'end-job' : isLabel || !resemblesFortran(ordinary);
    if (!isStray) return this.addSource(cards);
    this.skip(cards, 'note', cards[0], 'from here, outside any program');
  }

  /** How a prelude handed its results on is not known, so one that rivals the main program is left out. */
  private addPrelude(cards: readonly Card[], opener: Card, later: readonly Section[]): void {
    const hasMain = (some: readonly Card[]): boolean => divideAtLastEnd(some, this.columns).hasMainProgram;
    const end = later.findIndex((section) => ['job', 'end-job'].includes(section.opener?.meaning ?? ''));
    const rest = (end < 0 ? later : later.slice(0, end)).filter((section) =>
      ['source', 'chain'].includes(section.opener?.meaning ?? ''),
    );
    const isRivalled = this.job.hasMainProgram || rest.some((section) => hasMain(section.cards));
    if (!isRivalled || !hasMain(cards)) return this.addSource(cards);
    this.job.hasSkippedPrelude = true;
    this.skip(cards, 'warning', opener, 'of the prelude, which is a program of its own and is not run');
  }

  /** A second main program begins a job of its own. */
  private partFromEarlierProgram(cards: readonly Card[]): void {
    const { name, machine, hasMainProgram, isInLaterLink } = this.job;
    if (!hasMainProgram || isInLaterLink || !divideAtLastEnd(cards, this.columns).hasMainProgram) return;
    this.closeJob();
    Object.assign(this.job, { name, machine });
  }

  private enterLink(link: string, card: Card): void {
    this.job.link ??= link;
    this.job.isInLaterLink = link !== this.job.link;
    if (!this.job.isInLaterLink) return;
    const message = `chain ${link} is not run: only chain ${this.job.link}, the first of this job, is`;
    this.say('warning', card, message, 'to run another link, make it a job of its own');
  }

  private addSource(cards: readonly Card[]): void {
    if (this.job.isInLaterLink) return;
    const { source, rest, hasMainProgram } = divideAtLastEnd(this.withoutLeadingJobCards(cards), this.columns);
    for (const card of this.withoutUnknownJobCards(source)) this.job.source.push(card);
    this.job.hasMainProgram ||= hasMainProgram;
    const first = rest.findIndex((card) => card.text.trim() !== '');
    if (first >= 0 && announcesData(rest[first])) return this.addData(rest.slice(first + 1));
    const data = this.withoutLeadingJobCards(rest);
    if (!isMereTrailer(data, this.columns)) this.addData(data);
  }

  private addData(cards: readonly Card[]): void {
    const isTerminated = cards.length > 0 && /^\/\*\s*$/.test(cards[cards.length - 1].text);
    const data = isTerminated ? cards.slice(0, -1) : cards;
    for (const card of data) (this.job.data ??= []).push(card);
  }

  private isUnknownJobCard(card: Card): boolean {
    return cannotBeSource(card) || hasJobCardForm(card, this.systems);
  }

  private withoutUnknownJobCards(cards: readonly Card[]): Card[] {
    return cards.filter((card) => {
      if (!this.isUnknownJobCard(card)) return true;
      if (isBurroughsFileCard(card)) this.say('note', card, 'this FILE card is skipped', '--unit attaches a file');
      else this.say('note', card, 'this job card is not known, and is skipped');
      return false;
    });
  }

  private withoutLeadingJobCards(cards: readonly Card[]): readonly Card[] {
    const first = cards.findIndex((card) => !hasJobCardForm(card, this.systems) && !isBurroughsFileCard(card));
    const count = first < 0 ? cards.length : first;
    return this.withoutUnknownJobCards(cards.slice(0, count)).concat(cards.slice(count));
  }

  private skip(cards: readonly Card[], severity: Severity, at: Card, which: string): void {
    if (cards.length > 0) this.say(severity, at, `skipped ${counted(cards.length, 'card')} ${which}`);
  }

  private say(severity: Severity, card: Card, message: string, hint?: string): void {
    this.report(diagnostic(severity, wholeCard(card), message, hint));
  }

  private closeJob(): void {
    const { name, source, data, machine } = this.job;
    if (source.length > 0) this.jobs.push({ name, source, data, machine });
    else if (data !== undefined) this.skip(data, 'warning', data[0], 'of data from here, in a job that has no program');
    this.job = emptyJob();
  }
}

export function divideJobs(cards: readonly Card[], columns: number, report: Report): Job[] {
  const systems = systemsOf(cards);
  return new Dealer(systems, columns, report).deal(sectionsOf(cards, systems));
}
