import type { Severity } from '../../common/diagnostic.js';

/** Says something about the file being read, or about one of its cards (counted from 1). */
export type Remark = (severity: Severity, message: string, hint?: string, line?: number) => void;

/** One way of storing cards in a file. */
export interface StorageFormat {
  recognises(bytes: Uint8Array): boolean;
  /** The text of each card. Throws a Fault if the bytes cannot be in this format. */
  read(bytes: Uint8Array, remark: Remark): string[];
}

// Every format spells its separators as SIMH's text decks do.
export const END_OF_RECORD = '~eor';
export const END_OF_FILE = '~eof';
export const END_OF_INFORMATION = '~eoi';

export function isSeparator(text: string): boolean {
  return text.startsWith('~') && /^~(eo[rfi])?\s*$/i.test(text);
}

/** Finding one shows that a file has been cut into cards at the right places. */
export function isEndCard(text: string): boolean {
  return /^[ \d]{6,}END\b/i.test(text);
}

const SAMPLE_BYTES = 4096;

/** The fraction of the file's opening bytes that pass a test. */
export function shareOf(bytes: Uint8Array, test: (byte: number, offset: number) => boolean): number {
  const size = Math.min(bytes.length, SAMPLE_BYTES);
  let passed = 0;
  for (let offset = 0; offset < size; offset++) if (test(bytes[offset], offset)) passed++;
  return size === 0 ? 0 : passed / size;
}

/** Whether the file opens with these bytes, given as characters. */
export function opensWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, offset) => bytes[offset] === character.charCodeAt(0));
}

export function piecesOf(bytes: Uint8Array, size: number): Uint8Array[] {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );
}

/** Cuts a file into cards of one size, and warns if it stops in the middle of one. */
export function fixedRecords(bytes: Uint8Array, size: number, remark: Remark): Uint8Array[] {
  const records = piecesOf(bytes, size);
  const remainder = bytes.length % size;
  if (remainder > 0) {
    const message = `the last card has only ${remainder} of its ${size} bytes`;
    remark('warning', message, 'the file may have been cut short', records.length);
  }
  return records;
}

/** The text of bytes in a code of one byte a character. */
export function translated(bytes: Uint8Array, characters: string): string {
  const pieces = piecesOf(bytes, 8192).map((piece) => {
    let text = '';
    for (const byte of piece) text += characters[byte];
    return text;
  });
  return pieces.join('');
}
