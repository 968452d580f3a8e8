// From bytes to cards.
//
// A deck may have come down as text in some encoding, as EBCDIC records, as an image of a tape, or as the holes of each
// card, and the name of its file seldom tells which. So the format is found from the contents, which is known as
// sniffing. Each format has a test and a reader, and gives the same thing: the text of each card, with every character
// in its column. Nothing after this needs to know how a deck was stored.
//
// The tests overlap. Nearly any bytes are Latin-1, and records of 80 ASCII characters are also UTF-8. So the first
// format to recognise a file has it, and they are tried from the most demanding to the least. A file is unlikely to
// have a signature, the right parity throughout or the framing of a tape by chance, whereas it may well pass for text.
// Files such as a PDF are refused first, by their signatures, since some of them would pass too. This is evidence and
// not proof. So --deck-format overrules it, and read-deck.ts refuses a deck whose cards do not resemble FORTRAN.
//
// Data cards are read in the same way, and in them every column may matter. So nothing here mends a card or cuts it at
// column 72. Lines that hold a whole block of cards are divided only if that brings out a program. Cards are numbered
// after that, and a reader's remarks are kept until then, so that each can show its card. read-deck.ts goes on to mend
// the cards and to divide them into jobs, and lexer/classify.ts tells how they become statements.
import { wholeCard, type Card } from '../common/card.js';
import { diagnostic, Fault, type Report } from '../common/diagnostic.js';
import type { DeckFile, Host } from '../common/host.js';
import { enforce, type Limits } from '../common/limits.js';
import { withBlocksCut } from './blocks.js';
import { FileFault } from './file-fault.js';
import { BINARY, JONES } from './formats/card-images.js';
import { EBCDIC_CARDS } from './formats/ebcdic.js';
import { isSeparator, opensWith, type Remark, type StorageFormat } from './formats/format.js';
import { BCD, COLUMN_BINARY } from './formats/six-bit.js';
import { TAPE_IMAGE } from './formats/tape-image.js';
import { ASCII_RECORDS, LATIN1, UTF16_BIG_ENDIAN, UTF16_LITTLE_ENDIAN, UTF8 } from './formats/text.js';

/** In the order in which they are tried: the more a format demands of a file, the earlier it comes. */
const FORMATS = {
  h80: JONES,
  tap: TAPE_IMAGE,
  utf16le: UTF16_LITTLE_ENDIAN,
  utf16be: UTF16_BIG_ENDIAN,
  binary: BINARY,
  cbn: COLUMN_BINARY,
  bcd: BCD,
  ebcdic: EBCDIC_CARDS,
  ascii80: ASCII_RECORDS,
  utf8: UTF8,
  latin1: LATIN1,
} satisfies Record<string, StorageFormat>;

export type DeckFormat = keyof typeof FORMATS;
export const DECK_FORMATS: readonly DeckFormat[] = (Object.keys(FORMATS) as DeckFormat[]).sort();

export interface DeckOptions {
  /** Overrules what the contents suggest. */
  readonly deckFormat?: DeckFormat;
  readonly limits: Limits;
  /** The last column of a statement: 72 unless given. */
  readonly columns?: number;
  /** Macros for the preprocessor, with the text that each stands for. */
  readonly defines?: Readonly<Record<string, string>>;
}

/** Even a blank card takes memory, so each counts as this much against the limit on a file's size. */
const LEAST_BYTES_A_CARD = 16;

const SAVE_AS_TEXT = 'save the program as plain text';

/** Files that are found among decks, by their first bytes. */
const OTHER_FILES: readonly (readonly [signature: string, kind: string, hint?: string])[] = [
  ['%PDF-', 'a PDF document', SAVE_AS_TEXT],
  ['{\\rtf', 'an RTF document', SAVE_AS_TEXT],
  ['\xd0\xcf\x11\xe0', 'an Office document', SAVE_AS_TEXT],
  ['PK\x03\x04', 'a ZIP archive or an Office document', `unpack it, or ${SAVE_AS_TEXT}`],
  ['\x1f\x8b\x08', 'compressed with gzip', 'unpack it first'],
  ['\x89PNG', 'a PNG picture'],
  ['\xff\xd8\xff', 'a JPEG picture'],
  ['\x7fELF', 'a compiled program'],
];

function formatOf(bytes: Uint8Array): StorageFormat {
  const other = OTHER_FILES.find(([signature]) => opensWith(bytes, signature));
  if (other !== undefined) throw new Fault(`not a deck: the file is ${other[1]}`, other[2]);
  const format = Object.values(FORMATS).find((candidate) => candidate.recognises(bytes));
  if (format !== undefined) return format;
  throw new Fault('not a deck: the file is neither text nor a known card format', '--deck-format forces a format');
}

/** The cards of a file in any format, with nothing mended. */
export function readCards({ name, bytes }: DeckFile, options: DeckOptions, report: Report): Card[] {
  enforce(options.limits, 'file-size', bytes.length);
  const remarks: Parameters<Remark>[] = [];
  const remark: Remark = (...said) => remarks.push(said);
  let texts: string[];
  try {
    const format = options.deckFormat === undefined ? formatOf(bytes) : FORMATS[options.deckFormat];
    texts = withBlocksCut(format.read(bytes, remark), remark);
  } catch (error) {
    throw error instanceof Fault ? new FileFault(name, error.message, error.hint) : error;
  }
  const mostCards = Math.floor(options.limits['file-size'] / LEAST_BYTES_A_CARD);
  if (texts.length > mostCards) {
    const hint = `if this is meant, use --limit file-size=${texts.length * LEAST_BYTES_A_CARD}`;
    throw new FileFault(name, `over the limit of ${mostCards} cards in an input file`, hint, 'file-size');
  }
  const cards = texts.map((text, index) => ({ text, file: name, line: index + 1 }));
  for (const [severity, message, hint, line = 0] of remarks) {
    const card: Card | undefined = cards[line - 1];
    report(diagnostic(severity, card === undefined ? name : wholeCard(card), message, hint));
  }
  cards.length = cards.findLastIndex((card) => !isSeparator(card.text)) + 1;
  return cards;
}

/** The cards of the file that `includer` names. Throws a Fault if there is no such file. */
export function readIncluded(
  name: string,
  includer: string,
  limits: Limits,
  host: Pick<Host, 'includedFile' | 'report'>,
): readonly Card[] {
  const file = host.includedFile(name, includer);
  const bytes = file.read();
  if (bytes === undefined)
    throw new Fault(
      `there is no file ${name} to include`,
      'put it in the same folder as the deck, or give its folder with --library',
    );
  return bytes.length === 0 ? [] : readCards({ name: file.name, bytes }, { limits }, host.report);
}
