// The labels of ANSI and IBM standard tapes, and the record formats that they declare.
import { Fault } from '../../common/diagnostic.js';
import { piecesOf } from './format.js';

/** What an HDR2 label says of the file after it. */
export interface RecordLayout {
  /** F is fixed. D (ANSI) and V (IBM) have a length before each record. */
  readonly format: string;
  readonly recordLength: number;
  /** The bytes at the start of each block that belong to no record. */
  readonly prefix: number;
}

const CIRCUMFLEX = 0x5e;
const LENGTH_FIELD = 4;
/** A longer fixed record is a block of a disk file, with lines or cards inside it. */
const LONGEST_LINE = 133;

export function isLabelGroup(cards: readonly string[]): boolean {
  return cards.every((card) => /^(VOL|UVL|HDR|EOF|EOV|UHL|UTL)\d/.test(card));
}

export function layoutIn(labels: readonly string[]): RecordLayout | undefined {
  const label = labels.find((card) => card.startsWith('HDR2'));
  if (label === undefined) return undefined;
  return { format: label[4], recordLength: Number(label.slice(10, 15)), prefix: Number(label.slice(50, 52)) || 0 };
}

function isPadding(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte === CIRCUMFLEX || byte === 0);
}

function decimalLength(field: Uint8Array): number {
  const digits = String.fromCharCode(...field);
  return /^\d{4}$/.test(digits) ? Number(digits) : NaN;
}

/** Each length counts its own four bytes. Gives undefined if the lengths do not add up to the blocks. */
function countedRecords(
  blocks: readonly Uint8Array[],
  lengthOf: (field: Uint8Array) => number,
): Uint8Array[] | undefined {
  const records: Uint8Array[] = [];
  for (let rest of blocks) {
    while (!isPadding(rest)) {
      const length = lengthOf(rest.subarray(0, LENGTH_FIELD));
      if (!(length >= LENGTH_FIELD && length <= rest.length)) return undefined;
      records.push(rest.subarray(LENGTH_FIELD, length));
      rest = rest.subarray(length);
    }
  }
  return records;
}

/** The records in a file's blocks, or undefined if nothing shows how they were blocked. */
export function deblocked(whole: readonly Uint8Array[], layout: RecordLayout | undefined): Uint8Array[] | undefined {
  if (layout === undefined) {
    // Many copies of a tape have lost their labels, and lengths in decimal do not add up by chance.
    const records = countedRecords(whole, decimalLength);
    return records && records.length > whole.length ? records : undefined;
  }
  const { format, recordLength, prefix } = layout;
  const blocks = whole.map((block) => block.subarray(format === 'V' ? LENGTH_FIELD : prefix));
  if (format === 'F' && recordLength > 0 && recordLength <= LONGEST_LINE) {
    return blocks.flatMap((block) => piecesOf(block, recordLength)).filter((record) => !isPadding(record));
  }
  if (format !== 'D' && format !== 'V') return undefined;
  const records = countedRecords(blocks, format === 'D' ? decimalLength : ([high, low]) => (high << 8) | low);
  if (records !== undefined) return records;
  throw new Fault(`a file's label gives its format as ${format}, but its records' lengths do not add up`);
}
