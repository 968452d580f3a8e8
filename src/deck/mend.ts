// Puts back the punctuation that a keypunch or a typesetter changed. Code is mended wherever it is damaged. Text is
// mended only where the damage to the code around it shows that the text cannot have been meant as it stands.
import type { Card } from '../common/card.js';
import { counted, diagnostic, type Report } from '../common/diagnostic.js';
import type { Job } from './job.js';
import { LABEL_AND_MARK, cardGroupsOf, type CardField } from './layout.js';
import { codeMask } from './text-spans.js';

type Substitutes = Readonly<Record<string, string | undefined>>;

function standingFor(plain: string, substitutes: string): Substitutes {
  return Object.fromEntries([...substitutes].map((substitute) => [substitute, plain]));
}

const KEYPUNCH: Substitutes = { '%': '(', '<': ')', '[': ')', '#': '=', '&': '+', '@': "'" };
const ANY_KEYPUNCH = /[%<[#&@]/;
const PROPER_PUNCTUATION = /[()=+']/;

const TYPESET: Substitutes = {
  ...standingFor("'", '‘’‚′´'),
  ...standingFor('"', '“”„″'),
  ...standingFor('-', '‐‑‒–—−'),
  ...standingFor('*', '∗×'),
  ...standingFor('/', '⁄∕'),
  ...standingFor('.', '·•∙⋅'),
};
const ANY_TYPESET = new RegExp(`[${Object.keys(TYPESET).join('')}]`);

/** In text these are more likely meant than not. */
const OWN_IN_TEXT = '×·•∙⋅';

/** Left in a listing that was saved from a terminal. */
const TERMINAL_COLOUR = new RegExp(`${String.fromCharCode(0x1b)}\\[[\\d;]*m`, 'g');

/** A card's statement field, with what is known of each character. */
interface ScannedField extends CardField {
  readonly isCode: readonly boolean[];
  /** The field's code alone. */
  readonly code: string;
}

/** The statements that have a suspect character anywhere in their fields. */
function scan(cards: readonly Card[], suspect: RegExp, columns: number): ScannedField[][] {
  if (!cards.some((card) => suspect.test(card.text))) return [];
  return cardGroupsOf(cards, columns)
    .filter(({ fields }) => fields.some((field) => suspect.test(field.text)))
    .map((statement) =>
      codeMask(statement, columns - LABEL_AND_MARK).map((isCode, index) => {
        const field = statement.fields[index];
        return {
          ...field,
          isCode,
          code: field.text.replace(/./gs, (character, at: number) => (isCode[at] ? character : '')),
        };
      }),
    );
}

function codeOf(fields: readonly ScannedField[]): string {
  return fields.map((field) => field.code).join('');
}

function replaced(text: string, substitutes: Substitutes): string {
  return text.replace(/./gs, (character) => substitutes[character] ?? character);
}

function rewrite(cards: Card[], field: ScannedField, inCode: Substitutes, inText: Substitutes): void {
  const card = cards[field.index];
  const mended = field.text.replace(
    /./gs,
    (character, at: number) => (field.isCode[at] ? inCode : inText)[character] ?? character,
  );
  const text = card.text.slice(0, field.start) + mended + card.text.slice(field.start + mended.length);
  cards[field.index] = { ...card, text };
}

function only(substitutes: Substitutes, isWanted: (substitute: string, plain: string) => boolean): Substitutes {
  return Object.fromEntries(Object.entries(substitutes).filter(([key, plain = '']) => isWanted(key, plain)));
}

function withData(job: Job, source: Card[], substitutes: Substitutes): Job {
  return { ...job, source, data: job.data?.map((card) => ({ ...card, text: replaced(card.text, substitutes) })) };
}

function mendTypesetting(job: Job, columns: number): Job {
  const statements = scan(job.source, ANY_TYPESET, columns);
  const code = statements.map(codeOf).join('');
  if (!ANY_TYPESET.test(code)) return job;
  const survives = (plain: string): boolean => job.source.some((card) => card.text.includes(plain));
  const inText = only(
    TYPESET,
    (sign, plain) => !OWN_IN_TEXT.includes(sign) && (code.includes(sign) || !survives(plain)),
  );
  const source = [...job.source];
  for (const fields of statements) {
    // A statement that kept a plain mark was not changed in that respect. Above all, its strings must not be ended.
    const kept = only(inText, (_, plain) => !codeOf(fields).includes(plain));
    for (const field of fields) rewrite(source, field, TYPESET, kept);
  }
  return withData(job, source, inText);
}

/** Whether code makes sense only as another keypunch's. %VAL(X), A < B and an alternate return &10 do not. */
function isFromOtherKeypunch(code: string): boolean {
  if (!PROPER_PUNCTUATION.test(code)) return /[%#]|@.*@/.test(code);
  const count = (pattern: RegExp): number => code.split(pattern).length;
  const isBalanced = count(/[(%]/) === count(/[)<[]/);
  return isBalanced && (/[%[]/.test(code) || (code.includes('#') && !code.includes('=')));
}

function mendKeypunch(job: Job, columns: number): Job {
  const statements = scan(job.source, ANY_KEYPUNCH, columns);
  const damaged = new Set(statements.filter((fields) => isFromOtherKeypunch(codeOf(fields))));
  if (damaged.size === 0) return job;
  const damagedCode = [...damaged].map(codeOf).join('');
  // A printer shows the right parenthesis in one way, so the other sign is itself.
  const inText = only(KEYPUNCH, (substitute, plain) => plain !== ')' || damagedCode.includes(substitute));
  const source = [...job.source];
  for (const fields of statements) {
    const isDamaged = damaged.has(fields);
    const hasAmpersandAsOperator = /[\w)]\s*&\s*[\w(.]/.test(codeOf(fields));
    for (const field of fields) {
      if (isDamaged) rewrite(source, field, KEYPUNCH, PROPER_PUNCTUATION.test(field.text) ? {} : inText);
      else if (hasAmpersandAsOperator) rewrite(source, field, { '&': '+' }, {});
    }
  }
  const isWhollyDamaged =
    !cardGroupsOf(job.source, columns).some(({ fields }) => fields.some(({ text }) => PROPER_PUNCTUATION.test(text))) &&
    !job.data?.some(({ text }) => PROPER_PUNCTUATION.test(text));
  return withData(job, source, isWhollyDamaged ? inText : {});
}

/** Burroughs had a sign for multiplication, which its archives spell as a bar, and let a semicolon end a statement. */
function mendBurroughs(job: Job, columns: number): Job {
  const source = [...job.source];
  for (const fields of scan(job.source, /[|;]/, columns)) {
    const code = codeOf(fields);
    const mends = { ...(code.includes('||') ? {} : { '|': '*' }), ...(/^[^;]*;\s*$/.test(code) ? { ';': ' ' } : {}) };
    for (const field of fields) rewrite(source, field, mends, {});
  }
  return { ...job, source };
}

/** A typeset minus in a number cannot have been meant as text. A dash between words or years may have been. */
export function mendMinusSigns(cards: readonly Card[], report: Report): readonly Card[] {
  const minus = /(?:\u2212|(?<=^|[\s,(]|[\d.][ED])[\u2010-\u2013])(?=\.?\d)/gi;
  const mended = cards.map((card) =>
    ANY_TYPESET.test(card.text) ? { ...card, text: card.text.replace(minus, '-') } : card,
  );
  reportChanges(cards, mended, 'typeset minus signs are read as plain ones', report);
  return mended;
}

/** One note for all the cards that a repair changed, placed at the first change. */
export function reportChanges(before: readonly Card[], after: readonly Card[], what: string, report: Report): void {
  const changed = before.flatMap((card, index) => (card.text === after[index].text ? [] : [index]));
  if (changed.length === 0) return;
  const card = before[changed[0]];
  const column = card.text.split('').findIndex((character, at) => character !== after[changed[0]].text[at]) + 1;
  report(diagnostic('note', { card, column, endColumn: column }, `${what}, on ${counted(changed.length, 'card')}`));
}

/** Mends what could be in any column of any card. It comes first, since the layout of a card depends on it. */
export function mendBlanks(cards: readonly Card[], report: Report): readonly Card[] {
  const suspect = /[^ -~]/;
  const mend = (text: string): string =>
    text
      .replace(/\p{Zs}/gu, ' ')
      .replace(TERMINAL_COLOUR, '')
      .replace(/[\u00AD\u200B\u2060\uFEFF]/g, '')
      .replace(/[\uFB00-\uFB04]/g, (ligature) => ligature.normalize('NFKC'));
  const mended = cards.map((card) => (suspect.test(card.text) ? { ...card, text: mend(card.text) } : card));
  reportChanges(cards, mended, 'no-break spaces, invisible marks or ligatures are read as plain text', report);
  return mended;
}

export function mendPunctuation(job: Job, columns: number, isBurroughs: boolean, report: Report): Job {
  const repairs = [
    [mendTypesetting, 'typeset quotes, dashes and points are read as plain ones'],
    [mendKeypunch, "the signs % < [ # & @ of another keypunch are read as ( ) ) = + '"],
    ...(isBurroughs ? [[mendBurroughs, "Burroughs's | is read as *, and a closing ; is dropped"] as const] : []),
  ] as const;
  const cardsOf = ({ source, data = [] }: Job): Card[] => source.concat(data);
  const mended = repairs.reduce((before, [repair, what]) => {
    const after = repair(before, columns);
    if (after !== before) reportChanges(cardsOf(before), cardsOf(after), what, report);
    return after;
  }, job);
  return { ...mended, data: mended.data && mendMinusSigns(mended.data, report) };
}
