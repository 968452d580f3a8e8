// Before GKS, an INTEGER coordinate was a plotter address and a REAL one was in the user's units, and a call could mix
// them. So a routine that takes a place has a form for each mixture.
import type { NativeParameter, NativeSignature } from '../../../common/native.js';
import type { Point } from '../../../devices/frame.js';
import type { ValuesOf } from '../../../drawing/library/routine.js';
import type { TypedForm } from '../../gks/variants.js';
import type { NcarPlotter } from '../plotter.js';

export interface Addressable<
  Before extends readonly NativeParameter[],
  After extends readonly NativeParameter[],
> extends Omit<NativeSignature, 'parameters'> {
  readonly before: Before;
  /** The names of x and y, for each place. */
  readonly places: string;
  readonly after: After;
  /** The places are in the frame. */
  readonly body: (plotter: NcarPlotter, places: Point[], ...others: [...ValuesOf<Before>, ...ValuesOf<After>]) => void;
}

export type MixedForm = TypedForm<NcarPlotter>;

/** Every way of making some of so many coordinates addresses, from none to all. */
export function mixtures(count: number): boolean[][] {
  return Array.from({ length: 2 ** count }, (_, bits) =>
    Array.from({ length: count }, (_, bit) => (bits >> bit) % 2 === 1),
  );
}

export function mixedParameters(names: string, areAddresses: readonly boolean[]): NativeParameter[] {
  return names.split(' ').map((name, index) => [name, areAddresses[index] ? 'integer' : 'real']);
}

function placeOf(plotter: NcarPlotter, point: readonly number[], areAddresses: readonly boolean[]): Point {
  // 1 has a place on any axis, where an address may not.
  const user = plotter.fromUser([areAddresses[0] ? 1 : point[0], areAddresses[1] ? 1 : point[1]]);
  const [x, y] = user.map((fraction, axis) => (areAddresses[axis] ? plotter.fromAddress(point[axis], axis) : fraction));
  return [x, y];
}

export function addressed<
  const Before extends readonly NativeParameter[],
  const After extends readonly NativeParameter[],
>(entry: Addressable<Before, After>): MixedForm[] {
  const { before, places, after, body, ...signature } = entry;
  const count = places.split(' ').length;
  return mixtures(count).map((areAddresses) => ({
    ...signature,
    parameters: [...before, ...mixedParameters(places, areAddresses), ...after],
    isVariant: areAddresses.includes(true),
    body(plotter, ...given) {
      const values = [...given];
      const coordinates = values.splice(before.length, count) as number[];
      const points: Point[] = [];
      for (let x = 0; x < count; x += 2) points.push(placeOf(plotter, coordinates.slice(x), areAddresses.slice(x)));
      body(plotter, points, ...(values as [...ValuesOf<Before>, ...ValuesOf<After>]));
    },
  }));
}
