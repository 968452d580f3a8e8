import { CARD_COLUMNS } from '../../common/card.js';
import { EBCDIC } from '../../common/character-codes.js';
import { fixedRecords, shareOf, translated, type StorageFormat } from './format.js';
import { linesOf } from './text.js';

const BLANK = 0x40;
const LINE_ENDS = [0x15, 0x25, 0x0d];

function isLetterOrDigit(byte: number): boolean {
  return byte > 0x80 && /[A-Za-z0-9]/.test(EBCDIC.characters[byte]);
}

export function ebcdicText(bytes: Uint8Array): string {
  return translated(bytes, EBCDIC.characters).replaceAll('\x85', '\n');
}

/** Records of 80 bytes, or lines if the file has line ends. */
export const EBCDIC_CARDS: StorageFormat = {
  recognises: (bytes) =>
    shareOf(bytes, (byte) => byte === BLANK || isLetterOrDigit(byte)) > 0.6 &&
    shareOf(bytes, (byte) => byte >= BLANK || LINE_ENDS.includes(byte)) > 0.97 &&
    shareOf(bytes, (byte) => byte === BLANK) > 0 &&
    bytes.some(isLetterOrDigit),
  read(bytes, remark) {
    const lineEnds = shareOf(bytes, (byte) => LINE_ENDS.includes(byte));
    // One stray byte among whole cards is damage, not a line end.
    const hasLines = lineEnds > (bytes.length % CARD_COLUMNS === 0 ? 0.5 / CARD_COLUMNS : 0);
    if (hasLines) return linesOf(ebcdicText(bytes), remark);
    return fixedRecords(bytes, CARD_COLUMNS, remark).map((record) => translated(record, EBCDIC.characters).trimEnd());
  },
};
