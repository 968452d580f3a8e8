// The report's Appendix C calls these without defining them, so they must have come from Culham's own library.
import { routine } from '../ghost.js';

/** Below this the integral is good to the last digit, and above it the series. */
const ASYMPTOTIC_FROM = 25;
const NODES = 32;
const TERMS = 24;

/** Bessel's integral. The integrand is periodic, so the midpoint rule converges faster than any power. */
function byIntegral(order: number, x: number): number {
  let total = 0;
  for (let node = 0.5; node < NODES; node++) {
    const angle = (Math.PI * node) / NODES;
    total += order === 0 ? Math.cos(x * Math.sin(angle)) : Math.sin(angle) * Math.sin(x * Math.sin(angle));
  }
  return total / NODES;
}

/** Hankel's expansion. */
function bySeries(order: number, x: number): number {
  const phase = x - (order / 2 + 0.25) * Math.PI;
  let [total, term] = [0, 1];
  for (let index = 0; index < TERMS; index++) {
    total += term * Math.cos(phase + (index * Math.PI) / 2);
    term *= (4 * order ** 2 - (2 * index + 1) ** 2) / (8 * x * (index + 1));
  }
  return Math.sqrt(2 / (Math.PI * x)) * total;
}

function bessel(order: number, x: number): number {
  return Math.abs(x) < ASYMPTOTIC_FROM ? byIntegral(order, x) : Math.sign(x) ** order * bySeries(order, Math.abs(x));
}

export const SITE_FUNCTIONS = [0, 1].map((order) =>
  routine({
    name: `BESSJ${order}`,
    parameters: [['X', 'real']],
    result: 'real',
    section: 'Appendix C',
    summary: `A REAL function: the Bessel function J${order}(X).`,
    isForJob: true,
    body: (_, x) => bessel(order, x),
  }),
);
