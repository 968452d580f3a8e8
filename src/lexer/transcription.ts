// Slips that people make when they type an old listing in again.
import { CARD_COLUMNS, wholeCard, type Place } from '../common/card.js';
import { diagnostic, Fault, type Diagnostic } from '../common/diagnostic.js';
import { asDigits } from '../common/suggest.js';
import { FIELD_START, type CardFields } from './card-fields.js';
import { SourceStatement } from './source-statement.js';
import type { Squeezed } from './squeeze.js';

const FREE_FORM_SIGN = /^[^'"!]*::|^\s*(end\s*(program|subroutine|function|module)\b|(module|use)\s+\w+\s*$)/i;
const FEWEST_CARDS_TO_JUDGE = 2;

/** Source in another layout would earn an error on every card, where one says it all. */
export function refuseFreeForm(punched: readonly CardFields[]): void {
  for (const file of new Set(punched.map((fields) => fields.card.file))) {
    const cards = punched.filter((fields) => fields.card.file === file);
    const misaligned = cards.filter((fields) => fields.isMisaligned);
    const isMostlyMisaligned = misaligned.length >= FEWEST_CARDS_TO_JUDGE && misaligned.length > cards.length / 2;
    const sign = cards.find(({ card, body, isContinuation, isMisaligned }) =>
      isMisaligned
        ? FREE_FORM_SIGN.test(card.text)
        : !isContinuation && body.includes('::') && /^[a-z ,()*=\d]+::/i.test(body) && !/^\s*format/i.test(body),
    );
    const culprit = isMostlyMisaligned ? misaligned[0] : sign;
    if (culprit === undefined) continue;
    if (!culprit.isMisaligned)
      throw new Fault(
        'this declaration is Fortran 90, which is not accepted',
        'ghostf runs FORTRAN II, IV and 77, with the extensions of their time',
        wholeCard(culprit.card),
      );
    const cause =
      sign === undefined
        ? 'text copied from a page may have lost its leading blanks'
        : 'ghostf runs FORTRAN II, IV and 77 in fixed form';
    throw new Fault(
      'this is free-form source or Fortran 90, not FORTRAN in card columns',
      `${cause}: labels go in columns 1-5, statements from column 7`,
      wholeCard(culprit.card),
    );
  }
}

export function misalignedCard({
  card,
  bodyStart,
  isMisaligned,
  isContinuation,
  label,
}: CardFields): Diagnostic | undefined {
  if (isContinuation && label !== undefined && /[A-Z]/i.test(card.text.charAt(FIELD_START - 1))) {
    const place = { card, column: FIELD_START, endColumn: FIELD_START };
    return diagnostic('error', place, 'this statement starts in column 6, before column 7', 'move it one column right');
  }
  if (!isMisaligned) return undefined;
  const place = { card, column: bodyStart + 1, endColumn: bodyStart + 1 };
  const labelField = card.text.slice(0, FIELD_START - 1).trim();
  if (/^[\dOIl]+$/.test(labelField) && /\d/.test(labelField) && card.text.charAt(FIELD_START - 1) === ' ') {
    return diagnostic(
      'error',
      place,
      `the label ${labelField} has a letter in it`,
      `did you mean ${asDigits(labelField)}?`,
    );
  }
  const hint = 'columns 1-5 hold a label, and column 6 a continuation mark';
  return diagnostic('error', place, `this statement starts in column ${place.column}, before column 7`, hint);
}

/** The files in which most cards have something after their statement field, which can only be to identify them. */
export function numberedFiles(punched: readonly CardFields[]): Set<string> {
  const balance = new Map<string, number>();
  for (const { card, bodyStart, body } of punched) {
    const isMarked = card.text.trimEnd().length > bodyStart + body.length;
    balance.set(card.file, (balance.get(card.file) ?? 0) + (isMarked ? 1 : -1));
  }
  return new Set([...balance].filter(([, surplus]) => surplus >= FEWEST_CARDS_TO_JUDGE).map(([file]) => file));
}

const SECOND_CARD = new RegExp(`^.{${CARD_COLUMNS}}[ \\d]{5} [A-Z]`, 'i');

/** Columns 73-80 are for a sequence number, so what looks like the end of a statement there is about to be lost. */
export function textPastLastColumn({ card, bodyStart, body }: CardFields, isNumbered: boolean): Diagnostic | undefined {
  const end = bodyStart + body.length;
  const overflow = card.text.slice(end).trimEnd();
  if (overflow === '' || body.includes('!') || overflow.trimStart().startsWith('!')) return undefined;
  if (end <= CARD_COLUMNS && SECOND_CARD.test(card.text)) {
    const place = { card, column: CARD_COLUMNS + 1, endColumn: end + overflow.length };
    return diagnostic(
      'warning',
      place,
      'a second card seems to begin here, and is ignored',
      'give it a line of its own',
    );
  }
  const runsOn = /\S ?$/.test(body) && /^ ?\S/.test(overflow);
  const isSequenceNumber = (isNumbered || (overflow.length >= 6 && overflow.length <= 8)) && !/[(),='+]/.test(overflow);
  const isPartOfStatement = /[(),=']|^\s*[-+*/]+\s*[\w.]+\s*$/.test(overflow);
  if (isSequenceNumber || !(runsOn || isPartOfStatement)) return undefined;
  const lastColumn = body.length + FIELD_START;
  return diagnostic(
    'warning',
    { card, column: end + 1, endColumn: end + overflow.length },
    `this statement runs past column ${lastColumn}, and the rest is ignored`,
    'continue it on another card, or use --columns 132',
  );
}

const LOOKALIKES: Readonly<Record<string, string>> = { O: '0', I: '1', 0: 'O', 1: 'I' };
const SUSPECT = new RegExp(
  [
    // A digit beside a letter but in no H count, and a letter beside a digit.
    /(?<=[A-Z])[01](?!\d*H)|[01](?=[A-GI-Z])|(?<=\d)[OI]|[OI](?=\d)/,
    // An I that could be an H count, and a 1 that could be a DO's variable or begin an I field.
    /(?<=[(,/] *)I(?=H)|(?<=DO *\d+ +)1(?= *=)|(?<=FORMAT.*)1(?=\d+[,/)])/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gi',
);
const MOST_SUSPECTS = 4;
const SUSPECT_REACH = 72;

/** Looks near `offset`, in the statement's own text, for one character whose lookalike makes the statement right. */
export function misreadCharacter(
  { cards, text, cardWidth }: SourceStatement,
  offset: number,
  isRight: (mended: SourceStatement) => boolean,
): string | undefined {
  const start = Math.max(0, offset - SUSPECT_REACH);
  const suspects = [...text.slice(start, offset + SUSPECT_REACH).matchAll(SUSPECT)].map(({ index }) => start + index);
  suspects.sort((one, other) => Math.abs(one - offset) - Math.abs(other - offset));
  for (const at of suspects.slice(0, MOST_SUSPECTS)) {
    const [before, meant, after] = [text.slice(0, at), LOOKALIKES[text[at].toUpperCase()], text.slice(at + 1)];
    const mended = before + meant + after;
    const share = (index: number): string => mended.slice(index * cardWidth, (index + 1) * cardWidth);
    if (!isRight(new SourceStatement(cards.map((fields, index) => ({ ...fields, body: share(index) }))))) continue;
    const [head, tail] = [/\w*$/.exec(before.slice(-SUSPECT_REACH))![0], /^\w*/.exec(after)![0]];
    return `did you mean ${head}${meant}${tail}, not ${head}${text[at]}${tail}?`;
  }
  return undefined;
}

/** The likely cause of a syntax error at `offset` in the squeezed statement. `misread` is asked only if need be. */
export function likelySlip(
  source: SourceStatement,
  squeezed: Squeezed,
  offset: number,
  place: Place,
  misread: () => string | undefined,
): string | undefined {
  const hollerith = [...squeezed.literals].findLast(([at, literal]) => literal.isHollerith && at <= offset)?.[1];
  if (hollerith) {
    return misread() ?? `check the H count: ${hollerith.text.length}H takes "${hollerith.text}"`;
  }
  for (const { 0: word, index } of squeezed.text.matchAll(
    /(?<![A-Z\d])[\d.]*\d[\d.]*[OI][\d.OI]*(?![A-Z])|(?<![A-Z\d])[OI]\.\d+/g,
  )) {
    if (index <= offset && offset <= index + word.length) return `did you mean ${asDigits(word)}, with digits?`;
  }
  const label = /(?:GOTO|ASSIGN)(\d+[OI][\dOI]*)(?:$|TO)/.exec(squeezed.text)?.[1];
  if (label) return `did you mean ${asDigits(label)}, with digits?`;
  const marked = source.cards.find(
    ({ card, isContinuation }) => isContinuation && /^ {5}[A-Z](?:[A-Z(]|\w* *=)/i.test(card.text),
  );
  if (marked) {
    const which = marked.card === place.card ? 'this card' : `line ${marked.card.line}`;
    return `${which} has a letter in column 6, which makes it a continuation; a statement starts in column 7`;
  }
  const hint = 'a label goes in columns 1-5, and a continuation mark in column 6: is this card too far to the right?';
  return misread() ?? (/^\d/.test(squeezed.text) ? hint : undefined);
}
