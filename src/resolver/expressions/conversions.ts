import type { Place } from '../../common/card.js';
import { counted, Fault } from '../../common/diagnostic.js';
import type { SizedType } from '../../machine/byte-coding.js';
import { isTrue, negativeTruthWord, truthWord } from '../../machine/operations/arithmetic.js';
import { NARROWED } from '../../machine/operations/integers.js';
import { lowHalf } from '../../machine/operations/longs.js';
import type { Unary } from '../../machine/operations/operation.js';
import type { Expression } from '../../parser/syntax.js';
import { apply, constant, numberIn, sequence, textIn, ZERO } from '../build.js';
import type { Code, Typed } from '../code.js';
import { constantOfBytes, patternBytes } from '../storage/byte-access.js';
import { checkPacking, WORD_HINT } from '../storage/word-length.js';
import { isComplex, isNumeric, partType, TYPE_NAMES, wordsIn, type Type } from '../types.js';
import type { UnitContext } from '../unit-context.js';

/** Rounds the result of an operation as the machine would. */
export function rounded(unit: UnitContext, type: Type, code: Code): Code {
  const { rounding } = unit.program;
  return rounding && partType(type) === 'real' ? apply(rounding, code) : code;
}

export function complexOf(unit: UnitContext, type: Type, steps: Code[], real: Code, imaginary: Code): Typed {
  const code = unit.hold(real, steps);
  const second = unit.hold(imaginary, steps);
  return { type, code: sequence(steps, code), second };
}

/** Adds the steps that evaluate a number, and gives its real and imaginary parts. */
export function partsOf(unit: UnitContext, value: Typed, steps: Code[]): [Code, Code] {
  return [unit.hold(value.code, steps), isComplex(value.type) ? (value.second ?? ZERO) : ZERO];
}

export function isLong({ type, length }: SizedType): boolean {
  return type === 'integer' && length === 8;
}

/** Constant text, packed as a number, or as the word of a LOGICAL. */
export function packed(unit: UnitContext, text: string, sized: SizedType, place: Place): Typed {
  const { program } = unit;
  const { bytes, hollerith } = program;
  const room = program.capacityOf(sized);
  checkPacking(program, text, place);
  if (text.slice(room).trim() !== '')
    program.tell(
      'warning',
      place,
      `only the first ${counted(room, 'character')} of this text can be held here`,
      WORD_HINT,
    );
  if (bytes) return constantOfBytes(bytes, sized, bytes.textBytes(text, room));
  const type = sized.type === 'logical' ? 'integer' : sized.type;
  const words = hollerith.pack(text.slice(0, room), wordsIn(type)).map(constant);
  return { type, code: words[0], second: words.length > 1 ? words[words.length / 2] : undefined, isTypeless: true };
}

/** The word behind a truth, if it comes straight from one. */
export function wordBehind({ program }: UnitContext, truth: Code): Code | undefined {
  const isWord =
    truth.kind === 'apply' && [isTrue, program.options.machine.isTrue].some((test) => test === truth.operation);
  return isWord ? truth.operands[0] : undefined;
}

/** A LOGICAL variable may hold text or a number, so its word is taken as it is, and not as its truth. */
function logicalWord(unit: UnitContext, truth: Code): Code {
  return (
    wordBehind(unit, truth) ?? apply(unit.program.options.machine.trueWord < 0 ? negativeTruthWord : truthWord, truth)
  );
}

/** IBM let only LOGICAL*1, its one type of a byte, be a number. DEC, CDC and Unix let any LOGICAL. */
export function mayBeNumber({ program }: UnitContext, { type, length }: Typed): boolean {
  const { trueWord, name } = program.options.machine;
  return type === 'logical' && (length === 1 || trueWord < 0 || name === 'unix');
}

/** Wraps a whole number to the size of an INTEGER or a LOGICAL. */
export function resized(unit: UnitContext, value: Typed, length?: number): Typed {
  const { type, second = ZERO } = value;
  if (value.length === length) return value;
  if (length === 8) return { type, length, code: value.code, second: ZERO };
  const code = isLong(value) ? apply(lowHalf, value.code, second) : value.code;
  const narrowed = NARROWED[length ?? 0];
  // In words, text fills the whole of even a small INTEGER, and so what may be text is left as it is.
  const mayBeText = !unit.program.bytes && (value.isTypeless === true || code.kind === 'load');
  return { type, length, code: narrowed && !mayBeText ? apply(narrowed, code) : code };
}

const ESCAPES: Readonly<Record<string, string | undefined>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
};

/**
 * Some Unix compilers read a backslash as C does, and most others did not. It is taken that way only where nothing
 * else makes sense: when one escape is all that a single character is given.
 */
export function unescaped({ program }: UnitContext, text: string, room: number | undefined, place: Place): string {
  const [, hexadecimal, octal, letter] =
    (room === 1 && /^\\(?:x([\dA-Fa-f]{1,2})|([0-7]{1,3})|([a-z]))$/.exec(text)) || [];
  const code = hexadecimal ? parseInt(hexadecimal, 16) : octal ? parseInt(octal, 8) : ESCAPES[letter]?.charCodeAt(0);
  if (code === undefined) return text;
  if (program.isNews('escapes'))
    program.tell(
      'note',
      place,
      `'${text}' is given to one character, so it is read as an escape of C's`,
      "for a backslash, write just '\\'",
    );
  return String.fromCharCode(code);
}

const truncated: Unary = (x) => Math.trunc(x) + 0;

/** What a variable of a numeric type holds once it is given a value, or the word that a LOGICAL one does. */
export function asStored(unit: UnitContext, value: Typed, sized: SizedType, place: Place): Typed {
  const { type, length } = sized;
  const { bytes } = unit.program;
  const text = textIn(value.code);
  if (text !== undefined) return packed(unit, text, sized, place);
  if (bytes && value.pattern !== undefined)
    return constantOfBytes(bytes, sized, patternBytes(bytes, value.pattern, bytes.sizeOf(sized)));
  if (type !== 'integer' && type !== 'logical') return convert(unit, value, type, place);
  if (isLong(sized) && value.type !== 'integer' && isNumeric(value.type))
    return { type, length, code: apply(truncated, value.code), second: ZERO };
  const given = type === 'logical' && value.type !== 'integer' ? convert(unit, value, type, place) : value;
  return resized(unit, convert(unit, given, 'integer', place), length);
}

/** Converts as assignment does. */
export function convert(unit: UnitContext, value: Typed, type: Type, place: Place): Typed {
  const { code, type: from, length } = value;
  const { bytes, options } = unit.program;
  if (from === type) return value;
  if (value.isTypeless && isNumeric(type) && !bytes) return { type, code, second: ZERO };
  const text = textIn(code);
  if (text !== undefined) return convert(unit, packed(unit, text, { type }, place), type, place);
  // IBM and DEC both let a LOGICAL be an INTEGER.
  if (from === 'logical' && type === 'integer')
    return { type, code: logicalWord(unit, code), length: length === 8 ? undefined : length };
  if (mayBeNumber(unit, value) && isNumeric(type))
    return convert(unit, convert(unit, value, 'integer', place), type, place);
  if (from === 'integer' && type === 'logical')
    return { type, code: apply(options.machine.name === 'vax' ? options.machine.isTrue : isTrue, code) };
  // On the PDP-10 a word of any type could be tested, and programs did not trouble to declare their flags.
  if (from === 'real' && type === 'logical' && options.machine.name === 'pdp10')
    return { type, code: apply(isTrue, code) };
  if (!isNumeric(from) || !isNumeric(type)) {
    throw new Fault(`this value is ${TYPE_NAMES[from]}, where ${TYPE_NAMES[type]} is needed`, undefined, place);
  }
  if (type === 'integer') return { type, code: apply(unit.program.integers.truncate, code) };
  const narrowed = (part: Code): Code => (partType(from) === 'real' ? part : rounded(unit, type, part));
  if (!isComplex(type)) return { type, code: narrowed(code) };
  const steps: Code[] = [];
  const [real, imaginary] = partsOf(unit, value, steps);
  return complexOf(unit, type, steps, narrowed(real), narrowed(imaginary));
}

export function valueAs(unit: UnitContext, expression: Expression, type: Type): Code {
  return convert(unit, unit.value(expression), type, expression.place).code;
}

export function constantInteger(unit: UnitContext, expression: Expression, what: string): number {
  const value = expression.kind === 'star' ? undefined : numberIn(valueAs(unit, expression, 'integer'));
  if (value === undefined) throw new Fault(`${what} must be a constant`, undefined, expression.place);
  return value;
}
