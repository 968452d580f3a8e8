// The routines that came with the compilers and operating systems of the period.
import type {
  NativeBody,
  NativeParameter,
  NativeSession,
  NativeSignature,
  NativeTable,
  NativeValue,
  Text,
  Words,
} from '../common/native.js';
import type { Indicator } from '../parser/syntax.js';
import { Stop, type ConsolePanel } from './control.js';
import type { Environment } from './runtime.js';

const MODULUS = 2 ** 31 - 1;
const MULTIPLIER = 48_271;
const FIRST_SEED = 19_671_967;

/** What the routines share during one run. */
class System {
  private seed = FIRST_SEED;

  private readonly started: number;

  constructor(
    readonly panel: ConsolePanel,
    private readonly now: () => Date,
    readonly commandLine: readonly string[],
  ) {
    this.started = now().getTime();
  }

  seconds(): number {
    return (this.now().getTime() - this.started) / 1000;
  }

  /** Park and Miller's generator. A run always gets the same numbers, so that its pictures can be compared. */
  random(): number {
    this.seed = (this.seed * MULTIPLIER) % MODULUS;
    return this.seed / MODULUS;
  }

  restart(from: number): void {
    this.seed = (Math.floor(Math.abs(from) * FIRST_SEED) % (MODULUS - 1) || 0) + 1;
  }
}

interface Routine {
  readonly names: string;
  readonly parameters?: readonly NativeParameter[];
  readonly result?: NativeSignature['result'];
  readonly mayLackArgument?: boolean;
  readonly summary: string;
  readonly body: (system: System, values: readonly NativeValue[]) => number | void;
}

const NUMBER: NativeParameter = ['I', 'integer'];
const ANSWER: NativeParameter = ['J', 'integers'];

/** Sets the last argument to 1 if the indicator is on, and to 2 if it is off. */
function tests(indicator: Indicator): Routine['body'] {
  return ({ panel }, values) => void ((values.at(-1) as Words)[0] = panel.test(indicator, values[0] as number) ? 1 : 2);
}

function stop(): never {
  throw new Stop();
}

const ROUTINES: readonly Routine[] = [
  { names: 'EXIT', summary: 'Ends the run.', body: stop },
  {
    names: 'FLUSH',
    summary: 'Does nothing, since output is never kept from a reader who waits.',
    body: () => undefined,
  },
  {
    names: 'RAN RANF RAND',
    result: 'real',
    summary: 'A random number between 0 and 1.',
    body: (system) => system.random(),
  },
  {
    names: 'SRAND RANSET SETRAN',
    parameters: [['SEED', 'real']],
    summary: 'Restarts the random numbers.',
    body: (system, [seed]) => system.restart(seed as number),
  },
  {
    names: 'SECOND',
    parameters: [['T', 'reals']],
    result: 'real',
    mayLackArgument: true,
    summary: 'The seconds since the run began, which it also leaves in T.',
    body: (system, [time]) => ((time as Words)[0] = system.seconds()),
  },
  {
    names: 'ETIME',
    parameters: [['T', 'reals']],
    result: 'real',
    summary: "The seconds since the run began, which it also leaves in T(1). T(2), the system's share, is 0.",
    body: (system, [times]) => ((times as Words).fill(0, 1, 2)[0] = system.seconds()),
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
    summary: 'Gives an argument of the command line, or blanks if there is none with that number.',
    body: ({ commandLine }, [number, text]) =>
      (text as Text).write((commandLine[number as number] ?? '').padEnd((text as Text).length)),
  },
  { names: 'SLITET', parameters: [NUMBER, ANSWER], summary: 'Tests a sense light.', body: tests('light') },
  { names: 'SSWTCH', parameters: [NUMBER, ANSWER], summary: 'Tests a sense switch.', body: tests('switch') },
  { names: 'DVCHK', parameters: [ANSWER], summary: 'Tests for a division by zero.', body: tests('divideCheck') },
  { names: 'OVERFL', parameters: [ANSWER], summary: 'Tests for an overflow.', body: tests('overflow') },
];

const BY_NAME = new Map(
  ROUTINES.flatMap((routine) => routine.names.split(' ').map((name) => [name, routine] as const)),
);

export const SYSTEM_ROUTINES: NativeTable = {
  title: 'the system',
  // The argument of RANF, and of EXIT, was often there only for show.
  isForgiving: true,
  keepsBadCalls: true,
  signatures: new Map(
    [...BY_NAME].map(([name, { parameters = [], result, mayLackArgument, summary }]): [string, NativeSignature] => [
      name,
      { name, parameters, result, mayLackArgument, summary, section: 'system' },
    ]),
  ),
};

export function openSystem(panel: ConsolePanel, { host, commandLine }: Environment): NativeSession {
  const system = new System(panel, () => host.now(), commandLine);
  return {
    bind: ({ name }): NativeBody => {
      const routine = BY_NAME.get(name);
      return (values) => routine?.body(system, values);
    },
  };
}
