// Writes a batch's manifest and gallery from the records in its folder, whichever run or shard made them.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { Fault } from '../../common/diagnostic.js';
import { entryOf } from '../../node/file-finder.js';
import { attempt, makeFolder } from '../../node/files.js';
import { refuseToReplaceOthers, writePieces } from '../../node/output/marked-files.js';
import { scriptHash } from '../../node/script-hash.js';
import { galleryText } from '../../web/gallery/gallery.js';
import { PAGE_MARK } from '../../web/page.js';
import { GALLERY_NAME, MANIFEST_NAME, PAGES_MARK, PAGES_NAME } from '../names.js';
import { entriesIn, MANIFEST_MARK, manifestText, Totals, type Catalogue } from './catalogue.js';
import { galleryContents } from './gallery-contents.js';

const MOST_ATTEMPTS = 4;

/** Throws a Fault if publishing would destroy a file of the user's. */
export function checkPublishable(directory: string): void {
  const hint = 'move it, or choose another folder with -o';
  refuseToReplaceOthers(path.join(directory, MANIFEST_NAME), MANIFEST_MARK, hint);
  refuseToReplaceOthers(path.join(directory, GALLERY_NAME), PAGE_MARK, hint);
  const pages = path.join(directory, PAGES_NAME);
  if (entryOf(pages) && !entryOf(path.join(pages, PAGES_MARK)) && fs.readdirSync(pages).length > 0) {
    throw new Fault(`will not write in ${pages}: ghostf did not make it`, hint);
  }
}

export function makePagesFolder(directory: string): void {
  const mark = path.join(directory, PAGES_NAME, PAGES_MARK);
  makeFolder(path.dirname(mark));
  attempt('write', mark, () => fs.writeFileSync(mark, ''));
}

function digestOf(catalogue: Catalogue): string {
  const hash = createHash('sha256');
  for (const entry of entriesIn(catalogue)) hash.update(JSON.stringify(entry));
  return hash.digest('hex');
}

/**
 * Shards do not wait for each other. One that is overtaken while it writes would leave an
 * old account on top of a newer, so each looks again afterwards.
 */
export function publish(directory: string, catalogue: Catalogue, isShared: boolean): Totals {
  for (let attempts = 1; ; attempts++) {
    const totals = new Totals();
    const before = isShared ? digestOf(catalogue) : undefined;
    writePieces(path.join(directory, MANIFEST_NAME), manifestText(catalogue, totals));
    writePieces(path.join(directory, GALLERY_NAME), galleryText(galleryContents(catalogue), scriptHash));
    if (!isShared || attempts === MOST_ATTEMPTS || digestOf(catalogue) === before) return totals;
  }
}
