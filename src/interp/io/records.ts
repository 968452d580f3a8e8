import type { Card } from '../../common/card.js';
import { Fault } from '../../common/diagnostic.js';
import type { Status } from '../../resolver/services.js';

export const END_OF_FILE: Status = -1;
export const FILE_ERROR: Status = 1;
export const BAD_DATA: Status = 2;

/** A fault that a statement may deal with itself, by END=, ERR= or IOSTAT=. */
export class IoFault extends Fault {
  constructor(
    readonly status: Status,
    ...words: ConstructorParameters<typeof Fault>
  ) {
    super(...words);
  }
}

/** A record of text. One that came from a file knows its place there. */
export type TextRecord = Card | { readonly text: string; readonly file?: undefined };

/** Whose formats some bytes are in. `big-endian` is Unix's, with the bytes of each number the other way round. */
export const BYTE_LAYOUTS = ['unix', 'big-endian', 'vax', 'ibm360', 'ibm1130'] as const;
export type ByteLayout = (typeof BYTE_LAYOUTS)[number];

/** An unformatted record, in one form or both. */
export interface DataRecord {
  /** A number for each word, or for each character of CHARACTER data. */
  readonly words?: Float64Array;
  readonly bytes?: Uint8Array;
  readonly layout?: ByteLayout;
}

/** The records that one statement reads or writes. */
export interface Records {
  readonly blanksAreZeros: boolean;
  /** How long a record of list-directed output may be. */
  readonly width: number;
  readText(): TextRecord;
  /** With `keepsLine`, the next record carries on from the end of this one. */
  writeText(text: string, keepsLine?: boolean): void;
  readData(): DataRecord;
  writeData(record: DataRecord): void;
  /**
   * Where unformatted records go: to a binary file with this layout, or to a file of our own. Neither is for a tape.
   */
  readonly destination?: ByteLayout | 'records';
  /** Set while the next record is the first of the data cards, and others follow. */
  readonly isAtFirstCard?: boolean;
  /** Called when the statement has ended. */
  finish?(): void;
}

/** Blames some columns of a record, counted from 1. */
export function badData(
  record: TextRecord,
  column: number,
  endColumn: number,
  problem: string,
  hint?: string,
): IoFault {
  const columns = column === endColumn ? `column ${column}` : `columns ${column}-${endColumn}`;
  if (record.file === undefined) return new IoFault(BAD_DATA, `bad data in ${columns} of the record: ${problem}`, hint);
  return new IoFault(BAD_DATA, `bad data in ${columns} of this card: ${problem}`, hint, {
    card: record,
    column,
    endColumn,
  });
}
