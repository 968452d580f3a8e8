// Unformatted records.
//
// A record is words or bytes, and so is the store. When the two are alike, storage is copied as it is, and a record may
// be read into other types than it was written from. When they are not, each item is converted by its own type. That
// happens for a binary file on any machine but Unix, and for our own files, which hold words so that any machine can
// read them.
import { counted } from '../../common/diagnostic.js';
import { enforce } from '../../common/limits.js';
import { ByteCoding, viewOf, type SizedType } from '../../machine/byte-coding.js';
import { ieee } from '../../machine/floating-point.js';
import { MACHINES, UNIX, type ByteMachine } from '../../machine/machine.js';
import { isComplex, wordsIn } from '../../resolver/types.js';
import type { Store } from '../store/store.js';
import { BYTE_LAYOUTS, FILE_ERROR, IoFault, type ByteLayout, type DataRecord } from './records.js';
import { partOf, type ActiveTransfer, type TransferContext } from './transfer.js';

function layoutOf({ coding }: Store): ByteLayout | undefined {
  return BYTE_LAYOUTS.find((layout) => layout === coding?.machine.name);
}

const CODINGS: Readonly<Record<ByteLayout, ByteCoding>> = {
  unix: new ByteCoding(UNIX),
  'big-endian': new ByteCoding({ ...UNIX, isLittleEndian: false, floats: ieee(false) }),
  vax: new ByteCoding(MACHINES.vax as ByteMachine),
  ibm360: new ByteCoding(MACHINES.ibm360 as ByteMachine),
  ibm1130: new ByteCoding(MACHINES.ibm1130 as ByteMachine),
};

type Move = ActiveTransfer['move'];

/** Moves each part of a complex item in turn. */
function byParts(move: (part: SizedType, address: number, size: number) => void): Move {
  return (kind, address, size) => {
    if (!isComplex(kind.type)) return move(kind, address, size);
    for (const offset of [0, size / 2]) move(partOf(kind), address + offset, size / 2);
  };
}

/** Every machine's .TRUE. is 1 in a file. A LOGICAL that holds some other number keeps it. */
function filed({ machine }: Store, { type }: SizedType, value: number | bigint): number | bigint {
  return type === 'logical' && value === machine.trueWord ? 1 : value;
}

function unfiled({ machine }: Store, { type }: SizedType, value: number | bigint): number | bigint {
  return type === 'logical' && value === 1 ? machine.trueWord : value;
}

/** A word of a file is text if it is too large for its item, or is a whole word that can all be printed. */
function textInWord({ hollerith, machine }: Store, { type, length }: SizedType, word: number): string | undefined {
  const isWhole = Number.isInteger(word) && Math.abs(word) < 2 ** (machine.wordBits - 1);
  if (!isWhole || Math.abs(word) <= 2 ** (length ? 8 * length : 24) || (type === 'integer' && !length))
    return undefined;
  const text = hollerith.unpack([word], hollerith.perWord);
  return /^[ -~]+$/.test(text) ? text : undefined;
}

/** Takes items from a record, and counts what it has taken. */
class RecordReader {
  private position = 0;
  readonly move: Move;
  /** The record's length, in words or bytes. */
  private readonly length: number;
  private readonly unit: 'word' | 'byte';

  constructor(
    private readonly store: Store,
    { words = new Float64Array(), bytes, layout = 'unix' }: DataRecord,
    private readonly hint?: string,
  ) {
    const isInBytes = bytes !== undefined && (store.coding !== undefined || words.length === 0);
    [this.length, this.unit] = isInBytes ? [bytes.length, 'byte'] : [words.length, 'word'];
    if (!isInBytes) this.move = byParts(store.coding ? this.wordsToBytes(words) : this.wordsToWords(words));
    else if (layout === layoutOf(store)) this.move = this.bytesToBytes(bytes);
    else this.move = byParts(this.converting(bytes, CODINGS[layout]));
  }

  get isEmpty(): boolean {
    return this.position >= this.length;
  }

  private take(count: number): number {
    if (this.position + count > this.length)
      throw new IoFault(
        FILE_ERROR,
        `this READ asks for more than the ${counted(this.length, this.unit)} of its record`,
        this.hint,
      );
    return (this.position += count) - count;
  }

  private takeText(words: Float64Array, address: number, size: number): void {
    const first = this.take(size);
    this.store.writeText(
      address,
      size,
      Array.from(words.subarray(first, first + size), (code) => String.fromCharCode(code)).join(''),
    );
  }

  private wordsToWords(words: Float64Array): Move {
    const { store } = this;
    return (sized, address, size) => {
      if (sized.type === 'character') return this.takeText(words, address, size);
      const first = this.take(size);
      store.words[address] = unfiled(store, sized, words[first]) as number;
      if (size === 2) store.words[address + 1] = words[first + 1];
    };
  }

  private wordsToBytes(words: Float64Array): Move {
    const { store } = this;
    return (sized, address, size) => {
      if (sized.type === 'character') return this.takeText(words, address, size);
      const first = this.take(wordsIn(sized.type));
      const isText = sized.type === 'double' && words[first + 1] !== 0;
      const text = isText
        ? store.hollerith.unpack(words.subarray(first), size)
        : sized.type === 'double'
          ? undefined
          : textInWord(store, sized, words[first]);
      if (text === undefined) store.setNumber(sized, address, unfiled(store, sized, words[first]));
      else store.setText(sized, address, text);
    };
  }

  private bytesToBytes(bytes: Uint8Array): Move {
    const { view } = this.store;
    return (_, address, size) => {
      const first = this.take(size);
      for (let offset = 0; offset < size; offset++) view.setUint8(address + offset, bytes[first + offset]);
    };
  }

  private converting(bytes: Uint8Array, coding: ByteCoding): Move {
    const { store } = this;
    const view = viewOf(bytes);
    return (sized, address, size) => {
      if (sized.type !== 'character') {
        const value = coding.read(view, this.take(coding.sizeOf(sized)), sized);
        return store.setNumber(sized, address, unfiled(store, sized, value));
      }
      const first = this.take(size);
      const characters = Array.from(
        bytes.subarray(first, first + size),
        (code) => coding.machine.code.characters[code],
      );
      store.writeText(address, size, characters.join(''));
    };
  }
}

export function unformattedRead({
  records,
  store,
}: TransferContext): ActiveTransfer & { readonly isEmpty: () => boolean } {
  const mayCountWords = records.width < Infinity && records.destination === 'unix' && store.machine.name !== 'vax';
  const reader = new RecordReader(
    store,
    records.readData(),
    mayCountWords ? 'if RECL counts words, use --machine vax' : undefined,
  );
  return { move: reader.move, finish: () => undefined, isEmpty: () => reader.isEmpty };
}

/** A record while it is being written. It lies outside the JavaScript heap, however long it grows. */
class Growing {
  view: DataView;
  length = 0;

  constructor(
    private readonly context: TransferContext,
    private readonly bytesAWord: number,
  ) {
    this.view = context.spareBuffers.pop() ?? new DataView(new ArrayBuffer(64));
  }

  release(): void {
    this.context.spareBuffers.push(this.view);
  }

  /** Gives the offset of some fresh bytes. */
  extend(size: number): number {
    this.length += size;
    if (this.length > this.view.byteLength) {
      enforce(this.context.environment.limits, 'tape', this.length / this.bytesAWord);
      const grown = new Uint8Array(Math.ceil((1.5 * this.length) / 8) * 8);
      grown.set(new Uint8Array(this.view.buffer));
      this.view = viewOf(grown);
    }
    return this.length - size;
  }
}

const IS_HOST_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

class WordWriter {
  /** False once an item has held bits that its word would not give back. */
  isFaithful = true;
  readonly buffer: Growing;
  private readonly store: Store;

  constructor(context: TransferContext) {
    this.store = context.store;
    this.buffer = new Growing(context, 8);
  }

  get words(): Float64Array {
    return new Float64Array(this.buffer.view.buffer, 0, this.buffer.length / 8);
  }

  readonly move = byParts((sized, address, size) => {
    const { store } = this;
    if (sized.type === 'character') {
      const text = store.readText(address, size);
      for (let index = 0; index < size; index++) this.add(text.charCodeAt(index));
      return;
    }
    const value = Number(store.coding ? store.numberAt(sized, address) : store.words[address]);
    this.add(filed(store, sized, value) as number);
    if (sized.type === 'double') this.add(store.coding ? 0 : store.words[address + 1]);
    if (store.coding) this.isFaithful &&= this.givesBack(store.coding, sized, address, value);
  });

  private add(word: number): void {
    const offset = this.buffer.extend(8);
    this.buffer.view.setFloat64(offset, word, IS_HOST_LITTLE_ENDIAN);
  }

  private givesBack(coding: ByteCoding, sized: SizedType, address: number, value: number): boolean {
    const { store } = this;
    if (sized.type !== 'double' && textInWord(store, sized, value) !== undefined) return false;
    if (sized.type === 'logical' && value === 1 && store.machine.trueWord !== 1) return false;
    // A number this small is an INTEGER that lies in a REAL's place, and may be read as one.
    if (sized.type === 'real' && value !== 0 && Math.abs(value) < coding.machine.floats.smallest) return false;
    // A NaN that arithmetic made has no other bits that matter, but a small negative INTEGER looks like one too.
    if (Number.isNaN(value)) return sized.type === 'real' && (store.bitsAt(sized, address) & 0x3fffffn) === 0n;
    // The number is tried in the room that the next word will take.
    const trial = this.buffer.extend(8);
    const { view } = this.buffer;
    this.buffer.length = trial;
    coding.write(view, trial, sized, value);
    for (let offset = 0; offset < coding.sizeOf(sized); offset++)
      if (view.getUint8(trial + offset) !== store.view.getUint8(address + offset)) return false;
    return true;
  }
}

function byteWriter(store: Store, layout: ByteLayout, buffer: Growing): Move {
  if (layout === layoutOf(store)) {
    return (_, address, size) => {
      const first = buffer.extend(size);
      for (let offset = 0; offset < size; offset++)
        buffer.view.setUint8(first + offset, store.view.getUint8(address + offset));
    };
  }
  const coding = CODINGS[layout];
  return byParts((sized, address, size) => {
    const first = buffer.extend(sized.type === 'character' ? size : coding.sizeOf(sized));
    if (sized.type === 'character')
      return new Uint8Array(buffer.view.buffer).set(coding.textBytes(store.readText(address, size), size), first);
    const value = filed(store, sized, store.numberAt(sized, address));
    coding.write(buffer.view, first, sized, value);
    if (sized.type === 'integer' && Number(coding.read(buffer.view, first, sized)) !== Number(value))
      throw new IoFault(
        FILE_ERROR,
        `${value} is too large for an INTEGER in a binary file`,
        'if it is text, the deck needs a machine with bytes, such as --machine unix',
      );
  });
}

export function unformattedWrite(context: TransferContext): ActiveTransfer {
  const { records, store } = context;
  const { destination } = records;
  const isBinary = destination !== undefined && destination !== 'records';
  const layout = isBinary ? destination : layoutOf(store);
  const buffer = layout && new Growing(context, 4);
  const moveBytes = layout && buffer && byteWriter(store, layout, buffer);
  const inWords = layout === undefined || destination === 'records' ? new WordWriter(context) : undefined;
  return {
    move: (kind, address, size) => {
      moveBytes?.(kind, address, size);
      inWords?.move(kind, address, size);
    },
    finish: () => {
      const bytes = buffer && new Uint8Array(buffer.view.buffer, 0, buffer.length);
      records.writeData({ words: inWords?.isFaithful ? inWords.words : undefined, bytes, layout });
      buffer?.release();
      inWords?.buffer.release();
    },
  };
}
