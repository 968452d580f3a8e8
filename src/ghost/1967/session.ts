// One job's use of the library: each call is checked, obeyed, and copied to any tapes that are storing.
import type { Place } from '../../common/card.js';
import { diagnostic } from '../../common/diagnostic.js';
import type { NativeBody, NativeCaller, NativeSignature, NativeValue } from '../../common/native.js';
import type { CardReference } from '../../devices/frame.js';
import { intersection } from '../../drawing/geometry.js';
import { Font } from '../../drawing/lettering/font.js';
import { BadCall, requireNumbers, shown } from '../../drawing/library/bad-call.js';
import { Complaints } from '../../drawing/library/dispatcher.js';
import type { GraphicsEnvironment, GraphicsSession } from '../../drawing/library/library.js';
import { missingGrend } from '../missing-grend.js';
import type { ChannelName } from './channels.js';
import { Frames } from './frames.js';
import type { Ghost1967, JobFlags, LiveChannel, Routine1967 } from './ghost.js';
import { limitsOn, pageOn } from './spaces.js';
import { channelsOn, initialState, type State1967 } from './state.js';
import { routineNamed } from './table.js';
import { playBack, type Retrieval } from './tape/playback.js';
import type { StoredValue } from './tape/records.js';
import type { Complain, Tape } from './tape/tape.js';
import { Tapes } from './tape/tapes.js';
import { SampledFunction } from './tape/values.js';

interface Call {
  readonly routine: Routine1967;
  readonly card: CardReference;
  readonly isFromTape: boolean;
}

/** As GARGS prints it. */
function callText({ name, parameters }: Routine1967, values: readonly NativeValue[]): string {
  const items = parameters.map(([parameter], index) => {
    const value = values[index];
    return typeof value === 'number' ? `${parameter} = ${shown(value)}` : parameter;
  });
  return `${name}(${items.join(', ')})`;
}

export class Session1967 implements GraphicsSession, Ghost1967 {
  state: State1967;
  readonly job: JobFlags = {
    showsDiagnostics: true,
    showsArguments: false,
    awaitsEnd: false,
    runs: new Set(),
    hasBegun: false,
  };
  readonly font = new Font();
  readonly frames: Frames;
  readonly tapes: Tapes;
  readonly caller: NativeCaller;
  readonly isSc4020: boolean;
  private readonly complaints: Complaints;
  private call?: Call;
  private lastPlace?: Place;
  private hasDrawnOnNothing = false;

  constructor(private readonly environment: GraphicsEnvironment) {
    const { caller, host, limits, options } = environment;
    this.caller = caller;
    this.state = initialState(options.channels ?? []);
    this.isSc4020 = options.recorder === 'sc4020';
    this.frames = new Frames(environment, this.font);
    this.tapes = new Tapes(host, limits);
    this.complaints = new Complaints(caller);
  }

  bind({ name }: NativeSignature): NativeBody {
    const routine = routineNamed(name);
    if (routine.result !== undefined) return (values) => routine.body(this, ...values);
    const isTraced = !routine.isUntraced && routine.parameters.length > 0;
    return (values) => {
      const { card } = (this.lastPlace = this.caller.place());
      if (isTraced && this.job.showsArguments) this.caller.report('note', callText(routine, values));
      if (routine.advances !== undefined) this.tapes.nextFrame();
      this.job.hasBegun ||= !routine.choosesRun;
      try {
        this.obey({ routine, card: { file: card.file, line: card.line }, isFromTape: false }, values);
      } catch (error) {
        if (!(error instanceof BadCall)) throw error;
        if (this.job.showsDiagnostics) this.complaints.report(routine, error);
      }
    };
  }

  attempt(name: string, values: readonly NativeValue[]): void {
    this.obey({ routine: routineNamed(name), card: this.caller.place().card, isFromTape: false }, values);
  }

  finish(isComplete: boolean): string[] {
    this.frames.finish();
    this.tapes.finish();
    const { report } = this.environment.host;
    if (isComplete && this.job.awaitsEnd) report(missingGrend(this.lastPlace));
    if (isComplete && this.tapes.isDiverted) {
      const message = 'the program ended with its output still diverted from tape 98';
      report(diagnostic('warning', this.lastPlace, message, 'CALL STORE(98) resumes plotting'));
    }
    const bothPapers =
      this.job.runs.size > 1 ? ['QUICK and SLOW were both asked for, and one set of frames stands for both runs'] : [];
    return [...this.frames.remarks(), ...bothPapers, ...this.tapes.remarks(), ...this.complaints.remarks()];
  }

  liveChannels(): readonly ChannelName[] {
    return this.tapes.isDiverted ? [] : channelsOn(this.state);
  }

  targets(): readonly LiveChannel[] {
    const { state, call } = this;
    const names = this.liveChannels();
    this.job.awaitsEnd = true;
    if (names.length === 0) this.warnOfNoChannel();
    const targets: LiveChannel[] = [];
    if (state.density === 0 || call === undefined) return targets;
    for (const name of names) {
      const marks = this.frames.marksOn(name, state);
      const ink = { pen: name === 'plotter' ? state.pen : 'black', density: state.density, card: call.card } as const;
      if (marks !== undefined)
        targets.push({ name, marks, ink, window: intersection(pageOn(state, name), limitsOn(state, name)) });
    }
    return targets;
  }

  warn(message: string, parameter?: string, hint?: string): void {
    // A call from a tape had its warnings when it was stored.
    if (this.call === undefined || this.call.isFromTape || !this.job.showsDiagnostics) return;
    this.complaints.report(this.call.routine, new BadCall(message, parameter, hint));
  }

  retrieve(unit: number, first: number, last: number): void {
    // A fault in a tape is not the program's own, so DGNSTC does not hide it.
    const complain: Complain = (message, hint) =>
      this.complaints.report(routineNamed('RETRVE'), new BadCall(message, 'NTAPE', hint));
    const retrieval = { first, last, channels: channelsOn(this.state), own: this.state };
    this.tapes.whileReading(unit, (tape) => {
      tape.reportDamage(complain);
      if (!tape.hasFrames(first, last)) throw new BadCall(tape.lackOf(first, last), 'M');
      this.play(tape, retrieval, complain);
    });
  }

  play(tape: Tape, retrieval: Retrieval, complain: Complain): void {
    const ownState = this.state;
    try {
      playBack(tape, retrieval, {
        adopt: (state) => this.adopt(state),
        obey: (routine, values, card) => {
          try {
            this.obey({ routine, card, isFromTape: true }, values);
          } catch (error) {
            if (!(error instanceof BadCall)) throw error;
            complain(`${tape.name} has a call of ${routine.name} that was left out: ${error.message}`);
          }
        },
      });
    } finally {
      this.adopt(ownState);
    }
  }

  private adopt(state: State1967): void {
    this.state = state;
    this.tapes.loseTrack();
  }

  private obey(call: Call, given: readonly NativeValue[]): void {
    const { routine, card } = call;
    requireNumbers(routine, given);
    if (!routine.isForJob) this.tapes.prepare(this.state);
    const isStored = !routine.isForJob && this.tapes.isStoring;
    const sampled =
      isStored && typeof given[0] === 'function' ? new SampledFunction(given[0] as (x: number) => number) : undefined;
    // GRAPHF calls back into the program, which may call GHOST.
    const outerCall = this.call;
    this.call = call;
    try {
      routine.body(this, ...(sampled === undefined ? given : [sampled.call]));
    } finally {
      this.call = outerCall;
    }
    if (!isStored) return;
    this.tapes.prepare(this.state);
    const values = sampled
      ? [sampled.samples()]
      : (routine.stored?.(...(given as never[])) ?? (given as StoredValue[]));
    this.tapes.addCall(routine.name, card, values);
  }

  private warnOfNoChannel(): void {
    if (this.hasDrawnOnNothing || this.tapes.isDiverted || this.tapes.isStoring) return;
    this.hasDrawnOnNothing = true;
    this.caller.report(
      'warning',
      'the program draws with no channel switched on, so this appears nowhere',
      'put CALL HRDCPY(1) first, or run with --channel hardcopy',
    );
  }
}
