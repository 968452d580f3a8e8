import { counted, type Severity } from '../../common/diagnostic.js';
import { MACHINES } from '../../machine/machine.js';
import { wordCodingOf } from '../../machine/words.js';
import type { FormatText } from '../../parser/format-syntax.js';
import { ONE_TRIP_TOPIC, type ItemKind } from '../../resolver/services.js';
import { FormattedTransfer, type SizedField } from './formatted.js';
import { parseBits, parseInteger, parseLogical, parseReal, withoutBlanks } from './number-input.js';
import { BAD_DATA, badData, IoFault, type TextRecord } from './records.js';
import { fitsItem, partOf, storeText, storeTruth } from './transfer.js';

const WANTED: Readonly<Record<string, string | undefined>> = {
  I: 'a whole number',
  L: 'T or F',
  O: 'an octal number',
  Z: 'a hexadecimal number',
};

const FREE_FIELD = /^\s*([^\s,]*)(?: *,|\s)?/;

const TABBED_FIELD = /^ *([^\s]*) *\t?/;
/** A tab may also come first, to indent the line or to end a field that was full. */
const FIRST_TABBED_FIELD = /^\s*([^\s]*) *\t?/;

export class FormattedRead extends FormattedTransfer {
  private record: TextRecord = this.context.records.readText();
  private isFirstCard = this.context.records.isAtFirstCard ?? false;
  /** Set while the last thing read was a number that a tab ended. */
  private isAfterTab = false;

  finish(): void {
    this.cursor.finish();
  }

  protected nextRecord(): void {
    this.record = this.context.records.readText();
    this.position = 0;
    this.isFirstCard = this.isAfterTab = false;
  }

  /** A tab has taken the place of whatever columns were to be passed over. */
  protected override skipTo(position: number): void {
    if (!this.isAfterTab) this.moveTo(position);
  }

  /** Reading into an H field was the usual way to give a run its title. */
  protected text(field: FormatText): void {
    this.context.changedTexts.set(field, this.take(field.text.length));
  }

  /** A short line stands for a whole card, and the rest of a card is blank. */
  private take(width: number): string {
    const { position } = this;
    this.moveTo(position + width);
    this.isAfterTab = false;
    return this.record.text.slice(position, this.position).padEnd(width);
  }

  protected edit(field: SizedField, kind: ItemKind, address: number, capacity: number): void {
    const { context } = this;
    const { store } = context;
    const part = partOf(kind);
    if (field.code === 'Q') {
      if (kind.type === 'character') throw new IoFault(BAD_DATA, `${kind.name} is CHARACTER, and Q gives a number`);
      return store.setNumber(part, address, Math.max(0, this.record.text.length - this.position));
    }
    if (field.code === 'R') {
      const word = store.hollerith.packRight(this.take(field.width));
      return store.setBits(part, address, wordCodingOf(store.machine.wordBits).bitsOf(word));
    }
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
    if (field.code === 'L') storeTruth(context, kind, address, value === 1);
    else if (field.code === 'O' || field.code === 'Z') store.setBits(part, address, BigInt(value));
    else store.setNumber(part, address, value);
  }

  /** Takes the characters of a number, and passes the mark that ends it. */
  private takeNumber({ code, width, isFree }: SizedField): string {
    const { position } = this;
    if (isFree) {
      const [taken, text] = FREE_FIELD.exec(this.record.text.slice(position)) ?? ['', ''];
      this.moveTo(position + taken.length);
      return text;
    }
    const tabbed = this.record.text.includes('\t') ? this.takeTabbed(width) : undefined;
    if (tabbed !== undefined) return tabbed;
    const text = this.take(width);
    // At a terminal, people ended a short number with a comma.
    const comma = text.indexOf(',');
    if (comma < 0) return text;
    if ('FEDG'.includes(code) && this.isDecimalComma(text)) return this.withPoint(text, position);
    this.position = position + comma + 1;
    return text.slice(0, comma);
  }

  /** In a line that was typed with tabs, a number runs to the next of them, whatever the width of its field. */
  private takeTabbed(width: number): string | undefined {
    const { position, isAfterTab } = this;
    const rest = this.record.text.slice(position);
    if (!isAfterTab && !rest.slice(0, width).includes('\t') && !(position === 0 && /^\S+\t+\S/.test(rest)))
      return undefined;
    const [taken, text] = (isAfterTab ? TABBED_FIELD : FIRST_TABBED_FIELD).exec(rest) ?? ['', ''];
    this.tellOnce(
      'note',
      'the data is typed with tabs, and each is taken to end a number',
      undefined,
      position,
      taken.length,
    );
    this.moveTo(position + taken.length);
    this.isAfterTab = true;
    return /^[+-]?\d+,\d+$/.test(text) ? this.withPoint(text, position) : text;
  }

  /** Commas that part numbers do not keep to the columns of the fields, as these do. */
  private isDecimalComma(field: string): boolean {
    const { text } = this.record;
    if (text.includes('.') || !/^ *[+-]?\d*,\d+(?:[ED][+-]?\d+)? *$/i.test(field)) return false;
    return /\d,\d+ +[+-]?\d+,\d/.test(text) || (/^ .*\d$/.test(field) && text.charAt(this.position).trim() === '');
  }

  private withPoint(field: string, position: number): string {
    const problem = 'the data has decimal commas, which are read as points';
    this.tellOnce(
      'warning',
      problem,
      'FORTRAN needs a point; to part two numbers, put a blank after the comma',
      position,
      field.length,
    );
    return field.replace(',', '.');
  }

  /** Speaks of some columns of the record, unless the run has said the same already. */
  private tellOnce(
    severity: Severity,
    message: string,
    hint: string | undefined,
    position: number,
    width: number,
  ): void {
    const { record } = this;
    const { stack } = this.context;
    const place =
      record.file === undefined
        ? undefined
        : { card: record, column: position + 1, endColumn: position + Math.max(1, width) };
    if (stack.isNews(message)) stack.tell(severity, message, hint, place);
  }

  private number(field: SizedField, kind: ItemKind): number | bigint {
    const { name = 'an item' } = kind;
    if (this.isFirstCard && this.record.text.trim() === '') {
      const hint = 'if the data begins on the next line, take this one out';
      this.tellOnce('warning', 'the first data card is blank, so its numbers are read as zeros', hint, 0, 1);
      // A loop that then starts beyond its limit is only a consequence.
      this.context.stack.isNews(ONE_TRIP_TOPIC);
    }
    const column = this.position + 1;
    const text = this.takeNumber(field);
    const value = this.parse(field, text, this.blanksAreZeros);
    if (value !== undefined && (field.code !== 'I' || fitsItem(this.context, kind, value))) {
      if (this.blanksAreZeros && text.endsWith(' ') && value !== this.parse(field, text, false))
        this.noteZeros(text, column, value);
      return value;
    }
    const problem =
      value === undefined
        ? `is not ${WANTED[field.code] ?? 'a number'}`
        : `is too large for ${kind.length ? counted(kind.length, 'byte') : 'a word'}`;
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

  private parse(
    { code, digits = 0, isFree }: SizedField,
    field: string,
    blanksAreZeros: boolean,
  ): number | bigint | undefined {
    if (code === 'L') {
      const truth = parseLogical(field);
      return truth === undefined ? undefined : Number(truth);
    }
    const text = withoutBlanks(field, blanksAreZeros);
    if (code === 'O' || code === 'Z') return parseBits(text, code === 'O' ? 8 : 16);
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

  private noteZeros(text: string, column: number, value: number | bigint): void {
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
