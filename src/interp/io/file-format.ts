// A unit that holds only text is stored as lines of text. Any other is stored as a heading and then a line a record:
// T and its text, W and its words, or E for a file mark. Version 2 adds B, for bytes that words could not give back.
// A file is of version 1 unless it needs that.
import { latin1Of } from '../../common/bytes.js';
import type { Card } from '../../common/card.js';
import { Fault } from '../../common/diagnostic.js';
import type { DeckFile, FileWriter } from '../../common/host.js';
import { parsedJson } from '../../common/json.js';
import { FILE_MARK, isData, isText, type StoredRecord } from './record-list.js';
import { BYTE_LAYOUTS, type TextRecord } from './records.js';

const HEADING = 'ghost-records';
const LATEST_VERSION = 2;
const CHARACTERS_A_WRITE = 1 << 18;

function lineOf(record: StoredRecord): string {
  if (isText(record)) return `T ${JSON.stringify(record.text)}`;
  if (record === FILE_MARK) return 'E';
  const { words, bytes = [], layout } = record;
  if (words) return words.length === 0 ? 'W' : `W ${words.join(' ')}`;
  return `B ${layout} ${Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** The version that a first line names, if it is a heading. */
function versionIn(record?: TextRecord): string | undefined {
  const [heading, version = ''] = record?.text.trim().split(' ') ?? [];
  return heading === HEADING ? version : undefined;
}

export function hasHeading(bytes: Uint8Array): boolean {
  return latin1Of(bytes.subarray(0, 40)).replaceAll('\0', '').includes(HEADING);
}

function writeLines(lines: Iterable<string>, writer: FileWriter): void {
  const encoder = new TextEncoder();
  let pending = '';
  for (const line of lines) {
    pending += `${line}\n`;
    if (pending.length < CHARACTERS_A_WRITE) continue;
    writer.write(encoder.encode(pending));
    pending = '';
  }
  if (pending !== '') writer.write(encoder.encode(pending));
  writer.close();
}

/**
 * With `isOnlyText`, the other records are left out. The records are gone through twice, and never all held at once.
 */
export function writeRecords(records: Iterable<StoredRecord>, writer: FileWriter, isOnlyText = false): void {
  let [isPlain, hasMark, isFirst, version] = [true, false, true, 1];
  const isWanted = (record: StoredRecord): boolean => !isOnlyText || isText(record);
  for (const record of records) {
    if (!isWanted(record)) continue;
    if (record === FILE_MARK) hasMark = true;
    else if (hasMark || !isText(record) || (isFirst && versionIn(record) !== undefined)) isPlain = false;
    if (isData(record) && !record.words) version = LATEST_VERSION;
    isFirst = false;
  }
  function* lines(): Generator<string> {
    if (!isPlain) yield `${HEADING} ${version}`;
    for (const record of records) {
      if (!isPlain && isWanted(record)) yield lineOf(record);
      else if (isText(record)) yield record.text;
    }
  }
  writeLines(lines(), writer);
}

function recordOf(card: Card): StoredRecord {
  const [kind, ...words] = card.text.trim().split(' ');
  if (kind === 'E' && words.length === 0) return FILE_MARK;
  if (kind === 'W' && words.every((word) => word === 'NaN' || (word !== '' && !Number.isNaN(Number(word)))))
    return { words: Float64Array.from(words, Number) };
  const [layout, digits = ''] = [BYTE_LAYOUTS.find((name) => name === words[0]), words.at(1)];
  if (kind === 'B' && layout && words.length <= 2 && digits.length % 2 === 0 && !/[^\da-f]/.test(digits))
    return { layout, bytes: Uint8Array.from(digits.match(/../g) ?? [], (byte) => parseInt(byte, 16)) };
  const text = kind === 'T' && parsedJson(card.text.slice(1));
  if (typeof text === 'string') return { text };
  throw new Fault('this line of a file of records is damaged', undefined, { card, column: 1, endColumn: 1 });
}

export function readRecords(file: DeckFile, readCards: (file: DeckFile) => readonly Card[]): StoredRecord[] {
  const cards = file.bytes.length === 0 ? [] : readCards(file);
  const version = versionIn(cards.at(0));
  if (version === undefined) return [...cards];
  if (![1, LATEST_VERSION].includes(Number(version)))
    throw new Fault(
      `${file.name} holds records of version ${version}, and this ghostf reads only versions 1 and ${LATEST_VERSION}`,
      'use a later ghostf',
    );
  return cards.slice(1).map(recordOf);
}
