// Formats that descend from seven-track tape: six bits of data a byte, a parity bit, and a bit that starts a record.
import { CARD_COLUMNS } from '../../common/card.js';
import { counted } from '../../common/diagnostic.js';
import { END_OF_FILE, piecesOf, shareOf, type Remark, type StorageFormat } from './format.js';
import { interpretCards } from './punches.js';

const DATA_BITS = 0x3f;
const RECORD_START = 0x80;
const TAPE_MARK = 0x8f;
/** The 7090 wrote a card to tape as fourteen words, the last four characters of which are not the card's. */
const FOURTEEN_WORDS = 84;
/** A few misread bytes do not hide a format. */
const MOSTLY = 0.98;

const BCD_ON_TAPE = ' 1234567890=\':>" /STUVWXYZ@,(%\\#-JKLMNOPQR!$*];^+ABCDEFGHI?.)[<&';

export function hasOddParity(byte: number): boolean {
  let ones = 0;
  for (let bits = byte & ~RECORD_START; bits > 0; bits >>= 1) ones += bits & 1;
  return ones % 2 === 1;
}

/** Cuts a block of a tape into its cards. */
export function unblocked(record: Uint8Array): Uint8Array[] {
  const isPadded = record.length % CARD_COLUMNS !== 0 && record.length % FOURTEEN_WORDS === 0;
  if (isPadded) return piecesOf(record, FOURTEEN_WORDS).map((card) => card.subarray(0, CARD_COLUMNS));
  return record.length < 2 * CARD_COLUMNS ? [record] : piecesOf(record, CARD_COLUMNS);
}

export function bcdText(card: Uint8Array): string {
  return Array.from(card, (byte) => BCD_ON_TAPE[byte & DATA_BITS])
    .join('')
    .trimEnd();
}

export function columnBinaryImage(card: Uint8Array): number[] {
  return piecesOf(card, 2).map(([upper, lower = 0]) => ((upper & DATA_BITS) << 6) | (lower & DATA_BITS));
}

function recordsOf(bytes: Uint8Array): Uint8Array[] {
  const records: Uint8Array[] = [];
  let start = 0;
  for (let end = 1; end <= bytes.length; end++) {
    if (end < bytes.length && bytes[end] < RECORD_START) continue;
    records.push(bytes.subarray(start, end));
    start = end;
  }
  return records;
}

function isTapeMark(record: Uint8Array): boolean {
  return record.length === 1 && record[0] === TAPE_MARK;
}

function checkParity(cards: readonly Uint8Array[], isOdd: boolean, bytesPerColumn: number, remark: Remark): void {
  const isWrong = (byte: number): boolean => hasOddParity(byte) !== isOdd;
  const damaged = cards.filter((card) => !isTapeMark(card) && card.some(isWrong));
  if (damaged.length === 0) return;
  const column = Math.floor(damaged[0].findIndex(isWrong) / bytesPerColumn) + 1;
  const hint = `${counted(damaged.length, 'card')} may have been misread`;
  remark('warning', `column ${column} has a parity error`, hint, cards.indexOf(damaged[0]) + 1);
}

function hasRecordsOfParity(bytes: Uint8Array, isOdd: boolean): boolean {
  return (
    bytes[0] >= RECORD_START &&
    shareOf(bytes, (byte) => byte === TAPE_MARK || hasOddParity(byte) === isOdd) >= MOSTLY &&
    shareOf(bytes, (byte) => byte < RECORD_START) > 0.5
  );
}

export const COLUMN_BINARY: StorageFormat = {
  recognises: (bytes) => hasRecordsOfParity(bytes, true),
  read(bytes, remark) {
    const cards = recordsOf(bytes).flatMap((record) => piecesOf(record, 2 * CARD_COLUMNS));
    checkParity(cards, true, 2, remark);
    const images = cards.map((card) => (isTapeMark(card) ? [] : columnBinaryImage(card)));
    return interpretCards(images, remark).map((text, index) => (isTapeMark(cards[index]) ? END_OF_FILE : text));
  },
};

export const BCD: StorageFormat = {
  recognises: (bytes) => hasRecordsOfParity(bytes, false),
  read(bytes, remark) {
    const cards = recordsOf(bytes).flatMap(unblocked);
    checkParity(cards, false, 1, remark);
    return cards.map((card) => (isTapeMark(card) ? END_OF_FILE : bcdText(card)));
  },
};
