import { Fault } from '../common/diagnostic.js';
import { constantText } from '../common/native.js';
import type { TextServices } from '../resolver/services.js';
import type { CallStack } from './call-stack.js';
import type { Store } from './store.js';

export function textServices(store: Store, stack: CallStack): TextServices {
  return {
    readText: (address, length) => store.readText(address, length),
    writeText: (address, length, text) => store.writeText(address, length, text),
    checkSubstring: (address, first, last, end, name) => {
      if (last < first) return address;
      if (first >= 1 && address + last <= end) return address + Math.trunc(first) - 1;
      throw new Fault(`the substring ${name}(${first}:${last}) is outside the storage of ${name}`);
    },
    holdText: (text) => store.holdText(stack.site, text),
    heldLength: (address) => store.heldLength(address),
    constantText,
    characterText: (address, length) => store.characterText(address, length),
    packedText: (address, end) => store.packedText(address, end),
    unpackText: (address, end) => {
      const unset = store.words.subarray(address, end).indexOf(0);
      const text = store.packedText(address, unset < 0 ? end : address + unset);
      return text.read(text.length);
    },
  };
}
