// Tells from a program's calls which plotting libraries it was written for.
//
// The two GHOSTs are alternatives, and the other libraries add to the one that is chosen. Only the names and the number
// of arguments are known here. The resolver, which knows their types, then settles each call among these libraries.
import { placeText } from '../../common/card.js';
import { counted } from '../../common/diagnostic.js';
import { nearestName } from '../../common/suggest.js';
import type { GraphicsLibrary } from '../../drawing/library/library.js';
import { GHOST_1967 } from '../../ghost/1967/library.js';
import ghost80 from '../../ghost/80/library.ts?lazy';
import { SYSTEM_ROUTINES } from '../../interp/system-routines.js';
import { OTHER_LIBRARIES } from '../../libraries/catalogue.js';
import type { Reference } from '../../parser/syntax.js';
import type { NativeRoutine } from '../../resolver/code.js';
import type { OfferedLibrary } from '../../resolver/context.js';
import type { Settings } from '../settings.js';
import { COUNTS_1967, COUNTS_80, OTHER_COUNTS, OWN_COUNTS_80 } from './argument-counts.built.js';
import { argumentCountsOf, fitsByCount, fitsCounts, type ArgumentCounts } from './argument-counts.js';

export interface LibraryOffer extends OfferedLibrary {
  readonly table: GraphicsLibrary;
}

export interface LibraryChoice {
  /** The GHOST that was chosen, and the other libraries that some call may fit, in order of preference. */
  readonly offers: readonly LibraryOffer[];
  readonly remarks: readonly string[];
}

type Generation = NonNullable<Settings['ghost']>;

/** GHOST-80's, but far more often something else. They do not tell the two GHOSTs apart. */
const STRAY_NAMES: ReadonlySet<string> = new Set(
  'ARC COORDS ERRORS INTENS INTRP1 INTRP2 MOVE PROMPT REGRID SCALE TABLET'.split(' '),
);

/** Other libraries, and programs' own lost routines, had these names too. So they do not show a deck to be GHOST's. */
const EVERYDAY_NAMES: ReadonlySet<string> = new Set([
  ...STRAY_NAMES,
  ...'AXES BOX CIRCLE ERASE FRAME LINE MARKER POINT ROTATE SCALES WINDOW'.split(' '),
]);

function namesOf(calls: readonly Reference[]): Set<string> {
  return new Set(calls.map(({ name }) => name));
}

/** Whether one GHOST has the routine and the other lacks it, or takes a different number of arguments. */
function suitsOnly(library: ArgumentCounts, other: ArgumentCounts, call: Reference): boolean {
  return call.name in library && (!(call.name in other) || (fitsCounts(library, call) && !fitsCounts(other, call)));
}

/** A name that is common, or one letter from a routine of 1967, says little: it may be a lost routine or a slip. */
function isDistinctive({ name }: Reference): boolean {
  if (GHOST_1967.signatures.has(name) || EVERYDAY_NAMES.has(name)) return false;
  return name === 'PAPER' || nearestName(name, GHOST_1967.signatures.keys()) === undefined;
}

/**
 * Names are counted on both sides, so that one slip in a 1967 deck does not turn all its other calls into errors. But
 * GHOST-80 has much of 1967 too, so a deck that is sure to need it gets it, unless some call can only be 1967's.
 */
function chooseGhost(calls: readonly Reference[]): [ghost: Generation, ...remarks: string[]] {
  const later = calls.filter((call) => suitsOnly(OWN_COUNTS_80, COUNTS_1967, call) && !STRAY_NAMES.has(call.name));
  if (later.length === 0) return ['1967'];
  const earlier = calls.filter((call) => suitsOnly(COUNTS_1967, OWN_COUNTS_80, call));
  const sure = later.find(isDistinctive);
  const { name, list = [], place } = sure ?? later[0];
  const isByForm = GHOST_1967.signatures.has(name);
  const cause = `${name}${isByForm ? ` with ${counted(list.length, 'argument')}` : ''} at ${placeText(place)}`;
  const borrowed = earlier.filter((call) => fitsCounts(COUNTS_80, call));
  if (namesOf(earlier).size < namesOf(later).size || (sure !== undefined && borrowed.length === earlier.length)) {
    const mixture = `its calls of ${[...namesOf(borrowed)].join(', ')} have their meanings of 1967 (inferred)`;
    const choice = `taken as a GHOST-80 program, because of ${cause} (--ghost overrides this)`;
    return borrowed.length === 0 ? ['80', choice] : ['80', choice, mixture];
  }
  return isByForm
    ? ['1967']
    : ['1967', `${cause} belongs to GHOST-80, but other calls need the 1967 GHOST (--ghost overrides this)`];
}

/**
 * The names that fit a built-in routine, but may well mean some other. Each is the program's only call to its library,
 * and either it is too plain to tell anything, or the program was clearly written for another library. Several
 * plain names, such as ERASE and BOX, are no better evidence than one, beside another library's own.
 */
export function chanceFits(natives: readonly NativeRoutine[], libraries: readonly OfferedLibrary[]): string[] {
  const calls = libraries
    .map(({ table }, index) => (table === SYSTEM_ROUTINES ? [] : natives.filter(({ library }) => library === index)))
    .map((routines) => [...new Map(routines.map(({ signature }) => [signature.name, signature])).values()]);
  const isPlain = (signatures: (typeof calls)[number]): boolean =>
    signatures.every(({ name }) => EVERYDAY_NAMES.has(name));
  const isAnothers = calls.some((signatures) => signatures.length > 1);
  const isTold = calls.some((signatures) => !isPlain(signatures));
  return calls
    .flatMap((signatures) => (signatures.length === 1 || (isTold && isPlain(signatures)) ? signatures : []))
    .filter(({ name, parameters }) => isAnothers || EVERYDAY_NAMES.has(name) || parameters.length < 2)
    .map(({ name }) => name);
}

/**
 * The calls that went to a library which the program never begins or ends. It most likely has a package of its own,
 * with some of the same names. A call that fits no form is among them, though it left no trace in `natives`.
 */
export function strayFits(
  natives: readonly NativeRoutine[],
  libraries: readonly OfferedLibrary[],
  calls: readonly Reference[],
): Reference[] {
  const homes = new Map(natives.map(({ library, signature }) => [signature.name, libraries[library].table]));
  const strangers = libraries
    .map(({ table }) => table)
    .filter((table) => table.bookends?.every((name) => homes.get(name) !== table));
  return calls.filter(({ name }) =>
    strangers.some((table) => table.signatures.has(name) && (homes.get(name) ?? table) === table),
  );
}

/** The calls on which the choice of some library rests alone. */
export function telltaleFits(libraries: readonly LibraryOffer[], calls: readonly Reference[]): Reference[] {
  const counts = argumentCountsOf(libraries.flatMap(({ table }) => table.telltales ?? []));
  return calls.filter((call) => fitsCounts(counts, call));
}

/** Without any that was chosen for a call whose arguments have turned out to be of the wrong types. */
export function withoutMistaken(libraries: readonly LibraryOffer[], natives: readonly NativeRoutine[]): LibraryOffer[] {
  return libraries.filter(
    ({ table }) => table.telltales?.some((telltale) => natives.some(({ signature }) => signature === telltale)) ?? true,
  );
}

/** `calls` are those of routines that the program does not define. */
export function chooseLibraries(calls: readonly Reference[], wanted: Settings['ghost']): LibraryChoice {
  const isGhosts = (call: Reference): boolean =>
    (wanted !== '80' && fitsCounts(COUNTS_1967, call)) || (wanted !== '1967' && fitsCounts(COUNTS_80, call));
  const foreign = calls.filter((call) => !isGhosts(call) && !SYSTEM_ROUTINES.signatures.has(call.name));
  const others = OTHER_COUNTS.map(({ all, telltales }, index) => ({
    index,
    isTold: telltales !== undefined,
    isCalled: foreign.some((call) => fitsCounts(telltales ?? all, call)),
    evidence: namesOf(foreign.filter((call) => fitsCounts(all, call))),
  }))
    .filter(({ isCalled }) => isCalled)
    .sort((one, other) => Number(other.isTold) - Number(one.isTold) || other.evidence.size - one.evidence.size)
    .map(({ index, evidence }) => ({ table: OTHER_LIBRARIES[index](), evidence }));

  const isOthers = (call: Reference): boolean => others.some(({ table }) => fitsByCount(table, call));
  const unshared = calls.filter((call) => !isOthers(call));
  const isEvident = wanted !== undefined || unshared.some((call) => !EVERYDAY_NAMES.has(call.name) && isGhosts(call));
  // Beside another library's calls, an everyday name is more likely a lost routine than a sign of GHOST-80.
  const telling = isEvident
    ? calls.filter((call) => isGhosts(call) || !isOthers(call))
    : unshared.filter((call) => others.length === 0 && isGhosts(call));
  const [generation, ...remarks] = wanted === undefined ? chooseGhost(telling) : [wanted];
  const table = generation === '80' ? ghost80().createLibrary() : GHOST_1967;
  const fitting = namesOf(unshared.filter((call) => fitsByCount(table, call)));
  // Everyday names will do in a deck that calls nothing else, but for FRAME, which nearly every library had.
  const isAllGhosts = foreign.every(({ name }) => fitting.has(name)) && [...fitting].some((name) => name !== 'FRAME');
  const ghost = { table, evidence: isEvident || isAllGhosts ? undefined : new Set<string>() };
  return { offers: isEvident ? [ghost, ...others] : [...others, ghost], remarks };
}
