import { CARD_COLUMNS } from '../../common/card.js';
import { EBCDIC } from '../../machine/character-codes.js';
import { fixedRecords, shareOf, translated, type StorageFormat } from './format.js';
import { CONTROL_Z, linesOf } from './text.js';

const BLANK = 0x40;
const CARRIAGE_RETURN = 0x0d;
/** A transfer may put this between records that it does not translate. */
const ASCII_LINE_FEED = 0x0a;
const LINE_ENDS = [0x15, 0x25, CARRIAGE_RETURN, ASCII_LINE_FEED];

function isLetterOrDigit(byte: number): boolean {
  return byte > 0x80 && /[A-Za-z0-9]/.test(EBCDIC.characters[byte]);
}

export function ebcdicText(bytes: Uint8Array): string {
  return translated(bytes, EBCDIC.characters).replaceAll('\x85', '\n');
}

/** Leaves out what a transfer adds to the end: NULs that fill a block, a Ctrl-Z, and an ASCII line end. */
function withoutPadding(bytes: Uint8Array): Uint8Array {
  let end = bytes.findLastIndex((byte) => byte !== 0 && byte !== CONTROL_Z) + 1;
  if (bytes[end - 1] === ASCII_LINE_FEED) end -= bytes[end - 2] === CARRIAGE_RETURN ? 2 : 1;
  return bytes.subarray(0, end);
}

/** Records of 80 bytes, or lines if the file has line ends. */
export const EBCDIC_CARDS: StorageFormat = {
  recognises(padded) {
    const bytes = withoutPadding(padded);
    return (
      shareOf(bytes, (byte) => byte === BLANK || isLetterOrDigit(byte)) > 0.6 &&
      shareOf(bytes, (byte) => byte >= BLANK || LINE_ENDS.includes(byte)) > 0.97 &&
      shareOf(bytes, (byte) => byte === BLANK) > 0 &&
      bytes.some(isLetterOrDigit)
    );
  },
  read(padded, remark) {
    const bytes = withoutPadding(padded);
    const lineEnds = shareOf(bytes, (byte) => LINE_ENDS.includes(byte));
    // One stray byte among whole cards is damage, not a line end.
    const hasLines = lineEnds > (bytes.length % CARD_COLUMNS === 0 ? 0.5 / CARD_COLUMNS : 0);
    if (hasLines) return linesOf(ebcdicText(bytes).replaceAll(EBCDIC.characters[ASCII_LINE_FEED], '\n'), remark);
    return fixedRecords(bytes, CARD_COLUMNS, remark).map((record) => translated(record, EBCDIC.characters).trimEnd());
  },
};
