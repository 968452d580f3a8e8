import type { CallStack } from '../call-stack.js';
import type { Environment } from '../runtime.js';
import type { Files, NamedFile } from './files.js';
import type { Printer } from './printer.js';
import { isText, isWords, type RecordFile, type StoredRecord } from './record-file.js';
import { FILE_ERROR, IoFault, type Records } from './records.js';

export const READER = 5;
export const PRINTER = 6;
/** The printer on the IBM 1130, and a tape elsewhere. */
const SECOND_PRINTER = 3;
const MESSAGES = 0;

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
  blanksAreZeros: boolean;
  /** Text that the next record carries on from. */
  keptLine?: string;
}

/** The table of FORTRAN units. */
export class Units {
  readonly connections = new Map<number, Connection>();
  private readonly equated = new Map<number, number>();

  constructor(
    private readonly environment: Environment,
    private readonly files: Files,
    private readonly printer: Printer,
    private readonly stack: CallStack,
  ) {}

  /** A unit needs no OPEN: it is connected when it is first used. */
  connection(unit: number): Connection {
    const number = this.equated.get(unit) ?? unit;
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

  /** The records of a unit, from its position or from the numbered record. */
  records(unit: number, number?: number): Records {
    const connection = this.connection(unit);
    const { contents, recordLength, blanksAreZeros } = connection;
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
      if (file().records.length === 0 && !connection.file && (this.equated.get(unit) ?? unit) !== READER)
        this.warnOfEmptyTape(unit);
      const record = isDirect ? file().readDirect() : file().read();
      if (isWanted(record)) return record;
      throw new IoFault(FILE_ERROR, `the next record of ${file().title} is ${other}, and this READ is not`);
    };
    const write = (record: StoredRecord): void => (isDirect ? file().writeDirect(record) : file().write(record));
    return {
      blanksAreZeros,
      width: recordLength ?? Infinity,
      readText: () => read(isText, 'unformatted'),
      readWords: () => read(isWords, 'formatted'),
      writeWords: write,
      writeText: (text, keepsLine) => {
        if (text.length > (recordLength ?? Infinity))
          throw new IoFault(FILE_ERROR, `this record has ${text.length} characters, and RECL is ${recordLength}`);
        if (connection.shownOn && !isDirect) this.show(connection, text, keepsLine);
        if (!contents || (connection.shownOn && (this.equated.get(unit) ?? unit) !== SECOND_PRINTER)) return;
        if (connection.keptLine !== undefined) contents.backspace();
        const line = (connection.keptLine ?? '') + text;
        connection.keptLine = keepsLine ? line : undefined;
        write({ text: line });
      },
    };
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
