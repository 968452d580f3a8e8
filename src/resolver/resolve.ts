import type { Report } from '../common/diagnostic.js';
import { didYouMean } from '../common/suggest.js';
import type { UnitSyntax } from '../parser/syntax.js';
import { FIRST_TOKEN, type EntryPoint, type Program, type UnitCode } from './code.js';
import { ProgramContext, type ResolverOptions } from './context.js';
import { putsTextInDoubles } from './storage/data.js';
import { likelierMachine } from './survey/machine-signs.js';
import { firstOverlaidInCommon } from './survey/overlaid-common.js';
import { appliesName, calledBare, statementsOf, testsDivideCheck, textFieldsOf } from './survey/syntax-queries.js';
import { UnitResolver } from './unit-resolver.js';

/** Resolves and links a program, and reports all that is wrong with it. It may be run only if there was no error. */
export function resolve(syntax: readonly UnitSyntax[], options: ResolverOptions, report: Report): Program {
  const resolvers: UnitResolver[] = [];
  const add = (unit: UnitSyntax): number => {
    const token = FIRST_TOKEN + program.entries.length;
    resolvers.push(new UnitResolver(program, unit, resolvers.length));
    return token;
  };
  const program: ProgramContext = new ProgramContext(
    options,
    report,
    (made) => program.routines.get(made.header.name?.name ?? '')?.token ?? add(made),
  );
  program.calledBare = calledBare(syntax);
  chooseCommonLayout(program, syntax);
  syntax.forEach(add);
  program.hasDivideCheck = testsDivideCheck(syntax);
  program.testsEndOfFile =
    !program.routines.has('EOF') &&
    resolvers.some(({ unit }) => appliesName(unit.syntax, 'EOF') && !unit.scope.names.get('EOF')?.dimensions);
  program.likelierMachine = likelierMachine(syntax, options.machine);
  program.isForCdc = syntax.some(({ header }) => header.equatedUnits?.length);
  program.overlays.push(...syntax.map(({ header }) => header).filter(({ overlay }) => overlay));
  program.doublesHoldText = resolvers.some(({ unit }) => putsTextInDoubles(unit)) || movesLongText(syntax, options);
  const units: UnitCode[] = [];
  // The list grows if a built-in function is passed as an argument.
  for (const resolver of resolvers) units.push(resolver.resolve());
  const main = mainOf(program, resolvers);
  reportMissing(program, syntax, main !== undefined);
  const { words, characters, initialValues } = program.storage;
  return { units, entries: program.entries, main, sites: program.sites, words, characters, initialValues };
}

function chooseCommonLayout(program: ProgramContext, syntax: readonly UnitSyntax[]): void {
  const overlaid = program.options.dialect.mayRearrangeCommon ? firstOverlaidInCommon(syntax) : undefined;
  if (!overlaid) return;
  program.rearrangesCommon = true;
  program.tell(
    'warning',
    overlaid.place,
    `only FORTRAN II could lay ${overlaid.name} over another variable in COMMON, so COMMON is in its order`,
    'what EQUIVALENCE names comes first; if the deck is FORTRAN IV, this statement is mispunched',
  );
}

/** A8 on a machine with four characters to the word is a sign of text in DOUBLE PRECISION. */
function movesLongText(syntax: readonly UnitSyntax[], { dialect, machine }: ResolverOptions): boolean {
  if (dialect.quotesAreCharacter) return false;
  return textFieldsOf(syntax).some(({ width = 0 }) => width > machine.charactersPerWord);
}

function mainOf(program: ProgramContext, resolvers: readonly UnitResolver[]): EntryPoint | undefined {
  const [main, ...others] = resolvers.filter(({ unit }) => unit.syntax.header.unit === 'program');
  for (const { unit } of others) {
    const { file, line } = main.unit.syntax.header.place.card;
    // What follows an END, and cannot be read, has had its error.
    if (unit.syntax.body[0].statement.kind === 'invalid') continue;
    const hint = 'is a SUBROUTINE or FUNCTION card missing, or an END card out of place?';
    program.tell(
      'error',
      unit.syntax.header.place,
      `this starts a second main program; the first is at ${file}:${line}`,
      hint,
    );
  }
  return main?.entries[0];
}

/** A library of routines is expected to lean on others, so there they earn only warnings. */
function reportMissing(program: ProgramContext, syntax: readonly UnitSyntax[], isWhole: boolean): void {
  const { libraries } = program.options;
  const unread = [...statementsOf(syntax)].flatMap((statement) =>
    statement.kind === 'invalid' ? [statement.text] : [],
  );
  // A statement that could not be read may have declared the name as an array.
  const missing = [...program.missing].filter(
    ([name]) => !unread.some((text) => !text.startsWith('CALL') && text.includes(`${name}(`)),
  );
  const known = [
    ...program.routines.keys(),
    ...libraries.flatMap(({ signatures }) => [...signatures.keys()]),
    ...program.intrinsics.keys(),
  ];
  const severity = isWhole ? 'error' : 'warning';
  for (const [name, place] of missing) {
    const library = libraries.find(({ unsupplied }) => unsupplied?.has(name));
    const hint = 'add the file that defines it or, if it is an array, give it dimensions';
    if (library)
      program.tell(
        severity,
        place,
        `${name} is a routine of ${library.title} that is not supplied`,
        'add a routine of your own with that name',
      );
    else program.tell(severity, place, `there is no routine named ${name}`, didYouMean(name, known) ?? hint);
  }
  if (missing.length > 1) {
    program.tell(
      'note',
      undefined,
      `routines that the deck needs and nobody supplies: ${missing
        .map(([name]) => name)
        .sort()
        .join(', ')}`,
    );
  }
}
