import type { SizedType } from '../../machine/byte-coding.js';
import type { FormatText } from '../../parser/format-syntax.js';
import type { ItemKind } from '../../resolver/services.js';
import { isComplex, partType } from '../../resolver/types.js';
import type { CallStack } from '../call-stack.js';
import type { Environment } from '../runtime.js';
import type { Store } from '../store/store.js';
import type { NumberStyle } from './number-output.js';
import type { Records } from './records.js';

/** One READ or WRITE in progress. */
export interface ActiveTransfer {
  /** Moves one element. `size` is its words, its bytes or its characters. */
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
  /** Buffers that earlier records have finished with. To make one takes longer than to write a short record. */
  readonly spareBuffers: DataView[];
}

export function plainStyle({ dialect, machine }: Environment): NumberStyle {
  return { scale: 0, showsPlus: false, signsZero: dialect.signsZero, roundsHalfToEven: machine.roundsHalfToEven };
}

/** An item that is not CHARACTER, or each part of a complex one. */
export function partOf(kind: ItemKind): SizedType {
  return isComplex(kind.type) ? { type: partType(kind.type) } : kind;
}

export function capacityOf({ store }: TransferContext, kind: ItemKind): number {
  return store.capacityOf(partOf(kind));
}

export function storeText({ store, stack }: TransferContext, kind: ItemKind, address: number, text: string): void {
  const lacking = store.hollerith.firstLacking(text.replaceAll('\t', ' '));
  if (lacking !== undefined && !store.coding && stack.isNews('lacking code'))
    stack.tell(
      'warning',
      `the ${store.machine.name} has no code for ${JSON.stringify(lacking)}, which is read as "?"`,
      '--machine chooses another machine',
    );
  store.setText(partOf(kind), address, text);
}

export function storeTruth({ store }: TransferContext, kind: ItemKind, address: number, truth: boolean): void {
  store.setNumber(partOf(kind), address, truth ? store.machine.trueWord : 0);
}

/** Whether an item can take a whole number. One that is not an INTEGER takes what a word could. */
export function fitsItem({ store }: TransferContext, { type, length }: ItemKind, value: number | bigint): boolean {
  const bound = 2 ** ((type === 'integer' && length ? 8 * length : store.machine.wordBits) - 1);
  return value >= -bound && value < bound;
}
