// The routines that came with the compilers and operating systems of the period.
import { addTo } from '../common/groups.js';
import type {
  NativeBody,
  NativeParameter,
  NativeSession,
  NativeSignature,
  NativeTable,
  Text,
  Words,
} from '../common/native.js';
import { integersOf } from '../machine/operations/integers.js';
import type { Indicator } from '../parser/syntax.js';
import { Stop, type ConsolePanel } from './control.js';
import type { Environment } from './runtime.js';
import { CLOCK_ROUTINES } from './system/clock.js';
import { CONSTANT_ROUTINES } from './system/constants.js';
import { FIRST_SEED, RANDOM_ROUTINES } from './system/random.js';
import type { System, SystemRoutine } from './system/routine.js';

const NUMBER: NativeParameter = ['I', 'integer'];
const ANSWER: NativeParameter = ['J', 'integers'];

/** Sets the last argument to 1 if the indicator is on, and to 2 if it is off. */
function tests(indicator: Indicator): SystemRoutine['body'] {
  return ({ panel }, values) => void ((values.at(-1) as Words)[0] = panel.test(indicator, values[0] as number) ? 1 : 2);
}

function stop(): never {
  throw new Stop();
}

const ROUTINES: readonly SystemRoutine[] = [
  ...CLOCK_ROUTINES,
  ...RANDOM_ROUTINES,
  ...CONSTANT_ROUTINES,
  { names: 'EXIT', summary: 'Ends the run.', body: stop },
  {
    names: 'FLUSH',
    summary: 'Does nothing, since output is never kept from a reader who waits.',
    body: () => undefined,
  },
  {
    names: 'ERRSET ERRTRA XUFLOW SYSTEMC',
    takesAnything: true,
    summary: 'Does nothing. It told the library how to treat errors, and underflow is always silent here.',
    body: () => undefined,
  },
  {
    names: 'SLEEP',
    takesAnything: true,
    summary: 'Does nothing, so that the run is not held up.',
    body: () => undefined,
  },
  {
    names: 'ISHIFT',
    parameters: [NUMBER, ['N', 'integer']],
    result: 'integer',
    summary: "NCAR's: turns a word round to the left, or for a negative count shifts it right and brings in zeros.",
    body: ({ integers: { shift, or, coding } }, values) => {
      const [word, count] = values as number[];
      return count < 0
        ? shift(word, count)
        : or(shift(word, count % coding.bits), shift(word, (count % coding.bits) - coding.bits));
    },
  },
  {
    names: 'SLITE',
    parameters: [NUMBER],
    summary: 'Turns a sense light on.',
    body: ({ panel }, [light]) => panel.set('light', light as number),
  },
  {
    names: 'IARGC',
    result: 'integer',
    summary: 'How many arguments the command line has.',
    body: ({ commandLine }) => commandLine.length - 1,
  },
  {
    names: 'GETARG',
    parameters: [NUMBER, ['TEXT', 'text']],
    result: 'integer',
    summary:
      'Gives an argument of the command line, or blanks if there is none with that number. Its value is the length.',
    body: ({ commandLine }, [number, text]) => {
      const given = commandLine[number as number] ?? '';
      (text as Text).write(given.padEnd((text as Text).length));
      return given.length;
    },
  },
  { names: 'SLITET', parameters: [NUMBER, ANSWER], summary: 'Tests a sense light.', body: tests('light') },
  { names: 'SSWTCH DATSW', parameters: [NUMBER, ANSWER], summary: 'Tests a sense switch.', body: tests('switch') },
  { names: 'DVCHK', parameters: [ANSWER], summary: 'Tests for a division by zero.', body: tests('divideCheck') },
  { names: 'OVERFL', parameters: [ANSWER], summary: 'Tests for an overflow.', body: tests('overflow') },
];

const FORMS = new Map<string, NativeSignature[]>();
const BODIES = new Map<NativeSignature, SystemRoutine['body']>();
for (const { names, parameters = [], body, ...rest } of ROUTINES) {
  for (const name of names.split(' ')) {
    const signature = { ...rest, name, parameters, section: 'system' };
    addTo(FORMS, name, signature);
    BODIES.set(signature, body);
  }
}

export const SYSTEM_ROUTINES: NativeTable = {
  title: 'the system',
  // The argument of RANF, and of EXIT, was often there only for show.
  isForgiving: true,
  keepsBadCalls: true,
  signatures: new Map([...FORMS].map(([name, [usual]]) => [name, usual])),
  forms: FORMS,
};

export function openSystem(panel: ConsolePanel, { host, machine, commandLine }: Environment): NativeSession {
  const now = (): Date => host.now();
  const integers = integersOf(machine.wordBits);
  const system: System = {
    machine,
    integers,
    panel,
    commandLine,
    now,
    started: now().getTime(),
    seed: FIRST_SEED,
    lap: 0,
  };
  return {
    bind: (signature): NativeBody => {
      const body = BODIES.get(signature);
      return (values) => body?.(system, values);
    },
  };
}
