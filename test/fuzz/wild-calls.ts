// Jobs of random calls that reach deep into a plotting library. Wholly random arguments are nearly always refused at
// the door. So tame ones are tried until the routine takes them, and the call is then made again with one or two of
// them wild. A refused call changes nothing, so the search for tame arguments leaves the library as it was.
import { Fault } from '../../src/common/diagnostic.js';
import { formsOf, type NativeSignature, type ParameterKind } from '../../src/common/native.js';
import type { GraphicsLibrary } from '../../src/drawing/library/library.js';
import { GHOST_1967 } from '../../src/ghost/1967/library.js';
import { GHOST_80 } from '../../src/ghost/80/library.js';
import { createLibrary as calcomp } from '../../src/libraries/calcomp/library.js';
import { createLibrary as disspla } from '../../src/libraries/disspla/library.js';
import { createLibrary as gks } from '../../src/libraries/gks/library.js';
import { createLibrary as ibm1620 } from '../../src/libraries/ibm1620/library.js';
import { createLibrary as lahey } from '../../src/libraries/lahey/library.js';
import { createLibrary as ncar } from '../../src/libraries/ncar/library.js';
import { createLibrary as plot10 } from '../../src/libraries/plot10/library.js';
import { job, range, type Calls } from '../ghost/support.js';
import { randomOf, type Random } from '../support/random.js';

interface Subject {
  readonly library: GraphicsLibrary;
  /** Brings the library to where it can draw. */
  readonly start: (g: Calls) => void;
  /** Texts that mean something to it. */
  readonly words?: string;
}

export const SUBJECTS: Record<string, Subject> = {
  'GHOST 1967': { library: GHOST_1967, start: (g) => (g.HRDCPY(1), g.FRAME(), g.REGION(-1, 7, -1, 7)) },
  'GHOST-80': {
    library: GHOST_80,
    start: (g) => (g.PAPER(1), g.MAP(-1, 7, -1, 7), g.LSTCOL([2, -5, 3], 3)),
    words: 'A!SP!B!NO! !MA999!W !OB9!I #65#',
  },
  CalComp: { library: calcomp(), start: (g) => g.PLOT(1, 1, -3) },
  GKS: {
    library: gks(),
    start: (g) => (g.GOPKS([6], [0]), g.GOPWK(1, [7], [106]), g.GACWK(1), g.GSWN(1, -1, 7, -1, 7), g.GSELNT(1)),
  },
  'IBM 1620': { library: ibm1620(), start: (g) => g.PLOT(201, -1, 7, 8, 1, -1, 7, 8, 1) },
  Lahey: { library: lahey(), start: (g) => g.PLOTS([0], [1], 0) },
  NCAR: {
    library: ncar(),
    start: (g) => (g.OPNGKS(), g.SET(0.1, 0.9, 0.1, 0.9, -1, 7, -1, 7, 1)),
    words: "(F8.2) (I4) (E9.2) $$''$ A:S:2:N: :H999:A :V-99:A :X999:A :F22:A LW IN MF XF YF MU PB LS MI CS SA TE PH CW",
  },
  'PLOT-10': { library: plot10(), start: (g) => (g.INITT(30), g.DWINDO(-1, 7, -1, 7)) },
  DISSPLA: {
    library: disspla(),
    start: (g) => (g.AREA2D(5, 6), g.XNAME('X', 1), g.YNAME('Y', 1), g.GRAF(-1, 1, 7, -1, 1, 7)),
    words: 'SCALE ABUT INCH CM A$ LINE LOG STAND L/CSTD',
  },
};

const WILD_SIZES = [
  0,
  5e-324,
  1e-300,
  1e-38,
  1e-15,
  1e-9,
  1e-5,
  1 + 2 ** -52,
  1e4,
  1e7,
  1e10,
  1e17,
  1e38,
  1e155,
  1e308,
];
const WILD_COUNTS = [0, 1, 64, 255, 999, 32_767, 1e6, 1e8, 2 ** 31 - 1, 2 ** 47 - 1, 2 ** 53 - 1];
const WILD_FUNCTIONS = [Math.tan, () => NaN, () => 1e308, (x: number) => 1e300 * x, (x: number) => Math.sin(1e9 * x)];
const ELEMENTS = 40;
const TRIES_FOR_TAME = 40;

function argumentsFor({ between, chance, pick }: Random, words: string[]) {
  const real = () => pick([() => between(0, 8) / 8, () => between(-2, 24) / 4, () => between(1, 5)])();
  const integer = () => pick([() => between(1, 4), () => between(0, 2), () => between(-3, 12)])();
  const reals = () => range(ELEMENTS).map(pick([real, real, (at: number) => (at + 1) / 8, () => between(1, 8) / 8]));
  const integers = () => range(ELEMENTS).map(pick([integer, () => between(1, 3), (at: number) => at + 1]));
  const text = () => pick([...words, 'ABCDEFGHIJKLMNOP$.']);
  const wildReal = () => pick([1, 1, -1]) * (chance(0.1) ? pick([NaN, Infinity]) : pick(WILD_SIZES));
  const wildInteger = () => pick([1, 1, -1]) * (chance(0.05) ? pick([NaN, 0.5]) : pick(WILD_COUNTS));
  const spoiled = (wild: () => number) => (tame: number[]) => {
    const value = wild();
    return pick([
      () => tame.with(between(0, 3), value),
      () => tame.with(between(0, 13), value),
      () => tame.map((element) => element * value),
      () => tame.map((element) => element + value),
      () => tame.map(() => value),
      () => tame.slice(0, between(1, 3)),
    ])();
  };
  const wildText = (tame: string) => pick(['', ' ', '\0\n\uD800<&', tame.slice(0, -1), tame.repeat(30)]);
  const wildSubroutine = () => {
    const answers = range(8).map(wildReal);
    return () => answers;
  };
  return {
    real: [real, wildReal],
    integer: [integer, wildInteger],
    reals: [reals, spoiled(wildReal)],
    integers: [integers, spoiled(wildInteger)],
    words: [() => pick([reals, integers])(), spoiled(() => pick([wildReal, wildInteger])())],
    text: [text, wildText],
    realOrText: [() => pick<() => unknown>([real, real, text])(), wildReal],
    function: [() => pick([Math.sin, Math.atan]), () => pick(WILD_FUNCTIONS)],
    subroutine: [() => () => range(8), wildSubroutine],
  } satisfies Record<ParameterKind, [tame: () => unknown, wild: (tame: never) => unknown]>;
}

export const WILD_LIMITS = { points: 100_000, marks: 10_000, frames: 100 };

/** `onCall` hears of each call before it is made. `accepted` are the forms that took some call without complaint. */
export function wildJob(name: string, seed: number, onCall?: (name: string, values: unknown[]) => void) {
  const { library, start, words } = SUBJECTS[name];
  const random = randomOf(seed);
  const { between, chance, pick } = random;
  const makers = argumentsFor(random, words?.split(' ') ?? []);
  const forms = [...library.signatures.keys()].flatMap((routine) => formsOf(library, routine));
  const accepted = new Set<NativeSignature>();
  const result = job(
    (g, callForm) => {
      const call = (form: NativeSignature, values: unknown[]) => {
        onCall?.(form.name, values);
        try {
          return callForm(form, values);
        } catch (error) {
          if (error instanceof Fault && /no data cards/.test(error.message)) return true;
          throw error;
        }
      };
      const wildness = pick([0.1, 0.3, 0.8]);
      start(g);
      for (let count = between(5, 60); count > 0; count--) {
        if (chance(0.05)) start(g);
        const form = pick(forms);
        const kinds = form.parameters.map(([, kind]) => makers[kind]);
        let values: unknown[] = [];
        for (let tries = 0; tries < TRIES_FOR_TAME; tries++) {
          values = kinds.map(([tame]) => tame());
          if (call(form, values) && accepted.add(form)) break;
        }
        if (kinds.length === 0 || !chance(wildness)) continue;
        const spoilt = range(pick([1, 1, 2, 3])).map(() => between(0, kinds.length - 1));
        call(
          form,
          values.map((value, at) => (spoilt.includes(at) ? kinds[at][1](value as never) : value)),
        );
      }
    },
    { library, limits: WILD_LIMITS },
  );
  return { ...result, accepted, forms };
}
