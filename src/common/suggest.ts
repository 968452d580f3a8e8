import { distance } from 'fastest-levenshtein';

/** Typists and OCR both confuse these digits with letters. */
function withoutLookalikes(name: string): string {
  return name.replaceAll('0', 'O').replaceAll('1', 'I');
}

/** The candidate that `name` is most likely a slip for, if any is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestCost = name.length < 3 ? 0.5 : name.length < 6 ? 1.5 : 2.5;
  const letters = [...name].sort().join('');
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > 2) continue;
    let cost = distance(withoutLookalikes(name), withoutLookalikes(candidate));
    const isTransposition = cost === 2 && [...candidate].sort().join('') === letters;
    if (isTransposition) cost = 1;
    if (cost < bestCost) [best, bestCost] = [candidate, cost];
  }
  return best;
}

/** Whether two names differ only by O for 0 or I for 1. */
export function areLookalikes(one: string, other: string): boolean {
  return one !== other && withoutLookalikes(one) === withoutLookalikes(other);
}

export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? undefined : `did you mean ${nearest}?`;
}

/** The number that was meant, where letters were typed for the digits that they resemble. */
export function asDigits(text: string): string {
  return text.replaceAll('O', '0').replace(/[Il]/g, '1');
}

/** Characters that a worn print or a reading machine confuses. */
const ALIKE = ['O0QD', 'I1L', 'IT', 'S5', 'B8', 'Z2', 'G6', 'GC', 'MN', 'NH', 'UV', 'VY', 'EF', 'PR', 'T7'];
const KEY_ROWS = ['1234567890', 'QWERTYUIOP', 'ASDFGHJKL', 'ZXCVBNM'];

function substitutionCost(one: string, other: string): number {
  if (ALIKE.some((family) => family.includes(one) && family.includes(other))) return 1;
  return KEY_ROWS.some((row) => row.includes(one + other) || row.includes(other + one)) ? 2 : 3;
}

/**
 * How unlikely it is that one slip turned `meant` into `typed`: 1 for a look-alike or a doubled character, 2 for the
 * next key or a character dropped or swapped, and 3 for any other one character. Otherwise it is Infinity.
 */
export function slipCost(typed: string, meant: string): number {
  const surplus = typed.length - meant.length;
  if (typed === meant || Math.abs(surplus) > 1) return Infinity;
  let at = 0;
  while (typed[at] === meant[at]) at++;
  if (surplus < 0) return typed.slice(at) === meant.slice(at + 1) ? 2 : Infinity;
  if (surplus > 0) return typed.slice(at + 1) !== meant.slice(at) ? Infinity : typed[at] === typed[at - 1] ? 1 : 3;
  if (typed.slice(at + 1) === meant.slice(at + 1)) return substitutionCost(typed[at], meant[at]);
  const isSwapped = typed[at] === meant[at + 1] && typed[at + 1] === meant[at];
  return isSwapped && typed.slice(at + 2) === meant.slice(at + 2) ? 2 : Infinity;
}
