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

/** The records that one statement reads or writes. */
export interface Records {
  readonly blanksAreZeros: boolean;
  /** How long a record of list-directed output may be. */
  readonly width: number;
  readText(): TextRecord;
  /** With `keepsLine`, the next record carries on from the end of this one. */
  writeText(text: string, keepsLine?: boolean): void;
  readWords(): readonly number[];
  writeWords(words: readonly number[]): void;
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
