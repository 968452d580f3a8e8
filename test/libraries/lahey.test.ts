import { expect, test } from 'vitest';
import { createLibrary } from '../../src/libraries/lahey/library.js';
import { expectNear, extentOf, names, range, type Calls } from '../ghost/support.js';
import { punch, run } from '../support/run.js';
import { ask, colourAt, drawn } from './gks/support.js';

const screen = (program: (g: Calls) => void, mode = 0) =>
  drawn(createLibrary(), (g) => (g.PLOTS([0], [1], mode), program(g)));
const pixel = (g: Calls, x: number, y: number) => ask(g.GETPIX, [x, y], 1)[0];
const [ACROSS, UP] = [11 / 640, 8.5 / 480];

test('GETPIX reads lines, areas and single pixels, through the origin and the factor', () => {
  let read: number[] = [];
  screen((g) => {
    g.NEWPEN(1);
    g.FILL(3, [1, 5, 1], [1, 1, 5]);
    g.NEWPEN(12);
    g.PLOT(-3, 2.01, 3);
    g.PLOT(40, 2.01, 2);
    g.SETPIX(1.5, 1.5, 14);
    read = [pixel(g, 2.9, 2.9), pixel(g, 3.1, 3.1), pixel(g, 11, 2.01), pixel(g, 7, 2.01 + UP), pixel(g, 12, 2.01)];
    g.PLOT(1, 1, -3);
    g.FACTOR(0.25);
    read.push(pixel(g, 2, 2));
    g.PLOT(0, 0, -999);
    read.push(pixel(g, 6, 6));
  });
  expect(read).toEqual([1, 0, 12, 0, 0, 14, 0]);
});

test('only the pixels that are left become marks, and those in a row are joined', () => {
  const { frame, fills } = screen((g) => {
    range(5000).forEach((step) => (g.SETPIX(step / 500, 4, 11), g.SETPIX(step / 500, 4, 0)));
    for (const column of [7, 8, 9]) g.SETPIX((column + 0.9) * ACROSS, 3.1 * UP, 4);
  });
  expect([frame.width, frame.height, frame.background]).toEqual([
    expect.closeTo(279.4),
    expect.closeTo(215.9),
    '#000000',
  ]);
  expect(fills.map(({ colour }) => colour)).toEqual(['#aa0000']);
  const { left, right, bottom, top } = extentOf([fills[0].points]);
  expectNear(
    [left, right, bottom, top],
    [7 * ACROSS, 10 * ACROSS, 3 * UP, 4 * UP].map((inches) => inches * 25.4),
    4,
  );
});

test('whichever of a pixel and an area came later shows', () => {
  const { frame } = screen((g) => {
    g.SETPIX(2.01, 2.01, 14);
    g.NEWPEN(2);
    g.FILL(4, [1, 4, 4, 1], [1, 1, 4, 4]);
    g.SETPIX(3.01, 3.01, 0);
  });
  expect([2.01, 3.01].map((inches) => colourAt(frame, inches * 25.4, inches * 25.4))).toEqual(['#00aa00', '#000000']);
});

test('GTEXT counts cells from the top left, and stops at the edge', () => {
  const { texts, messages } = screen((g) => (g.GTEXT(28, 77, 'ABCDE'), g.GTEXT(30, 0, 'X')));
  expect(texts.map(({ text }) => text)).toEqual(['ABC']);
  expectNear([texts[0].x, texts[0].y], [(77.5 * 279.4) / 80, (1.5 * 215.9) / 30]);
  expect(messages).toEqual([expect.stringContaining('LINE is 30')]);
});

test('CIRCLE is about its centre, and SYMBOL is clipped to the screen', () => {
  const { lines, texts } = screen((g) => (g.CIRCLE(3, 4, 1.25), g.SYMBOL(10, 1, 0.4, 'HHHHH', 0, 5)));
  expectNear(extentOf(lines), { left: 1.75 * 25.4, right: 4.25 * 25.4, bottom: 2.75 * 25.4, top: 5.25 * 25.4 });
  expectNear([texts[0].pitch, extentOf(texts[0].strokes).right], [0.3 * 25.4, 279.4]);
});

test('a mode that is not supplied is said to be so', () => {
  expect(screen(() => undefined, 19).messages).toEqual([expect.stringContaining('video mode 19')]);
});

const STROKE = ['CALL PLOTS(0,1,16)', 'CALL NEWPEN(12)', 'CALL PLOT(1.,2.,2)'];

test("a deck is Lahey's only if it calls a routine that was Lahey's alone", () => {
  const asking = run(
    punch(
      ...['INTEGER*2 INFO(9)', 'REAL SIZES(7)', 'CHARACTER*40 NAME', 'LOGICAL*1 ISKEY', ...STROKE],
      ...['CALL GRINFO(INFO,SIZES,NAME)', '1 IF(.NOT.ISKEY()) GO TO 1', 'CALL KBCLR'],
      ...['WRITE(6,2) INFO(1),INFO(2),INFO(4),INFO(5),SIZES(2),SIZES(3)', '2 FORMAT(4I5,2F5.1)', 'END'],
    ),
  );
  expect([names(asking.frames), asking.frames[0].marks[0]]).toMatchObject([['paper-0'], { colour: '#ff5555' }]);
  expect(asking.printer.trim()).toBe('640  350   16   16 11.0  8.5');
  const plain = run(punch('REAL X(3)', ...STROKE, 'IF(X(1).GT.0) CALL FILL(3,X,X)', 'END'));
  expect(names(plain.frames)).toEqual(['plotter-0']);
});

test("a call of one of its names with the wrong types does not make a deck Lahey's", () => {
  const { frames } = run(punch('CALL PLOT(20.,1.,2)', 'CALL GTEXT(1.,2.,.5)', 'END'), { missing: 'skip' });
  expect(names(frames)).toEqual(['plotter-0']);
});
