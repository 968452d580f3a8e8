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

export type MachineName = 'kdf9' | 'ibm7090' | 'pdp10' | 'ibm360' | 'unix' | 'cdc' | 'vax' | 'ibm1130' | 'univac1108';

/** The units that a system gave its card reader, its printer and its punch, besides the usual 5, 6 and 7. */
export interface SystemUnits {
  readonly readers?: readonly number[];
  readonly printers?: readonly number[];
  readonly punches?: readonly number[];
}

/** All that differs between the computers that a deck may have been written for. */
export interface Machine {
  readonly name: MachineName;
  readonly wordBits: number;
  readonly charactersPerWord: number;
  readonly code: CharacterCode;
  /** Whether the first character of a word is its least significant. */
  readonly isLittleEndian: boolean;
  /** Whether REAL results are rounded to binary32. */
  readonly roundsReals: boolean;
  /** Whether printing rounds an exact half to the even digit, as C does. Older machines round it away from zero. */
  readonly roundsHalfToEven: boolean;
}

function row(name: MachineName, wordBits: number, charactersPerWord: number, code: CharacterCode): Machine {
  return {
    name,
    wordBits,
    charactersPerWord,
    code,
    roundsReals: false,
    isLittleEndian: false,
    roundsHalfToEven: false,
  };
}

export const MACHINES: Readonly<Record<MachineName, Machine>> = {
  kdf9: row('kdf9', 48, 8, KDF9_SIX_BIT),
  ibm7090: row('ibm7090', 36, 6, IBM_BCD),
  pdp10: row('pdp10', 36, 5, SEVEN_BIT),
  ibm360: { ...row('ibm360', 32, 4, EBCDIC), roundsReals: true },
  unix: { ...row('unix', 32, 4, ASCII), roundsReals: true, isLittleEndian: true, roundsHalfToEven: true },
  cdc: row('cdc', 60, 10, DISPLAY_CODE),
  vax: { ...row('vax', 32, 4, ASCII), roundsReals: true, isLittleEndian: true },
  ibm1130: { ...row('ibm1130', 16, 2, EBCDIC), roundsReals: true },
  univac1108: row('univac1108', 36, 6, FIELDATA),
};
