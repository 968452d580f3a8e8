// The expected values are worked out from the routines' source, in which a step of the pen is 0.01 inch.
import { describe, expect, test } from 'vitest';
import { runDeck } from '../../src/index.js';
import { expectNear, extentOf, linesOf, names, textsOf } from '../ghost/support.js';
import { punch, run } from '../support/run.js';

const SCALES = 'CALL PLOT(201,-3.,7.,5.,4.,10.,2.,2.,-3.)';
/** A dot at the graph's corner, which is then the lower left of all the ink. */
const CORNER = ['CALL PLOT(90,-3.,10.)', 'CALL PLOT(99)'];

/** The lines of the first frame, in inches from the lower left of its ink. */
function plotted(...statements: string[]) {
  const result = run(punch(...statements, 'END'));
  const inches = (length: number) => Math.round((length / 25.4 - 0.5) * 1e4) / 1e4 + 0;
  const lines = linesOf(result.frames[0]).map((line) => line.map((point) => point.map(inches).join()).join(' '));
  return { ...result, lines, texts: textsOf(result.frames[0]), said: result.diagnostics.map(({ message }) => message) };
}

describe('PLOT', () => {
  test('moves with the pen as it is, and lowers it on arrival', () => {
    const { lines, remarks } = plotted(
      ...[
        SCALES,
        ...CORNER,
        'CALL PLOT(90,0.,8.)',
        'CALL PLOT(90,9.,1.)',
        'CALL PLOT(98,1.,4.)',
        'CALL PLOT(98,2.,4.)',
      ],
      ...['CALL PLOT(90,3.,6.)', 'CALL PLOT(90,3.,7.)'],
    );
    expect(lines).toEqual(['0,0', '1.5,0.5', '1.5,0.5 6,2.25', '3,1', '3,1 3,0.75']);
    expect(remarks).toContainEqual(expect.stringContaining("the IBM 1620's"));
  });

  test.each([
    [0, true],
    [9, false],
  ])('with %d draws a cross of four steps', (code, isJoined) => {
    const { lines } = plotted(SCALES, ...CORNER, `CALL PLOT(${code},0.,8.)`, 'CALL PLOT(90,1.,8.)');
    expect(lines.slice(2)).toEqual(['1.48,0.5 1.52,0.5', '1.5,0.48 1.5,0.52', isJoined ? '1.5,0.5 2,0.5' : '2,0.5']);
  });

  test('counts the lines of a grid back from the far ends', () => {
    expect(plotted(SCALES.replace('201', '101')).lines).toEqual([
      ...['0,0 5,0 5,2', '3,0 3,2', '1,0 1,2'],
      ...['0,0 0,2 5,2', '0,1.25 5,1.25', '0,0.5 5,0.5'],
    ]);
  });

  test('has a tick at the corner when a step that binary cannot hold divides the range', () => {
    const { lines } = plotted('CALL PLOT(1,0.,.7,7.,.1,0.,1.,1.,3.)');
    // Two axes, and two strokes for each of 8 + 1 ticks.
    expect(lines).toHaveLength(2 + 2 * 9);
    expect(lines).toContain('0,0.02 0.04,0.02');
  });

  test('with 8 moves the corner to the pen, and with 7 ends the picture', () => {
    const { lines, frames } = plotted(
      ...[SCALES, ...CORNER, 'CALL PLOT(98,0.,8.)', 'CALL PLOT(8)', 'CALL PLOT(90,0.,8.)', 'CALL PLOT(7)', ...CORNER],
    );
    expect([lines, names(frames)]).toEqual([
      ['0,0', '3,1'],
      ['plotter-0', 'plotter-1'],
    ]);
  });

  test.each([
    [['CALL PLOT(90,1.,1.)', SCALES], 'there are no scales yet'],
    [[SCALES, 'CALL PLOT(3,1.,1.)'], 'IC is 3, but must be one of 0, 9, 90, 98'],
    [['CALL PLOT(1,0.,1.,1.,0.,0.,1.,1.,1.)'], 'XD is 0'],
    [['CALL PLOT(201,0.,1.,1.,1.,2.,2.,1.,1.)'], 'YMAX is 2'],
  ])('refuses %j', (statements, problem) => {
    expect(plotted(...statements)).toMatchObject({ frames: [], said: [expect.stringContaining(problem)] });
  });

  test("is CalComp's in a deck that never gives it nine arguments", () => {
    expect(plotted('CALL PLOT(0,0,3)', 'CALL PLOT(2.,1.,2)').lines).toEqual(['0,0 2,1']);
  });
});

describe('CHAR', () => {
  test('draws its values under the FORMAT that follows, and returns to the start', () => {
    const { texts, lines, said } = plotted(
      ...[SCALES, ...CORNER, 'CALL PLOT(98,0.,8.)', 'X=-2.75', 'CALL CHAR(2,.29,0,X,3*4)', '1 FORMAT(2H1A,F6.2,I3)'],
      ...['IF(X.LT.0.) CALL CHAR(0,.7,1)', '2 FORMAT(2HUP)', 'CALL PLOT(8)', ...CORNER],
    );
    expect([said, lines.at(-1)]).toEqual([[], '1.5,0.5']);
    expect(texts.map(({ text }) => text)).toEqual(['1A -2.75 12', 'UP']);
    expectNear(
      texts.map(({ pitch, angle }) => [pitch, angle]),
      [
        [0.2 * 25.4, 0],
        [0.7 * 25.4, Math.PI / 2],
      ],
    );
    // The U is 0.7 inch high, to the left of the pen.
    expect(extentOf(texts[1].strokes).left / 25.4 - 0.5).toBeCloseTo(1.5 - 0.7, 4);
  });

  test('draws one line only', () => {
    const { said } = plotted(SCALES, 'CALL CHAR(2,.2,0,1.,2.)', '1 FORMAT(F5.2)');
    expect(said).toEqual(['this statement writes more than the 1 record that it has room for']);
  });

  test('needs its FORMAT', () => {
    const { outcome, said } = plotted(SCALES, 'CALL CHAR(0,.1,0)', 'X=1.', '1 FORMAT(1HA)');
    expect([outcome, said[0]]).toEqual(['source-error', 'a call of CHAR must be followed by its FORMAT']);
  });

  test('gives way to a routine of the deck', () => {
    const own = ['END', 'SUBROUTINE CHAR(I,X,J)', 'PRINT 1,J', '1 FORMAT(I3)'];
    expect(plotted(SCALES, 'CALL CHAR(0,.1,7)', ...own).printer.trim()).toBe('7');
  });
});

describe('POINT', () => {
  const atPen = (call: string) => plotted(SCALES, ...CORNER, 'CALL PLOT(98,-1.,6.)', call).lines.slice(1);

  test('rounds its size, and draws a second symbol for the hundreds', () => {
    expect(atPen('CALL POINT(207,.43,1,1)')).toEqual([
      '0.78,0.89 1,1.22 1.22,0.89 0.78,0.89',
      '0.89,0.78 1.22,1 0.89,1.22 0.89,0.78',
    ]);
  });

  test('retraces, and dots the centre', () => {
    const round = '1,0.98 1.02,1 1,1.02 0.98,1';
    expect(atPen('CALL POINT(5,.02,2,0)')).toEqual(['1,1', `0.98,1 ${round} ${round}`]);
  });

  test.each(['11,.1,1,0', '100,.1,1,0', '1,.019,1,0', '1,1.23,1,0', '1,.1,6,0'])('refuses %s', (values) => {
    expect(atPen(`CALL POINT(${values})`)).toEqual([]);
  });
});

test.each(['asa', 'raw'] as const)("the 1620's typewriter has no carriage control, with --printer %s", (printer) => {
  const deck = punch('TYPE 1', '1 FORMAT(5H1 SET)', 'END');
  expect(runDeck(`||JOB\n||FORX\n${deck}\n||||\n`, { printer }).printer).toBe('1 SET\n');
});
