// Holes to characters. A column is twelve bits, from row 12 at the top (0x800) down to row 9 (0x001).
import { counted } from '../../common/diagnostic.js';
import { END_OF_FILE, END_OF_INFORMATION, END_OF_RECORD, type Remark } from './format.js';

export type CardImage = readonly number[];
type Keypunch = ReadonlyMap<number, string>;

const ROWS = [12, 11, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

function holes(...rows: number[]): number {
  return rows.reduce((column, row) => column | (0x800 >> ROWS.indexOf(row)), 0);
}

/** Characters that share their other holes, and are told apart by consecutive digit rows. */
function series(shared: number[], firstRow: number, characters: string): [number, string][] {
  return [...characters].map((character, index) => [holes(...shared, firstRow + index), character]);
}

const IBM_029: Keypunch = new Map([
  [0, ' '],
  [holes(12), '&'],
  [holes(11), '-'],
  [holes(12, 0), '{'],
  [holes(11, 0), '}'],
  [holes(12, 11, 0, 2, 8), '['],
  [holes(12, 11, 0, 3, 8), ']'],
  ...series([], 0, '0123456789'),
  ...series([12], 1, 'ABCDEFGHI'),
  ...series([11], 1, 'JKLMNOPQR'),
  ...series([0], 1, '/STUVWXYZ'),
  ...series([12, 0], 1, 'abcdefghi'),
  ...series([12, 11], 1, 'jklmnopqr'),
  ...series([11, 0], 1, '~stuvwxyz'),
  ...series([8], 1, '`:#@\'="'),
  ...series([12, 8], 2, '¢.<(+|'),
  ...series([11, 8], 2, '!$*);¬'),
  ...series([0, 8], 2, '\\,%_>?'),
]);

const IBM_026: Keypunch = new Map([
  ...IBM_029,
  [holes(12), '+'],
  ...series([8], 3, "=':>"),
  ...series([12, 8], 4, ')[<'),
  ...series([11, 8], 5, ']'),
  ...series([0, 8], 4, '('),
]);

const SEPARATORS: ReadonlyMap<number, string> = new Map([
  [holes(7, 8, 9), END_OF_RECORD],
  [holes(6, 7, 9), END_OF_FILE],
  [holes(6, 7, 8, 9), END_OF_INFORMATION],
]);

const UNREADABLE = '\uFFFD';

function interpret(image: CardImage, keypunch: Keypunch): string {
  return SEPARATORS.get(image[0]) ?? image.map((column) => keypunch.get(column) ?? UNREADABLE).join('');
}

/** How much of FORTRAN's own punctuation a reading shows. A parenthesis counts only with its partner. */
function plausibility(text: string): number {
  const count = (character: string): number => text.split(character).length - 1;
  return 2 * Math.min(count('('), count(')')) + count('=') + count('+');
}

/**
 * The two keypunches disagree on ( ) = + and the apostrophe, and a card does not say which made it. The deck is read as
 * the one that makes more sense of it. Among 026 cards, one that makes sense only as an 029's is read so. The opposite
 * case reads as % < # & @, which is mended later, when text can be told from statements.
 */
export function interpretCards(images: readonly CardImage[], remark: Remark): string[] {
  const as026 = images.map((image) => interpret(image, IBM_026).trimEnd());
  const as029 = images.map((image) => interpret(image, IBM_029).trimEnd());
  const total = (cards: string[]): number => cards.reduce((sum, text) => sum + plausibility(text), 0);
  const isLater = (index: number): boolean => !/[()=]/.test(as026[index]) && /[()=]/.test(as029[index]);
  const cards = total(as026) > total(as029) ? as026.map((text, i) => (isLater(i) ? as029[i] : text)) : as029;
  reportUnreadable(cards, images, remark);
  return cards;
}

function reportUnreadable(cards: readonly string[], images: readonly CardImage[], remark: Remark): void {
  const first = cards.findIndex((text) => text.includes(UNREADABLE));
  if (first < 0) return;
  const column = cards[first].indexOf(UNREADABLE);
  const rows = ROWS.filter((row) => images[first][column] & holes(row)).join('-');
  const affected = cards.filter((text) => text.includes(UNREADABLE)).length;
  const hint = `such columns are shown as ${UNREADABLE}, on ${counted(affected, 'card')}`;
  remark('warning', `column ${column + 1} is punched ${rows}, which is no character`, hint, first + 1);
}
