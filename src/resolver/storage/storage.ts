import type { Place } from '../../common/card.js';
import { enforce, type Limits } from '../../common/limits.js';
import { FIRST_FREE_WORD, type InitialValue } from '../code.js';

/** Storage that a subscript may roam: a COMMON block, a group that EQUIVALENCE joins, or one variable. */
export interface Block {
  /** What to call a COMMON block in a message. Other blocks have none. */
  readonly title?: string;
  readonly isText: boolean;
  size: number;
  /** Given at the first use, when the size is known. */
  address?: number;
}

/** A routine may take its argument for a wider type than it is, and must not harm the next block. */
const SPARE_WORDS = 4;

/** Hands out the words and the characters of the store. */
export class Storage {
  words = FIRST_FREE_WORD;
  characters = 0;
  readonly initialValues: InitialValue[] = [];
  private readonly commons = new Map<string, Block>();

  constructor(private readonly limits: Limits) {}

  /** CHARACTER members of a COMMON block are kept apart from the others. */
  common(title: string, isText: boolean): Block {
    const key = `${isText}${title}`;
    const block = this.commons.get(key) ?? { title, isText, size: 0 };
    this.commons.set(key, block);
    return block;
  }

  addressOf(block: Block, place: Place): number {
    return (block.address ??= block.isText
      ? this.takeCharacters(block.size, place)
      : this.takeBlock(block.size, place));
  }

  takeWord(): number {
    return this.words++;
  }

  takeBlock(size: number, place: Place): number {
    enforce(this.limits, 'storage', this.words + this.characters + size, place);
    this.words += size + SPARE_WORDS;
    return this.words - size - SPARE_WORDS;
  }

  takeCharacters(size: number, place: Place): number {
    enforce(this.limits, 'storage', this.words + this.characters + size, place);
    this.characters += size;
    return this.characters - size;
  }
}
