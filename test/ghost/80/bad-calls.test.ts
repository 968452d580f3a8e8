// GHOSTF_TRIALS sets how many random jobs are tried.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GHOST_80 } from '../../../src/ghost/80/library.js';
import { array, expectSound, finite, integer, real, VALUES } from '../extremes.js';
import { pictureOf, type Calls } from '../support.js';
import { laterJob, paper } from './support.js';

const SQUARE = [[0, 1, 2, 3], 1, 2, 2, 1, 2, 2];

test.each<[string, unknown[], string]>([
  ['PSPACE', [0, 7, 0, 1], 'XMAX is 7, but must be from -6 to 6'],
  ['PSPACE', [0, 1, 0.5, 0.5], 'YMIN is 0.5 and YMAX is 0.5, which leaves no room'],
  ['MAP', [0, 1, 1, 1 + 1e-15], 'YMIN is 1 and YMAX is 1, which are too close or too large to map'],
  ['MAPYL', [0, 1, 0, 10], 'YMIN is 0, but must be greater than 0 on a logarithmic scale'],
  ['WINDOW', [3, 3, 0, 1], 'XMIN is 3 and XMAX is 3, which are too close or too large for a window'],
  ['JOIN', [NaN, 0], 'X is not a number'],
  ['BROKEN', [0, 5, 0, 5], 'N1 and N3 are both 0, so nothing would be drawn'],
  ['PTJOIN', [[1, 2], [1, 2], 1, 3, 0], 'N is 3, but XV has only 2 elements'],
  ['PTGRAF', [[30, 40], [30, 40], 1, 2, 256], 'NC is 256, but must be from 32 to 255'],
  ['PLOTNC', [50, 50, 155], 'character 155 is not supplied'],
  ['LINCOL', [-1], 'K is -1, but must be from 0 to 255'],
  ['COLSET', [0, 0, 255, 1], 'C is 255, but must be from 0 to 1'],
  ['LSTCOL', [[2, 300], 2], 'LIST(2) is 300, but must be from -255 to 255'],
  ['CTRMAG', [0], 'M is 0, but must be from 1 to 1000'],
  ['PLACE', [1, 1], 'there is no typewriter page'],
  ['PLOTST', [50, 50, 'A!XY!B'], 'PHRASE has XY, which is no command'],
  ['TYPEST', ['A!MA!B'], 'PHRASE has MA, but MA needs a number from 1 to 1000'],
  ['TYPEST', ['No. #1'], 'PHRASE has 1, which is no character code'],
  ['MULHIS', [0, 0, 1, [1, 2, 3], 1, 2, 2, 2], 'V has only 3 elements, too few for NV = 2 and NSETS = 2'],
  ['CONTIL', [...SQUARE, [1], 1, 1, [5, 5], [0, 1]], 'XG(2) is out of order'],
  ['SURPLT', [[0, 1, Infinity, 3], 1, 2, 2, 1, 2, 2], 'A(1,2) is infinite'],
  ['SURANG', [91], 'ANGLE is 91, but must be within a right angle of level'],
  ['ARCELL', [60, 60, 90, 0], 'RATIO is 0, but must be other than 0'],
  ['HATDEF', [64], 'K is 64, but must be from 65 to 255'],
  ['CDEFIN', [65, [11, 18], 2], 'LIST(2) is 18, but must be two digits from 0 to 7'],
  ['PIECHT', [50, 50, 9, [0, 0], 2], 'the sizes of the values add up to 0'],
  ['PIELBL', ['A', 1], 'there is no pie to label'],
  ['HCHTKY', [30, 60, 30, 60, 'A', 2], 'N is 2, but LABELS has only 1 element'],
  ['CONTRF', [...SQUARE, [1], 1, 1], 'there are no colours for the bands'],
  ['SURFLC', [...SQUARE, [2, 1], 1, 2], 'H(2) is out of order'],
  ['SURCL4', SQUARE, 'there are no fillings for cells as far as (1, 1)'],
  ['LINEF', [Math.log, Math.sin, 0, 1, 2], 'FUNX(0) is infinite'],
  ['SELBUF', [17], 'K is 17, but must be from 1 to 16'],
  ['PICTUR', ['GONE', ' ', 1], 'there is no file gone.pictures'],
  ['ENQCHR', [[0], [0]], 'IP has only 1 element, but needs 10'],
])('%s%j is reported, and changes nothing', (name, values, message) => {
  const after = (g: Calls) => (g.JOIN(90, 90), g.TYPECS('A'), g.HISTGM(30, 30, 5, [40], 1, 1));
  const { messages, frame } = paper((g) => (g[name](...values), after(g)));
  expect(messages).toEqual([`${name}: ${message}`]);
  expect(pictureOf(frame)).toEqual(pictureOf(paper(after).frame));
});

test('nothing can be placed while a range is open', () => {
  expect(paper((g) => (g.MAP(0, 1, 2, 2), g.AXES())).messages).toEqual([
    'AXES: the map has equal y limits, and no curve has yet settled them',
  ]);
});

test('a curve needs points that are on its logarithmic scale', () => {
  const { messages, marks } = paper((g) => (g.MAPYL(0, 3, 1, 9), g.CURVEO([1, 2, 3], [1, 0, 3], 1, 3)));
  expect([messages, marks]).toEqual([['CURVEO: YV(2) is 0, but must be greater than 0 on a logarithmic scale'], []]);
});

const call = (names: string, ...values: unknown[]) => ({
  arbitrary: fc.tuple(
    fc.constantFrom(...names.split(' ')),
    fc.tuple(...values.map((value) => (value instanceof fc.Arbitrary ? value : fc.constant(value)))),
  ),
  weight: 12,
});
const rising = fc
  .uniqueArray(finite, { minLength: 4, maxLength: 4 })
  .map((values) => values.sort((one, other) => one - other));
const grid = [array, 1, 4, 4, 1, 4, 4];
const phrase = fc
  .array(fc.constantFrom(...'! ! # SP SF NO RE MA OB UL FO 1 2 999 . a constructor'.split(' ')))
  .map((parts) => parts.join(''));

const anyCall = fc.oneof(
  ...[...GHOST_80.signatures.values()]
    .filter(({ name }) => !/^(READCS|CURSOR|COORDS|TABLET|.MENU|PROMPT|PAPER|CHANNL|SELBUF|GARGS)$/.test(name))
    .map(({ name, parameters }) => ({
      arbitrary: fc.tuple(fc.constant(name), fc.tuple(...parameters.map(([, kind]) => VALUES[kind]))),
      weight: 1 + parameters.length,
    })),
  call('MAP MAPXL MAPYL MAPXYL', real, real, real, real),
  call('MAP MAPXYL', 0, 0, 0, 0),
  call('MAP', -1, 6, -1, 6),
  call('WINFOL'),
  call('FILCOL', fc.integer({ min: -70, max: 3 })),
  call('CURVEO CURVEC', array, array, 1, 4),
  call('PTJOIN PTPLOT PTGRAF', array, array, 1, 4, -229),
  call('ERRBAR', array, array, array, array, 1, 4, 0, integer),
  call('MULHIS INCHIS', real, real, real, array, 1, 2, 2, 2),
  call('LSTCOL', [2, -5, 0], 3),
  call('BAR3D SURSHD', ...grid),
  call('SURFLC SURCUT CONTRF', ...grid, rising, 1, 4),
  call('PIECHT', real, real, real, array, 3),
  call('CONTRA CONTRL', ...grid, array, 1, 4),
  call('CONTIA CONTIL', ...grid, array, 1, 4, rising, rising),
  call('SURPLT', ...grid),
  call('SURAXE', 3, real, real, real, real),
  call('TYPEST', phrase),
);

test('random calls with extreme arguments give sound frames or diagnostics', { timeout: 0 }, () => {
  let marks = 0;
  fc.assert(
    fc.property(fc.array(anyCall, { minLength: 30, maxLength: 60 }), (calls) => {
      const { frames } = laterJob((g) => calls.forEach(([name, values]) => g[name](...values)), {
        limits: { points: 200_000, marks: 20_000 },
      });
      expectSound(frames);
      marks += frames.flatMap((frame) => frame.marks).length;
    }),
    { endOnFailure: true, seed: 1980, numRuns: Number(process.env.GHOSTF_TRIALS ?? 200) },
  );
  expect(marks).toBeGreaterThan(1000);
});
