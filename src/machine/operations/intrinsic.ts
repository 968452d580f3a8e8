import type { Type } from '../type.js';
import type { ComplexFunction } from './complex.js';
import type { Binary, Operation } from './operation.js';

/** The types that go with one name of an intrinsic. */
export interface IntrinsicTypes {
  /** The type that the arguments are converted to. Unless it is given, they choose it themselves. */
  readonly takes?: Type;
  /** The type of the result. Unless it is given, it is the type in which the work was done. */
  readonly gives?: Type;
}

/** One function, under all its names, with its meaning for each type of argument. */
export interface Intrinsic {
  readonly summary: string;
  readonly names: Readonly<Record<string, IntrinsicTypes>>;
  /** How many arguments it takes: 1 unless given. With `many`, they are combined two at a time. */
  readonly arity?: number | 'many';
  readonly integer?: Operation;
  /** For REAL and DOUBLE PRECISION alike. */
  readonly real?: Operation;
  /** A single function of the two parts gives a result that is not complex. */
  readonly complex?: ComplexFunction | Binary;
  readonly character?: Operation;
  /** Set if a second argument may give the imaginary part of the result. */
  readonly joinsParts?: boolean;
  /** Set if a whole second argument of zero is a division by zero. */
  readonly divides?: boolean;
  /** The real arguments for which it has no value, which earn a warning. */
  readonly outside?: readonly [test: (x: number) => boolean, description: string];
}
