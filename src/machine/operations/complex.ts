// A complex result is worked out by two functions of the operands' parts, so that no object is made for it.
import type { Binary } from './operation.js';

export type ComplexFunction = readonly [real: Binary, imaginary: Binary];

type OfTwo = (a: number, b: number, c: number, d: number) => number;
export type ComplexOperator = readonly [real: OfTwo, imaginary: OfTwo];

/** Math.hypot is slow, so it is kept for parts whose squares would overflow or vanish. */
export function modulus(x: number, y: number): number {
  const square = x * x + y * y;
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(x, y);
}

/** Smith's method, which does not overflow before the result does. */
export const QUOTIENT: ComplexOperator = [
  (a, b, c, d) =>
    Math.abs(c) < Math.abs(d) ? (a * (c / d) + b) / (c * (c / d) + d) : (b * (d / c) + a) / (d * (d / c) + c),
  (a, b, c, d) =>
    Math.abs(c) < Math.abs(d) ? (b * (c / d) - a) / (c * (c / d) + d) : (b - a * (d / c)) / (d * (d / c) + c),
];

export const EXPONENTIAL: ComplexFunction = [(x, y) => Math.exp(x) * Math.cos(y), (x, y) => Math.exp(x) * Math.sin(y)];
export const LOGARITHM: ComplexFunction = [(x, y) => Math.log(modulus(x, y)), (x, y) => Math.atan2(y + 0, x)];
export const SINE: ComplexFunction = [(x, y) => Math.sin(x) * Math.cosh(y), (x, y) => Math.cos(x) * Math.sinh(y)];
export const COSINE: ComplexFunction = [(x, y) => Math.cos(x) * Math.cosh(y), (x, y) => -Math.sin(x) * Math.sinh(y)];

const largerPartOfRoot: Binary = (x, y) => Math.sqrt((modulus(x, y) + Math.abs(x)) / 2);
const smallerPartOfRoot: Binary = (x, y) => (y === 0 ? 0 : Math.abs(y) / (2 * largerPartOfRoot(x, y)));

export const SQUARE_ROOT: ComplexFunction = [
  (x, y) => (x < 0 ? smallerPartOfRoot(x, y) : largerPartOfRoot(x, y)),
  (x, y) => (y < 0 ? -1 : 1) * (x < 0 ? largerPartOfRoot(x, y) : smallerPartOfRoot(x, y)),
];

function raised(a: number, b: number, c: number, d: number): [number, number] {
  if (d === 0 && Number.isSafeInteger(c)) return raisedToWhole(a, b, c);
  if (a === 0 && b === 0) return [0, 0];
  const [length, angle] = LOGARITHM.map((part) => part(a, b));
  const [x, y] = [c * length - d * angle, d * length + c * angle];
  return [EXPONENTIAL[0](x, y), EXPONENTIAL[1](x, y)];
}

function raisedToWhole(a: number, b: number, exponent: number): [number, number] {
  let [x, y] = [1, 0];
  for (let rest = Math.abs(exponent); rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) [x, y] = [x * a - y * b, x * b + y * a];
    [a, b] = [a * a - b * b, 2 * a * b];
  }
  return exponent < 0 ? [QUOTIENT[0](1, 0, x, y), QUOTIENT[1](1, 0, x, y)] : [x, y];
}

export const POWER: ComplexOperator = [(a, b, c, d) => raised(a, b, c, d)[0], (a, b, c, d) => raised(a, b, c, d)[1]];
