import { enforce } from '../../common/limits.js';
import type { ItemKind } from '../../resolver/services.js';
import type { CallStack } from '../call-stack.js';
import type { Environment } from '../runtime.js';
import type { Files, NamedFile } from './files.js';
import type { Printer } from './printer.js';
import type { RecordFile } from './record-file.js';
import { isData, isText, type StoredRecord } from './record-list.js';
import { FILE_ERROR, IoFault, type DataRecord, type Records } from './records.js';

export const READER = 5;
export const PRINTER = 6;
/** The printer on the IBM 1130, and a tape elsewhere. */
const SECOND_PRINTER = 3;
const MESSAGES = 0;

/** A variable that follows the number of a unit's next record. */
export interface RecordVariable {
  readonly kind: ItemKind;
  readonly address: number;
}

/** What a unit is connected to. */
export interface Connection {
  /** Absent for the printer. */
  readonly contents?: RecordFile;
  readonly file?: NamedFile;
  /** The name that OPEN gave. */
  readonly name?: string;
  /** Where its text is shown, as well as or instead of being kept. */
  readonly shownOn?: 'printer' | 'messages';
  /** Set for direct access. */
  readonly recordLength?: number;
  readonly isUnformatted?: boolean;
  readonly recordVariable?: RecordVariable;
  readonly isDeletedOnClose?: boolean;
  blanksAreZeros: boolean;
  /** Text that the next record carries on from. */
  keptLine?: string;
}

export interface RecordUse {
  readonly direction: 'read' | 'write';
  readonly isUnformatted: boolean;
  readonly isOnTerminal?: boolean;
}

/** Every record of a binary direct file is as long as the others. */
function filledOut({ bytes: given = new Uint8Array(), layout }: DataRecord, length: number): DataRecord {
  if (given.length > length)
    throw new IoFault(
      FILE_ERROR,
      `this record has ${given.length} bytes, and there is room for ${length}`,
      'if RECL counts words, use --machine vax',
    );
  const bytes = new Uint8Array(length);
  bytes.set(given);
  return { bytes, layout };
}

/** The table of FORTRAN units. */
export class Units {
  readonly connections = new Map<number, Connection>();
  /** The bytes in a record of each unit that DEFINE FILE has named. */
  readonly definedLengths = new Map<number, number>();
  private readonly equated = new Map<number, number>();
  /** How often the reader has been found empty after some printing, and how much had been printed the last time. */
  private readonly prompts = { count: 0, printed: 0 };

  constructor(
    private readonly environment: Environment,
    private readonly files: Files,
    private readonly printer: Printer,
    private readonly stack: CallStack,
    private readonly namesReader: boolean,
  ) {
    const { readers = [], printers = [] } = environment.systemUnits ?? {};
    for (const unit of readers) this.equate(unit, READER);
    for (const unit of printers) this.equate(unit, PRINTER);
  }

  /** A unit needs no OPEN: it is connected when it is first used. */
  connection(unit: number): Connection {
    return this.connected(this.equated.get(unit) ?? unit);
  }

  private connected(number: number): Connection {
    const connection = this.connections.get(number) ?? this.preconnected(number);
    this.connections.set(number, connection);
    return connection;
  }

  /** Makes a unit another name for the reader or the printer, unless the user has attached a file to it. */
  equate(unit: number, standard: number): void {
    if (unit !== standard && !this.environment.host.attachedFile(unit)) this.equated.set(unit, standard);
  }

  private preconnected(unit: number): Connection {
    const { files, environment } = this;
    const { blanksAreZeros } = environment.dialect;
    if (unit < 0) throw new IoFault(FILE_ERROR, `there is no unit ${unit}`);
    const attached = environment.host.attachedFile(unit);
    const file = attached && files.find(attached);
    if (file) return { contents: file.contents, file, blanksAreZeros };
    // On DEC's machines unit 5 was the terminal, which could be written to.
    if (unit === READER) return { contents: files.reader(), shownOn: 'printer', blanksAreZeros };
    if (unit === PRINTER) return { shownOn: 'printer', blanksAreZeros };
    if (unit === SECOND_PRINTER) return { contents: files.scratch(unit), shownOn: 'printer', blanksAreZeros };
    return { contents: files.tape(unit), shownOn: unit === MESSAGES ? 'messages' : undefined, blanksAreZeros };
  }

  /**
   * The records of a unit, from its position or from the numbered record. A statement that names no unit has the
   * reader or the printer, whatever their numbers have been made to mean.
   */
  records(given: number | undefined, { direction, isUnformatted, isOnTerminal }: RecordUse, number?: number): Records {
    const unit = given ?? (direction === 'read' ? READER : PRINTER);
    if (direction === 'read' && !isUnformatted && number === undefined) this.guessReader(unit);
    const meant = given === undefined ? unit : (this.equated.get(unit) ?? unit);
    const connection = this.connected(meant);
    const { contents, file: named, recordLength, blanksAreZeros } = connection;
    const recordBytes = number === undefined ? undefined : (this.bytesIn(connection) ?? this.definedLengths.get(unit));
    if (named?.unread && direction === 'write' && number === undefined && contents?.position === 0)
      this.files.empty(named);
    if (named) this.files.prepare(named, { isUnformatted, recordLength: recordBytes });
    const isDirect = number !== undefined;
    const file = (): RecordFile => {
      if (contents) return contents;
      throw new IoFault(FILE_ERROR, `unit ${unit} is the printer, which takes only formatted output`);
    };
    if (isDirect && number < 1) throw new IoFault(FILE_ERROR, `there is no record ${number}`);
    if (isDirect) file().position = Math.trunc(number) - 1;
    const read = <Kind extends StoredRecord>(
      isWanted: (record: StoredRecord) => record is Kind,
      other: string,
    ): Kind => {
      if (file().records.length === 0 && !connection.file && meant !== READER) this.warnOfEmptyTape(unit);
      const record = isDirect ? file().readDirect() : meant === READER ? this.readAnswer(file()) : file().read();
      if (isWanted(record)) return record;
      throw new IoFault(FILE_ERROR, `the next record of ${file().title} is ${other}, and this READ is not`);
    };
    const isTyped = isOnTerminal && this.environment.systemUnits?.hasTypewriter;
    const write = (record: StoredRecord): void => (isDirect ? file().writeDirect(record) : file().write(record));
    return {
      blanksAreZeros,
      width: recordLength ?? Infinity,
      readText: () => read(isText, 'unformatted'),
      destination: named && (named.binary?.layout ?? 'records'),
      isAtFirstCard: meant === READER && contents?.position === 0 && contents.records.length > 1,
      readData: () => read(isData, 'formatted'),
      writeData: (record) =>
        write(named?.binary && recordBytes !== undefined ? filledOut(record, recordBytes) : record),
      writeText: (text, keepsLine) => {
        if (text.length > (recordLength ?? Infinity))
          throw new IoFault(FILE_ERROR, `this record has ${text.length} characters, and RECL is ${recordLength}`);
        if (connection.shownOn && !isDirect)
          this.show(connection, isTyped ? this.printer.asTyped(text) : text, keepsLine);
        if (!contents || (connection.shownOn && meant !== SECOND_PRINTER)) return;
        if (connection.keptLine !== undefined) contents.backspace();
        const line = (connection.keptLine ?? '') + text;
        connection.keptLine = keepsLine ? line : undefined;
        write({ text: line });
      },
    };
  }

  /** A program that asks again until it likes the answer would go on for ever, once there are no more answers. */
  private readAnswer(reader: RecordFile): StoredRecord {
    const { prompts, printer } = this;
    try {
      const record = reader.read();
      prompts.count = 0;
      return record;
    } catch (error) {
      if (printer.printed > prompts.printed) enforce(this.environment.limits, 'prompts', ++prompts.count);
      prompts.printed = printer.printed;
      throw error;
    }
  }

  /** DEC counted the length of an unformatted record in words. */
  bytesIn({ recordLength, isUnformatted }: Connection): number | undefined {
    return recordLength && recordLength * (isUnformatted && this.environment.machine.name === 'vax' ? 4 : 1);
  }

  /** Sites gave the card reader all sorts of numbers. Data cards that nothing else can read must be for this one. */
  private guessReader(unit: number): void {
    if (this.namesReader || unit === READER || unit === PRINTER || unit < 0) return;
    if (this.connections.has(READER) || this.equated.has(unit) || this.environment.host.attachedFile(unit)) return;
    const { file, contents } = this.connections.get(unit) ?? {};
    if (file || contents?.isChanged || !this.files.data?.length) return;
    this.equated.set(unit, READER);
    const guess = `unit ${unit} is read and has not been written, so it is taken for the card reader`;
    this.stack.tell('note', guess, `to give it a file instead, use --unit ${unit}=FILE`);
  }

  private show({ shownOn }: Connection, text: string, keepsLine?: boolean): void {
    if (shownOn === 'printer') return this.printer.write(text, keepsLine);
    this.printer.count(text);
    this.environment.host.report({ severity: 'note', message: `unit ${MESSAGES}: ${text.trim()}` });
  }

  /** With END= the program would otherwise carry on in silence, without its data. */
  private warnOfEmptyTape(unit: number): void {
    if (this.stack.isNews(`empty unit ${unit}`))
      this.stack.tell(
        'warning',
        `unit ${unit} is read, and nothing has been written on it or attached to it`,
        `use --unit ${unit}=FILE`,
      );
  }
}
