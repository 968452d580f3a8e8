import { expect, test } from 'vitest';
import { GHOST_80 } from '../../../src/ghost/80/library.js';
import { punch, run } from '../../support/run.js';
import { expectNear, job, names, pictureOf } from '../support.js';
import { box, laterJob, paper } from './support.js';

test('a job starts on a unit square of 200 mm, with the viewport from 0.1 to 0.95', () => {
  const { frame, lines } = laterJob((g) => g.BORDER());
  expect(frame).toMatchObject({ device: 'paper', frame: 0, width: 200, height: 200 });
  expectNear(lines, [box(20, 190, 20, 190)]);
});

test('each frame is as wide as the viewports used on it', () => {
  const { frames } = laterJob((g) => {
    for (const right of [1.414, 0.5, 6]) {
      g.PSPACE(0, right, 0, 1);
      g.BORDER();
      g.PSPACE(0, 0.2, 0, 1);
      g.BORDER();
      g.FRAME();
    }
  });
  expectNear(
    frames.map(({ width }) => width),
    [282.8, 200, 1200],
  );
});

test('the sheet widens for text beside the viewport, but not for text far away', () => {
  const widthFor = (x: number) => paper((g) => (g.BORDER(), g.PLOTCS(x, 50, 'LEVELS'))).frame.width;
  expect([widthFor(150), widthFor(900)]).toEqual([200, 200]);
  expect(widthFor(220)).toBeGreaterThan(220 + 5 * (12 / 7));
});

test('FRAME and ERASE start new pictures, and blank ones leave gaps in the numbers', () => {
  const calls = ['BORDER', 'FRAME', 'FRAME', 'BORDER', 'ERASE', 'BORDER', 'GREND', 'GREND', 'BORDER'];
  const { frames } = laterJob((g) => calls.forEach((name) => g[name]()));
  expect(names(frames)).toEqual(['paper-0', 'paper-2', 'paper-3', 'paper-4']);
});

test('a frame is handed on when it is finished, not at the end of the run', () => {
  const limits = { marks: 1 };
  expect(laterJob((g) => [1, 2, 3].forEach(() => (g.BORDER(), g.FRAME())), { limits }).frames).toHaveLength(3);
});

test('PAPER(0) stops the drawing, and the summary says so', () => {
  const { lines, remarks } = paper((g) => (g.PAPER(0), g.BORDER(), g.PAPER(1), g.BOX(30, 40, 30, 40)));
  expectNear(lines, [box(30, 40, 30, 40)]);
  expect(remarks).toEqual(['what was drawn after CALL PAPER(0) appears nowhere']);
});

test('without GREND the picture is kept, with a warning', () => {
  const { frames, messages } = job((g) => g.BORDER(), { library: GHOST_80 });
  expect([frames.length, messages]).toEqual([1, ['the program ended without calling GREND']]);
});

test.each([
  ['PICNOW'],
  ['DEVOFF'],
  ['DEVON'],
  ['GKSDEV', 3],
  ['ERRORS', 0],
  ['HRDLIN', 1],
  ['HRDCHR', 1],
  ['HATOPT', 1],
])('%s changes no picture and writes no file', (name, ...values) => {
  const draw = (isCalled: boolean) =>
    paper((g) => {
      g.FILCOL(2);
      g.BORDER();
      if (isCalled) g[name](...values);
      g.BOX(30, 40, 30, 40);
      g.TYPECS('A');
    });
  const { frames, messages, files } = draw(true);
  expect([frames.map(pictureOf), messages, files.size]).toEqual([draw(false).frames.map(pictureOf), [], 0]);
  expect(GHOST_80.signatures.get(name)?.summary).toMatch(/^Does nothing here\. It /);
});

test.each([
  ['marks', 'BORDER'],
  ['points', 'BORDER'],
  ['frames', 'FRAME'],
  ['frames', 'GREND'],
])('the limit on %s stops a loop of %s', (limit, name) => {
  const { fault } = laterJob((g) => [...Array(20)].forEach(() => (g.BORDER(), g[name]())), { limits: { [limit]: 10 } });
  expect(fault).toMatchObject({ limit });
});

test('no two forms of a name take the same number of arguments, and none is left out', () => {
  const forms = GHOST_80.chapters.flatMap(({ routines }) =>
    routines.map((each) => `${each.name} ${each.parameters.length}`),
  );
  expect([new Set(forms).size, GHOST_80.unsupplied]).toEqual([forms.length, undefined]);
});

test('ENQTIM and ENQDAT read the clock', () => {
  const source = punch('CHARACTER*10 T, D', 'CALL ENQTIM(T)', 'CALL ENQDAT(D)', "PRINT '(2A)', T, D", 'END');
  expect(run(source).printer).toBe('09:30:00  01/DEC/67 \n');
});

test('ENQCHR reports the style of text', () => {
  const [integers, reals] = [new Float64Array(11).fill(-1), new Float64Array(9)];
  paper((g) => {
    g.CTRFNT(2);
    g.CTRMAG(33);
    g.ITALIC(1);
    g.UNDLIN(2);
    g.CTROBL(1.5);
    g.CTRORI(30);
    g.ENQCHR(integers, reals);
  });
  expectNear([...integers], [2, 33, 0, 1, 2, 0, 232, 0, 0, 0, -1]);
  expectNear([...reals], [0, 0, 0, 0, 0, 1.5, Math.PI / 6, 0, 0]);
});

test('CURSOR reads data cards, and a loop that waits for a key ends with them', () => {
  const source = punch('1 CALL CURSOR(X, Y, K)', "PRINT '(2F6.1, I4)', X, Y, K", 'GO TO 1', 'END');
  const { printer, outcome } = run(source, { data: '2.5 10 Q\n-1, 1D1' });
  expect([printer, outcome]).toEqual(['   2.5  10.0  81\n  -1.0  10.0  32\n', 'run-error']);
  expect(run(source, { data: 'HERE' }).diagnostics).toMatchObject([
    { line: 1, message: 'CURSOR cannot read a position from the data card "HERE"' },
  ]);
});

test('READCS reads text from a card', () => {
  const source = punch('CHARACTER*6 T', 'CALL PAPER(1)', 'CALL READCS(T, 4)', 'CALL TYPECS(T)', 'CALL GREND', 'END');
  expect(run(source, { data: 'Title' }).frames[0].marks).toMatchObject([{ text: 'Titl  ' }]);
});
