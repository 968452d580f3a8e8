// The contract between the interpreter and a library of native routines. Neither knows anything else of the other.
import type { Place } from './card.js';
import type { Severity } from './diagnostic.js';

/** The words of an argument, from its address to the end of its storage block. Writing to it changes the store. */
export type Words = Float64Array;

/** Text, whether a Hollerith or quoted constant, packed words, or a CHARACTER value. */
export interface Text {
  /** Characters available: a constant's count, a CHARACTER's length, or all that the rest of the block holds. */
  readonly length: number;
  /** The first `count` characters, where `count` is at most `length`. */
  read(count: number): string;
  /** Stores at most `length` characters. The last word used, or the rest of a CHARACTER, is filled with blanks. */
  write(text: string): void;
  /** The characters in one element of the variable or array that was passed. A constant has none. */
  readonly perWord?: number;
  /** Set for CHARACTER storage: each element, from the one that was passed to the end of its block. */
  elements?(): Text[];
  /** Set for text that is kept in words: the first as a number, and the character that has that code on the machine. */
  code?(): { readonly number: number; readonly character?: string };
}

export type CallbackArgument = Words | number | { readonly integer: number };

/** What a routine's body receives for each kind of parameter. */
export interface NativeValues {
  integer: number;
  real: number;
  /** A REAL array, or a REAL variable that the routine sets. */
  reals: Words;
  /** An INTEGER array, or an INTEGER variable that the routine sets. */
  integers: Words;
  /** Storage of any type but CHARACTER, for an argument that programs filled with whatever came to hand. */
  words: Words;
  text: Text;
  /** A FORTRAN function of one REAL argument. */
  function: (x: number) => number;
  /** A number for a REAL argument or a zero, and otherwise text. */
  realOrText: number | Text;
  /**
   * A FORTRAN subroutine. It may be given the Words of the call in progress, and numbers, which go as REAL or, in the
   * form `{ integer }`, as INTEGER. It gives what the first word of each argument holds afterwards.
   */
  subroutine: (...values: readonly CallbackArgument[]) => number[];
}

export type ParameterKind = keyof NativeValues;
export type NativeValue = NativeValues[ParameterKind];
export type NativeParameter = readonly [name: string, kind: ParameterKind];

export interface NativeSignature {
  readonly name: string;
  readonly parameters: readonly NativeParameter[];
  /** Set for a function. A logical one gives 1 or 0. */
  readonly result?: 'real' | 'double' | 'integer' | 'logical';
  /** Set for a function that some compilers gave no argument. It is then given a zero. */
  readonly mayLackArgument?: boolean;
  /** Set for a generator whose first argument is its state, so that a constant or a loop's counter does not fit. */
  readonly takesSeed?: boolean;
  /** Set for a routine that disregards its arguments, however many there are. */
  readonly takesAnything?: boolean;
  /** Set if the last parameter is text that a call gives as a list of values, with a FORMAT as its next statement. */
  readonly takesFormattedList?: boolean;
  /** Whose routine it is, if many others had its name. One that lies near the program is then preferred. */
  readonly presumedHome?: string;
  /** Set where the meaning is our inference, and no manual or source states it. */
  readonly isInferred?: boolean;
  /** Where the routine is specified. */
  readonly section: string;
  readonly summary: string;
}

/** What the resolver needs, to check and link the calls. */
export interface NativeTable {
  /** What to call the library in a message. */
  readonly title: string;
  /** The usual form of each routine. */
  readonly signatures: ReadonlyMap<string, NativeSignature>;
  /** For a name that sites gave different arguments, every form. The first that a call fits is taken. */
  readonly forms?: ReadonlyMap<string, readonly NativeSignature[]>;
  /**
   * Whether a wrong call is mended where it can be: a stray extra argument dropped, an INTEGER taken at its value for
   * a REAL. Otherwise only an INTEGER zero, which is a REAL zero too, gets through.
   */
  readonly isForgiving: boolean;
  /**
   * Whether a call that fits no form is still the library's, in a program that plainly uses it. Such a call warns and
   * does nothing. Otherwise it is taken for some other routine of that name, which nobody supplies.
   */
  readonly keepsBadCalls?: boolean;
  /** Routines that begin or end its work, one of which any program that was written for it calls. */
  readonly bookends?: readonly string[];
  /** Names that belong to the library and are not supplied. A message about one says so. */
  readonly unsupplied?: ReadonlySet<string>;
}

export function formsOf({ signatures, forms }: NativeTable, name: string): readonly NativeSignature[] {
  const usual = signatures.get(name);
  return forms?.get(name) ?? (usual === undefined ? [] : [usual]);
}

/** "PLOT(X, Y, IPEN)". */
export function formText({ name, parameters }: NativeSignature): string {
  return parameters.length === 0 ? name : `${name}(${parameters.map(([title]) => title).join(', ')})`;
}

/** The running program, as a native routine sees it. */
export interface NativeCaller {
  /** The call in progress. */
  place(): Place;
  /** Reports at the call in progress, or at one of its arguments (counted from 0), with the call trace. */
  report(severity: Severity, message: string, hint?: string, argument?: number): void;
  /** The next data card on unit 5. Throws a Fault when there is none. */
  readCard(): string;
  /** Ends the run, as STOP does. It is absent where no program is running. */
  stop?(): never;
}

/**
 * Runs one routine on arguments that match its signature in number and kind. A Fault that it throws stops the run,
 * and is placed at the call.
 */
export type NativeBody = (values: readonly NativeValue[]) => number | void;

/** A library in use by one run. */
export interface NativeSession {
  /** Called before the routine's first use. */
  bind(signature: NativeSignature): NativeBody;
}

/** Text that has no storage, so that writing to it changes nothing. */
export function constantText(text: string): Text {
  return { length: text.length, read: (count) => text.slice(0, count), write: () => undefined };
}
