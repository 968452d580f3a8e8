import { joinBytes, latin1Of } from '../../common/bytes.js';
import type { Card } from '../../common/card.js';
import { Fault } from '../../common/diagnostic.js';
import type { DeckFile, FileWriter, HostFile } from '../../common/host.js';
import type { Environment } from '../runtime.js';
import { fitsBinary, readBinary, writeBinary, type BinaryForm } from './binary-files.js';
import { hasHeading, readRecords, writeRecords } from './file-format.js';
import { Allowance, RecordFile } from './record-file.js';
import { isText, type StoredRecord } from './record-list.js';
import { FILE_ERROR, IoFault } from './records.js';

/** A file of the host's, as the run has it so far. */
export interface NamedFile {
  readonly contents: RecordFile;
  readonly stored: HostFile;
  exists: boolean;
  writer?: FileWriter;
  /** What the file held, until its first use shows how that is to be divided into records. */
  unread?: Uint8Array;
  binary?: BinaryForm;
}

/** How a statement takes a file. */
export interface FileUse {
  readonly isUnformatted: boolean;
  /** In bytes or characters, for direct access. */
  readonly recordLength?: number;
}

const LINE_END = 10;

/** A file's name without its folders, its device or its version, as any system wrote those. */
export function bareName(path: string): string {
  return path.replace(/^.*[/\\\]:>]|;\d*$/g, '');
}

function hasText(records: Iterable<StoredRecord>): boolean {
  for (const record of records) if (isText(record)) return true;
  return false;
}

/** The tapes and files of a run. They are held in memory, and saved when it ends, however it ends. */
export class Files {
  private readonly allowance: Allowance;
  private readonly named = new Map<string, NamedFile>();
  private readonly tapes = new Map<number, RecordFile>();

  constructor(private readonly environment: Environment) {
    this.allowance = new Allowance(environment.limits);
  }

  /** A file beside the deck is taken for its data cards by its name. It is not, if the program opens it for itself. */
  get data(): readonly Card[] | undefined {
    const { data } = this.environment;
    const source = bareName(data?.at(0)?.file ?? '').toLowerCase();
    return [...this.named.keys()].some((name) => bareName(name).toLowerCase() === source) ? undefined : data;
  }

  reader(): RecordFile {
    const { host } = this.environment;
    const { data } = this;
    const hint = data
      ? 'the program wants more data cards, or an END= on this READ'
      : 'give data cards with --data FILE, after the last END, or on standard input';
    const reader = new RecordFile('the data', this.allowance, hint);
    for (const card of data ?? []) reader.records.keep(card);
    if (data) return reader;
    reader.supply = () => {
      const text = host.readLine();
      return text === undefined ? undefined : { text, file: 'standard input', line: reader.records.length + 1 };
    };
    return reader;
  }

  scratch(unit: number): RecordFile {
    return new RecordFile(`unit ${unit}`, this.allowance, `to read a file, attach it with --unit ${unit}=FILE`);
  }

  /** The scratch tape on a unit. Its text is saved, since it may have been meant for a printer or a punch. */
  tape(unit: number): RecordFile {
    const tape = this.tapes.get(unit) ?? this.scratch(unit);
    this.tapes.set(unit, tape);
    return tape;
  }

  forgetTape(unit: number): void {
    this.tapes.delete(unit);
  }

  /** The same name always gives the same file. */
  find(stored: HostFile): NamedFile {
    const { name } = stored;
    const known = this.named.get(name);
    if (known) return known;
    const bytes = stored.read();
    const contents = new RecordFile(
      name,
      this.allowance,
      bytes ? undefined : `there was no file ${name} when the run began`,
    );
    const file: NamedFile = { contents, stored, exists: bytes !== undefined, unread: bytes };
    // It is created now, so that a refusal is placed at the WRITE.
    contents.onChange = () => void Object.assign(file, { writer: stored.create(), exists: true });
    this.named.set(name, file);
    return file;
  }

  /** Makes a file's records ready for a statement. */
  prepare(file: NamedFile, { isUnformatted, recordLength }: FileUse): void {
    const { records } = file.contents;
    if (file.binary && isUnformatted && file.binary.recordLength !== recordLength && fitsBinary(records)) {
      // Programs read the head of a file to learn its records' length, and then open it again.
      const pieces: Uint8Array[] = [];
      writeBinary(records, file.binary, (piece) => pieces.push(piece));
      this.empty(file);
      file.unread = joinBytes(pieces);
    }
    const { unread: bytes, stored } = file;
    if (bytes?.length) {
      const binary = isUnformatted && !hasHeading(bytes) ? readBinary(bytes, recordLength) : undefined;
      if (binary) for (const record of binary.records) records.set(records.length, record);
      else
        for (const record of this.ownRecords({ name: stored.name, bytes }, isUnformatted, recordLength))
          records.keep(record);
      file.binary = binary?.form;
    }
    file.unread = undefined;
    if (isUnformatted && records.length === 0 && this.environment.writesBinary)
      file.binary = { layout: 'unix', recordLength };
  }

  private ownRecords(file: DeckFile, isUnformatted: boolean, recordLength?: number): StoredRecord[] {
    const { name, bytes } = file;
    if (isUnformatted && !hasHeading(bytes) && bytes.includes(0))
      throw new IoFault(
        FILE_ERROR,
        `the lengths of the records in ${name} do not agree`,
        "if it is cut short, it cannot be read; if it has no lengths, open it with ACCESS='DIRECT'",
      );
    if (recordLength === undefined || bytes.includes(LINE_END)) return readRecords(file, this.environment.readCards);
    // Other compilers put no line ends in a formatted direct file.
    const count = Math.ceil(bytes.length / recordLength);
    return Array.from({ length: count }, (_, index) => ({
      text: latin1Of(bytes.subarray(index * recordLength, (index + 1) * recordLength)),
    }));
  }

  empty(file: NamedFile): void {
    file.contents.records.truncate(0);
    file.unread = file.binary = undefined;
  }

  /** Only what the run wrote is deleted for real. */
  delete(file: NamedFile): void {
    const { contents, writer, stored } = file;
    Object.assign(file, { exists: false, writer: undefined });
    Object.assign(contents, { isChanged: false, position: 0 });
    this.empty(file);
    if (!writer) return;
    writer.close();
    stored.remove();
  }

  /** Saves each file, even if another cannot be saved. Gives remarks for the summary. */
  save(onFault: (fault: Fault) => void): string[] {
    const remarks: string[] = [];
    const attempt = (work: () => string): void => {
      try {
        remarks.push(work());
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        onFault(error);
      }
    };
    for (const { writer, contents, stored, binary } of this.named.values()) {
      if (!writer) continue;
      attempt(() => {
        if (binary && fitsBinary(contents.records)) {
          writeBinary(contents.records, binary, (bytes) => writer.write(bytes));
          writer.close();
        } else {
          writeRecords(contents.records, writer);
        }
        return `the program wrote ${stored.name}`;
      });
    }
    for (const [unit, { records }] of this.tapes) {
      if (!hasText(records)) continue;
      attempt(() => {
        const file = this.environment.host.outputFile(`unit-${unit}.txt`);
        writeRecords(records, file.create(), true);
        return `the text written on unit ${unit} is in ${file.name}`;
      });
    }
    return remarks;
  }
}
