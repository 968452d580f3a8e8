// The records of a tape or a file.
//
// A program may write millions of short records. As objects they would exhaust the JavaScript heap long before the
// limit on tapes was met, so they are packed one after another into pages of bytes, which lie outside it. A record that
// is replaced or lost stays where it is. Once such waste is more than what is still wanted, the rest is packed afresh,
// which costs no more than writing the waste did. Pages are never written over, so a record that has been read may be a
// window on one.
import { BYTE_LAYOUTS, type DataRecord, type TextRecord } from './records.js';

export const FILE_MARK = 'file mark';

export type StoredRecord = TextRecord | DataRecord | typeof FILE_MARK;

export function isText(record: StoredRecord): record is TextRecord {
  return record !== FILE_MARK && 'text' in record;
}

export function isData(record: StoredRecord): record is DataRecord {
  return record !== FILE_MARK && !isText(record);
}

const FIRST_PAGE = 4096;
const LARGEST_PAGE = 1 << 20;
const PAGE_STEP = 2 ** 32;
/** A packed record is its count of words and of bytes, the words, a byte for its kind, and the bytes. */
const HEADER = 8;
const NO_WORDS = 0xffffffff;
const [TEXT, ONLY_WORDS] = [254, 255];

const ENCODER = new TextEncoder();
const DECODER = new TextDecoder('utf-8', { ignoreBOM: true });

function packedSize(words: number, bytes: number): number {
  return HEADER + 8 * (words === NO_WORDS ? 0 : words) + Math.ceil((1 + bytes) / 8) * 8;
}

export class RecordList {
  length = 0;
  /** Where each record is: its page and offset, or less than zero for its place in `kept`. */
  private places = new Float64Array(16);
  /** Records that are objects already, such as cards, which know where they came from. */
  private readonly kept: StoredRecord[] = [FILE_MARK];
  private pages: DataView[] = [];
  private used = 0;
  private wanted = 0;
  private waste = 0;

  /** Adds a record as it is. */
  keep(record: StoredRecord): void {
    this.place(this.length, -this.kept.push(record));
  }

  at(index: number): StoredRecord | undefined {
    if (index >= this.length) return undefined;
    const place = this.places[index];
    return place < 0 ? this.kept[-place - 1] : this.unpack(this.pages, place);
  }

  /** Replaces a record, or adds one at the end. */
  set(index: number, record: StoredRecord): void {
    if (index < this.length) this.discard(index);
    this.place(index, record === FILE_MARK ? -1 : this.pack(record));
    if (this.waste > this.wanted + LARGEST_PAGE) this.repack();
  }

  truncate(length: number): void {
    while (this.length > length) this.discard(--this.length);
  }

  *[Symbol.iterator](): Generator<StoredRecord> {
    for (let index = 0; index < this.length; index++) yield this.at(index) ?? FILE_MARK;
  }

  private place(index: number, place: number): void {
    if (index === this.places.length) {
      const grown = new Float64Array(2 * index);
      grown.set(this.places);
      this.places = grown;
    }
    this.places[index] = place;
    this.length = Math.max(this.length, index + 1);
  }

  private discard(index: number): void {
    const place = this.places[index];
    if (place < 0) return;
    const [page, offset] = [this.pages[Math.floor(place / PAGE_STEP)], place % PAGE_STEP];
    const size = packedSize(page.getUint32(offset), page.getUint32(offset + 4));
    this.wanted -= size;
    this.waste += size;
  }

  private pack(record: TextRecord | DataRecord): number {
    const { words, bytes, layout } = isText(record)
      ? { bytes: ENCODER.encode(record.text), words: undefined, layout: undefined }
      : record;
    const size = packedSize(words?.length ?? 0, bytes?.length ?? 0);
    let page = this.pages.at(-1);
    if (!page || this.used + size > page.byteLength) {
      const usual = Math.min(LARGEST_PAGE, FIRST_PAGE * 2 ** this.pages.length);
      this.pages.push((page = new DataView(new ArrayBuffer(size > usual / 4 ? size : usual))));
      this.used = 0;
    }
    const offset = this.used;
    const kindAt = offset + HEADER + (words?.byteLength ?? 0);
    page.setUint32(offset, words?.length ?? NO_WORDS);
    page.setUint32(offset + 4, bytes?.length ?? 0);
    page.setUint8(kindAt, isText(record) ? TEXT : layout ? BYTE_LAYOUTS.indexOf(layout) : ONLY_WORDS);
    if (words) new Float64Array(page.buffer, offset + HEADER).set(words);
    if (bytes) new Uint8Array(page.buffer).set(bytes, kindAt + 1);
    this.used += size;
    this.wanted += size;
    return (this.pages.length - 1) * PAGE_STEP + offset;
  }

  private unpack(pages: readonly DataView[], place: number): TextRecord | DataRecord {
    const [page, offset] = [pages[Math.floor(place / PAGE_STEP)], place % PAGE_STEP];
    const count = page.getUint32(offset);
    const words = count === NO_WORDS ? undefined : new Float64Array(page.buffer, offset + HEADER, count);
    const kindAt = offset + HEADER + (words?.byteLength ?? 0);
    const kind = page.getUint8(kindAt);
    if (kind === ONLY_WORDS) return { words };
    const bytes = new Uint8Array(page.buffer, kindAt + 1, page.getUint32(offset + 4));
    return kind === TEXT ? { text: DECODER.decode(bytes) } : { words, bytes, layout: BYTE_LAYOUTS[kind] };
  }

  private repack(): void {
    const { pages, places } = this;
    Object.assign(this, { pages: [], used: 0, wanted: 0, waste: 0 });
    for (let index = 0; index < this.length; index++)
      if (places[index] >= 0) places[index] = this.pack(this.unpack(pages, places[index]));
  }
}
