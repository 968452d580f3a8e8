// Writes a batch's manifest and gallery from the records in its folder, whichever run or shard made them.
import { createHash } from 'node:crypto';
import path from 'node:path';
import { refuseToReplaceOthers, writePieces } from '../../node/output/marked-files.js';
import { scriptHash } from '../../node/script-hash.js';
import { PAGE_MARK } from '../../web/page.js';
import { MANIFEST_MARK, manifestText, Totals, type Catalogue } from './catalogue.js';
import { GALLERY_SCRIPT, galleryText } from './gallery.js';

export const MANIFEST_NAME = 'manifest.json';
export const GALLERY_NAME = 'index.html';
const MOST_ATTEMPTS = 4;

/** Throws a Fault if publishing would destroy a file of the user's. */
export function checkPublishable(directory: string): void {
  const hint = 'move it, or choose another folder with -o';
  refuseToReplaceOthers(path.join(directory, MANIFEST_NAME), MANIFEST_MARK, hint);
  refuseToReplaceOthers(path.join(directory, GALLERY_NAME), PAGE_MARK, hint);
}

function digestOf(catalogue: Catalogue): string {
  const hash = createHash('sha256');
  for (const entry of catalogue.entries()) hash.update(JSON.stringify(entry));
  return hash.digest('hex');
}

/**
 * Shards take no lock, which a shared file system may not honour. One that is overtaken while it writes would leave an
 * old account on top of a newer, so each looks again afterwards.
 */
export function publish(directory: string, catalogue: Catalogue, isShared: boolean): Totals {
  for (let attempts = 1; ; attempts++) {
    const totals = new Totals();
    const before = isShared ? digestOf(catalogue) : undefined;
    writePieces(path.join(directory, MANIFEST_NAME), manifestText(catalogue, totals));
    writePieces(path.join(directory, GALLERY_NAME), galleryText(catalogue, scriptHash(GALLERY_SCRIPT)));
    if (!isShared || attempts === MOST_ATTEMPTS || digestOf(catalogue) === before) return totals;
  }
}
