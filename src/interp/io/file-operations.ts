// OPEN, CLOSE, INQUIRE, and the statements that move a tape.
import { Fault } from '../../common/diagnostic.js';
import type { HostFile } from '../../common/host.js';
import { NAME_LENGTH, RECORD_VARIABLE, type FileRequest, type ItemKind } from '../../resolver/services.js';
import type { CallStack } from '../call-stack.js';
import type { Environment } from '../runtime.js';
import { bareName, type Files, type NamedFile } from './files.js';
import { FILE_MARK } from './record-list.js';
import { FILE_ERROR, IoFault } from './records.js';
import { PRINTER, READER, type Connection, type Units } from './units.js';

export type Specified = ReadonlyMap<string, number | string>;
export type Answers = Readonly<Record<string, number | string | boolean | undefined>>;

const DEC_ACCESSES = ['SEQIN', 'SEQOUT', 'SEQINOUT', 'RANDOM'];
/** Unix's FORM= for a formatted file that has carriage control. */
const UNIX_PRINT = 'PRINT';
/** A file that was to be sent to a printer or a queue is kept, since it is all that shows of that. */
const DISPOSALS = ['KEEP', 'DELETE', 'SAVE', 'PRINT', 'LIST', 'PUNCH', 'SUBMIT', 'PRINT/DELETE', 'SUBMIT/DELETE'];

function textOf(specified: Specified, ...names: string[]): string | undefined {
  const value = names.map((name) => specified.get(name)).find((found) => found !== undefined);
  return value?.toString().trim();
}

/** The word given for a specifier, of which the first choice is the default. */
function wordOf(specified: Specified, names: string[], choices: string[]): string {
  const word = textOf(specified, ...names)?.toUpperCase() ?? choices[0];
  if (choices.includes(word)) return word;
  throw new IoFault(FILE_ERROR, `${names[0]}= cannot be '${word}'`, `it is one of ${choices.join(', ')}`);
}

/** Undefined if the statement does not say. */
function isToBeDeleted(specified: Specified, ...names: string[]): boolean | undefined {
  // DEC's compilers took a blank value for none.
  return textOf(specified, ...names) ? wordOf(specified, names, DISPOSALS) === 'DELETE' : undefined;
}

export class FileOperations {
  /** What the latest INQUIRE found. */
  answers: Answers = {};

  constructor(
    private readonly environment: Environment,
    private readonly units: Units,
    private readonly files: Files,
    private readonly stack: CallStack,
  ) {}

  perform({ verb, recordVariableKind }: FileRequest, specified: Specified): void {
    const unit = Number(specified.get('UNIT'));
    if (verb === 'OPEN') return this.open(unit, specified, recordVariableKind);
    if (verb === 'CLOSE') return this.close(unit, specified);
    if (verb === 'INQUIRE') return this.inquire(unit, textOf(specified, 'FILE'));
    const connection = this.units.connection(unit);
    const { contents, file } = connection;
    connection.keptLine = undefined;
    if (file?.unread && verb === 'ENDFILE') this.files.empty(file);
    if (verb === 'BACKSPACE') contents?.backspace();
    else if (verb === 'ENDFILE') contents?.write(FILE_MARK);
    else if (contents) contents.position = 0;
  }

  /** A path that may not be used is a fault of the file, which the statement may be ready for. */
  private fileNamed(name: string): NamedFile {
    let stored: HostFile;
    try {
      stored = this.environment.host.openedFile(name);
    } catch (error) {
      throw error instanceof Fault ? new IoFault(FILE_ERROR, error.message, error.hint) : error;
    }
    return this.files.find(stored);
  }

  private fileIfAllowed(name: string): NamedFile | undefined {
    try {
      return this.fileNamed(name);
    } catch (error) {
      if (!(error instanceof IoFault)) throw error;
      return undefined;
    }
  }

  /**
   * A file that must exist, and is named by its path on a lost machine, may have come along with the deck. DEC's
   * systems gave a name with no extension that of a data file.
   */
  private oldFileNamed(name: string): NamedFile {
    const isDec = ['pdp10', 'vax'].includes(this.environment.machine.name);
    const bare = bareName(name);
    const others = [bare, ...(isDec && !bare.includes('.') ? [`${bare}.DAT`] : [])].filter(
      (other) => other !== name && other !== '',
    );
    const found =
      others.length === 0 || this.fileIfAllowed(name)?.exists
        ? undefined
        : others.find((other) => this.fileIfAllowed(other)?.exists);
    if (found === undefined) return this.fileNamed(name);
    if (this.stack.isNews(`moved ${name}`))
      this.stack.tell(
        'note',
        `${name} is not to be had, so the ${found} that is with the deck is opened`,
        '--unit attaches another file',
      );
    return this.fileNamed(found);
  }

  private open(unit: number, specified: Specified, kind?: ItemKind): void {
    const { connections } = this.units;
    const nameLength = Number(specified.get(NAME_LENGTH) ?? 0);
    const name =
      textOf(specified, 'FILE', 'NAME')
        ?.slice(0, nameLength > 0 ? nameLength : undefined)
        .trim() || undefined;
    const status = wordOf(specified, ['STATUS', 'TYPE'], ['UNKNOWN', 'OLD', 'NEW', 'SCRATCH', 'REPLACE']);
    const given = wordOf(specified, ['ACCESS'], ['SEQUENTIAL', 'DIRECT', 'APPEND', ...DEC_ACCESSES]);
    const access = given === 'RANDOM' ? 'DIRECT' : given;
    const form = wordOf(
      specified,
      ['FORM'],
      access === 'DIRECT' ? ['UNFORMATTED', 'FORMATTED'] : ['FORMATTED', 'UNFORMATTED', UNIX_PRINT],
    );
    const blanksAreZeros = wordOf(specified, ['BLANK'], ['NULL', 'ZERO']) === 'ZERO';
    const isAppended =
      access === 'APPEND' || wordOf(specified, ['POSITION'], ['ASIS', 'REWIND', 'APPEND']) === 'APPEND';
    const recordLength =
      access === 'DIRECT' ? Number(specified.get('RECL') ?? specified.get('RECORDSIZE') ?? 0) : undefined;
    if (recordLength !== undefined && recordLength < 1)
      throw new IoFault(FILE_ERROR, 'direct access needs a RECL= of at least 1');
    const isDeletedOnClose = isToBeDeleted(specified, 'DISPOSE', 'DISP');
    const recordVariable = kind && { kind, address: Number(specified.get(RECORD_VARIABLE)) };
    const open = connections.get(unit);
    if (open?.name !== undefined && (name ?? open.name) === open.name)
      return void (open.blanksAreZeros = blanksAreZeros);

    if (open?.isDeletedOnClose) this.close(unit, new Map());
    const source = this.sourceFor(unit, name, given === 'SEQIN' ? 'OLD' : status);
    const { contents, file } = source;
    // A file that the user has attached may be meant for the output.
    if (file && status === 'OLD' && !file.exists && !this.environment.host.attachedFile(unit))
      throw new IoFault(
        FILE_ERROR,
        `there is no file ${name ?? file.stored.name}`,
        `put it beside the deck, or attach another with --unit ${unit}=FILE`,
      );
    if (file && (status === 'NEW' || status === 'REPLACE')) this.files.empty(file);
    if (file) file.exists = true;
    const connection = { ...source, name, recordLength, isUnformatted: form === 'UNFORMATTED', blanksAreZeros };
    if (file && isAppended) this.files.prepare(file, { isUnformatted: connection.isUnformatted });
    if (contents && !source.shownOn) contents.position = isAppended ? contents.records.length : 0;
    connections.set(unit, { ...connection, recordVariable, isDeletedOnClose });
  }

  /** A file that the user has attached to the unit wins over the one that the program names. */
  private sourceFor(
    unit: number,
    name: string | undefined,
    status: string,
  ): Pick<Connection, 'contents' | 'file' | 'shownOn'> {
    if (status === 'SCRATCH') return { contents: this.files.scratch(unit) };
    const attached = this.environment.host.attachedFile(unit);
    const named = (given: string): NamedFile => (status === 'OLD' ? this.oldFileNamed(given) : this.fileNamed(given));
    const file = attached ? this.files.find(attached) : name === undefined ? undefined : named(name);
    if (file) return { contents: file.contents, file };
    return unit === READER || unit === PRINTER ? this.units.connection(unit) : { contents: this.files.tape(unit) };
  }

  private close(unit: number, specified: Specified): void {
    const { connections } = this.units;
    const { contents, file, shownOn, isDeletedOnClose } = connections.get(unit) ?? {};
    const isDeleted = isToBeDeleted(specified, 'STATUS', 'DISP', 'DISPOSE') ?? isDeletedOnClose;
    if (shownOn) return;
    connections.delete(unit);
    if (contents) contents.position = 0;
    if (!isDeleted) return;
    if (file) this.files.delete(file);
    else this.files.forgetTape(unit);
  }

  private inquire(asked: number, name?: string): void {
    const { connections } = this.units;
    this.answers = {};
    if (asked === READER || asked === PRINTER) this.units.connection(asked);
    const file = name ? this.fileIfAllowed(name) : undefined;
    const [unit, connection] =
      [...connections].find(([number, other]) =>
        name === undefined ? number === asked : file && other.file === file,
      ) ?? [];
    const exists = name === undefined ? asked >= 0 : (file?.exists ?? false);
    const known = connection ? connection.name : name;
    this.answers = {
      EXIST: exists,
      OPENED: connection !== undefined,
      NUMBER: unit,
      NAMED: exists && known !== undefined,
      NAME: known,
      ...describe(connection),
    };
  }
}

const UNCONNECTED: Answers = {
  SEQUENTIAL: 'UNKNOWN',
  DIRECT: 'UNKNOWN',
  FORMATTED: 'UNKNOWN',
  UNFORMATTED: 'UNKNOWN',
  ACCESS: 'UNDEFINED',
  FORM: 'UNDEFINED',
  BLANK: 'UNDEFINED',
};

function describe(connection?: Connection): Answers {
  if (connection === undefined) return UNCONNECTED;
  const { recordLength, isUnformatted = false, blanksAreZeros, contents } = connection;
  const isDirect = recordLength !== undefined;
  const yesIf = (truth: boolean): string => (truth ? 'YES' : 'NO');
  return {
    ACCESS: isDirect ? 'DIRECT' : 'SEQUENTIAL',
    SEQUENTIAL: yesIf(!isDirect),
    DIRECT: yesIf(isDirect),
    FORM: isUnformatted ? 'UNFORMATTED' : 'FORMATTED',
    FORMATTED: yesIf(!isUnformatted),
    UNFORMATTED: yesIf(isUnformatted),
    RECL: recordLength,
    NEXTREC: isDirect && contents ? contents.position + 1 : undefined,
    BLANK: isUnformatted ? 'UNDEFINED' : blanksAreZeros ? 'ZERO' : 'NULL',
  };
}
