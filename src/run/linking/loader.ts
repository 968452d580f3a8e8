// Draws the routines and BLOCK DATA that a program lacks from other files, as a loader searched its libraries.
//
// Only the resolver can say whether a call fits one of our built-in routines, which it then keeps. So linking goes in
// rounds: the program is resolved, what is missing is drawn, and it is resolved again. A drawn routine's own needs are
// followed at once unless a built-in has the name, so a deep library still takes only two or three rounds.
import type { Card } from '../../common/card.js';
import { diagnostic, Fault, listed, type Diagnostic, type Report } from '../../common/diagnostic.js';
import { addTo } from '../../common/groups.js';
import { LimitFault } from '../../common/limits.js';
import type { Job } from '../../deck/job.js';
import { GHOST_1967 } from '../../ghost/1967/library.js';
import { SYSTEM_ROUTINES } from '../../interp/system-routines.js';
import { integersOf } from '../../machine/operations/integers.js';
import { intrinsicsWith } from '../../machine/operations/intrinsics.js';
import type { Header, UnitSyntax } from '../../parser/syntax.js';
import { unitOutlineOf } from '../../resolver/survey/outline.js';
import { COUNTS_80, OTHER_COUNTS } from './argument-counts.built.js';
import { handsOnTo, isNamedAfter, type DeviceRoutine } from './device-routines.js';

/** A routine that a program needs. */
export interface RoutineNeed {
  readonly name: string;
  readonly argumentCount?: number;
  /** The file of the drawn routine that needs it, which is searched first. */
  readonly neededIn?: string;
}

export interface RoutineOffer {
  readonly file: string;
  /** Whether the file holds routines alone, and no main program. */
  readonly isLibrary: boolean;
  /** Other files, just as near, whose routines of that name differ from this. */
  readonly rivals: readonly string[];
  /** Whether it takes the number of arguments that is needed, and is not empty. */
  readonly isFitting: boolean;
  /** Reads the unit. It may throw a Fault. */
  cards(): readonly Card[];
  /** What was mended or assumed in reading its file. */
  notices(): readonly Diagnostic[];
}

/** Gives the nearest routine that meets a need. */
export type RoutineShelf = (need: RoutineNeed) => RoutineOffer | undefined;

/** A job, with what links it to other files. */
export interface LinkedJob extends Job {
  readonly loader?: Loader;
}

type UnitParser = (cards: readonly Card[], report: Report) => readonly UnitSyntax[];

const MOST_NAMED = 4;

function someOf(names: readonly string[]): string {
  return listed(
    names.length > MOST_NAMED + 1 ? [...names.slice(0, MOST_NAMED), `${names.length - MOST_NAMED} more`] : names,
  );
}

/** Names by their files. Many files would fill a page, and so go by their folders. */
function inPlaces(byFile: ReadonlyMap<string, string[]>): [place: string, names: string[]][] {
  if (byFile.size <= 2 * MOST_NAMED) return [...byFile];
  const byFolder = new Map<string, string[]>();
  for (const [file, names] of byFile)
    for (const name of names) addTo(byFolder, file.replace(/[^/\\]*$/, '') || './', name);
  return [...byFolder];
}

/** The linking of one job. */
export class Loader {
  /** The names that have been drawn, by the file that each came from. */
  readonly drawn = new Map<string, string[]>();
  readonly cards: Card[] = [];
  private readonly defined = new Set<string>();
  private readonly needs = new Map<string, RoutineNeed>();
  private readonly sought = new Set<string>();
  private readonly noticed = new Set<string>();
  private builtIn?: ReadonlySet<string>;

  constructor(private readonly shelf: RoutineShelf) {}

  /** Notes what some units of the program define and need. */
  take(units: readonly UnitSyntax[], file?: string): void {
    for (const { defines, needs } of units.map(unitOutlineOf)) {
      for (const name of defines) this.defined.add(name);
      for (const [name, argumentCount] of needs)
        if (!this.needs.has(name)) this.needs.set(name, { name, argumentCount, neededIn: file });
    }
  }

  /** The units that are drawn for these missing names, for what they need in turn, and for the program's blocks. */
  draw(missing: readonly string[], parse: UnitParser, report: Report): UnitSyntax[] {
    const units: UnitSyntax[] = [];
    const isWanted = ({ name, neededIn }: RoutineNeed): boolean =>
      missing.includes(name) ||
      (name.startsWith('/') && name !== '//') ||
      (neededIn !== undefined && !(this.builtIn ??= builtInNames()).has(name));
    for (const name of missing) if (!this.needs.has(name)) this.needs.set(name, { name });
    // The map grows as it is read. Routines come first, since BLOCK DATA may come only from a file that gave one.
    for (const wantsBlocks of [false, true]) {
      for (const need of this.needs.values()) {
        const { name } = need;
        if (name.startsWith('/') !== wantsBlocks || this.defined.has(name) || this.sought.has(name) || !isWanted(need))
          continue;
        this.sought.add(name);
        const offer = this.offerFor(need);
        if (offer === undefined) continue;
        const cards = offer.cards();
        const said: Diagnostic[] = [];
        const parsed = unitsIn(cards, parse, (found) => said.push(found));
        // The run may never reach it, and the file may be in some other language that looks like FORTRAN.
        const error = said.find(({ severity }) => severity === 'error');
        if (error !== undefined) {
          report({
            ...error,
            severity: 'warning',
            message: `${titleOf(name)} is not linked, because of an error here: ${error.message}`,
          });
          continue;
        }
        // Two BLOCK DATA units, or two routines with ENTRYs, may overlap. The one that the program has already stands.
        const defines = parsed.flatMap((unit) => unitOutlineOf(unit).defines);
        const overlap = defines.find((own) => this.defined.has(own));
        if (overlap !== undefined && wantsBlocks && defines.includes(name))
          report(overlapping(name, overlap, parsed[0].header));
        if (parsed.length === 0 || overlap !== undefined) continue;
        said.forEach(report);
        this.passOnNotices(offer, report);
        this.take(parsed, offer.file);
        units.push(...parsed);
        for (const card of cards) this.cards.push(card);
        addTo(this.drawn, offer.file, name);
        if (offer.rivals.length > 0 && defines.includes(name)) report(rivalry(name, offer, parsed[0].header));
      }
    }
    return units;
  }

  /** Draws routines in place of built-in ones, though not from the file of some other program. */
  drawInstead(names: readonly string[], parse: UnitParser, report: Report): UnitSyntax[] {
    const isOffered = (name: string): boolean => {
      const offer = this.shelf(this.needs.get(name) ?? { name });
      return offer !== undefined && (offer.isLibrary || this.drawn.has(offer.file));
    };
    return this.draw(names.filter(isOffered), parse, report);
  }

  /** The same, but only those that could do the work of these very calls. */
  drawIfFitting(calls: readonly RoutineNeed[], parse: UnitParser, report: Report): UnitSyntax[] {
    const needs = calls
      .map((call) => ({ ...this.needs.get(call.name), ...call }))
      .filter((need) => this.shelf(need)?.isFitting);
    for (const need of needs) this.needs.set(need.name, need);
    return this.drawInstead(
      needs.map(({ name }) => name),
      parse,
      report,
    );
  }

  /** Those of the drawn units that do one device's work for a routine which was passed over for one of `builtIn`. */
  deviceRoutines(units: readonly UnitSyntax[], builtIn: readonly string[], parse: UnitParser): DeviceRoutine[] {
    const drawn = new Set([...this.drawn.values()].flat());
    const isFrontOf = (name: string, front: string): boolean => {
      const offer = isNamedAfter(name, front) ? this.shelf(this.needs.get(front) ?? { name: front }) : undefined;
      return offer?.isLibrary === true && unitsIn(offer.cards(), parse, () => {}).some((unit) => handsOnTo(unit, name));
    };
    return units.flatMap((unit) => {
      const name = unit.header.name?.name ?? '';
      const front = drawn.has(name) ? builtIn.find((candidate) => isFrontOf(name, candidate)) : undefined;
      return front === undefined ? [] : [{ unit, name, front }];
    });
  }

  /** Leaves a drawn routine out of the summary. */
  drop(name: string): void {
    for (const [file, names] of this.drawn) {
      if (names.includes(name)) names.splice(names.indexOf(name), 1);
      if (names.length === 0) this.drawn.delete(file);
    }
  }

  /** For the summary: what was drawn from where. */
  remarks(): string[] {
    return inPlaces(this.drawn).map(([place, names]) => `linked with ${someOf(names.map(titleOf))} from ${place}`);
  }

  /** A note for each library whose routines were not drawn because ours fit the calls. */
  passedOver(): Diagnostic[] {
    const groups = new Map<string, string[]>();
    for (const need of this.needs.values()) {
      const offer =
        this.defined.has(need.name) || this.sought.has(need.name) || need.name.startsWith('/')
          ? undefined
          : this.shelf(need);
      if (offer?.isLibrary) addTo(groups, offer.file, need.name);
    }
    return inPlaces(groups).map(([file, names]) =>
      diagnostic(
        'note',
        file,
        `${someOf(names.sort())} here ${names.length === 1 ? 'is' : 'are'} passed over, since the ` +
          'calls fit our own',
        "to use one, name its file as one of the program's files",
      ),
    );
  }

  /** A library of many files would say the same of each, so a notice is given once. */
  private passOnNotices(offer: RoutineOffer, report: Report): void {
    for (const notice of offer.notices()) {
      const gist = notice.message.replace(/\d+ cards?/, '');
      if (notice.severity !== 'error' && !this.noticed.has(gist)) report(notice);
      this.noticed.add(gist);
    }
  }

  /** The BLOCK DATA in another program's file is that program's, unless its routines are being used too. */
  private offerFor(need: RoutineNeed): RoutineOffer | undefined {
    const offer = this.shelf(need);
    return need.name.startsWith('/') && offer && !offer.isLibrary && !this.drawn.has(offer.file) ? undefined : offer;
  }
}

/** Fortran 90, or a lost file for INCLUDE, is an error in this unit alone, and need not stop the program. */
function unitsIn(cards: readonly Card[], parse: UnitParser, report: Report): readonly UnitSyntax[] {
  try {
    return parse(cards, report);
  } catch (error) {
    if (!(error instanceof Fault) || error instanceof LimitFault) throw error;
    report(error.toDiagnostic(cards.at(0)?.file));
    return [];
  }
}

function titleOf(name: string): string {
  return name.startsWith('/') ? `BLOCK DATA for ${name}` : name;
}

function overlapping(name: string, overlap: string, header: Header): Diagnostic {
  const message = `${titleOf(name)} is not linked, because the program already has ${titleOf(overlap)}`;
  return diagnostic('warning', header.place, message, "to use both, name its file as one of the program's files");
}

function rivalry(name: string, { rivals }: RoutineOffer, header: Header): Diagnostic {
  const message = `${titleOf(name)} is taken from here, and differs from that in ${someOf(rivals)}`;
  return diagnostic(
    'warning',
    header.name?.place ?? header.place,
    message,
    "to choose, name its file as one of the program's files",
  );
}

function builtInNames(): Set<string> {
  return new Set([
    ...[GHOST_1967, SYSTEM_ROUTINES].flatMap(({ signatures }) => [...signatures.keys()]),
    ...[COUNTS_80, ...OTHER_COUNTS.map(({ all }) => all)].flatMap((counts) => Object.keys(counts)),
    ...intrinsicsWith(integersOf(32)).keys(),
  ]);
}
