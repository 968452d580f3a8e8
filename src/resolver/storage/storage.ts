import type { Place } from '../../common/card.js';
import { Fault } from '../../common/diagnostic.js';
import { enforce, type Limits } from '../../common/limits.js';
import {
  FIRST_FREE_WORD,
  RESERVED_BYTES,
  type Extent,
  type InitialValue,
  type MovedVariable,
  type Program,
} from '../code.js';

/** Storage that a subscript may roam: a COMMON block, a group that EQUIVALENCE joins, or one variable. */
export interface Block {
  /** What to call a COMMON block in a message. Other blocks have none. */
  readonly title?: string;
  readonly isText: boolean;
  size: number;
  /** Given at the first use, when the size is known. */
  address?: number;
  /** In bytes, what lies in it, so that its text can start blank. */
  readonly members?: (Extent & { readonly isText: boolean })[];
}

/** A routine may take its argument for a wider type than it is, and must not harm the next block. */
export const SPARE_WORDS = 4;

export const SPARE_BYTES = 16;
/** The limit on storage counts words. */
export const BYTES_A_WORD = 4;

/** What a program's static storage counts for against the limit. */
export function wordsOfStorage({ words, characters, bytes = 0 }: Program): number {
  return words + characters + Math.ceil(bytes / BYTES_A_WORD);
}

/** What the store keeps above the variables must have addresses too. */
const MOST_STATIC = 2_000_000_000;

function requireAddresses(end: number, cells: string, place: Place): void {
  if (end > MOST_STATIC)
    throw new Fault(
      `no program can have more than ${MOST_STATIC} ${cells} of storage, whatever the limit`,
      undefined,
      place,
    );
}

/** Hands out the words, the characters and the bytes of the store. */
export class Storage {
  words = FIRST_FREE_WORD;
  characters = 0;
  bytes = FIRST_FREE_WORD * RESERVED_BYTES;
  hasAutomaticArrays = false;
  readonly initialValues: InitialValue[] = [];
  readonly moved: MovedVariable[] = [];
  private readonly commons = new Map<string, Block>();
  private readonly placed: Block[] = [];

  constructor(
    private readonly limits: Limits,
    private readonly isInBytes: boolean,
  ) {}

  /** In words, the CHARACTER members of a COMMON block are kept apart from the others. */
  common(title: string, isText: boolean): Block {
    const key = this.isInBytes ? title : `${isText}${title}`;
    const block = this.commons.get(key) ?? { title, isText, size: 0, members: [] };
    this.commons.set(key, block);
    return block;
  }

  addressOf(block: Block, place: Place): number {
    if (block.address === undefined) this.placed.push(block);
    return (block.address ??= block.isText
      ? this.takeCharacters(block.size, place)
      : this.takeBlock(block.size, place));
  }

  takeWord(): number {
    return this.words++;
  }

  takeBlock(size: number, place: Place): number {
    if (this.isInBytes) return this.takeBytes(size, place);
    enforce(this.limits, 'storage', this.words + this.characters + size, place);
    requireAddresses(this.words + size, 'words', place);
    this.words += size + SPARE_WORDS;
    return this.words - size - SPARE_WORDS;
  }

  takeCharacters(size: number, place: Place): number {
    if (this.isInBytes) return this.takeBytes(size, place);
    enforce(this.limits, 'storage', this.words + this.characters + size, place);
    this.characters += size;
    return this.characters - size;
  }

  commonExtents(): Program['commons'] {
    return [...this.commons.values()].flatMap(({ address: start, size, isText }) =>
      start === undefined ? [] : { start, end: start + size, isText },
    );
  }

  /** Bytes start as zeros, but for CHARACTER variables under which no number lies. */
  blanks(): InitialValue[] {
    return this.placed.flatMap(({ address = 0, members = [] }) => {
      const numbers = members.some(({ isText }) => isText) ? members.filter(({ isText }) => !isText) : [];
      return members
        .filter(({ isText, start, end }) => isText && !numbers.some((other) => other.start < end && other.end > start))
        .map(({ start, end }) => ({ address: address + start, count: end - start, value: ' ' }));
    });
  }

  private takeBytes(size: number, place: Place): number {
    enforce(this.limits, 'storage', this.words + Math.ceil((this.bytes + size) / BYTES_A_WORD), place);
    requireAddresses(this.bytes + size, 'bytes', place);
    const first = this.bytes;
    this.bytes += Math.ceil(size / SPARE_BYTES + 1) * SPARE_BYTES;
    return first;
  }
}
