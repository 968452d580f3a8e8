import { STATEMENT_COLUMNS, wholeCard, type Card } from '../common/card.js';
import { counted, diagnostic, type Report } from '../common/diagnostic.js';
import type { DeckFile } from '../common/host.js';
import { enforce } from '../common/limits.js';
import { withoutDirectives } from './directives.js';
import { divideJobs } from './divide-jobs.js';
import { FileFault } from './file-fault.js';
import { withoutIftran } from './iftran/iftran.js';
import { isBurroughsFileCard } from './job-cards.js';
import type { DataStretch, Job } from './job.js';
import { resemblesFortran } from './last-end.js';
import { mayRead } from './layout.js';
import { mendBlanks, mendMinusSigns, mendPunctuation } from './mend.js';
import { preprocessed } from './preprocessor/preprocess.js';
import { readCards, type DeckOptions } from './read-cards.js';
import { restored } from './saved-forms/restore.js';
import { checkSequence } from './sequence.js';
import { withSubstitutions, type DeckHost } from './substitute.js';

export { DECK_FORMATS, readCards, type DeckFormat, type DeckOptions } from './read-cards.js';

function jobsOf(file: DeckFile, options: DeckOptions, host: DeckHost): Job[] {
  const { columns = STATEMENT_COLUMNS, limits } = options;
  const { report } = host;
  const own = restored(mendBlanks(readCards(file, options, report), report), columns, report);
  const plain = withoutIftran(own, options, columns, host);
  const statements = withoutDirectives(preprocessed(plain, options, columns, host), report);
  const cards = mendBlanks(withSubstitutions(statements, options, host), report);
  const listing = own.concat(cards.filter((card) => card.file !== file.name));
  const jobs = divideJobs(cards, columns, report);
  if (jobs.length > 0 && !jobs.some((job) => resemblesFortran(job.source))) {
    const hint =
      options.deckFormat === undefined ? 'if it holds data cards, give it with --data' : 'is the --deck-format right?';
    throw new FileFault(file.name, 'not a deck: the file does not read as FORTRAN', hint);
  }
  const isBurroughs = cards.some(isBurroughsFileCard);
  return jobs.map((job) => {
    for (const { source } of job.links ?? [job]) {
      enforce(limits, 'cards', source.length, wholeCard(source[Math.min(limits.cards, source.length - 1)]));
      if (columns <= STATEMENT_COLUMNS) checkSequence(source, report);
    }
    return { ...mendedJob(job, (whole) => mendPunctuation(whole, columns, isBurroughs, report)), listing };
  });
}

/** Mends all the links of a job as one, and puts each mended card wherever the job has the old one. */
function mendedJob(job: Job, mend: (job: Job) => Job): Job {
  const source = job.links ? [...new Set(job.links.flatMap((link) => link.source))] : job.source;
  const mended = mend({ ...job, source });
  if (!job.links && !job.dataStretches) return mended;
  const after = mended.source.concat(mended.data ?? []);
  const changes = new Map(source.concat(job.data ?? []).map((card, index) => [card, after[index]]));
  const changed = (card: Card): Card => changes.get(card) ?? card;
  return {
    ...mended,
    source: job.source.map(changed),
    links: job.links?.map((link) => ({ ...link, source: link.source.map(changed) })),
    dataStretches: job.dataStretches?.map(({ after, cards }) => ({ after: changed(after), cards: cards.map(changed) })),
  };
}

function stretchesOf({ dataStretches, data, source }: Job): readonly DataStretch[] {
  return dataStretches ?? (data ? [{ after: source[source.length - 1], cards: data }] : []);
}

function joined(parts: readonly Job[]): Job {
  const data = parts.flatMap((part) => part.data ?? []);
  const chained = parts.find((part) => part.links);
  return {
    name: parts.find((part) => part.name !== undefined)?.name,
    machine: parts.find((part) => part.machine !== undefined)?.machine,
    systemUnits: parts.find((part) => part.systemUnits)?.systemUnits,
    source: parts.flatMap((part) => part.source),
    data: data.length > 0 ? data : undefined,
    dataStretches: parts.some((part) => part.dataStretches) ? parts.flatMap(stretchesOf) : undefined,
    // The routines of the other files are there for every link.
    links: chained?.links?.map((link) => ({
      ...link,
      source: parts.flatMap((part) => (part === chained ? link : part).source),
    })),
    listing: parts.flatMap((part) => part.listing ?? []),
  };
}

/** Such cards are more often junk, or statements on the wrong side of the END, than data. */
function noteUnreadData({ source, links = [], data = [] }: Job, report: Report): void {
  const punched = data.filter((card) => card.text.trim() !== '');
  if (punched.length === 0 || mayRead(source) || links.some((link) => mayRead(link.source))) return;
  const message = `the program has no READ for the ${counted(punched.length, 'card')} from here, taken as its data`;
  report(diagnostic('note', wholeCard(punched[0]), message, 'what follows the last END is not run'));
}

/** The jobs of a deck, of which there is at least one. Several files make one program: each job gets them all. */
export function readJobs(files: readonly DeckFile[], options: DeckOptions, host: DeckHost): Job[] {
  const decks = files.map((file) => jobsOf(file, options, host));
  if (decks.every((jobs) => jobs.length === 0)) {
    const isEmpty = files.every((file) => file.bytes.length === 0);
    throw new FileFault(files[0]?.name, `not a deck: the file ${isEmpty ? 'is empty' : 'holds no FORTRAN statements'}`);
  }
  const [stream, another] = decks.filter((jobs) => jobs.length > 1);
  if (another !== undefined) {
    const [first, second] = [stream, another].map((jobs) => files[decks.indexOf(jobs)].name);
    throw new FileFault(second, `this file and ${first} both hold several jobs`, 'run them one at a time');
  }
  const parts = stream?.map((job) => decks.flatMap((jobs) => (jobs === stream ? [job] : jobs))) ?? [decks.flat()];
  const jobs = parts.map(joined);
  for (const job of jobs) noteUnreadData(job, host.report);
  return jobs;
}

/** The cards of a file that holds only data. */
export function readData(file: DeckFile, options: DeckOptions, report: Report): Card[] {
  return [...mendMinusSigns(mendBlanks(readCards(file, options, report), report), report)];
}
