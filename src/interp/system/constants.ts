// The machine constants of Bell Laboratories' PORT library. They describe the arithmetic that a program will meet here,
// which for floating point is binary64 unless the machine has bytes.
import { Fault } from '../../common/diagnostic.js';
import type { Machine } from '../../machine/machine.js';
import { wordCodingOf } from '../../machine/words.js';
import type { SystemRoutine } from './routine.js';

interface Precision {
  readonly bits: number;
  readonly smallest: number;
  readonly largest: number;
}

const BINARY_64: Precision = { bits: 53, smallest: 2 ** -1022, largest: Number.MAX_VALUE };

function precisionOf({ floats, name }: Machine, isDouble: boolean): Precision {
  if (!floats || (isDouble && floats.isIeee)) return BINARY_64;
  // A fraction in hexadecimal may begin with three bits of zero.
  return { bits: isDouble ? 53 : name === 'ibm360' ? 21 : 24, smallest: floats.smallest, largest: floats.largest };
}

function floatConstants({ bits, smallest, largest }: Precision): number[] {
  return [smallest, largest, 2 ** -bits, 2 ** (1 - bits), Math.log10(2)];
}

function wholeConstants(machine: Machine): number[] {
  const { wordBits, charactersPerWord } = machine;
  const largest = wordCodingOf(wordBits).withValue(2n ** BigInt(wordBits - 1) - 1n);
  const model = ({ bits, smallest, largest: most }: Precision): number[] => [
    bits,
    Math.round(Math.log2(smallest)) + 1,
    Math.round(Math.log2(most)),
  ];
  const [reader, printer] = machine.units ? [2, 3] : [5, 6];
  const floats = [false, true].flatMap((isDouble) => model(precisionOf(machine, isDouble)));
  return [reader, printer, 7, printer, wordBits, charactersPerWord, 2, wordBits - 1, largest, 2, ...floats];
}

function table(
  name: string,
  result: SystemRoutine['result'],
  summary: string,
  constants: (machine: Machine) => number[],
): SystemRoutine {
  const body: SystemRoutine['body'] = ({ machine }, [number]) => {
    const all = constants(machine);
    if ((number as number) >= 1 && (number as number) <= all.length) return all[(number as number) - 1];
    throw new Fault(`${name} has no constant ${number as number}`, `they are numbered from 1 to ${all.length}`);
  };
  return { names: name, parameters: [['I', 'integer']], result, summary, body };
}

export const CONSTANT_ROUTINES: readonly SystemRoutine[] = [
  table('I1MACH', 'integer', 'Units, and the sizes of words and numbers.', wholeConstants),
  table('R1MACH', 'real', 'The range and precision of REAL.', (machine) => floatConstants(precisionOf(machine, false))),
  table('D1MACH', 'double', 'Those of DOUBLE PRECISION.', (machine) => floatConstants(precisionOf(machine, true))),
];
