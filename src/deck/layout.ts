// Just enough of FORTRAN's layout to tell a program from what surrounds it. Judging the program is the lexer's job.
import { STATEMENT_COLUMNS, type Card } from '../common/card.js';

export const LABEL_AND_MARK = 6;

/** The statement field of one card. */
export interface CardField {
  /** The card's position in the list that was given. */
  readonly index: number;
  /** Where the field starts in the card's text. */
  readonly start: number;
  readonly text: string;
}

export interface CardGroup {
  readonly fields: CardField[];
  /** Whether its first card has only a label before the statement field. */
  readonly isLaidOut: boolean;
}

/** Blank cards, comments, and cards for the operating system. */
function isPassedOver(text: string, columns: number): boolean {
  return /^(?:[Cc*$]|(?! {5}!)\s*!)/.test(text) || !/\S/.test(text.slice(0, columns));
}

export function cardGroupsOf(cards: readonly Pick<Card, 'text'>[], columns: number): CardGroup[] {
  const statements: CardGroup[] = [];
  cards.forEach(({ text }, index) => {
    if (isPassedOver(text, columns)) return;
    const tab = text.slice(0, LABEL_AND_MARK).indexOf('\t');
    const isContinuation = tab < 0 ? /^ {5}[^ 0]/.test(text) : /^ *\t[1-9]/.test(text);
    const start = tab < 0 ? LABEL_AND_MARK : tab + (isContinuation ? 2 : 1);
    const field = { index, start, text: text.slice(start, start + columns - LABEL_AND_MARK) };
    const open = statements.at(-1);
    if (isContinuation && open !== undefined) open.fields.push(field);
    else statements.push({ fields: [field], isLaidOut: /^[ \d\t]*$/.test(text.slice(0, start)) });
  });
  return statements;
}

/** Text as FORTRAN reads it: in capitals, without blanks or a trailing comment. */
export function squeezed(text: string): string {
  return text.replace(/!.*|\s+/gs, '').toUpperCase();
}

export function wordingOf({ fields }: CardGroup): string {
  return fields.map((field) => squeezed(field.text)).join('');
}

const TYPE = '(?:INTEGER|REAL|DOUBLEPRECISION|DOUBLECOMPLEX|COMPLEX|LOGICAL|CHARACTER)';
const SUBPROGRAM = new RegExp(
  `^(?:RECURSIVE)?(?:SUBROUTINE[A-Z][\\w$]*(?:[(%]|$)|(?:${TYPE}[*\\d()]*)?FUNCTION[A-Z][\\w$*]*[(%]|BLOCKDATA\\w*$)`,
);
const KEYWORD = new RegExp(
  `^(?:${TYPE}|PROGRAM|DIMENSION|COMMON|EQUIVALENCE|DATA|EXTERNAL|IMPLICIT|PARAMETER|NAMELIST|PUBLIC|INCLUDE|SAVE|` +
    'INTRINSIC|ENTRY[A-Z][\\w$]*(?:\\(|$)|BYTE|BOOLEAN|LEVEL\\d|DEFINEFILE|OVERLAY\\(|(?:EN|DE)CODE\\(|' +
    'INQUIRE\\(|ACCEPT[\\d*]|' +
    'CALL|GOTO|IF[(%]|ELSE|DO\\d|ASSIGN|CONTINUE$|RETURN|STOP|PAUSE|END(?:IF|DO|FILE|$)|' +
    'READ|WRITE|PRINT|PUNCH|TYPE|FORMAT[(%]|REWIND|BACKSPACE|OPEN\\(|CLOSE\\()',
);
const ASSIGNMENT = /^[A-Z][\w$]*(?:[(%][^=#]*)?[=#]./;

export function beginsSubprogram(statement: CardGroup): boolean {
  return statement.isLaidOut && SUBPROGRAM.test(wordingOf(statement));
}

export function readsAsFortran(wording: string): boolean {
  return KEYWORD.test(wording) || ASSIGNMENT.test(wording) || SUBPROGRAM.test(wording);
}

export function isFortran(statement: CardGroup): boolean {
  return statement.isLaidOut && readsAsFortran(wordingOf(statement));
}

/** False only if the program surely reads nothing. */
export function mayRead(source: readonly Card[]): boolean {
  const text = source.map((card) => card.text.replace(/^[Cc*!].*|\s/gs, '')).join('');
  return /READ|ACCEPT|INCLUDE/i.test(text);
}

/** How many statements of FORTRAN these lines would be, as cards. */
export function countStatements(lines: readonly string[]): number {
  const cards = lines.map((text) => ({ text }));
  return cardGroupsOf(cards, STATEMENT_COLUMNS).filter(isFortran).length;
}

const END = /^END(?:(?:PROGRAM|SUBROUTINE|FUNCTION|BLOCKDATA)\w*)?$/;
const BEGUN_LIKE_END = /^END(?:IF$|DO$|FILE.|[\w$]*(?:\(.*\))?=.)/;

/**
 * If the statement is an END, the position of its last card. A data card with something in column 6 looks like a
 * continuation of the END before it, so further cards count only if they make another statement of it.
 */
export function endCardOf(statement: CardGroup): number | undefined {
  const { fields, isLaidOut } = statement;
  if (!isLaidOut || !/^\s*(E|$)/i.test(fields[0].text) || BEGUN_LIKE_END.test(wordingOf(statement))) return undefined;
  let wording = '';
  for (const { text, index } of fields) {
    wording += squeezed(text);
    if (END.test(wording)) return index;
    if (!'END'.startsWith(wording)) break;
  }
  return undefined;
}
