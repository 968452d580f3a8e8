import fs from 'node:fs';
import path from 'node:path';
import type { DeckFile } from '../../common/job.js';
import { enforce, LimitFault, type Limits } from '../../common/limits.js';
import { FileFault } from '../../deck/file-fault.js';
import { systemFault } from '../files.js';
import { readSome } from '../terminal/descriptors.js';

/** A whole file, which may be a pipe. One over the limit is refused before it can fill the memory. */
export function readFile(name: string, limits: Limits, limit: 'file-size' | 'tape' = 'file-size'): DeckFile {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(name, 'r');
    const found = fs.fstatSync(descriptor);
    enforce(limits, limit, found.size);
    if (found.isFile()) return { name, bytes: fs.readFileSync(descriptor) };
    const pieces: Buffer[] = [];
    for (let size = 0, piece; (piece = readSome(descriptor)).length > 0;) {
      enforce(limits, limit, (size += piece.length));
      pieces.push(Buffer.from(piece));
    }
    return { name, bytes: Buffer.concat(pieces) };
  } catch (error) {
    if (error instanceof LimitFault) throw new FileFault(name, error.message, error.hint, error.limit);
    throw systemFault(error, 'read', name);
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

function entryOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function spelling(file: string): string | undefined {
  if (entryOf(file) !== undefined) return file;
  const folder = path.dirname(file) === file ? undefined : spelling(path.dirname(file));
  if (folder === undefined) return undefined;
  const wanted = path.basename(file);
  const names = namesIn(folder);
  const name = names.find((it) => it === wanted) ?? names.find((it) => it.toLowerCase() === wanted.toLowerCase());
  return name === undefined ? undefined : path.join(folder, name);
}

/** The ordinary file at a path, whatever the case of its letters: a keypunch had only capitals. */
export function findFile(file: string): string | undefined {
  const found = spelling(file);
  return found !== undefined && entryOf(found)?.isFile() ? found : undefined;
}
