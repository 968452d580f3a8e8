export const concatenate = (a: string, b: string): string => a + b;

export const decimal = (whole: number): string => `${whole}`;
export const fitted = (text: string, length: number): string => text.slice(0, length).padEnd(length);

/** Negative, zero or positive. The shorter is taken to be filled out with blanks. */
export function compareText(a: string, b: string): number {
  const length = Math.max(a.length, b.length);
  const [first, second] = [a.padEnd(length), b.padEnd(length)];
  return first < second ? -1 : first > second ? 1 : 0;
}
