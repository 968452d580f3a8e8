// Each deck in these folders says in comment cards what it needs and what it must do. Column 2 gives the kind of card:
//
//   C>TEXT         a record on the printer, with its carriage control; blanks at its end are not compared
//   C<TEXT         a data card
//   C= NAME VALUE  a setting, such as "machine ibm360", or "unit 8 FILE" to attach a file
//   C@ MACHINE     the machine that the deck's own signs must choose
//   C+ FILE:TEXT   a line of a file that is there before the run
//   C- FILE:TEXT   a line of a file that the run must leave
//   C! PATTERN     the start of a diagnostic as `describe` gives it, in which ... stands for any text
//   C? REASON      why gfortran cannot confirm the deck
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import type { Diagnostic } from '../../src/common/diagnostic.js';

const FOLDER = fileURLToPath(new URL('.', import.meta.url));

function filesIn(cards: string[]) {
  const files = new Map<string, string>();
  for (const card of cards) {
    const [, name, line] = /^ (.*?):(.*)$/.exec(card)!;
    files.set(name, `${files.get(name) ?? ''}${line}\n`);
  }
  return files;
}

function settingsIn(cards: string[]) {
  const settings: Record<string, unknown> = {};
  const units: Record<number, string> = {};
  for (const [name, ...values] of cards.map((card) => card.trim().split(' '))) {
    if (name === 'unit') units[Number(values[0])] = values[1];
    else if (name === 'switches') settings[name] = values.map(Number);
    else if (name === 'columns') settings[name] = Number(values[0]);
    else if (['machine', 'std', 'printer', 'subscripts', 'missing', 'unformatted'].includes(name))
      settings[name] = values[0];
    else throw new Error(`there is no setting ${name}`);
  }
  return { ...settings, units } as { columns?: number; machine?: string; units: Record<number, string> };
}

function readDeck(name: string) {
  const path = FOLDER + name;
  const source = fs.readFileSync(path, 'utf8');
  const cards = (kind: string) =>
    source
      .split('\n')
      .filter((card) => card.startsWith(`C${kind}`))
      .map((card) => card.slice(2));
  return {
    name,
    path,
    source,
    printer: cards('>').map((record) => record.trimEnd()),
    data: cards('<')
      .map((card) => `${card}\n`)
      .join(''),
    settings: settingsIn(cards('=')),
    chosen: cards('@').at(0)?.trim(),
    filesBefore: filesIn(cards('+')),
    filesAfter: filesIn(cards('-')),
    diagnostics: cards('!').map((pattern) => pattern.trim()),
    isInError: cards('!').some((pattern) => /^ \S+ error/.test(pattern)),
    isBeyondGfortran: cards('?').length > 0,
  };
}

export const DECKS = globSync('*/*.f', { cwd: FOLDER }).sort().map(readDeck);

/** Printed lines. An overprint or a new page, which only `printer asa` gives, is spelt out. */
export function recordsOf(printed: string) {
  return printed
    .replaceAll('\r', '<over>')
    .replaceAll('\f', '<page>')
    .split('\n')
    .slice(0, -1)
    .map((record) => record.trimEnd());
}

export function describe({ line, column, severity, message, hint, trace }: Diagnostic) {
  const calls = trace?.map((call) => `${call.routine} at ${call.line}`).join(', ');
  const parts = [`${line ?? '-'}:${column ?? '-'} ${severity}: ${message}`, hint, calls && `in ${calls}`];
  return parts.filter(Boolean).join(' | ');
}
