// File names from before UTF-8. Node takes a name to be UTF-8, and so cannot reach such a file by any string.
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';

/** A name's bytes as text: UTF-8 if they are that, and otherwise Latin-1. */
export function decodedName(bytes: Buffer): string {
  return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
}

/**
 * What to give the system for a path. One that is not there as it stands is sought among the names as `decodedName`
 * gives them, and as Node gives them on the command line, with U+FFFD for each byte that it could not read.
 */
export function systemPath(file: string): string | Buffer {
  if (!/[\x80-\xff\uFFFD]/.test(file) || fs.existsSync(file)) return file;
  const folder = Buffer.from(systemPath(path.dirname(file)));
  const wanted = path.basename(file);
  try {
    const name = fs
      .readdirSync(folder, 'buffer')
      .find((bytes) => decodedName(bytes) === wanted || bytes.toString() === wanted);
    return Buffer.concat([folder, Buffer.from(path.sep), name ?? Buffer.from(wanted)]);
  } catch {
    return file;
  }
}

/** A folder's entries, under names that `systemPath` can find again. */
export function entriesOf(folder: string): fs.Dirent[] {
  const place = systemPath(folder);
  const entries = fs.readdirSync(place, { withFileTypes: true });
  if (!entries.some(({ name }) => name.includes('\uFFFD'))) return entries;
  const raw = fs.readdirSync(place, { withFileTypes: true, encoding: 'buffer' as BufferEncoding });
  return raw.map((entry) => Object.assign(entry, { name: decodedName(entry.name as unknown as Buffer) }));
}
