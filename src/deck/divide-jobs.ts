// Cuts a deck at its job cards, and deals the pieces out to jobs as source and data.
import { wholeCard, type Card } from '../common/card.js';
import { counted, diagnostic, type Report, type Severity } from '../common/diagnostic.js';
import { announcesOutput, isData, isFiller } from './interludes.js';
import {
  announcesData,
  cannotBeSource,
  hasJobCardForm,
  isBurroughsFileCard,
  jobCardsOf,
  systemsOf,
  type JobCard,
} from './job-cards.js';
import type { JobSystem } from './job-systems.js';
import type { DataStretch, Job } from './job.js';
import {
  divideAtLastEnd,
  isMereTrailer,
  opensWithProgram,
  resemblesFortran,
  withoutComments,
  type Interlude,
} from './last-end.js';
import { countStatements } from './layout.js';

/** A job card that changes what the cards after it are, with those cards. The deck's first section has no job card. */
interface Section {
  readonly opener?: JobCard & { readonly card: Card };
  readonly cards: Card[];
  system?: JobSystem;
}

interface OpenLink {
  readonly number: number;
  readonly card: Card;
  readonly source: Card[];
}

interface OpenJob {
  name?: string;
  system?: JobSystem;
  /** In a chained job, only what comes before the first link. */
  source: Card[];
  data?: Card[];
  hasMainProgram: boolean;
  links: OpenLink[];
  /** The link that source now goes to. */
  link?: OpenLink;
  interludes: Interlude[];
  hasSkippedPrelude?: boolean;
}

function emptyJob(): OpenJob {
  return { source: [], hasMainProgram: false, links: [], interludes: [] };
}

function sectionsOf(cards: readonly Card[], systems: readonly JobSystem[]): Section[] {
  let section: Section = { cards: [] };
  const sections = [section];
  const jobCards = jobCardsOf(cards, systems);
  for (const [index, card] of cards.entries()) {
    const jobCard = jobCards[index];
    if (jobCard === undefined) {
      section.cards.push(card);
      continue;
    }
    if (jobCard.meaning !== 'nothing' && jobCard.meaning !== 'substitute') {
      sections.push((section = { opener: { ...jobCard, card }, cards: [] }));
    }
    if (jobCard.meaning !== 'end-job') section.system ??= jobCard.system;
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
    const { opener, cards, system } = sections[index];
    const isStored = this.job.system?.storesRoutines && !this.job.hasMainProgram && this.job.data === undefined;
    if ((opener?.meaning === 'job' || opener?.meaning === 'end-job') && !isStored) {
      // WATFOR's $JOB may follow the JCL that called the compiler, and the JCL names the machine.
      const outer = this.hasSource() ? undefined : this.job.system;
      this.closeJob();
      Object.assign(this.job, { name: opener.operand, system: outer });
    }
    this.job.system ??= system;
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
      case 'directives':
        return;
      case 'chain':
        this.enterLink(Number(opener.operand), opener.card);
        return this.addSource(cards);
      case 'source':
        // The other systems let one job compile and run a second program. An Egdon job is one program.
        if (opener.system?.machine !== 'kdf9') this.partFromEarlierProgram(cards);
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
    if (this.hasSource() && opener?.system?.machine !== 'kdf9') return this.addData(cards);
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
    const { name, system, hasMainProgram, link } = this.job;
    if (!hasMainProgram || link || !divideAtLastEnd(cards, this.columns).hasMainProgram) return;
    this.closeJob();
    Object.assign(this.job, { name, system });
  }

  private hasSource(): boolean {
    return [this.job, ...this.job.links].some(({ source }) => source.length > 0);
  }

  private enterLink(number: number, card: Card): void {
    const { links } = this.job;
    this.job.link = links.find((link) => link.number === number);
    if (this.job.link === undefined) links.push((this.job.link = { number, card, source: [] }));
  }

  private addSource(cards: readonly Card[]): void {
    const { source, interludes, rest, hasMainProgram } = divideAtLastEnd(
      this.withoutLeadingJobCards(cards),
      this.columns,
    );
    for (const card of this.withoutUnknownJobCards(source)) (this.job.link ?? this.job).source.push(card);
    for (const interlude of interludes) this.job.interludes.push(interlude);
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

  /** The part of an interlude that is data. Each part gets a note. */
  private dataOf({ preamble, cards, followsMain }: Interlude, source: readonly Card[]): readonly Card[] {
    const { columns } = this;
    const output = preamble.slice(-3).some(announcesOutput)
      ? 0
      : cards.findIndex((card) => isFiller(card, columns) && announcesOutput(card));
    const before = output < 0 ? cards : withoutComments(cards.slice(0, output), columns).cards;
    const data = isData(before, source, followsMain) ? before : [];
    const firstPunched = (some: readonly Card[]): Card => some.find(({ text }) => text.trim() !== '') ?? some[0];
    if (data.length > 0) {
      const message = `took ${counted(data.length, 'card')} from here as data, outside any program unit`;
      this.say('note', firstPunched(data), message, '--data gives other cards');
    }
    const skipped = data.length === 0 ? cards : output < 0 ? [] : cards.slice(output);
    this.skip(
      skipped,
      'note',
      firstPunched(skipped),
      'from here, outside any program unit, as neither FORTRAN nor data',
    );
    return data;
  }

  private dataAmong(source: readonly Card[]): Pick<Job, 'data' | 'dataStretches'> {
    const { interludes, data } = this.job;
    const stretches: DataStretch[] = [];
    for (const interlude of interludes) {
      const cards = interlude.after ? this.dataOf(interlude, source) : [];
      if (interlude.after && cards.length > 0) stretches.push({ after: interlude.after, cards });
    }
    // Data in front of the program are a last resort.
    const opening = interludes.filter(({ after }) => after === undefined);
    const readers = data === undefined && stretches.length === 0 ? source : [];
    const inFront = opening.flatMap((interlude) => this.dataOf(interlude, readers));
    if (stretches.length === 0) return { data: inFront.length > 0 ? inFront : data };
    // A file that has comments around its other data has them around the last as well.
    const last = withoutComments(data ?? [], this.columns).cards;
    if (last.length > 0) stretches.push({ after: source[source.length - 1], cards: last });
    return { data: stretches.flatMap(({ cards }) => cards), dataStretches: stretches };
  }

  private closeJob(): void {
    const { name, source: shared, data, system } = this.job;
    const own = this.job.links.filter((link) => link.source.length > 0);
    const links = own.map((link) => ({ ...link, source: shared.concat(link.source) }));
    const source = links.at(0)?.source ?? shared;
    if (source.length > 0) {
      this.jobs.push({
        name,
        source,
        ...this.dataAmong(shared.concat(own.flatMap((link) => link.source))),
        links: links.length > 1 ? links : undefined,
        machine: system?.machine,
        systemUnits: system?.units,
      });
    } else if (data !== undefined)
      this.skip(data, 'warning', data[0], 'of data from here, in a job that has no program');
    this.job = emptyJob();
  }
}

export function divideJobs(cards: readonly Card[], columns: number, report: Report): Job[] {
  const systems = systemsOf(cards);
  return new Dealer(systems, columns, report).deal(sectionsOf(cards, systems));
}
