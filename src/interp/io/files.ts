import { Fault } from '../../common/diagnostic.js';
import type { FileWriter, HostFile } from '../../common/host.js';
import type { Environment } from '../runtime.js';
import { readRecords, writeRecords } from './file-format.js';
import { Allowance, isText, RecordFile } from './record-file.js';

/** A file of the host's, as the run has it so far. */
export interface NamedFile {
  readonly contents: RecordFile;
  readonly stored: HostFile;
  exists: boolean;
  writer?: FileWriter;
}

/** The tapes and files of a run. They are held in memory, and saved when it ends, however it ends. */
export class Files {
  private readonly allowance: Allowance;
  private readonly named = new Map<string, NamedFile>();
  private readonly tapes = new Map<number, RecordFile>();

  constructor(private readonly environment: Environment) {
    this.allowance = new Allowance(environment.limits);
  }

  reader(): RecordFile {
    const { data, host } = this.environment;
    const hint = data
      ? 'the program wants more data cards, or an END= on this READ'
      : 'give data cards with --data FILE, after the last END, or on standard input';
    const reader = new RecordFile('the data', [...(data ?? [])], this.allowance, hint);
    if (data) return reader;
    reader.supply = () => {
      const text = host.readLine();
      return text === undefined ? undefined : { text, file: 'standard input', line: reader.records.length + 1 };
    };
    return reader;
  }

  scratch(unit: number): RecordFile {
    return new RecordFile(`unit ${unit}`, [], this.allowance, `to read a file, attach it with --unit ${unit}=FILE`);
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
    const records = bytes ? readRecords({ name, bytes }, this.environment.readCards) : [];
    const contents = new RecordFile(
      name,
      records,
      this.allowance,
      bytes ? undefined : `there was no file ${name} when the run began`,
    );
    const file: NamedFile = { contents, stored, exists: bytes !== undefined };
    // It is created now, so that a refusal is placed at the WRITE.
    contents.onChange = () => void Object.assign(file, { writer: stored.create(), exists: true });
    this.named.set(name, file);
    return file;
  }

  /** Only what the run wrote is deleted for real. */
  delete(file: NamedFile): void {
    const { contents, writer, stored } = file;
    Object.assign(file, { exists: false, writer: undefined });
    Object.assign(contents, { isChanged: false, position: 0 });
    contents.records.length = 0;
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
    for (const { writer, contents, stored } of this.named.values()) {
      if (!writer) continue;
      attempt(() => {
        writeRecords(contents.records, writer);
        return `the program wrote ${stored.name}`;
      });
    }
    for (const [unit, { records }] of this.tapes) {
      const text = records.filter(isText);
      if (text.length === 0) continue;
      attempt(() => {
        const file = this.environment.host.outputFile(`unit-${unit}.txt`);
        writeRecords(text, file.create());
        return `the text written on unit ${unit} is in ${file.name}`;
      });
    }
    return remarks;
  }
}
