// Dates and times, on the run's clock. They are in UTC, so that a stopped clock gives the same output everywhere.
import type { NativeParameter, NativeValue, Text, Words } from '../../common/native.js';
import { answer, answers, type System, type SystemRoutine } from './routine.js';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const DAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const SECONDS_A_DAY = 86_400;

function dateOf({ now }: System): [day: number, month: number, year: number] {
  const moment = now();
  return [moment.getUTCDate(), moment.getUTCMonth() + 1, moment.getUTCFullYear()];
}

function timeOf({ now }: System): [hours: number, minutes: number, seconds: number] {
  const moment = now();
  return [moment.getUTCHours(), moment.getUTCMinutes(), moment.getUTCSeconds()];
}

const twoDigits = (number: number): string => String(number % 100).padStart(2, '0');
const seconds = ({ now, started }: System): number => (now().getTime() - started) / 1000;

function dateText(system: System): string {
  const date = dateOf(system);
  const [day, month, year] = date.map(twoDigits);
  const { name } = system.machine;
  if (name === 'cdc') return ` ${month}/${day}/${year} `;
  if (name === 'kdf9') return `${day}/${month}/${year}`;
  const text = `${day}-${MONTHS[date[1] - 1]}-${year}`;
  return name === 'pdp10' ? text : text.toUpperCase();
}

function timeText(system: System): string {
  const parts = timeOf(system).map(twoDigits);
  const { name } = system.machine;
  return name === 'cdc' ? ` ${parts.join('.')}.` : parts.slice(0, name === 'pdp10' ? 2 : 3).join(':');
}

/** CDC's routines were functions too, whose value was the word of text. */
function giving(text: (system: System) => string): SystemRoutine['body'] {
  return (system, [target]) => {
    (target as Text).write(text(system));
    return (target as Text).code?.().number;
  };
}

function compactDate({ now }: System): string {
  return now().toISOString().slice(0, 10).replaceAll('-', '');
}

function compactMoment(system: System, [date, time]: readonly NativeValue[]): void {
  (date as Text).write(compactDate(system));
  (time as Text).write(system.now().toISOString().slice(11, -1).replaceAll(':', ''));
}

function fill(target: NativeValue, numbers: readonly number[]): void {
  (target as Words).set(numbers.slice(0, (target as Words).length));
}

const TEXT: NativeParameter = ['TEXT', 'text'];
const TIMES: NativeParameter = ['T', 'reals'];

export const CLOCK_ROUTINES: readonly SystemRoutine[] = [
  {
    names: 'DATE',
    parameters: [TEXT],
    result: 'real',
    summary: "The date, in the machine's form.",
    body: giving(dateText),
  },
  {
    names: 'TIME',
    parameters: [TEXT],
    result: 'real',
    summary: "The time, in the machine's form.",
    body: giving(timeText),
  },
  {
    names: 'TIME',
    parameters: [TEXT, ['SECONDS', 'text']],
    summary: "The PDP-10's: hours and minutes in one word, and seconds in another.",
    body: (system, [first, second]) => {
      const [hours, minutes, rest] = timeOf(system).map(twoDigits);
      (first as Text).write(`${hours}:${minutes}`);
      (second as Text).write(` ${rest}.${Math.floor(system.now().getUTCMilliseconds() / 100)}`);
    },
  },
  {
    names: 'TIME',
    result: 'integer',
    summary: 'The seconds since 1970.',
    body: ({ now }) => Math.floor(now().getTime() / 1000) | 0,
  },
  {
    names: 'FDATE',
    parameters: [TEXT],
    summary: "The day, the date and the time, in Unix's 24 characters.",
    body: giving((system) => {
      const [day, month, year] = dateOf(system);
      const clock = timeOf(system).map(twoDigits).join(':');
      return `${DAYS[system.now().getUTCDay()]} ${MONTHS[month - 1]} ${String(day).padStart(2)} ${clock} ${year}`;
    }),
  },
  {
    names: 'DATE_AND_TIME',
    parameters: [TEXT],
    summary: "Fortran 90's, with the date alone: the year, month and day in 8 digits.",
    body: giving(compactDate),
  },
  {
    names: 'DATE_AND_TIME',
    parameters: [TEXT, ['TIME', 'text']],
    summary: 'The same, with the hours, minutes, seconds and thousandths.',
    body: compactMoment,
  },
  {
    names: 'DATE_AND_TIME',
    parameters: [TEXT, ['TIME', 'text'], ['ZONE', 'text'], ...answers('VALUES')],
    summary: 'The same, with the zone, and with all of them as 8 numbers.',
    body: (system, values) => {
      compactMoment(system, values);
      (values[2] as Text).write('+0000');
      fill(values[3], [...dateOf(system).reverse(), 0, ...timeOf(system), system.now().getUTCMilliseconds()]);
    },
  },
  {
    names: 'IDATE',
    parameters: answers('MONTH', 'DAY', 'YEAR'),
    summary: "DEC's: the month, the day and the year of the century.",
    body: (system, targets) => {
      const [day, month, year] = dateOf(system);
      answer(targets, month, day, year % 100);
    },
  },
  {
    names: 'IDATE',
    parameters: answers('IDAY'),
    summary: "Unix's: the day, the month and the whole year.",
    body: (system, [target]) => fill(target, dateOf(system)),
  },
  {
    names: 'ITIME',
    parameters: answers('IHOUR'),
    summary: 'The hours, minutes and seconds, in an array.',
    body: (system, [target]) => fill(target, timeOf(system)),
  },
  {
    names: 'ITIME',
    parameters: answers('HOUR', 'MINUTE', 'SECOND'),
    summary: 'The hours, minutes and seconds.',
    body: (system, targets) => answer(targets, ...timeOf(system)),
  },
  {
    names: 'SECNDS',
    parameters: [['X', 'real']],
    result: 'real',
    summary: 'The seconds since midnight, less X.',
    // Rounded first, as X was, so that no time at all comes out as none.
    body: ({ now, machine }, [earlier]) => {
      const time = now().getTime() / 1000;
      const sinceMidnight = time - Math.floor(time / SECONDS_A_DAY) * SECONDS_A_DAY;
      return (machine.floats ? Math.fround(sinceMidnight) : sinceMidnight) - (earlier as number);
    },
  },
  {
    names: 'SECOND CPU_TIME',
    parameters: [TIMES],
    result: 'real',
    mayLackArgument: true,
    summary: 'The seconds since the run began, which it also leaves in T.',
    body: (system, [time]) => ((time as Words)[0] = seconds(system)),
  },
  {
    names: 'ETIME',
    parameters: [TIMES],
    result: 'real',
    summary: "The seconds since the run began, which it also leaves in T(1). T(2), the system's share, is 0.",
    body: (system, [times]) => ((times as Words).fill(0, 1, 2)[0] = seconds(system)),
  },
  {
    names: 'DTIME',
    parameters: [TIMES],
    result: 'real',
    summary: 'As ETIME, since the last call.',
    body: (system, [times]) => {
      const { lap } = system;
      system.lap = seconds(system);
      return ((times as Words).fill(0, 1, 2)[0] = system.lap - lap);
    },
  },
  {
    names: 'MCLOCK RUNTIM MSTIME',
    parameters: answers('MS'),
    result: 'integer',
    mayLackArgument: true,
    isInferred: true,
    summary: 'The milliseconds since the run began, which it also leaves in MS.',
    body: (system, [time]) => ((time as Words)[0] = Math.floor(1000 * seconds(system))),
  },
];
