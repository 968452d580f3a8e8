import { STATEMENT_COLUMNS, wholeCard, type Card } from '../common/card.js';
import { diagnostic, type Report } from '../common/diagnostic.js';

/** A card's arithmetic is done on bits, or on complex numbers. */
export type CardMode = 'boolean' | 'complex';

/** The fields of a card that is not a comment. */
export interface CardFields {
  readonly card: Card;
  readonly label?: number;
  readonly isContinuation: boolean;
  /** Where in the card's text its column 7 is. A tab may stand for the columns before. */
  readonly bodyStart: number;
  /** Columns 7 to 72, padded with blanks as a real card is. */
  readonly body: string;
  /** FORTRAN II's F in column 1, which lists the names of functions that are passed as arguments. */
  readonly isFunctionList?: boolean;
  /** FORTRAN II's B or I in column 1. */
  readonly mode?: CardMode;
  readonly isTabbed?: boolean;
  /** Set when the card starts its statement before column 7. */
  readonly isMisaligned?: boolean;
}

export const FIELD_START = 6;

const COMMENT = /^([Cc*!]|\s*$|( {0,4}| {6,}|\s*\t\s*)!)/;
const TABBED = /^([ \d]{0,5}) ?\t([1-9])?/;
const DEBUG_CARD = /^[Dd]([ \d]{4}|[ \d]{0,4}\t)/;
const FUNCTION_LIST = /^[Ff] {5}/;
const STATEMENT_IN_COLUMN_ONE = /^(CALL [A-Z][A-Z0-9]* ?\(.*\)|CONTINUE|COMMON ?\/\w+\/.*)\s*$/i;

const MODE_CARD = /^[BDI][ \d]{4}/;
/** A D card needs no mode, since a REAL here is as precise as FORTRAN II's double precision. */
const MODES: Readonly<Record<string, CardMode | undefined>> = { B: 'boolean', I: 'complex' };
const FORTRAN_II_SIGNS = [
  /^.{6}(?:(?:READINPUT|WRITEOUTPUT|READ|WRITE)TAPE|(?:IF\()?SENSE(?:LIGHT|SWITCH)|FREQUENCY\d)/,
  /=.*\b(?:SQRT|SIN|COS|EXP|LOG|ATAN|X?ABS|FLOAT|X?MOD)F\(/,
  /^[BDI][ \d]{4} [A-Z][A-Z\d]*(?:\(.*\))?=/,
];
const LATER_SIGNS = [
  /[\ta-z]|^.{6}(?:(?:READ|WRITE)\(|(?:READ|PRINT)\*|TYPE\d|ACCEPT)/,
  /^.{6}(?:DOUBLEPRECISION|COMPLEX|LOGICAL|IMPLICIT|PROGRAM[A-Z]|IF\(.*\.(?:EQ|NE|[LG][TE])\.)/,
];

/** Whether letters in column 1 are FORTRAN II's. To later compilers a D there marked a card for debugging. */
export function hasModeCards(cards: readonly Card[]): boolean {
  if (!cards.some(({ text }) => MODE_CARD.test(text))) return false;
  const statements = cards
    .filter(({ text }) => !COMMENT.test(text))
    .map(({ text }) => text.slice(0, FIELD_START) + text.slice(FIELD_START, STATEMENT_COLUMNS).replaceAll(' ', ''));
  if (statements.some((text) => LATER_SIGNS.some((sign) => sign.test(text)))) return false;
  return statements.some((text) => FORTRAN_II_SIGNS.some((sign) => sign.test(text)));
}

/** Divides a card into its fields, or gives undefined for a comment. */
export function cardFields(
  card: Card,
  lastColumn: number,
  report: Report,
  isFortranII = false,
): CardFields | undefined {
  const { text } = card;
  const punched = text.slice(0, lastColumn);
  if (COMMENT.test(punched)) {
    if (STATEMENT_IN_COLUMN_ONE.test(punched)) {
      const hint = 'if it is meant as a statement, start it in column 7';
      report(diagnostic('warning', wholeCard(card), 'this card is a comment, because it has C in column 1', hint));
    }
    return undefined;
  }
  const hasMode = isFortranII && MODE_CARD.test(text);
  if (DEBUG_CARD.test(text) && !hasMode) {
    const hint = 'blank column 1 to run it';
    report(diagnostic('note', wholeCard(card), 'D in column 1 marks a debugging card, which is left out', hint));
    return undefined;
  }
  const width = lastColumn - FIELD_START;
  const from = (bodyStart: number, labelField: string, isContinuation: boolean): CardFields => ({
    card,
    label: Number(labelField.replaceAll(' ', '')) || undefined,
    isContinuation,
    bodyStart,
    body: text.slice(bodyStart, bodyStart + width).padEnd(width),
  });

  const tabbed = TABBED.exec(text);
  if (tabbed) return { ...from(tabbed[0].length, tabbed[1], tabbed[2] !== undefined), isTabbed: true };
  if (FUNCTION_LIST.test(text)) return { ...from(FIELD_START, '', false), isFunctionList: true };
  const labelField = text.slice(0, FIELD_START - 1);
  const isContinuation = !' 0'.includes(text.charAt(FIELD_START - 1));
  if (hasMode) return { ...from(FIELD_START, labelField.slice(1), isContinuation), mode: MODES[text[0]] };
  if (/^[ \d]*$/.test(labelField)) return from(FIELD_START, labelField, isContinuation);
  // Reading the card as its typist meant it keeps one slip from causing a cascade of errors.
  const [misplacedLabel] = /^[ \d]*/.exec(labelField) ?? [''];
  return { ...from(misplacedLabel.length, misplacedLabel, false), isMisaligned: true };
}
