// From the files that the user named to jobs, each with its data cards.
import path from 'node:path';
import type { Card } from '../../common/card.js';
import { diagnostic, Fault, type Report } from '../../common/diagnostic.js';
import type { Host } from '../../common/host.js';
import { limitsWith, type Limits } from '../../common/limits.js';
import type { Job } from '../../deck/job.js';
import type { DeckFormat } from '../../deck/read-cards.js';
import { readData, readJobs } from '../../deck/read-deck.js';
import { programsOf } from '../../run/linking/programs.js';
import type { Settings } from '../../run/settings.js';
import { FileFinder } from '../file-finder.js';
import { readFile } from '../files.js';
import { realPath, Sandbox, type Permissions } from '../sandbox.js';

/** Plain data, so that it can be sent to a worker or kept in a manifest. */
export interface FileRunOptions extends Permissions {
  readonly settings: Settings;
  readonly deckFormat?: DeckFormat;
  /** Files and folders in which to look for the routines that a program lacks. */
  readonly libraries?: readonly string[];
  /** The file of data cards, or `-` for standard input. */
  readonly data?: string;
  /** The file attached to each unit. */
  readonly units?: Readonly<Record<number, string>>;
}

export class DeckOnDisk {
  readonly limits: Limits;
  readonly sandbox: Sandbox;
  private readonly dataRead = new Map<string, Card[]>();

  constructor(
    readonly files: readonly string[],
    private readonly options: FileRunOptions,
    private readonly finder = new FileFinder(),
  ) {
    this.limits = limitsWith(options.settings.limits);
    this.sandbox = new Sandbox(files, options);
  }

  readonly includedFile: Host['includedFile'] = (name, includer) => {
    const found = this.sandbox.findInput(name, includer);
    const refuse = (): never => {
      throw new Fault(`${name} is included, and can only be read`);
    };
    return {
      name: found ?? name,
      read: () => (found === undefined ? undefined : readFile(found, this.limits).bytes),
      create: refuse,
      remove: refuse,
    };
  };

  /** A job for each main program, with its own data cards only. Throws a Fault. */
  readJobs(report: Report, keepsUnused = false): Job[] {
    const { deckFormat, settings } = this.options;
    const contents = this.files.map((file) => readFile(file, this.limits));
    const options = { deckFormat, columns: settings.columns, limits: this.limits };
    const host = { report, includedFile: this.includedFile };
    return programsOf(readJobs(contents, options, host), settings, host, keepsUnused);
  }

  /** The job with the cards that unit 5 is to read, or with none if it is to read standard input. */
  withData(job: Job, report: Report): Job {
    const { data } = this.options;
    if (data !== undefined) return { ...job, data: data === '-' ? undefined : this.cardsOf(data, report) };
    const beside = this.dataBeside();
    if (beside === undefined) return job;
    if (job.data === undefined) return { ...job, data: this.cardsOf(beside, report) };
    const hint = `to read it instead, use --data ${beside}`;
    report(diagnostic('note', beside, 'this file is not read, since the deck has data cards of its own', hint));
    return job;
  }

  /** Every job of a deck gets the same cards, and a pipe can be read only once. */
  private cardsOf(file: string, report: Report): Card[] {
    const cards = this.dataRead.get(file) ?? readData(readFile(file, this.limits), { limits: this.limits }, report);
    this.dataRead.set(file, cards);
    this.sandbox.sought.add(file);
    return cards;
  }

  private dataBeside(): string | undefined {
    for (const file of this.files) {
      const { dir, name } = path.parse(file);
      const wanted = path.join(dir, `${name}.dat`);
      this.sandbox.sought.add(wanted);
      const found = this.finder.find(wanted);
      const taken = [...this.files, ...Object.values(this.options.units ?? {})];
      if (found !== undefined && !taken.some((other) => realPath(other) === realPath(found))) return found;
    }
    return undefined;
  }
}
