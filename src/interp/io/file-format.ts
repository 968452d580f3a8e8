// A unit that holds only text is stored as lines of text. Any other is stored as a heading and then a line a record:
// T and its text, W and its words, or E for a file mark.
import type { Card } from '../../common/card.js';
import { Fault } from '../../common/diagnostic.js';
import type { DeckFile, FileWriter } from '../../common/host.js';
import { parsedJson } from '../../common/json.js';
import { FILE_MARK, isText, isWords, type StoredRecord } from './record-file.js';
import type { TextRecord } from './records.js';

const HEADING = 'ghost-records';
const VERSION = 1;
const LINES_A_WRITE = 4096;

function lineOf(record: StoredRecord): string {
  if (isText(record)) return `T ${JSON.stringify(record.text)}`;
  return isWords(record) ? ['W', ...record].join(' ') : 'E';
}

/** The version that a first line names, if it is a heading. */
function versionIn(record?: TextRecord): string | undefined {
  const [heading, version = ''] = record?.text.trim().split(' ') ?? [];
  return heading === HEADING ? version : undefined;
}

export function writeRecords(all: readonly StoredRecord[], writer: FileWriter): void {
  const records = all.slice(0, all.findLastIndex((record) => record !== FILE_MARK) + 1);
  const isPlain = records.every(isText) && versionIn(records.at(0)) === undefined;
  const lines = isPlain ? records.map((record) => record.text) : [`${HEADING} ${VERSION}`, ...all.map(lineOf)];
  const encoder = new TextEncoder();
  for (let first = 0; first < lines.length; first += LINES_A_WRITE) {
    writer.write(encoder.encode(`${lines.slice(first, first + LINES_A_WRITE).join('\n')}\n`));
  }
  writer.close();
}

function recordOf(card: Card): StoredRecord {
  const [kind, ...words] = card.text.trim().split(' ');
  if (kind === 'E' && words.length === 0) return FILE_MARK;
  if (kind === 'W' && words.every((word) => word === 'NaN' || (word !== '' && !Number.isNaN(Number(word)))))
    return words.map(Number);
  const text = kind === 'T' && parsedJson(card.text.slice(1));
  if (typeof text === 'string') return { text };
  throw new Fault('this line of a file of records is damaged', undefined, { card, column: 1, endColumn: 1 });
}

export function readRecords(file: DeckFile, readCards: (file: DeckFile) => readonly Card[]): StoredRecord[] {
  const cards = file.bytes.length === 0 ? [] : readCards(file);
  const version = versionIn(cards.at(0));
  if (version === undefined) return [...cards];
  if (Number(version) !== VERSION)
    throw new Fault(
      `${file.name} holds records of version ${version}, and this ghostf reads only version ${VERSION}`,
      'use a later ghostf',
    );
  return cards.slice(1).map(recordOf);
}
