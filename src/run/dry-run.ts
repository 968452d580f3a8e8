// `check` tries each call of the graphics library by itself, with stand-ins for what only a run could tell. It reports
// a refusal only if the library says which arguments caused it, and none of those was a stand-in.
import type { Place } from '../common/card.js';
import { diagnostic, Fault, type Diagnostic } from '../common/diagnostic.js';
import type { Limits } from '../common/limits.js';
import { constantText, type NativeValue, type NativeValues } from '../common/native.js';
import { BadCall } from '../drawing/library/bad-call.js';
import { graphicsEnvironment } from '../drawing/library/library.js';
import { Recorder } from '../drawing/recorder.js';
import { numberIn, textIn } from '../resolver/build.js';
import { nodesIn, type Code, type NativeRoutine, type Program } from '../resolver/code.js';
import type { LibraryOffer } from './linking/library-choice.js';
import { MemoryHost } from './memory-host.js';

const STAND_IN_LENGTH = 1000;

/** Values that most routines accept, so that the checks of the other arguments are reached. */
function standIns(): NativeValues {
  const words = new Float64Array(STAND_IN_LENGTH);
  return {
    integer: 1,
    real: 1,
    integers: words,
    reals: words,
    words,
    text: constantText(' '.repeat(80)),
    function: () => 1,
    realOrText: 1,
    subroutine: (...values) => values.map(() => 1),
  };
}

/** A constant, or an empty array of the right length. */
function knownValueOf(code: Code): NativeValue | undefined {
  if (code.kind !== 'service') return numberIn(code);
  if (code.name === 'words') {
    const [start, end] = code.operands.map(numberIn);
    return start === undefined || end === undefined || end < start ? undefined : new Float64Array(end - start);
  }
  const text = code.name === 'constantText' ? textIn(code.operands[0]) : undefined;
  return text === undefined ? undefined : constantText(text);
}

/** Warnings about the calls of a graphics library that are wrong whatever the program has done before them. */
export function dryRun(
  { units, sites, natives }: Program,
  libraries: readonly LibraryOffer[],
  limits: Limits,
): Diagnostic[] {
  function refusalOf(
    { library, signature }: NativeRoutine,
    values: readonly NativeValue[],
    place: Place,
  ): BadCall | undefined {
    const caller = { place: () => place, report: () => undefined, readCard: () => '' };
    const host = new MemoryHost({ files: new Map(), units: {} });
    try {
      libraries[library].table.attempt(
        graphicsEnvironment({ caller, host, limits, options: {}, recorder: new Recorder(limits, () => undefined) }),
        signature,
        values,
      );
    } catch (error) {
      if (error instanceof BadCall) return error;
      if (!(error instanceof Fault)) throw error;
    }
    return undefined;
  }

  const nodes = units.flatMap((unit) => nodesIn(unit.instructions));
  return nodes.flatMap((node) => {
    if (node.kind !== 'service' || node.name !== 'native') return [];
    const [index, ...given] = node.operands;
    const routine = natives[numberIn(index) ?? 0];
    // The system's routines come after the graphics libraries.
    if (routine.library >= libraries.length) return [];
    const { name, parameters } = routine.signature;
    const { place, argumentPlaces = [] } = sites[node.site];
    const known = given.map(knownValueOf);
    const standIn = standIns();
    const values = parameters.map(([, kind], position) => known[position] ?? standIn[kind]);
    const refusal = refusalOf(routine, values, place);
    const indexOf = (parameter?: string): number => parameters.findIndex(([candidate]) => candidate === parameter);
    if (!refusal?.grounds?.every((parameter) => known[indexOf(parameter)] !== undefined)) return [];
    const at = argumentPlaces[indexOf(refusal.parameter)] ?? place;
    return diagnostic('warning', at, `${name}: ${refusal.message}`, refusal.hint);
  });
}
