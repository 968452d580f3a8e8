// The storage tapes of one job, and the absolute numbers of its frames (section 2).
import { Fault } from '../../../common/diagnostic.js';
import type { Host, HostFile } from '../../../common/host.js';
import type { Limits } from '../../../common/limits.js';
import type { CardReference } from '../../../devices/frame.js';
import { BadCall } from '../../../drawing/library/bad-call.js';
import type { TapeControl } from '../ghost.js';
import type { State1967 } from '../state.js';
import { Recording } from './recording.js';
import { STANDARD_TAPE, type StoredValue } from './records.js';
import { Tape } from './tape.js';

export class Tapes implements TapeControl {
  /** Whether output is kept from tape 98, and so from the plotters. */
  isDiverted = false;
  private frame = 0;
  /** The tapes that have been written to and not rewound. */
  private readonly recordings = new Map<number, Recording>();
  private readonly storing = new Map<number, Recording>();
  private readonly written = new Map<number, HostFile>();
  private readonly read = new Map<number, Tape>();
  private hasLookedForStandardFile = false;

  constructor(
    private readonly host: Host,
    private readonly limits: Limits,
  ) {}

  get isStoring(): boolean {
    return this.storing.size > 0;
  }

  store(unit: number): void {
    if (unit === STANDARD_TAPE) this.isDiverted = false;
    const recording = this.recordings.get(unit) ?? this.begin(unit);
    if (recording === undefined || this.storing.has(unit)) return;
    recording.loseTrack();
    this.storing.set(unit, recording);
  }

  suspend(unit: number): void {
    if (unit === STANDARD_TAPE) this.isDiverted = true;
    this.storing.delete(unit);
  }

  cancel(unit: number): void {
    this.suspend(unit);
    if (unit === STANDARD_TAPE) return;
    this.recordings.get(unit)?.close();
    this.recordings.delete(unit);
  }

  nextFrame(): void {
    this.frame++;
  }

  /** For when the state changes by any means but a stored call. */
  loseTrack(): void {
    for (const recording of this.storing.values()) recording.loseTrack();
  }

  prepare(state: State1967): void {
    // A job that draws nothing must leave alone any file that it has on unit 98.
    if (!this.hasLookedForStandardFile && !this.isDiverted) this.store(STANDARD_TAPE);
    for (const [unit, recording] of this.storing) {
      recording.prepare(this.frame, state);
      this.read.delete(unit);
    }
  }

  addCall(name: string, card: CardReference, values: readonly StoredValue[]): void {
    for (const recording of this.storing.values()) recording.addCall(name, card, values);
  }

  /** Lends a tape for reading. If it is being stored on, it takes nothing meanwhile, lest it copy itself. */
  whileReading(unit: number, work: (tape: Tape) => void): void {
    const tape = this.read.get(unit) ?? this.load(unit);
    this.read.set(unit, tape);
    const wasStoring = this.storing.delete(unit);
    try {
      work(tape);
    } finally {
      if (wasStoring) this.store(unit);
    }
  }

  finish(): void {
    for (const recording of this.recordings.values()) recording.close();
  }

  /** For the summary of the run. */
  remarks(): string[] {
    return [...this.written].map(([unit, { name }]) => `tape ${unit} is in ${name}`);
  }

  private begin(unit: number): Recording | undefined {
    const isStandard = unit === STANDARD_TAPE;
    this.hasLookedForStandardFile ||= isStandard;
    const file = this.host.attachedFile(unit) ?? (isStandard ? undefined : this.host.outputFile(`tape-${unit}.ghost`));
    if (file === undefined) return undefined;
    const recording = new Recording(file, this.limits);
    this.recordings.set(unit, recording);
    this.written.set(unit, file);
    this.read.delete(unit);
    return recording;
  }

  private load(unit: number): Tape {
    this.recordings.get(unit)?.close();
    const file = this.written.get(unit) ?? this.host.attachedFile(unit);
    if (file === undefined) {
      throw new BadCall(
        `nothing has been stored on tape ${unit}`,
        'NTAPE',
        `attach a tape from an earlier run with --unit ${unit}=FILE`,
      );
    }
    const bytes = file.read();
    if (bytes === undefined) throw new BadCall(`tape ${unit} is ${file.name}, and there is no such file`, 'NTAPE');
    try {
      return new Tape(file.name, bytes);
    } catch (error) {
      throw error instanceof Fault ? new BadCall(error.message, 'NTAPE', error.hint) : error;
    }
  }
}
