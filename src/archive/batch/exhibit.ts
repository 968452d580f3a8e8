// Makes a deck's pages for the gallery, and gathers the words that a search is to find it by.
import path from 'node:path';
import { bytesOf } from '../../common/bytes.js';
import { STATEMENT_COLUMNS } from '../../common/card.js';
import type { Frame } from '../../devices/frame.js';
import { strokesOf } from '../../devices/strokes.js';
import { FORMATS } from '../../devices/writers/formats.js';
import type { ListedCard } from '../../devices/writers/html-contents.js';
import type { Reel, RunDetails, WriterSettings } from '../../devices/writers/writer.js';
import { printerPages } from '../../drawing/listing.js';
import { createWhole, makeFolder, writeWhole } from '../../node/files.js';
import { usualName } from '../../node/output/picture-names.js';
import { writerServices } from '../../node/output/writer-services.js';
import { listingPreview } from '../../web/gallery/listing-preview.js';
import { searchWords } from '../../web/gallery/search-words.js';
import { GALLERY_NAME } from '../names.js';
import type { Exhibit } from './record.js';

export const LISTING_PREVIEW = 'listing.svg';
/** Enough for a long manual in comments. A gallery holds every deck's. */
const MOST_CHARACTERS = 20_000;
const LONGEST_SUMMARY = 140;
/** A program that only tries the pen, or finds the paper's edge, leaves fewer points than this. */
const FEWEST_POINTS = 12;

function commentOn({ text, role }: ListedCard): string | undefined {
  return role === undefined && /^[Cc*!]/.test(text) ? text.slice(1, STATEMENT_COLUMNS) : undefined;
}

export class ExhibitMaker {
  private readonly pages: string[] = [];
  private readonly words = new Set<string>();
  private characters = 0;
  private summary = '';
  private preview?: string;
  private cover?: Exhibit['cover'];
  private jobsDone = 0;

  constructor(
    private readonly name: string,
    private readonly directory: string,
    private readonly settings: WriterSettings,
  ) {}

  see(frame: Frame): void {
    for (const mark of frame.marks) if (mark.kind === 'text') this.note(mark.text);
    if (this.cover === undefined && frame.marks.flatMap(strokesOf).flat().length >= FEWEST_POINTS)
      this.cover = { job: this.jobsDone + 1, stem: path.parse(usualName(frame.device, 'png', frame.frame)).name };
  }

  async addJob(reels: readonly Reel[], details: RunDetails, job: number): Promise<void> {
    this.jobsDone = job;
    const ownFile = details.cards.at(0)?.file;
    const comments = details.cards.flatMap((card) => (card.file === ownFile ? (commentOn(card) ?? []) : []));
    for (const comment of comments) this.note(comment);
    const sentence = comments.find((comment) => /\p{L}{3}.*\s.*\p{L}{3}/u.test(comment));
    this.summary ||= (sentence ?? '')
      .replace(/^[\s*=#-]+|^[Cc]+\s|[\s*=#-]+$/g, '')
      .replace(/\s+/g, ' ')
      .slice(0, LONGEST_SUMMARY);
    const [firstPage] = this.preview === undefined ? printerPages(details.printer) : [];
    if (firstPage !== undefined) this.preview = listingPreview(firstPage);

    const page = job === 1 ? 'index.html' : `job-${job}.html`;
    const writer = await (
      await FORMATS.html()
    )({ ...this.settings, title: job === 1 ? this.name : `${this.name}, job ${job}` }, writerServices(this.directory));
    if (writer.fileFor !== 'run') return;
    makeFolder(this.directory);
    const file = createWhole(path.join(this.directory, page));
    try {
      const catalogueLink = `${'../'.repeat(this.name.split('/').length + 1)}${GALLERY_NAME}`;
      await writer.write(reels, { ...details, catalogueLink }, (contents) => file.write(bytesOf(contents)));
      file.close();
    } finally {
      file.discard();
    }
    this.pages.push(page);
  }

  finish(hasFrames: boolean): Exhibit {
    const { pages, summary, preview, cover } = this;
    const showsListing = !hasFrames && preview !== undefined;
    if (showsListing) writeWhole(path.join(this.directory, LISTING_PREVIEW), preview);
    return {
      pages: showsListing ? [...pages, LISTING_PREVIEW] : pages,
      summary,
      words: [...this.words].join(' '),
      cover,
    };
  }

  private note(text: string): void {
    for (const word of this.characters < MOST_CHARACTERS ? searchWords(text) : []) {
      if (!this.words.has(word)) this.characters += word.length + 1;
      this.words.add(word);
    }
  }
}
