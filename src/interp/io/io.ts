import { Fault } from '../../common/diagnostic.js';
import type { Format, FormatText } from '../../parser/format-syntax.js';
import { parseFormatText } from '../../parser/parse-format.js';
import type {
  Handlers,
  InternalFile,
  IoServices,
  ItemKind,
  Layout,
  Status,
  TransferKind,
} from '../../resolver/services.js';
import type { CallStack } from '../call-stack.js';
import type { Environment } from '../runtime.js';
import type { Store } from '../store/store.js';
import { moveBuffer, UNUSED_BUFFER } from './buffers.js';
import { FileOperations } from './file-operations.js';
import { Files } from './files.js';
import { FormattedRead } from './formatted-read.js';
import { FormattedWrite } from './formatted-write.js';
import { internalRecords } from './internal-records.js';
import { listRead, listWrite } from './list-directed.js';
import { readNamelist, writeNamelist } from './namelist.js';
import { Printer } from './printer.js';
import { IoFault, type Records } from './records.js';
import type { ActiveTransfer, TransferContext } from './transfer.js';
import { unformattedRead, unformattedWrite } from './unformatted.js';
import { PRINTER, READER, Units, type RecordUse, type RecordVariable } from './units.js';

/** A statement in progress. */
interface Statement {
  readonly handlers: Handlers;
  /** The unit, if its end is left for EOF to find. */
  readonly deferringUnit?: number;
  /** The unit, if a record of it is asked for by number. */
  readonly directUnit?: number;
  status: Status;
  records?: Records;
  transfer?: ActiveTransfer;
}

/** No format held in an array is longer than this, though its array may be. */
const LONGEST_FORMAT = 10_000;
const FORMATS_KEPT = 200;

/** The input and output of one run. */
export class Io {
  private readonly printer: Printer;
  private readonly files: Files;
  private readonly units: Units;
  private readonly operations: FileOperations;
  /** A function in a list may have statements of its own. */
  private readonly statements: Statement[] = [];
  /** The units whose end has been met, and not yet asked about. */
  private readonly endedUnits = new Set<number>();
  /** The variable that DEFINE FILE gave each unit. */
  private readonly recordVariables = new Map<number, RecordVariable>();
  /** How the last BUFFER statement on each unit went. */
  private readonly buffers = new Map<number, { readonly status: number; readonly length: number }>();
  private readonly changedTexts = new Map<FormatText, string>();
  private readonly spareBuffers: DataView[] = [];
  private readonly parsedFormats = new Map<string, Format>();

  readonly services: IoServices = {
    internalFile: (text, recordLength, keepsRest) => ({ text, recordLength, keepsRest }),
    namelist: (name, members, ...addresses) => ({
      name,
      members: members.map((member, index) => ({ ...member, address: addresses[index] })),
    }),
    beginTransfer: (kind, unit, layout, record) => {
      const number = typeof unit === 'object' ? undefined : (unit ?? READER);
      this.statements.push({
        handlers: kind,
        deferringUnit: kind.defersEnd ? number : undefined,
        directUnit: record === undefined ? undefined : number,
        status: 0,
      });
      return this.attempt((statement) => {
        statement.records = this.recordsOf(
          { direction: kind.direction, isUnformatted: layout === undefined, isOnTerminal: kind.isOnTerminal },
          unit,
          record,
        );
        statement.transfer = this.transferFor(kind, layout, statement.records);
      });
    },
    transferWords: (kind, address, count, end) => this.move(kind, address, count, end, this.store.sizeOf(kind)),
    transferCharacters: (kind, address, count, end, length) => this.move(kind, address, count, end, length),
    endTransfer: () => {
      const status = this.attempt(({ transfer, records, directUnit, status: earlier }) => {
        if (earlier === 0) transfer?.finish();
        records?.finish?.();
        if (directUnit !== undefined)
          this.followRecord(directUnit, (this.units.connection(directUnit).contents?.position ?? 0) + 1);
      });
      this.statements.pop();
      return status;
    },
    testEndOfFile: (unit) => this.endedUnits.delete(unit),
    equateUnit: ({ unit, file }) => this.units.equate(unit, file === 'INPUT' ? READER : PRINTER),
    defineFile: (unit, recordBytes, kind, address) => {
      if (this.recordVariables.has(unit)) return;
      this.recordVariables.set(unit, { kind, address });
      if (recordBytes >= 1) this.units.definedLengths.set(unit, recordBytes);
    },
    buffer: (isRead, unit, mode, kind, first, end) => {
      const records = this.units.records(unit, { direction: isRead ? 'read' : 'write', isUnformatted: mode !== 0 });
      this.buffers.set(unit, moveBuffer(this.contextOf(records), { isRead, isText: mode === 0, kind, first, end }));
    },
    bufferState: (unit, wanted) => (this.buffers.get(unit) ?? UNUSED_BUFFER)[wanted],
    findRecord: (unit, record) => this.followRecord(unit, record),
    fileOperation: (request, ...values) => {
      this.statements.push({ handlers: request, status: 0 });
      const specified = new Map(request.names.map((name, index) => [name, values[index]]));
      this.endedUnits.delete(Number(specified.get('UNIT')));
      const status = this.attempt(() => this.operations.perform(request, specified));
      this.statements.pop();
      return status;
    },
    answer: (name, unchanged) => this.operations.answers[name] ?? unchanged,
  };

  constructor(
    private readonly environment: Environment,
    private readonly store: Store,
    private readonly stack: CallStack,
    namesReader: boolean,
  ) {
    this.printer = new Printer(environment, stack);
    this.files = new Files(environment);
    this.units = new Units(environment, this.files, this.printer, stack, namesReader);
    this.operations = new FileOperations(environment, this.units, this.files, stack);
  }

  readCard(): string {
    return this.units.records(undefined, { direction: 'read', isUnformatted: false }).readText().text;
  }

  /** Prints what there is of the last line. */
  flush(): void {
    try {
      for (const { transfer } of this.statements.splice(0)) transfer?.abandon?.();
    } catch (error) {
      // The fault that stopped the statement is the one to tell.
      if (!(error instanceof Fault)) throw error;
    }
    this.printer.endLine();
  }

  /** Saves the files, and gives remarks for the summary. */
  save(onFault: (fault: Fault) => void): string[] {
    return this.files.save(onFault);
  }

  /** Does part of the current statement. A fault that the statement handles becomes its status. */
  private attempt(work: (statement: Statement) => void): Status {
    const statement = this.statements[this.statements.length - 1];
    try {
      work(statement);
    } catch (error) {
      const { handlesEnd, handlesError } = statement.handlers;
      if (!(error instanceof IoFault) || !(error.status < 0 ? handlesEnd || this.defersEnd(statement) : handlesError))
        throw error;
      statement.status = error.status;
    }
    return statement.status;
  }

  private defersEnd({ deferringUnit: unit }: Statement): boolean {
    if (unit === undefined || this.endedUnits.has(unit)) return false;
    this.endedUnits.add(unit);
    return true;
  }

  private followRecord(unit: number, record: number): void {
    const variable = this.units.connections.get(unit)?.recordVariable ?? this.recordVariables.get(unit);
    if (variable) this.store.setNumber(variable.kind, variable.address, record);
  }

  private move(kind: ItemKind, address: number, count: number, end: number, size: number): Status {
    if (address + count * size > end)
      throw new Fault(`${kind.name} is declared with ${count} elements here, which is more than was passed for it`);
    return this.attempt(({ transfer }) => {
      for (let index = 0; index < count; index++) transfer?.move(kind, address + index * size, size);
    });
  }

  private recordsOf(use: RecordUse, unit: number | InternalFile | undefined, record?: number): Records {
    const { dialect, limits } = this.environment;
    if (typeof unit === 'object') return internalRecords(unit, dialect.blanksAreZeros, limits);
    return this.units.records(unit, use, record);
  }

  private contextOf(records: Records): TransferContext {
    const { environment, store, stack, changedTexts, spareBuffers } = this;
    return { environment, store, stack, records, changedTexts, spareBuffers };
  }

  private transferFor({ direction }: TransferKind, layout: Layout, records: Records): ActiveTransfer | undefined {
    const context = this.contextOf(records);
    const isRead = direction === 'read';
    if (layout === undefined) return (isRead ? unformattedRead : unformattedWrite)(context);
    if (typeof layout === 'object' && 'isListDirected' in layout) return (isRead ? listRead : listWrite)(context);
    if (typeof layout === 'object' && 'members' in layout)
      return void (isRead ? readNamelist : writeNamelist)(context, layout);
    const given =
      typeof layout === 'object' && 'read' in layout ? layout.read(Math.min(layout.length, LONGEST_FORMAT)) : layout;
    return new (isRead ? FormattedRead : FormattedWrite)(
      context,
      typeof given === 'string' ? this.parsed(given) : given,
    );
  }

  private parsed(text: string): Format {
    const { parsedFormats } = this;
    if (parsedFormats.size > FORMATS_KEPT) parsedFormats.clear();
    const format = parsedFormats.get(text) ?? parseFormatText(text, this.environment.limits);
    parsedFormats.set(text, format);
    return format;
  }
}
