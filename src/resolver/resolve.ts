// The resolver turns a syntax tree into a program that can run without looking anything up.
//
// In FORTRAN a statement means little by itself. A(I) is an array element, a function or a statement function by what
// the rest of the unit declares, in any order. A variable's address depends on every COMMON and EQUIVALENCE statement
// that names its block, in any unit, and a call may go to a routine further down the deck. So the work goes in passes,
// and each finishes for the whole program what the next takes for granted:
//
// 1. survey/ reads every statement once, for traits that change the meaning of the rest, such as a test of the divide
//    check. They are read-only from then on.
// 2. names/ gathers each unit's declarations and makes its entry points known, and storage/layout.ts gives each name an
//    offset in a block. After this every routine is known, and no block can grow.
// 3. statements/ and expressions/ lower each unit to the small tree of code.ts, in which a name is an address, an
//    operator is a function, and a label is a position. A block gets its address at its first use, which is safe
//    because its size was fixed in pass 2.
//
// An address counts words, unless the program could tell the difference on a machine that had bytes. Then it counts
// bytes, and each load and store says what it moves (storage/byte-access.ts). All else is the same for both.
//
// Storage is static, as it was on the machines of the time, which is why an address can be a constant. Only a dummy
// argument's and an automatic array's are found at run time.
//
// A Fault abandons one statement and no more, so that one run reports every error. What the statement would have
// defined gets a harmless stand-in, which keeps later statements from earning errors that are not their own.
import { placeText } from '../common/card.js';
import type { Report } from '../common/diagnostic.js';
import type { UnitSyntax } from '../parser/syntax.js';
import { FIRST_TOKEN, type EntryPoint, type Program, type UnitCode } from './code.js';
import { ProgramContext, type ResolverOptions } from './context.js';
import type { Sign, Traits } from './survey/survey.js';
import { UnitResolver } from './unit-resolver.js';

/** Resolves and links a program, and reports all that is wrong with it. It may be run only if there was no error. */
export function resolve(
  syntax: readonly UnitSyntax[],
  traits: Traits,
  options: ResolverOptions,
  report: Report,
): Program {
  const resolvers: UnitResolver[] = [];
  const add = (unit: UnitSyntax): number => {
    const token = FIRST_TOKEN + program.entries.length;
    resolvers.push(new UnitResolver(program, unit, resolvers.length));
    return token;
  };
  const program: ProgramContext = new ProgramContext(
    traits,
    options,
    report,
    (made) => program.routinesOf(made).get(made.header.name?.name ?? '')?.token ?? add(made),
  );
  if (program.rearrangesCommon && traits.overlaidInCommon) warnOfRearrangement(program, traits.overlaidInCommon);
  warnOfWhatWordsLack(program);
  syntax.forEach(add);

  const units: UnitCode[] = [];
  // The list grows if a built-in function is passed as an argument.
  for (const resolver of resolvers) units.push(resolver.resolve());
  const { entries, sites, natives, missing, misfits } = program;
  const { storage } = program;
  const { words, characters, bytes, moved, hasAutomaticArrays } = storage;
  const mains = mainsOf(program, resolvers);
  return {
    units,
    entries,
    main: [...mains.values()].at(0),
    links: new Map([...mains].flatMap(([link, main]) => (link === undefined ? [] : [[link, main]]))),
    sites,
    natives,
    missing,
    misfits,
    words,
    characters,
    bytes: program.bytes && bytes,
    moved,
    hasAutomaticArrays,
    commons: storage.commonExtents(),
    initialValues: [...storage.blanks(), ...storage.initialValues],
    namesReader: traits.namesReader,
  };
}

function warnOfRearrangement(program: ProgramContext, { what, place }: Sign): void {
  program.tell(
    'warning',
    place,
    `only FORTRAN II could lay ${what} over another variable in COMMON, so COMMON is in its order`,
    'what EQUIVALENCE names comes first; if the deck is FORTRAN IV, this statement is mispunched',
  );
}

/** A machine that has no bytes is chosen for such a program only by its job cards or by the user. */
function warnOfWhatWordsLack(program: ProgramContext): void {
  const { parts, bitsRead } = program.traits.sharing;
  const { name } = program.options.machine;
  if (program.bytes) return;
  const hint = 'if the deck was written for bytes, use --machine ibm360, vax or unix';
  if (parts) program.tell('warning', parts.place, `the ${name} has no bytes, so ${parts.what} does not line up`, hint);
  if (bitsRead)
    program.tell('warning', bitsRead.place, `on the ${name}, ${bitsRead.what} gives its value and not its bits`, hint);
}

/** The main program of each link, in the order of the deck. */
function mainsOf(program: ProgramContext, resolvers: readonly UnitResolver[]): Map<number | undefined, EntryPoint> {
  const mains = new Map<number | undefined, UnitResolver>();
  for (const resolver of resolvers) {
    const { header, body, link } = resolver.unit.syntax;
    if (header.unit !== 'program') continue;
    const first = mains.get(link)?.unit.syntax.header.place;
    if (!first) mains.set(link, resolver);
    // What follows an END, and cannot be read, has had its error.
    if (!first || body[0].statement.kind === 'invalid') continue;
    const hint = 'is a SUBROUTINE or FUNCTION card missing, or an END card out of place?';
    program.tell('error', header.place, `this starts a second main program; the first is at ${placeText(first)}`, hint);
  }
  return new Map([...mains].map(([link, { entries }]) => [link, entries[0]]));
}
