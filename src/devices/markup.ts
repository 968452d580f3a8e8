/** Text made safe for XML or HTML, in content or in a quoted attribute. What XML forbids becomes U+FFFD. */
export function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Rounds to some decimal places, giving a number that prints without trailing zeros. */
export function rounder(decimals: number): (value: number) => number {
  const factor = 10 ** decimals;
  return (value) => Math.round(value * factor) / factor;
}
