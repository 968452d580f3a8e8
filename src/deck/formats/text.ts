// Text files, in whatever encoding and with whatever line ends they were saved.
import { CARD_COLUMNS } from '../../common/card.js';
import { Fault } from '../../common/diagnostic.js';
import { ASCII } from '../../machine/character-codes.js';
import {
  fixedRecords,
  isEndCard,
  opensWith,
  piecesOf,
  shareOf,
  translated,
  type Remark,
  type StorageFormat,
} from './format.js';
import { interpretCards } from './punches.js';

export const CONTROL_Z = 0x1a;
const ESCAPE = 0x1b;
const LINE_ENDS = [0x0a, 0x0d, 0x85];
const UTF8_MARK = '\xef\xbb\xbf';

/** Latin-1 with the signs that Windows put among its controls, which some releases of Node's TextDecoder leave out. */
const WINDOWS_1252 =
  ASCII.characters.slice(0, 0x80) + '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ' + ASCII.characters.slice(0xa0);

/** More than this after a Ctrl-Z is not the rest of its sector. */
const SECTOR = 512;

/**
 * Files that were joined keep the Ctrl-Z that ended each, at the start of a line, with a good deal of text after it.
 */
function resumesAfter(bytes: Uint8Array, offset: number): boolean {
  const next = bytes.subarray(offset + 1, offset + 2 + SECTOR);
  const isPlain = (byte: number): boolean => (byte >= 0x20 && byte < 0x7f) || (byte >= 0x09 && byte <= 0x0d);
  return LINE_ENDS.includes(bytes[offset - 1]) && next.length > SECTOR && next.every(isPlain) && next.includes(0x0a);
}

/** Leaves out what follows the end of the text: a Ctrl-Z with the rest of its disc sector, or a padding of NULs. */
function withoutPadding(bytes: Uint8Array): Uint8Array {
  let end = bytes.indexOf(CONTROL_Z);
  while (end >= 0 && resumesAfter(bytes, end)) end = bytes.indexOf(CONTROL_Z, end + 1);
  if (end < 0) end = bytes.length;
  while (end > 0 && bytes[end - 1] === 0) end--;
  return bytes.subarray(0, end);
}

function isText(bytes: Uint8Array): boolean {
  const isStray = (byte: number): boolean => byte > 0 && byte < 0x20 && byte !== ESCAPE && (byte < 0x08 || byte > 0x0d);
  const text = withoutPadding(bytes);
  // Any binary file has a Ctrl-Z before long, so the little that comes before an early one proves nothing.
  const isCutEarly = text.length < bytes.length / 2 && text.length < 512 && !text.includes(0x20);
  const sample = isCutEarly && bytes.length > 512 ? bytes : text;
  return shareOf(sample, isStray) < 0.03 && shareOf(sample, (byte) => byte === 0) < 0.3;
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** SIMH lets a text deck give a card by its holes: `~raw`, then four octal digits a column. */
function withRawCards(lines: string[], remark: Remark): string[] {
  const digits = lines.map((line) => /^~raw((?:[0-7]{4}){0,80})\s*$/i.exec(line)?.[1]);
  const images = digits.map((octal) => (octal?.match(/.{4}/g) ?? []).map((column) => parseInt(column, 8)));
  return interpretCards(images, remark).map((text, index) => (digits[index] === undefined ? lines[index] : text));
}

export function linesOf(text: string, remark: Remark): string[] {
  // Page breaks, the byte-order marks of joined files and the NULs and rub-outs that follow a carriage return on paper
  // tape take up no column. A NUL within a line is a column that was never punched.
  const lines = text
    .replaceAll(String.fromCharCode(CONTROL_Z), '')
    .replace(/^[\f\uFEFF\0\x7f]+|(?<![\f\0\x7f])[\f\0\x7f]+$/gm, '')
    .replaceAll('\0', ' ')
    .split(/\r\r\n|\r\n|\n\r|[\r\n\x85\u2028\u2029]/);
  if (lines.at(-1) === '') lines.pop();
  return /^~raw/im.test(text) ? withRawCards(lines, remark) : lines;
}

export const UTF8: StorageFormat = {
  recognises: (bytes) => isText(bytes) && (opensWith(bytes, UTF8_MARK) || !!strictUtf8(withoutPadding(bytes))),
  read(bytes, remark) {
    const text = strictUtf8(withoutPadding(bytes));
    if (text !== undefined) return linesOf(text, remark);
    const lines = linesOf(new TextDecoder().decode(withoutPadding(bytes)), remark);
    const line = lines.findIndex((card) => card.includes('\uFFFD')) + 1;
    remark('warning', 'some bytes are not UTF-8', 'for an 8-bit file, use --deck-format latin1', line);
    return lines;
  },
};

export const LATIN1: StorageFormat = {
  recognises: (bytes) => isText(bytes) && shareOf(withoutPadding(bytes), (byte) => byte >= 0x80) < 0.9,
  read(bytes, remark) {
    const text = translated(withoutPadding(bytes), WINDOWS_1252);
    // Latin-1 has EBCDIC's line end where Windows has its ellipsis.
    const lines = linesOf(/[\r\n]/.test(text) ? text : text.replaceAll('…', '\n'), remark);
    // The letters of a comment change no result.
    const line = lines.findIndex((card) => /[^\0-\x7f]/.test(card) && !/^[Cc*!][\s>!*-]/.test(card)) + 1;
    const hint = 'if its letters come out wrong, save it as UTF-8';
    if (line > 0) remark('note', 'the file is read as Latin-1 (Windows-1252)', hint, line);
    return lines;
  },
};

/** ASCII cards laid end to end. */
export const ASCII_RECORDS: StorageFormat = {
  recognises(bytes) {
    const text = withoutLastLineEnd(withoutPadding(bytes));
    const hasLines = LINE_ENDS.some((byte) => text.includes(byte));
    if (text.length <= CARD_COLUMNS || hasLines || opensWith(bytes, UTF8_MARK) || !isText(bytes)) return false;
    return (
      (text.length === bytes.length && text.length % CARD_COLUMNS === 0) ||
      piecesOf(text, CARD_COLUMNS).some((card) => isEndCard(translated(card, WINDOWS_1252)))
    );
  },
  read: (bytes, remark) =>
    fixedRecords(withoutLastLineEnd(withoutPadding(bytes)), CARD_COLUMNS, remark).map((record) =>
      translated(record, WINDOWS_1252).trimEnd(),
    ),
};

function withoutLastLineEnd(bytes: Uint8Array): Uint8Array {
  return bytes.subarray(0, bytes.findLastIndex((byte) => !LINE_ENDS.includes(byte)) + 1);
}

function utf16(encoding: 'utf-16le' | 'utf-16be', mark: string, highByte: 0 | 1): StorageFormat {
  const isNarrow = (byte: number, offset: number): boolean => (byte === 0) === (offset % 2 === highByte);
  return {
    recognises: (bytes) => opensWith(bytes, mark) || (bytes.length > 1 && shareOf(bytes, isNarrow) > 0.9),
    read(bytes, remark) {
      if (opensWith(bytes, '\xff\xfe\0\0')) throw new Fault('the file is in UTF-32', 'save it as UTF-8');
      const [text] = new TextDecoder(encoding).decode(bytes).split(String.fromCharCode(CONTROL_Z), 1);
      return linesOf(text, remark);
    },
  };
}

export const UTF16_LITTLE_ENDIAN = utf16('utf-16le', '\xff\xfe', 1);
export const UTF16_BIG_ENDIAN = utf16('utf-16be', '\xfe\xff', 0);
