// Series and recurrences, each good to about 14 digits. They are too short to be worth a dependency's start-up time.

const ROOT_PI = Math.sqrt(Math.PI);
/** Below this the series for erf converges quickly, and above it the continued fraction for erfc. */
const SERIES_LIMIT = 1.5;
const FRACTION_TERMS = 200;

export function erf(x: number): number {
  if (!(Math.abs(x) < SERIES_LIMIT)) return Math.sign(x) * (1 - erfc(Math.abs(x)));
  let sum = 0;
  for (let term = x, odd = 3; sum + term !== sum; term *= (2 * x * x) / odd, odd += 2) sum += term;
  return (2 / ROOT_PI) * Math.exp(-x * x) * sum;
}

export function erfc(x: number): number {
  if (x <= -SERIES_LIMIT) return 2 - erfc(-x);
  if (x < SERIES_LIMIT) return 1 - erf(x);
  let fraction = x;
  for (let term = FRACTION_TERMS; term > 0; term--) fraction = x + term / 2 / fraction;
  return Math.exp(-x * x) / (ROOT_PI * fraction);
}

/** Stirling's series holds from here up. Its coefficients are B(2k) / (2k (2k - 1)). */
const STIRLING_START = 12;
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156];
const GAMMA_OVERFLOWS = 172;

function stirling(x: number): number {
  const tail = STIRLING.reduceRight((sum, coefficient) => coefficient + sum / (x * x), 0) / x;
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + tail;
}

export function gamma(x: number): number {
  if (x <= 0) return Number.isInteger(x) ? NaN : Math.PI / (Math.sin(Math.PI * x) * gamma(1 - x));
  if (x >= GAMMA_OVERFLOWS) return Infinity;
  if (Number.isInteger(x)) return x <= 2 ? 1 : (x - 1) * gamma(x - 1);
  return x < STIRLING_START ? gamma(x + 1) / x : Math.exp(stirling(x));
}

export function logGamma(x: number): number {
  return x < STIRLING_START ? Math.log(Math.abs(gamma(x))) : stirling(x);
}
