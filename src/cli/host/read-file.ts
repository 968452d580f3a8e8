import fs from 'node:fs';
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
