import type { Declarator, Statement } from '../../parser/syntax.js';

/** Where the two standards give the same words different meanings. The statements of both are always accepted. */
export interface Dialect {
  readonly loopsRunOnce: boolean;
  readonly blanksAreZeros: boolean;
  /** Whether quoted text goes to an unknown routine as CHARACTER, and not packed in words. */
  readonly quotesAreCharacter: boolean;
  /** Whether a negative number that rounds to zero is printed with its sign. */
  readonly signsZero: boolean;
  /** Whether a first character that is no carriage control is printed. A line printer swallowed it. */
  readonly printsStrayControl: boolean;
  /** Whether O and Z print leading zeros, and drop the digits that do not fit, as a dump does. */
  readonly dumpsWords: boolean;
  /** Whether the deck may be FORTRAN II, in which EQUIVALENCE could join two variables of COMMON. */
  readonly mayRearrangeCommon: boolean;
  /** Whether some compilers let a routine size its own arrays. Otherwise such an array is more likely a slip. */
  readonly hasAutomaticArrays: boolean;
}

export const DIALECTS = {
  f66: {
    loopsRunOnce: true,
    blanksAreZeros: true,
    quotesAreCharacter: false,
    signsZero: true,
    printsStrayControl: false,
    dumpsWords: true,
    mayRearrangeCommon: true,
    hasAutomaticArrays: false,
  },
  f77: {
    loopsRunOnce: false,
    blanksAreZeros: false,
    quotesAreCharacter: true,
    signsZero: false,
    printsStrayControl: true,
    dumpsWords: false,
    mayRearrangeCommon: false,
    hasAutomaticArrays: true,
  },
} as const satisfies Record<string, Dialect>;

const LATER_STATEMENTS: Partial<Record<Statement['kind'], string>> = {
  blockIf: 'a block IF',

  save: 'SAVE',
  intrinsic: 'INTRINSIC',
  endDo: 'END DO',
  implicitNone: 'IMPLICIT NONE',
  include: 'INCLUDE',
  structure: 'STRUCTURE',
};

const OLD_SPECIFIERS = ['UNIT', 'FMT', 'END', 'ERR'];

/** What a statement has that only FORTRAN 77 allows. */
export function laterFeature(statement: Statement): string | undefined {
  switch (statement.kind) {
    case 'header':
      return statement.type?.name === 'CHARACTER' ? 'CHARACTER' : undefined;
    case 'implicit':
      return statement.rules.some((rule) => rule.type.name === 'CHARACTER') ? 'CHARACTER' : undefined;
    case 'type':
      return statement.type.name === 'CHARACTER' ? 'CHARACTER' : laterBounds(statement.declarators);
    case 'parameter':
      return statement.hasParentheses ? 'PARAMETER' : undefined;
    case 'dimension':
      return laterBounds(statement.declarators);
    case 'common':
      return laterBounds(statement.groups.flatMap((group) => group.members));
    case 'do':
      return statement.condition && 'DO WHILE';
    case 'fileOperation':
      return ['OPEN', 'CLOSE', 'INQUIRE'].includes(statement.verb) ? statement.verb : undefined;
    case 'transfer': {
      const { specifiers } = statement;
      if (!statement.isFormatFree && specifiers.some(({ name, value }) => name === 'FMT' && value.kind === 'star'))
        return 'list-directed input or output';
      const later = specifiers.find(({ name }) => !OLD_SPECIFIERS.includes(name));
      return later && `${later.name}=`;
    }
    default:
      return LATER_STATEMENTS[statement.kind];
  }
}

/** Whether that is something that CDC's FTN4 and DEC's FORTRAN-10 had too, though they were FORTRAN IV. */
export function isAlsoVendors(feature: string): boolean {
  return ['OPEN', 'CLOSE', 'INCLUDE', 'list-directed input or output', 'a lower bound'].includes(feature);
}

function laterBounds(declarators: readonly Declarator[]): string | undefined {
  const dimensions = declarators.flatMap((declarator) => declarator.dimensions ?? []);
  if (dimensions.some(({ lower, isSlashed }) => lower && !isSlashed)) return 'a lower bound';
  return dimensions.some(({ upper }) => upper.kind === 'star') ? 'an assumed-size array' : undefined;
}
