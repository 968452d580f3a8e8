import { enforce } from '../../common/limits.js';
import type { Field, FieldCode, Format, FormatText } from '../../parser/format-syntax.js';
import type { ItemKind } from '../../resolver/services.js';
import { isComplex, partType, TYPE_NAMES, type Type } from '../../resolver/types.js';
import { FormatCursor, type Control } from './format-cursor.js';
import { BAD_DATA, IoFault } from './records.js';
import { capacityOf, type ActiveTransfer, type TransferContext } from './transfer.js';

/** What DEC's compilers took a descriptor with no width to mean. */
const USUAL_WIDTHS: Readonly<Record<string, number | undefined>> = { L: 2, I: 12, O: 16, Z: 12 };
const USUAL_REAL = { width: 15, digits: 7 };

const GENERAL_CODES: Partial<Record<Type, FieldCode>> = { integer: 'I', logical: 'L', character: 'A' };
const CODES_FOR: Partial<Record<Type, string>> = { integer: 'IAORZ', logical: 'LAORZ', character: 'A' };
const REAL_CODES = 'FEDGAORZ';

/** What formatted input and output share: the format's modes, and the matching of items to descriptors. */
export abstract class FormattedTransfer implements ActiveTransfer {
  protected readonly cursor: FormatCursor;
  /** The number of characters of the record that are behind us. */
  protected position = 0;
  protected scale = 0;
  protected showsPlus = false;
  protected blanksAreZeros: boolean;
  protected keepsLine = false;

  constructor(
    protected readonly context: TransferContext,
    format: Format,
  ) {
    this.cursor = new FormatCursor(format, context.environment.limits, (control) => this.obey(control));
    this.blanksAreZeros = context.records.blanksAreZeros;
  }

  protected abstract nextRecord(): void;
  protected abstract text(field: FormatText): void;
  /** Moves an item, or one part of a complex one, which can hold `capacity` characters. */
  protected abstract edit(field: SizedField, kind: ItemKind, address: number, capacity: number): void;
  abstract finish(): void;

  move(kind: ItemKind, address: number, size: number): void {
    const capacity = kind.type === 'character' ? size : capacityOf(this.context, kind);
    this.edit(this.fieldFor(kind, capacity), kind, address, capacity);
    if (isComplex(kind.type)) this.edit(this.fieldFor(kind, capacity), kind, address + size / 2, capacity);
  }

  protected moveTo(position: number): void {
    enforce(this.context.environment.limits, 'record', position);
    this.position = Math.max(0, position);
  }

  /** Obeys X or T. */
  protected skipTo(position: number): void {
    this.moveTo(position);
  }

  private fieldFor(kind: ItemKind, capacity: number): SizedField {
    const field = this.cursor.nextField();
    const code = field.code === 'G' ? (GENERAL_CODES[kind.type] ?? 'G') : field.code;
    if (code === 'Q') return { ...field, width: 0 };
    if (!(CODES_FOR[kind.type] ?? REAL_CODES).includes(code)) this.mismatch(kind, code);
    const width = field.width ?? ('AR'.includes(code) ? capacity : (USUAL_WIDTHS[code] ?? USUAL_REAL.width));
    enforce(
      this.context.environment.limits,
      'record',
      this.position + Math.max(width, field.digits ?? 0, field.exponentDigits ?? 0, Math.abs(this.scale)),
    );
    if (code === field.code && width === field.width) return field as SizedField;
    return {
      ...field,
      code,
      width,
      digits: code === field.code && 'FEDG'.includes(code) ? USUAL_REAL.digits : undefined,
      isFree: field.width === undefined,
    };
  }

  private mismatch({ name = 'this item', type, length }: ItemKind, code: FieldCode): void {
    // LOGICAL*1 was the only small integer that many compilers had.
    if (type === 'logical' && length === 1 && code === 'I') return;
    const problem = `${name} is ${TYPE_NAMES[partType(type)]}, and its edit descriptor is ${code}`;
    if (type === 'character') throw new IoFault(BAD_DATA, problem, 'use A');
    const { stack } = this.context;
    if (stack.isNews()) stack.tell('warning', `${problem}, so it is converted`);
  }

  private obey(control: Control): void {
    switch (control.kind) {
      case 'text':
        return this.text(control);
      case 'move':
        return this.skipTo(this.position + control.count);
      case 'column':
        return this.skipTo(control.count - 1);
      case 'nextRecord':
        for (let count = 0; count < control.count; count++) this.nextRecord();
        return;
      case 'scale':
        return void (this.scale = control.count);
      case 'plusSign':
        return void (this.showsPlus = control.isOn);
      case 'blanksAreZeros':
        return void (this.blanksAreZeros = control.isOn);
      default:
        this.keepsLine = true;
    }
  }
}

export type SizedField = Field & {
  readonly width: number;
  /** Set if the format gave no width. On input the number then ends at a blank, a tab or a comma. */
  readonly isFree?: boolean;
};
