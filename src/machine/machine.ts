import {
  ASCII,
  DISPLAY_CODE,
  EBCDIC,
  FIELDATA,
  IBM_BCD,
  KDF9_SIX_BIT,
  SEVEN_BIT,
  type CharacterCode,
} from './character-codes.js';
import { HEXADECIMAL, ieee, VAX_FLOATS, type FloatingPoint } from './floating-point.js';
import { isTrue } from './operations/arithmetic.js';

export type MachineName = 'kdf9' | 'ibm7090' | 'pdp10' | 'ibm360' | 'unix' | 'cdc' | 'vax' | 'ibm1130' | 'univac1108';

/** The units that a system gave its card reader, its printer and its punch. They win over the usual 5, 6 and 7. */
export interface SystemUnits {
  readonly readers?: readonly number[];
  readonly printers?: readonly number[];
  readonly punches?: readonly number[];
  /** Set if TYPE wrote on a typewriter, which had no carriage control. */
  readonly hasTypewriter?: boolean;
}

/** All that differs between the computers that a deck may have been written for. */
export interface Machine {
  readonly name: MachineName;
  readonly wordBits: number;
  readonly charactersPerWord: number;
  readonly code: CharacterCode;
  /** Whether the first character of a word is its least significant. */
  readonly isLittleEndian: boolean;
  /** Set for a machine that addresses bytes. On the others a REAL is binary64, and has no bits to show. */
  readonly floats?: FloatingPoint;
  /** Set if every program is kept in bytes, and not just those that could tell. */
  readonly isAlwaysBytes?: boolean;
  /** Its units, when no job card says. */
  readonly units?: SystemUnits;
  /** Whether printing rounds an exact half to the even digit, as C does. Older machines round it away from zero. */
  readonly roundsHalfToEven: boolean;
  /** The word that .TRUE. is. Where it is -1, the logical operators work on whole words. */
  readonly trueWord: 1 | -1;
  /** Whether a LOGICAL that holds this word is true. */
  readonly isTrue: (word: number) => boolean;
}

export type ByteMachine = Machine & { readonly floats: FloatingPoint };

export function hasBytes(machine: Machine): machine is ByteMachine {
  return machine.floats !== undefined;
}

function row(name: MachineName, wordBits: number, charactersPerWord: number, code: CharacterCode): Machine {
  return {
    name,
    wordBits,
    charactersPerWord,
    code,
    isLittleEndian: false,
    roundsHalfToEven: false,
    trueWord: 1,
    isTrue,
  };
}

const TRUE_IF_NEGATIVE = { trueWord: -1, isTrue: (word: number) => word < 0 } as const;
const TRUE_IF_ODD = { trueWord: -1, isTrue: (word: number) => (word & 1) === 1 } as const;

export const UNIX: ByteMachine = {
  ...row('unix', 32, 4, ASCII),
  floats: ieee(true),
  isLittleEndian: true,
  roundsHalfToEven: true,
};

export const MACHINES: Readonly<Record<MachineName, Machine>> = {
  kdf9: row('kdf9', 48, 8, KDF9_SIX_BIT),
  ibm7090: row('ibm7090', 36, 6, IBM_BCD),
  pdp10: { ...row('pdp10', 36, 5, SEVEN_BIT), ...TRUE_IF_NEGATIVE },
  ibm360: { ...row('ibm360', 32, 4, EBCDIC), floats: HEXADECIMAL },
  unix: UNIX,
  cdc: { ...row('cdc', 60, 10, DISPLAY_CODE), ...TRUE_IF_NEGATIVE },
  vax: { ...row('vax', 32, 4, ASCII), floats: VAX_FLOATS, isLittleEndian: true, ...TRUE_IF_ODD },
  ibm1130: {
    ...row('ibm1130', 16, 2, EBCDIC),
    floats: ieee(false),
    isAlwaysBytes: true,
    units: { readers: [2, 8], printers: [1, 3] },
  },
  univac1108: row('univac1108', 36, 6, FIELDATA),
};
