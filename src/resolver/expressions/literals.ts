import { Fault } from '../../common/diagnostic.js';
import { ibmNumber, isEbcdicText } from '../../machine/float-formats.js';
import type { Expression } from '../../parser/syntax.js';
import { constant, numberIn } from '../build.js';
import type { Typed } from '../code.js';
import { longConstant } from '../storage/byte-access.js';
import type { UnitContext } from '../unit-context.js';
import { rounded } from './conversions.js';

type Literal<Kind> = Expression & { kind: Kind };

const PREFIXES = { 2: '0b', 8: '0o', 16: '0x' } as const;

export function integerLiteral(unit: UnitContext, { digits, place }: Literal<'integer'>): Typed {
  const { name, wordBits } = unit.program.options.machine;
  const value = Number(digits);
  if (value >= 2 ** 31 && value <= 2 ** 63 && wordBits === 32 && unit.program.traits.sharing.longs)
    return longConstant(BigInt(digits));
  // The most negative number is written as a minus sign and this.
  if (value > 2 ** (wordBits - 1)) {
    const problem = `${digits} is too large for the ${wordBits}-bit word of the ${name}`;
    unit.program.tell('warning', place, `${problem}, so it wraps round`, '--machine chooses another machine');
  }
  return {
    type: 'integer',
    code: constant(value < 2 ** 15 ? value : unit.program.integers.coding.withValue(BigInt(digits))),
  };
}

export function realLiteral(unit: UnitContext, { value, isDouble, place }: Literal<'real'>): Typed {
  const type = isDouble ? 'double' : 'real';
  const code = rounded(unit, type, constant(value));
  const held = numberIn(code);
  if (held === Infinity || (held === 0 && value !== 0)) {
    const problem = `this number is too ${held ? 'large' : 'small'} for the ${unit.program.options.machine.name}`;
    unit.program.tell(
      'warning',
      place,
      `${problem}, so it is ${held ? 'infinite' : 'zero'}`,
      '--machine chooses another machine',
    );
  }
  return { type, code };
}

/** `words` is how many words of the machine are to hold it. */
export function bitsLiteral(unit: UnitContext, { digits, radix, place }: Literal<'bits'>, words = 1): Typed {
  if (digits === '' || [...digits].some((digit) => Number.isNaN(parseInt(digit, radix)))) {
    throw new Fault(`${digits || 'this'} is not a number in base ${radix}`, undefined, place);
  }
  const { integers, options, traits } = unit.program;
  const { name, wordBits } = options.machine;
  const pattern = BigInt(PREFIXES[radix] + digits);
  const isWide = pattern >> BigInt(wordBits) !== 0n;
  if (isWide && wordBits === 32 && traits.sharing.longs && pattern >> 64n === 0n)
    return { ...longConstant(pattern), pattern };
  if (pattern >> BigInt(words * wordBits) !== 0n) {
    const problem = `this constant has more bits than the ${wordBits} of the ${name}, so the first are dropped`;
    unit.program.tell('warning', place, problem, '--machine chooses another machine');
  }
  return { type: 'integer', code: constant(integers.coding.withBits(pattern)), isTypeless: true, pattern };
}

/** The IBM 360's floating-point number that a constant such as Z41100000 spells, unless it spells text. */
export function hexadecimalReal(spelling: string): Typed | undefined {
  const digits = /^Z([\dA-F]{8}){1,2}$/.test(spelling) ? spelling.slice(1).match(/.{8}/g) : null;
  const words = digits?.map((word) => parseInt(word, 16)) ?? [];
  return words.every(isEbcdicText) ? undefined : { type: 'double', code: constant(ibmNumber(words)) };
}

export function textLiteral(
  { program }: UnitContext,
  { text, isRightJustified, isZeroFilled }: Literal<'text'>,
): Typed {
  const { hollerith } = program;
  if (isRightJustified) return { type: 'integer', code: constant(hollerith.packRight(text)), isTypeless: true };
  if (!isZeroFilled || program.options.machine.name !== 'cdc') return { type: 'character', code: constant(text) };
  const word = hollerith.packWord(text.padEnd(hollerith.perWord, hollerith.characterNumbered(0)));
  return { type: 'integer', code: constant(word), isTypeless: true };
}
