import { counted } from '../../common/diagnostic.js';
import { enforce } from '../../common/limits.js';
import { FILE_ERROR, IoFault } from './records.js';
import type { ActiveTransfer, TransferContext } from './transfer.js';

export function unformattedRead({ records, store }: TransferContext): ActiveTransfer {
  const record = records.readWords();
  let position = 0;
  return {
    move: ({ type }, address, size) => {
      if (position + size > record.length)
        throw new IoFault(
          FILE_ERROR,
          `this READ asks for more than the ${counted(record.length, 'word')} of its record`,
        );
      for (let offset = 0; offset < size; offset++) {
        const word = record[position++];
        if (type === 'character') store.writeText(address + offset, 1, String.fromCharCode(word));
        else store.words[address + offset] = word;
      }
    },
    finish: () => undefined,
  };
}

export function unformattedWrite({ records, store, environment }: TransferContext): ActiveTransfer {
  const record: number[] = [];
  return {
    move: ({ type }, address, size) => {
      enforce(environment.limits, 'tape', record.length + size);
      const text = type === 'character' ? store.readText(address, size) : undefined;
      for (let offset = 0; offset < size; offset++)
        record.push(text?.charCodeAt(offset) ?? store.words[address + offset]);
    },
    finish: () => records.writeWords(record),
  };
}
