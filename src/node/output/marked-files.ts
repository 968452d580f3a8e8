// Manifests, pages and baselines: written whole, and never over a file of the user's.
import fs from 'node:fs';
import path from 'node:path';
import { Fault } from '../../common/diagnostic.js';
import { TextBuffer } from '../../common/text-buffer.js';
import { attempt, createWhole, makeFolder } from '../files.js';

/** Whether a file opens with the mark that ghostf gives its kind, whatever has become of its line ends. */
export function bearsMark(file: string, mark: string): boolean {
  return attempt('read', file, () => {
    if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
    const [descriptor, opening] = [fs.openSync(file, 'r'), Buffer.alloc(4 * mark.length)];
    try {
      const text = opening.toString('utf8', 0, fs.readSync(descriptor, opening));
      return text.replace(/\s/g, '').startsWith(mark.replace(/\s/g, ''));
    } finally {
      fs.closeSync(descriptor);
    }
  });
}

export function refuseToReplaceOthers(file: string, mark: string, hint: string): void {
  if (!fs.existsSync(file) || bearsMark(file, mark) || fs.statSync(file).size === 0) return;
  throw new Fault(`will not replace ${file}: ghostf did not write it`, hint);
}

export function writePieces(file: string, pieces: Iterable<string>): void {
  makeFolder(path.dirname(file));
  const writer = createWhole(file);
  try {
    const buffer = new TextBuffer((text) => writer.write(Buffer.from(text)));
    for (const piece of pieces) buffer.add(piece);
    buffer.flush();
    writer.close();
  } finally {
    writer.discard();
  }
}
