import { counted } from '../../common/diagnostic.js';
import { MACHINES } from '../../machine/machine.js';
import type { FormatText } from '../../parser/format-syntax.js';
import type { ItemKind } from '../../resolver/services.js';
import { FormattedTransfer, type SizedField } from './formatted.js';
import { parseBits, parseInteger, parseLogical, parseReal, withoutBlanks } from './number-input.js';
import { badData, type TextRecord } from './records.js';
import { fitsWord, storeNumber, storeText } from './transfer.js';

const WANTED: Readonly<Record<string, string | undefined>> = {
  I: 'a whole number',
  L: 'T or F',
  O: 'an octal number',
  Z: 'a hexadecimal number',
};

const FREE_FIELD = /^\s*([^\s,]*)(?: *,|\s)?/;

export class FormattedRead extends FormattedTransfer {
  private record: TextRecord = this.context.records.readText();

  finish(): void {
    this.cursor.finish();
  }

  protected nextRecord(): void {
    this.record = this.context.records.readText();
    this.position = 0;
  }

  /** Reading into an H field was the usual way to give a run its title. */
  protected text(field: FormatText): void {
    this.context.changedTexts.set(field, this.take(field.text.length));
  }

  /** A short line stands for a whole card, and the rest of a card is blank. */
  private take(width: number): string {
    const { position } = this;
    this.moveTo(position + width);
    return this.record.text.slice(position, this.position).padEnd(width);
  }

  protected edit(field: SizedField, kind: ItemKind, address: number, capacity: number): void {
    const { context } = this;
    const { store } = context;
    if (field.code === 'R') return void (store.words[address] = store.hollerith.packRight(this.take(field.width)));
    if (field.code === 'A') {
      const punched = this.take(field.width);
      const text = punched.slice(-capacity);
      if (kind.type !== 'character' && punched.slice(0, -capacity).trim() !== '')
        this.warnOfLostText(field, kind, capacity);
      return kind.type === 'character'
        ? store.writeText(address, capacity, text)
        : storeText(context, kind, address, text);
    }
    const value = this.number(field, kind);
    if (field.code === 'O' || field.code === 'Z') store.words[address] = value;
    else storeNumber(context, kind, address, value);
  }

  /** Takes the characters of a number, and passes the mark that ends it. */
  private takeNumber({ width, isFree }: SizedField): string {
    const { position } = this;
    if (isFree) {
      const [taken, text] = FREE_FIELD.exec(this.record.text.slice(position)) ?? ['', ''];
      this.moveTo(position + taken.length);
      return text;
    }
    const text = this.take(width);
    // At a terminal, people ended a short number with a comma.
    const comma = text.indexOf(',');
    if (comma < 0) return text;
    this.position = position + comma + 1;
    return text.slice(0, comma);
  }

  private number(field: SizedField, { name = 'an item' }: ItemKind): number {
    const column = this.position + 1;
    const text = this.takeNumber(field);
    const value = this.parse(field, text, this.blanksAreZeros);
    if (value !== undefined && (field.code !== 'I' || fitsWord(this.context, value))) {
      if (this.blanksAreZeros && text.endsWith(' ') && value !== this.parse(field, text, false))
        this.noteZeros(text, column, value);
      return value;
    }
    const problem = value === undefined ? `is not ${WANTED[field.code] ?? 'a number'}` : 'is too large for a word';
    const descriptor = field.isFree
      ? field.code
      : `${field.code}${field.width}${field.digits === undefined ? '' : `.${field.digits}`}`;
    const slip =
      /\d/.test(text) && /[OIl]/.test(text) && !/[^\d\s.+OIlE-]/.test(text) ? '; is a letter typed for 0 or 1?' : '';
    throw badData(
      this.record,
      column,
      this.position,
      `"${text.trim()}" ${problem}`,
      `it is read into ${name} by ${descriptor}${slip}`,
    );
  }

  private parse({ code, digits = 0, isFree }: SizedField, field: string, blanksAreZeros: boolean): number | undefined {
    if (code === 'L') {
      const truth = parseLogical(field);
      return truth === undefined ? undefined : Number(truth);
    }
    const text = withoutBlanks(field, blanksAreZeros);
    if (code === 'O' || code === 'Z')
      return parseBits(text, code === 'O' ? 8 : 16, this.context.environment.machine.wordBits);
    return code === 'I' ? parseInteger(text) : parseReal(text, isFree ? 0 : digits, this.scale);
  }

  private warnOfLostText({ width }: SizedField, { name }: ItemKind, capacity: number): void {
    const { stack, environment } = this.context;
    if (!stack.isNews('lost text')) return;
    const fitting = Object.values(MACHINES).find(({ charactersPerWord }) => charactersPerWord === width);
    stack.tell(
      'warning',
      `A${width} reads more than the ${counted(capacity, 'character')} that ${name} holds on the ` +
        `${environment.machine.name}, so the first are lost`,
      fitting && `if the deck was written for longer words, use --machine ${fitting.name}`,
    );
  }

  private noteZeros(text: string, column: number, value: number): void {
    const { record, context } = this;
    // In FORTRAN 77 it happens only when it is asked for.
    if (
      record.file === undefined ||
      !context.environment.dialect.blanksAreZeros ||
      !context.stack.isNews('blanks as zeros')
    )
      return;
    const place = { card: record, column, endColumn: this.position };
    context.stack.tell(
      'note',
      `blanks are read as zeros, so "${text}" is ${value}`,
      'if that is not meant, move the number to the right of its field',
      place,
    );
  }
}
