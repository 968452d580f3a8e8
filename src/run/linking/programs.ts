// Parts a job that holds several main programs, or a routine twice, into programs that can each be run.
//
// A published algorithm often comes as one file: the routines, two or three programs that test them, and after each
// program the routines that are its own. Those may share a name, so each program takes the nearest that follows it.
import { placeText, STATEMENT_COLUMNS, type Card, type Place } from '../../common/card.js';
import { diagnostic, Fault, listed, type Diagnostic } from '../../common/diagnostic.js';
import { addTo } from '../../common/groups.js';
import type { Job } from '../../deck/job.js';
import { cardsByUnit, mayHoldRivals } from '../../deck/last-end.js';
import type { Header, UnitSyntax } from '../../parser/syntax.js';
import { unitOutlineOf, type UnitOutline } from '../../resolver/survey/outline.js';
import { parseCards, type IncludingHost } from '../program.js';
import type { Settings } from '../settings.js';

/** A program unit, with its cards. */
export interface SourceUnit extends UnitOutline {
  readonly cards: readonly Card[];
  readonly header: Header;
}

/** The units of some cards. What is wrong with them is left to be reported when they are used. */
export function sourceUnitsOf(source: readonly Card[], settings: Settings, host: IncludingHost): SourceUnit[] {
  const quiet = { includedFile: host.includedFile, report: () => undefined };
  return cardsByUnit(source, settings.columns ?? STATEMENT_COLUMNS).flatMap((cards) => {
    let units: readonly UnitSyntax[];
    try {
      ({ units } = parseCards(cards, settings, quiet, quiet.report));
    } catch (error) {
      if (!(error instanceof Fault || error instanceof RangeError)) throw error;
      // With nothing included, its heading at least can be read.
      const withoutIncludes = cards.filter(({ text }) => !/^\s+INCLUDE\b/i.test(text));
      if (withoutIncludes.length === cards.length) throw error;
      ({ units } = parseCards(withoutIncludes, settings, quiet, quiet.report));
    }
    // An END to spare reads as a main program with nothing in it.
    if (units.every(({ header, body }) => !header.name && body.length === 1)) return [];
    const outlines = units.map(unitOutlineOf);
    const { header } = units.find((unit) => unit.header.unit === 'program') ?? units[0];
    return {
      cards,
      header,
      defines: outlines.flatMap(({ defines }) => defines),
      needs: new Map(outlines.flatMap(({ needs }) => [...needs])),
    };
  });
}

function placeOf({ header }: SourceUnit): Place {
  return header.name?.place ?? header.place;
}

class Divider {
  private readonly definers = new Map<string, SourceUnit[]>();

  constructor(private readonly units: readonly SourceUnit[]) {
    for (const unit of units) for (const name of unit.defines) addTo(this.definers, name, unit);
  }

  /** The units that a main program needs, in their order, and a warning for each that had a rival. */
  programOf(main: SourceUnit): { units: SourceUnit[]; notices: Diagnostic[] } {
    const { units } = this;
    const taken = new Set([main, ...units.filter(({ header }) => header.overlay)]);
    const defined = new Set<string>();
    const notices: Diagnostic[] = [];
    for (const { needs } of taken) {
      for (const name of needs.keys()) {
        const rivals = defined.has(name) ? [] : (this.definers.get(name) ?? []);
        const chosen = rivals.find((rival) => units.indexOf(rival) > units.indexOf(main)) ?? rivals.at(-1);
        if (chosen === undefined) continue;
        taken.add(chosen);
        for (const own of chosen.defines) defined.add(own);
        if (rivals.length > 1) notices.push(rivalry(name, chosen, rivals));
      }
    }
    return { units: units.filter((unit) => taken.has(unit)), notices };
  }
}

function rivalry(name: string, chosen: SourceUnit, rivals: readonly SourceUnit[]): Diagnostic {
  const others = rivals.filter((rival) => rival !== chosen).map((rival) => placeText(placeOf(rival)));
  const subject = name.startsWith('/') ? `BLOCK DATA for ${name}` : name;
  return diagnostic(
    'warning',
    placeOf(chosen),
    `${subject} is also defined at ${listed(others)}, and this program takes the one here`,
    'a program takes the nearest that follows it, or else the nearest before; remove one to choose',
  );
}

/** A program has the data that follow it, before the next program. If none do, it shares those at the file's end. */
function dataFor(main: SourceUnit, units: readonly SourceUnit[], { data, dataStretches, source }: Job): Job['data'] {
  if (dataStretches === undefined) return data;
  const later = units.slice(units.indexOf(main) + 1);
  const next = later.findIndex(({ header }) => header.unit === 'program');
  const own = new Set([main, ...(next < 0 ? later : later.slice(0, next))].flatMap(({ cards }) => cards));
  const stretches = dataStretches.filter(({ after }) => own.has(after));
  const cards = (
    stretches.length > 0 ? stretches : dataStretches.filter(({ after }) => after === source.at(-1))
  ).flatMap((stretch) => stretch.cards);
  return cards.length > 0 ? cards : undefined;
}

/** The last job, if `keepsUnused`, holds the routines that no program needs. */
function divide(job: Job, settings: Settings, host: IncludingHost, keepsUnused: boolean): Job[] {
  const isPlain = !mayHoldRivals(job.source, settings.columns ?? STATEMENT_COLUMNS);
  if (isPlain && settings.main === undefined) return [job];
  const units = sourceUnitsOf(job.source, settings, host);
  const mains = units.filter(({ header }) => header.unit === 'program');
  const routines = units.flatMap(({ defines }) => defines).filter((name) => !name.startsWith('/'));
  if (mains.length === 0) return [job];
  if (mains.length === 1 && new Set(routines).size === routines.length)
    return [{ ...job, program: mains[0].header.name?.name }];

  const divider = new Divider(units);
  const programs = mains.map((main) => ({ main, ...divider.programOf(main) }));
  const jobs = programs.map(({ main, units: own, notices }): Job => {
    const program = main.header.name?.name;
    return {
      ...job,
      name: mains.length > 1 ? (program ?? job.name) : job.name,
      program,
      source: own.flatMap(({ cards }) => cards),
      notices,
      data: dataFor(main, units, job),
      dataStretches: undefined,
    };
  });
  const used = new Set(programs.flatMap((program) => program.units));
  const unused = keepsUnused ? units.filter((unit) => !used.has(unit)) : [];
  return [...jobs, ...unused.map(({ cards }) => ({ ...job, source: cards, isSpare: true }))];
}

/** One job for each main program, or for the one that the settings ask for. Throws a Fault if there is no such. */
export function programsOf(jobs: readonly Job[], settings: Settings, host: IncludingHost, keepsUnused = false): Job[] {
  const { main } = settings;
  const programs = jobs.flatMap((job) => {
    try {
      return divide(job, settings, host, keepsUnused && main === undefined);
    } catch (error) {
      // The job meets the same fault when it is prepared, and reports it there.
      if (error instanceof Fault || error instanceof RangeError) return job;
      throw error;
    }
  });
  if (main === undefined) return programs;
  const wanted = String(main).toUpperCase();
  const chosen =
    programs.find(({ program }) => program === wanted) ??
    programs.find(({ name }, index) => name?.toUpperCase() === wanted || String(index + 1) === wanted);
  if (chosen !== undefined) return [chosen];
  const choices = programs.map(({ program }, index) => `${index + 1}${program === undefined ? '' : ` (${program})`}`);
  throw new Fault(`there is no main program ${main}`, `give --main one of ${choices.join(', ')}`);
}
