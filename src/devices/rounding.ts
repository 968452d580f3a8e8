/** Rounds to some decimal places, giving a number that prints without trailing zeros. */
export function rounder(decimals: number): (value: number) => number {
  const factor = 10 ** decimals;
  return (value) => Math.round(value * factor) / factor;
}
