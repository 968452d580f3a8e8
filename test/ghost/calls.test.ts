import { expect, test } from 'vitest';
import { GHOST_1967 } from '../../src/ghost/1967/library.js';
import { graph, job, pictureOf, range, sheet } from './support.js';

const APPENDIX_A = `
  FILM35 FILM16 HRDCPY INCPLT DISPLY FRAM35 FRAM16 FRAMHC FRAMIP FRAMDP FRAME REDPEN BLKPEN STORE SUSPND CANCEL RETRVE
  REPEAT MSPACE REGION LIMITS INCHES CMS MMS POINT JOIN LINE CURVEO CURVEC GRAPHN GRAPHP GRAPHF CTRSET CRSET CRSIZE
  POSITN PLACE SPACE LINEFD CRLNFD PLOTNC TYPENC READCS PLOTCS TYPECS PLOTNE PLOTNF PLOTNI TYPENE TYPENF TYPENI ITALIC
  SUFFIX SUPFIX NORMAL LARGEC SMALLC LIGHT HEAVY STNDRD SIDWYS BOX ROTATE DENSTY BROKEN FULL DGNSTC ANNOTE GRATIC
  SCALES AXES GRATSI SCALSI AXESSI PTPLOT GARGS CONTRA BORDER EXPAND EXPROT HCSTOP GPSTOP QUICK SLOW GREND`
  .trim()
  .split(/\s+/);

test("the table has the report's 85 names and the two site functions", () => {
  expect(APPENDIX_A).toHaveLength(85);
  expect([...GHOST_1967.signatures.keys()].sort()).toEqual([...APPENDIX_A, 'BESSJ0', 'BESSJ1'].sort());
});

const THREE = [1, 2, 3];
const NINE = range(9);

test.each([
  ['JOIN', [1, NaN], 1, 'Y is not a number'],
  ['ROTATE', [0, 0, Infinity], 2, 'ANGLE is infinite'],
  ['REGION', [5, 5, 0, 1], 1, 'XMIN and XMAX are both 5, so the rectangle is empty'],
  ['REGION', [0, 100, 0, 0], 3, 'YMIN and YMAX are both 0, so the rectangle is empty'],
  ['REGION', [0, 200, 0, 1], 1, 'XMAX is 200, but must be from 0 to 177.8 millimetres to fit on hardcopy'],
  ['LIMITS', [0, 9, -5, 9], 2, 'YMIN is -5, but must be from 0 to 172.72 millimetres to fit on hardcopy'],
  ['CURVEO', [THREE, THREE, 3, 2], 2, 'M is 3, but must be no greater than N, which is 2'],
  ['CURVEC', [THREE, THREE, 0, 2], 2, 'M is 0, but must be at least 1'],
  ['PTPLOT', [NINE, THREE, 1, 4, -1], 3, 'N is 4, but Y has only 3 elements'],
  ['PTPLOT', [THREE, THREE, 1, 3, 64], 4, 'NC is 64, but must be from -1 to 63'],
  ['GRAPHN', [THREE, [1, 2, NaN], 2, 3], 1, 'YV(3) is not a number'],
  ['GRAPHN', [[1, 3, 2], THREE, 1, 3], 0, 'XV(3) is 2, but must be greater than XV(2), which is 3'],
  ['GRAPHP', [THREE, THREE, 1, 3, 0], 4, 'PERIOD is 0, but must be greater than 0'],
  ['GRAPHP', [THREE, THREE, 1, 1, 1e-9], 4, 'PERIOD is 1E-9, but must be larger to be seen in a region 100 wide'],
  ['GRAPHF', [() => NaN], 0, 'FUNXN has no finite value from 0 to 177.8'],
  ['CTRSET', [7], 0, 'NOSET is 7, but must be from 0 to 6'],
  ['CRSIZE', [-1], 0, 'HEIGHT is -1, but must be greater than 0'],
  ['PLOTNC', [9, 9, 64], 2, 'NOCHAR is 64, but must be from 0 to 63'],
  ['TYPENI', [1.5], 0, 'I is 1.5, but must be an INTEGER'],
  ['TYPECS', ['ABC', 4], 1, 'NC is 4, but PHRASE holds only 3 characters'],
  ['PLOTCS', [9, 9, 'A'.repeat(90), 81], 3, 'NC is 81, but must be from 0 to 80'],
  ['READCS', ['ABCDEFGH', 9], 1, 'NC is 9, but PHRASE holds only 8 characters'],
  ['PLOTNF', [9, 9, 1, -1], 3, 'NDP is -1, but must be at least 0'],
  ['EXPROT', [0, 0, 0, 1], 2, 'RATIO is 0, but must be greater than 0'],
  ['BROKEN', [1, 1, 0, 1], 2, 'N3 is 0, but must be at least 1'],
  ['DENSTY', [-1], 0, 'LTORDK is -1, but must be at least 0'],
  ['SCALSI', [1, -1], 1, 'DY is -1, but must be at least 0'],
  ['REPEAT', [16], 0, 'NTIMES is 16, but must be from 1 to 15'],
  ['HCSTOP', [-1], 0, 'NFRAME is -1, but must be at least 0'],
  ['STORE', [99], 0, 'NTAPE is 99, but must be from 1 to 98'],
  ['RETRVE', [98, 1, 1], 0, 'NTAPE is 98, on which this command has no effect'],
  ['RETRVE', [1, 0, 1], 1, 'M is 0, but must be at least 1'],
  ['RETRVE', [1, 1, 1], 0, 'nothing has been stored on tape 1'],
  ['CONTRA', [NINE, 1, 4, 3, 1, 3, 3, THREE, 1, 3], 2, 'JXF is 4, but must be no greater than NX, which is 3'],
  ['CONTRA', [NINE, 1, 3, 3, 2, 2, 3, THREE, 1, 3], 5, 'JYF is 2, but must be greater than JYS, which is 2'],
  ['CONTRA', [NINE, 1, 3, 3, 1, 4, 4, THREE, 1, 3], 0, 'A has only 9 elements, too few for NX = 3 and JYF = 4'],
  ['CONTRA', [NINE.with(5, Infinity), 2, 3, 3, 1, 3, 3, THREE, 1, 3], 0, 'A(3,2) is infinite'],
])('%s%j points at its argument and does nothing', (name, values, argument, message) => {
  const after = (g) => (g.BORDER(), g.JOIN(30, 40), g.TYPECS('AB', 2));
  const { frames, diagnostics } = sheet((g) => (g[name](...values), after(g)));
  expect(diagnostics).toMatchObject([
    { severity: 'warning', message: `${name}: ${message}`, line: 5, column: argument },
  ]);
  expect(frames.map(pictureOf)).toEqual(sheet(after).frames.map(pictureOf));
});

test('mathematical space has no units', () => {
  expect(graph([0, 1, 0, 1], (g) => g.CMS()).messages).toEqual([
    'CMS: mathematical space is selected, and has no physical units',
  ]);
});

test('DGNSTC stops and restores the warnings', () => {
  const { messages } = sheet((g) => (g.DGNSTC(0), g.CTRSET(8), g.DGNSTC(1), g.CTRSET(9)));
  expect(messages).toEqual(['CTRSET: NOSET is 9, but must be from 0 to 6']);
});

test('a card in a loop is warned of five times, and the rest are counted', () => {
  const { messages, remarks } = sheet((g) => range(1000).forEach(() => g.JOIN(NaN, 0)), { oneCard: true });
  expect(messages).toHaveLength(5);
  expect(remarks).toContain('995 more warnings from the same cards not shown');
});

test('GARGS prints arguments, but not those of calls that are usual in loops', () => {
  const { diagnostics } = sheet(
    (g) => (g.GARGS(1), g.LIMITS(0, 99.5, 1, 80), g.POINT(1, 1), g.JOIN(2, 2), g.GARGS(0), g.CRSIZE(1)),
  );
  expect(diagnostics).toMatchObject([
    { severity: 'note', message: 'LIMITS(XMIN = 0, XMAX = 99.5, YMIN = 1, YMAX = 80)', line: 6 },
  ]);
});

// The values are gfortran's BESSEL_J0 and BESSEL_J1, in double precision.
test.each([
  [0.0, 1.0, 0.0],
  [1.0, 0.765197686557967, 0.440050585744933],
  [-7.5, 0.266339657880378, -0.135248427579705],
  [24.9, 0.083245968353015, -0.134855699531409],
  [25.0, 0.096266783275958, -0.12535024958029],
  [-40.0, 0.007366890584237, -0.126038318037585],
  [1000.0, 0.02478668615242, 0.00472831190709],
])('BESSJ0 and BESSJ1 at %d', (x, j0, j1) => {
  job((g) => {
    expect(g.BESSJ0(x)).toBeCloseTo(j0, 13);
    expect(g.BESSJ1(x)).toBeCloseTo(j1, 13);
  });
});
