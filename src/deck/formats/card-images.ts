// Formats that record the holes themselves, at a fixed number of bytes a card.
import { CARD_COLUMNS } from '../../common/card.js';
import { Fault } from '../../common/diagnostic.js';
import { fixedRecords, opensWith, piecesOf, shareOf, type StorageFormat } from './format.js';
import { interpretCards } from './punches.js';

const TWO_BYTES_A_COLUMN = 2 * CARD_COLUMNS;

/** SIMH and the IBM 1130: a little-endian word a column, with the holes in its top twelve bits. */
export const BINARY: StorageFormat = {
  recognises: (bytes) =>
    bytes.length >= TWO_BYTES_A_COLUMN &&
    shareOf(bytes, (byte, offset) => offset % 2 === 1 || (byte & 0x0f) === 0) === 1 &&
    // Text of nothing but blanks and zeros passes the test above, and has no unpunched columns.
    bytes.includes(0),
  read(bytes, remark) {
    const images = fixedRecords(bytes, TWO_BYTES_A_COLUMN, remark).map((record) =>
      piecesOf(record, 2).map(([low, high = 0]) => (high << 4) | (low >> 4)),
    );
    return interpretCards(images, remark);
  },
};

const JONES_PREFIX = 3;

/** Douglas Jones's format. H82 has an extra column at each edge. */
export const JONES: StorageFormat = {
  recognises: (bytes) => (opensWith(bytes, 'H80') || opensWith(bytes, 'H82')) && bytes[JONES_PREFIX] >= 0x80,
  read(bytes, remark) {
    const margin = opensWith(bytes, 'H82') ? 1 : 0;
    if (margin === 0 && !opensWith(bytes, 'H80')) throw new Fault('the file does not begin with H80 or H82');
    const size = JONES_PREFIX + 1.5 * (CARD_COLUMNS + 2 * margin);
    const images = fixedRecords(bytes.subarray(JONES_PREFIX), size, remark).map((record) =>
      piecesOf(record.subarray(JONES_PREFIX), 3)
        .flatMap(([first, middle = 0, last = 0]) => [(first << 4) | (middle >> 4), ((middle & 0x0f) << 8) | last])
        .slice(margin, margin + CARD_COLUMNS),
    );
    return interpretCards(images, remark);
  },
};
