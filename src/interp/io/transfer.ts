import type { FormatText } from '../../parser/format-syntax.js';
import type { ItemKind } from '../../resolver/services.js';
import { partType, wordsIn } from '../../resolver/types.js';
import type { CallStack } from '../call-stack.js';
import type { Environment } from '../runtime.js';
import type { Store } from '../store.js';
import type { NumberStyle } from './number-output.js';
import type { Records } from './records.js';

/** One READ or WRITE in progress. */
export interface ActiveTransfer {
  /** Moves one element. `size` is its words, or its characters. */
  move(kind: ItemKind, address: number, size: number): void;
  finish(): void;
  /** Writes what there is of a record, when the run stops in the middle of it. */
  abandon?(): void;
}

export interface TransferContext {
  readonly environment: Environment;
  readonly store: Store;
  readonly stack: CallStack;
  readonly records: Records;
  /** The H fields that a READ has changed. */
  readonly changedTexts: Map<FormatText, string>;
}

export function plainStyle({ dialect, machine }: Environment): NumberStyle {
  return { scale: 0, showsPlus: false, signsZero: dialect.signsZero, roundsHalfToEven: machine.roundsHalfToEven };
}

/** How many characters a word item, or each part of a complex one, holds. */
export function capacityOf({ store }: TransferContext, { type, bytes }: ItemKind): number {
  return bytes ?? wordsIn(partType(type)) * store.hollerith.perWord;
}

export function storeText({ store }: TransferContext, { type }: ItemKind, address: number, text: string): void {
  store.hollerith.pack(text, wordsIn(partType(type))).forEach((word, index) => (store.words[address + index] = word));
}

/** Stores a number in a word item, or in one part of a complex one, as assignment would. */
export function storeNumber(
  { store, environment }: TransferContext,
  { type }: ItemKind,
  address: number,
  value: number,
): void {
  const part = partType(type);
  const isSingle = part === 'real' && environment.machine.roundsReals;
  store.words[address] = isSingle ? Math.fround(value) : part === 'integer' ? Math.trunc(value) + 0 : value;
  if (part === 'double') store.words[address + 1] = 0;
}

export function fitsWord({ environment }: TransferContext, value: number): boolean {
  const bound = 2 ** (environment.machine.wordBits - 1);
  return value >= -bound && value < bound;
}
