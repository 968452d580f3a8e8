// CDC's BUFFER IN and BUFFER OUT, which move one record to or from a stretch of storage. On the machine the program
// went on meanwhile, and asked UNIT when it had finished. Here it has always finished.
import { Fault } from '../../common/diagnostic.js';
import type { ItemKind } from '../../resolver/services.js';
import { END_OF_FILE, IoFault } from './records.js';
import type { TransferContext } from './transfer.js';
import { unformattedRead, unformattedWrite } from './unformatted.js';

export interface BufferRequest {
  readonly isRead: boolean;
  readonly isText: boolean;
  readonly kind: ItemKind;
  readonly first: number;
  readonly end: number;
}

export interface BufferState {
  /** As UNIT gives it. */
  readonly status: number;
  /** The words that were moved. */
  readonly length: number;
}

const [READY, ENDED] = [-1, 0];
export const UNUSED_BUFFER: BufferState = { status: READY, length: 0 };

export function moveBuffer(context: TransferContext, request: BufferRequest): BufferState {
  if (request.end <= request.first) throw new Fault('the last word of this BUFFER statement comes before its first');
  try {
    return { status: READY, length: (request.isText ? moveText : moveWords)(context, request) };
  } catch (error) {
    if (error instanceof IoFault && error.status === END_OF_FILE) return { status: ENDED, length: 0 };
    throw error;
  }
}

function moveText({ store, records }: TransferContext, { isRead, first, end }: BufferRequest): number {
  const text = store.packedText(first, end);
  const moved = isRead ? records.readText().text.slice(0, text.length) : text.read(text.length);
  if (isRead) text.write(moved);
  else records.writeText(moved);
  return Math.ceil(moved.length / store.hollerith.perWord);
}

/** A record that is longer than the storage is cut short, and one that is shorter leaves the rest as it was. */
function moveWords(context: TransferContext, { isRead, kind, first, end }: BufferRequest): number {
  const word: ItemKind = { type: kind.type === 'integer' ? 'integer' : 'real' };
  const size = context.store.sizeOf(word);
  const reader = isRead ? unformattedRead(context) : undefined;
  const transfer = reader ?? unformattedWrite(context);
  let count = 0;
  for (; first + count * size < end && !reader?.isEmpty(); count++) transfer.move(word, first + count * size, size);
  transfer.finish();
  return count;
}
