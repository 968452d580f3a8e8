// What resolved code may ask of the run. Unlike operations, these may have effects, and may throw a Fault.
import type { Severity } from '../common/diagnostic.js';
import type { NativeValue, NativeValues, Text, Words } from '../common/native.js';
import type { SizedType } from '../machine/byte-coding.js';
import type { Format } from '../parser/format-syntax.js';
import type { EquatedUnit, FileVerb, Indicator } from '../parser/syntax.js';
import type { Type } from './types.js';

/** The elements of a list item. */
export interface ItemKind {
  readonly name?: string;
  readonly type: Type;
  /** The bytes of LOGICAL*1 and its kin. */
  readonly length?: number;
}

export interface NamelistMember extends ItemKind {
  readonly name: string;
  readonly address: number;
  /** The words, or the characters, in an element. */
  readonly size: number;
  readonly bounds: readonly (readonly [lower: number, upper: number])[];
}

export interface Namelist {
  readonly name: string;
  readonly members: readonly NamelistMember[];
}

/** Which outcomes an input or output statement deals with itself. The others stop the run. */
export interface Handlers {
  readonly handlesEnd: boolean;
  readonly handlesError: boolean;
}

export interface TransferKind extends Handlers {
  readonly direction: 'read' | 'write';
  /** Set if the end of the file is left for EOF to find. To meet it again before then stops the run. */
  readonly defersEnd: boolean;
  /** Set for TYPE and ACCEPT. */
  readonly isOnTerminal?: boolean;
}

/** A format held as text is parsed when it is used. Without any layout, the transfer is unformatted. */
export type Layout = Format | string | Text | Namelist | { readonly isListDirected: true } | undefined;

/** A variable used as a file. */
export interface InternalFile {
  readonly text: Text;
  readonly recordLength: number;
  /** Set for a CHARACTER array, whose other elements writing to `text` would blank. */
  readonly keepsRest: boolean;
}

/** A specifier that no statement has. It carries the last argument of DEC's CALL ASSIGN. */
export const NAME_LENGTH = 'name-length';
/** DEC's specifier for a variable that follows the number of the next record. Its address is what is passed. */
export const RECORD_VARIABLE = 'ASSOCIATEVARIABLE';

export interface FileRequest extends Handlers {
  readonly verb: FileVerb;
  /** The specifiers whose values follow. */
  readonly names: readonly string[];
  readonly recordVariableKind?: ItemKind;
}

/** Zero for success, negative at the end of a file, and positive for an error. */
export type Status = number;

/** The topic of the remark on a DO that runs once. */
export const ONE_TRIP_TOPIC = 'one-trip';

export interface ControlServices {
  readonly fail: (message: string, hint?: string) => never;
  /** Speaks once for each site or, given a topic, once for each run. */
  readonly remark: (severity: Severity, message: string, hint?: string, topic?: string) => void;
  readonly stop: (message?: string) => never;
  /** Ends this link of a chained job, and starts another. */
  readonly chain: (link: number) => never;
  readonly pause: (message?: string) => void;
  readonly checkClock: () => void;
  readonly checkBound: (subscript: number, lower: number, upper: number, array: string, dimension: number) => number;
  /** Whether an indicator is on. Testing turns off all but a switch. */
  readonly testIndicator: (indicator: Indicator, number: number) => boolean;
  readonly setIndicator: (indicator: Indicator, number: number) => void;
}

export interface TextServices {
  readonly readText: (address: number, length: number) => string;
  readonly writeText: (address: number, length: number, text: string) => void;
  /** Gives the address of the substring's first character. */
  readonly checkSubstring: (address: number, first: number, last: number, end: number, name: string) => number;
  /** Copies text to storage that belongs to the site, and gives its address. */
  readonly holdText: (text: string) => number;
  readonly heldLength: (address: number) => number;
  readonly constantText: (text: string) => Text;
  /** `size` is the length of one element, and `end` is that of the block. */
  readonly characterText: (address: number, length: number, size: number, end: number) => Text;
  /** `perWord` is given for a type such as LOGICAL*1, whose words are not full. */
  readonly packedText: (address: number, end: number, perWord?: number) => Text;
  /** The characters in some words, up to the first word that is zero. */
  readonly unpackText: (address: number, end: number) => string;
}

export interface ArrayServices {
  /** Gives the address of an automatic array of so many words, bytes or characters. */
  readonly takeArray: (size: number, isText: boolean) => number;
  /** Gives back the arrays that were taken last. */
  readonly releaseArrays: (count: number) => void;
}

export interface NativeServices {
  readonly words: (address: number, end: number) => Words;
  /** A copy of at most so many numbers. What the routine changes in it is stored when it returns. */
  readonly copiedWords: (sized: SizedType, address: number, end: number, most: number) => Words;
  readonly callback: (token: number) => (x: number) => number;
  readonly subroutineCallback: (token: number) => NativeValues['subroutine'];
  /** `routine` is an index into the program's `natives`. */
  readonly native: (routine: number, ...values: NativeValue[]) => number;
}

export interface IoServices {
  readonly internalFile: (text: Text, recordLength: number, keepsRest: boolean) => InternalFile;
  /** A member that is a dummy argument has its address only at run time. */
  readonly namelist: (
    name: string,
    members: readonly Omit<NamelistMember, 'address'>[],
    ...addresses: number[]
  ) => Namelist;
  /** The unit is undefined for the reader or the printer. */
  readonly beginTransfer: (
    kind: TransferKind,
    unit: number | InternalFile | undefined,
    layout: Layout,
    record?: number,
  ) => Status;
  readonly transferWords: (kind: ItemKind, address: number, count: number, end: number) => Status;
  readonly transferCharacters: (kind: ItemKind, address: number, count: number, end: number, length: number) => Status;
  readonly endTransfer: () => Status;
  /** Whether a READ has met the end of a unit since this was last asked. */
  readonly testEndOfFile: (unit: number) => boolean;
  readonly equateUnit: (equated: EquatedUnit) => void;
  /** The variable at `address` is to follow the number of the unit's next record. */
  readonly defineFile: (unit: number, recordBytes: number, kind: ItemKind, address: number) => void;
  /** Moves one record to or from the words from `first` up to `end`. A mode of 0 is for text. */
  readonly buffer: (isRead: boolean, unit: number, mode: number, kind: ItemKind, first: number, end: number) => void;
  /** A status is -1 for ready, and 0 for the end of a file. A length counts words. */
  readonly bufferState: (unit: number, wanted: 'status' | 'length') => number;
  readonly findRecord: (unit: number, record: number) => void;
  readonly fileOperation: (request: FileRequest, ...values: (number | string)[]) => Status;
  /** An answer to the last INQUIRE, or `unchanged` if it has none. */
  readonly answer: (name: string, unchanged: number | string | boolean) => number | string | boolean;
}

export interface Services extends ControlServices, TextServices, ArrayServices, NativeServices, IoServices {}

export type ServiceName = keyof Services;
