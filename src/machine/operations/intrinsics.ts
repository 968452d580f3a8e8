import { EBCDIC, type CharacterCode } from '../character-codes.js';
import { WIDEST_EXACT } from '../words.js';
import { compareText, larger, smaller } from './arithmetic.js';
import { COSINE, EXPONENTIAL, LOGARITHM, modulus, SINE, SQUARE_ROOT, type ComplexFunction } from './complex.js';
import type { Integers } from './integers.js';
import type { Intrinsic, IntrinsicTypes } from './intrinsic.js';
import type { Binary, Unary } from './operation.js';
import { erf, erfc, gamma, logGamma } from './special-functions.js';

/** For a name whose arguments decide both types. Some, such as ALOG, were only for REAL in the standard. */
const GENERIC: IntrinsicTypes = {};

const same: Unary = (x) => x;
const magnitude: Unary = (x) => Math.abs(x);
const nearest: Unary = (x) => (x < 0 ? -Math.round(-x) : Math.round(x));
const withSign: Binary = (a, b) => (b < 0 ? 0 - Math.abs(a) : Math.abs(a));
const excess: Binary = (a, b) => (a > b ? a - b : 0);
const UNCHANGED: ComplexFunction = [same, (_, y) => y];

const NEGATIVE = [(x: number) => x < 0, 'a negative number'] as const;
const NOT_POSITIVE = [(x: number) => x <= 0, 'a number that is not positive'] as const;
const BEYOND_ONE = [(x: number) => x < -1 || x > 1, 'a number outside -1 to 1'] as const;

const NUMERIC: readonly Intrinsic[] = [
  {
    summary: 'Drops any fraction, and gives a whole number.',
    names: {
      INT: { gives: 'integer' },
      IFIX: { gives: 'integer' },
      HFIX: { gives: 'integer' },
      IDINT: { gives: 'integer' },
      XINTF: { gives: 'integer' },
      XFIXF: { gives: 'integer' },
    },
    integer: same,
    real: same,
    complex: same,
  },
  {
    summary: 'Converts a number, or the real part of a complex one, to floating point.',
    names: {
      REAL: { gives: 'real' },
      FLOAT: { gives: 'real' },
      SNGL: { gives: 'real' },
      FLOATF: { gives: 'real' },
      DREAL: { gives: 'double' },
      DFLOAT: { gives: 'double' },
      DBLE: { gives: 'double' },
    },
    real: same,
    complex: same,
  },
  {
    summary: 'Makes a complex number, from one number or from its two parts.',
    names: { CMPLX: { gives: 'complex' }, DCMPLX: { gives: 'doubleComplex' } },
    real: same,
    complex: UNCHANGED,
    joinsParts: true,
  },
  {
    summary: 'The imaginary part.',
    names: { AIMAG: GENERIC, IMAG: GENERIC, DIMAG: { takes: 'doubleComplex' } },
    complex: (_, y) => y,
  },
  {
    summary: 'The complex conjugate.',
    names: { CONJG: GENERIC, DCONJG: { takes: 'doubleComplex' } },
    complex: [same, (_, y) => -y],
  },
  {
    summary: 'Drops any fraction, and stays in floating point.',
    names: { AINT: GENERIC, DINT: { takes: 'double' }, INTF: { takes: 'real' } },
    real: (x: number) => Math.trunc(x) + 0,
  },
  {
    summary: 'The nearest whole number, with halves rounded away from zero.',
    names: {
      ANINT: GENERIC,
      DNINT: { takes: 'double' },
      NINT: { gives: 'integer' },
      IDNINT: { takes: 'double', gives: 'integer' },
    },
    real: nearest,
  },
  {
    summary: 'The magnitude.',
    names: {
      ABS: GENERIC,
      IABS: { takes: 'integer' },
      DABS: { takes: 'double' },
      CABS: { takes: 'complex' },
      CDABS: { takes: 'doubleComplex' },
      ZABS: { takes: 'doubleComplex' },
      ABSF: { takes: 'real' },
      XABSF: { takes: 'integer' },
    },
    integer: magnitude,
    real: magnitude,
    complex: modulus,
  },
  {
    summary: 'The magnitude of the first argument, with the sign of the second.',
    names: {
      SIGN: GENERIC,
      ISIGN: { takes: 'integer' },
      DSIGN: { takes: 'double' },
      SIGNF: { takes: 'real' },
      XSIGNF: { takes: 'integer' },
    },
    arity: 2,
    integer: withSign,
    real: withSign,
  },
  {
    summary: 'The amount by which the first argument exceeds the second, or zero.',
    names: {
      DIM: GENERIC,
      IDIM: { takes: 'integer' },
      DDIM: { takes: 'double' },
      DIMF: { takes: 'real' },
      XDIMF: { takes: 'integer' },
    },
    arity: 2,
    integer: excess,
    real: excess,
  },
  {
    summary: 'The product, in double precision.',
    names: { DPROD: { takes: 'double' } },
    arity: 2,
    real: (a: number, b: number) => a * b,
  },
  {
    summary: 'The largest argument.',
    names: {
      MAX: GENERIC,
      MAX0: { takes: 'integer' },
      AMAX1: GENERIC,
      DMAX1: { takes: 'double' },
      AMAX0: { takes: 'integer', gives: 'real' },
      MAX1: { takes: 'real', gives: 'integer' },
      MAX0F: { takes: 'integer', gives: 'real' },
      MAX1F: { takes: 'real' },
      XMAX0F: { takes: 'integer' },
      XMAX1F: { takes: 'real', gives: 'integer' },
    },
    arity: 'many',
    integer: larger,
    real: larger,
  },
  {
    summary: 'The smallest argument.',
    names: {
      MIN: GENERIC,
      MIN0: { takes: 'integer' },
      AMIN1: GENERIC,
      DMIN1: { takes: 'double' },
      AMIN0: { takes: 'integer', gives: 'real' },
      MIN1: { takes: 'real', gives: 'integer' },
      MIN0F: { takes: 'integer', gives: 'real' },
      MIN1F: { takes: 'real' },
      XMIN0F: { takes: 'integer' },
      XMIN1F: { takes: 'real', gives: 'integer' },
    },
    arity: 'many',
    integer: smaller,
    real: smaller,
  },
  {
    summary: 'The square root.',
    names: {
      SQRT: GENERIC,
      DSQRT: { takes: 'double' },
      CSQRT: { takes: 'complex' },
      CDSQRT: { takes: 'doubleComplex' },
      ZSQRT: { takes: 'doubleComplex' },
      SQRTF: GENERIC,
    },
    real: (x: number) => Math.sqrt(x),
    complex: SQUARE_ROOT,
    outside: NEGATIVE,
  },
  {
    summary: 'The exponential.',
    names: {
      EXP: GENERIC,
      DEXP: { takes: 'double' },
      CEXP: { takes: 'complex' },
      CDEXP: { takes: 'doubleComplex' },
      ZEXP: { takes: 'doubleComplex' },
      EXPF: GENERIC,
    },
    real: (x: number) => Math.exp(x),
    complex: EXPONENTIAL,
  },
  {
    summary: 'The natural logarithm.',
    names: {
      LOG: GENERIC,
      ALOG: GENERIC,
      DLOG: { takes: 'double' },
      CLOG: { takes: 'complex' },
      CDLOG: { takes: 'doubleComplex' },
      ZLOG: { takes: 'doubleComplex' },
      LOGF: GENERIC,
    },
    real: (x: number) => Math.log(x),
    complex: LOGARITHM,
    outside: NOT_POSITIVE,
  },
  {
    summary: 'The common logarithm.',
    names: { LOG10: GENERIC, ALOG10: GENERIC, DLOG10: { takes: 'double' }, LOG10F: GENERIC },
    real: (x: number) => Math.log10(x),
    outside: NOT_POSITIVE,
  },
  {
    summary: 'The sine of an angle in radians.',
    names: {
      SIN: GENERIC,
      DSIN: { takes: 'double' },
      CSIN: { takes: 'complex' },
      CDSIN: { takes: 'doubleComplex' },
      ZSIN: { takes: 'doubleComplex' },
      SINF: GENERIC,
    },
    real: (x: number) => Math.sin(x),
    complex: SINE,
  },
  {
    summary: 'The cosine of an angle in radians.',
    names: {
      COS: GENERIC,
      DCOS: { takes: 'double' },
      CCOS: { takes: 'complex' },
      CDCOS: { takes: 'doubleComplex' },
      ZCOS: { takes: 'doubleComplex' },
      COSF: GENERIC,
    },
    real: (x: number) => Math.cos(x),
    complex: COSINE,
  },
  {
    summary: 'The tangent of an angle in radians.',
    names: { TAN: GENERIC, DTAN: { takes: 'double' }, TANF: GENERIC },
    real: (x: number) => Math.tan(x),
  },
  {
    summary: 'The cotangent of an angle in radians.',
    names: { COTAN: GENERIC, DCOTAN: { takes: 'double' } },
    real: (x: number) => 1 / Math.tan(x),
  },
  {
    summary: 'The arcsine, in radians.',
    names: { ASIN: GENERIC, DASIN: { takes: 'double' }, ARSIN: GENERIC, DARSIN: { takes: 'double' }, ASINF: GENERIC },
    real: (x: number) => Math.asin(x),
    outside: BEYOND_ONE,
  },
  {
    summary: 'The arccosine, in radians.',
    names: { ACOS: GENERIC, DACOS: { takes: 'double' }, ARCOS: GENERIC, DARCOS: { takes: 'double' }, ACOSF: GENERIC },
    real: (x: number) => Math.acos(x),
    outside: BEYOND_ONE,
  },
  {
    summary: 'The arctangent, in radians.',
    names: { ATAN: GENERIC, DATAN: { takes: 'double' }, ATANF: GENERIC },
    real: (x: number) => Math.atan(x),
  },
  {
    summary: 'The angle of the point (X, Y), in radians. Y comes first.',
    names: { ATAN2: GENERIC, DATAN2: { takes: 'double' }, ATAN2F: GENERIC },
    arity: 2,
    real: (y: number, x: number) => Math.atan2(y + 0, x + 0),
  },
  {
    summary: 'The sine of an angle in degrees.',
    names: { SIND: GENERIC },
    real: (x: number) => Math.sin((x * Math.PI) / 180),
  },
  {
    summary: 'The cosine of an angle in degrees.',
    names: { COSD: GENERIC },
    real: (x: number) => Math.cos((x * Math.PI) / 180),
  },
  {
    summary: 'The tangent of an angle in degrees.',
    names: { TAND: GENERIC },
    real: (x: number) => Math.tan((x * Math.PI) / 180),
  },
  {
    summary: 'The arcsine, in degrees.',
    names: { ASIND: GENERIC },
    real: (x: number) => (Math.asin(x) * 180) / Math.PI,
    outside: BEYOND_ONE,
  },
  {
    summary: 'The arccosine, in degrees.',
    names: { ACOSD: GENERIC },
    real: (x: number) => (Math.acos(x) * 180) / Math.PI,
    outside: BEYOND_ONE,
  },
  {
    summary: 'The arctangent, in degrees.',
    names: { ATAND: GENERIC },
    real: (x: number) => (Math.atan(x) * 180) / Math.PI,
  },
  {
    summary: 'The angle of the point (X, Y), in degrees. Y comes first.',
    names: { ATAN2D: GENERIC },
    arity: 2,
    real: (y: number, x: number) => (Math.atan2(y + 0, x + 0) * 180) / Math.PI,
  },
  {
    summary: 'The cube root.',
    names: { CBRT: GENERIC, DCBRT: { takes: 'double' } },
    real: (x: number) => Math.cbrt(x),
  },
  {
    summary: 'The hyperbolic sine.',
    names: { SINH: GENERIC, DSINH: { takes: 'double' } },
    real: (x: number) => Math.sinh(x),
  },
  {
    summary: 'The hyperbolic cosine.',
    names: { COSH: GENERIC, DCOSH: { takes: 'double' } },
    real: (x: number) => Math.cosh(x),
  },
  {
    summary: 'The hyperbolic tangent.',
    names: { TANH: GENERIC, DTANH: { takes: 'double' }, TANHF: GENERIC },
    real: (x: number) => Math.tanh(x),
  },
  {
    summary: 'The error function.',
    names: { ERF: GENERIC, DERF: { takes: 'double' } },
    real: erf,
  },
  {
    summary: 'One minus the error function.',
    names: { ERFC: GENERIC, DERFC: { takes: 'double' } },
    real: erfc,
  },
  {
    summary: 'The gamma function.',
    names: { GAMMA: GENERIC, DGAMMA: { takes: 'double' } },
    real: gamma,
  },
  {
    summary: 'The natural logarithm of the gamma function.',
    names: { ALGAMA: GENERIC, DLGAMA: { takes: 'double' }, LGAMMA: GENERIC },
    real: logGamma,
  },
];

const asciiCharacter = (code: number): string => String.fromCharCode(code < 0 ? code & 255 : code);
const asciiCode = (text: string): number => text.charCodeAt(0) || 0;

/** CHARACTER data is in ASCII, except on a machine whose bytes are not. */
function codeFunctions(code?: CharacterCode): Intrinsic[] {
  const characters = code === EBCDIC ? code.characters : undefined;
  return [
    {
      summary: 'The character that has a code.',
      names: { CHAR: { takes: 'integer', gives: 'character' } },
      integer: characters ? (number: number) => characters[number & 255] : asciiCharacter,
    },
    {
      summary: 'The code of the first character.',
      names: { ICHAR: { takes: 'character', gives: 'integer' } },
      character: characters ? (text: string) => Math.max(0, characters.indexOf(text.charAt(0))) : asciiCode,
    },
  ];
}

const TEXTUAL: readonly Intrinsic[] = [
  {
    summary: 'The character that has a code in ASCII.',
    names: { ACHAR: { takes: 'integer', gives: 'character' } },
    integer: asciiCharacter,
  },
  {
    summary: 'The code in ASCII of the first character.',
    names: { IACHAR: { takes: 'character', gives: 'integer' } },
    character: asciiCode,
  },
  {
    summary: 'The length of some text.',
    names: { LEN: { takes: 'character', gives: 'integer' } },
    character: (text: string) => text.length,
  },
  {
    summary: 'The length of some text without its trailing blanks.',
    names: { LEN_TRIM: { takes: 'character', gives: 'integer' }, LNBLNK: { takes: 'character', gives: 'integer' } },
    character: (text: string) => text.trimEnd().length,
  },
  {
    summary: 'Where the second text first occurs in the first, or zero.',
    names: { INDEX: { takes: 'character', gives: 'integer' } },
    arity: 2,
    character: (text: string, part: string) => text.indexOf(part) + 1,
  },
  {
    summary: 'Whether the first text sorts with or after the second.',
    names: { LGE: { takes: 'character', gives: 'logical' } },
    arity: 2,
    character: (a: string, b: string) => compareText(a, b) >= 0,
  },
  {
    summary: 'Whether the first text sorts after the second.',
    names: { LGT: { takes: 'character', gives: 'logical' } },
    arity: 2,
    character: (a: string, b: string) => compareText(a, b) > 0,
  },
  {
    summary: 'Whether the first text sorts with or before the second.',
    names: { LLE: { takes: 'character', gives: 'logical' } },
    arity: 2,
    character: (a: string, b: string) => compareText(a, b) <= 0,
  },
  {
    summary: 'Whether the first text sorts before the second.',
    names: { LLT: { takes: 'character', gives: 'logical' } },
    arity: 2,
    character: (a: string, b: string) => compareText(a, b) < 0,
  },
];

function wordFunctions({ and, or, xor, not, shift, shiftRight, remainder, coding }: Integers): Intrinsic[] {
  const { bits } = coding;
  const lowBits = (count: number): number => not(shift(not(0), count));
  const rotated = (x: number, count: number, size: number): number => {
    const [field, places] = [and(x, lowBits(size)), ((count % size) + size) % size || 0];
    return or(xor(x, field), and(or(shift(field, places), shift(field, places - size)), lowBits(size)));
  };
  const cdcShift: Binary = (x, count) => (count < 0 ? shiftRight(x, -count) : rotated(x, count, bits));
  return [
    {
      summary: 'The remainder of a division, which has the sign of the first argument.',
      names: {
        MOD: GENERIC,
        AMOD: { takes: 'real' },
        DMOD: { takes: 'double' },
        MODF: { takes: 'real' },
        XMODF: { takes: 'integer' },
      },
      arity: 2,
      integer: remainder,
      real: (a: number, b: number) => (a % b) + 0,
      divides: true,
    },
    {
      summary: 'On the CDC, turns a word round to the left, or shifts it right with its sign. Elsewhere it is ISHFT.',
      names: { SHIFT: { takes: 'integer' } },
      arity: 2,
      integer: bits > WIDEST_EXACT ? cdcShift : shift,
    },
    {
      summary: 'Turns the low bits of a word round to the left, or to the right for a negative count.',
      names: { ISHFTC: { takes: 'integer' } },
      arity: 3,
      integer: rotated,
    },
    {
      summary: 'A word with so many bits set, from the left.',
      names: { MASK: { takes: 'integer' } },
      integer: (count: number) => shift(not(0), bits - count),
    },
    {
      summary: "UNIVAC's field of a word, given by its first bit from the left, its width and the word.",
      names: { FLD: { takes: 'integer' } },
      arity: 3,
      integer: (first: number, count: number, x: number) => shift(shift(x, first), count - bits),
    },
    {
      summary: 'The bits that are set in every argument.',
      names: { IAND: { takes: 'integer' }, AND: { takes: 'integer' } },
      arity: 'many',
      integer: and,
    },
    {
      summary: 'The bits that are set in any argument.',
      names: { IOR: { takes: 'integer' }, OR: { takes: 'integer' } },
      arity: 'many',
      integer: or,
    },
    {
      summary: 'The bits that are set in an odd number of the arguments.',
      names: { IEOR: { takes: 'integer' }, XOR: { takes: 'integer' } },
      arity: 'many',
      integer: xor,
    },
    {
      summary: 'A word with every bit inverted.',
      names: { NOT: { takes: 'integer' }, COMPL: { takes: 'integer' } },
      integer: not,
    },
    {
      summary: 'Shifts a word left, or right for a negative count, bringing in zeros.',
      names: { ISHFT: { takes: 'integer' }, LSHIFT: { takes: 'integer' } },
      arity: 2,
      integer: shift,
    },
    {
      summary: 'Shifts a word right, keeping its sign.',
      names: { RSHIFT: { takes: 'integer' } },
      arity: 2,
      integer: shiftRight,
    },
    {
      summary: 'A word with one bit set. The lowest bit is bit 0.',
      names: { IBSET: { takes: 'integer' } },
      arity: 2,
      integer: (x: number, bit: number) => or(x, shift(1, bit)),
    },
    {
      summary: 'A word with one bit cleared.',
      names: { IBCLR: { takes: 'integer' } },
      arity: 2,
      integer: (x: number, bit: number) => and(x, not(shift(1, bit))),
    },
    {
      summary: 'A field of a word, given by its lowest bit and its width.',
      names: { IBITS: { takes: 'integer' } },
      arity: 3,
      integer: (x: number, bit: number, count: number) => and(shift(x, -bit), lowBits(count)),
    },
    {
      summary: 'Whether one bit of a word is set.',
      names: { BTEST: { takes: 'integer', gives: 'logical' } },
      arity: 2,
      integer: (x: number, bit: number) => and(x, shift(1, bit)) !== 0,
    },
  ];
}

/** An intrinsic as one of its names gives it. */
export type NamedIntrinsic = Intrinsic & IntrinsicTypes;

export function intrinsicsWith(integers: Integers, code?: CharacterCode): ReadonlyMap<string, NamedIntrinsic> {
  const table = new Map<string, NamedIntrinsic>();
  for (const intrinsic of [...NUMERIC, ...TEXTUAL, ...codeFunctions(code), ...wordFunctions(integers)]) {
    for (const name of Object.keys(intrinsic.names)) table.set(name, { ...intrinsic, ...intrinsic.names[name] });
  }
  return table;
}
