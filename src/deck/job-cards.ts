// The control cards of the systems that decks were run under, and what each means for dividing up a deck.
import { STATEMENT_COLUMNS, type Card } from '../common/card.js';
import type { MachineName } from '../machine/machine.js';
import { isSeparator } from './formats/format.js';

type Meaning =
  | 'job'
  | 'end-job'
  | 'source'
  | 'data'
  /** What follows may be source or data. */
  | 'boundary'
  /** What follows is neither, and the program may miss it. */
  | 'foreign'
  /** Egdon's program to be run before the main one, and its data. */
  | 'prelude'
  | 'predata'
  | 'chain'
  | 'substitute'
  | 'nothing';

export interface JobCard {
  readonly meaning: Meaning;
  /** The name or number that the card gives. */
  readonly operand?: string;
  readonly machine?: MachineName;
}

/** A pattern's first group, if it has one, is the card's operand. */
type Rule = readonly [pattern: RegExp, meaning: Meaning];

export interface JobSystem {
  readonly machine: MachineName;
  /** A card that shows a deck to be this system's. */
  readonly evidence: RegExp;
  /** A card in the system's form, known to us or not. */
  readonly form: RegExp;
  readonly rules: readonly Rule[];
  /** Whether the deck has been put into small letters, job cards and all. */
  readonly isLowerCase?: boolean;
}

// An Egdon card is also a FORTRAN 77 comment, so only one in its exact form counts as evidence.
const EGDON: JobSystem = {
  machine: 'kdf9',
  evidence: new RegExp(
    String.raw`^\*(?:JOB(?:$|[ /,](?![a-z]))|(?:XEQ|FORTRAN|ENDJOB|NEWDISCPROGRAM|PRELUDE|PREDATA|FRONTSHEET)$` +
      String.raw`|IOD +\w+ *\d| ?CHAIN *\d+$|SUBSTITUTE +\S+$)`,
  ),
  form: /^\*[A-Z0-9]{2}/,
  rules: [
    [/^\* ?JOB\b[ /,]*([^\s/,]+)?/, 'job'],
    [/^\* ?END ?JOB$/, 'end-job'],
    [/^\* ?CHAIN *(\d+)\b/, 'chain'],
    [/^\* ?SUBSTITUTE +(\S+)$/, 'substitute'],
    [/^\*(?: ?FORTRAN$|FORTRAN\b)/, 'source'],
    [/^\*PRELUDE\b/, 'prelude'],
    [/^\*PREDATA\b/, 'predata'],
    [/^\*(?: ?DATA$|DATA\b)/, 'data'],
    [/^\*(?:USERCODE|ALGOL)\b/, 'foreign'],
    [/^\*FRONTSHEET\b/, 'boundary'],
    [/^\*(?:XEQ|IOD|NEWDISCPROGRAM|IDENTIFIER)\b/, 'nothing'],
  ],
};

// NAMELIST data may begin with a dollar too, and then has an equals sign.
const IBSYS: JobSystem = {
  machine: 'ibm7090',
  evidence: /^\$(?:JOB|EXECUTE|IBJOB|IBFTC|IBSYS)\b|^\$(?:ENTRY|DATA)\b[^=]*$/,
  form: /^\$[A-Z*][^=]*$/,
  rules: [
    [/^\$JOB\b *([^\s,]+)?/, 'job'],
    [/^\$(?:IBSYS|STOP|EOJ)\b[^=]*$/, 'end-job'],
    [/^\$IBFTC\b/, 'source'],
    [/^\$(?:ENTRY|DATA)\b[^=]*$/, 'data'],
    [/^\$(?:IBMAP|IBLDR|IBCBC)\b/, 'foreign'],
    [/^\$EOF$/, 'boundary'],
    [/^\$(?:(?:EXECUTE|IBJOB|ID|ORIGIN)\b|\*)/, 'nothing'],
  ],
};

const JCL: JobSystem = {
  machine: 'ibm360',
  evidence: /^\/\/\S* +(?:JOB|EXEC|DD)(?: |$)/,
  form: /^\/[/*]/,
  rules: [
    [/^\/\/(\S*) +JOB\b/, 'job'],
    [/^\/\/$/, 'end-job'],
    [/^\/\/(?:GO\.SYSIN|(?:\w+\.)?FT05F001) +DD +(?:\*|DATA\b)/, 'data'],
    [/^\/\/(?:FORT\w*|C)\.SYSIN +DD +(?:\*|DATA\b)/, 'source'],
    [/^\/\/(?!LKED|ASM)(?:\w+\.)?SYSIN +DD +(?:\*|DATA\b)/, 'boundary'],
    [/^\/\/\S* +DD +(?:\*|DATA\b)/, 'foreign'],
    [/^\/\*(?:$| )/, 'boundary'],
    [/^\/\/(?:\*|\S* +(?:EXEC|DD|PROC|PEND)\b| +\S+[=,])|^\/\*(?:JOBPARM|ROUTE|SETUP|MESSAGE)\b/, 'nothing'],
  ],
};

const SYSTEMS = [EGDON, IBSYS, JCL];

function controlText(card: Card, isLowerCase = false): string {
  const text = card.text.slice(0, STATEMENT_COLUMNS).trimEnd();
  return isLowerCase ? text.toUpperCase() : text;
}

/** The systems whose cards are in a deck, in the order of their first appearance. */
export function systemsOf(cards: readonly Card[]): JobSystem[] {
  const marked = cards.filter((card) => /^[*$/]/.test(card.text));
  const found = new Set(marked.flatMap((card) => SYSTEMS.filter(({ evidence }) => evidence.test(controlText(card)))));
  if (found.size > 0) return [...found];
  // In small letters one card could be a comment, so it takes two that begin differently.
  const small = marked.filter(({ text }) => !/[A-Z]/.test(text)).map((card) => controlText(card, true));
  const kindsOf = ({ evidence }: JobSystem): Set<string> =>
    new Set(small.flatMap((text) => evidence.exec(text)?.[0].trim() ?? []));
  return SYSTEMS.filter((system) => kindsOf(system).size > 1).map((system) => ({ ...system, isLowerCase: true }));
}

export function jobCardOf(card: Card, systems: readonly JobSystem[]): JobCard | undefined {
  if (isSeparator(card.text)) return { meaning: 'boundary' };
  for (const { rules, machine, isLowerCase } of /^[*$/]/.test(card.text) ? systems : []) {
    for (const [pattern, meaning] of rules) {
      const match = pattern.exec(controlText(card, isLowerCase));
      if (match !== null) return { meaning, operand: match[1] || undefined, machine };
    }
  }
  return undefined;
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
