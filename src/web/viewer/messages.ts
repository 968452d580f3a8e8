// A run's diagnostics and remarks, as parts of the page.
import { counted, type Diagnostic } from '../../common/diagnostic.js';
import type { CardReference } from '../../devices/frame.js';
import { cardKey, type Account } from '../../devices/writers/html-contents.js';
import { make, makeButton } from './dom.js';

const LONGEST_TRACE = 12;

type Reveal = (place: CardReference) => void;

/** The text of a diagnostic's card, with its columns marked. */
export function markedCard({ card = '', column = 1, endColumn = column, severity }: Diagnostic): (Node | string)[] {
  // Something that is missing is marked in the blank after the last character.
  const marked = card.slice(column - 1, endColumn) || ' ';
  return [card.slice(0, column - 1), make('mark', severity, marked), card.slice(endColumn)];
}

export function wordsOf({ severity, message, hint }: Diagnostic): (Node | string)[] {
  return [make('b', '', `${severity}:`), ` ${message}`, hint === undefined ? '' : make('small', '', `hint: ${hint}`)];
}

/** Undefined for a diagnostic that is about no one card. */
export function placeOf({ file, line, column }: Diagnostic): (CardReference & { column?: number }) | undefined {
  return file === undefined || line === undefined ? undefined : { file, line, column };
}

function messageOf(said: Diagnostic, reveal: Reveal): HTMLElement {
  const link = (place: CardReference): HTMLElement => makeButton(cardKey(place), () => reveal(place), 'link');
  const { file = '', trace = [] } = said;
  const place = placeOf(said);
  const item = make('li', `said ${said.severity}`, make('div', 'place', place ? link(place) : file), ...wordsOf(said));
  if (said.card !== undefined) item.append(make('pre', '', ...markedCard(said)));
  for (const [depth, call] of (trace.length > 1 ? trace : []).slice(0, LONGEST_TRACE).entries()) {
    item.append(make('small', '', `${depth === 0 ? 'in' : 'called from'} ${call.routine} at `, link(call)));
  }
  return item;
}

/** Errors come first, since they are why the run failed. */
export function messagesOf({ diagnostics, remarks }: Account, reveal: Reveal): HTMLElement[] {
  const sorted = diagnostics.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  const problems = make('ul', '', ...sorted.map((said) => messageOf(said, reveal)));
  const assumed = make('ul', 'remarks', ...remarks.map((remark) => make('li', '', remark)));
  return [
    ...(diagnostics.length > 0 ? [problems] : []),
    ...(remarks.length > 0 ? [make('h2', '', 'Assumed, skipped or left out'), assumed] : []),
  ];
}

/** A few words for the head of the page, and the severity that colours them. A clean run has none. */
export function verdictOf({ diagnostics, remarks, hasFailed }: Account): [words: string, severity: string] {
  const count = (kind: string): number => diagnostics.filter(({ severity }) => severity === kind).length;
  if (count('error') > 0) return [`Failed: ${counted(count('error'), 'error')}`, 'error'];
  if (hasFailed) return ['Cut short', 'warning'];
  if (count('warning') > 0) return [counted(count('warning'), 'warning'), 'warning'];
  const notes = diagnostics.length + remarks.length;
  return [notes > 0 ? counted(notes, 'note') : '', 'note'];
}
