// The cards on an image of a magnetic tape.
import { joinBytes } from '../../common/bytes.js';
import { CARD_COLUMNS } from '../../common/card.js';
import { counted, Fault } from '../../common/diagnostic.js';
import { ASCII } from '../../machine/character-codes.js';
import { EBCDIC_CARDS, ebcdicText } from './ebcdic.js';
import { END_OF_FILE, piecesOf, shareOf, translated, type Remark, type StorageFormat } from './format.js';
import { interpretCards } from './punches.js';
import { bcdText, columnBinaryImage, hasOddParity, unblocked } from './six-bit.js';
import { deblocked, isLabelGroup, layoutIn, type RecordLayout } from './tape-labels.js';
import { tapeRecordsOf, type TapeDamage, type TapeFile } from './tape-records.js';
import { linesOf } from './text.js';

const MOST_LABELS = 40;

function cardsOf(records: TapeFile, layout: RecordLayout | undefined, remark: Remark): string[] {
  const declared = deblocked(records, layout);
  const whole = joinBytes(declared ?? records);
  const textOf = EBCDIC_CARDS.recognises(whole)
    ? ebcdicText
    : (bytes: Uint8Array): string => translated(bytes, ASCII.characters);
  const cardOf = (record: Uint8Array): string => textOf(record).replaceAll('\0', ' ').trimEnd();
  if (declared !== undefined && !(layout?.format === 'F' && textOf(whole).includes('\n'))) return declared.map(cardOf);

  const isUnpunched = (byte: number): boolean => (byte & 0x3f) === 0;
  const isSevenTrack = shareOf(whole, (byte) => byte < 0x80) === 1;
  if (isSevenTrack && shareOf(whole, isUnpunched) > 0.3 && records.every((r) => r.length % (2 * CARD_COLUMNS) === 0)) {
    if (shareOf(whole, hasOddParity) === 1 || shareOf(whole, (byte) => byte < 0x40) === 1) {
      return interpretCards(piecesOf(whole, 2 * CARD_COLUMNS).map(columnBinaryImage), remark);
    }
  }
  const isBareBcd = shareOf(whole, (byte) => byte < 0x40) === 1 && whole.includes(0o20);
  if (isBareBcd || (isSevenTrack && shareOf(whole, hasOddParity) === 0)) return records.flatMap(unblocked).map(bcdText);

  const text = textOf(whole);
  if (text.includes('\n')) return linesOf(text, remark);
  return records.flatMap(unblocked).map(cardOf);
}

/** Half a program or half its data is no use, so the file that has the damage is left out. */
function reportDamage({ offset, isBeyondEnd }: TapeDamage, filesRead: number, remark: Remark): void {
  const broken = `the tape record at byte ${offset} does not end with its length`;
  if (filesRead === 0) throw new Fault(broken, 'the image is damaged or cut short');
  if (isBeyondEnd) remark('note', `what follows the tape's two closing marks, from byte ${offset}, is not read`);
  else
    remark(
      'warning',
      broken,
      `the image is damaged or cut short, and is read as far as ${counted(filesRead, 'whole file')}`,
    );
}

export const TAPE_IMAGE: StorageFormat = {
  recognises: (bytes) => tapeRecordsOf(bytes).files.length > 0,
  read(bytes, remark) {
    const { files, damage, misread } = tapeRecordsOf(bytes);
    if (misread.length > 0) {
      const hint = misread.length > 1 ? `so are ${counted(misread.length - 1, 'later record')}` : undefined;
      remark('warning', `the tape record at byte ${misread[0]} is marked as misread`, hint);
    }
    let cards: string[] = [];
    let layout: RecordLayout | undefined;
    let filesRead = 0;
    for (const file of files.slice(0, damage?.wholeFiles)) {
      const placed: Remark = (severity, message, hint, line) =>
        remark(severity, message, hint, line && line + cards.length);
      const labels = file.length <= MOST_LABELS ? cardsOf(file, undefined, () => undefined) : [''];
      if (isLabelGroup(labels)) layout = layoutIn(labels);
      else {
        cards = cards.concat(cardsOf(file, layout, placed), END_OF_FILE);
        [layout, filesRead] = [undefined, filesRead + 1];
      }
    }
    if (damage !== undefined) reportDamage(damage, filesRead, remark);
    return cards;
  },
};
