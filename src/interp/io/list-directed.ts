import { enforce } from '../../common/limits.js';
import type { ItemKind } from '../../resolver/services.js';
import { isComplex, partType, TYPE_NAMES } from '../../resolver/types.js';
import { parseInteger, parseLogical, parseReal } from './number-input.js';
import { generalText, integerText } from './number-output.js';
import {
  fitsItem,
  partOf,
  plainStyle,
  storeText,
  storeTruth,
  type ActiveTransfer,
  type TransferContext,
} from './transfer.js';
import { ValueScanner, type ScannedValue } from './value-scanner.js';

/** The standard leaves the widths to the compiler. These are gfortran's, so that listings can be compared. */
const FIELDS = {
  real: { width: 16, digits: 9, exponentDigits: 2 },
  double: { width: 25, digits: 17, exponentDigits: 3 },
};
const INTEGER_WIDTH = 11;
const INTEGER_WIDTHS: Readonly<Record<number, number | undefined>> = { 1: 4, 2: 6, 8: 20 };

/** An item as list-directed output shows it. */
export function freeText(
  { store, environment }: TransferContext,
  kind: ItemKind,
  address: number,
  size: number,
): string {
  const { type, length } = kind;
  if (type === 'character') return store.readText(address, size);
  const exact = store.numberAt(partOf(kind), address);
  const word = Number(exact);
  if (type === 'logical') return store.machine.isTrue(word) ? 'T' : 'F';
  if (type === 'integer') {
    const width = (store.coding && INTEGER_WIDTHS[length ?? 0]) ?? INTEGER_WIDTH;
    return integerText(
      exact,
      Math.max(width, String(typeof exact === 'bigint' ? exact : Math.trunc(exact)).length),
      1,
      false,
    );
  }
  const needsLongExponent = Math.abs(word) >= 1e99 || (word !== 0 && Math.abs(word) < 1e-99);
  const field = partType(type) === 'real' && !needsLongExponent ? FIELDS.real : FIELDS.double;
  const text = (value: number): string =>
    generalText(value, field, { ...plainStyle(environment), scale: 1 }, { ...field, digits: field.digits - 1 });
  if (!isComplex(type)) return text(word);
  return `(${text(word).trim()},${text(Number(store.numberAt(partOf(kind), address + size / 2))).trim()})`.padStart(
    2 * field.width + 3,
  );
}

export function storeScanned(
  context: TransferContext,
  kind: ItemKind,
  address: number,
  size: number,
  { text, isQuoted, blame }: ScannedValue,
): void {
  const { type, name = 'an item' } = kind;
  if (type === 'character') return context.store.writeText(address, size, text);
  if (isQuoted) return storeText(context, kind, address, text);
  const parts = isComplex(type) ? (/^\((.*),(.*)\)$/s.exec(text)?.slice(1) ?? [text, '0']) : [text];
  for (const [index, part] of parts.map((untrimmed) => untrimmed.trim()).entries()) {
    const value =
      type === 'logical' ? parseLogical(part) : type === 'integer' ? parseInteger(part) : parseReal(part, 0, 0);
    const isNumber = type === 'logical' || /\w/.test(part);
    if (
      value === undefined ||
      !isNumber ||
      (type === 'integer' && !fitsItem(context, kind, value as number | bigint))
    ) {
      throw blame(
        `"${text}" is not ${type === 'integer' ? 'an' : 'a'} ${TYPE_NAMES[type]} value`,
        `it is read into ${name}`,
      );
    }
    if (typeof value === 'boolean') storeTruth(context, kind, address, value);
    else context.store.setNumber(partOf(kind), address + (index * size) / 2, value);
  }
}

export function listRead(context: TransferContext): ActiveTransfer {
  const scanner = new ValueScanner(context.records, /[^\s,/]+/y);
  return {
    move: (kind, address, size) => {
      const value = scanner.next();
      if (value) storeScanned(context, kind, address, size, value);
    },
    finish: () => undefined,
  };
}

/** A list as long as this is continued on another line. */
const LONGEST_LINE = 10_000;

export function listWrite(context: TransferContext): ActiveTransfer {
  const { records, environment } = context;
  let record = '';
  let wasText = false;
  const finish = (): void => {
    const full = record;
    record = '';
    records.writeText(full);
  };
  return {
    move: (kind, address, size) => {
      const isText = kind.type === 'character';
      const text = freeText(context, kind, address, size);
      if (record !== '' && record.length + text.length >= Math.min(records.width, LONGEST_LINE) && !(isText && wasText))
        finish();
      record += isText && wasText ? text : ` ${text}`;
      enforce(environment.limits, 'record', record.length);
      wasText = isText;
    },
    finish,
    abandon: () => record !== '' && finish(),
  };
}
