import { compareText, larger, smaller } from './arithmetic.js';
import { COSINE, EXPONENTIAL, LOGARITHM, modulus, SINE, SQUARE_ROOT, type ComplexFunction } from './complex.js';
import { remainder, type Integers } from './integers.js';
import type { Binary, Operation, Unary } from './operation.js';
import { erf, erfc, gamma, logGamma } from './special-functions.js';

/** One function, under all its names. */
interface Intrinsic {
  /**
   * Each is NAME, NAME:A or NAME:AR. A is the type that the arguments are converted to, and R the type of the result:
   * I, R, D, C, Z (double complex), L, H (character), or * for the arguments' own. A name alone is generic.
   */
  readonly names: string;
  /** How many arguments it takes: 1 unless given. With `many`, they are combined two at a time. */
  readonly takes?: number | 'many';
  readonly integer?: Operation;
  readonly real?: Operation;
  /** A single function of the two parts gives a result that is not complex. */
  readonly complex?: ComplexFunction | Binary;
  readonly character?: Operation;
  /** Set if a second argument may give the imaginary part of the result. */
  readonly joinsParts?: boolean;
  /** Set if a whole second argument of zero is a division by zero. */
  readonly divides?: boolean;
  /** The real arguments for which it has no value, which earn a warning. */
  readonly outside?: readonly [test: (x: number) => boolean, description: string];
}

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
  { names: 'INT:*I IFIX:*I HFIX:*I IDINT:*I XINTF:*I XFIXF:*I', integer: same, real: same, complex: same },
  { names: 'REAL:*R FLOAT:*R SNGL:*R FLOATF:*R DREAL:*D DFLOAT:*D DBLE:*D', real: same, complex: same },
  { names: 'CMPLX:*C DCMPLX:*Z', real: same, complex: UNCHANGED, joinsParts: true },
  { names: 'AIMAG IMAG DIMAG:Z', complex: (_, y) => y },
  { names: 'CONJG DCONJG:Z', complex: [same, (_, y) => -y] },
  { names: 'AINT DINT:D INTF:R', real: (x: number) => Math.trunc(x) + 0 },
  { names: 'ANINT DNINT:D NINT:*I IDNINT:DI', real: nearest },
  {
    names: 'ABS IABS:I DABS:D CABS:C CDABS:Z ZABS:Z ABSF:R XABSF:I',
    integer: magnitude,
    real: magnitude,
    complex: modulus,
  },
  {
    names: 'MOD AMOD:R DMOD:D MODF:R XMODF:I',
    takes: 2,
    integer: remainder,
    real: (a: number, b: number) => (a % b) + 0,
    divides: true,
  },
  { names: 'SIGN ISIGN:I DSIGN:D SIGNF:R XSIGNF:I', takes: 2, integer: withSign, real: withSign },
  { names: 'DIM IDIM:I DDIM:D DIMF:R XDIMF:I', takes: 2, integer: excess, real: excess },
  { names: 'DPROD:D', takes: 2, real: (a: number, b: number) => a * b },
  {
    names: 'MAX MAX0:I AMAX1 DMAX1:D AMAX0:IR MAX1:RI MAX0F:IR MAX1F:R XMAX0F:I XMAX1F:RI',
    takes: 'many',
    integer: larger,
    real: larger,
  },
  {
    names: 'MIN MIN0:I AMIN1 DMIN1:D AMIN0:IR MIN1:RI MIN0F:IR MIN1F:R XMIN0F:I XMIN1F:RI',
    takes: 'many',
    integer: smaller,
    real: smaller,
  },
  {
    names: 'SQRT DSQRT:D CSQRT:C CDSQRT:Z ZSQRT:Z SQRTF',
    real: (x: number) => Math.sqrt(x),
    complex: SQUARE_ROOT,
    outside: NEGATIVE,
  },
  { names: 'EXP DEXP:D CEXP:C CDEXP:Z ZEXP:Z EXPF', real: (x: number) => Math.exp(x), complex: EXPONENTIAL },
  {
    names: 'LOG ALOG DLOG:D CLOG:C CDLOG:Z ZLOG:Z LOGF',
    real: (x: number) => Math.log(x),
    complex: LOGARITHM,
    outside: NOT_POSITIVE,
  },
  { names: 'LOG10 ALOG10 DLOG10:D LOG10F', real: (x: number) => Math.log10(x), outside: NOT_POSITIVE },
  { names: 'SIN DSIN:D CSIN:C CDSIN:Z ZSIN:Z SINF', real: (x: number) => Math.sin(x), complex: SINE },
  { names: 'COS DCOS:D CCOS:C CDCOS:Z ZCOS:Z COSF', real: (x: number) => Math.cos(x), complex: COSINE },
  { names: 'TAN DTAN:D TANF', real: (x: number) => Math.tan(x) },
  { names: 'COTAN DCOTAN:D', real: (x: number) => 1 / Math.tan(x) },
  { names: 'ASIN DASIN:D ARSIN DARSIN:D ASINF', real: (x: number) => Math.asin(x), outside: BEYOND_ONE },
  { names: 'ACOS DACOS:D ARCOS DARCOS:D ACOSF', real: (x: number) => Math.acos(x), outside: BEYOND_ONE },
  { names: 'ATAN DATAN:D ATANF', real: (x: number) => Math.atan(x) },
  { names: 'ATAN2 DATAN2:D ATAN2F', takes: 2, real: (y: number, x: number) => Math.atan2(y + 0, x + 0) },
  { names: 'SIND', real: (x: number) => Math.sin((x * Math.PI) / 180) },
  { names: 'COSD', real: (x: number) => Math.cos((x * Math.PI) / 180) },
  { names: 'TAND', real: (x: number) => Math.tan((x * Math.PI) / 180) },
  { names: 'ASIND', real: (x: number) => (Math.asin(x) * 180) / Math.PI, outside: BEYOND_ONE },
  { names: 'ACOSD', real: (x: number) => (Math.acos(x) * 180) / Math.PI, outside: BEYOND_ONE },
  { names: 'ATAND', real: (x: number) => (Math.atan(x) * 180) / Math.PI },
  { names: 'ATAN2D', takes: 2, real: (y: number, x: number) => (Math.atan2(y + 0, x + 0) * 180) / Math.PI },
  { names: 'CBRT DCBRT:D', real: (x: number) => Math.cbrt(x) },
  { names: 'SINH DSINH:D', real: (x: number) => Math.sinh(x) },
  { names: 'COSH DCOSH:D', real: (x: number) => Math.cosh(x) },
  { names: 'TANH DTANH:D TANHF', real: (x: number) => Math.tanh(x) },
  { names: 'ERF DERF:D', real: erf },
  { names: 'ERFC DERFC:D', real: erfc },
  { names: 'GAMMA DGAMMA:D', real: gamma },
  { names: 'ALGAMA DLGAMA:D LGAMMA', real: logGamma },
];

const TEXTUAL: readonly Intrinsic[] = [
  { names: 'CHAR:IH ACHAR:IH', integer: (code: number) => String.fromCharCode(code) },
  { names: 'ICHAR:HI IACHAR:HI', character: (text: string) => text.charCodeAt(0) || 0 },
  { names: 'LEN:HI', character: (text: string) => text.length },
  { names: 'LEN_TRIM:HI LNBLNK:HI', character: (text: string) => text.trimEnd().length },
  { names: 'INDEX:HI', takes: 2, character: (text: string, part: string) => text.indexOf(part) + 1 },
  { names: 'LGE:HL', takes: 2, character: (a: string, b: string) => compareText(a, b) >= 0 },
  { names: 'LGT:HL', takes: 2, character: (a: string, b: string) => compareText(a, b) > 0 },
  { names: 'LLE:HL', takes: 2, character: (a: string, b: string) => compareText(a, b) <= 0 },
  { names: 'LLT:HL', takes: 2, character: (a: string, b: string) => compareText(a, b) < 0 },
];

function bitFunctions({ and, or, xor, not, shift }: Integers): Intrinsic[] {
  return [
    { names: 'IAND:I AND:I', takes: 'many', integer: and },
    { names: 'IOR:I OR:I', takes: 'many', integer: or },
    { names: 'IEOR:I XOR:I', takes: 'many', integer: xor },
    { names: 'NOT:I COMPL:I', integer: not },
    { names: 'ISHFT:I SHIFT:I LSHIFT:I', takes: 2, integer: shift },
    { names: 'RSHIFT:I', takes: 2, integer: (x: number, count: number) => Math.floor(x / 2 ** count) || 0 },
    { names: 'IBSET:I', takes: 2, integer: (x: number, bit: number) => or(x, shift(1, bit)) },
    { names: 'IBCLR:I', takes: 2, integer: (x: number, bit: number) => and(x, not(shift(1, bit))) },
    {
      names: 'IBITS:I',
      takes: 3,
      integer: (x: number, bit: number, count: number) => and(shift(x, -bit), not(shift(-1, count))),
    },
    { names: 'BTEST:IL', takes: 2, integer: (x: number, bit: number) => and(x, shift(1, bit)) !== 0 },
  ];
}

/** An intrinsic as one of its names gives it. */
export interface NamedIntrinsic extends Intrinsic {
  readonly argumentLetter: string;
  readonly resultLetter: string;
}

export function intrinsicsWith(integers: Integers): ReadonlyMap<string, NamedIntrinsic> {
  const table = new Map<string, NamedIntrinsic>();
  for (const intrinsic of [...NUMERIC, ...TEXTUAL, ...bitFunctions(integers)]) {
    for (const entry of intrinsic.names.split(' ')) {
      const [name, letters = '*'] = entry.split(':');
      table.set(name, { ...intrinsic, argumentLetter: letters[0], resultLetter: letters[1] ?? '*' });
    }
  }
  return table;
}
