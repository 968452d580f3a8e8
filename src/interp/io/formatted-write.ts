import type { FormatText } from '../../parser/format-syntax.js';
import type { ItemKind } from '../../resolver/services.js';
import { FormattedTransfer, type SizedField } from './formatted.js';
import {
  exponentText,
  fixedText,
  generalText,
  integerText,
  rightJustified,
  type NumberField,
  type NumberStyle,
} from './number-output.js';
import { plainStyle } from './transfer.js';

export class FormattedWrite extends FormattedTransfer {
  private record = '';
  private style = plainStyle(this.context.environment);

  finish(): void {
    this.cursor.finish();
    this.context.records.writeText(this.keepsLine ? this.record.padEnd(this.position) : this.record, this.keepsLine);
  }

  abandon(): void {
    if (this.record !== '') this.nextRecord();
  }

  protected nextRecord(): void {
    const { record } = this;
    this.record = '';
    this.position = 0;
    this.context.records.writeText(record);
  }

  protected text(field: FormatText): void {
    this.put(this.context.changedTexts.get(field) ?? field.text);
  }

  private put(text: string): void {
    const { record, position } = this;
    this.moveTo(position + text.length);
    if (position >= record.length) this.record = record.padEnd(position) + text;
    else this.record = record.slice(0, position) + text + record.slice(this.position);
  }

  protected edit(field: SizedField, kind: ItemKind, address: number, capacity: number): void {
    const { store } = this.context;
    const shown = Math.min(field.width, capacity);
    if (kind.type === 'character') this.put(store.readText(address, shown).padStart(field.width));
    else if (field.code === 'A')
      this.put(store.hollerith.unpack(store.words.subarray(address, address + 2), shown).padStart(field.width));
    else this.put(this.wordText(field, store.words[address] ?? 0));
  }

  private wordText(field: SizedField, word: number): string {
    const { hollerith } = this.context.store;
    const { code, width, digits } = field;
    switch (code) {
      case 'I':
        return integerText(Math.trunc(word), width, digits ?? 1, this.showsPlus);
      case 'F':
        return fixedText(word, field as NumberField, this.currentStyle());
      case 'G':
        return generalText(word, field as NumberField, this.currentStyle());
      case 'L':
        return (word === 0 ? 'F' : 'T').padStart(width);
      case 'R':
        return hollerith.unpackRight(word, Math.min(width, hollerith.perWord)).padStart(width);
      case 'O':
      case 'Z':
        return this.bitsText(field, word);
      default:
        return exponentText(word, field as NumberField, code, this.currentStyle());
    }
  }

  private bitsText({ code, width, digits }: SizedField, word: number): string {
    const { store, environment } = this.context;
    const digitBits = code === 'O' ? 3 : 4;
    const text = store.hollerith
      .unsigned(word)
      .toString(2 ** digitBits)
      .toUpperCase();
    if (digits !== undefined || !environment.dialect.dumpsWords)
      return rightJustified(text.padStart(digits ?? 1, '0'), width);
    return text
      .padStart(Math.ceil(environment.machine.wordBits / digitBits), '0')
      .slice(-width)
      .padStart(width);
  }

  private currentStyle(): NumberStyle {
    const { scale, showsPlus, style } = this;
    if (style.scale !== scale || style.showsPlus !== showsPlus) this.style = { ...style, scale, showsPlus };
    return this.style;
  }
}
