// The framing of SIMH's image of a magnetic tape.
//
// The image is a series of little-endian words, each with a class in its top four bits. Two classes are markers, which
// stand alone. In any other the rest of the word is a length, and the record follows, padded to an even length, with
// the same word after it. Only good and bad data are the tape's own: the other records are notes by whoever imaged it.

const WORD = 4;
const TAPE_MARK = 0;
const END_OF_MEDIUM = 0xffffffff;
/** What a reader sees where a record has overwritten half of a gap marker. The next marker is two bytes on. */
const HALF_GAP = 0xfffeffff;
const CLASS_SHIFT = 28;
const LENGTH_BITS = 0x0fffffff;
const LONGEST_DATA = 0x00ffffff;

const GOOD_DATA = 0x0;
const PRIVATE_MARKER = 0x7;
const BAD_DATA = 0x8;
/** An erased gap is one of these. */
const STANDARD_MARKER = 0xf;

/** The records between two tape marks. */
export type TapeFile = Uint8Array[];

export interface TapeDamage {
  readonly offset: number;
  /** How many of the files had been closed by a tape mark. */
  readonly wholeFiles: number;
  /** Two tape marks end what was written. Beyond them lies whatever the tape held before. */
  readonly isBeyondEnd: boolean;
}

export interface TapeRecords {
  readonly files: TapeFile[];
  /** Where the records stop making sense, if they do. */
  readonly damage?: TapeDamage;
  /** The offsets of the records that the drive could not read properly. */
  readonly misread: number[];
}

export function tapeRecordsOf(bytes: Uint8Array): TapeRecords {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const wordAt = (offset: number): number | undefined =>
    offset + WORD <= bytes.length ? view.getUint32(offset, true) : undefined;
  const files: TapeFile[] = [];
  const misread: number[] = [];
  let file: TapeFile | undefined;
  let marks = 0;
  const damagedAt = (offset: number): TapeRecords => ({
    files,
    misread,
    damage: { offset, wholeFiles: files.length - (file ? 1 : 0), isBeyondEnd: marks > 1 },
  });
  for (let offset = 0; offset < bytes.length; offset += WORD) {
    const word = wordAt(offset);
    if (word === undefined) return damagedAt(offset);
    if (word === END_OF_MEDIUM) break;
    if (word === HALF_GAP) offset -= WORD / 2;
    if (word === TAPE_MARK) [file, marks] = [undefined, marks + 1];
    const kind = word >>> CLASS_SHIFT;
    if (word === TAPE_MARK || kind === PRIVATE_MARKER || kind === STANDARD_MARKER) continue;
    const length = word & LENGTH_BITS;
    const end = offset + WORD + length;
    // The E11 emulator's images are the same, without the padding.
    const trailer = [end + (length % 2), end].find((at) => wordAt(at) === word);
    if (trailer === undefined || length > LONGEST_DATA) return damagedAt(offset);
    if (kind === BAD_DATA) misread.push(offset);
    if (length > 0 && (kind === GOOD_DATA || kind === BAD_DATA)) {
      if (file === undefined) files.push((file = []));
      file.push(bytes.subarray(offset + WORD, end));
      marks = 0;
    }
    offset = trailer;
  }
  return { files, misread };
}
