// Tells which systems a deck's job cards are for, and which of its cards they are.
import { STATEMENT_COLUMNS, type Card } from '../common/card.js';
import { isSeparator } from './formats/format.js';
import { CDC, SYSTEMS, type JobCardMeaning, type JobSystem } from './job-systems.js';

export interface JobCard {
  readonly meaning: JobCardMeaning;
  /** The name or number that the card gives. */
  readonly operand?: string;
  /** A separator card may be any system's. */
  readonly system?: JobSystem;
}

function controlText(card: Card, isLowerCase = false): string {
  const text = card.text.slice(0, STATEMENT_COLUMNS).trimEnd();
  return isLowerCase ? text.toUpperCase() : text;
}

function systemsShownBy(texts: readonly string[], isShown: (system: JobSystem) => boolean): JobSystem[] {
  const has = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text));
  const shown = SYSTEMS.filter(isShown).filter(
    ({ corroboration, refutation }) => (!corroboration || has(corroboration)) && !(refutation && has(refutation)),
  );
  const firstCard = ({ evidence }: JobSystem): number => texts.findIndex((text) => evidence.test(text));
  return shown
    .filter((system) => !shown.some(({ displaces }) => displaces === system))
    .sort((one, other) => firstCard(one) - firstCard(other));
}

/** The systems whose cards are in a deck, in the order of their first appearance. */
export function systemsOf(cards: readonly Card[]): JobSystem[] {
  const marked = cards.filter((card) => /^[^\sCc\d]/.test(card.text));
  const texts = marked.map((card) => controlText(card));
  const found = systemsShownBy(texts, ({ evidence }) => texts.some((text) => evidence.test(text)));
  if (found.length > 0) return found;
  // In small letters one card could be a comment, so it takes two that begin differently.
  const small = marked.filter(({ text }) => !/[A-Z]/.test(text)).map((card) => controlText(card, true));
  const kindsOf = ({ evidence, corroboration }: JobSystem): Set<string> =>
    new Set(small.flatMap((text) => (evidence.exec(text) ?? corroboration?.exec(text))?.[0].trim() ?? []));
  return systemsShownBy(small, (system) => kindsOf(system).size > 1).map((system) => ({
    ...system,
    isLowerCase: true,
  }));
}

function jobCardOf(card: Card, systems: readonly JobSystem[]): JobCard | undefined {
  for (const system of /^(?: {5}|C )/.test(card.text) ? [] : systems) {
    const text = controlText(card, system.isLowerCase);
    for (const [pattern, meaning] of system.rules) {
      const match = pattern.exec(text);
      if (match !== null) return { meaning, operand: match[1] || undefined, system };
    }
  }
  return isSeparator(card.text) ? { meaning: 'boundary' } : undefined;
}

/** A verb, perhaps with parameters, and then a point or a parenthesis. A comment may follow. */
const CDC_CONTROL = /^\$?([A-Z][A-Z\d]{0,6})(?:\.|[,(].*[.)])|^\*|^$/;

/** Marks each run of CDC control cards that opens a record and calls the compiler. */
function markControlRecords(cards: readonly Card[], system: JobSystem, found: (JobCard | undefined)[]): void {
  const textAt = (index: number): string => controlText(cards[index], system.isLowerCase);
  const isControl = (index: number): boolean => !found[index] && CDC_CONTROL.test(textAt(index));
  for (let start = 0, end = 0; start < cards.length; start = ++end) {
    while (end < cards.length && isControl(end)) end++;
    const texts = cards.slice(start, end).map((_, index) => textAt(start + index));
    if (!texts.some((text) => system.evidence.test(text))) continue;
    found.fill({ meaning: 'nothing', system }, start, end);
    const first = texts.find((text) => /^\w/.test(text)) ?? '';
    found[start] = {
      meaning: 'job',
      operand: system.evidence.test(first) ? undefined : /^\w*/.exec(first)?.[0],
      system,
    };
  }
}

/** For each card, what it means if it is a job card. */
export function jobCardsOf(cards: readonly Card[], systems: readonly JobSystem[]): (JobCard | undefined)[] {
  const found = cards.map((card) => jobCardOf(card, systems));
  const cdc = systems.find(({ rules }) => rules === CDC.rules);
  if (cdc !== undefined) markControlRecords(cards, cdc, found);
  return found;
}

/** Whether a card has the form of a job card of one of these systems. */
export function hasJobCardForm(card: Card, systems: readonly JobSystem[]): boolean {
  return systems.some(({ form, isLowerCase }) => form.test(controlText(card, isLowerCase)));
}

/** Burroughs's compiler took the description of each unit from such a card. */
export function isBurroughsFileCard({ text }: Card): boolean {
  return /^FILE +\d+ *[=#]/.test(text);
}

/** Whether a card can only be for some operating system, since no FORTRAN card begins so. */
export function cannotBeSource(card: Card): boolean {
  return /^(?:\$ ?[A-Z*]|\/\/[A-Z]|\/[/*]\s*$)/.test(card.text) || isBurroughsFileCard(card);
}

/** A lone card that some systems put before the data, and that needs no others to be understood. */
export function announcesData(card: Card): boolean {
  return /^(?:\*\s*DATA|\/\*)$/i.test(controlText(card));
}
