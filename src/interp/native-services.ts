import type { NativeBody, NativeSession } from '../common/native.js';
import { CALLBACK_ARGUMENT, CALLBACK_WORDS, type NativeRoutine } from '../resolver/code.js';
import type { NativeServices } from '../resolver/services.js';
import type { CallStack } from './call-stack.js';
import type { Linkage } from './linkage.js';

export function nativeServices(
  natives: readonly NativeRoutine[],
  sessions: readonly NativeSession[],
  words: Float64Array,
  stack: CallStack,
  linkage: Linkage,
): NativeServices {
  const bodies: NativeBody[] = [];
  return {
    words: (address, end) => words.subarray(address, end),
    callback: (token) => (x) => {
      const { site } = stack;
      // The function may itself call a routine that calls back.
      const outer = words[CALLBACK_ARGUMENT];
      words[CALLBACK_ARGUMENT] = x;
      const value = linkage.call(token, [CALLBACK_ARGUMENT, CALLBACK_ARGUMENT, CALLBACK_ARGUMENT + 1], [false], site);
      words[CALLBACK_ARGUMENT] = outer;
      stack.site = site;
      return value;
    },
    subroutineCallback:
      (token) =>
      (...values) => {
        const { site } = stack;
        const outer = words.slice(CALLBACK_ARGUMENT, CALLBACK_ARGUMENT + CALLBACK_WORDS);
        const parts = values.flatMap((value, index) => {
          const isWords = value instanceof Float64Array;
          const address = isWords ? value.byteOffset / value.BYTES_PER_ELEMENT : CALLBACK_ARGUMENT + 2 * index;
          if (!isWords) words[address] = typeof value === 'number' ? value : value.integer;
          return [address, address, address + (isWords ? value.length : 1)];
        });
        linkage.call(
          token,
          parts,
          values.map(() => false),
          site,
        );
        const results = values.map((_, index) => words[parts[3 * index]]);
        words.set(outer, CALLBACK_ARGUMENT);
        stack.site = site;
        return results;
      },
    native: (routine, ...values) => {
      const { library, signature } = natives[routine];
      return (bodies[routine] ??= sessions[library].bind(signature))(values) ?? 0;
    },
  };
}
