// One job's use of the later library: each call is checked and obeyed.
import type { Place } from '../../common/card.js';
import type { NativeBody, NativeCaller, NativeValue } from '../../common/native.js';
import type { CardReference } from '../../devices/frame.js';
import { Font } from '../../drawing/font.js';
import { BadCall, requireNumbers } from '../../drawing/library/bad-call.js';
import { Complaints, missingGrend } from '../../drawing/library/complaints.js';
import type { GraphicsEnvironment, GraphicsSession } from '../../drawing/library/library.js';
import type { Ghost80, Routine80 } from './ghost.js';
import { ROUTINES } from './library.js';
import { MARKER_OUTLINES } from './markers.js';
import { Paper } from './paper.js';
import { initialState } from './state.js';

function routineNamed(name: string): Routine80 {
  const routine = ROUTINES.get(name);
  if (routine === undefined) throw new Error(`GHOST-80 has no routine ${name}`);
  return routine;
}

export class Session80 implements GraphicsSession, Ghost80 {
  readonly state = initialState();
  readonly font = new Font(MARKER_OUTLINES);
  readonly sheet: Paper;
  readonly caller: NativeCaller;
  private readonly complaints: Complaints;
  private routine?: Routine80;
  private lastPlace?: Place;

  constructor(private readonly environment: GraphicsEnvironment) {
    this.caller = environment.caller;
    this.sheet = new Paper(this.state, environment.limits, environment.onFrame);
    this.complaints = new Complaints(this.caller);
  }

  bind(name: string): NativeBody {
    const routine = routineNamed(name);
    return (values) => {
      this.lastPlace = this.caller.place();
      try {
        this.obey(routine, values);
      } catch (error) {
        if (!(error instanceof BadCall)) throw error;
        this.complaints.report(routine, error);
      }
    };
  }

  attempt(name: string, values: readonly NativeValue[]): void {
    // Only the checks are wanted, and a large surface takes seconds to draw.
    this.state.isOn = false;
    this.obey(routineNamed(name), values);
  }

  finish(isComplete: boolean): string[] {
    const { sheet, environment } = this;
    if (isComplete && sheet.awaitsEnd) environment.host.report(missingGrend(this.lastPlace));
    sheet.end();
    const remarks = this.complaints.remarks();
    if (sheet.hasDrawnWhileOff) remarks.push('what was drawn after CALL PAPER(0) appears nowhere');
    if (environment.options.channels?.some((device) => device !== 'paper'))
      remarks.push('GHOST-80 draws on paper only, so --channel had no effect');
    return remarks;
  }

  card(): CardReference {
    const { file, line } = this.caller.place().card;
    return { file, line };
  }

  now(): Date {
    return this.environment.host.now();
  }

  warn(message: string, parameter?: string, hint?: string): void {
    if (this.routine !== undefined) this.complaints.report(this.routine, new BadCall(message, parameter, hint));
  }

  private obey(routine: Routine80, values: readonly NativeValue[]): void {
    requireNumbers(routine, values);
    // GRAPHF calls back into the program, which may call GHOST.
    const outer = this.routine;
    this.routine = routine;
    try {
      routine.body(this, ...values);
    } finally {
      this.routine = outer;
    }
  }
}
