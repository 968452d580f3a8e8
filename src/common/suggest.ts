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
