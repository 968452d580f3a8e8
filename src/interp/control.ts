import { Fault } from '../common/diagnostic.js';
import type { Host } from '../common/host.js';
import { enforce } from '../common/limits.js';
import type { Indicator } from '../parser/syntax.js';
import type { ControlServices } from '../resolver/services.js';
import type { CallStack } from './call-stack.js';

/** Thrown to end the run in good order. */
export class Stop extends Error {}

/** Thrown to leave one link of a chained job for another. */
export class Chain extends Error {
  constructor(readonly link: number) {
    super();
  }
}

/** Reading the clock takes as long as dozens of turns of a loop. */
const TURNS_A_LOOK = 200;

export function controlServices(stack: CallStack, panel: ConsolePanel, host: Host): ControlServices {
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
      if (message?.trim()) stack.tell('note', `STOP ${message}`);
      throw new Stop();
    },
    chain: (link) => {
      throw new Chain(link);
    },
    pause: (message) => {
      if (stack.isNews())
        stack.tell('note', `${['PAUSE', message].join(' ').trim()}: there is no operator, so the run goes on`);
    },
    checkClock: () => {
      if (++turns < TURNS_A_LOOK) return;
      turns = 0;
      host.heartbeat?.();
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

/** The operator's console: its sense lights and switches, and the machine's indicators. */
export class ConsolePanel {
  private readonly lights = new Set<number>();
  private hasDividedByZero = false;

  constructor(private readonly switches: readonly number[]) {}

  /** Testing turns off all but a switch. Nothing overflows within the range of the period's machines. */
  test(indicator: Indicator, number = 0): boolean {
    if (indicator === 'switch') return this.switches.includes(number);
    if (indicator === 'light') return this.lights.delete(number);
    const isOn = indicator === 'divideCheck' && this.hasDividedByZero;
    if (isOn) this.hasDividedByZero = false;
    return isOn;
  }

  /** Light 0 turns off all the lights. */
  set(indicator: Indicator, number: number): void {
    if (indicator === 'divideCheck') this.hasDividedByZero = true;
    else if (number === 0) this.lights.clear();
    else this.lights.add(number);
  }
}
