// SIMH's image of a magnetic tape. Each record stands between two copies of its length.
import { joinBytes } from '../../common/bytes.js';
import { CARD_COLUMNS } from '../../common/card.js';
import { Fault } from '../../common/diagnostic.js';
import { ASCII } from '../../machine/character-codes.js';
import { EBCDIC_CARDS, ebcdicText } from './ebcdic.js';
import { END_OF_FILE, piecesOf, shareOf, translated, type Remark, type StorageFormat } from './format.js';
import { interpretCards } from './punches.js';
import { bcdText, columnBinaryImage, hasOddParity, unblocked } from './six-bit.js';
import { linesOf } from './text.js';

const WORD = 4;
const TAPE_MARK = 0;
const ERASED = 0xfffffffe;
const END_OF_MEDIUM = 0xffffffff;
const LENGTH_BITS = 0x00ffffff;
const MISREAD = 0x80000000;

/** The records between two tape marks. */
type TapeFile = Uint8Array[];

interface Tape {
  readonly files: TapeFile[];
  /** Where the records stop making sense, if they do. */
  readonly brokenAt?: number;
  readonly misreadAt?: number;
}

function tapeOf(bytes: Uint8Array): Tape {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const wordAt = (offset: number): number | undefined =>
    offset + WORD <= bytes.length ? view.getUint32(offset, true) : undefined;
  const files: TapeFile[] = [];
  let file: TapeFile | undefined;
  let misreadAt: number | undefined;
  for (let offset = 0; offset < bytes.length; offset += WORD) {
    const word = wordAt(offset);
    if (word === END_OF_MEDIUM) break;
    if (word === TAPE_MARK) file = undefined;
    if (word === TAPE_MARK || word === ERASED) continue;
    const length = (word ?? 0) & LENGTH_BITS;
    const end = offset + WORD + length;
    const trailer = [end + (length % 2), end].find((at) => word !== undefined && wordAt(at) === word);
    if (word === undefined || trailer === undefined) return { files, brokenAt: offset };
    if (word >= MISREAD) misreadAt ??= offset;
    if (file === undefined) files.push((file = []));
    file.push(bytes.subarray(offset + WORD, end));
    offset = trailer;
  }
  return { files, misreadAt };
}

function cardsOf(records: TapeFile, remark: Remark): string[] {
  const whole = joinBytes(records);
  const isUnpunched = (byte: number): boolean => (byte & 0x3f) === 0;
  const isSevenTrack = shareOf(whole, (byte) => byte < 0x80) === 1;
  if (isSevenTrack && shareOf(whole, isUnpunched) > 0.3 && records.every((r) => r.length % (2 * CARD_COLUMNS) === 0)) {
    if (shareOf(whole, hasOddParity) === 1 || shareOf(whole, (byte) => byte < 0x40) === 1) {
      return interpretCards(piecesOf(whole, 2 * CARD_COLUMNS).map(columnBinaryImage), remark);
    }
  }
  const isBareBcd = shareOf(whole, (byte) => byte < 0x40) === 1 && whole.includes(0o20);
  if (isBareBcd || (isSevenTrack && shareOf(whole, hasOddParity) === 0)) return records.flatMap(unblocked).map(bcdText);

  const textOf = EBCDIC_CARDS.recognises(whole)
    ? ebcdicText
    : (bytes: Uint8Array): string => translated(bytes, ASCII.characters);
  const text = textOf(whole);
  if (text.includes('\n')) return linesOf(text, remark);
  return records.flatMap(unblocked).map((card) => textOf(card).replaceAll('\0', ' ').trimEnd());
}

function isLabelGroup(cards: readonly string[]): boolean {
  return cards.every((card) => /^(VOL|HDR|EOF|EOV|UHL|UTL)\d/.test(card));
}

export const TAPE_IMAGE: StorageFormat = {
  recognises: (bytes) => bytes[3] % 0x80 === 0 && tapeOf(bytes).files.length > 0,
  read(bytes, remark) {
    const { files, brokenAt, misreadAt } = tapeOf(bytes);
    if (brokenAt !== undefined) {
      throw new Fault(
        `the tape record at byte ${brokenAt} does not end with its length`,
        'the image is damaged or cut short',
      );
    }
    if (misreadAt !== undefined) remark('warning', `the tape record at byte ${misreadAt} is marked as misread`);
    let cards: string[] = [];
    for (const file of files) {
      const found = cardsOf(file, (severity, message, hint, line) =>
        remark(severity, message, hint, line && line + cards.length),
      );
      if (!isLabelGroup(found)) cards = cards.concat(found, END_OF_FILE);
    }
    return cards;
  },
};
