import { STATEMENT_COLUMNS, type Card } from '../common/card.js';
import { diagnostic, Fault, type Diagnostic, type Report } from '../common/diagnostic.js';
import type { Host } from '../common/host.js';
import { LimitFault, limitsWith, type LimitName, type Limits } from '../common/limits.js';
import type { NativeSignature } from '../common/native.js';
import { withoutDirectives } from '../deck/directives.js';
import type { Job } from '../deck/job.js';
import { readIncluded } from '../deck/read-cards.js';
import { SYSTEM_ROUTINES } from '../interp/system-routines.js';
import { gksConstantCards, namesGksConstants } from '../libraries/gks/constants.js';
import { integersOf } from '../machine/operations/integers.js';
import { intrinsicsWith } from '../machine/operations/intrinsics.js';
import { linkedSyntax, parseSource, type SourceSyntax } from '../parser/parse-source.js';
import type { UnitSyntax } from '../parser/syntax.js';
import type { NativeRoutine, Program } from '../resolver/code.js';
import type { OfferedLibrary } from '../resolver/context.js';
import { resolve } from '../resolver/resolve.js';
import { findSlips } from '../resolver/slips/find-slips.js';
import { survey, type Traits } from '../resolver/survey/survey.js';
import { choose, type Choices } from './choices.js';
import { dryRun } from './dry-run.js';
import { deviceRoutineNote, withoutDeviceRoutines, type DeviceRoutine } from './linking/device-routines.js';
import { chanceFits, strayFits, telltaleFits, withoutMistaken } from './linking/library-choice.js';
import type { LinkedJob, RoutineNeed } from './linking/loader.js';
import { MissingRoutines, surelyMissing } from './linking/missing-routines.js';
import type { Settings } from './settings.js';

/** Beyond this, errors are mostly the consequences of one another. */
const MOST_DIAGNOSTICS = 200;

export type IncludingHost = Pick<Host, 'includedFile' | 'report'>;

/** A job made ready to run. It has no program if its source has errors. */
export interface Prepared {
  readonly ready?: { readonly program: Program; readonly choices: Choices };
  readonly missing?: MissingRoutines;
  readonly remarks: string[];
  /** The limit that the source is over. */
  readonly limit?: LimitName;
}

interface Resolved {
  readonly source: SourceSyntax;
  readonly traits: Traits;
  readonly choices: Choices;
  readonly libraries: readonly OfferedLibrary[];
  readonly program: Program;
}

function resolveSource(job: Job, source: SourceSyntax, settings: Settings, report: Report): Resolved {
  const traits = survey(source);
  const choices = choose(job, source.units, traits, settings);
  const said: Diagnostic[] = [];
  const resolved = resolveWith(source, traits, choices, settings, (found) => said.push(found));
  const libraries = withoutMistaken(choices.libraries, resolved.program.natives);
  if (libraries.length < choices.libraries.length)
    return resolveWith(source, traits, { ...choices, libraries }, settings, report);
  said.forEach(report);
  return resolved;
}

function resolveWith(
  source: SourceSyntax,
  traits: Traits,
  choices: Choices,
  settings: Settings,
  report: Report,
): Resolved {
  const { machine, dialect, replaced } = choices;
  const libraries = [...choices.libraries, { table: SYSTEM_ROUTINES }];
  const options = {
    machine,
    dialect,
    limits: limitsWith(settings.limits),
    libraries,
    replaced,
    checksDeclaredBounds: settings.subscripts === 'strict',
  };
  return { source, traits, choices, libraries, program: resolve(source.units, traits, options, report) };
}

/** The built-in routines that are only a guess at what their callers meant. */
function presumedIn(natives: readonly NativeRoutine[]): NativeSignature[] {
  return [...new Set(natives.map(({ signature }) => signature))].filter(({ presumedHome }) => presumedHome);
}

/** The calls whose fitting a built-in library may well be a coincidence, each form once. */
function doubtfulIn({ program: { natives }, libraries, choices, traits }: Resolved): RoutineNeed[] {
  const calls = traits.calls.filter(({ name }) => !traits.defined.has(name));
  const needs = [...telltaleFits(choices.libraries, calls), ...strayFits(natives, libraries, calls)].map(
    ({ name, list = [] }) => ({ name, argumentCount: list.length }),
  );
  return [...new Map(needs.map((need) => [JSON.stringify(need), need])).values()];
}

/** Undefined if their calls do not all fit the routines that are to stand for them. */
function resolveWithout(
  devices: readonly DeviceRoutine[],
  job: Job,
  { source, program }: Resolved,
  settings: Settings,
): (Resolved & { readonly said: Diagnostic[] }) | undefined {
  const said = devices.map(deviceRoutineNote);
  const units = withoutDeviceRoutines(source.units, devices);
  const resolved = resolveSource(job, { ...source, units }, settings, (found) => said.push(found));
  const wasMissing = new Set(program.missing.map(({ name }) => name));
  return resolved.program.missing.every(({ name }) => wasMissing.has(name)) ? { ...resolved, said } : undefined;
}

/** Resolves a job, drawing what it lacks from other files until no more can be found. */
function link(job: LinkedJob, settings: Settings, host: Host, report: Report): Resolved {
  const { loader } = job;
  const links = job.links?.map(({ number, source: cards }) => ({
    number,
    ...parseCards(cards, settings, host, report),
  }));
  let source = links ? linkedSyntax(links) : parseCards(job.source, settings, host, report);
  findSlips(source.units, job.links?.flatMap((each) => each.source) ?? job.source).forEach(report);
  if (loader === undefined) return resolveSource(job, source, settings, report);
  const parse = (cards: readonly Card[], say: Report): readonly UnitSyntax[] =>
    parseCards(cards, settings, host, say).units;
  loader.take(source.units);
  for (;;) {
    // Only the last round's messages are about the program as it will run.
    const said: Diagnostic[] = [];
    const resolved = resolveSource(job, source, settings, (found) => said.push(found));
    const { missing, misfits, natives } = resolved.program;
    const wanted = [...missing, ...presumedIn(natives)].map(({ name }) => name);
    const drawn = loader.draw([...wanted, ...misfits], parse, report);
    // What the program's calls show is known only when the rest of it has been drawn.
    if (drawn.length === 0) drawn.push(...loader.drawInstead(chanceFits(natives, resolved.libraries), parse, report));
    if (drawn.length === 0) drawn.push(...loader.drawIfFitting(doubtfulIn(resolved), parse, report));
    source = { ...source, units: [...source.units, ...drawn] };
    if (drawn.length > 0) continue;
    // A routine that is handed arrays may be there to compute, as SPLINE is for LINE.
    const plotting = natives.filter(
      ({ library, signature }) =>
        resolved.libraries[library].table !== SYSTEM_ROUTINES &&
        !signature.parameters.some(([, kind]) => kind === 'reals'),
    );
    const devices = loader.deviceRoutines(
      source.units,
      plotting.map(({ signature }) => signature.name),
      parse,
    );
    const direct = devices.length > 0 ? resolveWithout(devices, job, resolved, settings) : undefined;
    if (direct) for (const { name } of devices) loader.drop(name);
    [...(direct?.said ?? said), ...loader.passedOver()].forEach(report);
    return direct ?? resolved;
  }
}

/** Parses and resolves a job, and reports what is wrong with it in the order of the cards. */
export function prepare(job: LinkedJob, settings: Settings, host: Host): Prepared {
  const found: Diagnostic[] = [...(job.notices ?? [])];
  const report = (said: Diagnostic): void => void found.push(said);

  try {
    const { source, traits, choices, libraries, program } = link(job, settings, host, report);
    const absent = job.isSpare ? [] : surelyMissing(program, source.units);
    const missing =
      absent.length === 0
        ? undefined
        : new MissingRoutines(
            absent,
            libraries,
            [...traits.defined],
            [...intrinsicsWith(integersOf(choices.machine.wordBits)).keys()],
          );
    // A library of routines is expected to lean on others, so there they earn only warnings.
    if (!program.main) missing?.oneByOne('warning').forEach(report);
    else if (settings.missing === 'error') missing?.oneByOne('error').forEach(report);
    else missing?.together(settings.missing === 'skip').forEach(report);
    const hasErrors = found.some(({ severity }) => severity === 'error');
    const guesses = presumedIn(program.natives).map(
      ({ name, presumedHome }) => `${name} is taken for that of ${presumedHome} (a routine of your own overrides this)`,
    );
    return {
      ready: hasErrors ? undefined : { program, choices },
      missing,
      remarks: [...choices.remarks, ...guesses, ...(job.loader?.remarks() ?? [])],
    };
  } catch (error) {
    if (!(error instanceof Fault || error instanceof RangeError)) throw error;
    const fault = error instanceof Fault ? error : new Fault('the source nests too deeply to be read');
    report(fault.toDiagnostic(job.source.at(0)?.file));
    return { remarks: [], limit: fault instanceof LimitFault ? fault.limit : undefined };
  } finally {
    inCardOrder(found, job).forEach((said) => host.report(said));
  }
}

/** Throws a Fault if a file cannot be included, or the cards are over a limit. */
export function parseCards(
  cards: readonly Card[],
  settings: Settings,
  host: IncludingHost,
  report: Report,
): SourceSyntax {
  const limits = limitsWith(settings.limits);
  const supplied = new Set<string>();
  const read = (name: string, includer: string): readonly Card[] => {
    try {
      return includedCards(name, includer, limits, host);
    } catch (error) {
      if (!(error instanceof Fault) || error instanceof LimitFault || !namesGksConstants(name, cards)) throw error;
      const guess = `${name} cannot be read, so the constants of the GKS standard stand in for it`;
      if (!supplied.has(name)) report(diagnostic('note', includer, guess, error.hint));
      supplied.add(name);

      return gksConstantCards(`${name} (built in)`);
    }
  };
  // Many programs include the same declarations in every routine.
  const included = new Map<string, readonly Card[]>();
  const include = (name: string, includer: string): readonly Card[] => {
    const key = JSON.stringify([name, includer]);
    const found = included.get(key) ?? read(name, includer);
    included.set(key, found);
    return found;
  };
  return parseSource(cards, { lastColumn: settings.columns ?? STATEMENT_COLUMNS, limits, include }, report);
}

export function includedCards(name: string, includer: string, limits: Limits, host: IncludingHost): readonly Card[] {
  return withoutDirectives(readIncluded(name, includer, limits, host), host.report);
}

function inCardOrder(found: readonly Diagnostic[], job: Job): Diagnostic[] {
  const files = [...new Set([...job.source, ...found].map(({ file }) => file ?? ''))];
  const rank = ({ file }: Diagnostic): number => (file === undefined ? files.length : files.indexOf(file));
  const sorted = found.toSorted((a, b) => rank(a) - rank(b) || (a.line ?? 0) - (b.line ?? 0));
  if (sorted.length <= MOST_DIAGNOSTICS) return sorted;
  const errors = sorted.filter(({ severity }) => severity === 'error');
  const shown = (errors.length > 0 ? errors : sorted).slice(0, MOST_DIAGNOSTICS);
  return [
    ...shown,
    diagnostic('note', undefined, `${sorted.length - shown.length} more messages about the source are not shown`),
  ];
}

/** Reports every problem that can be seen without running. A library of routines, with no main program, can pass. */
export function checkJob(
  job: LinkedJob,
  settings: Settings,
  host: Host,
): { outcome: 'done' | 'source-error'; remarks: string[] } {
  const { ready, remarks } = prepare(job, { ...settings, missing: 'error' }, host);
  if (ready)
    dryRun(ready.program, ready.choices.libraries, limitsWith(settings.limits)).forEach((said) => host.report(said));
  if (ready && !ready.program.main)
    remarks.push('there is no main program, so these routines cannot run by themselves');
  return { outcome: ready ? 'done' : 'source-error', remarks: job.isSpare ? [] : remarks };
}
