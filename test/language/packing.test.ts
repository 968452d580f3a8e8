import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Hollerith } from '../../src/machine/hollerith.js';
import { MACHINES } from '../../src/machine/machine.js';
import { wordCodingOf } from '../../src/machine/words.js';
import { punch, run } from '../support/run.js';

const SEED = 1967;
const FORTRAN_SET = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 =+-*/(),.$'";
const textOf = (minLength: number, maxLength: number, set = FORTRAN_SET) =>
  fc.string({ unit: fc.constantFrom(...set), minLength, maxLength });

/** The codes of A, J, S, 0 and the blank, from each machine's table. Letters and digits count on from these. */
const CODES = {
  kdf9: [0o41, 0o52, 0o63, 0o20, 0],
  ibm7090: [0o21, 0o41, 0o62, 0, 0o60],
  pdp10: [65, 74, 83, 48, 32],
  ibm360: [0xc1, 0xd1, 0xe2, 0xf0, 0x40],
  unix: [65, 74, 83, 48, 32],
  cdc: [0o1, 0o12, 0o23, 0o33, 0o55],
  vax: [65, 74, 83, 48, 32],
  ibm1130: [0xc1, 0xd1, 0xe2, 0xf0, 0x40],
  univac1108: [0o6, 0o17, 0o30, 0o60, 0o5],
};
const RUNS_OF_CODES = ['ABCDEFGHI', 'JKLMNOPQR', 'STUVWXYZ', '0123456789', ' '];

describe.each(Object.values(MACHINES))('$name', (machine) => {
  const hollerith = new Hollerith(machine);
  const { name, wordBits, charactersPerWord: perWord } = machine;

  test('a word has the bits of its codes', () => {
    const property = fc.property(textOf(0, perWord, RUNS_OF_CODES.join('')), (text) => {
      const codes = [...text.padEnd(perWord)].map((character) => {
        const index = RUNS_OF_CODES.findIndex((characters) => characters.includes(character));
        const code = CODES[name][index] + RUNS_OF_CODES[index].indexOf(character);
        return code.toString(2).padStart(Math.floor(wordBits / perWord), '0');
      });
      const bits = (['unix', 'vax'].includes(name) ? codes.reverse() : codes).join('').padEnd(wordBits, '0');
      expect(wordCodingOf(wordBits).bitsOf(hollerith.packWord(text))).toBe(BigInt(`0b${bits}`));
    });
    fc.assert(property, { seed: SEED, numRuns: 500 });
  });

  test('text comes back, in capitals if the code has six bits', () => {
    const property = fc.property(textOf(0, 40, `${FORTRAN_SET}abcxyz!"#%&:;<>?@[]_`), (text) => {
      const kept = machine.code.bits === 6 ? text.toUpperCase() : text;
      const words = hollerith.pack(text);
      expect(hollerith.unpack(words, words.length * perWord)).toBe(
        kept.padEnd(Math.ceil(text.length / perWord) * perWord),
      );
      const last = kept.slice(-perWord);
      expect(hollerith.unpackRight(hollerith.packRight(text), last.length)).toBe(last);
    });
    fc.assert(property, { seed: SEED, numRuns: 500 });
  });

  test.each([
    ['INTEGER', 1],
    ['REAL', 1],
    ['DOUBLE PRECISION', 2],
  ])('text in %s survives a card, a copy, a call, a tape and a comparison', (type, words) => {
    const width = words * perWord;
    const property = fc.property(textOf(width, width), fc.nat(width - 1), fc.boolean(), (text, at, jit) => {
      const other = text.slice(0, at) + (text[at] === 'X' ? 'Y' : 'X') + text.slice(at + 1);
      const source = punch(
        `${type} A,B,C,D,E`,
        `DATA D,E/${width}H${text},${width}H${other}/`,
        'READ(5,10) A',
        `10 FORMAT(A${width},2L1)`,
        'CALL COPY(A,B)',
        'WRITE(4) B',
        'REWIND 4',
        'READ(4) C',
        'WRITE(6,10) C,C.EQ.D,C.EQ.E',
        'END',
        'SUBROUTINE COPY(A,B)',
        `${type} A,B`,
        'B=A',
        'END',
      );
      const { printer, messages } = run(source, { machine: name, data: text, jit, warmUp: 0 });
      expect({ printer, messages }).toEqual({ printer: `${text}TF\n`, messages: [] });
    });
    fc.assert(property, { seed: SEED, numRuns: 30 });
  });
});
