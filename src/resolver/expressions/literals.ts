import { Fault } from '../../common/diagnostic.js';
import { ibmNumber, isEbcdicText } from '../../machine/float-formats.js';
import type { Expression } from '../../parser/syntax.js';
import { constant } from '../build.js';
import type { Typed } from '../code.js';
import type { UnitContext } from '../unit-context.js';
import { rounded } from './conversions.js';

type Literal<Kind> = Expression & { kind: Kind };

const PREFIXES = { 2: '0b', 8: '0o', 16: '0x' } as const;

export function integerLiteral(unit: UnitContext, { digits, place }: Literal<'integer'>): Typed {
  const { name, wordBits } = unit.program.options.machine;
  const value = Number(digits);
  // The most negative number is written as a minus sign and this.
  if (value > 2 ** (wordBits - 1)) {
    const problem = `${digits} is too large for the ${wordBits}-bit word of the ${name}`;
    unit.program.tell('warning', place, `${problem}, so it wraps round`, '--machine chooses another machine');
  }
  return {
    type: 'integer',
    code: constant(value < 2 ** (wordBits - 1) ? value : Number(BigInt.asIntN(wordBits, BigInt(digits)))),
  };
}

export function realLiteral(unit: UnitContext, { value, isDouble }: Literal<'real'>): Typed {
  const type = isDouble ? 'double' : 'real';
  return { type, code: rounded(unit, type, constant(value)) };
}

export function bitsLiteral(unit: UnitContext, { digits, radix, place }: Literal<'bits'>): Typed {
  if (digits === '' || [...digits].some((digit) => Number.isNaN(parseInt(digit, radix)))) {
    throw new Fault(`${digits || 'this'} is not a number in base ${radix}`, undefined, place);
  }
  const word = BigInt.asIntN(unit.program.options.machine.wordBits, BigInt(PREFIXES[radix] + digits));
  return { type: 'integer', code: constant(Number(word)), isTypeless: true };
}

/** The IBM 360's floating-point number that a constant such as Z41100000 spells, unless it spells text. */
export function hexadecimalReal(spelling: string): Typed | undefined {
  const digits = /^Z([\dA-F]{8}){1,2}$/.test(spelling) ? spelling.slice(1).match(/.{8}/g) : null;
  const words = digits?.map((word) => parseInt(word, 16)) ?? [];
  return words.every(isEbcdicText) ? undefined : { type: 'double', code: constant(ibmNumber(words)) };
}
