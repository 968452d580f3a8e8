import type { NativeBody, NativeSession } from '../common/native.js';
import { CALLBACK_ARGUMENT } from '../resolver/code.js';
import type { NativeServices } from '../resolver/services.js';
import type { CallStack } from './call-stack.js';
import type { Linkage } from './linkage.js';

export function nativeServices(
  sessions: readonly NativeSession[],
  words: Float64Array,
  stack: CallStack,
  linkage: Linkage,
): NativeServices {
  const bodies = sessions.map(() => new Map<string, NativeBody>());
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
    native: (library, name, ...values) => {
      let body = bodies[library].get(name);
      if (body === undefined) bodies[library].set(name, (body = sessions[library].bind(name)));
      return body(values) ?? 0;
    },
  };
}
