import { diagnostic, Fault } from '../common/diagnostic.js';
import type { Host } from '../common/host.js';
import { LimitFault, limitsWith, type LimitName } from '../common/limits.js';
import type { Job } from '../deck/job.js';
import { readCards } from '../deck/read-deck.js';
import type { FrameSink } from '../devices/frame.js';
import { Interpreter } from '../interp/interpreter.js';
import type { Environment } from '../interp/runtime.js';
import type { Choices } from './choices.js';
import { GraphicsRun } from './graphics-run.js';
import type { MissingRoutines } from './linking/missing-routines.js';
import { prepare } from './program.js';
import type { Outcome, Settings } from './settings.js';

export interface JobReport {
  readonly outcome: Outcome;
  /** Lines for the closing summary. */
  readonly remarks: string[];
  /** The limit that stopped the job, if one did. */
  readonly limit?: LimitName;
  /** The routines that nobody supplies, each with the library that it belonged to, if that is known. */
  readonly missing?: readonly { readonly name: string; readonly home?: string }[];
}

export interface JobSettings extends Settings {
  /** Scales how long code is walked before it is compiled. Tests give 0, to compile everything. */
  readonly warmUp?: number;
  /** Keeps the program in bytes, on a machine that has them, even if it could not tell. Tests compare the two. */
  readonly isAlwaysBytes?: boolean;
}

/** Wraps the running of the FORTRAN program, and may cut it short by throwing. */
export type Guard = (work: () => void) => void;

/**
 * Runs one job. However it ends, its open frames are handed on and its files are saved. A Fault becomes a diagnostic,
 * and any other exception is passed on afterwards.
 */
export function runJob(
  job: Job,
  settings: JobSettings,
  host: Host,
  onFrame: FrameSink,
  guard: Guard = (work) => work(),
): JobReport {
  const { ready, remarks, limit, missing } = prepare(job, settings, host);
  const absent = missing?.absences.map(({ name, home }) => ({ name, home }));
  const main = ready?.program.main;
  if (ready && !main) {
    host.report(
      diagnostic(
        'error',
        job.source.at(0)?.file,
        'there is no main program',
        'add the file that holds it, or use ghostf check',
      ),
    );
  }
  if (!ready || !main) return { outcome: 'source-error', remarks, limit, missing: absent };

  const print: Host['print'] = (text, isPrompt) => {
    host.print(text, isPrompt);
    graphics.printed(text);
  };
  const environment = environmentOf(
    job,
    settings,
    Object.assign(Object.create(host) as Host, { print }),
    ready.choices,
    missing,
  );
  const interpreter = new Interpreter(ready.program, environment);
  const { caller, io, stack } = interpreter;
  const graphics: GraphicsRun = new GraphicsRun(
    ready.choices.libraries,
    { caller, host, limits: environment.limits, options: settings },
    onFrame,
  );
  const failures: unknown[] = [];
  const attempt = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      failures.push(error);
    }
  };
  attempt(() => guard(() => interpreter.run(main, graphics.sessions)));
  attempt(() => io.flush());
  if (failures[0] instanceof Fault) stack.tellFault(failures[0]);
  const told = Math.min(1, failures.length);
  const isComplete = failures.length === 0;
  for (const close of graphics.closings(isComplete)) attempt(() => remarks.push(...close()));
  remarks.push(...(missing?.remarks() ?? []));
  attempt(() => remarks.push(...io.save((fault) => failures.push(fault))));

  const faults = failures.filter((failure) => failure instanceof Fault);
  // Closing down often meets the fault that stopped the run over again.
  const fresh = faults.filter(
    (fault, index) =>
      failures.indexOf(fault) >= told && faults.findIndex((other) => other.message === fault.message) === index,
  );
  for (const fault of fresh) host.report(fault.toDiagnostic());
  if (faults.length < failures.length) throw failures.find((failure) => !(failure instanceof Fault));
  return {
    outcome: faults.length > 0 ? 'run-error' : 'done',
    remarks,
    limit: faults.find((fault) => fault instanceof LimitFault)?.limit,
    missing: absent,
  };
}

const STRAYS = { read: 'reads', block: 'none', strict: 'none', warn: 'all' } as const;

function environmentOf(
  { source, data, systemUnits }: Job,
  settings: JobSettings,
  host: Host,
  { machine, dialect }: Choices,
  missing?: MissingRoutines,
): Environment {
  const limits = limitsWith(settings.limits);
  return {
    host,
    machine,
    dialect,
    limits,
    data,
    readCards: (file) => readCards(file, { limits }, host.report),
    obeysCarriageControl: settings.printer !== 'raw',
    strays: STRAYS[settings.subscripts ?? 'read'],
    systemUnits: systemUnits ?? machine.units,
    writesBinary: settings.unformatted === 'binary',
    switches: settings.switches ?? [],
    commandLine: [source.at(0)?.file ?? '', ...(settings.args ?? [])],
    reachMissing: (name, isCall) => missing?.reach(name, isCall, settings.missing === 'skip'),
    warmUp: settings.jit === false ? Infinity : (settings.warmUp ?? 1),
  };
}
