import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Choices that a seed fixes, so that a failure can be had again from its number. */
export function randomOf(seed: number) {
  const generator = xoroshiro128plus(seed);
  const between = (least: number, most: number) => uniformInt(generator, least, most);
  return {
    between,
    chance: (odds: number) => between(0, 999_999) < odds * 1e6,
    pick: <Item>(items: readonly Item[]): Item => items[between(0, items.length - 1)],
  };
}

export type Random = ReturnType<typeof randomOf>;
