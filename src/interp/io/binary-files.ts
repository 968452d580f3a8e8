// Unformatted files as gfortran and C write them. A direct file is its records and nothing else, so the program must
// say how long they are. In a sequential one, each record has its length in four bytes before it and again after it.
import { viewOf } from '../../machine/byte-coding.js';
import { FILE_MARK, isData, isText, type StoredRecord } from './record-list.js';
import type { ByteLayout, DataRecord } from './records.js';

export interface BinaryForm {
  readonly layout: ByteLayout;
  /** Set for direct access. */
  readonly recordLength?: number;
}

const MARKER = 4;
const BYTES_A_WRITE = 1 << 18;

function sequentialRecords(bytes: Uint8Array, layout: ByteLayout): DataRecord[] | undefined {
  const view = viewOf(bytes);
  const markerAt = (at: number): number => (at + MARKER <= bytes.length ? view.getInt32(at, layout === 'unix') : NaN);
  const records: DataRecord[] = [];
  for (let at = 0; at < bytes.length;) {
    const length = markerAt(at);
    if (!(length >= 0) || markerAt(at + MARKER + length) !== length) return undefined;
    records.push({ layout, bytes: bytes.subarray(at + MARKER, at + MARKER + length) });
    at += length + 2 * MARKER;
  }
  return records;
}

function* directRecords(bytes: Uint8Array, { layout, recordLength = 1 }: BinaryForm): Generator<DataRecord> {
  for (let at = 0; at < bytes.length; at += recordLength)
    yield { layout, bytes: bytes.subarray(at, at + recordLength) };
}

/** Undefined if a sequential file's lengths do not agree, in either order of bytes. */
export function readBinary(
  bytes: Uint8Array,
  recordLength?: number,
): { form: BinaryForm; records: Iterable<DataRecord> } | undefined {
  if (recordLength !== undefined) {
    const form = { layout: 'unix', recordLength } as const;
    return { form, records: directRecords(bytes, form) };
  }
  for (const layout of ['unix', 'big-endian'] as const) {
    const records = sequentialRecords(bytes, layout);
    if (records) return { form: { layout }, records };
  }
  return undefined;
}

/** Whether a binary file can hold these records. It has no text, and its only file mark is its end. */
export function fitsBinary(records: Iterable<StoredRecord>): boolean {
  let hasEnded = false;
  for (const record of records) {
    if (record === FILE_MARK) hasEnded = true;
    else if (hasEnded || isText(record) || (!record.bytes && record.words?.length !== 0)) return false;
  }
  return true;
}

export function writeBinary(
  records: Iterable<StoredRecord>,
  { layout, recordLength }: BinaryForm,
  write: (bytes: Uint8Array) => void,
): void {
  let [pending, used] = [new Uint8Array(BYTES_A_WRITE), 0];
  for (const record of records) {
    if (!isData(record)) continue;
    const { bytes = new Uint8Array() } = record;
    const size = recordLength ?? bytes.length + 2 * MARKER;
    if (used + size > pending.length) {
      write(pending.subarray(0, used));
      [pending, used] = [new Uint8Array(Math.max(size, BYTES_A_WRITE)), 0];
    }
    pending.set(bytes, recordLength === undefined ? used + MARKER : used);
    if (recordLength === undefined)
      for (const at of [used, used + size - MARKER]) viewOf(pending).setInt32(at, bytes.length, layout === 'unix');
    used += size;
  }
  write(pending.subarray(0, used));
}
