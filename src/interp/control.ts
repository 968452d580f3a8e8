import { Fault } from '../common/diagnostic.js';
import { enforce } from '../common/limits.js';
import type { ControlServices } from '../resolver/services.js';
import type { CallStack } from './call-stack.js';
import type { Console } from './console.js';

/** Thrown to end the run in good order. */
export class Stop extends Error {}

/** Reading the clock takes as long as dozens of turns of a loop. */
const TURNS_A_LOOK = 200;

export function controlServices(stack: CallStack, panel: Console): ControlServices {
  const started = performance.now();
  let turns = 0;
  return {
    fail: (message, hint) => {
      throw new Fault(message, hint);
    },
    remark: (severity, message, hint, topic) => {
      if (stack.isNews(topic)) stack.tell(severity, message, hint);
    },
    stop: (message) => {
      if (message !== undefined) stack.tell('note', `STOP ${message}`);
      throw new Stop();
    },
    pause: (message) => {
      if (stack.isNews())
        stack.tell('note', `${['PAUSE', message].join(' ').trim()}: there is no operator, so the run goes on`);
    },
    checkClock: () => {
      if (++turns < TURNS_A_LOOK) return;
      turns = 0;
      enforce(stack.limits, 'seconds', (performance.now() - started) / 1000);
    },
    checkBound: (subscript, lower, upper, array, dimension) => {
      if (subscript >= lower && subscript <= upper) return subscript;
      const bounds = `${lower} to ${upper === Infinity ? '*' : upper}`;
      throw new Fault(
        `subscript ${dimension} of ${array} is ${subscript}, outside its declared bounds of ${bounds}`,
        'without --subscripts strict, it may stray within its storage',
      );
    },
    testIndicator: (indicator, number) => panel.test(indicator, number),
    setIndicator: (indicator, number) => panel.set(indicator, number),
  };
}
